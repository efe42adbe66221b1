"""Chapter 08: how a rate grows with the length of an exposure, and with its dose."""

import numpy as np
from matplotlib.axes import Axes

from ..data.breslow_day import lung_cancer_by_smoking
from ..interactive.controls import Slider
from ..interactive.explorer import Explorer
from ..measures.age_curves import power_law
from ..plots.marks import Panel
from ..plots.style import COLOURS
from ._shared import figures


def _start(age: int) -> str:
    return f"age {age}" if age else "birth"


def smoking_clock(*, start: int = 0) -> Explorer:
    """Count the smokers' years from their first cigarette, and watch their power law flatten."""
    lung, ages = lung_cancer_by_smoking(), np.arange(40.0, 81, 10)
    smokers, others = (lung[name].to_numpy(float) for name in ("smokers", "non_smokers"))
    background = power_law(ages, others)

    def frame(ax: Axes) -> None:
        ax.set(xscale="log", yscale="log", xlim=(8, 165), ylim=(1, 3000))
        ax.set(xlabel="Years on the clock (log scale)", ylabel="Lung cancers per 100,000 a year")
        ax.set_xticks([10, 20, 30, 40, 60, 80])
        ax.spines["bottom"].set_bounds(8, 80)
        ax.grid(False)
        ax.plot(ages, smokers, "o", color=COLOURS["faint"])

    def draw(panel: Panel, start: int) -> str:
        years = ages - start
        law = power_law(years, smokers)
        panel.segments(ages, smokers, years, smokers, colour="faint", width=1)
        for name, colour, clock, rates, fit in (
            ("non-smokers", "unexposed", ages, others, background),
            ("smokers", "exposed", years, smokers, law),
        ):
            ends, dashed = clock[[0, -1]], colour == "unexposed"
            panel.line(ends, fit.predict(ends), colour=colour, dashed=dashed, name=f"{name} fit")
            panel.dots(clock, rates, colour=colour, shape="square" if dashed else "dot", name=name)
            panel.text(82, rates[-1], f"{name}\nslope {fit.slope:.1f}", colour=colour, bold=True)
        return (
            f"Counted from {_start(start)}, the smokers' rate goes as time to the power "
            f"{law.slope:.1f}; the non-smokers', counted from birth, has a power of "
            f"{background.slope:.1f}."
        )

    return Explorer(
        frame,
        draw,
        title="Start the clock at the first cigarette",
        alt="Lung cancer rates against time, both on log scales, with a straight line fitted to "
        "each group. The smokers' line flattens as their clock is started later in life.",
        controls={
            "start": Slider("Smokers' clock starts at", range(31), value=start, format=_start)
        },
        presets={"By age": {"start": 0}, "By years since age 20": {"start": 20}},
    )


def dose_response(*, dose: float = 2, ratio: float = 2) -> Explorer:
    """Two dose-response curves through one finding, which part on either side of it."""

    def frame(low: Axes, high: Axes) -> None:
        low.set(title="Close up", xlim=(0, 1.25), ylim=(1, 3.6), xticks=[0, 0.25, 0.5, 0.75, 1])
        high.set(title="The whole range", xlim=(0, 6), ylim=(0, 60), xticks=range(5))
        high.spines["bottom"].set_bounds(0, 4)
        for ax in (low, high):
            ax.set(xlabel="Dose", ylabel="Relative risk")
            ax.grid(False)

    def draw(low: Panel, high: Panel, dose: float, ratio: float) -> str:
        linear, log_linear = 1 + (ratio - 1) * dose, ratio**dose
        start = 0 if dose < 1 else 1  # low doses are kept back until the learner goes there
        near, far = np.linspace(start, 1.25, 21), np.linspace(start, 4, 33)
        for panel, doses in ((high, far), (low, near)):
            panel.line(dose, [0, max(linear, log_linear)], colour="highlight", width=3)
            panel.line(doses, 1 + (ratio - 1) * doses, colour="second", dashed=True, name="linear")
            panel.line(doses, ratio**doses, colour="first", name="log-linear")
            panel.dots(1, ratio, shape="ring", size=13)
            panel.dots(dose, linear, colour="second", shape="square", name="added")
            panel.dots(dose, log_linear, colour="first", name="multiplied")
        low.text(0.97, ratio + 0.15, "the study", side="left")
        high.text(4.05, 4 * ratio - 3, "linear", colour="second", bold=True)
        high.text(4.05, max(ratio**4, 4 * ratio + 2), "log-linear", colour="first", bold=True)
        return (
            f"Both curves give {figures(ratio)} at a dose of 1; at a dose of {dose:g} the linear "
            f"model gives a relative risk of {figures(linear)} and the log-linear model gives "
            f"{figures(log_linear)}."
        )

    doses = np.concatenate([np.arange(1, 10) / 10, np.arange(1, 4.1, 0.25)])
    return Explorer(
        frame,
        draw,
        title="One finding, two curves",
        alt="Relative risk against dose. A straight line and an upward curve cross at a dose of "
        "1, and the curve climbs far above the line at higher doses.",
        controls={
            "dose": Slider("Dose", doses, value=dose),
            "ratio": Slider(
                "The study's relative risk",
                [1.1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, np.e],
                value=ratio,
                format=figures,
            ),
        },
        presets={
            "Akiba's linear example": {"dose": 4, "ratio": 2},
            "Akiba's log-linear example": {"dose": 4, "ratio": np.e},
        },
    )
