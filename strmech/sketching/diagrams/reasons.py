"""Why a diagram has its shape, in words: for the feedback, the hint and the answer."""

from strmech.core.model.loads import NodeLoad
from strmech.core.statics.influence import InfluenceLine
from strmech.core.text import join_names
from strmech.sketching.diagrams.strokes import heights, jump, kink, slope
from strmech.sketching.diagrams.task import NOTHING, DiagramPiece, End, Join, Task

_ZEROS = {
    "M": {
        "hinge": "A hinge transmits no moment, so M is zero at {}.",
        "free end": "No couple acts at the free end {}, so M is zero there.",
        "pinned end": "The support at {} lets the end rotate, so M is zero there.",
    },
    "V": {"free end": "No transverse force acts at the free end {}, so V is zero there."},
    "influence": {
        "support": "The support {} carries a force above it directly, so the influence line is zero there.",
        "column": "The column carries a force at {} directly, so the influence line is zero there.",
    },
}
_REACTIONS = {"fy": "the vertical reaction", "fx": "the horizontal reaction", "m": "the reaction couple"}


def _quantity(task: Task) -> str:
    return task.source.effect.quantity if isinstance(task.source, InfluenceLine) and task.source.effect else ""


def _heading(piece: DiagramPiece, sign: float) -> str:
    """The way on the page of a piece's local +y side, or with a negative sign of the other."""
    way = piece.along * (1j if sign > 0 else -1j)
    if abs(way.imag) > 0.5003:
        return "upward" if way.imag > 0 else "downward"
    return "to the right" if way.real > 0 else "to the left"


def _face(piece: DiagramPiece, sign: float) -> str:
    faces = {"upward": "top", "downward": "bottom", "to the right": "right side", "to the left": "left side"}
    return faces[_heading(piece, sign)]


def subject(task: Task) -> str:
    if not isinstance(task.source, InfluenceLine):
        return f"the {task.kind} diagram"
    effect = task.source.effect
    if effect and effect.quantity in _REACTIONS:
        return f"the influence line of {_REACTIONS[effect.quantity]} at {effect.node}"
    if effect and effect.member and task.structure.members[effect.member].type != "bar":
        member = task.structure.members[effect.member]
        node = {0: member.start, member.length: member.end}.get(effect.at)
        beside = f", in {effect.member} beside {node}" if node else ""
        return f"the influence line of {effect.quantity} at the section K{beside}"
    return f"the influence line of {task.source.name}"


def convention(task: Task) -> str:
    if task.kind == "M":
        return f"M is drawn on the {'tension' if task.side < 0 else 'compression'} side."
    if task.kind == "V":
        return "V is positive when it tends to rotate a segment clockwise, and is then drawn on the side marked +."
    positive = {"fy": "an upward", "fx": "a rightward", "m": "a counter-clockwise"}.get(_quantity(task))
    sign = f", and {positive} reaction is positive" if positive else ""
    return f"The unit force points down{sign}. Positive ordinates are drawn upward."


def stiffness(task: Task) -> str:
    """What must be known of the members' EI. The diagrams of a determinate structure do not depend on it."""
    if not task.indeterminate:
        return ""
    members = task.structure.members
    rigid = task.rigid_members
    if not rigid:
        return "EI is the same throughout." if len({member.EI for member in members.values()}) == 1 else ""
    others = [member.EI for member in members.values() if member.EI is not None and member.type != "bar"]
    sentence = f"{join_names(rigid)} {'is' if len(rigid) == 1 else 'are'} rigid"
    if len(others) > 1 and len(set(others)) == 1:
        return f"{sentence}, and EI is the same in the other members."
    return f"{sentence}."


def zero(task: Task, end: End) -> str:
    """Why an ordinate must be zero, if a rule says so."""
    if task.ideal[end.piece][end.side]:
        return ""
    name = task.pieces[end.piece].names[end.side]
    held = task.kind == "influence" and name in task.structure.supports
    return _ZEROS[task.kind].get("support" if held else task.feature(end), "").format(name)


def place(task: Task, index: int, part: int) -> str:
    """The start, end or middle of a piece. An end needs the piece's name only where the diagram jumps or turns."""
    piece = task.pieces[index]
    if part == 2:
        return f"the middle of {piece.name}"
    name = piece.names[part]
    alone = sum(name in other.names for other in task.pieces) == 1
    even = any(join.name == name and join.in_line and abs(jump(join, task.ideal)) < NOTHING for join in task.joins)
    return name if alone or even else f"{name} on {piece.name}"


