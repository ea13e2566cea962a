"""Steady harmonic motion against worked beams and frames, closed forms and statics."""

import cmath
import math

import numpy as np
import pytest
from folders import CASES
from models_with_mass import arch, heavy_frame, span
from random_frames import split_member

import strmech as sm


def case(name):
    return sm.load(CASES / f"11-{name}.toml")


def close(expected):
    return pytest.approx(expected, abs=1e-6)


def everything(result):
    """Reactions and forces, then displacements, at a few sections of every member."""
    s = result.structure
    sections = [(name, share * member.length) for name, member in s.members.items() for share in (0, 0.37, 1)]
    forces = [*result.reactions.values(), *(result.forces(*section) for section in sections)]
    moves = [*map(result.displacement, s.nodes), *(result.deflection(*section) for section in sections)]
    return np.array(forces), np.nan_to_num(moves)


def assert_same(found, expected):
    for ours, theirs in zip(found, expected):
        assert ours == pytest.approx(theirs, abs=1e-8 * np.abs(theirs).max() + 1e-14)


def test_two_span_beam():
    h = case("two-span-beam").harmonic(0.25)
    first = [-77.170045, -5.727482, 64.018930, 30.347295, -5.957392]
    second = [-14.431230, -20.271434, -21.687779, -18.110813, -10.274434]
    assert h.diagram("M")(np.arange(10)) == close(first + second)
    assert [r.fy for r in h.reactions.values()] == close([71.606238, 27.847374, -10.702438])
    assert h.displacement("B").rz == close(47.779607)
    assert [h.factor("M", at=x) for x in (0, 2, 4, 7)] == pytest.approx([1.1576, 1.0975, 0.3574, 2.6025], abs=1e-4)
    assert [peak.value for peak in h.extremes("M")] == close([-77.170045, 64.018930])
    assert math.isnan(h.factor("M", at=10))


def test_four_span_beam_and_its_influence_lines():
    h = case("four-span-beam").harmonic(0.25)
    assert h.diagram("M")([0, 4, 10, 16, 13]) == close([-1.079285, 1.958063, -2.539523, -3.682857, 4.771010])
    lines = {
        h.influence_line("M", at=0): [-0.7397, 0.5619, 0.5926, -0.2753, 0.0679],
        h.influence_line("M", at=7): [-0.1541, 0.9619, 1.5205, -0.5400, 0.1333],
        h.influence_line("V", at=7): [0.0355, -0.2383, 0.5933, -0.2111, 0.0521],
        h.influence_line("fy", node="C"): [-0.0844, 0.5026, 0.7509, 1.0005, -0.1790],
    }
    for line, expected in lines.items():
        assert line([2, 6, 7, 12, 18]) == pytest.approx(expected, abs=1e-4)


def test_t_frame():
    h = case("t-frame").harmonic(1)
    assert h.diagram("M", "AB")(range(5)) == close([0.626261, 0.146193, -0.318553, -0.746620, -1.136176])
    assert h.diagram("M", "BC")([0, 2, 4, 6]) == close([-15.566370, 3.978428, 10.175357, 0])
    assert h.diagram("M", "BD")([0, 3, 6]) == close([14.430194, -8.222323, 13.532785])
    assert h.displacement("B").rz == close(-1.182494)


@pytest.mark.parametrize("seed", range(15))
def test_slow_loads_give_the_static_answer(seed):
    s = heavy_frame(seed)
    assert_same(everything(s.harmonic(1e-6)), everything(s.solve()))


def test_slow_loads_on_a_curved_member_give_the_static_answer():
    s = arch(masses={"C": 2}).distributed("AC", qy=-2).force("CB", at=2, fx=3).fixed("A")
    assert_same(everything(s.harmonic(0)), everything(s.solve()))


@pytest.mark.parametrize("released", ["fx", "fy"])
def test_slow_loads_with_a_release_in_global_axes_give_the_static_answer(released):
    members = {"AB": {"nodes": ["A", "B"], "releases": {"B": [released]}}, "BC": {"nodes": ["B", "C"]}}
    data = {"nodes": {"A": [0, 0], "B": [3, 4], "C": [7, 5]}, "members": members, "defaults": {"mass": 1}}
    s = sm.Structure.from_dict(data).fixed("A").fixed("C").distributed("AB", qn=2, qt=1).force("B", fx=3, fy=1)
    assert_same(everything(s.harmonic(1e-7)), everything(s.solve()))


def test_a_load_that_inextensible_members_take_moves_nothing():
    s = sm.frame({"A": (0, 0), "B": (3, 4)}).fixed("A").force("B", fx=3, fy=4).to_dict() | {"masses": {"B": 1}}
    assert sm.Structure.from_dict(s).harmonic(0.1).displacement("B") == (0, 0, 0)


@pytest.mark.parametrize("seed", range(6))
def test_a_member_with_next_to_no_mass_moves_as_one_with_none(seed):
    data = heavy_frame(seed).to_dict()
    states = []
    for mass in (0, 1e-14):
        for entry in data["members"].values():
            entry["mass"] = 0 if "GA" in entry else mass
        states.append(everything(sm.Structure.from_dict(data).harmonic(20, friction=0.3).at_phase(0.7)))
    assert_same(*states)


