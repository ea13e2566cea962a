"""Matrices, equivalent loads, envelopes and absolute moments, against closed forms and direct solutions."""

import random
from dataclasses import replace
from functools import reduce

import numpy as np
import pytest
from folders import CASES
from pictures import assert_legible
from pytest import approx
from random_frames import reversed_member

import strmech as sm
from strmech import explorers, worked
from strmech.statics import moving

SPAN = sm.beam(10, pin=0, roller=10)
GIRDER = sm.load(CASES / "03-railway-bridge.toml")
TRACK = moving.RailwayLoad(14, share=0.5)
WARREN = (
    sm.truss(
        {"A": (0, 0), "B": (4, 0), "C": (8, 0), "D": (12, 0), "E": (2, 3), "F": (6, 3), "G": (10, 3)},
        "AB BC CD EF FG AE EB BF FC CG GD",
    )
    .pin("A")
    .roller("D")
)
PORTAL = sm.frame({"A": (0, 0), "B": (0, 4), "C": (7, 5), "D": (7, 0)}).fixed("A").pin("D").distributed("BC", qy=-3)


def with_axles(structure, path, axles):
    loads = [load for force, z, *_ in axles for load in path.loads(force, z)]
    return replace(structure, loads=(*structure.loads, *loads)).solve()


def test_the_matrix_of_a_span_in_fifths():
    span = sm.beam(5, pin=0, roller=5)
    L = moving.influence_matrix([span.influence_line("M", at=x) for x in range(1, 5)], range(1, 5))
    assert 5 * L.array == approx(np.array([[4, 3, 2, 1], [3, 6, 4, 2], [2, 4, 6, 3], [1, 2, 3, 4]]))
    assert approx([2.8, 5.1, 5.4, 4.7]) == L @ [0.5, 2, 1, 4]
    assert L.lumped(couples=[(6, 4)]) == approx([0, 0, 6, -6])


def test_lumped_loads_give_exact_moments_at_the_points_of_a_determinate_beam():
    points = [0, 2.5, 5, 7.5, 10]
    L = moving.influence_matrix([SPAN.influence_line("M", at=x) for x in points], points)
    assert L.lumped(distributed=[(4, 0, 10)]) == approx([5, 10, 10, 10, 5])
    F = L.lumped(forces=[(7, 1)], distributed=[((2, 6), 3, 9)], couples=[(12, 6)])
    loaded = SPAN.force(1, fy=-7).distributed((3, 9), qy=(-2, -6)).couple(6, 12)
    assert approx(loaded.solve().diagram("M")(points), abs=1e-9) == L @ F


@pytest.mark.parametrize(
    ("K", "length", "alpha", "v"),
    [
        (14, 12, 0.5, 205.573),
        (14, 12, 0, 234.94),
        (1, 9.6, 0, 17.6226),
        (1, 9.6, 0.25, 16.5212),
        (1, 9.6, 0.17, 16.8736),
    ],
)
def test_the_railway_load_has_its_tabulated_values(K, length, alpha, v):
    assert moving.RailwayLoad(K).intensity(length, alpha) == approx(v, rel=5e-6)


def test_the_railway_load_on_a_vanishing_part_vanishes():
    assert moving.extremes(SPAN.influence_line("V", at=0.01), TRACK)[0].value == approx(0, abs=0.01)


@pytest.mark.parametrize("alpha", [0, 0.2, 0.5])
def test_the_equivalent_load_of_two_axles(alpha):
    assert moving.equivalent_load(sm.Train([80, 80], [2]), 10, alpha) == approx(80 * (2 - 2 / (10 - 10 * alpha)) / 5)


@pytest.mark.parametrize(
    ("places", "dead", "low", "high"),
    [
        ((0, 11.2, 22.2), -153.6, -1061.514, -153.6),
        ((5.6, 27.8), 160, 160, 1057.394),
        ((16.7,), 148.9, -759.014, 1734.057),
    ],
)
def test_the_envelope_of_the_railway_girder(places, dead, low, high):
    found = moving.envelope(GIRDER, "M", TRACK)
    for x in places:
        lowest, highest = found.at(x)
        assert (lowest.dead, lowest.value, highest.value) == approx((dead, low, high), abs=1e-3)


