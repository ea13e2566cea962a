"""What the explorers of chapter 2 say, against closed forms."""

import math

import pytest
import random_frames as frames
from pictures import assert_drawn

import strmech as sm
from strmech import explorers
from strmech.kit.drawing.shapes import Line


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.LoadOnBeam, {"x": 3}, f"M = {20 * 3 * 5 / 8:g} kN·m at x = 3 m"),
        (explorers.LoadOnBeam, {"x": 10}, "R_A = −5 kN and R_B = 25 kN"),
        (explorers.LoadShapes, {"kind": "triangular load", "start": 0, "end": 8}, f"x = {8 / math.sqrt(3):.4g} m"),
        (explorers.Cut, {"at": 1}, "N = 4 kN, V = 14 kN, M = 14 kN·m"),
        (explorers.Storeys, {"x": 2}, "Only part I carries"),
        (explorers.Storeys, {"x": 12}, "Parts I, II and III"),
        (explorers.SlideHinges, {"a": 10 * (2 - math.sqrt(2)) / 4}, "They are equal"),
        (explorers.CutAndPush, {"find": "reaction at B"}, f"R_B = {12 * 3 / 4 + 8 * 1.5 * 3 / 4 - 6 * 1.5 / 2:g} kN"),
        (explorers.IdleSubstitute, {"X": -25.6}, "substitute bar is zero, so"),
        (explorers.IdleSubstitute, {"joint": -2}, "on a conic"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))


@pytest.mark.parametrize("seed", range(6))
def test_the_cut_goes_through_any_structure(seed):
    structure = sm.Structure.from_dict(frames.stable_frame(seed, determinate=seed % 2))
    explorer = explorers.Cut(structure)
    for name, member in structure.members.items():
        for at, side in ((0, "after the cut"), (member.length / 2, "before the cut"), (member.length, "after the cut")):
            assert_drawn(explorer.set(member=name, at=at, side=side))


def test_the_figures_quoted_after_the_explorers():
    assert "M = 0 kN·m" in repr(explorers.Cut().set(at=4.8))
    continuous = sm.beam(26, pin=0, roller=(8, 18, 26)).distributed(qy=-8).solve()
    assert continuous.diagram("M", "BC").zeros()[0] == pytest.approx(2.07, abs=0.005)


def test_an_unloaded_part_of_a_compound_beam_is_drawn_on_its_supports():
    scene = explorers.Storeys().set(x=2).current.scene
    grey = [
        stroke
        for shape in scene.shapes
        if isinstance(shape, Line) and shape.color == "ghost"
        for stroke in shape.strokes
    ]
    triangles = [stroke for stroke in grey if len(set(stroke)) == 3]
    # Each of the two grey parts rests on a hinge and on a roller.
    assert len(triangles) == 4
