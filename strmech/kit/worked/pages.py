"""A worked solution as one HTML page that needs nothing else, on the screen or on paper."""

import os
from html import escape
from pathlib import Path

from strmech.core.errors import ModelError
from strmech.core.text import plain
from strmech.kit.drawing import markup
from strmech.kit.worked.html import comparison_html, step_html
from strmech.kit.worked.steps import Worked, save_page_of

_GENERATOR_TAG = '<meta name="generator" content="strmech">'
"""Marks a page as ours, and so as safe to replace. It stands within the first `_HEAD_BYTES` of the file."""
_HEAD_BYTES = 300

_STYLE = """
:root { color-scheme: only light; }
body { font: 15px/1.5 Arial, Helvetica, sans-serif; color: #1b1f24; background: #fff; max-width: 920px; }
body { margin: 24px auto; padding: 0 16px; }
h1 { font-size: 22px; }
h2 { font-size: 17px; }
tbody tr { border-bottom: 1px solid #e3e6e9; }
thead { border-bottom: 1px solid #66707a; }
button { font: inherit; padding: 3px 12px; margin: 0 6px 0 0; }
nav { position: sticky; bottom: 0; padding: 8px 0; background: #fff; }
@media screen { .later { display: none; } }
@media print {
  nav { display: none; }
  body { margin: 0; max-width: none; font-size: 11pt; }
  img, table, section div div { break-inside: avoid; }
  section > div > p:first-child { break-after: avoid; }
  img { max-height: 22cm; }
}
@page { margin: 16mm; }
"""
_SCRIPT = """
const steps = [...document.querySelectorAll("section")];
let shown = steps.length;
function show(count) {
  shown = Math.min(count, steps.length);
  steps.forEach((step, i) => step.classList.toggle("later", i >= shown));
  document.getElementById("next").disabled = shown === steps.length;
  if (count <= steps.length) steps[shown - 1].scrollIntoView({ block: "nearest" });
}
document.getElementById("first").onclick = () => show(1);
document.getElementById("next").onclick = () => show(shown + 1);
document.getElementById("all").onclick = () => show(Infinity);
document.querySelector("nav").hidden = false;
"""
# The script uncovers the buttons, so they stay hidden in a viewer that runs no scripts.
_BUTTONS = (
    '<nav hidden><button id="first">Step by step</button><button id="next" disabled>Next step</button>'
    '<button id="all">Show all</button></nav>'
)


def document(title: str, body: str) -> str:
    """A whole page, from a title as text and a body as HTML."""
    return (
        f'<!doctype html>\n<html lang="en"><head><meta charset="utf-8">{_GENERATOR_TAG}'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(plain(title))}</title><style>{_STYLE}</style></head>\n"
        f"<body><h1>{markup.text(title)}</h1>\n{body}</body></html>\n"
    )


def _solution_page(worked: Worked) -> str:
    sections = [step_html(step_number, step) for step_number, step in enumerate(worked.steps, 1)]
    if worked.comparison:
        sections.append(comparison_html(worked))
    body = "".join(f"<section>{section}</section>\n" for section in sections)
    return document(worked.title, f"{body}{_BUTTONS}<script>{_SCRIPT}</script>")


@save_page_of.register(Worked)
def save_page(worked: Worked, path: str | os.PathLike[str], *, overwrite: bool) -> None:
    """Write the solution as a page. A file that strmech did not write is replaced only with `overwrite`."""
    if isinstance(overwrite, str):
        raise ModelError(f"save: overwrite is True or False, with no quotation marks, not {overwrite!r}.")
    path = Path(path)
    if path.suffix.lower() not in (".html", ".htm"):
        raise ModelError(f"{path}: a solution is saved as a web page, so its name must end in .html.")
    content = _solution_page(worked)
    try:
        if not overwrite and _holds_other_content(path):
            raise ModelError(f"{path} exists and is not a page that strmech wrote. Choose another name, or remove it.")
        path.write_text(content, encoding="utf-8")
    except OSError as error:
        raise ModelError(f"{path} cannot be written: {error.strerror}. Choose another name or folder.") from None


def _holds_other_content(path: Path) -> bool:
    """Whether the file exists, is not empty, and is not a page of ours."""
    if not path.is_file() or path.stat().st_size == 0:
        return False
    head = path.read_bytes()[:_HEAD_BYTES]
    return _GENERATOR_TAG.encode() not in head
