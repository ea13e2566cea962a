"""Chapter 13: the ceiling of a basement room, from its rigidity to its bars and its time in a fire."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

import numpy as np

from strmech.chapters.ch13_plates.figures.boxes import data_sheet
from strmech.chapters.ch13_plates.mechanics.box import Box, Panel
from strmech.chapters.ch13_plates.mechanics.fire.criteria import Slab, standard_history
from strmech.chapters.ch13_plates.mechanics.plate import Plate
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity
from strmech.chapters.ch13_plates.mechanics.seams import flexibility_matrix
from strmech.chapters.ch13_plates.mechanics.solved_box import JOINTS, cut_apart
from strmech.chapters.ch13_plates.problems.boxes import notes
from strmech.chapters.ch13_plates.problems.plates import CONCRETE, HOGGING, NU, rigidity_part, rigidity_step, slab
from strmech.chapters.ch13_plates.worked.boxes import one_harmonic
from strmech.chapters.ch13_plates.worked.fire import critical_temperature, demand_step
from strmech.chapters.ch13_plates.worked.plates import MOMENT, MY, navier
from strmech.core.text import frac, number, signed_sum, sub
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Worked, figure

_FC, _FY, _FACTOR, _TOO_WARM = 25e3, 500e3, 2, 160
_MINUTES = (30, 60, 90, 120, 150, 180)
_KS, _AS = sub("k", "s"), sub("A", "s")
_LONG, _SHORT = sub("X", "long"), sub("X", "short")
_FORMULAS = (
    "An edge of length L, on a plate that reaches t from it:",
    "α = π/L,   β = π/t,   u = αt,   s = u/2",
    "under a unit moment on it, it turns by f = (coth u − u/sinh²u)/(2αD)",
    "under one on the opposite edge, by g = (u coth u − 1)/(2αD sinh u)",
    "under one on an adjacent edge, by e = 2αβ/(LD(α² + β²)²)",
    "under the pressure, by θ⁰ = 2q(tanh s − s/cosh²s)/(πα³D)",
    "",
    "Moments X on this edge and its opposite give at the centre:",
    "across them, X(2 − (1 − ν)s tanh s)/(2 cosh s)",
    "along them, X(2ν + (1 − ν)s tanh s)/(2 cosh s)",
    "",
    "Yield lines, with b the shorter side: m = qb²(√(3 + (b/a)²) − b/a)²/24",
    f"{_KS} = 1, 0.78, 0.47, 0.23 at 400, 500, 600, 700 °C",
    "Insulation is lost when the top face has warmed by 140 K.",
)


@cache
def _temperatures(h: int, depth: int) -> list[int]:
    """To the nearest 5 °C, as a handbook would give them."""
    return [5 * round(T / 5) for T in standard_history(h / 1000, _MINUTES[-1]).temperature(_MINUTES, depth / 1000)]


@dataclass(frozen=True)
class _Room:
    """Thicknesses, and the bars' distance from the fire, are in millimetres."""

    box: Box
    thicknesses: tuple[int, int, int]
    axis: int

    @cached_property
    def ceiling(self) -> Plate:
        return self.box.plates()["ceiling"]

    @cached_property
    def bars(self) -> list[int]:
        return _temperatures(self.thicknesses[0], self.axis)

    @cached_property
    def far_face(self) -> list[int]:
        return _temperatures(self.thicknesses[0], self.thicknesses[0])

    @cached_property
    def shares(self) -> list[float]:
        """The centre's My under a unit first harmonic on the two long edges, and on the two short ones."""
        pairs = (dict.fromkeys(edges, (1.0,)) for edges in (("y=0", "y=b"), ("x=0", "x=a")))
        return [replace(self.ceiling, q=0, moments=pair).solve(1).centre.My for pair in pairs]

    def centre_moment(self, own: Mapping[str, Any]) -> float:
        return own["M_hinged"] + self.shares[0] * own["X_long"] + self.shares[1] * own["X_short"]

    def joint_moments(self, own: Mapping[str, Any]) -> np.ndarray:
        """The three equations, with a student's own D, θ⁰ and f in them."""
        box = replace(self.box, ceiling=Panel(Rigidity.of(own["D"], NU), q=self.ceiling.q))
        hinged, seams = cut_apart(box, 1)
        F, gaps = flexibility_matrix(list(seams.values())), np.hstack([seam.gap() for seam in seams.values()])
        F[0, 0] += own["f_wall"] / 1000 - hinged["long_wall"].flexibility("y=b", "y=b")[0]
        gaps[0] += own["theta"] / 1000 - hinged["ceiling"].rotation("y=0")[0]
        return np.linalg.solve(F, -gaps)

    def area(self, moment: float) -> float:
        """The bars, in mm²/m, whose cold strength is this moment."""
        d = (self.thicknesses[0] - self.axis) / 1000
        return 1e6 * _FC * (d - math.sqrt(d**2 - 2 * moment / _FC)) / _FY

    def reinforced(self, area: float) -> Slab:
        h, plate = self.thicknesses[0] / 1000, self.ceiling
        return Slab(plate.b, plate.a, h=h, q=plate.q, area=area / 1e6, axis=self.axis / 1000, fc=_FC, fy=_FY)

    def times(self, critical: float) -> tuple[float, float]:
        """By insulation and by load bearing, read from the table."""
        return float(np.interp(_TOO_WARM, self.far_face, _MINUTES)), float(np.interp(critical, self.bars, _MINUTES))


