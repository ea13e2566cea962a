"""The Müller-Breslau principle: release the restraint, displace it by 1, and read the rise of the load path."""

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
from strmech.chapters.ch03_influence.worked.similar_triangles import applies_to, derive_ordinates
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
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

_MOVES = {
    "fx": "Remove the horizontal restraint of the support, and displace that point by 1 to the right.",
    "fy": "Remove the vertical restraint of the support, and lift that point by 1.",
    "m": "Remove the rotational restraint of the support, and rotate that point by 1, counter-clockwise.",
    "M": "Insert a hinge at the section. Rotate its two sides in the senses of a positive M, so that their relative "
    "rotation is 1.",
    "V": "Insert a shear release at the section. Displace its two faces in the senses of a positive V, so that their "
    "relative displacement is 1. The two sides stay parallel.",
    "N": "Cut the member, and bring the cut faces closer by 1, in the senses of a positive N.",
}


def release_and_move(structure: Structure, effect: Effect) -> tuple[ReleasedStructure, bool]:
    """The unloaded structure with the restraint displaced by 1, and whether that strains it."""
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
        "The restraint is redundant, so the structure must deform. Its shape depends on the stiffnesses."
        if strained
        else "The structure is then a mechanism. Each rigid body keeps its shape, and the other supports stay in place."
    )
    rigid = [name for name, member in structure.members.items() if member.EI is None and member.type != "bar"]
    if strained and rigid:
        motion += f" A rigid member does not bend: here {join_names(rigid)}."
    reading = (
        "Where the load path rises by Δ, a unit downward force does the virtual work −1·Δ. So "
        f"{freed.symbol}·1 − 1·Δ = 0, and the ordinate s of the influence line equals Δ."
    )
    if strained:
        reading += " By the reciprocal theorem this holds although the structure deforms."
    if panel is not False:
        reading += " The force runs on stringers, which stay straight from one floor beam to the next."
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
    table = (("z", *(number(s.position) + s.side for s in spots)), ("s", *(number(row.by_hand) for row in rows)))
    steps = [Step(f"{_MOVES[quantity]} {motion}", (), figure(release_picture, freed)), Step(reading)]
    result = Step(
        "Plot the ordinates, with positive values upward.", (), line.picture, table if len(spots) < 13 else ()
    )
    derived = derive_ordinates(line) if not strained and panel is False and applies_to(line) else []
    if derived:
        at_rest = f"z is measured from {line.path.nodes[0]}. Any part that is not named above stays at rest."
        steps = [
            *staged("The mechanism", steps),
            *staged("Its ordinates, by similar triangles", [*(each.step for each in derived), Step(at_rest)]),
            *staged("The influence line", [result]),
        ]
    else:
        steps.append(result)
    title = f"Influence line of {describe_effect(structure, effect)}, by the Müller-Breslau principle"
    return Worked(title, tuple(steps), rows, size_of(line))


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
