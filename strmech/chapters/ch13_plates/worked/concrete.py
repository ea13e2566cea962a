"""The layered section by iteration: moduli, neutral axis, strains, and new moduli."""

from typing import NamedTuple

import numpy as np

from strmech.chapters.ch13_plates.figures.concrete import bent_picture, outline_picture
from strmech.chapters.ch13_plates.mechanics.concrete.section import Bent, Section
from strmech.core.errors import ModelError
from strmech.core.model import arguments
from strmech.core.text import factor, frac, number, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

_MOST_ROUNDS, _SHOWN_ROUNDS, _SHOWN_LAYERS = 5000, 6, 12
_Z0 = sub("z", 0)


class _Round(NamedTuple):
    moduli: np.ndarray
    EA: float
    first_moment: float

    @property
    def z0(self) -> float:
        return self.first_moment / self.EA


def _rounds(section: Section, curvature: float) -> list[_Round]:
    moduli = np.append(np.full(section.layers, section.concrete.E), [bars.E for bars in section.bars])
    rounds: list[_Round] = []
    for _ in range(_MOST_ROUNDS):
        rounds.append(_Round(moduli, moduli @ section.areas, (moduli * section.depths) @ section.areas))
        if rounds[1:] and abs(rounds[-1].z0 - rounds[-2].z0) < 1e-13 * section.h:
            return rounds
        moduli = section.moduli(curvature * (section.depths - rounds[-1].z0))
    raise ModelError(f"The neutral axis did not converge in {_MOST_ROUNDS} iterations. Use section.bend(curvature).")


def _setting_out(section: Section, first: _Round) -> list[Step]:
    concrete = section.concrete
    cut = Step(
        f"Cut a strip 1 m wide into {section.layers} layers. Depths z run down from the top face. "
        "At first every layer has the concrete's initial modulus.",
        (
            f"Δh = h/n = {number(1e3 * section.h)}/{section.layers} = {number(1e3 * section.h / section.layers)} mm",
            f"E = k·{sub('R', 'b')}/{sub('ε', 'u')} = "
            f"{number(concrete.k)}·{number(concrete.Rb / 1e3)}/{number(concrete.peak)} = "
            f"{number(concrete.E / 1e3)} MPa",
        ),
        figure(outline_picture, section),
    )
    axis = Step(
        "The axial force is zero, so the neutral axis lies at the centroid of the stiffnesses EA, including the "
        "reinforcement.",
        (
            f"{_Z0} = {frac('ΣEAz', 'ΣEA')} = {frac(number(first.first_moment), number(first.EA / 1e3))} = "
            f"{number(1e3 * first.z0)} mm",
        ),
    )
    return [cut, axis]


def _repeating(section: Section, curvature: float, rounds: list[_Round]) -> Step:
    rows = [
        (str(i), str(np.count_nonzero(each.moduli[: section.layers])), *map(number, sums))
        for i, each in enumerate(rounds, 1)
        for sums in [(each.EA / 1e3, each.first_moment, 1e3 * each.z0)]
    ]
    header = ("Iteration", "Uncracked layers", "ΣEA, MN", "ΣEAz, MN·mm", f"{_Z0}, mm")
    cracked = ", or 0 if it is in tension and so cracked" * section.cracks
    return Step(
        f"The strain at depth z is ε = κ·(z − {_Z0}) = {factor(curvature)}·(z − {_Z0}). "
        f"Give each layer the secant modulus σ/ε of its "
        f"strain{cracked}. Find {_Z0} again, and repeat until it no longer changes.",
        table=(header, *rows[:_SHOWN_ROUNDS], *[("last", *rows[-1][1:])] * (len(rows) > _SHOWN_ROUNDS)),
    )


def _summing(bent: Bent) -> Step:
    """Many layers are summed in groups, each shown by its middle one."""
    section, n = bent.section, bent.section.layers
    own = np.where(np.arange(len(bent.moduli)) < n, (section.h / n) ** 2 / 12, 0)
    shares = bent.moduli * section.areas * (own + (section.depths - bent.z0) ** 2)
    working = np.flatnonzero(bent.moduli[:n])
    groups = [group.tolist() for group in np.array_split(working, min(len(working), _SHOWN_LAYERS))]
    named = [(f"layer {g[0] + 1}" if len(g) == 1 else f"layers {g[0] + 1}–{g[-1] + 1}", g) for g in groups]
    columns = (1e3 * section.depths, 1e3 * bent.strains, bent.moduli / 1e3, bent.stresses / 1e3)
    rows = [
        (name, *(number(column[group].mean()) for column in columns), number(shares[group].sum()))
        for name, group in [*named, *(("reinforcement", [i]) for i in range(n, len(shares)))]
    ]
    means = " A row of several layers gives their means, and the sum of their contributions." * (
        len(working) > len(groups)
    )
    return Step(
        f"Each uncracked layer adds E·(Δh³/12 + Δh·(z − {_Z0})²) to the stiffness EI, and each row of reinforcement "
        f"E·A·(z − {_Z0})².{means}",
        picture=figure(bent_picture, bent),
        table=(("Part", "z, mm", "ε, ‰", "E, MPa", "σ, MPa", "contribution to EI, kN·m"), *rows),
    )


def layered_section(section: Section, curvature: float) -> Worked:
    """The neutral axis "z_0" in mm, the moment "M" and the rigidity "D" at a curvature, by secant moduli."""
    arguments.instance(section, Section, "The layered section", "a Section")
    solved = section.bend(curvature)
    kappa = solved.curvature
    rounds = _rounds(section, kappa or 1e-12 * section.limits[1])
    moduli, z0 = rounds[-1].moduli, rounds[-1].z0
    EI = float(section.stiffness(moduli, z0))
    bent = Bent(section, kappa, z0, EI * kappa, EI / (1 - section.nu**2), moduli)
    ending = Step(
        "The contributions add up to EI. "
        "In a plate the strip cannot expand or contract sideways, so it is a little stiffer.",
        (
            f"M = EI·κ = {number(EI)}·{factor(kappa)} = {number(bent.M)} kN·m/m",
            f"D = {frac('EI', '1 − ν²')} = {frac(number(EI), f'1 − {number(section.nu)}²')} = {number(bent.D)} kN·m",
        ),
    )
    steps = (*_setting_out(section, rounds[0]), _repeating(section, kappa, rounds), _summing(bent), ending)
    comparison = (
        Comparison(_Z0, 1e3 * z0, 1e3 * solved.z0, "mm", 1e3 * section.h),
        Comparison("M", bent.M, solved.M, "kN·m/m"),
        Comparison("D", bent.D, solved.D, "kN·m", solved.D),
    )
    return Worked(f"The layered section at κ = {number(kappa)} per m", steps, comparison)