def _critical(heated: Slab) -> float:
    if heated.sagging(20) <= heated.demand:
        raise ValueError("These bars are too few even when cold.")
    return critical_temperature(heated)[1]


def _draw(dice: Dice) -> _Room:
    width = dice.whole(30, 42, 3)
    length, height = width + dice.whole(9, 21, 3), dice.whole(25, 31, 2)
    h, long, short = dice.whole(90, 120, 10), dice.whole(80, 120, 10), dice.whole(80, 120, 10)
    q, soil, pushed = dice.whole(6, 10), dice.whole(2, 5), dice.pick((0, 1))
    walls = (Panel(slab(wall), q=soil * (i == pushed)) for i, wall in enumerate((long, short)))
    joints = dice.pick((None, None, 4000, 5000, 8000))
    box = Box(length / 10, width / 10, height / 10, Panel(slab(h), q=q), *walls, joint_stiffness=joints)
    return _Room(box, (h, long, short), dice.pick((20, 25, 30)))


def _plate_parts(room: _Room) -> list[Part]:
    """The ceiling alone, hinged and clamped, and the numbers that its joints will need."""
    plate, wall = room.ceiling, room.box.plates()["long_wall"]
    D, (w, Mx, My, _) = plate.rigidity.Dx, plate.navier(3).centre
    theta, short = (1000 * float(plate.free_rotation(edge)[0]) for edge in ("y=0", "x=0"))
    f, clamped = 1000 * float(wall.flexibility("y=b", "y=b")[0, 0]), replace(plate, clamped="all").solve(1)
    strip = Slip(5000 * plate.q * plate.b**4 / (384 * D), "That is a strip. The short edges carry load too.")
    long_way = Slip(Mx, "That is the moment the long way. The short way is bent more sharply.")
    other_edge = Slip(short, "That is the short edge. For the long edge, L = a and t = b.")
    beam = Slip(1000 * wall.b / (3 * wall.rigidity.Dx), "That is a beam's t/3D. The wall also bends along the joint.")
    two_edges = replace(plate, clamped=("y=0", "y=b")).solve(1).edge_moment("y=0")
    forgotten = Slip(two_edges, "The moments on the short edges turn the long ones too. Add 2e times their moment.")
    return [
        rigidity_part(room.thicknesses[0], "Rigidity D of the ceiling"),
        Part(
            "w_hinged",
            "Hinged ceiling: centre deflection, from m, n = 1 and 3",
            1000 * w,
            "mm",
            "Each term is ±16q/(π²mn) over D(α² + β²)².",
            [strip],
            points=2,
            follows=lambda own: 1000 * w * D / own["D"],
        ),
        Part(
            "M_hinged",
            f"Hinged ceiling: centre moment {MY}, from the same four terms",
            My,
            MOMENT,
            "Multiply each term of w by D(β² + να²).",
            [long_way],
        ),
        Part(
            "theta",
            "Hinged ceiling: rotation θ⁰ of a long edge (positive)",
            theta,
            "mrad",
            "Take L = a and t = b.",
            [other_edge],
            follows=lambda own: theta * D / own["D"],
        ),
        Part(
            "X_clamped",
            "Ceiling clamped all round: moment X on a long edge",
            clamped.edge_moment("y=0"),
            MOMENT,
            "For each pair of edges, (f + g)·X + 2e·X′ + θ⁰ = 0, where X′ acts on the other pair.",
            [forgotten],
            sign=HOGGING,
            points=2,
        ),
        Part(
            "f_wall",
            "Long wall: rotation f of its top edge under a unit moment there",
            f,
            "mrad",
            "Take L = a, t = the height, and the wall's own D.",
            [beam],
        ),
    ]


