"""An equation of equilibrium written out: why it is chosen, in names, in numbers, and solved for its unknown."""

from collections.abc import Collection, Sequence

from strmech.core.structure import Structure
from strmech.core.text import frac, join_names, signed_sum
from strmech.kit.free_bodies.assembly import Body, Unknown
from strmech.kit.free_bodies.equations import Equation, Known, Term
from strmech.kit.notation import amount, equalities, factor, number, product_term, sign, with_sign_removed
from strmech.kit.worked.geometry_lines import coefficient_lines, moment_centre_lines
from strmech.kit.worked.load_steps import load_value, sense_words
from strmech.kit.worked.steps import Sentence

_BAR_STATES: dict[int | None, str] = {1: " (tension)", 0: " (zero-force member)", -1: " (compression)"}
"""By the sign of a bar force. A formula whose sign depends on its symbols has none of them."""

_AXIS_WORDS = {"x": "horizontal", "y": "vertical"}


def unit_of(structure: Structure, unknown: Unknown) -> str:
    """The structure's unit of moment for a couple, and of force otherwise."""
    return structure.units.moment if unknown.is_couple else structure.units.force


def _value_text(structure: Structure, unknown: Unknown, value: float) -> str:
    return amount(value, unit_of(structure, unknown) if value else "")


def result_text(structure: Structure, unknown: Unknown, value: float) -> str:
    """A value that has been found, as in "R_A = 20 kN". A zero has no unit."""
    return f"{unknown.symbol} = {_value_text(structure, unknown, value)}"


def known_lines(equations: Sequence[Equation], known: Known, *, with_loads: bool = True) -> list[str]:
    """The line that recalls the known values in these equations, or no line if there are none."""
    structure = equations[0].body.structure
    values = []
    for equation in equations:
        values += [result_text(structure, each, known[each]) for each in equation.coefficients if each in known]
    for equation in equations if with_loads else ():
        for load in equation.body.named_loads:
            is_used = any(other.body is equation.body and other.effect(load.action) for other in equations)
            if is_used and not load.is_its_own_name:
                values.append(load_value(structure, load))
    return ["known:  " + ",  ".join(dict.fromkeys(values))] if values else []


def instruction(equation: Equation) -> str:
    """What to sum, as the opening of a sentence."""
    if equation.about is not None:
        return f"Take moments about {_centre_words(equation)}"
    if equation.subscript in _AXIS_WORDS:
        return f"Sum the {_AXIS_WORDS[equation.subscript]} forces"
    return f"Sum the forces along the axis {equation.subscript}"


def _centre_words(equation: Equation) -> str:
    return "the cut" if equation.subscript == "cut" else equation.subscript


def reason(equation: Equation, known: Known) -> str:
    """The sentence that says which equation is written, and which unknowns that choice keeps out of it."""
    waiting = [unknown for unknown in equation.body.unknowns if unknown not in known]
    inside = [unknown.symbol for unknown in waiting if unknown in equation.coefficients]
    outside = [unknown.symbol for unknown in waiting if unknown not in equation.coefficients]
    outcome = f"{join_names(inside)} {'is the only unknown' if len(inside) == 1 else 'are the only unknowns'}"
    if not outside:
        return f"{instruction(equation)}. {outcome} left." if len(inside) == 1 else f"{instruction(equation)}."
    is_one = len(outside) == 1
    subject = join_names(outside)
    if equation.about is not None:
        subject = f"the {'line' if is_one else 'lines'} of action of {subject}"
        fact = f"{'passes' if is_one else 'pass'} through {_centre_words(equation)}"
    elif equation.subscript in _AXIS_WORDS:
        fact = f"{'has' if is_one else 'have'} no {_AXIS_WORDS[equation.subscript]} component"
    else:
        fact = f"{'has' if is_one else 'have'} no component along it"
    return f"{instruction(equation)}, because {subject} {fact}. So {outcome}."


