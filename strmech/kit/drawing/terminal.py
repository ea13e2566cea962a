"""A result as plain text."""

from strmech.core.statics.result import Result
from strmech.core.text import ascii_number, plain
from strmech.kit.drawing import tables


def aligned_table(title: str, table: tables.Table) -> str:
    rows = [[plain(cell) for cell in row] for row in (table[0], *table[1])]
    widths = [max(map(len, column)) for column in zip(*rows)]
    lines = ("  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]) for row in rows)
    return "\n".join([title, *lines])


def report(result: Result) -> str:
    """The verdict, then tables of reactions, extreme forces and displacements."""
    k, balance = result.kinematics, result.equilibrium()

    def show(value: float) -> str:
        return "-" if value != value else ascii_number(value)

    blocks = [
        "\n".join(filter(None, [plain(result.structure.title), f"W = {k.W}. {k.summary}"])),
        aligned_table("Reactions (x right, y up, couples counter-clockwise)", tables.reactions(result, show)),
        aligned_table(
            "Extreme forces (tension and sagging positive; 'at' is from the first node)",
            tables.extreme_forces(result, show),
        ),
        aligned_table("Displacements", tables.displacements(result, show)),
        "Equilibrium check: " + ("passed." if balance.ok else f"FAILED, with a relative error of {balance.error:.2g}."),
    ]
    return "\n\n".join(blocks)
