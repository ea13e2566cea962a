"""Every prediction. One is imported only when it is posed."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch00_start.problems import end_of_the_plank
    from strmech.chapters.ch01_kinematics.problems.predictions import (
        beam_on_two_rollers,
        best_moment_centre,
        hinges_along_the_beam,
        links_through_one_point,
        move_a_diagonal,
        pull_at_thirty_degrees,
        resultant_of_a_triangle,
        size_of_the_shortening,
        tighten_one_diagonal,
        tighten_the_wire,
        unequal_parallel_links,
    )
    from strmech.chapters.ch02_statics.problems.predictions import (
        best_hinges,
        corner_tension,
        couple_jump,
        either_side,
        floor_beam_tension,
        load_on_the_last_span,
        substitute_bar,
        tip_of_the_beam,
        wind_on_a_portal,
        worst_position,
    )
    from strmech.chapters.ch03_influence.problems.predictions import (
        couple_along_a_branch,
        force_beyond_the_hinge,
        force_passes_the_section,
        full_load_is_not_worst,
        heavy_axle_at_midspan,
        highest_point_of_the_mechanism,
        load_on_the_overhang_too,
        outline_of_all_diagrams,
        released_continuous_beam,
        section_on_the_overhang,
        splice_hogs,
        support_under_an_overhang,
        wheel_above_the_section,
        where_the_crane_stops,
        where_the_lorry_stops,
    )
    from strmech.chapters.ch04_trusses.problems.predictions import (
        centre_for_a_bottom_chord,
        deck_moves_to_the_top,
        flatter_top_chord,
        force_passes_a_diagonal,
        height_follows_the_moment,
        joint_after_the_support,
        load_on_a_main_joint,
        lower_roof,
        shorten_a_top_chord,
        two_tiers_and_a_vertical,
    )
    from strmech.chapters.ch05_arches.problems.predictions import (
        arch_corner_heights,
        arch_first_tension,
        arch_force_on_the_crown,
        arch_halved_rise,
        arch_heavier_dead_load,
        arch_raised_tie,
        arch_reaction_for_zero_moment,
        arch_unloaded_half,
        arch_worst_crowd,
    )
else:
    import_on_first_use(globals())
