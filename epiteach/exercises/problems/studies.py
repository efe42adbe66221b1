"""Chance, trials and case-control studies: chapters 7, 9 and 10."""

import math

from ...interactive.questions import PROPORTION, Numeric
from .. import slips
from .drafts import Dice, Draft, shown

CASE_CONTROL = (
    ("bladder cancer", "worked with dyes"),
    ("melanoma", "used sunbeds"),
    ("food poisoning", "ate the egg salad"),
    ("mouth cancer", "chewed tobacco"),
)


def confidence_interval(dice: Dice) -> Draft:
    what, unit, typical = dice.pick(
        ("fall in blood pressure on a new diet", "mmHg", 12),
        ("weight lost in a year of exercise classes", "kg", 6),
        ("extra sleep after giving up coffee", "minutes", 40),
    )
    people, spread = dice.whole(30, 120), dice.share_of(10 * typical, 0.8, 1.3) / 10
    mean = dice.share_of(10 * spread, 0.55, 0.95) / 10
    error = spread / math.sqrt(people)
    answer = mean - 1.96 * error
    return Draft(
        f"In {people} volunteers, the mean {what} is {mean:g} {unit}. Take the standard deviation "
        f"between people to be {spread:g} {unit}.",
        "What is the lower 95% confidence limit of the mean, going 1.96 standard errors each way?",
        "The standard error of a mean is the standard deviation over the square root of n.",
        [
            f"The standard error is {spread:g} ÷ √{people} = {shown(error)}.",
            f"1.96 standard errors make {shown(1.96 * error)}.",
            f"{mean:g} − {shown(1.96 * error)} = {shown(answer)} {unit}.",
        ],
        Numeric(
            answer,
            f"a number of {unit}",
            "The mean of many people is far less variable than one person.",
            {
                "You used the standard deviation. Divide it by √n for the standard error.": (
                    mean - 1.96 * spread
                ),
                "You divided by n. The standard error divides by its square root.": (
                    mean - 1.96 * spread / people
                ),
                "That is one standard error below the mean. Go 1.96 of them.": mean - error,
                "That is the upper limit. Subtract for the lower one.": mean + 1.96 * error,
            },
        ),
    )


def multiple_testing(dice: Dice) -> Draft:
    what = dice.pick(
        "diseases for a link with power lines",
        "foods for a link with migraine",
        "occupations for an excess of asthma",
    )
    level = dice.pick(0.05, 0.05, 0.01)
    tests = dice.whole(6, 40) if level == 0.05 else dice.whole(25, 120)
    none = (1 - level) ** tests
    return Draft(
        f"A study tests {tests} {what}, and calls any P value below {level} significant. "
        "The tests are independent, and in truth there is nothing to find.",
        "What is the chance of at least one significant result?",
        "Work out the chance that every test stays quiet.",
        [
            f"Each test stays quiet with a chance of {1 - level:g}.",
            f"All do so with a chance of {1 - level:g} to the power {tests}, or {shown(none)}.",
            f"1 − {shown(none)} = {shown(1 - none)}.",
        ],
        Numeric(
            1 - none,
            PROPORTION,
            "Ask enough questions and chance will answer one of them.",
            {
                "That is the chance for one test alone.": level,
                "That is the expected number of false alarms, not the chance of any.": (
                    tests * level
                ),
                "That is the chance of no significant result. Take it from 1.": none,
            },
        ),
    )


