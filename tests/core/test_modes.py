"""Natural frequencies and shapes against closed forms and an independent mesh."""

import math

import numpy as np
import pytest
from models_with_mass import arch, heavy_frame, span
from scipy import linalg
from scipy.optimize import brentq

import strmech as sm


def element(member, h):
    """Stiffness and consistent mass of a cubic element in (u, v, φ) at each end, then a parabolic bubble in u."""
    k, m, sizes = np.zeros((7, 7)), np.zeros((7, 7)), np.outer([1, h, 1, h], [1, h, 1, h])
    across, along = np.ix_([1, 2, 4, 5], [1, 2, 4, 5]), np.ix_([0, 3, 6], [0, 3, 6])
    p = 12 * member.EI / (member.GA * h * h) if member.GA else 0
    bending = [[12, 6, -12, 6], [6, 4 + p, -6, 2 - p], [-12, -6, 12, -6], [6, 2 - p, -6, 4 + p]]
    k[across] = member.EI / h**3 / (1 + p) * sizes * bending
    consistent = [[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]
    m[across] = member.mass * h / 420 * sizes * consistent
    k[along] = (member.EA or 0) / h * np.array([[1, -1, 0], [-1, 1, 0], [0, 0, 1 / 3]])
    m[along] = member.mass * h / 60 * np.array([[20, 10, 5], [10, 20, 5], [5, 5, 2]])
    return k, m


def meshed_frequencies(s, parts):
    """Members are meshed apart from one another, then tied to their nodes by constraints."""
    size = 3 * len(s.nodes) + sum(4 * (parts if m.mass else 1) + 3 for m in s.members.values())
    K, M, unit, ties = np.zeros((size, size)), np.zeros((size, size)), np.eye(size), []
    at = {node: unit[3 * i : 3 * i + 3] for i, node in enumerate(s.nodes)}
    first = 3 * len(s.nodes)
    for name, member in s.members.items():
        count, (cos, sin) = parts if member.mass else 1, s.direction(name)
        k, m = element(member, member.length / count)
        for i in range(first, first + 4 * count, 4):
            slots = [i, i + 1, i + 2, i + 4, i + 5, i + 6, i + 3]
            K[np.ix_(slots, slots)] += k
            M[np.ix_(slots, slots)] += m
            ties += [] if member.EA else [unit[i] - unit[i + 4], unit[i + 3]]
        for end, i in enumerate((first, first + 4 * count)):
            gaps = unit[i : i + 3] - np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]) @ at[member.nodes[end]]
            spring = member.elastic_hinges[end] or 0
            K += spring * np.outer(gaps[2], gaps[2])
            ties += [gap for gap, key in zip(gaps, "NVM") if key not in {*member.releases[end], "M" * bool(spring)}]
        first += 4 * count + 3
    for node, support in s.supports.items():
        for link in support.links:
            row = link.direction @ at[node]
            K += (link.stiffness or 0) * np.outer(row, row)
            ties += [] if link.stiffness else [row]
    for node, mass in s.masses.items():
        M += at[node].T @ np.diag([mass.m, mass.m, mass.J]) @ at[node]
    ties += [rows[2] for rows in at.values() if not (K @ rows[2]).any() and not (np.array(ties) @ rows[2]).any()]
    free = linalg.null_space(np.array(ties), 1e-10)
    inverse = linalg.eigvalsh(free.T @ M @ free, free.T @ K @ free)[::-1] if free.size else np.zeros(0)
    return inverse[inverse > 1e-13] ** -0.5


@pytest.mark.parametrize("seed", range(12))
def test_random_frames_agree_with_a_fine_mesh(seed):
    s = heavy_frame(seed)
    meshed, exact = meshed_frequencies(s, 14)[:4], s.modes(4).omega
    assert exact == pytest.approx(meshed, rel=5e-4)
    assert (exact <= meshed * (1 + 1e-7)).all()


def test_fifty_frequencies_of_a_cantilever():
    roots = [brentq(lambda x: math.cos(x) + 1 / math.cosh(x), k * math.pi, (k + 1) * math.pi) for k in range(50)]
    assert span("fixed", mass=1).modes(50).omega == pytest.approx(np.square(roots), rel=1e-10)


@pytest.mark.parametrize(("length", "EI", "mass"), [(1, 1, 1), (6e3, 3.5e13, 2.8e-4), (1e-6, 1e-20, 1e-9)])
def test_units_and_needless_nodes_change_nothing(length, EI, mass):
    modes = span("pin", "roller", parts=7, length=length, EI=EI, mass=mass).modes(8)
    assert modes.omega == pytest.approx((np.arange(1, 9) * math.pi / length) ** 2 * math.sqrt(EI / mass), rel=1e-10)
    assert modes.period * modes.frequency == pytest.approx(1)


