"""Chapter 4: the bar forces of a bridge truss, and the design forces of a diagonal under a live load."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from strmech.chapters.ch04_trusses.worked.by_joints import joints
from strmech.chapters.ch04_trusses.worked.by_sections import section
from strmech.chapters.ch04_trusses.worked.lines import influence_line
from strmech.core.builders import truss
from strmech.core.model.moving_loads import UniformLoad
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import force, linear, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, hides_a_slip
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Worked

_HALF = "The half load over the support acts on your free body too. Subtract it from the reaction."
_STRETCHES = "An ordinate is positive when the unit load stretches the bar."


class TrussBridge(NamedTuple):
    """Post i stands at x = i·d and is `depths[i]` long. `panel` holds the posts of the cut panel, the outer one first.

    Each inner deck joint carries F, and `extra` is one more force and its post. P and p are the live load.
    """

    d: int
    depths: list[float]
    deck: str
    web: str
    panel: list[int]
    F: int
    extra: list[int]
    P: int
    p: int

    @property
    def n(self) -> int:
        return len(self.depths) - 1

    @property
    def end_panel(self) -> list[int]:
        """The posts of the end panel that is nearer to the cut, the outer one first."""
        return [0, 1] if self.panel[0] < self.panel[1] else [self.n, self.n - 1]

    @property
    def reaction(self) -> str:
        return "R_B" if self.end_panel[0] else "R_A"

    def on_deck(self, post: int) -> str:
        return f"{'U' if self.deck == 'top' else 'L'}{post}"

    def point(self, joint: str) -> tuple[float, float]:
        """The deck is level, at y = 0."""
        post = int(joint[1:])
        return post * self.d, 0 if joint == self.on_deck(post) else self.depths[post] * (1 if joint[0] == "U" else -1)

    def bars(self, outer: int, inner: int) -> dict[str, tuple[str, str]]:
        """The three bars of a panel, each from its left joint to its right one."""
        level, sloping = ("U", "L") if self.deck == "top" else ("L", "U")
        diagonal = ("U", "L") if self.web == "Pratt" else ("L", "U")
        rows = {"level": (level, level), "sloping": (sloping, sloping), "diagonal": diagonal}
        ends = {kind: (f"{a}{outer}", f"{b}{inner}") for kind, (a, b) in rows.items()}
        return {kind: (a, b) if outer < inner else (b, a) for kind, (a, b) in ends.items()}

    @property
    def asked(self) -> dict[str, tuple[str, str]]:
        """The bars by the names of their answers. One chord bar of the end panel is idle, and the other is asked."""
        end = self.bars(*self.end_panel)
        chord = end["sloping" if (self.web == "Pratt") == (self.deck == "bottom") else "level"]
        cut = {f"N_{kind}": bar for kind, bar in self.bars(*self.panel).items()}
        return {"N_end_diagonal": end["diagonal"], "N_end_chord": chord, **cut}

    def bar(self, name: str) -> str:
        return "".join(self.asked[name])

    def secant(self, name: str) -> float:
        """A bar's length over its horizontal projection."""
        return math.dist(*map(self.point, self.asked[name])) / self.d

    def structure(self) -> Structure:
        n, posts = self.n, range(self.n + 1)
        bars = [(f"L{i}", f"U{i}") for i in posts]
        for i in range(n):
            bars += self.bars(*((i, i + 1) if 2 * i < n else (i + 1, i))).values()
        loads = [self.F / (2 if i in (0, n) else 1) + self.extra[0] * (i == self.extra[1]) for i in posts]
        bare = truss({f"{row}{i}": self.point(f"{row}{i}") for row in "LU" for i in posts}, bars)
        return bare.pin("L0").roller(f"L{n}").load(*({"node": self.on_deck(i), "fy": -loads[i]} for i in posts))


def _draw(dice: Dice) -> TrussBridge:
    """The depth grows from each end as far as the cut panel, and then stays the same."""
    n, (d, step), end, k = dice.whole(6, 8), dice.pick(((3, 1.0), (4, 1.5))), dice.whole(2, 4), dice.whole(1, 2)
    depths = [end + step * min(i, n - i, k + 1) for i in range(n + 1)]
    deck, web = dice.pick(("bottom", "top")), dice.pick(("Pratt", "Howe"))
    panel = dice.pick(([k, k + 1], [n - k, n - k - 1]))
    F, extra, post = dice.whole(20, 60, 10), dice.whole(40, 120, 20), dice.whole(1, n - 1)
    # The diagonal takes the difference of the chords' horizontal forces, which must not be a small one.
    outer, inner = ((F * i * (n - i) / 2 + extra * min(i, post) * (n - max(i, post)) / n) / depths[i] for i in panel)
    require(abs(inner - outer) > 0.120001 * max(inner, outer) and 2 * post != n and max(depths) < 0.3401 * n * d)
    return TrussBridge(d, depths, deck, web, panel, F, [extra, post], dice.whole(80, 160, 20), dice.whole(10, 30, 5))


