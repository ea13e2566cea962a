"""What the entries of the progress record say about each problem."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from strmech.kit.progress.record import Entry

UNAIDED, WITH_HELP, STARTED, UNTRIED = "solved unaided", "solved with help", "started", "untried"


class Mistake(NamedTuple):
    """A wrong answer, with the kind of its error and the feedback that it got."""

    kind: str
    message: str


@dataclass
class Attempt:
    """The work on one set of numbers of a problem. `variant` is the fingerprint of those numbers."""

    seed: int | str
    variant: str
    in_review: bool = False
    answers: dict[str, str] = field(default_factory=dict)
    """What stands in each part's box."""
    wrong: dict[str, dict[str, Mistake]] = field(default_factory=dict)
    """For each part, the wrong answers that were tried."""
    hinted: set[str] = field(default_factory=set)
    has_seen_solution: bool = False
    shows_solution: bool = False
    outcome: str = STARTED
    last_time: float = 0.0

    @property
    def is_solved(self) -> bool:
        """Whether all its parts were right at some time."""
        return self.outcome != STARTED

    @property
    def is_touched(self) -> bool:
        """Whether the student has done more than ask for these numbers."""
        return bool(self.answers or self.hinted or self.has_seen_solution or self.is_solved)

    def apply(self, entry: Entry) -> None:
        """Bring it up to date with one more entry."""
        self.last_time = entry["time"]
        match entry:
            case {"event": "answer", "part": str(part), "given": str(given)}:
                self.answers[part] = given
                match entry:
                    case {"mistake": str(kind), "message": str(message)}:
                        self.wrong.setdefault(part, {})[given] = Mistake(kind, message)
            case {"event": "hint", "part": str(part)}:
                self.hinted.add(part)
            case {"event": "solution", "shown": bool(shown)}:
                self.shows_solution = shown
                self.has_seen_solution = self.has_seen_solution or shown
            case {"event": "solved"} if not self.is_solved:
                # Reading the solution afterwards takes nothing away.
                self.outcome = WITH_HELP if self.hinted or self.has_seen_solution else UNAIDED


@dataclass
class ProblemHistory:
    """All the attempts at one problem, by their fingerprints. The one that was worked on last comes last."""

    attempts: dict[str, Attempt] = field(default_factory=dict)

    @property
    def status(self) -> str:
        """The best that the student has done."""
        outcomes = {attempt.outcome for attempt in self.attempts.values() if attempt.is_touched}
        return next((status for status in (UNAIDED, WITH_HELP, STARTED) if status in outcomes), UNTRIED)

    @property
    def last_worked(self) -> Attempt | None:
        """The latest attempt at which the student did anything."""
        return next((attempt for attempt in reversed(self.attempts.values()) if attempt.is_touched), None)

    @property
    def mistakes(self) -> list[Mistake]:
        """One for each different wrong answer."""
        parts = [wrong for attempt in self.attempts.values() for wrong in attempt.wrong.values()]
        return [mistake for wrong in parts for mistake in wrong.values()]

    def last_posed(self, *, in_review: bool) -> Attempt | None:
        """Where the student left the problem. A review has its own numbers, and leaves the chapter's as they are."""
        return next((attempt for attempt in reversed(self.attempts.values()) if attempt.in_review == in_review), None)


def histories(entries: Iterable[Entry]) -> dict[str, ProblemHistory]:
    """The history of each problem that has one, since the last reset."""
    by_problem: dict[str, ProblemHistory] = {}
    for entry in entries:
        match entry:
            case {"event": "reset"}:
                by_problem.clear()
            case {"problem": str(name), "seed": int(seed) | str(seed), "variant": str(variant)}:
                attempts = by_problem.setdefault(name, ProblemHistory()).attempts
                # Taking it out and putting it back makes it the last.
                attempt = attempts.pop(variant, None) or Attempt(seed, variant, in_review=bool(entry.get("review")))
                attempts[variant] = attempt
                attempt.apply(entry)
    return by_problem
