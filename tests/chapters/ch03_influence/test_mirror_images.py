"""No answer about moving loads depends on a mirror, on how members are drawn, or on which way the path is listed."""

import random

import numpy as np
import pytest
from pytest import approx
from twins import DETERMINATE, LAYOUTS, LENGTH, Twin, mirror_image, random_beam, random_train, redrawn, turned_round
from worked_checks import assert_agrees

import strmech as sm
from strmech import worked
from strmech.statics import moving

SEEDS = range(len(LAYOUTS))
KINDS = ["mirrored", "redrawn", "backward"]
POSITIONS = np.arange(-1, LENGTH + 1.5, 0.5)
TWINS = [(seed, "mirrored") for seed in SEEDS] + [(seed, kind) for seed in (2, 3, 5, 7) for kind in KINDS[1:]]
each_twin = pytest.mark.parametrize(("seed", "kind"), TWINS)


def twin_of(seed, kind):
    beam = random_beam(seed)
    names = list(beam.members)
    if kind == "backward":
        return Twin(beam, beam, mirrored=False, backward=True)
    if kind == "redrawn":
        some = random.Random(seed).sample(names, (len(names) + 1) // 2)
        return Twin(beam, redrawn(beam, some), mirrored=False, backward=False)
    image = redrawn(mirror_image(beam, LENGTH), names)
    return Twin(beam, image, mirrored=True, backward=True)


def sections(twin):
    for name, member in twin.original.members.items():
        for at in (0, 1, member.length):
            for quantity in "VM":
                yield quantity, name, at


def line_pairs(twin, floor_beams=None):
    """The lines of each effect on the original and on the twin, with their signs made to agree."""
    panel = floor_beams or False
    options = {"path": twin.path, "panel": panel and [twin.position(z) for z in panel]}
    for quantity, name, at in sections(twin):
        other = twin.beam.influence_line(quantity, member=name, at=twin.at(name, at), **options)
        line = twin.original.influence_line(quantity, member=name, at=at, panel=panel)
        yield line, other * twin.sign(quantity, name)
    for node in twin.original.supports:
        for quantity in ("fy", "uy"):
            line = twin.original.influence_line(quantity, node=node, panel=panel)
            yield line, twin.beam.influence_line(quantity, node=node, **options)


def close(expected):
    return approx(expected, rel=1e-9, abs=1e-8)


def values(pair, sign=1):
    return sorted(sign * each.value for each in pair)


def assert_same_line(twin, line, other):
    after, before = (other.before, other) if twin.backward else (other, other.before)
    assert after(twin.position(POSITIONS)) == close(line(POSITIONS))
    assert before(twin.position(POSITIONS)) == close(line.before(POSITIONS))


@each_twin
def test_lines_histories_and_extremes(seed, kind):
    twin, train = twin_of(seed, kind), random_train(seed)
    for line, other in line_pairs(twin):
        assert_same_line(twin, line, other)
        zs = np.linspace(0.013, LENGTH - 0.017, 9)
        assert other.history(train, reverse=twin.backward)(twin.position(zs)) == close(line.history(train)(zs))
        for load in (train, 7, sm.UniformLoad(3), sm.UniformLoad(3, 5), moving.RailwayLoad()):
            assert values(moving.extremes(other, load)) == close(values(moving.extremes(line, load)))
        one_way = other.extremes(twin.train(train), reverse=False)
        assert values(one_way) == close(values(line.extremes(train, reverse=False)))


@each_twin
def test_lobes(seed, kind):
    twin = twin_of(seed, kind)
    for line, other in line_pairs(twin):
        parts = moving.lobes(other)[:: -1 if twin.backward else 1]
        for part, same in zip(moving.lobes(line), parts, strict=True):
            assert same.triangular == part.triangular
            for key in ("length", "area", "peak", "alpha"):
                assert getattr(same, key) == close(getattr(part, key))


@each_twin
def test_lines_with_floor_beams_on_the_nodes_and_between_them(seed, kind):
    twin = twin_of(seed, kind)
    nodes = [x for x, _ in twin.original.nodes.values()]
    for line, other in line_pairs(twin, [*nodes, 2.5, 10.5]):
        assert_same_line(twin, line, other)
    for quantity, name, at in sections(twin):
        listed, on_nodes = (twin.original.influence_line(quantity, member=name, at=at, panel=p) for p in (nodes, True))
        assert listed(POSITIONS) == close(on_nodes(POSITIONS))


@pytest.mark.parametrize("path", [[0, 12], [12, 0]])
def test_a_section_at_a_floor_beam_is_just_left_of_it(path):
    span, place = sm.beam(12, pin=0, roller=12), {"at": 4, "panel": [4, 8], "path": path}
    assert span.influence_line("V", **place)([4, 8]) == approx([2 / 3, 1 / 3][:: 1 if path[1] else -1])
    assert_agrees(worked.influence.static(span, "V", **place))
    assert_agrees(worked.influence.kinematic(span, "V", **place))


@each_twin
def test_influence_matrices(seed, kind):
    twin, points = twin_of(seed, kind), [0.5, 5.5, 10.5, 19.5]
    lines, others = zip(*line_pairs(twin))
    L = moving.influence_matrix(lines, points)
    other = moving.influence_matrix(others, sorted(map(twin.position, points)))
    F = L.lumped(forces=[(7, 3)], distributed=[(2, 4, 13)], couples=[(5, 8)])
    same = other.lumped(
        forces=[(7, twin.position(3))],
        distributed=[(2, *sorted(map(twin.position, (4, 13))))],
        couples=[(-5 if twin.mirrored else 5, twin.position(8))],
    )
    assert same[:: -1 if twin.backward else 1] == close(F)
    assert other @ same == close(L @ F)


def assert_same_envelope(twin, found, other):
    for name, pairs in found.sections.items():
        sign = twin.sign(found.quantity, name)
        in_order = other.sections[name][:: -1 if twin.is_reversed(name) else 1]
        for pair, same in zip(pairs, in_order, strict=True):
            assert values(same, sign) == close(values(pair))


@each_twin
@pytest.mark.parametrize("quantity", "VM")
def test_envelopes(seed, kind, quantity):
    twin, train = twin_of(seed, kind), random_train(seed)
    for panel in (False, [1, 4, 10, 16]):
        options = {"divisions": 2, "reverse": False}
        found = moving.envelope(twin.original, quantity, train, moving.RailwayLoad(), panel=panel, **options)
        options |= {"path": twin.path, "panel": panel and [twin.position(z) for z in panel]}
        other = moving.envelope(twin.beam, quantity, twin.train(train), moving.RailwayLoad(), **options)
        assert_same_envelope(twin, found, other)


@each_twin
def test_stepped_envelopes(seed, kind):
    twin, train = twin_of(seed, kind), random_train(seed)
    options = {"step": 1, "divisions": 2, "reverse": seed % 3 == 0}
    for quantity in "VM":
        found = moving.stepped_envelope(twin.original, quantity, train, **options)
        other = moving.stepped_envelope(twin.beam, quantity, twin.train(train), path=twin.path, **options)
        assert_same_envelope(twin, found, other)
        for design in (design for pairs in other.sections.values() for design in pairs[1]):
            line = twin.beam.influence_line(quantity, member=design.member, at=design.at, path=twin.path)
            assert getattr(design.forces, quantity) == close(design.value)
            if all(0 < z < LENGTH for _, z, _ in design.placement.axles):
                assert line.under(design.placement) == close(design.placement.value)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", ["mirrored", "redrawn"])
def test_absolute_moments(seed, kind):
    twin, train = twin_of(seed, kind), random_train(seed)
    for lanes in ([], [sm.UniformLoad(4)]):
        expected = moving.absolute_moments(twin.original, train, *lanes, reverse=False)
        found = moving.absolute_moments(twin.beam, twin.train(train), *lanes, reverse=False)
        assert values(found) == close(values(expected))


@each_twin
def test_hand_methods(seed, kind):
    twin, train = twin_of(seed, kind), random_train(seed)
    is_determinate = LAYOUTS[seed % len(LAYOUTS)] in DETERMINATE
    methods = [worked.influence.kinematic, *([worked.influence.static] if is_determinate else [])]
    nodes = [twin.position(x) for x, _ in twin.original.nodes.values()]
    for quantity, name, at in random.Random(seed).sample(list(sections(twin)), 3):
        place, sign = {"member": name, "at": twin.at(name, at), "path": twin.path}, twin.sign(quantity, name)
        for method in methods:
            assert_agrees(method(twin.beam, quantity, **place))
            assert_agrees(method(twin.beam, quantity, **place, panel=[*nodes, 10.5]))
        assert_agrees(worked.influence.loading(twin.beam, quantity, **place))
        if is_determinate:
            line = twin.beam.influence_line(quantity, **place) * sign
            expected = twin.original.influence_line(quantity, member=name, at=at).extremes(train, reverse=False)
            for lowest, placement in zip((True, False), expected):
                solution = worked.influence.critical_axle(line, twin.train(train), lowest=lowest, reverse=False)
                assert solution["S"] == close(placement.value)


@pytest.mark.parametrize("seed", range(4))
def test_the_resultant_rule_and_the_equivalent_load(seed):
    span, train = sm.beam(LENGTH, pin=0, roller=LENGTH), random_train(seed)
    image = worked.influence.absolute_maximum(mirror_image(span, LENGTH), turned_round(train), reverse=False)
    assert image.agrees and image["M"] == close(worked.influence.absolute_maximum(span, train)["M"])
    for alpha in (0, 0.2, 0.5):
        as_listed = moving.equivalent_load(train, 9, alpha, reverse=False)
        assert moving.equivalent_load(turned_round(train), 9, 1 - alpha, reverse=False) == close(as_listed)
        other_way = moving.equivalent_load(train, 9, 1 - alpha, reverse=False)
        assert moving.equivalent_load(train, 9, alpha) == close(max(as_listed, other_way))


def test_the_apex_of_a_flat_top_is_nearest_to_an_end():
    girder = sm.beam(20, pin=0, hinge=[6, 14], roller=[4, 16, 20])
    (left,) = moving.lobes(girder.influence_line("V", member="BC", at=0))
    (right,) = moving.lobes(girder.influence_line("V", member="DE", at=2))
    assert (left.apex, right.apex, left.alpha, right.alpha) == approx((4, 16, 0, 0))
    (trapezium,) = moving.lobes(sm.beam(12, pin=0, roller=12).influence_line("M", at=8, panel=[6, 9]))
    assert (trapezium.apex, trapezium.peak, trapezium.alpha) == approx((9, 2, 0.25))
