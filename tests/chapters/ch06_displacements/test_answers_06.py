"""The answers of chapter 6's problems, by handbook formulas and the geometry of small movements."""

import numpy as np
from scipy.integrate import simpson
from second_routes import drawn, second_route, stated

import strmech as sm


def in_thousandths(**movements):
    """From m to mm, and from rad to mrad."""
    return {name: 1000 * value for name, value in movements.items()}


def swing(rotation, centre, point):
    """The displacement of a point in a small counter-clockwise rotation about a centre."""
    dx, dy = np.subtract(point, centre)
    return rotation * np.array([-dy, dx])


def cantilever_tip(force, at, length, EI):
    """The tip's deflection, along a transverse force that stands at a distance from the fixed end."""
    return force * at**2 * (3 * length - at) / (6 * EI)


@second_route
def test_cantilever_deflection(question):
    beam = drawn(question)
    EI = stated(question.statement, "EI = # kN")
    qy, length = beam.loads[0].qy[0], beam.members["AB"].length
    return in_thousandths(rz=qy * length**3 / (6 * EI), uy=qy * length**4 / (8 * EI))


@second_route
def test_column_and_arm(question):
    frame = drawn(question)
    arm_EI = stated(question.statement, "The arm has EI = # kN")
    column_EI = 2 * arm_EI
    height, arm = frame.members["AB"].length, frame.members["BC"].length
    inner, outer = frame.loads
    # The column is a cantilever under a couple. The arm turns with its top, and bends as a second cantilever.
    couple = inner.fy * inner.at + outer.fy * arm
    rotation_B = couple * height / column_EI
    arm_bending = cantilever_tip(inner.fy, inner.at, arm, arm_EI) + cantilever_tip(outer.fy, arm, arm, arm_EI)
    return in_thousandths(ux=-couple * height**2 / (2 * column_EI), uy=rotation_B * arm + arm_bending)


@second_route
def test_overhang_tip(question):
    beam = drawn(question)
    EI = stated(question.statement, "EI = # kN")
    span, arm = beam.members["AB"].length, beam.members["BC"].length
    uniform, force = beam.loads
    # The end slope of a simply supported span, under its own load and the overhang's couple.
    rotation_B = -uniform.qy[0] * span**3 / (24 * EI) + force.fy * arm * span / (3 * EI)
    return in_thousandths(rz=rotation_B, uy=rotation_B * arm + cantilever_tip(force.fy, arm, arm, EI))


@second_route
def test_hinge_kink(question):
    beam = drawn(question)
    EI = stated(question.statement, "EI = # kN")
    arm, span = beam.members["AB"].length, beam.members["BC"].length
    (force,) = beam.loads
    a, b = force.at, span - force.at
    on_hinge = force.fy * b / span
    uy_B = cantilever_tip(on_hinge, arm, arm, EI)
    slope_left = on_hinge * arm**2 / (2 * EI)
    # BC turns as a whole about C, and bends as a simply supported beam.
    slope_right = -uy_B / span + force.fy * a * b * (span + b) / (6 * span * EI)
    return in_thousandths(uy=uy_B, rz=slope_right - slope_left)


@second_route
def test_truss_sag(question):
    truss = drawn(question)
    post_EA, other_EA = stated(question.statement, "verticals have EA = # kN, and the other bars # kN")
    rows = {node: [2 * i, 2 * i + 1] for i, node in enumerate(truss.nodes)}
    size = 2 * len(truss.nodes)

    # The displacement method, with each bar as a spring along its own direction.
    stiffness = np.zeros((size, size))
    for bar in truss.members.values():
        direction = np.subtract(truss.nodes[bar.end], truss.nodes[bar.start]) / bar.length
        EA = post_EA if direction[0] == 0 else other_EA
        elongation = np.zeros(size)
        elongation[rows[bar.start]] = -direction
        elongation[rows[bar.end]] = direction
        stiffness += EA / bar.length * np.outer(elongation, elongation)
    forces = np.zeros(size)
    for load in truss.loads:
        forces[rows[load.node]] += load.fx, load.fy

    held = [*rows["A"], rows["C"][1]]
    free = [row for row in range(size) if row not in held]
    movements = np.zeros(size)
    movements[free] = np.linalg.solve(stiffness[np.ix_(free, free)], forces[free])
    return in_thousandths(B=movements[rows["B"][1]], E=movements[rows["E"][1]])


