"""Problems with fresh numbers, and feedback that names the slip."""

from strmech.course.catalogue import PROBLEMS, practice
from strmech.course.marking import Feedback
from strmech.course.problem import Dice, Part, Problem, Question, Slip

__all__ = ["PROBLEMS", "Dice", "Feedback", "Part", "Problem", "Question", "Slip", "practice"]
