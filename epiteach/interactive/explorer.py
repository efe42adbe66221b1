"""An explorer: controls, a fixed frame, and a function from the controls to what moves."""

from collections.abc import Callable, Mapping
from html import escape
from inspect import signature
from typing import Any

from ..plots.marks import Panel
from ..plots.picture import Bundle, Picture
from .controls import Control
from .stage import Scene, Stage

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


class Explorer:
    """A picture with sliders. As the last line of a cell, it shows itself.

    `frame(ax)` sets up matplotlib axes once: limits, labels, and anything that never moves.
    `draw(panel, **values)` draws what moves on a `Panel` and returns a sentence that reads it.
    For two or three pictures side by side, give both functions that many arguments first.
    A frame may also name a `Choice` among its arguments, and is then drawn for each option.

    `presets` are buttons, each with the values it jumps to; the other controls go back to their
    start. `alt` says what is drawn, for a reader who cannot see it.

    >>> from epiteach import Slider
    >>> def frame(ax):
    ...     ax.set(xlim=(0, 10), ylim=(0, 100), xlabel="Years", ylabel="Person-years")
    >>> def draw(panel, people):
    ...     panel.line([0, 10], [0, 10 * people], name="total")
    ...     return f"{people} people give {10 * people} person-years in a decade."
    >>> explorer = Explorer(frame, draw, controls={"people": Slider("People", range(2, 11))})
    >>> explorer.scene(people=3).reading
    '3 people give 30 person-years in a decade.'
    """

    def __init__(
        self,
        frame: Callable[..., object],
        draw: Callable[..., str],
        *,
        controls: Mapping[str, Control],
        title: str = "",
        alt: str = "",
        presets: Mapping[str, Mapping[str, Any]] | None = None,
    ) -> None:
        self.title, self.alt, self.controls = title, alt, dict(controls)
        for name, control in self.controls.items():
            if not isinstance(control, Control):
                raise TypeError(f"controls[{name!r}] must be an et.Slider or an et.Choice.")
        self.presets = {name: self._values(given) for name, given in (presets or {}).items()}
        for preset in self.presets.values():
            self.controls = {k: c._including(preset[k]) for k, c in self.controls.items()}
        self._draw = draw
        self._stage = Stage(frame, self.controls)
        try:
            signature(draw).bind(*range(self._stage.panels), **self.controls)
        except TypeError as error:
            raise TypeError(
                f"draw must take {self._stage.panels} panel(s), one for each of frame's axes, "
                f"and then the controls by name ({', '.join(self.controls)}): {error}."
            ) from None

    def scene(self, **values: Any) -> Scene:
        """What is drawn at these values: its `panels` of marks, and its `reading`."""
        chosen = self._values(values)
        panels = tuple(Panel() for _ in range(self._stage.panels))
        reading = self._draw(*panels, **chosen)
        if not isinstance(reading, str):
            raise TypeError(f"draw must return a sentence about the picture, not {reading!r}.")
        return Scene(chosen, panels, reading)

    def picture(self, **values: Any) -> Picture:
        """A still picture at these values, for a reader who cannot move the sliders."""
        scene = self.scene(**values)
        settings = "; ".join(
            f"{control.label}: {control.show(scene.values[name])}"
            for name, control in self.controls.items()
        )
        about = self.alt or (self.title and f"{self.title}.")
        return Picture(
            self._stage.png(scene),
            alt=f"{about} {settings}. {scene.reading}".strip(),
            above=f"<p><strong>{escape(self.title)}</strong></p>" if self.title else "",
            below=(
                f"<p>{escape(scene.reading)}</p><p><small><em>A still picture. {escape(settings)}. "
                "Run the notebook to move the controls.</em></small></p>"
            ),
        )

    def _values(self, given: Mapping[str, Any]) -> dict[str, Any]:
        if unknown := [name for name in given if name not in self.controls]:
            raise ValueError(
                f"There is no control called {unknown[0]!r}. "
                f"The controls are {', '.join(self.controls)}."
            )
        return {
            name: control._accept(given[name]) if name in given else control.value
            for name, control in self.controls.items()
        }

    def _repr_mimebundle_(self, **_: Any) -> Bundle:
        from .live import LiveExplorer

        data, metadata = self.picture()._repr_mimebundle_()
        data[WIDGET_VIEW] = LiveExplorer(self)._repr_mimebundle_()[WIDGET_VIEW]
        return data, metadata

    def __repr__(self) -> str:
        return f"{self.title or 'An explorer'} (controls: {', '.join(self.controls)})"
