"""Fixed figures of the kinds of truss."""

from collections.abc import Mapping
from itertools import pairwise

from strmech.chapters.ch04_trusses.mechanics.girders import OUTLINES, WEBS, girder
from strmech.core.builders import truss
from strmech.core.model.parts import Point
from strmech.core.structure import Structure
from strmech.kit.drawing.canvas import DOWN
from strmech.kit.drawing.scene import Scene, grid
from strmech.kit.drawing.sheet import Sheet, extent


def _family(trusses: Mapping[str, Structure]) -> Scene:
    scenes = []
    for name, structure in trusses.items():
        sheet = Sheet(structure, 13)
        sheet.members(width=1.3)
        sheet.supports()
        left, _, right, _ = extent(structure)
        sheet.text(sheet.at(((left + right) / 2, 0)) + 10 * DOWN, name, align=DOWN)
        scenes.append(sheet.finish(name))
    return grid(scenes)


def truss_outlines() -> Scene:
    """One truss of each outline."""
    return _family({outline: girder(18, 4, 6, outline=outline) for outline in OUTLINES})


def truss_webs() -> Scene:
    """One truss of each web."""
    return _family({web: girder(18, 3, 6, web=web) for web in WEBS})


def truss_supports() -> Scene:
    """Trusses without thrust, and with it."""
    wall = girder(18, 4, 6).to_dict()
    wall["supports"] = {"L0": "pin", "U0": "pin"}
    del wall["members"]["L0U0"]
    return _family(
        {
            "overhangs": girder(12, 3, 4, overhangs=(1, 1)),
            "cantilever": Structure.from_dict(wall),
            "arched": _three_hinged([(0, 0), (3, 2.4), (6, 3.8)], [(0, 5.5), (3, 5.5), (6, 5.5)], 5.5),
            "framed": _three_hinged([(0, 0), (2, 4), (5.5, 4.8)], [(0, 4), (2, 5.7), (5.5, 6.2)], 6.5),
            "suspended": _three_hinged([(0, 5.5), (3, 3.1), (6, 1.7)], [(0, 0), (3, 0), (6, 0)], 0),
        }
    )


def _three_hinged(first: list[Point], second: list[Point], crown: float) -> Structure:
    """Two lattices, mirror images about a hinge at x = 9. Each has these chords, and a pin where the first begins."""
    nodes, bars = {"C": (9.0, crown)}, []
    for half, start, sense in (("L", 0, 1), ("R", 18, -1)):
        zigzag = [point for pair in zip(first, second) for point in pair]
        own = {f"{half}{i}": (start + sense * x, y) for i, (x, y) in enumerate(zigzag)}
        names = [*own, "C"]
        nodes |= own
        bars += [*pairwise(names), *zip(names, names[2:])]
    return truss(nodes, bars).pin("L0").pin("R0")
