"""The step that names the loads, and finds the size and the position of each resultant."""

from collections.abc import Iterator, Sequence

from strmech.core import tolerances
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad
from strmech.core.rounding import is_exact, net_sum, zero_if_noise
from strmech.core.statics.actions import Action
from strmech.core.structure import Structure
from strmech.core.text import frac
from strmech.kit.free_bodies.applied_loads import AppliedLoad, named_loads, unused_letter
from strmech.kit.free_bodies.equations import is_inclined
from strmech.kit.notation import amount, equalities, factor, negligible, number, size_of, with_sign_removed
from strmech.kit.worked.steps import Sentence, Step

_RESULTANT = "The resultant equals the area of the load diagram, and acts at the centroid of that area."
_CENTROIDS = {
    "rectangle": "The centroid of a rectangle is at its middle.",
    "triangle": "The centroid of a triangle is a third of the base from its tall side.",
    "load": "On a curved member, the resultant and its position are found by integration.",
}


def loads_step(structure: Structure, loads: Sequence[Load]) -> Iterator[Step]:
    """The step that names the loads and replaces the distributed ones by resultants, or no step if there are none."""
    named = named_loads(structure, loads)
    concentrated = [_concentrated_line(structure, load) for load in named if load.share is None]
    distributed = [load for load in named if load.share is not None]
    replace_them = f"Replace each distributed load by its resultant. {resultant_rule(structure, distributed)}"
    if concentrated:
        text = "Name the loads. Each name stands for the size of its load; the equations give it its sign."
        more = [Sentence(replace_them), *resultant_lines(structure, distributed)] if distributed else []
        yield Step(text, (*concentrated, *more))
    elif distributed:
        yield Step(replace_them, tuple(resultant_lines(structure, distributed)))


def resultants_step(
    structure: Structure, loads: Sequence[Load], lead: str = "Replace each distributed load by"
) -> Iterator[Step]:
    """The step that replaces the distributed loads by their resultants, or no step if there are none."""
    distributed = [load for load in named_loads(structure, loads) if load.share is not None]
    if distributed:
        text = f"{lead} its resultant. {resultant_rule(structure, distributed)}"
        yield Step(text, tuple(resultant_lines(structure, distributed)))


def cut_resultants(structure: Structure, loads: Sequence[AppliedLoad]) -> list[AppliedLoad]:
    """Those of the loads that stand for only a part of a distributed load, because a cut passes through it."""
    return [load for load in loads if load.share is not None and load.load not in structure.loads]


def intensity_lines(structure: Structure, member: str, at: float) -> Iterator[str]:
    """The intensity at a cut of each load on a straight member that varies there, by linear interpolation."""
    if structure.members[member].arc:
        return
    units = structure.units
    unit = f"{units.force}/{units.length}" if units.force and units.length else ""
    margin = tolerances.SAME_POINT * size_of(structure.members[member].length)
    for load in structure.loads:
        if not isinstance(load, DistributedLoad) or load.member != member:
            continue
        if not float(load.start) + margin < float(at) < float(load.end) - margin:
            continue
        for first, last in (load.qx, load.qy, load.qt, load.qn):
            if first == last:
                continue
            if float(first) + float(last) < 0:
                first, last = -first, -last
            distance, length = at - load.start, load.end - load.start
            working = f"{number(first)} + ({number(last)} − {factor(first)})·{frac(number(distance), number(length))}"
            value = net_sum([first, (last - first) * distance / length])
            yield f"intensity at the cut, by linear interpolation:  {working} = {amount(value, unit if value else '')}"


def resultant_rule(structure: Structure, loads: Sequence[AppliedLoad]) -> str:
    """The sentences that say how these resultants are found."""
    shapes = [load.share.shape for load in loads if load.share is not None]
    sentences = [_RESULTANT, *(text for shape, text in _CENTROIDS.items() if shape in shapes)]
    if "triangle" in shapes and len({load.load for load in loads}) < len(loads):
        sentences.append("A load diagram of any other shape is first divided into rectangles and triangles.")
    if any(load.share is not None and load.share.shape != "load" and not is_exact(load.share.base) for load in loads):
        height, base = _height_and_base_letters(structure)
        sentences.append(f"Here {height} is the height of each shape, and {base} is its base, the loaded length.")
    return " ".join(sentences)


