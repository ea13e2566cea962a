"""The answers of chapter 7's problems, by slope-deflection equations, handbook formulas and counting."""

from collections import Counter

import numpy as np
from scipy.integrate import quad
from second_routes import drawn, second_route, stated


def lengths(structure, *members):
    return [structure.members[name].length for name in members]


@second_route
def test_count_the_redundants(question):
    frame = drawn(question)
    restraints = sum({"fixed": 3, "pin": 2, "roller": 1}[support.type] for support in frame.supports.values())
    meeting = Counter(node for member in frame.members.values() for node in (member.start, member.end))
    releases = sum(meeting[node] - 1 for node in frame.hinges)
    # Euler's count of the loops of a graph, in which all the supports are one node: the ground.
    vertices = len(frame.nodes) - len(frame.supports) + 1
    loops = len(frame.members) - vertices + 1
    # The degree is found without the loops, as the unknown forces less the equations.
    unknowns = 3 * len(frame.members) + restraints
    equations = 3 * len(frame.nodes) + releases
    return {"K": loops, "H": releases + 3 * len(frame.supports) - restraints, "n": unknowns - equations}


@second_route
def test_judge_the_primary(question):
    height, span = lengths(drawn(question), "AB", "BC")

    # With no load, every force in the frame is linear in the two reactions at C. These are the coefficients.
    horizontal = [1, 0]
    vertical = [0, 1]

    def moment_at(x, y):
        return [y - height, span - x]

    at_A, at_B = moment_at(0, 0), moment_at(0, height)
    released_forces = {
        "remove both restraints at C": [horizontal, vertical],
        "make A a pin": [at_A],
        "put a hinge at B": [at_B],
        "remove the horizontal restraint at C": [horizontal],
        "remove the vertical restraint at C": [vertical],
        "remove the horizontal restraints at A and C": [np.negative(horizontal), horizontal],
        "put hinges in the beam, 1 m and 3 m from B": [moment_at(1, height), moment_at(3, height)],
    }

    def verdict(prompt):
        # Each release sets one force to zero. One that removes no state of self-stress frees a motion instead.
        releases = [row for words, rows in released_forces.items() if words in prompt for row in rows]
        assert releases, prompt
        removed = np.linalg.matrix_rank(releases)
        if removed < len(releases):
            return "unstable"
        return "a valid primary structure" if removed == 2 else "still indeterminate"

    return {part.name: verdict(part.prompt) for part in question.parts}


@second_route
def test_prop_by_forces(question):
    beam = drawn(question)
    (force,), span = beam.loads, beam.members["AB"].length
    F, a, b = -force.fy, force.at, span - force.at
    # The handbook's cantilever for the two displacements, and its propped cantilever for the two forces.
    return {
        "delta": span**3 / 3,
        "Delta": -F * a**2 * (3 * span - a) / 6,
        "X": F * a**2 * (3 * span - a) / (2 * span**3),
        "M_A": -F * a * b * (span + b) / (2 * span**2),
    }


@second_route
def test_knee_by_forces(question):
    frame = drawn(question)
    height, span = lengths(frame, "AB", "BC")
    q = -frame.loads[0].qy[0]
    # B cannot translate, so one distribution of the beam's fixed-end moment is exact.
    column_stiffness, beam_stiffness = 4 / height, 3 / span
    M_B = -q * span**2 / 8 * column_stiffness / (column_stiffness + beam_stiffness)
    # Half of that is carried over to A, and the pin balances the column's shear by pushing to the left.
    column_shear = 1.5 * M_B / height
    # X1 = 1 puts a counter-clockwise couple of `span` on the column, whose top then sways to the left.
    return {
        "d11": span**3 / 3 + span * height * span,
        "d12": -span * height**2 / 2,
        "X1": q * span / 2 + M_B / span,
        "X2": column_shear,
        "M_B": M_B,
    }


@second_route
def test_stiff_beam_portal(question):
    frame = drawn(question)
    ratio = stated(question.statement, "the beam #·EI")
    height, span = lengths(frame, "AB", "BC")
    (force,) = frame.loads
    F, a, b = -force.fy, force.at, span - force.at
    # The handbook's two-hinged portal. Its thrust pushes D to the left.
    k = ratio * height / span
    thrust = 3 * F * a * b / (2 * height * span * (2 * k + 3))
    return {"delta": 2 * height**3 / 3 + height**2 * span / ratio, "X": -thrust, "M_B": -thrust * height}


@second_route
def test_sinking_prop(question):
    span = drawn(question).members["AB"].length
    EI = stated(question.statement, "EI = # kN")
    uy_B = -stated(question.statement, "by # mm") / 1000
    X = 3 * EI * uy_B / span**3
    return {"X": X, "M_A": X * span}


@second_route
def test_sunlit_prop(question):
    span = drawn(question).members["AB"].length
    warming = stated(question.statement, "The top warms by # °C and the underside not at all")
    EI, depth = stated(question.statement, "EI = # kN·m², α = 10⁻⁵ per °C, and the depth is # m")
    # Integrate the curvature twice from the fixed end. A warm top hogs.
    x = np.polynomial.Polynomial([0, 1])
    free = (-1e-5 * warming / depth * x**0).integ(2)
    under_unit_prop = ((span - x) / EI).integ(2)
    X = -free(span) / under_unit_prop(span)
    return {"Delta": free(span), "X": X, "uy": (free + X * under_unit_prop)(span / 2)}


