"""The hand results of chapter 3's lessons, and what their texts say that the explorers show."""

import pytest
from folders import ROOT
from pytest import approx

import strmech as sm
from strmech import explorers
from strmech.chapters.ch03_influence.figures import examples
from strmech.chapters.ch03_influence.figures.examples import (
    BRIDGE,
    COMPOUND,
    FIXED_COMPOUND,
    HOIST,
    LORRY,
    PLATFORM,
    TWO_OVERHANGS,
)


@pytest.mark.parametrize(
    ("beam", "quantity", "place", "ordinates"),
    [
        (HOIST, "fy", {"node": "A"}, {0: 1, 8: 0, 11: -0.375}),
        (HOIST, "V", {"at": 3}, {2: -0.25, 3: 0.625, 6: 0.25, 11: -0.375}),
        (HOIST, "V", {"at": 9}, {4: 0, 10: 1}),
        (HOIST, "M", {"at": 9}, {4: 0, 11: -2}),
        (examples.CANTILEVER, "m", {"node": "A"}, {4: 4}),
        (COMPOUND, "fy", {"node": "A"}, {2: 2 / 3, 8: -1 / 3, 12: 0}),
        (COMPOUND, "fy", {"node": "B"}, {8: 4 / 3, 10: 2 / 3}),
        (COMPOUND, "M", {"at": 2}, {2: 4 / 3, 8: -2 / 3}),
        (COMPOUND, "M", {"at": 6}, {3: 0, 8: -2}),
        (COMPOUND, "V", {"member": "BC", "at": 0}, {3: 0, 7: 1, 8: 1}),
        (COMPOUND, "V", {"member": "AB", "at": 6}, {3: -0.5, 8: -1 / 3}),
        (FIXED_COMPOUND, "M", {"at": 0}, {2: -2, 8: 1}),
        (FIXED_COMPOUND, "fy", {"node": "C"}, {2: 0, 4: 0.5, 8: 1.5}),
        (FIXED_COMPOUND, "M", {"at": 4}, {2: 0, 4: 1, 8: -1}),
        (FIXED_COMPOUND, "V", {"at": 4}, {3: -0.25, 4: 0.5, 8: -0.5}),
    ],
)
def test_the_ordinates_of_the_examples(beam, quantity, place, ordinates):
    line = beam.influence_line(quantity, **place)
    assert {z: line(z) for z in ordinates} == approx(ordinates)


def test_a_force_on_the_second_overhang():
    result = TWO_OVERHANGS.force("D", fy=-1).solve()
    assert result.forces(at=3)[1:] == approx((0.25, -1.25))
    assert result.forces(at=-0.5)[1:] == approx((-1, -1.5))


def test_the_fixed_loads_on_the_hoist_beam():
    everything = HOIST.force(2, fy=-20).force(6, fy=-30).force(11, fy=-10).distributed(qy=-4).couple(6, 16)
    assert approx(65.5) == everything.solve().forces(at=3).M
    assert approx(4) == HOIST.distributed((2, 6), qy=-4).solve().forces(at=3).V
    assert approx(-6.75) == HOIST.distributed((8, 11), qy=(0, -6)).solve().forces(at=3).M


@pytest.mark.parametrize(
    ("quantity", "load", "extremes"),
    [
        ("V", 120, (-40, 80)),
        ("M", sm.UniformLoad(9), (0, 144)),
        ("V", sm.UniformLoad(50, 6), (-100 / 3, 125)),
        ("V", LORRY, (-40, 125)),
    ],
)
def test_the_moving_loads_on_the_repaired_bridge(quantity, load, extremes):
    assert [worst.value for worst in BRIDGE.influence_line(quantity, at=4).extremes(load)] == approx(extremes)


def test_the_envelopes_of_the_platform():
    moments = sm.moving.envelope(PLATFORM, "M", sm.UniformLoad(15))
    table = {2: (10, 130), 4: (-20, 160), 6: (-90, 90), 8: (-200, -80), 10: (-50, -20)}
    for x, extremes in table.items():
        assert [design.value for design in moments.at(x)] == approx(extremes)
    assert (moments.at(3)[0].value, moments.at(7.2)[1].value) == approx((0, 0), abs=1e-9)
    low, high = sm.moving.envelope(PLATFORM, "V", sm.UniformLoad(15)).at(4)
    assert (low.value, high.value, high.forces.M) == approx((-40, 5, 100))


