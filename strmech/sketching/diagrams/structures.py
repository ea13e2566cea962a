"""Structures to sketch on, without end, in six levels."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import accumulate

from strmech.core.builders import beam, frame
from strmech.core.structure import Structure
from strmech.kit.problems.problem import Dice
from strmech.sketching.diagrams.marking import easy_to_judge
from strmech.sketching.diagrams.task import NothingToDraw, Task, diagram_task, line_task

Family = Callable[[Dice], Structure]
_SHORTEST = 0.1203
"""The shortest piece, as a share of the structure's size, that leaves room for its three handles."""


def _span(signs: str, index: int) -> tuple[int, int]:
    """The least and the greatest length of one member of a pattern."""
    pair = signs[index : index + 2]
    if "." in pair:
        return (2, 3) if len(signs) > 2 else (4, 6)
    return (2, 5) if "H" in pair else (4, 8)


def _beams(*patterns: str) -> list[Family]:
    """A pattern has a sign for each node: Fixed, Pin, Roller, Hinge, or a dot for a free end."""

    def family(pattern: str) -> Family:
        def build(dice: Dice) -> Structure:
            signs = dice.pick([pattern, pattern[::-1]])
            gaps = [dice.whole(*_span(signs, i)) for i in range(len(signs) - 1)]
            xs = list(accumulate(gaps, initial=0))
            at = {sign: [x for x, each in zip(xs, signs) if each == sign] for sign in "FPRH"}
            return beam(xs[-1], fixed=at["F"], pin=at["P"], roller=at["R"], hinge=at["H"])

        return build

    return [family(pattern) for pattern in patterns]


def _knee(dice: Dice, *, slope: bool = False) -> Structure:
    height, span, lean = dice.whole(3, 4), dice.whole(4, 6), dice.whole(2, 3) * slope
    return frame({"A": (0, 0), "B": (lean, height), "C": (lean + span, height)})


