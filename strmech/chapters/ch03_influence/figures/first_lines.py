"""The figures of the lesson on influence lines by equilibrium."""

from strmech.chapters.ch03_influence.figures.examples import CANTILEVER, HOIST, TWO_OVERHANGS
from strmech.chapters.ch03_influence.figures.lesson_parts import (
    DOWNWARD,
    M_K,
    R_A,
    R_B,
    UPWARD,
    V_K,
    Plot,
    add_dimensions,
    beam_figure,
    dimensioned_beam,
    line_plot,
    panel,
    stacked,
)
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene, column, row

_SCALE = 48
_SMALL_SCALE = 30
_POSITIONS = (2, 6, 11)


def hoist_beam() -> Scene:
    figure = dimensioned_beam(HOIST, _SCALE, 3)
    figure.force((5.5, 0), DOWNWARD, "F = 40 kN")
    figure.arrows([(figure.at((5.5, 0.5)) + 8 * side, figure.at((5.5, 0.5)) + 40 * side) for side in (-1, 1)], "faint")
    return figure.finish("A beam on supports A and B, with an overhang to C, a section K and a moving force")


def hoist_reaction_by_positions() -> Scene:
    line = HOIST.influence_line("fy", node="B")
    plot = line_plot(line, _SCALE, height=60)
    beams = []
    for z in _POSITIONS:
        figure = beam_figure(HOIST, _SCALE)
        figure.force((z, 0), DOWNWARD, "1", length=28, toward=LEFT)
        figure.text(figure.at((0, 0)) - 30, f"z = {z} m", align=LEFT)
        figure.text(figure.at((8, -0.45)) + 22, f"{R_B} = {number(line(z))}", "reaction", align=RIGHT)
        beams.append(figure.finish(f"The unit force at z = {z} m"))
        plot.ordinate(z)
    add_dimensions(plot, (0, *_POSITIONS), offset=-26)
    return column(*beams, panel(plot, "Each value of the reaction at B is plotted under the force that causes it"))


def hoist_reaction_lines() -> Scene:
    body = Illustration(_SCALE)
    body.member((0, 0), (11, 0))
    body.force((5, 0), DOWNWARD, "1", length=34)
    body.force((0, 0), UPWARD, R_A, "reaction", length=28, toward=LEFT)
    body.force((8, 0), UPWARD, R_B, "reaction", length=28, toward=RIGHT)
    for x, name in ((0, "A"), (8, "B"), (11, "C")):
        body.name((x, 0), name, UP)
    add_dimensions(body, (0, 5, 8), ("z", "l − z"))
    add_dimensions(body, (0, 8, 11), ("span l = 8 m", "3 m"), offset=-80)
    at_A = line_plot(HOIST.influence_line("fy", node="A"), _SCALE, height=40).with_values()
    at_B = line_plot(HOIST.influence_line("fy", node="B"), _SCALE, height=55).with_values()
    at_B.ordinate(8, color="reaction")
    return stacked(
        {
            "The free-body diagram": body,
            "Influence line of the reaction at A": at_A,
            "Influence line of the reaction at B": at_B,
        }
    )


def shear_diagrams_and_line() -> Scene:
    line = HOIST.influence_line("V", at=3)
    plot = line_plot(line, _SCALE, height=50, marked=_POSITIONS)
    panels: dict[str, Illustration] = {"The beam, and its section K": beam_figure(HOIST, _SCALE, 3)}
    for z in _POSITIONS:
        shear = HOIST.force(z, fy=-1).solve().diagram("V")
        largest = max(abs(peak.value) for peak in shear.extremes())
        diagram = Plot(shear, _SCALE, "V", height=44 * largest)
        diagram.force((z, 44 * max(shear.before(z), 0) / _SCALE), DOWNWARD, "1", "ink", length=22, toward=RIGHT)
        diagram.ordinate(3, f"at K: {number(shear(3))}")
        panels[f"Shear force DIAGRAM, with the force fixed at z = {z} m"] = diagram
        plot.ordinate(z, f"force at {z} m: {number(line(z))}")
    panels["INFLUENCE LINE of V at K: the three values, each moved under its force"] = plot
    return stacked(panels)


def _cuts_at_section(kind: str) -> Scene:
    """The two cases of a unit force beside K. In each, the part without the force is the free body."""
    texts = ("", V_K, "") if kind == "V" else ("", "", M_K)
    gap = 2.6  # between the two parts, to leave room for the forces on the cut

    left = Illustration(_SMALL_SCALE)
    left.member((0, 0), (3, 0), color="ghost")
    left.force((1.5, 0), DOWNWARD, "1", length=32)
    left.member((3 + gap, 0), (11 + gap, 0))
    left.cut((3 + gap, 0), (-1, 0), texts, is_before_cut=False)
    left.force((8 + gap, 0), UPWARD, R_B, "reaction", length=26, toward=RIGHT)
    left.name((0, 0), "A", UP)
    left.name((3 + gap, 0), "K", UP + RIGHT)
    left.name((8 + gap, 0), "B", UP)
    add_dimensions(left, (0, 1.5), ("z",), offset=-58)
    add_dimensions(left, (3 + gap, 8 + gap), ("b = 5 m",), offset=-58)

    right = Illustration(_SMALL_SCALE)
    right.member((0, 0), (3, 0))
    right.cut((3, 0), (1, 0), texts)
    right.force((0, 0), UPWARD, R_A, "reaction", length=26, toward=LEFT)
    right.member((3 + gap, 0), (11 + gap, 0), color="ghost")
    right.force((6 + gap, 0), DOWNWARD, "1", length=32)
    right.name((0, 0), "A", UP)
    right.name((3, 0), "K", UP + LEFT)
    right.name((8 + gap, 0), "B", UP)
    add_dimensions(right, (0, 3), ("a = 3 m",), offset=-58)
    return row(
        panel(left, "(a) Force to the left of K: keep the right part"),
        panel(right, "(b) Force to the right of K: keep the left part"),
        gap=16,
    )


