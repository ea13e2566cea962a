"""The generator of every assignment. An assignment is imported only when it is asked for."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch01_kinematics.assignment import kinematic_analysis
    from strmech.chapters.ch02_statics.assignment import hinged_beam
    from strmech.chapters.ch03_influence.assignment import moving_loads
    from strmech.chapters.ch04_trusses.assignment import bridge_truss
    from strmech.chapters.ch05_arches.assignment import three_hinged_arch
    from strmech.chapters.ch06_displacements.assignment import sliding_bearing
    from strmech.chapters.ch07_indeterminate.assignment import redundant_frame
    from strmech.chapters.ch08_stiffness.assignment import sloping_frame
    from strmech.chapters.ch09_formulas.assignment import regular_truss
    from strmech.chapters.ch10_vibration.assignment import motor_on_beam
    from strmech.chapters.ch11_beam_dynamics.assignment import vibrating_beam
    from strmech.chapters.ch12_fatigue.assignment import fatigue_life
    from strmech.chapters.ch13_plates.assignment import box_block
else:
    import_on_first_use(globals())
