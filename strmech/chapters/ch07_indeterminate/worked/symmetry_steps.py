"""A symmetric structure under any load, as the sum of two half models."""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement

from scipy.linalg import block_diag

from strmech.chapters.ch06_displacements.mechanics.multiplying import rigid_members_sentence
from strmech.chapters.ch07_indeterminate.figures.symmetry import (
    axis_picture,
    half_picture,
    parts_picture,
    states_picture,
    sum_picture,
)
from strmech.chapters.ch07_indeterminate.mechanics.axial_redundants import zero_axial_redundants
from strmech.chapters.ch07_indeterminate.mechanics.redundant_equations import initial_gaps
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant
from strmech.chapters.ch07_indeterminate.mechanics.symmetry_halves import Half, Split
from strmech.chapters.ch07_indeterminate.worked.straight_beam import zero_axial_sentence
from strmech.chapters.ch07_indeterminate.worked.symmetry_coefficients import coefficient_lines
from strmech.core.errors import ModelError
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, count_with_noun, factor, frac, matrix, noun_with_names, number, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

_MOST_UNKNOWNS = 60
_WRITTEN_OUT = 3
_LARGEST_MATRIX = 8
_REACTIONS = {"fx": "H", "fy": "R", "m": "M"}
_ON_AXIS = {
    "symmetric": (
        "Under the symmetric part, a point of the axis neither moves horizontally nor rotates, but it may move "
        "vertically. So a member cut there ends in a guided support, which carries a horizontal force and a moment. "
        "A hinge on the axis needs only the horizontal restraint."
    ),
    "antisymmetric": (
        "Under the antisymmetric part, a point of the axis does not move vertically, but it may move horizontally "
        "and rotate. So a member cut there ends on a roller, which carries only a vertical force."
    ),
}
_ALONG_AXIS = {
    "symmetric": "does not bend: keep it as a bar, with half of any EA.",
    "antisymmetric": ("bends but has no axial force: keep it with half its EI. It supports its top as a roller would."),
}


def symmetry(structure: Structure) -> Worked:
    """A structure with a vertical axis of symmetry, solved by the force method on its two half models.

    The answers are the reactions "H_A", "R_A" and "M_A", and the end forces of members, such as "M_BC,B" and "N_BC,B".
    """
    checked_for_hand_method(structure, "The solution by symmetry")
    split, result = Split(structure), structure.solve()
    if result.kinematics.redundants > _MOST_UNKNOWNS:
        raise ModelError(
            f"The solution by symmetry is written for up to {_MOST_UNKNOWNS} unknowns, and this structure has "
            f"{result.kinematics.redundants}. Use solve() for it."
        )
    steps = staged("The symmetric and the antisymmetric part of the load", [_axis(split), _parts(split)])
    first = 1
    for half in split.halves:
        steps += staged(f"The {half.kind} half", [_model(half), *_analysis(half, first)])
        first += len(half.equations.primary.redundants)
    steps += staged("The whole structure, by superposition", [*_blocks(split), _sum(split)])
    return Worked("Symmetry: two half models", tuple(steps), tuple(_compared(split, result)), result.force_scale)


def _axis(split: Split) -> Step:
    structure = split.structure
    text = (
        f"The members, stiffnesses and supports are symmetric about the vertical x = "
        f"{amount(split.mirror.x, structure.units.length)}."
    )
    lines = []
    if split.anchor:
        text += (
            f" The one exception is the horizontal restraint at {split.anchor}. Equilibrium gives its reaction, so "
            "treat that reaction as a load."
        )
        lines.append(f"ΣFx = 0:  {sub('H', split.anchor)} = {amount(split.anchor_force, structure.units.force)}")
    count = structure.kinematics().redundants
    text += (
        f" Taken whole, the structure has {count_with_noun(count, 'redundant')}."
        if count
        else " It is statically determinate."
    )
    if axial := zero_axial_redundants(structure):
        text += f" {zero_axial_sentence(structure, axial)}"
    return Step(
        text,
        tuple(lines),
        figure(axis_picture, structure, split.mirror.x),
    )