def _portal(dice: Dice) -> Structure:
    height, span = dice.whole(3, 5), dice.whole(4, 8, 2)
    return frame({"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)})


def _tee(dice: Dice) -> Structure:
    height, left, right = dice.whole(3, 4), dice.whole(2, 4), dice.whole(4, 6)
    return frame({"A": (0, height), "B": (left, height), "C": (left + right, height), "D": (left, 0)}, "AB BC DB")


def _three_hinged(dice: Dice) -> Structure:
    height, half, rise = dice.whole(3, 4), dice.whole(3, 5), dice.pick([0, 2])
    nodes = {"A": (0, 0), "B": (0, height), "C": (half, height + rise), "D": (2 * half, height), "E": (2 * half, 0)}
    return frame(nodes).pin("A").pin("E").hinge("C")


_LEVELS: dict[str, Sequence[Family]] = {
    "Cantilevers and simply supported beams": _beams("PR", "F.", "PR"),
    "Overhangs and couples": _beams("PR.", ".PR.", "PR."),
    "Compound beams": _beams("FHR", "PRHR", "FHR.", "PHRR."),
    "Frames": [
        lambda dice: _knee(dice).fixed("A"),
        lambda dice: _knee(dice, slope=True).pin("A").roller("C"),
        lambda dice: _portal(dice).pin("A").roller("D"),
        lambda dice: _tee(dice).pin("D").roller("C"),
        _three_hinged,
    ],
    "Indeterminate beams": _beams("FR", "PRR", "FR.", "FF", "PRR.", "FRR", "PRRR"),
    "Indeterminate frames": [
        lambda dice: _knee(dice).fixed("A").roller("C"),
        lambda dice: _knee(dice, slope=True).fixed("A").pin("C"),
        lambda dice: _portal(dice).pin("A").pin("D"),
        lambda dice: _portal(dice).fixed("A").fixed("D"),
        lambda dice: _tee(dice).fixed("D").pin("C"),
    ],
}
LEVELS = tuple(_LEVELS)


def _loaded(dice: Dice, structure: Structure, level: int, couple: bool) -> Structure:
    """One to three loads, each of a different kind or on a different member."""
    chosen: list[tuple[str, str]] = []
    for i in range(dice.whole(1, 2) + (level in (2, 3))):
        kinds = ["couple"] if couple and i == 0 else ["force", "spread"]
        kind, name = dice.pick(kinds), dice.pick(list(structure.members))
        if (kind, name) not in chosen:
            chosen.append((kind, name))
    for kind, name in chosen:
        structure = _with_load(dice, structure, kind, name, partly=level < 3)
    return structure


def _with_load(dice: Dice, structure: Structure, kind: str, name: str, *, partly: bool) -> Structure:
    member, upright = structure.members[name], structure.direction(name)[0] == 0
    length = member.length
    whole = length == round(length) and length > 3
    at = dice.whole(2, round(length) - 2) if whole else length / 2
    if kind == "spread":
        q = dice.whole(2, 6)
        between = dice.pick([(0, length), (0, length), (0, at), (at, length)]) if partly and whole else (0, length)
        return structure.distributed(name, qx=q * upright, qy=-q * (not upright), between=between)
    meeting = [node for each in structure.members.values() for node in each.nodes]
    loose = [node for node in member.nodes if node not in structure.supports]
    tips = [node for node in loose if meeting.count(node) == 1]
    nodes = tips or loose * upright
    at_node = nodes and (length < 4 or dice.whole(0, 2) > 0)
    where, along = (nodes[0], None) if at_node else (name, at)
    if kind == "couple":
        return structure.couple(where, dice.whole(8, 24, 4) * dice.pick([-1, 1]), at=along)
    force = dice.whole(6, 20, 2)
    return structure.force(where, at=along, fx=force * upright, fy=-force * (not upright))


def _line(dice: Dice, structure: Structure) -> Task:
    """The line of a reaction, or of M or V at a section, for a force on the members that are not upright."""
    deck = [name for name in structure.members if structure.direction(name)[0]]
    quantity = dice.pick(["R", "M", "M", "V", "V"])
    if quantity == "R":
        node = dice.pick(list(structure.supports))
        pinned = sum(any(link.kind == "fx" for link in held.links) for held in structure.supports.values())
        kinds = [link.kind for link in structure.supports[node].links if link.kind != "fx" or pinned > 1]
        line = structure.influence_line(dice.pick(kinds), node=node, path=deck, horizontal=True)
    else:
        name = dice.pick(deck)
        length = structure.members[name].length
        at = dice.whole(2, round(length) - 2) if length == round(length) and length > 3 else length / 2
        line = structure.influence_line(quantity, member=name, at=at, path=deck, horizontal=True)
    return line_task(line)


def _worth_asking(task: Task, level: int) -> bool:
    xs, ys = zip(*task.structure.nodes.values())
    room = _SHORTEST * max(max(xs) - min(xs), 1.5 * (max(ys) - min(ys)))
    idle = sum(map(task.idle, range(len(task.pieces))))
    if min(piece.length for piece in task.pieces) < room or idle > (len(task.pieces) + (level < 2)) // 2:
        return False
    hinged = (i for i, piece in enumerate(task.pieces) if "hinge" in piece.features)
    if task.kind != "influence" and any(map(task.idle, hinged)):
        return False
    if task.kind == "influence" and level > 4 and not any(map(task.curved, range(len(task.pieces)))):
        return False
    return (level == 1 or len(task.pieces) > 1) and easy_to_judge(task)


def generate_task(kind: str, level: int, seed: int) -> Task:
    """The first task from this seed that has room for its handles and nothing too small to judge."""
    dice = Dice(f"sketch/{kind}/{level}/{seed}")
    couple = dice.whole(1, 6) <= {1: 0, 2: 4}.get(level, 1)
    while True:
        family = dice.pick(_LEVELS[LEVELS[level - 1]])
        # Several tries with one family, so that those that seldom suit are not crowded out.
        for _ in range(12):
            structure = family(dice)
            with suppress(NothingToDraw):
                lined = kind == "influence"
                task = _line(dice, structure) if lined else diagram_task(kind, _loaded(dice, structure, level, couple))
                if _worth_asking(task, level):
                    return task
