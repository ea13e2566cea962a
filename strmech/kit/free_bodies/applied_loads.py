"""Loads as they enter an equation of equilibrium: single forces, couples and resultants, each with a name."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from strmech.core.model.loads import DistributedLoad, Load, NodeLoad
from strmech.core.rounding import is_exact
from strmech.core.statics.actions import Action, LoadPart, resultants
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.free_bodies.exact_or_float import load_parts
from strmech.kit.notation import number, with_sign_removed

_FORCE_LETTERS = "FPWG"
_RESULTANT_LETTERS = "QSTU"
_COUPLE_LETTERS = "MCKD"
"""The usual letter comes first. The others serve a structure that has a node or a symbol of that name."""

_POSITION_DIGITS = 9
"""Loads are numbered from left to right. Positions that agree to this many figures are the same."""


class AppliedLoad(NamedTuple):
    """A single force or couple that comes from `load`. Its `magnitude` is positive, and `action` has its direction.

    `component` is "fx", "fy" or "m", or "resultant" for the force that stands for a `share` of a distributed load.
    """

    action: Action
    magnitude: float
    load: Any
    component: str
    share: LoadPart | None = None
    symbol: str = ""

    @property
    def is_its_own_name(self) -> bool:
        """Whether its size is one symbol of the structure, such as P, so that it needs no other name."""
        magnitude: Any = self.magnitude
        return self.share is None and is_exact(magnitude) and magnitude.formula.is_Symbol


def resultant_magnitude(share: LoadPart) -> float:
    """The size of the resultant of one part of a distributed load."""
    if not is_exact(share.base):
        return math.hypot(share.fx, share.fy)
    # The area of the figure is the same, and needs no square root.
    height_times_base = with_sign_removed(share.intensity) * share.base
    return height_times_base if share.shape == "rectangle" else height_times_base / 2


def applied_loads(structure: Structure, load: Any) -> list[AppliedLoad]:
    """The forces and couples of one load, with no names. A concentrated force is split along x and y."""
    loads = []
    if isinstance(load, DistributedLoad):
        for share in load_parts(structure, load):
            point, fx, fy, m = share.action(structure, load.member)
            loads.append(AppliedLoad(Action(point, fx, fy), resultant_magnitude(share), load, "resultant", share))
            loads.append(AppliedLoad(Action(point, m=m), with_sign_removed(m), load, "m", share))
    else:
        for point, fx, fy, m in resultants(structure, load):
            loads.append(AppliedLoad(Action(point, fx=fx), with_sign_removed(fx), load, "fx"))
            loads.append(AppliedLoad(Action(point, fy=fy), with_sign_removed(fy), load, "fy"))
            loads.append(AppliedLoad(Action(point, m=m), with_sign_removed(m), load, "m"))
    return [applied for applied in loads if applied.magnitude]


def unused_letter(structure: Structure, letters: Sequence[str]) -> str:
    """The first of the letters that is neither a node nor a symbol of the structure, with or without an index."""
    length: Any = next(iter(structure.members.values())).length
    symbols = length.algebra.scope.sample if is_exact(length) else structure.symbols.values
    stems = {name.partition("_")[0].rstrip("0123456789") for name in (*structure.nodes, *symbols)}
    stems |= {letter for name, letter in (("alpha", "α"), ("beta", "β"), ("theta", "θ")) if name in stems}
    # No name in a model has a tilde on it.
    return next((letter for letter in letters if letter not in stems), letters[0] + "\u0303")


def named_loads(structure: Structure, loads: Sequence[Load]) -> list[AppliedLoad]:
    """The forces and couples of these loads, each with the name that it has on every free body of the structure.

    Forces are F, resultants Q and couples M, numbered from left to right if there are several. What a cut leaves of a
    distributed load has a prime.

    >>> import strmech as sm
    >>> from strmech.core.text import plain
    >>> beam = sm.beam(6, pin=0, roller=6).force(4, fx=1, fy=-2).force(2, fy=-3).distributed(qy=-4).couple(1, 5)
    >>> [plain(load.symbol) for load in named_loads(beam, beam.loads)]
    ['F_1', 'F_2x', 'F_2y', 'Q', 'M_0']
    """
    waiting = [applied for load in loads for applied in applied_loads(structure, load)]
    named = []
    for original in _all_named_loads(structure):
        index = next((i for i, applied in enumerate(waiting) if _is_same(applied, original)), None)
        if index is not None:
            named.append(waiting.pop(index)._replace(symbol=original.symbol))

    primes = {"resultant": 0, "m": 0}
    for applied in waiting:
        kind = "m" if applied.component == "m" else "resultant"
        primes[kind] += 1
        letter = sub(_couple_letter(structure), 0) if kind == "m" else unused_letter(structure, _RESULTANT_LETTERS)
        triples, rest = divmod(primes[kind], 3)
        named.append(applied._replace(symbol=letter + "‴" * triples + ("", "′", "″")[rest]))
    return named


def _is_same(applied: AppliedLoad, original: AppliedLoad) -> bool:
    if applied.component != original.component or type(applied.load) is not type(original.load):
        return False
    if isinstance(applied.load, NodeLoad):
        # A free body may carry the load without its couple.
        return applied.load.node == original.load.node and applied.action == original.action
    return applied.load == original.load and applied.share == original.share


def _couple_letter(structure: Structure) -> str:
    """M with a number is taken if a node is named by a number, since that is the couple of a support there."""
    has_numbered_nodes = any(node.isdigit() for node in structure.nodes)
    return unused_letter(structure, _COUPLE_LETTERS[1:] if has_numbered_nodes else _COUPLE_LETTERS)


def _all_named_loads(structure: Structure) -> Iterator[AppliedLoad]:
    """Every force, then every resultant, then every couple of the structure."""
    forces: list[list[AppliedLoad]] = []
    resultant_forces: list[list[AppliedLoad]] = []
    couples: list[list[AppliedLoad]] = []
    for load in structure.loads:
        components = []
        for applied in applied_loads(structure, load):
            if applied.is_its_own_name:
                yield applied._replace(symbol=number(applied.magnitude))
            elif applied.component == "m":
                couples.append([applied])
            elif applied.component == "resultant":
                resultant_forces.append([applied])
            else:
                components.append(applied)
        if components:
            forces.append(components)
    yield from _numbered(forces, unused_letter(structure, _FORCE_LETTERS))
    yield from _numbered(resultant_forces, unused_letter(structure, _RESULTANT_LETTERS))
    # M alone is the bending moment.
    yield from _numbered(couples, _couple_letter(structure), index_if_alone="0")


def _numbered(loads: list[list[AppliedLoad]], letter: str, *, index_if_alone: str = "") -> Iterator[AppliedLoad]:
    """Each load is given as its components: one, or the two of an inclined force, which share a number."""

    def position(components: list[AppliedLoad]) -> list[float]:
        return [float(f"{float(coordinate):.{_POSITION_DIGITS}g}") for coordinate in components[0].action.point]

    for count, components in enumerate(sorted(loads, key=position), 1):
        for applied in components:
            index = str(count) if len(loads) > 1 else index_if_alone
            if len(components) > 1:
                # Even a lone force has its number here, so that its components do not read as the sums ΣF_x and ΣF_y.
                index = f"{count}{applied.component.removeprefix('f')}"
            yield applied._replace(symbol=sub(letter, index) if index else letter)
