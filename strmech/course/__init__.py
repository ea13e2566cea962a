"""Problems and assignments with fresh numbers, and feedback that names the slip."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strmech.course.catalogue import PROBLEMS, practice
from strmech.course.marking import Feedback
from strmech.course.problem import Dice, Part, Problem, Question, Slip, explained
from strmech.course.sheets import AnswerSheet, assignment
from strmech.course.variants import Assignment, coursework, require

if TYPE_CHECKING:
    from strmech.model.structure import Structure
    from strmech.sketching.diagrams.widget import DiagramSketch
    from strmech.statics.influence import InfluenceLine

__all__ = [
    "PROBLEMS",
    "AnswerSheet",
    "Assignment",
    "Dice",
    "Feedback",
    "Part",
    "Problem",
    "Question",
    "Slip",
    "assignment",
    "coursework",
    "explained",
    "practice",
    "require",
    "sketch",
]


def sketch(
    kind: str, subject: Structure | InfluenceLine | None = None, *, level: int = 1, seed: int = 0
) -> DiagramSketch:
    """Draw the "M" or "V" diagram, or an "influence" line, and have its shape marked.

    `subject` is your own loaded structure or influence line. With none, structures are generated from `seed`,
    beginning at `level`, from 1 to 6.
    """
    from strmech.sketching.diagrams.widget import DiagramSketch

    return DiagramSketch(kind, subject, level, seed)
