"""Chapter 07: a hundred simulated studies in which the truth is known."""

import numpy as np
from matplotlib.axes import Axes
from scipy import special

from ..interactive.controls import Choice, Slider
from ..interactive.explorer import Explorer
from ..plots.marks import Panel
from ..plots.style import COLOURS
from ._shared import counted, figures

STUDIES = 100
MEAN_HEIGHT, SD_HEIGHT = 170, 5.5
MOST_MEN, MOST_SITES = 160, 40


def simulated_heights() -> np.ndarray:
    """A row of men's heights for each survey."""
    return np.random.default_rng(1).normal(MEAN_HEIGHT, SD_HEIGHT, (STUDIES, MOST_MEN))


def simulated_p_values() -> np.ndarray:
    """A row for each study. With nothing to find, a P value is equally likely to be anywhere."""
    return np.random.default_rng(1).uniform(size=(STUDIES, MOST_SITES))


def intervals_that_miss(*, men: float = 10, level: float = 0.95) -> Explorer:
    """Repeat a survey of heights 100 times, and count the confidence intervals that miss."""
    heights, survey = simulated_heights(), np.arange(1, STUDIES + 1)

    def frame(ax: Axes) -> None:
        ax.set(xlabel="100 simulated surveys", ylabel="Mean height (cm)")
        ax.set(xlim=(0, 123), ylim=(158, 183), xticks=[1, 25, 50, 75, 100])
        ax.set_yticks(range(160, 181, 5))
        ax.spines["bottom"].set_bounds(0, STUDIES)
        ax.grid(False)
        ax.plot([0, 102], [MEAN_HEIGHT] * 2, color=COLOURS["ink"], linewidth=1.2)
        ax.text(103, MEAN_HEIGHT, "the truth", va="center", color=COLOURS["ink"], size=11)

    def draw(panel: Panel, men: int, level: float) -> str:
        sample = heights[:, :men]
        mean, error = sample.mean(axis=1), sample.std(axis=1, ddof=1) / np.sqrt(men)
        reach = special.stdtrit(men - 1, (1 + level) / 2) * error
        low, high = mean - reach, mean + reach
        miss = (low > MEAN_HEIGHT) | (high < MEAN_HEIGHT)
        for on, colour, width, name in ((~miss, "second", 1.3, "hit"), (miss, "fourth", 3, "miss")):
            x = survey[on]
            panel.segments(x, low[on], x, high[on], colour=colour, width=width, name=name)
        panel.dots(survey[miss], 182, colour="fourth", shape="cross", size=7)
        panel.text(STUDIES, 182, f"{miss.sum()} missed", colour="fourth", bold=True)
        return (
            f"With {men} men a survey, the {level:.0%} intervals are {2 * reach.mean():.1f} cm "
            f"wide on average, and {miss.sum()} of the {STUDIES} missed the true mean."
        )

    return Explorer(
        frame,
        draw,
        title="Intervals that miss",
        alt="A hundred simulated surveys each give an upright confidence interval for mean height. "
        "Most cross the true mean of 170 cm; those that miss are thicker, and marked with a cross.",
        controls={
            "men": Slider(
                "Men in a survey", [10, 15, 20, 30, 40, 60, 80, 120, MOST_MEN], value=men
            ),
            "level": Slider(
                "Confidence", [0.5, 0.8, 0.9, 0.95, 0.99], value=level, format="{:.0%}"
            ),
        },
        presets={
            "Four times the men": {"men": 40, "level": 0.95},
            "Sixteen times the men": {"men": 160, "level": 0.95},
        },
    )


def twenty_sites(*, sites: float = 3, correction: str = "None") -> Explorer:
    """Test a harmless exposure against more and more cancer sites, and count the false alarms."""
    p_values = simulated_p_values()

    def frame(ax: Axes) -> None:
        ax.set(xlabel="100 simulated studies of a harmless exposure", ylabel="Cancer site")
        ax.set(xlim=(0, STUDIES + 1), ylim=(0, 46), xticks=[1, 25, 50, 75, 100])
        ax.set_yticks([1, 10, 20, 30, 40])
        ax.grid(False)

    def draw(panel: Panel, sites: int, correction: str) -> str:
        levels = {"None": 0.05, "Bonferroni": 0.05 / sites, "Šidák": 1 - 0.95 ** (1 / sites)}
        level = levels[correction]
        alarms = p_values[:, :sites] < level
        study, site = np.nonzero(alarms)
        fooled = np.flatnonzero(alarms.any(axis=1)) + 1

        top = sites + 0.5
        panel.boxes(0.5, 0.5, STUDIES + 0.5, top, colour="grid")
        panel.segments(fooled, 0.5, fooled, top, colour="fourth", width=2.5, opacity=0.25)
        panel.dots(study + 1, site + 1, colour="fourth", size=5.5, name="alarms")
        words = f"{counted(len(fooled), 'study', 'studies')} with a false alarm (a dot)"
        panel.text(0, top + 2.5, words, colour="fourth", bold=True)
        return (
            f"Testing {counted(sites, 'site')} at a level of {figures(level)}, {len(fooled)} of "
            f"these {STUDIES} studies raised a false alarm; in the long run "
            f"{1 - (1 - level) ** sites:.1%} would."
        )

    return Explorer(
        frame,
        draw,
        title="Look often enough",
        alt="A grid with a column for each of 100 simulated studies and a row for each cancer "
        "site. A dot marks each significant result, and every one of them is false.",
        controls={
            "sites": Slider("Sites tested", range(1, MOST_SITES + 1), value=sites),
            "correction": Choice("Correction", ["None", "Bonferroni", "Šidák"], value=correction),
        },
        presets={
            "Akiba's twenty sites": {"sites": 20, "correction": "None"},
            "Twenty sites, corrected": {"sites": 20, "correction": "Bonferroni"},
        },
    )
