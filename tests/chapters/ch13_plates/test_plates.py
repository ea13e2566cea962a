"""Single plates, against published coefficients, closed forms and one series against another."""

import math

import numpy as np
import pytest
from pictures import assert_legible, labels
from pytest import approx
from worked_checks import assert_agrees

from strmech import ModelError, explorers, worked
from strmech.chapters.ch13_plates.figures.contours import contours
from strmech.chapters.ch13_plates.figures.plates import element_picture
from strmech.kit.drawing.canvas import Canvas
from strmech.plates import Patch, Plate, Rigidity, ritz

UNIT = Rigidity.of(1, 0.3)
EDGES = ("x=0", "x=a", "y=0", "y=b")


@pytest.mark.parametrize(
    ("b", "clamped", "centre", "edges"),
    [
        (1, (), (0.004062353, 0.0478864, 0.0478864), (0, 0)),
        (1, "all", (0.001265319, 0.0229051, 0.0229051), (-0.0513338, -0.0513338)),
        (1, ("y=0", "y=b"), (0.001917138, 0.0243874, 0.0332449), (0, -0.069837)),
        (2, (), (0.010128663, 0.1016831, 0.0463503), (0, 0)),
        (2, "all", (0.002532956, 0.0411550, 0.0158080), (-0.082866, -0.056987)),
    ],
)
def test_coefficients_of_uniformly_loaded_plates(b, clamped, centre, edges):
    solved = Plate(1, b, UNIT, q=1, clamped=clamped).solve()
    assert solved.centre.w == approx(centre[0], abs=6e-10)
    assert solved.centre[1:3] == approx(centre[1:], abs=6e-8)
    assert (solved.edge_moment("x=a"), solved.edge_moment("y=0")) == approx(edges, abs=6e-7)
    assert (solved.Mx(0, b / 2), solved.My(0.5, b)) == approx(edges, abs=6e-7)


def test_first_harmonics_of_the_edge_rotations():
    plate = Plate(1, 1, UNIT, q=1)
    found = [plate.flexibility(edge, "y=0")[0, 0] for edge in ("y=0", "y=b", "x=0")]
    assert found == approx([0.156001607, 0.029675619, 0.050660592], abs=6e-10)
    assert plate.free_rotation("y=0")[0] == approx(0.013708377, abs=6e-10)


@pytest.mark.parametrize(
    ("H", "hinged", "clamped"),
    [(1, 0.002315161, 0.000578466), (2, 0.001794772, 0.000522010), (3, 0.001464591, 0.000476526)],
)
def test_orthotropic_plates_with_complex_equal_and_real_roots(H, hinged, clamped):
    D = Rigidity.orthotropic(4, 1, H)
    assert Plate(1, 1, D, q=1).solve().centre.w == approx(hinged, abs=6e-10)
    assert Plate(1, 1, D, q=1).navier().centre.w == approx(hinged, abs=6e-10)
    assert Plate(1, 1, D, q=1, clamped="all").solve().centre.w == approx(clamped, abs=6e-10)


@pytest.mark.parametrize("gap", [0, 1e-15, 1e-12, 1e-10, 1e-9, 1e-7, 1e-3, -1e-15, -1e-10, -1e-7, -1e-3])
@pytest.mark.parametrize("b", [1e-6, 1e-3, 1, 30])
def test_nearly_equal_roots_lose_no_digits(gap, b):
    D = Rigidity.orthotropic(4, 1, 2 * (1 + gap))
    beta = np.arange(1, 200_001) * math.pi / b
    by_navier = 2 / b * (np.sum(beta**2 / D.stiffness(math.pi, beta)) + (b / math.pi) ** 2 / 200_000.5)
    assert Plate(1, b, D).flexibility("y=0", "y=0")[0, 0] == approx(by_navier, rel=1e-8)


@pytest.mark.parametrize("turned", [False, True])
def test_a_plate_a_thousand_times_as_long_as_wide_is_a_beam(turned):
    sides = (1000, 1) if turned else (1, 1000)
    hinged, clamped = (Plate(*sides, UNIT, q=1, clamped=edges).solve() for edges in ((), "all"))
    long, short = ("y=0", "x=0") if turned else ("x=0", "y=0")
    assert (hinged.centre.w, hinged.centre[1 + turned]) == approx((5 / 384, 1 / 8), rel=1e-7)
    assert (clamped.centre.w, clamped.centre[1 + turned]) == approx((1 / 384, 1 / 24), rel=1e-7)
    assert clamped.edge_moment(long) == approx(-1 / 12, rel=1e-7)
    stubby = Plate(1, 6, UNIT, q=1, clamped="all").solve()
    assert clamped.edge_moment(short) == approx(stubby.edge_moment("y=0"), rel=1e-3)


def test_a_hinged_plate_may_have_any_shape():
    assert Plate(1e9, 1, UNIT, q=1).solve().centre.w == approx(5 / 384)
    assert Plate(1e9, 1, UNIT).flexibility("y=b", "y=0")[0, 0] == approx(1 / 6)


