"""What the hand methods share: which structures they take, members as spans, and the opening and closing steps."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from strmech.chapters.ch11_beam_dynamics.figures import moments_picture
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_functions import functions, wave_number
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_spans import KNOWN, SolvedSpan, Span, State, without_noise
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import beams
from strmech.core.model.loads import DistributedLoad, NodeLoad, PointLoad
from strmech.core.model.parts import HINGED, Point
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.formation import require_hand_size
from strmech.core.statics.layout import Array
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, noun_with_names, number, signed_sum, sub
from strmech.kit.worked.steps import Comparison, Step, figure

Placed = Mapping[str, tuple[SolvedSpan, float]]
"""For each member, the solved span that it is part of, and where on that span it starts."""

LETTERS = {"v": "v", "phi": "φ", "M": "M", "V": "V"}
_SHAPES = ("A({})", "B({})/s", "C({})/s²", "D({})/s³", "[A({}) − 1]/s⁴", "[B({0}) − {0}]/s⁵")
GENERAL = "Use harmonic() or modes() of the structure."
OTHER = "Use worked.dynamics.displacement_method, or harmonic()."


def require_plain(structure: Structure, method: str) -> None:
    """Refuse what Krylov's functions do not describe, and a structure that cannot stand."""
    require_hand_size(structure, method)
    for name, member in structure.members.items():
        faults = {
            "is curved": member.arc,
            "has shear strain": member.GA,
            "has an elastic hinge": any(member.elastic_hinges),
            "has a sliding end": any(end - HINGED for end in member.releases),
        }
        if fault := next((words for words, found in faults.items() if found), None):
            raise ModelError(f"{method} is for straight bars that only bend, and member {name} {fault}. Remove that.")
    if not all(isinstance(load, NodeLoad | PointLoad | DistributedLoad) for load in structure.loads):
        raise ModelError(
            f"{method} takes forces and couples. Remove the temperature change, misfit or support movement."
        )
    if not structure.masses and not any(member.mass for member in structure.members.values()):
        raise ModelError(f"{method} needs mass, and this model has none. Give its members a mass per length: mass=...")
    structure.solve()


def require_beam(structure: Structure, method: str) -> list[beams.Segment]:
    """The members of a level, unbroken beam on rigid supports, from left to right."""
    require_plain(structure, method)
    if not (stretches := beams.spans(structure)):
        raise ModelError(f"{method} is for one level beam, with its members drawn from left to right. {OTHER}")
    faults = [f"member {name} has a hinge" for name, member in structure.members.items() if any(member.releases)]
    faults += [f"node {node} has a point mass" for node in structure.masses]
    ends = structure.members[stretches[0][0]].start, structure.members[stretches[-1][0]].end
    for node, support in structure.supports.items():
        kinds = {link.kind for link in support.links}
        if support.ky or support.kr or "R" in kinds or ("m" in kinds and node not in ends):
            faults.append(f"the support at {node} is a spring, an inclined roller or an interior fixed support")
    if faults:
        raise ModelError(f"{method} is for a beam with no hinges on rigid, level supports, but {faults[0]}. {OTHER}")
    return stretches


def require_no_rigid_member(structure: Structure, method: str, reason: str) -> None:
    """Refuse rigid members, in a method that rests on the bending of every span."""
    rigid = [name for name, member in structure.members.items() if member.EI is None]
    if rigid:
        raise ModelError(
            f'{method} {reason}, so it cannot take {noun_with_names("member", rigid)} with EI = "rigid". '
            "Use worked.dynamics.three_moments or displacement_method, or harmonic()."
        )


def axial_redundant_note(structure: Structure) -> str:
    """A sentence, after a space, for a beam that several supports hold along its axis and that has no load that way."""
    holding = [node for node, held in structure.supports.items() if any(link.kind == "fx" for link in held.links)]
    for load in structure.loads:
        if isinstance(load, NodeLoad | PointLoad) and load.fx:
            return ""
        if isinstance(load, DistributedLoad) and any(load.local(1.0, 0.0)[0]):
            return ""
    if len(holding) < 2:
        return ""
    redundants = "redundant is" if len(holding) == 2 else "redundants are"
    return f" No load acts along the beam, so the axial {redundants} zero."


