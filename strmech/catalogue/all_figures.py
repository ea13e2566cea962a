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
    from strmech.chapters.ch03_influence.figures.design_values import (
        axle_and_resultant,
        envelopes_of_one_wheel,
        equivalent_load_on_a_triangle,
        lines_of_any_section,
        lorry_and_its_resultant,
        platform_beam,
        platform_envelope,
        platform_moment_lines,
        platform_shear_line,
        railway_girder_line,
        two_axles_at_their_worst,
    )
    from strmech.chapters.ch03_influence.figures.first_lines import (
        cantilever_influence_lines,
        hoist_beam,
        hoist_cuts_for_moment,
        hoist_cuts_for_shear,
        hoist_moment_line,
        hoist_reaction_by_positions,
        hoist_reaction_lines,
        hoist_shear_line,
        hoist_with_two_overhangs,
        moment_diagram_and_line,
        overhang_section_lines,
        shear_diagrams_and_line,
    )
    from strmech.chapters.ch03_influence.figures.loaded_lines import (
        compound_beam_with_loads,
        couple_as_two_forces,
        girder_with_floor_beams,
        hoist_beam_with_couple,
        hoist_beam_with_forces,
        hoist_beam_with_partial_load,
        hoist_beam_with_uniform_load,
        resultant_over_a_straight_piece,
        span_with_four_points,
        stringer_on_floor_beams,
        strip_of_a_distributed_load,
    )
    from strmech.chapters.ch03_influence.figures.released_beams import (
        compound_beam_hinged_at_section,
        compound_beam_lifted,
        compound_beam_lines,
        compound_beam_parts,
        compound_beam_shear_release,
        continuous_beam_lines,
        fixed_compound_beam_released,
        lines_beside_a_support,
        three_releases,
        unit_force_on_a_mechanism,
    )
    from strmech.chapters.ch03_influence.figures.worst_positions import (
        crowd_on_the_shear_line,
        lorry_in_three_positions,
        lorry_on_the_shear_line,
        repaired_bridge,
        short_load_on_a_triangle,
        tracked_crane_on_the_bridge,
        train_on_a_triangle,
    )
else:
    import_on_first_use(globals())
