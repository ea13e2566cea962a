"""A vibrating continuous beam by the three-moment equation, and by focal ratios."""

import math
from collections.abc import Sequence

import numpy as np

from strmech.chapters.ch11_beam_dynamics.worked import members
from strmech.chapters.ch11_beam_dynamics.worked.hinged_spans import HingedSpan, HingedSpans
from strmech.chapters.ch11_beam_dynamics.worked.members import figures
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import net_sum
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, frac, join_names, sub
from strmech.kit.worked.steps import Step, Worked, staged

_D = [sub("d", i) for i in range(4)]


def _prepared(structure: Structure, theta: float, method: str, *, hinge_clamps: bool) -> tuple[HingedSpans, Result]:
    theta = fields.positive(theta, method, "theta")
    names = [name for name, _, _ in members.require_beam(structure, method)]
    beam = HingedSpans(structure, names, theta, hinge_clamps=hinge_clamps)
    result = structure.harmonic(theta)
    beam.require_detuned()
    return beam, result


def three_moments(structure: Structure, theta: float) -> Worked:
    """A level continuous beam under loads that vary as sin θt; it may have fixed ends and overhangs.

    The answers are the end moments, such as "M_AB,B", and the upward reactions, such as "R_B".
    """
    method = "The dynamic three-moment equation"
    beam, result = _prepared(structure, theta, method, hinge_clamps=False)
    rows, symbols = beam.equations(), [sub("M", node) for node in beam.unknown]
    moments = members.solve_equations(rows).tolist()
    text = (
        "Write a compatibility equation at each hinge. The real beam has no relative rotation there, so the end "
        "rotations add up to zero: Σ δ·M + Δ = 0, summed over the spans that meet there."
    )
    if beam.open:
        text += (
            f" Only rigid spans meet at {join_names(beam.open)}, so every term there is zero. Write the static "
            "equation for spans of one common EI instead: that EI cancels, however large it is."
        )
    lines = []
    for node, row in zip(beam.unknown, rows):
        multiplier = 1.0 if node in beam.open else _reference_EI(beam)
        lines.append(f"{node}:  {members.equation(row * multiplier, symbols)}")
    return _finished(method, beam, theta, result, [Step(text, tuple(lines))], moments)


def _reference_EI(beam: HingedSpans) -> float:
    """That of the first span that bends."""
    return next((bay.span.EI for bay in beam.bays if not bay.rigid), 1.0)


def _flexibilities(beam: HingedSpans) -> Step:
    EI, rows = _reference_EI(beam), []
    for bay in beam.bays:
        ends = [end for end, _ in beam.freed(bay)]
        unit, loaded = bay.openings(ends[0]), bay.openings(None)
        cells = [
            unit[ends[0]],
            unit[1 - ends[0]] if bay.ends == ("pin", "pin") else math.nan,
            *(loaded[e] if e in ends else math.nan for e in (0, 1)),
        ]
        rows.append(
            (bay.name, members.ends_text(bay.ends), *("—" if math.isnan(c) else figures(c * EI) for c in cells))
        )
    text = (
        f"To form the primary structure, insert a hinge at {join_names(beam.unknown)}. "
        f"Find the end rotations of each span, in the sense of a sagging "
        "moment: δ under a unit moment at the same end (near) or at the other (far), and Δ under the span's loads."
    )
    text += f" All are multiplied by EI = {figures(EI)}." * (EI != 1)
    if rigid := [bay.name for bay in beam.bays if bay.rigid]:
        text += " " + members.rigid_sentence("span", rigid)
    text += members.axial_redundant_note(beam.structure)
    near, far = sub("δ", "near"), sub("δ", "far")
    lines = [
        f"{_D[1]} = B² − D²,   {_D[2]} = B·C − A·D,   {_D[3]} = C² − B·D",
        f"pinned–pinned:  {near} = {frac(_D[2], f's·EI·{_D[1]}')},   {far} = {frac('D', f's·EI·{_D[1]}')}",
    ]
    kinds = {kind for bay in beam.bays if not bay.rigid for kind in bay.ends}
    if not kinds:
        lines = []
    lines += [f"fixed–pinned:  {near} = {frac(_D[3], f's·EI·{_D[2]}')}"] * ("clamp" in kinds)
    lines += [f"free–pinned:  {near} = −{frac('A² − B·D', f's·EI·{_D[2]}')}"] * ("free" in kinds)
    if any(bay.rigid and not bay.is_immovable for bay in beam.bays):
        lines.append(f"rigid overhang, restrained only by its inertia:  {near} = −{frac('3', 'm·θ²·l³')}")
    return Step(text, tuple(lines), table=(("Span", "Ends", near, far, sub("Δ", "left"), sub("Δ", "right")), *rows))


def simple_span_step(structure: Structure) -> Step:
    """What the force method has to say of a beam with no support moment to find."""
    text = "The beam is one simply supported span, so no support moment is unknown."
    return Step(text + members.axial_redundant_note(structure))


