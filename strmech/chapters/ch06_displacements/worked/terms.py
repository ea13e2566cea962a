"""The terms of the unit-load integral as steps: diagrams, their products, the table of bars, and the sum."""

from collections.abc import Sequence

from strmech.chapters.ch06_displacements.figures.displacements import both_diagrams
from strmech.chapters.ch06_displacements.figures.products import product_picture
from strmech.chapters.ch06_displacements.mechanics.displacements import Integral, by_cause
from strmech.chapters.ch06_displacements.mechanics.mohr import STRAINS, Product, WorkTerm, cause_of
from strmech.chapters.ch06_displacements.mechanics.multiplying import (
    Multiplied,
    degree,
    multiply,
    ordinates,
    piece_name,
    product_line,
    rule_in_symbols,
    term_line,
)
from strmech.core import tolerances
from strmech.core.model.loads import Temperature
from strmech.core.rounding import is_exact, net_sum, zero_if_noise
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, frac, signed_sum, sub
from strmech.kit.notation import amount, factor, number, sign, sign_and_rest, size_of
from strmech.kit.worked.steps import Comparison, Step, figure

Parts = list[tuple[str, float]]
"""The cause and the value of each term, as the hand method found it."""

MOST_DRAWN, MOST_ROWS = 10, 40

_RULES = {
    "vereshchagin": (
        "area times ordinate",
        "Split one diagram into simple shapes. Multiply the area Ω of each shape by the ordinate y of the other, "
        "straight diagram at the centroid of that shape.",
    ),
    "simpson": (
        "Simpson's rule",
        "It uses the ordinates of both diagrams at the start a, the middle and the end b of the segment.",
    ),
    "trapezoid": (
        "the trapezoid product",
        "It uses the ordinates of both diagrams at the start a and the end b of the segment. A uniform load q adds "
        "the area Ω = q·l³/12 of its parabolic segment, times the middle ordinate y of the other diagram.",
    ),
    "fictitious": (
        "the fictitious load",
        "Take one diagram as the load on a simply supported beam from a to b. Multiply its two reactions R by the end "
        "ordinates y of the other, straight diagram.",
    ),
    "panels": (
        "Simpson's rule on several panels",
        "No short rule is exact for these curved diagrams. Two panels need the ordinates at five equally spaced "
        "points, 0 to 4. Then double the number of panels until the result no longer changes.",
    ),
}
"""The name of each rule in a sentence, and the explanation that follows its first use."""

_TERMS = {
    "springs": "A spring or an elastic hinge deforms by its real force R, divided by its stiffness k. Its virtual "
    "force r does work on that deformation, so it adds R·r/k.",
    "temperature": "The temperature change t₀ at the axis lengthens a member. The difference Δt between its bottom and "
    f"top faces, over the depth h, bends it. {sub('Ω', 'n')} and {sub('Ω', 'm')} are the areas of the member's virtual "
    "diagrams n and m.",
    "misfit": "A member that was made too long by λ adds n·λ, where n is its virtual axial force.",
    "settlement": "The virtual reaction r does work on the real displacement c of its support. That is external work, "
    "so it moves to the other side of the work equation and gets a minus sign.",
}


def compare_with_solver(symbol: str, by_hand: float, by_solver: float, unit: str, scale: float) -> Comparison:
    """The two answers, with rounding error shown as zero."""
    noise = tolerances.CHAINED * scale
    return Comparison(symbol, zero_if_noise(by_hand, noise), zero_if_noise(by_solver, noise), unit)


def largest_first(values: Sequence[float], most: int) -> set[int]:
    """The places of the largest few; ties fall the same way on every machine."""
    return set(sorted(range(len(values)), key=lambda i: -float(f"{size_of(values[i]):.9g}"))[:most])


def _abridged(rows: Sequence[tuple[str, ...]], values: Sequence[float]) -> list[tuple[str, ...]]:
    kept = largest_first(values, MOST_ROWS)
    shown = [row for i, row in enumerate(rows) if i in kept]
    if rest := [value for i, value in enumerate(values) if i not in kept]:
        shown.append((f"abridged: {len(rest)} smaller terms", *[""] * (len(rows[0]) - 2), number(net_sum(rest))))
    return shown + [("sum", *[""] * (len(rows[0]) - 2), number(net_sum(values)))] * (len(rows) > 1)


def _is_uniform(piece: Product) -> bool:
    return not any(degree(function, piece.start, piece.end) for function in (piece.first, piece.second))


