"""The answers of chapter 1's problems. Stability is judged by trying to move the structure a finite distance."""

import math
import warnings
from itertools import pairwise

import numpy as np
from scipy.integrate import quad
from scipy.linalg import null_space
from scipy.optimize import brentq, least_squares
from second_routes import drawn, second_route, stated

import strmech as sm

RESTRAINTS = {"roller": 1, "pin": 2, "slider": 2, "fixed": 3}


def members_at(structure, node):
    return [name for name, member in structure.members.items() if node in (member.start, member.end)]


def rigidly_joined_at(structure, node):
    if node in structure.hinges:
        return []
    return [name for name in members_at(structure, node) if structure.members[name].type != "bar"]


def count_coordinates(structure):
    """Two displacements for each node, and a rotation for each member."""
    return 2 * len(structure.nodes) + len(structure.members)


def misfits(coordinates, structure):
    """By how much a movement of any size breaks each constraint. Points of the plane are complex numbers."""
    ux, uy, rotations = np.split(coordinates, [len(structure.nodes), 2 * len(structure.nodes)])
    displacement = dict(zip(structure.nodes, ux + 1j * uy))
    rotation = dict(zip(structure.members, rotations))
    found = []
    for name, member in structure.members.items():
        # A member carries its far end round its near end.
        chord = complex(*structure.nodes[member.end]) - complex(*structure.nodes[member.start])
        gap = displacement[member.end] - displacement[member.start] - chord * (np.exp(1j * rotation[name]) - 1)
        found += [gap.real, gap.imag]
    for node in structure.nodes:
        found += [rotation[one] - rotation[other] for one, other in pairwise(rigidly_joined_at(structure, node))]
    for node, support in structure.supports.items():
        in_surface_axes = displacement[node] * np.exp(-1j * math.radians(support.angle))
        found.append(in_surface_axes.imag)
        if support.type in ("pin", "fixed"):
            found.append(in_surface_axes.real)
        if support.type in ("slider", "fixed"):
            found.append(rotation[members_at(structure, node)[0]])
    return np.array(found)


def degrees_of_freedom(structure):
    """W, as coordinates less constraints."""
    size = count_coordinates(structure)
    return size - len(misfits(np.zeros(size), structure))


def verdict(structure):
    step = 1e-6
    nudges = step * np.eye(count_coordinates(structure))
    gradients = [(misfits(nudge, structure) - misfits(-nudge, structure)) / (2 * step) for nudge in nudges]
    small_motions = null_space(np.transpose(gradients), rcond=1e-8).T
    if len(small_motions) == 0:
        return "stable, determinate" if degrees_of_freedom(structure) == 0 else "stable, indeterminate"

    # It starts to move. A mechanism can go on, for half a metre say, and still meet every constraint.
    (motion,) = small_motions
    distance = 0.5

    def misfits_at_that_distance(coordinates):
        return np.append(misfits(coordinates, structure), coordinates @ motion - distance)

    best = least_squares(misfits_at_that_distance, distance * motion, method="lm")
    return "a mechanism" if np.abs(best.fun).max() < 1e-9 else "instantaneously unstable"


@second_route
def test_count_freedoms(question):
    frame = drawn(question)
    # The frame has no closed ring, so each rigid connection of two members leaves one body fewer.
    connections = sum(len(rigidly_joined_at(frame, node)[1:]) for node in frame.nodes)
    return {
        "D": len(frame.members) - connections,
        "H": sum(len(members_at(frame, node)) - 1 for node in frame.hinges),
        "C": sum(RESTRAINTS[support.type] for support in frame.supports.values()),
        "W": degrees_of_freedom(frame),
    }