def _height_and_base_letters(structure: Structure) -> tuple[str, str]:
    return unused_letter(structure, "qpw"), unused_letter(structure, "bcd")


def sense_words(action: Action) -> str:
    """The way that a force or a couple acts, such as "downward"."""
    if action.m:
        return "counter-clockwise" if float(action.m) > 0 else "clockwise"
    noise = tolerances.SAME_POINT * max(size_of(action.fx), size_of(action.fy))
    words = []
    if not negligible(action.fy, noise):
        words.append("upward" if float(action.fy) > 0 else "downward")
    if not negligible(action.fx, noise):
        words.append("to the right" if float(action.fx) > 0 else "to the left")
    return " and ".join(words)


def load_value(structure: Structure, load: AppliedLoad) -> str:
    """The name and the size of a load, as in "F = 30 kN"."""
    unit = structure.units.moment if load.component == "m" else structure.units.force
    return equalities(load.symbol, amount(load.magnitude, unit))


def _concentrated_line(structure: Structure, load: AppliedLoad) -> str:
    if isinstance(load.load, NodeLoad):
        place = f"at {load.load.node}"
    else:
        member = load.load.member
        place = f"on {member} at {amount(load.load.at, structure.units.length)} from {structure.members[member].start}"
    kind = "couple" if load.component == "m" else "force"
    return f"{kind} {place}, {sense_words(load.action)}:  {load_value(structure, load)}"


def resultant_lines(structure: Structure, loads: Sequence[AppliedLoad]) -> Iterator[str]:
    """For each resultant: how large it is, and where it acts."""
    for load in loads:
        share = load.share
        assert share is not None
        name = load.load.member
        if load.component == "m":
            yield f"couple of the load on {name}, {sense_words(load.action)}:  {load_value(structure, load)}"
            continue
        height, base = _height_and_base_letters(structure)
        in_letters = "" if is_exact(share.base) else f"{height}·{base}"
        area = f"{factor(with_sign_removed(share.intensity))}·{factor(share.base)}"
        if share.shape == "triangle":
            in_letters = in_letters and frac(in_letters, "2")
            area = frac(area, "2")
        elif share.shape == "load":
            in_letters = area = ""
        size = equalities(load.symbol, in_letters, area, amount(load.magnitude, structure.units.force))
        yield f"{share.shape} on {name}, {sense_words(load.action)}:  {size},  {_position(structure, load)}"


def _position(structure: Structure, load: AppliedLoad) -> str:
    """The distance from the member's first node that sets the lever arm: along the member, or else along x or y."""
    share = load.share
    assert share is not None
    name = load.load.member
    member = structure.members[name]
    unit = structure.units.length
    noise = tolerances.SAME_POINT * size_of(member.length)
    origin = structure.nodes[member.start]
    is_oblique = is_inclined((share.fx / load.magnitude, share.fy / load.magnitude))
    axis = 0 if size_of(share.fy) > size_of(share.fx) else 1

    def along_axis(at: float, axis: int) -> float:
        return with_sign_removed(zero_if_noise(structure.point(name, at)[axis] - origin[axis], noise))

    if member.arc and is_oblique:
        across, up = (amount(along_axis(share.at, each), unit) for each in (0, 1))
        return f"acting {across} horizontally and {up} vertically from {member.start}"
    stops = (load.load.start, share.at, load.load.end)
    if member.arc or (is_inclined(structure.direction(name)) and not is_oblique):
        start, centroid, end = (along_axis(at, axis) for at in stops)
        measured = f"{('horizontally', 'vertically')[axis]} from {member.start}"
    else:
        start, centroid, end = stops
        measured = f"from {member.start}"

    working = ""
    if share.shape != "load" and float(end - start) > noise:
        base = end - start
        if share.shape == "rectangle":
            working = frac(number(base), "2")
        elif float(centroid - start) < float(base) / 2:
            working = frac(number(base), "3")
        else:
            working = frac(f"2·{factor(base)}", "3")
        if start:
            working = f"{number(start)} + {working}"
    return f"acting at {equalities(working, amount(centroid, unit))} {measured}"
