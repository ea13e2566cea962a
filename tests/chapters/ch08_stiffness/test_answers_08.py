"""The answers of chapter 8's problems, from the shape functions of a beam and from free-body diagrams."""

import inspect
import re

import numpy as np
from numpy.polynomial import Polynomial
from second_routes import drawn, second_route, stated, written_on

import strmech as sm


def model_behind(question):
    """The structure that the picture is drawn from, when the picture is a closure."""
    captured = inspect.getclosurevars(question.picture).nonlocals.values()
    (structure,) = (value for value in captured if isinstance(value, sm.Structure))
    return structure


def shape_functions(length, *, hinged=False):
    """The cubic for a unit value of each of the degrees of freedom 2, 3, 5 and 6. A hinge at B leaves out 6."""
    powers = [Polynomial.basis(n) for n in range(4)]
    # The deflection and the slope at each end; at a hinge it is the curvature that is zero.
    conditions = [(0, 0), (0, 1), (length, 0), (length, 2 if hinged else 1)]
    values = [[power.deriv(order)(x) for power in powers] for x, order in conditions]
    cubics = [Polynomial(column) for column in np.linalg.inv(values).T]
    return dict(zip((2, 3, 5) if hinged else (2, 3, 5, 6), cubics))


def bending_stiffness(length, EI, *, hinged=False):
    """The entries k[i, j], as the integrals of EI times the product of two curvatures."""
    curvatures = {i: shape.deriv(2) for i, shape in shape_functions(length, hinged=hinged).items()}
    return {(i, j): EI * (curvatures[i] * curvatures[j]).integ()(length) for i in curvatures for j in curvatures}


def equivalent_loads(length, qy, *, hinged=False):
    """The nodal loads that do the same work as a uniform load."""
    return {i: qy * shape.integ()(length) for i, shape in shape_functions(length, hinged=hinged).items()}


@second_route
def test_element_entries(question):
    length = drawn(question).members["AB"].length
    EI, EA = stated(question.statement, "EI = # kN·m² and EA = # kN")
    k = bending_stiffness(length, EI)
    # A unit u at B stretches the element, and the force that holds A points to the left.
    tension = EA / length
    return {"k14": -tension, "k22": k[2, 2], "k53": k[5, 3], "k63": k[6, 3]}


@second_route
def test_condensed_hinge(question):
    length = drawn(question).members["AB"].length
    k = bending_stiffness(length, stated(question.statement, "EI = # kN"), hinged=True)
    return {"k22": k[2, 2], "k23": k[2, 3], "k33": k[3, 3]}


@second_route
def test_turned_bar(question):
    nodes = model_behind(question).nodes
    EA = stated(question.statement, "EA = # kN")
    bar = np.subtract(nodes["B"], nodes["A"])
    length = np.linalg.norm(bar)

    def holding_force(direction):
        """Move A a very little, measure the bar again, and scale the force on A to a unit movement."""
        step = 1e-8
        moved = bar - step * np.array(direction)
        tension = EA * (np.linalg.norm(moved) - length) / length
        return -tension * bar / length / step

    (k11, k21), (_, k22) = holding_force((1, 0)), holding_force((0, 1))
    return {"k11": k11, "k22": k22, "k21": k21}


@second_route
def test_nodal_loads(question):
    beam = drawn(question)
    length, qy = beam.members["AB"].length, beam.loads[0].qy[0]
    rigid = equivalent_loads(length, qy)
    hinged = equivalent_loads(length, qy, hinged=True)
    return {"m": rigid[3], "m_hinged": hinged[3], "fy_hinged": hinged[2]}


