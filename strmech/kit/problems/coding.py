"""Coding tasks: the student completes a short function, or builds a structure from a drawing, and a check tries it.

An author writes the right answer and the usual bugs as ordinary code:

    @function_task("The area of a load", "Complete resultant(q, length).", cases=[(4, 3), (2.5, 6)])
    def resultant(q, length):
        return q * length

    @resultant.bug("Only a triangle's area has the factor ½.")
    def _(q, length):
        return q * length / 2
"""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from strmech.core.structure import Structure
from strmech.core.text import plain
from strmech.kit.drawing import markup
from strmech.kit.problems.comparing_structures import judge_structure
from strmech.kit.problems.trials import FunctionTrial, Verdict, is_left_blank, judge_function
from strmech.kit.progress.logbook import Logbook

Code = Callable[..., Any]

_ONLY_VARIANT = "code"
"""A coding task has no new numbers, so all work on it is recorded under this fingerprint."""


@dataclass(frozen=True, repr=False)
class TaskReport:
    """The verdict on a coding task. `status` is "right", "wrong" or "unfinished"."""

    status: str
    message: str
    note: str = ""

    def __repr__(self) -> str:
        return plain(f"{markup.SYMBOL_AND_COLOR[self.status][0]} {self.message} {self.note}".strip())

    def _repr_html_(self) -> str:
        return markup.feedback(self.status, self.message) + (markup.warning(self.note) if self.note else "")


@dataclass(frozen=True, eq=False, repr=False)
class CodingTask:
    """A task, which shows its statement and checks the student's work.

    `right` is the author's own answer. With `cases` it is a function, and they are its arguments. Without, it builds
    the structure that is drawn.
    """

    name: str
    title: str
    statement: str
    right: Code
    cases: Sequence[tuple[Any, ...]] | None = None
    bugs: dict[str, Code] = field(default_factory=dict)

    def bug(self, message: str) -> Callable[[Code], Code]:
        """A decorator for a wrong version of the answer, with what to tell a student whose work behaves like it."""

        def register(wrong: Code) -> Code:
            self.bugs[message] = wrong
            return wrong

        return register

    def check(self, work: Any) -> TaskReport:
        """Try the student's function or structure. Whatever it is or does, this reports and never raises."""
        verdict = self._judge_structure(work) if self.cases is None else self._judge_function(work, self.cases)
        return TaskReport(*verdict, self._record(verdict))

    def _judge_structure(self, work: Any) -> Verdict:
        with_bugs = {message: build() for message, build in self.bugs.items()}
        return judge_structure(work, self.right(), with_bugs)

    def _judge_function(self, work: Any, cases: Sequence[tuple[Any, ...]]) -> Verdict:
        if is_left_blank(work):
            return Verdict("unfinished", "It is not written yet.")
        if not callable(work):
            return Verdict("wrong", "Give the function itself: its name, with no brackets after it.")
        verdict = judge_function(work, [self._trial(arguments) for arguments in cases])
        if verdict.status == "right":
            return Verdict("right", f"It is right in all {len(cases)} cases that were tried.")
        return verdict

    def _trial(self, arguments: tuple[Any, ...]) -> FunctionTrial:
        names = inspect.signature(self.right).parameters
        place = ", ".join(f"{name} = {value!r}" for name, value in zip(names, arguments))
        with_bugs = {message: np.asarray(wrong(*arguments), float) for message, wrong in self.bugs.items()}
        return FunctionTrial(place, arguments, np.asarray(self.right(*arguments), float), with_bugs)

    def _record(self, verdict: Verdict) -> str:
        """Run All checks the same code again and again, so only news goes into the record."""
        logbook = Logbook(self.name)
        attempt = logbook.attempt(0, _ONLY_VARIANT)
        if verdict.status == "right" and not attempt.is_solved:
            logbook.add(attempt, "solved")
        elif verdict.status == "wrong" and not attempt.is_touched:
            logbook.add(attempt, "answer", part="code", given="tried")
        return logbook.note

    def __repr__(self) -> str:
        return plain(f"Coding task: {self.title}\n{self.statement}")

    def _repr_html_(self) -> str:
        html = markup.paragraph(f"Coding task: {self.title}", bold=True) + markup.paragraph(self.statement)
        return html + (self.right().picture()._repr_html_() if self.cases is None else "")


def function_task(title: str, statement: str, *, cases: Sequence[tuple[Any, ...]]) -> Callable[[Code], CodingTask]:
    """A decorator that makes a task of the right function, named after it. Each case is a tuple of its arguments."""
    return lambda right: CodingTask(right.__name__.replace("_", "-"), title, statement, right, cases)


def structure_task(title: str, statement: str) -> Callable[[Callable[[], Structure]], CodingTask]:
    """A decorator that makes a task of a function that builds a structure. The student gets its drawing."""
    return lambda build: CodingTask(build.__name__.replace("_", "-"), title, statement, build)
