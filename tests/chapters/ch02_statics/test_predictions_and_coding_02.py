"""The predictions and coding tasks of chapter 2, against the solver and against bugs written as a student would."""

import numpy as np
import pytest

import strmech as sm
from strmech.catalogue.practice import CODING_TASKS, PREDICTIONS
from strmech.course import coding_task


def answer(name):
    return PREDICTIONS[name].variant().parts[0].answer


def test_the_floor_beam_sags_from_its_pin_and_hogs_before_its_roller():
    result = sm.beam(8, pin=0, roller=6).distributed(qy=-6).force(8, fy=-9).solve()
    assert result.forces(at=0.1).M > 0 > result.forces(at=5.9).M
    assert pytest.approx(0, abs=1e-9) == result.forces(at=13 / 3).M
    assert answer("floor-beam-tension") == "from A, but not as far as B"


def test_the_two_parts_of_a_beam_give_the_same_internal_forces():
    # The beam of the explorer, cut 4 m from A. Its reactions are 14 kN and 16 kN.
    from_left, from_right = (14 - 24, 14 * 4 - 24 * 2), (6 - 16, 16 * 2 - 6 * 4)
    result = sm.beam(8, pin=0, roller=6).force(2, fy=-24).force(8, fx=4, fy=-6).solve()
    assert from_left == pytest.approx(result.forces(at=4)[1:]) == from_right
    assert answer("either-side") == "the same size and the same sign"


def test_a_force_bends_the_beam_equally_from_midspan_and_from_the_tip():
    beam = sm.beam(10, pin=0, roller=8)
    assert pytest.approx(-beam.force(10, fy=-1).solve().forces(at=8).M) == beam.force(4, fy=-1).solve().forces(at=4).M
    assert answer("worst-position") == "the two are equal"


def test_wind_bends_only_the_pinned_column_of_a_portal():
    portal = sm.frame({"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}).pin("A").roller("D")
    result = portal.force("B", fx=6).distributed("BC", qy=-4).solve()
    assert pytest.approx((12, 0)) == (result.forces("AB", at=2).M, result.forces("CD", at=2).M)
    assert answer("wind-on-a-portal") == "only AB"


def test_only_the_moment_jumps_at_a_couple():
    result = sm.beam(8, pin=0, roller=8).couple(4, 16).solve()
    jump = np.subtract(result.forces(at=4.0001), result.forces(at=3.9999))
    assert jump == pytest.approx([0, 0, -16], abs=1e-2)
    assert answer("couple-jump") == "the bending moment only"


def test_the_corner_of_the_shelter_has_tension_inside():
    shelter = sm.frame({"A": (0, 0), "B": (0, 3), "C": (4, 6)}).pin("A").roller("C")
    result = shelter.force("B", fx=4).distributed("BC", qy=-5, projected=True).solve()
    # A positive moment puts the underside of the roof in tension.
    assert pytest.approx(12) == result.forces("BC", at=0).M
    assert answer("corner-tension") == "the inside"


def test_a_force_on_the_last_span_bends_the_first():
    result = sm.beam(14, pin=0, roller=(4, 9, 14), hinge=(5, 10)).force(12, fy=-16).solve()
    # The hinges pass on 8 kN downward, and then 2 kN upward, with a lever arm of 1 m.
    assert pytest.approx(2) == result.forces(at=4).M
    assert answer("load-on-the-last-span") == "yes"


def test_lifting_the_second_support_lowers_the_tip():
    result = sm.beam(12, pin=0, roller=(4, 10), hinge=6, EI=1).load(support="B", uy=1).solve()
    assert result.displacement("E").uy == pytest.approx(-0.75)
    assert answer("tip-of-the-beam") == "it moves down"


def test_the_best_hinges_halve_the_moment():
    def largest_moment(a):
        girder = sm.beam(2.6, pin=0, roller=[0.8, 1.8, 2.6], hinge=[0.8 + a, 1.8 - a]).distributed(qy=-1).solve()
        return max(girder.forces(at=1.3).M, -girder.forces(at=0.8).M)

    least = min(map(largest_moment, np.linspace(0.1, 0.2, 41)))
    assert 100 * (1 - least * 8) == pytest.approx(answer("best-hinges"), rel=0.02)


@pytest.mark.parametrize("arguments", CODING_TASKS["section-moment"].cases)
def test_the_right_moment_is_that_of_the_solver(arguments):
    x, R_A, q, forces = arguments
    beam = sm.beam(12, fixed=12).force(0, fy=R_A).distributed(qy=-q)
    for a, F in forces:
        beam = beam.force(a, fy=-F)
    assert coding_task("section-moment").right(*arguments) == pytest.approx(beam.solve().forces(at=x).M)


@pytest.mark.parametrize("name", CODING_TASKS)
def test_each_known_bug_is_told_apart_from_the_others(name):
    task = coding_task(name)
    assert len(task.bugs) >= 5
    for message, wrong in task.bugs.items():
        assert task.check(wrong if task.cases else wrong()).message == message


MOMENT = """
def work(x, R_A, q, forces):
    M = R_A * x - q * x * x / 2
    for a, F in forces:
        if a < x:
            M -= F * (x - a)
    return M
"""


@pytest.mark.parametrize(
    ("name", "right", "typed_instead", "words"),
    [
        ("section-moment", "", "", "It is right"),
        ("section-moment", "a < x", "True", "only if a < x"),
        ("section-moment", "(x - a)", "a", "measured from the cut"),
        ("section-moment", "M -=", "M +=", "wrong sign"),
        ("section-moment", " / 2", "", "x/2, not x"),
    ],
)
def test_a_bug_planted_in_a_students_code_is_named(name, right, typed_instead, words):
    names = {}
    exec(MOMENT.replace(right, typed_instead), names)
    assert words in coding_task(name).check(names["work"]).message
