"""The figures of the lesson on compound beams and the Müller-Breslau principle."""

from collections.abc import Mapping, Sequence

from strmech.chapters.ch03_influence.figures.examples import COMPOUND, CONTINUOUS, FIXED_COMPOUND
from strmech.chapters.ch03_influence.figures.lesson_parts import (
    DOWNWARD,
    M_K,
    R_A,
    R_B,
    UPWARD,
    V_K,
    add_dimensions,
    beam_figure,
    dimensioned_beam,
    line_plot,
    panel,
    stacked,
)
from strmech.core.model.parts import Point
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene, row

_SCALE = 48
_R_D = sub("R", "D")
_Y_C = sub("Y", "C")


def compound_beam_parts() -> Scene:
    parts = Illustration(_SCALE)
    level = 2.3
    parts.member((0, 0), (8, 0))
    parts.member((8, level), (12, level))
    parts.force((9.5, level), DOWNWARD, "1", length=30)
    parts.force((8, level), UPWARD, _Y_C, "reaction", length=26, toward=LEFT)
    parts.force((12, level), UPWARD, _R_D, "reaction", length=26, toward=RIGHT)
    parts.force((8, 0), DOWNWARD, _Y_C, "reaction", length=26, toward=LEFT)
    parts.force((0, 0), UPWARD, R_A, "reaction", length=26, toward=LEFT)
    parts.force((6, 0), UPWARD, R_B, "reaction", length=26, toward=RIGHT)
    for point, name in (((0, 0), "A"), ((6, 0), "B"), ((8, level), "C"), ((12, level), "D")):
        parts.name(point, name, UP)
    parts.name((8, 0), "C", RIGHT)
    parts.dimensions([(x, level) for x in (8, 9.5, 12)], ["z − 8", "12 − z"], offset=-52)
    add_dimensions(parts, (0, 9.5), ("z",))
    return stacked(
        {"The beam": dimensioned_beam(COMPOUND, _SCALE, 2), "Its two parts, with the unit force on CD": parts}
    )


def compound_beam_lines() -> Scene:
    at_A = line_plot(COMPOUND.influence_line("fy", node="A"), _SCALE, height=42).with_values()
    at_D = line_plot(COMPOUND.influence_line("fy", node="D"), _SCALE, height=42).with_values()
    moment = line_plot(COMPOUND.influence_line("M", at=2), _SCALE).with_values()
    return stacked(
        {
            "The beam": dimensioned_beam(COMPOUND, _SCALE, 2),
            "Influence line of the reaction at A": at_A,
            "Influence line of the reaction at D": at_D,
            "Influence line of M at K, in m": moment,
        }
    )


def _mechanism(
    length: float, shapes: Sequence[Sequence[Point]], supports: Mapping[float, str], scale: float = _SCALE
) -> Illustration:
    """A beam at rest, dashed, with its displaced parts and the supports that it keeps."""
    figure = Illustration(scale)
    figure.guide((0, 0), (length, 0))
    for shape in shapes:
        figure.member(*shape)
    for x, kind in supports.items():
        figure.support((x, 0), kind)
    return figure


def _displacement(figure: Illustration, point: Point, text: str, toward: complex = RIGHT) -> None:
    """An arrow from the axis to a displaced point."""
    x, y = point
    figure.arrow(figure.at((x, 0)), figure.at(point), "accent", width=1.2, head=7)
    figure.note((x, y / 2), text, "accent", toward)


def unit_force_on_a_mechanism() -> Scene:
    figure = _mechanism(8, [[(0, 0), (8, 1.2)]], {0: "pin"}, 56)
    figure.force((5, 0.75), DOWNWARD, "1", length=34)
    figure.force((8, 1.2), UPWARD, f"S = {R_B}", "reaction", pulls=True, length=30)
    _displacement(figure, (5, 0.75), "Δ(z)")
    _displacement(figure, (8, 1.2), "δ")
    figure.name((0, 0), "A")
    figure.name((8, 0), "B", DOWN)
    add_dimensions(figure, (0, 5), ("z",), offset=-48)
    return figure.finish("A beam lifted by δ at B. The unit force at z is lifted by Δ")


def three_releases() -> Scene:
    support = _mechanism(4, [[(0, 0.4), (4, 1.2)]], {}, 44)
    support.force((2, 0.8), UPWARD, "R", "reaction", pulls=True, length=28)
    _displacement(support, (2, 0.8), "δ = 1")

    hinge = _mechanism(4, [[(0, 0), (2, 0.7), (4, 0)]], {}, 52)
    hinge.hinge((2, 0.7))
    hinge.guide((2, 0.7), (4, 1.4))
    hinge.angle((2, 0.7), -19.3, 19.3, "", radius=76)
    hinge.note((3.5, 0.7), "δ = 1", "accent", RIGHT)
    hinge.moment((1.85, 0.65), 1, "M", "M", toward=LEFT)
    hinge.moment((2.15, 0.65), -1, "M", "M", toward=RIGHT)

    shear = _mechanism(4, [[(0, 0), (2, -0.45)], [(2, 0.45), (4, 0)]], {}, 52)
    shear.guide((2, -0.45), (2, 0.45))
    shear.force((2, -0.45), DOWNWARD, "V", "V", pulls=True, length=24, toward=RIGHT)
    shear.force((2, 0.45), UPWARD, "V", "V", pulls=True, length=24, toward=RIGHT)
    shear.note((2, 0.25), "δ = 1", "accent", LEFT)
    for figure in (support, hinge, shear):
        figure.reserve(56j)
    return row(
        panel(support, "(a) A support removed"),
        panel(hinge, "(b) A hinge"),
        panel(shear, "(c) A shear release"),
        gap=44,
    )


