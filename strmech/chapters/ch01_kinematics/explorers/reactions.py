"""Explorers of the moment of a force, the choice of a moment centre, and the resultant of a load."""

import math

from strmech.chapters.ch01_kinematics.figures.reactions import free_beam
from strmech.core.text import join_names, number, signed_sum, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.explorers.base import Explorer, View, slider


class LeverArm(Explorer):
    """Rotate a force at the end of a bar, and watch its lever arm and its moment."""

    _LENGTH = 4  # m
    _FORCE = 10  # kN

    def __init__(self) -> None:
        super().__init__(angle=slider("Angle α, degrees", -180, 180, 5, 60))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"angle": math.degrees(math.atan2(y, x - self._LENGTH))}

    def view(self, angle: float) -> View:
        # Rounding makes the sine of 180° exactly zero.
        cos, sin = (round(f(math.radians(angle)), 12) for f in (math.cos, math.sin))
        length = self._LENGTH
        lever_arm = abs(length * sin)
        moment = self._FORCE * length * sin
        # The point of the line of action that is nearest to O.
        foot = (length * sin * sin, -length * sin * cos)

        figure = Illustration(58)
        figure.reserve_region(-0.8, -2.4, 7.2, 2.4)
        figure.member((0, 0), (length, 0))
        figure.guide((length, 0), (length + 1, 0))
        figure.force((length, 0), (cos, sin), "", pulls=True, length=76)
        tip = (length + 1.55 * cos, 1.55 * sin)
        figure.handle(figure.at(tip), "angle")
        figure.label(figure.at(tip), f"F = {self._FORCE} kN", "load", toward=UP if sin >= 0 else DOWN, gap=14)
        if angle:
            figure.angle((length, 0), 0, angle, "α")
        figure.name((0, 0), "O", LEFT, marked=True)
        figure.note((length / 2, 0), f"{length} m", "faint", UP if sin * cos >= 0 else DOWN)
        with figure.answer():
            figure.guide(foot, (length, 0))
            if lever_arm:
                figure.member((0, 0), foot, color="accent", width=2)
                side = DOWN + LEFT if sin * cos >= 0 else UP + LEFT
                figure.note((foot[0] / 2, foot[1] / 2), f"d = {number(lever_arm)} m", "accent", side)

        caption = "The line of action passes through O. The lever arm is 0, so the force has no moment about O."
        if moment:
            sense, sign = ("counter-clockwise", "") if moment > 0 else ("clockwise", "−")
            caption = (
                f"The lever arm is d = {number(lever_arm)} m, and the force tends to rotate the bar {sense}. "
                f"{sub('M', 'O')} = {sign}F·d = {sign}{self._FORCE}·{number(lever_arm)} = {number(moment)} kN·m."
            )
        return View(figure.finish("A force at the end of a bar, and its lever arm about O"), caption)


class MomentCentre(Explorer):
    """Drag the point about which moments are taken, and see which unknowns stay in the equation."""

    def __init__(self) -> None:
        super().__init__(x=slider("O: x, m", -1, 6, 0.5, 3.5), y=slider("O: y, m", 0, 2, 0.5, 1))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"x": x, "y": y}

    def view(self, x: float, y: float) -> View:
        span, load_at = 5, 2
        figure = free_beam(72, [0, load_at, span], roller=span)
        figure.force((load_at, 0), (0, -1), "F = 20 kN")
        for at in (0, load_at, span):
            figure.guide((at, 0), (at, 2.2))
        figure.reserve_region(-1.5, 0, 6.5, 2.4)
        figure.handle(figure.at((x, y)), "centre")
        figure.dot(figure.at((x, y)), 2.5, fill="ink")
        figure.label(figure.at((x, y)), "O", toward=UP + RIGHT, gap=13, bold=True)

        # The counter-clockwise moment about O of a unit value of each force.
        unknowns = {sub("H", "A"): y, sub("R", "A"): -x, sub("R", "B"): span - x}
        moments = unknowns | {"F": x - load_at}
        terms = [(moment, f"{symbol}·{number(abs(moment))}") for symbol, moment in moments.items() if moment]
        equation = f"Σ{sub('M', 'O')} = {signed_sum(terms)} = 0"
        with figure.answer():
            figure.text(figure.at((2.5, -1.55)), equation, "accent", size=15)
        left = [symbol for symbol, moment in unknowns.items() if moment]
        if len(left) == 1:
            caption = f"The only unknown is {left[0]}, so this equation gives it at once."
        else:
            caption = f"The equation is true, but it has {len(left)} unknowns: {join_names(left)}."
        return View(figure.finish("A free-body diagram with a moment centre O"), f"{equation}. {caption}")


class LoadResultant(Explorer):
    """Drag the two ends of a distributed load, and watch the size and the position of its resultant."""

    _LENGTH = 6  # m
    _HEIGHT = 0.11  # of the drawing of 1 kN/m, in m

    def __init__(self) -> None:
        super().__init__(left=slider("Left end, kN/m", 0, 12, 1, 6), right=slider("Right end, kN/m", 0, 12, 1, 6))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {handle: y / self._HEIGHT}

    def view(self, left: float, right: float) -> View:
        length = self._LENGTH
        figure = Illustration(72)
        figure.reserve_region(-1.3, -0.9, length + 1.3, 2)
        figure.member((0, 0), (length, 0))
        pixels = self._HEIGHT * figure.scale
        figure.distributed((0, 0), (length, 0), "", (left * pixels, right * pixels))
        for name, x, q, side in (("left", 0, left, LEFT), ("right", length, right, RIGHT)):
            corner = figure.at((x, q * self._HEIGHT))
            figure.handle(corner, name)
            figure.label(corner, f"{number(q)} kN/m", "load", toward=side, gap=14)
        figure.dimensions([(0, 0), (length, 0)], [f"{length} m"], offset=-54)

        Q = (left + right) / 2 * length
        caption = "There is no load, and so no resultant."
        if Q:
            centroid = length * (left + 2 * right) / (3 * (left + right))
            with figure.answer():
                figure.force((centroid, 0), (0, -1), f"Q = {number(Q)} kN", "accent", length=112)
                figure.dimensions([(0, 0), (centroid, 0)], [f"{number(centroid)} m"], offset=-26)
            caption = (
                f"The area of the load diagram is Q = {number(Q)} kN. "
                f"Its centroid is {number(centroid)} m from the left end."
            )
        return View(figure.finish("A distributed load and its resultant"), caption)
