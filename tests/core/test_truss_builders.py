"""Every outline and web is rigid with the expected redundants, and has the stated shape."""

import math

import pytest

import strmech as sm
from strmech.chapters.ch04_trusses.mechanics.girders import OUTLINES, WEBS, girder, load_deck, subdivided


@pytest.mark.parametrize("web", WEBS)
def test_every_outline_is_rigid_with_the_redundants_of_its_web(web):
    for outline in OUTLINES:
        for panels, overhangs, shaped in ((6, (0, 0), "top"), (5, (1, 2), "both"), (7, (0, 0), "bottom")):
            count = panels + sum(overhangs)
            options = {"web": web, "outline": outline, "overhangs": overhangs, "shaped": shaped}
            if web == "double-diagonal" and count % 2:
                with pytest.raises(sm.ModelError, match="even number"):
                    girder(18, 4, panels, **options)
                continue
            k = girder(18, 4, panels, **options).kinematics()
            spare = {"double-diagonal": 2, "double lattice": 1, "crossed": count, "multiple lattice": 3}.get(web, 0)
            assert (k.mechanisms, k.redundants) == (0, spare), options


@pytest.mark.parametrize(
    ("outline", "y"),
    [
        ("parallel", 4),
        ("triangular", 2),
        ("trapezoidal", 3),
        ("parabola", 3),
        ("ellipse", 12**0.5),
        ("circle", math.sqrt(84) - 6),
    ],
)
def test_the_height_at_the_quarter_point(outline, y):
    assert girder(16, 4, 4, outline=outline).nodes["U1"] == pytest.approx((4, y))


def test_a_parabolic_truss_under_uniform_load_has_a_constant_chord_and_idle_diagonals():
    result = load_deck(girder(24, 4, 6, outline="parabola"), "bottom", qy=-5).solve()
    assert [result.forces(f"L{i}L{i + 1}", at=0).N for i in range(6)] == pytest.approx([5 * 24**2 / 8 / 4] * 6)
    assert [result.forces(bar, at=0).N for bar in ("U1L2", "U2L3")] == pytest.approx([0, 0], abs=1e-9)


@pytest.mark.parametrize(("web", "sign"), [("Pratt", 1), ("Howe", -1)])
def test_falling_diagonals_are_stretched_and_rising_ones_compressed_in_overhangs_too(web, sign):
    structure = load_deck(girder(18, 3, 6, web=web, overhangs=(2, 2)), "bottom", qy=-1)
    result = structure.solve()
    assert all(sign * result.forces(bar, at=0).N > 0 for bar in structure.members if all(structure.direction(bar)))


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: girder(18, 4, 2.5), "whole number"),
        (lambda: girder(18, 4, 6, web="Prat"), "Pratt"),
        (lambda: girder(18, 4, 6, overhangs=2), "two numbers"),
        (lambda: girder(18, 4, 6, end_height=2), "parallel chords"),
        (lambda: girder(18, 10, 6, outline="circle"), "half the length"),
        (lambda: girder(18, 4, 6, outline="parabola", web="rhombic", end_height=0), "a vertical at each end"),
        (lambda: subdivided(18, 4, 6, web="K"), "panel 1"),
        (lambda: subdivided(18, 4, 6, tiers=3), "1 or 2"),
        (lambda: load_deck(girder(18, 4, 6), "top"), "give a load"),
    ],
)
def test_what_cannot_be_built_is_refused(build, words):
    with pytest.raises(sm.ModelError, match=words):
        build()
