"""What a saved notebook keeps of an explorer: its still picture.

A widget lives in a kernel. Its view, saved alone, opens as an error the next day.
"""

from typing import Any

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def keep_stills(notebook: dict[str, Any]) -> None:
    """Drop each widget view that has a stand-in beside it. Anyone else's widgets are left alone."""
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            if "text/html" in data:
                data.pop(WIDGET_VIEW, None)


def before_save(model: dict[str, Any], **_: Any) -> None:
    """Jupyter Server's `pre_save_hook`."""
    if model.get("type") == "notebook" and model.get("content"):
        keep_stills(model["content"])
