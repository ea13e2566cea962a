"""Problems that take one step at a time: the influence lines of H and V, a deck, edge stresses and the kern."""

from strmech.chapters.ch05_arches.figures.arch_lines import deck_picture
from strmech.chapters.ch05_arches.figures.arches import section_picture, stress_block
from strmech.chapters.ch05_arches.figures.stresses import loaded_rectangle
from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection
from strmech.chapters.ch05_arches.mechanics.lines import influence_line
from strmech.chapters.ch05_arches.mechanics.rib import rib_of
from strmech.chapters.ch05_arches.worked.lines import superposition, zero_point
from strmech.core.arch_builder import arch
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import force, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import Step, figure

_TENSION = "Tension is positive, and a sagging M puts the underside in tension."


@problem("The influence line of the thrust")
def arch_line_of_thrust(dice: Dice) -> Question:
    span = dice.pick((20, 24, 30))
    rise = dice.pick((4, 8))
    a = dice.whole(3, 7)
    F = dice.whole(40, 90, 10)
    p = dice.whole(2, 6)
    structure = arch(span, rise)
    peak = span / (4 * rise)
    ordinate = a / (2 * rise)
    area = peak * span / 2
    H = F * peak + p * area
    beam = "That is the ordinate of the beam's moment under C. Divide it by the rise."
    rectangle = Slip(F * peak + 2 * p * area, "The area of a triangle is half its base times its height.")
    parts = [
        Part("peak", "Ordinate under C", peak, "", "It is l₁·l₂/(l·f).", [Slip(span / 4, beam)]),
        Part("ordinate", f"Ordinate at {a} m from A", ordinate, "", "Use similar triangles.", [Slip(a / 2, beam)]),
        Part("H", "Largest thrust", H, "kN", "Put the force on C, and load the whole span.", [rectangle]),
    ]
    parts = with_follow_through(
        parts, ordinate=lambda own: own["peak"] * 2 * a / span, H=lambda own: own["peak"] * (F + p * span / 2)
    )
    parts = with_quantities(parts, structure.force("C", fy=-F).distributed(qy=-p, projected=True), H="A:fx")
    half, eta_C = span // 2, sub("s", "C")
    solution = explained(
        (
            "The influence line of H is a triangle, with its peak under the crown hinge.",
            f"{eta_C} = {frac('l₁·l₂', 'l·f')} = {frac(f'{half}·{half}', f'{span}·{rise}')} = {number(peak)}",
        ),
        (
            f"It is straight from A to C. So at z = {a} m, by similar triangles,",
            f"s = {eta_C}·{frac('z', 'l₁')} = {number(peak)}·{frac(str(a), str(half))} = {number(ordinate)}",
        ),
        (
            "Every ordinate is positive. So put the force F on the peak, and the load p on the whole area Ω.",
            f"Ω = {frac(f'{eta_C}·l', '2')} = {frac(f'{number(peak)}·{span}', '2')} = {number(area)} m",
            f"H = F·{eta_C} + p·Ω = {F}·{number(peak)} + {p}·{number(area)} = {number(H)} kN",
        ),
    )
    statement = (
        f"Draw the influence line of the thrust. Then find the largest thrust from a live load of one force of {F} kN "
        f"and {p} kN per horizontal metre of any length."
    )
    return Question(statement, structure.picture, parts, lambda: [solution])


