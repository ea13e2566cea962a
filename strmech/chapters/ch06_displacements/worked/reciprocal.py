"""The four reciprocal theorems, shown on any structure."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from strmech.chapters.ch06_displacements.figures.displacements import both_diagrams, both_states
from strmech.chapters.ch06_displacements.mechanics.displacements import (
    SMALL_SHARE,
    define_displacement,
    external_work,
    noise_floor,
)
from strmech.chapters.ch06_displacements.mechanics.mohr import STRAINS, ForceState, elastic_work, products, spring_terms
from strmech.chapters.ch06_displacements.mechanics.multiplying import product_line, rigid_members_sentence, term_line
from strmech.chapters.ch06_displacements.mechanics.places import Where, place_arguments
from strmech.chapters.ch06_displacements.worked.terms import MOST_ROWS, compare_with_solver
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import DistributedLoad, NodeLoad, PointLoad, SupportMovement
from strmech.core.model.nodes_by_x import support_named
from strmech.core.model.parts import Units
from strmech.core.rounding import net_sum
from strmech.core.statics.result import Result
from strmech.core.statics.rigid_members import RigidCannotFit
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import factor, frac, join_names, number, sub
from strmech.kit.worked.steps import Step, Worked, figure

_LINKS = ("fx", "fy", "m")
_PLACE = "Reciprocity"


class UnitState(NamedTuple):
    """The result of a unit force or couple, or of a unit movement of the restraint `link`: a node and a component."""

    result: Result
    cause: str
    effect: str
    link: tuple[str, int] | None = None
    angular: bool = False

    def reading(self, other: Result) -> float:
        """The displacement along this state's force, or the reaction in its link, in another state."""
        if self.link:
            return other.reaction(self.link[0])[self.link[1]]
        return external_work(self.result.structure.loads, other)

    def floor(self, other: Result) -> float:
        """A size below which that reading may be compared with zero."""
        return SMALL_SHARE * other.force_scale if self.link else noise_floor(other, angular=self.angular)


def _unit_state(structure: Structure, action: Sequence[object]) -> UnitState:
    pair = fields.sequence(action) or ()
    if len(pair) != 2:
        raise ModelError(
            f'{_PLACE}: an action is a pair such as ("uy", "B") or ("m", "A"), not {fields.quote(action)}.'
        )
    key = fields.choice(pair[0], ("ux", "uy", "rz", "kink", *_LINKS), _PLACE, "the quantity")
    if key not in _LINKS:
        wanted = define_displacement(structure, key, *place_arguments(pair[1]))
        cause = wanted.action.replace(" there", f" at {wanted.words.partition(' of ')[2]}")
        return UnitState(wanted.state(structure), cause, wanted.words, None, wanted.angular)
    node, axis = support_named(structure, pair[1], _PLACE), _LINKS.index(key)
    links = structure.supports[node].links
    if not any(link.direction[axis] for link in links):
        raise ModelError(f"{_PLACE}: the support at {node} gives no {key}; it has {join_names(x.kind for x in links)}.")
    movement = SupportMovement(node, float(axis == 0), float(axis == 1), float(axis == 2))
    try:
        moved = solve(replace(structure, loads=(movement,), title="", units=Units()))
    except RigidCannotFit:
        raise ModelError(
            f"{_PLACE}: the reaction {key} at {node} needs a unit movement of that support, which members with "
            'EI = "rigid" cannot follow. Give them their real EI, or compare two displacements, or use betti().'
        ) from None
    way = ("movement to the right", "movement upward", "counter-clockwise rotation")[axis]
    return UnitState(moved, f"a unit {way} of the support {node}", f"the reaction {key} at {node}", (node, axis))


def _internal_work(first: Result, second: Result, symbol: str) -> tuple[Step, float, float]:
    """The step, the work, and a size for it that does not vanish when the terms do."""
    structure, one, other = first.structure, ForceState.of(first), ForceState.of(second)
    pieces = products(structure, one, other)
    lines = [product_line(structure, piece, name_rule=True) for piece in pieces]
    lines += [term_line(term) for term in spring_terms(structure, one, other)]
    total = net_sum(value for _, value in lines)
    formulas = [line for line, _ in lines[:MOST_ROWS]]
    formulas += [f"abridged: {len(lines) - MOST_ROWS} more terms"] * (len(lines) > MOST_ROWS)
    text = "Multiply the diagrams of the two states. The product does not depend on which is taken first."
    text += rigid_members_sentence(structure)
    force = "M" if any(piece.kind == "bending" for piece in pieces) or not pieces else "N"
    picture = figure(
        both_diagrams,
        first,
        second,
        force,
        (sub(force, 1), sub(force, 2)),
    )
    size = (elastic_work(structure, one, one) * elastic_work(structure, other, other)) ** 0.5
    integrals = [
        f"Σ∫{frac(f'{sub(letter, 1)}·{sub(letter, 2)}', stiffness)} ds"
        for kind, (letter, stiffness) in STRAINS.items()
        if any(piece.kind == kind for piece in pieces)
    ]
    if len(lines) > len(pieces):
        integrals.append(f"Σ{frac('R₁·R₂', 'k')}")
    in_symbols = [f"{symbol} = {' + '.join(integrals)}"] if integrals else []
    return Step(text, (*in_symbols, *formulas, f"{symbol} = {number(total)}"), picture), total, size


