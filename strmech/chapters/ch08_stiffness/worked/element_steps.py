"""Steps 1 to 4: the model, and each element's matrices."""

from strmech.chapters.ch08_stiffness.figures.stiffness import numbering_picture
from strmech.chapters.ch08_stiffness.mechanics.assembly import Matrices
from strmech.chapters.ch08_stiffness.mechanics.elements import CondensedFreedom, ElementEquations, shear_ratio
from strmech.chapters.ch08_stiffness.mechanics.freedoms import with_index
from strmech.chapters.ch08_stiffness.worked.writing import combination, rigid_unknown, square, symbols, table, vector
from strmech.core.model.loads import Misfit, Temperature
from strmech.core.text import count_with_noun, frac, join_names, noun_with_names, number, sub
from strmech.kit.worked.axial_redundants import axial_redundants_sentence
from strmech.kit.worked.steps import Step, figure

_FREEDOMS = {
    "frame": "Each node has three degrees of freedom: u to the right, v up, and φ counter-clockwise.",
    "truss": "This is a truss, so each node has two degrees of freedom: u to the right and v up.",
    "beam": "Nothing acts along this beam, so each node needs two degrees of freedom: v up and φ counter-clockwise.",
}


def end_labels(m: Matrices, name: str, *, local: bool) -> list[str]:
    """All six degrees of freedom of an element; a prime marks its own axes."""
    letters = ("u′", "v′", "φ") if local else "uvφ"
    return [with_index(letter, m.numbers[node]) for node in m.structure.members[name].nodes for letter in letters]


def elements_to_show(m: Matrices, most: int) -> list[str]:
    """The elements to write out in full: one of each sort first."""
    sorts: dict[object, str] = {}
    for name, x in m.structure.members.items():
        sort = (x.releases, x.global_ends, any(x.elastic_hinges), not x.arc, not x.GA, not m.member_loads[name])
        sort_and_slope = (*sort, x.EI is None, _is_turned(m, name))
        sorts.setdefault(sort_and_slope, name)
    wanted = list(dict.fromkeys([*sorts.values(), *m.elements]))[:most]
    return [name for name in m.elements if name in wanted]


def model(m: Matrices, shown: list[str]) -> Step:
    each = len(m.axes)
    text = (
        f"Model and numbering. {m.structure.kinematics().summary} There are {len(m.numbers)} nodes and "
        f"{count_with_noun(len(m.elements), 'element')}, each running from its node i to its node j. "
        f"{_FREEDOMS[m.kind]}"
    )
    if m.kind == "beam":
        text += axial_redundants_sentence(m.structure)
    if len(shown) < len(m.elements):
        text += f" The solution is abridged: matrices are written out for {len(shown)} of the elements only."
    rows = (
        (
            name,
            *(str(m.numbers[node]) for node in x.nodes),
            number(x.length),
            "—" if m.kind == "beam" else number(x.EA) if x.EA else "inextensible",
            "—" if x.is_link else number(x.EI) if x.EI else "rigid",
        )
        for name, x in m.structure.members.items()
    )
    formulas = (
        f"order of K = (degrees of freedom of a node)·(nodes) = {each}·{len(m.numbers)} = {m.size}",
        f"half-bandwidth = (R + 1)·{each} = ({m.half_band // each - 1} + 1)·{each} = {m.half_band}, where R is the "
        "largest |j − i|",
    )
    picture = figure(numbering_picture, m.structure, m.numbers)
    return Step(text, formulas, picture, table(("Element", "i", "j", "l", "EA", "EI"), rows))


def _law(m: Matrices, name: str, law: ElementEquations, *, local: bool) -> str:
    labels = end_labels(m, name, local=local)
    k = law.k[m.kept][:, m.kept]
    terms = []
    if k.any() or not law.rigid_ties:
        terms.append(square(k) + symbols(labels[a] for a in m.kept))
    for tie in law.rigid_ties:
        terms.append(f"{rigid_unknown(m.structure, name, tie)}·{vector(tie.row[m.kept])}")
    if law.f[m.kept].any():
        terms.append(vector(law.f[m.kept]))
    return f"{sub('S' if local else 'S⁰', name)} = {' + '.join(terms)}"


