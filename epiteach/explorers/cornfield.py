"""Chapter 10: Cornfield's rates from a case-control study, and his warning about its controls."""

import numpy as np
from matplotlib.axes import Axes

from ..data.cornfield import lane_claypon, smoking_case_control
from ..interactive.controls import Slider
from ..interactive.explorer import Explorer
from ..measures.cornfield import cornfield_rates
from ..plots.marks import Panel
from ..plots.style import COLOURS
from ._shared import show_percent

CHILDREN = np.array([0, 2, 5, 8])  # our stand-ins for "none", "1-3", "4-6" and "7 or more"


def _share(share: float) -> str:
    return f"{100 * share:.3g}%"


def sharing_out_a_rate(
    *, overall: float = 15.5, case_share: float = 0.77, control_share: float = 0.58
) -> Explorer:
    """Cornfield's rates as two blocks: controls give the widths, and cases the areas."""

    def frame(ax: Axes) -> None:
        ax.set(xlim=(0, 1.25), ylim=(0, 78), xticks=np.arange(0, 1.1, 0.2))
        ax.set(xlabel="Share of all men, judged from the controls", ylabel="Rate per 100,000")
        ax.spines["bottom"].set_bounds(0, 1)
        show_percent(ax.xaxis)

    def draw(panel: Panel, overall: float, case_share: float, control_share: float) -> str:
        rates = cornfield_rates(
            case_share=case_share, control_share=control_share, overall_rate=overall, per=100_000
        )
        for name, words, left, right, rate, share in (
            ("exposed", "Smokers", 0, control_share, rates.exposed, case_share),
            ("unexposed", "Non-smokers", control_share, 1, rates.unexposed, 1 - case_share),
        ):
            panel.boxes(left, 0, right, rate, colour=name, opacity=0.75, name=name)
            label = f"{words} {rate:.1f}\n{_share(share)} of cases"
            panel.text((left + right) / 2, max(rate, overall), label, colour=name, side="above")
        panel.line([0, 1.02], overall, colour="rate", dashed=True, width=2, name="overall")
        panel.text(1.02, overall, f"All men\n{overall:g}", colour="rate", bold=True)
        gap = f"{abs(rates.exposed - rates.unexposed):.1f}"
        return (
            f"Smokers have a rate of {rates.exposed:.1f} per 100,000 and non-smokers "
            f"{rates.unexposed:.1f}: the two are {gap} apart, and their ratio is {rates.ratio:.2f}."
        )

    return Explorer(
        frame,
        draw,
        title="Sharing out the overall rate",
        alt="Two blocks, for smokers and non-smokers. The width of each is its share of the men, "
        "its area is its share of the cases, and so its height is its rate.",
        controls={
            "overall": Slider(
                "Overall rate",
                [5, 7.5, 10, 12.5, 15.5, 20, 25, 31],
                value=overall,
                unit="per 100,000",
            ),
            "case_share": Slider(
                "Cases who smoke",
                [0.5, 0.55, 0.58, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9],
                value=case_share,
                format=_share,
            ),
            "control_share": Slider(
                "Controls who smoke",
                [0.441, 0.5, 0.55, 0.6, 0.65],
                value=control_share,
                format=_share,
            ),
        },
        presets={
            f"{study}'s shares": {"overall": 15.5, "case_share": cases, "control_share": controls}
            for study, cases, controls in smoking_case_control().itertuples(index=False)
        },
    )


def biased_controls(*, excess: float = 0) -> Explorer:
    """Redo Lane-Claypon's comparison, supposing that her controls had too many children."""
    table = lane_claypon()
    cases, controls = (table[f"percent_of_{who}"].to_numpy() / 100 for who in ("cases", "controls"))
    places, names = np.arange(4), ["None", "1–3", "4–6", "7+"]

    # Suppose that each child made a married woman likelier to be a control, by the same factor.
    # Undo a range of such factors, and note the excess of children that each would have caused.
    factors = np.linspace(1, 1.3, 601)
    undone = controls[1:] / np.power.outer(factors, CHILDREN)
    undone *= controls[1:].sum() / undone.sum(axis=1, keepdims=True)
    excesses = (controls[1:] @ CHILDREN) / (undone @ CHILDREN) - 1

    def index(married: np.ndarray) -> np.ndarray:
        return 100 * (cases[1:] / married) / (cases[0] / controls[0])

    def frame(women: Axes, risks: Axes) -> None:
        women.set(title="The controls, and who they stand for", ylabel="Share of women")
        women.set(ylim=(0, 0.43), yticks=[0, 0.1, 0.2, 0.3])
        women.yaxis.set_major_formatter("{x:.0%}")
        women.bar(places - 0.19, controls[1:], 0.36, color=COLOURS["faint"])
        women.text(-0.4, 0.4, "left: her controls", color=COLOURS["muted"], size=11)
        women.text(-0.4, 0.365, "right: the population, supposed", color=COLOURS["second"], size=11)
        risks.set(title="Breast cancer", ylabel="Index (unmarried = 100)", ylim=(0, 130))
        risks.plot(places, index(controls[1:]), "o--", color=COLOURS["muted"], linewidth=1.2)
        risks.text(-0.4, 8, "dashed: at face value", color=COLOURS["muted"], size=11)
        for ax in (women, risks):
            ax.set(xlim=(-0.5, 3.5), xlabel="Children of married women")
            ax.set_xticks(places, names)

    def draw(women: Panel, risks: Panel, excess: float) -> str:
        population = np.array([np.interp(excess, excesses, column) for column in undone.T])
        corrected = index(population)
        women.boxes(places + 0.01, 0, places + 0.37, population, colour="second", name="population")
        risks.line(places, corrected, colour="risk", name="index")
        risks.dots(places, corrected, colour="risk", size=9)
        risks.text(0, corrected[0], f"{corrected[0]:.0f}", colour="risk", side="left", bold=True)
        risks.text(3, corrected[-1], f"{corrected[-1]:.0f}", colour="risk", bold=True)
        supposed = f"{excess:.0%} more children than" if excess else "as many children as"
        return (
            f"If the married controls had {supposed} other married women, the index is "
            f"{corrected[0]:.0f} with no children and {corrected[-1]:.0f} with seven or more."
        )

    return Explorer(
        frame,
        draw,
        title="Controls with too many children",
        alt="Left: family sizes of Lane-Claypon's controls, beside those of a supposed population. "
        "Right: the fall in breast cancer with family size flattens as the two are drawn apart.",
        controls={
            "excess": Slider(
                "Controls' excess of children",
                np.arange(0, 0.41, 0.025),
                value=excess,
                format=_share,
            )
        },
        presets={"At face value": {"excess": 0}, "As reported: 25% more": {"excess": 0.25}},
    )
