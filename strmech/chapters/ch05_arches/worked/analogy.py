"""Internal forces from the reference beam, and the funicular shape, on which the moments vanish."""

from collections.abc import Sequence

import numpy as np

from strmech.chapters.ch05_arches.figures.arches import cut_picture, diagrams, reference_picture
from strmech.chapters.ch05_arches.mechanics import axes
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection
from strmech.chapters.ch05_arches.mechanics.three_hinged import ReferenceBeam, actions, reference_beam
from strmech.chapters.ch05_arches.worked.axis_geometry import axis_steps, precise
from strmech.chapters.ch05_arches.worked.reactions import (
    M0,
    R0,
    V0,
    added_terms,
    by_reference_beam,
    by_solver,
    moments,
    opening_text,
)
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.piecewise import distinct_positions
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, number, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, WorkedWithKeys, figure, staged

Row = tuple[str, ArchSection]


def sections(structure: Structure, at: float | Sequence[float] | None = None) -> Worked:
    """N, V and M from the reference beam, at each x of `at`, or else at the eighth points, nodes and point loads.

    Sections are numbered from 0, and answers are "M at section 1" or, at a jump, "V at section 2 left". A single
    section is called K in the text, and is section 0 in the answers.
    """
    beam = reference_beam(checked_for_hand_method(structure, "A worked solution"))
    result = structure.solve()
    rows = _rows(beam, at)
    is_single = all(label.split()[0] == "0" for label, _ in rows)
    if is_single:
        rows = [(label.replace("0", "K"), cut) for label, cut in rows]
    comparison = []
    for label, cut in rows:
        for key, by_hand, solver in zip("NVM", beam.forces(cut), cut.forces(result)):
            comparison.append(Comparison(f"{key} at section {label}", by_hand, solver, structure.units.of(key)))
    steps = (
        *staged("The reactions and the thrust", [*opening_text(beam.arch), *by_reference_beam(beam)[0]]),
        *(_one_section(beam, rows) if is_single else _many_sections(beam, rows, result)),
    )
    keys = tuple((row.symbol, row.symbol.replace("section K", "section 0")) for row in comparison)
    title = "Internal forces from the reference beam"
    return WorkedWithKeys(title, steps, tuple(comparison), result.force_scale, keys=keys)


def _one_section(beam: ReferenceBeam, rows: list[Row]) -> list[Step]:
    """The section K; both its sides, if the forces jump there."""
    steps = []
    for label, cut in rows:
        side = label.removeprefix("K").strip()
        where = f"just to the {side} of K" if side else "at K"
        steps += staged(f"The height and the slope {where}", axis_steps(beam.arch, cut))
        steps += staged(f"The internal forces {where}", [beam_step(beam, cut), _forces_step(beam, cut, "K")])
    return steps


def _many_sections(beam: ReferenceBeam, rows: list[Row], result: Result) -> list[Step]:
    """The section with the largest moment in full, and then a table of them all."""
    arch = beam.arch
    table: list[tuple[str, ...]] = [("Section", "x", "y", "sin φ", "cos φ", M0, V0, "M", "V", "N")]
    for label, cut in rows:
        x = zero_if_noise(cut.x, arch.rib.slack)
        cells = (x, arch.height(cut.x, cut.y), cut.sin, cut.cos, *beam.at(cut), *beam.forces(cut)[::-1])
        table.append((label, *(number(cell, 5 if i in (1, 4, 5) else 4) for i, cell in enumerate(cells))))
    label, cut = max(rows, key=lambda row: float(f"{abs(beam.forces(row[1]).M):.8g}"))
    name = label.split()[0]
    in_full = [*axis_steps(arch, cut, name), beam_step(beam, cut), _forces_step(beam, cut, name)]
    of_beam = f"Number the sections, and draw the bending moment {M0} and the shear force {V0} of the reference beam."
    thrust = amount(beam.H, arch.rib.structure.units.force)
    plot = "Plot the values, and join them by smooth curves. An extreme value can lie between two sections."
    if len(arch.rib.roof) < len(arch.rib.members):
        plot += " In these pictures the sign of M follows each member's own dashed side."
    return [
        Step(of_beam, (), figure(reference_picture, beam, rows), stage="The diagrams of the reference beam"),
        *staged(f"One section in full: {label}", in_full),
        Step(f"Do the same at every section, with H = {thrust}.", table=tuple(table), stage="All the sections"),
        Step(plot, (), figure(diagrams, arch.rib, result)),
    ]


def beam_step(beam: ReferenceBeam, cut: ArchSection) -> Step:
    """The shear force and the bending moment of the reference beam under a section."""
    rib = beam.arch.rib
    units = rib.structure.units
    loads = actions(rib.structure, rib.loads_before(cut))
    moment, shear = beam.at(cut)
    reaction = sub(R0, beam.arch.names[0])
    x = number(zero_if_noise(cut.x - rib.xs[0], rib.slack))
    text = "Cut the reference beam under the section, and keep the left part."
    if not loads:
        return Step(
            f"{text} Only the reaction acts on it.",
            (
                f"{V0} = {reaction} = {amount(shear, units.force)}",
                f"{M0} = {reaction}·x = {number(beam.R_A)}·{x} = {amount(moment, units.moment)}",
            ),
        )
    forces = added_terms(signed_sum((load.fy, number(abs(load.fy))) for load in loads if load.fy))
    their_moments = added_terms(moments(loads, (cut.x, cut.y), -1)[1])
    return Step(
        f"{text} Each force or resultant F on that part has a lever arm d about the cut.",
        (
            f"{V0} = {reaction} − ΣF = {number(beam.R_A)}{forces} = {amount(shear, units.force)}",
            f"{M0} = {reaction}·x − ΣF·d = {number(beam.R_A)}·{x}{their_moments} = {amount(moment, units.moment)}",
        ),
    )


