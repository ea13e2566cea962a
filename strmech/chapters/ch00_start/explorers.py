"""The explorer on which a reader learns the controls."""

from strmech.core.builders import beam
from strmech.core.statics.solver import solve
from strmech.core.text import number
from strmech.kit.drawing.results import beam_sheet
from strmech.kit.explorers.base import Explorer, View, slider

_WEIGHT = 800  # N


def _action(node: str, force: float) -> str:
    if force > 0:
        return f"The support {node} pushes up with {number(force)} N."
    if force < 0:
        return f"The support {node} pulls down with {number(-force)} N."
    return f"The support {node} carries nothing."


class PersonOnPlank(Explorer):
    """Drag a person's weight along a plank that runs on past its second support."""

    def __init__(self) -> None:
        super().__init__(x=slider("Position, m", 0, 6, 0.25, 1))

    def view(self, x: float) -> View:
        plank = beam(6, pin=0, roller=4, units={"force": "N", "length": "m"})
        result = solve(plank.force(x, fy=-_WEIGHT))
        scene = beam_sheet(result, 80, {"x": x}).finish("A person's weight on a plank")
        return View(scene, " ".join(_action(node, result.reaction(node).fy) for node in "AB"))