def _finished(
    title: str, beam: HingedSpans, theta: float, result: Result, middle: Sequence[Step], moments: Sequence[float]
) -> Worked:
    structure, motions = beam.structure, beam.motions(moments)
    placed = {name: (motion, x) for bay, motion in zip(beam.bays, motions) for name, x in bay.offsets.items()}
    reactions = members.rounded_reactions(beam.reactions(motions), result.force_scale)
    elastic = [bay for bay in beam.bays if not bay.rigid]
    loaded_spans = members.loaded_steps({bay.name: (bay.span, bay.ends) for bay in elastic}, "phi")
    if beam.unknown:
        lines = (f"{sub('M', node)} = {amount(M, structure.units.moment)}" for node, M in zip(beam.unknown, moments))
        solving = Step("This gives the support moments.", tuple(lines))
        solution = [
            *staged("End rotations in the primary structure", [_flexibilities(beam), *loaded_spans]),
            *staged("Support moments", [*middle, solving]),
        ]
    else:
        solution = staged("Initial parameters", [simple_span_step(structure), *loaded_spans])
    functions = members.functions_step(structure, theta, {bay.name: bay.span for bay in elastic})
    results = [
        members.closing_step(structure, placed, result.force_scale),
        members.reactions_step(structure, reactions, placed, result.force_scale),
    ]
    steps = (*staged("Wave numbers", [functions]), *solution, *staged("Bending moments and reactions", results))
    compared = (*members.moment_rows(structure, placed, result), *members.reaction_rows(structure, reactions, result))
    return Worked(title, steps, compared, result.force_scale)


def _inverse_ratios(bays: Sequence[HingedSpan], *, clamped: bool) -> list[float]:
    """1/K of each span, starting from an end of the beam. Unlike K, it is finite at a pinned end."""
    found, behind = [], 0.0
    for i, bay in enumerate(bays):
        near, far = bay.openings(0)
        if (i or clamped) and abs(behind + near) < 1e-9 * abs(far):
            raise ModelError(
                f"The focal ratio of span {bay.name} is zero at this θ. Use worked.dynamics.three_moments."
            )
        found.append(-far / (behind + near) if i or clamped else 0.0)
        behind = near + far * found[-1]
    return found


def _ratio(inverse: float) -> str:
    return figures(1 / inverse) if inverse else "∞"


def focal_ratios(structure: Structure, theta: float) -> Worked:
    """The same beam and answers as `three_moments`, one loaded span at a time, with no system of equations."""
    method = "The method of dynamic focal ratios"
    beam, result = _prepared(structure, theta, method, hinge_clamps=True)
    bays, nodes = beam.bays, beam.nodes
    if any("free" in bay.ends for bay in bays):
        raise ModelError(f"{method} is for a beam with no overhang. Use worked.dynamics.three_moments.")
    members.require_no_rigid_member(structure, method, "divides by the flexibility of every span")
    left = _inverse_ratios(bays, clamped=nodes[0] in beam.unknown)
    right = _inverse_ratios(bays[::-1], clamped=nodes[-1] in beam.unknown)[::-1]
    parts, rows = [np.zeros(len(nodes))], []
    for n, bay in enumerate(bays):
        if not bay.span.terms:
            continue
        (first, second), k, k_ = bay.openings(None), left[n], right[n]
        moments, divisor = np.zeros(len(nodes)), bay.openings(0)[1] * (1 - k * k_)
        moments[n] = k * net_sum([first, second * k_], tolerances.CHAINED) / divisor
        moments[n + 1] = k_ * net_sum([second, first * k], tolerances.CHAINED) / divisor
        for i in reversed(range(n)):
            moments[i] = moments[i + 1] * left[i]
        for i in range(n + 1, len(bays)):
            moments[i + 1] = moments[i] * right[i]
        parts.append(moments)
        rows.append((bay.name, *map(figures, moments)))
    ratios = [(bay.name, _ratio(k), _ratio(k_)) for bay, k, k_ in zip(bays, left, right)]
    total = members.sum_of_parts(parts)
    found = [float(total[nodes.index(node)]) for node in beam.unknown]
    return _finished(method, beam, theta, result, _focal_steps(nodes, ratios, rows), found)


def _focal_steps(
    nodes: Sequence[str], ratios: Sequence[tuple[str, ...]], rows: Sequence[tuple[str, ...]]
) -> list[Step]:
    near, far, left, right = sub("δ", "near"), sub("δ", "far"), sub("Δ", "left"), sub("Δ", "right")
    text = (
        "The focal ratios of an unloaded span are the ratios of its end moments. If the load is further right, K is "
        "the right moment divided by the left moment. "
        "If the load is further left, K′ is the left moment divided by the right moment. "
        f"Start from ∞ at a pinned end, or from −{near}/{far} at a fixed support, and go from span to span. "
        f"The ratios keep their signs."
    )
    rule = f"{sub('K', 'next')} = −" + frac(f"{near} + {far}/K + {sub('δ', 'near,next')}", sub("δ", "far,next"))
    below = f"{far}·(K·K′ − 1)"
    ends = f"{sub('M', 'left')} = {frac(f'{left}·K′ + {right}', below)},   "
    ends += f"{sub('M', 'right')} = {frac(f'{right}·K + {left}', below)}"
    outward = (
        "Find the end moments of each loaded span. "
        "For the other supports, divide by K going left, and by K′ going right. Then add the rows of the table."
    )
    return [
        Step(text, (rule,), table=(("Span", "K", "K′"), *ratios)),
        Step(outward, (ends,), table=(("Load on", *(sub("M", node) for node in nodes)), *rows)),
    ]
