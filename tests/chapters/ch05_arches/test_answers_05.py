"""The answers of chapter 5's problems, from the free-body diagram of the part left of a section."""

from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq
from second_routes import drawn, second_route, stated


class Load(NamedTuple):
    """A vertical force `fy`, spread evenly from x = `start` to x = `end`. For a point load the two are equal."""

    start: float
    end: float
    fy: float


def unit_load(x):
    return [Load(x, x, -1.0)]


def loads_of(arch):
    loads = []
    for load in arch.loads:
        if hasattr(load, "qy"):
            assert load.projected, "every statement gives its load per horizontal metre"
            start, end = sorted(arch.point(load.member, at)[0] for at in (load.start, load.end))
            loads.append(Load(start, end, load.qy[0] * (end - start)))
        else:
            x, _ = arch.nodes[load.node] if hasattr(load, "node") else arch.point(load.member, load.at)
            loads.append(Load(x, x, load.fy))
    return loads


def resultants(loads, left_of=np.inf):
    """The (x, fy) of each load's part left of a section. A point load on the section counts as right of it."""
    found = []
    for start, end, fy in loads:
        if start < left_of:
            stop = min(end, left_of)
            share = (stop - start) / (end - start) if end > start else 1
            found.append(((start + stop) / 2, share * fy))
    return found


def clockwise_moment(forces, about_x):
    return sum(fy * (about_x - x) for x, fy in forces)


def reactions(arch, loads):
    """H and R at A, which is the origin, and R at B: moments of the whole about B, and of the left half about C."""
    assert arch.nodes["A"] == (0, 0)
    x_B, y_B = arch.nodes["B"]
    x_C, y_C = arch.nodes["C"]
    lever_arms = [[-y_B, x_B], [-y_C, x_C]]
    load_moments = [clockwise_moment(resultants(loads), x_B), clockwise_moment(resultants(loads, x_C), x_C)]
    H, R_A = np.linalg.solve(lever_arms, np.negative(load_moments))
    R_B = -sum(load.fy for load in loads) - R_A
    return H, R_A, R_B


def section_forces(arch, loads, x, *, above_axis=0.0):
    """N, V and M in a parabolic arch. M is taken about the point of the section that lies so far above the axis."""
    span, rise = arch.nodes["B"][0], arch.nodes["C"][1]
    y = 4 * rise * x * (span - x) / span**2
    slope = np.arctan(4 * rise * (span - 2 * x) / span**2)
    tangent = np.array([np.cos(slope), np.sin(slope)])
    normal = np.array([-np.sin(slope), np.cos(slope)])

    H, R_A, _ = reactions(arch, loads)
    vertical_forces = [(0, R_A), *resultants(loads, x)]
    resultant = np.array([H, sum(fy for _, fy in vertical_forces)])
    centre_x, centre_y = np.array([x, y]) + above_axis * normal
    # On the left part, a pull to the left is tension, and a clockwise moment sags.
    return {
        "N": -resultant @ tangent,
        "V": resultant @ normal,
        "M": clockwise_moment(vertical_forces, centre_x) - H * centre_y,
    }


def arch_and_section(question):
    rib, _ = drawn(question)
    return rib.structure, stated(question.statement, "x = # m")


def influence_line(arch, quantity, x):
    return lambda position: section_forces(arch, unit_load(position), x)[quantity]


def normal_stress(forces, width, depth, *, above_axis):
    second_moment = width * depth**3 / 12
    return forces["N"] / (width * depth) - forces["M"] * above_axis / second_moment


@second_route
def test_arch_thrust(question):
    arch = drawn(question)
    H, _, R_B = reactions(arch, loads_of(arch))
    return {"R_B": R_B, "H": H}


@second_route
def test_arch_section(question):
    arch, x = arch_and_section(question)
    return section_forces(arch, loads_of(arch), x)


@second_route
def test_arch_on_a_slope(question):
    frame = drawn(question)
    H, R_A, R_B = reactions(frame, loads_of(frame))
    return {"H": H, "R_A": R_A, "R_B": R_B}


