"""The problem type: a seeded generator of a question, its parts, their answers, and what known slips would give."""

from __future__ import annotations

import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from strmech.kit.worked.steps import Step, Worked

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene

T = TypeVar("T")


class Slip(NamedTuple):
    """The answer that one particular mistake gives, and what to tell the student who made it."""

    answer: float | str
    message: str


@dataclass(frozen=True)
class Part:
    """One thing to find: a number, a whole number if `answer` is an int, or one of `options`.

    A number is right within 1 %. `sign` says what the sign means, for a student who has only that wrong.
    In an assignment it is worth `points`, and `follows` computes it from other parts' answers, by their names.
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

    @property
    def asked(self) -> str:
        return self.prompt + (f", in {self.unit}" if self.unit else "")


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


class Dice:
    """Random choices that are the same on every machine and Python version, for the same seed."""

    def __init__(self, seed: str) -> None:
        self._random = random.Random(seed)

    def pick(self, options: Sequence[T]) -> T:
        # Only random() itself is promised to repeat across versions of Python.
        return options[int(self._random.random() * len(options))]

    def whole(self, low: int, high: int, step: int = 1) -> int:
        """A whole number from `low` to `high`, both included."""
        return self.pick(range(low, high + 1, step))


@dataclass(frozen=True)
class Problem:
    name: str
    title: str
    generate: Callable[[Dice], Question]

    def variant(self, seed: int | str = 0) -> Question:
        """The first numbers from this seed with which no known slip could pass for the answer or its negative."""
        dice = Dice(f"{self.name}/{seed}")
        for _ in range(30):
            question = self.generate(dice)
            if not any(map(hides_a_slip, question.parts)):
                break
        return question


def hides_a_slip(part: Part) -> bool:
    if not isinstance(part.answer, float):
        return False
    sizes = (abs(slip.answer) for slip in part.slips if not isinstance(slip.answer, str))
    # Round data can give exactly 3 %, and rounding error must not decide which variant is drawn.
    return any(abs(size - abs(part.answer)) <= 0.0300001 * abs(part.answer) for size in sizes)


def problem(title: str) -> Callable[[Callable[[Dice], Question]], Problem]:
    """Make a problem of a generator, named after the function."""
    return lambda generate: Problem(generate.__name__.replace("_", "-"), title, generate)


def explained(*steps: Step | Sequence[str], title: str = "Solution") -> Worked:
    """A short solution. A step is a sentence followed by its formulas."""
    return Worked(title, tuple(step if isinstance(step, Step) else Step(step[0], tuple(step[1:])) for step in steps))
