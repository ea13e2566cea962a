"""The rules for multiplying two diagrams, each giving its own value and its formula with the numbers in."""

from fractions import Fraction
from typing import NamedTuple

from strmech.chapters.ch06_displacements.mechanics.mohr import STRAINS, Product, WorkTerm
from strmech.core.model import fields
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.core.text import frac, join_names
from strmech.kit.notation import cube_text, factor, is_exact, negligible, number, size_of

RULES = ("auto", "vereshchagin", "simpson", "trapezoid", "fictitious")


class Figure(NamedTuple):
    """A simple shape in one diagram, and the other diagram's ordinate under its centroid.

    `shape` is "rectangle", "triangle", "segment" (a parabola) or "cubic". `formula` is its area with the numbers in,
    and `outline` its heights at nine even steps along the piece.
    """

    shape: str
    area: float
    centroid: float
    ordinate: float
    formula: str
    outline: tuple[float, ...]


class Multiplied(NamedTuple):
    """The integral of a product over one piece, before it is divided by the stiffness.

    `rule` is the one really used: another, if the one asked for is not exact here. `swapped` says that the
    `figures` lie in the second diagram.
    """

    rule: str
    formula: str
    value: float
    figures: tuple[Figure, ...] = ()
    swapped: bool = False


def degree(function: Piecewise, start: float, end: float) -> int:
    """The degree of the diagram on this piece; 9 stands for any curve that is no low polynomial."""
    start, end = float(start), float(end)
    overlaps = ((min(float(b), end) - max(float(a), start), piece) for a, b, piece in function.spans())
    pieces = [piece for overlap, piece in overlaps if overlap > 1e-8 * (end - start)]
    return min(max(max(map(len, pieces)) - 1, 0), 9)


def _ordinates(function: Piecewise, start: float, end: float) -> tuple[float, float, float]:
    return function(start), function((start + end) / 2), function.before(end)


def multiply(piece: Product, rule: str = "auto") -> Multiplied:
    """By the rule asked for where that is exact, and otherwise by the simplest that is."""
    rule = fields.choice(rule, RULES, "Multiplying diagrams", "the rule")
    one, other = (degree(function, piece.start, piece.end) for function in (piece.first, piece.second))
    if min(one, other) > 1 or max(one, other) > 3:
        return _by_panels(piece)
    if rule == "auto":
        few = len(figures(piece, swapped=other > one)) == 1
        rule = "vereshchagin" if few or one + other > 3 else "trapezoid" if max(one, other) < 2 else "simpson"
    if rule == "simpson" and one + other <= 3:
        return _simpson(piece)
    if rule == "trapezoid" and max(one, other) <= 2:
        return _trapezoid(piece)
    if rule == "fictitious":
        return _fictitious(piece, swapped=other > one)
    found = figures(piece, swapped=other > one)
    formula = " + ".join(f"({figure.formula})·{factor(figure.ordinate)}" for figure in found)
    return Multiplied("vereshchagin", formula, sum(f.area * f.ordinate for f in found), found, other > one)


def figures(piece: Product, *, swapped: bool = False) -> tuple[Figure, ...]:
    """The diagram as triangles or a rectangle on its chord, with a parabolic segment and a cubic one between."""
    curved, straight = (piece.second, piece.first) if swapped else (piece.first, piece.second)
    start, end, length = piece.start, piece.end, piece.end - piece.start
    (a, _, b), span, steps = _ordinates(curved, start, end), factor(length), [Fraction(i, 8) for i in range(9)]
    bend = curved.derivative().derivative()
    size = max(size_of(curved(start + length * t)) for t in steps[:-1])
    q0, q1 = (0.0 if negligible(q * length**2, 1e-9 * size) else -q for q in (bend(start), bend.before(end)))
    q = min(q0, q1, key=size_of) if float(q0 * q1) > 0 else 0.0
    level = negligible(a - b, 1e-11 * size)
    half, cube = frac("1", "2"), cube_text(length)
    shapes = [
        ("rectangle", a * length * level, Fraction(1, 2), f"{factor(a)}·{span}", [a for _ in steps]),
        (
            "triangle",
            a * length / 2 * (not level),
            Fraction(1, 3),
            f"{half}·{factor(a)}·{span}",
            [a * (1 - t) for t in steps],
        ),
        (
            "triangle",
            b * length / 2 * (not level),
            Fraction(2, 3),
            f"{half}·{factor(b)}·{span}",
            [b * t for t in steps],
        ),
        (
            "segment",
            q * length**3 / 12,
            Fraction(1, 2),
            frac(f"{factor(q)}·{cube}", "12"),
            [q * length**2 * t * (1 - t) / 2 for t in steps],
        ),
    ]
    for rest, place, order in ((q0 - q, Fraction(7, 15), -1), (q1 - q, Fraction(8, 15), 1)):
        outline = [rest * length**2 * t * (1 - t * t) / 6 for t in steps][::order]
        shapes.append(("cubic", rest * length**3 / 24, place, frac(f"{factor(rest)}·{cube}", "24"), outline))
    return tuple(
        Figure(shape, area, start + place * length, straight(start + place * length), formula, tuple(outline))
        for shape, area, place, formula, outline in shapes
        if not negligible(area, 1e-11 * size * float(length))
    )


def _sum(terms: list[tuple[int, float, float]]) -> tuple[str, float]:
    """Weighted products of two ordinates; those that are zero are left out."""
    kept = [(weight, x, y) for weight, x, y in terms if x and y]
    text = " + ".join(f"{f'{weight}·' * (weight > 1)}{factor(x)}·{factor(y)}" for weight, x, y in kept)
    return text or "0", sum(weight * x * y for weight, x, y in kept)


