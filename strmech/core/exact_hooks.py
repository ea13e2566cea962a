"""What the core asks of the exact solver, `strmech.exact`, which registers a function with each of these hooks."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from strmech.core.hooks import Hook

if TYPE_CHECKING:
    from strmech.core.showing import Scene
    from strmech.core.statics.kinematics import Kinematics
    from strmech.core.statics.result import Result
    from strmech.core.structure import Structure

exact_result: Hook[[Structure], Result] = Hook("exact_result")
"""The solution in fractions and formulas."""

exact_kinematics: Hook[[Structure], Kinematics] = Hook("exact_kinematics")
"""The kinematic analysis, by a rank that is found with no rounding."""

doubtful_formulas: Hook[[Structure], list[str]] = Hook("doubtful_formulas")
"""A warning for each formula that can be read, but seldom means what was intended."""

exact_beam_places: Hook[[Any, Mapping[str, Any], Mapping[str, Any]], Any] = Hook("exact_beam_places")
"""The x of each node of a new beam, in order, when its length or the places of its supports are formulas."""

exact_point_keys: Hook[[Structure, Any, str], dict[str, Any]] = Hook("exact_point_keys")
"""The keys that put a load at an x of a beam, when the x or the beam is written in formulas."""

exact_spread_keys: Hook[[Structure, Any, Mapping[str, Any], str], list[dict[str, Any]]] = Hook("exact_spread_keys")
"""The same for a distributed load, as one load for each member under it."""

formula_text: Hook[[Any], str] = Hook("formula_text")
"""An exact answer as text that a model file would accept."""

picture_in_symbols: Hook[[Structure], Scene] = Hook("picture_in_symbols")
"""The picture of a structure, labelled with its formulas. The kit supplies it."""