def test_axial_and_bending_modes_come_in_order_even_when_they_coincide():
    k = np.arange(1, 13) * math.pi
    expected = np.sort([*k**2, *(4 * math.pi * k)])[:12]
    assert span("pin", "pin", mass=1, EA=16 * math.pi**2).modes(12).omega == pytest.approx(expected, rel=1e-10)


def test_repeated_modes_with_every_joint_at_rest_are_found_and_orthogonal():
    s = span("fixed", "fixed", parts=3, length=3, mass=1).fixed("N1").fixed("N2")
    modes = s.modes(7)
    assert modes.omega == pytest.approx(np.repeat([4.730040745, 7.853204624, 10.99560784], 3)[:7] ** 2, rel=1e-9)
    middles = np.array([[modes[i].deflection(name, 0.5).uy for name in s.members] for i in range(3)])
    assert middles @ middles.T == pytest.approx(np.eye(3), abs=1e-8)


def test_shapes_are_sines_with_a_peak_of_one():
    x = np.linspace(0, 1, 23)
    for number, mode in zip(range(1, 7), span("pin", "roller", mass=1).modes(6), strict=True):
        assert mode.number == number
        k = number * math.pi
        assert mode.diagram("uy")(x) == pytest.approx(np.sin(k * x), abs=1e-8)
        assert mode.diagram("M")(x) / k**2 == pytest.approx(-np.sin(k * x), abs=1e-8)
        assert (mode.displacement("N0").rz, mode.reaction("N0").fy) == pytest.approx((k, -(k**3)))


def test_point_masses_give_as_many_modes_as_they_have_freedoms():
    assert span("fixed", masses={"N1": 2}).modes(5).omega == pytest.approx([math.sqrt(1.5)])
    assert span("fixed", masses={"N1": 2}, EA=1e18).modes(5).omega ** 2 == pytest.approx([1.5, 5e17], rel=1e-10)
    expected = linalg.eigvalsh([[12, -6], [-6, 4]], np.diag([2, 0.3]))
    assert span("fixed", masses={"N1": {"m": 2, "J": 0.3}}).modes(5).omega ** 2 == pytest.approx(expected)


def test_an_inextensible_member_carries_its_mass_along_its_axis():
    first = span({"type": "roller", "kx": 3}, "roller", length=2, mass=5, EI=1e6).modes(1)[0]
    assert first.omega**2 == pytest.approx(3 / 10)
    assert pytest.approx(3 * 0.75) == first.forces(at=0.5).N


def test_a_point_mass_on_a_massless_arch_follows_its_flexibility():
    s = arch(masses={"C": 2})
    flexibility = [s.force("C", **{key: 1}).solve().displacement("C")[:2] for key in ("fx", "fy")]
    assert s.modes(4).omega == pytest.approx(np.sort((2 * np.linalg.eigvalsh(flexibility)) ** -0.5))


@pytest.mark.parametrize(
    ("structure", "words"),
    [
        (span("fixed"), "no mass"),
        (span("fixed", mass=1, GA=5), "mass and GA: member S0"),
        (arch(defaults={"mass": 1}), "curved member with mass"),
        (span("pin", mass=1), "mechanism"),
        (span("pin", "roller", type="bar", masses={"N1": {"m": 1, "J": 1}}), "nothing rotates it"),
    ],
)
def test_what_is_not_covered_is_refused(structure, words):
    for ask in (structure.modes, structure.harmonic):
        with pytest.raises(sm.ModelError, match=words):
            ask(1)


def test_bad_questions_are_refused():
    with pytest.raises(sm.ModelError, match="can move"):
        span("pin", "roller", masses={"N1": 1}).modes(1)
    for count in (0, -1, 2.5, "3", True):
        with pytest.raises(sm.ModelError, match="whole number"):
            span("fixed", mass=1).modes(count)
    with pytest.raises(sm.ModelError, match="Ask for fewer"):
        span("fixed", mass=1).modes(10**6)
    with pytest.raises(sm.ModelError, match="from 0 to 1"):
        span("fixed", mass=1).modes(2)[2]


def test_each_shape_swings_in_the_picture():
    modes = span("fixed", mass=1).modes(3)
    assert modes.picture().svg().count("<animate ") == 3
    assert "22.0345" in modes._repr_html_()


def test_a_heavy_bar_with_no_bending_stiffness_of_its_own_and_friction_in_per_cent_are_pointed_out():
    truss = sm.truss({"A": (0, 0), "B": (8, 0), "C": (4, 3)}, "AC CB", EA=1e5, mass=0.04).pin("A").pin("B")
    with pytest.warns(UserWarning, match="EI is left at 1 in bars AC and CB"):
        assert truss.modes(1).omega[0] == pytest.approx((np.pi / 5) ** 2 / 0.04**0.5, rel=1e-4)
    with pytest.raises(sm.ModelError, match=r"write 0\.05"):
        sm.beam(4, fixed=0, mass=1).harmonic(1, friction=5)