def test_the_triangles_of_the_railway_girder():
    parts = moving.lobes(GIRDER.influence_line("M", at=16.7))
    expected = [
        (9.6, 1 / 6, -0.8, -3.84, 118.218),
        (11, 0.5, 2.75, 15.125, 104.804),
        (9.6, 1 / 6, -0.8, -3.84, 118.218),
    ]
    found = [(p.length, p.alpha, p.peak, p.area, TRACK.intensity(p.length, p.alpha)) for p in parts]
    assert np.array(found) == approx(np.array(expected), rel=1e-5) and all(p.triangular for p in parts)
    assert not any(p.triangular for p in moving.lobes(sm.beam(8, pin=0, roller=(4, 8)).influence_line("M", at=2)))


def test_the_envelope_of_two_axles_by_lines_and_by_steps():
    beam, train = sm.beam(5, pin=1, roller=5), sm.Train([1, 1], [0.5])
    for found in (moving.envelope(beam, "M", train), moving.stepped_envelope(beam, "M", train, step=0.5)):
        low, high = zip(*([design.value for design in found.at(x)] for x in (0.5, 1, 2, 3, 4)))
        assert low == approx([-0.5, -1.5, -1.125, -0.75, -0.375]) and high == approx([0, 0, 1.375, 1.75, 1.375])


def test_the_shear_envelope_has_both_sides_of_a_dead_force():
    found = moving.envelope(SPAN.force(4, fy=-10), "V", sm.UniformLoad(5))
    assert [d.value for d in found.at(4, before=True)] == approx([6 - 5 * 16 / 20, 6 + 5 * 36 / 20])
    assert [pair[0].dead for pair in found.sections["AB"] if pair[0].at == 4] == approx([6, -4])


def test_a_diagonal_of_a_truss_reverses():
    low, high = moving.envelope(WARREN, "N", 90, path="bottom").at("BF")
    assert (low.value, high.value) == approx((-30 * 13**0.5 / 3, 30 * 13**0.5 / 3))


def test_only_the_middle_diagonals_of_the_lorry_bridge_reverse():
    nodes = {name: (2.5 * i, 3 * (i % 2)) for i, name in enumerate("AFBGCHDJE")}
    truss = sm.truss(nodes, "AB BC CD DE FG GH HJ AF FB BG GC CH HD DJ JE").pin("A").roller("E")
    truss = truss.load(*({"node": node, "fy": -30} for node in "BCD"))
    found = moving.envelope(truss, "N", sm.Train([60, 120, 90], [2, 3]), path="bottom")
    reversing = [name for name, [(low, high)] in found.sections.items() if low.value < 0 < high.value]
    assert reversing == ["BG", "GC", "CH", "HD"] and found.at("GC")[0].dead == approx(19.5, abs=0.05)


@pytest.mark.parametrize("quantity", "NVM")
@pytest.mark.parametrize(
    ("structure", "options"),
    [
        (PORTAL, {"path": ["C", "B"]}),
        (WARREN.force("F", fy=-9), {"path": "bottom"}),
        (sm.arch(12, 3, hinges=2), {"horizontal": True}),
    ],
)
def test_steps_never_beat_an_envelope_and_its_placement_gives_its_forces(structure, options, quantity):
    train = sm.Train([30, 70], [1.3])
    exact = moving.envelope(structure, quantity, train, divisions=2, **options)
    stepped = moving.stepped_envelope(structure, quantity, train, step=2.1, divisions=2, **options)
    assert exact.sections.keys() == stepped.sections.keys() == structure.members.keys()
    for name, pairs in exact.sections.items():
        for (low, high), (least, most) in zip(pairs, stepped.sections[name], strict=True):
            assert low.value - 1e-6 <= least.value <= most.value <= high.value + 1e-6
    for design in exact.extremes():
        nudged = [(F, z - 1e-6 if before else z + 1e-6) for F, z, before in design.placement.axles]
        on_the_path = [(F, z) for F, z in nudged if 0 < z < exact.path.stations[-1]]
        solved = with_axles(structure, exact.path, on_the_path)
        assert design.forces == approx(solved.forces(design.member, design.at), abs=1e-3)
        assert_legible(design.picture())
    assert_legible(exact.picture())


