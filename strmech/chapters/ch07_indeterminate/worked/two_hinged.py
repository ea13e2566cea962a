"""A two-hinged arch, tied or not, with its thrust as the one unknown."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.mohr import products
from strmech.chapters.ch06_displacements.mechanics.multiplying import product_line, rigid_members_sentence
from strmech.chapters.ch07_indeterminate.figures.symmetry import main_force, moments_picture, states_picture
from strmech.chapters.ch07_indeterminate.mechanics.primary import DEPENDENT, Links, PrimarySystem, force_in
from strmech.chapters.ch07_indeterminate.mechanics.redundant_equations import compatibility_equations, initial_gaps
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant, support_links
from strmech.chapters.ch07_indeterminate.mechanics.rigid_limit import with_common_EI
from strmech.chapters.ch07_indeterminate.worked.symmetry_coefficients import coefficient_lines
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, frac, join_names, number, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

_INSTEAD = "Use worked.force_method.solve(structure), which takes any structure."
_DELTA, _GAP = sub("δ", 11), sub("Δ", "1p")


class _Arch:
    """The force method on a two-hinged arch, in terms of the thrust H.

    The redundant X is a tie's tension, which is H; or a reaction to the right at the right support, which is −H.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.redundant = _thrust_redundant(structure)
        self.is_tied = self.redundant.at is not None
        self.sense = 1.0 if self.is_tied else -1.0
        self.primary = PrimarySystem(Links(structure), [self.redundant])
        self.equations = compatibility_equations(self.primary)
        self.load_state = self.primary.loaded.state
        self.unit_state = self.primary.stressed(np.array([self.sense])).state
        self.delta = float(self.equations.delta[0, 0])
        self.gap = self.sense * float(initial_gaps(self.equations)[0])
        self.strained = structure
        """The structure whose stiffnesses enter the integrals."""
        if self.equations.rigid_limits:
            # The thrust strains nothing, so the integrals are those of the rigid members with EI = 1.
            self.strained = replace(with_common_EI(structure), loads=())
            delta, gap = self.equations.rigid_limits[0].equation.tolist()
            self.delta = delta
            self.gap = self.sense * gap

    @property
    def H(self) -> float:
        # Adding zero turns −0 into 0.
        return self.sense * float(self.equations.X[0]) + 0.0


def two_hinged_arch(structure: Structure) -> Worked:
    """An arch or frame on two pins, or on a pin and a roller with a tie.

    The answers are the thrust or tie force "H", the vertical reactions such as "R_A", and the moment at each inner node
    of the rib, such as "M_C".
    """
    checked_for_hand_method(structure, "The solution of a two-hinged arch")
    arch = _Arch(structure)
    result = structure.solve()
    if not any(peak.value for peak in arch.primary.units[0].result.extremes("M")):
        raise ModelError(f"Two-hinged arch: the thrust bends no member of this structure, so it is no arch. {_INSTEAD}")
    steps = (
        *staged("The primary structure", [_primary(arch)]),
        *staged("The flexibility coefficient and the load term", [_flexibility(arch), _gap(arch)]),
        *staged("The thrust and the bending moments", [_thrust(arch), _moments(arch)]),
    )
    title = "A tied two-hinged arch" if arch.is_tied else "A two-hinged arch"
    return Worked(title, steps, tuple(_compared(arch, result)), result.force_scale)


def _thrust_redundant(structure: Structure) -> Redundant:
    """The horizontal reaction of the right support, or failing that the force in the longest redundant bar."""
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
            "Two-hinged arch: it must stand on two pins, or on a pin and a roller with one tie, and have one "
            f"redundant. This one has {kinematics.redundants}, with supports at "
            f"{join_names(structure.supports)}{f' and a fixed support at {clamps[0]}' if clamps else ''}. {_INSTEAD}"
        )
    right = max(structure.supports, key=lambda node: structure.nodes[node][0])
    horizontal = [link for link in support_links(structure, right) if link.kind == "fx"]
    bars = sorted((item for item in structure.members.items() if item[1].is_link), key=lambda item: -item[1].length)
    ties = [Redundant("N", name, bar.length) for name, bar in bars]
    links = Links(structure)
    for candidate in horizontal + ties:
        if links.independence([candidate]) > DEPENDENT:
            return candidate
    raise ModelError(f"Two-hinged arch: there is no tie, and no redundant horizontal restraint at {right}. {_INSTEAD}")


def _load_symbol(arch: _Arch) -> str:
    return f"{main_force(arch.structure)}⁰"


def _primary(arch: _Arch) -> Step:
    place = arch.redundant.place
    if arch.is_tied:
        text = (
            f"Cut the tie between {join_names(arch.structure.members[place].nodes)}, "
            "and take its tension H as the redundant."
        )
    else:
        text = f"Replace the pin {place} by a roller, and take the inward thrust H on it as the redundant."
    text += (
        " The primary structure is a simply supported curved beam, in which the loads cause the moment M⁰. The force "
        "H = 1 causes the moment m, whose size is the height y of the axis above the line of that force."
    )
    return Step(
        text,
        picture=figure(states_picture, arch.structure, arch.primary, ["H"], arch.sense, load_symbol=_load_symbol(arch)),
    )


