"""Rigid members in modes and harmonic motion: closed forms, and the limit of a growing EI."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from models_with_mass import bar_on_rod, heavy_frame, shear_building, span
from pictures import assert_legible
from pytest import approx
from random_frames import curved_frame
from scipy.linalg import eigh

import strmech as sm
from strmech.core.model.parts import Mass


@pytest.mark.parametrize("lumped", [False, True])
@pytest.mark.parametrize("bays, storeys", [(1, 1), (1, 3), (2, 2), (3, 5), (4, 20)])
def test_a_shear_building_has_one_mode_for_each_storey(bays, storeys, lumped):
    k = (bays + 1) * 12 * 900 / 3**3
    angles = (2 * np.arange(1, storeys + 1) - 1) * math.pi / (2 * storeys + 1)
    modes = shear_building(bays, storeys, lumped=lumped).modes(1000)
    assert modes.omega == approx(2 * math.sqrt(k / (8 * bays)) * np.sin(angles / 2), rel=1e-11)
    for j in range(1, storeys + 1):
        sway = math.sin(j * angles[0]) / math.sin(storeys * angles[0])
        assert modes[0].displacement(f"N0_{j}") == (approx(sway), 0, 0)


def test_a_rigid_bar_on_a_pin_and_a_spring():
    k, m, L = 600, 2, 3
    modes = span("pin", {"ky": k}, length=L, EI="rigid", mass=m).modes(5)
    assert modes.omega == approx([math.sqrt(3 * k / (m * L))], rel=1e-13)
    # The inertia forces are a triangular load, which rises to mω² at the spring.
    q = 3 * k / L
    for x in (0.5, 1.5, 2.9):
        assert approx(-q * x * (L**2 - x**2) / (6 * L), rel=1e-12) == modes[0].forces(at=x).M
        assert modes[0].deflection(at=x) == approx((0, x / L, 1 / L))
    assert modes[0].forces(at=L).M == 0


@pytest.mark.parametrize("parts", [1, 4])
@pytest.mark.parametrize("k1, k2", [(500, 500), (200, 900), (1, 1e8)])
def test_a_rigid_bar_on_two_springs(k1, k2, parts):
    bar = span({"type": "roller", "angle": 90, "ky": k1}, {"ky": k2}, parts=parts, length=3, EI="rigid", mass=2)
    # With the mass matrix [[2, 1], [1, 2]], the determinant is 3ω⁴ − 2(k1 + k2)ω² + k1·k2.
    higher = (k1 + k2 + math.sqrt((k1 + k2) ** 2 - 3 * k1 * k2)) / 3
    assert bar.modes(9).omega ** 2 == approx([k1 * k2 / (3 * higher), higher], rel=1e-10)


def test_a_repeated_frequency_of_a_rigid_bar_is_found_twice():
    ends = {"N0": 3, "N1": 3}
    modes = span({"type": "roller", "angle": 90, "ky": 75}, {"ky": 75}, EI="rigid", masses=ends).modes(4)
    assert modes.omega == approx([5, 5], rel=1e-13)
    for mode in modes:
        assert [peak.value for quantity in "VM" for peak in mode.extremes(quantity)] == [0] * 4


def test_a_rigid_bar_on_a_rod():
    # J = m·4³/3 about the pin, and the rod of stiffness EA/2 acts at 3 from it.
    assert bar_on_rod().modes(3).omega == approx([math.sqrt(4e4 / 2 * 3**2 / (1.5 * 4**3 / 3))], rel=1e-12)


def test_two_rigid_bars_with_elastic_hinges_are_a_double_pendulum():
    data = span("fixed", parts=2, length=2, EI="rigid", mass=6).to_dict()
    data["members"]["S0"]["elastic_hinges"] = {"N0": 70}
    data["members"]["S1"]["elastic_hinges"] = {"N1": 20}
    # In the rotations of the two bars.
    expected = eigh([[90, -20], [-20, 20]], [[8, 3], [3, 2]], eigvals_only=True)
    assert sm.Structure.from_dict(data).modes(7).omega ** 2 == approx(expected, rel=1e-12)


def test_a_member_that_is_rigid_in_bending_keeps_its_axial_modes():
    bar = span("pin", {"ky": 7}, EI="rigid", EA=4, mass=1)
    expected = sorted([math.sqrt(21), *((2 * k - 1) * math.pi for k in range(1, 9))])
    assert bar.modes(9).omega == approx(expected, rel=1e-10)


def test_a_rigid_beam_on_rigid_supports_has_no_mode_and_responds_statically():
    beam = sm.beam(10, pin=0, roller=(5, 10), EI="rigid", mass=2).distributed(qy=-8)
    with pytest.raises(sm.ModelError, match="No mass of this model can move: supports, rigid members"):
        beam.modes()
    response = beam.harmonic(30)
    assert approx(-8 * 25 / 8) == response.forces(at=5).M
    assert response.deflection(at=2) == (0, 0, 0)
    assert response.sweep([1, 50], "fy", node="B").values == approx([50, 50])
    # The classical line of the support moment of two equal spans, M = −x(l² − x²)/4l².
    assert response.influence_line("M", at=5)(2) == approx(-2 * (25 - 4) / 100)


def test_a_rigid_beam_follows_supports_that_move_in_line_and_refuses_any_others():
    beam = sm.beam(10, pin=0, roller=(5, 10), EI="rigid", mass=2).load(support="B", uy=0.01)
    with pytest.raises(sm.ModelError, match="real EI"):
        beam.harmonic(3)
    lifted = beam.load(support="A", uy=0.01).load(support="C", uy=0.01).harmonic(3)
    assert approx(2 * 3**2 * 0.01 * 25 / 8) == lifted.forces(at=5).M


@pytest.mark.parametrize("friction", [0, 0.1])
def test_a_one_storey_frame_is_one_mass_on_a_spring(friction):
    k, m, theta = 3 * 400, 16, 7
    frame = shear_building(2, 1)
    stiffness = k * complex(1, friction)
    pushed = frame.force("N0_1", fx=5).harmonic(theta, friction=friction)
    assert pushed.displacement("N2_1").ux == approx(abs(5 / (stiffness - m * theta**2)))
    assert pushed.sweep([1, 20], "ux", node="N0_1").natural == approx([math.sqrt(k / m)])
    for node in frame.supports:
        frame = frame.load(support=node, ux=0.02)
    shaken = frame.harmonic(theta, friction=friction)
    assert shaken.displacement("N2_1").ux == approx(abs(0.02 * stiffness / (stiffness - m * theta**2)))
    assert_legible(pushed.picture())
    assert_legible(frame.modes().picture())


def with_EI(structure, chosen, EI):
    members = {name: bar._replace(EI=EI) if name in chosen else bar for name, bar in structure.members.items()}
    return replace(structure, members=members)


def random_case(seed):
    """A frame, and the members to be made rigid. Every fourth frame has curved members, and point masses alone."""
    rng = random.Random(seed)
    if seed % 4:
        structure = heavy_frame(seed, strains=False)
    else:
        structure, _ = curved_frame(seed, strains=False)
        structure = replace(structure, masses={node: Mass(1.5, 0.0) for node in structure.nodes})
    names = list(structure.members)
    return structure, rng.sample(names, rng.randint((len(names) + 1) // 2, len(names)))


def assert_limit(answer, structure, chosen, floor):
    """The error goes as 1/EI, so doubling EI halves it (Richardson's extrapolation)."""
    found, stiff, stiffer = (np.array(answer(with_EI(structure, chosen, EI))) for EI in (None, 1e10, 2e10))
    left_over = 1e-2 * np.abs(stiffer - stiff).max() + 1e-7 * np.abs(stiff).max()
    assert found == approx(2 * stiffer - stiff, abs=left_over + floor)


SEEDS = range(24)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_frequencies_of_random_frames_are_the_limit_of_a_growing_EI(seed):
    structure, chosen = random_case(seed)

    def inverse_squares(model):
        """1/ω², which is 0 for a mode that the model does not have."""
        try:
            omega = model.modes(4).omega
        except sm.ModelError as error:
            assert "No mass of this model can move" in str(error)
            omega = np.array([])
        return np.pad(omega**-2.0, (0, 4 - len(omega)))

    assert_limit(inverse_squares, structure, chosen, 1e-14)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_response_of_random_frames_is_the_limit_of_a_growing_EI(seed):
    structure, chosen = random_case(seed)
    sections = [(name, share * bar.length) for name, bar in structure.members.items() for share in (0, 0.37, 1)]

    def state(model):
        return model.harmonic(11, friction=0.1 * (seed % 2)).at_phase(1)

    def forces(model):
        instant = state(model)
        return [*(instant.forces(*section) for section in sections), *instant.reactions.values()]

    def deflections(model):
        instant = state(model)
        return [instant.deflection(*section) for section in sections]

    assert_limit(forces, structure, chosen, 1e-9)
    assert_limit(deflections, structure, chosen, 1e-14)


@pytest.mark.parametrize("seed", SEEDS)
def test_an_influence_line_gives_what_a_unit_force_does(seed):
    structure, chosen = random_case(seed)
    rigid = with_EI(structure, chosen, None).unloaded()
    response = rigid.harmonic(11)
    name = chosen[0]
    assert rigid.members[name].EI is None
    at = 0.3 * rigid.members[name].length
    supports = [node for node, held in rigid.supports.items() if any(link.kind == "fy" for link in held.links)]
    # A path loads a truss bar through its nodes, and so is left off them.
    for loaded in [other for other in rigid.members if rigid.members[other].type != "bar"][:4]:
        path = list(rigid.members[loaded].nodes)
        x = 0.6 * rigid.members[loaded].length
        direct = rigid.force(loaded, at=x, fy=-1).harmonic(11)
        for quantity, expected in direct.forces(name, at)._asdict().items():
            line = response.influence_line(quantity, member=name, at=at, path=path)
            assert line(0.6 * line.length) == approx(expected, abs=1e-8)
        for node in supports:
            line = response.influence_line("fy", node=node, path=path)
            assert line(0.6 * line.length) == approx(direct.reaction(node).fy, abs=1e-8)
