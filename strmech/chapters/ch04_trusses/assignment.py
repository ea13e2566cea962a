"""Chapter 4: the bar forces of a bridge truss, and the design forces of a diagonal under a live load."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from strmech.chapters.ch04_trusses.mechanics.truss import TENSION, Truss
from strmech.chapters.ch04_trusses.problems.bar_parts import ORDINATE_SIGN
from strmech.chapters.ch04_trusses.worked.by_joints import at_joint, joint_steps
from strmech.chapters.ch04_trusses.worked.by_sections import results_step, steps_for_bar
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
from strmech.kit.worked.steps import Step, Worked, staged

_HALF = "The half load over the support acts on your free body too. Subtract it from the reaction."


class TrussBridge(NamedTuple):
    """Vertical i stands at x = i·d and is `depths[i]` long. `panel` holds those of the cut panel, the outer first.

    Each inner deck joint carries F, and `extra` is one more force and its vertical. P and p are the live load.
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
        """The verticals of the end panel that is nearer to the cut, the outer one first."""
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
        """The bars by the names of their answers. One chord bar of the end panel has no force; the other is asked."""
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
    arm = "The lever arm is perpendicular to the inclined bar, so it is less than the height of the truss."
    parallel = "V⁰/sin α needs parallel chords. An inclined chord carries a part of the shear force."
    slips = {
        "N_sloping": [Slip(N["N_sloping"] / bridge.secant("N_sloping"), arm)],
        "N_diagonal": [Slip(shear / sin, parallel)],
    }
    point = "Take moments about the joint where the other two cut bars meet."
    words = (
        ("the end diagonal", "Start at the end joint that has only two bars, then take the other end of its vertical."),
        (
            "the end panel's chord bar that has a force",
            "Sum the horizontal forces on the outer joint of the end diagonal.",
        ),
        ("the cut panel's horizontal chord bar", point),
        ("the cut panel's inclined chord bar", point),
        ("the cut panel's diagonal", "Extend the two cut chords until they meet, beyond the support."),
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
    through = "The left branch and the right branch each hold only on their own side of the cut. Check the side."
    for side, other, own, carried in (
        ("left", "right", left, right * (span - a) / (span - b)),
        ("right", "left", right, left * b / a),
    ):
        prompt = f"Ordinate of that diagonal's influence line at the panel's {side} deck joint (tension positive)"
        hint = f"The unit force is on the {side} part, so use the {other} part, which has only its reaction on it."
        parts.append(Part(f"y_{side}", prompt, own, "", hint, [Slip(carried, through)], sign=ORDINATE_SIGN))

    def zero(own: Mapping[str, Any]) -> float:
        return float(d * own["y_left"] / (own["y_left"] - own["y_right"]))

    prompt = "Distance from the panel's left deck joint to the zero of the influence line"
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
    whole = "The uniform live load should cover only the part of the influence line with the wanted sign."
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


def _dead_load_solution(bridge: TrussBridge, structure: Structure) -> Worked:
    """The reactions, the two joints at the nearer end, and the three equations of the cut."""
    whole = Truss(structure, "The forces under the dead load")
    known = whole.reaction_values()
    steps = staged("Reactions", whole.reaction_steps())

    end_joints = sorted((f"{chord}{bridge.end_panel[0]}" for chord in "LU"), key=lambda end: len(whole.bars_at[end]))
    at_the_end = [Step(f"Start at {end_joints[0]}, where only two bars meet. {TENSION}")]
    for joint in end_joints:
        own_steps, known = joint_steps([at_joint(whole, whole.joints[joint], known)], known)
        at_the_end += own_steps
    steps += staged("The end panel, by joints", at_the_end)

    for name in ("N_level", "N_sloping", "N_diagonal"):
        own_steps, known = steps_for_bar(whole, bridge.bar(name), known)
        steps += staged(f"Bar {bridge.bar(name)}, by a section", own_steps)
    steps += staged("Results", [results_step(whole, [bridge.bar(name) for name in bridge.asked], known)])
    return Worked(whole.method, tuple(steps), whole.compared(whole.bar_values(known)), whole.result.force_scale)


def _solution(bridge: TrussBridge, structure: Structure, own: Mapping[str, Any]) -> list[Worked]:
    left = abs(own["y_left"])
    right = abs(own["y_right"])
    size_left, size_right = (f"|{sub('y', side)}|" for side in ("left", "right"))
    in_names = frac(size_left, f"{size_left} + {size_right}")
    in_numbers = frac(number(left), f"{number(left)} + {number(right)}")
    zero = f"{sub('u', 0)} = d·{in_names} = {bridge.d}·{in_numbers} = {number(own['u_0'])} m"
    steps: list[tuple[str, ...]] = [("The transfer line crosses zero within the panel. Use similar triangles.", zero)]
    for sign, index, word in ((1, "max", "positive"), (-1, "min", "negative")):
        peak, base = _triangle(bridge, own, sign)
        area = peak * base / 2
        text = (
            f"The {word} triangle has the peak s = {number(peak)}, and its base of {number(base)} m runs from the zero "
            "to a support. Put P on the peak and p over the base, and add the force from the dead load."
        )
        total = f"{number(own['N_diagonal'])} + {bridge.P}·{factor(peak)} + {bridge.p}·{factor(area)}"
        area_line = f"Ω = {factor(peak)}·{number(base)}/2 = {number(area)} m"
        force_line = f"{sub('N', index)} = {sub('N', 'dead')} + P·s + p·Ω = {total} = {number(own[f'N_{index}'])} kN"
        steps.append((text, area_line, force_line))
    line = influence_line(structure.unloaded(), bridge.bar("N_diagonal"), bridge.deck)
    return [_dead_load_solution(bridge, structure), line, explained(*steps, title="Design forces")]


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
        f"forces in the end diagonal {end_diagonal} and the end panel's chord bar {end_chord}. By a section, "
        f"find those in the cut panel: the horizontal chord bar {level}, the inclined one {sloping} and the "
        f"diagonal {diagonal}. Then draw the influence line of {diagonal}, and find its design forces. The live "
        f"load is one force of {bridge.P} kN anywhere on the deck, with {bridge.p} kN/m over any part of it. Floor "
        "beams pass it to the deck joints."
    )
    right = {part.name: part.answer for part in parts}
    return Question(statement, structure.picture, parts, lambda: _solution(bridge, structure, right), bridge._asdict())
