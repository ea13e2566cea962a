"""The beam analogy: a table of sections, and the axis on which the moments vanish."""

from collections.abc import Sequence

import numpy as np

from strmech.chapters.ch05_arches.figures.arches import cut_picture, diagrams, reference_picture
from strmech.chapters.ch05_arches.mechanics import axes
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection
from strmech.chapters.ch05_arches.mechanics.three_hinged import ReferenceBeam, reference_beam
from strmech.chapters.ch05_arches.worked.reactions import M0, V0, by_reference_beam, by_solver, opening_text
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.piecewise import distinct_positions
from strmech.core.structure import Structure
from strmech.core.text import factor, number, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

Row = tuple[str, ArchSection]


def sections(structure: Structure, at: float | Sequence[float] | None = None) -> Worked:
    """N, V and M by the beam analogy, at each x of `at`, or else at the eighth points, the nodes and the point loads.

    Sections are numbered from 0, and answers are "M at section 1" or, at a jump, "V at section 2 left".
    """
    beam = reference_beam(checked_for_hand_method(structure, "A worked solution"))
    arch, result, rows = beam.arch, structure.solve(), _rows(beam, at)
    table: list[tuple[str, ...]] = [("Section", "x", "y", "sin φ", "cos φ", M0, V0, "M", "V", "N")]
    comparison = []
    for label, cut in rows:
        hand = beam.forces(cut)
        x = zero_if_noise(cut.x, arch.rib.slack)
        cells = (x, arch.height(cut.x, cut.y), cut.sin, cut.cos, *beam.at(cut), *hand[::-1])
        table.append((label, *(number(cell, 5 if i in (1, 4, 5) else 4) for i, cell in enumerate(cells))))
        for key, own, solver in zip("NVM", hand, cut.forces(result)):
            comparison.append(Comparison(f"{key} at section {label}", own, solver, structure.units.of(key)))
    label, cut = max(rows, key=lambda row: float(f"{abs(beam.forces(row[1]).M):.8g}"))
    plot = "Plot the values. An extreme can lie between sections."
    if len(arch.rib.roof) < len(arch.rib.members):
        plot += " In these pictures the sign of M follows each member's own dashed side."
    steps = (
        *opening_text(arch),
        *by_reference_beam(beam)[0],
        Step(
            f"Draw the beam's moment {M0} and shear {V0}.",
            (),
            figure(reference_picture, beam, rows),
        ),
        Step(
            f"{_conventions(beam)} At section {label}:",
            section_formulas(beam, cut),
            figure(cut_picture, beam, cut),
        ),
        Step("Do the same at every section.", table=tuple(table)),
        Step(plot, (), figure(diagrams, arch.rib, result)),
    )
    return Worked("Internal forces by the beam analogy", steps, tuple(comparison), result.force_scale)


def _conventions(beam: ReferenceBeam) -> str:
    arch = beam.arch
    text = (
        f"Measure y upward from {'the tie' if arch.rib.tie else 'the chord'}. The slope φ is negative where the axis "
        f"descends toward {arch.names[2]}, and a positive M stretches the underside."
    )
    text += " Outside the tie, put H = 0." * (arch.feet != (0, len(arch.rib.members)))
    return text + f" The thrust adds H·tan β to the beam's shear {V0}." * bool(arch.slope)


def section_formulas(beam: ReferenceBeam, cut: ArchSection) -> tuple[str, str, str]:
    """The three formulas with their numbers."""
    arch, (moment, shear), (N, V, M) = beam.arch, beam.at(cut), beam.forces(cut)
    thrust = beam.H * arch.feels_thrust(cut)
    name = f"({V0} + H·tan β)" if arch.slope else V0
    # M is a small difference of large numbers, which therefore need more figures.
    exact_H, exact_y = (f"({number(v, 6)})" if v < 0 else number(v, 6) for v in (thrust, arch.height(cut.x, cut.y)))
    Q, H, cos, sin = map(factor, (net_sum([shear, thrust * arch.slope]), thrust, cut.cos, cut.sin))
    return (
        f"M = {M0} − H·y = {number(moment, 6)} − {exact_H}·{exact_y} = {number(M)}",
        f"V = {name}·cos φ − H·sin φ = {Q}·{cos} − {H}·{sin} = {number(V)}",
        f"N = −{name}·sin φ − H·cos φ = −{Q}·{sin} − {H}·{cos} = {number(N)}",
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
    """The axis on which the load causes no bending. Its heights are "y_0", "y_1"… at the places of the table."""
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
        f"M = {M0} − H·y vanishes wherever the axis stands {M0}/H above the chord. The thrust depends on the three "
        "hinges alone, so it stays as it is."
    )
    check = "The rational axis is dashed. As a check, it must lie M/H above the given axis, where M is the solver's."
    steps = (
        *opening_text(arch),
        *by_reference_beam(beam)[0][:2],
        Step(text, table=tuple(table)),
        Step(check, (), axis.picture),
    )
    return Worked("The rational axis", steps, tuple(comparison))
