"""Chapter 11: a two-span beam with distributed mass under a harmonic load."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from scipy.optimize import brentq

from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_ends import roots
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_functions import wave_number
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_spans import SolvedSpan, Span
from strmech.chapters.ch11_beam_dynamics.problems.beam_dynamics import (
    ONE_FACTOR,
    SQUARE_ROOT,
    STATIC,
    STRAIGHT,
    UNSQUARED,
)
from strmech.chapters.ch11_beam_dynamics.worked.force_steps import three_moments
from strmech.chapters.ch11_beam_dynamics.worked.frequency_steps import frequencies
from strmech.core.builders import frame
from strmech.core.structure import Structure
from strmech.core.text import frac, number, sub
from strmech.kit.problems.parts import force, linear
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Worked


class TwoSpanGirder(NamedTuple):
    """`spans` and `ends` are those of AB and BC. Span number `loaded` has the force P at its middle, or the load q."""

    spans: list[int]
    ends: list[str]
    loaded: int
    P: int
    q: int
    EI: int
    m: float
    theta: int
    W: int

    def structure(self) -> Structure:
        first, second = self.spans
        middles = "KL" if self.loaded == 0 else "LK"
        x = {"A": 0, middles[0]: first / 2, "B": first, middles[1]: first + second / 2, "C": first + second}
        beam = frame({name: (at, 0) for name, at in x.items()}, EI=self.EI, mass=self.m).pin("B")
        for node, end in zip("AC", self.ends):
            beam = beam.fixed(node) if end == "clamp" else beam.roller(node)
        stretch = (x["B"], x["C"]) if self.loaded else (0, first)
        return beam.force("K", fy=-self.P) if self.P else beam.distributed(stretch, qy=-self.q)

    def motions(self, s: float, M_B: float, *, load: bool) -> list[SolvedSpan]:
        """The loaded span and the other, hinged at B, with EI = 1. Each runs from its outer end to B."""
        found = []
        for i in (self.loaded, 1 - self.loaded):
            span = Span(self.spans[i], s)
            if load and i == self.loaded:
                span = span.force(span.length / 2, -self.P).distributed(-self.q)
            found.append(span.fitted(self.ends[i], "pin", {"M1": M_B}))
        return found

    def kink(self, s: float, M_B: float, *, load: bool) -> float:
        return sum(motion.end.phi for motion in self.motions(s, M_B, load=load))

    def middles(self, s: float, M_B: float, *, load: bool) -> list[float]:
        return [motion.at(motion.span.length / 2).M for motion in self.motions(s, M_B, load=load)]


def _draw(dice: Dice) -> TwoSpanGirder:
    spans, ends = [dice.whole(4, 6) for _ in "AC"], [dice.pick(("pin", "clamp")) for _ in "AC"]
    P, q = dice.pick(((dice.whole(6, 20, 2), 0), (0, dice.whole(2, 8))))
    EI, m, theta = dice.whole(12_000, 24_000, 2000), dice.pick((0.4, 0.5, 0.6)), dice.whole(40, 100, 2)
    return TwoSpanGirder(spans, ends, dice.whole(0, 1), P, q, EI, m, theta, dice.whole(500, 800, 50))


def _moments(girder: TwoSpanGirder, s: float, ratio: float) -> list[Part]:
    delta, Delta = girder.kink(s, 1, load=False), girder.kink(s, 0, load=True)
    delta0, Delta0 = girder.kink(0, 1, load=False), girder.kink(0, 0, load=True)
    M_B, still = -Delta / delta, -Delta0 / delta0
    (M_K, M_L), (K0, L0) = girder.middles(s, M_B, load=True), girder.middles(0, still, load=True)
    (K1, L1), alone = girder.middles(s, 1, load=False), 1 / (1 - ratio**2)
    require(abs(M_B) > 0.3001 * abs(still))
    hint = "Add the rotations of the two ends at B: d₂/(s·d₁) if the far end is pinned, and d₃/(s·d₂) if it is fixed."
    kink = "EI times the relative rotation at a hinge over B (positive in the sense of sagging moments)"
    within = "Take the span with the moment at B on its end, and use the universal equation."
    line = Slip(M_B * L0 / still, STRAIGHT)
    return [
        Part("delta", f"{kink}, under a unit moment there", delta, "m", hint, [Slip(delta0, STATIC)]),
        Part(
            "Delta",
            f"{kink}, under the load",
            Delta,
            "kN·m²",
            "Find the rotation at B of the loaded span.",
            [Slip(Delta0, STATIC)],
        ),
        replace(
            force(
                "M_B",
                "Amplitude of M over B (sagging positive)",
                M_B,
                "δ·M + Δ = 0.",
                [Slip(still * alone, ONE_FACTOR)],
            ),
            follows=lambda own: -own["Delta"] / own["delta"],
        ),
        replace(
            force("M_K", "Amplitude of M at K", M_K, within, [Slip(K0, STATIC)]), follows=linear(M_K, M_B=(M_B, K1))
        ),
        replace(force("M_L", "Amplitude of M at L", M_L, within, [line]), follows=linear(M_L, M_B=(M_B, L1))),
        Part(
            "mu_L",
            "Dynamic amplification factor of M at L",
            M_L / L0,
            "",
            "Divide by the static M.",
            follows=lambda own: own["M_L"] / L0,
        ),
    ]


def _solution(girder: TwoSpanGirder, answers: Mapping[str, Any]) -> list[Worked]:
    structure = girder.structure()
    largest = max(abs(answers[key]) for key in ("M_B", "M_K", "M_L"))
    static_L = answers["M_L"] / answers["mu_L"]
    M_L = sub("M", "L")
    design = explained(
        (
            "The coefficient and the load term of the compatibility equation at B, both multiplied by EI, are δ and "
            "Δ. The amplitudes of M at K and L are in the table of moments above.",
            f"s = {number(answers['s'])} 1/m,   δ = {number(answers['delta'])} m,   Δ = "
            f"{number(answers['Delta'])} kN·m²",
            f"{sub('M', 'K')} = {number(answers['M_K'])} kN·m,   {M_L} = {number(answers['M_L'])} kN·m",
        ),
        (
            "The dynamic amplification factor at L is the dynamic moment divided by the static moment.",
            f"{sub('μ', 'L')} = {frac(M_L, sub('M', 'L,static'))} = {frac(number(answers['M_L']), number(static_L))} = "
            f"{number(answers['mu_L'])}",
        ),
        (
            "Compare the forcing frequency with the first natural frequency.",
            f"{frac('θ', 'ω₁')} = {frac(str(girder.theta), number(answers['omega_1']))} = {number(answers['ratio'])}",
        ),
        (
            "Take the largest |M| among the amplitudes at B, K and L. The factor 1000 converts kN·m/cm³ to MPa.",
            f"σ = {frac('|M|', 'W')} = {frac(f'1000·{number(largest)}', str(girder.W))} = "
            f"{number(answers['sigma'])} MPa",
        ),
        title="Amplification, frequency ratio and stress",
    )
    return [three_moments(structure, girder.theta), frequencies(structure, 1, method="force"), design]


@coursework("11-vibrating-beam", "A vibrating beam")
def vibrating_beam(dice: Dice) -> Question:
    girder = _draw(dice)
    s = wave_number(girder.theta, EI=girder.EI, mass=girder.m)
    kinds = {"pin": "simple", "clamp": "propped"}
    low, high = sorted(roots(kinds[end], 1)[0] / length for end, length in zip(girder.ends, girder.spans))
    require(high > 1.1001 * low and 0.7501 * low < s < 0.9301 * low)
    s1 = float(brentq(lambda trial: girder.kink(trial, 1, load=False), 1.0001 * low, 0.9999 * high, xtol=1e-12))
    ratio = (s / s1) ** 2
    omega, moments = girder.theta / ratio, _moments(girder, s, ratio)
    pole = Slip(
        omega * (low / s1) ** 2,
        "That is a pole of δ, where one span of the primary structure resonates. Look for the zero of δ.",
    )

    def stress(own: Mapping[str, Any]) -> float:
        return float(1000 * max(abs(own[key]) for key in ("M_B", "M_K", "M_L")) / girder.W)

    sigma = stress({part.name: part.answer for part in moments})
    parts = [
        Part("s", "Wave number", s, "1/m", "s⁴ = mθ²/EI.", [Slip(s * s, SQUARE_ROOT)]),
        *moments,
        Part("omega_1", "First circular frequency", omega, "rad/s", "Find the first zero of δ(s).", [pole]),
        Part(
            "ratio",
            f"The ratio θ/{sub('ω', 1)}",
            ratio,
            "",
            "Divide the frequencies.",
            [Slip(s / s1, UNSQUARED)],
            follows=lambda own: girder.theta / own["omega_1"],
        ),
        Part("sigma", "Largest of the stress amplitudes at B, K and L", sigma, "MPa", "σ = |M|/W.", follows=stress),
    ]
    statement = (
        f"The beam has EI = {girder.EI} kN·m², m = {girder.m:g} t/m and the section modulus W = {girder.W} cm³. "
        "Its load "
        f"varies as sin θt, with θ = {girder.theta} rad/s. Neglect damping, and the mass of the machine. "
        "Give each moment with the sign that it has when the load is as drawn."
    )
    answers = {part.name: part.answer for part in parts}
    parts = [replace(part, points=2) for part in parts]
    return Question(
        statement, lambda: girder.structure().picture(), parts, lambda: _solution(girder, answers), girder._asdict()
    )
