"""Laws that every structure obeys, tried on random frames."""

import math
import random

import numpy as np
import random_frames as frames
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import strmech as sm
from strmech.core.statics.balance import end_actions
from strmech.core.statics.solver import solve

seeds = st.integers(0, 10**6)
SHARES = (0.13, 0.52, 0.91)


def solved(data):
    return solve(sm.Structure.from_dict(data))


def same(found, expected, floor=1e-3, rel=1e-7):
    expected = np.array(expected, float)
    assert_allclose(found, expected, rtol=0, atol=rel * max(np.nanmax(np.abs(expected)), floor))


def reactions(result):
    return list(result.reactions.values())


def along(result, ask, shares=SHARES):
    return [ask(name, at=share * m.length) for name, m in result.structure.members.items() for share in shares]


@given(seeds)
def test_every_node_and_member_is_in_equilibrium(seed):
    assert solved(frames.stable_frame(seed)).equilibrium().error < 1e-10


@given(seeds)
def test_members_stay_attached_to_their_nodes(seed):
    result = solved(frames.stable_frame(seed))
    for name, member in result.structure.members.items():
        for node, at, released, spring in zip(member.nodes, (0, member.length), member.releases, member.elastic_hinges):
            if released <= {"M"}:
                size = 2 if released or spring else 3
                same(result.deflection(name, at=at)[:size], result.displacement(node)[:size], floor=0.1)


@given(seeds)
def test_work_is_reciprocal(seed):
    structure, rng = sm.Structure.from_dict(frames.stable_frame(seed)).unloaded(), random.Random(seed)
    names = rng.choices(list(structure.members), k=2)
    places = [(name, rng.uniform(0.05, 0.95) * structure.members[name].length) for name in names]
    loads = [[rng.uniform(-5, 5) for _ in range(3)] for _ in places]
    one, two = (solve(structure.load(member=n, at=at, fx=x, fy=y, m=m)) for (n, at), (x, y, m) in zip(places, loads))
    same(np.dot(loads[0], two.deflection(*places[0])), np.dot(loads[1], one.deflection(*places[1])))


@given(seeds)
def test_reversing_a_member_changes_only_the_sign_of_its_moment(seed):
    data = frames.stable_frame(seed)
    name = random.Random(seed).choice(list(data["members"]))
    before, after, span = solved(data), solved(frames.reversed_member(data, name)), frames.length(data, name)
    same(reactions(after), reactions(before))
    for at in np.multiply(SHARES, span):
        same(np.multiply(after.forces(name, at=span - at), (1, 1, -1)), before.forces(name, at=at))
        same(after.deflection(name, at=span - at), before.deflection(name, at=at))


@given(seeds)
def test_splitting_a_member_changes_nothing(seed):
    data, rng = frames.stable_frame(seed), random.Random(seed)
    name, share = rng.choice(list(data["members"])), rng.uniform(0.1, 0.9)
    before, after, at = solved(data), solved(frames.split_member(data, name, share)), share * frames.length(data, name)
    same(reactions(after), reactions(before))
    same(after.displacement("cut"), before.deflection(name, at=at))
    same(after.forces("second", at=0), before.forces(name, at=at))


@given(seeds, st.floats(-360, 360))
def test_turning_the_model_turns_the_reactions_and_keeps_the_forces(seed, degrees):
    data = frames.stable_frame(seed, springs=False)
    before, after = solved(data), solved(frames.rotated(data, degrees))
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    turn = np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
    same(along(after, after.forces), along(before, before.forces))
    same(reactions(after), reactions(before) @ turn)
    same(along(after, after.deflection), along(before, before.deflection) @ turn)


@given(seeds, st.sampled_from([(1e3, 1e3), (1e-3, 1e-3), (1e6, 1e-6), (1e-4, 1e5)]))
def test_units_do_not_matter(seed, units):
    data, (force, size) = frames.stable_frame(seed), units
    before, after = solved(data), solved(frames.in_other_units(data, force, size))
    same(np.divide(along(after, after.forces), (force, force, force * size)), along(before, before.forces))
    same(np.divide(along(after, after.deflection), (size, size, 1)), along(before, before.deflection))


@given(seeds)
def test_inextensible_members_are_the_limit_of_one_common_EA(seed):
    data = frames.stable_frame(seed, strains=False, inextensible=0.8)
    exact = solved(data)
    for entry in data["members"].values():
        entry["EA"] = 1e13 if entry["EA"] == "rigid" else entry["EA"]
    stiff = solved(data)
    same(along(stiff, stiff.forces), along(exact, exact.forces), rel=1e-4)


