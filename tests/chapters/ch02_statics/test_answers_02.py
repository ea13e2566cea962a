"""The answers of chapter 2's problems, by equilibrium written out. Sagging and tension are positive."""

import math
from itertools import pairwise

import numpy as np
import pytest
from scipy.optimize import brentq
from second_routes import drawn, second_route, stated

import strmech as sm


def lengths(structure, members):
    return [structure.members[name].length for name in members.split()]


def loads(structure):
    return structure.to_dict()["loads"]


def bar_forces(nodes, bars, pin, roller, forces):
    """The method of joints, for all joints at once. A bar is named by its joints; `forces` is {joint: (fx, fy)}."""

    def on_joints(forces):
        return np.concatenate([forces.get(joint, (0, 0)) for joint in nodes])

    columns = [on_joints(unit_tension(nodes, bar)) for bar in bars]
    columns += [on_joints({pin: (1, 0)}), on_joints({pin: (0, 1)}), on_joints({roller: (0, 1)})]
    return dict(zip(bars, np.linalg.solve(np.transpose(columns), -on_joints(forces))))


def unit_tension(nodes, bar):
    """The forces with which a bar pulls its two joints towards each other."""
    start, end = bar
    chord = np.subtract(nodes[end], nodes[start])
    direction = chord / np.linalg.norm(chord)
    return {start: direction, end: -direction}


@second_route
def test_overhang(question):
    beam = drawn(question)
    span, overhang = lengths(beam, "AB BC")
    uniform, tip = loads(beam)
    resultant, F = -uniform["qy"] * span, -tip["fy"]
    R_B = (resultant * span / 2 + F * (span + overhang)) / span
    R_A = resultant + F - R_B
    return {"R_A": R_A, "R_B": R_B, "M_B": -F * overhang, "V_B": R_A - resultant}


@second_route
def test_peak_moment(question):
    beam = drawn(question)
    (load,), span = loads(beam), beam.members["AB"].length
    q, loaded = -load["qy"], load["to"]
    R_B = q * loaded**2 / 2 / span
    R_A = q * loaded - R_B
    # M peaks where V = 0, and is the area of the triangle of V up to there.
    x = R_A / q
    return {"R_A": R_A, "x": x, "M": R_A * x / 2}


@second_route
def test_inclined_member(question):
    flight = drawn(question)
    (load,), (run, rise) = loads(flight), flight.nodes["B"]
    q, slope = -load["qy"], math.atan2(rise, run)
    # Both reactions are vertical. The one at A pushes into the member, and turns it clockwise.
    R_A = q * run / 2
    return {"R_A": R_A, "V": R_A * math.cos(slope), "N": -R_A * math.sin(slope), "M": q * run**2 / 8}


@second_route
def test_knee_frame(question):
    frame = drawn(question)
    height, span = lengths(frame, "AB BC")
    side, uniform = loads(frame)
    H, resultant = side["fx"], -uniform["qy"] * span
    R_C = (H * height + resultant * span / 2) / span
    R_A = resultant - R_C
    # The pin pulls the foot of the post to the left, which puts its inside in tension.
    return {"R_C": R_C, "N": -R_A, "M_post": H * height, "M_beam": R_C * span - resultant * span / 2}


@second_route
def test_storey_roles(question):
    beam = drawn(question)
    x = {node: point[0] for node, point in beam.nodes.items()}
    supports = np.array([x[node] for node in beam.supports])
    hinges = sorted(x[node] for node in beam.hinges)
    (load,), length = beam.loads, max(x.values())
    F, position = -load.fy, beam.point(load.member, load.at)[0]

    def arms(section, positions):
        """The lever arms about a section of the forces to its left."""
        return np.maximum(section - positions, 0)

    # M = 0 at both hinges, and anywhere beyond the end of the beam.
    sections = [*hinges, length + 1, length + 2]
    reactions = np.linalg.solve([arms(s, supports) for s in sections], [F * arms(s, position) for s in sections])

    answers = {"bent": 0}
    first_node = {place: node for node, place in x.items()}
    for start, end in pairwise([0, *hinges, length]):
        own_supports = sum(start <= support <= end for support in supports)
        answers[first_node[start]] = {0: "suspended", 1: "secondary", 2: "primary"}[own_supports]
        moments = [reactions @ arms(s, supports) - F * arms(s, position) for s in np.linspace(start, end, 9)]
        if np.abs(moments).max() > 1e-9:
            answers["bent"] += 1
    return answers


