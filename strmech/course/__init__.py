"""Problems and assignments with fresh numbers, and feedback that names the slip."""

from strmech.course.catalogue import PROBLEMS, practice
from strmech.course.marking import Feedback
from strmech.course.problem import Dice, Part, Problem, Question, Slip, explained
from strmech.course.sheets import AnswerSheet, assignment
from strmech.course.variants import Assignment, coursework, require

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
]
