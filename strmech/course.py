"""Problems and assignments with fresh numbers, and feedback that names the mistake."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.catalogue.assignments import assignment
    from strmech.catalogue.practice import PROBLEMS, coding_task, figure, practice, predict
    from strmech.homework.diagnosis import diagnose
    from strmech.homework.widget import homework
    from strmech.kit.problems.coding import function_task, structure_task
    from strmech.kit.problems.marking import Feedback
    from strmech.kit.problems.problem import Asked, Dice, Part, Problem, Question, Slip, explained
    from strmech.kit.problems.sheets import AnswerSheet
    from strmech.kit.problems.variants import Assignment, coursework, require
    from strmech.sketching.diagrams.widget import sketch
    from strmech.workbook.progress_map import progress
    from strmech.workbook.reviewing import review
else:
    import_on_first_use(globals())

__all__ = [
    "PROBLEMS",
    "AnswerSheet",
    "Asked",
    "Assignment",
    "Dice",
    "Feedback",
    "Part",
    "Problem",
    "Question",
    "Slip",
    "assignment",
    "coding_task",
    "coursework",
    "diagnose",
    "explained",
    "figure",
    "function_task",
    "homework",
    "practice",
    "predict",
    "progress",
    "require",
    "review",
    "sketch",
    "structure_task",
]
