"""A notebook's cells and saved outputs as HTML."""

import base64
import json
import re
from collections.abc import Iterator
from html import escape
from typing import Any

import nbformat

from strmech.core.errors import ModelError
from strmech.workbook.pages.cleaning import embedded_image
from strmech.workbook.pages.prose import code, prose

# What a notebook tells its reader to do, and what is true on a page instead.
_REWORDED = (
    (r"To move the controls, choose Run ▸ Run All Cells\.", "This is a still picture. In JupyterLab it has controls."),
    (r"To ([a-z][^.<]+), choose Run ▸ Run All Cells\.", r"Open this notebook in JupyterLab to \1."),
    # A copy of the workbook that is exported may hold notebooks with this older wording.
    (r"Run this cell to\b", "Open this notebook in JupyterLab to"),
    (r"\*\*To begin, choose \*Run", "**On these pages the pictures are still. In JupyterLab, choose *Run"),
    (r"\*\*To start, choose \*Run", "**On these pages the pictures are still. In JupyterLab, choose *Run"),
    (r"\*\*Change the numbers below and run", "**In JupyterLab, change the numbers below and run"),
    (r"Type an answer and press Enter\.", "Here the answers are folded. In JupyterLab, type one and press Enter."),
    (r"Work each task by hand, or calculate", "Work each task by hand. In JupyterLab you can also calculate"),
    (r"Replace each `\.\.\.` and run", "In JupyterLab, replace each `...` and run"),
    (r"Choose \*\*Run ▸", "In JupyterLab, choose **Run ▸"),
)
_COLOUR_CODES = re.compile(r"\x1b\[[\d;]*m")


def _reworded(text: str) -> str:
    for sentence, instead in _REWORDED:
        text = re.sub(sentence.replace(" ", r"\s+"), instead, text)
    return text


def _printed(text: str) -> str:
    return f"<pre>{escape(_COLOUR_CODES.sub('', text))}</pre>"


def _picture(data: dict[str, str]) -> str | None:
    for kind in ("image/svg+xml", "image/png", "image/jpeg", "image/gif"):
        if kind in data:
            return embedded_image(
                kind, data[kind].encode() if kind == "image/svg+xml" else base64.b64decode(data[kind])
            )
    return None


def _output(output: Any) -> str:
    if output.output_type == "stream":
        return _printed(output.text)
    if output.output_type == "error":
        return _printed(f"{output.ename}: {output.evalue}")
    data = output.data
    if "text/html" in data:
        return _reworded(data["text/html"])
    if picture := _picture(data):
        return f'<img class="on-white" src="{picture}" alt="{escape(data.get("text/plain", "A picture"))}">'
    if text := data.get("text/markdown") or data.get("text/latex"):
        return prose(text)
    if "application/vnd.jupyter.widget-view+json" in data:
        return "<p><i>This works only in JupyterLab.</i></p>"
    return _printed(data.get("text/plain", ""))


def _parts(cell: Any) -> Iterator[tuple[str, str]]:
    if cell.cell_type == "markdown":
        text = _reworded(cell.source)
        for name, data in cell.get("attachments", {}).items():
            text = text.replace(f"attachment:{name}", _picture(data) or "")
        yield "prose", prose(text)
    elif cell.cell_type == "code":
        if cell.source.strip() and not cell.metadata.get("jupyter", {}).get("source_hidden"):
            yield "input", code(cell.source, "python")
        for output in cell.outputs:
            yield "output", _output(output)


def parts(content: bytes) -> Iterator[tuple[str, str]]:
    """The kind and the HTML, not yet cleaned, of each text, input and output of a notebook."""
    try:
        cells = list(nbformat.v4.to_notebook_json(json.loads(content)).cells)
    except (ValueError, AttributeError, KeyError, TypeError):
        raise ModelError("it is not a notebook that can be read") from None
    for number, cell in enumerate(cells, 1):
        try:
            yield from _parts(cell)
        except ModelError as error:
            raise ModelError(f"in cell {number}, {error}") from None
        except (ValueError, AttributeError, KeyError, TypeError):
            raise ModelError(f"cell {number} is damaged") from None
