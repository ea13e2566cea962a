"""A two-hinged arch, tied or not, with its thrust as the one unknown."""

from collections.abc import Iterator

from strmech.chapters.ch06_displacements.mechanics.mohr import products
from strmech.chapters.ch07_indeterminate.figures.symmetry import moments_picture, states_picture
from strmech.chapters.ch07_indeterminate.mechanics.symmetry_redundants import Canonical, without
from strmech.chapters.ch07_indeterminate.worked.symmetry_coefficients import coefficient_lines
from strmech.core.errors import ModelError
from strmech.core.model.parts import Link
from strmech.core.statics.formation import require_hand_size
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, frac, join_names, number, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

_INSTEAD = "Use worked.force_method.solve(structure), which takes any structure."
_DELTA, _GAP = sub("δ", 11), sub("Δ", "1p")


def two_hinged_arch(structure: Structure) -> Worked:
    """An arch or frame on two pins, or on a pin and a roller with a tie.

    The answers are the thrust or tie force "H", the vertical reactions such as "R_A", and the moment at each inner node
    of the rib, such as "M_C".
    """
    require_hand_size(structure, "The solution of a two-hinged arch")
    link = _thrust_link(structure)
    found, result = Canonical(structure, [link], 1.0 if link.member else -1.0), structure.solve()
    if not any(piece.kind == "bending" for piece in products(structure, found.units[0].state, found.units[0].state)):
        raise ModelError(f"Two-hinged arch: the thrust bends no member of this structure, so it is no arch. {_INSTEAD}")
    steps = (_primary(found), _flexibility(found), _gap(found), _thrust(found), _moments(found))
    title = "A tied two-hinged arch" if link.member else "A two-hinged arch"
    return Worked(title, steps, tuple(_compared(found, result)), result.force_scale)


def _thrust_link(structure: Structure) -> Link:
    """The horizontal link of the right support, or failing that the longest bar that can be spared."""
    kinematics = structure.kinematics()
    kinematics.require_rigid()
    if not kinematics.redundants:
        raise ModelError(
            "Two-hinged arch: this structure is statically determinate. For a three-hinged arch use "
            "worked.arches.thrust(structure), or build it with hinges=2."
        )
    clamps = [node for node, support in structure.supports.items() if any(x.kind == "m" for x in support.links)]
    if kinematics.redundants > 1 or len(structure.supports) != 2 or clamps:
        raise ModelError(
            "Two-hinged arch: it must stand on two pins, or on a pin and a roller with one tie, and have one redundant "
            f"link. This one has {kinematics.redundants}, with supports at {join_names(structure.supports)}"
            f"{f' and a clamp at {clamps[0]}' if clamps else ''}. {_INSTEAD}"
        )
    right = max(structure.supports, key=lambda node: structure.nodes[node][0])
    links = [Link("fx", None, right, bool(x.stiffness)) for x in structure.supports[right].links if x.kind == "fx"]
    bars = sorted((item for item in structure.members.items() if item[1].is_link), key=lambda item: -item[1].length)
    for link in links + [Link("N", name, bar.end) for name, bar in bars]:
        if without(structure, link).kinematics().rigid:
            return link
    raise ModelError(f"Two-hinged arch: there is no tie, and no spare horizontal link at {right}. {_INSTEAD}")


def _primary(found: Canonical) -> Step:
    unit = found.units[0]
    if unit.link.member:
        text = (
            f"Cut the tie between {join_names(found.structure.members[unit.link.member].nodes)}, "
            "and take its tension H as the unknown."
        )
    else:
        text = f"Let support {unit.link.node} roll, and take the thrust H that pushes it inward as the unknown."
    text += (
        " What is left is a curved simple beam, in which the load causes the moment M⁰. The unit force causes the "
        "moment m, whose size is the height y of the axis above the line of that force."
    )
    return Step(
        text,
        picture=figure(
            states_picture,
            found.structure,
            found.loaded,
            {"H = 1": unit},
        ),
    )


