"""Problems on spans, continuous beams and frames with distributed mass."""

import math

from strmech.chapters.ch11_beam_dynamics.mechanics import krylov_ends
from strmech.chapters.ch11_beam_dynamics.mechanics.standard_spans import one_span
from strmech.chapters.ch11_beam_dynamics.worked.displacement_steps import displacement_method
from strmech.chapters.ch11_beam_dynamics.worked.force_steps import focal_ratios, three_moments
from strmech.chapters.ch11_beam_dynamics.worked.parameter_steps import initial_parameters
from strmech.core.builders import beam, frame
from strmech.core.text import frac, number, sub
from strmech.kit.problems.parts import force, reaction
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem

STATIC = "That is the static value. The inertia forces of the beam add to the load."
ONE_FACTOR = (
    "That multiplies the static value by 1/(1 − θ²/ω₁²). With distributed mass, each section has its own factor."
)
STRAIGHT = (
    "That joins the end moments by a straight line. Inertia forces act along the span, so the diagram of M is curved."
)
SQUARE_ROOT = "That is s². The wave number is the fourth root of mθ²/EI."
UNSQUARED = "That is s/s₁. The frequency is proportional to the square of the wave number."


def _data(dice: Dice, s: float, *, signed: bool = True) -> tuple[float, float, float, str]:
    """A round EI, mass and θ that give this wave number, and a sentence that states them."""
    mass, root = dice.pick((0.2, 0.4, 0.5)), dice.pick((100, 200, 300))
    EI, theta = mass * root**2, round(s * s * root, 6)
    data = f"EI = {EI:g} kN·m² and m = {mass:g} t/m. Loads vary as sin θt, with θ = {theta:g} rad/s."
    return EI, mass, theta, data + " Give each amplitude with the sign that it has when the load is as drawn." * signed


def _wave_formula(mass: float, theta: float, EI: float, s: float) -> str:
    return f"s = ⁴√(m·θ²/EI) = ⁴√({mass:g}·{theta:g}²/{EI:g}) = {s:g} 1/m"


def _wave_part(s: float) -> Part:
    return Part("s", "Wave number s", s, "1/m", "s⁴ = mθ²/EI.", [Slip(s * s, SQUARE_ROOT)])


@problem("Natural frequencies of one span")
def span_frequencies(dice: Dice) -> Question:
    ends, length = dice.pick(("cantilever", "propped", "clamped")), dice.whole(4, 9)
    EI, weight = dice.whole(20_000, 60_000, 5000), dice.whole(3, 9)
    mass, roots = weight / 9.81, krylov_ends.roots(ends, 2)
    first, second = krylov_ends.frequencies(ends, 2, length=length, EI=EI, mass=mass)
    by_weight = Slip(first / math.sqrt(9.81), "That uses the weight. The mass per metre is the weight divided by g.")
    linear = Slip(first * roots[1] / roots[0], "That takes ω as proportional to λ. It is proportional to λ².")
    parts = [
        Part("omega_1", "First circular frequency", first, "rad/s", "ω = (λ/l)²·√(EI/m).", [by_weight]),
        Part("omega_2", "Second circular frequency", second, "rad/s", "Take the second root λ.", [linear]),
    ]
    lines = (
        f"{sub('ω', k)} = ({sub('λ', k)}/l)²·√(EI/m) = ({number(lam, 5)}/{length})²·√({EI}/{number(mass)}) = "
        f"{number(omega)} rad/s"
        for k, (lam, omega) in enumerate(zip(roots, (first, second)), 1)
    )
    solution = explained(
        ("Convert the weight w per metre to a mass per metre.", f"m = w/g = {weight}/9.81 = {number(mass)} t/m"),
        ("Take the first two roots λ of the frequency equation for a span with these supports.", *lines),
    )
    statement = f"The beam has EI = {EI} kN·m² and weighs {weight} kN/m. Take g = 9.81 m/s²."
    return Question(statement, one_span(ends, length).picture, parts, lambda: [solution])


