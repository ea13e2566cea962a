"""The matrix stiffness method: the nine steps, their matrices, and a check of a solver of your own."""

from strmech.chapters.ch08_stiffness.mechanics.assembly import Matrices
from strmech.chapters.ch08_stiffness.worked.checking import check_solver
from strmech.chapters.ch08_stiffness.worked.solution import nine_steps

__all__ = ["Matrices", "check_solver", "nine_steps"]
