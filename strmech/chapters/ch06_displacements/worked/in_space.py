"""The unit-load method in space, with its six products, for a bent cantilever."""

import math
from dataclasses import replace

import numpy as np

from strmech.chapters.ch06_displacements.figures.spatial import both_states
from strmech.chapters.ch06_displacements.mechanics.displacements import SMALL_SHARE
from strmech.chapters.ch06_displacements.mechanics.multiplying import rule_in_symbols
from strmech.chapters.ch06_displacements.mechanics.spatial import STIFFNESSES, BentCantilever
from strmech.chapters.ch06_displacements.mechanics.spatial_analysis import (
    DISPLACEMENTS,
    FORCES,
    flexibilities,
    length_of,
    node_displacements,
    section_forces,
)
from strmech.chapters.ch06_displacements.worked.terms import MOST_ROWS, Parts, compare_with_solver, sum_step
from strmech.chapters.ch06_displacements.worked.unit_load import in_stages
from strmech.core.model import arguments, fields
from strmech.core.model.parts import Units
from strmech.core.rounding import net_sum
from strmech.core.text import factor, frac, join_names, number
from strmech.kit.worked.steps import Step, Worked, figure

_CAUSES = ("shear", "shear", "axial", "bending", "bending", "torsion")
_PLACE = "A displacement in space"


def _piece_step(bar: BentCantilever, unit: BentCantilever, name: str) -> tuple[Step, Parts]:
    real, virtual = (np.array([section_forces(state, name, t) for t in (0, 0.5, 1)]).T for state in (bar, unit))
    length, rows, lines, parts = length_of(bar, name), [], [], []
    for i in np.flatnonzero(flexibilities(bar, name)):
        if real[i].any() or virtual[i].any():
            rows.append((FORCES[i], *(", ".join(map(number, state[i])) for state in (real, virtual))))
        if real[i].any() and virtual[i].any():
            stiffness, pairs = bar.pieces[name].section[STIFFNESSES[i]], list(zip((1, 4, 1), real[i], virtual[i]))
            value = length / (6 * stiffness) * net_sum(weight * a * b for weight, a, b in pairs)
            bracket = " + ".join(f"{'4·' * (weight > 1)}{factor(a)}·{factor(b)}" for weight, a, b in pairs)
            lines.append(
                f"∫{frac(f'{FORCES[i]}·{FORCES[i].lower()}', STIFFNESSES[i])} ds = "
                f"{frac(number(length), f'6·{number(stiffness)}')}·({bracket}) = {number(value)}"
            )
            parts.append((_CAUSES[i], value))
    if lines:
        outcome = "Multiply each real force by the virtual force of the same kind, using Simpson's rule."
    else:
        outcome = "No internal force acts in both systems, so this segment adds nothing."
    rigid = [key for key in STIFFNESSES if bar.pieces[name].section.get(key) == math.inf]
    if not flexibilities(bar, name).any():
        outcome = "It is rigid, so it adds nothing."
    elif rigid:
        remaining = outcome if lines else "No other internal force acts in both systems."
        outcome = f"It is rigid in {join_names(rigid)}, so there is no such term. {remaining}"
    table = (("", "real: start, middle, end", "virtual: start, middle, end"), *rows) if rows else ()
    return Step(f"Segment {name}. {outcome}", tuple(lines), table=table), parts


def terms_in_space(bar: BentCantilever, unit: BentCantilever) -> Parts:
    """Every product of the real and the virtual system, with its cause."""
    return [part for name in bar.pieces for part in _piece_step(bar, unit, name)[1]]


def spatial(bar: BentCantilever, quantity: str, *, node: str | None = None) -> Worked:
    """A displacement "ux", "uy", "uz" or a rotation "rx", "ry", "rz" of a node; by default, of the free end."""
    arguments.instance(bar, BentCantilever, _PLACE, "a bar made by bent_cantilever() (a plane structure takes mohr())")
    quantity = fields.choice(quantity, DISPLACEMENTS, _PLACE, "the quantity")
    node = list(bar.nodes)[-1] if node is None else fields.reference(node, bar.nodes, "node", _PLACE)
    index, axis, angular = DISPLACEMENTS.index(quantity), quantity[1], quantity[0] == "r"
    unit = replace(bar.unloaded(), loads={node: tuple(np.eye(6)[index].tolist())}, units=Units(length=bar.units.length))
    found = [_piece_step(bar, unit, name) for name in bar.pieces]
    parts = [part for _, own in found for part in own]
    words = f"the rotation of {node} about {axis}" if angular else f"the displacement of {node} along {axis}"
    opening = Step(
        f"To find {words}, apply a unit {'couple' if angular else 'force'} there. This is the virtual system. In both "
        "systems, the internal forces at a section are the resultant of the loads between it and the free end. "
        "Moments are drawn on the tension side.",
        picture=figure(both_states, bar, unit),
    )
    kept = np.flatnonzero(np.sum([flexibilities(bar, name) for name in bar.pieces], axis=0))
    integrands = [frac(f"{FORCES[i]}·{FORCES[i].lower()}", STIFFNESSES[i]) for i in kept]
    formula = Step(
        "Each segment has local axes: z along it, y upward (along the global y in a vertical segment), and x "
        "perpendicular to both. So Mx bends a horizontal segment vertically, My bends it horizontally, and the "
        "torque T twists it. Simpson's rule gives each integral from the ordinates at the start a, the middle and "
        "the end b.",
        (f"Δ = Σ∫({' + '.join(integrands)}) ds", rule_in_symbols("simpson")) if integrands else (),
    )
    steps = [step for step, _ in found[:MOST_ROWS]]
    steps += [Step(f"Abridged: the other {len(found) - MOST_ROWS} segments are treated in the same way.")] * (
        len(found) > MOST_ROWS
    )
    sense = f"right-handed about {'{}'}{axis}" if angular else f"along {'{}'}{axis}"
    label, solved = "rad" if angular else bar.units.length, node_displacements(bar)
    reach = sum(length_of(bar, name) for name in bar.pieces)
    largest = float(np.abs(np.array(list(solved.values())) * np.repeat([1, reach], 3)).max()) / (
        reach if angular else 1
    )
    by_solver = float(solved[node][index])
    return Worked(
        f"The unit-load method in space for {words}",
        in_stages([opening, formula], steps, sum_step(parts, label, (sense.format("+"), sense.format("−")))),
        (compare_with_solver(quantity, net_sum(v for _, v in parts), by_solver, label, SMALL_SHARE * largest),),
        SMALL_SHARE * largest,
    )
