"""Problems on pulses and impacts."""

import math

from strmech.chapters.ch10_vibration.mechanics.factors import impact_factor
from strmech.chapters.ch10_vibration.mechanics.mounting import Mounted, oscillator
from strmech.chapters.ch10_vibration.problems.vibration import Y_MAX, G, in_mm, oscillator_picture
from strmech.chapters.ch10_vibration.worked.shocks import blow, drop, pulse
from strmech.core.builders import beam, frame
from strmech.core.text import frac, number, sub
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem


def _post(dice: Dice) -> tuple[Mounted, str]:
    height, mass, EI = dice.whole(3, 6), dice.whole(2, 8), dice.whole(10_000, 30_000, 5000)
    post = frame({"A": (0, 0), "B": (0, height)}, EI=EI).fixed("A")
    words = f"A mass of {mass} t stands on a light column with EI = {EI} kN·m². Neglect damping."
    return oscillator(post, "B", mass=mass, direction="right"), words


def _pulse(dice: Dice, shares: tuple[float, ...], slip: str) -> Question:
    (system, words), force = _post(dice), dice.whole(4, 20, 2)
    duration = round(system.period * dice.pick(shares), 3)
    greatest, share = system.pulse(force, duration).peak.value, duration / system.period
    wrong = 2.0 if share < 0.5 else 2 * abs(math.sin(math.pi * share))
    static = force * system.flexibility
    parts = [
        Part("T", "Natural period T", system.period, "s", "T = 2π·√(m·δ), and δ = l³/(3·EI)."),
        Part(
            "mu",
            "Dynamic amplification factor μ",
            greatest / static,
            "",
            "Compare the duration with T/2.",
            [Slip(wrong, slip)],
        ),
        Part(
            "y_max",
            "Greatest displacement",
            1000 * greatest,
            "mm",
            "μ·F·δ.",
            [Slip(1000 * static, "That is the static displacement. Multiply it by μ.")],
        ),
    ]
    return Question(
        f"{words} A horizontal force of {force} kN acts on the mass for {duration} s, and is then removed.",
        lambda: oscillator_picture(system),
        parts,
        lambda: [pulse(system, force, duration), in_mm(Y_MAX, greatest)],
    )


@problem("A gust on a column")
def gust_on_post(dice: Dice) -> Question:
    return _pulse(dice, (0.08, 0.12, 0.2, 0.25, 0.3), "The pulse ends before T/2, so μ does not reach 2.")


@problem("A second gust")
def second_gust(dice: Dice) -> Question:
    return _pulse(
        dice,
        (0.7, 0.8, 0.9, 1.2),
        "The sine formula gives only the amplitude after the pulse. A higher peak occurs during the pulse.",
    )


@problem("A trolley hits a column")
def trolley_blow(dice: Dice) -> Question:
    (system, words), mass, speed = _post(dice), dice.whole(1, 3), dice.pick((0.4, 0.5, 0.6, 0.8))
    found = system.blow(mass, speed)
    energy = Slip(speed * math.sqrt(found.kept), "Momentum is conserved in the collision, but kinetic energy is not.")
    alone = Slip(1000 * found.speed / system.omega, "Both masses vibrate after the impact, so the frequency is lower.")
    parts = [
        Part("v0", "Common speed just after the impact", found.speed, "m/s", "Momentum is conserved.", [energy]),
        Part(
            "y_max",
            "Greatest displacement",
            1000 * found.deflection,
            "mm",
            "Divide the common speed by the natural frequency of the two masses together.",
            [alone],
        ),
        Part("F_max", "Greatest force on the column", found.force, "kN", "Divide the displacement by δ."),
    ]
    return Question(
        f"{words} A trolley of {mass} t hits the mass horizontally at {speed} m/s, and stays attached to it.",
        lambda: oscillator_picture(system),
        parts,
        lambda: [blow(system, mass, speed), in_mm(Y_MAX, found.deflection)],
    )


@problem("A crate is dropped")
def dropped_crate(dice: Dice) -> Question:
    span, EI, height = dice.whole(4, 8, 2), dice.whole(4000, 12_000, 2000), dice.whole(20, 100, 10)
    falling, struck = dice.whole(2, 6) / 10, dice.whole(2, 8) / 10
    system = oscillator(beam(span, pin=0, roller=span, points=span / 2, EI=EI), "B", mass=struck)
    found, static = system.drop(falling, height / 1000, g=G), 1000 * falling * G * system.flexibility
    mu, moment = found.force / (falling * G), found.force * span / 4
    both = Slip(
        static * (1 + struck / falling), "The mass on the beam is at rest already. Count only the falling weight."
    )
    slips = [
        Slip(
            impact_factor(height / static),
            "The struck mass is left out. Kinetic energy is lost in the collision with it.",
        ),
        Slip(
            mu - 1, "The 1 before the root is missing: the masses vibrate about the new position of static equilibrium."
        ),
    ]
    parts = [
        Part(
            "y_st",
            f"Deflection {sub('y', 'st')} under the crate's weight, applied statically",
            static,
            "mm",
            "δ = l³/(48·EI).",
            [both],
        ),
        Part(
            "mu",
            "Impact factor μ",
            mu,
            "",
            "Only the fraction M/(M + m) of the kinetic energy remains after the collision.",
            slips,
        ),
        Part("M", "Greatest bending moment that the crate adds", moment, "kN·m", "Apply μ·M·g as a static force."),
    ]
    last = (
        "Apply the equivalent force F = μ·M·g statically, at the middle of the span l. "
        "The bending moment is greatest there, at B.",
        f"{sub('y', 'st')} = {number(static)} mm",
        f"{sub('M', 'B')} = {frac('F·l', '4')} = {frac(f'{number(found.force)}·{span}', '4')} = {number(moment)} kN·m",
    )
    return Question(
        f"A crate of {falling} t falls {height} mm on to a mass of {struck} t at B, and stays there. "
        f"The beam is light, with EI = {EI} kN·m². Take g = 10 m/s².",
        lambda: oscillator_picture(system),
        parts,
        lambda: [drop(system, falling, height / 1000, g=G), explained(last, title="The bending moment")],
    )
