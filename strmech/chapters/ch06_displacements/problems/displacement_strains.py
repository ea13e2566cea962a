"""Problems on axial strain, shear, varying sections and torsion."""

from strmech.chapters.ch06_displacements.mechanics.spatial import bent_cantilever
from strmech.chapters.ch06_displacements.problems.displacements import in_small_units, movement
from strmech.chapters.ch06_displacements.worked.in_space import spatial
from strmech.chapters.ch06_displacements.worked.tapered import varying
from strmech.chapters.ch06_displacements.worked.unit_load import mohr, shares
from strmech.core.builders import beam, truss
from strmech.core.text import frac, number
from strmech.kit.problems.parts import with_quantities
from strmech.kit.problems.problem import Dice, Question, explained, problem


@problem("The deflection of a truss")
def truss_sag(dice: Dice) -> Question:
    (d, h), F, EA = dice.pick(((4, 3), (3, 4), (2, 1.5))), dice.whole(20, 60, 10), 100_000
    nodes = {"A": (0, 0), "B": (d, 0), "C": (2 * d, 0), "D": (0, h), "E": (d, h), "F": (2 * d, h)}
    even = truss(nodes, "AB BC DE EF AD BE CF DB BF", EA=EA).pin("A").roller("C")
    even = even.force("D", fy=-F).force("E", fy=-2 * F).force("F", fy=-F)
    data = even.to_dict()
    for post in ("AD", "BE", "CF"):
        data["members"][post]["EA"] = 2 * EA
    structure = even.from_dict(data)
    result, soft = structure.solve(), even.solve()
    same, low = "The verticals are twice as stiff: divide each bar by its own EA.", result.displacement("B").uy
    parts = [
        movement(
            "uy",
            "Deflection of B",
            low,
            "Make a table of N, n, l and EA. The bottom chord has zero-force members only. With the unit force at B, "
            "the vertical BE has n = 0.",
            (soft.displacement("B").uy, same),
            name="B",
        ),
        movement(
            "uy",
            "Deflection of E",
            result.displacement("E").uy,
            "Only one row of the table changes.",
            (soft.displacement("E").uy, same),
            (low, "E deflects more than B, since the vertical between them shortens."),
            name="E",
        ),
    ]
    parts = with_quantities(parts, structure, B="B:uy", E="E:uy")
    return Question(
        f"The three verticals have EA = {2 * EA} kN, and the other bars {EA} kN.",
        structure.picture,
        parts,
        lambda: in_small_units(*(mohr(structure, "uy", node=node) for node in "BE")),
    )


@problem("A short, deep cantilever")
def deep_bracket(dice: Dice) -> Question:
    span, h, P, b, E, G = dice.pick((2.5, 3)), dice.pick((0.5, 0.6)), dice.whole(20, 60, 10), 0.2, 12e6, 0.75e6
    structure = beam(span, fixed=0, EI=E * b * h**3 / 12, GA=G * b * h / 1.2).force("B", fy=-P)
    found = shares(structure, "uy", node="B")
    parts = [
        movement(
            "uy",
            "Deflection of B by bending",
            found["bending"],
            "I = b·h³/12, and both moment diagrams are triangles.",
            (1.5 * found["bending"], "The ordinate under a triangle's centroid is 2/3 of the largest, not all of it."),
            name="bending",
        ),
        movement(
            "uy",
            "Deflection of B by shear",
            found["shear"],
            "V and v are constant, so the term is η·V·v·l/GA.",
            (found["shear"] / 1.2, "Shear stress is not uniform over the section: multiply by η = 1.2."),
            name="shear",
        ),
    ]
    lines = [f"{name}: {number(1000 * value)} mm" for name, value in found.items()]
    stiffnesses = explained(
        (
            "The stiffnesses of the rectangle, with the shear factor taken into GA.",
            f"EI = {frac('E·b·h³', '12')} = {frac(f'{number(E)}·{b}·{h}³', '12')} = {number(E * b * h**3 / 12)} kN·m²",
            f"GA = {frac('G·b·h', 'η')} = {frac(f'{number(G)}·{b}·{h}', '1.2')} = {number(G * b * h / 1.2)} kN",
        ),
        title="The section",
    )
    return Question(
        f"The timber is a rectangle {b} m wide and {h} m deep, with E = 12 GPa and G = 0.75 GPa (1 GPa = 10⁶ kN/m²).",
        structure.picture,
        parts,
        lambda: [stiffnesses, mohr(structure, "uy", node="B"), explained(("In millimetres:", *lines), title="Shares")],
    )


