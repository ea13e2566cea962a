"""Curved members: closed forms, and the limit of ever finer polygons."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pictures import assert_legible
from pytest import approx
from random_frames import SHAPES, curved_frame
from scipy.integrate import quad

import strmech as sm
from strmech.core.statics.solver import solve

R, F, EI = 3.0, 10.0, 2e3
TIGHT = {"rel": 1e-10, "abs": 1e-11}


def ring(**defaults):
    half = {"shape": "circle", "rise": R}
    return sm.Structure.from_dict(
        {
            "defaults": {"EI": EI, **defaults},
            "nodes": {"top": [0, R], "foot": [0, -R]},
            "members": {
                "right": {"nodes": ["top", "foot"], "curve": half},
                "left": {"nodes": ["foot", "top"], "curve": half},
            },
            "supports": {"foot": "fixed"},
        }
    )


def test_a_ring_squeezed_along_a_diameter():
    result = ring().force("top", fy=-F).solve()
    low, high = result.diagram("M", "right").extremes()
    assert (high.value, low.value, low.position) == approx(
        (F * R / math.pi, F * R * (1 / math.pi - 0.5), math.pi * R / 2), **TIGHT
    )
    assert result.displacement("top").uy == approx(-F * R**3 / EI * (math.pi / 4 - 2 / math.pi), **TIGHT)
    assert result.deflection("right", at=math.pi * R / 2).ux == approx(F * R**3 / EI * (1 / math.pi - 0.25), **TIGHT)


def test_a_ring_under_pressure_only_shrinks():
    result = ring(EA=1e4).distributed("right", qn=-2).distributed("left", qn=-2).solve()
    assert [peak.value for peak in result.extremes("N")] == approx([-2 * R] * 2, **TIGHT)
    assert [peak.value for peak in result.extremes("M")] == [0, 0]
    assert result.displacement("top").uy == approx(-2 * R * 2 * R / 1e4, **TIGHT)


def test_semicircles_with_two_hinges_and_with_none():
    pinned, clamped = (sm.arch(2 * R, R, shape="circle", hinges=n, EI=EI) for n in (2, 0))
    assert pinned.force("C", fy=-F).solve().reaction("A").fx == approx(F / math.pi, **TIGHT)
    assert pinned.distributed(qy=-2, projected=True).solve().reaction("A").fx == approx(
        4 * 2 * R / (3 * math.pi), **TIGHT
    )
    assert pinned.distributed(qy=-2).solve().reaction("A").fx == approx(2 * R / 2, **TIGHT)
    assert clamped.force("C", fy=-F).solve().reaction("A").fx == approx(F * (4 - math.pi) / (math.pi**2 - 8), **TIGHT)
    heat = [{"member": name, "alpha": 1e-5, "t_top": 30, "t_bottom": 30} for name in pinned.members]
    assert pinned.load(*heat).solve().reaction("A").fx == approx(4 * EI * 3e-4 / (math.pi * R**2), **TIGHT)


def test_a_quarter_circle_cantilever_with_every_strain():
    hook = sm.frame({"A": (R, 0), "B": (0, R)}, EI=EI, EA=5e3, GA=2e3).to_dict()
    hook["members"]["AB"]["curve"] = {"shape": "circle", "through": [0.6 * R, 0.8 * R]}
    result = sm.Structure.from_dict(hook).fixed("A").force("B", fy=-F).solve()
    assert result.displacement("B").uy == approx(-F * math.pi / 4 * (R**3 / EI + R / 5e3 + R / 2e3), **TIGHT)


@pytest.mark.parametrize("hinges", [0, 1, 2, 3])
@pytest.mark.parametrize("step", [0, 3])
def test_a_parabola_carries_a_uniform_load_without_bending(hinges, step):
    result = sm.arch(16, 4, hinges=hinges, step=step, crown=5).distributed(qy=-5, projected=True).solve()
    assert result.reaction("A").fx == approx(5 * 16**2 / (8 * 4), **TIGHT)
    assert [peak.value for peak in result.extremes("M")] == [0, 0]


@pytest.mark.parametrize("rise", [0.01, 4, 40])
@pytest.mark.parametrize("shape", ["parabola", "sine", "ellipse"])
def test_the_thrust_of_a_two_hinged_arch_equals_its_integral(shape, rise):
    span, a = 16, 5

    def x(t):
        return span * (math.sin(math.pi * t / 2) ** 2 if shape == "ellipse" else t)

    def y(t):
        return rise * (4 * t * (1 - t) if shape == "parabola" else math.sin(math.pi * t))

    def integral(function):
        def speed(t):
            dy = rise * (4 - 8 * t if shape == "parabola" else math.pi * math.cos(math.pi * t))
            return math.hypot(span * (math.pi / 2 * math.sin(math.pi * t) if shape == "ellipse" else 1), dy)

        kink = math.asin(math.sqrt(a / span)) * 2 / math.pi if shape == "ellipse" else a / span
        return quad(lambda t: function(t) * speed(t), 0, 1, points=[kink, 0.5], epsabs=0, epsrel=1e-12, limit=200)[0]

    thrust = integral(lambda t: y(t) * F * min(x(t) * (span - a), a * (span - x(t))) / span) / integral(
        lambda t: y(t) ** 2
    )
    arch = sm.arch(span, rise, shape=shape, hinges=2).force(a, fy=-F)
    assert solve(arch).reaction("A").fx == approx(thrust, rel=1e-9)
    assert sum(member.length for member in arch.members.values()) == approx(integral(lambda t: 1), rel=1e-11)


def test_the_textbook_circular_arch():
    result = sm.arch(40, 8, shape="circle").force(10, fy=-75).distributed((20, 40), qy=-6, projected=True).solve()
    assert result.reaction("A") == approx((121.875, 86.25, 0))
    table = {5: (-148.9175, 10.7774, -34.2330), 10: (-118.2792, -31.4659, 104.2772), 30: (-131.2103, -3.7341, 29.2772)}
    for x, forces in table.items():
        assert result.forces(at=x) == approx(forces, abs=6e-5)
    turning = [mark[:2] for mark in result.diagram("M").landmarks() if round(mark.position, 9) not in (0, 10, 20, 40)]
    assert np.array(turning) == approx(
        np.array([(-45.528, 3.2476), (-15.026, 17.3344), (36.326, 26.6932), (-6.287, 38.0973)]), abs=6e-4
    )
    assert result.diagram("V").before(10) == approx(38.9341, abs=6e-5)


@pytest.mark.parametrize(("shape", "moment"), [("sine", 173.07), ("parabola", 131.25), ("ellipse", 18.13)])
def test_the_same_load_on_other_axes(shape, moment):
    result = sm.arch(40, 8, shape=shape).force(10, fy=-75).distributed((20, 40), qy=-6, projected=True).solve()
    assert (result.forces(at=10).M, result.diagram("M")(10)) == approx((moment, moment), abs=0.006)


@pytest.mark.parametrize("height", [0, 1.5])
def test_a_tie_takes_the_beam_moment_over_its_lever_arm(height):
    result = sm.arch(16, 4, shape="circle", tie=height).force(4, fy=-40).solve()
    assert approx(80 / (4 - height), **TIGHT) == result.forces("tie", at=0).N


@settings(max_examples=30)
@given(st.integers(0, 10**6))
def test_curved_frames_balance_fit_together_and_are_reciprocal(seed):
    structure, name = curved_frame(seed)
    result, member = solve(structure), structure.members[name]
    assert result.equilibrium().error < 1e-10
    assert sm.Structure.from_dict(structure.to_dict()) == structure
    for node, at, released in zip(member.nodes, (0, member.length), member.releases):
        if released <= {"M"}:
            assert result.deflection(name, at)[:2] == approx(result.displacement(node)[:2], rel=1e-8, abs=1e-10)
    places, loads = (0.3 * member.length, 0.8 * member.length), ((1, -2, 3), (-4, 1, 2))
    one, two = (
        solve(structure.unloaded().load(member=name, at=at, fx=x, fy=y, m=m)) for at, (x, y, m) in zip(places, loads)
    )
    assert np.dot(loads[0], two.deflection(name, places[0])) == approx(
        np.dot(loads[1], one.deflection(name, places[1])), rel=1e-8
    )
    assert_legible(result.picture())


@pytest.mark.parametrize("shape", SHAPES)
def test_polygons_converge_on_the_curved_answer(shape):
    arch = sm.arch(10, 3, shape=shape, hinges=0, step=1, EI=EI, EA=4e4, GA=1e4)
    spread = {"qy": -2.0, "qx": 0.5, "qn": -1.0, "qt": 0.7}

    def polygon(count):
        points = [arch.point(name, m.length * i / count) for name, m in arch.members.items() for i in range(count)]
        chords = (
            sm.frame(dict(enumerate([*points, arch.nodes["B"]])), EI=EI, EA=4e4, GA=1e4)
            .fixed("0")
            .fixed(str(2 * count))
        )
        loads = [{"member": name, "projected": True, **spread} for name in list(chords.members)[:count]]
        return np.array(chords.load(*loads).solve().reaction("0"))

    exact = arch.distributed("AC", projected=True, **spread).solve().reaction("A")
    assert (4 * polygon(400) - polygon(200)) / 3 == approx(np.array(exact), rel=1e-6)


def test_a_node_typed_to_four_figures_still_lies_on_the_curve():
    data = sm.frame({"A": (0, 0), "K": (5, 3.819), "B": (40, 0)}).pin("A").roller("B").force("K", fy=-8).to_dict()
    data["curves"] = {"axis": {"shape": "circle", "span": ["A", "B"], "rise": 8}}
    for entry in data["members"].values():
        entry["curve"] = "axis"
    assert approx(7 * 5, **TIGHT) == sm.Structure.from_dict(data).solve().forces("KB", at=0).M
    data["nodes"]["K"] = [5, 3.5]
    with pytest.raises(sm.ModelError, match=r"node K is 0.27.* away from its curve"):
        sm.Structure.from_dict(data)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"curve": "circle"}, "needs its size"),
        ({"curve": "axis"}, "no curve 'axis'"),
        ({"curve": {"shape": "circel", "rise": 1}}, "Did you mean 'circle'"),
        ({"curve": {"shape": "sine"}}, "either its `rise`"),
        ({"curve": {"shape": "sine", "rise": 0}}, "leave `curve` out"),
        ({"curve": {"shape": "sine", "through": [9, 1]}}, "between its two ends"),
        ({"curve": {"shape": "circle", "through": [9, 0]}}, "out of range"),
        ({"curve": {"shape": "sine", "rise": 1, "span": [[0, 0], [0, 1]]}}, "one above the other"),
        ({"curve": {"shape": "sine", "rise": 1}, "type": "bar"}, "cannot be a bar"),
    ],
)
def test_a_bad_curve_is_named(keys, message):
    with pytest.raises(sm.ModelError, match=f"Member AB.*{message}"):
        sm.Structure.from_dict({"nodes": {"A": [0, 0], "B": [6, 0]}, "members": {"AB": {"nodes": ["A", "B"], **keys}}})
