"""Chapter 8: the stiffness method on a frame with a sloping member and one free node."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from strmech.chapters.ch06_displacements.problems.displacements import movement
from strmech.chapters.ch08_stiffness.mechanics.assembly import Matrices
from strmech.chapters.ch08_stiffness.worked.solution import nine_steps
from strmech.core.structure import Structure
from strmech.core.text import number, sub
from strmech.kit.problems.parts import linear, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Worked

_LEG = 5
_Array = NDArray[np.float64]


class Knee(NamedTuple):
    """At B, F acts to the right and the couple counter-clockwise; q acts down on the beam."""

    nodes: dict[str, list[int]]
    EA: dict[str, int]
    EI: dict[str, int]
    F: int
    couple: int
    q: int

    @property
    def side(self) -> int:
        return 1 if self.nodes["C"][0] > 0 else -1

    @property
    def span(self) -> int:
        return abs(self.nodes["C"][0])

    @property
    def beam(self) -> str:
        """The beam's element runs from left to right."""
        return "BC"[:: self.side]

    @property
    def direction(self) -> tuple[float, float]:
        x, y = self.nodes["A"]
        return -x / _LEG, -y / _LEG

    def structure(self) -> Structure:
        kinds = {"AB": "leg", self.beam: "beam"}
        members = {name: {"nodes": list(name), "EA": self.EA[of], "EI": self.EI[of]} for name, of in kinds.items()}
        knee = Structure.from_dict({"nodes": self.nodes, "members": members, "units": {"force": "kN", "length": "m"}})
        knee = knee.fixed("A").pin("C").hinge("C").distributed(self.beam, qy=-self.q)
        return knee.force("B", fx=self.F).couple("B", self.couple)

    def bending(self, entry: float) -> _Array:
        """The beam's bending entries at B, as held by someone who found this one for φ."""
        EI, span = self.EI["beam"], self.span
        clamped = abs(entry * span / EI - 4) < 0.04
        vv, vp = (12, 6) if clamped else (3, 3)
        mixed = self.side * vp * EI / span**2
        return np.array([[0, 0, 0], [0, vv * EI / span**3, mixed], [0, mixed, entry]])


def _draw(dice: Dice) -> Knee:
    """The leg stands under the beam or away from it, or hangs from above."""
    side, span, (run, rise) = dice.pick((1, -1)), dice.pick((5, 6, 8)), dice.pick(((3, 4), (4, 3)))
    across, up = dice.pick(((-1, -1), (1, -1), (-1, 1)))
    nodes = {"A": [side * across * run, up * rise], "B": [0, 0], "C": [side * span, 0]}
    EI = {"leg": dice.whole(10_000, 25_000, 5000), "beam": dice.whole(24_000, 48_000, 12_000)}
    EA = {"leg": dice.whole(300_000, 500_000, 100_000), "beam": dice.whole(480_000, 720_000, 120_000)}
    F, couple = dice.whole(30, 90, 10) * dice.pick((1, -1)), dice.whole(10, 40, 5) * dice.pick((1, -1))
    return Knee(nodes, EA, EI, F, couple, dice.whole(8, 24, 4))


def _clear(*terms: float) -> None:
    """Their sum must not be a small difference of large numbers."""
    require(abs(sum(terms)) > 0.25001 * sum(map(abs, terms)))


