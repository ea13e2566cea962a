"""Free-body diagrams for the examples of a lesson, with their numbers taken from the structure itself."""

from strmech.core.structure import Structure
from strmech.kit.drawing.bodies import free_bodies
from strmech.kit.drawing.canvas import CLOCKWISE
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.scheme import describe, loaded_sheet
from strmech.kit.free_bodies.assembly import Assembly, Unknown
from strmech.kit.worked import strategy
from strmech.kit.worked.sections import sides, with_cut

_HALF_SECTION_LINE = 13  # pixels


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


def with_section(structure: Structure, member: str, at: float, name: str = "K") -> Scene:
    """The structure with its loads and dimensions, and a named section at the distance `at` along a member."""
    sheet = loaded_sheet(structure)
    across = sheet.along(member, at) * CLOCKWISE * _HALF_SECTION_LINE
    sheet.line([sheet.on(member, at) - across, sheet.on(member, at) + across], "accent", width=2, dash=True)
    sheet.label(sheet.on(member, at) + across, name, "accent", toward=across, bold=True)
    sheet.names()
    sheet.dimensions(extra=[structure.point(member, at)])
    return sheet.finish(f"{describe(structure)}; with the section {name}")
