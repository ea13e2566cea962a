"""Chapter 13: the ceiling of a basement room, from its rigidity to its reinforcement and its fire resistance."""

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
from strmech.chapters.ch13_plates.worked.fire import (
    CAPACITY,
    INTERPOLATED_TIME,
    critical_temperature,
    demand_step,
    force_formula,
)
from strmech.chapters.ch13_plates.worked.plates import MOMENT, MY, navier
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Step, Worked, figure, staged

_FC, _FY, _FACTOR, _TOO_WARM = 25e3, 500e3, 2, 160
_MINUTES = (30, 60, 90, 120, 150, 180)
_KS, _AS = sub("k", "s"), sub("A", "s")
_LONG, _SHORT = sub("X", "long"), sub("X", "short")
_FORMULAS = (
    "An edge of length L, on a plate whose other side is t:",
    "α = π/L,   β = π/t,   u = αt,   s = u/2",
    "under a unit moment on it, it rotates by f = (coth u − u/sinh²u)/(2αD)",
    "under one on the opposite edge, by g = (u coth u − 1)/(2αD sinh u)",
    "under one on an adjacent edge, by e = 2αβ/(LD(α² + β²)²)",
    "under the pressure, by θ⁰ = 2q(tanh s − s/cosh²s)/(πα³D)",
    "",
    "Moments X on this edge and its opposite give at the centre:",
    "perpendicular to them, X(2 − (1 − ν)s tanh s)/(2 cosh s)",
    "parallel to them, X(2ν + (1 − ν)s tanh s)/(2 cosh s)",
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
    """Thicknesses, and the distance of the reinforcement from the fire, are in millimetres."""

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
        """The area of reinforcement, in mm²/m, whose cold strength is this moment."""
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
        raise ValueError("This reinforcement is too weak even when cold.")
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
    """The ceiling alone, simply supported and clamped, and the numbers that its joints will need."""
    plate, wall = room.ceiling, room.box.plates()["long_wall"]
    D, (w, Mx, My, _) = plate.rigidity.Dx, plate.navier(3).centre
    theta, short = (1000 * float(plate.free_rotation(edge)[0]) for edge in ("y=0", "x=0"))
    f, clamped = 1000 * float(wall.flexibility("y=b", "y=b")[0, 0]), replace(plate, clamped="all").solve(1)
    strip = Slip(
        5000 * plate.q * plate.b**4 / (384 * D),
        "That is the deflection of a one-way strip. The short edges carry load too.",
    )
    long_way = Slip(Mx, "That is the moment in the long direction. The curvature is greater in the short direction.")
    other_edge = Slip(short, "That is the short edge. For the long edge, L = a and t = b.")
    beam = Slip(1000 * wall.b / (3 * wall.rigidity.Dx), "That is a beam's t/3D. The wall also bends along the joint.")
    two_edges = replace(plate, clamped=("y=0", "y=b")).solve(1).edge_moment("y=0")
    forgotten = Slip(two_edges, "The moments on the short edges rotate the long edges too. Add 2e times their moment.")
    return [
        rigidity_part(room.thicknesses[0], "Rigidity D of the ceiling"),
        Part(
            "w_hinged",
            "Simply supported ceiling: centre deflection, from m, n = 1 and 3",
            1000 * w,
            "mm",
            "Each term is ±16q/(π²mn) over D(α² + β²)².",
            [strip],
            points=2,
            follows=lambda own: 1000 * w * D / own["D"],
        ),
        Part(
            "M_hinged",
            f"Simply supported ceiling: centre moment {MY}, from the same four terms",
            My,
            MOMENT,
            "Multiply each term of w by D(β² + να²).",
            [long_way],
        ),
        Part(
            "theta",
            "Simply supported ceiling: rotation θ⁰ of a long edge (positive)",
            theta,
            "mrad",
            "Take L = a and t = b.",
            [other_edge],
            follows=lambda own: theta * D / own["D"],
        ),
        Part(
            "X_clamped",
            "Ceiling clamped on all edges: moment X on a long edge",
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
    hinged = Slip(
        known["M_hinged"], "That is the simply supported ceiling. The joint moments reduce the moment at its centre."
    )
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
            f"{MY} bends the strips that are perpendicular to the long edges, and parallel to the short edges.",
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
    unfactored = Slip(room.area(moment), "The reinforcement must carry twice the centre moment.")
    first_yield = Slip(
        _critical(elastic),
        "That uses the elastic moment at the centre. The ceiling collapses only when yield lines have formed.",
    )
    later = Slip(max(times), "That is the later of the two times. Fire resistance ends with the earlier.")
    return [
        Part(
            "A_s",
            f"Area {_AS} of reinforcement whose cold strength is twice that moment",
            area,
            "mm²/m",
            "Solve m = F(d − F/2fc) for F, and divide by the yield stress.",
            [unfactored],
            points=2,
            follows=rules[0],
        ),
        Part(
            "T_cr",
            "Temperature of that reinforcement at which the ceiling collapses",
            critical,
            "°C",
            "Find the force F that gives the yield-line moment, and divide it by the yield force of the cold "
            "reinforcement.",
            [first_yield],
            points=2,
            follows=rules[1],
        ),
        Part(
            "t_fire",
            "Fire resistance time of the ceiling",
            min(times),
            "min",
            "Interpolate in the table, for the reinforcement and for a top face that has warmed by 140 K.",
            [later],
            points=2,
            follows=rules[2],
        ),
    ]


def _clamping(plate: Plate) -> tuple[str, ...]:
    lines = []
    for edge, opposite, adjacent, own, other in ("y=0", "y=b", "x=0", "X", "X′"), ("x=0", "x=a", "y=0", "X′", "X"):
        f, g, e = (number(1000 * plate.flexibility(edge, each)[0, 0]) for each in (edge, opposite, adjacent))
        lines.append(f"({f} + {g})·{own} + 2·{e}·{other} + {number(1000 * plate.free_rotation(edge)[0])} = 0")
    return (
        "Let X act on the long edges, and X′ on the short edges. A clamped edge does not rotate. Write this first for "
        "a long edge and then for a short edge, with f, g, e and θ⁰ of the ceiling from the table of edge rotations.",
        "(f + g)·X + 2·e·X′ + θ⁰ = 0",
        *lines,
    )


def _clamped_steps(room: _Room, found: Mapping[str, Any]) -> list[Step]:
    text, *equations = _clamping(room.ceiling)
    on_short = replace(room.ceiling, clamped="all").solve(1).edge_moment("x=0")
    moments = f"X = {number(found['X_clamped'])} {MOMENT}", f"X′ = {number(on_short)} {MOMENT}"
    return [Step(text, tuple(equations)), Step("Solve the two equations.", moments)]


def _centre_steps(room: _Room, found: Mapping[str, Any]) -> list[Step]:
    a, b = room.ceiling.a, room.ceiling.b
    on_long, on_short = room.shares
    c_long, c_short = sub("c", "long"), sub("c", "short")
    coefficients = Step(
        f"Find {MY} at the centre under unit moments on the two long edges, and under unit moments on the two short "
        f"edges.",
        (
            f"long edges:  s = {frac('π·b', '2·a')} = {frac(f'π·{number(b)}', f'2·{number(a)}')} = "
            f"{number(math.pi * b / (2 * a))}",
            f"{c_long} = {frac('2 − (1 − ν)·s·tanh s', '2·cosh s')} = {number(on_long)}",
            f"short edges:  s = {frac('π·a', '2·b')} = {frac(f'π·{number(a)}', f'2·{number(b)}')} = "
            f"{number(math.pi * a / (2 * b))}",
            f"{c_short} = {frac('2·ν + (1 − ν)·s·tanh s', '2·cosh s')} = {number(on_short)}",
        ),
    )
    in_numbers = (
        f"{number(found['M_hinged'])} + {factor(on_long)}·{factor(found['X_long'])} + "
        f"{factor(on_short)}·{factor(found['X_short'])}"
    )
    total = Step(
        "Add the effects of the joint moments to M₀, the centre moment of the simply supported ceiling from four "
        "terms.",
        (f"{MY} = M₀ + {c_long}·{_LONG} + {c_short}·{_SHORT} = {in_numbers} = {number(found['M_centre'])} {MOMENT}",),
    )
    return [coefficients, total]


def _reinforcement_steps(room: _Room, found: Mapping[str, Any]) -> list[Step]:
    heated = room.reinforced(found["A_s"])
    moment = _FACTOR * found["M_centre"]
    force = heated.area * _FY
    fy = sub("f", "y")
    depth = f"d = h − axis distance = {number(heated.h)} − {number(heated.axis)} = {number(heated.d)} m"
    needed = Step(
        "The cold strength m must be twice the centre moment. The reinforcement lies at the effective depth d.",
        (f"m = {_FACTOR}·{MY} = {_FACTOR}·{number(found['M_centre'])} = {number(moment)} {MOMENT}", depth),
    )
    area = Step(
        f"Solve {CAPACITY} for the force F in the reinforcement, and divide F by the yield stress.",
        (
            force_formula(heated, moment, force),
            f"{_AS} = {frac('F', fy)} = 1000·{frac(number(force), '500')} = {number(found['A_s'])} mm²/m",
        ),
    )
    return [needed, area]


def _interpolated_time(symbol: str, temperatures: list[int], level: float, minute: float) -> str:
    """The time at which a row of the table reaches a temperature."""
    if level > temperatures[-1]:
        return f"{symbol} > {_MINUTES[-1]} min"
    if level <= temperatures[0]:
        return f"{symbol} ≤ {_MINUTES[0]} min"
    i = next(i for i, reading in enumerate(temperatures) if reading >= level)
    T1, T2 = temperatures[i - 1 : i + 1]
    t1, t2 = _MINUTES[i - 1 : i + 1]
    return (
        f"{symbol} = {INTERPOLATED_TIME} = {t1} + ({t2} − {t1})·{frac(f'{number(level)} − {T1}', f'{T2} − {T1}')} = "
        f"{number(minute)} min"
    )


def _time_steps(room: _Room, found: Mapping[str, Any]) -> list[Step]:
    insulation, load_bearing = room.times(found["T_cr"])
    t_I, t_R = sub("t", "I"), sub("t", "R")
    return [
        Step(
            "Load-bearing capacity is lost when the reinforcement reaches its critical temperature. "
            "Interpolate in the table.",
            (_interpolated_time(t_R, room.bars, found["T_cr"], load_bearing),),
        ),
        Step(
            f"Insulation is lost when the top face reaches 20 + 140 = {_TOO_WARM} °C.",
            (_interpolated_time(t_I, room.far_face, _TOO_WARM, insulation),),
        ),
        Step("The fire resistance is the shorter time.", (f"t = min({t_R}, {t_I}) = {number(found['t_fire'])} min",)),
    ]


def _solution(room: _Room, found: Mapping[str, Any]) -> list[Worked]:
    heated = room.reinforced(found["A_s"])
    _, _, critical_steps = critical_temperature(heated)
    rigidity = explained(rigidity_step(room.thicknesses[0]), title="The ceiling's rigidity")
    clamped = explained(*_clamped_steps(room, found), title="The clamped ceiling")
    design = explained(
        *staged("Moment at the centre of the ceiling", _centre_steps(room, found)),
        *staged("Reinforcement", _reinforcement_steps(room, found)),
        *staged("Critical temperature", [demand_step(heated), *critical_steps]),
        *staged("Fire resistance", _time_steps(room, found)),
        title="The reinforcement and the fire",
    )
    return [rigidity, navier(room.ceiling, 3), one_harmonic(room.box), clamped, design]


def _statement(room: _Room) -> str:
    stiffness = room.box.joint_stiffness
    joints = f"has a stiffness of {number(stiffness)} {MOMENT} per radian" if stiffness else "is rigid"
    return (
        f"A basement room is a concrete box with {CONCRETE}. The ceiling's long side a runs along x, and its short "
        "side b along y. Soil pressure acts on one pair of opposite walls; all pressures act into the room. "
        "Every joint "
        f"between two plates {joints}. Take each edge moment as half a sine wave of amplitude X, positive if it "
        f"puts the room-side face in tension. "
        f"The ceiling has equal bottom reinforcement in both directions, centred {room.axis} mm above "
        f"its underside, and no top reinforcement counts in a fire; {sub('f', 'c')} = 25 MPa and {sub('f', 'y')} = "
        f"500 MPa. "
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
    table = [("minutes", *_MINUTES), ("steel, °C", *room.bars), ("top face, °C", *room.far_face)]
    picture = figure(data_sheet, box, notes(*room.thicknesses), _FORMULAS, table)
    return Question(_statement(room), picture, parts, lambda: _solution(room, found), given)