@given(seeds)
def test_determinate_forces_ignore_stiffness_however_uneven(seed):
    data, rng = frames.stable_frame(seed, determinate=True, strains=False), random.Random(seed)
    before = solved(data)
    for entry in data["members"].values():
        entry["EI"], entry["EA"] = 10 ** rng.uniform(-6, 12), rng.choice(["rigid", 10 ** rng.uniform(-6, 12)])
    after = solved(data)
    same(along(after, after.forces), along(before, before.forces))


@given(seeds)
def test_both_factorisations_give_one_answer(seed):
    from unittest.mock import patch

    data = frames.stable_frame(seed, inextensible=0.8)
    quick = solved(data)
    with patch("strmech.core.statics.system.System._stiffness_method_corrector", return_value=None):
        careful = solved(data)
    same(along(careful, careful.forces), along(quick, quick.forces))
    same(along(careful, careful.deflection), along(quick, quick.deflection))


@given(seeds)
def test_no_sample_beats_the_extremes_and_zeros_are_complete(seed):
    result = solved(frames.stable_frame(seed))
    for name, member in result.structure.members.items():
        for quantity in ("V", "M", "v"):
            function = result.diagram(quantity, name)
            xs = np.linspace(0, member.length, 101)
            values, (low, high), zeros = function(xs), function.extremes(), np.array(function.zeros())
            slack = 1e-9 * np.abs(values).max()
            assert low.value - slack <= values.min() and values.max() <= high.value + slack
            for i in np.flatnonzero(values[:-1] * values[1:] < 0):
                assert ((zeros >= xs[i] - 1e-9) & (zeros <= xs[i + 1] + 1e-9)).any()
            assert all(function(x) * function.before(x) <= slack**2 for x in zeros)


@given(seeds)
def test_a_model_survives_its_dict_and_its_file(seed):
    from strmech.core.model.syntax import to_toml

    structure = sm.Structure.from_dict(frames.stable_frame(seed))
    assert sm.Structure.from_dict(structure.to_dict()) == structure
    assert sm.loads(to_toml(structure.to_dict())) == structure


@given(seeds)
def test_counts_and_the_full_matrix_agree_on_any_scheme(seed):
    k = sm.Structure.from_dict(frames.scheme(random.Random(seed), hinges=0.4)).kinematics()
    rank = np.linalg.matrix_rank(k.matrix.array, tol=1e-9) if k.matrix.links else 0
    assert (k.mechanisms, k.redundants) == (len(k.matrix.equations) - rank, len(k.matrix.links) - rank)
    assert {count.W for count in k.counts.values()} == {k.W}
    for i, link in enumerate(k.matrix.links):
        others = np.delete(k.matrix.array, i, axis=1)
        spare = (np.linalg.matrix_rank(others, tol=1e-9) if others.size else 0) == rank
        assert spare == (link in k.redundant_links)


def test_a_scheme_that_the_disc_rules_build_is_rigid_with_their_count_of_spare_links():
    count, built = 2 * settings().max_examples, 0
    for seed in range(count):
        k = sm.Structure.from_dict(frames.scheme(random.Random(seed), hinges=0.4)).kinematics()
        if k.formation.complete:
            equations, links = k.matrix.array.shape
            assert np.linalg.matrix_rank(k.matrix.array, tol=1e-9) == equations
            assert k.formation.surplus == k.redundants == links - equations and not k.mechanisms
            built += 1
    assert built > count / 8


@given(seeds)
def test_the_verdict_survives_turning_moving_and_rescaling(seed):
    rng = random.Random(seed)
    while (
        k := sm.Structure.from_dict(data := frames.scheme(rng, hinges=0.6, side=3)).kinematics()
    ).rigid or not k.redundants:
        pass
    other = frames.in_other_units(
        frames.rotated(data | {"loads": []}, rng.uniform(0, 360)), 1, 10 ** rng.uniform(-4, 4)
    )
    shift = 100 * max(abs(x) for point in other["nodes"].values() for x in point)
    other["nodes"] = {name: [x + shift, y] for name, (x, y) in reversed(other["nodes"].items())}
    assert repr(sm.Structure.from_dict(other).kinematics()) == repr(k)


@given(seeds)
def test_releases_in_global_axes_pass_no_force_that_way_and_obey_the_laws(seed):
    structure, name, end, force = frames.frame_with_global_release(seed)
    node = structure.members[name].nodes[end]
    result, member = solve(structure), structure.members[name]
    assert sm.Structure.from_dict(structure.to_dict()) == structure and result.equilibrium().error < 1e-10
    assert abs(getattr(end_actions(result, name)[end], force)) < 1e-9 * result.force_scale
    held = force == "fx"
    same(result.deflection(name, end * member.length)[held], result.displacement(node)[held], floor=0.1)
