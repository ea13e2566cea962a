"""Members with EI = "rigid" in the force method and its shortcuts."""

import random
import re

import homework_structures as homework
import pytest
import random_frames as frames
from worked_checks import assert_agrees, assert_sound

import strmech as sm
from strmech.worked.force_method import solve, symmetry, three_moments, two_hinged_arch

approx = pytest.approx


def assert_reads_well(worked):
    assert_agrees(worked)
    assert not re.search(r"✗|None|\bnan\b", repr(worked))


def shear_frame(bays, *, column_EI=(1e4, 1e4, 1e4)):
    feet, tops = "ABC"[: bays + 1], "DEF"[: bays + 1]
    nodes = {name: (6 * i, 0) for i, name in enumerate(feet)} | {name: (6 * i, 4) for i, name in enumerate(tops)}
    members = {foot + top: {"EI": EI} for foot, top, EI in zip(feet, tops, column_EI)}
    members |= {name: {"EI": "rigid"} for name in ("DE", "EF")[:bays]}
    frame = sm.frame(nodes, members)
    for foot in feet:
        frame = frame.fixed(foot)
    return frame.force("D", fx=24)


@pytest.mark.parametrize("exact", [False, True])
def test_a_rigid_bar_stays_straight_on_its_rods(exact):
    nodes = {"A": (0, 0), "B": (1, 0), "C": (2.5, 0), "D": (4, 0), "E": (1, 2), "F": (2.5, 1.5)}
    members = {name: {"EI": "rigid"} for name in ("AB", "BC", "CD")}
    members |= {"BE": {"type": "bar", "EA": 40000}, "CF": {"type": "bar", "EA": 24000}}
    worked = solve(sm.frame(nodes, members).pin("A").pin("E").pin("F").force("D", fy=-30), exact=exact)
    # The rods' stiffnesses are 20000 and 16000, so N_CF = 2·N_BE; and N_BE + 2.5·N_CF = 120.
    assert (float(worked["N_BE"]), float(worked["N_CF"])) == approx((20, 40))
    assert "no bending term" in repr(worked) and "/EI" not in repr(worked)
    assert_sound(worked)


@pytest.mark.parametrize("method", [solve, symmetry, lambda structure: solve(structure, exact=True)])
@pytest.mark.parametrize("bays", [1, 2])
def test_equal_columns_under_a_rigid_girder_share_the_shear(method, bays):
    worked = method(shear_frame(bays))
    shear = 24 / (bays + 1)
    assert (float(worked["H_A"]), float(worked["M_A"])) == approx((-shear, shear * 4 / 2))
    assert "no bending term" in repr(worked)
    assert_reads_well(worked)


@pytest.mark.parametrize("method", [solve, symmetry, three_moments])
def test_a_rigid_beam_on_equal_springs(method):
    beam = sm.beam(8, points=4, EI="rigid").support(0, ky=50).support(4, kx=1, ky=50).support(8, ky=50)
    worked = method(beam.force(2, fy=-12))
    # P/3, plus or minus P·e·x/Σx².
    assert (worked["R_A"], worked["R_C"]) == approx((4 + 12 * 2 * 4 / 32, 4 - 12 * 2 * 4 / 32))
    assert_reads_well(worked)


@pytest.mark.parametrize("method", [solve, symmetry, three_moments, lambda structure: solve(structure, exact=True)])
def test_a_self_stress_in_rigid_members_is_the_limit_of_one_common_EI(method):
    worked = method(sm.beam(8, pin=0, roller=(4, 8), EI="rigid").distributed(qy=-2))
    assert float(worked["R_B"]) == approx(10 * 2 * 4 / 8)
    assert re.search("one (very large )?EI", repr(worked))
    assert_reads_well(worked)


def test_a_rigid_span_fixes_its_neighbour():
    worked = three_moments(sm.beam(10, pin=0, roller=(4, 10), EI={"AB": "rigid", "BC": 5}).distributed("BC", qy=-2))
    assert worked["M_B"] == approx(-2 * 6**2 / 8)


@pytest.mark.parametrize(("options", "thrust"), [({}, 6 * 20**2 / (8 * 4)), ({"tie": 0, "tie_EA": 1e5}, 0)])
def test_a_rigid_rib_thrusts_against_pins_but_stretches_no_tie(options, thrust):
    worked = two_hinged_arch(sm.arch(20, 4, hinges=2, EI="rigid", **options).distributed(qy=-6, projected=True))
    assert worked["H"] == approx(thrust) and "rigid" in repr(worked)
    assert_reads_well(worked)


def test_a_rigid_girder_on_pinned_columns_takes_no_thrust_from_its_load():
    portal = shear_frame(1).unloaded().pin("A").pin("B").distributed("DE", qy=-5)
    assert two_hinged_arch(portal)["H"] == 0


@pytest.mark.parametrize("seed", range(1, 24, 2))
def test_symmetric_structures_with_rigid_members_agree_with_the_solver(seed):
    beam = homework.beam(seed, rigid=0.6)
    frame = homework.frame(seed, rigid=0.9)
    for worked in (solve(beam), symmetry(beam), solve(frame), symmetry(frame)):
        assert_reads_well(worked)


@pytest.mark.parametrize("seed", range(12))
def test_random_frames_with_rigid_members_agree_with_the_solver(seed):
    data = frames.stable_frame(seed, strains=False)
    rng = random.Random(seed)
    for member in data["members"].values():
        if rng.random() < 0.7:
            member["EI"] = "rigid"
    assert_reads_well(solve(sm.Structure.from_dict(data)))
