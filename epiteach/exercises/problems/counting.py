"""Counting cases and time at risk: chapters 1 to 3."""

import math

from ...interactive.questions import PERCENTAGE, PROPORTION, Numeric
from .. import slips
from .drafts import Dice, Draft, added, shown


def prevalence(dice: Dice) -> Draft:
    who, disease = dice.pick(
        ("adults", "high blood pressure"), ("pensioners", "arthritis"), ("children", "eczema")
    )
    people = dice.whole(800, 4000, 50)
    ill = dice.share_of(people, 0.12, 0.3)
    new = dice.share_of(ill, 0.1, 0.25)
    answer = ill / people
    return Draft(
        f"A survey examines {people:,} {who} and finds that {ill:,} have {disease}. "
        f"In {new} of them it began within the past year.",
        f"What is the prevalence of {disease}?",
        "Prevalence is a snapshot: of everyone there, what share have the disease now?",
        [
            "Every existing case counts, however long ago it began.",
            f"{ill:,} ÷ {people:,} = {shown(answer)}.",
        ],
        Numeric(
            answer,
            PROPORTION,
            "Old cases and new ones count alike.",
            {
                "Those are only the new cases. Prevalence counts the old ones too.": new / people,
                "You left out the new cases. They have the disease too.": (ill - new) / people,
                "That is cases over non-cases. Divide by everyone examined.": ill / (people - ill),
            },
        ),
    )


def rate(dice: Dice) -> Draft:
    who, event = dice.pick(
        ("care-home residents", "break a hip"),
        ("bakers", "develop asthma"),
        ("people with diabetes", "develop a foot ulcer"),
    )
    people, years = dice.whole(200, 900, 20), dice.whole(3, 8)
    cases, lost = dice.share_of(people, 0.1, 0.25), dice.share_of(people, 0.15, 0.3)
    stayed = people - cases - lost
    time = stayed * years + (cases + lost) * years / 2
    answer = 1000 * cases / time
    return Draft(
        f"A study follows {people} {who} for {years} years. Of them, {cases} {event} and "
        f"another {lost} leave the study while still well. Both things happen, on average, "
        "half-way through.",
        "What is the rate?",
        "Add up the time at risk first. It stops when someone becomes a case or leaves.",
        [
            f"{stayed} people stay well to the end: {stayed} × {years} = {stayed * years:,} years.",
            f"The other {cases + lost} give {years / 2:g} years each, which brings the total to "
            f"{time:,g} person-years.",
            f"{cases} ÷ {time:,g} × 1,000 = {shown(answer)} per 1,000 person-years.",
        ],
        Numeric(
            answer,
            "cases per 1,000 person-years",
            "Each person counted only for as long as they were at risk.",
            {
                slips.PEOPLE_FOR_PERSON_TIME: 1000 * cases / people,
                "You gave everyone the whole study. Cases and leavers were at risk for half.": (
                    1000 * cases / (people * years)
                ),
                "You gave cases and leavers no time at all. They were at risk for half.": (
                    1000 * cases / (stayed * years)
                ),
            },
        ),
    )


def rate_ratio(dice: Dice) -> Draft:
    exposed, unexposed, disease = dice.pick(
        ("Welders", "Office staff", "bronchitis"),
        ("Night workers", "Day workers", "stomach ulcer"),
        ("Hairdressers", "Shop assistants", "dermatitis"),
    )
    n1, n0 = dice.whole(400, 1200, 50), dice.whole(1500, 3000, 50)
    t1, t0 = dice.share_of(n1, 3, 6), dice.share_of(n0, 6, 10)
    d1, d0 = dice.share_of(t1, 0.008, 0.016), dice.share_of(t0, 0.003, 0.006)
    answer = (d1 / t1) / (d0 / t0)
    return Draft(
        f"A cohort study counts new cases of {disease} in two groups.",
        f"What is the rate ratio for {exposed.lower()} against {unexposed.lower()}?",
        "Work out each group's rate. One column of the table is not needed.",
        [
            f"{exposed}: {d1} ÷ {t1:,} = {shown(d1 / t1)} per person-year.",
            f"{unexposed}: {d0} ÷ {t0:,} = {shown(d0 / t0)} per person-year.",
            f"{shown(d1 / t1)} ÷ {shown(d0 / t0)} = {shown(answer)}.",
        ],
        Numeric(
            answer,
            "a ratio",
            "The groups were followed for different times, and person-years allow for that.",
            {
                slips.INVERTED_RATIO: 1 / answer,
                slips.PEOPLE_FOR_PERSON_TIME: (d1 / n1) / (d0 / n0),
                slips.DIFFERENCE_FOR_RATIO: d1 / t1 - d0 / t0,
                "That compares the counts. Divide each by its person-years first.": d1 / d0,
            },
        ),
        {
            "Group": [exposed, unexposed],
            "People": [n1, n0],
            "Person-years": [t1, t0],
            "Cases": [d1, d0],
        },
    )


