"""Mistakes worked by hand are named, and numbers with no known cause are not."""

import math
import re

import pytest
from big_models import storey_frame
from folders import ROOT
from homework_structures import arch, beam, frame
from simulated_students import random_homework, trial

import strmech as sm
from strmech.course import diagnose

OVERHANG = sm.beam(8, pin=0, roller=6).distributed((0, 6), qy=-4).force(8, fy=-19)
POINTS = sm.beam(10, pin=0, roller=10).force(3, fy=-17).force(6, fy=-41).couple(8, 23)
TRIANGLE = sm.beam(7, pin=0, roller=7).distributed(qy=(0, -11)).force(2, fy=-13)
STAIR = sm.frame({"A": (0, 0), "B": (4, 3)}).pin("A").roller("B").distributed("AB", qy=-7, projected=True)
INCLINED = sm.beam(5, fixed=0).force(5, fx=8, fy=-15).force(2, fy=-7)
GERBER = sm.beam(12, pin=0, roller=(6, 12), hinge=8).force(2, fy=-21).force(11, fy=-34)
PROPPED = sm.beam(6, fixed=0, roller=6).distributed(qy=-7)
TWO_SPANS = sm.beam(10, pin=0, roller=(4, 10), EI={"AB": 1e4, "BC": 3e4}).distributed("AB", qy=-9)
ROOF = sm.truss({"A": (0, 0), "B": (8, 0), "C": (4, 3)}, "AB BC CA").pin("A").roller("B").force("C", fy=-31)
ARCH = sm.arch(16, 4).force(4, fy=-43)
ACROSS_SUPPORT = sm.beam(9, pin=0, roller=6).distributed(qy=(0, -12)).force(2, fy=-7)

# Each wrong value is worked from the equation that such a student would write.
BY_HAND = [
    (OVERHANG, "A:fy", 4 * 6 / 2, "load omitted", "19 kN force at C"),
    (OVERHANG, "A:fy", 12 + 19 * 2 / 6, "load reversed", "19 kN force at C"),
    (OVERHANG, "A:fy", 4 * 3 / 6 - 19 * 2 / 6, "intensity as force", "4 kN/m uniform load on AB"),
    (OVERHANG, "A:fy", -(12 - 19 * 2 / 6), "sign", "upward"),
    (OVERHANG, "A:fy", 1000 * (12 - 19 * 2 / 6), "units", "kN"),
    (OVERHANG, "B:fy", 12 + 19 * 2 / 6, "load misplaced", "measured from B"),
    (OVERHANG, "AB:M@2", (12 - 19 / 3) * 2, "resultant before cut", "uniform load on AB"),
    (OVERHANG, "AB:V@B", 19, "wrong side", "in BC"),
    (OVERHANG, "AB:M@0..6", (12 - 19 / 3) * 3 - 4 * 9 / 2, "peak misplaced", "middle"),
    (POINTS, "A:fy", (17 * 3 + 41 * 4 + 23) / 10, "load misplaced", "17 kN force 3 m from A"),
    (POINTS, "B:fy", (17 * 3 + 41 * 6 - 23 * 8) / 10, "couple times arm", "23 kN·m couple"),
    (POINTS, "AB:V@6", 30.6 - 17, "wrong side", "other side of the load"),
    (POINTS, "AB:M@5", 30.6 * 5, "term omitted", "17 kN force"),
    (TRIANGLE, "B:fy", (77 * 3.5 + 26) / 7, "triangle as uniform", "triangular load"),
    (TRIANGLE, "B:fy", (38.5 * 3.5 + 26) / 7, "resultant misplaced", "middle"),
    (TRIANGLE, "B:fy", (38.5 * 7 / 3 + 26) / 7, "resultant misplaced", "low side"),
    (ACROSS_SUPPORT, "B:fy", (54 * 3 + 14) / 6, "resultant misplaced", "on AB and BC"),
    (STAIR, "A:fy", 7 * 5 / 2, "projection", "horizontal projection"),
    (STAIR, "AB:V@0", 14 * 3 / 5, "sine and cosine", "slope of AB"),
    (INCLINED, "A:m", 8 * 5 + 7 * 2, "sine and cosine", "17 kN force at B"),
    (GERBER, "A:fy", 21 * 4 / 6, "hinge force omitted", "hinge C"),
    (GERBER, "B:fy", 7 - 8.5 * 8 / 6, "hinge force not reversed", "hinge C"),
    (sm.beam(6, fixed=0, roller=6, hinge=2).distributed(qy=-7), "C:fy", 3 * 7 * 6 / 8, "hinge ignored", "hinge at B"),
    (PROPPED, "B:fy", 7 * 6 / 2, "support type", "fixed support at A"),
    (TWO_SPANS, "AB:M@B", -9 * 4**3 / (8 * 10), "stiffness ratio", "EI of"),
    (TWO_SPANS, "A:fy", 9 * 4 / 2, "hinge added", "over the support B"),
    (sm.beam(3, fixed=0, EI=7e3).force(3, fy=-13), "B:uy", -13 * 27 / 3, "stiffness omitted", "EI"),
    (ROOF, "CA:N", -15.5 / 0.8, "sine and cosine", "CA"),
    (ROOF, "CA:N", -15.5, "force not resolved", "CA"),
    (ARCH, "M@4", 43 * 0.75 * 4, "thrust omitted", "A and B"),
    (ARCH, "A:fx", 43 * 0.75 * 4 / 4, "wrong place", "largest moment"),
    (ARCH, "V@12", (-10.75 * 2 - 21.5) / math.sqrt(5), "sign of slope", "CB"),
]