def side(task: Task, index: int, part: int, value: float) -> str:
    """Which side the ordinate is on at the start, end or middle of a piece."""
    piece, sign = task.pieces[index], "positive" if value > 0 else "negative"
    where = f"At {place(task, index, part)}"
    if task.kind == "M":
        drawn = "on that side" if task.side < 0 else "on the other side"
        return f"{where} the {_face(piece, -value)} is in tension, so M is drawn {drawn}."
    if task.kind == "V":
        sense = "clockwise" if value > 0 else "counter-clockwise"
        return f"{where} the shear force tends to rotate the segment {sense}, so V is {sign}."
    if _quantity(task) == "fy" and part < 2 and piece.features[part] == "support" and abs(value * task.peak - 1) < 1e-6:
        return f"The support {piece.names[part]} carries all of a force above it, so the influence line is +1 there."
    return f"{where} the released structure moves {'up' if value > 0 else 'down'}, so the influence line is {sign}."


def shape(task: Task, index: int) -> str:
    """Why a piece is zero, straight or curved."""
    name = task.pieces[index].name
    if task.idle(index):
        if task.kind == "influence":
            return f"{name} does not move when the restraint is released, so the influence line is zero along it."
        return f"The forces on one side of any cut in {name} give no {task.kind}, so it is zero all along."
    return {"M": _moment_shape, "V": _shear_shape, "influence": _line_shape}[task.kind](task, index)


def _moment_shape(task: Task, index: int) -> str:
    piece, bulge = task.pieces[index], task.ideal[index].bulge
    if not task.curved(index):
        return f"No distributed load acts across {piece.name}, so M is straight there."
    how = "in the direction of the load" if task.side < 0 else "against the load, as M is on the compression side"
    bulging = f" It bulges {_heading(piece, bulge * task.side)}, {how}." if bulge else ""
    return f"A distributed load acts across {piece.name}, so M is curved there.{bulging}"


def _shear_shape(task: Task, index: int) -> str:
    piece, (start, end, bulge) = task.pieces[index], task.ideal[index]
    if task.curved(index):
        bulging = f", bulging {_heading(piece, bulge)}" if bulge else ""
        return f"The load on {piece.name} varies, so V is curved{bulging}: it is steepest where the load is greatest."
    if abs(end - start) < NOTHING:
        return f"No distributed load acts across {piece.name}, so V is constant there."
    first, last = piece.names
    return (
        f"The slope of V is the load, which is uniform on {piece.name}. "
        f"So V {'increases' if end > start else 'decreases'} linearly from {first} to {last}."
    )


def _line_shape(task: Task, index: int) -> str:
    piece, bulge = task.pieces[index], task.ideal[index].bulge
    if task.curved(index):
        bulging = f", bulging {_heading(piece, bulge * task.side)}" if bulge else ""
        if task.on_rigid_member(index):
            return (
                f"Only rigid members resist the release, so they share the load as if they had one very large EI, "
                f"and {piece.name} is curved{bulging}."
            )
        return (
            f"With one restraint released the structure is still stable, so {piece.name} must bend: "
            f"the influence line is curved{bulging}."
        )
    if task.indeterminate and task.on_rigid_member(index):
        return f"{piece.name} is rigid and cannot bend, so the influence line is straight there."
    if task.indeterminate:
        return f"Nothing bends {piece.name} when the restraint is released, so the influence line is straight there."
    return (
        f"With one restraint released the structure is a mechanism. {piece.name} moves as a rigid body, "
        "so the influence line is straight there."
    )


def trend(task: Task, end: End) -> str:
    """Which way M or an influence line slopes at one end of a piece."""
    piece = task.pieces[end.piece]
    first, last = piece.names
    true = slope(task, task.ideal, end) * piece.length
    if abs(true) < NOTHING:
        if task.kind == "M":
            return f"V is zero on {piece.name}, so M is constant there."
        return f"In the released structure {piece.name} does not rotate, so the influence line is horizontal there."
    where = f"Near {piece.names[end.side]} on {piece.name}" if task.curved(end.piece) else f"On {piece.name}"
    change = f"{'increases' if true > 0 else 'decreases'} in the direction from {first} to {last}"
    if task.kind == "M":
        return f"{where}, V is {'positive' if true > 0 else 'negative'}, so M {change}."
    return f"{where}, the ordinate of the influence line {change}."


def _leading(task: Task, join: Join) -> DiagramPiece:
    """The piece in whose direction a jump or a kink is measured."""
    first, second = join.ends
    return task.pieces[(first if first.side else second).piece]


def step(task: Task, join: Join) -> str:
    """Why there is or is not a jump at a join, or how a corner balances."""
    true, name = jump(join, task.ideal), join.name
    if not join.in_line:
        if abs(true) > NOTHING:
            return f"A couple acts on the joint {name}, so the end moments there differ by that couple."
        if len(join.ends) == 2:
            return (
                f"The corner {name} is in equilibrium, so its two ordinates are equal, and both inside or both outside."
            )
        return f"At the joint {name}, the clockwise end moments balance the counter-clockwise end moments."
    if abs(true) < NOTHING:
        return {
            "M": f"M jumps only at a couple, and none acts at {name}.",
            "V": f"V jumps only at a transverse force, and none acts at {name}.",
            "influence": f"The released structure does not slide apart at {name}, so the influence line has no jump.",
        }[task.kind]
    before, after = (task.pieces[i].name for i, _ in join.ends)
    heading = _heading(_leading(task, join), true * task.side)
    if task.kind == "M":
        return f"A couple acts at {name}, so M jumps by that couple: {heading}, from {before} to {after}."
    if task.kind == "V":
        change = "increases" if true > 0 else "decreases"
        return f"{_force(task, join)} acts at {name}, so V jumps: from {before} to {after} it {change} by that force."
    amount = " by 1" if abs(abs(true) * task.peak - 1) < 1e-6 else ""
    return (
        "As the unit force crosses the section, it passes from one free body to the other. "
        f"So the influence line jumps {heading}{amount} at {name}."
    )


