"""A problem on the page: answer boxes, feedback, hints, the solution, and new numbers."""

from numbers import Integral
from typing import Any

import ipywidgets as widgets

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import plain
from strmech.kit.drawing import markup
from strmech.kit.explorers.base import WidgetWithStill
from strmech.kit.explorers.picture import Picture
from strmech.kit.problems.marking import Feedback, answer_text, mark
from strmech.kit.problems.problem import Part, Problem, Question

_SYMBOL_AND_COLOR = {
    "right": ("✓", "#009e73"),
    "wrong": ("✗", "#d55e00"),
    "unreadable": ("?", "#9aa4ae"),
    "blank": ("…", "#9aa4ae"),
}
"""By the status of the feedback."""

_WRONG_ANSWERS_BEFORE_A_HINT = 2

_MOST_SEEDS_TRIED = 20
"""A problem with few variants can give the same one for several seeds in a row."""


def _part_label(index: int) -> str:
    """The label (a) for the first part, (b) for the second, and so on."""
    letter = chr(ord("a") + index)
    return f"({letter})"


def _labelled_prompts(question: Question) -> list[str]:
    return [f"{_part_label(index)} {part.asked}" for index, part in enumerate(question.parts)]


def _is_same_variant(first: Question, second: Question) -> bool:
    first_answers = [part.answer for part in first.parts]
    second_answers = [part.answer for part in second.parts]
    return first_answers == second_answers and first.statement == second.statement


class _PartRow(widgets.VBox):
    """One part, with its answer box and its feedback. A hint appears on request, or after a second wrong answer."""

    def __init__(self, part: Part, prompt: str) -> None:
        self.part = part
        self.wrong_answers: set[str] = set()
        self.has_hint = False
        self.feedback: Feedback | None = None

        if part.options:
            self.entry = widgets.Dropdown(options=["", *part.options], layout={"width": "280px"})
        else:
            self.entry = widgets.Text(continuous_update=False, placeholder="your answer", layout={"width": "160px"})
        self.entry.tooltip = plain(part.prompt)
        self.reply = widgets.HTML()
        label = widgets.HTML(markup.paragraph(prompt), layout={"width": "420px"})
        question_line = widgets.HBox([label, self.entry], layout={"flex_flow": "row wrap"})
        super().__init__([question_line, self.reply])

        # Emptying the box clears the feedback.
        self.entry.observe(lambda change: self.check(quiet=not change["new"]), "value")

    def check(self, *, quiet: bool = False) -> Feedback:
        """Mark what is in the box, and show the feedback unless `quiet`."""
        feedback = mark(self.part, self.entry.value)
        if feedback.status == "wrong":
            self.wrong_answers.add(self.entry.value)
        if len(self.wrong_answers) >= _WRONG_ANSWERS_BEFORE_A_HINT:
            self.has_hint = True
        self.feedback = None if quiet else feedback
        self._show_reply()
        return feedback

    def give_hint(self) -> None:
        """Show the hint from here on, whenever the answer is not right."""
        self.has_hint = True
        self._show_reply()

    def _show_reply(self) -> None:
        status = self.feedback.status if self.feedback else "blank"
        symbol, color = _SYMBOL_AND_COLOR[status]
        reply = ""
        if self.feedback:
            reply += markup.paragraph(f"{symbol} {self.feedback.message}")
        if self.has_hint and status != "right":
            reply += markup.aside(f"Hint: {self.part.hint}")
        style = f"border-left:4px solid {color};padding-left:8px;margin-left:22px"
        self.reply.value = f'<div role="status" style="{style}">{reply}</div>' if reply else ""


