"""What the cells of every assignment notebook have in common."""

from strmech.kit.problems.answers import options_text
from strmech.kit.problems.problem import Part

SETUP = "setup"
"""The id of the cell that poses a variant."""

MARKS = "marks"
"""The id of the cell that marks it."""


def answer_line(part: Part) -> str:
    """The line on which a student answers, with the options or the unit as a comment."""
    line = f"{part.name} = ..."
    comment = options_text(part.options) if part.options else part.unit
    if comment:
        line += f"  # {comment}"
    return line
