"""The geometry behind an equation of equilibrium: directions, lever arms and the moment centre."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from strmech.core import tolerances
from strmech.core.model.parts import Point
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.actions import Action
from strmech.core.structure import Structure
from strmech.core.text import frac, signed_sum, sub
from strmech.kit.free_bodies.applied_loads import unused_letter
from strmech.kit.free_bodies.axial import is_along
from strmech.kit.free_bodies.equations import Equation, Known, Term, crossing, is_inclined
from strmech.kit.notation import (
    amount,
    equalities,
    factor,
    negligible,
    number,
    product_term,
    size_of,
    sum_text,
    with_sign_removed,
)
from strmech.kit.worked.steps import Sentence


def _angle_letter(structure: Structure) -> str:
    return unused_letter(structure, "αβθψ")


def direction_lines(equations: Sequence[Equation], known: Known) -> list[str]:
    """The direction cosines of the inclined axes, loads and unknowns of these equations.

    A force that is already known has had its line, where it was found.
    """
    structure = equations[0].body.structure
    lines = []
    for equation in equations:
        has_inclined_axis = is_inclined(equation.along)
        if has_inclined_axis:
            lines.append(f"axis {equation.subscript}:  {_cosines(structure, equation.along, None)}")
        for term in equation.terms(known):
            is_new = term.value is None or term.load is not None
            is_along_axis = has_inclined_axis and is_along(term.direction, equation.along)
            if is_new and is_inclined(term.direction) and not is_along_axis:
                lines.append(f"{term.symbol}:  {_cosines(structure, term.direction, term.member)}")
    if not lines:
        return []
    angle = _angle_letter(structure)
    opening = f"In each line below, {angle} is the acute angle between that direction and the horizontal."
    return [Sentence(opening), *dict.fromkeys(lines)]


def _cosines(structure: Structure, direction: Point, own_member: str | None) -> str:
    angle = _angle_letter(structure)
    cos, sin = (number(with_sign_removed(component)) for component in direction)
    cos_from, sin_from, source = _source_of_direction(structure, direction, own_member)
    return f"{equalities(f'cos {angle}', cos_from, cos)},  {equalities(f'sin {angle}', sin_from, sin)}{source}"


def _source_of_direction(structure: Structure, direction: Point, own_member: str | None) -> tuple[str, str, str]:
    """The cosine and the sine as ratios of a member's dimensions, or from a support's angle, and a note of which."""
    normal = (-direction[1], direction[0])
    for name in sorted(structure.members, key=lambda name: name != own_member):
        member = structure.members[name]
        is_parallel = is_along(structure.direction(name), direction)
        if member.arc or not (is_parallel or is_along(structure.direction(name), normal)):
            continue
        start, end = (structure.nodes[node] for node in member.nodes)
        run, rise = (frac(number(with_sign_removed(b - a)), number(member.length)) for a, b in zip(start, end))
        if is_parallel:
            return run, rise, f"   (along {name})"
        return rise, run, f"   (perpendicular to {name})"
    for node, support in structure.supports.items():
        if support.angle and is_along(support.normal, direction):
            return "", "", f"   (perpendicular to the surface at {node}, which slopes at {number(support.angle)}°)"
    return "", "", ""


def coefficient_lines(equation: Equation, known: Known) -> list[str]:
    """How each lever arm or component is found that cannot be read from the free-body diagram."""
    terms = [term for term in equation.terms(known) if not term.is_couple]
    if equation.about is None:
        return list(_component_lines(equation, terms))

    structure = equation.body.structure
    lines: list[str] = []
    inclined_lines = []
    for term in terms:
        label = f"lever arm of {term.symbol}"
        arm = amount(with_sign_removed(term.coefficient), structure.units.length)
        distances = _distances_by_way_of_node(equation, term)
        if len(distances) > 1:
            lines.append(f"{label}:  {equalities(sum_text(distances), arm)}")
        elif not distances and is_inclined(term.direction):
            inclined_lines.append(f"{label}:  {equalities(_arm_of_inclined_force(equation, term), arm)}")
    if inclined_lines:
        angle = _angle_letter(structure)
        rule = (
            "The moment of an inclined force is the sum of the moments of its two components. So its lever arm is "
            f"(horizontal distance)·sin {angle} ± (vertical distance)·cos {angle}, with the distances from the moment "
            "centre to the point where it acts. The sign is minus if the two moments oppose each other."
        )
        lines += [Sentence(rule), *inclined_lines]
    return lines


def _component_lines(equation: Equation, terms: Sequence[Term]) -> Iterator[str]:
    """The cosine of the angle between an inclined force and an inclined axis."""
    if not is_inclined(equation.along):
        return
    for term in terms:
        if is_inclined(term.direction) and not is_along(term.direction, equation.along):
            products = list(zip(term.direction, equation.along))
            cosine = equalities(_positive_sum(products), number(with_sign_removed(term.coefficient)))
            yield f"cosine of the angle between {term.symbol} and the axis {equation.subscript}:  {cosine}"


def _distances_by_way_of_node(equation: Equation, term: Term) -> list[float]:
    """The lever arm of a resultant as a sum: from the moment centre to its member's first node, and on from there.

    The list is empty for any other force, and where those two are not distances that are known already.
    """
    if term.load is None or term.load.share is None or equation.about is None:
        return []
    structure = equation.body.structure
    name = term.load.load.member
    start = structure.nodes[structure.members[name].start]
    if is_inclined(term.direction):
        along_member = Action(start, *structure.direction(name))
        if structure.members[name].arc or equation.effect(along_member):
            return []
    to_node = equation.effect(Action(start, *term.direction))
    onward = zero_if_noise(term.coefficient - to_node, tolerances.SAME_POINT * equation.unit)
    sense = 1 if float(term.coefficient) > 0 else -1
    distances = [sense * distance for distance in (to_node, onward) if distance]
    return sorted(distances, key=lambda distance: float(distance) < 0)


def _arm_of_inclined_force(equation: Equation, term: Term) -> str:
    assert equation.about is not None
    noise = tolerances.SAME_POINT * equation.unit
    dx, dy = (zero_if_noise(b - a, noise) for a, b in zip(equation.about, term.point))
    cos, sin = term.direction
    return _positive_sum([(dx, sin), (-dy, cos)])


def _positive_sum(products: Sequence[tuple[float, float]]) -> str:
    """The sum of the products, or its negative, whichever is positive. A positive term is written first."""
    sense = 1 if sum(float(a) * float(b) for a, b in products) > 0 else -1
    terms = [product_term(sense * a, b) for a, b in products if a and b]
    return signed_sum(sorted(terms, key=lambda term: term[0] < 0))


def moment_centre_lines(equation: Equation, known: Known) -> list[str]:
    """How a moment centre that is no node is found, as the point where two lines of action cross."""
    structure = equation.body.structure
    if equation.about is None or equation.subscript in (*structure.nodes, "cut"):
        return []
    through_centre = []
    for unknown, place, action in equation.body.links:
        if unknown not in known and unknown not in equation.coefficients:
            through_centre.append((unknown.symbol, place.node, action))
    for first, second in combinations(through_centre, 2):
        if crossing(first[2], second[2]) is not None:
            # The steeper line goes first. It may be vertical, and have no slope.
            return _crossing_lines(equation, *sorted((first, second), key=lambda line: size_of(line[2].fx)))
    return []


def _is_vertical(action: Action) -> bool:
    return negligible(action.fx, tolerances.SAME_POINT)


def _crossing_lines(equation: Equation, first: tuple[str, str, Action], second: tuple[str, str, Action]) -> list[str]:
    """Each line of action is given by the symbol of its force, a node on it, and a unit force along it."""
    assert equation.about is not None
    unit = equation.body.structure.units.length
    x, y = (zero_if_noise(coordinate, tolerances.SAME_POINT * equation.unit) for coordinate in equation.about)
    x_name, y_name = sub("x", equation.subscript), sub("y", equation.subscript)

    def slope(action: Action) -> float:
        return zero_if_noise(action.fy / action.fx, tolerances.SAME_POINT)

    def height(action: Action, at: str) -> str:
        x0, y0 = action.point
        return f"{number(y0)} + {factor(slope(action))}·({at} − {factor(x0)})" if slope(action) else number(y0)

    lines: list[str] = [Sentence(f"The point {equation.subscript} lies on both lines of action.")]
    for symbol, node, action in (first, second):
        x0, y0 = action.point
        label = f"line of {symbol}, through {node} ({number(x0)}, {number(y0)})"
        if _is_vertical(action):
            lines.append(f"{label}, vertical:  {x_name} = {number(x0)}")
        else:
            lines.append(f"{label} with the slope {number(slope(action))}:  {y_name} = {height(action, x_name)}")

    one, other = first[2], second[2]
    if not _is_vertical(one):
        x1, y1 = one.point
        gap = f"{height(other, number(x1))} − {factor(y1)}"
        slopes = f"{number(slope(one))} − {factor(slope(other))}"
        lines.append(Sentence(f"Set the two expressions for {y_name} equal, and solve for {x_name}."))
        lines.append(equalities(x_name, f"{number(x1)} + {frac(gap, slopes)}", amount(x, unit if x else "")))
    if slope(other):
        lines.append(equalities(y_name, height(other, number(x)), amount(y, unit if y else "")))
    return lines
