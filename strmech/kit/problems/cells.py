"""What the cells of every assignment notebook have in common."""

from strmech.core.text import join_names
from strmech.kit.problems.problem import Part

SETUP, MARKS = "setup", "marks"
"""The ids of the cell that poses a variant, and of the one that marks it."""


def blank(part: Part) -> str:
    """The line on which a student answers."""
    hint = join_names((f'"{option}"' for option in part.options), 20, "or") or part.unit
    return f"{part.name} = ..." + (f"  # {hint}" if hint else "")
