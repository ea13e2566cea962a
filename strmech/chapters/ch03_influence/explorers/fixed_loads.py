"""Explorers of what a load takes from an influence line: an ordinate, an area or a slope."""

from strmech.chapters.ch03_influence.figures.examples import BRIDGE, FLOOR_BEAMS, GIRDER, HOIST
from strmech.chapters.ch03_influence.figures.lesson_parts import DOWNWARD, Plot, dimensioned_beam, line_plot
from strmech.chapters.ch03_influence.figures.unit_force import draw_floor_beams
from strmech.core.model.moving_loads import UniformLoad
from strmech.core.statics.influence import InfluenceLine
from strmech.core.text import amount, factor, number, sub
from strmech.kit.drawing.canvas import DOWN, UP
from strmech.kit.drawing.diagrams import samples
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.explorers.base import Explorer, View, choice, slider

_PLOT_HEIGHT = 46  # pixels
_UNITS = {"V": "kN", "M": "kN·m"}


def _steady_plot(line: InfluenceLine, scale: float) -> Plot:
    """The influence line with its values, and with room for any ordinate's label."""
    plot = line_plot(line, scale, height=_PLOT_HEIGHT).with_values()
    plot.reserve_region(0, 0, line.length, 0, 50 + (_PLOT_HEIGHT + 26) * 1j)
    return plot


def _scene(figure: Illustration, plot: Plot, quantity: str) -> Scene:
    figure.reserve(figure.at((0, 0)) + 84 * UP)
    plot.heading(f"Influence line of {quantity} at K", x=0)
    return column(figure.finish("The beam and its load"), plot.finish(f"the influence line of {quantity} at K"))


class LoadTheLine(Explorer):
    """Drag a force, a uniform load or a couple along a beam, and read its effect from an influence line."""

    SCALE, SECTION = 50, 3
    FORCE, INTENSITY, LOADED_LENGTH, COUPLE = 20, 4, 4, 16

    def __init__(self) -> None:
        super().__init__(
            load=choice("Load", ("force", "uniform load", "couple")),
            z=slider("Load at z, m", 0, 11, 0.25, 6),
            quantity=choice("Quantity", ("M", "V")),
        )

    def view(self, load: str, z: float, quantity: str) -> View:
        line = HOIST.influence_line(quantity, at=self.SECTION)
        figure = dimensioned_beam(HOIST, self.SCALE, self.SECTION)
        plot = _steady_plot(line, self.SCALE)
        figure.handle(figure.at((z, 0)) + 30 * UP, "z")
        if load == "force":
            figure.force((z, 0), DOWNWARD, f"F = {self.FORCE} kN", length=46)
            with plot.answer():
                plot.ordinate(z, "")
            working = f"F·s = {self.FORCE}·{factor(line(z))}"
            value = self.FORCE * line(z)
            remark = "s is the ordinate under the force."
        elif load == "uniform load":
            end = min(z + self.LOADED_LENGTH, line.length)
            if end > z:
                figure.distributed((z, 0), (end, 0), f"q = {self.INTENSITY} kN/m")
                with plot.answer():
                    plot.shade(z, end)
            area = line.area(z, end)
            working = f"q·Ω = {self.INTENSITY}·{factor(area)}"
            value = self.INTENSITY * area
            remark = f"Ω is the signed area under the load, from z = {number(z)} m to {number(end)} m."
        else:
            figure.moment((z, 0), 1, f"{sub('M', 0)} = {self.COUPLE} kN·m")
            with plot.answer():
                plot.ordinate(z, "")
            slope = line.function.derivative()(z)
            working = f"−{sub('M', 0)}·k = −{self.COUPLE}·{factor(slope)}"
            value = -self.COUPLE * slope
            remark = "k is the slope of the influence line under the couple."
        if z == self.SECTION and load != "uniform load":
            remark += f" The {load} is taken just to the right of K."
        caption = f"{quantity} at K = {working} = {amount(value, _UNITS[quantity])}. {remark}"
        return View(_scene(figure, plot, quantity), caption)


class ThroughFloorBeams(Explorer):
    """Drag a unit force along the stringers, and see the two shares of it that reach the girder."""

    SCALE, PANEL = 38, 4

    def __init__(self) -> None:
        # Half-metre positions keep the section between the floor beams.
        section = slider("Section K at, m", 0.5, 15.5, 1, 6.5)
        section.readout_format = ".1f"
        super().__init__(
            z=slider("Unit force at z, m", 0, 16, 0.25, 5),
            section=section,
            quantity=choice("Quantity", ("M", "V")),
        )

    def view(self, z: float, section: float, quantity: str) -> View:
        line = GIRDER.influence_line(quantity, at=section, panel=FLOOR_BEAMS)
        left = max(x for x in FLOOR_BEAMS[:-1] if x <= z)
        right = left + self.PANEL
        right_share = (z - left) / self.PANEL
        shares = {left: 1 - right_share, right: right_share}

        figure = dimensioned_beam(GIRDER, self.SCALE, section)
        draw_floor_beams(figure, [figure.at((x, 0)) for x in FLOOR_BEAMS])
        figure.force((z, 14 / self.SCALE), DOWNWARD, "1", length=40)
        figure.handle(figure.at((z, 0)) + 42 * UP, "z")
        figure.handle(figure.at((section, 0)) + 72 * DOWN, "section")
        plot = _steady_plot(line, self.SCALE)
        with plot.answer():
            plot.construction(*samples(GIRDER.influence_line(quantity, at=section).function))
            for x in shares:
                plot.ordinate(x, "", color="faint")
            plot.ordinate(z, "")

        terms = " + ".join(f"{number(share)}·{factor(line(x))}" for x, share in shares.items())
        caption = (
            f"The floor beam at {left} m takes {number(shares[left])} of the force, and that at {right} m takes "
            f"{number(shares[right])}. So the ordinate is {terms} = {number(line(z))}. "
            "The dashed influence line is for direct loading."
        )
        return View(_scene(figure, plot, quantity), caption)


class SlideTheCrane(Explorer):
    """Slide a uniform load of a given length over an influence line, and compare the ordinates under its two ends."""

    SCALE, SECTION, INTENSITY = 46, 4, 50

    def __init__(self) -> None:
        super().__init__(
            z=slider("Left end at z, m", 0, 11, 0.25, 5),
            length=slider("Length c, m", 1.5, 12, 1.5, 6),
            quantity=choice("Quantity", ("M", "V")),
        )

    def view(self, z: float, length: float, quantity: str) -> View:
        line = BRIDGE.influence_line(quantity, at=self.SECTION)
        end = min(z + length, line.length)
        figure = dimensioned_beam(BRIDGE, self.SCALE, self.SECTION)
        figure.distributed((z, 0), (end, 0), f"p = {self.INTENSITY} kN/m")
        figure.handle(figure.at((z, 0)) + 40 * UP, "z")
        plot = _steady_plot(line, self.SCALE)
        with plot.answer():
            plot.shade(z, end)
            plot.ordinate(z, "")
            plot.ordinate(end, "", before=True)

        area = line.area(z, end)
        value = self.INTENSITY * area
        _, highest = line.extremes(UniformLoad(self.INTENSITY, length))
        is_highest = value > highest.value * (1 - 1e-9)
        caption = (
            f"{quantity} at K = p·Ω = {self.INTENSITY}·{factor(area)} = {amount(value, _UNITS[quantity])}. The "
            f"ordinates under the two ends are {number(line(z))} and {number(line.before(end))}. "
        )
        caption += "No position gives more." if is_highest else "Another position gives more."
        return View(_scene(figure, plot, quantity), caption)
