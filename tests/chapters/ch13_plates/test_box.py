"""The box block, against its limits, a plane frame, and the redistribution against the direct solution."""

from dataclasses import replace

import numpy as np
import pytest
from pictures import assert_legible
from pytest import approx
from worked_checks import assert_agrees

import strmech as sm
from strmech import explorers, worked
from strmech.plates import Box, Panel, Rigidity

UNIT = Rigidity.of(1, 0.3)
SLAB, WALL = (Rigidity.isotropic(30e6, h, 0.2) for h in (0.1, 0.08))
ROOM = Box(4.5, 3, 2.7, Panel(SLAB, q=6), WALL)
JOINTS = ("long", "short", "vertical")


def test_equal_pressure_on_a_clamped_cube_turns_no_joint():
    solved = Box(1, 1, 1, Panel(UNIT, q=1), Panel(UNIT, q=1), base="clamped").solve()
    for plate in (solved.ceiling, solved.long_wall, solved.short_wall):
        assert plate.centre.w == approx(0.001265319, abs=6e-10)
    assert [solved.joint_moment(line) for line in (*JOINTS, "short base")] == approx([-0.051334] * 4, abs=6e-7)


@pytest.mark.parametrize(
    ("D", "joints", "w"), [(1e12, None, 0.001265319), (1e-12, None, 0.004062353), (1, 1e-12, 0.004062353)]
)
def test_stiff_walls_clamp_the_ceiling_and_limp_walls_or_joints_hinge_it(D, joints, w):
    box = Box(1, 1, 1, Panel(UNIT, q=1), Rigidity.of(D, 0.3), joint_stiffness=joints)
    assert box.solve().ceiling.centre.w == approx(w, abs=6e-10)


def test_a_cube_loaded_on_its_ceiling():
    solved = Box(1, 1, 1, Panel(UNIT, q=1), UNIT).solve()
    assert solved.ceiling.centre.w == approx(0.00210369, abs=6e-9)
    assert solved.ceiling.centre.Mx == approx(0.0304593, abs=6e-8)
    assert [solved.joint_moment(line) for line in JOINTS] == approx([-0.032838, -0.032838, 0.006359], abs=2e-6)


def test_a_heated_cube():
    hot = Panel(UNIT, M_T=1)
    held = Box(1, 1, 1, hot, hot, base="clamped").solve()
    assert held.long_wall.at(0.2, 0.9) == approx((0, -1, -1, 0), abs=1e-8)
    solved = Box(1, 1, 1, hot, hot).solve()
    assert solved.ceiling.centre[:2] == approx((-0.00127667, -1.011587), rel=1e-4)
    assert solved.joint_moment("long") == approx(-1.0339, abs=1e-4)


def test_the_room():
    solved = ROOM.solve()
    assert (SLAB.Dx, WALL.Dx) == approx((2604.167, 1333.333), abs=6e-4)
    assert solved.ceiling.centre[:3] == approx((0.909719e-3, 1.655335, 3.014130), rel=2e-6)
    assert solved.long_wall.centre.w == approx(-0.276896e-3, rel=3e-6)
    assert [solved.joint_moment(line) for line in JOINTS] == approx([-1.79294, -1.76350, 0.53578], abs=5e-5)


def test_the_room_lies_between_a_hinged_and_a_clamped_ceiling():
    hinged = ROOM.plates()["ceiling"]
    for plate, w, M in ((hinged, 1.441, 4.231), (replace(hinged, clamped="all"), 0.410, 1.931)):
        centre = plate.solve().centre
        assert (1000 * centre.w, centre.My) == approx((w, M), abs=6e-4)


