"""Natural frequencies as the roots of the displacement method's or the force method's determinant."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache

import numpy as np

from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_ends import checked_mode_number
from strmech.chapters.ch11_beam_dynamics.worked import members
from strmech.chapters.ch11_beam_dynamics.worked.displacement_steps import unknowns_step
from strmech.chapters.ch11_beam_dynamics.worked.force_steps import simple_span_step
from strmech.chapters.ch11_beam_dynamics.worked.held_frame import HeldFrame
from strmech.chapters.ch11_beam_dynamics.worked.hinged_spans import HingedSpans
from strmech.chapters.ch11_beam_dynamics.worked.members import figures
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.statics.layout import Array
from strmech.core.structure import Structure
from strmech.core.text import join_names, number, sub
from strmech.kit.worked.steps import Comparison, Step, Worked


def frequencies(structure: Structure, n: int = 2, *, method: str = "displacement") -> Worked:
    """The lowest n circular frequencies, "omega_1", "omega_2"..., by the "displacement" or the "force" method."""
    method, bare = fields.choice(method, ("displacement", "force"), "frequencies", "method"), structure.unloaded()
    title, n = f"The frequency equation of the {method} method", checked_mode_number(n, "frequencies")
    if method == "force":
        names = [name for name, _, _ in members.require_beam(bare, title)]
        if any(bar.EA for bar in bare.members.values()) or any(support.kx for support in bare.supports.values()):
            raise ModelError(f"{title} would miss the modes along the beam. Remove EA and kx, or use modes().")
        opening = _hinges_step(HingedSpans(bare, names, 1e-9))
        letter, rule = "δ", "less one for each negative eigenvalue of δ"
    else:
        members.require_plain(bare, title)
        frame = HeldFrame(bare)
        opening, letter, rule = unknowns_step(frame), "r", "plus one for each negative eigenvalue of r"

    @cache
    def count(omega: float) -> int:
        return (
            HingedSpans(bare, names, omega).frequencies_below() if method == "force" else frame.frequencies_below(omega)
        )

    def matrix(omega: float) -> Array:
        return HingedSpans(bare, names, omega).flexibility() if method == "force" else frame.stiffness(omega)

    solved = [float(omega) for omega in bare.modes(n).omega]
    found = [_crossing(count, k + 1, _guess(bare)) for k in range(len(solved))]
    trials = sorted({float(f"{omega * share:.3g}") for omega in found for share in (0.98, 1.02)})
    table = [(number(omega), number(float(np.linalg.det(matrix(omega)))), str(count(omega))) for omega in trials]
    text = (
        f"With no loads, the joints can move only if det {letter}(ω) = 0. But the determinant also changes sign at its "
        "poles, and misses a mode that leaves every unknown at zero. So count the frequencies below each trial ω: "
        f"those of the separate spans, {rule}."
    )
    counting = Step(text, table=(("ω", f"det {letter}", "Frequencies below"), *table))
    if not matrix(trials[0]).size:
        text = "With no unknown, the frequencies are those of the separate spans. Count them below each trial ω."
        counting = Step(text, table=(("ω", "Frequencies below"), *((omega, below) for omega, _, below in table)))
    lines = tuple(f"{sub('ω', k)} = {figures(omega)}" for k, omega in enumerate(found, 1))
    steps = (
        replace(opening, picture=bare.picture),
        counting,
        Step("Each interval in which the count rises contains a natural frequency. Find it by bisection.", lines),
    )
    rows = (Comparison(sub("omega", k), *pair) for k, pair in enumerate(zip(found, solved), 1))
    return Worked(title, steps, tuple(rows))


def _hinges_step(beam: HingedSpans) -> Step:
    if not beam.unknown:
        return simple_span_step(beam.structure)
    text = f"To form the primary structure, insert a hinge at {join_names(beam.unknown)}."
    if rigid := [bay.name for bay in beam.bays if bay.rigid]:
        text += " " + members.rigid_sentence("span", rigid)
    return Step(text + members.axial_redundant_note(beam.structure))


def _guess(structure: Structure) -> float:
    """A frequency of the right order: that of all the mass on the softest member, or else on the softest spring."""
    bars = structure.members.values()
    mass = sum(bar.mass * bar.length for bar in bars) + sum(each.m for each in structure.masses.values())
    stiffnesses = [bar.EA / bar.length for bar in bars if bar.EA]
    stiffnesses += [bar.EI / bar.length**3 for bar in bars if bar.EI and not bar.EA]
    if not stiffnesses:
        longest = max(bar.length for bar in bars)
        for support in structure.supports.values():
            stiffnesses += filter(None, (support.kx, support.ky, support.kr / longest**2))
    return math.sqrt(min(stiffnesses) / (mass or 1))


def _crossing(count: Callable[[float], int], k: int, guess: float) -> float:
    """The frequency at which the count reaches k."""
    low, high = 0.0, guess
    while count(high) < k:
        low, high = high, 1.3 * high
    while high - low > 1e-10 * high:
        middle = (low + high) / 2
        low, high = (middle, high) if count(middle) < k else (low, middle)
    return (low + high) / 2
