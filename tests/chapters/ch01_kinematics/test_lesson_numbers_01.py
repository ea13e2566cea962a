"""The numbers and verdicts of chapter 1's lessons that no cell of a notebook shows, and its predictions."""

import math

import pytest

import strmech as sm
from strmech import explorers
from strmech.catalogue.assignments import of_chapter
from strmech.catalogue.practice import PREDICTIONS
from strmech.chapters.ch01_kinematics.figures import examples
from strmech.chapters.ch01_kinematics.mechanics import body_count, truss_count
from strmech.kit.problems.scoring import score


def answer(name):
    return PREDICTIONS[name].variant().parts[0].answer


def vertical_reactions(structure):
    result = structure.solve()
    return [result.reaction(node).fy for node in structure.supports]


@pytest.mark.parametrize(("F1", "F2", "millimetres"), [(4, 0, 4), (0, 8, 5.5), (4, 8, 9.5), (10, 6, 14.125)], ids=str)
def test_the_deflections_that_are_added(F1, F2, millimetres):
    beam = sm.beam(4, pin=0, roller=4, points=2, EI=4000 / 3).force(2, fy=-F1).force(1, fy=-F2)
    assert -1000 * beam.solve().displacement("B").uy == pytest.approx(millimetres)


def test_the_moment_of_the_force_on_the_bracket():
    bracket = sm.frame({"O": (0, 0), "B": (0, 3), "P": (4, 3)}).fixed("O").force("P", fx=8, fy=-6)
    assert -bracket.solve().reaction("O").m == pytest.approx(-48)


def test_the_floor_beam_load_by_load_and_when_it_lifts_off():
    bare = sm.beam(8, pin=0, roller=6)
    assert vertical_reactions(bare.distributed(qy=-6)) == pytest.approx([16, 32])
    assert vertical_reactions(bare.force(8, fy=-9)) == pytest.approx([-3, 12])
    assert vertical_reactions(bare.distributed(qy=-6).force(8, fy=-48))[0] == pytest.approx(0, abs=1e-9)


def test_the_beam_with_two_overhangs():
    beam = sm.beam(10, pin=2, roller=8).force(0, fy=-6).distributed((3, 6), qy=(-12, 0)).couple(10, 12)
    assert vertical_reactions(beam) == pytest.approx([22, 2])


def test_the_trapezoidal_load_and_the_canopy():
    assert vertical_reactions(examples.TRAPEZOIDAL) == pytest.approx([18, 24])
    canopy = examples.tied_beam(4, 2, 3, 12).solve()
    assert (canopy.forces("BD", at=0).N, *canopy.reaction("A")[:2]) == pytest.approx((30, 24, -6))


@pytest.mark.parametrize(
    ("structure", "counts", "verdict"),
    [
        (examples.TWO_HINGES, (5, 0, 2, 3), "determinate"),
        (examples.MISPLACED_HINGES, (5, 0, 2, 3), "mechanism"),
        (examples.TWO_BAYS, (6, 0, 2, 3), "indeterminate"),
        (examples.TIED_PORTAL, (4, 1, 1, 2), "indeterminate"),
        (examples.TWO_BAY_PORTAL, (6, 0, 2, 3), "indeterminate"),
        (examples.frame_on_two_links(4), (2, 2, 1, 2), "determinate"),
        (examples.frame_on_two_links(2), (2, 2, 1, 2), "instantaneous"),
    ],
)
def test_the_counts_and_verdicts_of_the_examples(structure, counts, verdict):
    count, k = body_count(structure), structure.kinematics()
    assert (count, count.n, k.verdict) == (counts, -k.W, verdict)


def test_the_closed_frame_has_three_redundants_by_every_formula():
    counts = examples.CLOSED_FRAME.kinematics().counts
    assert counts["chebyshev"].numbers == {"D": 1, "H": 0, "C": 6}
    assert counts["general"].numbers == {"D": 4, "J": 4, "H": 0, "C": 3}
    assert counts["contour"].numbers == {"H": 3, "K": 2}


def test_the_forces_in_the_frame_on_two_links():
    result = examples.frame_on_two_links(4).force("C", fy=-10).solve()
    assert (result.reaction("A").fx, result.forces("EK", at=0).N) == pytest.approx((20, -20 * math.sqrt(2)))
    (state,) = examples.frame_on_two_links(2).kinematics().self_stress
    N = {link.member: value for link, value in state.items() if link.kind == "N"}
    assert N["DG"] / N["EK"] == pytest.approx(-1.342, abs=5e-4)


