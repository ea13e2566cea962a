"""The generator of every practice problem. A problem is imported only when it is posed."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch00_start.problems import box_on_a_plank, typing_a_load
    from strmech.chapters.ch01_kinematics.problems.counting import (
        classify_a_structure,
        count_a_braced_truss,
        count_a_frame,
        find_the_virtual_hinge,
        supports_of_one_body,
    )
    from strmech.chapters.ch01_kinematics.problems.kinematics import (
        closed_ring,
        count_freedoms,
        determinant_test,
        flat_dyad,
        spare_link,
        will_it_stand,
    )
    from strmech.chapters.ch01_kinematics.problems.models import (
        add_the_deflections,
        choose_the_supports,
        line_load_on_a_beam,
    )
    from strmech.chapters.ch01_kinematics.problems.reactions import (
        force_in_a_tie,
        moment_of_a_force,
        reactions_of_a_cantilever,
        reactions_of_a_frame,
        reactions_of_an_inclined_roller,
        reactions_of_two_forces,
        reactions_under_a_trapezoid,
        reactions_with_an_overhang,
    )
    from strmech.chapters.ch01_kinematics.problems.schemes import (
        count_links,
        floor_load,
        small_displacements,
        spring_support,
        superposition,
    )
    from strmech.chapters.ch02_statics.problems.diagrams import (
        beam_ordinates,
        beam_with_couple,
        bracket_frame,
        joint_balance,
        read_a_diagram,
        triangular_load,
    )
    from strmech.chapters.ch02_statics.problems.first_cuts import (
        cantilever,
        cut_a_cantilever,
        cut_under_a_load,
        simple_beam,
    )
    from strmech.chapters.ch02_statics.problems.first_mechanisms import lift_a_support, virtual_shear
    from strmech.chapters.ch02_statics.problems.hinged import (
        hinged_beam,
        leaning_frame,
        place_the_hinges,
        storey_roles,
        three_hinged_frame,
    )
    from strmech.chapters.ch02_statics.problems.kinematic_method import (
        canopy_bar,
        idle_substitute,
        virtual_moment,
        virtual_reaction,
    )
    from strmech.chapters.ch02_statics.problems.mixed import (
        frame_under_wind_and_weight,
        three_hinged_gable,
        virtual_reaction_moment,
    )
    from strmech.chapters.ch02_statics.problems.sections import inclined_member, knee_frame, overhang, peak_moment
    from strmech.chapters.ch03_influence.problems.compound_lines import (
        compound_reaction_ordinates,
        inserted_hinge_ordinates,
        shear_release_ordinates,
        suspended_span_ordinates,
    )
    from strmech.chapters.ch03_influence.problems.first_lines import (
        cantilever_ordinates,
        moment_ordinates,
        reaction_ordinates,
        shear_ordinates,
    )
    from strmech.chapters.ch03_influence.problems.first_loads import (
        crowd_shear,
        forces_on_a_line,
        three_axle_maximum,
        uniform_load_on_a_line,
        wheel_envelope,
        wheel_extremes,
    )
    from strmech.chapters.ch03_influence.problems.influence_envelopes import (
        envelope_points,
        equivalent_lorry,
        railway_pier,
        shear_reversal,
    )
    from strmech.chapters.ch03_influence.problems.influence_lines import (
        hinged_line,
        load_a_line,
        overhang_lines,
        stringer_lines,
    )
    from strmech.chapters.ch03_influence.problems.influence_trains import (
        absolute_maximum,
        critical_axle,
        train_shear,
        uniform_moving_load,
    )
    from strmech.chapters.ch04_trusses.problems.analogy import (
        chords_from_moment,
        height_of_a_truss,
        truss_analogy,
        web_from_shear,
    )
    from strmech.chapters.ch04_trusses.problems.joints import (
        cantilever_by_joints,
        three_bar_truss,
        truss_count,
        truss_joints,
        zero_force_members,
    )
    from strmech.chapters.ch04_trusses.problems.sections import (
        inclined_chord_lever_arm,
        outside_moment_centre,
        parallel_chord_section,
        truss_section,
    )
    from strmech.chapters.ch04_trusses.problems.subdivided import (
        bar_categories,
        sub_truss_forces,
        subdivided_chord_line,
        truss_by_parts,
        two_tier_post,
    )
    from strmech.chapters.ch04_trusses.problems.truss_lines import (
        chord_bar_line,
        diagonal_design_forces,
        diagonal_line,
        overhang_bars,
        post_line,
    )
    from strmech.chapters.ch05_arches.problems.arch_stresses import (
        arch_edge_stresses,
        arch_line_of_n,
        arch_live_load,
        arch_zero_point,
    )
    from strmech.chapters.ch05_arches.problems.arches import (
        arch_on_a_slope,
        arch_section,
        arch_thrust,
        arch_with_a_tie,
        arch_without_bending,
    )
    from strmech.chapters.ch05_arches.problems.first_arches import (
        arch_circular_axis,
        arch_eccentricity,
        arch_moment_ordinates,
        arch_one_force,
        tied_arch_section,
    )
    from strmech.chapters.ch05_arches.problems.first_lines_and_stresses import (
        arch_line_of_shear,
        arch_line_of_thrust,
        arch_under_a_deck,
        rectangle_edge_stresses,
        stone_without_tension,
    )
    from strmech.chapters.ch06_displacements.problems.displacement_actions import (
        heated_hook,
        reciprocal_readings,
        soft_bearing,
        tilted_footing,
    )
    from strmech.chapters.ch06_displacements.problems.displacement_strains import (
        bracket_in_plan,
        deep_bracket,
        tapered_cantilever,
        truss_sag,
    )
    from strmech.chapters.ch06_displacements.problems.displacements import (
        cantilever_deflection,
        column_and_arm,
        hinge_kink,
        overhang_tip,
    )
    from strmech.chapters.ch07_indeterminate.problems.force_method import (
        count_the_redundants,
        judge_the_primary,
        knee_by_forces,
        prop_by_forces,
    )
    from strmech.chapters.ch07_indeterminate.problems.force_method_stiffness import (
        cross_braced_panel,
        sinking_prop,
        stiff_beam_portal,
        sunlit_prop,
    )
    from strmech.chapters.ch07_indeterminate.problems.shortcuts import (
        clamp_and_overhang,
        half_portal,
        sinking_pier,
        stretching_tie,
        two_unequal_spans,
    )
    from strmech.chapters.ch08_stiffness.problems.decks import read_a_deck, read_a_listing
    from strmech.chapters.ch08_stiffness.problems.stiffness_assembly import (
        half_band,
        one_rotation,
        read_end_forces,
        sinking_support,
    )
    from strmech.chapters.ch08_stiffness.problems.stiffness_elements import (
        condensed_hinge,
        element_entries,
        nodal_loads,
        turned_bar,
    )
    from strmech.chapters.ch09_formulas.problems.formulas import (
        force_per_length,
        handbook_coefficient,
        read_a_formula,
        rounded_hinge,
    )
    from strmech.chapters.ch09_formulas.problems.induction import (
        count_the_terms,
        find_a_recurrence,
        lattice_chords,
        solve_a_recurrence,
    )
    from strmech.chapters.ch10_vibration.problems.vibration import (
        dying_swing,
        free_swing,
        motor_near_resonance,
        natural_frequency,
    )
    from strmech.chapters.ch10_vibration.problems.vibration_shocks import (
        dropped_crate,
        gust_on_post,
        second_gust,
        trolley_blow,
    )
    from strmech.chapters.ch11_beam_dynamics.problems.beam_dynamics import (
        dynamic_focal_ratios,
        dynamic_knee,
        dynamic_two_spans,
        equal_spans_frequencies,
        nearness_to_resonance,
        pulsating_pressure,
        shaken_cantilever,
        span_frequencies,
    )
    from strmech.chapters.ch11_beam_dynamics.problems.beam_dynamics_rods import (
        pile_echo,
        rod_frequencies,
        shaken_rod,
        strut_by_ear,
    )
    from strmech.chapters.ch12_fatigue.problems.damping import (
        doubtful_frequency,
        hysteresis_loop,
        light_fan,
        two_crests,
    )
    from strmech.chapters.ch12_fatigue.problems.fatigue import (
        joint_factor,
        reversing_diagonal,
        welded_hanger,
        wohler_line,
    )
    from strmech.chapters.ch12_fatigue.problems.fatigue_life import (
        count_the_cycles,
        crane_year,
        detail_curve,
        lorry_life,
    )
    from strmech.chapters.ch13_plates.problems.boxes import has_it_converged, long_box, ties_share, warm_ceiling
    from strmech.chapters.ch13_plates.problems.concrete import (
        concrete_parabola,
        cracked_rigidity,
        crushing_moment,
        four_layers,
    )
    from strmech.chapters.ch13_plates.problems.fire import heat_at_the_face, hot_capacity, thermal_moment, which_governs
    from strmech.chapters.ch13_plates.problems.plates import long_slab, one_wave, ribbed_slab, two_clamped_edges
else:
    import_on_first_use(globals())
