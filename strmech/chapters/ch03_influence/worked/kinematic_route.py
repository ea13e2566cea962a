"""The kinematic construction of an influence line: release the link, move it by 1, and read the lift of the path."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from strmech.chapters.ch02_statics.figures.releases import release_picture
from strmech.chapters.ch02_statics.mechanics.virtual_work import ReleasedStructure, release
from strmech.chapters.ch03_influence.worked.ordinates import (
    Ordinate,
    describe_effect,
    effect_and_line,
    ordinate_unit,
    ordinates,
    size_of,
)
from strmech.core.errors import ModelError
from strmech.core.model.loads import Dislocation, Load, NodeLoad, SupportMovement
from strmech.core.statics.influence import (
    Effect,
    InfluenceLine,
    floor_beam_follows_section,
    muller_breslau_shape,
    node_under,
)
from strmech.core.statics.rigid_members import RigidCannotFit
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import join_names, number
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

_MOVES = {
    "fx": "Free the support horizontally, and move it 1 to the right.",
    "fy": "Free the support vertically, and lift it by 1.",
    "m": "Let the support turn, and turn it by 1, counter-clockwise.",
    "M": "Put a hinge at the section, and fold it by an angle of 1, the way that positive moments turn its sides.",
    "V": "Put a slider at the section, and shift its sides by 1, the way that positive shear pushes them. "
    "They stay parallel.",
    "N": "Cut the member, and bring the cut ends together by 1, the way that tension pulls them.",
}


def release_and_move(structure: Structure, effect: Effect) -> tuple[ReleasedStructure, bool]:
    """The unloaded structure with the link moved by 1, and whether that strains it."""
    structure = structure.unloaded()
    try:
        return release(
            structure, effect.quantity, effect.node, effect.member, None if effect.node else effect.at
        ), False
    except ModelError:
        shape = muller_breslau_shape(structure, effect)
        cut = shape.structure.loads[0]
        assert isinstance(cut, Dislocation | SupportMovement)
        return ReleasedStructure(structure, effect.quantity, cut, shape), True


def kinematic(
    structure: Structure,
    quantity: str,
    *,
    node: str | None = None,
    member: str | None = None,
    at: float | None = None,
    path: str | Sequence[str] | None = None,
    panel: bool | Sequence[float] = False,
    horizontal: bool = False,
) -> Worked:
    """The influence line of a reaction or force as the shape of the released structure, determinate or not.

    The arguments are those of `influence_line`. Each ordinate is checked by a solution with the unit force there.

    >>> import strmech as sm
    >>> round(kinematic(sm.beam(8, pin=0, roller=8), "M", at=2)["s(2)"], 9)
    1.5
    """
    effect, line = effect_and_line(structure, quantity, node, member, at, path, panel=panel, horizontal=horizontal)
    try:
        freed, strained = release_and_move(structure, effect)
    except RigidCannotFit:
        raise ModelError(
            f"kinematic: with the restraint of {describe_effect(structure, effect)} released, the rigid members still "
            "allow no movement, so there is no shape to draw. Give them their real EI, or use s.influence_line(...)."
        ) from None
    motion = (
        "The link is a spare one, so the rest resists and deforms: this is the elastic shape, and it depends on the "
        "stiffnesses."
        if strained
        else "What is left is a mechanism. Each disc stays straight, and the other supports stay where they are."
    )
    rigid = [name for name, member in structure.members.items() if member.EI is None and member.type != "bar"]
    if strained and rigid:
        motion += f" A rigid member does not bend: here {join_names(rigid)}."
    reading = (
        f"A unit downward force that is lifted by Δ does the work −Δ. So {freed.symbol}·1 − 1·Δ = 0, and the line is "
        "the lift Δ of the path."
    )
    if strained:
        reading += " By reciprocity this holds although the structure is strained."
    if panel is not False:
        reading += " The force rides on stringers, which stay straight from one cross-beam to the next."
    stops = line.function.corners
    if not isinstance(panel, bool):
        spots = [Ordinate(z, "") for z in stops]
    else:
        middles = [(a + b) / 2 for a, b in pairwise(stops) if strained and line.path.locate((a + b) / 2)[0].member]
        spots = list(ordinates(line.function, sorted([*stops, *middles])))
    rows = tuple(
        Comparison(spot.name, spot.of(line.function), _solved(line, effect, spot, panel), ordinate_unit(line))
        for spot in spots
    )
    table = (("z", *(number(s.position) + s.side for s in spots)), ("Δ", *(number(row.by_hand) for row in rows)))
    steps = (
        Step(f"{_MOVES[quantity]} {motion}", (), figure(release_picture, freed)),
        Step(reading, (), line.picture, table if len(spots) < 13 else ()),
    )
    return Worked(f"Influence line of {describe_effect(structure, effect)}, by its release", steps, rows, size_of(line))


def _solved(line: InfluenceLine, effect: Effect, spot: Ordinate, panel: bool | Sequence[float]) -> float:
    """The effect of a unit force at the spot. Beside a jump, it is extrapolated from two forces close by."""
    path = line.path

    def under(loads: Sequence[Load]) -> float:
        return effect.of(solve(replace(path.structure, loads=tuple(loads))))

    back = spot.side == "−" or spot.position == line.length
    if not isinstance(panel, bool):
        node = node_under(path, spot.position)
        if node is not None:
            return under([NodeLoad(path.nodes[node], fy=-1)])
        back = not floor_beam_follows_section(path, effect)
    room = min(
        abs(z - spot.position)
        for z in (*line.function.corners, *path.stations)
        if abs(z - spot.position) > 1e-8 * line.length
    )
    step = room * (-1e-5 if back else 1e-5)
    near, far = (under(path.loads(1.0, spot.position + n * step)) for n in (1, 2))
    value = 2 * near - far
    return round(value / size_of(line), 9) * size_of(line) + 0.0
