"""Problems on nonlinear concrete and the layered section."""

import math

from strmech.chapters.ch13_plates.figures.concrete import layers_picture, outline_picture
from strmech.chapters.ch13_plates.mechanics.concrete.laws import Concrete
from strmech.chapters.ch13_plates.mechanics.concrete.section import Bars, Section, layered
from strmech.core.text import frac, number, sub
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure

_RB, _Z0, _PEAK = sub("R", "b"), sub("z", 0), sub("ε", "u")
_ES, _AS, _FY = sub("E", "s"), sub("A", "s"), sub("f", "y")
_STRENGTHS = (14.5, 17, 18.5, 22, 25.5)
_NO_POISSON = "That is the stiffness of a free strip. For a plate, divide by 1 − ν²."


def _strip(dice: Dice) -> tuple[Section, str]:
    h, Rb, area = dice.whole(100, 160, 20), dice.pick(_STRENGTHS), dice.pick((393, 503, 565, 654))
    section = Section(h / 1e3, Concrete(1e3 * Rb), [Bars(area / 1e6, (h - 20) / 1e3)], layers=2000)
    data = f"The concrete follows the parabola, with {_RB} = {Rb} MPa at 2.2 ‰, and carries no tension. "
    return section, data + f"The reinforcement has {sub('E', 's')} = 200 GPa and {sub('f', 'y')} = 500 MPa."


@problem("Three moduli of one concrete")
def concrete_parabola(dice: Dice) -> Question:
    Rb, strain = dice.pick(_STRENGTHS), dice.pick((0.8, 1.0, 1.2, 1.4, 1.6))
    law, eta, E = Concrete(Rb), strain / 2.2, 2 * Rb / 2.2
    secant, slope = law.secant(strain / 1e3) / 1e3, law.slope(strain / 1e3) / 1e3
    chord = Slip(Rb / 2.2, "That is the chord to the peak. The parabola starts twice as steeply.")
    linear = Slip(E * strain, "That is Hooke's law. The parabola falls below it.")
    tangent = Slip(slope, "That is the slope of the curve. The secant modulus is σ/ε.")
    parts = [
        Part("E", "Initial modulus", law.E / 1e3, "GPa", "Differentiate the parabola at ε = 0.", [chord]),
        Part("sigma", f"Stress at {strain} ‰", law.stress(strain / 1e3), "MPa", "Find η = ε/2.2 ‰ first.", [linear]),
        Part("secant", "Secant modulus there", secant, "GPa", "Divide the stress by the strain.", [tangent]),
        Part(
            "E0",
            f"Slope at a stress of 0.3 {_RB}",
            law.slope(law.service_strain) / 1e3,
            "GPa",
            "Solve 2η − η² = 0.3. The slope is E(1 − η).",
            [Slip(0.7 * E, "It is the stress that is 0.3 of its peak, not the strain.")],
        ),
    ]
    solution = explained(
        (
            "The initial modulus is the slope of the parabola at the origin.",
            f"E = 2·{_RB}/{_PEAK} = 2·{Rb}/2.2 = {number(E)} GPa",
        ),
        (
            "Divide the strain by the strain at the peak. The parabola then gives the stress and the secant modulus.",
            f"η = ε/{_PEAK} = {strain}/2.2 = {number(eta)}",
            f"σ = {_RB}·(2·η − η²) = {Rb}·(2·{number(eta)} − {number(eta)}²) = {number(Rb * (2 * eta - eta**2))} MPa",
            f"σ/ε = E·(1 − η/2) = {number(E)}·(1 − {number(eta)}/2) = {number(E * (1 - eta / 2))} GPa",
        ),
        (
            f"At a stress of 0.3 {_RB}, 2η − η² = 0.3, so (1 − η)² = 0.7. Put this in the slope of the parabola.",
            f"E₀ = E·(1 − η) = {number(E)}·√0.7 = {number(E * 0.7**0.5)} GPa",
        ),
    )
    statement = f"A concrete follows the parabola, with its peak {_RB} = {Rb} MPa at a strain of 2.2 ‰."
    return Question(statement, law.picture, parts, lambda: [solution])


