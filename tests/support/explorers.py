"""The course's explorers, and the states worth testing in each."""

from functools import cache
from itertools import product

import epiteach as et

NAMES = list(et.explorers.__all__)


@cache
def built(name):
    return getattr(et.explorers, name)()


def states(explorer):
    """Every mix of each slider's ends and start and each choice's options, then the presets."""
    stops = [
        dict.fromkeys((c.steps[0], c.value, c.steps[-1]) if isinstance(c, et.Slider) else c.steps)
        for c in explorer.controls.values()
    ]
    mixes = [dict(zip(explorer.controls, values, strict=True)) for values in product(*stops)]
    return mixes + list(explorer.presets.values())