def test_a_beam_on_two_rollers_slides():
    assert "slide horizontally" in sm.beam(6, roller=[0, 6]).kinematics().summary
    assert answer("beam-on-two-rollers") == "sliding along its length"


def test_the_tip_of_a_bent_cantilever_hardly_moves_inward():
    length, radius = 2000, 100_000  # mm
    assert radius * (1 - math.cos(length / radius)) == pytest.approx(20, rel=1e-3)
    assert length - radius * math.sin(length / radius) == pytest.approx(0.13, abs=0.005)
    assert answer("size-of-the-shortening") == "about 0.1 mm"


@pytest.mark.parametrize(
    ("angle", "words"),
    [(90, "= 40 kN·m"), (30, "= 20 kN·m"), (-30, "= −20 kN·m"), (0, "no moment"), (180, "no moment")],
)
def test_the_moment_is_proportional_to_the_sine(angle, words):
    assert words in repr(explorers.LeverArm().set(angle=angle))
    assert answer("pull-at-thirty-degrees") == "half as large"


def test_the_equation_about_each_centre():
    beam = explorers.MomentCentre()
    assert "= R_B·5 − F·2 = 0. The only unknown is R_B" in repr(beam.set(x=0, y=0))
    assert "= −R_A·5 + F·3 = 0. The only unknown is R_A" in repr(beam.set(x=5, y=0))
    assert "= −R_A·2 + R_B·3 = 0" in repr(beam.set(x=2, y=0))
    assert "= H_A·1 + R_B·5 − F·2 = 0" in repr(beam.set(x=0, y=1))
    assert answer("best-moment-centre") == "B"


@pytest.mark.parametrize(("left", "right"), [(0, 6), (0, 12), (4, 10), (7, 2)])
def test_the_resultant_is_what_a_fixed_support_balances(left, right):
    held = sm.beam(6, fixed=0).distributed(qy=(-left, -right)).solve().reaction("A")
    caption = repr(explorers.LoadResultant().set(left=left, right=right))
    assert f"Q = {held.fy:g} kN. Its centroid is {held.m / held.fy:.4g} m" in caption
    if not left:
        assert answer("resultant-of-a-triangle") == f"{held.m / held.fy:g} m"


def test_a_moved_diagonal_keeps_the_count_and_loses_stability():
    before, after = examples.two_panel_truss("AE CE"), examples.two_panel_truss("AE BD")
    assert truss_count(before) == truss_count(after) == (9, 3, 6)
    assert before.kinematics().rigid and not after.kinematics().rigid
    assert answer("move-a-diagonal") == "n = 0, and the truss is unstable"


def test_only_the_panel_with_two_diagonals_can_be_self_stressed():
    (state,) = examples.two_panel_truss("AE BD CE").kinematics().self_stress
    signs = {link.member: math.copysign(1, force) for link, force in state.items()}
    diagonal = signs["AE"]
    assert signs == dict.fromkeys(("AE", "BD"), diagonal) | dict.fromkeys(("AB", "DE", "AD", "BE"), -diagonal)
    assert answer("tighten-one-diagonal") == "the six bars of the left panel"


@pytest.mark.parametrize(
    ("kind", "values", "name", "expected"),
    [
        (explorers.ThreeLinks, {"layout": "axes through one point"}, "links-through-one-point", "no"),
        (
            explorers.ThreeLinks,
            {"layout": "parallel, lengths 2, 4, 3"},
            "unequal-parallel-links",
            "it only starts to move",
        ),
        (explorers.AddHinges, {"B": True, "D": True}, "hinges-along-the-beam", "no"),
        (explorers.FlattenDyad, {"sag": 0}, "tighten-the-wire", "it grows without limit"),
    ],
)
def test_the_predictions_of_instantaneous_instability(kind, values, name, expected):
    assert "instantaneously unstable" in repr(kind().set(**values))
    assert answer(name) == expected


def test_the_assignment_marks_the_former_wording_of_its_choices():
    former = {
        "stable, determinate": "rigid, determinate",
        "stable, indeterminate": "rigid, indeterminate",
        "instantaneously unstable": "instantaneously changeable",
        "one redundant": "one spare",
    }
    used = set()
    for seed in range(30):
        parts = of_chapter(1).variant(seed).parts
        answers = {part.name: former.get(part.answer, part.answer) for part in parts}
        assert score(parts, answers).score == 20
        used |= set(answers.values())
    assert {"rigid, indeterminate", "instantaneously changeable", "one spare"} <= used