@pytest.mark.parametrize(("gap", "moment", "x"), [(2, 200 * 4.5**2 / 10, 4.5), (7, 250, 5)])
def test_the_absolute_maximum_under_two_equal_axles(gap, moment, x):
    highest = moving.absolute_moments(SPAN, sm.Train([100, 100], [gap]))[1]
    assert (highest.value, highest.x) == approx((moment, x))


def test_the_absolute_moments_of_two_equal_spans_under_one_force():
    low, high = moving.absolute_moments(sm.beam(2, pin=0, roller=(1, 2)), sm.Train([1]))
    a = min(root.real for root in np.roots([1, 0, -2.5, 1]) if root.real > 0)
    assert (low.value, high.value, high.x) == approx((-(3**0.5) / 18, a - 1.25 * a**2 + a**4 / 4, a))


def test_the_absolute_maximum_of_a_span_drawn_leftward():
    span, train = sm.frame({"A": (10, 0), "B": (0, 0)}).pin("A").roller("B"), sm.Train([100, 100], [2])
    highest = moving.absolute_moments(span, train)[1]
    assert (highest.value, highest.x) == approx((405, 4.5))
    assert worked.influence.absolute_maximum(span, train)["M"] == approx(405)
    assert span.influence_line("fy", node="A")(2) == approx(0.2)


@pytest.mark.parametrize("turned", [["AB"], ["BC", "CD"], ["AB", "BC", "CD"]])
def test_moving_loads_do_not_mind_which_way_members_are_drawn(turned):
    beam = sm.beam(14, fixed=0, roller=(6, 14), EI=900, points=[8]).hinge("C", member="CD").couple(11, 30)
    beam = (
        beam.distributed("CD", qy=(-2, -9), between=(1, 5))
        .distributed("AB", qn=(-1, -4), between=(2, 5))
        .force(3.5, fy=-20)
    )
    beam = beam.load(member="AB", alpha=1e-3, t_top=5, t_bottom=25, depth=0.5)
    other, train = sm.Structure.from_dict(reduce(reversed_member, turned, beam.to_dict())), sm.Train([30, 50], [2])
    for found, expected in zip(moving.absolute_moments(other, train), moving.absolute_moments(beam, train)):
        assert (found.value, found.x) == approx((expected.value, expected.x))
    places = np.linspace(0, 14, 9)
    assert other.influence_line("fy", node="B")(places) == approx(beam.influence_line("fy", node="B")(places))
    shears = ([design.value for design in moving.envelope(s, "V", train).extremes()] for s in (other, beam))
    assert next(shears) == approx(next(shears))


def test_the_absolute_maximum_may_lie_under_no_axle():
    beam, train = sm.beam(30, pin=0, roller=(10, 20, 30)).distributed((0, 10), qy=(-60, -90)), sm.Train([-10])
    highest, found = moving.absolute_moments(beam, train)[1], moving.envelope(beam, "M", train)
    assert highest.x < 10 < highest.placement.position < 20
    assert max(found.at(highest.x + dx)[1].value for dx in (-1e-3, 1e-3)) < highest.value


