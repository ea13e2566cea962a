"""Every figure of the lessons. One is imported only when it is shown."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch01_kinematics.figures.models import (
        bracket_on_an_elastic_hinge,
        cantilever_bent_to_an_arc,
        deflections_are_added,
        footbridge_cross_section,
        frame_with_three_supports,
        kinds_of_joint,
        kinds_of_load,
        kinds_of_structure,
        single_link,
        supports_as_links,
        tributary_strip,
    )
    from strmech.chapters.ch01_kinematics.figures.reactions import (
        balcony_beam_free_body,
        cantilever_free_body,
        couple_of_two_forces,
        force_and_its_components,
        inclined_force_free_body,
        inclined_roller_free_body,
        lever_arm_of_a_force,
        one_force_free_body,
        resultants_of_three_loads,
        slice_of_a_load,
        tied_beam_free_body,
        trapezoid_free_body,
        two_force_members,
        wind_frame_free_body,
    )
    from strmech.chapters.ch01_kinematics.figures.stability import (
        badly_placed_links,
        beam_on_two_links_free_body,
        beam_taken_apart,
        beams_with_more_restraints,
        closed_loop_cut_open,
        frame_with_a_multiple_hinge,
        frame_with_a_virtual_hinge,
        hinges_well_and_badly_placed,
        link_moving_sideways,
        portal_with_a_tie,
        removing_one_restraint,
        square_and_braced_square,
        three_degrees_of_freedom,
        three_hinges_in_a_triangle,
        truss_and_one_joint,
        two_bars_nearly_in_line,
        unknowns_of_a_tilted_roller,
    )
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
