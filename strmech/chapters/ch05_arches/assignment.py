"""Chapter 5: the thrust of a three-hinged arch, and the forces, stress and design moment at one section."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from strmech.chapters.ch05_arches.figures.arches import mark
from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection
from strmech.chapters.ch05_arches.mechanics.three_hinged import ReferenceBeam, ThreeHinged, reference_beam
from strmech.chapters.ch05_arches.mechanics.zero_points import construction
from strmech.chapters.ch05_arches.worked.analogy import sections
from strmech.chapters.ch05_arches.worked.lines import zero_point
from strmech.chapters.ch05_arches.worked.stress import edge_steps
from strmech.core.arch_builder import arch
from strmech.core.structure import Structure
from strmech.core.text import factor, frac, number, sub
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.drawing.sheet import fitting_scale
from strmech.kit.problems.parts import force, linear, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Worked

_SINGLE = ("R_A", "R_B", "y_K", "sin_phi")
"""The parts that are worth one point. The others are worth two."""


class Vault(NamedTuple):
    """`tie` is the tie's height above the supports, if there is one. `force` is a size and an x; p is the live load."""

    span: int
    rise: int
    shape: str
    tie: int | None
    force: list[int]
    q: int
    stretch: list[int]
    x_K: int
    width: float
    depth: float
    p: int

    @property
    def base(self) -> int:
        """The height at which the thrust acts."""
        return self.tie or 0

    @property
    def section(self) -> CrossSection:
        return CrossSection.rectangle(self.width, self.depth)

    def beam_moment(self, x: float) -> float:
        """The reference beam's moment in closed form, which is quick enough to sift the draws."""
        (F, at), (start, end) = self.force, self.stretch

        def of_loads(x: float) -> float:
            return F * max(x - at, 0) + self.q * (max(x - start, 0) ** 2 - max(x - end, 0) ** 2) / 2

        return of_loads(self.span) * x / self.span - of_loads(x)

    @property
    def peak(self) -> float:
        """The reference beam's largest moment, to the nearest half metre of its place."""
        return max(self.beam_moment(i / 2) for i in range(2 * self.span))

    def structure(self) -> Structure:
        bare = arch(self.span, self.rise, shape=self.shape, tie=self.tie)
        return bare.force(self.force[1], fy=-self.force[0]).distributed(self.stretch, qy=-self.q, projected=True)


