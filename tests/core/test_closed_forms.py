"""Handbook formulas, and the settled edge cases of the model file."""

import math

import big_models
import numpy as np
import pytest
from pytest import approx

import strmech as sm
from strmech.core.statics.piecewise import Piecewise

L, EI, q, F = 6.0, 2e4, 5.0, 12.0


def test_simple_beam_under_a_triangular_load():
    result = sm.beam(L, pin=0, roller=L, EI=EI).distributed(qy=(0, -q)).solve()
    assert result.diagram("M").extremes()[1][:2] == approx((q * L**2 / (9 * math.sqrt(3)), L / math.sqrt(3)), rel=1e-12)
    assert result.diagram("uy").extremes()[0].position == approx(L * math.sqrt(1 - math.sqrt(8 / 15)), rel=1e-12)
    assert result.displacement("B").rz == approx(q * L**3 / (45 * EI))


def test_clamped_beam_has_zeros_of_moment_at_the_gauss_points():
    result = sm.beam(L, fixed=(0, L), EI=EI).distributed(qy=-q).solve()
    assert result.diagram("M").zeros() == approx([L / 2 * (1 + s / math.sqrt(3)) for s in (-1, 1)], rel=1e-12)
    assert result.deflection(at=L / 2).uy == approx(-q * L**4 / (384 * EI))
    assert result.diagram("uy").zeros() == [0, L]
    assert result.diagram("M").area() == approx(0, abs=1e-9)


def test_shear_strain_adds_its_share_and_ignores_a_couple_on_a_cantilever():
    cantilever = sm.beam(L, fixed=0, EI=EI, GA=3e4)
    assert cantilever.force(L, fy=-F).solve().displacement("B").uy == approx(-F * L**3 / (3 * EI) - F * L / 3e4)
    assert cantilever.couple(2, 7).solve().displacement("B").uy == approx(7 * 2 * (L - 1) / EI)


def test_an_elastic_hinge_and_a_rotational_spring_relieve_a_clamp_alike():
    c, data = 9e3, sm.beam(L, fixed=0, roller=L, EI=EI).distributed(qy=-q).to_dict()
    sprung = sm.Structure.from_dict(data).support("A", "pin", kr=c).solve()
    data["members"]["AB"]["elastic_hinges"] = {"A": c}
    hinged, moment = sm.Structure.from_dict(data).solve(), q * L**2 / 8 / (1 + 3 * EI / (c * L))
    for result in (sprung, hinged):
        assert (result.reaction("A").m, result.deflection(at=0).rz) == approx((moment, -moment / c))
    assert hinged.displacement("A").rz == 0


def test_open_axial_forces_are_shared_as_by_one_common_EA():
    for points in ((), 2, (1, 2, 5)):
        result = sm.beam(L, fixed=(0, L), points=points).force(2, fx=F).solve()
        assert [reaction.fx for reaction in result.reactions.values()] == approx([-F * 4 / 6, -F * 2 / 6], rel=1e-10)


def test_an_inextensible_beam_still_lengthens_by_heating():
    heat = {"member": "AB", "alpha": 1e-5, "t_top": 30, "t_bottom": 30}
    assert sm.beam(L, pin=0, roller=L).load(heat).solve().displacement("B").ux == approx(1e-5 * 30 * L)
    assert approx(-1e6 * 1e-5 * 30) == sm.beam(L, pin=(0, L), EA=1e6).load(heat).solve().forces(at=1).N
    assert sm.beam(L, pin=(0, L)).load(heat, member="AB", misfit=-1e-5 * 30 * L).solve().forces(at=1).N == 0


def test_the_ground_moves_along_held_directions_and_through_springs():
    k, bare = 500.0, sm.beam(L, fixed=0, EI=EI)
    sprung = bare.support("B", ky=k).load(support="B", uy=-0.01, ux=5).solve()
    assert sprung.reaction("B") == approx((0, -0.01 / (1 / k + L**3 / (3 * EI)), 0))
    tilted = sm.beam(L, pin=0).roller("B", angle=30).load(support="B", ux=0.01).solve()
    assert tilted.displacement("B")[:2] == approx((0, -0.01 * math.tan(math.radians(30))))


