"""Chapter 07: what a P value adds up, and what it depends on."""

import numpy as np
from matplotlib.axes import Axes
from scipy import special

from ..interactive.controls import Choice, Slider
from ..interactive.explorer import Explorer
from ..plots.marks import Panel, Side
from ..plots.style import COLOURS
from ._shared import figures, show_percent


def coin_tails(*, heads: float = 5, tails: float = 1, sides: str = "Two-sided") -> Explorer:
    """Everything that a fair coin can do, and the results that a P value adds up."""

    def frame(ax: Axes) -> None:
        ax.set(xlabel="Share of the tosses that are heads", ylabel="Probability for a fair coin")
        ax.set(xlim=(-0.1, 1.1), ylim=(-0.03, 0.47), yticks=[0, 0.1, 0.2, 0.3, 0.4])
        show_percent(ax.xaxis)

    def draw(panel: Panel, heads: int, tails: int, sides: str) -> str:
        tosses = heads + tails
        results = np.arange(tosses + 1)
        chance = special.comb(tosses, results) / 2**tosses
        extreme = results >= heads
        if sides == "Two-sided":
            extreme = np.abs(2 * results - tosses) >= abs(heads - tails)
        p_value = chance[extreme].sum()

        x, half = results / tosses, 0.4 / tosses
        for on, colour, name in ((~extreme, "faint", "the rest"), (extreme, "fourth", "counted")):
            panel.boxes(x[on] - half, 0, x[on] + half, chance[on], colour=colour, name=name)
        panel.dots(x[extreme], -0.015, colour="fourth", size=5)  # some bars are too low to see
        panel.line(x[heads], [chance[heads], 0.39], width=1, dashed=True)
        panel.text(x[heads], 0.39, f"you saw {heads} of {tosses}", side="above")
        words = f"the dotted bars add up to {figures(p_value)}"
        panel.text(-0.1, 0.455, words, colour="fourth", bold=True)
        verdict = "is rejected" if p_value < 0.05 else "is not rejected"
        return (
            f"Exactly {heads} heads in {tosses} has a probability of {figures(chance[heads])}; the "
            f"{sides.lower()} P value is {figures(p_value)}, so at 0.05 a fair coin {verdict}."
        )

    return Explorer(
        frame,
        draw,
        title="This result, or one more extreme",
        alt="A bar for the probability of each number of heads from a fair coin. The bars at least "
        "as extreme as the result seen are coloured and dotted, and add up to the P value.",
        controls={
            "heads": Slider("Heads", range(4, 21), value=heads),
            "tails": Slider("Tails", range(16), value=tails),
            "sides": Choice("Test", ["Two-sided", "One-sided"], value=sides),
        },
        presets={
            "Five heads running": {"heads": 5, "tails": 0, "sides": "Two-sided"},
            "Six heads running": {"heads": 6, "tails": 0, "sides": "Two-sided"},
            "Five in six, one-sided": {"heads": 5, "tails": 1, "sides": "One-sided"},
        },
    )


def same_gap_more_people(*, people: float = 20) -> Explorer:
    """Keep 50% against 30% of smokers, and change the P value by the size of the study alone."""
    shares = {"Lung cancer": 0.5, "Healthy": 0.3}
    sizes, row = np.arange(20, 151, 10), 10

    def p_value(size: np.ndarray | int) -> np.ndarray:
        """Pearson's test for two groups of this size, without a continuity correction."""
        first, second = shares.values()
        pooled = (first + second) / 2
        return special.chdtrc(1, size * (first - second) ** 2 / (2 * pooled * (1 - pooled)))

    def frame(crowd: Axes, curve: Axes) -> None:
        crowd.set(title="Smokers (dots), non-smokers (rings)", ylabel="People in each group")
        crowd.set(xlim=(-1, 22), ylim=(0, 155))
        crowd.set_xticks([4.5, 16.5], [f"{name}: {share:.0%}" for name, share in shares.items()])
        crowd.grid(False)
        curve.set(title="The chi-square test", xlabel="People in each group", ylabel="P value")
        curve.set(yscale="log", xlim=(0, 160), ylim=(0.0002, 1))
        curve.axhline(0.05, color=COLOURS["muted"], linewidth=1.2, linestyle="--")
        curve.text(2, 0.043, "0.05", va="top", color=COLOURS["muted"], size=11)

    def draw(crowd: Panel, curve: Panel, people: int) -> str:
        place = np.arange(people)
        across, up = place % row, place // row * row + row / 2
        order = np.argsort(across, kind="stable")  # smokers fill the columns from the left
        for left, (name, share) in zip((0, 12), shares.items(), strict=True):
            smoke, rest = np.split(order, [round(share * people)])
            crowd.dots(left + across[smoke], up[smoke], colour="exposed", name=name)
            crowd.dots(left + across[rest], up[rest], colour="unexposed", shape="ring", size=7)
        p = float(p_value(people))
        onward = sizes[sizes >= people]  # smaller studies are kept back until they are tried
        curve.line(onward, p_value(onward), colour="faint", width=2.5, name="trail")
        curve.dots(people, p, colour="fourth", size=12, name="P value")
        late = people > 110
        height = p / 1.3 if late else p * 1.5
        side: Side = "left" if late else "right"
        curve.text(people, height, figures(p, 2), colour="fourth", bold=True, side=side)
        verdict = "significant" if p < 0.05 else "not significant"
        return (
            f"With {people} people in each group, 50% against 30% gives a P value of "
            f"{figures(p, 2)}: {verdict} at 0.05."
        )

    return Explorer(
        frame,
        draw,
        title="One made-up gap, many P values",
        alt="Left: two made-up groups of people as dots, half and three-tenths of them smokers. "
        "Right: the P value for that same gap falls as the groups grow.",
        controls={"people": Slider("People in each group", sizes, value=people)},
        presets={"A small study": {"people": 20}, "A larger one": {"people": 100}},
    )