@second_route
def test_cross_braced_panel(question):
    truss = drawn(question)
    (force,) = truss.loads
    height, width, diagonal = lengths(truss, "AB", "BC", "AC")
    cos, sin = width / diagonal, height / diagonal
    # Both states by the method of joints. With BD cut, the load reaches the supports through AC and CD.
    unit = {"AB": -sin, "CD": -sin, "BC": -cos, "DA": -cos, "AC": 1, "BD": 1}
    loaded = {"AC": force.fx / cos, "CD": -force.fx * sin / cos}
    if force.node == "B":
        loaded["BC"] = -force.fx
    delta = sum(n**2 * truss.members[bar].length for bar, n in unit.items())
    gap = sum(unit[bar] * N * truss.members[bar].length for bar, N in loaded.items())
    X = -gap / delta
    return {"delta": delta, "X": X, "N_AC": loaded["AC"] + X}


@second_route
def test_half_portal(question):
    portal = drawn(question)
    ratio = stated(question.statement, "EI is # times")
    height, span = lengths(portal, "AB", "BC")
    P = portal.loads[0].fx

    # The support must hold just what does not move at midspan under the antisymmetric load.
    antisymmetric = portal.unloaded().force("B", fx=P / 2).force("C", fx=P / 2).solve()
    midspan = antisymmetric.deflection("BC", span / 2)
    still = {key for key in ("ux", "uy", "rz") if abs(getattr(midspan, key)) < 1e-9 * abs(midspan.ux)}
    supports = {"a roller": {"uy"}, "a slider": {"ux", "rz"}, "a pin": {"ux", "uy"}}
    (support,) = (name for name, held in supports.items() if held == still)

    # Slope-deflection, with EI = 1 in the columns: both corners turn alike, and each column takes half of P.
    corner_equation = [4 / height + 6 * ratio / span, 6 / height**2]
    shear_equation = [6 / height**2, 12 / height**3]
    rotation, sway = np.linalg.solve([corner_equation, shear_equation], [0, P / 2])
    M_A = 2 * rotation / height + 6 * sway / height**2
    return {"support": support, "R_D": (P * height - 2 * M_A) / span, "M_A": M_A}


@second_route
def test_two_unequal_spans(question):
    beam = drawn(question)
    left, right = lengths(beam, "AB", "BC")
    uniform, force = beam.loads
    q, P, a, b = -uniform.qy[0], -force.fy, force.at, right - force.at
    # Moment distribution: lock B, so that each span is a propped cantilever, then share out the difference.
    locked_left = -q * left**2 / 8
    locked_right = -P * a * b * (right + b) / (2 * right**2)
    left_share = (3 / left) / (3 / left + 3 / right)
    M_B = locked_left + left_share * (locked_right - locked_left)
    R_A = q * left / 2 + M_B / left
    R_C = (P * a + M_B) / right
    return {"M_B": M_B, "R_A": R_A, "R_B": q * left + P - R_A - R_C}


@second_route
def test_clamp_and_overhang(question):
    beam = drawn(question)
    span, arm = lengths(beam, "AB", "BC")
    uniform, force = beam.loads
    q, P, length = -uniform.qy[0], -force.fy, span + arm
    # The roller lifts the cantilever back by as much as the loads lower it at B.
    lowered = q * span**4 / 8 + P * span**2 * (3 * length - span) / 6
    R_B = lowered / (span**3 / 3)
    M_A = R_B * span - q * span**2 / 2 - P * length
    R_A = q * span + P - R_B
    return {"M_B": M_A + R_A * span - q * span**2 / 2, "M_A": M_A, "R_B": R_B}


@second_route
def test_sinking_pier(question):
    left, right = lengths(drawn(question), "AB", "BC")
    uy_B = -stated(question.statement, "by # mm") / 1000
    EI = stated(question.statement, "EI = # kN")
    # The pier is a point load on the simply supported beam AC, just large enough to give that deflection.
    span = left + right
    R_B = uy_B * 3 * EI * span / (left**2 * right**2)
    return {"M_B": -R_B * left * right / span, "R_B": R_B}


@second_route
def test_stretching_tie(question):
    arch = drawn(question)
    EI, EA = stated(question.statement, "EI = # kN·m² and does not shorten; the tie has EA = # kN")
    span, rise, q = arch.nodes["B"][0], arch.nodes["C"][1], -arch.loads[0].qy[0]
    axis = np.polynomial.Polynomial.fit([0, span / 2, span], [0, rise, 0], deg=2)

    def beam_moment(x):
        return q * span / 2 * x - q * x**2 / 2

    # The unit-load integrals by quadrature, over dx as the statement says.
    delta = quad(lambda x: axis(x) ** 2 / EI, 0, span)[0] + span / EA
    spread = quad(lambda x: beam_moment(x) * axis(x) / EI, 0, span)[0]
    H = spread / delta
    return {"delta": 1000 * delta, "H": H, "M_C": beam_moment(span / 2) - H * rise}
