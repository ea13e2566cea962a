"""The stiffness method against closed forms, and against the general solver on structures of every sort."""

import json
import random

import numpy as np
import pytest
import random_frames as frames
from folders import CASES
from scipy.linalg import block_diag
from worked_checks import assert_agrees, assert_steps_legible

import strmech as sm
from strmech.chapters.ch08_stiffness.mechanics.formulas import BENDING, frame_element, shape_functions
from strmech.core.statics.solver import solve
from strmech.worked.stiffness import Matrices, nine_steps

U_FRAME = sm.load(CASES / "08-u-frame.toml")


def assert_same(structure, **options):
    """Forces and displacements, each against a scale of its own."""
    ours, theirs = Matrices(structure, **options).result, solve(structure)
    for ask, names in (("end_forces", structure.members), ("reaction", structure.supports)):
        a, b = (np.array([getattr(result, ask)(name) for name in names]) for result in (ours, theirs))
        assert a == pytest.approx(b, abs=1e-8 * max(theirs.force_scale, np.abs(b).max()))
    a, b = (np.array([result.displacement(node) for node in structure.nodes]) for result in (ours, theirs))
    assert a == pytest.approx(b, abs=1e-8 * np.nanmax(np.abs(b)) + 1e-15, nan_ok=True)


@pytest.mark.parametrize("seed", range(60))
def test_random_frames_agree_with_the_solver_in_any_numbering(seed):
    structure = sm.Structure.from_dict(frames.stable_frame(seed, inextensible=(0, 0.5, 1)[seed % 3]))
    assert_same(structure, numbering=random.Random(seed).sample(list(structure.nodes), len(structure.nodes)))
    assert_agrees(nine_steps(structure))


def test_releases_in_global_axes_agree_with_the_solver():
    solved = 0
    for seed in range(100):
        data, rng = frames.stable_frame(seed), random.Random(seed)
        entry = rng.choice(list(data["members"].values()))
        entry["releases"] = {rng.choice(entry["nodes"]): rng.choice([["fx"], ["fy"], ["fx", "fy"]])}
        try:
            structure = sm.Structure.from_dict(data)
            solve(structure)
        except sm.ModelError:
            continue
        assert_same(structure)
        assert_agrees(nine_steps(structure))
        solved += 1
    assert solved > 20


def test_an_inextensible_post_that_slides_sideways_shares_an_axial_force_by_the_lever_rule():
    post = sm.frame({"A": (0, 0), "B": (0, 4)}).fixed("A").pin("B").force("AB", at=1, fy=-8).to_dict()
    post["members"]["AB"]["releases"] = {"B": ["fx"]}
    result = Matrices(sm.Structure.from_dict(post)).result
    assert (result.reaction("A").fy, result.reaction("B").fy) == pytest.approx((6, 2))


@pytest.mark.parametrize("path", sorted(CASES.glob("*.toml")), ids=lambda path: path.stem)
def test_every_reference_structure_is_solved_unless_its_stated_verdict_is_that_it_moves(path):
    structure = sm.load(path)
    checks = json.loads(path.with_suffix(".expect.json").read_text(encoding="utf-8"))
    if any(check["value"] in ("mechanism", "instantaneous") for check in checks):
        with pytest.raises(sm.UnstableStructure):
            Matrices(structure).Z  # noqa: B018
    else:
        assert_same(structure)


@pytest.mark.parametrize("hinges", range(4))
@pytest.mark.parametrize("shape", ["parabola", "circle"])
def test_curved_elements_are_exact(hinges, shape):
    arch = sm.arch(12, 4, shape=shape, hinges=hinges, EI=5e3).force(3, fx=2, fy=-9).distributed((5, 11), qy=-2)
    heated = arch.load(member=next(iter(arch.members)), alpha=1e-5, t_top=30, t_bottom=5, depth=0.4)
    assert_same(heated)
    assert_agrees(nine_steps(heated))


def test_the_u_frame():
    m = Matrices(U_FRAME)
    assert (m.size, m.half_band, [a + 1 for a in m.held]) == (12, 9, [1, 2, 4, 7, 10])
    assert Matrices(U_FRAME, numbering="N2 N1 N3 N4").half_band == 6
    assert m.Z[2::3] == pytest.approx([-0.01981258367, 0.01713520750, -0.009103078983, 0.004551539491])
    assert m.Z[[7, 10]] == pytest.approx([-0.08995983936, -0.08998383936])
    assert m.S["e1"] == pytest.approx([0, -125 / 108, -140 / 9, 0, 125 / 108, 10], abs=1e-9)
    assert m.S["e2"] == pytest.approx([0, 10, 140 / 9, 0, -10, 220 / 9], abs=1e-9)
    assert m.S["e3"] == pytest.approx([10, -425 / 216, -85 / 9, -10, 425 / 216, 0], abs=1e-9)
    assert m.k["e1"][[0, 1, 1, 2], [0, 1, 2, 2]] == pytest.approx([416666.6667, 180.1215278, 432.2916667, 1383.33333])
    assert pytest.approx(m.A.T @ block_diag(*m.k0.values()) @ m.A) == m.K
    assert np.linalg.matrix_rank(m.K) == 9 and np.linalg.solve(*m.supported) == pytest.approx(m.Z)
    found = nine_steps(U_FRAME)
    assert [found[f"fx_N{i}"] for i in (1, 2, 3, 4)] == pytest.approx([125 / 108, -125 / 108, 425 / 216, -425 / 216])
    assert found["fy_N1"] == pytest.approx(10)


