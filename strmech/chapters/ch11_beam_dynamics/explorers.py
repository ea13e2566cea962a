"""Explorers of bars with distributed mass: one span, a continuous beam, a frame's joint, and rods."""

import math
from typing import Any

import numpy as np

from strmech.chapters.ch07_indeterminate.figures.symmetry import diagram_sheet, with_title
from strmech.chapters.ch10_vibration.explorers import SPAN_LABELS, name_of, with_labels
from strmech.chapters.ch11_beam_dynamics.figures import moments_picture, rod_canvas, swinging_sheet
from strmech.chapters.ch11_beam_dynamics.mechanics import krylov_ends, rods
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_ends import residual, trial_shape
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_functions import unit_reactions, wave_number
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_spans import Span
from strmech.chapters.ch11_beam_dynamics.mechanics.standard_spans import one_span
from strmech.core.builders import beam, frame
from strmech.core.structure import Structure
from strmech.core.text import join_names, number, signed_sum, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.graphs import Graph
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider

_HELD = {"cantilever": ("clamp", "free"), "simple": ("pin", "pin"), "propped": ("clamp", "pin")}
_HELD["clamped"] = ("clamp", "clamp")
_WIDTH = 480


def t_frame() -> Structure:
    """Three members of one EI that meet at B; at θ = 1 their wave numbers are 0.5, 0.6 and 0.8."""
    data = frame({"A": (0, 6), "B": (4, 6), "C": (10, 6), "D": (4, 0)}, "AB BC BD").to_dict()
    for name, mass in (("AB", 0.0625), ("BC", 0.1296), ("BD", 0.4096)):
        data["members"][name]["mass"] = mass
    return Structure.from_dict(data).fixed("A").roller("C").fixed("D").distributed("BC", qy=-1)


def _with_force(structure: Structure, x: float, scale: float) -> Scene:
    sheet = loaded_sheet(structure, scale)
    sheet.names()
    sheet.handle(sheet.at((x, 0)) + 26 * UP, "x")
    sheet.reserve_region(0, 0, max(x for x, _ in structure.nodes.values()), 0, 45 + 66j)
    return sheet.finish("A beam under a harmonic force")


class RootsAndShapes(Explorer):
    """Drag λ along the frequency equation, and see the trial shape meet the last end condition only at a root."""

    def __init__(self) -> None:
        super().__init__(
            ends=choice("Span", SPAN_LABELS.values(), SPAN_LABELS["propped"]), lam=slider("λ = s·l", 1, 12, 0.01, 2.5)
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"lam": self.graph.values_at(x, y)[0]}

    def set(self, **values: Any) -> Explorer:
        return super().set(**with_labels(values, SPAN_LABELS))

    def view(self, ends: str, lam: float) -> View:
        ends = name_of(ends, SPAN_LABELS)
        roots = [root for root in krylov_ends.roots(ends) if root < 12]
        graph = self.graph = Graph(
            ("λ", range(0, 13, 2)), ("Residual at the right end, scaled", (-2, 0, 2)), width=_WIDTH, height=110
        )
        graph.curve((x, residual(ends, x)) for x in np.linspace(0.2, 12, 119))
        with graph.answer():
            for root in roots:
                graph.dot(graph.point(root, 0), 3.5, "ink", fill="ink")
        graph.handle_on_curve(lam, residual(ends, lam), "lam")
        sheet = swinging_sheet(one_span(ends), trial_shape(ends, lam, np.linspace(0, 1, 81)).tolist(), _WIDTH / 6)
        k, nearest = min(enumerate(roots, 1), key=lambda pair: abs(pair[1] - lam))
        left_over = {"cantilever": "a shear force at the free end", "clamped": "a rotation at the right fixed support"}
        caption = f"This shape leaves {left_over.get(ends, 'a moment at the right pin')}. So it is not a mode shape."
        if abs(nearest - lam) < 0.0301:
            caption = (
                f"Mode {k}: every end condition is met at λ = {number(nearest)}, "
                f"so ω = {number(nearest**2)}·√(EI/m)/l²."
            )
        return View(column(sheet.finish("The trial shape"), graph.finish("The frequency equation")), caption)