def _box_parts(room: _Room, known: Mapping[str, Any]) -> list[Part]:
    solved = room.box.solve(1)
    X = {f"X_{line}": solved.joint_moment(line) for line in JOINTS[:2]}
    held = Slip(known["X_clamped"], "The walls bend, so the ceiling is not clamped.")
    hinged = Slip(known["M_hinged"], "That is the hinged ceiling. The joint moments relieve its centre.")
    hint = "At each of the three joints, the rotations of the two plates and of the joint itself add up to zero."
    return [
        Part(
            "X_long",
            f"The box: moment {_LONG} on a long ceiling joint",
            X["X_long"],
            MOMENT,
            hint,
            [held],
            sign=HOGGING,
            points=2,
            follows=lambda own: room.joint_moments(own)[0],
        ),
        Part(
            "X_short",
            f"The box: moment {_SHORT} on a short ceiling joint",
            X["X_short"],
            MOMENT,
            hint,
            sign=HOGGING,
            points=2,
            follows=lambda own: room.joint_moments(own)[1],
        ),
        Part(
            "M_centre",
            f"The box: moment {MY} at the ceiling's centre",
            room.centre_moment({**known, **X}),
            MOMENT,
            f"{MY} runs across the long edges, and along the short ones.",
            [hinged],
            points=2,
            follows=room.centre_moment,
        ),
    ]


def _fire_parts(room: _Room, moment: float, hinged: float) -> list[Part]:
    require(hinged < 0.97 * _FACTOR * moment)
    area = room.area(_FACTOR * moment)
    heated = room.reinforced(area)
    critical, elastic = _critical(heated), replace(heated, q=heated.q * hinged / heated.demand)
    times = room.times(critical)
    require(room.bars[0] < critical < min(room.bars[-1], 700))
    rules: list[Callable[[Mapping[str, Any]], float]] = [
        lambda own: room.area(_FACTOR * own["M_centre"]),
        lambda own: _critical(room.reinforced(own["A_s"])),
        lambda own: min(room.times(own["T_cr"])),
    ]
    unfactored = Slip(room.area(moment), "The bars must carry twice the centre moment.")
    first_yield = Slip(
        _critical(elastic), "That uses the elastic moment at the centre. The ceiling falls only on yield lines."
    )
    later = Slip(max(times), "That is the later of the two times. Fire resistance ends with the earlier.")
    return [
        Part(
            "A_s",
            f"Bars {_AS} whose cold strength is twice that moment",
            area,
            "mm²/m",
            "Solve m = F(d − F/2fc) for F, and divide by the yield stress.",
            [unfactored],
            points=2,
            follows=rules[0],
        ),
        Part(
            "T_cr",
            "Temperature of those bars at which the ceiling falls",
            critical,
            "°C",
            "Find the force F that gives the yield-line moment, and its share of the cold force.",
            [first_yield],
            points=2,
            follows=rules[1],
        ),
        Part(
            "t_fire",
            "Fire resistance time of the ceiling",
            min(times),
            "min",
            "Interpolate in the table, for the bars and for a top face that has warmed by 140 K.",
            [later],
            points=2,
            follows=rules[2],
        ),
    ]


