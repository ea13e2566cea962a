"""The figures of the lesson on the diagrams of frames."""

from strmech.chapters.ch02_statics.figures.examples import BRACKET, PORTAL, SHELTER, STAIR, TEE, WINDY_SHELTER
from strmech.core.model.loads import NodeLoad
from strmech.core.structure import Structure
from strmech.core.text import amount, number, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, row
from strmech.kit.worked.example_figures import side_of_cut, whole_free_body


def frame_signs() -> Scene:
    whole = Illustration(42)
    corners = {"A": (0, 0), "B": (0, 3), "C": (4, 3), "D": (4, 0)}
    whole.member(*corners.values())
    whole.guide((0.2, 0.2), (0.2, 2.8), (3.8, 2.8), (3.8, 0.2), color="ink")
    for point, direction in (((-0.3, 1), (0, 1)), ((1.5, 3.3), (1, 0)), ((4.3, 2), (0, -1))):
        whole.force(point, direction, "s", "faint", pulls=True, length=34)
    for (name, point), side in zip(corners.items(), (LEFT, UP + LEFT, UP + RIGHT, RIGHT)):
        whole.name(point, name, side)
    whole.note((2, 2.7), "dashed side", "ink", DOWN)

    column = Illustration(42)
    column.member((0, 0), (0, 1.6))
    column.guide((0.2, 0.1), (0.2, 1.3), color="ink")
    column.cut((0, 1.6), (0, 1))
    column.name((0, 0), "A", LEFT)
    beam = Illustration(42)
    beam.member((0, 0), (0, 3), (2, 3))
    beam.guide((0.2, 0.1), (0.2, 2.8), (1.7, 2.8), color="ink")
    beam.cut((2, 3), (1, 0))
    beam.name((0, 0), "A", LEFT)
    beam.name((0, 3), "B")
    return row(
        captioned(whole.finish("A frame with its dashed side"), "(a) The direction of each member"),
        captioned(column.finish("Positive forces on a column"), "(b) A cut in AB"),
        captioned(beam.finish("Positive forces on the beam"), "(c) A cut in BC"),
        gap=46,
    )


def _joint(structure: Structure, node: str, *, known: bool = True) -> Scene:
    """A joint cut out of a frame, with its load and with N, V and M in their positive senses on each cut."""
    result = structure.solve()
    figure = Illustration(58)
    for name, member in structure.members.items():
        if node not in member.nodes:
            continue
        is_first_node = node == member.start
        cos, sin = structure.direction(name)
        outward = (cos, sin) if is_first_node else (-cos, -sin)
        forces = result.end_forces(name)[0 if is_first_node else 1]
        figure.member((0, 0), outward)
        if known:
            texts = [f"{kind} = {number(value)}" for kind, value in zip("NVM", forces)]
        else:
            texts = ["", "", sub("M", name)]
        figure.cut(outward, outward, texts, is_before_cut=is_first_node)
    for load in structure.loads:
        if isinstance(load, NodeLoad) and load.node == node:
            figure.force((0, 0), (load.fx, load.fy), amount(abs(complex(load.fx, load.fy)), structure.units.force))
    figure.name((0, 0), node, UP + LEFT)
    return figure.finish(f"The joint {node} as a free body")


def bracket_cuts() -> Scene:
    beam = Illustration(55)
    beam.member((0.6, 3), (2, 3))
    beam.cut((0.6, 3), (-1, 0), is_before_cut=False)
    beam.dimensions([(0.6, 3), (2, 3)], ["a"], offset=-62)
    column = Illustration(55)
    column.member((0, 1.6), (0, 3), (2, 3))
    column.cut((0, 1.6), (0, -1), is_before_cut=False)
    column.dimensions([(0, 3), (2, 3)], ["2 m"], offset=18)
    column.name((0, 3), "B", LEFT)
    for figure in (beam, column):
        figure.force((2, 3), (0, -1), "F = 10 kN")
        figure.name((2, 3), "C", RIGHT)
    return row(
        captioned(BRACKET.picture(), "(a) The bracket"),
        captioned(beam.finish("The free end, cut in BC"), "(b) A cut in BC"),
        captioned(column.finish("The free end, cut in AB"), "(c) A cut in AB"),
        gap=30,
        flush=True,
    )


def bracket_corner() -> Scene:
    return _joint(BRACKET, "B")


def portal_reactions() -> Scene:
    return row(
        captioned(PORTAL.picture(), "(a) The portal frame"),
        captioned(whole_free_body(PORTAL), "(b) Its free-body diagram"),
        gap=4,
    )