def _reactions(bridge: TrussBridge, result: Result) -> list[Part]:
    n, parts = bridge.n, []
    equal = Slip((n * bridge.F + bridge.extra[0]) / 2, "The load is not symmetric, so the reactions are not equal.")
    for name, node, side in (("R_A", "L0", "left"), ("R_B", f"L{n}", "right")):
        R = result.reaction(node).fy
        half = Slip(R - bridge.F / 2, "The half load over the support is part of its reaction.")
        prompt, hint = f"Reaction of the {side} support (positive upward)", "Take moments about the other support."
        parts.append(Part(name, prompt, R, "kN", hint, [half, equal], sign="A reaction is positive upward."))
    return parts


def _rates(bridge: TrussBridge) -> dict[str, float]:
    """What each bar force gains from one more kN of the nearer reaction."""
    pratt, end = bridge.web == "Pratt", bridge.end_panel[0]
    first, outer, inner = (abs(i - end) * bridge.d / bridge.depths[i] for i in (bridge.end_panel[1], *bridge.panel))
    top, bottom = (-inner, outer) if pratt else (-outer, inner)
    level, sloping = (top, bottom) if bridge.deck == "top" else (bottom, top)
    chord = -first if pratt else first
    horizontal = (-chord, chord, level, sloping, -top - bottom)
    return {name: share * bridge.secant(name) for name, share in zip(bridge.asked, horizontal)}


def _bars(bridge: TrussBridge, result: Result) -> list[Part]:
    N = {name: result.forces(bridge.bar(name), at=0).N for name in bridge.asked}
    R, rates, (outer, inner) = result.reaction(f"L{bridge.end_panel[0]}").fy, _rates(bridge), bridge.panel
    kept = range(0, inner) if outer < inner else range(outer, bridge.n + 1)
    shear = R - bridge.F * (len(kept) - 0.5) - bridge.extra[0] * (bridge.extra[1] in kept)
    sin = math.sqrt(1 - bridge.secant("N_diagonal") ** -2) * (1 if bridge.web == "Pratt" else -1)
    arm = "The arm is at right angles to the sloping bar, so it is less than the depth of the truss."
    parallel = "V/sin α needs parallel chords. A sloping chord takes part of the shear."
    slips = {
        "N_sloping": [Slip(N["N_sloping"] / bridge.secant("N_sloping"), arm)],
        "N_diagonal": [Slip(shear / sin, parallel)],
    }
    point = "Take moments about the joint where the other two cut bars meet."
    words = (
        ("the end diagonal", "Start at the end joint that has only two bars, then go along the end post."),
        ("the end panel's working chord bar", "Project the forces of the end diagonal's outer joint on x."),
        ("the cut panel's level chord bar", point),
        ("the cut panel's sloping chord bar", point),
        ("the cut panel's diagonal", "Carry the two cut chords on until they meet, beyond the support."),
    )
    parts = []
    for name, (bar, hint) in zip(N, words):
        half = Slip(N[name] + rates[name] * bridge.F / 2, _HALF)
        part = force(name, f"Force in {bar} (tension positive)", N[name], hint, [*slips.get(name, ()), half])
        parts.append(replace(part, follows=linear(N[name], **{bridge.reaction: (R, rates[name])})))
    diagonal, chord = N["N_end_diagonal"], N["N_end_chord"]
    parts[1] = replace(parts[1], follows=linear(chord, N_end_diagonal=(diagonal, chord / diagonal)))
    return parts


def _ordinates(bridge: TrussBridge, line: InfluenceLine) -> list[Part]:
    d, span, (a, b) = bridge.d, line.length, sorted(i * bridge.d for i in bridge.panel)
    left, right, parts = line(a), line(b), []
    through = "Each line holds only on its own side of the cut. This joint is on the other side."
    for side, other, own, carried in (
        ("left", "right", left, right * (span - a) / (span - b)),
        ("right", "left", right, left * b / a),
    ):
        prompt = f"Ordinate of that diagonal's influence line at the panel's {side} deck joint (tension positive)"
        hint = f"The unit load is on the {side} part, so use the {other} part, which has only its reaction on it."
        parts.append(Part(f"y_{side}", prompt, own, "", hint, [Slip(carried, through)], sign=_STRETCHES))

    def zero(own: Mapping[str, Any]) -> float:
        return float(d * own["y_left"] / (own["y_left"] - own["y_right"]))

    prompt = "Distance from the panel's left deck joint to the zero of the line"
    hint = "The transfer line is straight between your two ordinates."
    return [*parts, Part("u_0", prompt, d * left / (left - right), "m", hint, follows=zero)]


