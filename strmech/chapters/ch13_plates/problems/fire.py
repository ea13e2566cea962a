"""Problems on concrete in fire."""

import math
from dataclasses import replace

from strmech.chapters.ch13_plates.figures.concrete import layers_picture
from strmech.chapters.ch13_plates.figures.fire import wall_picture
from strmech.chapters.ch13_plates.mechanics.concrete.section import layered
from strmech.chapters.ch13_plates.mechanics.fire.criteria import Slab, resistance, standard_history
from strmech.chapters.ch13_plates.mechanics.fire.layers import hot_section
from strmech.chapters.ch13_plates.mechanics.fire.materials import FIRE, free_strain, iso834, k_s
from strmech.chapters.ch13_plates.worked.fire import critical_temperature, fire_resistance
from strmech.core.text import frac, number, sub
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure

_M_T, _S0, _KS, _S500 = sub("M", "T"), sub("s", 0), sub("k", "s"), sub("s", 500)
_FC = sub("f", "c")
_UNIT = "kN·m/m"
_STRENGTHS = f"Take {sub('f', 'c')} = 25 MPa and {sub('f', 'y')} = 500 MPa."
_TABLE = (
    f"At 400, 500, 600, 700 and 800 °C the reinforcement keeps {_KS} = 1, 0.78, 0.47, 0.23 and 0.11 of its strength."
)
_STRIP = "That treats the slab as a strip across its short side. Its other two edges carry load too."


@problem("Heat at the face")
def heat_at_the_face(dice: Dice) -> Question:
    minute = dice.pick((10, 15, 20, 25, 30, 40))
    face = round(float(standard_history(0.1, 120).temperature(minute, 0)), -1)
    gas, given = float(iso834(minute)), round(float(iso834(minute)), 1)
    convected, radiated = 25 * (given - face) / 1e3, 0.7 * 5.67e-11 * ((given + 273.15) ** 4 - (face + 273.15) ** 4)
    gas_slips = [
        Slip(20 + 345 * math.log(8 * minute + 1), "The logarithm of the standard fire is to base 10."),
        Slip(20 + 345 * math.log10(480 * minute + 1), "The time in that formula is in minutes."),
    ]
    slips = [
        Slip(convected, "That is convection alone. Radiation brings in more."),
        Slip(
            convected + 0.7 * 5.67e-11 * (gas**4 - face**4), "Radiation depends on absolute temperatures: add 273.15."
        ),
        Slip(convected + radiated / 0.7, "The face absorbs only 0.7 of the radiation."),
    ]
    parts = [
        Part("gas", "Temperature of the gas", gas, "°C", "It is 20 + 345·log₁₀(8t + 1).", gas_slips),
        Part(
            "flux",
            "Heat entering the face",
            FIRE.flux(given, face) / 1e3,
            "kW/m²",
            "Add convection and radiation. Use the gas temperature to the nearest 0.1 K.",
            slips,
        ),
    ]
    kelvins = f"{given + 273.15:.2f}⁴ − {face + 273.15:.2f}⁴"
    T_gas = sub("T", "g")
    q_c, q_r = sub("q", "c"), sub("q", "r")
    solution = explained(
        (
            "The standard fire gives the gas temperature after t minutes.",
            f"{T_gas} = 20 + 345·log₁₀(8·t + 1) = 20 + 345·log₁₀(8·{minute} + 1) = {given} °C",
        ),
        (
            "Convection, with the coefficient α, brings heat to the face at the temperature T. Divide by 1000 for kW.",
            f"{q_c} = α·({T_gas} − T) = 25·({given} − {face:g})/1000 = {number(convected)} kW/m²",
        ),
        (
            "Radiation depends on the emissivity ε, the constant σ, and the two temperatures in kelvins.",
            f"{q_r} = ε·σ·(({T_gas} + 273.15)⁴ − (T + 273.15)⁴)",
            f"{q_r} = 0.7·5.67×10⁻⁸·({kelvins})/1000 = {number(radiated)} kW/m²",
        ),
        (
            "The heat that enters the face is the sum of the two.",
            f"q = {q_c} + {q_r} = {number(convected)} + {number(radiated)} = {number(convected + radiated)} kW/m²",
        ),
    )
    statement = (
        f"After {minute} min of the standard fire, a slab's face is at {face:g} °C. The coefficient of convection is "
        "25 W/(m²·K), the emissivity 0.7, and the constant of radiation 5.67×10⁻⁸ W/(m²·K⁴)."
    )
    return Question(
        statement,
        figure(wall_picture, 0.1, f"face at {face:g} °C"),
        parts,
        lambda: [solution],
    )


