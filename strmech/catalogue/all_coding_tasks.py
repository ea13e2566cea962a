"""Every coding task. One is imported only when it is posed."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch01_kinematics.problems.coding import beam_reactions
    from strmech.chapters.ch02_statics.problems.coding import build_a_frame, section_moment
    from strmech.chapters.ch03_influence.problems.coding import moment_influence, train_moment
    from strmech.chapters.ch04_trusses.problems.coding import bar_lever_arm
    from strmech.chapters.ch05_arches.problems.coding import parabolic_arch_forces
else:
    import_on_first_use(globals())
