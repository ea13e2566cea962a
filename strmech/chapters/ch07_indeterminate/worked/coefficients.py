"""The steps from the virtual systems to the redundants: coefficients, their checks, and the compatibility equations."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.multiplying import stiffness_sentences
from strmech.chapters.ch07_indeterminate.figures.force_method import state_picture
from strmech.chapters.ch07_indeterminate.mechanics.primary import PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.redundant_equations import (
    CompatibilityEquations,
    initial_gaps,
    replaced_equations,
)
from strmech.chapters.ch07_indeterminate.mechanics.rigid_limit import rigid_members
from strmech.chapters.ch07_indeterminate.worked.integrals import (
    Integrals,
    integral_in_symbols,
    integral_lines,
    is_truss,
    new_rules,
    total,
)
from strmech.core import tolerances
from strmech.core.model.loads import Misfit, SupportMovement, Temperature
from strmech.core.rounding import is_exact
from strmech.core.statics.layout import Array
from strmech.core.structure import Structure
from strmech.core.text import frac, join_names, matrix, noun_with_names, signed_sum, sub
from strmech.kit.notation import amount, factor, negligible, number, sign, sign_and_rest, sum_text
from strmech.kit.worked.steps import Step, figure

MOST_WRITTEN = 4
"""With more redundants than this, only the first coefficient and the first load term are multiplied out."""
MOST_SHOWN = 9
"""With more than this, the equations are not printed."""
_LONGEST_WORKING = 160

_IMPOSED = {
    Temperature: (
        "A mean temperature change t₀ lengthens a member, and a difference Δt over its depth h bends it. "
        f"{sub('Ω', 'n')} and {sub('Ω', 'm')} are the areas of its diagrams n and m."
    ),
    Misfit: "A member that was made too long by λ adds n·λ.",
    SupportMovement: "A support that is kept and moves by c adds −r·c, where r is its reaction in the virtual system.",
}


def X(primary: PrimarySystem, i: int) -> str:
    """The symbol of the redundant at this place in the equations."""
    return sub("X", primary.numbers[i])


def _delta(primary: PrimarySystem, i: int, k: int) -> str:
    row, column = primary.numbers[i], primary.numbers[k]
    return sub("δ", f"{row},{column}" if max(row, column) > 9 else f"{row}{column}")


def _equation(primary: PrimarySystem, coefficients: Iterable[float], constants: list[float], right: float = 0.0) -> str:
    terms = []
    for k, coefficient in enumerate(coefficients):
        if coefficient:
            sense, size = sign_and_rest(coefficient)
            terms.append((sense, f"{size}·{X(primary, k)}"))
    terms += [sign_and_rest(constant) for constant in constants if constant]
    return f"{signed_sum(terms)} = {number(right)}"


def states(found: CompatibilityEquations) -> Iterator[Step]:
    primary = found.primary
    count = len(primary.redundants)
    for i, unit in enumerate(primary.units[: count if count <= 6 else 2]):
        index = primary.numbers[i]
        text = f"Virtual system {index}: apply {X(primary, i)} = 1 alone to the primary structure."
        if i == 0:
            text += (
                " Equilibrium gives its reactions and its diagrams. They are written in small letters: "
                f"{sub('m', index)} for the bending moment, {sub('n', index)} for the axial force and "
                f"{sub('v', index)} for the shear force."
            )
        if count > 6 and i == 1:
            text += f" The other {count - 2} virtual systems are abridged."
        picture = figure(state_picture, primary, unit, f"Virtual system {index}", i, subscript=str(index))
        yield Step(text, picture=picture)
    if primary.loaded.result.structure.loads:
        text = (
            "Apply the loads alone to the primary structure. Its forces have capital letters and the subscript p, "
            f"as in {sub('M', 'p')}."
        )
        picture = figure(state_picture, primary, primary.loaded, "Primary structure under the loads", subscript="p")
        yield Step(text, picture=picture)
    else:
        yield Step(
            "No force is applied. The primary structure is statically determinate, so it moves freely, with no "
            "internal force and no load diagram."
        )


def _unit_stiffness(structure: Structure) -> str:
    """The stiffness that matters, if the model has left it at 1 throughout."""
    key = "EA" if is_truss(structure) else "EI"
    rigid = rigid_members(structure)
    elastic = [member for name, member in structure.members.items() if name not in rigid]
    if rigid and all(member.is_link for member in elastic):
        return ""
    return key if all(getattr(member, key) == 1 for member in elastic) else ""


def coefficients(found: CompatibilityEquations, integrals: Integrals, explained: set[str]) -> Iterator[Step]:
    """The flexibility coefficients. `explained` collects the rules whose formulas have been written out."""
    primary = found.primary
    count = len(primary.redundants)
    shown = range(count if count <= MOST_WRITTEN else 1)
    text = (
        f"The flexibility coefficient {sub('δ', 'ik')} is the displacement along {sub('X', 'i')} caused by "
        f"{sub('X', 'k')} = 1. To find it, multiply the diagrams of the virtual systems i and k, segment by segment. "
        f"A segment starts at a and ends at b. The order does not matter, so {sub('δ', 'ki')} = {sub('δ', 'ik')}."
    )
    text += stiffness_sentences(primary.structure)
    if integrals.name:
        text += (
            f" Under loads only the ratios of stiffness matter, so every term is multiplied by {integrals.name} = "
            f"{number(integrals.scale)}, and each stiffness below is a multiple of it."
        )
    elif (default := _unit_stiffness(primary.structure)) and (found.imposed_terms.any() or found.movements.any()):
        text += (
            f" The model has {default} = 1. Forces from a temperature change or a support movement are proportional "
            "to it, so give its real value."
        )
    elif default:
        text += f" Here {default} = 1."
    text += f" With {count} redundants the working is abridged to the first of each kind." * (count > MOST_WRITTEN)
    yield Step(text, (f"{sub('δ', 'ik')} = {integral_in_symbols(integrals.structure, 'i', 'k')}",))
    apart = []
    for i, k in ((i, k) for i in shown for k in shown if k >= i):
        if lines := integrals.lines(primary.units[i].state, primary.units[k].state):
            row = primary.numbers[i]
            column = primary.numbers[k]
            others = "themselves" if i == k else f"those of virtual system {column}"
            symbol = _delta(primary, i, k)
            formulas = (
                f"{symbol} = {integral_in_symbols(integrals.structure, row, column)}",
                *new_rules(lines, explained),
                *integral_lines(integrals.scaled(symbol), lines),
            )
            yield Step(f"Multiply the diagrams of virtual system {row} by {others}.", formulas)
        else:
            apart.append(_delta(primary, i, k))
    if apart:
        yield Step(
            "If no segment is strained in both virtual systems, their coefficient is 0.", (" = ".join([*apart, "0"]),)
        )


def _imposed_index(found: CompatibilityEquations) -> str:
    """The subscript of the terms that come from no force: t for temperature, λ for misfit, c for support movement."""
    kinds = {type(load) for load in found.primary.structure.loads}
    return "".join(letter for kind, letter in zip(_IMPOSED, "tλc") if kind in kinds)


def load_terms(found: CompatibilityEquations, integrals: Integrals, explained: set[str]) -> Iterator[Step]:
    primary = found.primary
    count, loads = len(primary.redundants), primary.loaded.result.structure.loads
    for i in range(count if count <= MOST_WRITTEN else 1):
        unit = primary.units[i]
        index = primary.numbers[i]
        if loads:
            symbol = sub("Δ", f"{index}p")
            text = (
                f"The load term {symbol} is the displacement along {X(primary, i)} caused by the loads. Multiply the "
                f"diagrams of virtual system {index} by those of the loads."
            )
            lines = integrals.lines(primary.loaded.state, unit.state)
            formulas = (
                f"{symbol} = {integral_in_symbols(integrals.structure, index, 'p', real=True)}",
                *new_rules(lines, explained),
                *integral_lines(integrals.scaled(symbol), lines),
            )
            yield Step(text, formulas)
        if lines := integrals.imposed(replace(unit.state, reactions=primary.kept_reactions(unit))):
            kinds = {type(load) for load in primary.structure.loads}
            rules = " ".join(rule for kind, rule in _IMPOSED.items() if kind in kinds)
            text = f"The primary structure also moves along {X(primary, i)} with no stress in it. {rules}"
            yield Step(text, tuple(integral_lines(sub("Δ", f"{index}{_imposed_index(found)}"), lines)))


def _verdict(one: float, other: float, size: float) -> str:
    return "✓" if negligible(one - other, 1e-7 * size) else "✗"


def mixes_dimensions(found: CompatibilityEquations, primary: PrimarySystem) -> bool:
    """Whether a summed state would add forces to couples in a formula, and so give such sums as L + 1."""
    return is_exact(found.X[0]) and len({redundant.is_couple for redundant in primary.redundants}) > 1


def coefficient_checks(found: CompatibilityEquations, integrals: Integrals) -> Iterator[Step]:
    primary, scale = found.primary, integrals.scale
    count, summed = len(primary.redundants), primary.summed
    if count < 2 or mixes_dimensions(found, primary):
        return
    tests = [
        (f"row {primary.numbers[i]}", f"s{primary.numbers[i]}", unit, found.delta[i])
        for i, unit in enumerate(primary.units if count <= MOST_WRITTEN else ())
    ]
    tests.append(("all rows", "ss", summed, found.delta.ravel()))
    formulas = []
    for name, index, other, terms in [*tests, ("load", "sp", primary.loaded, found.load_terms)]:
        if name == "load" and not other.result.structure.loads:
            continue
        direct, values = integrals.value(summed.state, other.state), (terms * scale).tolist()
        working = f"{sum_text(values)} = " * (1 < sum(map(bool, values)) <= 9)
        size = max(np.abs(np.array(values, float)).sum(), np.abs(found.delta.astype(float)).max() * scale * 1e-3)
        symbol = integrals.scaled(sub("Δ" if name == "load" else "δ", index))
        formulas.append(
            f"{name}:  {symbol} = {number(direct)};  sum = {working}{number(total(values))} "
            f"{_verdict(direct, sum(values), size)}"
        )
    text = (
        "Check the coefficients with the summed system s, in which every X is 1. Its product with one virtual system "
        "must equal the sum of that row of δ. Its product with itself must equal the sum of all δ, and its product "
        "with the load diagrams the sum of the load terms. This tests the multiplication, but not the diagrams."
    )
    yield Step(
        text,
        tuple(formulas),
        figure(state_picture, primary, summed, "Summed system", subscript="s"),
    )


def canonical_equations(found: CompatibilityEquations, integrals: Integrals) -> Iterator[Step]:
    primary = found.primary
    count, scale = len(primary.redundants), integrals.scale
    text = (
        "Write one compatibility equation for each released restraint. The displacement along it, from the "
        "redundants and the loads together, must equal that of the real structure, where the restraint prevents it."
    )
    if moved := [X(primary, i) for i, movement in enumerate(found.movements) if movement]:
        text += f" The support itself moves along {join_names(moved)}, so that movement c is the right-hand side."
    if count > MOST_SHOWN:
        yield Step(
            f"{text} The {count} equations are abridged here; `equations` gives them as arrays.", ("δ·X + Δ = c",)
        )
        return
    kinds = {"p": found.load_terms, _imposed_index(found): found.imposed_terms}
    kinds = {key: terms for key, terms in kinds.items() if terms.any()} or {"p": found.load_terms}
    formulas = []
    if count <= MOST_WRITTEN:
        for i, index in enumerate(primary.numbers):
            terms = [f"{_delta(primary, i, k)}·{X(primary, k)}" for k in range(count)]
            terms += [sub("Δ", f"{index}{key}") for key in kinds]
            formulas.append(f"{' + '.join(terms)} = {sub('c', index) if found.movements[i] else 0}")
        for i in range(count):
            constants = [terms[i] * scale for terms in kinds.values()]
            formulas.append(_equation(primary, found.delta[i] * scale, constants, found.movements[i]))
    else:
        delta = matrix([number(value) for value in row] for row in found.delta * scale)
        free = matrix([number(value)] for value in (found.load_terms + found.imposed_terms) * scale)
        right = matrix([number(value)] for value in found.movements) if moved else "0"
        formulas.append(f"{delta}·{matrix([X(primary, i)] for i in range(count))} + {free} = {right}")
    yield Step(text, tuple(formulas))


def idle_redundants(found: CompatibilityEquations) -> Iterator[Step]:
    """Redundants that cause only axial forces in inextensible members."""
    primary = found.primary
    for mix, pivot, row in list(zip(found.idle, found.idle_pivots, found.axial))[:MOST_WRITTEN]:
        forces = primary.stressed(mix).result
        names = [
            name
            for name in primary.structure.members
            if not negligible(forces.end_forces(name)[0].N, tolerances.NEGLIGIBLE)
        ]
        text = (
            f"The virtual system with {_values_of_redundants(primary, mix)} bends nothing: it causes only axial force "
            f"in {noun_with_names('member', names)}, with no EA. So equation {primary.numbers[pivot]} gives no new "
            "information, and only axial strain can decide. Suppose that all such members have one EA, however "
            "large. It cancels from the product of this system's n with the final N, and that product takes the "
            "equation's place. If the real EA differ, give them in the model."
        )
        more = len(found.idle) - MOST_WRITTEN
        text += (
            f" {more} more like it are abridged." if more > 0 and pivot == found.idle_pivots[MOST_WRITTEN - 1] else ""
        )
        yield Step(text, (f"Σ∫n·N ds = {_equation(primary, row[:-1], [row[-1]])}",))


def _values_of_redundants(primary: PrimarySystem, combination: Array) -> str:
    return join_names(f"{X(primary, k)} = {number(value)}" for k, value in enumerate(combination) if value)


def rigid_limit_steps(found: CompatibilityEquations) -> Iterator[Step]:
    """Redundants that bend only rigid members."""
    primary = found.primary
    for place, limit in enumerate(found.rigid_limits[:MOST_WRITTEN], 1):
        text = (
            f"The virtual system with {_values_of_redundants(primary, limit.combination)} bends only rigid members, "
            f"and strains nothing. So equation {primary.numbers[limit.pivot]} gives no new information."
        )
        if place == 1:
            text += (
                " Suppose that all rigid members have one EI, however large. It cancels from the product of this "
                "system's m with the final M over those members, and that product takes the equation's place. If the "
                "real EI differ, give them in the model."
            )
        else:
            text += " Replace it likewise."
        if place == MOST_WRITTEN < len(found.rigid_limits):
            text += f" The other {len(found.rigid_limits) - place} like it are abridged."
        *coefficients, load_term = limit.equation
        yield Step(text, (f"Σ∫m·M ds = {_equation(primary, coefficients, [load_term])}",))


def redundant_unit(found: CompatibilityEquations, i: int) -> str:
    return found.primary.structure.units.of(found.primary.redundants[i].kind)


def _by_determinants(delta: Sequence[Sequence[str]], gaps: Sequence[str], *, coupled: bool) -> list[str]:
    """Each of one or two unknowns as a fraction of these symbols or numbers, by Cramer's rule if they are `coupled`."""
    if not coupled:
        return [f"−{frac(gap, delta[i][i])}" for i, gap in enumerate(gaps)]
    (d11, d12), (_, d22) = delta
    first, second = gaps
    determinant = f"{d11}·{d22} − {d12}·{d12}"
    return [frac(f"{d12}·{second} − {d22}·{first}", determinant), frac(f"{d12}·{first} − {d11}·{second}", determinant)]