@pytest.mark.parametrize(("structure", "address", "value", "kind", "words"), BY_HAND)
def test_a_mistake_worked_by_hand_is_among_the_first_three(structure, address, value, kind, words):
    found = diagnose(structure, address, float(f"{value:.4g}"))[:3]
    assert any(each.kind == kind and words in each.message for each in found), found
    assert all("may be" in each.message for each in found)


def test_a_message_does_not_give_the_answer_away():
    for value in (12, 18.33, -5.667, 5667):
        for found in diagnose(OVERHANG, "A:fy", value):
            assert not re.search(r"5\.6|5\.7|1000", found.message)
    assert diagnose(OVERHANG, "A:fy", -5.667)


def test_the_match_is_to_the_digits_given():
    # Reversing the tip force gives 18.333.
    assert all(diagnose(OVERHANG, "A:fy", value) for value in (18.3, 18.33, 18.333, "18.33 kN", "55/3"))
    assert not any(diagnose(OVERHANG, "A:fy", value) for value in (18.5, 18.37, 18.345, "18.30"))


def test_a_right_answer_is_never_diagnosed():
    assert not any(diagnose(OVERHANG, "A:fy", value) for value in (17 / 3, 5.67, 5.7, 5.62))
    assert diagnose(OVERHANG, "A:fx", 0) == []


def test_other_answers_choose_between_two_mistakes():
    # Either force, left out, takes 12 from R_A. Only one of them also gives the student's R_B.
    two = sm.beam(10, pin=0, roller=10).force(2, fy=-15).force(6, fy=-30).distributed(qy=-1.7)
    assert "15 kN" in diagnose(two, "A:fy", 20.5, answers={"B:fy": 26.5})[0].message
    assert "30 kN" in diagnose(two, "A:fy", 20.5, answers={"B:fy": 11.5})[0].message


@pytest.mark.parametrize(
    ("structure", "address", "value", "answers", "source"),
    [
        (OVERHANG, "B:fy", 43 - 7.77, {"A:fy": 7.77}, "R_A"),
        (OVERHANG, "AB:M@2", 7.77 * 2 - 8, {"A:fy": 7.77}, "R_A"),
        (OVERHANG, "AB:M@0..6", 7.77**2 / 8, {"A:fy": 7.77}, "R_A"),
        (OVERHANG, "AB:V@B", 7.77 - 24, {"AB:V@A": 7.77}, "shear force in AB at A"),
        (POINTS, "AB:M@6", 77.7 + 13.6 * 3, {"AB:M@3": 77.7}, "bending moment 3 m from A"),
        (GERBER, "A:fy", (21 * 4 - (34 - 27.7) * 2) / 6, {"D:fy": 27.7}, "R_D"),
        (PROPPED, "A:m", 7 * 18 - 17.7 * 6, {"B:fy": 17.7}, "R_B"),
        (ROOF, "AB:N", 27.7 * 0.8, {"CA:N": -27.7, "A:fx": 0}, "axial force in CA"),
        (ARCH, "M@4", 32.25 * 4 - 27.7 * 3, {"A:fx": 27.7}, "H_A"),
    ],
)
def test_a_wrong_earlier_answer_carried_forward_is_named_first(structure, address, value, answers, source):
    first = diagnose(structure, address, float(f"{value:.4g}"), answers=answers)[0]
    assert first.kind == "carried forward" and source in first.message
    assert "carried forward" not in [each.kind for each in diagnose(structure, address, float(f"{value:.4g}"))]


def textbook_cases():
    structures = [sm.load(path) for path in sorted((ROOT / "tests/cases").glob("0[2-8]*.toml"))]
    return [each for each in structures if each.loads and len(each.members) <= 25 and each.kinematics().rigid]


def other_homework():
    structures = [make(seed) for make in (beam, frame, arch) for seed in range(10)]
    return [each for each in structures if each.loads]


@pytest.mark.parametrize("structures", [textbook_cases, other_homework, lambda: random_homework("test", 40)])
def test_simulated_mistakes_are_named_and_random_numbers_are_not(structures):
    counts = trial(structures(), "test")
    for figures in (3, 4):
        assert counts["mistakes", figures] > 100 and counts["random", figures] > 100
        assert counts["named", figures] >= 0.9 * counts["mistakes", figures]
        assert counts["accused", figures] <= 0.1 * counts["random", figures]
    assert counts["right"] > 50 and counts["right accused"] == 0


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((OVERHANG, "C:fy", 1), "node C has no support"),
        ((OVERHANG, "Z:fy", 1), "Z"),
        ((OVERHANG, "fy", 1), '"A:fy"'),
        ((OVERHANG, "B:M", 1), '"AB:M@B" or "BC:M@B"'),
        ((OVERHANG, "AB:M@7", 1), "AB"),
        ((OVERHANG, "BC:M@0..2", 1), "V does not change sign"),
        ((OVERHANG, "A:R", 1), "inclined roller"),
        ((OVERHANG, "A:fy", "twelve"), "cannot be read"),
        ((OVERHANG, "A:fy", math.nan), "the value"),
        ((GERBER, "C:rz", 1), "BC:rz@C"),
        ((OVERHANG.solve(), "A:fy", 1), "a structure"),
        ((sm.beam("L", fixed=0).force("L", fy=-1), "A:fy", 1), "L"),
        ((sm.Structure.from_dict(storey_frame(8, 8)), "A:fy", 1), "up to 100 members and 50 loads"),
    ],
)
def test_bad_input_is_refused_with_its_cause(arguments, words):
    with pytest.raises(sm.ModelError, match=re.escape(words)):
        diagnose(*arguments)
