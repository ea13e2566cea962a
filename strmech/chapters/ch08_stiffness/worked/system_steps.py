"""Steps 5 to 9: assembly, solution, and the way back to the end forces."""

from strmech.chapters.ch08_stiffness.figures.matrices import equations
from strmech.chapters.ch08_stiffness.mechanics.assembly import Matrices, parts_of_end_forces
from strmech.chapters.ch08_stiffness.mechanics.freedoms import with_index
from strmech.chapters.ch08_stiffness.worked.writing import (
    combination,
    first_lines,
    rigid_unknown,
    square,
    symbols,
    table,
    vector,
)
from strmech.core.statics.layout import Array
from strmech.core.text import count_with_noun, join_names, noun_with_names, number, sub
from strmech.kit.worked.steps import Step, figure

MOST_IN_FIGURES = 15
"""A larger K would not fit a printed page, and is drawn as a pattern."""


def _end_header(m: Matrices, letters: tuple[str, str, str]) -> list[str]:
    return ["Element", *(sub(letters[axis], end) for end in "ij" for axis in m.axes)]


def _by_element(header: list[str], values: dict[str, Array]) -> tuple[tuple[str, ...], ...]:
    return table(header, ((name, *map(number, row)) for name, row in values.items()))


def assembly(m: Matrices) -> Step:
    text = (
        "Assembly: K = Aᵀ·diag(k⁰)·A. Each row of the incidence matrix A holds a single 1, in the column that the "
        "table gives. So each entry of k⁰ is added to the row and column of K with its own labels. P holds the loads "
        "on the nodes, minus each f⁰."
    )
    if m.size > MOST_IN_FIGURES:
        text += f" K is {m.size} by {m.size}, too large to print, so the picture only marks the entries that are not 0."
    rows = ((name, *(f"{a + 1} ({m.labels[a]})" for a in places)) for name, places in m.freedoms.items())
    loads = [f"{sub('P', a + 1)} = {number(x)}" for a, x in enumerate(m.P) if x and m.size > MOST_IN_FIGURES]
    picture = figure(
        equations,
        m.K,
        m.P,
        m.labels,
        "K and P, before the supports",
        MOST_IN_FIGURES,
    )
    return Step(text, tuple(_in_lines(loads)), picture, table(_end_header(m, ("u", "v", "φ")), rows))


def _in_lines(items: list[str]) -> list[str]:
    items = first_lines(items, 47)
    return [",   ".join(items[i : i + 4]) for i in range(0, len(items), 4)]


def _own_labels(m: Matrices) -> list[str]:
    """The names of the degrees of freedom, with a star where a node's axes follow an inclined roller."""
    starred = {a for node in m.tilted for a in m.at(node)[:2]}
    return [label + "*" * (a in starred) for a, label in enumerate(m.labels)]


def _support_story(m: Matrices) -> str:
    text = "Supports and solution."
    if m.springs.any():
        text += " A spring adds its stiffness to the diagonal."
        text += " If its base moves, stiffness times movement is added to P." * bool((m.springs * m.ground).any())
    if m.tilted:
        text += (
            f" At {noun_with_names('node', m.tilted)} the roller is inclined, so the rows and columns there are "
            "transformed as in step 4: u* runs along the surface, and v* is normal to it."
        )
    if any(m.held.values()):
        text += " A support that moves first has its column, times the movement, subtracted from P."
    if m.held:
        text += (
            " For each restrained degree of freedom, set its row and column of K to 0. Then put 1 on the diagonal, "
            "and its prescribed value in P."
        )
    if m.idle:
        text += (
            f" Every member is hinged at {noun_with_names('node', m.idle.values())}, "
            "so the rotation there has an empty row. "
            "It affects nothing, and is set to 0 in the same way."
        )
    if m.reduction.followers and m.rigid_ties:
        if m.ties:
            text += (
                " The two ends of an inextensible element move equally along it, apart from a temperature change or "
                "a misfit."
            )
        text += (
            " The constraints of a rigid element relate the displacements of its two nodes. Each constraint gives "
            "one degree of freedom in terms of others. Substitute it, and add its row to theirs with the same "
            "factors: the unknown forces of those elements then cancel."
        )
    elif m.reduction.followers:
        text += (
            " The two ends of an inextensible element move equally along it, apart from a temperature change or a "
            "misfit. Each such constraint gives one degree of freedom in terms of others. Substitute it, and add its "
            "row to theirs with the same factors: the unknown axial forces then cancel."
        )
    count = len(m.reduction.leaders)
    if not count:
        return f"{text} No displacement is left unknown."
    return f"{text} That leaves {count_with_noun(count, 'equation')}, solved by Gaussian elimination."


