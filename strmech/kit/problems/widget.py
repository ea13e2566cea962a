"""A problem on the page: answer boxes, feedback, hints, the solution, and new numbers.

Everything that the student does goes into the progress record, and the page is drawn from what the record holds. So a
problem reopens as it was left.
"""

from collections.abc import Callable, Mapping
from numbers import Integral
from string import ascii_lowercase
from typing import Any

import ipywidgets as widgets

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import plain
from strmech.kit.drawing import markup
from strmech.kit.explorers.base import WidgetWithStill, how_to_start
from strmech.kit.explorers.picture import Picture
from strmech.kit.problems.answers import LONGEST_ANSWER, read_option
from strmech.kit.problems.marking import Feedback, Judgement, answer_text, judge_parts, mark
from strmech.kit.problems.problem import Part, Problem, Question, fingerprint
from strmech.kit.progress.logbook import Logbook

_WRONG_ANSWERS_BEFORE_A_HINT = 2

_MOST_SEEDS_TRIED = 60
"""Beyond the seeds that are used up. A problem with few variants gives the same one for many seeds."""

_FREE_BODY = "Free-body diagram"

_NO_NEW_NUMBERS = "You have had every set of numbers that this problem offers, so here is one of them again."


def _part_label(index: int) -> str:
    """The label (a) for the first part, (b) for the second, and so on. After (z) come (aa) and (bb)."""
    rounds, position = divmod(index, len(ascii_lowercase))
    return f"({ascii_lowercase[position] * (rounds + 1)})"


def _labelled_prompts(question: Question) -> list[str]:
    return [f"{_part_label(index)} {part.asked}" for index, part in enumerate(question.parts)]


def _first_wrong_step(judgements: Mapping[str, Judgement]) -> str:
    """A sentence that points to the first wrong part, if there is one."""
    for index, judgement in enumerate(judgements.values()):
        if judgement.feedback.status == "wrong":
            return f"The first wrong step is {_part_label(index)}. Correct it first, since later steps may rest on it."
    return ""


def answer_box(part: Part) -> widgets.Dropdown | widgets.Text:
    """An empty drop-down list for a choice, or an empty text box for a number."""
    if part.options:
        box = widgets.Dropdown(options=["", *part.options], layout={"width": "280px"})
    else:
        box = widgets.Text(continuous_update=False, placeholder="your answer", layout={"width": "160px"})
    box.tooltip = plain(part.prompt)
    return box


def fill(box: widgets.Dropdown | widgets.Text, part: Part, text: str) -> bool:
    """Put the text in the part's box, and say whether that was possible. A drop-down list holds only its options."""
    shown = read_option(text, part.options) if part.options and text else text
    if shown is not None:
        box.value = shown
    return shown is not None


def make_buttons(actions: Mapping[str, Callable[[], Any]]) -> dict[str, widgets.Button]:
    """A button for each action, by its label."""
    buttons = {}
    for label, action in actions.items():
        buttons[label] = widgets.Button(description=label, layout={"width": "auto"})
        buttons[label].on_click(lambda _, action=action: action())
    return buttons


class _PartRow(widgets.VBox):
    """One part, with its answer box and its feedback."""

    def __init__(self, part: Part, prompt: str, given: str) -> None:
        self.part = part
        self.entry = answer_box(part)
        fill(self.entry, part, given)
        self.reply = widgets.HTML()
        label = widgets.HTML(markup.paragraph(prompt), layout={"width": "420px"})
        question_line = widgets.HBox([label, self.entry], layout={"flex_flow": "row wrap"})
        super().__init__([question_line, self.reply])
        self.shows_free_body = False

    def show(self, judgement: Judgement, *, with_hint: bool, even_if_blank: bool) -> None:
        status, message = judgement.feedback
        if status == "blank" and not even_if_blank:
            message = ""
        hint = markup.aside(f"Hint: {self.part.hint}") if with_hint and status != "right" else ""
        if self.shows_free_body and self.part.free_body and status != "right":
            hint += self.part.free_body()._repr_html_()
        self.reply.value = markup.feedback("follows" if judgement.kind == "follows" else status, message, hint)