def _forces_step(beam: ReferenceBeam, cut: ArchSection, name: str) -> Step:
    arch = beam.arch
    text = "Cut the arch at the same place, and keep the left part."
    if not arch.feels_thrust(cut):
        text += " The section lies outside the tie, where there is no thrust, so put H = 0."
    else:
        text += f" It carries the beam's forces and the thrust H = {amount(beam.H, arch.rib.structure.units.force)}."
    if arch.slope:
        text += f" The thrust adds the vertical force H·tan β to the beam's shear force {V0}."
    text += (
        " Take moments about the cut, and sum the forces perpendicular to the axis and along it. A positive M puts the "
        "underside in tension."
    )
    return Step(text, section_formulas(beam, cut), figure(cut_picture, beam, cut, name))


def section_formulas(beam: ReferenceBeam, cut: ArchSection) -> tuple[str, str, str]:
    """The formulas for M, V and N with their numbers."""
    arch = beam.arch
    units = arch.rib.structure.units
    moment, shear = beam.at(cut)
    N, V, M = beam.forces(cut)
    thrust = beam.H if arch.feels_thrust(cut) else 0.0
    y = arch.height(cut.x, cut.y)
    name = f"({V0} + H·tan β)" if arch.slope else V0
    Y, H, cos, sin = map(factor, (net_sum([shear, thrust * arch.slope]), thrust, cut.cos, cut.sin))
    return (
        f"M = {M0} − H·y = {number(moment, 6)} − {precise(thrust)}·{precise(y)} = {amount(M, units.moment)}",
        f"V = {name}·cos φ − H·sin φ = {Y}·{cos} − {H}·{sin} = {amount(V, units.force)}",
        f"N = −{name}·sin φ − H·cos φ = −{Y}·{sin} − {H}·{cos} = {amount(N, units.force)}",
    )


def _rows(beam: ReferenceBeam, at: float | Sequence[float] | None) -> list[Row]:
    """Labelled sections: two at a place where the forces jump."""
    rib = beam.arch.rib
    if at is None:
        places = _usual_places(beam)
    else:
        listed = list(at) if isinstance(at, range) else fields.sequence(at)
        places = [[rib.cut(x, side=side) for side in ("left", "right")] for x in ([at] if listed is None else listed)]  # type: ignore[arg-type]
    if not places:
        raise ModelError("The table needs a section: give at=[5, 10], or leave `at` out.")
    rows = []
    for k, cuts in enumerate(places):
        first, last = cuts[0], cuts[-1]
        if np.allclose(beam.forces(first), beam.forces(last), rtol=0, atol=1e-8 * beam.scale):
            rows.append((str(k), last))
        else:
            rows += [(f"{k} left", first), (f"{k} right", last)]
    return rows


def _usual_places(beam: ReferenceBeam) -> list[list[ArchSection]]:
    rib, places = beam.arch.rib, list[list[ArchSection]]()
    eighths = [rib.xs[0] + rib.span * i / 8 for i in range(1, 8)]
    for index in range(len(rib.members)):
        stops = rib.load_points(index)
        for x in eighths:
            if index in rib.roof and rib.xs[index] < x < rib.xs[index + 1]:
                at = rib.distance(index, x)
                stops += [at] * all(abs(at - stop) > 1e3 * rib.slack for stop in stops)
        first, *rest = sorted(stops)[:: rib.sense(index)]
        places = [*places[:-1], [*(places[-1] if places else ()), rib.cut_on(index, first)]]
        places += [[rib.cut_on(index, at, after=after) for after in (False, True)] for at in rest]
    return places


def rational_axis(structure: Structure) -> Worked:
    """The funicular shape, which the load does not bend. Its heights are "y_0", "y_1"… at the points of the table."""
    axis = axes.rational_axis(checked_for_hand_method(structure, "A worked solution"))
    beam, arch, rib = axis.beam, axis.beam.arch, axis.beam.arch.rib
    result = structure.solve()
    H = by_solver(arch, result)["H"]
    table: list[tuple[str, ...]] = [("Point", "x", M0, f"{M0}/H", "chord", "y")]
    comparison = [Comparison("H", beam.H, H, structure.units.force)]
    for k, x in enumerate(
        distinct_positions([*axis.y.corners, *np.linspace(rib.xs[0], rib.xs[-1], 9).tolist()], 1e3 * rib.slack)
    ):
        cut = rib.cut(x)
        moment = beam.at(cut)[0]
        y = net_sum([arch.base(x), moment / beam.H])
        table.append((str(k), *map(number, (x, moment, moment / beam.H, arch.base(x), y))))
        solved = zero_if_noise(cut.y + cut.forces(result).M / H, rib.slack)
        comparison.append(Comparison(sub("y", k), y, solved, structure.units.length))
    text = (
        f"The thrust depends on the three hinges alone, so it stays H = {amount(beam.H, structure.units.force)}. The "
        f"moment M = {M0} − H·y is zero wherever the axis stands {M0}/H above the chord. Find the beam's moment {M0} "
        "at each point, divide it by H, and add the height of the chord."
    )
    check = "Join these points to get the funicular shape, which is dashed. It passes through all three hinges."
    steps = (
        *opening_text(arch),
        *by_reference_beam(beam)[0][:2],
        Step(text, table=tuple(table)),
        Step(check, (), axis.picture),
    )
    return Worked("The funicular shape", steps, tuple(comparison))