def _equations(m: Matrices, labels: list[str]) -> list[str]:
    (K, P), unknowns = m.reduced, [labels[a] for a in m.reduction.leaders]
    if not unknowns:
        return []
    found = m.solution[m.reduction.leaders]
    if len(unknowns) <= 6:
        system = f"{square(K)}{symbols(unknowns)} = {vector(P)}"
        return ["Equations:", system, "Solution:", f"{symbols(unknowns)} = {vector(found)}"]
    lines = first_lines([f"{combination(row, unknowns)} = {number(load)}" for row, load in zip(K, P)], 15)
    values = _in_lines([f"{label} = {number(x)}" for label, x in zip(unknowns, found)])
    return ["Equations:", *lines, "Solution:", *values]


def solution(m: Matrices) -> Step:
    labels, (H, known, leaders, followers, _) = _own_labels(m), m.reduction
    lines = first_lines([f"Spring on {m.labels[a]}: add {number(k)}" for a, k in enumerate(m.springs) if k])
    if m.held:
        lines += ["Restrained:", *_in_lines([f"{labels[a]} = {number(value)}" for a, value in m.held.items()])]
    if followers:
        unknowns = [labels[a] for a in leaders]
        tied = [f"{labels[a]} = {combination(H[a], unknowns, known[a])}" for a in sorted(followers.values())]
        tying = dict.fromkeys([*m.ties, *(name for name, _ in m.rigid_ties)])
        lines += [f"Constrained by {join_names(tying)}:", *_in_lines(tied)]
    picture = figure(
        equations,
        *m.supported,
        labels,
        "K and P, with the supports",
        MOST_IN_FIGURES,
    )
    return Step(_support_story(m), (*lines, *_equations(m, labels)), picture if m.size <= MOST_IN_FIGURES else None)


def gathering_step(m: Matrices) -> Step:
    text = "End displacements in global axes: z⁰ = A·Z picks out those of each element's two nodes."
    text += " The starred ones are first transformed back to x and y." * bool(m.tilted)
    return Step(text, table=_by_element(_end_header(m, ("u", "v", "φ")), m.z0))


def turned_back(m: Matrices) -> Step:
    text = "End displacements in local axes: z = T·z⁰."
    if m.kind != "truss" and any(any(x.releases) for x in m.structure.members.values()):
        text += (
            " At a release this is the displacement of the node, not of the element's end. It multiplies a zero "
            "column of k."
        )
    return Step(text, table=_by_element(_end_header(m, ("u′", "v′", "φ")), m.z))


def _constraint_forces(m: Matrices) -> list[str]:
    """The equations of equilibrium for the unknown forces of inextensible and rigid elements, and their solution."""
    labels = _own_labels(m)
    unbalanced = m.unbalanced
    names = [sub("N", name) for name in m.ties]
    names += [rigid_unknown(m.structure, name, tie) for name, tie in m.rigid_ties]
    values = [*m.N.values(), *m.rigid_forces]
    rows = sorted(m.reduction.followers.values())
    lines = [f"Row {labels[a]}:  {combination(m.C[:, a], names)} = {number(unbalanced[a])}" for a in rows]
    return [*first_lines(lines), *_in_lines([f"{name} = {number(value)}" for name, value in zip(names, values)])]


def end_forces(m: Matrices, shown: list[str]) -> Step:
    text = "End forces: S = k·z + f. They act on the element, along its local axes."
    text += " They keep the numbers that they have in a frame element." * (m.kind != "frame")
    if m.kind != "beam" and any(member.EA for member in m.structure.members.values()):
        text += " An elongation is a small difference of displacements, so z is used with all its figures."
    if any(e.global_releases for e in m.elements.values()):
        text += " With a release in global axes, k and f are the condensed k⁰ and f⁰, transformed back."
    if m.ties:
        text += (
            " An inextensible element's mean axial force N is still missing. It carries what is left, P − K·Z, in the "
            "rows of the constrained degrees of freedom, and adds −N to S₁ and N to S₄."
        )
    if m.rigid_ties:
        text += (
            " The end moments m of a rigid element come from equilibrium: they carry P − K·Z in the rows of the "
            "constrained degrees of freedom. With the shear forces that balance them, they are its rigid part."
        )
    open_moments = m.rigid_redundants
    if open_moments:
        text += (
            f" Here equilibrium does not determine {open_moments} of them. Take the values with the least Σ∫M² ds in "
            "the rigid elements, which is the limit when those share one very large EI."
        )
    if len(m.C) - len(m.reduction.followers) > open_moments:
        text += (
            " Here equilibrium does not determine every N. Take the values with the least ΣN²·l, which is the limit "
            "when those elements share one very large EA."
        )
    lines = _constraint_forces(m)
    for name in shown:
        parts = parts_of_end_forces(m, name)
        if len(parts) > 1:
            sums = " + ".join(map(vector, parts.values()))
            lines.append(f"{sub('S', name)} = {' + '.join(parts)} = {sums} = {vector(m.S[name])}")
    header = ["Element", *(with_index("S", a + 1) for a in m.kept)]
    return Step(text, tuple(lines), table=_by_element(header, m.S))