@pytest.mark.parametrize(("base", "support"), [("hinged", "pin"), ("clamped", "fixed")])
@pytest.mark.parametrize("length", [30, 2700])
def test_a_long_box_is_a_plane_portal(base, support, length):
    portal = sm.loads(f"""
        nodes = {{A = [0, 0], B = [0, 2.7], C = [3, 2.7], D = [3, 0]}}
        supports = {{A = "{support}", D = "{support}"}}
        loads = [{{member = "BC", qy = -6}}]
        [members]
        AB = {{nodes = ["A", "B"], EI = {WALL.Dx}}}
        BC = {{nodes = ["B", "C"], EI = {SLAB.Dx}}}
        CD = {{nodes = ["C", "D"], EI = {WALL.Dx}}}
    """).solve()
    solved, M = replace(ROOM, length=length, base=base).solve(), portal.diagram("M", "BC")
    assert (solved.joint_moment("long"), solved.ceiling.centre.My) == approx((M(0), M(1.5)), rel=1e-5)
    assert solved.joint_moment("long base") == approx(portal.diagram("M", "AB")(0), abs=1e-4)
    assert base == "clamped" or solved.joint_moment("long") == approx(-2.07194, abs=1e-5)


def test_a_flexible_joint_adds_its_own_turn_to_the_portal():
    solved = replace(ROOM, length=40, joint_stiffness=900).solve()
    turn = 3 / (2 * SLAB.Dx) + 2.7 / (3 * WALL.Dx) + 1 / 900
    assert solved.joint_moment("long") == approx(-6 * 3**3 / (24 * SLAB.Dx) / turn, rel=1e-5)


def test_the_sweeps_of_the_room():
    table = [
        (-1.7670, -1.7951, -1.6238, -1.7860, 1, 0.165),
        (-1.7742, -1.7873, -1.7683, -1.7670, 0.153, 0.049),
        (-1.7811, -1.7808, -1.7525, -1.7512, 0.051, 0.0032),
        (-1.7810, -1.7810, -1.7515, -1.7515, 0.0033, 0.0013),
    ]
    found = ROOM.redistribute()
    assert len(found.sweeps) == len(table)
    for (state, *shares), row in zip(found.sweeps, table):
        sides = [state.joint_moment(line, side=side) for line in JOINTS[:2] for side in ("ceiling", f"{line}_wall")]
        assert sides == approx(row[:4], abs=6e-5)
        assert shares == approx(row[4:], rel=0.04)
    assert [found.direct.joint_moment(line) for line in JOINTS] == approx([-1.7812, -1.7518, 0.5282], abs=6e-5)


@pytest.mark.parametrize(
    ("ties", "sweeps", "error"), [(0.01, 37, 19), (0.1, 11, 2.0), (1, 4, 0.13), (10, 15, 0.53), (100, 150, 0.57)]
)
def test_the_ties_decide_when_the_rule_stops_and_how_far_out_it_is(ties, sweeps, error):
    found = ROOM.redistribute(ties=ties)
    assert (len(found.sweeps), 100 * found.error) == (sweeps, approx(error, rel=0.04))


def random_box(seed, loads):
    rng = np.random.default_rng(seed)
    sizes, joints = rng.uniform(2, 6, 3), (None, 2.0, None)[seed % 3]
    rigidities = [Rigidity.orthotropic(*rng.uniform(0.5, 4, 3), D1=0.1) for _ in range(3)]
    panels = (Panel(D, q=q, M_T=M_T) for D, (q, M_T) in zip(rigidities, loads))
    return Box(*sizes, *panels, base=("hinged", "clamped")[seed % 2], joint_stiffness=joints)


@pytest.mark.parametrize("seed", range(8))
def test_the_sweeps_of_any_box_end_at_the_direct_solution(seed):
    box = random_box(seed, [(3, 1), (-1, 2), (0.5, 0)])
    assert box.redistribute(tolerance=1e-9, most=2000).error < 1e-7


