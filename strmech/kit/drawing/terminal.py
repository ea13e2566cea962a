"""A result as plain text."""

import math

from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.result import Result
from strmech.core.text import ascii_number, plain
from strmech.kit.drawing import tables

REACTIONS_TITLE = "Reactions (x right, y up, couples counter-clockwise)"


def aligned_table(title: str, table: tables.Table) -> str:
    """A table under its title, with the first column set left and the others right."""
    header, body = table
    rows = [list(map(plain, row)) for row in (header, *body)]
    name_width, *value_widths = (max(map(len, column)) for column in zip(*rows))
    lines = [title]
    for name, *values in rows:
        cells = [value.rjust(width) for value, width in zip(values, value_widths)]
        lines.append("  ".join([name.ljust(name_width), *cells]))
    return "\n".join(lines)


def opening_lines(title: str, kinematics: Kinematics) -> list[str]:
    """The title of a structure, if it has one, and the verdict of its kinematic analysis."""
    verdict = f"W = {kinematics.W}. {kinematics.summary}"
    heading = plain(title)
    return [heading, verdict] if heading else [verdict]


def _number_or_dash(value: float) -> str:
    """A value that does not exist, such as the rotation of a hinged node, is NaN."""
    return "-" if math.isnan(value) else ascii_number(value)


def report(result: Result) -> str:
    """The verdict, then tables of reactions, extreme forces and displacements, and the check of equilibrium."""
    equilibrium = result.equilibrium()
    outcome = "passed." if equilibrium.ok else f"FAILED, with a relative error of {equilibrium.error:.2g}."
    forces_title = "Extreme forces (tension and sagging positive; 'at' is from the first node)"
    blocks = [
        "\n".join(opening_lines(result.structure.title, result.kinematics)),
        aligned_table(REACTIONS_TITLE, tables.reactions(result, _number_or_dash)),
        aligned_table(forces_title, tables.extreme_forces(result, _number_or_dash)),
        aligned_table("Displacements", tables.displacements(result, _number_or_dash)),
        f"Equilibrium check: {outcome}",
    ]
    return "\n\n".join(blocks)