@second_route
def test_half_band(question):
    frame = model_behind(question)
    labels = (re.fullmatch(r"(\d+) \((\w+)\)", text) for text in written_on(question))
    as_drawn = {label[2]: int(label[1]) for label in labels if label}
    from_the_ground_up = sorted(frame.nodes, key=lambda node: frame.nodes[node][::-1])
    by_floors = {node: number for number, node in enumerate(from_the_ground_up, 1)}
    order = 3 * len(as_drawn)

    def half_band(numbers):
        """Mark the entries of K that the members fill, and count the diagonals that hold one."""
        filled = np.zeros((order, order), dtype=bool)
        for member in frame.members.values():
            rows = [3 * (numbers[node] - 1) + i for node in (member.start, member.end) for i in range(3)]
            filled[np.ix_(rows, rows)] = True
        return 1 + max(offset for offset in range(order) if filled.diagonal(offset).any())

    return {"order": order, "band": half_band(as_drawn), "across": half_band(by_floors)}


@second_route
def test_one_rotation(question):
    beam = drawn(question)
    EI = stated(question.statement, "EI = # kN")
    left = bending_stiffness(beam.members["AB"].length, EI)
    right = bending_stiffness(beam.members["BC"].length, EI)
    loads = equivalent_loads(beam.members["AB"].length, beam.loads[0].qy[0])
    K = left[6, 6] + right[3, 3]
    rotation = loads[6] / K
    # A counter-clockwise couple on the left end hogs.
    couple_A = left[3, 6] * rotation - loads[3]
    return {"K": K, "phi": rotation, "M_A": -couple_A}


@second_route
def test_sinking_support(question):
    length = drawn(question).members["AB"].length
    k = bending_stiffness(length, stated(question.statement, "EI = # kN"))
    settlement, spring = stated(question.statement, "by # mm, and a spring of # kN·m/rad")
    v_B = -settlement / 1000
    K = k[6, 6] + spring
    P = -k[6, 5] * v_B
    # A counter-clockwise couple on the left end hogs.
    couple_A = k[3, 5] * v_B + k[3, 6] * P / K
    return {"K": K, "P": P, "M_A": -couple_A}


@second_route(rel=1e-3)
def test_read_end_forces(question):
    """From the end forces at B, which have four figures, by the equilibrium of the column."""
    frame = drawn(question)
    *_, along, across, couple = stated(question.statement, "S = (#, #, #, #, #, #)")
    height = frame.members["AB"].length
    # The column's local x points up, and its local y to the left.
    fx_B = -across
    # Seen from A towards B, a counter-clockwise moment of what lies beyond a section sags.
    return {"N": along, "M_A": couple - fx_B * height, "H_A": -fx_B}


@second_route
def test_read_a_deck(question):
    (cards,) = drawn(question)
    load, element, support = (card.text for card in cards)

    def field(line, first, last):
        return line[first - 1 : last]

    typed = field(load, 16, 25)
    Py = float(typed) if "." in typed else float(f"{typed[:-2]}.{typed[-2:]}")

    start, end = sorted(int(field(element, first, first + 4)) for first in (11, 16))
    first_row, last_row = 3 * start - 2, 3 * end

    held = {name for name, first in (("x", 6), ("y", 8), ("φ", 10)) if int(field(support, first, first + 1)) == 0}
    supports = {"a pin": {"x", "y"}, "a roller on a floor": {"y"}, "a roller on a wall": {"x"}, "a guide": {"φ"}}
    (kind,) = (name for name, restrained in supports.items() if restrained == held)
    return {"Py": Py, "band": len(range(first_row, last_row + 1)), "support": kind}


@second_route
def test_read_a_listing(question):
    A, W = stated(question.statement, "A = # cm² and W = # cm³")
    NX, _, MZ = stated(question.statement, "NX = # kN, QY = # kN and MZ = # kN·cm")
    # A thin slice at node 1 carries the listed forces on one face. On the other, tension points along local x and a
    # positive M turns counter-clockwise, so each balances its listed force.
    N, M = -NX, -MZ
    edge_stresses = N / A + M / W, N / A - M / W
    return {"N": N, "M": M, "stress": max(map(abs, edge_stresses))}
