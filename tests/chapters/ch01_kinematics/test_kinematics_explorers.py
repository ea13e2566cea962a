"""What the explorers of chapter 1 say, against closed forms."""

import pytest

from strmech import explorers
from strmech.chapters.ch01_kinematics.explorers.schemes import bent_tip


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.Supports, {"angle": 90}, "instantaneously unstable"),
        (explorers.Supports, {"left": "roller"}, "slide horizontally"),
        (explorers.FlattenDyad, {"sag": 0.04}, "= 50 F. The structure is nearly unstable"),
        (explorers.FlattenDyad, {"sag": 0}, "instantaneously unstable"),
        (explorers.ThreeLinks, {"layout": "parallel and equal"}, "every bar keeps its length"),
        (explorers.ThreeLinks, {"layout": "one real pin"}, "swings on"),
        (explorers.ThreeLinks, {"layout": "parallel, lengths 2, 3, 6"}, "jams"),
        (explorers.ThreeLinks, {"layout": "axes through one point"}, "jams"),
        (explorers.CutLinks, {"BD": True, "CE": False}, "mechanism"),
        (explorers.AddHinges, {"A": True, "E": True}, "statically determinate"),
        (explorers.AddHinges, {"B": True, "D": True}, "instantaneously unstable"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))


def test_the_bent_cantilever_has_the_textbook_tip():
    u, w = bent_tip(0.1)
    assert (u, w, u / w) == pytest.approx((0.00166583, 0.0499583, 0.0333444), rel=3e-6)


def test_the_figures_quoted_after_the_explorers():
    assert "is 0.97 % too much" in repr(explorers.SmallDisplacements().set(turn=0.34))
    links = explorers.ThreeLinks()
    for layout, power in (("parallel, lengths 2, 4, 3", 2), ("parallel, lengths 2, 3, 6", 4)):
        small, large = (
            float(repr(links.set(layout=layout, push=push)).split("misfit is ")[1].split()[0]) for push in (8, 16)
        )
        assert large / small == pytest.approx(2**power, rel=0.2)