def test_loads_at_the_very_ends_of_a_member():
    beam = sm.beam(L, fixed=0).force("AB", at=0, fy=-5).force("AB", at=L * (1 + 1e-12), fy=-F).couple("AB", 3, at=L)
    result = beam.solve()
    assert result.reaction("A").fy == approx(F + 5)
    assert approx(F) == result.forces("AB", at=0).V
    assert result.forces("AB", at=L) == approx((0, F, 3))
    assert result.to_dict()["members"]["AB"]["V"] == approx([F, F])


def test_at_a_jump_the_value_is_the_one_just_after():
    shear = sm.beam(1, pin=0, roller=1).force(0.1 + 0.2, fy=-10).solve().diagram("V")
    assert (shear(0.3), shear.before(0.3)) == approx((-3, 7))
    assert [jump[:2] for jump in shear.jumps()] == [approx((-10, 0.3))]
    assert shear.zeros() == approx([0.3])
    assert shear(np.array([[0, 1]])).tolist() == [approx([7, -3])]


@pytest.mark.parametrize("members", ["AB", "BA"])
def test_projected_loads_keep_their_global_sign(members):
    rafter = sm.frame({"A": (0, 0), "B": (4, 3)}, members).fixed("A")
    assert rafter.distributed(members, qy=-2, qx=1, projected=True).solve().reaction("A")[:2] == approx((-3, 8))
    assert rafter.distributed(members, qy=-2).solve().reaction("A").fy == approx(10)


def test_a_hinge_has_no_rotation_but_each_member_has_its_own():
    result = sm.beam(2 * L, fixed=(0, 2 * L), hinge=L, EI=EI).force(L, fy=-F).solve()
    turn = F / 2 * L**2 / (2 * EI)
    assert math.isnan(result.displacement("B").rz) and result.to_dict()["displacements"]["B"]["rz"] is None
    assert (result.deflection("AB", at=L).rz, result.deflection("BC", at=0).rz) == approx((-turn, turn))


def test_a_clamp_under_hinged_members_takes_a_couple_itself():
    result = sm.beam(L, fixed=0, roller=L, hinge=0).couple("A", 5).force(3, fy=-F).solve()
    assert result.kinematics.verdict == "determinate" and result.reaction("A") == approx((0, F / 2, -5))


def test_load_cases_are_chosen_and_factored():
    beam = sm.beam(L, fixed=0).force(L, fy=-1).force(L, fy=-10, case="dead").distributed(qy=-100, case="live")
    totals = [beam.solve(case).reaction("A").fy for case in (None, "dead", ["dead", "live"], {"dead": 1.5, "live": 0})]
    assert totals == approx([611, 10, 610, 15])


def test_a_determinate_structure_takes_settlement_with_no_force_at_all():
    result = sm.beam(12, pin=0, roller=(6, 12), hinge=8, EI=EI).load(support="B", uy=-0.03).solve()
    assert set(result.reactions.values()) == {(0, 0, 0)} and result.displacement("C").uy == approx(-0.04)


def test_almost_straight_inextensible_members_get_a_warning():
    kinked = sm.frame({"A": (0, 0), "B": (1, 0.3333), "C": (3, 1)}).fixed("A").fixed("C").force("B", fy=-1)
    with pytest.warns(sm.NearlyUnstableWarning, match="node B are almost in line"):
        assert kinked.solve().equilibrium().ok


def test_the_equilibrium_check_notices_a_wrong_answer():
    result = sm.beam(L, pin=0, roller=L).force(2, fy=-F).solve()
    assert result.equilibrium().ok
    result._reactions[0, 1] += 0.01
    assert not result.equilibrium().ok and result.equilibrium().fy == approx(0.01)


