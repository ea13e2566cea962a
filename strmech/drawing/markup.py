"""HTML that survives a notebook's sanitiser. Text becomes HTML only through `text`, which escapes it."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from strmech.text import runs

MOST_ROWS = 40


def text(content: str) -> str:
    """Escaped text with its subscripts. A dollar sign or backslash gets its own element, to escape MathJax."""
    parts = ((re.sub(r"[$\\]", r"<span>\g<0></span>", escape(run)), lowered) for run, lowered in runs(content))
    return "".join(f"<sub>{run}</sub>" if lowered else run for run, lowered in parts)


def paragraph(content: str, *, bold: bool = False) -> str:
    inner = f"<b>{text(content)}</b>" if bold else text(content)
    return f'<p style="margin:4px 0;max-width:52em;line-height:1.5">{inner}</p>'


def warning(content: str) -> str:
    return (
        f'<div style="border-left:4px solid #d55e00;padding-left:10px;margin:6px 0">{paragraph("⚠ " + content)}</div>'
    )


def formula(content: str) -> str:
    style = (
        "margin:3px 0 3px 20px;font-family:Cambria,Georgia,'Liberation Serif',serif;font-size:16px;white-space:pre-wrap"
    )
    return f'<div style="{style}">{text(content)}</div>'


def table(header: Sequence[str], rows: Iterable[Sequence[str]], *, words: int = 1, most: int = MOST_ROWS) -> str:
    """The first `words` columns are set left and the rest, numbers, right. A long table is cut, and says so."""

    def line(cells: Sequence[str], tag: str) -> str:
        sides = ("left" if i < words else "right" for i in range(len(cells)))
        styles = (f"text-align:{side};padding:3px 10px;line-height:1.4" for side in sides)
        return "<tr>" + "".join(f'<{tag} style="{s}">{text(c)}</{tag}>' for s, c in zip(styles, cells)) + "</tr>"

    body = list(rows)
    more = paragraph(f"{len(body) - most:,} more rows are not shown.") if len(body) > most else ""
    cells = "".join(line(cells, "td") for cells in body[:most])
    style = "margin:6px 0;border-collapse:collapse;table-layout:auto;font-size:13px"
    return f'<table style="{style}"><thead>{line(header, "th")}</thead><tbody>{cells}</tbody></table>{more}'


def folded(summary: str, html: str) -> str:
    return f'<details style="margin:4px 0"><summary style="cursor:pointer">{text(summary)}</summary>{html}</details>'


def aside(content: str) -> str:
    return f'<p style="margin:4px 0;opacity:0.75"><i>{text(content)}</i></p>'