def _parts(split: Split) -> Step:
    text = (
        "Split the load. Half of it plus the mirror image of that half is symmetric; half of it minus the image is "
        "antisymmetric. The two parts add up to the load."
    )
    text += "".join(f" Here the {half.kind} part is zero." for half in split.halves if not half.whole.loads)
    return Step(text, picture=figure(parts_picture, split))


def _model(half: Half) -> Step:
    text = _ON_AXIS[half.kind]
    text += "".join(f" {node} is the point where the axis cuts {name}." for name, node in half.cut.items())
    if half.along:
        text += f" What lies along the axis ({noun_with_names('member', half.along)}) {_ALONG_AXIS[half.kind]}"
    if any(half.mirror.members[name] != name for name in half.cut):
        text += " Two straight bars that cross may be pinned together there: it changes no force."
    if any(half.mirror.nodes[node] == node for node in half.whole.nodes) or half.along:
        text += " A force or spring on the axis is shared equally between the halves."
    count = len(half.equations.primary.redundants)
    subject = "With no axial force, this half" if half.equations.primary.zero_axial else "This half"
    text += (
        f" {subject} has {count_with_noun(count, 'redundant')}." if count else f" {subject} is statically determinate."
    )
    text += " It carries no load, so all its forces are zero." * (not half.model.loads)
    return Step(text, picture=figure(half_picture, half))


def _meaning(model: Structure, redundant: Redundant) -> str:
    node = redundant.node(model)
    if redundant.at is not None:
        return f"{redundant.kind} in {redundant.place} at {node}"
    force = {"fx": "horizontal force", "fy": "vertical force", "R": "reaction", "m": "couple"}[redundant.kind]
    if redundant.spring:
        return f"the {force} of the spring at {node}"
    return f"the {force} at {node}"


def _analysis(half: Half, first: int) -> Iterator[Step]:
    """The force method on one half, whose unknowns are numbered from `first`."""
    found = half.equations
    primary = found.primary
    if not half.model.loads:
        return
    if not primary.redundants:
        yield Step(
            "Equilibrium alone gives its forces.",
            picture=figure(states_picture, half.whole, primary, []),
        )
        return
    names = [sub("X", i) for i in range(first, first + len(primary.redundants))]
    meanings = "; ".join(f"{x} is {_meaning(half.model, redundant)}" for x, redundant in zip(names, primary.redundants))
    text = f"Release {count_with_noun(len(names), 'restraint')}: {meanings}."
    if len(names) <= _WRITTEN_OUT:
        text += (
            " Draw the diagrams of this primary structure under each X = 1 and under the loads. Multiply them to "
            "find the flexibility coefficients δ and the load terms Δ." + rigid_members_sentence(half.model)
        )
        yield Step(
            text,
            tuple(_coefficients(half, first)),
            figure(states_picture, half.whole, primary, names),
        )
    else:
        text += (
            " Multiply the unit and load diagrams of the half. With so many unknowns, the products are left out here."
        )
        yield Step(text + rigid_members_sentence(half.model))
    text, lines = "Solve the compatibility equations of this half, δ·X + Δ = 0.", []
    if len(names) == 1:
        delta = number(found.delta[0, 0])
        gap = factor(initial_gaps(found)[0])
        lines.append(f"{delta}·{names[0]} + {gap} = 0")
        if found.delta[0, 0]:
            lines.append(f"{names[0]} = −{frac('Δ', 'δ')} = −{frac(gap, delta)}")
    elif len(names) <= _LARGEST_MATRIX:
        right = matrix([number(-gap)] for gap in initial_gaps(found))
        lines.append(f"{matrix(map(number, row) for row in found.delta)}·{matrix([x] for x in names)} = {right}")
    if found.rigid_limits:
        text += (
            " They do not determine a bending moment that strains nothing, since its members are rigid. It is taken "
            "at its limit for one very large EI, from Σ∫m·M ds = 0 over those members."
        )
        if len(names) <= _LARGEST_MATRIX:
            lines += [_rigid_limit_line(limit.equation, names) for limit in found.rigid_limits]
    if found.idle_pivots:
        text += (
            " They do not determine an axial force that strains nothing, since its members have no EA; it is taken "
            "at its limit for one very large EA."
        )
    units = (half.model.units.of(redundant.kind) for redundant in primary.redundants)
    lines.append(",   ".join(f"{name} = {amount(x, unit)}" for name, x, unit in zip(names, found.X, units)))
    yield Step(text, tuple(lines))


