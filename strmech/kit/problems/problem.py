"""The problem type: a seeded generator of a question, its parts, their answers, and what known mistakes give."""

from __future__ import annotations

import hashlib
import random
import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.kit.worked.steps import Step, Worked

if TYPE_CHECKING:
    from strmech.core.structure import Structure
    from strmech.kit.drawing.scene import Scene

T = TypeVar("T")


class Slip(NamedTuple):
    """The answer that one particular mistake gives, and what to tell the student who made it."""

    answer: float | str
    message: str


class Reworded(str):
    """An option of a choice that had another wording in an earlier release. The `former` wording is accepted too.

    Students have that wording in their handed-out sheets and in their progress records.
    """

    former: str

    def __new__(cls, text: str, former: str = "") -> Reworded:
        option = super().__new__(cls, text)
        option.former = former
        return option


def first_wording(option: str) -> str:
    """The text that an option had when it was first released."""
    return option.former if isinstance(option, Reworded) else option


class Asked(NamedTuple):
    """The quantity of a structure that a part asks for, by an address such as "A:fy", "BC:M@2" or "B:uy"."""

    structure: Structure
    address: str


@dataclass(frozen=True)
class Part:
    """One thing to find: a number, a whole number if `answer` is an int, or one of `options`.

    A number is right within 1 %. `sign` says what the sign means, for a student who has only that wrong.
    In an assignment it is worth `points`. `follows` computes it from other parts' answers, by their names, so that a
    student who carries an earlier mistake forward can be told so.

    With a `quantity`, a wrong number that none of the `slips` gives is diagnosed from the structure. The answer may
    differ from that quantity in sign or by a power of ten, as a deflection in mm downward does. `free_body` draws the
    free-body diagram for this part, which the student may ask for.
    """

    name: str
    prompt: str
    answer: float | str
    unit: str = ""
    hint: str = ""
    slips: Sequence[Slip] = ()
    options: Sequence[str] = ()
    sign: str = ""
    points: float = 1
    follows: Callable[[Mapping[str, Any]], float] | None = None
    quantity: Asked | None = field(default=None, repr=False)
    free_body: Callable[[], Scene] | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        place = f"Part {self.name}"
        if self.quantity is not None:
            arguments.instance(self.quantity, Asked, place, 'a quantity such as Asked(beam, "A:fy")')
        if self.free_body is not None and not callable(self.free_body):
            raise ModelError(f"{place}: free_body is None or a function that returns a picture.")
        fields.positive(self.points, place, "points", or_zero=True)
        if isinstance(self.slips, Slip) or not all(isinstance(slip, Slip) for slip in self.slips):
            raise ModelError(f'{place}: slips is a list, such as [Slip(20.0, "The lever arm is L/2.")].')
        if isinstance(self.options, str):
            raise ModelError(f'{place}: options is a list, such as ["stable", "unstable"], and not one text.')
        if self.answer is None:
            return  # a copy with its answer withheld
        if isinstance(self.answer, str) or len(self.options):
            self._check_choice(place)
        else:
            self._check_number(place)

    def _check_choice(self, place: str) -> None:
        if not isinstance(self.answer, str) or self.answer not in self.options:
            raise ModelError(
                f"{place}: the answer {fields.quote(self.answer)} must be text, and one of the options, which are "
                f"{fields.quote(list(self.options))}. For a number, give it without quotes and leave out the options."
            )
        for slip in self.slips:
            if slip.answer not in self.options:
                warnings.warn(
                    f"{place}: no student can choose {fields.quote(slip.answer)}, so its message would never be shown. "
                    "Give the Slip one of the options.",
                    stacklevel=4,
                )
        if self.sign or self.follows is not None:
            warnings.warn(
                f"{place}: sign and follows apply to a number, not to a choice. Leave them out.", stacklevel=4
            )

    def _check_number(self, place: str) -> None:
        if isinstance(self.answer, bool):
            raise ModelError(f'{place}: {self.answer} would be marked as a count. Use options=["yes", "no"].')
        for slip in self.slips:
            if isinstance(slip.answer, str):
                warnings.warn(
                    f"{place}: the answer is a number, so the Slip {fields.quote(slip.answer)} would never be shown. "
                    "Give it a number, without quotes.",
                    stacklevel=4,
                )
        if self.follows is not None and not callable(self.follows):
            raise ModelError(f'{place}: follows is a function of other answers, such as lambda own: 2 * own["R"].')

    @property
    def asked(self) -> str:
        """The prompt, with the unit that the answer is wanted in."""
        if self.unit:
            return f"{self.prompt}, in {self.unit}"
        return self.prompt


