"""A cantilever bent in space: its nodes, its straight pieces and its loads."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.model.parts import Units
from strmech.core.rounding import net_sum
from strmech.core.showing import Pictured, picture_of
from strmech.core.text import count_with_noun

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene

STIFFNESSES = ("GAx", "GAy", "EA", "EIx", "EIy", "GJ")
"""Of a section: in shear along its x and y axes, axial, in bending about x and y, and in torsion."""

NO_LOAD = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
"""The force (fx, fy, fz) and the couple (mx, my, mz) at an unloaded node."""

_FOR_BOTH_AXES = ("EI", "GA")
_SECTION_KEYS = dict.fromkeys((*_FOR_BOTH_AXES, *STIFFNESSES, "roll"))


class StraightPiece(NamedTuple):
    """A straight piece whose `start` is the node nearer to the fixed support.

    `section` holds its stiffnesses, and `q` its uniform load in global axes.
    """

    start: str
    end: str
    section: Mapping[str, float]
    q: tuple[float, ...] = (0.0, 0.0, 0.0)


@dataclass(frozen=True, repr=False)
class BentCantilever(Pictured):
    """Straight segments in space, fixed at the first node; z is up. Make one with `bent_cantilever`."""

    nodes: Mapping[str, tuple[float, ...]]
    pieces: Mapping[str, StraightPiece]
    loads: Mapping[str, tuple[float, ...]]
    """The force and the couple at each loaded node."""
    units: Units

    def section(self, piece: str, **keys: float | str) -> BentCantilever:
        """With other stiffnesses for one segment; `roll` rotates its section about its axis, in degrees."""
        name = fields.reference(piece, self.pieces, "segment", "section")
        old = self.pieces[name]
        section = {**old.section, **_checked_section(keys, f"Segment {name}")}
        return self._with_piece(name, old._replace(section=section))

    def force(self, node: str, *, fx: float = 0, fy: float = 0, fz: float = 0) -> BentCantilever:
        """With a force at a node."""
        return self._with_node_load(node, {"fx": fx, "fy": fy, "fz": fz, "mx": 0, "my": 0, "mz": 0})

    def couple(self, node: str, *, mx: float = 0, my: float = 0, mz: float = 0) -> BentCantilever:
        """With a couple at a node, positive by the right-hand rule."""
        return self._with_node_load(node, {"fx": 0, "fy": 0, "fz": 0, "mx": mx, "my": my, "mz": mz})

    def distributed(self, piece: str, *, qx: float = 0, qy: float = 0, qz: float = 0) -> BentCantilever:
        """With a uniform load on the whole of a segment, in global axes."""
        name = fields.reference(piece, self.pieces, "segment", "A distributed load")
        old = self.pieces[name]
        q = _add_components(old.q, {"qx": qx, "qy": qy, "qz": qz}, f"The load on {name}")
        return self._with_piece(name, old._replace(q=q))

    def unloaded(self) -> BentCantilever:
        """The same bar with no loads."""
        pieces = {name: StraightPiece(piece.start, piece.end, piece.section) for name, piece in self.pieces.items()}
        return replace(self, loads={}, pieces=pieces)

    def _with_piece(self, name: str, piece: StraightPiece) -> BentCantilever:
        return replace(self, pieces={**self.pieces, name: piece})

    def _with_node_load(self, node: str, components: Mapping[str, float]) -> BentCantilever:
        node = fields.reference(node, self.nodes, "node", "A load")
        total = _add_components(self.loads.get(node, NO_LOAD), components, f"The load at {node}")
        return replace(self, loads={**self.loads, node: total})

    def picture(self) -> Scene:
        """An axonometric view, with the loads and lengths."""
        return picture_of(self)

    def __repr__(self) -> str:
        first_node = next(iter(self.nodes))
        return f"<BentCantilever: {count_with_noun(len(self.pieces), 'segment')}, fixed at {first_node}>"


def bent_cantilever(nodes: Mapping[str, Sequence[float]], **section: float | str) -> BentCantilever:
    """A bar through these points (x, y, z) in order, fixed at the first, in kN and m.

    `section` gives each segment `EI` (or `EIx` and `EIy`) and `GJ`, and if wanted `EA` and `GA` (or `GAx` and `GAy`).
    Any of them may be "rigid".
    """
    place = "A bent cantilever"
    table = fields.table(nodes, f"{place}: nodes", '{"A": (0, 0, 0), "B": (2, 0, 0)}')
    points = {}
    for name, point in table.items():
        coordinates = fields.sequence(point)
        if coordinates is None or len(coordinates) != 3:
            raise ModelError(f"{place}: node {fields.quote(name)} needs three coordinates, not {fields.quote(point)}.")
        position = tuple(float(fields.number(value, f"Node {name}", axis)) for axis, value in zip("xyz", coordinates))
        points[fields.name(name, place)] = position
    arguments.whole_number(len(points), place, "the number of nodes", 2, tolerances.MAX_HAND_MEMBERS)

    pieces = {}
    for start, end in pairwise(points):
        if math.dist(points[start], points[end]) < tolerances.SMALLEST_NUMBER:
            raise ModelError(f"{place}: nodes {start} and {end} are at the same point. Move or remove one.")
        single_letters = len(start) == len(end) == 1
        name = f"{start}{end}" if single_letters else f"{start}-{end}"
        pieces[name] = StraightPiece(start, end, _checked_section(section, place))
    return BentCantilever(points, pieces, {}, Units("kN", "m"))


def _checked_section(keys: Mapping[str, float | str], place: str) -> dict[str, float]:
    """The properties of a section. EI and GA stand for both axes, unless an axis is given its own value."""
    fields.check_keys(keys, _SECTION_KEYS, place)
    given = {}
    for key, value in keys.items():
        if key == "roll":
            given[key] = fields.number(value, place, key)
        elif isinstance(value, str) and value == "rigid":
            # Only the flexibility enters any formula, and 1/∞ is exactly zero.
            given[key] = math.inf
        else:
            given[key] = fields.positive(value, place, key)
    section = {}
    for key in _FOR_BOTH_AXES:
        if key in given:
            if f"{key}x" in given and f"{key}y" in given:
                raise ModelError(
                    f"{place}: {key}x and {key}y are both given, so {key} would not be used. Leave it out."
                )
            section[f"{key}x"] = section[f"{key}y"] = given.pop(key)
    return section | given


def _add_components(vector: Sequence[float], components: Mapping[str, float], place: str) -> tuple[float, ...]:
    """The vector plus the components that the user gave, in the same order. Each is checked under its own name."""
    checked = [fields.number(value, place, key) for key, value in components.items()]
    return tuple(net_sum([old, new]) for old, new in zip(vector, checked))