def hoist_cuts_for_shear() -> Scene:
    return _cuts_at_section("V")


def hoist_cuts_for_moment() -> Scene:
    return _cuts_at_section("M")


def _hoist_in_symbols() -> Illustration:
    figure = beam_figure(HOIST, _SCALE, 3)
    add_dimensions(figure, (0, 3, 8, 11), ("a = 3 m", "b = 5 m", "3 m"))
    return figure


def hoist_shear_line() -> Scene:
    plot = line_plot(HOIST.influence_line("V", at=3), _SCALE, height=42).with_values()
    plot.construction((0, 0), (0, 1), (3, 0.625))
    plot.construction((3, -0.375), (8, -1), (8, 0))
    plot.label(plot.axis.at(0, 1), "1", "faint", toward=LEFT)
    plot.label(plot.axis.at(8, -1), "−1", "faint", toward=RIGHT)
    plot.label(plot.axis.at(5.5, 0.32), f"right branch: {R_A}", toward=UP + RIGHT)
    plot.label(plot.axis.at(1.5, -0.2), f"left branch: −{R_B}", toward=DOWN + LEFT)
    return stacked({"The beam": _hoist_in_symbols(), "Influence line of V at K": plot})


def hoist_moment_line() -> Scene:
    plot = line_plot(HOIST.influence_line("M", at=3), _SCALE, height=46).with_values()
    plot.construction((0, 0), (0, 3), (3, 1.875))
    plot.construction((3, 1.875), (8, 5), (8, 0))
    plot.label(plot.axis.at(0, 3), "a = 3", "faint", toward=LEFT)
    plot.label(plot.axis.at(8, 5), "b = 5", "faint", toward=RIGHT)
    return stacked({"The beam": _hoist_in_symbols(), "Influence line of M at K, in m": plot})


def moment_diagram_and_line() -> Scene:
    loaded = beam_figure(HOIST, _SMALL_SCALE, 3)
    loaded.force((3, 0.35), DOWNWARD, "1, fixed at K", length=26)
    moment = HOIST.force(3, fy=-1).solve().diagram("M")
    diagram = Plot(moment, _SMALL_SCALE, "M", height=-44).with_values()
    diagram.label(diagram.axis.at(9.5), "0", "M")
    moving = beam_figure(HOIST, _SMALL_SCALE, 3)
    moving.force((6, 0.35), DOWNWARD, "1, moving", length=26)
    for z in (1.5, 9.5):
        moving.force((z, 0.35), DOWNWARD, "", "ghost", length=26)
    plot = line_plot(HOIST.influence_line("M", at=3), _SMALL_SCALE, height=44).with_values()
    return row(
        column(loaded.finish("A force at K"), panel(diagram, "(a) Diagram of M: positive downward")),
        column(moving.finish("A moving force"), panel(plot, "(b) Influence line of M at K: positive upward")),
        gap=40,
    )


def _free_end(length: float, scale: float) -> Illustration:
    """The part between a section K and a free end to its right, with the unit force at the distance u from K."""
    figure = Illustration(scale)
    figure.member((0, 0), (length, 0))
    figure.cut((0, 0), (-1, 0), ("", V_K, M_K), is_before_cut=False)
    figure.force((0.7 * length, 0), DOWNWARD, "1", length=32)
    figure.name((0, 0), "K", DOWN + RIGHT)
    figure.name((length, 0), "C", RIGHT)
    add_dimensions(figure, (0, 0.7 * length), ("u",))
    return figure


def overhang_section_lines() -> Scene:
    shear = line_plot(HOIST.influence_line("V", at=9), 44, height=28).with_values()
    moment = line_plot(HOIST.influence_line("M", at=9), 44, height=40).with_values()
    lines = stacked(
        {
            "The section K on the overhang": dimensioned_beam(HOIST, 44, 9),
            "Influence line of V at K": shear,
            "Influence line of M at K, in m": moment,
        }
    )
    return row(lines, panel(_free_end(2, 64), "(d) The part KC"), gap=30)


def cantilever_influence_lines() -> Scene:
    scale = 64
    body = Illustration(scale)
    body.member((0, 0), (4, 0))
    body.force((2.6, 0), DOWNWARD, "1", length=32)
    body.force((0, 0), UPWARD, R_A, "reaction", length=28, toward=RIGHT)
    body.moment((0, 0), 1, sub("M", "A"), "reaction", toward=LEFT)
    add_dimensions(body, (0, 2.6), ("z",))

    def plotted(quantity: str, height: float, caption: str, node: str | None = None, at: float | None = None) -> Scene:
        line = CANTILEVER.influence_line(quantity, node=node, at=at)
        return panel(line_plot(line, scale, height=height).with_values(), caption)

    reactions = column(
        panel(body, "(a) The free-body diagram"),
        plotted("fy", 24, "(b) Influence line of the reaction at A", node="A"),
        plotted("m", 48, "(c) Influence line of the reaction moment, in m", node="A"),
    )
    section = column(
        panel(dimensioned_beam(CANTILEVER, scale, 1), "(d) The cantilever, and its section K"),
        plotted("V", 24, "(e) Influence line of V at K", at=1),
        plotted("M", 36, "(f) Influence line of M at K, in m", at=1),
    )
    return row(reactions, section, gap=60)


def hoist_with_two_overhangs() -> Scene:
    return dimensioned_beam(TWO_OVERHANGS, 44, 3).finish("The beam with a second overhang, from D to A")