class ShakeTheSpan(Explorer):
    """Move a harmonic force along one span and raise its frequency; the moment diagram changes its shape."""

    def __init__(self) -> None:
        super().__init__(
            ends=choice("Span", SPAN_LABELS.values(), SPAN_LABELS["simple"]),
            ratio=slider("θ/ω₁", 0, 6, 0.05, 0.5),
            x=slider("Force at, m", 0.5, 5.5, 0.25, 2),
        )

    def set(self, **values: Any) -> Explorer:
        return super().set(**with_labels(values, SPAN_LABELS))

    def view(self, ends: str, ratio: float, x: float) -> View:
        ends = name_of(ends, SPAN_LABELS)
        structure = one_span(ends).force(x, fy=-10)
        static, top = structure.solve(), _with_force(structure, x, 80)
        span = Span(6, krylov_ends.roots(ends)[0] * math.sqrt(ratio) / 6).force(x, -10)
        if span.resonates(*_HELD[ends]):
            shape = swinging_sheet(one_span(ends), trial_shape(ends, span.lam, np.linspace(0, 1, 61)).tolist(), 80)
            caption = "Resonance: θ is a natural frequency. The span can vibrate in this mode with no force at all."
            return View(column(top, with_title(shape, "No steady-state amplitude").as_answer()), caption)
        moments = span.solve(*_HELD[ends]).diagram()
        where, at = ("under the force", x) if ends == "simple" else ("at the left fixed support", 0)
        still = static.forces(at=at).M
        caption = (
            f"λ = {number(span.lam)}. The moment {where} is {number(moments(at))} kN·m, against {number(still)} kN·m "
            f"in statics: a dynamic amplification factor of {number(moments(at) / still, 3)}."
        )
        return View(column(top, moments_picture(static, {"AB": moments}, 80).as_answer()), caption)


class EachSectionItsFactor(Explorer):
    """Vary the frequency of a force on a two-span beam, and compare the amplification factors at three sections."""

    def __init__(self) -> None:
        self._bare = beam(10, fixed=0, roller=(4, 10), mass=1)
        self._omega = [float(omega) for omega in self._bare.modes(3).omega]
        super().__init__(theta=slider("θ, rad/s", 0.01, 1.5, 0.01, 0.1), x=slider("Force at, m", 0.5, 3.5, 0.25, 2))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"x": x} if handle == "x" else {"theta": 1.5 * x / 500}

    def view(self, theta: float, x: float) -> View:
        structure = self._bare.force(x, fy=-100)
        static, moving = structure.solve(), structure.harmonic(theta)
        dial = Canvas()
        dial.line([0j, 500 + 0j], "faint", width=2)
        dial.text(-12 + 0j, "θ", align=LEFT)
        for k, omega in enumerate(self._omega, 1):
            at = complex(500 * omega / 1.5)
            dial.line([at + 7 * UP, at + 7 * DOWN], "load", width=2)
            dial.text(at + 12 * DOWN, f"{sub('ω', k)} = {number(omega, 3)}", "load", align=DOWN)
        dial.handle(complex(500 * theta / 1.5), "theta")
        drawn = moments_picture(static, {name: moving.diagram("M", name) for name in structure.members}, 50)
        places = {"at A": 0, "over B": 4, "in the middle of BC": 7}
        factors = (f"{number(moving.forces(at=x).M / static.forces(at=x).M, 3)} {place}" for place, x in places.items())
        caption = (
            f"θ/ω₁ = {number(theta / self._omega[0], 3)}. "
            f"The dynamic amplification factor of M is {join_names(factors)}."
        )
        return View(column(_with_force(structure, x, 50), drawn, dial.finish("The natural frequencies")), caption)


class JointStiffness(Explorer):
    """Drag θ along the stiffness of a frame's joint: a zero is a resonance, and a pole is a joint at rest."""

    def __init__(self) -> None:
        self._frame = t_frame()
        self._curve = [(x, sum(self._shares(x).values())) for x in np.linspace(0, 1.5, 601).tolist()]
        super().__init__(theta=slider("θ, rad/s", 0.01, 1.5, 0.01, 0.3))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"theta": self.graph.values_at(x, y)[0]}

    def _shares(self, theta: float) -> dict[str, float]:
        shares = {}
        for name, member in self._frame.members.items():
            unit = unit_reactions(wave_number(theta, EI=1, mass=member.mass) * member.length)
            shares[name] = (unit.propped if name == "BC" else unit.near) / member.length
        return shares

    def view(self, theta: float) -> View:
        graph = self.graph = Graph(
            ("θ, rad/s", (0, 0.5, 1, 1.5)), ("r₁₁/EI", (-10, -5, 0, 5, 10)), width=330, height=200
        )
        graph.curve(self._curve)
        shares = self._shares(theta)
        r = sum(shares.values())
        graph.handle_on_curve(theta, min(max(r, -10), 10), "theta")
        moving = self._frame.harmonic(theta)
        sheet = diagram_sheet(self._frame, {name: moving.diagram("M", name) for name in shares}, 28)
        sheet.supports()
        sheet.names()
        sheet.reserve_region(0, 0, 10, 6, 40 + 55j)
        total = signed_sum((value, f"{number(abs(value), 3)} ({name})") for name, value in shares.items())
        caption = (
            f"r₁₁/EI = {total} = {number(r, 3)}. The joint rotates by {number(moving.displacement('B').rz, 3)}/EI."
        )
        return View(
            row(with_title(sheet, "Dynamic M, kN·m", "M"), graph.finish("The joint's stiffness"), flush=True), caption
        )