def _gap_symbols(found: CompatibilityEquations, gaps: Array) -> tuple[list[str], list[str]]:
    """A symbol for the known terms of each equation, and the lines that define those which are not single terms."""
    symbols = []
    lines = []
    for i, index in enumerate(found.primary.numbers):
        kinds = (("p", found.load_terms[i]), (_imposed_index(found), found.imposed_terms[i]))
        terms = [(1, sub("Δ", f"{index}{key}")) for key, value in kinds if value]
        if found.movements[i]:
            terms.append((-1, sub("c", index)))
        if len(terms) > 1 or found.movements[i]:
            symbols.append(sub("Δ", index))
            lines.append(f"{symbols[-1]} = {signed_sum(terms)} = {number(gaps[i])}")
        else:
            symbols.append(terms[0][1] if terms else sub("Δ", f"{index}p"))
    return symbols, lines


def _formulas_of_redundants(found: CompatibilityEquations, delta: Array, gaps: Array, answers: list[str]) -> list[str]:
    """One or two redundants: in symbols, then with the numbers, then the answer."""
    primary = found.primary
    places = range(len(gaps))
    coupled = len(gaps) == 2 and bool(delta[0, 1])
    gap_symbols, lines = _gap_symbols(found, gaps)
    delta_symbols = [[_delta(primary, i, k) for k in places] for i in places]
    in_symbols = _by_determinants(delta_symbols, gap_symbols, coupled=coupled)
    in_numbers = _by_determinants([list(map(factor, row)) for row in delta], list(map(factor, gaps)), coupled=coupled)
    for i in places:
        working = [in_numbers[i]] if len(in_numbers[i]) <= _LONGEST_WORKING else []
        lines.append(" = ".join([X(primary, i), in_symbols[i], *working, answers[i]]))
    return lines


