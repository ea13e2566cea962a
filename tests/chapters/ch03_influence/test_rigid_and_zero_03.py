"""Influence lines of structures with rigid members, and no rounding error in what chapter 3 shows."""

import random
from dataclasses import replace

import pytest
from pytest import approx
from random_frames import stable_frame
from round_off import text_of, tiny_numbers
from twins import DETERMINATE, LAYOUTS, random_beam, random_train
from worked_checks import assert_agrees

import strmech as sm
from strmech import worked
from strmech.statics import moving


@pytest.mark.parametrize("seed", range(len(DETERMINATE)))
def test_the_hand_methods_take_a_rigid_determinate_beam(seed):
    rigid, elastic = random_beam(seed, EI="rigid"), random_beam(seed)
    for method in (worked.influence.static, worked.influence.kinematic, worked.influence.loading):
        solution = method(rigid, "M", at=7)
        assert_agrees(solution)
        assert solution.answers == approx(method(elastic, "M", at=7).answers)


def test_a_rigid_bar_on_three_equal_springs():
    bar = sm.beam(8, points=4, EI="rigid").support("A", kx=1, ky=50).support("B", ky=50).support("C", ky=50)
    assert bar.influence_line("fy", node="A")([0, 4, 8]) == approx([5 / 6, 1 / 3, -1 / 6])
    solution = worked.influence.kinematic(bar, "fy", node="A")
    assert solution.agrees and "rigid member does not bend" in repr(solution)


def test_rigid_spans_that_restrain_each_other_act_as_with_one_common_EI():
    beam = sm.beam(2, pin=0, roller=(1, 2), EI="rigid")
    assert beam.influence_line("fy", node="B")([0.5, 1, 2]) == approx([11 / 16, 1, 0])
    assert moving.absolute_moments(beam, 1)[0].value == approx(-(3**0.5) / 18)
    assert moving.absolute_moments(beam, sm.UniformLoad(1))[1].value == approx(49 / 512)
    assert worked.influence.loading(beam.force(0.5, fy=-16), "fy", node="B")["S"] == approx(11)
    with pytest.raises(sm.ModelError, match=r"rigid members still allow no movement.*influence_line"):
        worked.influence.kinematic(beam, "fy", node="B")


@pytest.mark.parametrize("seed", range(12))
def test_lines_of_frames_with_rigid_members_meet_direct_solutions(seed):
    rng, data = random.Random(seed), stable_frame(seed, strains=False)
    for entry in data["members"].values():
        if rng.random() < 0.6:
            entry.update(EI="rigid", EA="rigid")
            entry.pop("GA", None)
    frame = sm.Structure.from_dict(data)
    member, loaded = (rng.choice(list(frame.members)) for _ in range(2))
    for quantity in "NVM":
        line = frame.influence_line(quantity, member=member, at=0.4, path=[loaded])
        for z in (0.21 * line.length, 0.83 * line.length):
            solved = replace(frame, loads=tuple(line.path.loads(1, z))).solve()
            assert line(z) == approx(line.effect.of(solved), abs=1e-7)


def everything_shown(seed, force, metre):
    rng = random.Random(seed)
    beam, train = random_beam(seed, force=force, metre=metre), random_train(seed, force=force, metre=metre)
    lane = sm.UniformLoad(3 * force / metre, rng.choice([None, 4 * metre]))
    quantity, at = rng.choice("VM"), rng.choice([0, 2, 4, 5, 6, 10, 14, 16, 20]) * metre
    line = beam.influence_line(quantity, at=at)
    envelope = moving.envelope(beam, quantity, train, lane, divisions=4)
    matrix = moving.influence_matrix([line], [x * metre for x in range(0, 21, 2)])
    lumped = matrix.lumped(distributed=[(lane.q, 4 * metre, 16 * metre)], couples=[(force * metre, 3 * metre)])
    pictured = [line, envelope, *envelope.at(at), *moving.absolute_moments(beam, train)]
    pictured += [method(beam, quantity, at=at) for method in (worked.influence.kinematic, worked.influence.loading)]
    if LAYOUTS[seed % len(LAYOUTS)] in DETERMINATE:
        pictured.append(worked.influence.static(beam, quantity, at=at))
        pictured += [worked.influence.critical_axle(line, train, lowest=lowest) for lowest in (False, True)]
    pictured.append(worked.influence.absolute_maximum(sm.beam(9 * metre, pin=0, roller=9 * metre), train))
    designs = [design for pairs in envelope.sections.values() for pair in pairs for design in pair]
    plain = [matrix, lumped.tolist(), (matrix @ lumped).tolist(), moving.lobes(line), line.area(), line.history(train)]
    plain += [line.extremes(train), line.extremes(lane), designs, [design.forces for design in designs[::3]]]
    return "\n".join([*map(text_of, pictured), *map(repr, plain)])


@pytest.mark.parametrize("seed", range(9))
def test_no_rounding_error_is_shown(seed):
    force, metre, below = [(1, 0.3, -9), (1000, 1000, -9), (1e-9, 0.7, -18)][seed % 3]
    assert not tiny_numbers(everything_shown(seed, force, metre), below)


def test_a_truly_small_effect_is_kept():
    span = sm.beam(8, pin=0, roller=8).distributed(qy=-1e-15)
    assert moving.envelope(span, "M", 1e-15).at(4)[1].value == approx(1e-14, rel=1e-9, abs=0)
