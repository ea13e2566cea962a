"""The predictions and the coding task of chapter 5, against the solver."""

import numpy as np
from pytest import approx

import strmech as sm
from strmech.catalogue.practice import CODING_TASKS, PREDICTIONS
from strmech.statics.arches import CrossSection

PARABOLA = sm.arch(16, 4)


def answer(name):
    return PREDICTIONS[name].variant().parts[0].answer


def test_half_the_rise_needs_twice_the_thrust():
    high, flat = (sm.arch(16, rise).force(4, fy=-40).solve().reaction("A").fx for rise in (4, 2))
    assert flat == approx(2 * high)
    assert answer("arch-halved-rise") == "it is doubled"


def test_the_unloaded_half_hogs():
    assert max(PARABOLA.force(4, fy=-40).solve().diagram("M")(np.arange(9, 16))) < 0
    assert answer("arch-unloaded-half") == "it hogs"


def test_a_raised_tie_carries_more():
    roofs = (sm.arch(16, 4, tie=height).distributed(qy=-5, projected=True) for height in (0, 1))
    low, raised = (roof.solve().forces("tie", 0).N for roof in roofs)
    assert raised == approx(4 / 3 * low)
    assert answer("arch-raised-tie") == "it increases"


def test_corners_level_with_the_crown_do_not_bend():
    frame = sm.frame({"A": (0, 0), "D": (4, 3), "C": (8, 3), "E": (12, 3), "B": (16, 0)}).pin("A").pin("B").hinge("C")
    result = frame.force("D", fy=-30).force("E", fy=-30).solve()
    assert [result.forces(member, 0).M for member in ("DC", "EB")] == approx([0, 0], abs=1e-9)
    assert answer("arch-corner-heights") == "level with the crown"


def test_a_heavier_uniform_load_brings_the_thrust_line_closer_to_the_axis():
    loaded = (PARABOLA.force(4, fy=-40).distributed(qy=-q, projected=True) for q in (2, 20))
    light, heavy = map(sm.arches.thrust_line, loaded)
    assert all(abs(heavy.offset(x)) < abs(light.offset(x)) for x in (2, 4, 6, 10, 14))
    assert answer("arch-heavier-dead-load") == "it moves closer to the axis"


def test_a_force_on_the_crown_makes_the_arch_hog():
    assert max(PARABOLA.force("C", fy=-1).solve().diagram("M")(np.arange(1, 8))) < 0
    assert answer("arch-force-on-the-crown") == "negative"


def test_a_reaction_through_the_section_does_not_bend_it():
    result = PARABOLA.force(64 / 11, fy=-1).solve()
    H, R, _ = result.reaction("A")
    assert approx((1.75 / 2, 0), abs=1e-7) == (R / H, result.forces(at=2).M)
    assert answer("arch-reaction-for-zero-moment") == "passes through K"


def test_tension_begins_between_the_axis_and_the_edge():
    section = CrossSection.rectangle(0.2, 0.6)
    assert section.stresses(-120, 120 * 0.05).under < 0 < section.stresses(-120, 120 * 0.15).under
    assert answer("arch-first-tension") == "while the thrust line is still inside the stone"


def test_a_partial_crowd_compresses_the_footbridge_more_than_a_full_one():
    bridge = sm.arch(40, 8, shape="circle")
    timber = CrossSection.rectangle(0.25, 0.75)
    crowds = (bridge.distributed((start, 40), qy=-3, projected=True) for start in (0, 13.4))
    full, partial = (min(sm.arches.stresses(loaded, timber, at=5)) for loaded in crowds)
    assert partial < 2 * full < 0
    assert answer("arch-worst-crowd") == "only a part of the span"


def test_the_coding_task_gives_the_solvers_forces():
    result = PARABOLA.force(4, fy=-40).solve()
    right = CODING_TASKS["parabolic-arch-forces"].right
    assert right(3, 16, 4, 90, 30, 20) == approx(result.forces(at=3))
    assert right(11, 16, 4, 50, -10, 20) == approx(result.forces(at=11))