@second_route
def test_arch_with_a_tie(question):
    frame = drawn(question)
    loads = loads_of(frame)
    x_C, y_C = frame.nodes["C"]
    x_D, y_D = frame.nodes["D"]
    span = frame.nodes["B"][0]
    R_A = -clockwise_moment(resultants(loads), span) / span

    def beam_moment(x):
        return R_A * x + clockwise_moment(resultants(loads, x), x)

    # The tie alone balances the left half about C, and it has no lever arm about D.
    return {"N": beam_moment(x_C) / (y_C - y_D), "M": beam_moment(x_D)}


@second_route
def test_arch_without_bending(question):
    arch = drawn(question)
    left, right = loads = loads_of(arch)
    span = arch.nodes["B"][0]
    H, R_A, R_B = reactions(arch, loads)
    # With no bending, the axis leaves each support along the reaction there, and runs straight to the first force.
    return {"H": H, "y1": left.start * R_A / H, "y2": (span - right.start) * R_B / H}


@second_route
def test_arch_zero_point(question):
    arch, x = arch_and_section(question)
    line = influence_line(arch, "M", x)
    far = stated(question.parts[2].prompt, "z = # m")
    return {"x0": brentq(line, x, arch.nodes["C"][0]), "K": line(x), "far": line(far)}


@second_route
def test_arch_line_of_n(question):
    arch, x = arch_and_section(question)
    line = influence_line(arch, "N", x)
    right, crown = line(x), line(arch.nodes["C"][0])
    # The zero point is real if the line does cross zero between K and C.
    kind = "real" if right * crown < 0 else "fictitious"
    return {"left": line(x - 1e-9), "right": right, "crown": crown, "kind": kind}


@second_route
def test_arch_edge_stresses(question):
    arch, x = arch_and_section(question)
    width, depth = stated(question.statement, "# m wide and # m deep")
    loads = loads_of(arch)
    forces = section_forces(arch, loads, x)
    return {
        "Mk1": section_forces(arch, loads, x, above_axis=depth / 6)["M"],
        "under": normal_stress(forces, width, depth, above_axis=-depth / 2),
        "top": normal_stress(forces, width, depth, above_axis=depth / 2),
    }


@second_route
def test_arch_live_load(question):
    arch, x = arch_and_section(question)
    F, p = stated(question.statement, "one force of # kN and # kN per horizontal metre")
    width, depth = stated(question.statement, "# m wide and # m deep")
    line = influence_line(arch, "M", x)
    # Try the force every half metre, and spread p over the part of the span where a force makes K sag.
    worst = max(np.arange(0, arch.nodes["B"][0], 0.5), key=line)
    zero = brentq(line, x, arch.nodes["C"][0])
    forces = section_forces(arch, [Load(worst, worst, -F), Load(0, zero, -p * zero)], x)
    return {"M": forces["M"], "N": forces["N"], "top": normal_stress(forces, width, depth, above_axis=depth / 2)}


@second_route
def test_arch_one_force(question):
    arch = drawn(question)
    H, R_A, R_B = reactions(arch, loads_of(arch))
    return {"R_A": R_A, "R_B": R_B, "H": H}


def circle_through_hinges(arch):
    """The centre that is equally far from A, C and B, and that distance. A is the origin."""
    points = np.array([arch.nodes["C"], arch.nodes["B"]])
    centre = np.linalg.solve(2 * points, (points**2).sum(axis=1))
    return centre, np.hypot(*centre)


def height_on_circle(arch, x):
    (centre_x, centre_y), radius = circle_through_hinges(arch)
    return centre_y + np.sqrt(radius**2 - (x - centre_x) ** 2)


@second_route
def test_arch_circular_axis(question):
    arch, x = arch_and_section(question)
    gradient = (height_on_circle(arch, x + 1e-4) - height_on_circle(arch, x - 1e-4)) / 2e-4
    radius = circle_through_hinges(arch)[1]
    return {"radius": radius, "sin_phi": np.sin(np.arctan(gradient)), "y": height_on_circle(arch, x)}


