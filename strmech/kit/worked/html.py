"""Worked solutions as HTML."""

import re

from strmech.core.showing import html_of
from strmech.kit.drawing import markup
from strmech.kit.notation import amount
from strmech.kit.worked.steps import Step, Worked

_MOST_ROWS = 150
_MOST_UNFOLDED_ROWS = 12
_GREEK = {"delta": "δ", "gamma": "γ", "mu": "μ", "omega": "ω", "phi": "φ", "psi": "ψ", "theta": "θ", "zeta": "ζ"}

_LEADING_WORD = re.compile(r"^[a-z]+(?![\w ])")
"""A word that opens a symbol and stands alone or before a subscript, as omega does. A phrase has none."""


def step_html(step_number: int, step: Step) -> str:
    """One numbered step: its sentence, then its picture, its table and its formulas."""
    content = markup.paragraph(f"{step_number}. {step.text}")
    if step.picture:
        content += step.picture()._repr_html_()
    if step.table:
        header, *rows = step.table
        content += markup.table(header, rows, most=_MOST_ROWS)
    for formula in step.formulas:
        content += markup.formula(formula)
    return f'<div style="border-left:3px solid #9aa4ae;padding-left:12px;margin:12px 0">{content}</div>'


def _with_greek_letter(symbol: str) -> str:
    """An answer's name is typed in ASCII, and shown in Greek."""
    return _LEADING_WORD.sub(lambda word: _GREEK.get(word[0], word[0]), symbol)


def comparison_html(worked: Worked, *, fold: bool = True) -> str:
    """The method's answers beside the solver's. With `fold`, a long table is closed until the reader opens it."""
    if not worked.comparison:
        return ""
    rows = [
        [_with_greek_letter(row.symbol), amount(row.by_hand, row.unit), amount(row.by_solver, row.unit)]
        for row in worked.comparison
    ]
    table = markup.table(["", "By this method", "By the general solver"], rows, most=_MOST_ROWS)
    if fold and len(rows) > _MOST_UNFOLDED_ROWS:
        table = markup.folded_section(f"All {len(rows)} answers beside the general solver's", table)
    if worked.agrees:
        return table + markup.paragraph("✓ The two agree.")
    return table + markup.warning("The two answers differ.")


@html_of.register(Worked)
def worked_html(worked: Worked) -> str:
    """The whole solution as a notebook shows it: the title, every step, and the comparison with the solver."""
    title = markup.paragraph(worked.title, bold=True)
    steps = [step_html(step_number, step) for step_number, step in enumerate(worked.steps, 1)]
    return title + "".join(steps) + comparison_html(worked)
