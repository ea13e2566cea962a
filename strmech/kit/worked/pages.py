"""A worked solution as one HTML page that needs nothing else, on the screen or on paper."""

import os
from html import escape
from pathlib import Path

from strmech.core.errors import ModelError
from strmech.core.text import plain
from strmech.kit.drawing import markup
from strmech.kit.worked.html import closing_html, step_html
from strmech.kit.worked.steps import Worked, save_page_of

_MARK = '<meta name="generator" content="strmech">'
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


def document(title: str, body: str) -> str:
    """A whole page, from a title as text and a body as HTML."""
    return (
        f'<!doctype html>\n<html lang="en"><head><meta charset="utf-8">{_MARK}'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(plain(title))}</title><style>{_STYLE}</style></head>\n"
        f"<body><h1>{markup.text(title)}</h1>\n{body}</body></html>\n"
    )


def page(worked: Worked) -> str:
    parts = [step_html(i, step) for i, step in enumerate(worked.steps, 1)] + [closing_html(worked, fold=False)]
    buttons = '<button id="first">Step by step</button><button id="next" disabled>Next step</button>'
    controls = f'<nav hidden>{buttons}<button id="all">Show all</button></nav><script>{_SCRIPT}</script>'
    return document(worked.title, "".join(f"<section>{part}</section>\n" for part in parts if part) + controls)


@save_page_of.register(Worked)
def save_page(worked: Worked, path: str | os.PathLike[str], *, overwrite: bool) -> None:
    path = Path(path)
    if path.suffix.lower() not in (".html", ".htm"):
        raise ModelError(f"{path}: a solution is saved as a web page, so its name must end in .html.")
    content = page(worked)
    try:
        if path.is_file() and path.stat().st_size and not overwrite and _MARK.encode() not in path.read_bytes()[:300]:
            raise ModelError(f"{path} exists and is not a page that strmech wrote. Choose another name, or remove it.")
        path.write_text(content, encoding="utf-8")
    except OSError as error:
        raise ModelError(f"{path} cannot be written: {error.strerror}. Choose another name or folder.") from None