@second_route
def test_arch_moment_ordinates(question):
    arch = drawn(question)
    loads = loads_of(arch)
    H, R_A, _ = reactions(arch, loads)
    answers = {"H": H}
    for part in question.parts[1:]:
        x = stated(part.prompt, "x = # m")
        answers[part.name] = clockwise_moment([(0, R_A), *resultants(loads, x)], x) - H * height_on_circle(arch, x)
    return answers


@second_route
def test_arch_eccentricity(question):
    arch, x = arch_and_section(question)
    loads = loads_of(arch)
    forces = section_forces(arch, loads, x)
    # The resultant crosses the section at the point about which it has no moment.
    e = brentq(lambda offset: section_forces(arch, loads, x, above_axis=offset)["M"], -10, 10)
    return {"M": forces["M"], "N": forces["N"], "e": e}


@second_route
def test_tied_arch_section(question):
    arch, x = arch_and_section(question)
    rise, tie_height = stated(question.statement, "a rise of # m, and the tie lies # m")
    (load,) = loads_of(arch)
    span = arch.nodes["B"][0]
    # The part to the right of the section carries only the reaction at B and the tie.
    R_B = -load.fy * load.start / span
    tie = R_B * span / 2 / (rise - tie_height)
    y = 4 * rise * x * (span - x) / span**2
    slope = np.arctan(4 * rise * (span - 2 * x) / span**2)
    return {
        "N_tie": tie,
        "M": R_B * (span - x) - tie * (y - tie_height),
        "N": R_B * np.sin(slope) - tie * np.cos(slope),
    }


@second_route
def test_arch_line_of_thrust(question):
    arch = drawn(question)
    F, p = stated(question.statement, "one force of # kN and # kN per horizontal metre")
    span = arch.nodes["B"][0]

    def thrust(position):
        return reactions(arch, unit_load(position))[0]

    worst = max(np.arange(0, span, 0.5), key=thrust)
    return {
        "peak": thrust(arch.nodes["C"][0]),
        "ordinate": thrust(stated(question.parts[1].prompt, "at # m")),
        "H": reactions(arch, [Load(worst, worst, -F), Load(0, span, -p * span)])[0],
    }


@second_route
def test_arch_line_of_shear(question):
    arch, x = arch_and_section(question)
    line = influence_line(arch, "V", x)
    return {"left": line(x - 1e-9), "right": line(x), "crown": line(arch.nodes["C"][0])}


@second_route
def test_arch_under_a_deck(question):
    arch = drawn(question)[0].structure
    x = stated(question.statement, "x = # m")
    spacing = stated(question.statement, "every # m")
    F = stated(question.statement, "a force of # kN")
    line = influence_line(arch, "M", x)

    def through_deck(position):
        """The two columns beside the force share it by the lever rule."""
        panel, rest = divmod(position, spacing)
        return (1 - rest / spacing) * line(panel * spacing) + rest / spacing * line((panel + 1) * spacing)

    largest = max(map(through_deck, np.arange(0, arch.nodes["B"][0], 0.5)))
    return {"first": line(spacing), "crown": line(arch.nodes["C"][0]), "M": F * largest}


@second_route
def test_rectangle_edge_stresses(question):
    width, depth = stated(question.statement, "# m wide and # m deep")
    forces = dict(zip("NM", stated(question.statement, "N = # kN and M = # kN·m")))
    return {
        "W": 1 / normal_stress({"N": 0, "M": 1}, width, depth, above_axis=-depth / 2),
        "under": normal_stress(forces, width, depth, above_axis=-depth / 2),
        "top": normal_stress(forces, width, depth, above_axis=depth / 2),
    }


@second_route
def test_stone_without_tension(question):
    width = stated(question.statement, "# m wide")
    forces = dict(zip("NM", stated(question.statement, "N = # kN and M = # kN·m")))

    def edges(depth):
        return [normal_stress(forces, width, depth, above_axis=side * depth / 2) for side in (-1, 1)]

    depth = brentq(lambda depth: max(edges(depth)), 0.01, 10)
    # The force acts at the centroid of the triangle of stress, a third of the depth from the compressed edge.
    return {"e": np.sign(forces["M"]) * (depth / 2 - depth / 3), "h": depth, "stress": min(edges(depth))}