def end_kind(structure: Structure, node: str) -> str:
    """How a node of a level beam is held, as far as bending goes."""
    kinds = {link.kind for link in structure.supports[node].links} if node in structure.supports else set()
    return (("free", "slider"), ("pin", "clamp"))["fy" in kinds]["m" in kinds]


def ends_text(ends: Sequence[str]) -> str:
    """The conditions at the two ends of a span, such as "fixed–pinned"."""
    words = {"clamp": "fixed", "pin": "pinned", "slider": "guided", "free": "free"}
    return "–".join(words[end] for end in ends)


def bare_span(structure: Structure, names: Sequence[str], theta: float) -> Span:
    """Members that follow one another, as one span with no loads.

    A rigid span has s = 0, and EI = 1 stands in for its stiffness: its forces, though not its shape, are static ones.
    """
    first, *rest = (structure.members[name] for name in names)
    for name, member in zip(names[1:], rest):
        if (member.EI, member.mass) != (first.EI, first.mass):
            raise ModelError(f"Members {names[0]} and {name} differ in EI or mass, so they are not one span. {OTHER}")
    length = first.length + sum(member.length for member in rest)
    if first.EI is None:
        return Span(length, 0.0)
    return Span(length, wave_number(theta, EI=first.EI, mass=first.mass), first.EI)


def local_intensities(load: DistributedLoad, cos: float, sin: float) -> tuple[Point, Point]:
    """The load along and across a member, each at its start and its end, with rounding error given as 0."""
    intensities = np.array(load.local(cos, sin))
    along, across = zero_if_noise(intensities, tolerances.CANCELLED * np.abs(intensities).max()).tolist()
    return tuple(along), tuple(across)


def with_member_loads(span: Span, structure: Structure, name: str, offset: float = 0) -> Span:
    """The span with the loads across one member, which starts at `offset` on it."""
    cos, sin = structure.direction(name)
    for load in structure.loads:
        if isinstance(load, PointLoad) and load.member == name:
            across = net_sum([load.fy * cos, -load.fx * sin])
            span = span.force(offset + load.at, across).couple(offset + load.at, load.m)
        elif isinstance(load, DistributedLoad) and load.member == name:
            span = span.distributed(local_intensities(load, cos, sin)[1], offset + load.start, offset + load.end)
    return span


def beam_span(structure: Structure, names: Sequence[str], theta: float, *, last: bool) -> tuple[Span, dict[str, float]]:
    """Part of a level beam with its loads, and where each member starts. Only the last takes its right node's loads."""
    span, offsets, places, x = bare_span(structure, names, theta), {}, {}, 0.0
    for name in names:
        offsets[name] = places[structure.members[name].start] = x
        span = with_member_loads(span, structure, name, x)
        x += structure.members[name].length
    if last:
        places[structure.members[names[-1]].end] = x
    for load in structure.loads:
        if isinstance(load, NodeLoad) and load.node in places:
            span = span.force(places[load.node], load.fy).couple(places[load.node], load.m)
    return span, offsets


def figures(value: float) -> str:
    """Five figures, since these methods subtract."""
    return number(value, 5)


def sum_of_parts(parts: Sequence[Array]) -> Array:
    """The sum of equal arrays, with 0 wherever they cancel."""
    return zero_if_noise(np.sum(parts, axis=0), tolerances.CHAINED * np.abs(parts).sum(axis=0))


def solve_equations(rows: Array) -> Array:
    """The unknowns of equations whose free terms are the last column; 0 where the terms that make one up cancel."""
    matrix = rows[:, :-1]
    free_terms = rows[:, -1]
    unknowns = np.linalg.solve(matrix, -free_terms)
    size_of_terms = np.abs(np.linalg.inv(matrix)) @ (np.abs(matrix) @ np.abs(unknowns) + np.abs(free_terms))
    return zero_if_noise(unknowns, tolerances.CHAINED * size_of_terms)


def rigid_sentence(noun: str, names: Sequence[str]) -> str:
    """That these members or spans are rigid."""
    subject = noun_with_names(noun, names)
    subject = subject[0].upper() + subject[1:]
    if len(names) == 1:
        return f"{subject} is rigid: it stays straight, and adds no bending term."
    return f"{subject} are rigid: they stay straight, and add no bending terms."


