"""Problems on the matrix of one element."""

from strmech.chapters.ch08_stiffness.mechanics.assembly import Matrices
from strmech.core.builders import beam, truss
from strmech.core.text import factor, number, sub
from strmech.kit.drawing.scheme import scheme
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem

_ORDER = "The degrees of freedom 1 to 6 are u, v, φ at A, then u, v, φ at B."
_SENSE = "End forces act on the element: positive to the right, upward and counter-clockwise."


def _entry(row: int, column: int, value: float, unit: str, hint: str, *slips: Slip) -> Part:
    return Part(f"k{row}{column}", f"Entry {sub('k', f'{row}{column}')}", float(value), unit, hint, slips, sign=_SENSE)


@problem("Entries of an element's matrix")
def element_entries(dice: Dice) -> Question:
    L, EI, EA = dice.pick((3, 4, 5, 8)), dice.whole(2, 9) * 1200, dice.whole(2, 8) * 60_000
    structure = beam(L, fixed=(0, L), EI=EI, EA=EA).force(L, fx=1)
    k = Matrices(structure).k["AB"]
    propped = "That is for an element with a hinge. Here both ends are rigid."
    parts = [
        _entry(1, 4, k[0, 3], "kN/m", "Move B to the right. In which direction must the force at A act?"),
        _entry(2, 2, k[1, 1], "kN/m", "Move A upward, with neither end rotating.", Slip(3 * EI / L**3, propped)),
        _entry(
            5,
            3,
            k[4, 2],
            "kN",
            "Rotate A. The two end forces must balance the two end couples.",
            Slip(-4 * EI / L**2, "The forces balance both couples, 4EI/l and 2EI/l."),
        ),
        _entry(
            6,
            3,
            k[5, 2],
            "kN·m",
            "Rotate A, and find the couple at B.",
            Slip(4 * EI / L, "That is the couple at the end that rotates. The far end needs half of it."),
        ),
    ]
    working = explained(
        (
            "Moving B to the right puts the element in tension, so the force at A acts to the left.",
            f"k₁₄ = −EA/l = −{EA}/{L} = {number(k[0, 3])} kN/m",
        ),
        (
            "Moving A upward, with no end rotation, bends the element in double curvature.",
            f"k₂₂ = 12·EI/l³ = 12·{EI}/{L}³ = {number(k[1, 1])} kN/m",
        ),
        (
            "Rotating A needs a couple 4EI/l there and 2EI/l at B. The end forces balance their sum.",
            f"k₆₃ = 2·EI/l = 2·{EI}/{L} = {number(k[5, 2])} kN·m",
            f"k₅₃ = −6·EI/l² = −6·{EI}/{L}² = {number(k[4, 2])} kN",
        ),
    )
    statement = f"Element AB has EI = {EI} kN·m² and EA = {EA} kN. {_ORDER}"
    return Question(statement, structure.unloaded().picture, parts, lambda: [working])


@problem("Condense a hinge")
def condensed_hinge(dice: Dice) -> Question:
    L, EI = dice.pick((3, 4, 5, 8)), dice.whole(2, 9) * 1200
    structure = beam(L, fixed=0, pin=L, EI=EI).hinge("B")
    k = Matrices(structure).elements["AB"].local.k
    a, b, c, d = (x * EI / L**n for x, n in ((12, 3), (6, 2), (4, 1), (2, 1)))
    zeroed = "Clearing the hinge's row and column is not enough: that leaves the end fixed. Eliminate it."
    plus = "The correction is subtracted: a hinge makes the element less stiff."
    hint = "From the entry, subtract (its row's entry in column 6)·(its column's entry in row 6)/k₆₆."
    parts = [
        _entry(2, 2, k[1, 1], "kN/m", hint, Slip(a, zeroed), Slip(a + b * b / c, plus)),
        _entry(2, 3, k[1, 2], "kN", hint, Slip(b, zeroed), Slip(b + b * d / c, plus)),
        _entry(3, 3, k[2, 2], "kN·m", hint, Slip(c, zeroed), Slip(c + d * d / c, plus)),
    ]
    lines = (
        f"{sub('k*', f'{i}{j}')} = {sub('k', f'{i}{j}')} − {sub('k', f'{i}6')}·{sub('k', f'6{j}')}/{sub('k', 66)} = "
        f"{number(old)} − {number(x)}·{number(y)}/{number(c)} = {number(old - x * y / c)}"
        for i, j, old, x, y in ((2, 2, a, b, b), (2, 3, b, b, d), (3, 3, c, d, d))
    )
    working = explained(
        (
            "First find the entries for an element with no hinge.",
            f"k₂₂ = 12·EI/l³ = 12·{EI}/{L}³ = {number(a)}",
            f"k₂₃ = k₂₆ = 6·EI/l² = 6·{EI}/{L}² = {number(b)}",
            f"k₃₃ = k₆₆ = 4·EI/l = 4·{EI}/{L} = {number(c)}",
            f"k₃₆ = 2·EI/l = 2·{EI}/{L} = {number(d)}",
        ),
        ("Condense the rotation at B, with the pivot k₆₆. A star marks a condensed entry.", *lines),
    )
    statement = f"Element AB has EI = {EI} kN·m², and a hinge at B. {_ORDER} Find these entries after condensation."
    return Question(statement, structure.picture, parts, lambda: [working])