def compound_beam_lifted() -> Scene:
    figure = _mechanism(12, [[(0, 0), (8, 4 / 3), (12, 0)]], {0: "pin", 12: "roller"})
    figure.hinge((8, 4 / 3))
    figure.force((6, 1), UPWARD, R_B, "reaction", pulls=True, length=28)
    _displacement(figure, (6, 1), "δ = 1")
    _displacement(figure, (8, 4 / 3), "4/3")
    _displacement(figure, (10, 2 / 3), "2/3", LEFT)
    return stacked(
        {
            "The beam": dimensioned_beam(COMPOUND, _SCALE, None, 10),
            "The mechanism, which is the influence line of the reaction at B": figure,
        }
    )


def compound_beam_hinged_at_section() -> Scene:
    figure = _mechanism(12, [[(0, 0), (2, 4 / 3), (8, -2 / 3), (12, 0)]], {0: "pin", 6: "roller", 12: "roller"})
    figure.hinge((2, 4 / 3))
    figure.hinge((8, -2 / 3))
    figure.moment((1.85, 4 / 3), 1, M_K, "M", toward=LEFT)
    figure.moment((2.15, 4 / 3), -1, M_K, "M", toward=RIGHT)
    figure.angle((0, 0), 0, 33.7, sub("φ", 1), radius=44)
    figure.angle((6, 0), 161.6, 180, sub("φ", 2), radius=84)
    _displacement(figure, (2, 4 / 3), "h")
    _displacement(figure, (8, -2 / 3), sub("s", "C"))
    add_dimensions(figure, (0, 2, 6, 8), ("a = 2 m", "b = 4 m", "2 m"), offset=-64)
    return stacked(
        {
            "The beam": dimensioned_beam(COMPOUND, _SCALE, 2),
            "The mechanism, which is the influence line of M at K": figure,
        }
    )


def compound_beam_shear_release() -> Scene:
    unit = 1.8
    low, high, hinge = (2, -unit / 3), (2, 2 * unit / 3), (8, -unit / 3)
    figure = _mechanism(12, [[(0, 0), low], [high, hinge, (12, 0)]], {0: "pin", 6: "roller", 12: "roller"})
    figure.hinge(hinge)
    figure.force(low, DOWNWARD, V_K, "V", pulls=True, length=22, toward=RIGHT)
    figure.force(high, UPWARD, V_K, "V", pulls=True, length=22, toward=RIGHT)
    figure.angle((0, 0), -16.7, 0, "φ", radius=62)
    figure.angle((6, 0), 163.3, 180, "φ", radius=84)
    _displacement(figure, low, "aφ")
    _displacement(figure, high, "bφ")
    _displacement(figure, hinge, sub("s", "C"))
    add_dimensions(figure, (0, 2, 6, 8), ("a = 2 m", "b = 4 m", "2 m"), offset=-84)
    return stacked(
        {
            "The beam": dimensioned_beam(COMPOUND, _SCALE, 2),
            "The mechanism, which is the influence line of V at K": figure,
        }
    )


def lines_beside_a_support() -> Scene:
    moment = COMPOUND.influence_line("M", at=6)
    right = COMPOUND.influence_line("V", member="BC", at=0)
    left = COMPOUND.influence_line("V", member="AB", at=6)
    return stacked(
        {
            "The beam": dimensioned_beam(COMPOUND, _SCALE),
            "Influence line of M over B, in m": line_plot(moment, _SCALE, height=40).with_values(),
            "Influence line of V just to the right of B": line_plot(right, _SCALE, height=36).with_values(),
            "Influence line of V just to the left of B": line_plot(left, _SCALE, height=36).with_values(),
        }
    )


def fixed_compound_beam_released() -> Scene:
    scale, unit = 60, 0.4
    figure = _mechanism(8, [[(0, 0), (2, -2 * unit), (8, unit)]], {0: "pin", 6: "roller"}, scale)
    figure.hinge((2, -2 * unit))
    figure.moment((0, 0), -1, "M", "M", toward=UP)
    figure.angle((0, 0), -21.8, 0, "1", radius=64)
    _displacement(figure, (2, -2 * unit), sub("s", "B"))
    _displacement(figure, (8, unit), sub("s", "D"))
    return stacked(
        {
            "The beam": dimensioned_beam(FIXED_COMPOUND, scale, 4),
            "The mechanism for the bending moment at A": figure,
        }
    )


def continuous_beam_lines() -> Scene:
    return stacked(
        {
            "A beam that is continuous over two spans": beam_figure(CONTINUOUS, _SCALE, 2),
            "The shape of the influence line of the reaction at A": line_plot(
                CONTINUOUS.influence_line("fy", node="A"), _SCALE
            ),
            "The shape of the influence line of M at K": line_plot(CONTINUOUS.influence_line("M", at=2), _SCALE),
        }
    )
