"""The matrix stiffness method: the nine steps, their matrices, and a check of a solver of your own."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch08_stiffness.mechanics.assembly import Matrices
    from strmech.chapters.ch08_stiffness.worked.checking import check_solver
    from strmech.chapters.ch08_stiffness.worked.solution import nine_steps
else:
    import_on_first_use(globals())

__all__ = ["Matrices", "check_solver", "nine_steps"]