@second_route
def test_hinged_beam(question):
    beam = drawn(question)
    span, overhang, upper = lengths(beam, "AB BC CD")
    uniform, on_hinge, on_upper = loads(beam)
    q, P, F = -uniform["qy"], -on_hinge["fy"], -on_upper["fy"]
    # Moments about C for C–D, and then about A for A–B–C.
    R_D = F * on_upper["at"] / upper
    at_tip = P + F - R_D
    R_B = (q * span**2 / 2 + at_tip * (span + overhang)) / span
    return {"R_D": R_D, "R_B": R_B, "M_B": -at_tip * overhang}


@second_route
def test_leaning_frame(question):
    frame = drawn(question)
    (x_B, _), (x_C, y_C), (x_E, y_E) = (frame.nodes[node] for node in "BCE")
    (load,), run = loads(frame), x_E - x_C
    q = -load["qy"]
    # Moments about C for C–E–D, and then about A for the whole, where H_D has no arm.
    resultant = q * run
    H_D = resultant * (run / 2) / y_C
    R_B = resultant * (x_C + run / 2) / x_B
    # The hinge holds C–E–D with the force (−H_D, resultant). M is a parabola in the horizontal distance from C.
    fall = (y_C - y_E) / run
    moment = np.polynomial.Polynomial([0, resultant - H_D * fall, -q / 2])
    (peak,) = moment.deriv().roots()
    assert 0 < peak < run
    # With the post hinged, the bodies A–K–L–C, C–B and C–E–D share one pin, and stand on a pin and two rollers.
    W = 3 * 3 - 2 * 2 - (2 + 1 + 1)
    return {"H_D": H_D, "R_B": R_B, "M": moment(peak), "verdict": "a mechanism" if W > 0 else None}


@second_route
def test_three_hinged_frame(question):
    frame = drawn(question)
    height, left, right = lengths(frame, "AB BC CD")
    (load,) = loads(frame)
    R_E = -load["qy"] * left**2 / 2 / (left + right)
    # Moments about C for the unloaded half. The thrust pushes both feet inwards, so the outside is in tension.
    thrust = R_E * right / height
    return {"R_E": R_E, "H_A": thrust, "M": -thrust * height}


@second_route
def test_place_the_hinges(question):
    beam = drawn(question)
    side, overhang, suspended = lengths(beam, "AB BC CD")
    q, span = -loads(beam)[0]["qy"], suspended + 2 * overhang
    # The parabola of a simply supported span, lowered until it is zero at the hinges.
    M_B = -q * overhang * (span - overhang) / 2
    M_span = q * span**2 / 8 + M_B

    def sagging_less_hogging(a):
        B, E = side, side + span
        trial = sm.beam(E + side, pin=0, roller=(B, E, E + side), hinge=(B + a, E - a)).distributed(qy=-q).solve()
        return abs(trial.forces(at=B + span / 2).M) - abs(trial.forces(at=B).M)

    return {"M_span": M_span, "M_B": M_B, "a": brentq(sagging_less_hogging, 0.05 * span, 0.45 * span, xtol=1e-8)}


@second_route
def test_virtual_reaction(question):
    beam = drawn(question)
    span, overhang, upper, tip = lengths(beam, "AB BC CD DE")
    in_span, on_hinge, on_tip = loads(beam)
    # A–B–C turns about A, and C–D–E about D.
    rise_C = (span + overhang) / span
    rise_E = -rise_C * tip / upper
    work = in_span["fy"] * in_span["at"] / span + on_hinge["fy"] * rise_C + on_tip["fy"] * rise_E
    return {"C": rise_C, "E": rise_E, "R_B": -work}


