"""The force method: release the redundant restraints, and find their forces from the compatibility equations."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch07_indeterminate.worked.solution import equations, solve
    from strmech.chapters.ch07_indeterminate.worked.symmetry_steps import symmetry
    from strmech.chapters.ch07_indeterminate.worked.three_moments_steps import three_moments
    from strmech.chapters.ch07_indeterminate.worked.two_hinged import two_hinged_arch
else:
    import_on_first_use(globals())

__all__ = ["equations", "solve", "symmetry", "three_moments", "two_hinged_arch"]
