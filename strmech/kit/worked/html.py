"""Worked solutions as HTML."""

import re

from strmech.core.showing import html_of
from strmech.kit.drawing import markup
from strmech.kit.notation import amount
from strmech.kit.worked.steps import AGREES, DIFFERS, Comparison, Sentence, Step, Worked

_MOST_ROWS = 150
_MOST_ANSWERS_LISTED = 8
_MOST_UNFOLDED_STEPS = 4
_GREEK = {"delta": "δ", "gamma": "γ", "mu": "μ", "omega": "ω", "phi": "φ", "psi": "ψ", "theta": "θ", "zeta": "ζ"}

_LEADING_WORD = re.compile(r"^[a-z]+(?![\w ])")
"""A word that opens a symbol and stands alone or before a subscript, as omega does. A phrase has none."""


def step_html(step_number: int, step: Step, *, with_stage: bool = True) -> str:
    """One numbered step: the title of any stage that it opens, its sentence, picture, table and formulas."""
    content = markup.paragraph(f"{step_number}. {step.text}")
    if step.picture:
        content += step.picture()._repr_html_()
    if step.table:
        header, *rows = step.table
        content += markup.table(header, rows, most=_MOST_ROWS)
    for formula in step.formulas:
        content += markup.paragraph(formula) if isinstance(formula, Sentence) else markup.formula(formula)
    heading = markup.paragraph(step.stage, bold=True) if with_stage and step.stage else ""
    return heading + f'<div style="border-left:3px solid #9aa4ae;padding-left:12px;margin:12px 0">{content}</div>'


def _with_greek_letter(symbol: str) -> str:
    """An answer's name is typed in ASCII, and shown in Greek."""
    return _LEADING_WORD.sub(lambda word: _GREEK.get(word[0], word[0]), symbol)


def comparison_html(worked: Worked) -> str:
    """The answers, if they are few, and one line for the solver's check. A table shows both if they differ."""
    if not worked.comparison:
        return ""
    if not worked.agrees:
        rows = [
            [_with_greek_letter(row.symbol), amount(row.by_hand, row.unit), amount(row.by_solver, row.unit)]
            for row in worked.comparison
        ]
        table = markup.table(["", "By this method", "By the general solver"], rows, most=_MOST_ROWS)
        return table + markup.warning(DIFFERS)
    answers = ""
    if len(worked.comparison) <= _MOST_ANSWERS_LISTED:
        answers = markup.formula(",   ".join(map(_answer_text, worked.comparison)))
    return answers + markup.paragraph(f"✓ {AGREES}")


def _answer_text(row: Comparison) -> str:
    """A zero has no unit."""
    return f"{_with_greek_letter(row.symbol)} = {amount(row.by_hand, row.unit if row.by_hand else '')}"


def _stages(worked: Worked) -> list[tuple[str, str]]:
    """The title and the HTML of each stage. Any steps before the first title make a stage with none."""
    stages = [("", "")]
    for step_number, step in enumerate(worked.steps, 1):
        if step.stage:
            stages.append((step.stage, ""))
        title, html = stages[-1]
        stages[-1] = (title, html + step_html(step_number, step, with_stage=False))
    return [(title, html) for title, html in stages if html]


@html_of.register(Worked)
def worked_html(worked: Worked) -> str:
    """The whole solution as a notebook shows it. A long one is an outline of folded stages, with the last one open."""
    html = markup.paragraph(worked.title, bold=True)
    stages = _stages(worked)
    is_short = len(worked.steps) <= _MOST_UNFOLDED_STEPS
    if not is_short and sum(bool(title) for title, _ in stages) > 1:
        html += markup.aside("Click a stage to open it.")
    for index, (title, steps) in enumerate(stages, 1):
        is_open = is_short or index == len(stages)
        html += markup.folded_section(title, steps, is_open=is_open, bold=True) if title else steps
    return html + comparison_html(worked)
