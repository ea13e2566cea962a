"""Plates, concrete and fire use each argument or refuse it, and show zero as 0."""

import pytest
from round_off import text_of, tiny_numbers

import strmech as sm
from strmech import concrete, fire
from strmech.plates import Box, Panel, Plate, Rigidity, ritz

D = Rigidity.isotropic(30e6, 0.1, 0.2)
ROOM = Box(4.5, 3, 2.7, Panel(D, q=6), D)
SLAB = fire.Slab(3, h=0.1, q=6, area=251e-6, axis=0.02)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Plate(3, 3, D, clamped={"x=0": True, "x=a": False}), "with no values"),
        (lambda: Plate(3, 3, D, moments={"x=0": 1, "x = 0": 2}), "one edge twice"),
        (lambda: ritz(Plate(3, 3, D, q=6).solve(), lambda _: 1e3, tolerance=5), "is a fraction"),
        (lambda: concrete.layered([(30e6, 0.02), (20e6, 0.08)], 0.1), "equally thick"),
        (lambda: concrete.Section(0.1, concrete.Concrete(18.5e3), cracks="False"), "without quotes"),
        (lambda: SLAB.sagging(400, 20), "in metres"),
        (lambda: SLAB.hogging(-0.01), "s500 must be from 0"),
        (lambda: fire.ceiling(ROOM, h=0.1, area=251e-6, axis=0.02, q=9), "comes from the box"),
        (lambda: fire.ceiling(ROOM, h=0.1, area=251e-6, axis=0.02, top=1e-4), "top_area"),
        (lambda: fire.History([0, 1], [0, 0.1], [[20, 20, 20], [30, 25, 20]]), "one for each depth"),
        (lambda: fire.History([0, 1], [0.1, 0], [[20, 20], [30, 20]]), "starts at 0 and rises"),
    ],
)
def test_an_argument_that_would_be_lost_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


def test_an_isotherm_is_found_between_unevenly_spaced_depths():
    measured = fire.History([0, 60], [0, 0.01, 0.1], [[20, 20, 20], [700, 600, 100]])
    assert measured.isotherm(60) == pytest.approx(0.01 + 0.09 * (600 - 500) / (600 - 100))


@pytest.mark.parametrize("q", [6, 6e-9])
def test_edges_and_axes_of_symmetry_give_exact_zeros(q):
    plate = Plate(3, 3, D, q=q)
    for solved in (plate.solve(), plate.navier()):
        assert solved.at(3, 1)[:3] == (0, 0, 0) and solved.Mxy(1.5, 1) == solved.Mxy(1, 1.5) == 0
        # Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, table 8.
        assert solved.centre.w == pytest.approx(0.00406 * q * 3**4 / D.Dx, rel=1e-3, abs=0)
    assert Plate(3, 3, D, q=q, clamped="all").solve().edge_moment("y=0", 3) == 0


def test_a_layer_on_the_neutral_axis_has_no_strain():
    section = concrete.Section(0.1, concrete.Concrete(18.5e3), cracks=False, layers=5)
    assert section.bend(0.01).strains[2] == 0
    assert not tiny_numbers(text_of(sm.worked.concrete.layered_section(section, 0.01)))


def test_harmonics_for_a_plate_with_no_edge_moments_get_a_warning():
    with pytest.warns(UserWarning, match=r"navier\(terms=3\)"):
        Plate(3, 3, D, q=6).solve(3)