def random_plate(seed, **loads):
    rng = np.random.default_rng(seed)
    Dx, Dy, Dt = rng.uniform(0.3, 3, 3)
    return Plate(*rng.uniform(1, 3, 2), Rigidity(Dx, Dy, 0.2 * min(Dx, Dy), Dt / 2), **loads)


@pytest.mark.parametrize("seed", range(6))
def test_the_series_of_navier_and_levy_agree_everywhere(seed):
    plate = random_plate(seed, q=2)
    x, y = np.random.default_rng(seed).uniform(0.05, 0.95, (2, 9)) * [[plate.a], [plate.b]]
    assert np.array(plate.solve().at(x, y)) == approx(np.array(plate.navier(399).at(x, y)), abs=2e-6)


@pytest.mark.parametrize("seed", range(6))
def test_any_plate_is_in_equilibrium_and_flat_at_its_clamps(seed):
    order = np.random.default_rng(seed).permutation(EDGES).tolist()
    plate = random_plate(seed, q=2, M_T=0.1, clamped=order[:2], moments={order[2]: 0.3, order[3]: [0.2, -0.1]})
    solved, x, y, h = plate.solve(), 0.4 * plate.a, 0.7 * plate.b, 0.02
    _, Mx, My, Mxy = solved.at(x + h * np.arange(-1, 2)[:, None], y + h * np.arange(-1, 2))
    second, first = np.array([1, -2, 1]) / h**2, np.array([-1, 0, 1]) / (2 * h)
    assert second @ Mx[:, 1] + second @ My[1] + 2 * first @ Mxy @ first == approx(-2, rel=5e-3)
    inside = {"x=0": (1e-5, y), "x=a": (plate.a - 1e-5, y), "y=0": (x, 1e-5), "y=b": (x, plate.b - 1e-5)}
    slopes = [abs(solved.w(*inside[edge])) / 1e-5 for edge in order]
    assert max(slopes[:2]) < 2e-3 * max(slopes[2:])
    for edge in order[2:]:
        moment, along = (solved.Mx, y) if edge[0] == "x" else (solved.My, x)
        assert moment(*inside[edge]) == approx(solved.edge_moment(edge, along), abs=2e-3)


def test_a_point_load_on_a_square_and_a_patch_that_covers_it():
    plate = Plate(1, 1, UNIT)
    assert plate.navier(199, [Patch(1, 0.5, 0.5)]).centre.w == approx(0.01160, abs=5e-6)
    assert plate.navier(patches=[Patch(1, 0.5, 0.5, 1, 1)]).centre.w == approx(0.004062353, abs=1e-9)


@pytest.mark.parametrize("edge", EDGES)
def test_reciprocity_of_a_point_load_and_an_edge_moment(edge):
    plate = random_plate(3, moments={edge: [0, 1]})
    x, y, length = 0.3 * plate.a, 0.6 * plate.b, plate.length_of(edge)
    loaded, s = random_plate(3).navier(200, [Patch(1, x, y)]), (np.arange(50) + 0.5) / 50 * length
    inside = {"x=0": (1e-6, s), "x=a": (plate.a - 1e-6, s), "y=0": (s, 1e-6), "y=b": (s, plate.b - 1e-6)}
    work = np.mean(loaded.w(*inside[edge]) / 1e-6 * np.sin(2 * math.pi * s / length)) * length
    assert plate.solve().w(x, y) == approx(work, rel=1e-3)


def test_heat_bows_a_hinged_plate_and_leaves_a_clamped_one_flat():
    assert Plate(3, 3, Rigidity.of(2, 0.2), M_T=5).solve().centre.w == approx(0.07367135 * 5 * 9 / 2, rel=1e-6)
    held = Plate(3, 2, UNIT, M_T=5, clamped="all").solve()
    assert held.at(0.2, 1.7) == approx((0, -5, -5, 0), abs=1e-8)
    assert held.edge_moment("x=0", [0, 1]) == approx(-5)


def test_more_harmonics_converge_on_the_clamped_square():
    plate = Plate(1, 1, UNIT, q=1, clamped="all")
    errors = [abs(plate.solve(count).edge_moment("x=0") + 0.0513338) for count in (1, 7, 31, 127)]
    assert errors == sorted(errors, reverse=True) and errors[-1] < 1e-6


def softening(curvature):
    return 1 - 3 / 8 * curvature / 0.06


def test_ritz_with_a_softening_rigidity():
    linear = Plate(1, 1, Rigidity.of(1, 0.2), q=1).solve()
    soft = ritz(linear, softening)
    assert (soft.history[0], soft.centre.w) == approx((0.004062, 0.004898), abs=6e-7)
    assert ritz(linear, softening, terms=21, points=80).centre.w == approx(soft.centre.w, rel=1e-4)
    assert soft.D(0.5, 0.5) == approx(softening(soft.curvature(0.5, 0.5)))


def test_ritz_keeps_the_edge_moments():
    plate = random_plate(1, q=2, M_T=0.05, clamped=["x=a", "y=0"], moments={"y=b": [0.1, 0.2]})
    solved, at = plate.solve(), (0.4 * plate.a, 0.7 * plate.b)
    halved = ritz(solved, lambda curvature: plate.rigidity.Dx / 2, terms=25, points=50)
    assert halved.w(*at) == approx(2 * solved.w(*at), rel=2e-3)


