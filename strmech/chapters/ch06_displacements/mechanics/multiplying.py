"""The hand rules for ∫ M·m ds over one segment, each giving its own value and its formula with the numbers in.

The ordinates may be floats or exact numbers.
"""

from typing import NamedTuple

from strmech.chapters.ch06_displacements.mechanics.mohr import STRAINS, Product, WorkTerm, ordinate_at
from strmech.chapters.ch06_displacements.mechanics.simple_shapes import SimpleShape, split_into_shapes
from strmech.core import tolerances
from strmech.core.model import fields
from strmech.core.rounding import is_exact, net_sum, zero_if_noise
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.core.text import frac, join_names, sub
from strmech.kit.notation import factor, number

RULES = ("auto", "vereshchagin", "simpson", "trapezoid", "fictitious")

_ANY_CURVE = 9
"""The degree that stands for any curve which is not a low polynomial."""

_PANELS_AGREE = 3e-11
"""Panels are halved until two results differ by less than this share of (largest ordinate)·(length)."""

_MOST_HALVINGS = 14

_MOST_STIFFNESSES = 6
"""More different values than this are too many for a sentence."""

RULE_NAMES = {
    "vereshchagin": "area times ordinate",
    "simpson": "Simpson's rule",
    "trapezoid": "trapezoid product",
    "fictitious": "fictitious load",
    "panels": "Simpson's rule",
}

_TERM_SYMBOLS = {
    "heat axial": f"α·t₀·{sub('Ω', 'n')}",
    "heat bending": frac(f"α·Δt·{sub('Ω', 'm')}", "h"),
    "misfit": "n·λ",
    "settlement": "−r·c",
}

_TERM_WORDS = {
    "spring": "spring at",
    "joint": "elastic hinge of",
    "heat axial": "mean temperature change of",
    "heat bending": "temperature difference in",
    "misfit": "misfit of",
    "settlement": "movement of support",
}


class Multiplied(NamedTuple):
    """The integral of a product over one segment, before it is divided by the stiffness.

    `rule` is the one really used: another, if the one asked for is not exact here. `swapped` says that the
    `figures` lie in the second diagram.
    """

    rule: str
    formula: str
    value: float
    figures: tuple[SimpleShape, ...] = ()
    swapped: bool = False


def degree(function: Piecewise, start: float, end: float) -> int:
    """The degree of the diagram on this segment; 9 stands for any curve that is not a low polynomial."""
    start = float(start)
    end = float(end)
    degrees = []
    for span_start, span_end, coefficients in function.spans():
        overlap = min(float(span_end), end) - max(float(span_start), start)
        if overlap > tolerances.NEGLIGIBLE * (end - start):
            # A polynomial that is zero has no coefficients, and counts as a constant.
            degrees.append(max(len(coefficients) - 1, 0))
    return min(max(degrees), _ANY_CURVE)


def multiply(piece: Product, rule: str = "auto") -> Multiplied:
    """The product of the two diagrams: by the rule asked for if it is exact, and otherwise by one that is."""
    rule = fields.choice(rule, RULES, "Multiplying diagrams", "the rule")
    product = _multiply_by_rule(piece, rule)
    if is_exact(product.value) or not product.value:
        return product
    return product._replace(value=zero_if_noise(product.value, piece.noise))


def _multiply_by_rule(piece: Product, rule: str) -> Multiplied:
    first_degree = degree(piece.first, piece.start, piece.end)
    second_degree = degree(piece.second, piece.start, piece.end)
    lower, higher = sorted((first_degree, second_degree))
    # The hand rules need one diagram to be straight, and the other a cubic at most.
    if lower > 1 or higher > 3:
        return _composite_simpson_rule(piece)

    # It is the diagram of higher degree that is split into shapes.
    swapped = second_degree > first_degree
    simpson_is_exact = lower + higher <= 3
    if rule == "auto":
        is_one_shape = len(split_into_shapes(piece, swapped=swapped)) == 1
        if is_one_shape or not simpson_is_exact:
            rule = "vereshchagin"
        elif higher <= 1:
            rule = "trapezoid"
        else:
            rule = "simpson"

    if rule == "simpson" and simpson_is_exact:
        return _simpson_rule(piece)
    if rule == "trapezoid" and higher <= 2:
        return _trapezoid_rule(piece)
    if rule == "fictitious":
        return _fictitious_load_rule(piece, swapped=swapped)
    return _vereshchagin_rule(piece, swapped=swapped)


