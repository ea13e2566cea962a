"""The figures of the lesson on the influence lines of an arch."""

import math

from strmech.chapters.ch05_arches.figures.examples import (
    BESIDE,
    FOOTBRIDGE,
    PARABOLA,
    draw_reactions,
    on_axis,
    outline,
    plotted,
    with_sections,
)
from strmech.chapters.ch05_arches.mechanics.lines import influence_line
from strmech.chapters.ch05_arches.mechanics.three_hinged import three_hinged
from strmech.chapters.ch05_arches.mechanics.zero_points import construction
from strmech.core.builders import beam
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene, column

_SCALE = 30
_K = 2
"""The x of the section in the parabolic arch."""


def _of_beam(quantity: str, x: float) -> Piecewise:
    return beam(16, pin=0, roller=16).influence_line(quantity, at=x).function


def _of_arch(quantity: str) -> Piecewise:
    return influence_line(PARABOLA, quantity, at=_K).function


def _of_thrust() -> Piecewise:
    return _of_beam("M", 8) / 4


def _panel(function: Piecewise, height: float, color: str, title: str) -> Scene:
    return plotted(function, _SCALE, height, color, title)[0].finish(f"The influence line of {title}")


def arch_line_of_thrust_derived() -> Scene:
    figure = outline(PARABOLA, _SCALE)
    figure.force(on_axis(PARABOLA, 5), (0, -1), "1")
    draw_reactions(figure, (0, 0), sub("R", "A"), "H")
    draw_reactions(figure, (16, 0), sub("R", "B"), "H", way=-1)
    figure.guide((0, 0), (16, 0))
    figure.dimensions([(8, 0), (8, 4)], ["f = 4 m"], offset=BESIDE)
    figure.hinge((8, 4))
    figure.dimensions([(0, 0), (5, 0)], ["z"], offset=-78)
    figure.dimensions([(0, 0), (8, 0), (16, 0)], ["l₁ = 8 m", "l₂ = 8 m"], offset=-104)
    return column(
        figure.finish("An arch under a unit force"),
        _panel(_of_beam("M", 8), 13, "M", sub("M⁰", "C") + ", m"),
        _panel(_of_thrust(), 52, "reaction", "H"),
    )


def arch_line_of_moment_added() -> Scene:
    _, y = on_axis(PARABOLA, _K)
    return column(
        with_sections(PARABOLA, _SCALE, {"K": _K}),
        _panel(_of_beam("M", _K), 28, "M", "M⁰, m"),
        _panel(_of_thrust() * y, 28, "reaction", "H·y, m"),
        _panel(_of_arch("M"), 28, "M", "M = M⁰ − H·y, m"),
    )


def arch_lines_of_shear_and_axial_force() -> Scene:
    return column(
        with_sections(PARABOLA, _SCALE, {"K": _K}),
        _panel(_of_beam("V", _K), 46, "V", "V⁰"),
        _panel(_of_thrust(), 46, "reaction", "H"),
        _panel(_of_arch("V"), 46, "V", "V = 0.8·V⁰ − 0.6·H"),
        _panel(_of_arch("N"), 46, "N", "N = −0.6·V⁰ − 0.8·H"),
    )


def constructed(
    structure: Structure, x: float, quantity: str, scale: float, height: float, rule: str, offset: float = 0
) -> Scene:
    """The two lines that meet at the zero point, and under them the influence line with its middle branch extended."""
    hinged = three_hinged(structure)
    cut = hinged.rib.cut(x)
    built = construction(hinged, cut, quantity, offset)
    assert built.zero is not None
    x_0, y_0 = built.zero
    span = hinged.rib.span
    figure = outline(structure, scale, supports=True)
    figure.member(built.near, built.zero, built.far, color="reaction", width=1.2, dash=True)
    figure.name((cut.x, cut.y), "K", DOWN + RIGHT, marked=True)
    figure.name(built.zero, "O", RIGHT + UP, marked=True)
    share = 0.92 if built.real else 0.14
    figure.note((share * x_0, share * y_0), rule, "reaction", UP + LEFT if x_0 > 0 else DOWN + LEFT)
    figure.force(built.zero, (0, -1), "1", length=30)
    figure.guide(built.zero, (x_0, 0))
    figure.hinge(structure.nodes["C"])
    if built.real:
        figure.guide((0, 0), (x_0, 0))
        figure.angle((0, 0), 0, math.degrees(math.atan(y_0 / x_0)), "α", radius=36)
    if quantity != "M":
        reach = span / 7
        tangent = [(cut.x + way * reach * cut.cos, cut.y + way * reach * cut.sin) for way in (-1.3, 1.3)]
        figure.member(*tangent, color="accent", width=1.2)
    marks = sorted([(0.0, 0.0), (x_0, 0.0)])
    figure.dimensions(marks, [f"x₀ = {number(x_0)} m"], offset=-52)
    figure.dimensions(
        [(0, 0), (x, 0), (span / 2, 0), (span, 0)], [f"{d:g} m" for d in (x, span / 2 - x, span / 2)], offset=-78
    )
    figure.dimensions([(span, 0), (span, hinged.rise)], [f"{hinged.rise:g} m"], offset=-40)

    function = influence_line(structure, quantity, at=x).function
    title = quantity
    if offset:
        function = function + influence_line(structure, "N", at=x).function * offset
        title = sub("M", "k1")
    line, axis = plotted(function, scale, height, quantity, "", labelled=not offset)
    if offset:
        # The jump at K is too small to see, so its two ordinates say which side they belong to.
        right = built.middle(x)
        left, crown = right + offset * cut.sin, built.middle(span / 2)
        line.label(axis.at(x, left), f"{number(left)} left of K, {number(right)} right of K", "M", toward=UP + RIGHT)
        line.label(axis.at(span / 2, crown), number(crown), "M", toward=DOWN)
    line.text(axis.at(span) + 16, f"{title}, m" if quantity == "M" else title, quantity, align=RIGHT, bold=True)
    intercept = axis.at(0, built.intercept)
    line.line([axis.at(0), intercept, axis.at(x, built.middle(x))], "reaction", width=1.2, dash=True)
    line.label(intercept, number(built.intercept), "reaction", toward=LEFT + (UP if built.intercept > 0 else DOWN))
    if not built.real:
        line.line([axis.at(0), axis.at(x_0), intercept], "reaction", width=1.2, dash=True)
    line.dot(axis.at(x_0), 3.5, "reaction", fill="reaction" if built.real else "paper")
    return column(figure.finish(f"The zero point of {quantity}"), line.finish("The influence line"))