def test_a_long_softening_plate_carries_the_moment_of_a_beam():
    soft = ritz(Plate(1, 8, Rigidity.of(1, 0), q=0.25).solve(), softening, terms=27, points=60)
    assert soft.centre.Mx == approx(0.25 / 8, rel=5e-3)


SQUARE = Plate(1, 1, UNIT, q=1)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Plate(0, 1, UNIT), "a must be positive"),
        (lambda: Plate(1, math.nan, UNIT), "finite"),
        (lambda: Plate(1, 1, 2604), "must be a Rigidity"),
        (lambda: Plate(1, 1, UNIT, clamped="left"), "an edge must be"),
        (lambda: Plate(1, 1, UNIT, clamped=True), "an edge must be"),
        (lambda: Plate(1, 1, UNIT, clamped="all", moments={"x=0": 1}), "Remove one"),
        (lambda: Plate(1, 1e6, UNIT, clamped="all").solve(), "Check the units"),
        (lambda: Plate(1, 1, UNIT, clamped="x=0").navier(), "four simply supported edges"),
        (lambda: Rigidity.isotropic(30e6, -0.1, 0.2), "h must be positive"),
        (lambda: Rigidity.isotropic(30e6, 0.1, 1), "Poisson"),
        (lambda: Rigidity(1, 1, 1, 1), "less than"),
        (lambda: Rigidity.orthotropic(4, 1, H=0.1, D1=0.2), "at least D1"),
        (lambda: SQUARE.solve(2.5), "whole number"),
        (lambda: SQUARE.solve().w(0.5, 1.2), "y = 1.2 is off the plate"),
        (lambda: SQUARE.solve().w([0, 1], [0, 0.5, 1]), "pair up"),
        (lambda: SQUARE.navier(patches=[Patch(1, 0.9, 0.5, dx=0.4)]), "keep all of it"),
        (lambda: ritz(SQUARE, softening), "solved plate"),
        (lambda: ritz(SQUARE.solve(), math.exp), "numpy.vectorize"),
        (lambda: ritz(SQUARE.solve(), softening, most=2), "not converged"),
        (lambda: ritz(Plate(1, 1, UNIT, q=3).solve(), softening), "cannot carry"),
        (lambda: ritz(SQUARE.solve(), lambda k: 0.01 / np.maximum(k, 0.01)), "not converged"),
    ],
)
def test_impossible_plates_are_refused(call, message):
    with pytest.raises(ModelError, match=message):
        call()


@pytest.mark.parametrize("seed", range(5))
def test_the_worked_series_meets_the_solver(seed):
    assert_agrees(worked.plates.navier(random_plate(seed, q=(-1) ** seed * 3), 5))


def test_the_worked_series_serves_a_long_plate_and_refuses_a_strip():
    assert_agrees(worked.plates.navier(Plate(15, 1, UNIT, q=1)))
    with pytest.raises(ModelError, match="as a beam"):
        worked.plates.navier(Plate(16, 1, UNIT, q=1))


@pytest.mark.parametrize("loads", [{}, {"q": -2}, {"M_T": 1}, {"M_T": 1, "clamped": "all"}, {"moments": {"x=0": 1}}])
@pytest.mark.parametrize("a", [0.02, 1.5])
def test_pictures_of_plates_are_legible(a, loads):
    plate = Plate(a, 1, UNIT, **loads)
    assert_legible(plate.picture())
    assert_legible(plate.solve().picture("w", "Mx", "My", "Mxy"))


def test_the_square_of_plate_is_legible():
    assert_legible(element_picture())


def test_contours_of_a_cone_are_circles_at_round_levels():
    canvas, xs = Canvas(100), np.linspace(-1, 1, 81)
    contours(canvas, xs, xs, np.maximum(0.95 - np.hypot(xs[:, None], xs), 0))
    scene = canvas.finish("A cone")
    assert {label.text for label in labels(scene)} == {"0.2", "0.4", "0.6", "0.8"}
    for label in labels(scene):
        assert abs(label.at) == approx(100 * (0.95 - float(label.text)), abs=0.3)


def test_the_figures_quoted_after_the_explorers():
    edges, waves = explorers.HoldTheEdges(), explorers.AddTheWaves()
    assert "M_y = 2.39" in repr(edges) and "M_y = 6.39" in repr(edges.set(a=9))
    assert "M_x = 4.85 and M_y = 2.18" in repr(edges.set(a=4.5, ribs=5))
    assert "w = 0.462 mm" in repr(edges.set(ribs=1, top=True, bottom=True))
    assert "w = 0.994 mm" in repr(edges.set(top=False, bottom=False, left=True, right=True))
    assert "103.3 %" in repr(waves) and "109.4 %" in repr(waves)
    assert "86.9 %" in repr(waves.set(load="20 kN on a patch")) and "52.0 %" in repr(waves)
