"""The force method: release the redundant links, and find the forces in them that close every gap."""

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