@dataclass(frozen=True)
class Question:
    """One variant of a problem. The picture and the solution are functions, called only if they are wanted.

    `given` holds the data of an assignment as plain values, for the student's own calculations.
    """

    statement: str
    picture: Callable[[], Scene] | None
    parts: Sequence[Part]
    solution: Callable[[], Sequence[Worked]]
    given: Mapping[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        # Both are called long after this, in a button's callback, where an error would not be seen.
        if self.picture is not None and not callable(self.picture):
            raise ModelError("Question: picture is None or a function, such as beam.picture with no brackets.")
        if self.solution is not None and not callable(self.solution):
            raise ModelError("Question: solution is a function, such as lambda: [sm.worked.reactions(beam)].")
        if not isinstance(self.parts, Sequence):
            raise ModelError('Question: parts is a list, such as [Part("R", "Reaction", 12.0, "kN")].')
        names = [arguments.instance(part, Part, "Question", "a Part for each of its parts").name for part in self.parts]
        for name in names:
            if names.count(name) > 1:
                raise ModelError(f"Question: two parts are named {name}, so one would hide the other. Rename one.")


class Dice:
    """Random choices that are the same on every machine and Python version, for the same seed."""

    def __init__(self, seed: str) -> None:
        self._random = random.Random(seed)

    def pick(self, options: Sequence[T]) -> T:
        """One of the options, each as likely as any other."""
        # Only random() itself is promised to repeat across versions of Python.
        return options[int(self._random.random() * len(options))]

    def whole(self, low: int, high: int, step: int = 1) -> int:
        """A whole number from `low` to `high`, both included."""
        return self.pick(range(low, high + 1, step))


@dataclass(frozen=True)
class Problem:
    """A question that can be set with many sets of numbers. Its `name` seeds them, so another name gives others."""

    name: str
    title: str
    generate: Callable[[Dice], Question]

    def variant(self, seed: int | str = 0) -> Question:
        """The first numbers from this seed with which no known mistake could pass for the answer or its negative.

        If 30 draws give no such numbers, the last draw is used.
        """
        dice = Dice(f"{self.name}/{seed}")
        for _ in range(30):
            question = self.generate(dice)
            if not any(map(hides_a_slip, question.parts)):
                break
        return question


def hides_a_slip(part: Part) -> bool:
    """Whether a known mistake gives a number within 3 % of the answer or its negative, too near to tell apart."""
    if not isinstance(part.answer, float):
        return False
    sizes = (abs(slip.answer) for slip in part.slips if not isinstance(slip.answer, str))
    # Round data can give exactly 3 %, and rounding error must not decide which variant is drawn.
    return any(abs(size - abs(part.answer)) <= 0.0300001 * abs(part.answer) for size in sizes)


def fingerprint(question: Question) -> str:
    """A short code for one set of numbers. Rewording a question keeps its code, so the work on it is still found."""
    answers = []
    for part in question.parts:
        if isinstance(part.answer, str):
            answers.append(first_wording(part.options[part.options.index(part.answer)]))
        else:
            answers.append(f"{part.answer + 0.0:.6g}")
    text = repr([*(part.name for part in question.parts), *answers, *re.findall(r"\d+(?:\.\d+)?", question.statement)])
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def problem(title: str) -> Callable[[Callable[[Dice], Question]], Problem]:
    """A decorator that makes a problem of a generator, named after the function."""

    def make_problem(generate: Callable[[Dice], Question]) -> Problem:
        name = generate.__name__.replace("_", "-")
        return Problem(name, title, generate)

    return make_problem


def explained(*steps: Step | str | Sequence[str], title: str = "Solution") -> Worked:
    """A short solution. A step is a `Step`, a sentence, or a sentence followed by its formulas."""
    solution_steps = []
    for step in steps:
        if isinstance(step, Step):
            solution_steps.append(step)
        elif isinstance(step, str):
            solution_steps.append(Step(step))
        else:
            sentence, *formulas = step
            solution_steps.append(Step(sentence, tuple(formulas)))
    return Worked(title, tuple(solution_steps))


def prediction(name: str, title: str, statement: str, part: Part, *why: Step | str | Sequence[str]) -> Problem:
    """A problem of one part and with no new numbers, to be answered before an explorer. `why` is as in `explained`."""
    question = Question(statement, None, [part], lambda: [explained(*why)])
    return Problem(name, title, lambda dice: question)