def zero_point_of_moment() -> Scene:
    return constructed(PARABOLA, _K, "M", _SCALE, 34, "through K")


def zero_point_of_shear() -> Scene:
    return constructed(PARABOLA, _K, "V", _SCALE, 80, "parallel to the tangent")


def zero_point_of_axial_force() -> Scene:
    return constructed(PARABOLA, _K, "N", 21, 90, "perpendicular to the tangent")


def arch_section_in_right_half() -> Scene:
    hinged = three_hinged(PARABOLA)
    built = construction(hinged, hinged.rib.cut(12), "M", 0)
    assert built.zero is not None
    x_0, y_0 = built.zero
    figure = outline(PARABOLA, _SCALE, supports=True)
    figure.member(built.near, built.zero, built.far, color="reaction", width=1.2, dash=True)
    figure.name(on_axis(PARABOLA, 12), "L", DOWN + LEFT, marked=True)
    figure.name(built.zero, "O", RIGHT + UP, marked=True)
    figure.force(built.zero, (0, -1), "1", length=30)
    figure.guide(built.zero, (x_0, 0))
    figure.guide((x_0, 0), (16, 0))
    figure.hinge(PARABOLA.nodes["C"])
    figure.angle((16, 0), 180 - math.degrees(math.atan(y_0 / (16 - x_0))), 180, "α", radius=36)
    figure.dimensions([(x_0, 0), (16, 0)], ["u₀"], offset=-52)
    figure.dimensions([(0, 0), (8, 0), (12, 0), (16, 0)], ["l₁ = 8 m", "4 m", "4 m"], offset=-78)
    figure.dimensions([(16, 0), (16, 4)], ["4 m"], offset=-40)
    return figure.finish("The zero point of M for a section in the right half")


def footbridge_line_of_moment() -> Scene:
    return constructed(FOOTBRIDGE, 5, "M", 14, 15, "through K")


def with_deck(spacing: float, scale: float) -> Illustration:
    """The footbridge under a deck that rests on evenly spaced columns, with the section K."""
    figure = outline(FOOTBRIDGE, scale, supports=True)
    for i in range(round(40 / spacing) + 1):
        x = i * spacing
        if x != 20:
            figure.member(on_axis(FOOTBRIDGE, x), (x, 10.5), color="faint", width=1.4)
    figure.member((0, 10.5), (40, 10.5), width=2.4)
    figure.note((40, 10.5), "deck", "ink", RIGHT)
    figure.name(on_axis(FOOTBRIDGE, 5), "K", DOWN + RIGHT, marked=True)
    return figure


def footbridge_with_deck() -> Scene:
    columns = [8, 16, 24, 32]
    figure = with_deck(8, 14)
    for x in columns:
        figure.hinge((x, 10.5))
    figure.note((32, 8), "column", "faint", RIGHT)
    figure.dimensions([(40, 0), (40, 8)], ["8 m"], offset=-40)
    figure.force((5, 10.5), (0, -1), "F = 30 kN", length=32)
    figure.dimensions([(0, 0), (5, 0)], ["5 m"], offset=-50)
    figure.dimensions([(x, 0) for x in range(0, 41, 8)], ["8 m"] * 5, offset=-76)
    direct = influence_line(FOOTBRIDGE, "M", at=5)
    through_deck = influence_line(FOOTBRIDGE, "M", at=5, panel=columns)
    line, axis = plotted(through_deck.function, 14, 22, "M", "M, m")
    line.line([axis.at(x, direct(x)) for x in (0, 5, 20, 40)], "faint", width=1.2, dash=True)
    line.label(axis.at(5, direct(5)), "without the deck", "faint", toward=UP)
    for x in columns:
        line.dot(axis.at(x, direct(x)), 3.5, "M", fill="M")
    line.label(axis.at(32, direct(32)), number(direct(32)), "M", toward=DOWN)
    return column(figure.finish("The footbridge with a deck on columns"), line.finish("The influence line of M at K"))
