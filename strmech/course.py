"""Problems and assignments with fresh numbers, and feedback that names the slip."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strmech.catalogue.practice import PROBLEMS, practice
from strmech.kit.problems.marking import Feedback
from strmech.kit.problems.problem import Dice, Part, Problem, Question, Slip, explained
from strmech.kit.problems.sheets import AnswerSheet, assignment
from strmech.kit.problems.variants import Assignment, coursework, require

if TYPE_CHECKING:
    from strmech.core.statics.influence import InfluenceLine
    from strmech.core.structure import Structure
    from strmech.sketching.diagrams.widget import DiagramSketch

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
