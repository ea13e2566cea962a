"""The figures of the lesson on subdivided trusses."""

from strmech.chapters.ch04_trusses.figures.examples import ONE_TIER, TWO_TIERS
from strmech.chapters.ch04_trusses.figures.free_bodies import ORIGIN, joint_diagram, mark_centre, part_diagram
from strmech.chapters.ch04_trusses.figures.truss_lines import parts_canvases
from strmech.chapters.ch04_trusses.figures.trusses import categories_picture, truss_scale
from strmech.chapters.ch04_trusses.mechanics.girders import girder, load_deck
from strmech.chapters.ch04_trusses.mechanics.lines import Ordinates, clean_ordinate
from strmech.chapters.ch04_trusses.mechanics.subtrusses import categories
from strmech.core.builders import truss
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing.canvas import LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import scheme

_MAIN = girder(24, 6, 4)
_LOADED = load_deck(ONE_TIER, "bottom", fy=-20)
_DECK = ("L0", "D1", "L1", "D2", "L2", "D3", "L3", "D4", "L4")

_SUB_JOINTS = {joint: ONE_TIER.nodes[joint] for joint in ("L1", "D2", "L2", "S2")}
_SUB_BARS = [("L1", "D2"), ("D2", "L2"), ("D2", "S2"), ("S2", "L1"), ("S2", "L2")]
_SUB_TRUSS = truss(_SUB_JOINTS, _SUB_BARS).pin("L1").roller("L2").force("D2", fy=-20)


def subdivided_bridge() -> Scene:
    return scheme(_LOADED, 26)


def main_truss_and_sub_truss() -> Scene:
    main = load_deck(_MAIN, "bottom", fy=-40)
    return row(
        captioned(scheme(_SUB_TRUSS, 26), "(a) One sub-truss"),
        captioned(scheme(main, 20), "(b) The main truss, with the loads that reach it"),
        gap=16,
    )


def joints_of_a_sub_truss() -> Scene:
    scenes = []
    for joint, known in (("D2", []), ("S2", ["D2S2"]), ("L1", ["S2L1"])):
        figure = joint_diagram(_SUB_TRUSS, joint, known)
        if joint == "L1":
            figure.angle(ORIGIN, 0, 45, "α")
        scenes.append(captioned(figure.finish(f"The free-body diagram of joint {joint}"), f"Joint {joint}"))
    return row(*scenes, gap=50)


def categories_with_one_tier() -> Scene:
    return categories_picture(ONE_TIER, categories(ONE_TIER))


def subdivided_bridge_section() -> Scene:
    kept = ("L0", "D1", "L1", "D2", "U0", "U1", "S1", "S2")
    inner_loads = ONE_TIER.force("D1", fy=-20).force("L1", fy=-20).force("D2", fy=-20)
    reaction = {"L0": "80 − 10 = 70 kN"}
    figure = part_diagram(inner_loads, kept, ["S2L2", "D2L2"], reaction, 36, ["L2", "U2"])
    mark_centre(figure, (6, 6))
    figure.dimensions([(x, 0) for x in range(0, 13, 3)], ["3 m"] * 4, offset=-84)
    figure.dimensions([(12, 0), (12, 6)], ["6 m"], offset=-24)
    return figure.finish("The part to the left of a cut between D2 and L2")


def _line(structure: Structure, bar: str, deck: str = "bottom") -> Ordinates:
    """The ordinates at the deck joints of the subdivided truss, for this truss or for its main truss."""
    line = structure.influence_line("N", member=bar, path=deck)
    return {joint: clean_ordinate(line(ONE_TIER.nodes[joint][0])) for joint in _DECK}


def _under_the_truss(structure: Structure, lines: dict[str, Ordinates]) -> Scene:
    drawn = (canvas.finish(name) for name, (canvas, _) in parts_canvases(structure, lines).items())
    return column(scheme(structure, truss_scale(structure)), *drawn, gap=6)


def line_of_a_shared_chord() -> Scene:
    main = _line(_MAIN, "L1L2")
    whole = _line(ONE_TIER, "L1D2")
    local = {joint: clean_ordinate(whole[joint] - main[joint]) for joint in _DECK}
    return _under_the_truss(ONE_TIER, {"main truss": main, "sub-truss": local, "sum": whole})


def one_tier_and_two_tiers() -> Scene:
    scenes = []
    for height, caption in ((0, "(a) One tier"), (6, "(b) Two tiers")):
        figure = Illustration(24)
        figure.member((0, 0), (6, 0), (6, 6), (0, 6), (0, 0), color="ghost", width=2)
        figure.member((0, 6), (6, 0), color="ghost", width=2)
        figure.member((3, 3), (0, height), (6, height), (3, 3), (3, 0), width=3)
        for name, toward in (
            ("L1", LEFT),
            ("L2", RIGHT),
            ("U1", LEFT),
            ("U2", RIGHT),
            ("D2", UP + LEFT),
            ("S2", RIGHT),
        ):
            x, y = ONE_TIER.nodes[name]
            figure.hinge((x - 6, y))
            figure.name((x - 6, y), name, toward)
        figure.force((3, 0), (0, -1), "F", pulls=True, length=34)
        for x in (0, 6):
            figure.force((x, height), (0, 1), "F/2", "reaction", pulls=bool(height), length=34)
        scenes.append(captioned(figure.finish(f"{caption}: a sub-truss, held by two main joints"), caption))
    return row(*scenes, gap=80)


def line_of_a_two_tier_vertical() -> Scene:
    lines = {
        "bottom deck": _line(_MAIN, "L1U1"),
        "top deck": _line(_MAIN, "L1U1", "top"),
        sub("N", "L1U1"): _line(TWO_TIERS, "L1U1"),
    }
    return _under_the_truss(TWO_TIERS, lines)
