"""The ordinates of a released beam, derived by similar triangles: outward from the release, one part at a time."""

from typing import NamedTuple

from strmech.chapters.ch03_influence.worked.ordinates import size_of
from strmech.core import tolerances
from strmech.core.model import beams
from strmech.core.statics.influence import Effect, InfluenceLine
from strmech.core.text import factor, frac, number
from strmech.kit.worked.steps import Step


class RigidPart(NamedTuple):
    """A straight part of the mechanism, from z = `start` to `end`. It rotates about z = `centre`, or not at all."""

    start: float
    end: float
    centre: float | None

    @property
    def name(self) -> str:
        return f"part from z = {number(self.start)} to {number(self.end)}"


class Derived(NamedTuple):
    """The ordinates that a step has found, by their part and their position."""

    step: Step
    ordinates: dict[tuple[RigidPart, float], float]


def applies_to(line: InfluenceLine) -> bool:
    """Whether the path is a whole level beam on ordinary supports, with z measured from its left end."""
    structure = line.path.structure
    spans = beams.spans(structure)
    if not spans or not line.effect or line.effect.quantity not in ("fy", "m", "V", "M"):
        return False
    members = [segment.member for segment in spans]
    from_left = line.path.nodes[0] == structure.members[members[0]].start
    ordinary = all(
        held.type in ("pin", "roller", "fixed") and not held.angle and not held.kr
        for held in structure.supports.values()
    )
    return from_left and ordinary and [leg.member for leg in line.path.legs] == members


def derive_ordinates(line: InfluenceLine) -> list[Derived]:
    """A step for the release, and one for each other part that moves. The beam must be statically determinate.

    Only the centres of rotation are read from the line: each is a support, or a hinge on a part at rest.
    """
    parts = _moving_parts(line)
    if not parts or line.effect is None:
        return []
    slack = tolerances.SAME_POINT * line.length
    release = _position_of(line, line.effect)
    beside = [part for part in parts if part.start - slack <= release <= part.end + slack]
    if not beside:
        return []
    derived = [_at_release(line.effect.quantity, release, beside, slack)]
    known = dict(derived[0].ordinates)
    for part in beside:
        z, s = next((z, s) for (owner, z), s in known.items() if owner == part)
        if (part, part.start) not in known or (part, part.end) not in known:
            derived.append(_along(part, z, s, slack))
            known |= derived[-1].ordinates
    for part in parts:
        if part.start > release + slack:
            previous = parts[parts.index(part) - 1]
            derived.append(_along(part, part.start, known[previous, previous.end], slack))
            known |= derived[-1].ordinates
    for part in reversed(parts):
        if part.end < release - slack:
            following = parts[parts.index(part) + 1]
            derived.append(_along(part, part.end, known[following, following.start], slack))
            known |= derived[-1].ordinates
    return derived


def _position_of(line: InfluenceLine, effect: Effect) -> float:
    structure = line.path.structure
    x, _ = structure.nodes[effect.node] if effect.node else structure.point(effect.member or "", effect.at)
    return x - structure.nodes[line.path.nodes[0]][0]


def _moving_parts(line: InfluenceLine) -> list[RigidPart]:
    """The longest straight pieces of the line, except those that are zero."""
    function = line.function
    noise = tolerances.SAME_POINT * size_of(line)
    parts: list[RigidPart] = []
    for start, end, _ in function.spans():
        first, last = function(start), function.before(end)
        if max(abs(first), abs(last)) <= noise:
            continue
        centre = None
        if abs(last - first) > noise:
            zero = start - first * (end - start) / (last - first)
            # A centre is a node or the section, whose position has no rounding error.
            centre = next((z for z in function.breaks if abs(z - zero) <= tolerances.SAME_POINT * line.length), zero)
        if parts and parts[-1].end == start and parts[-1].centre == centre:
            previous = parts[-1]
            slope_before = (function.before(start) - function(previous.start)) / (start - previous.start)
            if abs(function.before(start) + slope_before * (end - start) - last) <= noise:
                parts[-1] = previous._replace(end=end)
                continue
        parts.append(RigidPart(start, end, centre))
    return parts


def _signed(sign: float, text: str) -> str:
    return f"−{text}" if sign < 0 else text


