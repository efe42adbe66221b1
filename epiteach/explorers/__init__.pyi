from .rate_and_risk import drifting_ratios as drifting_ratios
from .rate_and_risk import rate_vs_risk as rate_vs_risk
from .rate_and_risk import safe_shortcut as safe_shortcut