def _in_names_and_numbers(equation: Equation, terms: Sequence[Term]) -> list[str]:
    in_names = signed_sum(term.in_names() for term in terms)
    in_numbers = signed_sum(term.in_numbers() for term in terms)
    lines = [f"{equation.title} = {in_names} = 0"]
    if in_numbers != in_names:
        lines.append(f"{in_numbers} = 0")
    return lines


def _moved_across(terms: Sequence[Term]) -> tuple[list[Term], str]:
    """The known terms on the other side of the equation, and the positive factor that the one unknown is left with."""
    own, *others = terms
    own_sign, _ = own.in_names()
    moved = [term.negated() if own_sign > 0 else term for term in others]
    return moved, number(with_sign_removed(own.coefficient))


def _divided(numerator: str, divisor: str) -> str:
    return numerator if divisor == "1" else frac(numerator, divisor)


def _positive_first(terms: Sequence[tuple[float, str]]) -> str:
    return signed_sum(sorted(terms, key=lambda term: term[0] < 0))


def solved_lines(equation: Equation, unknown: Unknown, value: float, known: Known) -> list[str]:
    """The geometry that the equation needs, the equation, and the working that gives its one unknown this value."""
    structure = equation.body.structure
    terms = equation.terms(known)
    moved, divisor = _moved_across(terms)
    answer = _value_text(structure, unknown, value)
    state = _bar_state(unknown, value)

    lines = [*moment_centre_lines(equation, known), *coefficient_lines(equation, known)]
    written = _in_names_and_numbers(equation, terms)
    if not moved and written[0] == f"{equation.title} = {unknown.symbol} = 0":
        lines.append(written[0] + state)
    elif not moved:
        lines.append(f"{written[0]}   ⇒   {unknown.symbol} = {answer}{state}")
    elif len(moved) == 1 and divisor == "1" and not moved[0].factor:
        lines.append(
            f"{written[0]}   ⇒   {equalities(unknown.symbol, signed_sum([moved[0].in_names()]), answer)}{state}"
        )
    else:
        numerator = _positive_first([term.in_sizes() for term in moved])
        lines += [*written, equalities(unknown.symbol, _divided(numerator, divisor), answer) + state]
    return lines + _negative_results(equation, {unknown: value})


def one_line(equation: Equation, unknown: Unknown, value: float, known: Known) -> str:
    """The equation already solved for its one unknown: in names, in numbers, and the value."""
    moved, divisor = _moved_across(equation.terms(known))
    moved.sort(key=lambda term: term.in_names()[0] < 0)
    in_names = _divided(signed_sum(term.in_names() for term in moved), divisor)
    in_numbers = _divided(signed_sum(term.in_numbers() for term in moved), divisor)
    if len(moved) == 1 and not moved[0].factor:
        in_numbers = ""
    return equalities(unknown.symbol, in_names, in_numbers, _value_text(equation.body.structure, unknown, value))


def _negative_results(equation: Equation, found: Known) -> list[str]:
    """A sentence for each negative value, other than a bar force, which is marked as compression."""
    sentences: list[str] = []
    for unknown, _, unit_action in equation.body.links:
        if unknown in found and not unknown.bar and sign(found[unknown]) == -1:
            sense = sense_words(unit_action.times(-1))
            where = "" if unknown.is_reaction else " on this free body"
            text = f"{unknown.symbol} is negative, so it acts opposite to its assumed direction: {sense}{where}."
            if unknown.symbol == "N":
                text = "N is negative, so the member is in compression here."
            elif unknown.symbol == "M" and _runs_to_the_right(equation.body):
                text += " The moment is hogging: the top of the member is in tension."
            sentences.append(Sentence(text))
    return sentences


def _runs_to_the_right(body: Body) -> bool:
    """Whether the cut member is horizontal there, and drawn from left to right."""
    return body.stub is not None and float(body.structure.direction(body.stub.member, body.stub.at)[0]) == 1