def _bar_table(structure: Structure, pieces: Sequence[Product]) -> tuple[Step, list[float]]:
    rows, values = [], []
    for piece in pieces:
        N, n, length = piece.first(piece.start), piece.second(piece.start), piece.end - piece.start
        values.append(N * n * length / piece.stiffness)
        rows.append((piece_name(structure, piece), *map(number, (N, n, length, piece.stiffness, values[-1]))))
    text = "Where both axial forces are constant, the integral is N·n·l/EA. A member with N = 0 or n = 0 adds nothing."
    return Step(text, table=(("member", "N", "n", "l", "EA", "N·n·l/EA"), *_abridged(rows, values))), values


def _ordinate_lines(found: Multiplied, piece: Product) -> list[str]:
    """The ordinates that the rule uses, by name."""
    places = {"simpson": ("a", "mid", "b"), "trapezoid": ("a", "b"), "panels": tuple("01234")}.get(found.rule)
    if places is None:
        return []
    force = STRAINS[piece.kind][0]
    lines = []
    for symbol, diagram in ((force, piece.first), (force.lower(), piece.second)):
        values = ordinates(diagram, piece, len(places) - 1)
        lines.append(",   ".join(f"{sub(symbol, place)} = {number(value)}" for place, value in zip(places, values)))
    return lines


def _figure_lines(found: Multiplied, piece: Product) -> list[str]:
    lines = []
    for i, shape in enumerate(found.figures, 1):
        line = f"{sub('Ω', i)} = {shape.formula} = {number(shape.area)}"
        line += f", with its centroid at {number(shape.centroid - piece.start)} from the start"
        lines.append(line + f";  {sub('y', i)} = {number(shape.ordinate)}" * (found.rule == "vereshchagin"))
    if found.rule == "fictitious":
        length = piece.end - piece.start
        for side, end in (("a", piece.end), ("b", piece.start)):
            arms = [(shape.area, abs(end - shape.centroid)) for shape in found.figures]
            moments = " + ".join(f"{factor(area)}·{factor(arm)}" for area, arm in arms)
            reaction = net_sum(area * arm for area, arm in arms) / length
            lines.append(f"{sub('R', side)} = {frac(moments, number(length))} = {number(reaction)}")
    return lines


def _piece_step(structure: Structure, piece: Product, rule: str, explained: set[str]) -> Step:
    found = multiply(piece, rule)
    name, explanation = _RULES[found.rule]
    force, stiffness = STRAINS[piece.kind]
    text = f"The {piece.kind} term of {piece_name(structure, piece)}, by {name}."
    if rule not in ("auto", found.rule):
        text += " The rule that you asked for would not be exact here."
    if found.rule not in explained:
        text += f" {explanation} Divide the integral by {stiffness}."
    explained.add(found.rule)
    formulas = (
        rule_in_symbols(found.rule, force, force.lower()),
        *_ordinate_lines(found, piece),
        *_figure_lines(found, piece),
        product_line(structure, piece, rule)[0],
    )
    return Step(text, formulas, figure(product_picture, piece, found))


