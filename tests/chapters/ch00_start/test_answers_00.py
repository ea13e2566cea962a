"""The answers of chapter 0's problems, by equilibrium written out."""

from second_routes import drawn, second_route


@second_route
def test_typing_a_load(question):
    vertical, horizontal, couple = drawn(question).loads
    return {"fy": vertical.fy, "fx": horizontal.fx, "m": couple.m}
