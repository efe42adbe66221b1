"""Numbers as text, rounded the way a reader would round them by hand."""

import math
import statistics
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal

_WIDE_ENOUGH_FOR_ANY_FLOAT = Context(prec=400)


def _as_decimal(value: float) -> Decimal:
    """The value without the noise that arithmetic leaves in a float's last digits."""
    if isinstance(value, int):
        return Decimal(value)
    return Decimal(f"{value:.12g}" if abs(value) < 1e7 else f"{value:.15g}")


def rounded(value: float, decimals: int) -> Decimal:
    """Round a half away from zero, even when its float falls a hair short of the half.

    >>> print(rounded(2.675, 2), rounded(0.5, 0))
    2.68 1
    """
    step = Decimal(1).scaleb(-int(decimals))
    return _as_decimal(value).quantize(step, ROUND_HALF_UP, _WIDE_ENOUGH_FOR_ANY_FLOAT)


def number_text(value: float, decimals: int, *, separators: bool = True) -> str:
    """A number to a fixed count of decimals, with a real minus sign and never a negative zero."""
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    number = rounded(value, decimals)
    return ("−" if number < 0 else "") + format(number.copy_abs(), ",f" if separators else "f")


def sensible_decimals(values: Iterable[float]) -> int:
    """Decimals for a column: short values exactly, others to about three significant figures."""
    sizes = [abs(value) for value in values if math.isfinite(value)]
    noise = max(sizes, default=0) * 1e-13
    exact = [_as_decimal(size).normalize() for size in sizes if size > noise]
    if not exact:
        return 0
    typical = max(2 - statistics.median_low(exact).adjusted(), 0)
    for_smallest = 1 - min(exact).adjusted()
    wanted = min(max(typical, min(for_smallest, typical + 3)), 12)
    written = max(max(-int(number.as_tuple().exponent), 0) for number in exact)
    return written if written <= max(wanted + 1, 3) else wanted