def solving_step(found: CompatibilityEquations, integrals: Integrals) -> Step:
    primary = found.primary
    count, scale = len(found.X), integrals.scale
    gaps = initial_gaps(found) * scale
    delta = found.delta * scale
    replaced = replaced_equations(found)
    answers = [amount(x, redundant_unit(found, i)) for i, x in enumerate(found.X)]
    if replaced or count > 2:
        text = "Solve the equations by Gaussian elimination." if count > 1 else "Solve the equation."
        formulas = [f"{X(primary, i)} = {answer}" for i, answer in enumerate(answers)]
    else:
        text = "Solve the two equations." if count == 2 else "Solve the equation."
        if count == 2 and delta[0, 1]:
            text = "Solve the two equations by Cramer's rule."
        if integrals.name:
            text += f" The common factor {integrals.name} cancels."
        formulas = _formulas_of_redundants(found, delta, gaps, answers)
    if any(sign(x) == -1 for x in found.X):
        text += " A negative X acts opposite to its assumed direction."
    if count > MOST_SHOWN:
        rows = [
            (X(primary, i), redundant.words(primary.structure), number(found.X[i]))
            for i, redundant in enumerate(primary.redundants)
        ]
        return Step(text, table=(("", "Redundant", "Value"), *rows))
    if 1 < count <= MOST_WRITTEN and not is_exact(found.X[0]):
        text += " Substitute the values into the equations to check the arithmetic."
        for i in (i for i in range(count) if i not in replaced):
            terms = [*(delta[i] * found.X).tolist(), float(gaps[i])]
            formulas += [f"equation {primary.numbers[i]}:  {sum_text(terms)} = {number(total(terms))}"] * any(terms)
    return Step(text, tuple(formulas))
