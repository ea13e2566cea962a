"""Problems on loads, supports and the assumptions of linear theory."""

import math

from strmech.core.builders import beam, frame
from strmech.core.text import number, sub
from strmech.kit.problems.parts import force, reaction, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.support_reactions import reactions


@problem("From a floor to a beam")
def floor_load(dice: Dice) -> Question:
    span, spacing, g, p = dice.whole(4, 8), dice.pick((1.5, 2.5, 3, 4)), dice.whole(3, 6), dice.pick((1.5, 2, 2.5))
    line = (1.35 * g + 1.5 * p) * spacing
    loaded = (
        beam(span, pin=0, roller=span).distributed(qy=-g * spacing, case="g").distributed(qy=-p * spacing, case="p")
    )
    result = loaded.solve({"g": 1.35, "p": 1.5})
    plain, swapped = (g + p) * spacing, (1.5 * g + 1.35 * p) * spacing
    unfactored = "That is the characteristic value. Multiply each load by its factor first."
    strip = "Each beam carries a strip of floor as wide as the spacing: half of the way to each neighbour."
    parts = [
        Part(
            "g",
            "Characteristic permanent load on one beam",
            float(g * spacing),
            "kN/m",
            strip,
            [Slip(g * spacing / 2, strip), Slip(g * span, strip)],
        ),
        Part(
            "q",
            "Design load on one beam",
            line,
            "kN/m",
            "Factor each load, then add.",
            [
                Slip(plain, unfactored),
                Slip(swapped, "The factors are swapped: the less certain, temporary load gets the larger one."),
            ],
        ),
        force(
            "M",
            "Design moment at midspan",
            result.forces(at=span / 2).M,
            "M = ql²/8.",
            [Slip(plain * span**2 / 8, unfactored)],
        ),
    ]
    statement = (
        f"A floor rests on simple beams of span {span} m, set {spacing} m apart. It weighs {g} kN/m², beams included "
        f"(load factor 1.35), and carries a temporary load of {p} kN/m² (load factor 1.5)."
    )
    solution = explained(
        (strip, f"g = {g}·{spacing} = {number(g * spacing)} kN/m", f"p = {p}·{spacing} = {number(p * spacing)} kN/m"),
        ("Factor and add.", f"q = 1.35·{number(g * spacing)} + 1.5·{number(p * spacing)} = {number(line)} kN/m"),
        ("The moment of a simple span.", f"M = {number(line)}·{span}²/8 = {number(line * span**2 / 8)} kN·m"),
    )
    return Question(statement, beam(span, pin=0, roller=span).picture, parts, lambda: [solution])


@problem("Counting links")
def count_links(dice: Dice) -> Question:
    kinds = {"fixed": ("clamp", 3), "pin": ("pin", 2), "roller": ("roller", 1), "slider": ("sliding clamp", 2)}
    left, right, braced = dice.pick(("fixed", "pin")), dice.pick(("roller", "slider", "pin")), dice.pick((False, True))
    nodes = {"A": (0, 0), "B": (0, 3), "C": (4, 3), "D": (8, 3), "E": (8, 0), "G": (4, 0)}
    structure = (
        frame(nodes, "AB BC CD DE GC" + " AC" * braced).hinge("C").support("A", left).support("E", right).pin("G")
    )
    meeting = sum("C" in member.nodes for member in structure.members.values())
    stops = "Count the movements that it stops: along x, along y, and rotation."
    parts = [
        Part(
            node,
            f"Single links in the {kinds[kind][0]} at {node}",
            len(structure.supports[node].links),
            hint=stops,
            slips=[
                Slip(
                    3 - kinds[kind][1], "That is the number of freedoms that it leaves. Count those that it takes away."
                ),
            ],
        )
        for node, kind in (("A", left), ("E", right))
    ]
    multiple = "A hinge that joins n members is n − 1 simple hinges: keep one member, and pin each other one to it."
    parts.append(
        Part(
            "H",
            "Simple hinges at C",
            meeting - 1,
            hint="How many members meet there?",
            slips=[Slip(1, multiple), Slip(meeting, multiple)],
        )
    )
    parts.append(
        Part(
            "C",
            "Single links in the hinge at C",
            2 * (meeting - 1),
            hint="A simple hinge stops two movements.",
            slips=[Slip(2, multiple), Slip(2 * meeting, multiple)],
        )
    )
    solution = explained(
        (stops, *(f"{kinds[kind][0]} at {node}: {kinds[kind][1]}" for node, kind in (("A", left), ("E", right)))),
        (multiple, f"H = {meeting} − 1 = {meeting - 1}", f"links = 2·{meeting - 1} = {2 * meeting - 2}"),
    )
    return Question(
        "Every support and hinge is worth a number of single links.", structure.picture, parts, lambda: [solution]
    )