@problem("A bar in global axes")
def turned_bar(dice: Dice) -> Question:
    (dx, dy), EA = dice.pick(((3, 4), (4, 3), (-3, 4), (-4, 3), (6, 8), (-8, 6))), dice.whole(2, 9) * 10_000
    structure = truss({"A": (0, 0), "B": (dx, dy)}, "AB", EA=EA)
    k, L = Matrices(structure).elements["AB"].final.k, structure.members["AB"].length
    c, s, axial = dx / L, dy / L, EA / L
    once = "The direction enters twice: once for the elongation, and once for the force's component."
    mirrored = "Check the signs of c and s, and use Tᵀ k T: the product T k Tᵀ rotates the bar the wrong way."
    parts = [
        _entry(1, 1, k[0, 0], "kN/m", "A unit u at A shortens the bar by c.", Slip(axial * c, once)),
        _entry(2, 2, k[1, 1], "kN/m", "A unit v at A shortens it by s.", Slip(axial * c * c, "For v, use s, not c.")),
        Part("k21", f"Entry {sub('k', 21)}", float(k[1, 0]), "kN/m", "Take the y component.", sign=mirrored),
    ]
    working = explained(
        (
            "Take the direction from A to B.",
            f"c = Δx/l = {number(dx)}/{number(L)} = {number(c)},  s = Δy/l = {dy}/{number(L)} = {number(s)},  EA/l = "
            f"{EA}/{number(L)} = {number(axial)} kN/m",
        ),
        (
            "Multiply out Tᵀ·k·T.",
            f"k₁₁ = c²·EA/l = {factor(c)}²·{number(axial)} = {number(axial * c * c)} kN/m",
            f"k₂₂ = s²·EA/l = {factor(s)}²·{number(axial)} = {number(axial * s * s)} kN/m",
            f"k₂₁ = c·s·EA/l = {factor(c)}·{factor(s)}·{number(axial)} = {number(axial * c * s)} kN/m",
        ),
    )
    statement = f"Bar AB has EA = {EA} kN. Find these entries of k⁰, in global axes; 1 and 2 are u and v at A."
    return Question(statement, lambda: scheme(structure, 160 / dy), parts, lambda: [working])


@problem("Equivalent nodal loads")
def nodal_loads(dice: Dice) -> Question:
    L, q = dice.pick((4, 6, 8)), dice.whole(3, 15, 3)
    structure = beam(L, fixed=0, pin=L).distributed(qy=-q)
    rigid, hinged = Matrices(structure).P, Matrices(structure.hinge("B")).P
    reverse = "The nodes get the fixed-end forces reversed: P = −f. Up and counter-clockwise are positive."
    clamped = "That is for two rigid ends. Releasing B changes the forces at A too."
    hint = "Condense f with k: subtract f₆ times column 6 of k, over k₆₆."
    span = Slip(-q * L**2 / 8, "Both ends are fixed while f is found, so the couple is ql²/12.")
    unchanged = Slip(rigid[0], clamped), Slip(rigid[1], clamped)
    parts = [
        Part("m", "Couple on A, both ends rigid", float(rigid[1]), "kN·m", "Fix both ends.", [span], sign=reverse),
        Part("m_hinged", "Couple on A, hinge at B", float(hinged[1]), "kN·m", hint, unchanged[1:], sign=reverse),
        Part("fy_hinged", "Force on A, hinge at B", float(hinged[0]), "kN", hint, unchanged[:1], sign=reverse),
    ]
    force, couple = number(q * L / 2), number(q * L**2 / 12)
    working = explained(
        ("With both ends fixed:", f"f₂ = q·l/2 = {force} kN,  f₃ = −f₆ = q·l²/12 = {couple} kN·m"),
        (
            "Release B, and mark the condensed forces with a star. Here k₃₆/k₆₆ = 1/2 and k₂₆/k₆₆ = 3/(2l).",
            f"f₃* = f₃ − f₆·k₃₆/k₆₆ = {couple} + {couple}/2 = {number(q * L**2 / 8)} kN·m",
            f"f₂* = f₂ − f₆·k₂₆/k₆₆ = {force} + 3·{couple}/(2·{L}) = {number(5 * q * L / 8)} kN",
        ),
        (
            "The equivalent nodal loads are the fixed-end forces with their signs reversed.",
            f"rigid ends:  couple = −f₃ = −{couple} kN·m",
            f"hinge at B:  couple = −f₃* = {number(-q * L**2 / 8)} kN·m,  force = −f₂* = {number(-5 * q * L / 8)} kN",
        ),
    )
    statement = (
        "Replace the load by loads on the nodes, positive upward and counter-clockwise. First take an element with "
        "rigid ends, then one with a hinge at B."
    )
    return Question(statement, structure.picture, parts, lambda: [working])
