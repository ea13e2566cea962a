"""Problems on loads, supports and the assumptions of linear theory."""

import math

from strmech.core.builders import beam, frame
from strmech.core.text import frac, number, sub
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
            "Characteristic dead load on one beam",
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
            "Multiply each load by its factor, and then add.",
            [
                Slip(plain, unfactored),
                Slip(swapped, "The factors are swapped: the live load is less certain, and gets the larger one."),
            ],
        ),
        force(
            "M",
            "Design bending moment at midspan, from M = q·l²/8",
            result.forces(at=span / 2).M,
            "Put the design load q and the span l into the formula.",
            [Slip(plain * span**2 / 8, unfactored)],
        ),
    ]
    statement = (
        f"A floor rests on simply supported beams of span {span} m, set {spacing} m apart. It "
        f"weighs {g} kN/m², beams included "
        f"(load factor 1.35), and carries a live load of {p} kN/m² (load factor 1.5). The last part asks "
        "for the bending moment, which measures how strongly a beam is bent, and gives its formula."
    )
    solution = explained(
        (
            strip,
            f"{sub('q', 'dead')} = {sub('p', 'dead')}·a = {g}·{spacing} = {number(g * spacing)} kN/m",
            f"{sub('q', 'live')} = {sub('p', 'live')}·a = {p}·{spacing} = {number(p * spacing)} kN/m",
        ),
        (
            "Multiply each load by its factor, and add.",
            f"q = 1.35·{sub('q', 'dead')} + 1.5·{sub('q', 'live')} = "
            f"1.35·{number(g * spacing)} + 1.5·{number(p * spacing)} = {number(line)} kN/m",
        ),
        (
            "Put the design load and the span into the formula.",
            f"M = {frac('q·l²', '8')} = {frac(f'{number(line)}·{span}²', '8')} = {number(line * span**2 / 8)} kN·m",
        ),
    )
    return Question(statement, beam(span, pin=0, roller=span).picture, parts, lambda: [solution])


@problem("Counting restraints")
def count_links(dice: Dice) -> Question:
    kinds = {"fixed": ("fixed support", 3), "pin": ("pin", 2), "roller": ("roller", 1), "slider": ("guided support", 2)}
    left, right, braced = dice.pick(("fixed", "pin")), dice.pick(("roller", "slider", "pin")), dice.pick((False, True))
    nodes = {"A": (0, 0), "B": (0, 3), "C": (4, 3), "D": (8, 3), "E": (8, 0), "G": (4, 0)}
    structure = (
        frame(nodes, "AB BC CD DE GC" + " AC" * braced).hinge("C").support("A", left).support("E", right).pin("G")
    )
    meeting = sum("C" in member.nodes for member in structure.members.values())
    stops = "Count the movements that it prevents: along x, along y, and rotation."
    parts = [
        Part(
            node,
            f"Restraints of the {kinds[kind][0]} at {node}",
            len(structure.supports[node].links),
            hint=stops,
            slips=[
                Slip(
                    3 - kinds[kind][1], "That is the number of movements that it allows. Count those that it prevents."
                ),
            ],
        )
        for node, kind in (("A", left), ("E", right))
    ]
    multiple = "Hold one member, and hinge each of the others to it. So there is one simple hinge fewer than members."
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
            "Restraints of the hinge at C",
            2 * (meeting - 1),
            hint="A simple hinge prevents two relative displacements.",
            slips=[Slip(2, multiple), Slip(2 * meeting, multiple)],
        )
    )
    solution = explained(
        (stops, *(f"{kinds[kind][0]} at {node}: {kinds[kind][1]}" for node, kind in (("A", left), ("E", right)))),
        (
            multiple,
            f"simple hinges = {meeting} − 1 = {meeting - 1}",
            f"restraints = 2·{meeting - 1} = {2 * meeting - 2}",
        ),
    )
    return Question(
        "Count the restraints of two supports, and of the hinge C.", structure.picture, parts, lambda: [solution]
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
            "Take moments about A. The stiffness of the spring is not needed.",
            [Slip(F - R, "That is the reaction at A.")],
        ),
        Part(
            "sink",
            "Downward displacement of B",
            sink,
            "mm",
            "Δ = R/k.",
            [Slip(1000 * F / k, "The spring carries its reaction, not the whole force.")],
            sign="Give the distance.",
        ),
        Part(
            "under",
            "Downward displacement of the point under the force",
            sink * a / span,
            "mm",
            "The beam rotates about A as a rigid body.",
            [
                Slip(sink * (span - a) / span, "The beam rotates about A, so measure the distance from A."),
            ],
            sign="Give the distance.",
        ),
    ]
    parts = with_quantities(parts, structure, sink="B:uy")
    movement = explained(
        (
            "The spring shortens in proportion to its force.",
            f"{sub('Δ', 'B')} = {frac(sub('R', 'B'), 'k')} = {frac(number(R), str(k))} m = {number(1000 * R / k)} mm",
        ),
        (
            "The beam rotates about A, so each displacement is proportional to the distance from A.",
            f"Δ = {sub('Δ', 'B')}·{frac('a', 'l')} = {number(1000 * R / k)}·{frac(str(a), str(span))} = "
            f"{number(1000 * R / k * a / span)} mm",
        ),
        title="Displacements",
    )
    statement = f"The support at B is a spring of stiffness k = {k} kN/m. Treat the beam itself as rigid."
    return Question(statement, structure.picture, parts, lambda: [reactions(structure), movement])


