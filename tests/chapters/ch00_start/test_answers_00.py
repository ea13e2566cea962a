"""The answers of chapter 0's problems, by equilibrium written out."""

from second_routes import drawn, second_route, stated


@second_route
def test_typing_a_load(question):
    vertical, horizontal, couple = drawn(question).loads
    return {"fy": vertical.fy, "fx": horizontal.fx, "m": couple.m}


@second_route
def test_simple_beam(question):
    beam = drawn(question)
    (force,), span = beam.loads, beam.members["AB"].length
    F, a, b = -force.fy, force.at, span - force.at
    return {"R_A": F * b / span, "R_B": F * a / span, "M": F * a * b / span}


@second_route
def test_cantilever(question):
    beam = drawn(question)
    q, length = -beam.to_dict()["loads"][0]["qy"], beam.members["AB"].length
    # The wall turns the beam counter-clockwise, and the beam hogs.
    return {"R_A": q * length, "M_A": q * length**2 / 2, "M": -q * length**2 / 2}


@second_route
def test_read_a_diagram(question):
    span, a = stated(question.statement, "beam # m long, with its peak # m")
    result, _ = drawn(question)
    peak = result.forces(at=a).M
    left, right = peak / a, -peak / (span - a)
    return {"V_left": left, "V_right": right, "F": left - right}