def _force(task: Task, join: Join) -> str:
    if join.name not in task.structure.supports:
        return "A force"
    loads = (load for load in task.structure.loads if isinstance(load, NodeLoad) and load.node == join.name)
    return "The sum of a load and a reaction" if any(load.fx or load.fy for load in loads) else "A reaction"


def bend(task: Task, join: Join) -> str:
    """Why there is or is not a kink at a join in line."""
    name, feature = join.name, task.feature(join.ends[0])
    parallel = abs(jump(join, task.ideal)) > NOTHING
    if not task.kinked(join):
        if task.kind == "M":
            also = "A hinge makes no kink. " if feature == "hinge" else ""
            result = "M has the same slope on both sides of its jump" if parallel else "M continues smoothly"
            return f"{also}No transverse force acts at {name}, so {result}."
        if parallel:
            return f"The two faces of the cut at {name} slide with no relative rotation, so the branches are parallel."
        result = "smoothly" if task.indeterminate else "straight: one rigid body gives one straight line"
        return f"No relative rotation is possible at {name}, so the influence line continues {result}."
    heading = _heading(_leading(task, join), -kink(task, join, task.ideal) * task.side)
    if task.kind == "M":
        how = "in the direction of that force" if task.side < 0 else "against that force"
        return f"{_force(task, join)} acts at {name}, so M has a kink that points {heading}, {how}."
    if feature == "section" and _quantity(task) != "M":
        ends = (zip(member.nodes, member.releases) for member in task.structure.members.values())
        feature = "hinge" if any(node == name and "M" in free for each in ends for node, free in each) else ""
    cause = {
        "hinge": f"The two parts rotate differently at the hinge {name}",
        "section": f"Releasing the section puts a hinge at {name}",
    }.get(feature, f"The force passes from one part to the next at {name}")
    return f"{cause}, so the influence line has a kink there that points {heading}."


def hint(task: Task) -> str:
    if task.kind == "influence":
        release = {
            "M": "Put a hinge at the section, and give it a unit relative rotation so that the kink points upward.",
            "V": "Cut the section, and slide the face before it down and the face after it up, keeping them parallel.",
            "fy": "Remove the support's vertical restraint, and lift that point by 1.",
            "fx": "Remove the support's horizontal restraint, and move that point to the right by 1.",
            "m": "Rotate the fixed support counter-clockwise by 1.",
        }.get(_quantity(task), "Release the restraint in question, and give it a unit displacement.")
        rest = "What is left is stable, so it bends." if task.indeterminate else "Each rigid body stays straight."
        if task.indeterminate and task.rigid_members:
            rest = "What is left is stable, so it must deform. Rigid members stay straight if the others can deform."
        return f"{release} The other restraints remain. {rest} The influence line is the displaced shape of the path."
    route = {
        "M": "Mark the zeros first. At each other point, make a cut, and find which side of the member is in tension.",
        "V": "Follow each member from one end. V jumps at each force, and slopes under a distributed load.",
    }[task.kind]
    bent = " It helps to imagine the deflected shape." if task.indeterminate and task.kind == "M" else ""
    return f"The reactions are now on the picture. {route}{bent}"


def explanation(task: Task) -> list[str]:
    """The reasons for the true shape: a paragraph for each piece, with its ends."""
    paragraphs, said = [], set()
    ordinates = [(i, part, value) for i, true in enumerate(task.ideal) for part, value in enumerate(heights(true))]
    largest = max(ordinates, key=lambda ordinate: round(abs(ordinate[2]), 9))
    for i in range(len(task.pieces)):
        sentences = [zero(task, End(i, 0)), shape(task, i), zero(task, End(i, 1))]
        if i == largest[0] and largest[2]:
            sentences.append(side(task, *largest))
        for join in (join for join in task.joins if join.ends[0].piece == i):
            carries = any(task.ideal[j][end] for j, end in join.ends)
            if abs(jump(join, task.ideal)) > NOTHING or (carries and not join.in_line):
                sentences.append(step(task, join))
            if join.in_line and task.kind != "V":
                sentences.append(bend(task, join))
        paragraphs.append(" ".join(each for each in sentences if each and each not in said))
        said |= set(sentences)
    return paragraphs
