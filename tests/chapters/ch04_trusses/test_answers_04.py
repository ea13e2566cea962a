"""The answers of chapter 4's problems, by the equilibrium of a part cut out of the truss. Tension is positive."""

import math

import numpy as np
from second_routes import drawn, second_route, stated

import strmech as sm


def joint_loads(truss):
    """The vertical force on each loaded joint, positive upward."""
    return {load["node"]: load["fy"] for load in truss.to_dict()["loads"]}


def with_reactions(truss, loads):
    """The vertical forces on the joints, with the two reactions added."""
    x = {joint: point[0] for joint, point in truss.nodes.items()}
    left, right = truss.supports
    forces = {left: 0, right: 0} | loads
    for support, other in ((left, right), (right, left)):
        forces[support] -= sum(fy * (x[joint] - x[other]) for joint, fy in loads.items()) / (x[support] - x[other])
    return forces


def cut_forces(truss, kept, loads):
    """The method of sections: the forces in the bars that join the kept joints to the rest, from ΣFx, ΣFy and ΣM."""

    def resultant(joint, fx, fy):
        x, y = truss.nodes[joint]
        return np.array([fx, fy, x * fy - y * fx])

    unit_tensions = {}
    for name, bar in truss.members.items():
        for near, far in ((bar.start, bar.end), (bar.end, bar.start)):
            if near in kept and far not in kept:
                direction = np.subtract(truss.nodes[far], truss.nodes[near]) / bar.length
                unit_tensions[name] = resultant(near, *direction)
    external = sum(resultant(joint, 0, fy) for joint, fy in with_reactions(truss, loads).items() if joint in kept)
    # Least squares, because a single joint has three equations for its two bars.
    forces, _, rank, _ = np.linalg.lstsq(np.transpose(list(unit_tensions.values())), -external, rcond=None)
    assert rank == len(unit_tensions), f"Equilibrium cannot find all of {list(unit_tensions)}"
    return dict(zip(unit_tensions, forces))


def left_of(truss, joint):
    """The joints on the vertical through this one, and to the left of it."""
    return {other for other, (x, _) in truss.nodes.items() if x <= truss.nodes[joint][0]}


@second_route
def test_truss_count(question):
    truss = drawn(question)
    # A pin and a roller are three restraints.
    W = 2 * len(truss.nodes) - len(truss.members) - 3
    # A rectangular panel with no diagonal shears freely.
    panels = len(truss.nodes) // 2 - 1
    bars = [{bar.start, bar.end} for bar in truss.members.values()]
    braced = all({f"L{i}", f"U{i + 1}"} in bars or {f"U{i}", f"L{i + 1}"} in bars for i in range(panels))
    if not braced:
        return {"W": W, "verdict": "unstable"}
    return {"W": W, "verdict": "stable and statically " + ("determinate" if W == 0 else "indeterminate")}


@second_route
def test_truss_joints(question):
    roof = drawn(question)
    at_support = cut_forces(roof, {"L0"}, joint_loads(roof))
    # The problem finds its zero-force members by inspection, so count them in the solved truss.
    solved = roof.solve()
    zero_force = sum(abs(solved.forces(bar, at=0).N) < 1e-9 for bar in roof.members)
    return {"idle": zero_force, "N_L0U1": at_support["L0U1"], "N_L0L1": at_support["L0L1"]}


@second_route
def test_truss_section(question):
    truss = drawn(question)
    posts = stated(question.statement, "verticals are # m and # m high")
    assert posts == [truss.members["L1U1"].length, truss.members["L2U2"].length]
    second_panel = cut_forces(truss, left_of(truss, "L1"), joint_loads(truss))
    return {f"N_{bar}": force for bar, force in second_panel.items()}


@second_route
def test_truss_analogy(question):
    truss = drawn(question)
    second_panel = cut_forces(truss, left_of(truss, "L1"), joint_loads(truss))
    third_panel = cut_forces(truss, left_of(truss, "L2"), joint_loads(truss))
    return {"N_L2L3": third_panel["L2L3"], "N_U2U3": third_panel["U2U3"], "N_U1L2": second_panel["U1L2"]}