@problem("How near to resonance?")
def nearness_to_resonance(dice: Dice) -> Question:
    ends, length, s = dice.pick(("simple", "propped", "clamped")), dice.pick((4, 5, 6)), dice.pick((0.3, 0.4, 0.45))
    EI, mass, theta, data = _data(dice, s, signed=False)
    lam = krylov_ends.roots(ends)[0]
    share = s * length / lam
    hint = "Compare λ = s·l with the first root of the frequency equation."
    parts = [_wave_part(s), Part("ratio", "The ratio θ/ω₁", share**2, "", hint, [Slip(share, UNSQUARED)])]
    solution = explained(
        (
            "Find the wave number s at the forcing frequency, and from it λ.",
            _wave_formula(mass, theta, EI, s),
            f"λ = s·l = {s:g}·{length} = {number(s * length)}",
        ),
        (
            f"For these supports the first root is λ₁ = {number(lam)}. A frequency is proportional to λ².",
            f"θ/ω₁ = (λ/λ₁)² = ({number(s * length)}/{number(lam)})² = {number(share**2)}",
        ),
    )
    return Question(data, one_span(ends, length).picture, parts, lambda: [solution])


@problem("A fan on a bracket")
def shaken_cantilever(dice: Dice) -> Question:
    length, P = dice.pick((2.5, 3, 3.25)), dice.whole(2, 9)
    s = dice.pick((0.45, 0.5))
    EI, mass, theta, data = _data(dice, s)
    bracket = beam(length, fixed=0, EI=EI, mass=mass).force(length, fy=-P)
    result = bracket.harmonic(theta)
    hint = "v₀ = φ₀ = 0. At the tip, M = M₀·A + V₀·B/s = 0 and V = s·M₀·D + V₀·A equals the force."
    balance = Slip(P, "The reaction does not balance the load alone: inertia forces act too.")
    parts = [
        _wave_part(s),
        force("M_A", "Amplitude of M at the fixed support", result.forces(at=0).M, hint, [Slip(-P * length, STATIC)]),
        reaction(result, "A", "fy", "It is V₀.", [balance]),
    ]
    return Question(data, bracket.picture, parts, lambda: [initial_parameters(bracket, theta)])


@problem("A harmonic distributed load")
def pulsating_pressure(dice: Dice) -> Question:
    length, q, s = dice.pick((5, 6)), dice.whole(2, 9), dice.pick((0.4, 0.45, 0.7))
    EI, mass, theta, data = _data(dice, s)
    slab = beam(length, pin=0, roller=length, EI=EI, mass=mass).distributed(qy=-q)
    result = slab.harmonic(theta)
    hint = "The unknowns are φ₀ and V₀; v and M vanish at the right end. The load adds q·(A − 1)/s⁴EI to v."
    middle, static = result.forces(at=length / 2).M, Slip(q * length**2 / 8, STATIC)
    parts = [
        reaction(result, "A", "fy", hint, [Slip(q * length / 2, STATIC)]),
        force("M", "Amplitude of M at midspan", middle, "M = s·EI·φ₀·D + V₀·B/s + q·C/s², at s·l/2.", [static]),
    ]
    return Question(data, slab.picture, parts, lambda: [initial_parameters(slab, theta)])


@problem("Vibration of a two-span beam")
def dynamic_two_spans(dice: Dice) -> Question:
    first, second, P = dice.pick((3, 4)), dice.pick((5, 5.5, 6)), dice.whole(20, 80, 10)
    EI, mass, theta, data = _data(dice, 0.5)
    girder = beam(first + second, pin=0, roller=(first, first + second), EI=EI, mass=mass).force(first / 2, fy=-P)
    result, static = girder.harmonic(theta), girder.solve().forces(at=first).M
    M, alone = result.forces(at=first).M, static / (1 - (theta / girder.modes(1).omega[0]) ** 2)
    slips = [Slip(static, STATIC), Slip(float(alone), ONE_FACTOR)]
    middle, hint = (
        result.forces("BC", at=second / 2).M,
        "Treat BC as a simply supported span with the moment at B on its end.",
    )
    parts = [
        force(
            "M_B",
            "Amplitude of M over B",
            M,
            "Insert a hinge at B, and solve the compatibility equation δ·M + Δ = 0.",
            slips,
        ),
        force("M_mid", "Amplitude of M in the middle of BC", middle, hint, [Slip(M / 2, STRAIGHT)]),
    ]
    return Question(data, girder.picture, parts, lambda: [three_moments(girder, theta)])


