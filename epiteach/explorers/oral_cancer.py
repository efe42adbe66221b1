"""Chapter 11: Rothman and Keller's sixteen cells, fitted by every rule from adding onwards."""

from functools import cache

import numpy as np
from matplotlib.axes import Axes
from scipy import special

from ..data.breslow_day import rothman_keller
from ..interactive.controls import Choice, Slider
from ..interactive.explorer import Explorer
from ..plots.marks import Floats, Panel

_RISKS, _MISSES = "Relative risks", "Misses"
_RULES = {0: "add", 1: "multiply"}


@cache
def _fitted(corner: float) -> tuple[Floats, Floats, float]:
    """Relative risks, observed less expected cases, and the deviance, at the likeliest fit.

    A cell's relative risk is a + b - 1 + corner * (a - 1) * (b - 1), where a belongs to its row and
    b to its column. No generalised linear model covers the rules between adding and multiplying.
    """
    from scipy.optimize import least_squares

    study = rothman_keller()
    cases, controls = (study[name].to_numpy(float) for name in ("cases", "controls"))

    def relative_risks(guess: Floats) -> Floats:
        a, b = np.append(0, guess[1:4])[:, None], np.append(0, guess[4:])
        return np.ravel(1 + a + b + corner * a * b)

    def misses(guess: Floats) -> Floats:
        return controls - (cases + controls) / (1 + guess[0] * relative_risks(guess))

    def deviance_residuals(guess: Floats) -> Floats:
        gap = misses(guess)
        parts = special.kl_div(cases, cases + gap) + special.kl_div(controls, controls - gap)
        return np.sign(gap) * np.sqrt(2 * np.abs(parts))

    start = [0.2, 0.5, 1, 3, 1, 2, 3]
    best = least_squares(deviance_residuals, start, bounds=(0, np.inf), ftol=1e-13, xtol=1e-13)
    return relative_risks(best.x), -misses(best.x), 2 * float(best.cost)


def _share(corner: float) -> str:
    return f"{corner:.0%}" + (f" ({_RULES[int(corner)]})" if corner in _RULES else "")


def oral_cancer_table(*, corner: float = 1, show: str = _RISKS) -> Explorer:
    """Refit the table of alcohol and tobacco as the rule slides from adding to multiplying."""
    study = rothman_keller()
    rows, columns = np.divmod(np.arange(16), 4)
    shares = np.arange(21) / 10
    deviances = np.array([_fitted(share)[2] for share in shares])

    def frame(grid: Axes, fit: Axes, show: str) -> None:
        grid.set_title("Fitted relative risks" if show == _RISKS else "Cases: observed − expected")
        grid.set(xlim=(-0.5, 3.5), ylim=(3.5, -0.5))
        grid.set(xlabel="Cigarettes a day", ylabel="Alcohol (oz a day)")
        grid.set_xticks(range(4), study["cigarettes_per_day"].unique())
        grid.set_yticks(range(4), study["alcohol_oz_per_day"].unique())
        grid.tick_params(length=0)
        grid.spines[:].set_visible(False)
        grid.grid(False)
        fit.set(title="How badly it fits", xlabel="Share of the corner", ylabel="Deviance")
        fit.set(xlim=(-0.1, 2.1), ylim=(0, 20), yticks=range(0, 21, 5))
        fit.set_xticks([0, 0.5, 1, 1.5, 2], ["0%\nadd", "50%", "100%\nmultiply", "150%", "200%"])

    def draw(grid: Panel, fit: Panel, corner: float, show: str) -> str:
        risks, misses, deviance = _fitted(corner)
        for row, column, risk, miss in zip(rows, columns, risks, misses, strict=True):
            if show == _RISKS:
                text, colour, depth = f"{risk:.1f}", "odds", risk / 20
            else:
                text = f"{miss:+z.1f}".replace("-", "−")
                colour, depth = "fourth" if miss > 0 else "second", abs(miss) / 9
            box = column - 0.47, row - 0.46, column + 0.47, row + 0.46
            grid.boxes(*box, colour=colour, opacity=round(0.04 + 0.5 * depth, 2))
            grid.text(column, row, text, side="centre", size=14)
        walked = (shares >= min(corner, 1)) & (shares <= max(corner, 1))  # the rest is kept back
        fit.line(shares[walked], deviances[walked], colour="muted", name="trail")
        fit.dots(corner, deviance, colour="odds", size=12, name="deviance")
        fit.text(
            corner + 0.08, deviance + 1.3, f"{deviance:.1f}", colour="odds", side="above", bold=True
        )
        return (
            f"With {corner:.0%} of the corner, the best fit has relative risks of {risks[12]:.1f} "
            f"for heavy drinking alone, {risks[3]:.1f} for heavy smoking alone and "
            f"{risks[15]:.1f} for both, and a deviance of {deviance:.1f}."
        )

    return Explorer(
        frame,
        draw,
        title="Sixteen cells, one rule",
        alt="Left: the four by four table of alcohol and tobacco as a model fits it. Right: the "
        "model's deviance, which is high when effects add and levels off as they come to multiply.",
        controls={
            "corner": Slider("Share of the corner", shares, value=corner, format=_share),
            "show": Choice("Table shows", [_RISKS, _MISSES], value=show),
        },
        presets={
            "Multiply, as the book does": {"corner": 1},
            "Add": {"corner": 0},
            "Where adding misses": {"corner": 0, "show": _MISSES},
        },
    )