@pytest.mark.parametrize("seed", range(6))
def test_a_node_in_a_member_changes_nothing_at_a_high_frequency(seed):
    s = heavy_frame(seed)
    cut = sm.Structure.from_dict(split_member(s.to_dict(), next(iter(s.members)), 0.41))
    whole, parts = (np.array([*each.harmonic(700).reactions.values()]) for each in (s, cut))
    assert_same([parts], [whole])


@pytest.mark.parametrize("seed", range(6))
def test_an_influence_ordinate_is_the_response_to_a_unit_force(seed):
    s = heavy_frame(seed).unloaded()
    name, h = next(iter(s.members)), s.harmonic(45)
    path = h.influence_line("N", member=name, at=0.3, path=name).path
    direct = s.load(*({k: v for k, v in x._asdict().items() if v} for x in path.loads(1, 0.8))).harmonic(45)
    found = [h.influence_line(key, member=name, at=0.3, path=name)(0.8) for key in ("N", "V", "M", "uy")]
    assert found == pytest.approx([*direct.forces(name, 0.3), direct.deflection(name, 0.3).uy], abs=1e-9)


@pytest.mark.parametrize("wave", [1e-2, 4.730040744862704, 2.5 * math.pi, 730.0])
def test_a_simple_span_at_any_wave_number(wave):
    h = span("pin", "roller", mass=1).distributed(qy=1).harmonic(wave**2)
    expected = (1 / math.cosh(wave / 2) - 1 / math.cos(wave / 2)) / (2 * wave**2)
    assert pytest.approx(expected, rel=1e-8, abs=0) == h.forces(at=0.5).M


def test_a_rod_under_an_end_force():
    h = span("fixed", mass=1, EA=1).force("N1", fx=1).harmonic(1)
    assert (h.forces(at=0).N, h.displacement("N1").ux) == pytest.approx((1 / math.cos(1), math.tan(1)))


@pytest.mark.parametrize("ratio", [0.5, 1, 2])
def test_friction_on_one_mass(ratio):
    s = span("fixed", masses={"N1": 3}).force("N1", fy=-1, case="motor").force("N1", fy=9, case="other")
    h = s.harmonic(ratio, case="motor", friction=0.1)
    assert h.factor("uy", node="N1") == pytest.approx(1 / math.hypot(1 - ratio**2, 0.1))
    assert h.lag("uy", node="N1") == pytest.approx(math.pi + math.atan2(0.1, 1 - ratio**2))
    assert h.extremes("M")[1].value == pytest.approx(math.hypot(1, 0.1) / math.hypot(1 - ratio**2, 0.1))


def test_friction_in_a_span_at_resonance():
    h = span("pin", "roller", mass=1).distributed(qy=1).harmonic(math.pi**2, friction=0.05)
    wave = math.pi / (1 + 0.05j) ** 0.25
    moment = (1 / cmath.cosh(wave / 2) - 1 / cmath.cos(wave / 2)) / (2 * wave**2)
    assert (h.forces(at=0.5).M, h.diagram("M")(0.5)) == pytest.approx([abs(moment)] * 2)
    assert pytest.approx((moment * cmath.exp(0.4j)).imag) == h.at_phase(0.4).forces(at=0.5).M


def test_undamped_resonance_is_refused_and_leaves_a_gap_in_a_sweep():
    s = span("pin", "roller", mass=1).force(0.3, fy=-1)
    with pytest.raises(sm.ModelError, match=r"Resonance.*mode 2"):
        s.harmonic(4 * math.pi**2)
    sweep = s.harmonic(1).sweep([0, math.pi**2, 50], "M", at=0.3)
    assert sweep.values[0] == pytest.approx(0.21) and math.isnan(sweep.values[1])
    assert sweep.natural == pytest.approx([math.pi**2, 4 * math.pi**2])
    assert "39.48" in sweep.picture().svg()


@pytest.mark.parametrize(
    ("ask", "words"),
    [
        (lambda s: s.harmonic(-1), "theta must be"),
        (lambda s: s.harmonic(1e12), "unknowns"),
        (lambda s: s.harmonic(1, friction=-1), "friction must be"),
        (lambda s: s.load(member="S0", misfit=0.1).harmonic(1), "Give EA"),
        (lambda s: s.harmonic(1).factor("fy", at=0), "For a reaction"),
        (lambda s: s.harmonic(1).sweep(3, "M", at=0), "two or more"),
        (lambda s: s.harmonic(1).equilibrium(), "inertia"),
        (lambda s: s.harmonic(1, friction=0.1).influence_line("M", at=0), "own phase"),
    ],
)
def test_bad_questions_are_refused(ask, words):
    with pytest.raises(sm.ModelError, match=words):
        ask(span("fixed", "fixed", mass=1))


def test_the_picture_sets_dynamic_beside_static():
    svg = case("two-span-beam").harmonic(0.25).picture().svg()
    assert "77.17" in svg and "66.67" in svg and "<animate " in svg
