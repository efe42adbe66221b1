"""Rates across ages, years and places: chapters 5, 6 and 8."""

from ...interactive.questions import Numeric
from .. import slips
from .drafts import Dice, Draft, added, shown

_AGES = ["35-54", "55-74", "75+"]
_PER_100_000 = "a rate per 100,000 person-years"


def lexis_diagram(dice: Dice) -> Draft:
    who = dice.pick("A nurse", "A miner", "A teacher", "A farmer")
    age, period = dice.whole(30, 60, 10), dice.whole(1950, 2000, 10)
    offset = dice.pick(-1, 1) * dice.whole(1, 6)
    born = period - age + offset
    start, end = max(period, born + age), min(period, born + age) + 10
    left = dice.whole(start + 1, end - 1)
    answer = left + 0.5 - start
    in_band, in_period = left + 0.5 - born - age, left + 0.5 - period
    one_scale = (
        {"That is all the time in the age band. Some was before the period began.": in_band}
        if offset < 0
        else {"That is all the time in the period. Some was at a younger age.": in_period}
    )
    return Draft(
        f"{who} is born at the very start of {born}, joins a cohort on turning 20, and is "
        f"followed until the middle of {left}.",
        f"How much time does this person add to the cell for ages {age}-{age + 9} "
        f"in the years {period}-{period + 9}?",
        "Sketch the life line. It is in the cell only while both the age and the year fit.",
        [
            f"The age band is reached at the start of {born + age}, and the period begins in "
            f"{period}. The line enters the cell at the later of the two, {start}.",
            f"It would leave at the start of {end}, but follow-up stops first, at {left + 0.5}.",
            f"{left + 0.5} − {start} = {answer:g} person-years.",
        ],
        Numeric(
            answer,
            "person-years",
            "The time counts only while the age and the year are both inside the cell.",
            {**one_scale, "Follow-up stopped before the line left the cell.": end - start},
        ),
    )


def standardised_rate(dice: Dice) -> Draft:
    place, disease = dice.pick(
        ("a seaside town", "stroke"), ("an island", "heart failure"), ("a rural county", "cancer")
    )
    time = [dice.whole(20_000, 40_000, 1000) for _ in _AGES]
    usual = (0.001, 0.005, 0.014)
    cases = [dice.share_of(t * r, 0.7, 1.3) for t, r in zip(time, usual, strict=True)]
    young, old = dice.whole(50, 60, 5), dice.whole(5, 15, 5)
    weights = [young, 100 - young - old, old]
    rates = [100_000 * d / t for d, t in zip(cases, time, strict=True)]
    parts = [rate * weight / 100 for rate, weight in zip(rates, weights, strict=True)]
    return Draft(
        f"Here are the new cases of {disease} in {place}, beside a standard population.",
        "What is the directly standardised rate?",
        "Find each band's rate, then average the rates with the standard's shares as weights.",
        [
            f"The rates per 100,000 are {shown(rates[0])}, {shown(rates[1])} and "
            f"{shown(rates[2])}.",
            "Multiply each by the standard's share of people in that band.",
            f"{added(parts)} = {shown(sum(parts))} per 100,000 person-years.",
        ],
        Numeric(
            sum(parts),
            _PER_100_000,
            "That is the rate this place would have with the standard's mix of ages.",
            {
                "That is the crude rate. Weight the bands by the standard, not by their own "
                "person-years.": 100_000 * sum(cases) / sum(time),
                "That is a plain average. Weight each rate by the standard.": sum(rates) / 3,
                "You weighted the cases. Turn them into rates first.": (
                    sum(d * weight / 100 for d, weight in zip(cases, weights, strict=True))
                ),
            },
        ),
        {"Age": _AGES, "Cases": cases, "Person-years": time, "Standard (%)": weights},
    )


