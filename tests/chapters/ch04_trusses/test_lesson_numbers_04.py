"""The results that chapter 4's lessons find by hand, and what they say about the explorers, against the solver."""

import pytest
from pytest import approx

from strmech import explorers
from strmech.chapters.ch04_trusses.figures import examples
from strmech.chapters.ch04_trusses.mechanics.girders import girder, load_deck

BY_HAND = {
    "three bars": (examples.THREE_BARS, {"AC": -25, "AB": 20, "BC": -25}),
    "roof, chords": (
        examples.ROOF,
        {"L0U1": -40, "U1U2": -20, "U2U3": -20, "U3L4": -20, "L0L1": 32, "L1L2": 32, "L2L3": 16, "L3L4": 16},
    ),
    "roof, web": (examples.ROOF, {"L1U1": 0, "U1L2": -20, "L2U2": 12, "L2U3": 0, "L3U3": 0}),
    "roof, snow on the right": (examples.ROOF.unloaded().force("U3", fy=-24).force("U2", fy=-12), {"L2U3": -20}),
    "wind": (examples.WINDY_ROOF, {"AC": -10, "BC": -31.11, "AB": 22}),
    "canopy": (examples.CANOPY, {"CE": 20, "BC": -16, "DE": 16, "BE": -12, "BD": 35, "AB": -44}),
    "Cremona": (girder(12, 4, 2, web="Warren").force("U1", fy=-32).force("U2", fy=-8), {"L0U1": -32.5, "L0L1": 19.5}),
    "parallel chords": (examples.PARALLEL_BRIDGE, {"L1L2": 44, "U1U2": -72, "U1L2": 35, "L1U1": -21, "L2U2": 0}),
    "inclined chord": (examples.SLOPING_BRIDGE, {"L1L2": 44, "U1U2": -55.66, "U1L2": 12.5}),
    "inclined chord, web": (examples.SLOPING_BRIDGE, {"L2U3": 22.5, "L1U1": -10, "L2U2": 27}),
    "K-truss": (examples.K_TRUSS, {"U1U2": -12}),
    "Pratt, chords": (
        examples.PRATT_FOOTBRIDGE,
        {"L0L1": 0, "L1L2": 18.75, "L2L3": 30, "U0U1": -18.75, "U1U2": -30, "U2U3": -33.75},
    ),
    "Pratt, web": (
        examples.PRATT_FOOTBRIDGE,
        {"U0L1": 31.25, "U1L2": 18.75, "U2L3": 6.25, "L0U0": -30, "L1U1": -25, "L2U2": -15, "L3U3": -10},
    ),
    "Howe": (examples.HOWE_FOOTBRIDGE, {"L1L2": 30, "U1U2": -18.75, "L1U2": -18.75, "L1U1": 15}),
    "smallest height": (load_deck(girder(18, 3, 6), "top", fy=-10), {"U2U3": -45}),
    "triangle": (load_deck(girder(18, 4, 6, outline="triangular"), "top", fy=-10), {"L0L1": 56.25, "L2L3": 45}),
    "one force, Pratt": (girder(18, 4, 6).force("U3", fy=-24), {"U0L1": 15, "U2L3": 15, "L1L2": 9, "U1U2": -18}),
    "one force, Howe": (girder(18, 4, 6, web="Howe").force("U3", fy=-24), {"L2U3": -15, "L1L2": 18, "U1U2": -9}),
    "subdivided": (
        load_deck(examples.ONE_TIER, "bottom", fy=-20),
        {"U1U2": -80, "U1S2": 28.28, "D2S2": 20, "S2L1": -14.14, "L1D2": 70, "D2L2": 70, "S2L2": 14.14},
    ),
}


@pytest.mark.parametrize("name", BY_HAND)
def test_the_bar_forces_of_the_examples(name):
    truss, forces = BY_HAND[name]
    result = truss.solve()
    assert {bar: result.forces(bar, at=0).N for bar in forces} == approx(forces, abs=0.005)


@pytest.mark.parametrize(
    ("truss", "bar", "ordinates"),
    [
        (examples.ROAD_BRIDGE, "L2L3", {"L2": 1.778, "L3": 1.333}),
        (examples.ROAD_BRIDGE, "U2L3", {"L2": -0.5556, "L3": 0.8333, "U2": -0.5556, "U3": 0.8333}),
        (examples.ROAD_BRIDGE, "L2U2", {"L2": 0.3333, "L3": -0.5, "U1": 0.1667, "U2": -0.6667}),
        (examples.ROAD_BRIDGE, "L3U3", {"L3": 0, "U2": 0, "U3": -1, "U4": 0}),
        (examples.ROAD_BRIDGE, "U2U3", {"L3": -2}),
        (examples.SLOPING_BRIDGE, "U1L2", {"L1": -0.625, "L2": 0.4167}),
        (examples.SLOPING_BRIDGE, "U1U2", {"L2": -1.031}),
        (examples.SLOPING_BRIDGE, "L2U2", {"L1": 0.25, "L2": 0.5, "L3": 0.25}),
        (examples.WITH_OVERHANG, "U4U5", {"L2": 0, "L5": 0, "L6": 1.333}),
        (examples.WITH_OVERHANG, "L4L5", {"L4": 0, "L5": -1.333, "L6": -2.667}),
        (examples.WITH_OVERHANG, "U4L5", {"L4": 0, "L5": 1.667, "L6": 1.667}),
        (examples.ONE_TIER, "L1D2", {"L1": 0.75, "D2": 1.125}),
        (examples.ONE_TIER, "S2L2", {"L1": -0.3536, "D2": -0.5303, "L2": 0.7071}),
        (examples.TWO_TIERS, "L1U1", {"D1": -0.375, "L1": 0.25, "D2": -0.625, "L2": -0.5, "D3": -0.375}),
        (examples.ONE_TIER, "L1U1", {"D1": 0.125, "L1": 0.25, "D2": -0.125, "L2": -0.5, "D3": -0.375}),
    ],
)
def test_the_ordinates_of_the_examples(truss, bar, ordinates):
    solved = {joint: truss.unloaded().force(joint, fy=-1).solve().forces(bar, at=0).N for joint in ordinates}
    assert solved == approx(ordinates, abs=5e-4)


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.RoofHeight, {"height": 0.75}, "AB carries 80 kN"),
        (explorers.RoofHeight, {"height": 2.25}, "29.4°, and each carries 30.6 kN"),
        (explorers.ChordSlope, {"end_height": 0}, "meet at L0"),
        (explorers.ChordSlope, {"end_height": 0.75}, "(compression)"),
        (explorers.ChordSlope, {"end_height": 1}, "(tension)"),
        (explorers.ChordSlope, {"end_height": 4}, "Sum the vertical forces"),
        (explorers.LoadOnTruss, {"x": 9}, "V⁰ = 12 kN, and the diagonal U2L3 carries 15 kN"),
        (explorers.LoadOnTruss, {"x": 6}, "V⁰ = −8 kN, and the diagonal U2L3 carries −10 kN"),
        (explorers.JointByJoint, {"step": 3}, "joint L4"),
    ],
)
def test_the_explorers_show_what_the_lessons_say(kind, values, words):
    assert words in repr(kind().set(**values))