@pytest.mark.parametrize(("factor", "moment", "drop"), [(0.01, 19.956, 0.1090), (-1, 24.444, 0.1285)])
def test_the_u_frame_with_its_couples_misread(factor, moment, drop):
    found = nine_steps(U_FRAME.unloaded().couple("N2", 10 * factor).couple("N3", 15 * factor).force("N4", fy=-10))
    assert (found["M_e1,N1"], -found["uy_N3"]) == pytest.approx((moment, drop), rel=5e-4)


def test_a_spring_a_slider_and_a_settlement_have_their_closed_forms():
    sprung = nine_steps(sm.beam(2, fixed=0, EI=80).support("B", ky=30).force(2, fy=-6))
    assert (sprung["fy_B"], sprung["uy_B"]) == pytest.approx((3, -6 * 8 / (6 * 80)))
    bare = sm.beam(6, fixed=(0, 6)).to_dict()
    bare["members"]["AB"]["releases"] = {"B": ["V"]}
    sliding = nine_steps(sm.Structure.from_dict(bare).distributed(qy=-2))
    assert (sliding["M_AB,A"], sliding["M_AB,B"]) == pytest.approx((-24, 12))
    sunk = nine_steps(sm.beam(5, fixed=0, roller=5, EI=1e4).load(support="B", uy=-0.01))
    assert sunk["M_AB,A"] == pytest.approx(-3 * 1e4 * 0.01 / 25)


@pytest.mark.parametrize(("node", "g"), [("A", (1, 0, -1, 4)), ("B", (1, 4, -1, 0))])
def test_a_hinged_element(node, g):
    k = Matrices(sm.beam(4, fixed=(0, 4), EI=7).hinge(node, member="AB")).k["AB"]
    assert k == pytest.approx(3 * 7 / 64 * np.outer(g, g))


def test_the_shape_functions_are_the_cubics_and_give_the_same_matrix():
    x, L = np.polynomial.Polynomial([0, 1]), 3.0
    cubics = [1 - 3 * x**2 + 2 * x**3, L * (x - 2 * x**2 + x**3), 3 * x**2 - 2 * x**3, L * (x**3 - x**2)]
    assert shape_functions(0.9, L)[1, BENDING] == pytest.approx([N(0.3) for N in cubics])
    energy = [[(a.deriv(2) * b.deriv(2)).integ()(1) / L**3 for b in cubics] for a in cubics]
    assert frame_element(0, 1, L)[np.ix_(BENDING, BENDING)] == pytest.approx(np.array(energy))


def test_trusses_and_beams_get_their_smaller_elements():
    roof = sm.truss({"A": (0, 0), "B": (6, 0), "C": (3, 4)}, "AB BC CA").pin("A").roller("B", angle=20)
    girder = sm.beam(8, pin=0, roller=(4, 8)).distributed(qy=-1)
    assert [Matrices(s).size for s in (roof, girder, girder.force(2, fx=1))] == [6, 6, 9]
    assert_same(roof.force("C", fx=3).distributed("BC", qy=-2))


def test_inextensible_members_tie_the_sway_of_a_portal():
    portal = sm.frame({"A": (0, 0), "B": (0, 4), "C": (4, 4), "D": (4, 0)}).fixed("A").fixed("D").force("B", fx=21)
    found = nine_steps(portal)
    assert "u₃ = u₂" in repr(found) and "3 equations" in repr(found)
    assert (found["ux_B"], found["N_BC,B"]) == pytest.approx((21 * 64 * 5 / 84, -10.5))


@pytest.mark.parametrize("seed", range(5))
def test_every_picture_is_legible(seed):
    assert_steps_legible(nine_steps(sm.Structure.from_dict(frames.stable_frame(seed))))


def test_a_large_structure_is_abridged_and_says_so():
    found = nine_steps(sm.beam(200, pin=0, roller=range(1, 201)).distributed(qy=-1))
    assert_agrees(found)
    assert "abridged" in found.steps[0].text and "too large to print" in found.steps[4].text
    assert all(len(step.formulas) < 60 and len(step.table) < 45 for step in found.steps)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"numbering": "N1 N2 N3"}, "check node N4"),
        ({"numbering": "N1 N2 N3 N3 N4"}, "check node N3"),
        ({"numbering": "N1 N2 N3 X"}, "X"),
        ({"numbering": 4}, "lists the nodes"),
        ({"elements": "all"}, "how many"),
    ],
)
def test_bad_options_are_explained(options, words):
    with pytest.raises(sm.ModelError, match=words):
        nine_steps(U_FRAME, **options)


def test_an_inextensible_member_that_cannot_grow_is_refused():
    with pytest.raises(sm.ModelError, match="member AB"):
        Matrices(sm.beam(4, pin=(0, 4)).load(member="AB", misfit=0.01)).Z  # noqa: B018


def test_a_huge_axial_stiffness_is_said_to_cost_figures():
    def portal(EA):
        bare = sm.frame({"A": (0, 0), "B": (0, 4), "C": (4, 4), "D": (4, 0)}, EA=EA).fixed("A").fixed("D")
        return nine_steps(bare.force("B", fx=1))

    assert "leave its EA out" in portal(1e12).steps[-1].text and len(portal(1e3).steps) == 11