def _clamping(plate: Plate, answer: float) -> tuple[str, ...]:
    lines = []
    for edge, opposite, adjacent, own, other in ("y=0", "y=b", "x=0", "X", "X′"), ("x=0", "x=a", "y=0", "X′", "X"):
        f, g, e = (number(1000 * plate.flexibility(edge, each)[0, 0]) for each in (edge, opposite, adjacent))
        lines.append(f"({f} + {g})·{own} + 2·{e}·{other} + {number(1000 * plate.free_rotation(edge)[0])} = 0")
    return (
        "If the ceiling were clamped, with X on its long edges and X′ on its short ones:",
        *lines,
        f"X = {number(answer)} {MOMENT}",
    )


def _solution(room: _Room, found: Mapping[str, Any]) -> list[Worked]:
    heated, moment = room.reinforced(found["A_s"]), _FACTOR * found["M_centre"]
    relief = [
        (-share, f"{number(abs(share))}·{number(-found[key])}")
        for share, key in zip(room.shares, ("X_long", "X_short"))
    ]
    total = signed_sum([(1, number(found["M_hinged"])), *relief])
    d, fc, force = number(heated.d), number(_FC), number(heated.area * _FY)
    insulation, bearing = map(number, room.times(found["T_cr"]))
    rest = explained(
        _clamping(room.ceiling, found["X_clamped"]),
        (
            "Add the joint moments' shares to the hinged ceiling's four terms.",
            f"{MY} = {total} = {number(found['M_centre'])} {MOMENT}",
        ),
        (
            f"The bars must give m = {number(moment)} {MOMENT} when cold.",
            f"F = {fc}·({d} − √({d}² − 2·{number(moment)}/{fc})) = {force} kN/m",
            f"{_AS} = 1000·{frac(force, '500')} = {number(found['A_s'])} mm²/m",
        ),
        demand_step(heated),
        *critical_temperature(heated)[2],
        (
            f"By the table, the bars get that hot after {bearing} min, "
            f"and the top face reaches 160 °C after {insulation} min.",
            f"t = {number(found['t_fire'])} min",
        ),
        title="The bars and the fire",
    )
    first = explained(rigidity_step(room.thicknesses[0]), title="The ceiling's rigidity")
    return [first, navier(room.ceiling, 3), one_harmonic(room.box), rest]


def _statement(room: _Room) -> str:
    stiffness = room.box.joint_stiffness
    joints = f"has a stiffness of {number(stiffness)} {MOMENT} per radian" if stiffness else "is rigid"
    return (
        f"A basement room is a concrete box with {CONCRETE}. The ceiling's long side a runs along x, and its short "
        "side b along y. Soil presses on one pair of opposite walls; all pressures act into the room. Every joint "
        f"between two plates {joints}. Take each edge moment as half a sine wave of height X, positive if it "
        f"stretches the room-side face. The ceiling has equal bottom bars both ways, centred {room.axis} mm above "
        f"its underside, and no top bars count in a fire; {sub('f', 'c')} = 25 MPa and {sub('f', 'y')} = 500 MPa. "
        "The table gives its temperatures in a fire from below, starting at 20 °C. Interpolate linearly."
    )


@coursework("13-box-block", "A box block under load and in fire")
def box_block(dice: Dice) -> Question:
    room = _draw(dice)
    parts = _plate_parts(room)
    parts += _box_parts(room, {part.name: part.answer for part in parts})
    known = {part.name: float(part.answer) for part in parts}
    parts += _fire_parts(room, known["M_centre"], known["M_hinged"])
    found, box, plates = {part.name: part.answer for part in parts}, room.box, room.box.plates()
    given: dict[str, Any] = {"a": box.length, "b": box.width, "height": box.height, "E": 30e6, "nu": NU}
    given |= dict(zip(("h", "h_long", "h_short"), room.thicknesses))
    given |= dict(zip(("q", "q_long", "q_short"), (plate.q for plate in plates.values())))
    given |= {"joint_stiffness": box.joint_stiffness, "axis": room.axis, "fc": _FC, "fy": _FY}
    given |= {"minutes": list(_MINUTES), "T_bars": list(room.bars), "T_top": list(room.far_face)}
    table = [("minutes", *_MINUTES), ("bars, °C", *room.bars), ("top face, °C", *room.far_face)]
    picture = figure(data_sheet, box, notes(*room.thicknesses), _FORMULAS, table)
    return Question(_statement(room), picture, parts, lambda: _solution(room, found), given)
