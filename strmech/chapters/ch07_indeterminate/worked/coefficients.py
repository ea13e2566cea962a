"""The steps from the unit states to the redundants: coefficients, their checks, and the canonical equations."""

from collections.abc import Iterable, Iterator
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
from strmech.chapters.ch07_indeterminate.worked.integrals import Integrals, integral_lines, is_truss, total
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
        "A mean warming t gives α·t·(area of n), and a difference Δt over the depth h gives α·Δt·(area of m)/h."
    ),
    Misfit: "A member too long by λ gives n·λ.",
    SupportMovement: "A support that is kept and moves by c gives −r·c, where r is its reaction in the unit state.",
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
        text = f"Unit state {primary.numbers[i]}: put {X(primary, i)} = 1 alone on the primary system."
        text += " Statics gives its reactions and its diagrams, written in small letters: m, n, v." * (i == 0)
        text += f" The other {count - 2} unit states are abridged." * (count > 6 and i == 1)
        yield Step(
            text,
            picture=figure(
                state_picture,
                primary,
                unit,
                f"Unit state {primary.numbers[i]}",
                i,
            ),
        )
    if primary.loaded.result.structure.loads:
        text = (
            "Load state: put the loads alone on the primary system. Its forces carry the index p, "
            f"as in {sub('M', 'p')}."
        )
        picture = figure(state_picture, primary, primary.loaded, "Load state")
        yield Step(text, picture=picture)
    else:
        yield Step("No force is applied, so the determinate primary system has no load diagram: it moves freely.")


def _formula(integrals: Integrals) -> str:
    structure = integrals.structure
    members = structure.members.values()
    i, k = (lambda symbol, index=index: sub(symbol, index) for index in "ik")
    terms = {
        f"Σ∫{i('m')}·{k('m')} ds/EI": any(member.EI and not member.is_link for member in members),
        f"Σ∫{i('n')}·{k('n')} ds/EA": any(member.EA for member in members),
        f"Σ∫{i('v')}·{k('v')} ds/GA": any(member.GA for member in members),
        f"Σ{i('r')}·{k('r')}/k": any(x.stiffness for support in structure.supports.values() for x in support.links),
        f"Σ{i('m')}·{k('m')}/c": any(any(member.elastic_hinges) for member in members),
    }
    return f"{sub('δ', 'ik')} = {' + '.join(term for term, needed in terms.items() if needed) or 0}"


def _unit_stiffness(structure: Structure) -> str:
    """The stiffness that matters, if the model has left it at 1 throughout."""
    key = "EA" if is_truss(structure) else "EI"
    rigid = rigid_members(structure)
    elastic = [member for name, member in structure.members.items() if name not in rigid]
    if rigid and all(member.is_link for member in elastic):
        return ""
    return key if all(getattr(member, key) == 1 for member in elastic) else ""


def coefficients(found: CompatibilityEquations, integrals: Integrals) -> Iterator[Step]:
    primary = found.primary
    count = len(primary.redundants)
    shown = range(count if count <= MOST_WRITTEN else 1)
    text = (
        f"The coefficient {sub('δ', 'ik')} is the movement along {sub('X', 'i')} caused by {sub('X', 'k')} = 1. "
        f"Multiply the two unit diagrams. The order does not matter, so {sub('δ', 'ki')} = {sub('δ', 'ik')}."
    )
    text += stiffness_sentences(primary.structure)
    if integrals.name:
        text += (
            f" Under loads only the ratios of stiffness matter, so every term is multiplied by {integrals.name} = "
            f"{number(integrals.scale)}, and each stiffness below is a multiple of it."
        )
    elif (default := _unit_stiffness(primary.structure)) and (found.imposed_terms.any() or found.movements.any()):
        text += f" The model has {default} = 1. Forces from heat and movement grow with it, so give its real value."
    elif default:
        text += f" Here {default} = 1."
    text += f" With {count} redundants the working is abridged to the first of each kind." * (count > MOST_WRITTEN)
    yield Step(text, (_formula(integrals),))
    apart = []
    for i, k in ((i, k) for i in shown for k in shown if k >= i):
        if lines := integrals.lines(primary.units[i].state, primary.units[k].state):
            text = f"Unit state {primary.numbers[i]} by {'itself' if i == k else f'unit state {primary.numbers[k]}'}."
            yield Step(text, tuple(integral_lines(integrals.scaled(_delta(primary, i, k)), lines)))
        else:
            apart.append(_delta(primary, i, k))
    if apart:
        yield Step("Where two states strain no part in common, their product is zero.", (" = ".join([*apart, "0"]),))


def _imposed_index(found: CompatibilityEquations) -> str:
    """The subscript of the terms that come from no force: t for heat, λ for misfit and c for support movement."""
    kinds = {type(load) for load in found.primary.structure.loads}
    return "".join(letter for kind, letter in zip(_IMPOSED, "tλc") if kind in kinds)


