"""Mohr's integral in space, with its six products, for a bent cantilever."""

from dataclasses import replace

import numpy as np

from strmech.chapters.ch06_displacements.figures.spatial import both_states
from strmech.chapters.ch06_displacements.mechanics.displacements import net
from strmech.chapters.ch06_displacements.mechanics.spatial import (
    FORCES,
    MOVEMENTS,
    STIFFNESSES,
    BentCantilever,
    compliances,
    length_of,
    movements,
    section_forces,
)
from strmech.chapters.ch06_displacements.worked.terms import MOST_ROWS, Parts, compare_with_solver, sum_step
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.parts import Units
from strmech.core.text import factor, frac, number
from strmech.kit.worked.steps import Step, Worked, figure

_CAUSES = ("shear", "shear", "axial", "bending", "bending", "torsion")
_PLACE = "A displacement in space"


def _piece_step(bar: BentCantilever, unit: BentCantilever, name: str) -> tuple[Step, Parts]:
    real, virtual = (np.array([section_forces(state, name, t) for t in (0, 0.5, 1)]).T for state in (bar, unit))
    length, rows, lines, parts = length_of(bar, name), [], [], []
    for i in np.flatnonzero(compliances(bar, name)):
        if real[i].any() or virtual[i].any():
            rows.append((FORCES[i], *(", ".join(map(number, state[i])) for state in (real, virtual))))
        if real[i].any() and virtual[i].any():
            stiffness, pairs = bar.pieces[name].section[STIFFNESSES[i]], list(zip((1, 4, 1), real[i], virtual[i]))
            value = length / (6 * stiffness) * net(weight * a * b for weight, a, b in pairs)
            bracket = " + ".join(f"{'4·' * (weight > 1)}{factor(a)}·{factor(b)}" for weight, a, b in pairs)
            lines.append(
                f"{FORCES[i]}:  {frac(number(length), f'6·{number(stiffness)}')}·({bracket}) = {number(value)}"
            )
            parts.append((_CAUSES[i], value))
    outcome = "Multiply like with like, by Simpson's rule." if lines else "No force is in both states: it adds nothing."
    table = (("", "real: start, middle, end", "unit: start, middle, end"), *rows) if rows else ()
    return Step(f"Piece {name}. {outcome}", tuple(lines), table=table), parts


def terms_in_space(bar: BentCantilever, unit: BentCantilever) -> Parts:
    """Every product of the two states, with its cause."""
    return [part for name in bar.pieces for part in _piece_step(bar, unit, name)[1]]


def spatial(bar: BentCantilever, quantity: str, *, node: str | None = None) -> Worked:
    """A displacement "ux", "uy", "uz" or a rotation "rx", "ry", "rz" of a node; by default, of the free end."""
    if not isinstance(bar, BentCantilever):
        raise ModelError(f"{_PLACE} needs a bar made by bent_cantilever(). For a plane structure, use mohr().")
    quantity = fields.choice(quantity, MOVEMENTS, _PLACE, "the quantity")
    node = list(bar.nodes)[-1] if node is None else fields.reference(node, bar.nodes, "node", _PLACE)
    index, axis, angular = MOVEMENTS.index(quantity), quantity[1], quantity[0] == "r"
    unit = replace(bar.unloaded(), loads={node: tuple(np.eye(6)[index].tolist())}, units=Units(length=bar.units.length))
    found = [_piece_step(bar, unit, name) for name in bar.pieces]
    parts = [part for _, own in found for part in own]
    words = f"the rotation of {node} about {axis}" if angular else f"the displacement of {node} along {axis}"
    opening = Step(
        f"To find {words}, apply a unit {'couple' if angular else 'force'} there. In both states, the forces at a "
        "section are the resultant of the loads beyond it. Moments are drawn on the stretched side.",
        picture=figure(both_states, bar, unit),
    )
    kept = np.flatnonzero(np.sum([compliances(bar, name) for name in bar.pieces], axis=0))
    formula = Step(
        "Each piece has its own axes: z along it, y upward (along the global y in an upright piece), and x across. "
        "So in a level piece Mx bends it vertically, My horizontally, and T twists it.",
        (f"Δ = Σ∫({' + '.join(frac(f'{FORCES[i]}·{FORCES[i].lower()}', STIFFNESSES[i]) for i in kept)}) dz",),
    )
    steps = [step for step, _ in found[:MOST_ROWS]]
    steps += [Step(f"Abridged: the other {len(found) - MOST_ROWS} pieces go the same way.")] * (len(found) > MOST_ROWS)
    sense = f"right-handed about {'{}'}{axis}" if angular else f"along {'{}'}{axis}"
    label, solved = "rad" if angular else bar.units.length, movements(bar)
    reach = sum(length_of(bar, name) for name in bar.pieces)
    largest = float(np.abs(np.array(list(solved.values())) * np.repeat([1, reach], 3)).max()) / (
        reach if angular else 1
    )
    by_solver = float(solved[node][index])
    return Worked(
        f"Mohr's integral in space for {words}",
        (opening, formula, *steps, sum_step(parts, label, (sense.format("+"), sense.format("−")))),
        (compare_with_solver(quantity, net(v for _, v in parts), by_solver, label, 1e-4 * largest),),
        1e-4 * largest,
    )
