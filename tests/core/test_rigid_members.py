"""EI = "rigid" is zero flexibility: hand solutions, and the limit of a growing EI."""

import random

import numpy as np
import pytest
import random_frames as frames
from pytest import approx

import strmech as sm

BAR_ON_RODS = """
[nodes]
A = [0, 0]
B = [1, 0]
C = [2.5, 0]
D = [4, 0]
E = [1, 2]
F = [2.5, 1.5]
[members]
AB = { nodes = ["A", "B"], EI = "rigid" }
BC = { nodes = ["B", "C"], EI = "rigid" }
CD = { nodes = ["C", "D"], EI = "rigid" }
BE = { nodes = ["B", "E"], type = "bar", EA = 40000.0 }
CF = { nodes = ["C", "F"], type = "bar", EA = 24000.0 }
[supports]
A = "pin"
E = "pin"
F = "pin"
[[loads]]
node = "D"
fy = -30
"""
BOTH_SOLVERS = pytest.mark.parametrize("exact", [False, True])


def floats(values):
    return [float(value) for value in values]


def shear_frame(bays, storeys=1, EI=900):
    """Columns 3 high on fixed bases, and rigid girders 4 long."""
    nodes = {f"N{i}_{j}": [4 * i, 3 * j] for i in range(bays + 1) for j in range(storeys + 1)}
    members = {}
    for j in range(1, storeys + 1):
        members |= {f"c{i}_{j}": {"nodes": [f"N{i}_{j - 1}", f"N{i}_{j}"], "EI": EI} for i in range(bays + 1)}
        members |= {f"g{i}_{j}": {"nodes": [f"N{i}_{j}", f"N{i + 1}_{j}"], "EI": "rigid"} for i in range(bays)}
    supports = {f"N{i}_0": "fixed" for i in range(bays + 1)}
    return sm.Structure.from_dict({"nodes": nodes, "members": members, "supports": supports})


@BOTH_SOLVERS
def test_a_rigid_bar_on_two_rods_stays_straight(exact):
    result = sm.loads(BAR_ON_RODS).solve(exact=exact)
    # Moments about A: N_BE + 2.5·N_CF = 120. A straight bar: N_CF·1.5/24000 = 2.5·N_BE·2/40000.
    assert floats(result.forces(rod, at=0).N for rod in ("BE", "CF")) == approx([20, 40], rel=1e-13)
    assert floats(result.deflection("CD", at=0.5)) == approx([0, -3e-3, -1e-3], rel=1e-13)
    assert float(result.forces("CD", at=0).M) == approx(-45, rel=1e-13)


@BOTH_SOLVERS
@pytest.mark.parametrize("bays", [1, 2, 3])
def test_under_a_rigid_girder_each_column_has_the_stiffness_12_EI_over_h_cubed(bays, exact):
    result = shear_frame(bays).force("N0_1", fx=24).solve(exact=exact)
    ux, uy, rz = result.displacement("N1_1")
    assert float(ux) == approx(24 / ((bays + 1) * 12 * 900 / 27), rel=1e-13)
    assert uy == rz == 0
    assert float(result.reaction("N0_0").m) == approx(24 / (bays + 1) * 3 / 2, rel=1e-13)


def test_a_tall_shear_building_sways_storey_by_storey():
    result = shear_frame(6, 40).force("N0_40", fx=7).solve()
    assert result.displacement("N3_40") == (approx(40 * 7 / (7 * 400), rel=1e-10), 0, 0)


@BOTH_SOLVERS
def test_moments_that_equilibrium_leaves_open_are_those_of_one_common_EI(exact):
    result = sm.beam(10, pin=0, roller=(5, 10), EI="rigid").distributed(qy=-8).solve(exact=exact)
    assert float(result.forces(at=5).M) == approx(-8 * 25 / 8, rel=1e-12)
    assert tuple(result.deflection(at=2)) == tuple(result.displacement("A")) == (0, 0, 0)


def test_a_rigid_beam_on_springs_in_symbols():
    beam = sm.beam("2*a", points="a", EI="rigid").support("A", "roller", angle=90, ky="k")
    result = beam.support("B", ky="k").support("C", ky="k").force("C", fy="-P").solve(exact=True)
    assert [str(result.reaction(node).fy) for node in "ABC"] == ["-P/6", "P/3", "5*P/6"]


def test_a_long_rigid_chain_on_one_spring_only_rotates():
    chain = sm.beam(300, pin=0, points=range(1, 300), EI="rigid").support("A", "pin", kr=9e4).force(300, fy=-2)
    assert chain.solve().deflection(at=300).uy == approx(-2 * 300**2 / 9e4, rel=1e-10)