def smr(dice: Dice) -> Draft:
    who, cause = dice.pick(
        ("foundry workers", "lung disease"), ("doctors", "heart disease"), ("sailors", "cancer")
    )
    time = [dice.whole(8000, 20_000, 500), dice.whole(3000, 8000, 500), dice.whole(500, 2000, 100)]
    rates = [dice.whole(40, 90, 5), dice.whole(250, 500, 10), dice.whole(900, 1600, 50)]
    parts = [t * rate / 100_000 for t, rate in zip(time, rates, strict=True)]
    expected = sum(parts)
    observed = dice.share_of(expected, *((0.5, 0.9) if who == "doctors" else (1.1, 2.2)))
    return Draft(
        f"A cohort of {who} had {observed} deaths from {cause}.",
        "What is the SMR?",
        "How many deaths would these person-years have produced at the national rates?",
        [
            "In each band, multiply the person-years by the national rate and divide by 100,000.",
            f"The expected deaths are {added(parts)} = {shown(expected)}.",
            f"The SMR is {observed} ÷ {shown(expected)} = {shown(observed / expected)}.",
        ],
        Numeric(
            observed / expected,
            "a ratio, where 1 means as many as expected",
            "Observed over expected, with age allowed for.",
            {
                "That is expected over observed. The observed go on top.": expected / observed,
                "That is the expected number. Divide the observed by it.": expected,
                slips.DIFFERENCE_FOR_RATIO: observed - expected,
                "You averaged the national rates. Apply each to its own band's person-years.": (
                    observed / (sum(time) * sum(rates) / 300_000)
                ),
            },
        ),
        {"Age": _AGES, "Person-years": time, "National rate per 100,000": rates},
    )


def ratio_or_difference(dice: Dice) -> Draft:
    disease, exposed = dice.pick(
        ("heart disease", "smokers"),
        ("bladder cancer", "dye workers"),
        ("stroke", "heavy drinkers"),
    )
    young = dice.whole(10, 40, 2)
    young_exposed, old = dice.share_of(young, 1.5, 4), dice.share_of(young, 3, 8)
    excess, ratio = young_exposed - young, young_exposed / young
    models = {"additive": old + excess, "multiplicative": old * ratio}
    model, other = dice.pick(("additive", "multiplicative"), ("multiplicative", "additive"))
    kept = {"additive": "difference", "multiplicative": "ratio"}
    steps = {
        "additive": (f"{young_exposed} − {young} = {excess}", f"{old} + {excess}"),
        "multiplicative": (
            f"{young_exposed} ÷ {young} = {shown(ratio)}",
            f"{old} × {shown(ratio)}",
        ),
    }[model]
    return Draft(
        f"In middle age, the yearly rate of {disease} per 100,000 is {young_exposed} in {exposed} "
        f"and {young} in other people. In old age it is {old} in those other people.",
        f"What does the {model} model predict for {exposed} in old age?",
        "One model keeps the rate difference the same at every age, and the other the rate ratio.",
        [
            f"The {model} model keeps the rate {kept[model]}, which is {steps[0]}.",
            f"{steps[1]} = {shown(models[model])} per 100,000 person-years.",
        ],
        Numeric(
            models[model],
            _PER_100_000,
            f"The rate {kept[model]} stays the same, so the rate {kept[other]} cannot.",
            {
                f"You kept the rate {kept[other]}, which is the {other} model.": models[other],
                "You added the whole exposed rate, background and all.": old + young_exposed,
            },
        ),
    )


def power_law(dice: Dice) -> Draft:
    site = dice.pick("stomach", "bowel", "pancreas", "bladder")
    power, young, rate = dice.whole(4, 6), dice.whole(40, 50, 5), dice.whole(4, 20)
    old = young + dice.whole(15, 30, 5)
    factor = (old / young) ** power
    return Draft(
        f"The rate of cancer of the {site} rises as age to the power {power}. "
        f"At age {young} it is {rate} per 100,000 person-years.",
        f"What is it at age {old}?",
        "By what factor has age grown? Raise that factor to the power.",
        [
            f"Age grows by a factor of {old} ÷ {young} = {shown(old / young)}.",
            f"To the power {power}, that is {shown(factor)}.",
            f"{rate} × {shown(factor)} = {shown(rate * factor)} per 100,000 person-years.",
        ],
        Numeric(
            rate * factor,
            _PER_100_000,
            f"On logarithmic axes this is a straight line with a slope of {power}.",
            {
                "You multiplied by the power. In Python, raise to a power with **.": (
                    rate * old / young * power
                ),
                "That rises in step with age. Raise the factor to the power.": rate * old / young,
                "That is the factor by which the rate grows. Multiply the rate by it.": factor,
            },
        ),
    )