def _end_ordinates(diagram: Piecewise, piece: Product) -> tuple[float, float]:
    """The values at the two ends of the segment, on its own side of any jump."""
    return ordinate_at(diagram, piece.start, piece), ordinate_at(diagram, piece.end, piece, before=True)


def ordinates(diagram: Piecewise, piece: Product, intervals: int) -> list[float]:
    """The values at the ends of so many equal intervals of the segment, on its own side of any jump."""
    start, end = _end_ordinates(diagram, piece)
    length = piece.end - piece.start
    inner = [ordinate_at(diagram, piece.start + length * i / intervals, piece) for i in range(1, intervals)]
    return [start, *inner, end]


def _product_text(weight: int, x: float, y: float) -> str:
    text = f"{factor(x)}·{factor(y)}"
    return text if weight == 1 else f"{weight}·{text}"


def _sum_of_products(terms: list[tuple[int, float, float]]) -> tuple[str, float]:
    """Σ weight·x·y, as text and as a value. Terms that are zero are left out."""
    texts = []
    values = []
    for weight, x, y in terms:
        if not x or not y:
            continue
        texts.append(_product_text(weight, x, y))
        values.append(weight * x * y)
    return " + ".join(texts) or "0", sum(values)


def _vereshchagin_rule(piece: Product, *, swapped: bool) -> Multiplied:
    """Σ Ω·y: each area of one diagram, times the ordinate of the straight one under that area's centroid."""
    shapes = split_into_shapes(piece, swapped=swapped)
    formula = " + ".join(f"({shape.formula})·{factor(shape.ordinate)}" for shape in shapes)
    value = sum(shape.area * shape.ordinate for shape in shapes)
    return Multiplied("vereshchagin", formula, value, shapes, swapped)


def _simpson_rule(piece: Product) -> Multiplied:
    """l/6·(the product at the start + 4·the product at the middle + the product at the end)."""
    length = piece.end - piece.start
    middle = (piece.start + piece.end) / 2
    M_start, M_end = _end_ordinates(piece.first, piece)
    m_start, m_end = _end_ordinates(piece.second, piece)
    M_middle = ordinate_at(piece.first, middle, piece)
    m_middle = ordinate_at(piece.second, middle, piece)
    terms = [(1, M_start, m_start), (4, M_middle, m_middle), (1, M_end, m_end)]
    total = sum(weight * M * m for weight, M, m in terms)
    text = " + ".join(_product_text(*term) for term in terms)
    return Multiplied("simpson", f"{frac(number(length), '6')}·({text})", length / 6 * total)


def _trapezoid_rule(piece: Product) -> Multiplied:
    """l/6·(2ac + 2bd + ad + bc) for chords with the end ordinates a, b and c, d; a parabolic segment adds its Ω·y."""
    length = piece.end - piece.start
    a, b = _end_ordinates(piece.first, piece)
    c, d = _end_ordinates(piece.second, piece)
    text, total = _sum_of_products([(2, a, c), (2, b, d), (1, a, d), (1, b, c)])
    shapes = split_into_shapes(piece) + split_into_shapes(piece, swapped=True)
    parabolas = [shape for shape in shapes if shape.shape == "segment"]

    formulas = []
    if text != "0" or not parabolas:
        formulas.append(f"{frac(number(length), '6')}·({text})")
    formulas += [f"{parabola.formula}·{factor(parabola.ordinate)}" for parabola in parabolas]
    value = length / 6 * total + sum(parabola.area * parabola.ordinate for parabola in parabolas)
    return Multiplied("trapezoid", " + ".join(formulas), value)