@problem("A thermal moment from three layers")
def thermal_moment(dice: Dice) -> Question:
    h, minute = dice.pick((90, 120, 150)), dice.pick((45, 60, 75, 90))
    dh, hot = h / 3, hot_section(standard_history(h / 1e3, 120), minute, layers=3)
    depths = [(i + 0.5) * dh for i in range(3)]
    moduli = [round(E / 1e6, 1) for E in hot.moduli.tolist()]
    strains = [round(1e3 * strain, 2) for strain in free_strain(hot.temperatures).tolist()]
    s0 = sum(E * s for E, s in zip(moduli, depths)) / sum(moduli)

    def moment(Es: list[float], about: float) -> float:
        return sum(E * strain * (about - s) for E, strain, s in zip(Es, strains, depths)) * dh / 0.8e3

    M_T, found = moment(moduli, s0), layered([1e6 * E for E in moduli], h / 1e3)
    slips = [
        Slip(
            moment([30.0] * 3, h / 2),
            "That keeps the cold modulus. Hot layers have a lower modulus, so their stress is much smaller.",
        ),
        Slip(0.8 * M_T, "The plate is restrained in both directions: divide by 1 − ν."),
        Slip(M_T / 1.2, "Divide by 1 − ν, not by 1 − ν²: the heating acts in both directions."),
        Slip(moment(moduli, h / 2), "Take moments about the neutral axis, not about mid-depth."),
    ]
    middle = Slip(h / 2, "The neutral axis moves away from the fire, towards the stiffer layers.")
    beam = Slip(M_T / found.D, "The plate curves in both directions, so divide by D(1 + ν).")
    parts = [
        Part("s0", "Neutral axis, from the fire", 1e3 * found.z0, "mm", "Weight each depth by its modulus.", [middle]),
        Part("M_T", f"Thermal moment {_M_T}", M_T, _UNIT, "GPa times ‰ gives MPa.", slips, sign=f"{_M_T} > 0 here."),
        Part("kappa", "Free curvature", M_T / (1.2 * found.D), "1/m", f"It is {_M_T}/(D(1 + ν)).", [beam]),
    ]
    weighted = " + ".join(f"{E}·{number(s)}" for E, s in zip(moduli, depths))
    terms = " + ".join(f"{E}·{e}·({number(s0)} − {number(s)})" for E, e, s in zip(moduli, strains, depths))
    solution = explained(
        (
            "The neutral axis is at the mean of the depths s of the layers, weighted by their moduli.",
            f"{_S0} = {frac('ΣE·s', 'ΣE')} = {frac(weighted, number(sum(moduli)))} = {number(s0)} mm",
        ),
        (
            "If a layer is restrained, its free strain ε causes the compressive stress E·ε/(1 − ν). "
            "Take the moment of these stresses about the neutral axis. Each layer is Δh thick.",
            f"{_M_T} = ΣE·ε·({_S0} − s)·Δh/(1 − ν)",
            f"{_M_T} = ({terms})·{dh:g}/(0.8·1000) = {number(M_T)} {_UNIT}",
        ),
        (
            "With no restraint, the slab curves in both directions.",
            f"κ = {_M_T}/(D·(1 + ν)) = {number(M_T)}/({number(found.D)}·1.2) = {number(M_T / 1.2 / found.D)} per m",
        ),
    )
    names = [f"E = {E} GPa, free strain {strain} ‰" for E, strain in zip(moduli, strains)][::-1]
    statement = (
        "A slab with a cold modulus of 30 GPa is heated from below, and cut into three equal layers. "
        f"It is uncracked, with ν = 0.2 and, when hot, D = {number(found.D)} kN·m."
    )
    return Question(
        statement,
        figure(layers_picture, h / 1e3, names),
        parts,
        lambda: [solution],
    )


def _slab(dice: Dice) -> Slab:
    a, h = dice.pick((3, 3.6, 4.2)), dice.pick((0.1, 0.12))
    b, area, axis = round(a + dice.pick((0.6, 1.2, 1.8)), 1), dice.pick((251e-6, 335e-6)), dice.pick((0.02, 0.025))
    slab = Slab(a, b, h=h, q=1, area=area, axis=axis)
    return replace(slab, q=round(2 * dice.pick((0.26, 0.32, 0.4, 0.5)) * slab.sagging(20) / slab.demand) / 2)