def kaplan_meier(dice: Dice) -> Draft:
    who, event, unit = dice.pick(
        ("mice", "a tumour", "Week"),
        ("patients in remission", "a relapse", "Month"),
        ("new ex-smokers", "a first cigarette", "Week"),
    )
    start = dice.whole(30, 60)
    times = [dice.whole(low, low + 5) for low in (3, 10, 18)]
    cases = [dice.whole(2, 6) for _ in times]
    lost = [dice.whole(3, 8), dice.whole(3, 8), 0]
    at_risk = [start - sum(cases[:i]) - sum(lost[:i]) for i in range(3)]
    survival = math.prod(1 - d / n for d, n in zip(cases, at_risk, strict=True))
    steps = " × ".join(f"{n - d}/{n}" for d, n in zip(cases, at_risk, strict=True))
    return Draft(
        f"A study watches {start} {who} for {event}. The table lists every case, and those "
        "censored between one row and the next.",
        "What is the Kaplan-Meier risk by the time of the last row?",
        "Find the number at risk for each row. Multiply the shares who come through.",
        [
            "Take off the earlier cases and the censored: "
            f"{at_risk[0]}, {at_risk[1]} and {at_risk[2]} are at risk.",
            f"The share who come through all three is {steps} = {shown(survival)}.",
            f"The risk is 1 − {shown(survival)} = {shown(1 - survival)}.",
        ],
        Numeric(
            1 - survival,
            PROPORTION,
            "The censored counted for as long as they were watched, and no longer.",
            {
                slips.SURVIVAL_FOR_RISK: survival,
                "That supposes that none of the censored would have become cases.": (
                    sum(cases) / start
                ),
                "You added the shares, which gives the cumulative rate. Multiply the shares "
                "who come through.": sum(d / n for d, n in zip(cases, at_risk, strict=True)),
            },
        ),
        {unit: times, "Cases": cases, "Censored afterwards": lost},
    )


def cumulative_rate(dice: Dice) -> Draft:
    disease, edges, typical = dice.pick(
        ("a childhood cancer", (0, 1, 5, 10, 15), (9, 22, 12, 10)),
        ("melanoma", (20, 30, 45, 60, 65), (6, 15, 30, 45)),
        ("bowel cancer", (40, 50, 55, 60, 75), (20, 50, 80, 170)),
    )
    rates = [dice.share_of(10 * usual, 0.7, 1.4) / 10 for usual in typical]
    widths = [edges[i + 1] - edges[i] for i in range(4)]
    areas = [rate * width for rate, width in zip(rates, widths, strict=True)]
    bands = [f"{edges[i]}-{edges[i + 1] - 1}" if widths[i] > 1 else "0" for i in range(4)]
    answer = sum(areas) / 1000
    return Draft(
        f"A registry reports these yearly rates of {disease}.",
        "What is the cumulative rate over all four bands?",
        "It is an area: height times width, band by band. Ages 5-9 last five years.",
        [
            f"The bands are {widths[0]}, {widths[1]}, {widths[2]} and {widths[3]} years wide.",
            f"Rate × width gives {added(areas)} = {shown(sum(areas))} per 100,000.",
            f"Divide by 1,000 for a figure per hundred: {shown(answer)}%.",
        ],
        Numeric(
            answer,
            PERCENTAGE,
            "Each rate counted once for every year that is spent in its band.",
            {
                slips.FORGOT_WIDTH: sum(rates) / 1000,
                "Your bands are each a year short. Ages 5-9 run to the tenth birthday.": (
                    (sum(areas) - sum(rates)) / 1000
                ),
                "Not every band is five years wide. Look at the ages again.": sum(rates) / 200,
            },
        ),
        {"Age": bands, "Rate per 100,000": rates},
    )