@problem("An influence line of V")
def arch_line_of_shear(dice: Dice) -> Question:
    span = dice.pick((16, 24, 32))
    rise = span // 4 + dice.whole(-1, 2)
    x = span / 8
    structure = arch(span, rise)
    rib = rib_of(structure)
    cut = rib.cut(x)
    line = influence_line(structure, "V", at=x)
    left, right, crown = line.before(x), line(x), line(span / 2)
    hint = "V = V⁰·cos φ − H·sin φ, with V⁰ and H for this position of the unit force."
    side = "That is for the force on the other side of K. The influence line jumps there by cos φ."
    no_thrust = "That is only the term of the reference beam. Subtract H·sin φ."
    parts = [
        Part("left", "Ordinate just left of K", left, "", hint, [Slip(right, side), Slip(-cut.cos / 8, no_thrust)]),
        Part("right", "Ordinate just right of K", right, "", hint, [Slip(left, side)]),
        Part("crown", "Ordinate under C", crown, "", hint, [Slip(cut.cos / 2, no_thrust)]),
    ]
    parts = with_follow_through(parts, right=lambda own: own["left"] + cut.cos)
    # With the force just left of K, the section lies just after the force.
    parts = with_quantities(parts, structure.force(x, fy=-1), left=f"V@{x}", right=f"V@{x}-")
    parts = with_quantities(parts, structure.force("C", fy=-1), crown=f"V@{x}")
    statement = f"The axis is a parabola. Find the influence line of V at K, where x = {x:g} m."
    return Question(statement, figure(section_picture, rib, cut), parts, lambda: [superposition(structure, "V", at=x)])


@problem("An arch under a deck")
def arch_under_a_deck(dice: Dice) -> Question:
    spacing = dice.pick((4, 6, 8))
    rise = spacing + dice.whole(-1, 1)
    F = dice.whole(40, 90, 10)
    span = 4 * spacing
    x = spacing / 2
    structure = arch(span, rise)
    rib = rib_of(structure)
    line = influence_line(structure, "M", at=x)
    first, crown = line(spacing), line(2 * spacing)
    hint = "Under a column, the ordinate is the same as for a load that acts directly on the arch."
    beam = "That is the ordinate of the reference beam. Subtract H·y."
    direct = Slip(F * line(x), "That is for a force directly on K. The deck passes the force to the columns beside K.")
    parts = [
        Part("first", f"Ordinate under the column at z = {spacing} m", first, "m", hint, [Slip(0.75 * x, beam)]),
        Part("crown", "Ordinate under C", crown, "m", hint, [Slip(0.5 * x, beam)]),
        force("M", "Largest sagging M at K", F * first, "Join the ordinates under the columns.", [direct]),
    ]
    parts = with_follow_through(parts, M=lambda own: F * own["first"])
    parts = with_quantities(parts, structure.force(spacing, fy=-F), M=f"M@{x}")
    x_0 = x + (span / 2 - x) * line(x) / (line(x) - crown)
    ending = explained(
        (
            f"Keep only the ordinates under the columns. The column at u = {spacing} m stands on the middle branch.",
            f"s = s₀·(1 − {frac('u', 'u₀')}) = {number(x)}·(1 − {frac(str(spacing), number(x_0))}) = {number(first)} m",
        ),
        (
            "Join these ordinates by straight lines. The peak under K is cut off, and the largest ordinate is the one "
            "under that column. Put the force there.",
            f"M = F·s = {F}·{number(first)} = {number(F * first)} kN·m",
        ),
        title="The load through the deck",
    )
    statement = (
        f"The axis is a parabola. The deck is simply supported on columns that stand every {spacing} m. Draw the "
        f"influence line of M at K, where x = {x:g} m, for a load on the deck. Then place a force of {F} kN on it."
    )
    picture = figure(deck_picture, rib, rib.cut(x), spacing)
    return Question(statement, picture, parts, lambda: [zero_point(structure, "M", at=x), ending])