class Practice(WidgetWithStill):
    """A problem to practise on. Answers are checked as they are entered, and a copy of the workbook keeps them.

    With no `seed` it has the numbers that the student last had. In a review it has a `heading` in place of its title,
    which might give the method away, and numbers of its own.
    """

    has_variants = True
    """False for a student's own structure, which has no new numbers and shows no answers in a saved notebook."""

    def __init__(self, problem: Problem, seed: int | str | None = None, *, review_heading: str | None = None) -> None:
        # The seed is used as text, so 1.0 or True would give other numbers than 1 does.
        if isinstance(seed, bool) or not isinstance(seed, Integral | str | None):
            raise ModelError(f"practice: seed is a whole number, such as seed=3, not {fields.quote(seed)}.")
        self.problem = problem
        self._heading = review_heading or problem.title
        self._logbook = Logbook(problem.name, in_review=review_heading is not None)
        self._variants_had: set[str] = set()

        self.statement = widgets.HTML()
        self.picture = Picture()
        self.answers = widgets.VBox()
        self.solution = widgets.HTML()
        self.note = widgets.HTML()
        actions: dict[str, Callable[[], Any]] = {"Check": self.check, "Hint": self.hint}
        actions |= {_FREE_BODY: self.show_free_body, "Solution": self.reveal}
        if self.has_variants:
            actions["New numbers"] = self.renew
        self.buttons = make_buttons(actions)
        self._button_row = widgets.HBox()
        super().__init__([self.statement, self.picture, self.answers, self._button_row, self.note, self.solution])
        self.add_class("strmech")
        self.add_class("strmech-boxed")

        last = self._logbook.last_posed()
        if seed is not None:
            self._pose(seed if isinstance(seed, str) else int(seed))
        elif review_heading is not None and (last is None or last.is_solved or last.has_seen_solution):
            self._pose(self._unused_seed(after=0) or 1)
        else:
            self._pose(last.seed if last else 0)

    def _pose(self, seed: int | str) -> None:
        """Show the variant of this seed, with whatever work on it is in the record."""
        self.seed = seed
        self.question = question = self.problem.variant(seed)
        self._attempt = self._logbook.attempt(seed, fingerprint(question))
        self._variants_had.add(self._attempt.variant)
        self._scene = question.picture() if question.picture else None

        self.rows = {}
        for part, prompt in zip(question.parts, _labelled_prompts(question)):
            row = _PartRow(part, prompt, self._attempt.answers.get(part.name, ""))
            row.entry.observe(lambda _, name=part.name: self._answer_entered(name), "value")
            self.rows[part.name] = row
        self.statement.value = self._statement_html()
        self.picture.show(self._scene)
        self.answers.children = list(self.rows.values())
        has_free_bodies = any(part.free_body for part in question.parts)
        labels = [label for label in self.buttons if label != _FREE_BODY or has_free_bodies]
        self._button_row.children = [self.buttons[label] for label in labels]
        self._show_feedback()
        self._show_solution()

    def _statement_html(self) -> str:
        return markup.paragraph(self._heading, bold=True) + markup.paragraph(self.question.statement)

    def _judgements(self) -> dict[str, Judgement]:
        return judge_parts(self.question.parts, {name: row.entry.value for name, row in self.rows.items()})

    def _answer_entered(self, name: str) -> None:
        """Record the answer, with a hint after a second wrong one. It may also change the feedback on later parts."""
        judgements = self._judgements()
        kind, (status, message) = judgements[name]
        # One character more than can be read keeps an overlong answer overlong.
        given = self.rows[name].entry.value[: LONGEST_ANSWER + 1]
        is_own_mistake = status == "wrong" and kind != "follows"
        mistake = {"mistake": kind, "message": message} if is_own_mistake else {}
        self._logbook.add(self._attempt, "answer", part=name, given=given, **mistake)

        wrong_count = len(self._attempt.wrong.get(name, ()))
        if wrong_count >= _WRONG_ANSWERS_BEFORE_A_HINT and name not in self._attempt.hinted:
            self._logbook.add(self._attempt, "hint", part=name)
        if not self._attempt.is_solved and all(judgement.kind == "right" for judgement in judgements.values()):
            self._logbook.add(self._attempt, "solved")
        self._show_feedback()

    def _show_feedback(self, *, even_if_blank: bool = False, remark: str = "") -> None:
        judgements = self._judgements()
        for name, row in self.rows.items():
            row.show(judgements[name], with_hint=name in self._attempt.hinted, even_if_blank=even_if_blank)
        if self._attempt.is_solved and not remark:
            remark = f"{self._attempt.outcome.capitalize()}."
            remark += " New numbers gives you the problem again." if self.has_variants else ""
        elif not self.has_variants:
            remark = _first_wrong_step(judgements)
        trouble = markup.warning(self._logbook.note) if self._logbook.note else ""
        self.note.value = (markup.aside(remark) if remark else "") + trouble

    def check(self, **answers: Any) -> dict[str, Feedback]:
        """Mark every part, after entering any answers given here by the parts' names."""
        not_entered = {}
        for name, given in answers.items():
            row = self.rows[fields.reference(name, self.rows, "part", self.problem.name)]
            if not fill(row.entry, row.part, str(given)):
                not_entered[name] = mark(row.part, given)
        self._show_feedback(even_if_blank=True)
        return {name: judgement.feedback for name, judgement in self._judgements().items()} | not_entered

    def _parts_to_help(self) -> list[str]:
        """The parts that are not yet right. In homework, where parts may be skipped, the wrong ones come first."""
        judgements = self._judgements()
        names = [name for name, judgement in judgements.items() if judgement.kind != "right"]
        if self.has_variants:
            return names
        return sorted(names, key=lambda name: judgements[name].feedback.status != "wrong")

    def hint(self) -> None:
        """Show the hint of the first part that is not yet right and has had none."""
        for name in self._parts_to_help():
            if name not in self._attempt.hinted:
                self._logbook.add(self._attempt, "hint", part=name)
                break
        self._show_feedback()

    def show_free_body(self) -> None:
        """Show the hint and the free-body diagram of the first part that is not yet right and does not show one."""
        for name in self._parts_to_help():
            row = self.rows[name]
            if row.part.free_body and not row.shows_free_body:
                row.shows_free_body = True
                if name not in self._attempt.hinted:
                    self._logbook.add(self._attempt, "hint", part=name)
                break
        self._show_feedback()

    def reveal(self) -> None:
        """Show the worked solution, or hide it again."""
        self._logbook.add(self._attempt, "solution", shown=not self._attempt.shows_solution)
        self._show_feedback()
        self._show_solution()

    def _show_solution(self) -> None:
        if self._attempt.shows_solution:
            solutions = [worked._repr_html_() for worked in self.question.solution()]
            self.solution.value = self._answers_html() + "".join(solutions)
        else:
            self.solution.value = ""

    def renew(self) -> None:
        """Pose the problem again, with numbers that the student has not had."""
        seed = self._unused_seed(after=self.seed)
        self._pose(self._other_seed() if seed is None else seed)
        self._logbook.add(self._attempt, "posed")
        if seed is None:
            self._clear_work()
        self._show_feedback(remark=_NO_NEW_NUMBERS if seed is None else "")

    def _unused_seed(self, after: int | str) -> int | str | None:
        """The next seed whose numbers the student has not had; None if there seems to be none."""
        attempts = self._logbook.history().attempts
        variants_had = self._variants_had | attempts.keys()
        seeds_had = {attempt.seed for attempt in attempts.values()}
        seed = after
        for _ in range(_MOST_SEEDS_TRIED + len(seeds_had)):
            seed = _next_seed(seed)
            if seed not in seeds_had and fingerprint(self.problem.variant(seed)) not in variants_had:
                return seed
        return None

    def _other_seed(self) -> int | str:
        """A seed whose numbers at least differ from those on the page, if there is one."""
        seed = self.seed
        for _ in range(_MOST_SEEDS_TRIED):
            seed = _next_seed(seed)
            if fingerprint(self.problem.variant(seed)) != self._attempt.variant:
                break
        return seed

    def _clear_work(self) -> None:
        for row in self.rows.values():
            row.entry.value = ""
        if self._attempt.shows_solution:
            self.reveal()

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
        if self.has_variants:
            html += markup.folded_section("Answers", self._answers_html())
            html += how_to_start("have your answers checked, with hints and new numbers")
        else:
            html += how_to_start("have your answers checked")
        return {"text/plain": repr(self), "text/html": html}

    def __repr__(self) -> str:
        lines = [self._heading, self.question.statement, *_labelled_prompts(self.question)]
        return "\n".join(plain(line) for line in lines)


def _next_seed(seed: int | str) -> int | str:
    return f"{seed}+" if isinstance(seed, str) else seed + 1
