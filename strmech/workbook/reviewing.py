"""A mixed set of problems, chosen from what the student found hard or has not seen for some time."""

import time
from collections import Counter
from collections.abc import Mapping

import ipywidgets as widgets

from strmech.catalogue.practice import PROBLEMS
from strmech.core.model import arguments
from strmech.core.text import count_with_noun
from strmech.kit.drawing import markup
from strmech.kit.explorers.base import WidgetWithStill, how_to_start
from strmech.kit.problems.widget import Practice
from strmech.kit.progress.history import UNAIDED, ProblemHistory, histories
from strmech.kit.progress.record import current_record
from strmech.workbook.contents import lessons

_DAY = 24 * 3600

_FIRST_INTERVAL = 3 * _DAY
"""A problem that was solved unaided is due again after this long. Each further success doubles the wait."""

_HARD = 10.0
"""The urgency of a problem that was last left unsolved or solved with help: that of one ten intervals old."""

_NOTHING_YET = "There is nothing to review yet. Work a few problems in the chapters first."


def urgency(history: ProblemHistory, now: float) -> float:
    """How much a problem needs reviewing. At 1 it has just become due."""
    last = history.last_worked
    if last is None:
        return 0.0
    successes = sum(attempt.outcome == UNAIDED for attempt in history.attempts.values())
    interval = _FIRST_INTERVAL * 2 ** min(max(successes - 1, 0), 10)
    # However old it is, a problem that went well does not push out one that did not.
    intervals_since = min(max(now - last.last_time, 0) / interval, _HARD / 2)
    wrong_answers = min(sum(map(len, last.wrong.values())), 4)
    return intervals_since + wrong_answers + (0 if last.outcome == UNAIDED else _HARD)


def choose_problems(by_problem: Mapping[str, ProblemHistory], count: int, now: float) -> list[str]:
    """The most urgent of the problems that were tried, in an order that keeps those of one notebook apart."""
    tried = [name for name, history in by_problem.items() if name in PROBLEMS and history.last_worked]
    chosen = sorted(tried, key=lambda name: -urgency(by_problem[name], now))[:count]

    notebook_of = {problem: lesson.file for lesson in lessons() for problem in lesson.problems}
    taken_from: Counter[str | None] = Counter()
    turns = {}
    for name in chosen:
        turns[name] = taken_from[notebook_of.get(name)]
        taken_from[notebook_of.get(name)] += 1
    # Each notebook gives its first problem before any gives its second.
    return sorted(chosen, key=turns.__getitem__)


class Review(WidgetWithStill):
    """A mixed set. `problems` holds them as they are posed, with no titles, since choosing the method is the point."""

    def __init__(self, count: int) -> None:
        names = choose_problems(histories(current_record().entries()), count, time.time())
        self.problems = [Practice(PROBLEMS[name], review_heading=f"Problem {i}") for i, name in enumerate(names, 1)]
        super().__init__([widgets.HTML(markup.paragraph(self._introduction())), *self.problems])

    def _introduction(self) -> str:
        if not self.problems:
            return _NOTHING_YET
        return (
            f"Review: {count_with_noun(len(self.problems), 'problem')} that you found hard, or have not seen for the "
            "longest time, with new numbers. As in an exam, you are not told which method to use."
        )

    def still(self) -> dict[str, str]:
        """The introduction alone, for a notebook with no kernel behind it."""
        html = markup.paragraph(self._introduction()) + how_to_start("get your review")
        return {"text/plain": repr(self), "text/html": html}

    def __repr__(self) -> str:
        return "\n\n".join([self._introduction(), *map(repr, self.problems)])


def review(count: int = 5) -> Review:
    """A mixed set of up to `count` problems, from those that you found hard or have not seen for some time."""
    return Review(arguments.whole_number(count, "review", "count", 1, 20))