def _piece_steps(
    structure: Structure, pieces: Sequence[Product], rule: str, explained: set[str]
) -> tuple[list[Step], list[float]]:
    found = [multiply(piece, rule) for piece in pieces]
    values = [product.value / piece.stiffness for product, piece in zip(found, pieces)]
    drawn = largest_first(values, MOST_DRAWN if len(pieces) <= MOST_DRAWN else MOST_DRAWN // 2)
    steps = [_piece_step(structure, piece, rule, explained) for i, piece in enumerate(pieces) if i in drawn]
    if rest := [i for i in range(len(pieces)) if i not in drawn]:
        rows = [
            (piece_name(structure, pieces[i]), *map(number, (found[i].value, pieces[i].stiffness, values[i])))
            for i in rest
        ]
        header = ("segment", "product", STRAINS[pieces[0].kind][1], "term")
        text = (
            "The solution is abridged here: "
            f"the other {count_with_noun(len(rest), 'segment')} are multiplied in the same way."
        )
        steps.append(Step(text, table=(header, *_abridged(rows, [values[i] for i in rest]))))
    return steps, values


def _temperature_lines(structure: Structure, terms: Sequence[WorkTerm]) -> list[str]:
    """t₀ and Δt of each member that has a term, from the temperature changes of its faces."""
    members = {term.place for term in terms[:MOST_ROWS]}
    t_top = sub("t", "top")
    t_bottom = sub("t", "bottom")
    lines = [f"t₀ = {frac(f'{t_bottom} + {t_top}', '2')},   Δt = {t_bottom} − {t_top}"]
    for load in structure.loads:
        if isinstance(load, Temperature) and load.member in members:
            bottom = number(load.t_bottom)
            top = factor(load.t_top)
            mean = f"t₀ = {frac(f'{bottom} + {top}', '2')} = {number((load.t_bottom + load.t_top) / 2)}"
            lines.append(f"{load.member}:  {mean},   Δt = {bottom} − {top} = {number(load.t_bottom - load.t_top)}")
    return lines


def _term_step(structure: Structure, name: str, terms: Sequence[WorkTerm]) -> Step:
    lines = _temperature_lines(structure, terms) if name == "temperature" else []
    lines += [term_line(term)[0] for term in terms[:MOST_ROWS]]
    if rest := terms[MOST_ROWS:]:
        lines.append(
            f"abridged: {count_with_noun(len(rest), 'more term')}, together {number(net_sum(t.value for t in rest))}"
        )
    return Step(_TERMS[name], tuple(lines))


def diagrams_step(integral: Integral, kind: str) -> Step:
    force = STRAINS[kind][0]
    noun = {"M": "bending moments", "N": "axial forces", "V": "shear forces"}[force]
    text = f"Draw the {noun}: {force} in the real system, and {force.lower()} in the virtual system."
    if any(piece.kind == kind for piece in integral.pieces):
        text += " Their product is positive where they have the same sign."
    return Step(
        text,
        picture=figure(both_diagrams, integral.real, integral.unit, force),
    )


def term_steps(integral: Integral, rule: str) -> tuple[list[Step], Parts]:
    """The steps that find every term, and the terms."""
    structure, steps, explained = integral.real.structure, [], set[str]()
    parts: Parts = []
    imposed = {term.kind for term in integral.terms}
    needs = {"bending": {"heat bending", "joint"}, "axial": {"heat axial", "misfit"}, "shear": set()}
    for kind in STRAINS:
        pieces = [piece for piece in integral.pieces if piece.kind == kind]
        if pieces or imposed & needs[kind]:
            steps.append(diagrams_step(integral, kind))
        tabled = [kind == "axial" and _is_uniform(piece) for piece in pieces]
        more, values = _piece_steps(structure, [p for p, bar in zip(pieces, tabled) if not bar], rule, explained)
        if any(tabled):
            table, in_bars = _bar_table(structure, [piece for piece, bar in zip(pieces, tabled) if bar])
            more, values = [table, *more], in_bars + values
        steps += more
        parts += [(kind, value) for value in values]
    for name in _TERMS:
        if terms := [term for term in integral.terms if cause_of(term) == name]:
            steps.append(_term_step(structure, name, terms))
            parts += [(name, term.value) for term in terms]
    return steps, parts


def _shares_table(shares: dict[str, float], total: float) -> tuple[tuple[str, ...], ...]:
    if is_exact(total):
        return ("cause", "term"), *((name, number(value)) for name, value in shares.items())
    rows = (
        (name, number(value), f"{number(100 * value / total)} %" if total else "—") for name, value in shares.items()
    )
    return ("cause", "term", "share"), *rows


def sum_step(parts: Parts, unit: str, sense: tuple[str, str], *, symbol: str = "Δ") -> Step:
    """The total, what its sign means, and the share of each cause."""
    total, shares = net_sum(value for _, value in parts), by_cause(parts)
    if not parts:
        return Step(
            "No part that deforms in the real system carries a virtual force, so every term is 0.", (f"{symbol} = 0",)
        )
    values = [value for _, value in parts] if len(parts) <= 8 else list(shares.values())
    added = f"{signed_sum(map(sign_and_rest, values))} = " * (len(values) > 1)
    text = "Add the terms. " * (len(parts) > 1)
    if not total:
        text += "They cancel."
    elif sense[0] and (way := sign(total)):
        text += f"The result is {'positive, so it follows' if way > 0 else 'negative, so it opposes'} the unit load: "
        text += f"{sense[way < 0]}."
    elif sense[0]:
        text += f"A positive value follows the unit load: {sense[0]}."
    table = _shares_table(shares, total) if len(shares) > 1 else ()
    return Step(text.strip() or "That is the only term.", (f"{symbol} = {added}{amount(total, unit)}",), table=table)