def _rigid_limit_line(equation: Sequence[float], names: Sequence[str]) -> str:
    *coefficients, load_term = equation
    terms = [(value, f"{number(abs(value))}·{name}") for value, name in zip(coefficients, names) if value]
    if load_term:
        terms.append((load_term, number(abs(load_term))))
    return f"Σ∫m·M ds = {signed_sum(terms)} = 0"


def _coefficients(half: Half, first: int) -> Iterator[str]:
    primary = half.equations.primary
    states = dict(enumerate((unit.state for unit in primary.units), first))
    for i, k in combinations_with_replacement(states, 2):
        symbol = sub("δ", f"{i}{',' * (k > 9)}{k}")
        yield from coefficient_lines(symbol, half.model, states[i], states[k], subscripts=(i, k))
    for i, state in states.items():
        symbol = sub("Δ", f"{i}p")
        yield from coefficient_lines(symbol, half.model, state, primary.loaded.state, load=True, subscripts=(i, "p"))


def _blocks(split: Split) -> Iterator[Step]:
    blocks = [half.equations.delta for half in split.halves]
    one, other = map(len, blocks)
    if one and other:
        text = (
            f"So the unknowns split into {one} symmetric and {other} antisymmetric. On the whole structure each X is a "
            "mirror pair, and its coefficients are twice those of the half. A symmetric diagram times an antisymmetric "
            "one is zero, so δ splits into two blocks, and the two sets of equations are independent."
        )
        whole = matrix(map(number, row) for row in block_diag(*blocks))
        yield Step(text, (f"δ = 2·{whole}",) * (one + other <= _LARGEST_MATRIX))


def _reaction_rows(split: Split) -> Iterator[tuple[str, str, int, str]]:
    """The symbol, node, component and unit of each reaction."""
    for node, support in split.structure.supports.items():
        for i, (kind, letter) in enumerate(_REACTIONS.items()):
            if any(link.direction[i] for link in support.links):
                yield sub(letter, node), node, i, split.structure.units.of(kind)


def _sum(split: Split) -> Step:
    text = (
        "In each half, every force is its value under the loads, plus each X times its value under X = 1. Reflect the "
        "symmetric half as it is, and the antisymmetric half with every force reversed. Then add the two."
    )
    if split.halves[0].along:
        text += (
            f" Both halves contain {noun_with_names('member', split.halves[0].along)}, so double the N of the first "
            "there, and the M and V of the second."
        )
    rows = [("Reaction", "symmetric", "antisymmetric", "sum")]
    for symbol, node, i, unit in _reaction_rows(split):
        if (node, i) != (split.anchor, 0):
            parts = (number(half.reaction(node)[i]) for half in split.halves)
            rows.append((symbol, next(parts), next(parts), amount(split.reaction(node)[i], unit)))
    return Step(text, picture=figure(sum_picture, split), table=tuple(rows))


def _compared(split: Split, result: Result) -> Iterator[Comparison]:
    for symbol, node, i, unit in _reaction_rows(split):
        yield Comparison(symbol, split.reaction(node)[i], result.reaction(node)[i], unit)
    for name, member in split.structure.members.items():
        ends = list(zip(member.nodes, (0.0, member.length), member.releases))
        wanted = [("M", node, at) for node, at, released in ends if "M" not in released] + [("N", member.start, 0.0)]
        for key, node, at in wanted:
            values = split.forces[name][key](at), result.diagram(key, name)(at)
            yield Comparison(sub(key, f"{name},{node}"), *values, split.structure.units.of(key))