def _fictitious_load_rule(piece: Product, *, swapped: bool) -> Multiplied:
    """One diagram loads a simply supported beam, whose two reactions multiply the other diagram's end ordinates."""
    length = piece.end - piece.start
    shapes = split_into_shapes(piece, swapped=swapped)
    R_start = net_sum(shape.area * (piece.end - shape.centroid) / length for shape in shapes)
    R_end = net_sum(shape.area * (shape.centroid - piece.start) / length for shape in shapes)
    straight = piece.first if swapped else piece.second
    y_start, y_end = _end_ordinates(straight, piece)
    formula, value = _sum_of_products([(1, R_start, y_start), (1, R_end, y_end)])
    return Multiplied("fictitious", formula, value, shapes, swapped)


def _composite_simpson_rule(piece: Product) -> Multiplied:
    """Simpson's rule on ever shorter panels, for curved members and for two curved diagrams."""
    integrand = piece.first * piece.second
    largest_ordinate = max(abs(mark.value) for mark in integrand.landmarks())
    scale = largest_ordinate * (piece.end - piece.start)

    estimates = [_simpson_on_panels(integrand, piece.start, piece.end, 2)]
    for halvings in range(2, _MOST_HALVINGS + 1):
        estimates.append(_simpson_on_panels(integrand, piece.start, piece.end, 2**halvings))
        change = estimates[-1] - estimates[-2]
        if abs(change) <= _PANELS_AGREE * scale:
            break
    # Richardson's extrapolation: a halving divides the error by 16, so what is left is 1/15 of the last change.
    value = zero_if_noise(estimates[-1] + change / 15, tolerances.CHAINED * scale)

    on_two, on_four, *_ = (number(zero_if_noise(estimate, tolerances.CHAINED * scale)) for estimate in estimates)
    terms = zip((1, 4, 2, 4, 1), ordinates(piece.first, piece, 4), ordinates(piece.second, piece, 4))
    text = " + ".join(_product_text(*term) for term in terms)
    formula = (
        f"on 2 panels, {frac(number(piece.end - piece.start), '12')}·({text}) = {on_two};  "
        f"on 4 panels, {on_four};  in the limit,"
    )
    return Multiplied("panels", formula, value)


def _simpson_on_panels(function: Piecewise, start: float, end: float, panels: int) -> float:
    """Simpson's rule on each of so many equal panels, added up."""
    values = function([start + (end - start) * i / (2 * panels) for i in range(2 * panels)])
    at_starts = values[::2]
    at_middles = values[1::2]
    # Each panel starts where another ends, so those ordinates count twice; the very first and last count once.
    total = 2 * at_starts.sum() + 4 * at_middles.sum() - at_starts[0] + function.before(end)
    return float(total * (end - start) / (6 * panels))


def stiffness_sentences(structure: Structure) -> str:
    """Sentences that give the members' EI, EA and GA, each after a space; none for the default of 1."""
    text = rigid_members_sentence(structure)
    for kind, (_, symbol) in STRAINS.items():
        members_by_value = _members_by_stiffness(structure, symbol)
        values = list(members_by_value)
        is_default = set(values) == {1}
        # In symbols, "EI is EI throughout" would say nothing.
        is_own_symbol = [number(value).replace("·", "") for value in values] == [symbol]
        if not values or is_default or is_own_symbol or len(values) > _MOST_STIFFNESSES:
            continue
        clauses = []
        for value, names in members_by_value.items():
            where = "throughout" if len(names) == len(structure.members) else f"in {join_names(names)}"
            clauses.append(f"{number(value)} {where}")
        subject = f"The {kind} stiffness" if any(map(is_exact, values)) else symbol
        text += f" {subject} is {'; '.join(clauses)}."
    return text


def rigid_members_sentence(structure: Structure) -> str:
    """A sentence, after a space, that names the members which do not bend; nothing if there are none."""
    names = [name for name, member in structure.members.items() if member.EI is None]
    if not names:
        return ""
    if len(names) == 1:
        return f" Member {names[0]} is rigid, so it adds no bending term."
    return f" Members {join_names(names)} are rigid, so they add no bending term."


