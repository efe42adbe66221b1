"""A still picture with alt text, as a notebook shows and saves it."""

from base64 import b64encode
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from io import BytesIO
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

DPI = 144
PIXELS_PER_INCH = 96  # as shown; the spare dots keep it sharp on a projector

Bundle = tuple[dict[str, Any], dict[str, Any]]


@dataclass(frozen=True, repr=False)
class Picture:
    """A PNG, the words that stand in for it, and HTML to show above and below it."""

    png: bytes
    alt: str
    above: str = ""
    below: str = ""

    def __repr__(self) -> str:
        return self.alt

    def _repr_mimebundle_(self, **_: Any) -> Bundle:
        # JupyterLab ignores the alt text of a bare PNG, so the picture also goes in as HTML.
        encoded = b64encode(self.png).decode()
        width = Image.open(BytesIO(self.png)).width * PIXELS_PER_INCH // DPI
        html = (
            f'<div class="et-picture tex2jax_ignore mathjax_ignore">{self.above}'
            f'<img src="data:image/png;base64,{encoded}" alt="{escape(self.alt)}" '
            f'width="{width}" style="max-width:100%;height:auto">{self.below}</div>'
        )
        data = {"text/html": html, "image/png": encoded, "text/plain": self.alt}
        return data, {"image/png": {"alt": self.alt, "width": width}}


def to_png(figures: Sequence[Figure]) -> bytes:
    """Figures of one height, side by side, in a palette small enough to keep notebooks light."""
    strips = []
    for figure in figures:
        figure.set_dpi(DPI)
        canvas = FigureCanvasAgg(figure)
        canvas.draw()
        strips.append(np.asarray(canvas.buffer_rgba())[..., :3])
    image = Image.fromarray(np.hstack(strips))
    small = image.quantize(64, method=Image.Quantize.MAXCOVERAGE)
    buffer = BytesIO()
    small.save(buffer, "PNG")
    return buffer.getvalue()
