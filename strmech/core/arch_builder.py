"""An arch from its span and rise, with its supports, hinges and tie."""

import warnings
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from strmech.core.builder_options import build
from strmech.core.builders import members_between
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.curves import Arc, arc_of, root_by_bisection
from strmech.core.model.parts import Point
from strmech.core.model.reading_curves import read_curves
from strmech.core.structure import Structure
from strmech.core.wrong_calls import right_call

_PLACE = "The arch"


@right_call("sm.arch(16, 4, hinges=3)")
def arch(
    span: float,
    rise: float,
    *,
    shape: str = "parabola",
    hinges: int = 3,
    crown: float | None = None,
    step: float = 0,
    tie: float | None = None,
    **options: Any,
) -> Structure:
    """An arch from A at (0, 0) over C to B at (`span`, `step`), standing `rise` above its chord at midspan.

    `shape` is "parabola", "circle", "sine" or "ellipse". `hinges` is 3, 2 (none at C), 1 (clamps, and one at C) or 0.
    C is at x = `crown`, by default midspan. A `tie` at this height above the chord, 0 included, replaces the pin at B
    by a roller; a raised one runs from D to E, and `tie_EA` is its stiffness. `options` are as in `beam`.

    >>> arch(16, 4).distributed(qy=-5, projected=True).solve().reaction("A")
    Reaction(fx=40, fy=40, m=0)
    """
    span = fields.positive(span, _PLACE, "span")
    step = fields.number(step, _PLACE, "step")
    rise = fields.number(rise, _PLACE, "rise")
    if isinstance(hinges, bool) or hinges not in (0, 1, 2, 3) or (tie is not None and hinges < 2):
        raise ModelError(f"{_PLACE}: hinges is 0, 1, 2 or 3, and 2 or 3 with a tie, not {fields.quote(hinges)}.")

    height_at_midspan = step / 2 + rise
    curve = {"shape": shape, "span": [[0, 0], [span, step]], "through": [span / 2, height_at_midspan]}
    axis = _whole_axis(curve, rise)
    crown_x = span / 2 if crown is None else fields.number(crown, _PLACE, "crown")
    if not 0 < crown_x < span:
        raise ModelError(f"{_PLACE}: crown = {crown_x:g} must be an x between 0 and {span:g}.")
    to_crown = axis.length_at_projection("x", crown_x)
    # At midspan the height is known exactly, with none of the arc's rounding.
    crown_y = height_at_midspan if crown_x == span / 2 else axis.point(to_crown).imag
    nodes = {"A": (0.0, 0.0), "C": (crown_x, crown_y), "B": (span, step)}

    tie_height = 0.0 if tie is None else fields.number(tie, _PLACE, "tie")
    if tie_height:
        crown_above_chord = crown_y - step * crown_x / span
        if not 0 < tie_height / crown_above_chord < 1:
            raise ModelError(f"{_PLACE}: tie = {tie_height:g} must lie between the chord and the hinge C.")
        nodes["D"], nodes["E"] = _ends_of_raised_tie(axis, to_crown, tie_height, chord_slope=step / span)
        nodes = {name: nodes[name] for name in "ADCEB"}

    if tie is None and "tie_EA" in options:
        del options["tie_EA"]
        warnings.warn(
            f"{_PLACE}: tie_EA is not used, as there is no tie. Add tie=0 for a tie between the supports.", stacklevel=3
        )
    model: dict[str, Any] = {"nodes": nodes, "members": members_between(pairwise(nodes))}
    model["curves"] = {"axis": curve}
    for member in model["members"].values():
        member["curve"] = "axis"
    support = "pin" if hinges >= 2 else "fixed"
    model["supports"] = {"A": support, "B": support}
    model["hinges"] = ["C"] if hinges in (1, 3) else []
    if tie is not None:
        model["supports"]["B"] = "roller"
        model["members"]["tie"] = {"nodes": ["D", "E"] if tie_height else ["A", "B"], "type": "bar"}
        EA = options.get("EA", "rigid")
        if "tie_EA" in options:
            model["members"]["tie"]["EA"] = options.pop("tie_EA")
        elif isinstance(EA, Mapping):
            options["EA"] = {"tie": "rigid", **EA}
        elif fields.sequence(EA) is None:
            model["members"]["tie"]["EA"] = EA
    return build(model, options, "arch")


def _whole_axis(curve: dict[str, Any], rise: float) -> Arc:
    """The arc from one support to the other."""
    checked_curve = read_curves({"axis": curve}, {})["axis"]
    axis = arc_of(checked_curve, checked_curve.start, checked_curve.end)
    if len(axis.turning_points["x"]) > 2:
        raise ModelError(
            f"{_PLACE}: a circle with rise = {rise:g} overhangs its supports. Lower it, or use a model file."
        )
    return axis


def _ends_of_raised_tie(axis: Arc, to_crown: float, height: float, chord_slope: float) -> tuple[Point, Point]:
    """The two points of the axis that stand `height` above the chord. `to_crown` is the arc length from A to C."""

    def excess(s: float) -> float:
        """Negative below the tie and positive above it, at the arc length s."""
        point = axis.point(s)
        above_chord = point.imag - chord_slope * point.real
        return above_chord / height - 1

    left = axis.point(root_by_bisection(excess, 0, to_crown))
    # Bisection needs a rising function, and beyond the crown the axis falls.
    right = axis.point(root_by_bisection(lambda s: -excess(s), to_crown, axis.length))
    return (left.real, left.imag), (right.real, right.imag)
