"""Influence lines against direct solves and closed forms, and worst positions against dense sweeps."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
import random_frames as frames
from folders import CASES
from hypothesis import given, settings
from hypothesis import strategies as st
from pictures import assert_legible
from pytest import approx
from random_frames import curved_frame

import strmech as sm
from strmech.core.statics.solver import solve

seeds = st.integers(0, 10**6)


def some_line(structure, rng):
    """A line of any quantity, on a random walk over the members."""
    members = [rng.choice(list(structure.members))]
    node = structure.members[members[0]].end
    while len(members) < 3 and (
        onward := [n for n, m in structure.members.items() if node in m.nodes and n not in members]
    ):
        members.append(rng.choice(onward))
        node = next(end for end in structure.members[members[-1]].nodes if end != node)
    if rng.random() < 0.3:
        node, support = rng.choice(list(structure.supports.items()))
        return structure.influence_line(rng.choice(support.links).kind.replace("R", "fx"), node=node, path=members)
    name = rng.choice([*members, *structure.members])
    at = structure.members[name].length * rng.choice([0, 1, rng.random(), rng.random()])
    return structure.influence_line(rng.choice(["N", "V", "M", "ux", "uy", "rz"]), member=name, at=at, path=members)


def assert_ordinates_equal_direct_solves(structure, rng):
    line = some_line(structure, rng)
    for position in (rng.uniform(0, line.length) for _ in range(3)):
        result = solve(replace(structure, loads=tuple(line.path.loads(1, position))))
        floor = 1e-12 if line.effect.quantity in ("ux", "uy", "rz") else 1e-8
        assert line(position) == approx(line.effect.of(result), rel=1e-7, abs=floor)
    assert_legible(line.picture())


@given(seeds)
def test_an_ordinate_equals_a_direct_solve_with_the_load_there(seed):
    assert_ordinates_equal_direct_solves(
        sm.Structure.from_dict(frames.stable_frame(seed, inextensible=0.8)), random.Random(seed)
    )


@settings(max_examples=20)
@given(seeds)
def test_so_it_does_on_curved_members(seed):
    assert_ordinates_equal_direct_solves(curved_frame(seed)[0], random.Random(seed))


@given(seeds)
def test_no_dense_sweep_beats_the_extremes_and_their_placements_give_them(seed):
    rng = random.Random(seed)
    line = some_line(sm.Structure.from_dict(frames.stable_frame(seed)), rng)
    count = rng.randint(1, 5)
    train = sm.Train(
        [rng.uniform(-2, 10) for _ in range(count)], [rng.choice([1, 2, rng.uniform(0, 3)]) for _ in range(count - 1)]
    )
    places = np.union1d(np.linspace(-13, line.length + 13, 4001), np.arange(-13, 30))
    swept = np.array([line(places[:, None] + way * np.array(train.offsets)) @ train.loads for way in (1, -1)])
    size = np.abs(line(places)).max() * 50 + 1e-300
    low, high = line.extremes(train)
    assert low.value - 1e-9 * size <= swept.min() and swept.max() <= high.value + 1e-9 * size
    block = sm.UniformLoad(3, rng.uniform(0.2, 6))
    areas = [3 * line.area(x, x + block.length) for x in np.linspace(-7, line.length, 60)]
    lowest, highest = line.extremes(block)
    assert lowest.value - 1e-9 * size <= min(areas) and max(areas) <= highest.value + 1e-9 * size
    for placement in (low, high, lowest, highest, *line.extremes(sm.UniformLoad(2), train)):
        assert line.under(placement) == approx(placement.value, abs=1e-8 * size)


def test_the_middle_reaction_of_two_equal_spans_is_a_cubic():
    line, z = sm.beam(12, pin=0, roller=(6, 12)).influence_line("fy", node="B"), np.linspace(0, 6, 7)
    assert line(z) == approx(z * (3 * 36 - z**2) / (2 * 216))
    moment = sm.beam(12, pin=0, roller=(6, 12)).influence_line("M", at=6).extremes(10)[0]
    assert (moment.value, moment.position) == approx((-10 * 6 / (6 * math.sqrt(3)), 6 / math.sqrt(3)), rel=1e-12)


def test_a_jump_is_read_just_after_it_along_the_path_and_extremes_see_both_sides():
    beam = sm.beam(8, pin=0, roller=8)
    forward, backward = (beam.influence_line("V", member="AB", at=3, path=path) for path in (["A", "B"], ["B", "A"]))
    assert (forward(3), forward.before(3), backward(5), backward.before(5)) == approx((5 / 8, -3 / 8, -3 / 8, 5 / 8))
    assert [peak.value for peak in forward.extremes(8)] == approx([-3, 5])
    assert forward([-1, 9]).tolist() == [0, 0]


def test_a_section_at_the_very_end_of_the_path():
    assert sm.beam(4, fixed=0).influence_line("V", at=4).extremes(7)[1].value == approx(7)
    line = sm.beam(8, pin=0, roller=8).influence_line("V", at=0)
    assert (line(0), line.before(0)) == approx((1, 0))


def test_two_axles_exactly_as_long_as_a_cantilever_both_fit_on_it():
    assert sm.beam(4, fixed=0).influence_line("fy", node="A").extremes(sm.Train([5, 3], [4]))[1].value == approx(8)


def test_inextensible_members_with_open_forces_have_lines_too():
    sloping = sm.frame({"A": (0, 0), "B": (4, 3)}).fixed("A").fixed("B")
    assert sloping.influence_line("N", member="AB", at=0)(2) == approx(-0.6 * (1 - 2 / 5))
    assert sm.beam(6, pin=(0, 6)).influence_line("fx", node="A")(2) == 0


def test_panel_loading_cuts_off_the_peak():
    girder = sm.beam(16, pin=0, roller=12, points=(4, 8))
    for panel in (True, [4, 8, 12]):
        assert girder.influence_line("M", at=6, panel=panel)([0, 4, 6, 8, 12, 16]) == approx([0, 2, 2, 2, 0, -2])
    assert girder.influence_line("V", at=6, path=["A", "C", "E"], panel=True)([8, 16]) == approx([1 / 3, -1 / 3])


def test_chords_are_found_by_name():
    truss = sm.load(CASES / "04-pratt-beam-analogy.toml")
    top, bottom = (truss.influence_line("fy", node="b0", path=side) for side in ("top", "bottom"))
    assert top.path.nodes == tuple(f"t{i}" for i in range(7)) and bottom.path.nodes == tuple(f"b{i}" for i in range(7))


def test_the_lines_of_the_textbook_arch_over_x():
    arch = sm.arch(40, 8, shape="circle")
    M, V, N = (arch.influence_line(quantity, at=5, horizontal=True) for quantity in "MVN")
    assert [M(5), M(20), V.before(5), V(5), N.before(5), N(20)] == approx(
        [3.181454, -2.274184, -0.268618, 0.587222, -0.202795, -1.328420], abs=1e-6
    )
    assert M.function.zeros() == approx([0, 13.747246, 40], abs=1e-6)
    assert M.under(forces=[(75, 10)], distributed=[(6, 20, 40)]) == approx(-34.2330, abs=6e-5)
    low, high = M.extremes(30, sm.UniformLoad(3))
    assert (high.value, N.under(high), low.value, N.under(low)) == approx(
        (161.0480, -46.6720, -157.7809, -102.2455), abs=6e-5
    )
    stress = N / 0.1875 + M / 0.0234375
    assert [peak.value / 1000 for peak in stress.extremes(30, sm.UniformLoad(3))] == approx([-7.2804, 6.7084], abs=6e-5)


def test_loading_a_line_gives_what_a_solve_does():
    beam = sm.beam(12, fixed=0, roller=(5, 10))
    loaded = beam.force(7, fy=-9).distributed((1, 11), qy=(-2, -5)).couple(8, 6).solve()
    for path, flip in ((None, lambda x: x), (list("DCBA"), lambda x: 12 - x)):
        spread = ((2, 5), 1, 11) if path is None else ((5, 2), 1, 11)
        line = beam.influence_line("M", at=3, path=path)
        assert line.under(forces=[(9, flip(7))], distributed=[spread], couples=[(6, flip(8))]) == approx(
            loaded.forces(at=3).M
        )


def test_a_block_on_a_triangle_has_equal_end_ordinates():
    highest = sm.beam(10, pin=0, roller=10).influence_line("M", at=4).extremes(sm.UniformLoad(5, length=3))[1]
    assert (highest.value, highest.position) == approx((5 * 3 * 2.4 * (1 - 3 / 20), 4 - 3 * 4 / 10))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda s: s.influence_line("M", at=2, path=["A", "C"]), "no member joins A and C"),
        (lambda s: s.influence_line("M", at=2, path=["A", "Z"]), "no node 'Z'"),
        (lambda s: s.influence_line("M", at=2, path=["A"]), "at least two"),
        (lambda s: s.influence_line("M", at=2, path=["A", "A"], panel=True), "has no length"),
        (lambda s: s.influence_line("M", at=2, path=[]), "list of nodes"),
        (lambda s: s.influence_line("M", member="AB", at=7), "off member AB"),
        (lambda s: s.influence_line("M", member="AB"), "at a section"),
        (lambda s: s.influence_line("Q", at=2), "not 'Q'"),
        (lambda s: s.influence_line("fy", node="C"), "C has no support"),
        (lambda s: s.influence_line("m", node="A"), "no restraint for m"),
        (lambda s: s.influence_line("M", at=2, panel=[9]), "floor beam at 9 is off"),
        (lambda s: s.hinge("B").influence_line("M", at=2), "mechanism"),
        (lambda s: s.member("A", "B", name="tie").influence_line("fy", node="A", path=["A", "B"]), "ambiguous"),
        (lambda s: s.influence_line("M", at=2)(math.nan), "finite number"),
        (lambda s: s.influence_line("M", at=2).extremes([1, 2]), "as a train"),
        (lambda s: s.influence_line("M", at=2).extremes("lorry"), "no sm.Train or sm.UniformLoad"),
        (lambda s: s.influence_line("M", at=2).under(sm.Train([1])), "For a load that moves"),
        (lambda s: s.influence_line("M", at=2).under([(10, 2)]), "takes forces="),
        (lambda s: s.influence_line("M", at=2).under(forces=10), "give a list"),
        (lambda s: s.influence_line("M", at=2) / 0, "divided by 0"),
        (lambda s: s.influence_line("M", at=2) / "two", "its divisor"),
        (lambda s: sm.Train([1, 2], []), "needs 1 gaps"),
        (lambda s: sm.Train([1, 2], [-1]), "gap 1 must be"),
        (lambda s: sm.Train([], []), "list of loads"),
    ],
)
def test_a_bad_request_is_named(call, message):
    with pytest.raises(sm.ModelError, match=message):
        call(sm.beam(8, pin=0, roller=6))