def test_a_rigid_arch_has_the_thrust_of_any_other():
    result = sm.arch(16, 4, hinges=2, EI="rigid").distributed(qy=-5, projected=True).solve()
    assert result.reaction("A").fx == approx(5 * 16**2 / (8 * 4))
    assert result.displacement("C") == (0, 0, 0)


@BOTH_SOLVERS
def test_a_rigid_beam_follows_supports_that_settle_in_line_and_refuses_any_others(exact):
    beam = sm.beam(8, pin=0, roller=(4, 8), EI="rigid").load(support="B", uy=-0.01)
    tilted = beam.load(support="C", uy=-0.02).solve(exact=exact)
    assert float(tilted.displacement("A").rz) == approx(-0.0025) and tilted.reaction("B").fy == 0
    with pytest.raises(sm.ModelError, match="real EI"):
        beam.solve(exact=exact)


@BOTH_SOLVERS
def test_a_rigid_member_still_curls_when_heated(exact):
    heated = sm.beam(2, fixed=0, EI="rigid").load(member="AB", alpha=1e-5, t_top=-20, t_bottom=20, depth=0.4)
    assert float(heated.solve(exact=exact).displacement("B").uy) == approx(1e-3 * 2**2 / 2)


def answers(result):
    moves = np.nan_to_num([floats(result.displacement(node)) for node in result.structure.nodes])
    forces = np.array([[floats(end) for end in result.end_forces(name)] for name in result.structure.members])
    return moves, forces


@pytest.mark.parametrize("seed", range(30))
def test_random_frames_are_the_limit_of_a_growing_EI(seed):
    data = frames.stable_frame(seed, strains=False)
    beams = [name for name, entry in data["members"].items() if "type" not in entry]
    chosen = random.Random(seed).sample(beams, (len(beams) + 1) // 2)

    def solved_with(EI):
        members = {name: entry | {"EI": EI} if name in chosen else entry for name, entry in data["members"].items()}
        return sm.Structure.from_dict(data | {"members": members}).solve()

    result = solved_with("rigid")
    assert result.equilibrium().ok
    for found, stiff, stiffer in zip(answers(result), answers(solved_with(1e11)), answers(solved_with(2e11))):
        # The error goes as 1/EI, so doubling EI halves it (Richardson's extrapolation).
        limit = 2 * stiffer - stiff
        left_over = 1e-2 * np.abs(stiffer - stiff).max() + 1e-8 * np.abs(stiff).max()
        assert found == approx(limit, abs=left_over + 1e-14)


def test_rigid_survives_saving_and_is_no_symbol(tmp_path):
    structure = sm.loads(BAR_ON_RODS)
    structure.save(tmp_path / "bar.toml")
    assert sm.load(tmp_path / "bar.toml") == structure
    assert structure.unknowns == () and structure.members["AB"].EI is None


def test_a_file_that_gives_the_word_a_value_still_means_that_value():
    beam = sm.beam(2, fixed=0, EI="rigid", values={"rigid": 100}).force(2, fy=-3)
    assert beam.solve().displacement("B").uy == approx(-3 * 2**3 / 300)


@pytest.mark.parametrize(
    "build, words",
    [
        (lambda: sm.beam(2, EI=float("inf")), 'EI = "rigid"'),
        (lambda: sm.beam(2, EI="infinite"), '"rigid"'),
        (lambda: sm.beam(2, EI="2*rigid"), '"rigid" and nothing else'),
        (lambda: sm.beam(2).support("A", "pin", kr="rigid"), "support's type"),
        (lambda: sm.truss({"A": (0, 0), "B": (1, 0)}, "AB", EI="rigid"), 'Write EA = "rigid"'),
    ],
)
def test_other_ways_to_say_infinite_are_refused_and_not_made_symbols(build, words):
    with pytest.raises(sm.ModelError, match=words):
        build()


def test_a_rigid_member_with_shear_strain_and_a_shear_release_agrees_with_the_exact_solver():
    data = {
        "nodes": {"A": [4, 0], "B": [3, 2], "C": [0, 3]},
        "members": {
            "AB": {"nodes": ["A", "B"], "releases": {"B": ["V"]}, "EI": "rigid", "EA": 2e5, "GA": 35615.24639080819},
            "AC": {"nodes": ["C", "A"], "EI": 9000, "EA": 5e5},
        },
        "supports": {"C": "pin", "B": "pin"},
        "loads": [{"node": "A", "fx": -7, "fy": 9}],
    }
    structure = sm.Structure.from_dict(data)
    for numeric, exact in zip(answers(structure.solve()), answers(structure.solve(exact=True))):
        assert numeric == approx(exact, rel=1e-9, abs=1e-15)
