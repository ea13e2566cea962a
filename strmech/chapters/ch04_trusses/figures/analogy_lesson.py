"""The figures of the lesson on the beam analogy."""

from strmech.chapters.ch04_trusses.figures.examples import HOWE_FOOTBRIDGE, PRATT_FOOTBRIDGE, SLOPING_BRIDGE
from strmech.chapters.ch04_trusses.figures.free_bodies import draw_lever_arm, mark_centre, part_diagram, slope_angle
from strmech.chapters.ch04_trusses.figures.trusses import forces_sheet
from strmech.chapters.ch04_trusses.mechanics.girders import girder, load_deck
from strmech.chapters.ch04_trusses.mechanics.reference_beam import reference_beam
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing.canvas import LEFT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.results import force_panel
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import scheme

_R_A = sub("R", "A")
_FIRST_PANEL = ("L0", "L1", "U0", "U1")
_SCALE = 32


def footbridge_and_its_beam() -> Scene:
    beam = reference_beam(Truss(PRATT_FOOTBRIDGE, "The beam analogy"))
    return column(
        captioned(scheme(PRATT_FOOTBRIDGE, _SCALE), "(a) The truss"),
        captioned(scheme(beam.structure, _SCALE), "(b) Its reference beam"),
        gap=10,
    )


def same_forces_left_of_the_cut() -> Scene:
    bridge = girder(16, 3, 4)
    truss = part_diagram(bridge, _FIRST_PANEL, ["L1L2", "U1U2", "U1L2"], {"L0": _R_A}, 38, ["L2", "U2"])
    truss.force((0, 3), (0, -1), "F/2", length=34)
    truss.force((4, 3), (0, -1), "F", length=34)
    truss.angle((8, 0), 180 - slope_angle(4, 3), 180, "α", radius=34)
    truss.dimensions([(8, 0), (8, 3)], ["h"], offset=-20)
    beam = Illustration(38)
    beam.member((0, 0), (5.4, 0))
    beam.force((0, 0), (0, 1), _R_A, "reaction", length=36)
    beam.force((0, 0), (0, -1), "F/2", length=34)
    beam.force((4, 0), (0, -1), "F", length=34)
    beam.cut((5.4, 0), (1, 0), ("", "V⁰", "M⁰"))
    return row(
        captioned(truss.finish("The left part of the truss"), "(a) The left part of the truss"),
        captioned(beam.finish("The left part of the beam"), "(b) The left part of the beam"),
        gap=50,
    )


def footbridge_beam_diagrams() -> Scene:
    beam = reference_beam(Truss(PRATT_FOOTBRIDGE, "The beam analogy"))
    truss = scheme(PRATT_FOOTBRIDGE, _SCALE, dimensions=False)
    return column(truss, force_panel(beam, "V", _SCALE), force_panel(beam, "M", _SCALE))


def footbridge_verticals() -> Scene:
    cut = part_diagram(PRATT_FOOTBRIDGE, ("L0", "U0", "L1"), ["L1U1"], {"L0": f"{_R_A} = 30 kN"}, 40)
    joint = part_diagram(PRATT_FOOTBRIDGE, ("U3",), ["L3U3"], {}, 40)
    return row(
        captioned(cut.finish("An inclined cut"), "(a) An inclined cut through L1U1"),
        captioned(joint.finish("Joint U3"), "(b) Joint U3"),
        gap=70,
    )


def _solved(structure: Structure, scale: float) -> Scene:
    result = structure.solve()
    forces = {bar: round(result.forces(bar, at=0).N, 9) for bar in structure.members}
    return forces_sheet(structure, forces, scale).finish("The bar forces, in kN")


def footbridge_forces() -> Scene:
    return _solved(PRATT_FOOTBRIDGE, 38)


def howe_footbridge() -> Scene:
    return scheme(HOWE_FOOTBRIDGE, _SCALE)


def panel_with_a_sloping_chord() -> Scene:
    bridge = SLOPING_BRIDGE.unloaded()
    figure = part_diagram(bridge, _FIRST_PANEL, ["L1L2", "U1U2", "U1L2"], {"L0": _R_A}, 50, ["L2", "U2"])
    draw_lever_arm(figure, (8, 0), (4, 3), (8, 4))
    mark_centre(figure, (4, 3))
    figure.force((4, 0), (0, -1), "F", pulls=True, length=36)
    figure.angle((8, 0), 180 - slope_angle(4, 3), 180, "α", radius=34)
    figure.guide((0, 2), (2.6, 2))
    figure.angle((0, 2), 0, slope_angle(4, 1), "β", radius=90)
    figure.note((4, 1.5), sub("h", 1), "faint", LEFT)
    figure.dimensions([(8, 0), (8, 4)], [sub("h", 2)], offset=-24)
    return figure.finish("A panel with a sloping top chord, and the heights at its two moment centres")


def parabolic_footbridge() -> Scene:
    bridge = load_deck(girder(18, 4, 6, outline="parabola"), "top", fy=-10)
    figure = Illustration(38)
    for joint, text in (("U1", "h = 2.222 m"), ("U2", "h = 3.556 m"), ("U3", "h = 4 m")):
        figure.note((bridge.nodes[joint][0], 0), text, "faint", UP)
    return column(_solved(bridge, 38), figure.finish("The heights of the verticals"))
