"""A cantilever bent in space: its forces by sections, and its displacements by the equations of a rod."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.parts import Units
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.layout import Array
from strmech.core.text import count_with_noun

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene

FORCES = ("Vx", "Vy", "N", "Mx", "My", "T")
STIFFNESSES = ("GAx", "GAy", "EA", "EIx", "EIy", "GJ")
MOVEMENTS = ("ux", "uy", "uz", "rx", "ry", "rz")
_KEYS = dict.fromkeys(("EI", "GA", *STIFFNESSES, "roll"))


class StraightPiece(NamedTuple):
    """A straight piece, from the clamp's side outward. `section` holds its stiffnesses, and `q` its uniform load."""

    start: str
    end: str
    section: Mapping[str, float]
    q: tuple[float, ...] = (0.0, 0.0, 0.0)


def _section(keys: Mapping[str, float], place: str) -> dict[str, float]:
    fields.check_keys(keys, _KEYS, place)
    given = {key: (fields.number if key == "roll" else fields.positive)(keys[key], place, key) for key in keys}
    both = {key + axis: given[key] for key in ("EI", "GA") if key in given for axis in "xy"}
    return both | {key: value for key, value in given.items() if key not in ("EI", "GA")}


def _added(old: Sequence[float], new: Mapping[str, float], place: str) -> tuple[float, ...]:
    return tuple(a + fields.number(value, place, key) for a, (key, value) in zip(old, new.items()))


@dataclass(frozen=True, repr=False)
class BentCantilever(Pictured):
    """Straight pieces in space, clamped at the first node; z is up. Make one with `bent_cantilever`."""

    nodes: Mapping[str, tuple[float, ...]]
    pieces: Mapping[str, StraightPiece]
    loads: Mapping[str, tuple[float, ...]]
    """The force and the couple at each loaded node."""
    units: Units

    def section(self, piece: str, **keys: float) -> BentCantilever:
        """With other stiffnesses for one piece; `roll` turns its section about its axis, in degrees."""
        name = fields.reference(piece, self.pieces, "piece", "section")
        section = {**self.pieces[name].section, **_section(keys, f"Piece {name}")}
        return replace(self, pieces={**self.pieces, name: self.pieces[name]._replace(section=section)})

    def force(self, node: str, *, fx: float = 0, fy: float = 0, fz: float = 0) -> BentCantilever:
        """With a force at a node."""
        return self._loaded(node, {"fx": fx, "fy": fy, "fz": fz, "mx": 0, "my": 0, "mz": 0})

    def couple(self, node: str, *, mx: float = 0, my: float = 0, mz: float = 0) -> BentCantilever:
        """With a couple at a node, positive by the right-hand rule."""
        return self._loaded(node, {"fx": 0, "fy": 0, "fz": 0, "mx": mx, "my": my, "mz": mz})

    def distributed(self, piece: str, *, qx: float = 0, qy: float = 0, qz: float = 0) -> BentCantilever:
        """With a uniform load on the whole of a piece, in global axes."""
        name = fields.reference(piece, self.pieces, "piece", "A distributed load")
        q = _added(self.pieces[name].q, {"qx": qx, "qy": qy, "qz": qz}, f"The load on {name}")
        return replace(self, pieces={**self.pieces, name: self.pieces[name]._replace(q=q)})

    def unloaded(self) -> BentCantilever:
        """The same bar with no loads."""
        return replace(self, loads={}, pieces={name: StraightPiece(*piece[:3]) for name, piece in self.pieces.items()})

    def _loaded(self, node: str, components: Mapping[str, float]) -> BentCantilever:
        node = fields.reference(node, self.nodes, "node", "A load")
        total = _added(self.loads.get(node, (0.0,) * 6), components, f"The load at {node}")
        return replace(self, loads={**self.loads, node: total})

    def picture(self) -> Scene:
        """An axonometric view, with the loads and lengths."""
        return picture_of(self)

    def __repr__(self) -> str:
        return f"<BentCantilever: {count_with_noun(len(self.pieces), 'piece')}, clamped at {next(iter(self.nodes))}>"


def bent_cantilever(nodes: Mapping[str, Sequence[float]], **section: float) -> BentCantilever:
    """A bar through these points (x, y, z) in order, clamped at the first, in kN and m.

    `section` gives every piece `EI` (or `EIx` and `EIy`) and `GJ`, and if wanted `EA` and `GA` (or `GAx` and `GAy`).
    """
    place, points = "A bent cantilever", {}
    for name, point in fields.table(nodes, f"{place}: nodes", '{"A": (0, 0, 0), "B": (2, 0, 0)}').items():
        if len(fields.sequence(point) or ()) != 3:
            raise ModelError(f"{place}: node {fields.quote(name)} needs three coordinates, not {fields.quote(point)}.")
        points[fields.name(name, place)] = _added((0, 0, 0), dict(zip("xyz", point)), f"Node {name}")
    if not 2 <= len(points) <= tolerances.MAX_HAND_MEMBERS:
        raise ModelError(f"{place} needs from 2 to {tolerances.MAX_HAND_MEMBERS} nodes, not {len(points)}.")
    pieces = {}
    for a, b in pairwise(points):
        if math.dist(points[a], points[b]) < tolerances.SMALLEST_NUMBER:
            raise ModelError(f"{place}: nodes {a} and {b} are at the same point. Move or remove one.")
        pieces[a + b if len(a + b) == 2 else f"{a}-{b}"] = StraightPiece(a, b, _section(section, place))
    return BentCantilever(points, pieces, {}, Units("kN", "m"))