def _flexibility(found: Canonical) -> Step:
    text = (
        f"H = 1 closes the gap by {_DELTA}. Bending gives ∫y² ds/EI, taken along the axis. A rib with EA adds "
        "∫n² ds/EA, where n is its axial force under H = 1, and a tie adds l/EA."
    )
    unit = found.units[0].state
    return Step(text, tuple(coefficient_lines(_DELTA, found.structure, unit, unit)))


def _gap(found: Canonical) -> Step:
    text = (
        f"{_GAP} is the movement along H with H absent; it is negative if the arch spreads. Bending gives ∫M⁰·m ds/EI."
    )
    lines = coefficient_lines(_GAP, found.structure, found.units[0].state, found.load_state, load=True)
    return Step(text, tuple(lines))


def _thrust(found: Canonical) -> Step:
    unit, delta, gap = found.structure.units.force, found.delta[0, 0], found.gaps[0]
    text = f"The gap must close: {_DELTA}·H + {_GAP} = 0."
    lines = [f"H = −{frac(factor(gap), number(delta))} = {amount(found.X[0], unit)}"]
    pieces = products(found.structure, found.units[0].state, found.load_state)
    if axial := sum(piece.value for piece in pieces if piece.kind == "axial"):
        text += (
            f" Hand calculations often drop the load's own axial term from {_GAP}; the second line shows the effect."
        )
        rough = amount((axial - gap) / delta, unit)
        lines.append(f"without it:  H ≈ −{frac(factor(gap - axial), number(delta))} = {rough}")
    return Step(text, tuple(lines))


def _final(found: Canonical, name: str) -> Piecewise:
    """A member's moment, with the rounding error of the two large parts that nearly cancel taken out."""
    moment = found.final.forces[name]["M"]
    size = max(abs(mark.value) for mark in found.load_state.forces[name]["M"].landmarks())
    return Piecewise(moment.breaks, moment.pieces, max(moment.noise, 1e-9 * size), moment.seams)


def _moments(found: Canonical) -> Step:
    structure, rows, seen = found.structure, [("member", "x", "M⁰", "m", "M = M⁰ + H·m")], set()
    final = {name: _final(found, name) for name in structure.members}
    rib = {name: member for name, member in structure.members.items() if not member.is_link}
    for name, member in rib.items():
        places = [0.0, member.length / 2, member.length]
        if member.arc and len(member.arc.turning_points["x"]) == 2:
            places[1] = member.arc.reaching("x", member.arc.travel("x", member.length) / 2)
        for at, node in zip(places, (member.start, None, member.end)):
            if node is None or node not in seen:
                seen.add(node)
                parts = (state.forces[name]["M"](at) for state in (found.load_state, found.units[0].state))
                M0, m, x = *parts, round(structure.point(name, at)[0], 9)
                rows.append((name, number(x), number(M0), number(m), number(final[name](at))))
    picture = figure(moments_picture, structure, final, "M")
    return Step("With H known, the rest is statics, as in a three-hinged arch.", picture=picture, table=tuple(rows))


def _compared(found: Canonical, result: Result) -> Iterator[Comparison]:
    structure, link, units = found.structure, found.units[0].link, found.structure.units
    solved = result.end_forces(link.member)[1].N if link.member else -result.reaction(str(link.node)).fx
    yield Comparison("H", found.X[0], solved, units.force)
    for node in structure.supports:
        yield Comparison(sub("R", node), found.final.reactions[node][1], result.reaction(node).fy, units.force)
    seen = set(structure.supports)
    for name, member in structure.members.items():
        for node, at, released in zip(member.nodes, (0.0, member.length), member.releases):
            if node not in seen and "M" not in released:
                seen.add(node)
                yield Comparison(sub("M", node), _final(found, name)(at), result.forces(name, at).M, units.moment)