def _members_by_stiffness(structure: Structure, symbol: str) -> dict[float, list[str]]:
    """The members that have each value of "EI", "EA" or "GA". In a two-force member only EA plays a part."""
    members_by_value: dict[float, list[str]] = {}
    for name, member in structure.members.items():
        value = getattr(member, symbol)
        plays_a_part = symbol == "EA" or not member.is_link
        if value and plays_a_part:
            members_by_value.setdefault(value, []).append(name)
    return members_by_value


def piece_name(structure: Structure, piece: Product) -> str:
    """The member's name, with the limits of the segment if that is not the whole member."""
    length = structure.members[piece.member].length
    if (piece.start, piece.end) == (0, length):
        return piece.member
    return f"{piece.member}, {number(piece.start)} to {number(piece.end)}"


def rule_in_symbols(rule: str, first: str = "M", second: str = "m") -> str:
    """The formula of a rule, for diagrams with these names. A segment starts at a and ends at b."""

    def product(in_first: object, in_second: object) -> str:
        return f"{sub(first, in_first)}·{sub(second, in_second)}"

    if rule == "simpson":
        formula = f"{frac('l', '6')}·({product('a', 'a')} + 4·{product('mid', 'mid')} + {product('b', 'b')})"
    elif rule == "trapezoid":
        bracket = f"2·{product('a', 'a')} + 2·{product('b', 'b')} + {product('a', 'b')} + {product('b', 'a')}"
        formula = f"{frac('l', '6')}·({bracket}) + Ω·y of any parabolic segment"
    elif rule == "fictitious":
        formula = f"{sub('R', 'a')}·{sub('y', 'a')} + {sub('R', 'b')}·{sub('y', 'b')}"
    elif rule == "panels":
        bracket = f"{product(0, 0)} + 4·{product(1, 1)} + 2·{product(2, 2)} + 4·{product(3, 3)} + {product(4, 4)}"
        return f"∫{first}·{second} ds ≈ {frac('l', '12')}·({bracket})"
    else:
        formula = "Σ Ω·y"
    return f"∫{first}·{second} ds = {formula}"


def product_line(
    structure: Structure, piece: Product, rule: str = "auto", *, name_rule: bool = False
) -> tuple[str, float]:
    """One line of a solution, and its value: the segment, its product by a rule, and the division by its stiffness."""
    product = multiply(piece, rule)
    name = piece_name(structure, piece)
    if name_rule:
        name += f" ({RULE_NAMES[product.rule]})"
    value = product.value / piece.stiffness

    shows_division = piece.stiffness != 1 and not is_exact(value) and value != 0
    answer = number(value)
    if shows_division:
        answer = f"{frac(number(product.value), number(piece.stiffness))} = {answer}"

    if product.rule == "panels":
        line = f"{name}:  {product.formula} {number(product.value)}"
        if shows_division:
            line += f";  {answer}"
    elif piece.stiffness == 1:
        line = f"{name}:  {product.formula} = {answer}"
    else:
        line = f"{name}:  {frac('1', number(piece.stiffness))}·[{product.formula}] = {answer}"
    return line, value


def term_line(term: WorkTerm) -> tuple[str, float]:
    """One line for a spring, an elastic hinge, temperature, misfit or settlement, and its value."""
    sign = ""
    factors = term.factors
    if term.kind == "settlement":
        # Its first factor is −1, which is written as a sign.
        sign = "−"
        factors = factors[1:]
    formula = "·".join(map(factor, factors))
    if term.divisor != 1:
        formula = frac(formula, number(term.divisor))
    in_symbols = f"{_TERM_SYMBOLS[term.kind]} = " if term.kind in _TERM_SYMBOLS else ""
    return f"{_TERM_WORDS[term.kind]} {term.place}:  {in_symbols}{sign}{formula} = {number(term.value)}", term.value
