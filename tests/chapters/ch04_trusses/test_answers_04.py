"""The answers of chapter 4's problems, by the equilibrium of a part cut out of the truss. Tension is positive."""

import math

import numpy as np
from second_routes import drawn, second_route, stated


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
        return {"W": W, "verdict": "mechanism"}
    return {"W": W, "verdict": "determinate" if W == 0 else "indeterminate"}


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
    posts = stated(question.statement, "posts are # m and # m high")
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
    i, _ = map(int, stated(question.statement, "post L#U#"))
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
