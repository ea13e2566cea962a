"""The tables of a result, as rows of text for a notebook or a terminal.

In each function `show` turns a value into text, and `most` limits the number of rows.
"""

from collections.abc import Callable
from itertools import islice

from strmech.core.model.parts import Units
from strmech.core.statics.result import Result

Table = tuple[list[str], list[list[str]]]
"""A header, and the rows under it."""

Format = Callable[[float], str]


def _heading(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def _headings(units: Units, *quantities: str) -> list[str]:
    return [_heading(quantity, units.of(quantity)) for quantity in quantities]


def reactions(result: Result, show: Format) -> Table:
    """For each support its reaction: fx to the right, fy upward and m counter-clockwise."""
    header = ["Support", *_headings(result.structure.units, "fx", "fy", "m")]
    rows = [[node, *map(show, reaction)] for node, reaction in result.reactions.items()]
    return header, rows


def displacements(result: Result, show: Format, most: int | None = None) -> Table:
    """For each node its displacement: ux to the right, uy upward and rz counter-clockwise."""
    header = ["Node", *_headings(result.structure.units, "ux", "uy", "rz")]
    rows = [[node, *map(show, result.displacement(node))] for node in islice(result.structure.nodes, most)]
    return header, rows


def extreme_forces(result: Result, show: Format, most: int | None = None) -> Table:
    """For each member the least and greatest N, V and M, and where along it those of M occur."""
    units = result.structure.units
    header = [
        "Member",
        _heading("min N", units.of("N")),
        _heading("max N", units.of("N")),
        _heading("min V", units.of("V")),
        _heading("max V", units.of("V")),
        _heading("min M", units.moment),
        _heading("at", units.length),
        _heading("max M", units.moment),
        _heading("at", units.length),
    ]
    rows = []
    for name in islice(result.structure.members, most):
        row = [name]
        for quantity in ("N", "V", "M"):
            for extreme in result.diagram(quantity, name).extremes():
                row.append(show(extreme.value))
                if quantity == "M":
                    row.append(show(extreme.position))
        rows.append(row)
    return header, rows
