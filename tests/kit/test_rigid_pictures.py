"""A rigid member looks rigid, and a structure that does not move says so."""

from itertools import pairwise

import numpy as np
import pytest
from pictures import assert_legible, labels

import strmech as sm
from strmech.kit.drawing import terminal
from strmech.kit.drawing.shapes import Line

CORNERS = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}


def portal(girder, EI=2e4):
    frame = sm.frame(CORNERS, {"AB": {}, "BC": girder, "CD": {}}, EI=EI)
    return frame.fixed("A").fixed("D").force("B", fx=10)


def texts(scene):
    return [label.text for label in labels(scene)]


def lines(scene):
    return [shape for shape in scene.shapes if isinstance(shape, Line)]


def widest(scene, color):
    return max((line for line in lines(scene) if line.color == color), key=lambda line: line.width)


@pytest.mark.parametrize(
    ("draw", "color"),
    [
        (lambda s: s.picture(), "ink"),
        (lambda s: s.solve().picture("reactions"), "ink"),
        (lambda s: s.solve().picture("M"), "ink"),
        (lambda s: s.solve().picture("deflection"), "accent"),
        (lambda s: s.solve(exact=True).picture("deflection"), "accent"),
    ],
)
def test_only_the_rigid_girder_is_drawn_over_twice_as_thick(draw, color):
    thick = widest(draw(portal({"EI": "rigid"})), color)
    assert thick.width > 2 * widest(draw(portal({})), color).width
    (girder,) = thick.strokes
    assert girder[0].imag == pytest.approx(girder[-1].imag)


@pytest.mark.parametrize("load", [{"qy": -4}, {"qy": 4}, {"qx": 3}])
def test_the_label_covers_no_line_and_no_text(load):
    structure = portal({"EI": "rigid"}).distributed("BC", **load)
    for scene in (structure.picture(), structure.solve().picture("reactions")):
        assert_legible(scene)
        (label,) = (label for label in labels(scene) if label.text == "rigid")
        left, top, right, bottom = label.box
        for line in lines(scene):
            points = [p for stroke in line.strokes for a, b in pairwise(stroke) for p in np.linspace(a, b, 99)]
            half = line.width / 2
            assert not any(left - half < p.real < right + half and top - half < p.imag < bottom + half for p in points)


def test_a_member_that_can_still_lengthen_is_not_called_rigid():
    found = texts(portal({"EI": "rigid", "EA": 1e5}).picture())
    assert "EI = ∞" in found and "rigid" not in found


def test_a_bar_ignores_a_rigid_default():
    members = {"AB": {}, "BC": {"type": "bar", "EA": 1e5}, "CD": {}}
    assert texts(sm.frame(CORNERS, members, EI="rigid").fixed("A").fixed("D").picture()).count("rigid") == 2


def test_thickness_still_means_compression_in_a_truss_of_rigid_links():
    nodes = {"A": (0, 0), "B": (4, 0), "C": (2, 2)}
    rigid, elastic = (
        sm.frame(nodes, ["AB", "BC", "AC"], EI=EI).hinge("A").hinge("B").hinge("C").pin("A").roller("B")
        for EI in ("rigid", 1e4)
    )
    assert rigid.force("C", fy=-8).solve().picture("N").svg() == elastic.force("C", fy=-8).solve().picture("N").svg()


@pytest.mark.parametrize("exact", [False, True])
def test_a_structure_that_does_not_move_says_so(exact):
    still = sm.beam(6, pin=0, roller=6, EI="rigid").force(2, fy=-5).solve(exact=exact).picture("deflection")
    assert "nothing moves" in texts(still) and "nothing moves" not in texts(still.question())
    assert "nothing moves" not in texts(portal({"EI": "rigid"}).solve(exact=exact).picture("deflection"))


def test_the_reports_give_the_sway_of_a_shear_frame():
    result = portal({"EI": "rigid"}).solve()
    sway = 10 * 4**3 / (24 * 2e4)
    assert f"{sway:.6g}" in terminal.report(result) and f"{sway:.4g}" in result._repr_html_()
