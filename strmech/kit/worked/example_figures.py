"""Free-body diagrams for the examples of a lesson, with their numbers taken from the structure itself."""

from strmech.core.structure import Structure
from strmech.kit.drawing.bodies import free_bodies
from strmech.kit.drawing.scene import Scene
from strmech.kit.free_bodies.assembly import Assembly, Unknown
from strmech.kit.worked import strategy
from strmech.kit.worked.sections import sides, with_cut


def _solved(assembly: Assembly) -> dict[Unknown, float]:
    return strategy.values_from(strategy.plan(assembly.bodies(), assembly.unknowns, {}))


def whole_free_body(structure: Structure, *, solved: bool = False) -> Scene:
    """The structure with its reactions: as symbols in their positive senses or, if `solved`, as they act."""
    assembly = Assembly(structure)
    return free_bodies(assembly.bodies()[:1], _solved(assembly) if solved else {})


def side_of_cut(structure: Structure, member: str, at: float, keep: str, *, just_before: bool = False) -> Scene:
    """The side of a cut that holds the member's node `keep`: its reactions as they act, and N, V and M as symbols."""
    assembly = Assembly(structure)
    body = next(
        side for side in sides(assembly, member, at, just_before=just_before) if side.stub and side.stub.node == keep
    )
    return free_bodies([with_cut(body)], _solved(assembly))