@problem("A tapered cantilever")
def tapered_cantilever(dice: Dice) -> Question:
    span, P, tip, ratio = dice.whole(3, 6), dice.whole(6, 18, 3), dice.pick((10_000, 20_000)), dice.pick((2, 3))
    structure, root = beam(span, fixed=0).force("B", fy=-P), tip * ratio
    middle = (root + tip) / 2
    exact = varying(structure, "uy", node="B", EI={"AB": lambda s: root + (tip - root) * s / span})
    one_panel = -span / 6 * (P * span**2 / root + P * span**2 / middle)
    ordinates = [P * (span * (1 - i / 4)) ** 2 / (root + (tip - root) * i / 4) for i in range(5)]
    two_panels = -span / 12 * sum(weight * f for weight, f in zip((1, 4, 2, 4, 1), ordinates))
    mean = (
        -P * span**3 / (3 * middle),
        "A mean EI gives the wrong result: divide each ordinate by the EI of its own section.",
    )
    parts = [
        movement(
            "uy", "Deflection of B by one Simpson panel", one_panel, "Find M·m/EI at A, midway and B.", mean, name="one"
        ),
        movement(
            "uy",
            "The same by two panels",
            two_panels,
            "Five ordinates, weighted 1, 4, 2, 4, 1, times l/12.",
            mean,
            name="two",
        ),
    ]
    lines = f"1 panel: {number(1000 * one_panel)} mm", f"2 panels: {number(1000 * two_panels)} mm"
    return Question(
        f"EI falls linearly from {root} kN·m² at A to {tip} kN·m² at B. Consider bending only.",
        structure.picture,
        parts,
        lambda: [exact, explained(("In millimetres:", *lines), title="The two estimates")],
    )


@problem("A cantilever bent in plan")
def bracket_in_plan(dice: Dice) -> Question:
    a, b, P, EI, GJ = dice.pick((2, 2.5, 3)), dice.pick((1, 1.5)), dice.whole(2, 6), 4000, dice.pick((2000, 3000))
    bar = bent_cantilever({"A": (0, 0, 0), "B": (a, 0, 0), "C": (a, b, 0)}, EI=EI, GJ=GJ).force("C", fz=-P)
    knee, tip = (spatial(bar, "uz", node=node) for node in "BC")
    twist = P * b * b * a / GJ
    parts = [
        movement(
            "uy",
            "Deflection of the corner B",
            knee["uz"],
            "A unit force at B does not twist AB.",
            (knee["uz"] - twist, "AB is twisted, but the virtual system has no torque to multiply that by."),
            name="B",
        ),
        movement(
            "uy",
            "Deflection of the tip C",
            tip["uz"],
            "There are three terms: both segments bend, and AB twists.",
            (tip["uz"] + twist, "That is bending alone. AB also twists, which rotates BC downward."),
            (tip["uz"] + twist - twist * GJ / EI, "Divide the product of the torques by GJ, not by EI."),
            name="C",
        ),
    ]
    return Question(
        f"The bar is horizontal, with a right angle at B, and the force is vertical. EI = {EI} and GJ = {GJ} kN·m².",
        bar.picture,
        parts,
        lambda: in_small_units(knee, tip),
    )
