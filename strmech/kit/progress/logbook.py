"""One problem's view of the progress record: what was done before, and what is done now."""

from typing import Any

from strmech.kit.progress.history import Attempt, ProblemHistory, histories
from strmech.kit.progress.record import current_record


class Logbook:
    """Reads and writes the entries of one problem. `note` holds any trouble with saving, for the page to show."""

    def __init__(self, problem: str, *, in_review: bool = False) -> None:
        self.note = ""
        self._problem = problem
        self._in_review = in_review
        self._record = current_record()

    def history(self) -> ProblemHistory:
        """All that any kernel has recorded of this problem."""
        return histories(self._record.entries()).get(self._problem, ProblemHistory())

    def last_posed(self) -> Attempt | None:
        """Where the student left the problem."""
        return self.history().last_posed(in_review=self._in_review)

    def attempt(self, seed: int | str, variant: str) -> Attempt:
        """The work so far on these numbers, which may be none."""
        return self.history().attempts.get(variant) or Attempt(seed, variant)

    def add(self, attempt: Attempt, event: str, **details: Any) -> None:
        """Record an event, and bring the attempt up to date with it."""
        attempt.apply({"time": attempt.last_time, "event": event, **details})
        if self._in_review:
            details["review"] = True
        note = self._record.add(event, problem=self._problem, seed=attempt.seed, variant=attempt.variant, **details)
        self.note = note or self.note
