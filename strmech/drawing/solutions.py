"""Worked solutions as HTML."""

from strmech.drawing import markup
from strmech.text import amount
from strmech.worked.steps import Worked


def worked_html(worked: Worked) -> str:
    parts = [markup.paragraph(worked.title, bold=True)]
    for i, step in enumerate(worked.steps, 1):
        body = markup.paragraph(f"{i}. {step.text}")
        body += step.picture()._repr_html_() if step.picture else ""
        body += markup.table(step.table[0], step.table[1:]) if step.table else ""
        body += "".join(map(markup.formula, step.formulas))
        parts.append(f'<div style="border-left:3px solid #9aa4ae;padding-left:12px;margin:12px 0">{body}</div>')
    if worked.comparison:
        rows = (
            [row.symbol, amount(row.by_hand, row.unit), amount(row.by_solver, row.unit)] for row in worked.comparison
        )
        parts.append(markup.table(["", "By this method", "By the general solver"], rows))
        parts.append(
            markup.paragraph("✓ The two agree.") if worked.agrees else markup.warning("The two answers differ.")
        )
    return "".join(parts)