def _simpson(piece: Product) -> Multiplied:
    (a, e, b), (c, g, d) = (_ordinates(f, piece.start, piece.end) for f in (piece.first, piece.second))
    (text, total), length = _sum([(1, a, c), (4, e, g), (1, b, d)]), piece.end - piece.start
    return Multiplied("simpson", f"{frac(number(length), '6')}·({text})", length / 6 * total)


def _trapezoid(piece: Product) -> Multiplied:
    """Two straight lines; a parabola adds its segment."""
    (a, _, b), (c, _, d) = (_ordinates(f, piece.start, piece.end) for f in (piece.first, piece.second))
    (text, total), length = _sum([(2, a, c), (2, b, d), (1, a, d), (1, b, c)]), piece.end - piece.start
    segments = [f for swapped in (False, True) for f in figures(piece, swapped=swapped) if f.shape == "segment"]
    parts = [f"{frac(number(length), '6')}·({text})"] * (text != "0" or not segments)
    parts += [f"{figure.formula}·{factor(figure.ordinate)}" for figure in segments]
    return Multiplied("trapezoid", " + ".join(parts), length / 6 * total + sum(f.area * f.ordinate for f in segments))


def _fictitious(piece: Product, *, swapped: bool) -> Multiplied:
    """Müller-Breslau: one diagram loads a simple span, and its two reactions multiply the other's end ordinates."""
    found, length = figures(piece, swapped=swapped), piece.end - piece.start
    right = sum(figure.area * (figure.centroid - piece.start) / length for figure in found)
    left = sum(figure.area for figure in found) - right
    c, _, d = _ordinates(piece.first if swapped else piece.second, piece.start, piece.end)
    text, total = _sum([(1, left, c), (1, right, d)])
    return Multiplied("fictitious", text, total, found, swapped)


def _by_panels(piece: Product) -> Multiplied:
    """Simpson's rule on ever shorter panels, for curved members and for two curved diagrams."""
    integrand = piece.first * piece.second
    size = max(abs(mark.value) for mark in integrand.landmarks()) * (piece.end - piece.start)
    results: list[float] = []
    while len(results) < 2 or (abs(results[-1] - results[-2]) > 3e-11 * size and len(results) < 14):
        results.append(composite_simpson(integrand, piece.start, piece.end, 2 ** (len(results) + 1)))
    first = ", ".join(number(value) if abs(value) > 1e-9 * size else "0" for value in results[:3])
    return Multiplied(
        "panels", f"Simpson on 2, 4, 8… panels: {first}… →", results[-1] + (results[-1] - results[-2]) / 15
    )


def composite_simpson(function: Piecewise, start: float, end: float, panels: int) -> float:
    """Simpson's rule on each of so many equal panels, added up."""
    values = function([start + (end - start) * i / (2 * panels) for i in range(2 * panels)])
    total = 2 * values[::2].sum() + 4 * values[1::2].sum() - values[0] + function.before(end)
    return float(total * (end - start) / (6 * panels))


def stiffnesses(structure: Structure) -> str:
    """Sentences that say where the divisors come from, each after a space; none for the default of 1."""
    text = ""
    for kind, (_, key) in STRAINS.items():
        groups: dict[float, list[str]] = {}
        for name, member in structure.members.items():
            if (value := getattr(member, key)) and not (member.is_link and key != "EA"):
                groups.setdefault(value, []).append(name)
        by_its_name = [number(value).replace("·", "") for value in groups] == [key]
        if groups and set(groups) != {1} and not by_its_name and len(groups) <= 6:
            whole = len(next(iter(groups.values()))) == len(structure.members)
            places = (
                f"{number(k)} {'throughout' if whole else f'in {join_names(names)}'}" for k, names in groups.items()
            )
            subject = f"The {kind} stiffness" if any(map(is_exact, groups)) else key
            text += f" {subject} is {'; '.join(places)}."
    return text


def piece_name(structure: Structure, piece: Product) -> str:
    """The member, with the stretch of it if that is not the whole."""
    whole = (piece.start, piece.end) == (0, structure.members[piece.member].length)
    return piece.member if whole else f"{piece.member}, {number(piece.start)} to {number(piece.end)}"


def product_line(structure: Structure, piece: Product, rule: str = "auto") -> tuple[str, float]:
    """One line of a solution, and its value: the piece, its product by a rule, and the division by its stiffness."""
    found = multiply(piece, rule)
    name, value = piece_name(structure, piece), found.value / piece.stiffness
    divided = (
        "" if piece.stiffness == 1 or is_exact(value) else f"{frac(number(found.value), number(piece.stiffness))} = "
    )
    if found.rule == "panels":
        return f"{name}:  {found.formula} {number(found.value)}" + (
            f";  {divided}{number(value)}" if divided else ""
        ), value
    product = found.formula if piece.stiffness == 1 else f"{frac('1', number(piece.stiffness))}·[{found.formula}]"
    return f"{name}:  {product} = {divided}{number(value)}", value


def term_line(term: WorkTerm) -> tuple[str, float]:
    """One line for a spring, an elastic hinge, heating, misfit or settlement, and its value."""
    words = {
        "spring": "spring at",
        "joint": "elastic hinge of",
        "heat axial": "mean temperature of",
        "heat bending": "temperature difference in",
        "misfit": "misfit of",
        "settlement": "movement of support",
    }
    negated = term.kind == "settlement"
    product = "·".join(map(factor, term.factors[negated:]))
    formula = product if term.divisor == 1 else frac(product, number(term.divisor))
    return f"{words[term.kind]} {term.place}:  {'−' * negated}{formula} = {number(term.value)}", term.value
