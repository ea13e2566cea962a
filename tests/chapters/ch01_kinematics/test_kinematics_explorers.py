"""What the explorers of chapter 1 say, against closed forms."""

import pytest
from pictures import labels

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
        (explorers.ThreeLinks, {"layout": "one real pin"}, "can move a long way"),
        (explorers.ThreeLinks, {"layout": "parallel, lengths 2, 3, 6"}, "can only start to move"),
        (explorers.ThreeLinks, {"layout": "axes through one point"}, "can only start to move"),
        (explorers.CutLinks, {"BD": True, "CE": False}, "mechanism"),
        (explorers.CutLinks, {"BD": True, "CE": False, "B": True}, "is stable"),
        (explorers.CutLinks, {"BD": True, "BG": True, "C": False}, "mechanism"),
        (explorers.Supports, {"left": "clamp"}, "The fixed support at A"),
        (explorers.Supports, {"left": "sliding clamp"}, "The guided support at A"),
        (explorers.Supports, {"left": "floating clamp", "right": "pin"}, "The rotational restraint at A"),
        (explorers.AddHinges, {"A": True, "E": True}, "statically determinate"),
        (explorers.AddHinges, {"B": True, "D": True}, "instantaneously unstable"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))


@pytest.mark.parametrize(
    ("kind", "values", "count"),
    [
        (explorers.CutLinks, {}, "9 + 3 − 2·6 = 0"),
        (explorers.CutLinks, {"BD": True, "BG": True, "C": False}, "11 + 2 − 2·6 = 1"),
        (explorers.AddHinges, {"C": False}, "6 + 0 + 2·0 − 3·1 = 3"),
        (explorers.AddHinges, {"A": True, "B": True, "E": True}, "4 + 0 + 2·2 − 3·3 = −1"),
    ],
)
def test_one_count_stands_beside_the_structure(kind, values, count):
    (formula,) = (label.text for label in labels(kind().set(**values).current.scene) if "=" in label.text)
    assert formula.endswith(count)


def test_the_motions_and_the_self_stress_states_are_shown_on_request():
    truss = explorers.CutLinks(show_W=True).set(BD=True, CE=False, C=False)
    assert {"W = −n = 1", "motions: 2", "self-stress states: 1"} <= {
        label.text for label in labels(truss.current.scene)
    }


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