def _entries(knee: Knee, m: Matrices, K: _Array) -> list[Part]:
    (c, s), at_B = knee.direction, 2 if knee.side > 0 else 5
    along, across, turning = (float(m.k["AB"][i, i]) for i in (3, 4, 5))
    hinged, (uu, uv, pp) = float(m.k[knee.beam][at_B, at_B]), (float(K[at]) for at in ((0, 0), (0, 1), (2, 2)))
    erased = (
        "A released degree of freedom must be condensed, not just deleted. Condensing the hinge lowers 4EI/l to 3EI/l."
    )
    alone = "Both elements meet at B. Add the beam's entry to that of AB."
    return [
        Part(
            "k_leg",
            "Element AB, in local axes: the force along y′ at B for a unit v′ there",
            across,
            "kN/m",
            "Both ends of AB are rigid.",
            [Slip(across / 4, "3EI/l³ belongs to an element with a hinge. AB has none, so it takes 12EI/l³.")],
        ),
        Part(
            "k_beam",
            "The beam, with its hinge at C condensed: the couple at B for a unit φ there",
            hinged,
            "kN·m",
            "Eliminate the rotation at C.",
            [Slip(hinged * 4 / 3, erased)],
        ),
        Part(
            "K_uu",
            "Entry of K in the row and column of u at B",
            uu,
            "kN/m",
            "AB gives c²·EA/l + s²·12EI/l³, and the beam its own EA/l.",
            [
                Slip(float(m.k0["AB"][3, 3]), alone),
                Slip(
                    uu + (along - across) * (s**2 - c**2),
                    "c and s are exchanged. c is the horizontal projection of AB, divided by its length.",
                ),
            ],
            points=2,
            follows=linear(uu, k_leg=(across, s**2)),
        ),
        Part(
            "K_uv",
            "Entry of K in the row of u and the column of v at B",
            uv,
            "kN/m",
            "Only the sloping element couples u with v, by c·s·(EA/l − 12EI/l³).",
            sign="Check the signs of c and s, and use Tᵀ·k·T. The product T·k·Tᵀ belongs to the mirrored element.",
            points=2,
            follows=linear(uv, k_leg=(across, -c * s)),
        ),
        Part(
            "K_phi",
            "Entry of K in the row and column of φ at B",
            pp,
            "kN·m",
            "The transformation to global axes does not change this entry.",
            [Slip(turning, alone)],
            follows=linear(pp, k_beam=(hinged, 1)),
        ),
    ]


def _loads(knee: Knee, P: _Array) -> list[Part]:
    force, couple = float(P[1]), float(P[2])
    fixed = knee.couple - couple
    _clear(knee.couple, -fixed)
    clamped = "These are the fixed-end forces with both ends fixed. The hinge at C changes them to 5ql/8 and ql²/8."
    reversed_ = "The nodes get −f: the fixed-end forces, reversed."
    return [
        Part(
            "P_v",
            "Entry of P for v at B (positive up)",
            force,
            "kN",
            "Use the fixed-end forces of a beam with a hinge at C.",
            [Slip(force * 4 / 5, clamped), Slip(force * 3 / 5, "3ql/8 goes to the hinge. The rigid end takes 5ql/8.")],
            sign=reversed_,
        ),
        Part(
            "P_phi",
            "Entry of P for φ at B (positive counter-clockwise)",
            couple,
            "kN·m",
            "Take the couple on the node, minus the beam's fixed-end couple.",
            [
                Slip(knee.couple + fixed, reversed_),
                Slip(knee.couple - fixed * 2 / 3, clamped),
                Slip(-knee.couple - fixed, "The couple on the node has the wrong sign. Counter-clockwise is positive."),
            ],
            points=2,
        ),
    ]


def _displacements(knee: Knee, K: _Array, Z: _Array, earlier: list[Part]) -> list[Part]:
    right = {part.name: float(part.answer) for part in earlier}

    def solved(own: Mapping[str, Any]) -> _Array:
        matrix = K + knee.bending(own["k_beam"]) - knee.bending(right["k_beam"])
        matrix[1, 1] += (own["k_leg"] - right["k_leg"]) * knee.direction[0] ** 2
        matrix[0, 0], matrix[2, 2] = own["K_uu"], own["K_phi"]
        matrix[0, 1] = matrix[1, 0] = own["K_uv"]
        return np.asarray(1000 * np.linalg.solve(matrix, [knee.F, own["P_v"], own["P_phi"]]), dtype=float)

    def part(i: int, name: str, key: str, words: str) -> Part:
        _clear(*np.linalg.inv(K)[i] * (K @ Z))
        found = movement(key, words, Z[i], "Solve the three equations of B together.", name=name)
        sign = "u is positive to the right, v upward, and φ counter-clockwise."
        return replace(found, sign=sign, points=2, follows=lambda own: float(solved(own)[i]))

    return [
        part(0, "u_B", "ux", "Horizontal displacement of B"),
        part(1, "v_B", "uy", "Vertical displacement of B"),
        part(2, "phi_B", "rz", "Rotation of B"),
    ]


