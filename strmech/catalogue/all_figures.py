"""Every figure of the lessons. One is imported only when it is shown."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch02_statics.figures.beam_diagrams import (
        canopy_beam,
        couple_beam,
        couple_beam_cuts,
        floor_beam_moment,
        floor_beam_shear,
        floor_beam_solved,
        moment_on_tension_side,
        one_force_diagrams,
        one_force_segments,
        shapes_of_diagrams,
        slice_of_beam,
        slices_at_point_loads,
        triangular_load_cut,
        uniform_load_in_symbols,
    )
    from strmech.chapters.ch02_statics.figures.compound import (
        hinges_and_parabola,
        lean_to_parts,
        one_hinge_parts,
        primary_and_secondary,
        suspended_span,
        three_hinged_halves,
        two_spans_parts,
    )
    from strmech.chapters.ch02_statics.figures.frames import (
        bracket_corner,
        bracket_cuts,
        frame_signs,
        portal_corner,
        portal_cuts,
        portal_reactions,
        resolving_on_a_slope,
        shelter_cuts,
        shelter_reactions,
        stair_cut,
        tee_joint,
    )
    from strmech.chapters.ch02_statics.figures.internal_forces import (
        beam_cut_in_two,
        cantilever_section,
        floor_beam_beside_support,
        floor_beam_left_part,
        floor_beam_reactions,
        positive_internal_forces,
        two_forces_left_part,
        two_forces_reactions,
        two_forces_right_part,
    )
    from strmech.chapters.ch02_statics.figures.mechanisms import (
        canopy_lever_arm,
        inserted_hinge,
        inserted_shear_release,
        lifted_pier,
        lifted_support,
        small_rotation,
        substitute_truss,
    )
else:
    import_on_first_use(globals())