def _triangle(bridge: TrussBridge, own: Mapping[str, Any], sign: int) -> tuple[float, float]:
    """The peak and the base of the line's positive or negative triangle."""
    zero = min(bridge.panel) * bridge.d + own["u_0"]
    left, right = (own["y_left"], zero), (own["y_right"], bridge.n * bridge.d - zero)
    return left if sign * left[0] > sign * right[0] else right


def _design(bridge: TrussBridge, line: InfluenceLine, dead: float, sign: int) -> Part:
    worst = line.extremes(bridge.P, UniformLoad(bridge.p))[sign > 0].value
    peak = line.extremes(bridge.P)[sign > 0].value
    require(abs(dead + worst) > 0.200001 * abs(dead))
    whole = "The uniform live load should cover only the part of the line that has the sign you want."
    slips = [
        Slip(worst, "That is the live load alone. The dead load is always there too."),
        Slip(dead + peak + bridge.p * line.area(), whole),
    ]

    def follows(own: Mapping[str, Any]) -> float:
        y, base = _triangle(bridge, own, sign)
        return float(own["N_diagonal"] + y * (bridge.P + bridge.p * base / 2))

    name, word, area = ("N_max", "Highest", "positive") if sign > 0 else ("N_min", "Lowest", "negative")
    prompt = f"{word} force in that diagonal under dead and live load together (tension positive)"
    hint = f"Put the force on the {area} peak and the uniform load on the {area} triangle. Add the dead load's force."
    return replace(force(name, prompt, dead + worst, hint, slips), follows=follows)


def _with_addresses(parts: list[Part], bridge: TrussBridge, structure: Structure) -> list[Part]:
    """The parts, where those with loads in known places ask for a reaction or a bar force."""
    bars = {name: f"{bridge.bar(name)}:N" for name in bridge.asked}
    parts = with_quantities(parts, structure, R_A="L0:fy", R_B=f"L{bridge.n}:fy", **bars)
    bare = structure.unloaded()
    left, right = map(bridge.on_deck, sorted(bridge.panel))
    parts = with_quantities(parts, bare.force(left, fy=-1), y_left=bars["N_diagonal"])
    return with_quantities(parts, bare.force(right, fy=-1), y_right=bars["N_diagonal"])


def _solution(bridge: TrussBridge, structure: Structure, own: Mapping[str, Any]) -> list[Worked]:
    left, right, lines = abs(own["y_left"]), abs(own["y_right"]), []
    share = frac(number(left), f"{number(left)} + {number(right)}")
    for sign, index in ((1, "max"), (-1, "min")):
        y, base = _triangle(bridge, own, sign)
        live = f"{bridge.P}·{factor(y)} + {bridge.p}·{factor(y)}·{number(base)}/2"
        lines.append(f"{sub('N', index)} = {number(own['N_diagonal'])} + {live} = {number(own[f'N_{index}'])} kN")
    design = explained(
        ("The transfer line crosses zero within the panel.", f"u₀ = {bridge.d}·{share} = {number(own['u_0'])} m"),
        ("Load each triangle in turn, with the force on its peak. Add the force from the dead load.", *lines),
        title="Design forces",
    )
    cuts = [section(structure, bridge.bar(name)) for name in ("N_level", "N_sloping", "N_diagonal")]
    line = influence_line(structure.unloaded(), bridge.bar("N_diagonal"), bridge.deck)
    return [joints(structure), *cuts, line, design]


@coursework("04-bridge-truss", "A bridge truss")
def bridge_truss(dice: Dice) -> Question:
    bridge = _draw(dice)
    structure = bridge.structure()
    result = structure.solve()
    fixed = [*_reactions(bridge, result), *_bars(bridge, result)]
    require(not any(map(hides_a_slip, fixed)))
    line = structure.influence_line("N", member=bridge.bar("N_diagonal"), path=bridge.deck)
    design = [_design(bridge, line, float(fixed[-1].answer), sign) for sign in (1, -1)]
    parts = [*fixed, *_ordinates(bridge, line), *design]
    parts = [replace(part, points=1 if part.name in ("R_A", "R_B", "N_end_chord", "u_0") else 2) for part in parts]
    parts = _with_addresses(parts, bridge, structure)
    end_diagonal, end_chord, level, sloping, diagonal = map(bridge.bar, bridge.asked)
    statement = (
        f"The truss carries the dead load shown, and its deck is on the {bridge.deck} chord. By joints, find the "
        f"forces in the end diagonal {end_diagonal} and the end panel's working chord bar {end_chord}. By a section, "
        f"find those in the cut panel: the level chord bar {level}, the sloping one {sloping} and the diagonal "
        f"{diagonal}. Then draw the influence line of {diagonal}, and find its design forces. The live load is one "
        f"force of {bridge.P} kN anywhere on the deck, with {bridge.p} kN/m over any stretch of it. Stringers hand "
        "it to the deck joints."
    )
    right = {part.name: part.answer for part in parts}
    return Question(statement, structure.picture, parts, lambda: _solution(bridge, structure, right), bridge._asdict())