def test_diagrams_multiply_and_add_across_different_breaks():
    beam = sm.beam(L, pin=0, roller=L)
    loaded, unit = beam.distributed(qy=-q).solve().diagram("M"), beam.force(L / 2, fy=-1).solve().diagram("M")
    assert (loaded * unit).area() == approx(5 * q * L**4 / 384)
    assert (loaded - 2 * unit)(L / 2) == approx(q * L**2 / 8 - L / 2)
    assert repr(loaded) == "0 ≤ x ≤ 6:  15x − 2.5x²"


def test_zeros_that_touch_and_stretches_of_zero():
    assert Piecewise((0, 2), ((1, -2, 1),)).zeros() == approx([1])
    assert Piecewise((0, 1, 2, 3, 4), ((1, -1), (), (0,), (0, 1))).zeros() == [1, 3]


def test_a_cantilever_of_ten_thousand_members_keeps_its_accuracy():
    data = big_models.chain(10_000) | {"supports": {"n0": "fixed"}, "loads": [{"node": "n10000", "fy": -1}]}
    assert sm.Structure.from_dict(data).solve().displacement("n10000").uy == approx(-1e12 / 3, rel=1e-9)


@pytest.mark.parametrize("EA", [1e6, None])
def test_a_frame_of_ten_thousand_members_balances_in_any_order(EA):
    data = big_models.storey_frame(50, 100, EA=EA)
    result = sm.Structure.from_dict(data).solve()
    assert result.kinematics.redundants == 3 * 50 * 100 and result.equilibrium().ok
    data["nodes"] = dict(sorted(data["nodes"].items(), key=lambda item: item[0][::-1]))
    assert sm.Structure.from_dict(data).solve().reaction("n0_0") == approx(result.reaction("n0_0"))


def test_a_wheel_of_many_spokes_has_no_narrow_band():
    count = 800
    nodes = {"hub": (0, 0)} | {
        f"r{i}": (math.cos(i * math.tau / count), math.sin(i * math.tau / count)) for i in range(count)
    }
    data = sm.truss(nodes, [("hub", f"r{i}") for i in range(count)]).force("hub", fx=1).to_dict()
    data["supports"] = {f"r{i}": {"kx": 1, "ky": 1} for i in range(count)}
    assert sm.Structure.from_dict(data).solve().displacement("hub").ux == approx(4 / count)


@pytest.mark.parametrize(
    "structure",
    [
        sm.frame({"A": (0, 0), "B": (4, 3)}).fixed("A").roller("B", angle=126.87).distributed("AB", qn=-1),
        sm.frame({"A": (0, 0), "B": (1, 0.333), "C": (3, 1)}).pin("A").pin("C").load(member="AB", misfit=1e-3),
        sm.frame({"A": (0, 0), "B": (1, 0.333), "C": (3, 1), "D": (3, 4)})
        .pin("A")
        .fixed("C")
        .force("B", fy=-1)
        .force("D", fy=-200),
    ],
)
def test_so_does_any_answer_that_hangs_on_a_rounded_coordinate(structure):
    with pytest.warns(sm.NearlyUnstableWarning, match="almost in line"):
        structure.solve()


def test_an_arch_of_many_short_chords_is_no_flat_arch():
    points = {i: (i / 10, i * (200 - i) / 2500) for i in range(201)}
    assert sm.frame(points).pin("0").pin("200").force("70", fy=-1).solve().warning is None


def test_small_true_values_survive_beside_huge_ones():
    rigid = sm.beam(L, pin=0, roller=L, EI=1e18).load(support="B", uy=-0.01).force(3, fy=-10).solve()
    assert (rigid.reaction("A").fy, rigid.forces(at=3).M) == approx((5, 15))
    result = sm.beam(6000, fixed=0, EA=2e9).force(6000, fx=1000, fy=-1000).solve()
    assert (result.displacement("B").ux, result.deflection(at=3000).ux) == approx((0.003, 0.0015))
