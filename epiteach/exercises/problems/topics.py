"""`et.practice`, and the topics that it knows."""

import re
from collections.abc import Callable
from difflib import get_close_matches
from numbers import Integral
from random import SystemRandom
from typing import overload

from ...tables.display import table
from ...tables.layout import Table
from . import causes, counting, populations, risks, studies
from .drafts import Dice, Draft
from .problem import Problem

TOPICS: dict[str, tuple[int, Callable[[Dice], Draft]]] = {
    "prevalence": (1, counting.prevalence),
    "rate": (1, counting.rate),
    "rate ratio": (1, counting.rate_ratio),
    "kaplan-meier": (2, counting.kaplan_meier),
    "cumulative rate": (3, counting.cumulative_rate),
    "risk from rate": (4, risks.risk_from_rate),
    "rate from risk": (4, risks.rate_from_risk),
    "risk ratio": (4, risks.risk_ratio),
    "lexis diagram": (5, populations.lexis_diagram),
    "standardised rate": (6, populations.standardised_rate),
    "smr": (6, populations.smr),
    "confidence interval": (7, studies.confidence_interval),
    "multiple testing": (7, studies.multiple_testing),
    "ratio or difference": (8, populations.ratio_or_difference),
    "power law": (8, populations.power_law),
    "trial": (9, studies.trial),
    "odds ratio": (10, studies.odds_ratio),
    "cornfield rate": (10, studies.cornfield_rate),
    "reri": (11, causes.reri),
    "mantel-haenszel": (12, causes.mantel_haenszel),
    "e-value": (12, causes.e_value),
    "attributable fraction": (12, causes.attributable_fraction),
}


@overload
def practice() -> Table: ...
@overload
def practice(topic: str, *, seed: int | None = None) -> Problem: ...
def practice(topic: str | None = None, *, seed: int | None = None) -> Problem | Table:
    """A fresh problem on a topic, with made-up figures. With no topic, the list of topics.

    The same `seed`, a whole number, gives everyone the same problem. Put the problem on the last
    line of a cell to read it, then use `problem.check(answer)` and `problem.solution()`.

    >>> problem = practice("risk from rate", seed=1)
    >>> problem.check(0.99).correct
    False
    """
    if topic is None:
        if seed is not None:
            raise ValueError('A seed needs a topic, as in et.practice("rate", seed=1).')
        return _contents()
    name = _named(topic)
    if seed is None:
        seed = SystemRandom().randrange(1, 100_000)
    if isinstance(seed, bool) or not isinstance(seed, Integral) or seed < 0:
        raise ValueError(f"seed must be a whole number, 0 or more, not {seed!r}.")
    dice, (_, make) = Dice(int(seed)), TOPICS[name]
    while not (draft := make(dice)).is_clear():
        pass
    return Problem(name, int(seed), draft)


def _contents() -> Table:
    chapters: dict[int, list[str]] = {}
    for name, (chapter, _) in TOPICS.items():
        chapters.setdefault(chapter, []).append(name)
    return table(
        {"Chapter": list(chapters), "Topics": [", ".join(names) for names in chapters.values()]},
        caption='Choose a topic, as in problem = et.practice("rate")',
    )


def _bare(topic: object) -> str:
    return re.sub(r"[\W_]", "", str(topic).lower()).replace("ized", "ised")


def _named(topic: object) -> str:
    names, wanted = {_bare(name): name for name in TOPICS}, _bare(topic)
    if wanted in names:
        return names[wanted]
    within = [bare for bare in names if len(wanted) > 2 and wanted in bare]
    nearest = dict.fromkeys(within + get_close_matches(wanted, names))
    guesses = " or ".join(f'"{names[bare]}"' for bare in list(nearest)[:3])
    raise ValueError(
        f"There is no practice topic called {topic!r}. "
        + (f"Did you mean {guesses}? " if guesses else "")
        + "et.practice() lists them all."
    )