@problem("A beam on a spring")
def spring_support(dice: Dice) -> Question:
    span, k = dice.pick((4, 5, 8)), dice.pick((500, 800, 1000, 2000))
    a, F = dice.pick([x for x in range(1, span) if 2 * x != span]), span * dice.whole(3, 8)
    structure = beam(span, pin=0).support("B", ky=k).force(a, fy=-F)
    result, R = structure.solve(), F * a / span
    sink = -1000 * result.displacement("B").uy
    parts = [
        reaction(
            result,
            "B",
            "fy",
            "The beam is determinate, so the spring's stiffness does not enter.",
            [Slip(F - R, "That is the reaction at A.")],
        ),
        Part(
            "sink",
            "How far B sinks",
            sink,
            "mm",
            "Δ = R/k.",
            [Slip(1000 * F / k, "The spring carries its reaction, not the whole force.")],
            sign="Give the distance.",
        ),
        Part(
            "under",
            "How far this lowers the point under the force",
            sink * a / span,
            "mm",
            "The beam turns about A as a rigid body.",
            [
                Slip(sink * (span - a) / span, "The beam turns about A, so measure the distance from A."),
            ],
            sign="Give the distance.",
        ),
    ]
    parts = with_quantities(parts, structure, sink="B:uy")
    movement = explained(
        ("The spring gives way in proportion to its force.", f"Δ = {number(R)}/{k} m = {number(1000 * R / k)} mm"),
        ("The beam turns about A.", f"{number(1000 * R / k)}·{a}/{span} = {number(1000 * R / k * a / span)} mm"),
        title="Movements",
    )
    statement = f"The support at B is a spring of stiffness k = {k} kN/m. Leave the bending of the beam aside."
    return Question(statement, structure.picture, parts, lambda: [reactions(structure), movement])


@problem("Superposition")
def superposition(dice: Dice) -> Question:
    span, arm, F1, F2 = dice.pick((4, 6, 8)), dice.pick((1, 3)), dice.whole(10, 30, 2), dice.whole(4, 12, 2)
    bare = beam(span + arm, pin=0, roller=span)
    structure = bare.force(span / 2, fy=-F1).force(span + arm, fy=-F2)
    s1, s2 = (bare.force(x, fy=-1).solve().forces(at=span / 2).M for x in (span / 2, span + arm))
    sagging = "Sagging is positive; a load on the overhang lifts the span."
    parts = [
        Part(
            "s1",
            f"{sub('s', 1)}: midspan moment per unit of the midspan force",
            s1,
            "m",
            "Put 1 there alone: each reaction is ½.",
            sign=sagging,
        ),
        Part(
            "s2",
            f"{sub('s', 2)}: midspan moment per unit of the tip force",
            s2,
            "m",
            "Put 1 at the tip alone, and find the reaction at A.",
            [
                Slip(-arm, "That is the moment over B. It falls to zero at A along a straight line."),
            ],
            sign=sagging,
        ),
        force(
            "M",
            "Midspan moment under both forces",
            structure.solve().forces(at=span / 2).M,
            "M = s₁F₁ + s₂F₂.",
            [
                Slip(s1 * F1 - s2 * F2, "The two effects have opposite signs; keep the sign of s₂."),
            ],
        ),
    ]
    midspan = f"M@{span / 2}"
    parts = with_quantities(parts, bare.force(span / 2, fy=-1), s1=midspan)
    parts = with_quantities(parts, bare.force(span + arm, fy=-1), s2=midspan)
    parts = with_quantities(parts, structure, M=midspan)
    solution = explained(
        (
            "One unit force at a time.",
            f"s₁ = ½·{span / 2:g} = {number(span / 4)} m",
            f"s₂ = −({arm}/{span})·{span / 2:g} = {number(-arm / 2)} m",
        ),
        (
            "Scale and add.",
            f"M = {number(span / 4)}·{F1} − {number(arm / 2)}·{F2} = {number(span / 4 * F1 - arm / 2 * F2)} kN·m",
        ),
    )
    return Question(
        "Find the midspan moment from the effects of unit forces.", structure.picture, parts, lambda: [solution]
    )


@problem("How small is small?")
def small_displacements(dice: Dice) -> Question:
    length, radius = dice.pick((2, 3, 4)), dice.pick((50, 100, 200, 250))
    turn = length / radius
    w, u = 2000 * radius * math.sin(turn / 2) ** 2, 1000 * (length - radius * math.sin(turn))
    parts = [
        Part(
            "w",
            "Drop w of the tip",
            w,
            "mm",
            "w ≈ l²/2ρ.",
            [Slip(2 * w, "That is l times the rotation of the tip. The mean rotation along the beam is half of it.")],
        ),
        Part(
            "u",
            "Inward movement u, which linear theory ignores",
            u,
            "mm",
            "u ≈ l³/6ρ².",
            [Slip(0, "It is small, but not zero: the arc is longer than its chord.")],
        ),
    ]
    solution = explained(
        (
            "Keep the first term of each series.",
            f"w = {length}²/(2·{radius}) m = {number(500 * length * turn)} mm",
            f"u = {length}³/(6·{radius}²) m = {number(1000 * length * turn**2 / 6)} mm",
        ),
        (
            f"So lever arms change by {number(100 * turn**2 / 6, 2)} %, "
            "and equilibrium may be written on the undeformed shape.",
        ),
    )
    statement = f"A couple at its tip bends this cantilever into an arc of radius ρ = {radius} m."
    return Question(statement, beam(length, fixed=0).picture, parts, lambda: [solution])
