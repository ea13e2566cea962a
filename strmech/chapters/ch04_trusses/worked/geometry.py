"""The geometry of a cut, worked out: where the moment centre lies, and how long each lever arm is.

The numbers are those of the free bodies, and so may be exact.
"""

from strmech.chapters.ch04_trusses.mechanics.cuts import TrussCut
from strmech.chapters.ch04_trusses.mechanics.truss import Truss, parallel
from strmech.core import tolerances
from strmech.core.rounding import zero_if_noise
from strmech.core.text import frac, join_names, signed_sum, sub
from strmech.kit.free_bodies.applied_loads import unused_letter
from strmech.kit.free_bodies.equations import Equation, Term, is_inclined
from strmech.kit.notation import amount, equalities, factor, negligible, number, product_term, with_sign_removed
from strmech.kit.worked.geometry_lines import coefficient_lines, direction_lines
from strmech.kit.worked.steps import Sentence


def cut_geometry(truss: Truss, cut: TrussCut, equation: Equation) -> list[str]:
    """Why this equation holds only the wanted bar, and the working for every length and angle in it."""
    if equation.about is None:
        return [
            Sentence(_why_forces(cut, equation)),
            *direction_lines([equation], {}),
            *coefficient_lines(equation, {}),
        ]
    lines = [*_moment_centre(truss, cut, equation), *direction_lines([equation], {})]
    return lines + _own_lever_arm(cut, equation) + _other_lever_arms(truss, cut, equation)


def _why_forces(cut: TrussCut, equation: Equation) -> str:
    if not cut.lost:
        return f"No other unknown force is cut. {equation.why} Sum the forces along it."
    if len(cut.lost) == 1:
        return f"{equation.why} Sum the forces along it, so that {cut.lost[0]} has no component."
    return (
        f"The other cut bars, {join_names(cut.lost)}, are parallel, so there is no moment centre. "
        f"{equation.why} Sum the forces along it, so that these bars have no component."
    )


def _difference(equation: Equation, first: float, second: float) -> float:
    return zero_if_noise(first - second, tolerances.SAME_POINT * equation.unit)


def _coordinate(equation: Equation, value: float) -> float:
    return zero_if_noise(value, tolerances.SAME_POINT * equation.unit)


def _length(equation: Equation, value: float) -> str:
    return amount(value, equation.body.structure.units.length if value else "")


def _distance(equation: Equation, first: float, second: float) -> str:
    """The distance between two coordinates, as the larger less the smaller."""
    low, high = sorted((_coordinate(equation, first), _coordinate(equation, second)), key=float)
    return equalities(f"{number(high)} − {factor(low)}", _length(equation, _difference(equation, high, low)))


def _moment_centre(truss: Truss, cut: TrussCut, equation: Equation) -> list[str]:
    name = equation.subscript
    members = truss.structure.members
    no_moment = f"Take {name} as the moment centre, because the forces in these bars have no moment about it."
    if len(cut.lost) == 1:
        return [Sentence(f"{equation.why} So take {name} as the moment centre: that force has no moment about it.")]
    others = f"The other cut bars are {join_names(cut.lost)}."
    if all(name in members[bar].nodes for bar in cut.lost):
        return [Sentence(f"{others} They meet at the joint {name}. {no_moment}")]

    ways = {bar: truss.pull(members[bar].start, bar) for bar in cut.lost}
    first = cut.lost[0]
    second = next((bar for bar in cut.lost if not parallel(ways[first], ways[bar])), None)
    if second is None:
        return [Sentence(f"{others} They lie on one line, which passes through {name}. {no_moment}")]
    steep, flat = sorted((first, second), key=lambda bar: round(abs(ways[bar].real), 9))
    opening = Sentence(f"{others} Extend {steep} and {flat} until their lines meet.")
    found = f"This point is the joint {name}." if name in truss.points else f"Call this point {name}."
    if len(cut.lost) > 2:
        found += " The lines of the remaining bars pass through it too."
    return [opening, *_crossing(cut, equation, steep, flat), Sentence(f"{found} {no_moment}")]


def _crossing(cut: TrussCut, equation: Equation, steep: str, flat: str) -> list[str]:
    """Where the lines of two bars meet, from the vertical gap between them and the rate at which it closes."""
    assert equation.about is not None
    structure = equation.body.structure
    x, y = (_coordinate(equation, value) for value in equation.about)
    x_name, y_name = sub("x", equation.subscript), sub("y", equation.subscript)
    joint, base = (next(end for end in structure.members[bar].nodes if end in cut.kept) for bar in (steep, flat))
    x_joint, y_joint = structure.nodes[joint]
    x_base, y_base = structure.nodes[base]
    flat_slope, flat_line = _slope(equation, flat)

    def height_of_flat_line(at: float) -> str:
        if not flat_slope or not _difference(equation, at, x_base):
            return ""
        return f"{number(y_base)} + {factor(flat_slope)}·({number(at)} − {factor(x_base)})"

    last_line = f"on the line of {flat}:  " + equalities(y_name, height_of_flat_line(x), _length(equation, y))
    if negligible(structure.direction(steep)[0], tolerances.SAME_POINT):
        return [f"{steep} is vertical:  {x_name} = {_length(equation, x)}", flat_line, last_line]

    steep_slope, steep_line = _slope(equation, steep)
    lines = [steep_line, flat_line]
    y_flat = _coordinate(equation, y_base + flat_slope * (x_joint - x_base))
    if working := height_of_flat_line(x_joint):
        lines.append(f"height of the line of {flat}, in line with {joint}:  {working} = {_length(equation, y_flat)}")
    lines.append(f"vertical gap between the two lines at {joint}:  {_distance(equation, y_joint, y_flat)}")
    gap = with_sign_removed(_difference(equation, y_joint, y_flat))
    low, high = sorted((steep_slope, flat_slope), key=float)
    rate = f"{number(high)} − {factor(low)}" if flat_slope else number(with_sign_removed(steep_slope))
    side, sign = ("left", "−") if float(x) < float(x_joint) else ("right", "+")
    closing = f"Towards the {side}, the gap closes by the difference of the slopes in each unit of length."
    position = equalities(x_name, f"{number(x_joint)} {sign} {frac(number(gap), rate)}", _length(equation, x))
    return [*lines, Sentence(closing), position, last_line]