def _along(part: RigidPart, z: float, s: float, slack: float) -> Derived:
    """The ordinates at the ends of a part, from its ordinate s at z."""
    ordinates, formulas = {}, []
    for end in (part.start, part.end):
        if abs(end - z) <= slack:
            ordinates[part, end] = s
        elif part.centre is None:
            ordinates[part, end] = s
            formulas.append(f"s({number(end)}) = {number(s)}")
        elif abs(end - part.centre) <= slack:
            ordinates[part, end] = 0.0
            formulas.append(f"s({number(end)}) = 0")
        else:
            ratio = (end - part.centre) / (z - part.centre)
            ordinates[part, end] = s * ratio
            distances = frac(number(abs(end - part.centre)), number(abs(z - part.centre)))
            formulas.append(f"s({number(end)}) = {_signed(ratio, factor(s))}·{distances} = {number(s * ratio)}")
    if part.centre is None:
        text = f"The {part.name} moves without rotating, so its ordinates are all equal."
    else:
        text = (
            f"The {part.name} rotates about z = {number(part.centre)}, and has the ordinate {number(s)} at "
            f"z = {number(z)}. Its ordinates are in proportion to their distances from that centre."
        )
        if part.start < part.centre < part.end:
            text += " They have opposite signs on its two sides."
    return Derived(Step(text, tuple(formulas)), ordinates)


def _at_release(quantity: str, z: float, parts: list[RigidPart], slack: float) -> Derived:
    """What the unit displacement of the release gives to the one or two parts beside it."""
    if quantity == "fy":
        step = Step("The support is lifted by 1.", (f"s({number(z)}) = 1",))
        return Derived(step, {(part, z): 1.0 for part in parts})
    if quantity == "m":
        return _rotated("The beam rotates counter-clockwise about the support, so its slope is 1.", parts, 1.0)
    if len(parts) == 1:
        return _one_side_moves(quantity, z, parts[0], slack)

    left, right = parts
    assert left.centre is not None and right.centre is not None
    a, b = z - left.centre, right.centre - z
    centres = (
        f"The parts beside the section rotate about z = {number(left.centre)} and z = {number(right.centre)}. "
        f"These centres are a = {number(a)} and b = {number(b)} from the section."
    )
    if quantity == "M":
        height = a * b / (a + b)
        numbers = frac(f"{number(a)}·{number(b)}", f"{number(a)} + {number(b)}")
        formulas = (
            f"{frac('h', 'a')} + {frac('h', 'b')} = 1",
            f"h = {frac('a·b', 'a + b')} = {numbers} = {number(height)}",
        )
        text = f"{centres} If the section rises by h, their two rotations must add up to 1."
        return Derived(Step(text, formulas), {(part, z): height for part in parts})
    text = f"{centres} The parts stay parallel, and the jump is 1, so both have the slope −1/(a + b)."
    return _rotated(text, parts, -1.0, a + b)


def _one_side_moves(quantity: str, z: float, part: RigidPart, slack: float) -> Derived:
    is_right = part.end > z + slack
    side, sign = ("right", 1.0) if is_right else ("left", -1.0)
    if quantity == "V":
        text = f"Only the part to the {side} of the section can move, so its face takes the whole displacement of 1."
        return Derived(Step(text, (f"s({number(z)}{'+' if is_right else '−'}) = {number(sign)}",)), {(part, z): sign})
    text = (
        f"Only the part to the {side} of the section can move. It rotates by 1 about the section, "
        f"{'clockwise' if is_right else 'counter-clockwise'}, so each point goes down by its distance from the section."
    )
    return _rotated(text, [part], -sign)


def _rotated(text: str, parts: list[RigidPart], rise: float, run: float | None = None) -> Derived:
    """Both ends of parts whose slope is `rise`, which is 1 or −1, divided by any `run`."""
    ordinates, formulas = {}, []
    for part in parts:
        assert part.centre is not None
        for end, side in ((part.start, "+"), (part.end, "−")):
            distance = end - part.centre
            s = rise * distance / (run or 1) + 0.0
            ordinates[part, end] = s
            at_jump = len(parts) == 2 and end in (parts[0].end, parts[1].start)
            name = f"s({number(end)}{side if at_jump else ''})"
            size = frac(number(abs(distance)), number(run)) if run else f"1·{number(abs(distance))}"
            formulas.append(f"{name} = {_signed(s, size)} = {number(s)}" if s else f"{name} = 0")
    return Derived(Step(text, tuple(formulas)), ordinates)
