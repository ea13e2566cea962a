"""Rigid members as constraints, beams on two pins, and printed zeros in the stiffness method."""

import random

import numpy as np
import pytest
import random_frames as frames
from pytest import approx
from round_number_structures import round_number_structure
from round_off import text_of, tiny_numbers

import strmech as sm
from strmech.chapters.ch08_stiffness.mechanics.formulas import frame_element
from strmech.worked import stiffness


def bar_on_rods():
    nodes = {"A": [0, 0], "B": [1, 0], "C": [2.5, 0], "D": [4, 0], "E": [1, 2], "F": [2.5, 1.5]}
    members = {name: {"nodes": list(name), "EI": "rigid"} for name in ("AB", "BC", "CD")}
    members |= {name: {"nodes": list(name), "type": "bar", "EA": EA} for name, EA in (("BE", 4e4), ("CF", 2.4e4))}
    data = {"nodes": nodes, "members": members, "supports": dict.fromkeys("AEF", "pin")}
    return sm.Structure.from_dict(data).force("D", fy=-30)


def shear_building(bays, storeys):
    """Columns 3 high with 12·EI/h³ = 400, and rigid girders 4 long."""
    nodes = {f"N{i}_{j}": [4 * i, 3 * j] for j in range(storeys + 1) for i in range(bays + 1)}
    members = {}
    for j in range(1, storeys + 1):
        members |= {f"c{i}_{j}": {"nodes": [f"N{i}_{j - 1}", f"N{i}_{j}"], "EI": 900} for i in range(bays + 1)}
        members |= {f"g{i}_{j}": {"nodes": [f"N{i}_{j}", f"N{i + 1}_{j}"], "EI": "rigid"} for i in range(bays)}
    supports = {f"N{i}_0": "fixed" for i in range(bays + 1)}
    return sm.Structure.from_dict({"nodes": nodes, "members": members, "supports": supports})


def test_a_rigid_bar_on_rods_has_one_unknown():
    solution = stiffness.nine_steps(bar_on_rods())
    assert [solution[key] for key in ("N_BE,B", "N_CF,C", "M_CD,C", "uy_D")] == approx([20, 40, -45, -0.004])
    assert solution.agrees and "Element AB is rigid" in repr(solution) and "None" not in text_of(solution)
    # The rods are at 1/4 and 5/8 of the bar's length.
    assert stiffness.Matrices(bar_on_rods()).reduced[0] == approx(np.array([[20000 / 16 + 16000 * 25 / 64]]))


@pytest.mark.parametrize("bays", [1, 2, 3])
def test_a_shear_building_has_one_unknown_for_each_storey(bays):
    building = shear_building(bays, 2).force("N0_2", fx=24)
    storey = (bays + 1) * 400
    assert stiffness.Matrices(building).reduced[0] == approx(storey * np.array([[2, -1], [-1, 1]]))
    solution = stiffness.nine_steps(building)
    assert solution["ux_N1_2"] == approx(2 * 24 / storey) and solution["rz_N1_2"] == 0 and solution.agrees
    assert ("one very large EI" in repr(solution)) == (bays > 1)


def test_moments_that_equilibrium_leaves_open_are_those_of_one_common_EI():
    two_spans = sm.beam(10, pin=0, roller=(5, 10), EI="rigid").distributed(qy=-8)
    assert stiffness.nine_steps(two_spans)["M_AB,B"] == approx(-8 * 25 / 8)
    fixed = sm.beam(6, fixed=(0, 6), EI="rigid").distributed(qy=-8)
    assert stiffness.nine_steps(fixed)["M_AB,A"] == approx(-8 * 36 / 12)
    arch = sm.arch(16, 4, hinges=2, EI="rigid").distributed(qy=-5, projected=True)
    assert stiffness.nine_steps(arch)["fx_A"] == approx(5 * 16**2 / (8 * 4))


def test_heating_curls_a_rigid_member_unless_its_supports_forbid_it():
    heat = {"member": "AB", "alpha": 1e-5, "t_top": -20, "t_bottom": 20, "depth": 0.4}
    assert approx([0, 0, 2e-3, 2e-3]) == stiffness.Matrices(sm.beam(2, fixed=0, EI="rigid").load(heat)).Z
    with pytest.raises(sm.ModelError, match="real EI"):
        stiffness.Matrices(sm.beam(2, fixed=0, roller=2, EI="rigid").load(heat)).Z.tolist()


MAKERS = {
    "straight": frames.stable_frame,
    "millimetres": lambda seed: frames.in_other_units(frames.stable_frame(seed + 100), 1e3, 1e3),
    "curved": lambda seed: frames.curved_frame(seed)[0].to_dict(),
    "sliding": lambda seed: frames.frame_with_global_release(seed)[0].to_dict(),
}


@pytest.mark.parametrize("kind", MAKERS)
@pytest.mark.parametrize("seed", range(12))
def test_random_frames_with_rigid_members_agree_with_the_solver(kind, seed):
    data = MAKERS[kind](seed)
    beams = [entry for entry in data["members"].values() if "type" not in entry]
    for entry in random.Random(seed).sample(beams, (len(beams) + 1) // 2):
        entry["EI"] = "rigid"
    structure = sm.Structure.from_dict(data)
    try:
        structure.solve()
    except sm.ModelError:
        with pytest.raises(sm.ModelError, match="real EI"):
            stiffness.Matrices(structure).Z.tolist()
    else:
        assert stiffness.nine_steps(structure).agrees


def test_check_solver_tries_only_the_members_that_bend():
    building = shear_building(1, 1)
    assert stiffness.check_solver(building, element=frame_element).ok
    assert not stiffness.check_solver(building, element=lambda EA, EI, length: np.zeros((6, 6))).ok
    with pytest.raises(sm.ModelError, match="every member is rigid"):
        stiffness.check_solver(sm.beam(2, fixed=0, EI="rigid"), element=frame_element)


def test_the_explorers_take_rigid_members():
    assert "It is rigid" in sm.explorers.LightUpK(bar_on_rods()).view("AB", True).caption
    assert "R = 3" in sm.explorers.Renumber(shear_building(2, 2)).view("", "(none)", 1).caption


@pytest.mark.parametrize("support, end_moment", [("pin", 0), ("fixed", -24)])
def test_the_axial_redundant_of_a_beam_is_dismissed_in_one_sentence(support, end_moment):
    solution = stiffness.nine_steps(sm.beam(6, **{support: (0, 6)}).distributed(qy=-8))
    assert solution["M_AB,A"] == approx(end_moment) and solution["fx_A"] == 0
    assert "axial redundant is zero" in solution.steps[0].text


def test_on_a_beam_an_x_names_a_node():
    m = stiffness.Matrices(sm.beam(6, pin=0, roller=(4, 6)), numbering=[6, 0, 4])
    assert list(m.numbers) == ["C", "A", "B"] and m.at(4) == [4, 5]
    with pytest.raises(sm.ModelError, match="no node at x = 5"):
        m.at(5)


@pytest.mark.parametrize("seed", range(30))
def test_no_step_prints_rounding_error(seed):
    structure, below = round_number_structure(seed)
    solution = stiffness.nine_steps(structure)
    assert solution.agrees
    assert tiny_numbers(text_of(solution), below) == []


def test_the_tiny_displacement_of_a_stiff_member_is_kept():
    post = sm.frame({"A": (0, 0), "B": (0, 2)}, EI=1, EA=1e24).fixed("A").force("B", fx=3, fy=-5)
    assert stiffness.Matrices(post).Z[3:5] == approx([8, -1e-23], rel=1e-9, abs=0)