@second_route
def test_virtual_moment(question):
    beam = drawn(question)
    a, b, overhang = lengths(beam, "AB BC CD")
    uniform, _, tip = loads(beam)
    q, F, span = -uniform["qy"], -tip["fy"], a + b
    # The slopes on the two sides of B add up to 1.
    rise = 1 / (1 / a + 1 / b)
    R_A = (q * span**2 / 2 - F * overhang) / span
    return {"B": rise, "area": span * rise / 2, "M": R_A * a - q * a**2 / 2}


@second_route
def test_canopy_bar(question):
    canopy = drawn(question)
    # Without GH the triangles are one body, on the one support that another bar reaches.
    (pivot,) = (node for node in canopy.supports if any(node in bar for bar in canopy.members if bar != "GH"))

    def moment_about_pivot(joint, force):
        x, y = np.subtract(canopy.nodes[joint], canopy.nodes[pivot])
        return x * force[1] - y * force[0]

    of_unit_tension = moment_about_pivot("H", unit_tension(canopy.nodes, "GH")["H"])
    of_loads = sum(moment_about_pivot(load["node"], (0, load["fy"])) for load in loads(canopy))
    return {"pivot": pivot, "h": abs(of_unit_tension), "N": -of_loads / of_unit_tension}


@second_route
def test_idle_substitute(question):
    truss = drawn(question)
    load = {each["node"]: (0, each["fy"]) for each in loads(truss)}
    real = bar_forces(truss.nodes, list(truss.members), "A", "G", load)

    # The student works from the rounded forces of the substitute truss, so they must be right, and precise enough.
    load_AE, load_DE = stated(question.statement, "gives # kN in AE and # kN in DE")
    unit_AE, unit_DE = stated(question.statement, "along AD gives # and #")
    bars = ["AE" if bar == "AD" else bar for bar in truss.members]
    loaded = bar_forces(truss.nodes, bars, "A", "G", load)
    pulled = bar_forces(truss.nodes, bars, "A", "G", unit_tension(truss.nodes, "AD"))
    exact = [loaded["AE"], loaded["DE"], pulled["AE"], pulled["DE"]]
    assert [load_AE, load_DE, unit_AE, unit_DE] == pytest.approx(exact, rel=1e-3, abs=1e-9)
    X = -load_AE / unit_AE
    assert [X, load_DE + X * unit_DE] == pytest.approx([real["AD"], real["DE"]], rel=2e-3)
    return {"N_AD": real["AD"], "N_DE": real["DE"]}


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


@second_route
def test_cut_a_cantilever(question):
    beam = drawn(question)
    (tip,), (arm,) = beam.loads, lengths(beam, "BC")
    return {"N": tip.fx, "V": -tip.fy, "M": tip.fy * arm}


@second_route
def test_cut_under_a_load(question):
    beam = drawn(question)
    q, (a, b) = -loads(beam)[0]["qy"], lengths(beam, "AB BC")
    return {"R_A": q * (a + b) / 2, "V": q * (b - a) / 2, "M": q * a * b / 2}


@second_route
def test_beam_with_couple(question):
    beam = drawn(question)
    (couple, force), (a, b, c) = beam.loads, lengths(beam, "AB BC CD")
    # From the right-hand end.
    F = -force.fy
    R_D = (F * (a + b) - couple.m) / (a + b + c)
    M_right = R_D * (b + c) - F * b
    return {"R_A": F - R_D, "M_left": M_right + couple.m, "M_right": M_right, "M_C": R_D * c}


@second_route
def test_triangular_load(question):
    beam = drawn(question)
    q, (span,) = -loads(beam)[0]["qy"][1], lengths(beam, "AB")
    x = brentq(lambda x: q * span / 6 - q * x**2 / (2 * span), 0, span)
    return {"R_A": q * span / 6, "x": x, "M": q * span**2 / (9 * math.sqrt(3))}