def _draw(dice: Dice) -> Vault:
    """Drawn with the uniform load on the left and the force on the right, and then perhaps mirrored."""
    span, shape = dice.whole(20, 36, 4), dice.pick(("parabola", "circle"))
    rise, tie, half = span // 4 + dice.whole(-1, 1), dice.pick((None, None, 0, 1)), span // 2
    end, under = dice.pick((span // 4, half, half, half)), half + dice.whole(2, half - 4)
    x_K = half + dice.pick((1, -1)) * dice.whole(half // 3 + 1, half - 4)
    require(abs(x_K - under) > 1 and abs(x_K - end) != 1)
    stretch, (width, depth) = [0, end], dice.pick(((0.2, 0.6), (0.2, 0.75), (0.25, 0.8), (0.3, 0.9)))
    if dice.pick((True, False)):
        stretch, under, x_K = [span - end, span], span - under, span - x_K
    load = [dice.whole(60, 160, 10), under]
    return Vault(span, rise, shape, tie, load, dice.whole(6, 16, 2), stretch, x_K, width, depth, dice.whole(4, 12, 2))


def _sift(vault: Vault) -> None:
    """Neither M nor V at K may be a small difference, and the load must be clearly unsymmetric."""
    x, span, rise, moment = vault.x_K, vault.span, vault.rise, vault.beam_moment
    if vault.shape == "parabola":
        y, phi = 4 * rise * x * (span - x) / span**2, math.atan(4 * rise * (span - 2 * x) / span**2)
    else:
        radius = rise / 2 + span**2 / (8 * rise)
        phi = math.asin((span / 2 - x) / radius)
        y = rise - radius * (1 - math.cos(phi))
    H, V0 = moment(span / 2) / (rise - vault.base), moment(x + 0.5) - moment(x - 0.5)
    require(abs(moment(x) - H * (y - vault.base)) > 0.150001 * moment(x) and abs(phi) > 0.26)
    small, large = sorted((abs(V0 * math.cos(phi)), abs(H * math.sin(phi))))
    require(0.200001 * large < small < 0.800001 * large)
    require(abs(moment(1) / moment(span - 1) - 1) > 0.100001 and vault.peak > 1.050001 * moment(span / 2))


def _supports(vault: Vault, beam: ReferenceBeam) -> list[Part]:
    half, f, parts = vault.span / 2, beam.arch.rise, []
    for node, R, other in (("A", beam.R_A, beam.R_B), ("B", beam.R_B, beam.R_A)):
        swapped = Slip(other, "That is the other reaction. Moments about one support give the reaction of the other.")
        prompt, hint = (
            f"Vertical reaction {sub('R', node)} (positive upward)",
            "Take moments as for a simply supported beam.",
        )
        parts.append(Part(f"R_{node}", prompt, R, "kN", hint, [swapped], sign="A reaction is positive upward."))
    peak = "That uses the beam's largest moment. The thrust comes from the moment under the hinge."
    slips = [
        Slip(beam.R_A * half / f, "The load on the left half has a moment about C too."),
        Slip(vault.peak / f, peak),
    ]
    if vault.tie:
        whole = "The lever arm of the tie is its distance below C, not the whole rise."
        slips.insert(0, Slip(beam.crown_moment / vault.rise, whole))
    prompt = "Thrust H (positive inward), which is the tension of the tie if there is one"
    hint = "Divide the reference beam's moment under C by the height of C above the tie or the supports."
    thrust = Part(
        "H",
        prompt,
        beam.H,
        "kN",
        hint,
        slips,
        sign="The thrust is positive when it acts inward on both ends of the arch.",
    )
    return [*parts, replace(thrust, follows=linear(beam.H, R_A=(beam.R_A, half / f)))]


def _axis(cut: ArchSection) -> list[Part]:
    prompt = "sin φ at K, where the slope φ is positive if the axis rises to the right"
    hint = "On a parabola tan φ = dy/dx. On a circle the radius to K makes the angle φ with the vertical."
    tangent = Slip(cut.sin / cut.cos, "That is tan φ, the slope dy/dx. Find the angle, and take its sine.")
    return [
        Part("y_K", "Height of K above the supports", cut.y, "m", "Put the x of K into the equation of the axis."),
        Part("sin_phi", prompt, cut.sin, "", hint, [tangent], sign="φ is negative on the right half of the arch."),
    ]


def _forces(vault: Vault, beam: ReferenceBeam, cut: ArchSection) -> list[Part]:
    (M0, V0), (N, V, M), H, f = beam.at(cut), beam.forces(cut), beam.H, beam.arch.rise
    moment_slips = [
        Slip(M0, "That is the beam's moment. Subtract H·y."),
        Slip(M0 - H * f, "The lever arm of H is the height of this section, not that of the crown."),
    ]
    if vault.tie:
        moment_slips.append(
            Slip(M0 - H * cut.y, "The thrust acts along the tie, so measure its lever arm from the tie.")
        )
    turned = "The sign of φ is wrong. It is positive on the left half, and negative on the right."

    def moment(own: Mapping[str, Any]) -> float:
        return float(M0 + (own["R_A"] - beam.R_A) * cut.x - own["H"] * (own["y_K"] - vault.base))

    def resolved(own: Mapping[str, Any]) -> tuple[float, float]:
        shear, sin, cos = V0 + own["R_A"] - beam.R_A, own["sin_phi"], math.sqrt(1 - own["sin_phi"] ** 2)
        return shear * cos - own["H"] * sin, -shear * sin - own["H"] * cos

    shear_slips = [Slip(V0 * cut.cos + H * cut.sin, turned)]
    axial_slips = [Slip(V0 * cut.sin - H * cut.cos, turned)]
    exact = "M = M⁰ − H·y. Keep y to four figures."
    parts = [
        force("M_K", "Bending moment at K (positive if the underside is in tension)", M, exact, moment_slips),
        force("V_K", "Shear force at K (signs as in a beam, from A to B)", V, "V = V⁰·cos φ − H·sin φ.", shear_slips),
        force("N_K", "Axial force at K (tension positive)", N, "N = −V⁰·sin φ − H·cos φ.", axial_slips),
    ]
    rules = (moment, lambda own: resolved(own)[0], lambda own: resolved(own)[1])
    return [replace(part, follows=rule) for part, rule in zip(parts, rules)]


def _stress(section: CrossSection, N: float, M: float) -> Part:
    lowest, highest = sorted(section.stresses(N, M))
    slips = [
        Slip(highest, "That is the other edge. A sagging M compresses the top, and a hogging one the underside."),
        Slip(lowest - N / section.A, "That is the bending stress alone. Add N/A."),
    ]
    return Part(
        "sigma",
        "Stress at the more compressed edge of K, under the dead load (tension positive)",
        lowest,
        "kN/m²",
        "N/A ± M/W, with W = bh²/6.",
        slips,
        sign="Tension is positive, so a compressive stress is negative.",
        follows=lambda own: min(section.stresses(own["N_K"], own["M_K"])),
    )


def _base(vault: Vault, zero: float) -> float:
    """The length of the line's positive triangle, from the support on the side of K to the zero point."""
    return zero if 2 * vault.x_K < vault.span else vault.span - zero


def _live(vault: Vault, hinged: ThreeHinged, cut: ArchSection, dead: float) -> list[Part]:
    x, span, f, line = vault.x_K, vault.span, hinged.rise, construction(hinged, cut, "M")
    peak, crown, near = line.middle(x), line.middle(span / 2), min(x, span - x)
    zero = x + (span / 2 - x) * peak / (peak - crown)
    live = vault.p * peak * _base(vault, zero) / 2
    relief = vault.p * crown * (span - _base(vault, zero)) / 2
    require(abs(dead + live) > 0.250001 * abs(dead))

    def meeting(own: Mapping[str, Any]) -> float:
        return _base(vault, span / (1 + (own["y_K"] - vault.base) / near * span / (2 * f)))

    def largest(own: Mapping[str, Any]) -> float:
        return float(own["M_K"] + vault.p * own["eta_K"] * _base(vault, own["x_0"]) / 2)

    prompt = "Ordinate under K of the influence line of M at K (sagging positive)"
    beam = Slip(x * (span - x) / span, "That is the beam's ordinate. Subtract H·y, with H for a unit force at K.")
    rule = linear(peak, y_K=(cut.y, -near / (2 * f)))
    ordinate = Part("eta_K", prompt, peak, "m", "M = M⁰ − H·y, for a unit force at K.", [beam], follows=rule)
    hinge = Slip(span / 2, "A force on the hinge still bends K. The influence line crosses zero between K and C.")
    hint = "The influence line is straight from K to C. Find its ordinate under C too."
    point = Part("x_0", "Horizontal distance from A to the zero point of that influence line", zero, "m", hint, [hinge])
    slips = [
        Slip(live, "That is the live load alone. The dead load is always there too."),
        Slip(dead + live + relief, "The live load should cover only the positive part of the influence line."),
    ]
    prompt = "Highest moment at K under dead and live load together (sagging positive)"
    design = force("M_max", prompt, dead + live, "Add p times the positive triangle's area to M at K.", slips)
    return [ordinate, replace(point, follows=meeting), replace(design, follows=largest)]


def _with_addresses(parts: list[Part], vault: Vault, structure: Structure) -> list[Part]:
    """The parts, where those with loads in known places ask for a reaction or an internal force."""
    x = vault.x_K
    thrust = "A:fx" if vault.tie is None else "tie:N"
    parts = with_quantities(parts, structure, R_A="A:fy", R_B="B:fy", H=thrust)
    parts = with_quantities(parts, structure, M_K=f"M@{x}", V_K=f"V@{x}", N_K=f"N@{x}")
    return with_quantities(parts, structure.unloaded().force(x, fy=-1), eta_K=f"M@{x}")


def _picture(vault: Vault, structure: Structure, cut: ArchSection) -> Scene:
    """The ends of a raised tie are left out of the horizontal dimensions: only its height is a round number."""
    sheet = loaded_sheet(structure, fitting_scale(structure, 520, 200))
    mark(sheet, cut)
    sheet.names()
    along = [(x, 0) for x in (0, vault.span, vault.x_K, vault.force[1], *vault.stretch)]
    sheet.dimensions([*along, (vault.span / 2, vault.rise), (0, vault.base)])
    return sheet.finish("A three-hinged arch with a section K")


def _statement(vault: Vault) -> str:
    axis = "the parabola y = 4f·x(l − x)/l²" if vault.shape == "parabola" else "an arc of a circle"
    tie = f"A tie runs {vault.tie} m above the supports." if vault.tie else "A tie joins the supports."
    return (
        f"The arch has the span l = {vault.span} m, the rise f = {vault.rise} m and a hinge at its crown C. Its axis "
        f"is {axis}. {'It has no tie.' if vault.tie is None else tie} The picture shows the dead load. The section K, "
        f"at x = {vault.x_K} m from A, is a rectangle {vault.width:g} m wide and {vault.depth:g} m deep; ignore the "
        f"curvature in its stress. A live load of {vault.p} kN/m may cover any part of the span. Both distributed "
        "loads are per horizontal metre."
    )


def _solution(vault: Vault, structure: Structure, own: Mapping[str, Any]) -> list[Worked]:
    edges = [replace(step, stage="") for step in edge_steps(vault.section, own["N_K"], own["M_K"], "kN/m²")]
    governing = f"The more compressive of the two stresses is {number(own['sigma'])} kN/m²."
    base = _base(vault, own["x_0"])
    area = own["eta_K"] * base / 2
    eta_K, M_K, M_max = sub("s", "K"), sub("M", "K"), sub("M", "max")
    triangle = (
        "The live load p must cover the positive triangle of the influence line. Its base u₀ runs from the support "
        "nearer to K to the zero point. Find its area Ω.",
        f"Ω = {frac(f'{eta_K}·u₀', '2')} = {frac(number(own['eta_K']) + '·' + number(base), '2')} = {number(area)} m²",
    )
    total = (
        "Add the moment of the live load to that of the dead load.",
        f"{M_max} = {M_K} + p·Ω = {number(own['M_K'])} + {vault.p}·{factor(area)} = {number(own['M_max'])} kN·m",
    )
    return [
        sections(structure, vault.x_K),
        explained(*edges, governing, title="The edge stresses at K"),
        zero_point(structure, "M", at=vault.x_K),
        explained(triangle, total, title="The design moment"),
    ]


@coursework("05-three-hinged-arch", "A three-hinged arch")
def three_hinged_arch(dice: Dice) -> Question:
    vault = _draw(dice)
    _sift(vault)
    structure = vault.structure()
    beam = reference_beam(structure)
    cut = beam.arch.rib.cut(vault.x_K)
    N, _, M = beam.forces(cut)
    at_K = [*_axis(cut), *_forces(vault, beam, cut), _stress(vault.section, N, M)]
    parts = [*_supports(vault, beam), *at_K, *_live(vault, beam.arch, cut, M)]
    parts = [replace(part, points=1 if part.name in _SINGLE else 2) for part in parts]
    parts = _with_addresses(parts, vault, structure)
    right = {part.name: part.answer for part in parts}
    return Question(
        _statement(vault),
        lambda: _picture(vault, structure, cut),
        parts,
        lambda: _solution(vault, structure, right),
        vault._asdict(),
    )