def functions_step(structure: Structure, theta: float, spans: Mapping[str, Span]) -> Step:
    """The opening step, for the spans that bend."""
    text = f"The loads vary as sin θt, with θ = {number(theta)}."
    if not spans:
        return Step(f"{text} No member bends, so Krylov's functions are not needed.", picture=structure.picture)
    rows = [(name, *map(figures, (span.s, span.lam, *functions(span.lam)))) for name, span in spans.items()]
    text += " Find the wave number s of each span, and Krylov's functions A, B, C and D at λ = s·l."
    formulas = [
        "A = (cosh λ + cos λ)/2,   B = (sinh λ + sin λ)/2",
        "C = (cosh λ − cos λ)/2,   D = (sinh λ − sin λ)/2",
    ]
    for name, span in spans.items():
        mass = span.s**4 * span.EI / theta**2
        in_numbers = f"⁴√({figures(mass)}·{figures(theta)}²/{figures(span.EI)})"
        formulas.append(f"{name}:  s = ⁴√(m·θ²/EI) = {in_numbers} = {figures(span.s)}")
    return Step(text, tuple(formulas), structure.picture, (("Span", "s", "λ", "A", "B", "C", "D"), *rows))


def shape(order: int, at: float) -> str:
    """The function by which a term of this order, beginning here, enters EI·v."""
    return _SHAPES[order].format(f"s·(x − {number(at)})" if at else "s·x")


def load_terms(span: Span) -> list[tuple[float, str]]:
    return [(term.size, f"{number(abs(term.size))}·{shape(term.order, term.at)}") for term in span.terms]


def _parameters(motion: SolvedSpan, force_scale: float = 0.0, *, rigid: bool = False) -> str:
    """The initial parameters that are not zero; of a rigid span, only the forces."""
    start = without_noise(motion.start, motion, force_scale)
    if rigid:
        start = start._replace(v=0.0, phi=0.0)
    lines = [f"{sub(letter, 0)} = {figures(value)}" for letter, value in zip(LETTERS.values(), start) if value]
    return ",   ".join(lines) or ("no force acts on its start" if rigid else "no initial parameter differs from zero")


def loaded_steps(loaded: Mapping[str, tuple[Span, Sequence[str]]], keys: str) -> Iterator[Step]:
    """Each loaded span of a primary structure, given with its ends; `keys` names what is wanted at the right end."""
    lines = []
    for name, (span, (left, right)) in loaded.items():
        if span.terms:
            motion = span.fitted(left, right, {})
            wanted = (key for key in keys.split() if key not in KNOWN[right])
            far = (f"{sub(LETTERS[key], 'l')} = {figures(getattr(motion.end, key))}" for key in wanted)
            lines.append(f"{name}:  the loads add {signed_sum(load_terms(span))} to EI·v")
            lines.append(f"{name}:  " + ",   ".join([_parameters(motion), *far]))
    if lines:
        text = (
            "For the load terms, solve each loaded span alone. Its two end conditions at x = l give its two unknown "
            "initial parameters, which have the subscript 0. The subscript l marks a value at the right end."
        )
        yield Step(text, tuple(lines))


def closing_step(structure: Structure, placed: Placed, force_scale: float) -> Step:
    """Dynamic and static moments at the ends and middles, with their ratio."""
    static, rows, diagrams = structure.solve(), [], {}
    for name, (motion, offset) in placed.items():
        length = structure.members[name].length
        diagram = motion.diagram("M", offset, offset + length)
        noise = max(diagram.noise, tolerances.CHAINED * force_scale * length)
        diagrams[name] = replace(diagram, noise=noise)
        for x in (0, length / 2, length):
            dynamic = diagrams[name](x)
            still = static.forces(name, at=x).M
            ratio = number(dynamic / still) if abs(still) > 1e-9 * static.force_scale * length else "—"
            rows.append((name, number(x), figures(dynamic), figures(still), ratio))
    text = (
        "The universal equation gives M at any section, from the initial parameters of its span. Inertia forces act "
        "along every span that has mass, so the diagram is curved even where there is no load. "
        "The last column is the dynamic amplification factor, which differs from section to section."
    )
    v, phi, M, V = (sub(letter, 0) for letter in LETTERS.values())
    rigid = [name for name in placed if structure.members[name].EI is None]
    lines = []
    if len(rigid) < len(placed):
        lines.append(f"M = s²·EI·{v}·C + s·EI·{phi}·D + {M}·A + {V}·B/s + the terms of the loads")
    if rigid:
        lines.append(f"rigid:  M = {M} + {V}·x + the moments of the loads and of the inertia forces m·θ²·v")
    for name, (motion, offset) in placed.items():
        if not offset:
            lines.append(f"{name}:  {_parameters(motion, force_scale, rigid=name in rigid)}")
    picture = figure(moments_picture, static, diagrams)
    return Step(text, tuple(lines), picture, (("Member", "at", "Dynamic M", "Static M", "Factor"), *rows))


