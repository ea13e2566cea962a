"""Influence lines by hand reach the ordinates of closed forms, and of the general solver on any structure."""

import random

import pytest
import random_frames as frames
from folders import CASES
from pytest import approx
from worked_checks import assert_agrees, assert_steps_legible

import strmech as sm
from strmech.worked import influence

OVERHANGING = sm.beam(13, pin=2, roller=10)
HINGED = sm.beam(6, pin=0, roller=(3, 6), hinge=4, points=(1, 5))
SPAN = sm.beam(12, pin=0, roller=12)
CONTINUOUS = sm.beam(8, pin=0, roller=(4, 8))


def assert_sound(solution):
    assert_agrees(solution)
    assert_steps_legible(solution)


@pytest.mark.parametrize("method", [influence.static, influence.kinematic])
@pytest.mark.parametrize(
    ("structure", "quantity", "place", "expected"),
    [
        (OVERHANGING, "M", {"at": 5}, [-1.25, 0, 1.875, 0, -1.125]),
        (OVERHANGING, "V", {"at": 5}, [0.25, 0, -0.375, 0.625, 0, -0.375]),
        (OVERHANGING, "M", {"at": 11}, [0, 0, 0, 0, -2]),
        (HINGED, "fy", {"node": "A"}, [1, 2 / 3, 0, -1 / 3, -1 / 6, 0]),
        (HINGED, "fy", {"node": "C"}, [0, 1 / 3, 1, 4 / 3, 2 / 3, 0]),
        (HINGED, "fy", {"node": "F"}, [0, 0, 0, 0, 1 / 2, 1]),
        (HINGED, "V", {"at": 1}, [0, -1 / 3, 2 / 3, 0, -1 / 3, -1 / 6, 0]),
        (HINGED, "M", {"at": 1}, [0, 2 / 3, 0, -1 / 3, -1 / 6, 0]),
        (HINGED, "M", {"at": 3}, [0, 0, 0, -1, -1 / 2, 0]),
        (HINGED, "M", {"at": 5}, [0, 0, 0, 0, 1 / 2, 0]),
        *(
            (sm.beam(16, pin=0, roller=12), quantity, {"at": at, "panel": [4, 8, 12]}, expected)
            for quantity, at, expected in (
                ("M", 6, [0, 2, 2, 0, -2]),
                ("V", 6, [0, -1 / 3, 1 / 3, 0, -1 / 3]),
                ("M", 14, [0, 0, 0, 0, -2]),
                ("V", 14, [0, 0, 0, 0, 1]),
                ("V", 0, [0, 2 / 3, 1 / 3, 0, -1 / 3]),
            )
        ),
    ],
)
def test_both_routes_give_the_textbook_ordinates(method, structure, quantity, place, expected):
    solution = method(structure, quantity, **place)
    assert list(solution.answers.values()) == approx(expected, abs=1e-9) and solution.agrees


def test_the_static_route_writes_one_expression_for_each_stretch():
    text = repr(influence.static(sm.beam(8, pin=0, roller=8), "M", at=3))
    assert "R_B·8 − 1·z = 0" in text and "M = 0.625z" in text and "M = 3 − 0.375z" in text


def lines_of_a_random_structure(seed):
    """The line of a section's force and of a reaction, by each route that applies."""
    rng, determinate = random.Random(seed), seed % 4 > 0
    structure = sm.Structure.from_dict(frames.stable_frame(seed, determinate=determinate))
    name, member = rng.choice(list(structure.members.items()))
    node, support = rng.choice(list(structure.supports.items()))
    reaction = next(key for key, share in zip(("fx", "fy", "m"), support.links[0].direction) if share)
    path = list(rng.choice([member, *structure.members.values()]).nodes)[:: rng.choice((1, -1))]
    force = "N" if member.type == "bar" else rng.choice("NVM")
    section = {"member": name, "at": member.length * rng.choice((0, 0.3, 1))}
    for method in (influence.kinematic, influence.static)[: 1 + determinate]:
        yield method(structure, force, path=path, **section)
        yield method(structure, reaction, node=node, path=path)


@pytest.mark.filterwarnings("ignore::strmech.NearlyUnstableWarning")
def test_both_routes_work_on_any_structure():
    solutions = [solution for seed in range(24) for solution in lines_of_a_random_structure(seed)]
    for solution in solutions:
        assert_sound(solution)
    # About half of the lines are zero throughout, and say nothing about signs.
    assert sum(any(solution.answers.values()) for solution in solutions) >= 36