def length_of(bar: BentCantilever, name: str) -> float:
    return math.dist(*(bar.nodes[node] for node in bar.pieces[name][:2]))


def axes_of(bar: BentCantilever, name: str) -> Array:
    """Rows x, y, z: z runs along the piece, and y is as near to up as can be, or global y in an upright piece."""
    piece = bar.pieces[name]
    z = np.subtract(bar.nodes[piece.end], bar.nodes[piece.start]) / length_of(bar, name)
    x = np.cross((0, 0, 1) if math.hypot(z[0], z[1]) > tolerances.SAME_POINT else (0, 1, 0), z)
    x /= np.linalg.norm(x)
    roll = math.radians(piece.section.get("roll", 0))
    x = x * math.cos(roll) + np.cross(z, x) * math.sin(roll)
    return np.array([x, np.cross(z, x), z])


def compliances(bar: BentCantilever, name: str) -> Array:
    """One over each of `STIFFNESSES`; zero for an axial or shear strain that is left out."""
    section = bar.pieces[name].section
    for key in STIFFNESSES[3:]:
        if key not in section:
            raise ModelError(
                f'Piece {name} has no {key}. Give it to all the pieces, or by .section("{name}", {key}=…).'
            )
    return np.array([1 / section.get(key, math.inf) for key in STIFFNESSES])


def section_forces(bar: BentCantilever, name: str, share: float) -> Array:
    """`FORCES` at this share of a piece's length: the resultant of the loads beyond the section, in its own axes."""
    beyond = list(bar.pieces)[list(bar.pieces).index(name) :]
    first, last = (np.array(bar.nodes[node]) for node in bar.pieces[name][:2])
    here, acting = first + (last - first) * share, []
    for other in beyond:
        piece = bar.pieces[other]
        start, end = here if other == name else np.array(bar.nodes[piece.start]), np.array(bar.nodes[piece.end])
        load = np.array(bar.loads.get(piece.end, (0.0,) * 6))
        spread = np.multiply(piece.q, np.linalg.norm(end - start))
        acting += [(load[:3], np.cross(end - here, load[:3]) + load[3:])]
        acting += [(spread, np.cross((start + end) / 2 - here, spread))]
    total, sizes = np.sum(acting, axis=0) @ axes_of(bar, name).T, np.abs(acting).max(axis=(0, 2))
    sizes[1] += sizes[0] * length_of(bar, name)
    return np.where(np.abs(total) > 10 * tolerances.ROUNDING * sizes[:, None], total, 0.0).ravel()


def _transfer(bar: BentCantilever, name: str) -> Array:
    """From (u, θ, F, M, 1) at the start of a piece to the same at its end: u' = θ × t + γ, θ' = κ, M' = F × t."""
    axes, soft = axes_of(bar, name), compliances(bar, name)
    rate = np.zeros((13, 13))
    rate[0:3, 3:6] = rate[9:12, 6:9] = np.cross(np.eye(3), axes[2]).T
    rate[0:3, 6:9], rate[3:6, 9:12] = (axes.T @ np.diag(part) @ axes for part in (soft[:3], soft[3:]))
    rate[6:9, 12] = np.negative(bar.pieces[name].q)
    # The fifth power of the rate is zero, so its exponential series ends.
    step = rate * length_of(bar, name)
    transfer: Array = np.sum([np.linalg.matrix_power(step, k) / math.factorial(k) for k in range(5)], axis=0)
    transfer[6:12, 12] -= bar.loads.get(bar.pieces[name].end, 0.0)
    return transfer


def movements(bar: BentCantilever) -> dict[str, Array]:
    """`MOVEMENTS` of every node, by integrating from the clamp; no unit state and no section is used."""
    reached = [np.eye(13)]
    for name in bar.pieces:
        reached.append(_transfer(bar, name) @ reached[-1])
    at_clamp = np.linalg.solve(reached[-1][6:12, 6:12], -reached[-1][6:12, 12])
    start = np.concatenate([np.zeros(6), at_clamp, [1]])
    return {node: (transfer @ start)[:6] for node, transfer in zip(bar.nodes, reached)}