@second_route
def test_truss_by_parts(question):
    truss = drawn(question)
    loads = joint_loads(truss)
    # A cut through the left half of the second panel meets only three bars.
    left_half = cut_forces(truss, left_of(truss, "L1"), loads)
    # The post D2S2 brings the load at D2 down to S2. Sum the forces on S2 perpendicular to the main diagonal, which
    # slopes down at α as S2U2 slopes up.
    run, rise = np.subtract(truss.nodes["U2"], truss.nodes["S2"])
    alpha = math.atan2(rise, run)
    N_S2U2 = -loads["D2"] * math.cos(alpha) / math.sin(2 * alpha)
    return {"N_S2U2": N_S2U2, "N_L1L2": left_half["L1L2"], "N_U1D2": left_half["U1D2"]}


@second_route
def test_diagonal_line(question):
    truss = drawn(question)
    i, j = map(int, stated(question.statement, "diagonal U#L#"))
    diagonal, kept = f"U{i}L{j}", left_of(truss, f"U{i}")
    return {f"{diagonal}_{joint}": cut_forces(truss, kept, {joint: -1})[diagonal] for joint in (f"L{i}", f"L{j}")}


@second_route
def test_post_line(question):
    truss = drawn(question)
    i, _ = map(int, stated(question.statement, "vertical L#U#"))
    foot, head = f"L{i}", f"U{i}"
    # The cut slants through the post, and keeps its foot.
    post, kept = foot + head, left_of(truss, foot) - {head}
    return {f"{post}_{joint}": cut_forces(truss, kept, {joint: -1})[post] for joint in (foot, head)}


@second_route
def test_overhang_bars(question):
    truss = drawn(question)
    _, support = truss.supports
    n = int(support.removeprefix("L"))
    chord, post, tip = f"U{n}U{n + 1}", f"L{n}U{n}", f"L{n + 2}"
    answers = {f"{chord}_{tip}": cut_forces(truss, left_of(truss, support), {tip: -1})[chord]}
    # At the joint over the support only the post has a vertical component, so it balances the forces there.
    for joint in (tip, support):
        answers[f"{post}_{joint}"] = -with_reactions(truss, {joint: -1})[support]
    return answers


@second_route
def test_two_tier_post(question):
    truss = drawn(question)
    answers = {}
    for joint in ("L1", "D1", "D2"):
        forces = with_reactions(truss, {joint: -1})
        # Keep all that is left of the post, and its foot. The cut meets both chords, the post and the bar S1U1,
        # which holds up half of a load at D1.
        on_kept_part = sum(forces.get(kept, 0) for kept in left_of(truss, "L1") - {"U1"})
        lift_of_S1U1 = -forces.get("D1", 0) / 2
        answers[f"L1U1_{joint}"] = -(on_kept_part + lift_of_S1U1)
    return answers


def all_forces(truss):
    """Every bar force, from the equations of all the joints together. The reactions are unknowns too."""
    joints, bars = list(truss.nodes), list(truss.members)
    directions = {"pin": ((1, 0), (0, 1)), "roller": ((0, 1),)}
    reactions = [(joint, way) for joint, support in truss.supports.items() for way in directions[support.type]]
    matrix = np.zeros((len(joints), 2, len(bars) + len(reactions)))
    for column, bar in enumerate(truss.members.values()):
        for near, far in ((bar.start, bar.end), (bar.end, bar.start)):
            matrix[joints.index(near), :, column] = np.subtract(truss.nodes[far], truss.nodes[near]) / bar.length
    for column, (joint, way) in enumerate(reactions, len(bars)):
        matrix[joints.index(joint), :, column] = way
    loads = np.array([(0, joint_loads(truss).get(joint, 0)) for joint in joints])
    return dict(zip(bars, np.linalg.solve(matrix.reshape(2 * len(joints), -1), -loads.ravel())))


def asked_forces(question):
    """The answers to the parts that are named like N_AB."""
    forces = all_forces(drawn(question))
    return {part.name: forces[part.name[2:]] for part in question.parts if part.name.startswith("N_")}


def left_reaction(truss):
    return with_reactions(truss, joint_loads(truss))[next(iter(truss.supports))]


def distance_to_bar(truss, bar, point):
    """Twice the area of the triangle of the bar and the point, over the length of the bar."""
    start, end = (truss.nodes[joint] for joint in truss.members[bar].nodes)
    return abs(np.linalg.det([[*start, 1], [*end, 1], [*point, 1]])) / math.dist(start, end)


