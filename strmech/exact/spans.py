"""Diagrams along one member in exact numbers. The integration is the numeric solver's own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from strmech.core.statics import polynomials
from strmech.core.statics.along_member import LoadedMember, Triple
from strmech.exact.elimination import row_reduce
from strmech.exact.numbers import Number


class Pieces:
    """A polynomial between each two `breaks`, in powers of the distance from the left one."""

    def __init__(self, breaks: Sequence[Any], pieces: Sequence[Sequence[Any]], noise: float = 0.0) -> None:
        self.algebra = algebra = breaks[-1].algebra
        self.breaks: tuple[Any, ...] = tuple(algebra.zero + x for x in breaks)
        lifted = ([algebra.zero + c for c in piece] for piece in pieces)
        self.pieces: tuple[Any, ...] = tuple(
            tuple(piece[: max((k + 1 for k, c in enumerate(piece) if c), default=0)]) for piece in lifted
        )

    def spans(self) -> Iterator[tuple[Number, Number, Any]]:
        return ((a, b, piece) for (a, b), piece in zip(pairwise(self.breaks), self.pieces))

    def __call__(self, x: Any, *, after: bool = True) -> Number:
        """At a jump the value just after x, and at the far end just before."""
        if x in self.breaks:
            i = min(max(self.breaks.index(x) - (not after), 0), len(self.pieces) - 1)
        else:
            i = next((i for i, b in enumerate(self.breaks[1:-1]) if x < b), len(self.pieces) - 1)
        return self.algebra.zero + polynomials.value(self.pieces[i], x - self.breaks[i])

    def integral(self, start: Any = 0, steps: Sequence[Any] = ()) -> Pieces:
        pieces = []
        for i, (a, b, piece) in enumerate(self.spans()):
            pieces.append(polynomials.antiderivative(piece, start + steps[i] if steps else start))
            start = polynomials.value(pieces[-1], b - a)
        return Pieces(self.breaks, pieces)

    def derivative(self) -> Pieces:
        return Pieces(self.breaks, [polynomials.derivative(piece) for piece in self.pieces])

    def cut_at(self, breaks: Sequence[Number]) -> Pieces:
        """The same function with more breaks; these are in order, and hold its own."""
        pieces, i = [], -1
        for x in breaks[:-1]:
            i += x == self.breaks[i + 1]
            pieces.append(polynomials.shift_origin(self.pieces[i], x - self.breaks[i]))
        return Pieces(breaks, pieces)

    def __add__(self, other: Any) -> Pieces:
        others = other.pieces if isinstance(other, Pieces) else [(other,)] * len(self.pieces)
        return Pieces(self.breaks, list(map(polynomials.add, self.pieces, others)))

    def __mul__(self, factor: Any) -> Pieces:
        return Pieces(self.breaks, [[c * factor for c in piece] for piece in self.pieces])

    def __neg__(self) -> Pieces:
        return self * -1

    def __sub__(self, other: Any) -> Pieces:
        return self + -other

    def __truediv__(self, divisor: Number) -> Pieces:
        return self * (1 / divisor)


class ExactSpan(LoadedMember):
    function, same_point = Pieces, 0

    def __init__(self, member: Any, axis: Any, loads: Sequence[Any], ends: Sequence[Any]) -> None:
        super().__init__(member, axis, loads, ends, (0.0, 0.0))

    def _rigid_motion(self, nodes: Sequence[Triple], shape: Triple) -> Any:
        """With a release in global axes, the conditions at the ends are solved together."""
        member, (cos, sin), rows = self.member, self.axis, []
        if not any(member.global_ends):
            return super()._rigid_motion(nodes, shape)
        for end, ((ux, uy, rz), (u, v, turn)) in enumerate(zip(nodes, ((0, 0, 0), shape))):
            if spring := member.elastic_hinges[end]:
                rz += self.ends[end][2] / spring * (-1 if end else 1)
            along = (1, 0, 0, ux * cos + uy * sin - u)
            across = (0, 1, member.length * end, uy * cos - ux * sin - v)
            c, s = (cos, sin) if member.global_ends[end] else (1, 0)
            conditions = {
                "N": [a * c - b * s for a, b in zip(along, across)],
                "V": [a * s + b * c for a, b in zip(along, across)],
                "M": [0, 0, 1, rz - turn],
            }
            rows += [dict(enumerate(row)) for force, row in conditions.items() if force not in member.releases[end]]
        algebra = self.forces["N"].algebra
        found = row_reduce(algebra, rows, 4).column(3)
        return tuple(found.get(i, algebra.zero) for i in range(3))
