"""The style sheet of an explorer's picture, which the notebook and the web edition share."""

from importlib.resources import files

from ..plots.style import COLOURS

# The same hues, lightened for a dark page.
DARK_COLOURS = {
    "rate": "#62b8f0",
    "risk": "#ff935c",
    "odds": "#3ccb9c",
    "prevalence": "#dd92d6",
    "exposed": "#eab04a",
    "unexposed": "#9bb6cc",
    "first": "#ab9ef5",
    "second": "#55c9d3",
    "third": "#cdc452",
    "fourth": "#f288b1",
    "highlight": "#b8921c",
    "ink": "#e8ebee",
    "muted": "#a3adb8",
    "faint": "#505964",
    "grid": "#2c3138",
    "paper": "#16191d",
}


def variables(colours: dict[str, str]) -> str:
    """A palette as CSS declarations: `--et-rate`, `--et-risk` and so on."""
    return "".join(f"--et-{name}:{code};" for name, code in colours.items())


def style_sheet(name: str) -> str:
    """One of the style sheets kept beside this file."""
    return files(__package__).joinpath(name).read_text(encoding="utf-8")


def notebook_style() -> str:
    """Everything that a live explorer needs in JupyterLab."""
    return (
        f".et-explorer{{{variables(COLOURS)}}}"
        f'[data-jp-theme-light="false"] .et-explorer{{{variables(DARK_COLOURS)}}}'
        + style_sheet("panels.css")
        + style_sheet("live.css")
    )