def _slope(equation: Equation, bar: str) -> tuple[float, str]:
    """The slope of a bar that is not vertical, and the line that finds it."""
    structure = equation.body.structure
    left, right = sorted((structure.nodes[end] for end in structure.members[bar].nodes), key=lambda end: float(end[0]))
    run = right[0] - left[0]
    rise = _difference(equation, right[1], left[1])
    if not rise:
        return rise, f"slope of {bar}, which is horizontal:  0"
    return (
        rise / run,
        f"slope of {bar}, rise over run:  {equalities(frac(number(rise), number(run)), number(rise / run))}",
    )


def _own_lever_arm(cut: TrussCut, equation: Equation) -> list[str]:
    """The lever arm c of the wanted force, measured at whichever end of its bar makes that simplest."""
    assert equation.about is not None
    structure = equation.body.structure
    centre = equation.subscript
    letter = unused_letter(structure, "cew")
    term = next(term for term in equation.terms({}) if term.member == cut.bar)
    arm = _length(equation, with_sign_removed(term.coefficient))
    x, y = equation.about
    ends = {end: structure.nodes[end] for end in structure.members[cut.bar].nodes}
    opening = f"The lever arm {letter} of {term.symbol} is the perpendicular distance from {centre} to its line."

    if not is_inclined(term.direction):
        is_vertical = negligible(term.direction[0], tolerances.SAME_POINT)
        bar_is, distance_is = ("vertical", "horizontal") if is_vertical else ("horizontal", "vertical")
        working = _distance(equation, term.point[0], x) if is_vertical else _distance(equation, term.point[1], y)
        return [Sentence(f"{opening} The bar is {bar_is}, so this distance is {distance_is}."), f"{letter} = {working}"]

    angle = unused_letter(structure, "αβθψ")
    cos, sin = (factor(with_sign_removed(component)) for component in term.direction)
    for end, (x_end, y_end) in ends.items():
        if not _difference(equation, x_end, x):
            way, distance, working = "vertical", y_end - y, _distance(equation, y_end, y)
            ratio, value, side = f"cos {angle}", cos, "next to"
        elif not _difference(equation, y_end, y):
            way, distance, working = "horizontal", x_end - x, _distance(equation, x_end, x)
            ratio, value, side = f"sin {angle}", sin, "opposite"
        else:
            continue
        triangle = (
            f"The {way} line from {centre} to the joint {end} is the hypotenuse of a right-angled triangle, "
            f"in which {letter} is the side {side} the angle {angle}."
        )
        hypotenuse = factor(with_sign_removed(distance))
        return [
            Sentence(f"{opening} {triangle}"),
            f"distance from {centre} to {end}:  {working}",
            equalities(letter, f"{hypotenuse}·{ratio}", f"{hypotenuse}·{value}", arm),
        ]
    return [Sentence(opening), *_by_components(equation, term, f"{letter} = ")]


def _by_components(equation: Equation, term: Term, opening: str) -> list[str]:
    """The lever arm of an inclined force, from the moments of its two components at the joint where it acts."""
    assert equation.about is not None
    centre = equation.subscript
    point = term.point
    dx, dy = (_difference(equation, own, other) for own, other in zip(point, equation.about))
    cos, sin = term.direction
    sense = 1 if float(term.coefficient) > 0 else -1
    products = [product_term(sense * a, b) for a, b in ((dx, sin), (-dy, cos)) if a]
    working = signed_sum(sorted(products, key=lambda product: product[0] < 0))
    rule = (
        f"Resolve {term.symbol} at the joint where it acts. Its vertical component has the horizontal distance from "
        f"{centre} as its lever arm, and its horizontal component has the vertical distance. Add the two moments if "
        "they have the same sense, and subtract them if not."
    )
    arm = _length(equation, with_sign_removed(term.coefficient))
    return [
        Sentence(rule),
        f"horizontal distance:  {_distance(equation, point[0], equation.about[0])}",
        f"vertical distance:  {_distance(equation, point[1], equation.about[1])}",
        opening + equalities(working, arm),
    ]


def _is_zero_reaction(truss: Truss, term: Term) -> bool:
    """Whether the term is a reaction that the loads leave at zero, so that its lever arm does not matter."""
    is_loaded = any(truss.loads.values())
    return is_loaded and any(
        each.symbol == term.symbol and not value for each, value in truss.reaction_values().items()
    )


def _other_lever_arms(truss: Truss, cut: TrussCut, equation: Equation) -> list[str]:
    """The lever arms that the dimensions of the truss do not show: of inclined forces, or about a point off it."""
    assert equation.about is not None
    lines: list[str] = []
    for term in equation.terms({}):
        label = f"lever arm of {term.symbol}"
        if term.member == cut.bar or _is_zero_reaction(truss, term):
            continue
        if is_inclined(term.direction):
            lines += _by_components(equation, term, f"{label}:  ")
        elif equation.subscript not in truss.points:
            across = 0 if negligible(term.direction[0], tolerances.SAME_POINT) else 1
            lines.append(f"{label}:  {_distance(equation, term.point[across], equation.about[across])}")
    return lines