@second_route
def test_closed_ring(question):
    frame = drawn(question)
    # Euler's count of the loops of a graph, in which the ground is a vertex and each support an edge.
    edges = len(frame.members) + len(frame.supports)
    vertices = len(frame.nodes) + 1
    in_frame = sum(len(members_at(frame, node)) - 1 for node in frame.hinges)
    in_supports = sum(3 - RESTRAINTS[support.type] for support in frame.supports.values())
    return {"K": edges - vertices + 1, "H": in_frame + in_supports, "W": degrees_of_freedom(frame)}


@second_route
def test_will_it_stand(question):
    structure = drawn(question)
    return {"W": degrees_of_freedom(structure), "verdict": verdict(structure)}


@second_route
def test_spare_link(question):
    beam = drawn(question)
    _, horizontal, roller = question.parts
    (pinned,) = (node for node in beam.supports if f"at {node} " in horizontal.prompt)
    (dropped,) = (node for node in beam.supports if f"at {node} " in roller.prompt)
    assert (beam.supports[pinned].type, beam.supports[dropped].type) == ("pin", "roller")
    return {
        "W": degrees_of_freedom(beam),
        "horizontal": verdict(beam.roller(pinned)),
        "roller": verdict(beam.without(support=dropped)),
    }


@second_route
def test_flat_dyad(question):
    weight = stated(question.statement, "lamp of # kN")
    span, sag = stated(question.statement, "span # m and sag by # m")

    def bars(sag):
        nodes = {"A": (0, 0), "C": (span / 2, -sag), "B": (span, 0)}
        return sm.truss(nodes, "AC CB").pin("A").pin("B").force("C", fy=-weight)

    # The solver rightly warns that so flat a pair of bars is nearly unstable.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sm.NearlyUnstableWarning)
        N, N_half = (bars(depth).solve().forces("AC", at=0).N for depth in (sag, sag / 2))
    return {"N": N, "N_half": N_half, "verdict": verdict(bars(0))}


@second_route
def test_determinant_test(question):
    frame = drawn(question)
    x, y = frame.nodes["C"]

    def determinant(tilt):
        # The roller pushes at right angles to its surface. The rows are ΣFx, ΣFy and ΣM about A.
        normal = math.radians(tilt + 90)
        fx, fy = math.cos(normal), math.sin(normal)
        return np.linalg.det([[1, 0, fx], [0, 1, fy], [0, 0, x * fy - y * fx]])

    critical = brentq(determinant, 0, 180)
    return {
        "det": determinant(stated(question.statement, "θ = #° counter-clockwise")),
        "tilt": critical,
        "verdict": verdict(frame.roller("C", angle=critical)),
    }


@second_route
def test_floor_load(question):
    span, spacing = stated(question.statement, "span # m, set # m apart")
    permanent, permanent_factor = stated(question.statement, "weighs # kN/m², beams included (load factor #)")
    temporary, temporary_factor = stated(question.statement, "live load of # kN/m² (load factor #)")
    # A strip of floor 1 m wide spans simply from beam to beam. Its middle reaction is the load on 1 m of a beam.
    strip = sm.beam(2 * spacing, pin=0, roller=(spacing, 2 * spacing), hinge=spacing)
    g = strip.distributed(qy=-permanent).solve().reaction("B").fy
    p = strip.distributed(qy=-temporary).solve().reaction("B").fy
    q = permanent_factor * g + temporary_factor * p
    return {"g": g, "q": q, "M": q * span**2 / 8}


@second_route
def test_count_links(question):
    frame = drawn(question)
    # Each simple hinge adds one degree of freedom to the frame with rigid joints.
    rigid_jointed = sm.Structure.from_dict(frame.to_dict() | {"hinges": []})
    simple_hinges = degrees_of_freedom(frame) - degrees_of_freedom(rigid_jointed)
    # Loose members have three degrees of freedom each. On one pin they share its two, and keep a rotation each.
    meeting = len(members_at(frame, "C"))
    loose, pinned = 3 * meeting, 2 + meeting
    supports = {node: RESTRAINTS[frame.supports[node].type] for node in "AE"}
    return supports | {"H": simple_hinges, "C": loose - pinned}