def _constraints(m: Matrices, name: str, law: ElementEquations, *, local: bool) -> list[str]:
    """The constraints of a rigid element, as equations."""
    labels = end_labels(m, name, local=local)
    return [f"Constraint:  {combination(tie.row, labels)} = {number(tie.value)}" for tie in law.rigid_ties]


def _condensed(
    m: Matrices, name: str, releases: tuple[CondensedFreedom, ...], law: ElementEquations, *, local: bool
) -> list[str]:
    labels, lines = end_labels(m, name, local=local), []
    for freedom, pivot, spring in (release for release in releases if release.freedom in m.kept):
        if pivot is None and spring:
            lines.append(f"Elastic hinge at {labels[freedom]}: its stiffness {number(spring)} replaces a constraint.")
        elif pivot is None and m.structure.members[name].EI is None:
            lines.append(f"Release {labels[freedom]}: this follows from the others, and one constraint is dropped.")
        elif pivot is None:
            lines.append(f"Release {labels[freedom]}: the element keeps its length, so this follows from the others.")
        elif spring:
            lines.append(f"Elastic hinge at {labels[freedom]}: pivot = {number(pivot)} + {number(spring)}")
        else:
            lines.append(f"Release {labels[freedom]}: pivot = {number(pivot)}")
    return [*lines, _law(m, name, law, local=local), *_constraints(m, name, law, local=local)] if lines else []


def _stiffnesses(m: Matrices, name: str) -> list[str]:
    """The entries of an element's k, each from its formula."""
    member, k = m.structure.members[name], m.elements[name].clamped.k
    if member.arc:
        return [f"Element {name} is curved{' and rigid' if member.EI is None else ''}:"]
    length = number(member.length)
    terms = []
    if member.EA and m.kind != "beam":
        terms.append(f"{frac('EA', 'l')} = {frac(number(member.EA), length)} = {number(k[0, 0])}")
    if member.is_link:
        return [f"Element {name}, hinged at both ends:  {terms[0] if terms else 'no stiffness of its own'}"]
    if member.EI is None:
        if member.GA:
            terms.append(f"{frac('GA', 'l')} = {frac(number(member.GA), length)} = {number(k[1, 1])}")
        return [f"Element {name} is rigid:  {',  '.join(terms) or 'no stiffness terms'}"]
    if member.GA:
        in_numbers = frac(f"12·{number(member.EI)}", f"{number(member.GA)}·{length}²")
        terms.append(f"Φ = {frac('12·EI', 'GA·l²')} = {in_numbers} = {number(shear_ratio(member))}")
        return [f"Element {name}:  {',  '.join(terms)}"]
    bending = []
    for multiple, power, entry in ((12, "³", k[1, 1]), (6, "²", k[1, 2]), (4, "", k[2, 2]), (2, "", k[2, 5])):
        in_numbers = frac(f"{multiple}·{number(member.EI)}", length + power)
        bending.append(f"{frac(f'{multiple}·EI', f'l{power}')} = {in_numbers} = {number(entry)}")
    return [f"Element {name}:  {',  '.join([*terms, *bending[:2]])}", ",  ".join(bending[2:])]