@problem("The moment capacities of a heated slab")
def hot_capacity(dice: Dice) -> Question:
    slab, minute = _slab(dice), dice.pick((75, 90, 105))
    slab, history = replace(slab, top_area=slab.area), standard_history(slab.h, 120)
    T, s500 = round(float(history.temperature(minute, slab.axis)), -1), round(float(history.isotherm(minute)), 3)
    cold, d = slab.area * slab.fy, slab.d
    F = cold * float(k_s(T))
    sagging = [
        Slip(
            slab.sagging(20),
            f"That is the cold capacity. The bottom reinforcement keeps only the fraction {_KS} of its strength.",
        ),
        Slip(F * (d - s500 - F / 50e3), "In sagging the compressed concrete is on top, and cool. No depth is lost."),
    ]
    hogging = [
        Slip(
            slab.hogging(0),
            "In hogging the compressed concrete is on the side of the fire. Subtract the depth that is lost.",
        ),
        Slip(slab.hogging(s500, T), "The top reinforcement is still cool, and keeps its full strength."),
    ]
    parts = [
        Part("m", "Sagging capacity m", slab.sagging(T, s500), _UNIT, f"Interpolate {_KS} first.", sagging),
        Part(
            "m_top",
            "Hogging capacity m′ (its magnitude)",
            slab.hogging(s500),
            _UNIT,
            "The concrete that is hotter than 500 °C is lost, so the lever arm is shorter.",
            hogging,
        ),
    ]
    solution = explained(
        (
            f"At {T:g} °C, the table gives {_KS} = {number(F / cold)}. "
            f"Find the yield force F₀ of the cold reinforcement, and the force F that the hot reinforcement can carry.",
            f"F₀ = {sub('A', 's')}·{sub('f', 'y')} = {number(1e6 * slab.area)}·500/1000 = {number(cold)} kN/m",
            f"F = {_KS}·F₀ = {number(F / cold)}·{number(cold)} = {number(F)} kN/m",
        ),
        (
            f"A block of concrete of depth F/{_FC} balances F. "
            f"The lever arm is the effective depth d, less half that depth.",
            f"d = h − axis distance = {number(slab.h)} − {number(slab.axis)} = {number(d)} m",
            f"m = F·(d − F/(2·{_FC})) = {number(F)}·({number(d)} − {number(F)}/(2·25000)) = "
            f"{number(F * (d - F / 50e3))} {_UNIT}",
        ),
        (
            f"In hogging, the top reinforcement keeps its strength, but the compressed concrete is lost to the depth "
            f"{_S500}.",
            f"m′ = F₀·(d − {_S500} − F₀/(2·{_FC})) = "
            f"{number(cold)}·({number(d)} − {s500} − {number(cold)}/(2·25000)) = "
            f"{number(cold * (d - s500 - cold / 50e3))} {_UNIT}",
        ),
    )
    statement = (
        f"The bottom reinforcement is at {T:g} °C, and the 500 °C isotherm is {number(1e3 * s500)} mm deep. "
        f"The top reinforcement is "
        f"cool, and lies {number(1e3 * slab.axis)} mm below the top. {_STRENGTHS} {_TABLE}"
    )
    return Question(statement, slab.picture, parts, lambda: [solution])


@problem("Which fire-resistance criterion governs?")
def which_governs(dice: Dice) -> Question:
    slab = _slab(dice)
    found = resistance(slab)
    insulation, minute, history = found.insulation or math.inf, found.load_bearing or math.inf, found.history
    if abs(minute - insulation) < 3:
        return which_governs.generate(dice)
    # Readings on both sides of the answer, close enough for a straight line to be within the tolerance.
    times = [10 * (int(minute) // 10 + i) for i in range(-2, 4)]
    bars = ", ".join(f"{T:.0f}" for T in history.temperature(times, slab.axis))
    strip = replace(slab, b=None)
    long = Slip(slab.demand / slab.ratio**2, "In the formula, b is the shorter side.")
    one_way = [Slip(critical_temperature(strip)[1], _STRIP)] if strip.demand < strip.sagging(20) else []
    other = "load bearing" if found.governs == "insulation" else "insulation"
    parts = [
        Part("m", "Moment needed", slab.demand, _UNIT, "Use the yield lines.", [Slip(strip.demand, _STRIP), long]),
        Part(
            "T",
            "Critical temperature of the reinforcement",
            float(history.temperature(minute, slab.axis)),
            "°C",
            f"Find the force F that gives that moment, and from it {_KS}.",
            one_way,
        ),
        Part("t_R", "Time to loss of load-bearing capacity", minute, "min", "Interpolate between two readings."),
        Part(
            "governs",
            "The fire resistance is set by",
            str(found.governs),
            hint="Compare the two times.",
            options=("insulation", "load bearing"),
            slips=[Slip(other, "The resistance is the earlier of the two times.")],
        ),
    ]
    statement = (
        f"The slab rests on four edges, with the same reinforcement in both directions and none on top. "
        f"{_STRENGTHS} {_TABLE} "
        f"After {', '.join(map(str, times))} min the reinforcement is at {bars} °C. "
        f"The far face has warmed by 140 K after {insulation:.1f} min."
    )
    return Question(statement, slab.picture, parts, lambda: [fire_resistance(slab)])