class Practice(WidgetWithStill):
    """A problem to practise on. Answers are checked as they are entered."""

    def __init__(self, problem: Problem, seed: int | str = 0) -> None:
        # The seed is used as text, so 1.0 or True would give other numbers than 1 does.
        if isinstance(seed, bool) or not isinstance(seed, Integral | str):
            raise ModelError(f"practice: seed is a whole number, such as seed=3, not {fields.quote(seed)}.")
        self.problem = problem
        self.seed: int | str = seed
        self.statement = widgets.HTML()
        self.picture = Picture()
        self.answers = widgets.VBox()
        self.solution = widgets.HTML()

        actions = {"Check": self.check, "Hint": self.hint, "Solution": self.reveal, "New numbers": self.renew}
        self.buttons = {}
        for label, action in actions.items():
            button = widgets.Button(description=label, layout={"width": "auto"})
            button.on_click(lambda _, action=action: action())
            self.buttons[label] = button
        button_row = widgets.HBox(list(self.buttons.values()))

        super().__init__([self.statement, self.picture, self.answers, button_row, self.solution])
        self.add_class("strmech")
        self.add_class("strmech-boxed")
        self._pose(problem.variant(seed))

    def _pose(self, question: Question) -> None:
        """Show this variant, with empty boxes and no solution."""
        self.question = question
        self._scene = question.picture() if question.picture else None
        self.rows = {}
        for part, prompt in zip(question.parts, _labelled_prompts(question)):
            self.rows[part.name] = _PartRow(part, prompt)

        self.statement.value = self._statement_html()
        self.solution.value = ""
        self.picture.show(self._scene)
        self.answers.children = list(self.rows.values())

    def _statement_html(self) -> str:
        return markup.paragraph(self.problem.title, bold=True) + markup.paragraph(self.question.statement)

    def check(self, **answers: Any) -> dict[str, Feedback]:
        """Mark every part, after entering any answers given here by the parts' names."""
        not_entered = {}
        for name, given in answers.items():
            row = self.rows[fields.reference(name, self.rows, "part", self.problem.name)]
            if row.part.options and given not in row.part.options:
                # A drop-down list can hold only its own options, so this answer is marked without being entered.
                not_entered[name] = mark(row.part, given)
            else:
                row.entry.value = str(given)
        feedback = {name: row.check() for name, row in self.rows.items()}
        return feedback | not_entered

    def hint(self) -> None:
        """Show the hint of the first part that is not yet right and has had none."""
        for row in self.rows.values():
            is_right = mark(row.part, row.entry.value).status == "right"
            if not is_right and not row.has_hint:
                row.give_hint()
                return

    def reveal(self) -> None:
        """Show the worked solution, or hide it again."""
        if self.solution.value:
            self.solution.value = ""
        else:
            solutions = [worked._repr_html_() for worked in self.question.solution()]
            self.solution.value = self._answers_html() + "".join(solutions)

    def renew(self) -> None:
        """Pose the problem again with other numbers."""
        for _ in range(_MOST_SEEDS_TRIED):
            self.seed = f"{self.seed}+" if isinstance(self.seed, str) else self.seed + 1
            question = self.problem.variant(self.seed)
            if not _is_same_variant(question, self.question):
                break
        self._pose(question)

    def _answers_html(self) -> str:
        answers = [f"{_part_label(index)} {answer_text(part)}" for index, part in enumerate(self.question.parts)]
        return markup.paragraph("Answers: " + "; ".join(answers) + ".")

    def still(self) -> dict[str, str]:
        """The question with its answers folded away, for a notebook with no kernel behind it."""
        html = self._statement_html()
        if self._scene:
            html += self._scene._repr_html_()
        for prompt in _labelled_prompts(self.question):
            html += markup.paragraph(prompt)
        html += markup.folded_section("Answers", self._answers_html())
        html += markup.aside("Run this cell to have your answers checked, with hints and new numbers.")
        return {"text/plain": repr(self), "text/html": html}

    def __repr__(self) -> str:
        lines = [self.problem.title, self.question.statement, *_labelled_prompts(self.question)]
        return "\n".join(plain(line) for line in lines)