def _remarks(m: Matrices) -> str:
    members = m.structure.members.values()
    loads = [load for loads in m.member_loads.values() for load in loads]
    rigid = [x for x in members if x.EI is None and not x.is_link]
    elastic = [x for x in members if x.EI is not None]
    remarks = {
        "The last column, f, holds the fixed-end forces: the reactions that fixed supports at both ends would exert "
        "under the element's own loads.": any(
            x.EI is not None and m.member_loads[name] for name, x in m.structure.members.items()
        ),
        "For a temperature change or a misfit, f is minus k times the end displacements that the element would take "
        "if free.": any(isinstance(load, Temperature | Misfit) for load in loads),
        "An inextensible element has no EA/l terms. Its constant length is a constraint in step 6, and its axial force "
        "comes from equilibrium in step 9.": m.ties,
        "A rigid element has no EI terms. Each end rotates with the chord, φ = (v′ⱼ − v′ᵢ)/l, apart from any thermal "
        "curvature. These constraints enter in step 6, and its counter-clockwise end moments m come from equilibrium "
        "in step 9. Its f is that of a simply supported beam.": rigid,
        "A rigid element that is curved also keeps the length of its chord, and the force H along the chord is a "
        "third unknown.": any(x.arc and not (x.EA or x.GA) for x in rigid),
        "Where a rigid element has shear strain, or is curved and has axial strain, those strains give it a k. Its "
        "only constraint is then that both ends rotate equally.": any(x.GA or (x.arc and x.EA) for x in rigid),
        "With shear strain, Φ = 12EI/(GA·l²): 4 becomes 4 + Φ, 2 becomes 2 − Φ, and every bending term is divided "
        "by 1 + Φ.": any(x.GA and not x.is_link for x in elastic),
        "A curved element is exact: the unit-load method gives its flexibility F under the chord force and the two end "
        "moments, B gives their end forces, and k = B·F⁻¹·Bᵀ. Its axes follow the tangent at each end.": any(
            x.arc for x in elastic
        ),
        "A released degree of freedom is removed by static condensation: from each row of k and f, subtract the "
        "multiple of the released row that clears the released column. The pivot is that row's diagonal entry.": any(
            release.pivot is not None or x.EI is not None
            for e, x in zip(m.elements.values(), members)
            if not x.is_link
            for release in e.local_releases
        ),
        "An elastic hinge adds its stiffness to the pivot.": any(any(x.elastic_hinges) for x in elastic),
        "An element hinged at both ends has no bending terms, and its f is that of a simply supported beam.": any(
            x.is_link for x in members
        ),
    }
    return "".join(f" {remark}" for remark, applies in remarks.items() if applies)


def local_matrices(m: Matrices, shown: list[str]) -> Step:
    lines = []
    for name in shown:
        e = m.elements[name]
        lines += _stiffnesses(m, name)
        if m.structure.members[name].is_link:
            lines.append(_law(m, name, e.local, local=True))
        else:
            lines.append(_law(m, name, e.clamped, local=True))
            lines += _constraints(m, name, e.clamped, local=True)
            lines += _condensed(m, name, e.local_releases, e.local, local=True)
    text = (
        "Element matrices in local axes, marked by a prime: x′ runs from i to j. The nodes exert the end forces "
        "S = k·z + f on an element, and column b of k holds the end forces for a unit value of displacement b."
    )
    return Step(text + _remarks(m), tuple(lines))


def _is_turned(m: Matrices, name: str) -> bool:
    return bool((m.T[name].diagonal() != 1).any())


def rotations(m: Matrices, shown: list[str]) -> Step:
    turned = [name for name in shown if _is_turned(m, name)]
    if not any(_is_turned(m, name) for name in m.elements):
        return Step(
            "Rotation. Every element runs along +x, so its axes are the global ones and T is the identity matrix."
        )
    lines = []
    for name in turned:
        own, aligned = (end_labels(m, name, local=local) for local in (True, False))
        sides = [symbols(labels[a] for a in m.kept) for labels in (own, aligned)]
        lines.append(f"{name}:  {sides[0]} = {square(m.T[name])}{sides[1]}")
    text = (
        "Rotation matrices: z = T·z⁰, where ⁰ marks global axes. Here c and s are the cosine and sine of the angle "
        "from x to x′. For a straight element, c = (xⱼ − xᵢ)/l and s = (yⱼ − yᵢ)/l. Where c = 1, T is the identity "
        "matrix."
    )
    rows = ((name, number(e.T[0, 0]), number(e.T[0, 1])) for name, e in m.elements.items())
    return Step(text, tuple(lines), table=table(("Element", "c", "s"), rows))


def global_matrices(m: Matrices, shown: list[str]) -> Step:
    lines, same = [], []
    for name in shown:
        e = m.elements[name]
        if _is_turned(m, name):
            lines.append(_law(m, name, e.rotated, local=False))
            lines += _constraints(m, name, e.rotated, local=False)
        else:
            same.append(name)
        lines += _condensed(m, name, e.global_releases, e.final, local=False)
    text = "Element matrices in global axes: k⁰ = Tᵀ·k·T and f⁰ = Tᵀ·f."
    if same:
        text += f" The transformation changes nothing for {noun_with_names('element', same)}."
    if sliding := [name for name, e in m.elements.items() if e.global_releases]:
        text += f" The releases of {join_names(sliding)} slide along global axes, so they are condensed out only now."
    return Step(text, tuple(lines))
