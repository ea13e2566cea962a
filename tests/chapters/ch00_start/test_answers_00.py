"""The answers of chapter 0's problems, by equilibrium written out."""

from second_routes import drawn, second_route

from strmech import explorers
from strmech.catalogue.practice import PREDICTIONS


@second_route
def test_typing_a_load(question):
    vertical, horizontal, couple = drawn(question).loads
    return {"fy": vertical.fy, "fx": horizontal.fx, "m": couple.m}


@second_route
def test_box_on_a_plank(question):
    return {"A": drawn(question).solve().reaction("A").fy}


def test_the_first_support_holds_the_plank_down_when_a_person_stands_at_its_end():
    plank = explorers.PersonOnPlank()
    # By moments about B, the support A gives 800·(4 − x)/4 upward.
    assert "A pushes up with 400 N. The support B pushes up with 400 N" in repr(plank.set(x=2))
    assert "A carries nothing" in repr(plank.set(x=4))
    assert "A pulls down with 400 N. The support B pushes up with 1200 N" in repr(plank.set(x=6))
    assert PREDICTIONS["end-of-the-plank"].variant().parts[0].answer == "pull it down"
