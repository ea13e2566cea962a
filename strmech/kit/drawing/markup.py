"""HTML that survives a notebook's sanitiser. Text becomes HTML only through `text`, which escapes it."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from strmech.core.text import FRACTION, MATRIX, NEXT_CELL, NEXT_ROW, POWER, runs

MOST_ROWS = 40

_MARKS = re.compile("([\ue002-\ue00a])")
_SYMBOL = re.compile(
    r"(?<![^\W\dΣΔ⁰-⁹¹²³])(?<![\d⁰-⁹¹²³] )(?!(?<=N[·/])m)(?!(?<=·m/|m²/)m)(?<!°)"
    r"(E[AI]|G[AJ]|[A-Za-zα-ω])(?![^\W\d⁰-⁹¹²³]|\u0304)"
)
_STACKED = (
    '<span style="display:inline-block;vertical-align:middle;text-align:center;margin:0 2px;font-size:15px">'
    r'<span style="display:block;border-bottom:1px solid;padding:0 2px">\1</span>'
    r'<span style="display:block;padding:0 2px">\2</span></span>'
)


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
    """A line of mathematics, with italic symbols, stacked fractions and bracketed matrices, in plain HTML."""
    font = "font-family:Cambria,Georgia,'Liberation Serif',serif;font-size:16px;line-height:1.35"
    return f'<div style="margin:4px 0 4px 20px;{font};white-space:pre-wrap;overflow-x:auto">{_typeset(content)}</div>'


def _typeset(content: str) -> str:
    html = "".join(part if i % 2 else _italic(part) for i, part in enumerate(_MARKS.split(content)))
    count = 1
    while count:
        html, count = FRACTION.subn(_STACKED, html)
    return POWER.sub(r"<sup>\1</sup>", MATRIX.sub(_bracketed, html))


def _italic(content: str) -> str:
    """Lone letters are symbols, unless they follow a number as its unit."""
    parts = ((_SYMBOL.split(run) if not lowered else [run], lowered) for run, lowered in runs(content))
    return "".join(
        f"<sub>{text(pieces[0])}</sub>"
        if lowered
        else "".join(f"<i>{p}</i>" if i % 2 else text(p) for i, p in enumerate(pieces))
        for pieces, lowered in parts
    ).replace("∫", '<span style="font-size:22px">∫</span>')


def _bracketed(found: re.Match[str]) -> str:
    """Columns side by side, so that no table style of the page applies."""
    columns = zip(*(row.split(NEXT_CELL) for row in found[1].split(NEXT_ROW)))
    cell = '<span style="display:inline-block;text-align:right;padding:0 6px">{}</span>'
    frame = "display:inline-block;vertical-align:middle;white-space:pre;margin:3px;padding:2px 0;font-size:14px"
    edges = "border-left:2px solid;border-right:2px solid;border-radius:7px"
    return f'<span style="{frame};{edges}">{"".join(cell.format("<br>".join(cells)) for cells in columns)}</span>'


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


def folded_section(summary: str, html: str) -> str:
    return f'<details style="margin:4px 0"><summary style="cursor:pointer">{text(summary)}</summary>{html}</details>'


def aside(content: str) -> str:
    return f'<p style="margin:4px 0;opacity:0.75"><i>{text(content)}</i></p>'
