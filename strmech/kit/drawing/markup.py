"""HTML that survives a notebook's sanitiser. Text becomes HTML only through `text`, which escapes it."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from strmech.core.text import FRACTION, MATRIX, NEXT_CELL, NEXT_ROW, POWER, runs

MOST_ROWS = 40

# The private-use characters with which `strmech.core.text` marks fractions, matrices and powers.
_LAYOUT_MARK = re.compile("([\ue002-\ue00a])")

# A symbol, to be set in italics. A letter that belongs to a word or to a unit is not one.
_SYMBOL = re.compile(
    r"(?<![^\W\dΣΔ⁰-⁹¹²³])"  # not after a letter, other than Σ or Δ
    r"(?<![\d⁰-⁹¹²³] )"  # not the unit after a number, as in "3 m"
    r"(?!(?<=N[·/])m)"  # not the metre of N·m or N/m
    r"(?!(?<=·m/|m²/)m)"  # nor the last metre of N·m/m or m²/m
    r"(?<!°)"  # not the C of °C
    r"(E[AI]|G[AJ]|[A-Za-zα-ω])"  # a stiffness, or a single letter
    r"(?![^\W\d⁰-⁹¹²³]|\u0304)"  # not before a letter or a combining overbar
)
_STACKED_FRACTION = (
    '<span style="display:inline-block;vertical-align:middle;text-align:center;margin:0 2px;font-size:15px">'
    r'<span style="display:block;border-bottom:1px solid;padding:0 2px">\1</span>'
    r'<span style="display:block;padding:0 2px">\2</span></span>'
)

SYMBOL_AND_COLOR = {
    "right": ("✓", "#009e73"),
    "follows": ("→", "#e69f00"),
    "wrong": ("✗", "#d55e00"),
    "unreadable": ("?", "#9aa4ae"),
    "blank": ("…", "#9aa4ae"),
    "unfinished": ("…", "#9aa4ae"),
}
"""By the status of a student's answer. A wrong one that "follows" from an earlier one looks gentler than the others."""


def text(content: str) -> str:
    """Escaped text with its subscripts. A dollar sign or backslash gets its own element, to escape MathJax."""
    parts = []
    for run, is_subscript in runs(content):
        html = re.sub(r"[$\\]", r"<span>\g<0></span>", escape(run))
        parts.append(f"<sub>{html}</sub>" if is_subscript else html)
    return "".join(parts)


def paragraph(content: str, *, bold: bool = False) -> str:
    """A paragraph of text."""
    inner = f"<b>{text(content)}</b>" if bold else text(content)
    return f'<p style="margin:4px 0;max-width:52em;line-height:1.5">{inner}</p>'


def warning(content: str) -> str:
    """A paragraph of text with a warning sign, and a coloured bar at its side."""
    style = "border-left:4px solid #d55e00;padding-left:10px;margin:6px 0"
    return f'<div style="{style}">{paragraph("⚠ " + content)}</div>'


def aside(content: str) -> str:
    """A remark in pale italics."""
    return f'<p style="margin:4px 0;opacity:0.75"><i>{text(content)}</i></p>'


def feedback(status: str, message: str, more_html: str = "") -> str:
    """A reply to a student's answer, with the symbol and the coloured bar of its status. `more_html` is not escaped."""
    symbol, color = SYMBOL_AND_COLOR[status]
    reply = (paragraph(f"{symbol} {message}") if message else "") + more_html
    style = f"border-left:4px solid {color};padding-left:8px;margin-left:22px"
    return f'<div role="status" style="{style}">{reply}</div>' if reply else ""


def folded_section(summary: str, html: str, *, is_open: bool = False, bold: bool = False) -> str:
    """A section that opens at a click on its `summary`. The summary is text, but `html` goes in unescaped."""
    title = f"<b>{text(summary)}</b>" if bold else text(summary)
    tag = "details open" if is_open else "details"
    return f'<{tag} style="margin:4px 0"><summary style="cursor:pointer">{title}</summary>{html}</details>'


def formula(content: str) -> str:
    """A line of mathematics, with italic symbols, stacked fractions and bracketed matrices, in plain HTML."""
    font = "font-family:Cambria,Georgia,'Liberation Serif',serif;font-size:16px;line-height:1.35"
    return f'<div style="margin:4px 0 4px 20px;{font};white-space:pre-wrap;overflow-x:auto">{_typeset(content)}</div>'


def _typeset(content: str) -> str:
    # Splitting on a captured pattern gives text, mark, text, ..., text. The marks stay for the steps below.
    parts = _LAYOUT_MARK.split(content)
    parts[::2] = map(_with_italic_symbols, parts[::2])
    html = "".join(parts)
    # Each pass stacks the innermost fractions.
    while FRACTION.search(html):
        html = FRACTION.sub(_STACKED_FRACTION, html)
    html = MATRIX.sub(_matrix_in_brackets, html)
    return POWER.sub(r"<sup>\1</sup>", html)


def _with_italic_symbols(content: str) -> str:
    """Escaped text in which symbols are italic, subscripts upright, and integral signs large."""
    html = ""
    for run, is_subscript in runs(content):
        if is_subscript:
            html += f"<sub>{text(run)}</sub>"
            continue
        for i, piece in enumerate(_SYMBOL.split(run)):
            is_symbol = i % 2 == 1
            html += f"<i>{piece}</i>" if is_symbol else text(piece)
    return html.replace("∫", '<span style="font-size:22px">∫</span>')


def _matrix_in_brackets(match: re.Match[str]) -> str:
    """Columns side by side, so that no table style of the page applies."""
    rows = [row.split(NEXT_CELL) for row in match[1].split(NEXT_ROW)]
    column_style = "display:inline-block;text-align:right;padding:0 6px"
    columns = [f'<span style="{column_style}">{"<br>".join(cells)}</span>' for cells in zip(*rows)]
    frame = "display:inline-block;vertical-align:middle;white-space:pre;margin:3px;padding:2px 0;font-size:14px"
    brackets = "border-left:2px solid;border-right:2px solid;border-radius:7px"
    return f'<span style="{frame};{brackets}">{"".join(columns)}</span>'


def table(header: Sequence[str], rows: Iterable[Sequence[str]], *, words: int = 1, most: int = MOST_ROWS) -> str:
    """A table of text. The first `words` columns are set left and the rest, numbers, right.

    A table of more than `most` rows is cut, and says so.
    """
    all_rows = list(rows)
    head = _table_row(header, "th", words)
    body = "".join(_table_row(cells, "td", words) for cells in all_rows[:most])
    style = "margin:6px 0;border-collapse:collapse;table-layout:auto;font-size:13px"
    html = f'<table style="{style}"><thead>{head}</thead><tbody>{body}</tbody></table>'
    if len(all_rows) > most:
        html += paragraph(f"{len(all_rows) - most:,} more rows are not shown.")
    return html


def _table_row(cells: Sequence[str], tag: str, words: int) -> str:
    html = ""
    for i, cell in enumerate(cells):
        side = "left" if i < words else "right"
        html += f'<{tag} style="text-align:{side};padding:3px 10px;line-height:1.4">{text(cell)}</{tag}>'
    return f"<tr>{html}</tr>"
