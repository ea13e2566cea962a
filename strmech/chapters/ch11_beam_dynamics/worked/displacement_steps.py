"""A vibrating beam or frame by the displacement method."""

from collections.abc import Iterator, Mapping

from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_functions import unit_reactions
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_spans import Span
from strmech.chapters.ch11_beam_dynamics.worked import members
from strmech.chapters.ch11_beam_dynamics.worked.held_frame import HeldFrame
from strmech.chapters.ch11_beam_dynamics.worked.members import figures
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.statics.layout import Array
from strmech.core.structure import Structure
from strmech.core.text import frac, signed_sum, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, staged

_WORDS = {
    "rz": "the counter-clockwise rotation of {}",
    "ux": "the displacement of {} to the right",
    "uy": "the upward displacement of {}",
}


def displacement_method(structure: Structure, theta: float) -> Worked:
    """A beam or frame of inextensible members under loads that vary as sin θt, with any hinges, springs and masses.

    Members may be rigid, and a two-force member with no mass may have an EA.
    The answers are the unknowns "Z_1", "Z_2"... and the end moments, such as "M_AB,B".
    """
    method, theta = "The dynamic displacement method", fields.positive(theta, "displacement_method", "theta")
    members.require_plain(structure, method)
    frame = HeldFrame(structure)
    spans = {name: frame.span(name, theta) for name in structure.members if name not in frame.rigid + frame.bars}
    result = structure.harmonic(theta)
    for name, span in spans.items():
        if span.resonates(*frame.ends[name]):
            raise ModelError(
                f"With its joints restrained, member {name} is in resonance at this θ, so its stiffness is infinite. "
                f"{members.GENERAL}"
            )
    shares = frame.shares(theta)
    rows = members.sum_of_parts(list(shares.values()))
    found = members.solve_equations(rows)
    placed = {name: (motion, 0.0) for name, motion in frame.motions(theta, found).items()}
    preparation = [members.functions_step(structure, theta, spans), unknowns_step(frame)]
    end_forces = list(members.loaded_steps({name: (span, frame.ends[name]) for name, span in spans.items()}, "M V"))
    if frame.unknowns and spans:
        end_forces.append(_unit_rotations_step(frame, spans))
    equilibrium = list(_solving(frame, shares, rows, found)) if frame.unknowns else []
    moments = [_rigid_moments_step(frame)] if frame.rigid else []
    moments.append(members.closing_step(structure, placed, result.force_scale))
    steps = (
        *staged("Wave numbers and unknowns", preparation),
        *staged("End forces of the restrained members", end_forces),
        *staged("Equilibrium equations", equilibrium),
        *staged("Bending moments", moments),
    )
    compared = []
    softest = max((span.length**3 / span.EI for span in spans.values()), default=0.0)
    for i, (node, kind, _) in enumerate(frame.unknowns):
        solved = getattr(result.displacement(node), kind)
        scale = max(*abs(found), 1e-6 * result.force_scale * softest)
        compared.append(Comparison(sub("Z", i + 1), float(found[i]), solved, structure.units.of(kind), scale))
    return Worked(method, steps, (*compared, *members.moment_rows(structure, placed, result)), result.force_scale)


def unknowns_step(frame: HeldFrame) -> Step:
    """Which joint displacements are unknown."""
    opening = ""
    if frame.rigid:
        opening = members.rigid_sentence("member", frame.rigid)
        opening += " Joints that a rigid member connects move as one rigid body. "
    if not frame.unknowns:
        return Step(
            f"{opening}No joint needs a restraint: every member is already a single span with known end conditions."
        )
    named = [f"{sub('Z', i)}, {_WORDS[kind].format(node)}" for i, (node, kind, _) in enumerate(frame.unknowns, 1)]
    return Step(
        f"{opening}Restrain the joints, so that each member is a single span with known end conditions. "
        f"The unknown displacements are: {'; '.join(named)}."
    )


def _rigid_moments_step(frame: HeldFrame) -> Step:
    text = "The end moments of a rigid member follow from the equilibrium of the joints, inertia forces included."
    if frame.has_open_moments:
        text += (
            " Equilibrium does not determine all of them here. "
            "The rest are shared as by members of one common, very large EI."
        )
    return Step(text)


def _unit_rotations_step(frame: HeldFrame, spans: Mapping[str, Span]) -> Step:
    table = []
    for name, span in spans.items():
        unit, i, clamps = unit_reactions(span.lam), span.EI / span.length, frame.ends[name].count("clamp")
        cells = [("—", "—"), (figures(unit.propped * i), "0"), (figures(unit.near * i), figures(unit.far * i))][clamps]
        table.append((name, members.ends_text(frame.ends[name]), *cells))
    rules = (
        f"far end fixed:  near = s·EI·{frac('B·C − A·D', 'C² − B·D')},   far = s·EI·{frac('D', 'C² − B·D')}",
        f"far end pinned:  near = s·EI·{frac('B² − D²', 'B·C − A·D')}",
    )
    text = (
        "Rotate one end of each member by 1, and find the moments at that end (near) and at the other end (far). "
        "They replace the static values 4EI/l, 2EI/l and 3EI/l, and may be negative."
    )
    return Step(text, rules, table=(("Member", "Ends", "near", "far"), *table))


def _solving(frame: HeldFrame, shares: Mapping[str, Array], rows: Array, found: Array) -> Iterator[Step]:
    count = len(found)
    lines = []
    for i in range(count):
        for j in range(i, count + 1):
            terms = {name: share[i, j] for name, share in shares.items() if share[i, j]}
            if terms:
                written = signed_sum((c, f"{figures(abs(c))} ({name})") for name, c in terms.items())
                symbol = sub("r", f"{i + 1},{j + 1}") if j < count else sub("R", i + 1)
                lines.append(f"{symbol} = {written} = {figures(rows[i, j])}")
    text = (
        "Find the reaction of each added restraint, as a sum over the members and nodes: "
        "r when one unknown is 1, and R under the loads. The matrix r is symmetric."
    )
    if any(unknown.kind != "rz" for unknown in frame.unknowns):
        text += " In a sway, a member that moves along its own axis adds −m·l·θ², and a point mass −m·θ²."
    if frame.rigid:
        text += (
            " A rigid member adds only the virtual work of its loads and inertia forces. If one unknown moves its ends "
            "perpendicular to it by a and b, that is −m·l·θ²·(a² + a·b + b²)/3."
        )
    if frame.bars:
        text += " A bar with EA is a spring of stiffness EA/l."
    yield Step(text, tuple(lines))

    symbols = [sub("Z", i + 1) for i in range(count)]
    values = ",   ".join(f"{symbol} = {figures(Z)}" for symbol, Z in zip(symbols, found))
    equations = (members.equation(row, symbols) for row in rows)
    text = "The real structure has no added restraints, so the total reaction of each must be zero: Σ r·Z + R = 0."
    yield Step(text, tuple(equations))
    yield Step("Solve for the unknown displacements.", (values,))
