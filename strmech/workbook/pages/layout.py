"""The frame round each page, and the contents."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from html import escape
from itertools import groupby
from pathlib import Path

from pygments.formatters import HtmlFormatter

from strmech.workbook.pages.cleaning import link
from strmech.workbook.pages.prose import words

CONTENTS = "index.html"
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_NOTE = (
    "This is a copy for reading: its pictures are still, and its code has already been run. "
    "To drag, type and be marked, open the workbook with <code>strmech lab</code>."
)


@dataclass(frozen=True)
class Page:
    name: str
    group: str
    body: str

    @property
    def title(self) -> str:
        heading = re.search(r"<h1\b[^>]*>(.*?)</h1>", self.body)
        return words(heading[1]) if heading else Path(self.name).stem


@cache
def _style() -> str:
    light, dark = (
        "\n".join(HtmlFormatter(style=name).get_token_style_defs(".code")) for name in ("default", "github-dark")
    )
    themes = f"@media print, (prefers-color-scheme: light) {{{light}}}\n"
    themes += f"@media screen and (prefers-color-scheme: dark) {{{dark}}}"
    return Path(__file__).with_name("page.css").read_text(encoding="utf-8") + themes


def _document(title: str, body: str) -> str:
    return (
        '<!doctype html>\n<html lang="en-GB"><head><meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>{_style()}</style></head>\n<body>{body}</body></html>\n"
    )


def whole_page(page: Page, before: Page | None, after: Page | None) -> str:
    def neighbour(other: Page | None, relation: str, label: str) -> str:
        if other is None or other.group != page.group:
            return "<span></span>"
        return f'<a rel="{relation}" href="{link(page.name, other.name)}">{label.format(escape(other.title))}</a>'

    contents = f'<a href="{link(page.name, CONTENTS)}">Contents</a>'
    back, forward = neighbour(before, "prev", "←&nbsp;{}"), neighbour(after, "next", "{}&nbsp;→")
    bar = f"<nav>{back}{contents}{forward}</nav>"
    note = f'<p class="note">{_NOTE}</p>' if 'class="output"' in page.body else ""
    return _document(page.title, f"{bar}{note}<main>{page.body}</main>{bar}")


def contents(pages: Sequence[Page]) -> str:
    title = "A workbook for structural mechanics"
    body = f'<h1>{title}</h1><p class="note">{_NOTE}</p>'
    for group, members in groupby(pages, lambda page: page.group):
        items = "".join(f'<li><a href="{link(CONTENTS, p.name)}">{escape(p.title)}</a></li>' for p in members)
        body += f'<h2>{group}</h2><ul class="contents">{items}</ul>'
    return _document(title, f"<main>{body}</main>")