def test_the_static_route_cuts_a_truss_and_crosses_an_arch():
    nodes = {"A": (0, 0), "B": (4, 0), "C": (8, 0), "D": (12, 0), "E": (2, 3), "F": (6, 3), "G": (10, 3)}
    truss = sm.truss(nodes, "AB BC CD EF FG AE EB BF FC CG GD").pin("A").roller("D")
    chord = influence.static(truss, "N", member="EF", path="bottom")
    assert_sound(chord)
    assert chord["s(4)"] == approx(-4 * 8 / 12 / 3)
    for bar in ("AB", "BF"):
        assert_agrees(influence.static(truss, "N", member=bar, path="top"))
    assert influence.static(sm.arch(12, 3), "fx", node="A", horizontal=True)["s(6)"] == approx(12 / 4 / 3)
    assert_sound(influence.static(sm.arch(12, 3), "V", at=3, horizontal=True))


def test_the_released_shape_of_a_continuous_beam():
    assert influence.kinematic(CONTINUOUS, "fy", node="B")["s(2)"] == approx(11 / 16)


def test_loading_a_line_gives_the_dead_moments_of_the_girder_and_the_sign_of_a_couple():
    girder = sm.load(CASES / "03-railway-bridge.toml")
    assert [influence.loading(girder, "M", at=x)["S"] for x in (0, 5.6, 16.7)] == approx([-153.6, 160, 148.9])
    assert influence.loading(SPAN.couple(5, 24), "fy", node="B")["S"] == approx(-24 / 12)


@pytest.mark.parametrize("quantity", "VM")
@pytest.mark.parametrize("at", [0, 2, 3, 4, 8])
def test_loading_takes_the_right_side_of_a_jump(quantity, at):
    loaded = CONTINUOUS.force(2, fy=-7).couple(2, 5).force(4, fy=-3).couple(4, 2).distributed((1, 7), qy=(-2, 5))
    assert_sound(influence.loading(loaded, quantity, at=at, path=["C", "B", "A"]))


def test_loading_follows_slopes_and_curves():
    arch = sm.arch(12, 3).distributed((0, 6), qy=-4, projected=True)
    assert influence.loading(arch, "M", at=3, horizontal=True)["S"] == approx(4 * 12**2 / 64)
    ramp = sm.frame({"A": (0, 0), "B": (4, 3)}).pin("A").roller("B").distributed("AB", qy=-2)
    assert [influence.loading(ramp, "fy", node="B", horizontal=h)["S"] for h in (False, True)] == approx([5, 5])


def test_the_problem_of_the_critical_axle_has_one_answer():
    for seed in range(12):
        question = sm.course.PROBLEMS["critical-axle"].variant(seed)
        rows = question.solution()[0].steps[1].table[1:]
        best = max(float(row[-1]) for row in rows)
        assert len({row[0][0] for row in rows if float(row[-1]) == best}) == 1


def test_an_axle_on_a_tip_is_said_to_stand_on_its_worse_side():
    train = sm.Train([50, 100, 80], [2, 3])
    assert "just to the side" in repr(influence.critical_axle(OVERHANGING.influence_line("M", at=5), train))
    assert "just to the side" not in repr(influence.critical_axle(SPAN.influence_line("M", at=5), train))


def test_two_axles_tie_at_mid_span():
    solution = influence.critical_axle(sm.beam(5, pin=1, roller=5).influence_line("M", at=3), sm.Train([1, 1], [0.5]))
    assert solution["S"] == approx(1.75) and "✗" not in repr(solution)


@pytest.mark.parametrize("seed", range(12))
def test_trains_placed_by_hand_reach_the_exact_extremes(seed):
    rng = random.Random(seed)
    train = sm.Train([rng.randint(1, 9) * 10 for _ in range(4)], [rng.randint(1, 7) for _ in range(3)])
    line = rng.choice([OVERHANGING, HINGED, SPAN]).influence_line(rng.choice("VM"), at=rng.randint(0, 6))
    assert_sound(influence.critical_axle(line, train, lowest=seed % 2 == 0))
    assert_sound(influence.absolute_maximum(SPAN, train))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: influence.static(CONTINUOUS, "M", at=2), "indeterminate"),
        (lambda: influence.static(sm.arch(12, 3), "M", at=2), "horizontal=True"),
        (lambda: influence.kinematic(SPAN, "uy", at=2), "influence_line"),
        (lambda: influence.loading(SPAN.force(3, fx=1), "M", at=2), "horizontal part"),
        (lambda: influence.loading(CONTINUOUS.force(6, fy=1), "M", at=2, path=["A", "B"]), "BC is not on"),
        (lambda: influence.critical_axle(CONTINUOUS.influence_line("M", at=2), sm.Train([1])), "curved"),
        (lambda: influence.absolute_maximum(OVERHANGING, sm.Train([1])), "absolute_moments"),
        (lambda: influence.absolute_maximum(SPAN.force(2, fy=-1), sm.Train([1])), "unloaded"),
    ],
)
def test_a_hand_method_says_why_it_does_not_apply(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()
