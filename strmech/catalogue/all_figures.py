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
    from strmech.chapters.ch04_trusses.figures.analogy_lesson import (
        footbridge_and_its_beam,
        footbridge_beam_diagrams,
        footbridge_forces,
        footbridge_verticals,
        howe_footbridge,
        panel_with_a_sloping_chord,
        parabolic_footbridge,
        same_forces_left_of_the_cut,
    )
    from strmech.chapters.ch04_trusses.figures.influence_lesson import (
        deck_on_a_truss,
        line_of_a_chord,
        line_of_a_diagonal,
        line_under_a_sloping_chord,
        lines_of_a_vertical,
        mechanisms_of_a_truss,
        overhang_free_part,
        two_parts_for_a_chord,
        two_parts_for_a_diagonal,
        worst_loads_for_a_diagonal,
    )
    from strmech.chapters.ch04_trusses.figures.joints_lesson import (
        canopy_truss,
        components_of_a_bar_force,
        counting_bars_and_joints,
        fields_of_a_truss,
        hall_roof,
        hall_roof_forces,
        parts_of_a_truss,
        roof_joints_at_the_left,
        roof_joints_at_the_right,
        roof_joints_of_the_bottom_chord,
        roof_joints_under_the_loads,
        tension_and_compression_at_joints,
        three_bar_joints,
        three_bar_roof,
        three_common_trusses,
        why_only_axial_force,
        zero_force_rules,
    )
    from strmech.chapters.ch04_trusses.figures.sections_lesson import (
        k_truss_section,
        lever_arm_of_a_diagonal,
        lever_arm_of_a_sloping_chord,
        moment_of_a_bar_force,
        parallel_bridge_chords,
        parallel_bridge_cut,
        parallel_bridge_diagonal,
        parallel_bridge_vertical,
        roof_section,
        sloping_bridge_cut,
        where_the_chords_meet,
    )
    from strmech.chapters.ch04_trusses.figures.subdivided_lesson import (
        categories_with_one_tier,
        joints_of_a_sub_truss,
        line_of_a_shared_chord,
        line_of_a_two_tier_vertical,
        main_truss_and_sub_truss,
        one_tier_and_two_tiers,
        subdivided_bridge,
        subdivided_bridge_section,
    )
else:
    import_on_first_use(globals())
