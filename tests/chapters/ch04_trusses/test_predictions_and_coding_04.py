"""The predictions and the coding task of chapter 4, against the solver and against bugs written as a student would."""

import pytest
from pytest import approx

import strmech as sm
from strmech.catalogue.practice import PREDICTIONS
from strmech.chapters.ch04_trusses.mechanics.girders import girder, load_deck, subdivided
from strmech.course import coding_task


def answer(name):
    return PREDICTIONS[name].variant().parts[0].answer


def force(truss, bar):
    return truss.solve().forces(bar, at=0).N


def test_halving_the_height_doubles_the_tension():
    def tension(height):
        roof = sm.truss({"A": (0, 0), "B": (8, 0), "C": (4, height)}, "AB AC BC")
        return force(roof.pin("A").roller("B").force("C", fy=-30), "AB")

    assert (tension(3), tension(1.5)) == approx((20, 40))
    assert answer("lower-roof") == "it doubles"


def test_only_one_of_the_offered_joints_has_two_unknowns():
    bars = [bar.nodes for bar in girder(16, 6, 4, outline="triangular").members.values() if "L0" not in bar.nodes]
    solvable = [joint for joint in ("L1", "U1", "L2") if sum(joint in ends for ends in bars) <= 2]
    assert solvable == [answer("joint-after-the-support")]


def test_the_other_two_cut_bars_share_the_moment_centre():
    bars = girder(16, 3, 4).members
    assert set(bars["U2U3"].nodes) & set(bars["L2U3"].nodes) == {answer("centre-for-a-bottom-chord")}


def test_flatter_chords_meet_further_away():
    for end_height, a in ((1, "2.667"), (2, "8"), (3, "24")):
        assert f"a = {a} m" in repr(sm.explorers.ChordSlope().set(end_height=end_height))
    assert answer("flatter-top-chord") == "it moves away from the truss"


def test_a_diagonal_reverses_when_the_force_passes_its_panel():
    assert force(girder(18, 4, 6).force("U3", fy=-1), "U2L3") > 0 > force(girder(18, 4, 6).force("U2", fy=-1), "U2L3")
    assert answer("force-passes-a-diagonal") == "it is in compression"


def test_the_diagonals_of_a_parabolic_truss_carry_nothing():
    truss = load_deck(girder(18, 4, 6, outline="parabola"), "top", fy=-10)
    assert [force(truss, bar) for bar in ("U1L2", "U2L3")] == approx([0, 0], abs=1e-9)
    assert answer("height-follows-the-moment") == "no force"


def test_the_deck_changes_one_ordinate_of_a_vertical():
    bottom, top = (girder(24, 3, 6).influence_line("N", member="L2U2", path=deck) for deck in ("bottom", "top"))
    assert [z for z in range(0, 25, 4) if abs(bottom(z) - top(z)) > 1e-9] == [8]
    assert answer("deck-moves-to-the-top") == "yes, in two panels"


def test_a_top_chord_has_only_negative_ordinates():
    line = girder(24, 3, 6).influence_line("N", member="U2U3", path="bottom")
    assert all(line(z) < 0 for z in range(1, 24))
    assert answer("shorten-a-top-chord") == "downward everywhere"


def test_a_sub_truss_works_only_under_a_load_in_its_panel():
    line = subdivided(24, 6, 4).influence_line("N", member="D2S2", path="bottom")
    assert [z for z in range(25) if abs(line(z)) > 1e-9] == [7, 8, 9, 10, 11]
    assert answer("load-on-a-main-joint") == "only between L1 and L2"


def test_two_tiers_bring_the_load_to_the_top_of_a_vertical():
    assert force(girder(24, 6, 4).force("L1", fy=-1), "L1U1") > 0 > force(girder(24, 6, 4).force("U1", fy=-1), "L1U1")
    assert force(subdivided(24, 6, 4, tiers=2).force("D1", fy=-1), "L1U1") < 0
    assert answer("two-tiers-and-a-vertical") == "it is in compression"


def test_the_right_lever_arms_are_those_of_the_lesson():
    task = coding_task("bar-lever-arm")
    assert [task.right(*case) for case in task.cases[:3]] == approx([3, -16 / 17**0.5, -16 * 0.6])


LEVER_ARM = """
def work(start, end, K):
    length = ((end[0] - start[0]) ** 2 + (end[1] - start[1]) ** 2) ** 0.5
    F_x = (end[0] - start[0]) / length
    F_y = (end[1] - start[1]) / length
    return (F_y * (start[0] - K[0]) - F_x * (start[1] - K[1]))
"""


@pytest.mark.parametrize(
    ("right", "typed_instead", "words"),
    [
        ("", "", "It is right"),
        (" / length", "", "not a unit force"),
        ("- F_x", "+ F_x", "Subtract the term"),
        ("return ", "return -", "sign is reversed"),
        ("return ", "return abs", "sign is lost"),
        ("K[", "0 * K[", "about the origin"),
    ],
)
def test_a_bug_planted_in_a_students_code_is_named(right, typed_instead, words):
    names = {}
    exec(LEVER_ARM.replace(right, typed_instead), names)
    assert words in coding_task("bar-lever-arm").check(names["work"]).message