def brief_working(equations: Sequence[Equation], found: Known, known: Known) -> str:
    """The equations and what they give, on one line, for the caption of an explorer."""
    structure = equations[0].body.structure
    results = []
    for unknown, value in found.items():
        results.append(result_text(structure, unknown, value) + _bar_state(unknown, value))
    return f"{';  '.join(equation.written(known) for equation in equations)}   ⇒   {',  '.join(results)}"


def _bar_state(unknown: Unknown, value: float) -> str:
    return _BAR_STATES.get(sign(value), "") if unknown.bar else ""


def simultaneous_lines(equations: Sequence[Equation], found: Known, known: Known, *, name_bodies: bool) -> list[str]:
    """Equations that must be solved together, each written out and simplified, and then their solution."""
    structure = equations[0].body.structure
    lines: list[str] = []
    unknowns: dict[Unknown, None] = {}
    for count, equation in enumerate(equations, 1):
        of_body = f"Use {equation.body.name}. " if name_bodies else ""
        lines.append(Sentence(f"{of_body}{equation.why} {reason(equation, known)}".replace("  ", " ").strip()))
        terms = equation.terms(known)
        lines += [*moment_centre_lines(equation, known), *coefficient_lines(equation, known)]
        lines += _in_names_and_numbers(equation, terms)
        left_side = signed_sum(term.in_names() for term in terms if term.value is None)
        simplified = f"{left_side} = {number(-equation.constant(known) + 0.0)}"
        if all(term.value is None for term in terms):
            lines[-1] += f"   ({count})"
        else:
            lines.append(f"{simplified}   ({count})")
        unknowns |= dict.fromkeys(unknown for unknown in equation.coefficients if unknown not in known)

    if len(equations) == len(unknowns) == len(found) == 2:
        lines += _elimination_lines(equations, found, known)
    else:
        lines.append(Sentence(f"Solve equations (1) to ({len(equations)}) together, by Gaussian elimination."))
        lines.append(",  ".join(result_text(structure, unknown, value) for unknown, value in found.items()))
    explained: set[Unknown] = set()
    for equation in equations:
        lines += _negative_results(equation, _without(found, explained))
        explained.update(equation.body.unknowns)
    return lines


def _without(values: Known, unknowns: Collection[Unknown]) -> Known:
    return {unknown: value for unknown, value in values.items() if unknown not in unknowns}


def _elimination_lines(equations: Sequence[Equation], found: Known, known: Known) -> list[str]:
    """The solution of a₁·X + b₁·Y = c₁ and a₂·X + b₂·Y = c₂."""
    structure = equations[0].body.structure
    X, Y = found
    a1, a2 = (equation.coefficients.get(X, 0) for equation in equations)
    b1, b2 = (equation.coefficients.get(Y, 0) for equation in equations)
    c1, c2 = (-equation.constant(known) for equation in equations)

    def difference(p: float, q: float, r: float, s: float) -> str:
        return signed_sum(product_term(first, second) for first, second in ((p, q), (-r, s)) if first and second)

    def solved(unknown: Unknown, working: str) -> str:
        state = _bar_state(unknown, found[unknown])
        return equalities(unknown.symbol, working, _value_text(structure, unknown, found[unknown])) + state

    eliminate = f"To eliminate {Y.symbol}, multiply (1) by {number(b2)} and (2) by {number(b1)}, and subtract."
    count, a, b, c = (1, a1, b1, c1) if b1 else (2, a2, b2, c2)
    return [
        Sentence(eliminate),
        solved(X, frac(difference(c1, b2, c2, b1), difference(a1, b2, a2, b1))),
        Sentence(f"Substitute {X.symbol} in ({count})."),
        solved(Y, _divided(f"{number(c + 0.0)} − {factor(a)}·{factor(found[X])}", factor(b))),
    ]