@second_route
def test_three_bar_truss(question):
    return {"R_A": left_reaction(drawn(question))} | asked_forces(question)


@second_route
def test_zero_force_members(question):
    zero_force = [bar for bar, N in all_forces(drawn(question)).items() if abs(N) < 1e-9]
    return {bar: "yes" if bar in zero_force else "no" for bar in ("L2U2", "L0L1")} | {"count": len(zero_force)}


@second_route
def test_cantilever_by_joints(question):
    return asked_forces(question)


@second_route
def test_parallel_chord_section(question):
    return {"R_L0": left_reaction(drawn(question))} | asked_forces(question)


@second_route
def test_inclined_chord_lever_arm(question):
    truss = drawn(question)
    return {"c": distance_to_bar(truss, "U1U2", truss.nodes["L2"])} | asked_forces(question)


@second_route
def test_outside_moment_centre(question):
    truss = drawn(question)
    (x_K,) = np.roots(np.polyfit(*zip(truss.nodes["U1"], truss.nodes["U2"]), 1))
    return {"a": -x_K, "c": distance_to_bar(truss, "U1L2", (x_K, 0))} | asked_forces(question)


@second_route
def test_chords_from_moment(question):
    truss = drawn(question)
    forces = with_reactions(truss, joint_loads(truss))

    def sagging_moment(x):
        return sum(fy * max(truss.nodes[joint][0] - x, 0) for joint, fy in forces.items())

    return {f"M_{i}": sagging_moment(truss.nodes[f"U{i}"][0]) for i in (1, 2)} | asked_forces(question)


@second_route
def test_web_from_shear(question):
    truss = drawn(question)
    return {"V": -with_reactions(truss, joint_loads(truss))["L6"]} | asked_forces(question)


@second_route
def test_height_of_a_truss(question):
    span = stated(question.statement, "spans # m")
    q = stated(question.statement, "load of # kN/m")
    limit = stated(question.statement, "more than # kN")
    # With a height of 1, the largest chord force is the largest moment. Chord forces vary inversely with the height.
    forces = all_forces(sm.trusses.load_deck(sm.trusses.girder(span, 1, 6), "bottom", qy=-q))
    largest = max(abs(N) for bar, N in forces.items() if bar[0] == bar[2])
    return {"M": largest, "h": largest / limit}


def asked_ordinates(question):
    """The answers to the parts that are named like AB_C, for a bar and the joint under the unit load."""
    pairs = {part.name: part.name.split("_") for part in question.parts}
    return {name: all_forces(drawn(question).force(joint, fy=-1))[bar] for name, (bar, joint) in pairs.items()}


@second_route
def test_chord_bar_line(question):
    return asked_ordinates(question)


@second_route
def test_diagonal_design_forces(question):
    truss = drawn(question)
    q = stated(question.statement, "dead load of # kN/m")
    P = stated(question.statement, "force of # kN")
    dead = all_forces(sm.trusses.load_deck(truss, "bottom", qy=-q))["U2L3"]
    live = [all_forces(truss.force(joint, fy=-P))["U2L3"] for joint in truss.nodes if joint.startswith("L")]
    return {"N_dead": dead, "N_max": dead + max(live), "N_min": dead + min(live)}


@second_route
def test_sub_truss_forces(question):
    return asked_forces(question)


@second_route
def test_bar_categories(question):
    truss = drawn(question)
    panel = int(stated(question.statement, "meet at S#"))
    chord = "U" if "top chord" in question.statement else "L"
    ends = [f"{chord}{panel - 1}", f"{chord}{panel}"]
    # Only the main truss works under a load on a main joint, and only the sub-truss under a load with its reactions.
    in_main = all_forces(truss.force(f"{chord}2", fy=-1))
    in_sub = all_forces(truss.force(f"D{panel}", fy=-2).force(ends[0], fy=1).force(ends[1], fy=1))
    names = {(True, False): "I: the main truss only", (False, True): "II: a sub-truss only", (True, True): "III: both"}
    return {part.name: names[abs(in_main[part.name]) > 1e-9, abs(in_sub[part.name]) > 1e-9] for part in question.parts}


@second_route
def test_subdivided_chord_line(question):
    return asked_ordinates(question)