@second_route
def test_beam_ordinates(question):
    beam = drawn(question)
    (force, uniform, couple), (arm, span) = loads(beam), lengths(beam, "AB BC")
    F, q, m = -force["fy"], -uniform["qy"], couple["m"]
    R_C = (q * span**2 / 2 - F * arm - m) / span
    from_C = R_C / q
    found = {"R_B": F + q * span - R_C, "V_B": q * span - R_C, "M_B": -F * arm}
    return found | {"x": span - from_C, "M": m + R_C * from_C / 2, "M_C": m}


@second_route
def test_bracket_frame(question):
    frame = drawn(question)
    (tip,), (arm, height) = frame.loads, frame.nodes["C"]
    # Both forces put the outside of the column in tension.
    return {"N": tip.fy, "V": tip.fx, "M_B": tip.fy * arm, "M_A": tip.fy * arm - tip.fx * height}


@second_route
def test_joint_balance(question):
    frame = drawn(question)
    (uniform, tip), (left, right) = loads(frame), lengths(frame, "CB BD")
    leftward, rightward = -uniform["qy"] * left**2 / 2, -tip["fy"] * right
    # A column that is bent over to the left has its right face in tension.
    return {"M_left": -leftward, "M_right": -rightward, "M_column": leftward - rightward}


@second_route
def test_lift_a_support(question):
    beam = drawn(question)
    lifted = beam.unloaded().load(support="A", uy=1).solve()
    (first, second), (a, b, arm) = beam.loads, lengths(beam, "AB BC CD")
    R_A = (-first.fy * b + second.fy * arm) / (a + b)
    return {"B": lifted.displacement("B").uy, "D": lifted.displacement("D").uy, "R_A": R_A}


@second_route
def test_virtual_shear(question):
    beam = drawn(question)
    (uniform, force), (a, b, c) = loads(beam), lengths(beam, "AB BC CD")
    line = beam.influence_line("V", at=a)
    R_D = (-uniform["qy"] * a**2 / 2 - force["fy"] * (a + b)) / (a + b + c)
    return {"left": line.function.before(a), "C": line(a + b), "V": -force["fy"] - R_D}


@second_route
def test_frame_under_wind_and_weight(question):
    frame = drawn(question)
    (wind, weight), (height, length), run = loads(frame), lengths(frame, "AB BC"), frame.nodes["C"][0]
    W, Q, slope = wind["qx"] * height, -weight["qy"] * length, math.acos(run / length)
    R_C = (W * height / 2 + Q * run / 2) / run
    R_A = Q - R_C
    # From the roller, M is that of a horizontal beam with the load Q/run.
    return {
        "H_A": -W,
        "R_A": R_A,
        "M_B": R_C * run - Q * run / 2,
        "N": -R_A * math.sin(slope),
        "V": R_A * math.cos(slope),
        "M": R_C**2 * run / (2 * Q),
    }


@second_route
def test_three_hinged_gable(question):
    frame = drawn(question)
    (half, top), height = frame.nodes["C"], frame.nodes["B"][1]
    F = sum(load.get("fx", 0) for load in loads(frame))
    Q = -half * sum(load.get("qy", 0) for load in loads(frame))
    R_A = (Q * 1.5 * half - F * height) / (2 * half)
    H_A = (R_A * half - Q * half / 2 - F * (top - height)) / top
    X, Y, slope = H_A + F, R_A - Q, math.atan2(height - top, half)
    N = -X * math.cos(slope) - Y * math.sin(slope)
    return {"R_E": -Y, "H_E": -X, "H_A": H_A, "M_B": -H_A * height, "M_D": -X * height, "N": N}


@second_route
def test_virtual_reaction_moment(question):
    beam = drawn(question)
    a, b, c = lengths(beam, "AB BC CD")
    q = -next(load["qy"] for load in loads(beam) if "qy" in load)
    F = -sum(load.get("fy", 0) for load in loads(beam))
    hinge_force = (q * b**2 / 2 - q * c**2 / 2 - F * c) / b
    rotated = beam.unloaded().load(support="A", rz=1).solve()
    return {"B": rotated.displacement("B").uy, "D": rotated.displacement("D").uy, "M_A": hinge_force * a + q * a**2 / 2}
