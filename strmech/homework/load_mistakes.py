"""Mistakes with one load: leaving it out, reversing it, misplacing it, or misreading its size or its shape."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from strmech.core import tolerances
from strmech.core.model.loads import NO_LOAD, DistributedLoad, Load, NodeLoad, PointLoad, SupportMovement, Temperature
from strmech.core.statics.actions import load_parts, resultants
from strmech.core.structure import Structure
from strmech.homework.applied_loads import AppliedLoad, applied_loads, intensity_keys, loaded_length
from strmech.homework.mirroring import mirror_images
from strmech.homework.mistakes import COMMON, RARE, USUAL, Mistake, Model, superposed
from strmech.homework.quantities import Quantity

_AREA = "The resultant of a distributed load is the area of its diagram: the intensity times the loaded length."
_TRIANGLE = "A triangle's resultant is ½·base·height. It acts a third of the base from the tall side."
_COUPLE = "A couple enters a sum of moments as it is, with no lever arm, and enters no sum of forces."
_RESOLVE = "Draw the force with its two components. The one next to the angle takes the cosine."


class _Changes:
    """Makes the mistakes that change one load and leave the others as they are."""

    def __init__(self, right: Model, load: AppliedLoad) -> None:
        self.right = right
        self.structure = right.structure
        self.load = load
        self.name = load.name
        self.alone = right.under(load.pieces)

    def multiplied(self, factor: float, kind: str, cause: str, advice: str, weight: float) -> Mistake:
        value = superposed((1, self.right), (factor - 1, self.alone))
        return Mistake(kind, cause, advice, weight * self.load.share, value)

    def replaced(self, pieces: Sequence[Load], kind: str, cause: str, advice: str, weight: float) -> Mistake:
        value = superposed((1, self.right), (-1, self.alone), (1, self.right.under(pieces)))
        return Mistake(kind, cause, advice, weight * self.load.share, value)


def load_mistakes(right: Model) -> Iterator[Mistake]:
    """All the mistakes that change the loads."""
    for load in applied_loads(right.structure):
        changes = _Changes(right, load)
        first = load.pieces[0]
        yield from _omitted_or_reversed(changes)
        yield from _misplaced(changes)
        if isinstance(first, NodeLoad | PointLoad):
            yield from _with_concentrated_load(changes, first)
        elif isinstance(first, DistributedLoad):
            pieces = [piece for piece in load.pieces if isinstance(piece, DistributedLoad)]
            yield from _with_projection(changes, pieces)
            if len(intensity_keys(first)) == 1:
                yield from _with_shape(changes, _Diagram(right.structure, pieces))
        elif isinstance(first, Temperature):
            yield from _with_temperature(changes, first)
    yield from _with_every_projection(right)


def _omitted_or_reversed(changes: _Changes) -> Iterator[Mistake]:
    name = changes.name
    is_force = not isinstance(changes.load.pieces[0], Temperature | SupportMovement)
    listing = "Draw every load on the free-body diagram, and tick each one off as it enters the equation."
    advice = listing if is_force else "List every action on the structure, and give each its own term."
    yield changes.multiplied(0, "load omitted", f"{name} is left out", advice, COMMON)
    advice = "Choose the positive sense first. Then take the sign of each term from its arrow in the drawing."
    yield changes.multiplied(-1, "load reversed", f"{name} acts in the opposite sense", advice, COMMON / 2)


def _misplaced(changes: _Changes) -> Iterator[Mistake]:
    advice = "Mark its distance from the moment centre on your drawing before you write the equation."
    for (start, end), pieces in mirror_images(changes.structure, changes.load.pieces):
        cause = f"the position of {changes.name} is measured from the wrong end of {start}–{end}"
        yield changes.replaced(pieces, "load misplaced", cause, advice, USUAL)


def _with_concentrated_load(changes: _Changes, load: NodeLoad | PointLoad) -> Iterator[Mistake]:
    name = changes.name
    if load.fx and load.fy:
        swapped = load._replace(fx=math.copysign(load.fy, load.fx), fy=math.copysign(load.fx, load.fy))
        cause = f"sine and cosine are swapped in resolving {name}"
        yield changes.replaced([swapped], "sine and cosine", cause, _RESOLVE, COMMON / 2)
        vertical = load._replace(fx=0.0, fy=math.copysign(math.hypot(load.fx, load.fy), load.fy))
        yield changes.replaced([vertical], "force not resolved", f"all of {name} is taken as vertical", _RESOLVE, RARE)
    if load.m and not (load.fx or load.fy):
        yield from _with_couple(changes, load)
    elif isinstance(load, NodeLoad) and load.node in changes.structure.hinges and not _is_truss(changes.structure):
        advice = "A force on a hinge belongs to one of the parts that meet there. Choose either, but only one."
        yield changes.multiplied(2, "load counted twice", f"{name} is put on both parts", advice, USUAL)


def _is_truss(structure: Structure) -> bool:
    return all(member.is_link for member in structure.members.values())


def _with_couple(changes: _Changes, load: NodeLoad | PointLoad) -> Iterator[Mistake]:
    structure = changes.structure
    point = resultants(structure, load)[0].point

    # The moment centre is a support, a hinge or an end of the couple's member.
    centres = [*structure.supports, *structure.hinges]
    if isinstance(load, PointLoad):
        centres += structure.members[load.member].nodes
    arms: dict[float, str] = {}
    for node in centres:
        x, _ = structure.nodes[node]
        for arm in (abs(point[0] - x), math.dist(point, structure.nodes[node])):
            if arm > tolerances.SAME_POINT:
                arms.setdefault(round(arm, 9), node)
    for arm, node in arms.items():
        cause = f"{changes.name} is multiplied by its distance from {node}"
        yield changes.multiplied(arm, "couple times arm", cause, _COUPLE, COMMON / 2 / math.sqrt(len(arms)))

    def times_distance_to_section(quantity: Quantity) -> float:
        if not quantity.is_internal_force or quantity.segment:
            return math.nan
        arm = math.dist(point, structure.point(quantity.member, quantity.at))
        return changes.right(quantity) + (arm - 1) * changes.alone(quantity)

    cause = f"{changes.name} is multiplied by its distance from the section"
    yield Mistake("couple times arm", cause, _COUPLE, RARE, times_distance_to_section)
    for sense in (1, -1):
        force = load._replace(m=0.0, fy=sense * load.m)
        yield changes.replaced([force], "couple times arm", f"{changes.name} is treated as a force", _COUPLE, RARE)


def _is_sloping(structure: Structure, load: DistributedLoad) -> bool:
    cos, sin = structure.direction(load.member)
    return bool(structure.members[load.member].arc) or min(abs(cos), abs(sin)) > tolerances.PAST_THE_END


def _has_projection(structure: Structure, load: Load) -> bool:
    """Whether it matters if the load is given per unit of length or per unit of projection."""
    return isinstance(load, DistributedLoad) and any((*load.qx, *load.qy)) and _is_sloping(structure, load)


def _projection_words(name: str, load: DistributedLoad) -> tuple[str, str]:
    """The cause and the advice."""
    projection = "horizontal projection" if any(load.qy) else "vertical projection"
    if load.projected:
        advice = f"The intensity is given per unit of {projection}. Multiply it by that, not by the member's length."
        return f"{name} is spread along the member and not over its {projection}", advice
    advice = (
        f"The intensity is given per unit of the member's own length. Multiply it by that, not by the {projection}."
    )
    return f"{name} is spread over the {projection} and not along the member", advice


def _with_projection(changes: _Changes, pieces: Sequence[DistributedLoad]) -> Iterator[Mistake]:
    structure = changes.structure
    first = pieces[0]
    if any(_has_projection(structure, piece) for piece in pieces):
        changed = [piece._replace(projected=not piece.projected) for piece in pieces]
        yield changes.replaced(changed, "projection", *_projection_words(changes.name, first), COMMON)
    if intensity_keys(first) == ["qn"] and _is_sloping(structure, first):
        cos, _ = structure.direction(first.member)
        up = math.copysign(1, cos)
        vertical = [piece._replace(qn=NO_LOAD, qy=(up * piece.qn[0], up * piece.qn[1])) for piece in pieces]
        advice = "This load acts at right angles to the member. Resolve its resultant into two components."
        yield changes.replaced(vertical, "force not resolved", f"{changes.name} is taken as vertical", advice, USUAL)


def _with_every_projection(right: Model) -> Iterator[Mistake]:
    """A student who mistakes the projection of one load usually does so for all."""
    structure = right.structure
    sloping = [
        load for load in structure.loads if isinstance(load, DistributedLoad) and _has_projection(structure, load)
    ]
    if len(sloping) > 1:
        loads = [load._replace(projected=not load.projected) for load in sloping]
        others = [load for load in structure.loads if load not in sloping]
        changed = Model(replace(structure, loads=(*loads, *others)))
        cause, advice = _projection_words("every distributed load", sloping[0])
        yield Mistake("projection", cause, advice, USUAL, superposed((1, changed)))


class _Diagram:
    """The diagram of a distributed load that has one component: a rectangle, a triangle or a trapezium."""

    def __init__(self, structure: Structure, pieces: Sequence[DistributedLoad]) -> None:
        self.structure = structure
        self.pieces = pieces
        self.key = intensity_keys(pieces[0])[0]
        self.first = getattr(pieces[0], self.key)[0]
        self.last = getattr(pieces[-1], self.key)[1]
        self.peak = max(self.first, self.last, key=abs)
        self.mean = (self.first + self.last) / 2
        self.lengths = [loaded_length(structure, piece) for piece in pieces]
        self.base = sum(self.lengths)

    @property
    def is_uniform(self) -> bool:
        return math.isclose(self.first, self.last)

    @property
    def centroid(self) -> float:
        """As a share of the base, from the first ordinate."""
        return (self.first + 2 * self.last) / (3 * (self.first + self.last))

    def with_ordinates(self, first: float, last: float) -> list[Load]:
        """A load on the same base that varies linearly between these ordinates."""
        loads: list[Load] = []
        covered = 0.0
        for piece, length in zip(self.pieces, self.lengths):
            shares = (covered / self.base, (covered + length) / self.base)
            intensity: dict[str, Any] = {self.key: tuple(first + (last - first) * share for share in shares)}
            loads.append(piece._replace(**intensity))
            covered += length
        return loads

    def resultant_at(self, share: float, factor: float = 1.0) -> list[Load]:
        """The resultant, multiplied by a factor, as a concentrated force at this share of the base."""
        actions = [action for piece in self.pieces for action in resultants(self.structure, piece)]
        fx = factor * sum(action.fx for action in actions)
        fy = factor * sum(action.fy for action in actions)
        remaining = share * self.base
        for piece, length in zip(self.pieces, self.lengths):
            if remaining <= length or piece is self.pieces[-1]:
                break
            remaining -= length
        share_of_piece = min(remaining / length, 1.0) if length else 0.0
        at = piece.start + share_of_piece * (piece.end - piece.start)
        arc = self.structure.members[piece.member].arc
        if arc and piece.projected and self.key == "qy" and 0 < share_of_piece < 1:
            at = arc.length_at_projection("x", arc.travel("x", piece.start) + remaining)
        return [PointLoad(piece.member, at, fx, fy)]


def _with_shape(changes: _Changes, diagram: _Diagram) -> Iterator[Mistake]:
    if not diagram.base:
        return
    name = changes.name
    cause = f"the intensity of {name} is used as a force, without the loaded length"
    yield changes.multiplied(1 / diagram.base, "intensity as force", cause, _AREA, USUAL)
    if diagram.first * diagram.last < 0:
        # The load changes sign, and has no single resultant that a student would use.
        return
    factor = diagram.peak / (diagram.mean * diagram.base)
    for share in {diagram.centroid, 0.5}:
        yield changes.replaced(diagram.resultant_at(share, factor), "intensity as force", cause, _AREA, USUAL)

    cause = f"{name} is replaced by its resultant too early"
    advice = (
        "A resultant may stand for its load only in the equilibrium of a body that carries all of the load. "
        "Cut first, and then take the resultant of what lies on your free body."
    )
    yield changes.replaced(diagram.resultant_at(diagram.centroid), "resultant before cut", cause, advice, COMMON / 2)
    if diagram.first and diagram.last and not diagram.is_uniform and len(diagram.pieces) == 1:
        piece = diagram.pieces[0]
        forces = [PointLoad(piece.member, part.at, part.fx, part.fy) for part in load_parts(changes.structure, piece)]
        yield changes.replaced(forces, "resultant before cut", cause, advice, USUAL)

    if diagram.is_uniform:
        cause = f"the resultant of {name} is put at an end of the loaded length"
        advice = "The resultant of a uniform load acts at the middle of the loaded length."
        for share in (0.0, 1.0):
            yield changes.replaced(diagram.resultant_at(share), "resultant misplaced", cause, advice, USUAL / 2)
    else:
        yield from _with_triangle(changes, diagram)


def _with_triangle(changes: _Changes, diagram: _Diagram) -> Iterator[Mistake]:
    name = changes.name
    is_trapezium = bool(diagram.first and diagram.last)
    advice = f"Split the load into a rectangle and a triangle. {_TRIANGLE}" if is_trapezium else _TRIANGLE
    uniform = diagram.with_ordinates(diagram.peak, diagram.peak)
    cause = f"{name} is taken as uniform, at its largest intensity"
    yield changes.replaced(uniform, "triangle as uniform", cause, advice, COMMON / 2)
    cause = f"the factor ½ is missing from the resultant of {name}"
    yield changes.multiplied(diagram.peak / diagram.mean, "triangle as uniform", cause, advice, USUAL)

    # Each is tried as a distributed load and as one force. The two differ at a section under the load.
    cause = f"the resultant of {name} is put at the middle of its base"
    yield changes.replaced(
        diagram.with_ordinates(diagram.mean, diagram.mean), "resultant misplaced", cause, advice, COMMON / 2
    )
    yield changes.replaced(diagram.resultant_at(0.5), "resultant misplaced", cause, advice, USUAL / 2)
    cause = f"the resultant of {name} is put nearer the low side than the tall side"
    yield changes.replaced(
        diagram.with_ordinates(diagram.last, diagram.first), "resultant misplaced", cause, advice, COMMON / 2
    )
    yield changes.replaced(diagram.resultant_at(1 - diagram.centroid), "resultant misplaced", cause, advice, USUAL / 2)


def _with_temperature(changes: _Changes, load: Temperature) -> Iterator[Mistake]:
    mean = (load.t_top + load.t_bottom) / 2
    if not mean or load.t_top == load.t_bottom:
        return
    advice = "The mean of the two temperatures lengthens the axis, and their difference bends the member. Take both."
    bending = load._replace(t_top=load.t_top - mean, t_bottom=load.t_bottom - mean)
    yield changes.replaced([bending], "term omitted", f"the axial term of {changes.name} is left out", advice, USUAL)
    axial = load._replace(t_top=mean, t_bottom=mean)
    yield changes.replaced([axial], "term omitted", f"the bending term of {changes.name} is left out", advice, USUAL)
    swapped = load._replace(t_top=load.t_bottom, t_bottom=load.t_top)
    cause = f"the bending term of {changes.name} has the wrong sign"
    yield changes.replaced([swapped], "load reversed", cause, "The warmer face becomes the longer one.", USUAL)