@problem("The stresses at the edges of a rectangle")
def rectangle_edge_stresses(dice: Dice) -> Question:
    b = dice.pick((0.2, 0.25, 0.3))
    h = dice.pick((0.4, 0.6, 0.8))
    N = -dice.whole(120, 300, 30)
    M = dice.whole(45, 75, 5) * dice.pick((1, -1))
    section = CrossSection.rectangle(b, h)
    A, W = section.A, section.W1
    under, top = section.stresses(N, M)
    swapped = "That is the other edge. A positive M adds tension at the underside, and a negative M at the top."
    bending = "That is the bending stress alone. Add N/A, which is negative."
    wrong_moduli = [
        Slip(h * b**2 / 6, "It is the depth h that is squared, not the width b."),
        Slip(section.I, "That is the second moment of area I. Divide it by h/2."),
    ]
    parts = [Part("W", "Section modulus W", W, "m³", "W = b·h²/6.", wrong_moduli)]
    for name, edge, stress, other, hint in (
        ("under", "underside", under, top, "N/A + M/W, each with its sign."),
        ("top", "top", top, under, "N/A − M/W, each with its sign."),
    ):
        slips = [Slip(other, swapped), Slip(stress - N / A, bending)]
        parts.append(Part(name, f"Stress at the {edge}", stress, "kN/m²", hint, slips, sign=_TENSION))
    parts = with_follow_through(parts, under=lambda own: N / A + M / own["W"], top=lambda own: N / A - M / own["W"])
    axial, flexural = frac(number(N), number(A)), frac(number(M), number(W))
    stresses = (
        f"σ₁ = {frac('N', 'A')} + {frac('M', 'W')} = {axial} + {flexural} = {number(under)} kN/m²",
        f"σ₂ = {frac('N', 'A')} − {frac('M', 'W')} = {axial} − {flexural} = {number(top)} kN/m²",
    )
    solution = explained(
        (
            "Find the area and the section modulus.",
            f"A = b·h = {b}·{h} = {number(A)} m²",
            f"W = {frac('b·h²', '6')} = {frac(f'{b}·{h}²', '6')} = {number(W)} m³",
        ),
        Step(
            "Add the axial and the bending stress. Edge 1 is the underside, and edge 2 the top.",
            stresses,
            figure(stress_block, section, N, M, unit="kN/m²"),
        ),
    )
    statement = (
        f"A rectangular section is {b} m wide and {h} m deep. It carries N = {number(N)} kN and M = {number(M)} kN·m. "
        "Find the stresses at its two edges, with tension positive."
    )
    return Question(statement, figure(loaded_rectangle, b, h, N, M), parts, lambda: [solution])


@problem("No tension in the stone")
def stone_without_tension(dice: Dice) -> Question:
    N = -dice.whole(200, 500, 50)
    M = dice.whole(24, 60, 6) * dice.pick((1, -1))
    b = dice.pick((0.8, 1.2, 1.5))
    e = -M / N
    h = 6 * abs(e)
    stress = 2 * N / (b * h)
    sign = "e is positive above the axis, which is where a sagging moment moves the compressive force."
    depths = [
        Slip(2 * abs(e), "That keeps the resultant just inside the stone. It must stay inside the kern."),
        Slip(3 * abs(e), "The kern is h/3 deep in all, so it reaches only h/6 from the axis."),
    ]
    mean = Slip(stress / 2, "That is the mean stress N/A. One edge has zero stress, so the other has twice the mean.")
    parts = [
        Part("e", "Eccentricity e (positive above the axis)", e, "m", "e = −M/N.", sign=sign),
        Part("h", "Least depth h with no tension", h, "m", "The resultant must lie on a kern point.", depths),
        Part("stress", "Stress at the compressed edge", stress, "kN/m²", "Use that depth.", [mean], sign=_TENSION),
    ]
    parts = with_follow_through(parts, h=lambda own: 6 * abs(own["e"]), stress=lambda own: 2 * N / (b * own["h"]))
    solution = explained(
        ("Find where the resultant acts.", f"e = −{frac('M', 'N')} = −{frac(factor(M), factor(N))} = {number(e)} m"),
        (
            "The kern reaches h/6 from the axis, and it must reach the resultant.",
            f"h = 6·{number(abs(e))} = {number(h)} m",
        ),
        (
            "The stress is then zero at one edge. So the bending stress equals the axial stress in size, and at the "
            "other edge the two add up.",
            f"σ = {frac('2·N', 'b·h')} = {frac(f'2·{factor(N)}', f'{b}·{number(h)}')} = {number(stress)} kN/m²",
        ),
    )
    statement = (
        f"A stone arch has a rectangular section {b} m wide. One section carries N = {number(N)} kN and "
        f"M = {number(M)} kN·m. How deep must it be, if no part of it may be in tension?"
    )
    return Question(statement, figure(loaded_rectangle, b, None, N, M), parts, lambda: [solution])
