"""A prediction on the page: the student commits to an answer, explores, and only then learns whether it was right."""

from typing import Any

import ipywidgets as widgets

from strmech.core.errors import ModelError
from strmech.core.text import plain
from strmech.kit.drawing import markup
from strmech.kit.explorers.base import WidgetWithStill, how_to_start
from strmech.kit.problems.answers import LONGEST_ANSWER, read_number
from strmech.kit.problems.marking import Feedback, answer_text, is_near, mark
from strmech.kit.problems.problem import Problem, fingerprint
from strmech.kit.problems.widget import answer_box, fill, make_buttons
from strmech.kit.progress.logbook import Logbook

_GOOD_ESTIMATE = 0.1
"""A predicted number is an estimate, so it counts as right within this share of the answer."""

_COMMIT, _REVEAL = "Commit to this answer", "Was I right?"


class Predict(WidgetWithStill):
    """A problem of one part, posed as a prediction. A copy of the workbook keeps the answer."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.question = problem.variant(0)
        if len(self.question.parts) != 1:
            raise ModelError(f"predict: {problem.name} has {len(self.question.parts)} parts, and a prediction has one.")
        (self.part,) = self.question.parts
        self._logbook = Logbook(problem.name)
        self._attempt = self._logbook.attempt(0, fingerprint(self.question))

        self.entry = answer_box(self.part)
        fill(self.entry, self.part, self._committed)
        self.buttons = make_buttons({_COMMIT: self.commit, _REVEAL: self.reveal})
        self.reply = widgets.HTML()
        controls = widgets.HBox([self.entry, *self.buttons.values()], layout={"flex_flow": "row wrap"})
        super().__init__([widgets.HTML(self._question_html()), controls, self.reply])
        self.add_class("strmech")
        self.add_class("strmech-boxed")
        self._show()

    @property
    def _committed(self) -> str:
        return self._attempt.answers.get(self.part.name, "")

    def commit(self, answer: Any = None) -> None:
        """Settle on this answer, or on the one in the box. It cannot be changed afterwards."""
        if self._committed:
            return
        given = str(self.entry.value if answer is None else answer).strip()[: LONGEST_ANSWER + 1]
        status, message = mark(self.part, given)
        if status in ("blank", "unreadable"):
            self.reply.value = markup.feedback(status, "First give an answer." if status == "blank" else message)
            return
        fill(self.entry, self.part, given)
        self._logbook.add(self._attempt, "answer", part=self.part.name, given=given)
        self._show()

    def reveal(self) -> Feedback:
        """Say whether the committed answer is right, and why. Before an answer is committed, it says nothing."""
        if not self._committed:
            return Feedback("blank", "Commit to an answer first.")
        if not self._attempt.shows_solution:
            self._logbook.add(self._attempt, "solution", shown=True)
        self._show()
        return self._verdict()

    def _verdict(self) -> Feedback:
        feedback = mark(self.part, self._committed)
        answer = f"The answer: {answer_text(self.part)}."
        if feedback.status == "right":
            return Feedback("right", f"Your prediction was right. {answer}")
        if feedback.status == "wrong" and not isinstance(self.part.answer, str):
            estimate = read_number(self._committed, self.part.unit)
            if is_near(self.part, estimate, self.part.answer, _GOOD_ESTIMATE):
                return Feedback("right", f"That was a good estimate. {answer}")
        is_known_mistake = any(slip.message == feedback.message for slip in self.part.slips)
        reason = f" {feedback.message}" if is_known_mistake else ""
        return Feedback("wrong", f"Your prediction was not right.{reason} {answer}")

    def _show(self) -> None:
        is_committed = bool(self._committed)
        self.entry.disabled = self.buttons[_COMMIT].disabled = is_committed
        self.buttons[_REVEAL].disabled = not is_committed or self._attempt.shows_solution
        reply = ""
        if is_committed and self._attempt.shows_solution:
            reply = markup.feedback(*self._verdict(), self._explanation_html())
        elif is_committed:
            reply = markup.feedback("blank", f"Now test it on the picture below. Then come back, and press “{_REVEAL}”")
        self.reply.value = reply + (markup.warning(self._logbook.note) if self._logbook.note else "")

    def _question_html(self) -> str:
        picture = self.question.picture()._repr_html_() if self.question.picture else ""
        heading = markup.paragraph(f"Predict: {self.problem.title}", bold=True)
        return heading + markup.paragraph(self.question.statement) + picture + markup.paragraph(self.part.asked)

    def _explanation_html(self) -> str:
        steps = [step for worked in self.question.solution() for step in worked.steps]
        return "".join(markup.paragraph(step.text) + "".join(map(markup.formula, step.formulas)) for step in steps)

    def still(self) -> dict[str, str]:
        """The question with its answer folded away, for a notebook with no kernel behind it."""
        html = self._question_html()
        if self.part.options:
            html += markup.paragraph(f"Choose one: {'; '.join(self.part.options)}.")
        answer = markup.paragraph(f"The answer: {answer_text(self.part)}.") + self._explanation_html()
        html += markup.folded_section("The answer, once you have made up your mind", answer)
        return {"text/plain": repr(self), "text/html": html + how_to_start("commit to your prediction")}

    def __repr__(self) -> str:
        return "\n".join(map(plain, [f"Predict: {self.problem.title}", self.question.statement, self.part.asked]))