@problem("Support moments by focal ratios")
def dynamic_focal_ratios(dice: Dice) -> Question:
    a, b, q = dice.pick((4, 5)), dice.pick((4, 5)), dice.whole(4, 12)
    EI, mass, theta, data = _data(dice, 0.5)
    girder = beam(a + b + 4, fixed=0, roller=(a, a + b, a + b + 4), EI=EI, mass=mass).distributed("CD", qy=-q)
    result = girder.harmonic(theta)
    M_A, M_B, M_C = (result.forces(at=x).M for x in (0, a, a + b))
    static = Slip(-2, "That is the static ratio. At a fixed support the dynamic ratio is −(BC − AD)/D.")
    signed = "These ratios keep their sign: the moments at the two ends of an unloaded span here are opposite."
    ratio_AB = f"The ratio K = {sub('M', 'B')}/{sub('M', 'A')} of span AB"
    ratio_BC = f"The ratio K = {sub('M', 'C')}/{sub('M', 'B')} of span BC"
    parts = [
        Part("K_1", ratio_AB, M_B / M_A, "", "K = −δ(near)/δ(far) at a fixed support.", [static], sign=signed),
        Part("K_2", ratio_BC, M_C / M_B, "", "Put K of AB into the equation at B.", sign=signed),
        force("M_C", "Amplitude of M over C", M_C, "The last span has K′ = ∞, so M = Δ/(δ(far)·K)."),
        force("M_A", "Amplitude of M at the fixed support", M_A, "Divide by each K in turn, going left."),
    ]
    return Question(data, girder.picture, parts, lambda: [focal_ratios(girder, theta)])


@problem("Vibration of an L-shaped frame")
def dynamic_knee(dice: Dice) -> Question:
    height, span, couple = dice.pick((3, 4, 5)), dice.pick((5, 6)), dice.whole(10, 40, 5)
    EI, mass, theta, data = _data(dice, 0.5)
    knee = frame({"A": (0, 0), "B": (0, height), "C": (span, height)}, EI=EI, mass=mass).fixed("A").pin("C")
    knee = knee.couple("B", couple)
    result, static = knee.harmonic(theta), EI * (4 / height + 3 / span)
    r = couple / result.displacement("B").rz
    old = "That uses the static 4EI/l and 3EI/l. Inertia reduces the stiffness of both members."
    hint = (
        "Add the moments that rotate the end B of each member by 1. "
        "One member has its far end fixed, and the other pinned."
    )
    half = Slip(
        -result.forces("AB", at=height).M / 2,
        "That uses the static carry-over factor of one half. The dynamic carry-over factor is D/(BC − AD).",
    )
    parts = [
        Part("r", "Stiffness r₁₁ of joint B", r, "kN·m", hint, [Slip(static, old)]),
        force(
            "M_A",
            "Amplitude of M at the base of AB",
            result.forces("AB", at=0).M,
            "Multiply the rotation of B by the moment that a unit rotation causes at the far end.",
            [half],
        ),
    ]
    data += " In the column, M is positive if the right-hand face is in tension."
    return Question(data, knee.picture, parts, lambda: [displacement_method(knee, theta)])


@problem("Two equal spans")
def equal_spans_frequencies(dice: Dice) -> Question:
    length, EI, mass = dice.whole(4, 9), dice.whole(20_000, 60_000, 5000), dice.pick((0.3, 0.4, 0.6))
    girder = beam(2 * length, fixed=(0, 2 * length), roller=length, EI=EI, mass=mass)
    first, second = map(float, girder.modes(2).omega)
    data = {"length": length, "EI": EI, "mass": mass}
    simple = Slip(
        krylov_ends.frequencies("simple", 1, **data)[0], "That pins both ends of a span. A and C are fixed supports."
    )
    missed = "That is the next root of r₁₁ = 0. In a lower mode B does not rotate, and the determinant misses it."
    skipped = Slip(krylov_ends.frequencies("propped", 2, **data)[1], missed)
    parts = [
        Part("omega_1", "First circular frequency", first, "rad/s", "r₁₁ = 0 when BC − AD = 0.", [simple]),
        Part("omega_2", "Second circular frequency", second, "rad/s", "Think of a symmetric mode.", [skipped]),
    ]
    root = frac(str(EI), f"{mass:g}")
    solution = explained(
        (
            "In the antisymmetric mode B rotates, and r₁₁ = 0. "
            "Each span vibrates as a propped cantilever, for which λ = 3.9266.",
            f"ω₁ = (λ/l)²·√({frac('EI', 'm')}) = (3.9266/{length})²·√({root}) = {number(first)} rad/s",
        ),
        (
            "In the symmetric mode B does not rotate. "
            "Each span vibrates as a beam with both ends fixed, for which λ = 4.7300.",
            f"ω₂ = (λ/l)²·√({frac('EI', 'm')}) = (4.7300/{length})²·√({root}) = {number(second)} rad/s",
        ),
    )
    return Question(f"EI = {EI} kN·m² and m = {mass:g} t/m.", girder.picture, parts, lambda: [solution])
