"""The tables of a result, as rows of text for a notebook or a terminal."""

from collections.abc import Callable
from itertools import islice

from strmech.core.model.parts import Units
from strmech.core.statics.result import Result

Table = tuple[list[str], list[list[str]]]
Format = Callable[[float], str]


def _headed(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def _columns(units: Units, *quantities: str) -> list[str]:
    return [_headed(quantity, units.of(quantity)) for quantity in quantities]


def reactions(result: Result, show: Format) -> Table:
    header = ["Support", *_columns(result.structure.units, "fx", "fy", "m")]
    return header, [[node, *map(show, reaction)] for node, reaction in result.reactions.items()]


def displacements(result: Result, show: Format, most: int | None = None) -> Table:
    header = ["Node", *_columns(result.structure.units, "ux", "uy", "rz")]
    return header, [[node, *map(show, result.displacement(node))] for node in islice(result.structure.nodes, most)]


def extreme_forces(result: Result, show: Format, most: int | None = None) -> Table:
    """For each member the least and greatest N, V and M, and where along it those of M occur."""
    units = result.structure.units
    header = ["Member", *(_headed(f"{end} {q}", units.of(q)) for q in "NV" for end in ("min", "max"))]
    header += [
        name for end in ("min", "max") for name in (_headed(f"{end} M", units.moment), _headed("at", units.length))
    ]
    rows = []
    for name in islice(result.structure.members, most):
        N, V, M = (result.diagram(quantity, name).extremes() for quantity in "NVM")
        rows.append([name, *(show(x.value) for x in (*N, *V)), *(show(x) for peak in M for x in peak[:2])])
    return header, rows