def _states_step(text: str, first: Result, second: Result) -> Step:
    return Step(
        text,
        picture=figure(
            both_states,
            first,
            second,
            ("State 1", "State 2"),
            shapes=True,
        ),
    )


def betti(first: Structure, second: Structure) -> Worked:
    """Betti's theorem for one structure under two sets of loads; the answers are "W_12" and "W_21"."""
    checked_structure(first, "Betti's theorem")
    checked_structure(second, "Betti's theorem")
    if (first.nodes, first.members, first.supports) != (second.nodes, second.members, second.supports):
        raise ModelError(
            "Betti's theorem needs one structure under two sets of loads; these differ in more than loads."
        )
    if not all(isinstance(load, NodeLoad | PointLoad | DistributedLoad) for load in first.loads + second.loads):
        raise ModelError(
            "Betti's theorem is for forces and couples. Leave out the temperature, misfit and support movement; "
            "reciprocity() takes a support movement."
        )
    one, other = first.solve(), second.solve()
    symbols, works = (sub("W", 12), sub("W", 21)), (external_work(first.loads, other), external_work(second.loads, one))
    product, total, size = _internal_work(one, other, " = ".join(symbols))
    text = (
        f"{symbols[0]} is the work of the loads of state 1 on the displacements of state 2, and {symbols[1]} the "
        "reverse. By virtual work, each equals the work of one state's internal forces on the other's strains."
    )
    size = max(
        size, noise_floor(one, angular=False) * other.force_scale, noise_floor(other, angular=False) * one.force_scale
    )
    rows = tuple(
        compare_with_solver(symbol, total, value, first.units.moment, size) for symbol, value in zip(symbols, works)
    )
    return Worked("Betti's theorem: reciprocal work", (_states_step(text, one, other), product), rows, size)


def _mixed(one: UnitState, other: UnitState, opening: Step) -> Worked:
    (link, i), (force, k) = sorted([(one, 1), (other, 2)], key=lambda state: state[0].link is None)
    r, delta, reaction = sub("r", f"{i}{k}"), sub("δ", f"{k}{i}"), link.reading(force.result)
    movement = force.reading(link.result)
    steps = (
        opening,
        Step(f"In state {k}, {link.effect} is {r}.", (f"{r} = {number(reaction)}",)),
        Step(
            f"In state {i}, {force.effect} is {delta}. The only external forces of state {i} are reactions. No "
            f"support moves in state {k}, so these reactions do no work on its displacements. By Betti's theorem, the "
            f"forces of state {k} then do no work on the displacements of state {i}.",
            (f"1·{delta} + {r}·1 = 0", f"{delta} = −{r} = −{factor(reaction)} = {number(-reaction)}"),
        ),
    )
    size = max(force.floor(link.result), link.floor(force.result))
    rows = (
        compare_with_solver(delta, -reaction, movement, "", size),
        compare_with_solver(r, -movement, reaction, "", size),
    )
    title = "Rayleigh's second theorem: a reaction and a displacement"
    return Worked(title, steps, rows, size)


def reciprocity(structure: Structure, first: tuple[str, Where], second: tuple[str, Where]) -> Worked:
    """Maxwell's theorem for two displacements, Rayleigh's first for two reactions, or his second for one of each.

    A displacement is a pair such as ("uy", "B") or ("rz", ("AB", 2)), and a reaction one such as ("m", "A").
    The structure's own loads play no part.
    """
    checked_structure(structure, _PLACE)
    one, other = _unit_state(structure, first), _unit_state(structure, second)
    opening = _states_step(f"State 1 is {one.cause}. State 2 is {other.cause}.", one.result, other.result)
    if (one.link is None) != (other.link is None):
        return _mixed(one, other, opening)
    letter = "r" if one.link else "δ"
    symbols = sub(letter, 12), sub(letter, 21)
    meaning = Step(
        f"{symbols[0]} is {one.effect} in state 2, and {symbols[1]} is {other.effect} in state 1. Multiplied by 1, "
        "each is the work of one state's forces on the other state's displacements. So both equal the integral of "
        "the product of the two states' diagrams."
    )
    product, total, size = _internal_work(one.result, other.result, " = ".join(symbols))
    readings = one.reading(other.result), other.reading(one.result)
    title = (
        "Rayleigh's first theorem: reciprocal reactions" if one.link else "Maxwell's theorem: reciprocal displacements"
    )
    size = max(size, one.floor(other.result), other.floor(one.result))
    rows = tuple(compare_with_solver(symbol, total, value, "", size) for symbol, value in zip(symbols, readings))
    return Worked(title, (opening, meaning, product), rows, size)
