"""An assignment: a problem with points, whose variant follows from a student's id."""

import hmac
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass

from strmech.core.errors import ModelError
from strmech.kit.problems.problem import Dice, Problem, Question, hides_a_slip

_MOST_DRAWS = 2000


class Redraw(Exception):
    """These numbers make a poor variant."""


def require(condition: object) -> None:
    """In an assignment's generator: draw other numbers unless this holds."""
    if not condition:
        raise Redraw


@dataclass(frozen=True)
class Assignment(Problem):
    """A problem that is set for credit. Every variant has the same parts, with the same points."""

    def code(self, student: str, secret: str = "") -> str:
        """The seed of one student's variant. The secret cannot be worked back from it."""
        # An accented letter can be typed in two ways, and both must give the same variant.
        key = unicodedata.normalize("NFC", secret).encode()
        message = unicodedata.normalize("NFC", f"{self.name}\n{student}").encode()
        return hmac.new(key, message, "sha256").hexdigest()[:12]

    def variant(self, seed: int | str = 0) -> Question:
        """The first numbers from this seed that pass every `require`, and with which no known mistake is hidden."""
        dice = Dice(f"{self.name}/{seed}")
        for _ in range(_MOST_DRAWS):
            try:
                question = self.generate(dice)
            except Redraw:
                continue
            if not any(map(hides_a_slip, question.parts)):
                return question
        raise ModelError(
            f"Assignment {self.name}: no variant was found in {_MOST_DRAWS} draws. Loosen what it requires, "
            "and check that no known mistake gives the right answer or its negative."
        )


def coursework(name: str, title: str) -> Callable[[Callable[[Dice], Question]], Assignment]:
    """A decorator that makes an assignment of a generator.

    Changing its name, or what it draws, changes every student's variant.
    """

    def make_assignment(generate: Callable[[Dice], Question]) -> Assignment:
        return Assignment(name, title, generate)

    return make_assignment