@problem("Four layers")
def four_layers(dice: Dice) -> Question:
    h, moduli = dice.whole(80, 160, 20), [30, dice.whole(20, 28, 2), dice.whole(10, 16, 2), dice.whole(2, 6)]
    found, dh = layered([1e6 * E for E in moduli], h / 1e3), h / 4
    zs = [(i + 0.5) * dh for i in range(4)]
    z0 = sum(E * z for E, z in zip(moduli, zs)) / sum(moduli)
    own = sum(moduli) * dh**3 / 12e3
    apart, middle = (sum(E * dh * (z - about) ** 2 for E, z in zip(moduli, zs)) / 1e3 for about in (z0, h / 2))
    depth_slips = [
        Slip(h / 2, "Mid-depth is right only for equal moduli. The axis moves towards the stiffer layers."),
        Slip(h - z0, "That is its height above the bottom face."),
    ]
    slips = [
        Slip(apart / 0.96, "Each layer also bends about its own middle: add its Δh³/12."),
        Slip(own + apart, _NO_POISSON),
        Slip((own + middle) / 0.96, "Measure the distances from the neutral axis, not from mid-depth."),
    ]
    parts = [
        Part("z0", "Depth of the neutral axis", 1e3 * found.z0, "mm", "Weight each depth by its modulus.", depth_slips),
        Part("D", "Plate rigidity D", found.D, "kN·m", "GPa times mm³ gives N·m.", slips),
    ]
    weighted = " + ".join(f"{E}·{number(z)}" for E, z in zip(moduli, zs))
    squares = " + ".join(f"{E}·{number(abs(z - z0))}²" for E, z in zip(moduli, zs))
    solution = explained(
        (
            "The axial force is zero, so the neutral axis is at the mean of the depths z of the layers, weighted by "
            "their moduli.",
            f"{_Z0} = {frac('ΣE·z', 'ΣE')} = {frac(weighted, str(sum(moduli)))} = {number(z0)} mm",
        ),
        (
            "Each layer, of thickness Δh, bends about its own middle. GPa times mm³ gives N·m, so divide by 1000.",
            f"ΣE·Δh³/12 = {sum(moduli)}·{number(dh)}³/12/1000 = {number(own)} kN·m",
        ),
        (
            "Each layer also adds stiffness through its distance from the neutral axis.",
            f"ΣE·Δh·(z − {_Z0})² = {number(dh)}·({squares})/1000 = {number(apart)} kN·m",
        ),
        (
            "The two sums add up to EI. Divide by 1 − ν² for the rigidity of a plate.",
            f"D = EI/(1 − ν²) = ({number(own)} + {number(apart)})/(1 − 0.2²) = {number((own + apart) / 0.96)} kN·m",
        ),
    )
    picture = figure(layers_picture, h / 1e3, [f"E = {E} GPa" for E in moduli])
    statement = "A damaged slab is cut into four equal layers. None is cracked, ν = 0.2, and depths run from the top."
    return Question(statement, picture, parts, lambda: [solution])


@problem("A cracked strip at a small load")
def cracked_rigidity(dice: Dice) -> Question:
    section, data = _strip(dice)
    start, E = section.bend(0), section.concrete.E / 1e6
    h, d, area = 1e3 * section.h, 1e3 * section.bars[0].depth, 1e3 * section.bars[0].area
    steel = 200 / E * area
    x = math.sqrt(steel**2 + 2 * steel * d) - steel
    EI = 200 * area * (d - x) * (d - x / 3) / 1e3
    uncracked = "That counts the concrete below the neutral axis, which is cracked and carries nothing."
    depth_slips = [
        Slip((h * h / 2 + steel * d) / (h + steel), uncracked),
        Slip(
            math.sqrt(area**2 + 2 * area * d) - area, "Weight the reinforcement by its own modulus, not the concrete's."
        ),
    ]
    slips = [
        Slip(E * h**3 / 12e3 / 0.96, uncracked),
        Slip(EI, _NO_POISSON),
        Slip(
            200 * area * (d - x) ** 2 / 1e3 / 0.96,
            "That is the contribution of the reinforcement. Add the compressed concrete.",
        ),
    ]
    hint = "The compressed concrete and the reinforcement have equal first moments of EA about it."
    parts = [
        Part("z0", "Depth of the neutral axis", 1e3 * start.z0, "mm", hint, depth_slips),
        Part(
            "D",
            "Plate rigidity D",
            start.D,
            "kN·m",
            "Add E·z³/3 for the concrete and EA·(d − z)² for the reinforcement.",
            slips,
        ),
    ]
    shares = f"{number(E)}·{number(x)}³/3 + 200·{number(area)}·{number(d - x)}²"
    solution = explained(
        (
            "Find the initial modulus of the concrete.",
            f"E = 2·{_RB}/{_PEAK} = 2·{number(section.concrete.Rb / 1e3)}/2.2 = {number(E)} GPa",
        ),
        (
            f"Per millimetre of width, the reinforcement has the area {_AS} = {number(area)} mm², at the depth d. "
            f"The compressed concrete and the reinforcement have equal first moments of EA about the neutral axis.",
            f"E·{_Z0}²/2 = {_ES}·{_AS}·(d − {_Z0})",
            f"{number(E)}·{_Z0}²/2 = 200·{number(area)}·({number(d)} − {_Z0})",
        ),
        (
            "Take the positive root of this quadratic equation.",
            f"c = {_ES}·{_AS}/E = 200·{number(area)}/{number(E)} = {number(steel)} mm",
            f"{_Z0} = √(c² + 2·c·d) − c = √({number(steel)}² + 2·{number(steel)}·{number(d)}) − {number(steel)} = "
            f"{number(x)} mm",
        ),
        (
            "Add the second moments of EA about the neutral axis. GPa times mm³ gives N·m, so divide by 1000.",
            f"D = {frac(f'E·{_Z0}³/3 + {_ES}·{_AS}·(d − {_Z0})²', '1 − ν²')} = {frac(shares, '1000·0.96')} = "
            f"{number(EI / 0.96)} kN·m",
        ),
    )
    statement = f"{data} The sagging moment is so small that the concrete has its initial modulus. Take ν = 0.2."
    return Question(statement, figure(outline_picture, section), parts, lambda: [solution])