def _forces(knee: Knee, m: Matrices, Z: _Array) -> list[Part]:
    (c, s), side, axial = knee.direction, knee.side, knee.EA["leg"] / _LEG
    at_B = 2 if side > 0 else 5
    N, M = float(m.S["AB"][3]), -side * float(m.S[knee.beam][at_B])
    fixed = float(m.f[knee.beam][at_B])
    _clear(c * Z[0], s * Z[1])
    _clear(M + side * fixed, -side * fixed)

    def moment(own: Mapping[str, Any]) -> float:
        clamped = abs(own["P_phi"] - (knee.couple - fixed * 2 / 3)) < 0.01 * abs(own["P_phi"])
        elastic = knee.bending(own["k_beam"])[2] @ [0, own["v_B"], own["phi_B"]] / 1000
        return float(-side * (elastic + fixed * (2 / 3 if clamped else 1)))

    return [
        Part(
            "N_AB",
            "Axial force in AB (positive in tension)",
            N,
            "kN",
            "Transform the displacements of B to the local axes of AB, and multiply the elongation by EA/l.",
            [Slip(float(axial * Z[0]), "k needs local displacements. Transform them first: u′ = c·u + s·v.")],
            sign=(
                "The end forces S have their own sign convention. N = −S₁ at the start of an element, and S₄ at its "
                "end."
            ),
            points=2,
            follows=lambda own: axial * (c * own["u_B"] + s * own["v_B"]) / 1000,
        ),
        Part(
            "M_B",
            "Bending moment in the beam at B (positive sagging)",
            M,
            "kN·m",
            "Find S = k·z + f for the beam, and change to the signs of the diagram.",
            [Slip(M + side * fixed, "The fixed-end couple is missing. Add the fixed-end forces: S = k·z + f.")],
            sign=(
                "The end forces S have their own sign convention. M = −S₃ at the start of an element, and S₆ at its "
                "end."
            ),
            points=2,
            follows=moment,
        ),
    ]


def _solution(structure: Structure, Z: _Array) -> list[Worked]:
    sizes = (f"{sub(name, 'B')} = {number(1000 * z)} {unit}" for name, z, unit in zip("uvφ", Z, ("mm", "mm", "mrad")))
    return [nine_steps(structure), explained(("In smaller units:", *sizes), title="The displacements of B")]


@coursework("08-sloping-frame", "A frame with a sloping member")
def sloping_frame(dice: Dice) -> Question:
    knee = _draw(dice)
    structure = knee.structure()
    m = Matrices(structure)
    free = list(m.at("B"))
    K, Z = m.K[np.ix_(free, free)], m.Z[free]
    parts = [*_entries(knee, m, K), *_loads(knee, m.P[free])]
    parts += [*_displacements(knee, K, Z, parts), *_forces(knee, m, Z)]
    parts = with_quantities(
        parts, structure, u_B="B:ux", v_B="B:uy", phi_B="B:rz", N_AB="AB:N@B", M_B=f"{knee.beam}:M@B"
    )
    statement = (
        "Solve the frame by the stiffness method, with axial strain. The element AB runs from A to B, and has "
        f"EA = {knee.EA['leg']} kN and EI = {knee.EI['leg']} kN·m². The beam runs from left to right, and has "
        f"EA = {knee.EA['beam']} kN and EI = {knee.EI['beam']} kN·m². Condense the hinge at C into the beam, so that "
        "the only unknowns are those of B: u to the right, v up, and φ counter-clockwise."
    )
    return Question(statement, structure.picture, parts, lambda: _solution(structure, Z), knee._asdict())
