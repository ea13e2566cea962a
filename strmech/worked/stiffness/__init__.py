"""The matrix stiffness method: the nine steps, their matrices, and a check of a solver of your own."""

from strmech.statics.stiffness.assembly import Matrices
from strmech.worked.stiffness.checking import check_solver
from strmech.worked.stiffness.solution import nine_steps

__all__ = ["Matrices", "check_solver", "nine_steps"]