def portal_cuts() -> Scene:
    column = Illustration(40)
    column.member((0, 0), (0, 2.4))
    column.cut((0, 2.4), (0, 1))
    column.dimensions([(0, 0), (0, 2.4)], ["s"], offset=34)
    beam = Illustration(40)
    beam.member((0, 0), (0, 4), (3.4, 4))
    beam.distributed((0, 4), (3.4, 4), "q = 4 kN/m")
    beam.force((0, 4), (1, 0), "6 kN")
    beam.cut((3.4, 4), (1, 0))
    beam.dimensions([(0, 4), (3.4, 4)], ["s"], offset=-58)
    beam.dimensions([(0, 0), (0, 4)], ["4 m"], offset=92)
    beam.name((0, 4), "B", DOWN + RIGHT)
    for figure in (column, beam):
        figure.force((0, 0), (0, 1), "8 kN", "reaction", length=32)
        figure.force((0, 0), (-1, 0), "6 kN", "reaction", length=36)
        figure.name((0, 0), "A", DOWN + LEFT)
    other = Illustration(40)
    other.member((0, 0), (0, 2.4))
    other.cut((0, 2.4), (0, 1), is_before_cut=False)
    other.force((0, 0), (0, 1), "16 kN", "reaction", length=32)
    other.name((0, 0), "D", LEFT)
    return row(
        captioned(column.finish("The left column"), "(a) A cut in AB"),
        captioned(beam.finish("The left column and a part of the beam"), "(b) A cut in BC"),
        captioned(other.finish("The right column"), "(c) A cut in CD"),
        gap=46,
    )


def portal_corner() -> Scene:
    return _joint(PORTAL, "B")


def resolving_on_a_slope() -> Scene:
    part = Illustration(50)
    part.member((0, 0), (2.8, 2.1))
    part.cut((2.8, 2.1), (0.8, 0.6))
    part.force((0, 0), (1, 0), "X", "reaction")
    part.force((0, 0), (0, 1), "Y", "reaction")
    part.guide((0, 0), (1.6, 0))
    part.angle((0, 0), 0, 36.87, "α", radius=40)
    scenes = [captioned(part.finish("A sloping member, cut"), "(a) The part before the cut")]

    # Each force is the diagonal of a rectangle whose sides run along the member and across it.
    for letter, tip, along, names in (
        ("Y", (0.0, 2.5), (1.2, 0.9), ("Y sin α", "Y cos α")),
        ("X", (2.5, 0.0), (1.6, 1.2), ("X cos α", "X sin α")),
    ):
        figure = Illustration(50)
        across = (tip[0] - along[0], tip[1] - along[1])
        figure.guide((-0.8, -0.6), (2.4, 1.8))
        figure.guide(along, tip, across, color="ghost")
        for point, text, color in ((tip, letter, "reaction"), (along, names[0], "N"), (across, names[1], "V")):
            figure.arrow(0j, figure.at(point), color)
            figure.label(figure.at(point), text, color, toward=UP + LEFT if point is along else figure.at(point))
        figure.angle((0, 0), *((90, 126.87) if letter == "Y" else (0, 36.87)), "α", radius=34)
        label = "(b)" if letter == "Y" else "(c)"
        scenes.append(captioned(figure.finish(f"{letter} resolved"), f"{label} The components of {letter}"))
    return row(*scenes, gap=26)


def stair_cut() -> Scene:
    part = Illustration(56)
    part.member((0, 0), (2.8, 2.1))
    part.cut((2.8, 2.1), (0.8, 0.6))
    part.force((0, 0), (0, 1), "10 kN", "reaction", length=32)
    part.force((1.4, 1.05), (0, -1), "qx", length=52)
    part.guide((0, 0), (1.4, 0))
    part.angle((0, 0), 0, 36.87, "α", radius=40)
    part.name((0, 0), "A", LEFT)
    part.dimensions([(0, 0), (1.4, 0), (2.8, 0)], ["x/2", "x/2"], offset=-72)
    return row(
        captioned(STAIR.picture(), "(a) The stair"),
        captioned(part.finish("The stair up to a cut"), "(b) The part below a cut at x"),
        gap=30,
    )


def shelter_reactions() -> Scene:
    return row(
        captioned(SHELTER.picture(), "(a) The shelter"),
        captioned(whole_free_body(SHELTER), "(b) Its free-body diagram"),
        gap=20,
    )


def shelter_cuts() -> Scene:
    return row(
        captioned(side_of_cut(SHELTER, "BC", 0.0, "B"), "(a) A cut just after B"),
        captioned(side_of_cut(SHELTER, "BC", 5, "B"), "(b) A cut just before C"),
        gap=30,
    )


def shelter_corner() -> Scene:
    return _joint(SHELTER, "B")


def windy_shelter() -> Scene:
    return row(
        captioned(WINDY_SHELTER.picture(), "(a) The shelter under wind and its own weight"),
        captioned(whole_free_body(WINDY_SHELTER), "(b) Its free-body diagram"),
        gap=20,
    )


def tee_joint() -> Scene:
    return row(
        captioned(TEE.picture(), "(a) The frame"),
        captioned(_joint(TEE, "B", known=False), "(b) The moments on the joint B"),
        gap=30,
        flush=True,
    )