@problem("Superposition")
def superposition(dice: Dice) -> Question:
    span, arm, F1, F2 = dice.pick((4, 6, 8)), dice.pick((1, 3)), dice.whole(10, 30, 2), dice.whole(4, 12, 2)
    bare = beam(span + arm, pin=0, roller=span)
    structure = bare.force(span / 2, fy=-F1).force(span + arm, fy=-F2)
    s1, s2 = (bare.force(x, fy=-1).solve().forces(at=span / 2).M for x in (span / 2, span + arm))
    sagging = "M has the sign of the reaction at A. A force on the overhang makes that reaction negative."
    parts = [
        Part(
            "s1",
            f"{sub('s', 1)}: midspan moment per unit of the midspan force",
            s1,
            "m",
            "Put a unit force at midspan, with no other load. Each reaction is ½.",
            sign=sagging,
        ),
        Part(
            "s2",
            f"{sub('s', 2)}: midspan moment per unit of the tip force",
            s2,
            "m",
            "Put a unit force at the tip, with no other load, and find the reaction at A.",
            [
                Slip(-arm, "Multiply the reaction at A by half of the span, not by the whole span."),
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
    R_A = sub("R", "A")
    midspan = f"M@{span / 2}"
    parts = with_quantities(parts, bare.force(span / 2, fy=-1), s1=midspan)
    parts = with_quantities(parts, bare.force(span + arm, fy=-1), s2=midspan)
    parts = with_quantities(parts, structure, M=midspan)
    solution = explained(
        (
            "Put a unit force at midspan. By symmetry, the reaction at A is ½.",
            f"s₁ = {R_A}·{frac('l', '2')} = ½·{span / 2:g} = {number(span / 4)} m",
        ),
        (
            "Put a unit force at the tip instead, and take moments about B.",
            f"{sub('ΣM', 'B')} = −{R_A}·{span} − 1·{arm} = 0",
            f"s₂ = {R_A}·{frac('l', '2')} = −{frac(str(arm), str(span))}·{span / 2:g} = {number(-arm / 2)} m",
        ),
        (
            "Multiply each effect by its force, and add.",
            f"M = s₁·F₁ + s₂·F₂ = "
            f"{number(span / 4)}·{F1} − {number(arm / 2)}·{F2} = {number(span / 4 * F1 - arm / 2 * F2)} kN·m",
        ),
    )
    statement = (
        "The bending moment M at midspan measures how strongly the beam is bent there. For these loads, M is the "
        "upward reaction at A times half of the span. Find M from the effects of unit forces."
    )
    return Question(statement, structure.picture, parts, lambda: [solution])


@problem("How small is small?")
def small_displacements(dice: Dice) -> Question:
    length, radius = dice.pick((2, 3, 4)), dice.pick((50, 100, 200, 250))
    turn = length / radius
    w, u = 2000 * radius * math.sin(turn / 2) ** 2, 1000 * (length - radius * math.sin(turn))
    parts = [
        Part(
            "w",
            "Deflection w of the tip",
            w,
            "mm",
            "The tip rotates by φ = l/ρ, and w ≈ l·φ/2.",
            [Slip(2 * w, "That is l times the rotation of the tip. The mean rotation along the beam is half of it.")],
        ),
        Part(
            "u",
            "Inward movement u, which linear theory ignores",
            u,
            "mm",
            "The tip rotates by φ = l/ρ, and u ≈ l·φ²/6.",
            [Slip(0, "It is small, but not zero: the arc is longer than its chord.")],
        ),
    ]
    solution = explained(
        (
            "Find the rotation of the tip.",
            f"φ = {frac('l', 'ρ')} = {frac(str(length), str(radius))} = {number(turn)} rad",
        ),
        (
            "The rotation is small, so the approximate formulas hold.",
            f"w = {frac('l·φ', '2')} = {frac(f'{length}·{number(turn)}', '2')} m = {number(500 * length * turn)} mm",
            f"u = {frac('l·φ²', '6')} = {frac(f'{length}·{number(turn)}²', '6')} m = "
            f"{number(1000 * length * turn**2 / 6)} mm",
        ),
        (
            f"So horizontal distances change by only {number(100 * turn**2 / 6, 2)} %, "
            "and equilibrium may be written on the undeformed shape.",
        ),
    )
    statement = f"This cantilever is bent into an arc of radius ρ = {radius} m."
    return Question(statement, beam(length, fixed=0).picture, parts, lambda: [solution])
