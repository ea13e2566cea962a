"""The static construction of an influence line: one expression for each segment, by equilibrium."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from strmech.chapters.ch03_influence.figures.unit_force import bodies_picture, panel_picture, path_picture
from strmech.chapters.ch03_influence.worked.ordinates import (
    describe_effect,
    effect_and_line,
    ordinate_unit,
    ordinates,
    size_of,
    symbol_of,
)
from strmech.chapters.ch03_influence.worked.unit_force import Derivation, UnitForceSegment, derive, stretch_of
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import beams
from strmech.core.statics.influence import Effect, InfluenceLine, floor_beam_follows_section, node_under
from strmech.core.statics.paths import Path, along_leg
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.structure import Structure
from strmech.core.text import number
from strmech.kit.free_bodies.assembly import Assembly
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

Solved = tuple[UnitForceSegment, Derivation]


def static(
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
    """The influence line of a determinate reaction or force, by equilibrium with a unit force at z.

    The arguments are those of `influence_line`. The answers are ordinates: "s(3)", or at a jump "s(3−)" and "s(3+)".

    >>> import strmech as sm
    >>> static(sm.beam(8, pin=0, roller=8), "M", at=2).answers
    {'s(0)': 0.0, 's(2)': 1.5, 's(8)': 0.0}
    """
    effect, line = effect_and_line(structure, quantity, node, member, at, path, panel=panel, horizontal=horizontal)
    stretches = [stretch_of(line.path, *ends) for ends in pairwise(_stops(line.path, effect))]
    solved = [(stretch, derive(structure, effect, stretch)) for stretch in stretches]
    function = _through([(s.start, s.end, *found.values.tolist()) for s, found in solved], size_of(line))
    closing = "Each expression is linear in z. Put in the z of each end of its segment, and join the ordinates."
    spots = list(ordinates(function, function.breaks))
    table = (("z", *(number(s.position) + s.side for s in spots)), ("s", *(number(s.of(function)) for s in spots)))
    plotted = [Step(closing, (), replace(line, function=function).picture, table if len(spots) < 13 else ())]
    if not isinstance(panel, bool):
        function = _chords(line, effect, function)
        in_panels = (
            "That is the influence line for direct loading. The stringers pass the force to the girder only at the "
            "floor beams. So keep the ordinates under the floor beams, and join them by straight lines."
        )
        plotted.append(Step(in_panels, (), figure(panel_picture, replace(line, function=function))))
    steps = [
        *staged("The unit force", [_opening(line, effect)]),
        *staged("Equilibrium, for each segment of the path", _stretch_steps(line.path, solved)),
        *staged("The influence line", plotted),
    ]
    rows = tuple(
        Comparison(spot.name, spot.of(function), spot.of(line.function), ordinate_unit(line))
        for spot in ordinates(function, function.breaks)
    )
    title = f"Influence line of {describe_effect(structure, effect)}, by equilibrium"
    return Worked(title, tuple(steps), rows, size_of(line))


def _stops(path: Path, effect: Effect) -> tuple[float, ...]:
    """The nodes of the path, and the section if the force passes over it."""
    members, stops = path.structure.members, list(path.stations)
    for leg, start in zip(path.legs, path.stations):
        if leg.member and members[leg.member].arc and not path.horizontal:
            raise ModelError(
                f"static: {leg.member} is curved, and the influence line is straight only in x. Pass horizontal=True."
            )
        if leg.member and leg.member == effect.member:
            stops.append(start + along_leg(path, leg.member, effect.at))
    return distinct_positions(stops, tolerances.SAME_POINT * path.stations[-1])


def _opening(line: InfluenceLine, effect: Effect) -> Step:
    path = line.path
    text = (
        f"Put a unit downward force at a distance z from {path.nodes[0]}, measured "
        f"{'horizontally' if path.horizontal else 'along the shaded path'}, and find {symbol_of(effect)}. "
        "Sums are positive to the right, upward and counter-clockwise."
    )
    if beams.spans(path.structure) and len(Assembly(path.structure).parts) > 1:
        text += " Start with the part under the force, and pass its hinge forces to the parts that carry it."
    if any(leg.member is None for leg in path.legs):
        text += " A force between two joints is shared between them, like the reactions of a simply supported beam."
    return Step(text, (), figure(path_picture, path, effect))


def _stretch_steps(path: Path, solved: Sequence[Solved]) -> Iterator[Step]:
    """A step for each run of segments that share their equations."""
    for _, run in groupby(solved, key=lambda each: each[1].outline):
        group = list(run)
        longest, found = max(group, key=lambda each: round((each[0].end - each[0].start) / path.stations[-1], 9))
        text = f"The force stands at {number(group[0][0].start)} ≤ z ≤ {number(group[-1][0].end)}."
        if any(derivation.values.any() for _, derivation in group):
            middle = (longest.start + longest.end) / 2
            yield Step(
                text,
                found.formulas,
                figure(bodies_picture, found.bodies, path, middle),
            )
        else:
            yield Step(f"{text} It has no effect.", found.formulas)


def _through(segments: Sequence[tuple[float, ...]], size: float) -> Piecewise:
    """Straight pieces, each given by its start, its end and its two ordinates."""
    pieces = tuple((first, (last - first) / (end - start)) for start, end, first, last in segments)
    return Piecewise((segments[0][0], *(segment[1] for segment in segments)), pieces, 1e-12 * size)


def _chords(line: InfluenceLine, effect: Effect, direct: Piecewise) -> Piecewise:
    path, floor_beams = line.path, line.function.breaks
    heights = []
    for z in floor_beams:
        if node_under(path, z) is not None:
            # On the node itself the force is on neither member, which matters if the section is beside that node.
            heights.append(float(derive(path.structure, effect, stretch_of(path, z, z)).values[0]))
        else:
            heights.append(direct(z) if floor_beam_follows_section(path, effect) else direct.before(z))
    return _through([(*ends, *pair) for ends, pair in zip(pairwise(floor_beams), pairwise(heights))], size_of(line))