def _flexibility(arch: _Arch) -> Step:
    text = (
        f"The flexibility coefficient {_DELTA} is the displacement along H caused by H = 1. Bending gives ∫m² ds/EI, "
        "taken along the axis. A rib with EA adds ∫n² ds/EA, where n is its axial force under H = 1, and a tie adds "
        "l/EA."
    )
    if any(member.arc for member in arch.structure.members.values()):
        text += (
            " On a curved segment, use Simpson's rule. For two panels, take the products of the ordinates at five "
            "equally spaced points, weight them by 1, 4, 2, 4 and 1, and multiply their sum by the length over 12."
        )
    if arch.equations.rigid_limits:
        text += (
            " But here the thrust bends only rigid members, and strains nothing. Suppose that they have one EI, "
            "however large. It cancels from H, so integrate over them with EI = 1."
        )
    else:
        text += rigid_members_sentence(arch.structure)
    unit = arch.unit_state
    return Step(text, tuple(coefficient_lines(_DELTA, arch.strained, unit, unit)))


def _gap(arch: _Arch) -> Step:
    text = (
        f"The load term {_GAP} is the displacement along H caused by the loads alone. It is negative if the supports "
        "move apart. Bending gives ∫M⁰·m ds/EI."
    )
    lines = coefficient_lines(_GAP, arch.strained, arch.unit_state, arch.load_state, load=True)
    return Step(text, tuple(lines))


def _thrust(arch: _Arch) -> Step:
    unit, delta, gap = arch.structure.units.force, arch.delta, arch.gap
    text = "The compatibility equation says that the real arch has no displacement along the released restraint."
    lines = [
        f"{_DELTA}·H + {_GAP} = 0",
        f"H = −{frac(_GAP, _DELTA)} = −{frac(factor(gap), number(delta))} = {amount(arch.H, unit)}",
    ]
    pieces = products(arch.strained, arch.unit_state, arch.load_state)
    if axial := net_sum(product_line(arch.strained, piece)[1] for piece in pieces if piece.kind == "axial"):
        text += f" Hand calculations often drop the load's own axial term from {_GAP}; the last line shows the effect."
        rough_gap = net_sum([gap, -axial], tolerances.CHAINED)
        rough = amount(-rough_gap / delta, unit)
        lines.append(f"without it:  H ≈ −{frac(factor(rough_gap), number(delta))} = {rough}")
    return Step(text, tuple(lines))


def _final(arch: _Arch, name: str) -> Piecewise:
    """A member's moment, with the rounding error of the two large parts that nearly cancel taken out."""
    moment = arch.equations.final.state.forces[name]["M"]
    size = max(abs(mark.value) for mark in arch.load_state.forces[name]["M"].landmarks())
    return Piecewise(moment.breaks, moment.pieces, max(moment.noise, tolerances.CHAINED * size), moment.seams)


def _moments(arch: _Arch) -> Step:
    structure, rows, seen = arch.structure, [("member", "x", "M⁰", "m", "M = M⁰ + H·m")], set()
    final = {name: _final(arch, name) for name in structure.members}
    rib = {name: member for name, member in structure.members.items() if not member.is_link}
    for name, member in rib.items():
        places = [0.0, member.length / 2, member.length]
        if member.arc and len(member.arc.turning_points["x"]) == 2:
            places[1] = member.arc.length_at_projection("x", member.arc.travel("x", member.length) / 2)
        for at, node in zip(places, (member.start, None, member.end)):
            if node is None or node not in seen:
                seen.add(node)
                parts = (state.forces[name]["M"](at) for state in (arch.load_state, arch.unit_state))
                M0, m = parts
                x = zero_if_noise(structure.point(name, at)[0], tolerances.SAME_POINT * member.length)
                rows.append((name, number(x), number(M0), number(m), number(final[name](at))))
    picture = figure(moments_picture, structure, final, "M")
    return Step(
        "With H known, find the bending moments by superposition, as in a three-hinged arch.",
        picture=picture,
        table=tuple(rows),
    )


def _compared(arch: _Arch, result: Result) -> Iterator[Comparison]:
    structure = arch.structure
    units = structure.units
    solved = arch.sense * force_in(result, arch.redundant)
    yield Comparison("H", arch.H, solved, units.force)
    for node in structure.supports:
        yield Comparison(
            sub("R", node), arch.equations.final.state.reactions[node][1], result.reaction(node).fy, units.force
        )
    seen = set(structure.supports)
    for name, member in structure.members.items():
        for node, at, released in zip(member.nodes, (0.0, member.length), member.releases):
            if node not in seen and "M" not in released:
                seen.add(node)
                yield Comparison(sub("M", node), _final(arch, name)(at), result.forces(name, at).M, units.moment)