def trial(dice: Dice) -> Draft:
    treatment, outcome = dice.pick(
        ("an exercise programme", "a fall"),
        ("a daily tablet", "a migraine"),
        ("a water filter", "diarrhoea"),
    )
    n1, n0 = dice.whole(300, 600, 10), dice.whole(300, 600, 10)
    took = dice.share_of(n1, 0.65, 0.85)
    among_takers, among_rest = dice.share_of(took, 0.08, 0.16), dice.share_of(n1 - took, 0.3, 0.45)
    d1, d0 = among_takers + among_rest, dice.share_of(n0, 0.26, 0.36)
    answer = (d1 / n1) / (d0 / n0)
    return Draft(
        f"A trial allots people at random to {treatment} or to usual care, and counts who has "
        f"{outcome} within a year. Not everyone sticks to the treatment.",
        "What is the risk ratio, treatment against usual care, that keeps the benefit of "
        "randomising?",
        "Chance chose who was offered the treatment. It did not choose who stuck to it.",
        [
            "Compare the groups as they were allotted, whatever people did afterwards.",
            f"Treatment: {d1} ÷ {n1} = {shown(d1 / n1)}. Usual care: {d0} ÷ {n0} = "
            f"{shown(d0 / n0)}.",
            f"{shown(d1 / n1)} ÷ {shown(d0 / n0)} = {shown(answer)}.",
        ],
        Numeric(
            answer,
            "a ratio",
            "Only the groups as allotted were made alike by chance.",
            {
                "You left out those who gave up. They chose to, so the rest are no longer a "
                "random group.": (among_takers / took) / (d0 / n0),
                slips.INVERTED_RATIO: 1 / answer,
                slips.DIFFERENCE_FOR_RATIO: d1 / n1 - d0 / n0,
            },
        ),
        {
            "Group": ["Treatment, stuck to it", "Treatment, gave up", "Usual care"],
            "People": [took, n1 - took, n0],
            "Cases": [among_takers, among_rest, d0],
        },
    )


def odds_ratio(dice: Dice) -> Draft:
    disease, did = dice.pick(*CASE_CONTROL)
    cases = dice.whole(80, 300, 10)
    controls = cases * dice.whole(1, 3)
    a, c = dice.share_of(cases, 0.35, 0.65), dice.share_of(controls, 0.12, 0.3)
    b, d = cases - a, controls - c
    answer = a * d / (b * c)
    return Draft(
        f"Of {cases} people with {disease}, {a} {did}. So did {c} of {controls} controls.",
        "What is the odds ratio?",
        "Odds are exposed over unexposed, so you need the numbers who were not exposed.",
        [
            f"The odds of exposure among cases are {a} ÷ {b} = {shown(a / b)}.",
            f"Among controls they are {c} ÷ {d} = {shown(c / d)}.",
            f"{shown(a / b)} ÷ {shown(c / d)} = {shown(answer)}.",
        ],
        Numeric(
            answer,
            "a ratio",
            "It would be much the same however many controls had been chosen.",
            {
                slips.INVERTED_RATIO: 1 / answer,
                "You compared the shares exposed. Odds divide by the unexposed, not by all.": (
                    (a / cases) / (c / controls)
                ),
                "You worked out risks, but the investigator chose how many controls to take.": (
                    (a / (a + c)) / (b / (b + d))
                ),
            },
        ),
    )


def cornfield_rate(dice: Dice) -> Draft:
    disease, habit = dice.pick(
        ("mouth cancer", "chew tobacco"),
        ("melanoma", "use sunbeds"),
        ("cirrhosis", "drink heavily"),
    )
    overall, cases, controls = dice.whole(8, 40), dice.whole(35, 70), dice.whole(10, 25)
    answer = overall * cases / controls
    return Draft(
        f"The yearly rate of {disease} in a city is {overall} per 100,000. In a case-control "
        f"study there, {cases}% of the cases {habit}, as do {controls}% of the controls, who are "
        "a fair sample of the city.",
        f"What is the rate among people who {habit}?",
        "Picture 100,000 people for a year. How many cases, and how many people, are exposed?",
        [
            f"Among 100,000 people, {cases}% of {overall} cases are exposed: "
            f"{shown(overall * cases / 100)}.",
            f"They arise among the {controls * 1000:,} exposed people.",
            f"{shown(overall * cases / 100)} ÷ {controls * 1000:,} × 100,000 = {shown(answer)}.",
        ],
        Numeric(
            answer,
            "a rate per 100,000 person-years",
            "One outside number, the city's rate, turns a case-control study into rates.",
            {
                "Those are the exposed cases among everyone. Divide by the share exposed.": (
                    overall * cases / 100
                ),
                "You multiplied the whole city's rate by the odds ratio, which compares with the "
                "unexposed.": answer * (100 - controls) / (100 - cases),
                "That is the rate among the unexposed.": overall * (100 - cases) / (100 - controls),
            },
        ),
    )