@second_route
def test_spring_support(question):
    beam = drawn(question)
    (force,), span = beam.loads, beam.members["AB"].length
    k = stated(question.statement, "k = # kN/m")
    # The rigid beam turns clockwise about A until the moment of the spring balances that of the force.
    rotation = -force.fy * force.at / (k * span**2)
    return {"R_B": k * rotation * span, "sink": 1000 * rotation * span, "under": 1000 * rotation * force.at}


@second_route
def test_superposition(question):
    beam = drawn(question)
    span, overhang = beam.members["AB"].length, beam.members["BC"].length
    F1, F2 = (-load.fy for load in beam.loads)

    def midspan_moment(at_midspan, at_tip):
        R_A = (at_midspan * span / 2 - at_tip * overhang) / span
        return R_A * span / 2

    return {"s1": midspan_moment(1, 0), "s2": midspan_moment(0, 1), "M": midspan_moment(F1, F2)}


@second_route
def test_small_displacements(question):
    length = drawn(question).members["AB"].length
    radius = stated(question.statement, "ρ = # m")
    # Walk along the arc, whose slope at a distance s from the wall is s/ρ.
    drop, _ = quad(lambda s: math.sin(s / radius), 0, length)
    reach, _ = quad(lambda s: math.cos(s / radius), 0, length)
    return {"w": 1000 * drop, "u": 1000 * (length - reach)}


@second_route
def test_line_load_on_a_beam(question):
    left, right, _ = drawn(question)
    dead, dead_factor = stated(question.statement, "dead load is # kN/m², with the load factor #")
    live, live_factor = stated(question.statement, "live load is # kN/m², with the load factor #")
    p = dead * dead_factor + live * live_factor
    # A strip of floor 1 m wide spans simply from beam to beam. Its middle reaction is the load on 1 m of the beam.
    strip = sm.beam(left + right, pin=0, roller=(left, left + right), hinge=left)
    width, q = (strip.distributed(qy=-load).solve().reaction("B").fy for load in (1, p))
    return {"a": width, "p": p, "q": q}


@second_route
def test_choose_the_supports(question):
    def support(description):
        if "rotate" not in description:
            return "a fixed support", 3
        return ("a roller", 1) if "slide" in description or "move lengthwise" in description else ("a pin", 2)

    (at_A, count_A), (at_B, count_B) = map(support, question.statement.split("The end B"))
    return {"A": at_A, "B": at_B, "r": count_A + count_B}


@second_route
def test_add_the_deflections(question):
    first, w1 = stated(question.statement, "F₁ = # kN alone moves the point K down by # mm")
    second, w2 = stated(question.statement, "F₂ = # kN alone moves it down by # mm")
    F1, F2 = stated(question.statement, "F₁ = # kN and F₂ = # kN")
    return {"s1": w1 / first, "s2": w2 / second, "w": w1 * F1 / first + w2 * F2 / second}


@second_route
def test_moment_of_a_force(question):
    x, y, F, angle, sense = drawn(question)
    fx, fy = sense * F * math.cos(math.radians(angle)), -F * math.sin(math.radians(angle))
    bracket = sm.frame({"O": (0, 0), "B": (0, y), "P": (x, y)}).fixed("O").force("P", fx=fx, fy=fy)
    held = bracket.solve().reaction("O")
    return {"Fx": -held.fx, "Fy": -held.fy, "M": -held.m}


@second_route
def test_reactions_of_two_forces(question):
    beam = drawn(question)
    span = beam.members["AB"].length
    return {
        "R_A": sum(-load.fy * (span - load.at) for load in beam.loads) / span,
        "R_B": sum(-load.fy * load.at for load in beam.loads) / span,
    }


@second_route
def test_reactions_of_a_cantilever(question):
    force, couple = drawn(question).loads
    return {"R_A": -force.fy, "M_A": -force.fy * force.at - couple.m}