@problem("Bent until it crushes")
def crushing_moment(dice: Dice) -> Question:
    section, data = _strip(dice)
    last, Rb = section.crushing, section.concrete.Rb / 1e3
    h, d, F = 1e3 * section.h, 1e3 * section.bars[0].depth, 500e3 * section.bars[0].area
    x = 1.5 * F / Rb
    M = F * (d - 3 * x / 8) / 1e3
    depth_slips = [
        Slip(F / Rb, "Only the top face is at the full strength. The parabola's mean stress is 2/3 of it."),
        Slip(2 * F / Rb, "The stresses form a parabola, not a triangle: their mean is 2/3 of the peak."),
    ]
    slips = [
        Slip(F * d / 1e3, "The lever arm ends at the resultant of the compression, not at the top face."),
        Slip(F * (h - 3 * x / 8) / 1e3, "The lever arm starts at the reinforcement, not at the bottom face."),
    ]
    whole = Slip(2.2 / (h / 2), "The neutral axis is no longer at mid-depth.")
    parts = [
        Part(
            "z0",
            "Depth of the neutral axis",
            1e3 * last.z0,
            "mm",
            "The compressive force in the concrete equals the tensile force in the reinforcement.",
            depth_slips,
        ),
        Part("kappa", "Curvature", last.curvature, "1/m", "The top face is at 2.2 ‰.", [whole]),
        Part("M", "Moment", last.M, "kN·m/m", "The compression acts at 3/8 of its depth from the top.", slips),
    ]
    solution = explained(
        (
            "Assume that the reinforcement yields, and find its tensile force F.",
            f"F = {_AS}·{_FY} = {number(1e6 * section.bars[0].area)}·500/1000 = {number(F)} kN/m",
        ),
        (
            f"The mean stress of the parabola is 2/3 of {_RB}. "
            f"The compressive force in the concrete, (2/3)·{_RB}·{_Z0}, equals F.",
            f"{_Z0} = 1.5·F/{_RB} = 1.5·{number(F)}/{number(Rb)} = {number(x)} mm",
            f"κ = {_PEAK}/{_Z0} = 2.2/{number(x)} = {number(2.2 / x)} per m",
        ),
        (
            "Check the assumption. The strain of the reinforcement, at the depth d, is above the yield strain of 2.5 "
            "‰.",
            f"ε = κ·(d − {_Z0}) = {number(2.2 / x)}·({number(d)} − {number(x)}) = {number(2.2 * (d - x) / x)} ‰",
        ),
        (
            f"The compressive force acts 3·{_Z0}/8 below the top face, so the lever arm of the two forces is d − "
            f"3·{_Z0}/8.",
            f"M = F·(d − 3·{_Z0}/8) = {number(F)}·({number(d)} − 3·{number(x)}/8)/1000 = {number(M)} kN·m/m",
        ),
    )
    statement = f"{data} The strip sags until its top face reaches 2.2 ‰."
    return Question(statement, figure(outline_picture, section), parts, lambda: [solution])
