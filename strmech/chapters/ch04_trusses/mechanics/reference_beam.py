"""The reference beam of a truss: a beam with the same supports and the same loads."""

from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.core.builders import beam
from strmech.core.errors import ModelError
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.text import noun_with_names


def reference_beam(truss: Truss) -> Result:
    """The solved beam. Its x runs from the truss's leftmost joint."""
    links = [unknown.link for unknown in truss.reactions if unknown.link]
    if sorted(link.kind for link in links) != ["fx", "fy", "fy"]:
        raise ModelError(
            "The beam analogy needs a truss on a pin and a roller with a vertical reaction. Use worked.trusses.section."
        )
    if loaded_sideways := [node for node, force in truss.loads.items() if force.real]:
        raise ModelError(
            f"The beam analogy needs vertical loads, unlike that at {noun_with_names('joint', loaded_sideways)}. "
            "Use worked.trusses.section."
        )
    xs = [point.real for point in truss.points.values()]
    left = min(xs)
    pin, roller = (truss.points[str(link.node)].real - left for link in links if link.kind == "fy")
    reference = beam(max(xs) - left, pin=pin, roller=roller, units=truss.structure.to_dict().get("units", {}))
    for node, force in truss.loads.items():
        if force:
            reference = reference.force(truss.points[node].real - left, fy=force.imag)
    return solve(reference)
