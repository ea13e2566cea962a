"""Every control of every explorer is swept, and what they say is checked against closed forms."""

import math
import random

import ipywidgets as widgets
import numpy as np
import pytest
import random_frames as frames
from all_explorers import KINDS
from pictures import assert_legible

import strmech as sm
from strmech import explorers
from strmech.chapters.ch01_kinematics.explorers.schemes import bent_tip
from strmech.kit.drawing.shapes import Handle


def settings_of(control):
    if isinstance(control, widgets.FloatSlider):
        return np.linspace(control.min, control.max, 9).tolist()
    return list(control.options) if isinstance(control, widgets.Dropdown) else [True, False]


def assert_drawn(explorer):
    assert explorer.error is None, (explorer.values, explorer.error)
    assert explorer.current.caption and explorer.picture.svg.startswith("<svg")
    assert_legible(explorer.current.scene)


@pytest.mark.parametrize("kind", KINDS)
def test_every_setting_draws(kind):
    explorer, rng = kind(), random.Random(0)
    for name, start in explorer.values.items():
        for value in [*settings_of(explorer.controls[name]), start]:
            explorer.controls[name].value = value
            assert_drawn(explorer)
    for _ in range(10):
        assert_drawn(explorer.set(**{name: rng.choice(settings_of(c)) for name, c in explorer.controls.items()}))


@pytest.mark.parametrize("kind", KINDS)
def test_every_handle_moves_a_control_even_when_dragged_off_the_picture(kind):
    names = [shape.name for shape in kind().current.scene.shapes if isinstance(shape, Handle)]
    assert names
    for name in names:
        explorer = kind()
        seen = [explorer.values]
        for message in ({"click": name}, {"drag": name, "x": -99, "y": 99}, {"drag": name, "x": 99, "y": -99}):
            explorer._receive(message)
            assert_drawn(explorer)
            seen.append(explorer.values)
        assert any(values != seen[0] for values in seen)


@pytest.mark.parametrize("seed", range(6))
def test_the_cut_goes_through_any_structure(seed):
    structure = sm.Structure.from_dict(frames.stable_frame(seed, determinate=seed % 2))
    explorer = explorers.Cut(structure)
    for name, member in structure.members.items():
        for at, side in ((0, "after the cut"), (member.length / 2, "before the cut"), (member.length, "after the cut")):
            assert_drawn(explorer.set(member=name, at=at, side=side))


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.LoadOnBeam, {"x": 3}, f"M = {20 * 3 * 5 / 8:g} kN·m at x = 3 m"),
        (explorers.LoadOnBeam, {"x": 10}, "R_A = −5 kN and R_B = 25 kN"),
        (explorers.LoadShapes, {"kind": "triangular load", "start": 0, "end": 8}, f"x = {8 / math.sqrt(3):.4g} m"),
        (explorers.Cut, {"at": 1}, "N = 4 kN, V = 14 kN, M = 14 kN·m"),
        (explorers.Supports, {"angle": 90}, "instantaneously changeable"),
        (explorers.Supports, {"left": "roller"}, "slide horizontally"),
        (explorers.FlattenDyad, {"sag": 0.04}, "= 50 F. The scheme is nearly changeable"),
        (explorers.FlattenDyad, {"sag": 0}, "instantaneously changeable"),
        (explorers.ThreeLinks, {"layout": "parallel and equal"}, "every bar keeps its length"),
        (explorers.ThreeLinks, {"layout": "one real pin"}, "swings on"),
        (explorers.ThreeLinks, {"layout": "parallel, lengths 2, 3, 6"}, "jams"),
        (explorers.ThreeLinks, {"layout": "axes through one point"}, "jams"),
        (explorers.CutLinks, {"BD": True, "CE": False}, "mechanism"),
        (explorers.AddHinges, {"A": True, "E": True}, "statically determinate"),
        (explorers.AddHinges, {"B": True, "D": True}, "instantaneously changeable"),
        (explorers.Storeys, {"x": 2}, "Only storey I carries"),
        (explorers.Storeys, {"x": 12}, "Storeys I, II and III"),
        (explorers.SlideHinges, {"a": 10 * (2 - math.sqrt(2)) / 4}, "They match"),
        (explorers.CutAndPush, {"find": "reaction at B"}, f"R_B = {12 * 3 / 4 + 8 * 1.5 * 3 / 4 - 6 * 1.5 / 2:g} kN"),
        (explorers.IdleSubstitute, {"X": -25.6}, "The substitute is idle"),
        (explorers.IdleSubstitute, {"joint": -2}, "on a conic"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))


def test_the_bent_cantilever_has_the_textbook_tip():
    u, w = bent_tip(0.1)
    assert (u, w, u / w) == pytest.approx((0.00166583, 0.0499583, 0.0333444), rel=3e-6)


def test_a_failing_view_says_so_in_the_caption_and_recovers():
    class Fragile(explorers.Explorer):
        def __init__(self):
            super().__init__(length=explorers.slider("Length", 0, 4, 1, 2))

        def view(self, length):
            return explorers.View(sm.beam(length, fixed=0).picture(), "fine")

    explorer = Fragile().set(length=0)
    assert "length must be positive" in explorer.caption.value
    assert_drawn(explorer.set(length=3))


def test_the_figures_quoted_after_the_explorers():
    assert "M = 0 kN·m" in repr(explorers.Cut().set(at=4.8))
    assert "is 0.97 % too much" in repr(explorers.SmallDisplacements().set(turn=0.34))
    assert sm.beam(26, pin=0, roller=(8, 18, 26)).distributed(qy=-8).solve().diagram("M", "BC").zeros()[
        0
    ] == pytest.approx(2.07, abs=0.005)
    links = explorers.ThreeLinks()
    for layout, power in (("parallel, lengths 2, 4, 3", 2), ("parallel, lengths 2, 3, 6", 4)):
        small, large = (
            float(repr(links.set(layout=layout, push=push)).split("misfit is ")[1].split()[0]) for push in (8, 16)
        )
        assert large / small == pytest.approx(2**power, rel=0.2)