@second_route
def test_deep_bracket(question):
    beam = drawn(question)
    width, depth = stated(question.statement, "# m wide and # m deep")
    E, G = 1e6 * np.array(stated(question.statement, "E = # GPa and G = # GPa"))
    fy, length = beam.loads[0].fy, beam.members["AB"].length
    shear_area = 5 / 6 * width * depth
    bending = cantilever_tip(fy, length, length, E * width * depth**3 / 12)
    return in_thousandths(bending=bending, shear=fy * length / (G * shear_area))


@second_route
def test_tapered_cantilever(question):
    beam = drawn(question)
    root_EI, tip_EI = stated(question.statement, "from # kN·m² at A to # kN·m² at B")
    length = beam.members["AB"].length
    real = beam.solve()
    virtual = beam.unloaded().force("B", fy=1).solve()

    def by_simpson(panels):
        sections = np.linspace(0, length, 2 * panels + 1)
        products = [real.forces(at=x).M * virtual.forces(at=x).M for x in sections]
        return simpson(products / np.interp(sections, [0, length], [root_EI, tip_EI]), x=sections)

    return in_thousandths(one=by_simpson(1), two=by_simpson(2))


@second_route
def test_bracket_in_plan(question):
    bar = drawn(question)
    EI, GJ = stated(question.statement, "EI = # and GJ = # kN")
    first = np.linalg.norm(np.subtract(bar.nodes["B"], bar.nodes["A"]))
    second = np.linalg.norm(np.subtract(bar.nodes["C"], bar.nodes["B"]))
    fz = bar.loads["C"][2]
    # C goes with B, swings with the twist of AB, and bends as the tip of the cantilever BC.
    corner = cantilever_tip(fz, first, first, EI)
    twist = fz * second * first / GJ
    return in_thousandths(B=corner, C=corner + twist * second + cantilever_tip(fz, second, second, EI))


@second_route
def test_heated_hook(question):
    frame = drawn(question)
    depth = stated(question.statement, "# m deep")
    alpha = 1e-5 * stated(question.statement, "α = #×10⁻⁵")
    tip = np.zeros(2)
    for heat in frame.loads:
        member = frame.members[heat.member]
        start, end = np.array(frame.nodes[member.start]), np.array(frame.nodes[member.end])
        # Each member lengthens, and curls away from its warmer face. A uniform curvature moves what lies beyond it
        # as one rotation about the member's middle would.
        strain = alpha * (heat.t_top + heat.t_bottom) / 2
        rotation = alpha * (heat.t_bottom - heat.t_top) / depth * member.length
        tip += strain * (end - start) + swing(rotation, (start + end) / 2, frame.nodes["C"])
    return in_thousandths(ux=tip[0], uy=tip[1])


@second_route
def test_tilted_footing(question):
    frame = drawn(question)
    settlement, clockwise = stated(question.statement, "by # mm and rotates clockwise by # rad")
    # A determinate frame follows its footing as a rigid body.
    ux, uy = swing(-clockwise, frame.nodes["A"], frame.nodes["C"])
    return in_thousandths(ux=ux, uy=uy - settlement / 1000)


@second_route
def test_soft_bearing(question):
    beam = drawn(question)
    EI, k = stated(question.statement, "EI = # kN·m², and the spring has k = # kN/m")
    a, b = beam.members["AB"].length, beam.members["BC"].length
    fy, span = beam.loads[0].fy, a + b
    bearing = fy * a / span / k
    bending = fy * a**2 * b**2 / (3 * EI * span)
    return in_thousandths(C=bearing, B=bearing * a / span + bending)


@second_route(rel=1e-3)
def test_reciprocal_readings(question):
    """With no reciprocal theorem: find EI from the first test, whose reading has four figures, and solve the beam."""
    shown = drawn(question)
    test_force, reading = stated(question.statement, "a downward force of # kN at D raised B by # mm")
    x = {node: point[0] for node, point in shown.nodes.items()}

    def beam(EI):
        return sm.beam(x["D"], fixed=x["A"], points=x["B"], roller=x["C"], EI=EI)

    rise_for_unit_EI = beam(1).force("D", fy=-test_force).solve().displacement("B").uy
    EI = rise_for_unit_EI / (reading / 1000)
    result = beam(EI).force("B", fy=shown.loads[0].fy).solve()
    return {"uy": 1000 * result.displacement("D").uy, "R_C": result.reaction("C").fy}
