"""Pictures in the course's one style. Each function takes data and `ax=`, and returns the axes."""

from .chart import axes
from .curves import lines, risk_curves
from .groups import bars, intervals
from .lives import lexis_diagram, life_lines
from .style import COLOURS

__all__ = [
    "COLOURS",
    "axes",
    "bars",
    "intervals",
    "lexis_diagram",
    "life_lines",
    "lines",
    "risk_curves",
]