@pytest.mark.parametrize("seed", range(8))
def test_no_dense_sweep_beats_the_absolute_moments(seed):
    rng = random.Random(seed)
    layout = [
        {"pin": 2, "roller": 11},
        {"pin": 0, "roller": (6, 14), "hinge": 8},
        {"pin": 1, "roller": (7, 12)},
        {"fixed": 0, "roller": 9},
    ]
    beam = sm.beam(14, **layout[seed % 4])
    if seed > 2:
        beam = beam.distributed((1, 13), qy=(-rng.uniform(0, 60), -rng.uniform(0, 60))).couple(rng.uniform(3, 5), 40)
    train = sm.Train([rng.uniform(10, 60) for _ in range(3)], [rng.uniform(1, 5) for _ in range(2)])
    low, high = moving.absolute_moments(beam, train)
    found = moving.envelope(beam, "M", train)
    near = [min(max(d.x + dx, 0), 14) for d in (low, high) for dx in (-1e-3, 1e-3)]
    values = [d.value for x in [*np.linspace(0, 14, 57), *near] for d in found.at(x)]
    assert low.value - 1e-8 <= min(values) and max(values) <= high.value + 1e-8
    for index, design in enumerate((low, high)):
        assert with_axles(beam, design.path, design.placement.axles).extremes("M")[index].value == approx(design.value)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: moving.envelope(SPAN, "fy", 1), "quantity"),
        (lambda: moving.envelope(SPAN, "M", [1, 2]), "sm.Train"),
        (lambda: moving.envelope(SPAN, "M", 1).at(11), "off the beam"),
        (lambda: moving.envelope(PORTAL, "M", 1, path=["A", "C"]), "broken"),
        (
            lambda: moving.envelope(sm.beam(9, pin=0, roller=9, units={"force": "N", "length": "mm"}), "M", TRACK),
            "kN and m",
        ),
        (lambda: moving.stepped_envelope(SPAN, "M", sm.Train([1]), step=1e-6), "longer"),
        (lambda: moving.absolute_moments(PORTAL, sm.Train([1])), "level beam"),
        (lambda: SPAN.influence_line("M", at=2).extremes(moving.RailwayLoad()), "sm.moving.extremes"),
        (lambda: TRACK.intensity(9.6, 5 / 6), "shorter leg"),
        (lambda: moving.influence_matrix([SPAN.influence_line("M", at=2)], [4, 2]), "increase"),
        (lambda: moving.influence_matrix([SPAN.influence_line("M", at=2)], [2, 4]) @ [1], "one force for each"),
        (lambda: moving.influence_matrix([SPAN.influence_line("M", at=2)], [2, 4]).lumped(forces=[(1, 5)]), "outside"),
    ],
)
def test_a_refusal_names_its_cause(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


@pytest.mark.parametrize(
    "line",
    [
        PORTAL.influence_line("V", member="BC", at=2, path=["D", "C", "B"]),
        WARREN.influence_line("N", member="BF", path="bottom"),
        sm.arch(12, 3).influence_line("M", at=3, horizontal=True),
        SPAN.influence_line("uy", at=3),
        SPAN.influence_line("N", at=3),
    ],
)
def test_the_train_drives_over_any_line_and_stops_where_it_is_worst(line):
    train = sm.Train([30, 70], [1.3])
    explorer = explorers.DriveTheTrain(line, train)
    for stop, worst in zip(explorer.STOPS, line.extremes(train)):
        assert explorer.set(stop=stop).error is None and explorer.values["position"] == approx(worst.position)
        assert f"{stop} that the train can give" in repr(explorer) or not worst.value
        assert explorer.set(position=worst.position).values["stop"] == stop
        assert_legible(explorer.current.scene)
    assert explorer.set(position=-99).values["stop"] == explorer.FREE and explorer.error is None


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.TraceTheLine, {"z": 13}, "V at K is −0.375 kN"),
        (explorers.TraceTheLine, {"z": 5, "quantity": "M"}, "M at K is 1.875 kN·m"),
        (explorers.ReleaseAndLift, {"find": "reaction at the middle support"}, "from 0 to 1.333"),
        (explorers.ReleaseAndLift, {"find": "moment at K", "stringers": True}, "from −1 m to 1 m"),
        (
            explorers.DriveTheTrain,
            {"position": 2},
            f"= {60 * 4 / 3 + 120 * 8 / 3 + 90 * 5 / 3:g} kN·m. This is the highest",
        ),
        (explorers.DriveTheTrain, {"position": 0}, "greater z"),
        (explorers.ChaseTheMaximum, {"position": 4.5}, f"M is {180 * 4.5**2 / 10:g} kN·m"),
        (explorers.ChaseTheMaximum, {"position": 4.5}, "No position gives more"),
        (explorers.ChaseTheMaximum, {"position": 5}, "360 kN·m"),
        (explorers.ChaseTheMaximum, {"position": 5, "gap": 6}, "No position gives more"),
        (explorers.BuildTheEnvelope, {}, "= 826.1 kN·m"),
        (explorers.BuildTheEnvelope, {"negative": False}, "= 1734 kN·m"),
        (explorers.BuildTheEnvelope, {"positive": False}, "= −759 kN·m"),
    ],
)
def test_captions_of_moving_loads_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))
