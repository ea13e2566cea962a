"""A student's progress: a map of the notebooks, their commonest mistakes, and what to do next."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote

from strmech.core.model import arguments
from strmech.core.text import count_with_noun, plain
from strmech.kit.drawing import markup
from strmech.kit.progress.history import STARTED, UNAIDED, UNTRIED, WITH_HELP, histories
from strmech.kit.progress.record import current_record
from strmech.workbook.contents import Lesson, lessons

if TYPE_CHECKING:
    from strmech.workbook.resetting import ConfirmReset

_SYMBOL_AND_COLOR = {
    UNAIDED: ("●", "#009e73"),
    WITH_HELP: ("◐", "#0072b2"),
    STARTED: ("◔", "#d55e00"),
    UNTRIED: ("○", "#8a949e"),
}

_GENERAL_MISTAKES = {
    "sign": "The size was right, but the sign was not.",
    "slip and sign": "The size was right, but the sign was not.",
    "units": "The digits were right, but the power of ten was not. Check the units.",
    "factor": "The answer was out by a factor of 2.",
    "close": "The answer was close, from rounding or from a small term that was wrong.",
    "load omitted": "A load may have been left out.",
    "load reversed": "A load may have been given the wrong direction.",
    "load misplaced": "A load's position may have been measured from the wrong end.",
    "intensity as force": "An intensity may have been used as a force.",
    "triangle as uniform": "A triangular load may have been taken as uniform.",
    "resultant misplaced": "A resultant may not have been put at the centroid of its load.",
    "resultant before cut": "A load may have been replaced by its resultant before the cut was made.",
    "projection": "A load per unit of length may have been confused with one per unit of projection.",
    "sine and cosine": "Sine and cosine may have been swapped.",
    "couple times arm": "A couple may have been multiplied by a lever arm.",
    "term omitted": "A term may have been missing from an equation.",
    "sign of a term": "One term of an equation may have had the wrong sign.",
    "wrong side": "A section may have been taken on the wrong side of a jump.",
}
"""These are counted across all the problems. A mistake that one problem knows has a message of its own."""

_MOST_MISTAKES_SHOWN = 4
_SYMBOL_WIDTH = 18  # pixels, with the gap after it

_NOT_KEPT = "Progress is kept in your own copy of the workbook, which strmech lab makes. This folder is not one."


class Progress:
    """What the student has done, as it stood when this was made.

    `solved` is the set of the names of the solved problems, and `unaided` is the part of it that was solved with no
    hint and no solution. `mistakes` lists the commonest ones, each as its description and a count.
    """

    def __init__(self) -> None:
        self._record = current_record()
        self._histories = histories(self._record.entries())
        self.unaided = {name for name in self._histories if self.status(name) == UNAIDED}
        self.solved = self.unaided | {name for name in self._histories if self.status(name) == WITH_HELP}
        self.mistakes = Counter(words for _, words in self._described_mistakes()).most_common()

    def status(self, problem: str) -> str:
        """The best that was done on a problem: "solved unaided", "solved with help", "started" or "untried"."""
        return self._histories[problem].status if problem in self._histories else UNTRIED

    def reset(self, *, confirm: bool = False) -> ConfirmReset | None:
        """Show a button that starts the record afresh. With `confirm=True`, do it at once.

        The button is there because Run All would otherwise repeat the reset every time.
        """
        from strmech.workbook.resetting import ConfirmReset, reset_record

        if not arguments.flag(confirm, "reset", "confirm"):
            return ConfirmReset()
        print(reset_record())
        return None

    def _described_mistakes(self) -> Iterator[tuple[str, str]]:
        """The problem and the description of each wrong answer that was recognised."""
        for problem, history in self._histories.items():
            for kind, message in history.mistakes:
                if kind == "slip":
                    yield problem, message
                elif kind in _GENERAL_MISTAKES:
                    yield problem, _GENERAL_MISTAKES[kind]

    def _next_steps(self) -> list[tuple[str, Lesson]]:
        """What to do next, each with the notebook to do it in."""
        posed = [(problem, lesson) for lesson in lessons() for problem in lesson.problems]
        last_times = {
            name: history.last_worked.last_time for name, history in self._histories.items() if history.last_worked
        }
        latest_first = sorted((pair for pair in posed if pair[0] in last_times), key=lambda pair: -last_times[pair[0]])

        steps = []
        for status, advice in ((STARTED, "Finish “{}”"), (WITH_HELP, "Solve “{}” with new numbers and no help")):
            chosen = [(problem, lesson) for problem, lesson in latest_first if self.status(problem) == status]
            steps += [(advice.format(_in_words(problem)), lesson) for problem, lesson in chosen[:1]]

        # Go on from the notebook that was worked in last, and only then go back to any that was skipped.
        current_file = latest_first[0][1].file if latest_first else ""
        untried = [(problem, lesson) for problem, lesson in posed if self.status(problem) == UNTRIED]
        untried.sort(key=lambda pair: pair[1].file < current_file)
        verb = "Go on to" if latest_first else "Begin with"
        return steps + [(f"{verb} “{_in_words(problem)}”", lesson) for problem, lesson in untried[:1]]

    def _summary(self) -> str:
        counts = Counter(self.status(problem) for lesson in lessons() for problem in lesson.problems)
        parts = ", ".join(f"{counts[status]} {status}" for status in _SYMBOL_AND_COLOR)
        return f"Of {counts.total()} problems: {parts}."

    def __repr__(self) -> str:
        lines = [self._summary()]
        lines += [f"{count} × {words}" for words, count in self.mistakes[:_MOST_MISTAKES_SHOWN]]
        lines += [f"Next: {advice}, in {lesson.title}" for advice, lesson in self._next_steps()]
        return "\n".join(map(plain, lines))

    def _repr_html_(self) -> str:
        html = markup.paragraph("Your progress", bold=True) + markup.paragraph(self._summary())
        steps = [f"{markup.text(advice)}, in {self._link(lesson)}" for advice, lesson in self._next_steps()]
        html += _titled_list("What to do next", steps) + _titled_list("Your commonest mistakes", self._mistake_items())
        legend = " &nbsp; ".join(f"{_symbol(status)} {status}" for status in _SYMBOL_AND_COLOR)
        html += f'<p style="margin:10px 0 4px">{legend}</p>{self._map_html()}'
        if self._record.workbook is None:
            return html + markup.aside(_NOT_KEPT)
        return html + markup.aside("To bring this up to date, choose Run ▸ Run All Cells.")

    def _mistake_items(self) -> list[str]:
        last_problem = {words: problem for problem, words in self._described_mistakes()}
        lesson_of = {problem: lesson for lesson in lessons() for problem in lesson.problems}
        items = []
        for words, count in self.mistakes[:_MOST_MISTAKES_SHOWN]:
            lesson = lesson_of.get(last_problem[words])
            where = f", as in {self._link(lesson)}" if lesson else ""
            items.append(f"{markup.text(words)} ({count_with_noun(count, 'time')}{where})")
        return items

    def _map_html(self) -> str:
        """A line for each notebook with a symbol for each of its problems, in as many columns as fit."""
        lines = []
        marks_width = _SYMBOL_WIDTH * max(len(lesson.problems) for lesson in lessons())
        for lesson in lessons():
            symbols = "".join(_symbol(self.status(problem), _in_words(problem)) for problem in lesson.problems)
            marks = f'<span style="display:inline-block;width:{marks_width}px">{symbols}</span>'
            lines.append(
                f'<div style="display:inline-block;width:44em;line-height:1.6">{marks}{self._link(lesson)}</div>'
            )
        half = (len(lines) + 1) // 2
        columns = ("<br>".join(part) for part in (lines[:half], lines[half:]))
        return "".join(f'<div style="display:inline-block;vertical-align:top">{column}</div>' for column in columns)

    def _link(self, lesson: Lesson) -> str:
        """JupyterLab follows a link from the folder of the open notebook, which is the kernel's current folder."""
        target = lesson.file
        if self._record.workbook is not None:
            target = Path(os.path.relpath(self._record.workbook / "notebooks" / lesson.file)).as_posix()
        return f'<a href="{escape(quote(target))}">{markup.text(lesson.title)}</a>'


def _in_words(problem: str) -> str:
    """A problem's name with spaces. Its title is not used, as that would mean importing every chapter."""
    return problem.replace("-", " ")


def _symbol(status: str, problem: str = "") -> str:
    symbol, color = _SYMBOL_AND_COLOR[status]
    tooltip = escape(f"{problem}: {status}" if problem else status)
    return f'<span title="{tooltip}" style="color:{color};font-size:17px;margin-right:2px">{symbol}</span>'


def _titled_list(title: str, items_html: list[str]) -> str:
    if not items_html:
        return ""
    items = "".join(f"<li>{item}</li>" for item in items_html)
    return f'{markup.paragraph(title, bold=True)}<ul style="margin:0 0 8px;max-width:52em">{items}</ul>'


def progress() -> Progress:
    """Your progress in this copy of the workbook: what is solved, your commonest mistakes, and what to do next."""
    return Progress()
