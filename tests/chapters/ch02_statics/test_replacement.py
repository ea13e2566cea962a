"""Constraint replacement: textbook values, and which exchanges of links it accepts."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from worked_checks import assert_sound, determinate_frame, reference_case

import strmech as sm
from strmech import worked

seeds = st.integers(0, 10**6)


@given(seeds)
def test_any_exchange_of_links_is_right_or_refused(seed):
    structure, rng = determinate_frame(seed), random.Random(seed)
    for _ in range(20):
        name = rng.choice(list(structure.members))
        node = rng.choice(list(structure.nodes))
        additions = [tuple(rng.sample(list(structure.nodes), 2)), sm.Link(rng.choice(["fx", "fy", "m"]), node=node)]
        additions.append(sm.Link("M", name, rng.choice(structure.members[name].nodes)))
        try:
            solution = worked.replacement(
                structure, rng.choice(structure.kinematics().necessary_links), rng.choice(additions)
            )
        except sm.ModelError:
            continue
        assert_sound(solution)
        break


def test_replacing_a_diagonal_of_the_hexagon():
    solution = worked.replacement(reference_case("02-hexagon-truss"), "P1P4", ("P1", "P5"))
    assert solution["X"] == approx(-2.561249695, rel=1e-9)
    assert "0.6716·X + 1.72 = 0" in repr(solution)
    assert_sound(worked.replacement(reference_case("02-hexagon-truss")))


def test_replacement_proves_the_hexagon_on_a_conic_changeable():
    solution = worked.replacement(reference_case("02-hexagon-truss-on-conic"), "P1P4", ("P1", "P5"))
    assert not solution.answers and "instantaneously changeable" in repr(solution)


def test_two_links_can_be_replaced_at_once():
    frame = sm.frame({"A": (0, 0), "B": (0, 4), "C": (3, 4), "D": (6, 4), "E": (6, 0)}).pin("A").pin("E").hinge("C")
    remove, add = [sm.Link("fx", node="E"), sm.Link("fy", node="E")], [sm.Link("m", node="A"), ("B", "E")]
    solution = worked.replacement(frame.force("C", fy=-8), remove, add)
    assert (solution["X_1"], solution["X_2"]) == approx((-8 * 6 / (4 * 4), 4))


def test_replacement_finds_an_exchange_for_beams_and_frames_too():
    assert_sound(worked.replacement(sm.beam(12, pin=0, roller=(6, 12), hinge=8).distributed(qy=-2)))
    assert_sound(worked.replacement(reference_case("05-supports-at-two-levels")))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda s: worked.replacement(s, "AB", ("A", "B")), "not a single link"),
        (lambda s: worked.replacement(s, sm.Link("fx", node="A"), sm.Link("m", node="A")), "slide horizontally"),
    ],
)
def test_a_method_that_does_not_apply_says_why(call, message):
    with pytest.raises(sm.ModelError, match=message):
        call(sm.beam(6, pin=0, roller=6).force(2, fy=-1))


def test_the_spring_of_an_elastic_hinge_can_be_replaced():
    data = sm.beam(6, pin=0, roller=6, points=2).force(2, fy=-30).to_dict()
    data["members"]["AB"]["elastic_hinges"] = {"B": 500}
    solution = worked.replacement(sm.Structure.from_dict(data), sm.Link("M", "AB", "B"), sm.Link("fy", node="B"))
    assert solution["X"] == approx(30 * 2 * 4 / 6)
