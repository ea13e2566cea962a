"""A Jupyter server extension that keeps pictures readable in saved notebooks.

A widget lives in its kernel, so a saved view of one reopens as "model not found". Our widgets carry a still version
beside the view; dropping the view on saving lets the still one show. The widget on the screen is not disturbed.
"""

from typing import Any

_VIEW = "application/vnd.jupyter.widget-view+json"


def keep_stills(notebook: dict[str, Any]) -> None:
    """Remove the widget view from every output that has our still version; other widgets are left alone."""
    for cell in notebook.get("cells", ()):
        for output in cell.get("outputs", ()):
            if "strmech" in output.get("metadata", {}):
                output.get("data", {}).pop(_VIEW, None)


def _before_saving(model: dict[str, Any], **_: Any) -> None:
    if model.get("type") == "notebook" and isinstance(model.get("content"), dict):
        keep_stills(model["content"])


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    server.contents_manager.register_pre_save_hook(_before_saving)
