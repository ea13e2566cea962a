"""What every picture must satisfy."""

import cmath
from itertools import combinations
from xml.etree import ElementTree

from strmech.kit.drawing.shapes import Label, Line


def labels(scene):
    return [shape for shape in scene.shapes if isinstance(shape, Label)]


def assert_legible(scene):
    """It is valid SVG, nothing is off the edge, and no label lies over another."""
    ElementTree.fromstring(scene.svg())
    left, top, right, bottom = scene.box
    points = [p for shape in scene.shapes if isinstance(shape, Line) for stroke in shape.strokes for p in stroke]
    points += [complex(*label.box[i : i + 2]) for label in labels(scene) for i in (0, 2)]
    assert points and all(cmath.isfinite(p) and left <= p.real <= right and top <= p.imag <= bottom for p in points)
    for one, other in combinations(labels(scene), 2):
        a, b = one.box, other.box
        assert not (a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]), (one.text, other.text)


def assert_drawn(explorer):
    assert explorer.error is None, (explorer.values, explorer.error)
    assert explorer.current.caption and explorer.picture.svg.startswith("<svg")
    assert_legible(explorer.current.scene)