@second_route
def test_reactions_with_an_overhang(question):
    beam = drawn(question)
    span, length = beam.nodes["B"][0], beam.nodes["C"][0]
    Q, F = -beam.loads[0].qy[0] * length, -beam.loads[-1].fy
    R_B = (Q * length / 2 + F * length) / span
    return {"Q": Q, "R_B": R_B, "R_A": Q + F - R_B}


@second_route
def test_reactions_under_a_trapezoid(question):
    beam = drawn(question)
    span = beam.members["AB"].length
    ends = [-q for q in beam.loads[0].qy]

    def integral(f):
        return quad(lambda x: f(x, np.interp(x, (0, span), ends)), 0, span)[0]

    total, Q2 = integral(lambda x, q: q), integral(lambda x, q: q - min(ends))
    R_B = integral(lambda x, q: q * x) / span
    x2 = integral(lambda x, q: (q - min(ends)) * x) / Q2
    return {"Q1": total - Q2, "Q2": Q2, "x2": x2, "R_B": R_B, "R_A": total - R_B}


@second_route
def test_reactions_of_a_frame(question):
    frame = drawn(question)
    wind, roof, couple = frame.loads
    span, height = frame.nodes["C"]
    Q = -roof.qy[0] * span
    R_D = (wind.fx * height + Q * span / 2 - couple.m) / span
    return {"H_A": -wind.fx, "R_D": R_D, "R_A": Q - R_D}


@second_route
def test_reactions_of_an_inclined_roller(question):
    beam = drawn(question)
    (force,), span = beam.loads, beam.members["AB"].length
    tilt = math.radians(stated(question.statement, "θ = #°"))
    vertical = -force.fy * force.at / span
    at_B = beam.solve().reaction("B")
    return {"R_B": math.hypot(at_B.fx, at_B.fy), "H_A": vertical * math.tan(tilt), "R_A": -force.fy - vertical}


@second_route
def test_force_in_a_tie(question):
    canopy = drawn(question)
    F, height = -canopy.loads[0].fy, canopy.nodes["D"][1]
    to_tie, length = canopy.nodes["B"][0], canopy.nodes["C"][0]
    # Moments about D and about B each leave one reaction of the pin.
    H_A, R_A = F * length / height, -F * (length - to_tie) / to_tie
    return {"N": math.hypot(H_A, F - R_A), "H_A": H_A, "R_A": R_A}


@second_route
def test_count_a_frame(question):
    frame = drawn(question)
    connections = sum(len(rigidly_joined_at(frame, node)[1:]) for node in frame.nodes)
    return {
        "r": sum(RESTRAINTS[support.type] for support in frame.supports.values()),
        "h": sum(len(members_at(frame, node)) - 1 for node in frame.hinges),
        "m": len(frame.members) - connections,
        "n": frame.kinematics().redundants,
    }


@second_route
def test_count_a_braced_truss(question):
    truss = drawn(question)
    r = sum(RESTRAINTS[support.type] for support in truss.supports.values())
    assert verdict(truss).startswith("stable")
    return {"b": len(truss.members), "r": r, "j": len(truss.nodes), "n": -degrees_of_freedom(truss)}


@second_route
def test_supports_of_one_body(question):
    structure = drawn(question)
    return {"n": -degrees_of_freedom(structure), "verdict": verdict(structure)}


@second_route
def test_classify_a_structure(question):
    structure = drawn(question)
    return {"n": -degrees_of_freedom(structure), "verdict": verdict(structure)}


@second_route
def test_find_the_virtual_hinge(question):
    frame = drawn(question)
    (x_D, y_D), E, K = (frame.nodes[node] for node in "DEK")
    axis = np.polyfit(*zip(E, K), 1)
    return {"e": np.polyval(axis, x_D) - y_D, "verdict": verdict(frame)}