def test_the_absolute_maximum_shear_of_two_axles():
    _, highest = sm.moving.envelope(sm.beam(10, pin=0, roller=10), "V", sm.Train([120, 60], [3])).extremes()
    assert highest.value == approx(162)


def test_the_railway_girder_has_equal_shear_at_mirror_sections():
    girder, track = sm.load(ROOT / "notebooks/models/railway-girder.toml"), sm.moving.RailwayLoad(14, share=0.5)
    shears = sm.moving.envelope(girder, "V", track)
    assert shears.at(11.2, before=True)[0].value == approx(-shears.at(22.2)[1].value)
    # The dead load gives 112 kN. The live load has α = 0, on an area of 1.6 + 8/2 m.
    assert shears.at(22.2)[1].value == approx(112 + track.intensity(9.6, 0) * 5.6) == approx(802.8, abs=0.05)
    assert (track.intensity(11, 0.5), track.intensity(9.6, 1 / 6)) == approx((104.8, 118.2), abs=0.05)


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (lambda: explorers.TraceTheLine(HOIST), {"section": 9, "z": 11, "quantity": "M"}, "M at K is −2 kN·m"),
        (lambda: explorers.TraceTheLine(COMPOUND), {"section": 10, "z": 10, "quantity": "M"}, "M at K is 1 kN·m"),
        (explorers.ReleaseAndLift, {"find": "reaction at the right support", "hinged": False}, "R_D"),
        (explorers.LoadTheLine, {"load": "uniform load", "z": 0, "quantity": "V"}, "= 0 kN"),
        (explorers.LoadTheLine, {"load": "couple", "z": 1, "quantity": "V"}, "= 2 kN"),
        (explorers.LoadTheLine, {"load": "couple", "z": 1}, "= −10 kN·m"),
        (explorers.LoadTheLine, {"load": "couple", "z": 11}, "= 6 kN·m"),
        (explorers.ThroughFloorBeams, {"z": 8}, f"= {6.5 * 4 / 12:.4g}."),
        (explorers.ThroughFloorBeams, {"z": 5, "quantity": "V"}, "0.75·(−0.3333) + 0.25·0.3333 = −0.1667"),
        (explorers.SlideTheCrane, {"z": 2}, "600 kN·m. The ordinates under the two ends are 1.333 and 1.333. No pos"),
        (explorers.SlideTheCrane, {"z": 1}, "Another position"),
        (explorers.SlideTheCrane, {"z": 3, "length": 3}, "No position"),
        (explorers.SlideTheCrane, {"z": 4, "quantity": "V"}, "No position"),
        (explorers.WheelAndEnvelope, {"z": 4, "quantity": "V"}, "40 kN to the left of the wheel, and −20 kN"),
        (explorers.PatternLoading, {}, "M at K is 100 kN·m"),
        (explorers.PatternLoading, {"overhang": False}, "This is the maximum"),
        (explorers.PatternLoading, {"span": False}, "M at K is −20 kN·m"),
        (explorers.ChaseTheMaximum, {"position": 5, "gap": 6}, "300 kN·m"),
    ],
)
def test_the_explorers_show_what_the_lessons_say(kind, values, words):
    assert words in repr(kind().set(**values))


def test_the_graph_of_a_train_has_its_dot_under_the_first_axle():
    scene = explorers.DriveTheTrain().set(position=2).current.scene
    columns = {shape.name: shape.at.real for shape in scene.shapes if hasattr(shape, "name")}
    assert columns["position"] == approx(columns["train"])


@pytest.mark.parametrize("structure", ["a beam", sm.arch(12, 3), TWO_OVERHANGS])
def test_tracing_needs_a_level_beam_from_the_origin(structure):
    with pytest.raises(sm.ModelError, match="TraceTheLine"):
        explorers.TraceTheLine(structure)


def test_the_lorry_on_the_negative_triangle_of_the_compound_bridge():
    line = sm.beam(12, pin=0, roller=[6, 12], hinge=8).influence_line("M", at=2)
    lowest, _ = line.extremes(sm.Train(loads=[60, 120, 90], gaps=[2, 3]))
    assert lowest.value == pytest.approx(-120 * 2 / 3 - 90 / 6)
