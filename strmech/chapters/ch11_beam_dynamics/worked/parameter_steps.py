"""A uniform beam by initial parameters."""

import numpy as np

from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_spans import (
    KNOWN,
    REST,
    SolvedSpan,
    Span,
    State,
    without_noise,
)
from strmech.chapters.ch11_beam_dynamics.worked import members
from strmech.chapters.ch11_beam_dynamics.worked.members import LETTERS, figures, load_terms, shape
from strmech.core.model import fields
from strmech.core.structure import Structure
from strmech.core.text import join_names, signed_sum, sub
from strmech.kit.worked.steps import Step, Worked, staged


def initial_parameters(structure: Structure, theta: float) -> Worked:
    """A level beam of one EI and mass, on any rigid supports, under loads that vary as sin θt.

    The answers are the end moments, such as "M_AB,A", and the upward reactions, such as "R_A".
    """
    method, theta = "The method of initial parameters", fields.positive(theta, "initial_parameters", "theta")
    names = [name for name, _, _ in members.require_beam(structure, method)]
    members.require_no_rigid_member(structure, method, "follows the bending of one uniform beam from end to end")
    span, offsets = members.beam_span(structure, names, theta, last=True)
    result = structure.harmonic(theta)
    first, last = structure.members[names[0]].start, structure.members[names[-1]].end
    left, right = members.end_kind(structure, first), members.end_kind(structure, last)
    starts = {structure.members[name].start: offsets[name] for name in names[1:]}
    inner = {node: x for node, x in starts.items() if members.end_kind(structure, node) == "pin"}
    keys = [key for key in State._fields if key not in KNOWN[left]]
    symbols = [*(sub(LETTERS[key], 0) for key in keys), *(sub("R", node) for node in inner)]
    conditions = [(node, "v", x) for node, x in inner.items()] + [(last, key, span.length) for key in KNOWN[right]]

    states = [SolvedSpan(span.unloaded(), REST._replace(**{key: 1.0})) for key in keys]
    states += [*(SolvedSpan(span.unloaded().force(x, 1), REST) for x in inner.values()), SolvedSpan(span, REST)]
    rows = np.array([[getattr(_state_at(state, x), key) for state in states] for _, key, x in conditions])
    found = np.linalg.solve(rows[:, :-1], -rows[:, -1]).tolist()
    reactions, held = dict(zip(inner, found[2:])), span
    for node, x in inner.items():
        held = held.force(x, reactions[node])
    motion = SolvedSpan(held, REST._replace(**dict(zip(keys, found))))
    ends = ((first, left, motion.start.V), (last, right, -motion.end.V))
    reactions |= {node: value for node, kind, value in ends if "v" in KNOWN[kind]}
    # Only what is shown is rounded: an error in an initial parameter grows along the beam.
    reactions = members.rounded_reactions(reactions, result.force_scale)
    start = without_noise(motion.start, motion, result.force_scale)
    found = [*(getattr(start, key) for key in keys), *(reactions[node] for node in inner)]

    equations = (
        f"{'EI·' * (key in ('v', 'phi'))}{sub(LETTERS[key], node)} = "
        + members.equation(row * (span.EI if key in ("v", "phi") else 1), symbols)
        for (node, key, _), row in zip(conditions, rows)
    )
    placed = {name: (motion, offset) for name, offset in offsets.items()}
    preparation = [
        members.functions_step(structure, theta, {first + last: span}),
        _universal(span, left, symbols, inner, members.axial_redundant_note(structure)),
    ]
    values = tuple(f"{symbol} = {figures(value)}" for symbol, value in zip(symbols, found))
    text = "Write the two end conditions at the right end of the beam."
    if inner:
        text = "Write v = 0 at each interior support, and the two end conditions at the right end of the beam."
    solving = [Step(text, tuple(equations)), Step("Solve these equations for the unknowns.", values)]
    results = [
        members.closing_step(structure, placed, result.force_scale),
        members.reactions_step(structure, reactions, placed, result.force_scale),
    ]
    steps = (
        *staged("Equation of the deflection", preparation),
        *staged("Boundary conditions", solving),
        *staged("Bending moments and reactions", results),
    )
    compared = (*members.moment_rows(structure, placed, result), *members.reaction_rows(structure, reactions, result))
    return Worked(method, steps, compared, result.force_scale)


def _state_at(motion: SolvedSpan, x: float) -> State:
    """The state just beyond x, past any load that stands there."""
    # The terms grow along the beam, so only the part up to x sets the size of the rounding error.
    span = motion.span
    part = Span(x, span.s, span.EI, tuple(term for term in span.terms if term.at <= x))
    return SolvedSpan(part, motion.start).end


def _universal(span: Span, left: str, symbols: list[str], inner: dict[str, float], note: str) -> Step:
    orders = [order for order, key in enumerate(State._fields) if key not in KNOWN[left]]
    terms = [(1.0, f"{'EI·' * (order < 2)}{symbol}·{shape(order, 0)}") for order, symbol in zip(orders, symbols)]
    terms += [(1.0, f"{symbol}·{shape(3, x)}") for symbol, x in zip(symbols[2:], inner.values())]
    terms += load_terms(span)
    text = (
        f"The left end has {' = '.join(sub(LETTERS[key], 0) for key in KNOWN[left])} = 0, which leaves "
        f"{join_names(symbols)} unknown. Each term counts only beyond the point where it begins. "
        "Differentiate for φ, M "
        "and V: each derivative brings a factor s, and changes D to C, C to B, B to A and A to D."
    )
    return Step(text + note, (f"EI·v = {signed_sum(terms)}",))