def moment_rows(structure: Structure, placed: Placed, result: Result) -> Iterator[Comparison]:
    """The end moments: "M_AB,A" is that of member AB at its node A."""
    for name, (motion, offset) in placed.items():
        member = structure.members[name]
        for node, x, side in ((member.start, 0.0, 1), (member.end, member.length, -1)):
            own = _end_state(motion, offset + x, side * member.length).M
            solved = result.forces(name, at=x).M
            own = zero_if_noise(own, tolerances.CHAINED * result.force_scale * member.length)
            yield Comparison(sub("M", f"{name},{node}"), own, solved, structure.units.moment)


def equation(row: Array, symbols: Sequence[str]) -> str:
    """Coefficients of the symbols and then a free term, as a sum that equals zero."""
    *coefficients, free_term = row.tolist()
    terms = [(c, f"{figures(abs(c))}·{symbol}") for c, symbol in zip(coefficients, symbols) if c]
    if free_term:
        terms.append((free_term, figures(abs(free_term))))
    return signed_sum(terms) + " = 0"


def rounded_reactions(reactions: Mapping[str, float], force_scale: float) -> dict[str, float]:
    """The reactions, with 0 where the shear forces on the two sides of a support are equal."""
    return {node: zero_if_noise(R, tolerances.CHAINED * force_scale) for node, R in reactions.items()}


def reactions_step(structure: Structure, reactions: Mapping[str, float], placed: Placed, force_scale: float) -> Step:
    """Each reaction of a level beam, from the vertical equilibrium of its node."""
    text = (
        "Each reaction follows from the vertical equilibrium of its node: V jumps there by the reaction, less any "
        "downward force F on the node. The reactions do not balance the loads alone, because inertia forces act too."
    )
    lines = []
    for node, R in reactions.items():
        left, right = _shears_beside(structure, placed, node, force_scale)
        symbols = f"{sub('V', 'right')} − {sub('V', 'left')}"
        numbers = f"{number(right)} − {factor(left)}"
        F = _downward_force_at(structure, node)
        if F:
            symbols += " + F"
            numbers += f" + {factor(F)}"
        lines.append(f"{sub('R', node)} = {symbols} = {numbers} = {amount(R, structure.units.force)}")
    return Step(text, tuple(lines))


def _downward_force_at(structure: Structure, node: str) -> float:
    """The sum of the forces on a node, with those that stand on the very ends of its members."""
    forces = []
    for load in structure.loads:
        if isinstance(load, NodeLoad) and load.node == node:
            forces.append(-load.fy)
        elif isinstance(load, PointLoad):
            member = structure.members[load.member]
            for end, at in ((member.start, 0.0), (member.end, member.length)):
                if end == node and abs(load.at - at) <= tolerances.SAME_POINT * member.length:
                    forces.append(-load.fy)
    return net_sum(forces)


def _shears_beside(structure: Structure, placed: Placed, node: str, force_scale: float) -> tuple[float, float]:
    """The shear forces just to the left and just to the right of a node of a level beam; 0 beyond its ends."""
    left = right = 0.0
    for name, (motion, offset) in placed.items():
        member = structure.members[name]
        if member.end == node:
            left = _end_state(motion, offset + member.length, -member.length).V
        if member.start == node:
            right = _end_state(motion, offset, member.length).V
    noise = tolerances.CHAINED * force_scale
    return zero_if_noise(left, noise), zero_if_noise(right, noise)


def _end_state(motion: SolvedSpan, x: float, inward: float) -> State:
    """The state just inside the end of a member at x. `inward` is the signed distance to its other end."""
    state = motion.span.carried(motion.start, x, x + 1e-9 * inward)
    return without_noise(state, motion)


def reaction_rows(structure: Structure, reactions: Mapping[str, float], result: Result) -> Iterator[Comparison]:
    for node, value in reactions.items():
        yield Comparison(sub("R", node), value, result.reaction(node).fy, structure.units.force)
