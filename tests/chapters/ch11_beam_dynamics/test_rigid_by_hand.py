"""The dynamic hand methods with rigid members, and on beams that are held along their axis at both ends."""

import math
import random
from dataclasses import replace

import pytest
from models_with_mass import bar_on_rod, shear_building, span
from pytest import approx
from worked_checks import assert_agrees

import strmech as sm
from strmech.worked import dynamics

BEAM_METHODS = [dynamics.initial_parameters, dynamics.three_moments, dynamics.focal_ratios]


def with_rigid(structure, names):
    members = {name: bar._replace(EI=None) if name in names else bar for name, bar in structure.members.items()}
    return replace(structure, members=members)


@pytest.mark.parametrize("bays", [1, 2, 3])
def test_a_frame_with_a_rigid_girder_has_its_sway_as_the_only_unknown(bays):
    worked = dynamics.displacement_method(shear_building(bays, 1).force("N0_1", fx=5).distributed("g0_1", qy=-3), 7)
    sway = 5 / ((bays + 1) * 400 - 8 * bays * 7**2)
    assert [symbol for symbol in worked.answers if symbol.startswith("Z")] == ["Z_1"]
    assert worked["Z_1"] == approx(sway)
    assert worked["M_c0_1,N0_1"] == approx(6 * 900 / 3**2 * sway)
    assert "no bending term" in repr(worked)
    assert ("one common" in repr(worked)) == (bays > 1)
    assert_agrees(worked)


def test_the_frequencies_of_a_two_storey_shear_building():
    worked = dynamics.frequencies(shear_building(1, 2), 5)
    assert list(worked.answers.values()) == approx([5 * (math.sqrt(5) - 1), 5 * (math.sqrt(5) + 1)], rel=1e-9)


def test_rigid_bars_on_a_spring_and_on_a_rod():
    on_spring = span("pin", {"ky": 600}, length=3, EI="rigid", mass=2)
    assert dynamics.frequencies(on_spring)["omega_1"] == approx(math.sqrt(3 * 600 / 6))
    assert dynamics.frequencies(bar_on_rod())["omega_1"] == approx(75)
    worked = dynamics.displacement_method(bar_on_rod().force("C", fy=-9), 50)
    # Moments about the pin, for the rotation φ; the unknown is the rise of B, 3φ.
    assert worked["Z_1"] == approx(3 * -9 * 4 / (2e4 * 3**2 - 32 * 50**2))
    assert_agrees(worked)


def loaded(structure, rng):
    for name, member in structure.members.items():
        structure = structure.force(name, at=member.length * rng.random(), fx=rng.uniform(-5, 5), fy=-rng.random())
        structure = structure.distributed(name, qy=(rng.uniform(-3, 3), rng.uniform(-3, 3)))
    return structure.couple(rng.choice(list(structure.nodes)), 4)


@pytest.mark.parametrize("seed", range(20))
def test_random_frames_with_rigid_members_agree_with_the_solver(seed):
    rng = random.Random(seed)
    nodes = {
        "A": (0, 0),
        "B": (rng.choice([0, 1]), 4),
        "C": (5, 4),
        "D": (5, 0),
        "E": (9, rng.choice([4, 5])),
        "F": (9, 0),
    }
    frame = sm.frame(nodes, ["AB", "BC", "CD", "CE", "EF"], EI=50, mass=rng.choice([0.5, 1]))
    frame = frame.support("A", rng.choice(["fixed", "pin"])).support("D", rng.choice(["fixed", "pin", "roller"]))
    frame = frame.support("F", **rng.choice([{"ky": 30, "kr": 20}, {"kx": 5}]))
    frame = loaded(with_rigid(frame, rng.sample(list(frame.members), rng.randint(1, 4))), rng)
    assert_agrees(dynamics.displacement_method(frame, rng.uniform(0.3, 3)))
    if seed < 3:
        assert_agrees(dynamics.frequencies(frame))


@pytest.mark.parametrize("seed", range(20))
def test_continuous_beams_with_rigid_spans_agree_with_the_solver(seed):
    rng = random.Random(seed)
    supports = [
        {"pin": 2, "roller": (6, 9, 13)},
        {"fixed": 0, "roller": (6, 9, 13)},
        {"fixed": (0, 15), "roller": (4, 9)},
    ]
    beam = sm.beam(15, **supports[seed % 3], EI=50, mass=0.7)
    beam = loaded(with_rigid(beam, rng.sample(list(beam.members), rng.randint(1, len(beam.members)))), rng)
    theta = rng.uniform(0.3, 3)
    assert_agrees(dynamics.three_moments(beam, theta))
    assert_agrees(dynamics.displacement_method(beam, theta))
    if seed < 8 and any(member.EI for member in beam.members.values()):
        assert_agrees(dynamics.frequencies(beam, method="force"))


@pytest.mark.parametrize("method", [dynamics.initial_parameters, dynamics.focal_ratios])
def test_a_method_that_needs_every_span_to_bend_names_one_that_does_not(method):
    beam = with_rigid(sm.beam(8, pin=0, roller=(4, 8), mass=1), ["AB"]).force(2, fy=-1)
    with pytest.raises(sm.ModelError, match=r"member AB .* Use worked.dynamics.three_moments"):
        method(beam, 0.3)


@pytest.mark.parametrize("method", [*BEAM_METHODS, dynamics.displacement_method])
def test_beams_on_two_pins_and_fixed_at_both_ends(method):
    # With s = 0.5, half the span has λ = 1.
    pinned = method(sm.beam(4, pin=(0, 4), points=2, mass=1).force(2, fy=-100), 0.25)
    assert pinned["M_AB,B"] == approx(100 / (4 * 0.5) * (math.tan(1) + math.tanh(1)))
    fixed = method(sm.beam(4, fixed=(0, 4), mass=1).force(2, fy=-100), 0.25)
    divisor = math.cosh(1) * math.sin(1) + math.sinh(1) * math.cos(1)
    assert fixed["M_AB,A"] == approx(-100 / (2 * 0.5) * (math.cosh(1) - math.cos(1)) / divisor)
    for worked in (pinned, fixed):
        assert_agrees(worked)
        assert ("the axial redundant is zero" in repr(worked)) == (method in BEAM_METHODS)


@pytest.mark.parametrize("method", ["force", "displacement"])
@pytest.mark.parametrize(
    "supports, lam", [({"pin": (0, 2)}, math.pi), ({"fixed": (0, 2)}, 4.730040745), ({"fixed": 0}, 1.875104069)]
)
def test_the_frequencies_of_one_span(supports, lam, method):
    worked = dynamics.frequencies(sm.beam(2, **supports, mass=1), method=method)
    assert worked["omega_1"] == approx((lam / 2) ** 2, rel=1e-8)
    assert_agrees(worked)