@pytest.mark.parametrize("seed", range(4))
def test_reciprocity_of_pressures_on_the_ceiling_and_the_walls(seed):
    def swept(solved):
        t, weights = np.polynomial.legendre.leggauss(24)
        a, b = solved.plate.a, solved.plate.b
        return weights @ solved.w(a * (1 + t[:, None]) / 2, b * (1 + t) / 2) @ weights * a * b / 4

    on_top = random_box(seed, [(1, 0), (0, 0), (0, 0)]).solve()
    on_ends = random_box(seed, [(0, 0), (0, 0), (1, 0)]).solve()
    assert 2 * swept(on_top.short_wall) == approx(swept(on_ends.ceiling), rel=1e-4)


def test_more_harmonics_converge_on_the_room():
    errors = [abs(ROOM.solve(count).joint_moment("long") + 1.79294) for count in (3, 15, 63, 255)]
    assert errors == sorted(errors, reverse=True) and errors[-1] < 1e-3


def test_an_unloaded_box_has_nothing_to_redistribute():
    found = Box(4, 3, 2, SLAB, WALL).redistribute()
    assert (len(found.sweeps), found.error, found.result.joint_moment("long")) == (1, 0, 0)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(ROOM, height=-1), "height must be positive"),
        (lambda: replace(ROOM, walls=0.08), "long_wall: the rigidity must be a Rigidity"),
        (lambda: replace(ROOM, base="free"), '"hinged" or "clamped"'),
        (lambda: replace(ROOM, joint_stiffness=0), "joint_stiffness must be positive"),
        (lambda: replace(ROOM, length=4500, width=3000).solve(), "Check the units"),
        (lambda: ROOM.redistribute(ties=1000), "not converged after 200 iterations"),
        (lambda: ROOM.redistribute(tolerance=1), "0.01 for 1 %"),
        (lambda: ROOM.solve().joint_moment("long", side="short_wall"), "side must be"),
    ],
)
def test_impossible_boxes_are_refused(call, message):
    with pytest.raises(sm.ModelError, match=message):
        call()


@pytest.mark.parametrize("seed", range(4))
def test_worked_solutions_and_pictures_of_any_box(seed):
    box = random_box(seed, [(3, 1), (-1, 2), (0.5, 0)])
    assert_agrees(worked.plates.one_harmonic(box))
    assert_agrees(worked.plates.redistribution(box))
    for shown in (box, box.solve(), box.redistribute()):
        assert_legible(shown.picture())


@pytest.mark.parametrize("box", [Box(4, 3, 2, SLAB, WALL), replace(ROOM, length=60), replace(ROOM, height=0.3)])
def test_pictures_of_odd_boxes_are_legible(box):
    for shown in (box, box.solve(), box.redistribute()):
        assert_legible(shown.picture())


def test_the_figures_quoted_after_the_explorers():
    assert "deflects 0.91 mm, with M_y = 3.01" in repr(explorers.ShareTheMoment())
    for values, sag in (({"wall": 160}, "0.524"), ({"clamped": True}, "0.893")):
        assert f"deflects {sag} mm" in repr(explorers.ShareTheMoment().set(**values))
    assert "met at iteration 4. The true error is now 0.13 %" in repr(explorers.SweepBySweep().set(sweep=4))
    assert "met at iteration 37. The true error is now 19." in repr(explorers.SweepBySweep().set(sweep=37, ties="0.01"))


@pytest.mark.parametrize(
    ("E", "h", "words"), [(30e3, 0.1, "far too much"), (30e9, 0.1, "next to nothing"), (30e6, 100, "next to nothing")]
)
def test_a_slip_of_units_is_questioned_under_the_picture(E, h, words):
    wrong, right = Rigidity.isotropic(E, h, 0.2), Rigidity.isotropic(30e6, 0.1, 0.2)
    solved = Box(4.5, 3, 2.7, Panel(wrong, q=6), wrong).solve(3)
    assert words in solved._repr_html_() and words in solved.ceiling._repr_html_()
    assert "Check the units" not in Box(4.5, 3, 2.7, Panel(right, q=6), right).solve(3)._repr_html_()
