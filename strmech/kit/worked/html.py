"""Worked solutions as HTML."""

import re

from strmech.core.showing import html_of
from strmech.kit.drawing import markup
from strmech.kit.notation import amount
from strmech.kit.worked.steps import Step, Worked

_MOST_ROWS = 150
_OPEN_ROWS = 12
_GREEK = {"delta": "δ", "gamma": "γ", "mu": "μ", "omega": "ω", "phi": "φ", "psi": "ψ", "theta": "θ", "zeta": "ζ"}


def step_html(index: int, step: Step) -> str:
    body = markup.paragraph(f"{index}. {step.text}")
    body += step.picture()._repr_html_() if step.picture else ""
    body += markup.table(step.table[0], step.table[1:], most=_MOST_ROWS) if step.table else ""
    body += "".join(map(markup.formula, step.formulas))
    return f'<div style="border-left:3px solid #9aa4ae;padding-left:12px;margin:12px 0">{body}</div>'


def _lettered(symbol: str) -> str:
    """An answer's name is typed in ASCII, and shown in Greek."""
    return re.sub(r"^[a-z]+(?![\w ])", lambda found: _GREEK.get(found[0], found[0]), symbol)


def closing_html(worked: Worked, *, fold: bool = True) -> str:
    """The method's answers beside the solver's."""
    if not worked.comparison:
        return ""
    rows = (
        [_lettered(row.symbol), amount(row.by_hand, row.unit), amount(row.by_solver, row.unit)]
        for row in worked.comparison
    )
    verdict = markup.paragraph("✓ The two agree.") if worked.agrees else markup.warning("The two answers differ.")
    table = markup.table(["", "By this method", "By the general solver"], rows, most=_MOST_ROWS)
    if fold and len(worked.comparison) > _OPEN_ROWS:
        table = markup.folded_section(f"All {len(worked.comparison)} answers beside the general solver's", table)
    return table + verdict


@html_of.register(Worked)
def worked_html(worked: Worked) -> str:
    steps = (step_html(i, step) for i, step in enumerate(worked.steps, 1))
    return "".join([markup.paragraph(worked.title, bold=True), *steps, closing_html(worked)])
