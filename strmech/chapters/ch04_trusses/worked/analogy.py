"""The beam analogy: bar forces from the moment and shear of a beam with the same supports and loads."""

from collections.abc import Iterable
from typing import NamedTuple

from strmech.chapters.ch04_trusses.figures.trusses import analogy_picture
from strmech.chapters.ch04_trusses.mechanics.cuts import TrussCut, cuts_for, describe_cut, equation_of
from strmech.chapters.ch04_trusses.mechanics.reference_beam import reference_beam
from strmech.chapters.ch04_trusses.mechanics.truss import Truss, parallel
from strmech.chapters.ch04_trusses.worked.geometry import cut_geometry
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, frac, noun_with_names, number, signed_sum, sub
from strmech.kit.free_bodies.equations import Equation, longest_member_length
from strmech.kit.notation import equalities
from strmech.kit.worked.steps import Sentence, Step, Worked, figure, staged

M0 = "M⁰"
V0 = "V⁰"


class _FromBeam(NamedTuple):
    """A bar force that the beam gives, and the step that finds it."""

    force: float
    step: Step
    uses_moment: bool


def _beam_value(truss: Truss, reference: Result, cut: TrussCut) -> float | None:
    """M⁰ or V⁰ for a cut, if the kept part carries exactly the forces to the left of one section of the beam."""
    origin = min(point.real for point in truss.points.values())
    length = max(point.real for point in truss.points.values()) - origin
    slack = tolerances.SAME_POINT * longest_member_length(truss.structure)
    left, right = (
        [truss.points[node].real - origin for node in side if truss.loads[node] or node in truss.structure.supports]
        for side in (cut.kept, cut.rest)
    )
    start = max(left, default=0.0)
    end = min(right, default=length)
    centre, axis = cut.aim
    if centre is None:
        is_shear = parallel(axis, 1j) and end - start > slack
        return reference.forces(at=(start + end) / 2).V if is_shear else None
    x = centre.real - origin
    if not start - slack <= x <= end + slack:
        return None
    return reference.forces(at=min(max(x, 0), length)).M


def _beam_line(truss: Truss, equation: Equation, value: float) -> str:
    """M⁰ or V⁰ as a sum over the external forces on the left part."""
    is_moment = equation.about is not None
    external = [term for term in equation.terms(truss.reaction_values()) if term.value is not None]
    if is_moment:
        # A sagging moment is the clockwise moment of the forces on the left.
        external = [term.negated() for term in external]
    units = truss.structure.units
    unit = units.moment if is_moment else units.force
    in_names = signed_sum(term.in_names() for term in external)
    in_numbers = signed_sum(term.in_numbers() for term in external)
    return equalities(M0 if is_moment else V0, in_names, in_numbers, amount(value, unit if value else ""))


def _from_beam(truss: Truss, reference: Result, cut: TrussCut) -> _FromBeam | None:
    value = _beam_value(truss, reference, cut)
    if value is None:
        return None
    equation = equation_of(truss, cut)
    coefficient = equation.coefficients[truss.unknown[cut.bar]]
    uses_moment = equation.about is not None
    if uses_moment:
        divisor = coefficient
        rule = frac(M0, "c")
        sense = "counter-clockwise" if coefficient > 0 else "clockwise"
        why = f"About {equation.subscript}, the external forces on the left part have the clockwise moment {M0}"
        why += f", and a tension in the bar has a {sense} moment."
    else:
        divisor = -coefficient
        rule = V0 if number(abs(divisor)) == "1" else frac(V0, "sin α")
        sense = "upward" if coefficient > 0 else "downward"
        why = f"The external forces on the left part add up to {V0}, upward, and a tension in the bar pulls it {sense}."
    sign = "−" if divisor < 0 else ""
    force = truss.tidy(value / divisor)
    in_numbers = "" if rule == V0 else sign + frac(factor(value), number(abs(divisor)))
    answer = amount(force, truss.structure.units.force if force else "")
    lines = (
        *cut_geometry(truss, cut, equation),
        Sentence(why),
        _beam_line(truss, equation, value),
        equalities(sub("N", cut.bar), sign + rule, in_numbers, answer),
    )
    return _FromBeam(force, Step(f"Bar {cut.bar}. {describe_cut(cut)}", lines), uses_moment)


def beam_analogy(structure: Structure) -> Worked:
    """Chords from ±M⁰/c, and web bars between horizontal chords from ±V⁰/sin α. It names the other bars."""
    return analogy_for(structure, None)


def analogy_for(structure: Structure, bars: Iterable[str] | None) -> Worked:
    """The beam analogy for these bars, or for all."""
    truss = Truss(structure, "The beam analogy")
    reference = reference_beam(truss)
    wanted = list(truss.unknown if bars is None else bars)
    found: dict[str, _FromBeam] = {}
    for bar in wanted:
        parts = (side for cut in cuts_for(truss, bar) for side in (cut, cut.flipped()))
        if first := next(filter(None, (_from_beam(truss, reference, part) for part in parts)), None):
            found[bar] = first
    if not found:
        raise ModelError(
            "The beam analogy fits no bar here: no cut divides this truss into a left part and a right part. "
            "Use worked.trusses.joints."
        )
    forces = {bar: each.force for bar, each in found.items()}
    same_reactions = Step(
        f"The reference beam has the same supports and loads as the truss, and so the same reactions. Its bending "
        f"moment is {M0}, and its shear force is {V0}."
    )
    summary = "Here are the bar forces, above the diagrams of the reference beam."
    if others := [bar for bar in wanted if bar not in found]:
        summary += f" The beam alone does not give {noun_with_names('bar', others)}: use a joint or a section there."
    steps = (
        *staged("Reactions", [*truss.reaction_steps(), same_reactions]),
        *staged("Bars from the bending moment", (each.step for each in found.values() if each.uses_moment)),
        *staged("Bars from the shear force", (each.step for each in found.values() if not each.uses_moment)),
        *staged("Results", [Step(summary, (), figure(analogy_picture, truss.structure, forces, reference))]),
    )
    return Worked("The beam analogy", steps, truss.compared(forces), truss.result.force_scale)
