"""Loading an influence line with fixed forces, distributed loads and couples."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from strmech.chapters.ch02_statics.mechanics.virtual_work import ReleasedStructure
from strmech.chapters.ch03_influence.figures.unit_force import loaded_picture
from strmech.chapters.ch03_influence.worked.kinematic_route import release_and_move
from strmech.chapters.ch03_influence.worked.ordinates import describe_effect, effect_and_line, symbol_of
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.influence import Effect, InfluenceLine
from strmech.core.statics.paths import Path, along_leg
from strmech.core.statics.piecewise import distinct_positions
from strmech.core.statics.rigid_members import RigidCannotFit
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, frac, number, signed_sum, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

_MOST_SHAPES = 4

_COUPLE = sub("M", 0)
_RULES = {
    "force": "A downward force F gives F·s, where s is the ordinate under it. At a jump, take the side that it is on.",
    "distributed": (
        "A downward load q gives ∫q·s dz. If it is uniform, that is q·Ω, where Ω is the signed area under it."
    ),
    "couple": (
        f"A counter-clockwise couple {_COUPLE} gives −{_COUPLE}·k, where k is the slope of the influence line under "
        "it, from left to right."
    ),
}


class LoadTerm(NamedTuple):
    kind: str
    text: str
    value: float
    working: str = ""
    """How the area in the term is found."""

    @property
    def formulas(self) -> list[str]:
        product = f"{self.text} = {number(self.value)}"
        return [self.working, product] if self.working else [product]


def loading(
    structure: Structure,
    quantity: str,
    *,
    node: str | None = None,
    member: str | None = None,
    at: float | None = None,
    path: str | Sequence[str] | None = None,
    horizontal: bool = False,
) -> Worked:
    """A reaction or force under the structure's own loads, read off its influence line: ΣF·s + Σq·Ω − ΣM₀·ds/dx.

    The loads must be vertical forces or couples, and lie on the path. The answer is "S".

    >>> import strmech as sm
    >>> round(loading(sm.beam(8, pin=0, roller=8).distributed(qy=-5), "M", at=4)["S"], 9)
    40.0
    """
    effect, line = effect_and_line(structure, quantity, node, member, at, path, horizontal=horizontal)
    if not structure.loads:
        raise ModelError("loading: the structure has no loads. Add some, as in s.force(2, fy=-10).")
    try:
        freed, _ = release_and_move(structure, effect)
    except RigidCannotFit:
        freed = None
    terms = [term for stretch in _stretches(line.path, structure.loads) for term in _spread(line, *stretch)]
    for load in structure.loads:
        if isinstance(load, NodeLoad | PointLoad):
            terms += _concentrated(line, effect, freed, load)
        elif not isinstance(load, DistributedLoad):
            raise _refusal(load, "is not a force or a couple")
    steps = [
        Step(
            "Draw the influence line under the loads.",
            (),
            figure(loaded_picture, line),
        )
    ]
    for kind, rule in _RULES.items():
        if own := [term for term in terms if term.kind == kind]:
            steps.append(Step(rule, tuple(formula for term in own for formula in term.formulas)))
    unit = structure.units.of(quantity)
    total = net_sum(term.value for term in terms)
    added = signed_sum((term.value, number(abs(term.value))) for term in terms if term.value)
    steps.append(Step("Add them, with their signs.", (f"S = {symbol_of(effect)} = {added} = {amount(total, unit)}",)))
    result = solve(structure)
    row = Comparison("S", total, effect.of(result), unit)
    return Worked(
        f"{describe_effect(structure, effect)}, from its influence line", tuple(steps), (row,), result.force_scale
    )


def _refusal(load: Load, cause: str) -> ModelError:
    return ModelError(
        f"loading: the load at {load[0]} {cause}. An influence line is for vertical loads on its path, and for "
        "couples where the path is level. Remove the load, choose another path, or use solve()."
    )


def _position(path: Path, load: NodeLoad | PointLoad | DistributedLoad, at: float = 0.0) -> float:
    if isinstance(load, NodeLoad) and load.node in path.nodes:
        return path.stations[path.nodes.index(load.node)]
    for leg, start in zip(path.legs, path.stations):
        if not isinstance(load, NodeLoad) and leg.member == load.member:
            return start + along_leg(path, load.member, at)
    raise _refusal(load, "is not on a beam or node of the path")


def _concentrated(
    line: InfluenceLine, effect: Effect, freed: ReleasedStructure | None, load: NodeLoad | PointLoad
) -> Iterator[LoadTerm]:
    """Ordinates and slopes are read on the released shape, which knows the side of a jump or kink that a load is on.

    Where rigid members allow no such shape, they are the effects of a unit load.
    """
    z, structure = _position(line.path, load, getattr(load, "at", 0.0)), line.path.structure

    def of_unit(fy: float, m: float) -> float:
        loaded = replace(structure, loads=(load._replace(fy=fy, m=m),))
        effect_of_unit = replace(freed, structure=loaded).force if freed else effect.of(solve(loaded))
        noise = line.function.noise if fy else line.function.noise / line.length
        return zero_if_noise(effect_of_unit, noise)

    if load.fx:
        raise _refusal(load, "has a horizontal part")
    if load.fy:
        s = of_unit(-1.0, 0.0)
        yield LoadTerm("force", f"z = {number(z)}:  F·s = {factor(-load.fy)}·{factor(s)}", -load.fy * s)
    if load.m:
        leg, _ = line.path.locate(z)
        level = structure.nodes[leg.start][1] == structure.nodes[leg.end][1]
        if leg.member is None or structure.members[leg.member].arc or not level:
            raise _refusal(load, "is a couple that is not on a level beam")
        slope = -of_unit(0.0, 1.0) + 0.0
        yield LoadTerm("couple", f"z = {number(z)}:  −{_COUPLE}·k = −{factor(load.m)}·{factor(slope)}", -load.m * slope)


def _downward(path: Path, load: DistributedLoad) -> list[float]:
    """The two intensities, per unit of position on the path."""
    (cos, sin), curved = path.structure.direction(load.member), path.structure.members[load.member].arc
    if any(load.qx) or any(load.qt) or (any(load.qn) and (sin or curved)):
        raise _refusal(load, "has a horizontal part")
    if curved and load.projected != path.horizontal:
        raise ModelError(f"loading: the load on the curved member {load.member} needs horizontal={load.projected}.")
    share = 1.0 if load.projected == path.horizontal else abs(cos) if load.projected else 1 / abs(cos)
    return [-(qy * share + qn * cos) for qy, qn in zip(load.qy, load.qn)]


def _stretches(path: Path, loads: Sequence[Load]) -> list[tuple[float, float, float, float]]:
    """The start, end and two intensities of each distributed load. Equal uniform loads that meet are made one."""
    ends = (
        sorted(zip((_position(path, load, at) for at in (load.start, load.end)), _downward(path, load)))
        for load in loads
        if isinstance(load, DistributedLoad)
    )
    found: list[tuple[float, float, float, float]] = []
    for (start, first), (end, last) in sorted(ends):
        meets = found and abs(found[-1][1] - start) <= tolerances.SAME_POINT * end
        if meets and found[-1][2:] == (first, first) == (last, last):
            start = found.pop()[0]
        found.append((start, end, first, last))
    return found


def _spread(line: InfluenceLine, start: float, end: float, first: float, last: float) -> Iterator[LoadTerm]:
    if first != last:
        text = f"{number(start)} ≤ z ≤ {number(end)}, q from {number(first)} to {number(last)}:  ∫q·s dz"
        yield LoadTerm("distributed", text, line.under(distributed=[((first, last), start, end)]))
        return
    inner = (z for z in line.function.zeros() if start < z < end)
    for a, b in pairwise(distinct_positions([start, *inner, end], tolerances.SAME_POINT * line.length)):
        area = line.area(a, b)
        area = zero_if_noise(area, 10 * line.function.noise * line.length)
        segment = f"{number(a)} ≤ z ≤ {number(b)}:  "
        working = f"{segment}Ω = {shapes} = {number(area)}" if area and (shapes := _area_by_shapes(line, a, b)) else ""
        yield LoadTerm("distributed", f"{segment}q·Ω = {factor(first)}·{factor(area)}", first * area, working)


def _area_by_shapes(line: InfluenceLine, start: float, end: float) -> str:
    """The area as a sum of triangles, rectangles and trapezia; nothing if it is curved, or has many pieces."""
    function = line.function.simplified()
    slack = tolerances.SAME_POINT * line.length
    terms = []
    for piece_start, piece_end, piece in function.spans():
        a, b = max(start, piece_start), min(end, piece_end)
        if b - a <= slack:
            continue
        if len(piece) > 2:
            return ""
        first, last = function(a), function.before(b)
        if number(first) == number(last):
            terms += [f"{number(b - a)}·{factor(first)}"] if first else []
        elif first and last:
            terms.append(f"{frac(f'{number(first)} + {factor(last)}', '2')}·{number(b - a)}")
        else:
            terms.append(f"½·{number(b - a)}·{factor(first or last)}")
    return " + ".join(terms) if len(terms) <= _MOST_SHAPES else ""