def load_terms(found: CompatibilityEquations, integrals: Integrals) -> Iterator[Step]:
    primary = found.primary
    count, loads = len(primary.redundants), primary.loaded.result.structure.loads
    for i in range(count if count <= MOST_WRITTEN else 1):
        unit = primary.units[i]
        index = primary.numbers[i]
        if loads:
            text = f"Unit state {index} by the load state: the movement along {X(primary, i)} caused by the loads."
            lines = integrals.lines(primary.loaded.state, unit.state)
            yield Step(text, tuple(integral_lines(integrals.scaled(sub("Δ", f"{index}p")), lines)))
        if lines := integrals.imposed(replace(unit.state, reactions=primary.kept_reactions(unit))):
            kinds = {type(load) for load in primary.structure.loads}
            rules = " ".join(rule for kind, rule in _IMPOSED.items() if kind in kinds)
            text = f"The primary system also moves along {X(primary, i)} with no stress in it. {rules}"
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
    tests.append(("universal", "ss", summed, found.delta.ravel()))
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
        "Check the coefficients with the summed state s, in which every X is 1. Multiplied by a unit state, it must "
        "give the sum of that row of δ; by itself, the sum of all δ; by the load state, the sum of the load terms. "
        "This tests the multiplying, not the diagrams."
    )
    yield Step(
        text,
        tuple(formulas),
        figure(state_picture, primary, summed, "Summed state"),
    )


def canonical_equations(found: CompatibilityEquations, integrals: Integrals) -> Iterator[Step]:
    primary = found.primary
    count, scale = len(primary.redundants), integrals.scale
    text = "The canonical equations: the real structure has no gap at any released link."
    if moved := [X(primary, i) for i, movement in enumerate(found.movements) if movement]:
        text += f" The support itself moves along {join_names(moved)}, so that movement stands on the right."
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
    """Redundants that only stretch inextensible members."""
    primary = found.primary
    for mix, pivot, row in list(zip(found.idle, found.idle_pivots, found.axial))[:MOST_WRITTEN]:
        forces = primary.stressed(mix).result
        names = [
            name
            for name in primary.structure.members
            if not negligible(forces.end_forces(name)[0].N, tolerances.NEGLIGIBLE)
        ]
        text = (
            f"The state with {_values_of_redundants(primary, mix)} bends nothing: it only stretches "
            f"{noun_with_names('member', names)}, with no EA. So equation {primary.numbers[pivot]} says nothing new, "
            "and only axial strain can decide. Suppose that all such members "
            "have one EA, however large. It cancels from the product of this state's n with the final N, and that "
            "product takes the equation's place. If the real EA differ, give them in the model."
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
            f"The state with {_values_of_redundants(primary, limit.combination)} bends only rigid members, and "
            f"strains nothing. So equation {primary.numbers[limit.pivot]} says nothing new."
        )
        if place == 1:
            text += (
                " Suppose that all rigid members have one EI, however large. It cancels from the product of this "
                "state's m with the final M over those members, and that product takes the equation's place. If the "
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


def _by_determinants(delta: Array, right: Array) -> list[str]:
    """Each of one or two unknowns as a fraction."""
    if len(right) == 1 or not delta[0, 1]:
        return [f"{frac(number(value), number(own))} = " for value, own in zip(right, delta.diagonal())]
    (a, b), (_, d), (e, f) = (map(factor, row) for row in (*delta, right))
    return [f"{frac(above, f'{a}·{d} − {b}·{b}')} = " for above in (f"{e}·{d} − {b}·{f}", f"{a}·{f} − {e}·{b}")]


def solving_step(found: CompatibilityEquations, integrals: Integrals) -> Step:
    primary = found.primary
    count, scale = len(found.X), integrals.scale
    right = -initial_gaps(found) * scale
    delta = found.delta * scale
    replaced = replaced_equations(found)
    working = [""] * count if replaced or count > 2 else _by_determinants(delta, right)
    working = [line * (len(line) <= _LONGEST_WORKING) for line in working]
    formulas = [f"{X(primary, i)} = {working[i]}{amount(x, redundant_unit(found, i))}" for i, x in enumerate(found.X)]
    text = "Solve." + " A negative X acts against the arrow assumed." * any(sign(x) == -1 for x in found.X)
    if count > MOST_SHOWN:
        rows = [
            (X(primary, i), redundant.words(primary.structure), number(found.X[i]))
            for i, redundant in enumerate(primary.redundants)
        ]
        return Step(text, table=(("", "Redundant", "Value"), *rows))
    if 1 < count <= MOST_WRITTEN and not is_exact(found.X[0]):
        text += " Put the values back to test the arithmetic."
        for i in (i for i in range(count) if i not in replaced):
            terms = [*(delta[i] * found.X).tolist(), -float(right[i])]
            formulas += [f"equation {primary.numbers[i]}:  {sum_text(terms)} = {number(total(terms))}"] * any(terms)
    return Step(text, tuple(formulas))
