"""A problem on the page: answer boxes, feedback, hints, the solution, and new numbers."""

from typing import Any

import ipywidgets as widgets

from strmech.core.model import fields
from strmech.core.text import plain
from strmech.kit.drawing import markup
from strmech.kit.explorers.base import Saved
from strmech.kit.explorers.picture import Picture
from strmech.kit.problems.marking import Feedback, answer_text, mark
from strmech.kit.problems.problem import Part, Problem

_MARKS = {
    "right": ("✓", "#009e73"),
    "wrong": ("✗", "#d55e00"),
    "unreadable": ("?", "#9aa4ae"),
    "blank": ("…", "#9aa4ae"),
}


def _asked(part: Part, index: int) -> str:
    return f"({chr(ord('a') + index)}) {part.asked}"


class _Row(widgets.VBox):
    """One part. A hint appears when it is asked for, or after a second wrong answer."""

    def __init__(self, part: Part, index: int) -> None:
        self.part, self.wrong, self.hinted = part, set[str](), False
        self.feedback: Feedback | None = None
        if part.options:
            self.entry = widgets.Dropdown(options=["", *part.options], layout={"width": "280px"})
        else:
            self.entry = widgets.Text(continuous_update=False, placeholder="your answer", layout={"width": "160px"})
        self.entry.tooltip = plain(part.prompt)
        self.reply = widgets.HTML()
        label = widgets.HTML(markup.paragraph(_asked(part, index)), layout={"width": "420px"})
        super().__init__([widgets.HBox([label, self.entry], layout={"flex_flow": "row wrap"}), self.reply])
        self.entry.observe(lambda change: self.check(quiet=not change["new"]), "value")

    def check(self, *, quiet: bool = False) -> Feedback:
        feedback = mark(self.part, self.entry.value)
        if feedback.status == "wrong":
            self.wrong.add(self.entry.value)
        self.feedback = None if quiet else feedback
        self.show(hint=len(self.wrong) > 1)
        return feedback

    def show(self, *, hint: bool) -> None:
        self.hinted |= hint
        symbol, color = _MARKS[self.feedback.status if self.feedback else "blank"]
        lines = [markup.paragraph(f"{symbol} {self.feedback.message}")] if self.feedback else []
        if self.hinted and symbol != "✓":
            lines.append(markup.aside(f"Hint: {self.part.hint}"))
        style = f"border-left:4px solid {color};padding-left:8px;margin-left:22px"
        self.reply.value = f'<div role="status" style="{style}">{"".join(lines)}</div>' if lines else ""


class Practice(Saved):
    """Answers are checked as they are entered."""

    def __init__(self, problem: Problem, seed: int = 0) -> None:
        self.problem, self.seed = problem, seed
        self.statement, self.solution, self.answers = widgets.HTML(), widgets.HTML(), widgets.VBox()
        self.picture = Picture()
        actions = {"Check": self.check, "Hint": self.hint, "Solution": self.reveal, "New numbers": self.renew}
        self.buttons = {label: widgets.Button(description=label, layout={"width": "auto"}) for label in actions}
        for label, action in actions.items():
            self.buttons[label].on_click(lambda _, action=action: action())
        super().__init__(
            [self.statement, self.picture, self.answers, widgets.HBox([*self.buttons.values()]), self.solution]
        )
        self.add_class("strmech").add_class("strmech-boxed")
        self._pose()

    def _pose(self) -> None:
        self.question = question = self.problem.variant(self.seed)
        self._scene = question.picture() if question.picture else None
        self.rows = {part.name: _Row(part, i) for i, part in enumerate(question.parts)}
        self.statement.value, self.solution.value = self._heading(), ""
        self.picture.show(self._scene)
        self.answers.children = list(self.rows.values())

    def _heading(self) -> str:
        return markup.paragraph(self.problem.title, bold=True) + markup.paragraph(self.question.statement)

    def check(self, **answers: Any) -> dict[str, Feedback]:
        """Mark every part, after entering any answers given here by the parts' names."""
        marks = {}
        for name, given in answers.items():
            row = self.rows[fields.reference(name, self.rows, "part", self.problem.name)]
            if row.part.options and given not in row.part.options:
                marks[name] = mark(row.part, given)
            else:
                row.entry.value = str(given)
        return {name: row.check() for name, row in self.rows.items()} | marks

    def hint(self) -> None:
        """Show the hint of the first part that is not yet right and has had none."""
        waiting = (row for row in self.rows.values() if mark(row.part, row.entry.value).status != "right")
        if row := next((row for row in waiting if not row.hinted), None):
            row.show(hint=True)

    def reveal(self) -> None:
        """Show the worked solution, or hide it again."""
        shown = [] if self.solution.value else [self._answers(), *(w._repr_html_() for w in self.question.solution())]
        self.solution.value = "".join(shown)

    def renew(self) -> None:
        """Pose the problem again with other numbers."""
        before = [part.answer for part in self.question.parts], self.question.statement
        for _ in range(20):
            self.seed += 1
            question = self.problem.variant(self.seed)
            if ([part.answer for part in question.parts], question.statement) != before:
                break
        self._pose()

    def _answers(self) -> str:
        answers = (f"({chr(ord('a') + i)}) {answer_text(part)}" for i, part in enumerate(self.question.parts))
        return markup.paragraph("Answers: " + "; ".join(answers) + ".")

    def still(self) -> dict[str, str]:
        html = self._heading() + (self._scene._repr_html_() if self._scene else "")
        html += "".join(markup.paragraph(_asked(part, i)) for i, part in enumerate(self.question.parts))
        html += markup.folded_section("Answers", self._answers())
        html += markup.aside("Run this cell to have your answers checked, with hints and new numbers.")
        return {"text/plain": repr(self), "text/html": html}

    def __repr__(self) -> str:
        parts = (_asked(part, i) for i, part in enumerate(self.question.parts))
        return "\n".join(map(plain, [self.problem.title, self.question.statement, *parts]))