class WaveInRod(Explorer):
    """Strike the right end of a rod, and follow the pulse as it is reflected from a free or a fixed end."""

    def __init__(self) -> None:
        super().__init__(
            end=choice("Left end", ("free", "fixed")),
            t=slider("Time, in l/c", 0, 4, 0.025, 0.6),
            lasts=slider("Pulse duration, l/c", 0.2, 1, 0.1, 0.4),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"t": 4 * x / 520}

    def view(self, end: str, t: float, lasts: float) -> View:
        def blow(time: float) -> float:
            return math.sin(math.pi * time / lasts) if time < lasts else 0.0

        rod = rods.Rod(1, EA=1, mass=1, ends=f"{end}-free")
        forces = [round(rod.struck(blow, i / 160, t), 9) for i in range(161)]
        canvas = rod_canvas(forces, fixed=end == "fixed")
        if blow(t) > 0.01:
            canvas.arrow(complex(535 + 40 * blow(t)), 522 + 0j, "load")
        canvas.line([190j, 520 + 190j], "faint", width=2)
        canvas.text(-12 + 190j, "time, in l/c", "faint", align=LEFT)
        for tick in range(5):
            canvas.text(complex(130 * tick, 202), str(tick), "faint", align=DOWN, size=12)
        canvas.handle(complex(130 * t, 190), "t")
        caption = (
            f"At this time the largest tension is {number(max(*forces, 0), 2)} and the largest compression "
            f"{number(-min(*forces, 0), 2)} times the peak of the applied force."
        )
        return View(canvas.finish("A pulse in a rod"), caption)


class TowardsBuckling(Explorer):
    """Put a bar in compression or tension. The square of its frequency falls to zero at the buckling load."""

    def __init__(self) -> None:
        super().__init__(
            ends=choice("Span", SPAN_LABELS.values(), SPAN_LABELS["simple"]),
            share=slider("Compression ÷ buckling load", -1, 1, 0.05, 0),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"share": self.graph.values_at(x, y)[0]}

    def set(self, **values: Any) -> Explorer:
        return super().set(**with_labels(values, SPAN_LABELS))

    def view(self, ends: str, share: float) -> View:
        ends = name_of(ends, SPAN_LABELS)
        critical = rods.buckling_load(ends, length=6, EI=3.5e4)

        def omega(share: float) -> tuple[float, ...]:
            return rods.bending_frequencies(ends, 2, length=6, EI=3.5e4, mass=17 / 60, N=-share * critical)

        graph = self.graph = Graph(
            ("Compression ÷ buckling load", (-1, -0.5, 0, 0.5, 1)), ("(ω/ω₀)²", (0, 0.5, 1, 1.5, 2)), width=360
        )
        unloaded, now = omega(0), omega(share)
        for k, color in enumerate(("accent", "V")):
            points = [
                (x, round((omega(x)[k] / unloaded[k]) ** 2, 9)) for x in np.linspace(-1, max(share, 0), 13).tolist()
            ]
            graph.curve(points, color, dash=bool(k))
            graph.text(
                graph.point(1, 1.75 - 0.3 * k) + 14, f"{('solid', 'dashed')[k]}: mode {k + 1}", color, align=RIGHT
            )
        graph.handle_on_curve(share, (now[0] / unloaded[0]) ** 2, "share")
        sheet = Sheet(one_span(ends), 60)
        sheet.frame()
        if share:
            tip = sheet.at((6, 0)) + 16
            sheet.arrow(tip + 14 + 40 * abs(share), tip, "load", reverse=share < 0)
            sheet.label(tip + 30 + 6 * UP, f"{number(abs(share) * critical)} kN", "load", toward=UP + RIGHT)
        sheet.reserve_region(0, 0, 8, 0, 30 + 45j)
        caption = f"ω₁ = {number(now[0])} rad/s, against {number(unloaded[0])} rad/s with no axial force."
        caption += " After a lateral displacement, the bar does not return: it buckles." * (share == 1)
        return View(column(sheet.finish("A bar under an axial force"), graph.finish("Frequency and force")), caption)
