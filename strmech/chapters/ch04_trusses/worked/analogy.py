"""The beam analogy: bar forces from the moment and shear of a beam with the same supports and loads."""

from strmech.chapters.ch04_trusses.figures.trusses import analogy_picture
from strmech.chapters.ch04_trusses.mechanics.cuts import TrussCut, cuts_for, equation_of, point_name
from strmech.chapters.ch04_trusses.mechanics.reference_beam import reference_beam
from strmech.chapters.ch04_trusses.mechanics.truss import Truss, parallel
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, noun_with_names, number, sub
from strmech.kit.free_bodies.equations import longest_member_length
from strmech.kit.worked.steps import Step, Worked, figure

M0, V0 = sub("M", 0), sub("V", 0)


def _from_beam(truss: Truss, reference: Result, cut: TrussCut) -> tuple[float, str] | None:
    """The force and its formula, if the kept part bears just the forces to the left of one section of the beam."""
    origin = min(point.real for point in truss.points.values())
    length = max(point.real for point in truss.points.values()) - origin
    slack = tolerances.SAME_POINT * longest_member_length(truss.structure)
    left, right = (
        [truss.points[node].real - origin for node in side if truss.loads[node] or node in truss.structure.supports]
        for side in (cut.kept, cut.rest)
    )
    start, end = max(left, default=0.0), min(right, default=length)
    point, axis = cut.aim
    share = equation_of(truss, cut).coefficients[truss.unknown[cut.bar]]
    if point is None:
        if not parallel(axis, 1j) or end - start <= slack:
            return None
        value, share = reference.forces(at=(start + end) / 2).V, -share
        rule = f"{V0}/sin α"
    else:
        if not start - slack <= point.real - origin <= end + slack:
            return None
        value = reference.forces(at=min(max(point.real - origin, 0), length)).M
        rule = f"{M0}({point_name(truss, point)})/r"
    sign, force = "−" * (share < 0), truss.tidy(value / share)
    numbers = f"{sign}{factor(value)}/{number(abs(share))} = {amount(force, truss.structure.units.force)}"
    return force, f"{sub('N', cut.bar)} = {sign}{rule} = {numbers}"


def beam_analogy(structure: Structure) -> Worked:
    """Chords from ±M0/r, and web bars between level chords from ±V0/sin α. It names the bars that neither gives."""
    truss = Truss(structure, "The beam analogy")
    reference = reference_beam(truss)
    forces, lines = {}, {M0: list[str](), V0: list[str]()}
    for bar in truss.unknown:
        for cut in (side for each in cuts_for(truss, bar) for side in (each, each.flipped())):
            if found := _from_beam(truss, reference, cut):
                forces[bar] = found[0]
                lines[V0 if cut.aim.point is None else M0].append(found[1])
                break
    if not forces:
        raise ModelError(
            "The beam analogy fits no bar here: no cut parts this truss into a left and a right. "
            "Use worked.trusses.joints."
        )
    texts = {
        M0: (
            f"The forces to the left of a cut have the moment {M0} about the moment point, named in brackets. "
            "The bar balances it with its arm r."
        ),
        V0: f"Between level chords, one web bar carries the whole shear {V0}. It lies at the angle α to the chords.",
    }
    opening = f"Put the same loads on a beam with the same supports, and draw its moment {M0} and shear {V0}."
    steps = [
        Step(
            opening,
            (),
            figure(analogy_picture, truss.structure, forces, reference),
        )
    ]
    steps += [Step(texts[key], tuple(formulas)) for key, formulas in lines.items() if formulas]
    if others := [bar for bar in truss.unknown if bar not in forces]:
        steps.append(
            Step(f"The beam alone does not give {noun_with_names('bar', others)}: use a joint or a section there.")
        )
    return Worked("The beam analogy", tuple(steps), truss.compared(forces), truss.result.force_scale)
