"""Edge stresses by hand: under a fixed load, and under the worst position of a live one."""

from strmech.chapters.ch05_arches.figures.arches import stress_block
from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection, checked_section
from strmech.chapters.ch05_arches.mechanics.lines import Trial, with_live_load, worst_stress
from strmech.chapters.ch05_arches.mechanics.pressure import radius_at
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection, rib_of
from strmech.chapters.ch05_arches.mechanics.three_hinged import reference_beam
from strmech.chapters.ch05_arches.worked.analogy import beam_step, section_formulas
from strmech.chapters.ch05_arches.worked.axis_geometry import axis_steps
from strmech.chapters.ch05_arches.worked.reactions import by_reference_beam, opening_text
from strmech.core.errors import ModelError
from strmech.core.model import arguments
from strmech.core.model.moving_loads import MovingLoad
from strmech.core.rounding import net_sum
from strmech.core.statics.result import Forces, Result
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, frac, number, roman, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

S1, S2, K1, K2 = sub("σ", 1), sub("σ", 2), sub("M", "k1"), sub("M", "k2")


def _unit(structure: Structure) -> str:
    return f"{structure.units.intensity}²" if structure.units.intensity else ""


def _properties(section: CrossSection) -> Step:
    A, second, W1, W2 = map(number, (section.A, section.I, section.W1, section.W2))
    depth = section.h1 + section.h2
    if section.shape == "rectangle":
        b, h = number(section.A / depth), number(depth)
        text = "The cross-section is a rectangle of width b and depth h. Find its area A and its section modulus W."
        lines = [
            f"A = b·h = {b}·{h} = {A}",
            f"W₁ = W₂ = {frac('b·h²', '6')} = {frac(f'{b}·{h}²', '6')} = {W1}",
        ]
    else:
        text = "The edges lie h₁ and h₂ from the centroid. Each has its own section modulus W."
        lines = [
            f"A = {A},  I = {second}",
            f"W₁ = {frac('I', 'h₁')} = {frac(second, number(section.h1))} = {W1}",
            f"W₂ = {frac('I', 'h₂')} = {frac(second, number(section.h2))} = {W2}",
        ]
    lines.append(f"c₁ = {frac('W₁', 'A')} = {frac(W1, A)} = {number(section.c1)}")
    lines.append(f"c₂ = {frac('W₂', 'A')} = {frac(W2, A)} = {number(section.c2)}")
    kern = "The upper kern point lies c₁ above the axis, and the lower one c₂ below it."
    return Step(f"Edge 1 is the underside, and edge 2 the top. {text} {kern}", tuple(lines))


def _forces(structure: Structure, cut: ArchSection, result: Result) -> tuple[Forces, list[Step]]:
    title = "M and N at the section K"
    try:
        beam = reference_beam(structure)
        M, _, N = section_formulas(beam, cut)
    except ModelError:
        found = cut.forces(result)
        text = "The reference beam does not cover this structure and load, so take N and M from the solver."
        return found, [Step(text, (f"N = {number(found.N)},  M = {number(found.M)}",), stage=title)]
    text = f"Find M and N in the arch, with H = {amount(beam.H, structure.units.force)}."
    if not beam.arch.feels_thrust(cut):
        text = "Find M and N in the arch. The section lies outside the tie, so put H = 0."
    return beam.forces(cut), [
        *staged("The thrust", [*opening_text(beam.arch), *by_reference_beam(beam)[0][:2]]),
        *staged(title, [*axis_steps(beam.arch, cut), beam_step(beam, cut), Step(text, (M, N))]),
    ]


def edge_steps(section: CrossSection, N: float, M: float, unit: str) -> list[Step]:
    """From N and M to the kern moments and the two edge stresses."""
    upper, lower = section.core_moments(N, M)
    under, top = section.stresses(N, M)
    W1, W2 = number(section.W1), number(section.W2)
    axial = frac(number(N), number(section.A))
    kern_moments = (
        f"{K1} = M + N·c₁ = {number(M)} + {factor(N)}·{number(section.c1)} = {number(upper)}",
        f"{K2} = M − N·c₂ = {number(M)} − {factor(N)}·{number(section.c2)} = {number(lower)}",
    )
    from_kern = (
        f"{S1} = {frac(K1, 'W₁')} = {frac(number(upper), W1)} = {amount(under, unit)}",
        f"{S2} = −{frac(K2, 'W₂')} = −{frac(factor(lower), W2)} = {amount(top, unit)}",
    )
    direct = (
        f"{S1} = {frac('N', 'A')} + {frac('M', 'W₁')} = {axial} + {frac(number(M), W1)} = {amount(under, unit)}",
        f"{S2} = {frac('N', 'A')} − {frac('M', 'W₂')} = {axial} − {frac(number(M), W2)} = {amount(top, unit)}",
    )
    return [
        *staged("The cross-section", [_properties(section)]),
        Step("Take moments about the upper and the lower kern point.", kern_moments, stage="The edge stresses"),
        Step("Each kern moment gives the stress at the opposite edge. Tension is positive.", from_kern),
        Step("The stresses of N and of M, added directly, give the same.", direct),
    ]


def stresses(
    structure: Structure,
    section: CrossSection,
    *,
    at: float,
    member: str | None = None,
    side: str = "right",
    curved: bool = False,
) -> Worked:
    """The edge stresses "σ_1" and "σ_2" through the kern moments; with `curved`, by the curved-bar formula."""
    curved = arguments.flag(curved, "stresses", "curved")
    cut, section = (
        rib_of(checked_for_hand_method(structure, "A worked solution")).cut(at, member, side),
        checked_section(section),
    )
    result, unit = structure.solve(), _unit(structure)
    (N, _, M), steps = _forces(structure, cut, result)
    upper, lower = section.core_moments(N, M)
    found = upper / section.W1, -lower / section.W2
    steps += edge_steps(section, N, M, unit)
    radius = radius_at(structure, cut) if curved else None
    if radius:
        found, step = _curved(section, N, M, radius)
        steps.append(step)
    verdict = "N = 0, so the section carries no axial force."
    eccentricity = []
    if N:
        e = -M / N + 0.0
        eccentricity = [f"e = −{frac('M', 'N')} = −{frac(factor(M), factor(N))} = {amount(e, structure.units.length)}"]
        verdict = "The resultant crosses the section at the eccentricity e, which is positive above the axis. That is "
        if -section.c2 <= e <= section.c1:
            verdict += "within the kern, so the stress has one sign over the whole depth."
        else:
            verdict += "outside the kern, so the stress changes sign over the depth."
    steps.append(Step(verdict, tuple(eccentricity), figure(stress_block, section, N, M, radius=radius, unit=unit)))
    solved = cut.forces(result)
    rows = zip((S1, S2), found, section.stresses(solved.N, solved.M, radius=radius))
    scale = result.force_scale / section.A
    return Worked("Edge stresses", tuple(steps), tuple(Comparison(*row, unit) for row in rows), scale)


def _curved(section: CrossSection, N: float, M: float, radius: float) -> tuple[tuple[float, float], Step]:
    shift = section.neutral_shift(radius)
    found = section.stresses(N, M, radius=radius)
    rule = "ρ − h/ln((ρ + h/2)/(ρ − h/2))" if section.shape == "rectangle" else "ρ·(1 − √(1 − (d/(2·ρ))²))/2"
    lines = [
        f"ρ = {number(radius)},  δ = {rule} = {number(shift)}",
        f"σ = {frac('N', 'A')} − {frac('M·(r − r₀)', 'A·δ·r')}",
    ]
    for symbol, height, value in zip((S1, S2), (-section.h1, section.h2), found):
        above = f"{factor(M)}·{factor(height + shift)}"
        below = f"{number(section.A)}·{factor(shift)}·{factor(radius + height)}"
        lines.append(f"{symbol} = {number(N / section.A)} − {frac(above, below)} = {number(value)}")
    text = (
        "Now allow for the radius ρ of the axis. In pure bending the neutral axis lies δ nearer to the centre of "
        "curvature, at the radius r₀ = ρ − δ. An edge lies at the radius r."
    )
    return found, Step(text, tuple(lines), stage="The effect of the curvature")


def _loading(trial: Trial) -> tuple[float, str]:
    """Forces times ordinates and intensities times areas."""
    line = trial.line
    pairs = [(F, (line.before if before else line)(x)) for F, x, before in trial.placement.axles]
    pairs += [(q, line.area(start, end)) for q, start, end in trial.placement.stretches]
    return net_sum(a * b for a, b in pairs), signed_sum((a * b, f"{number(abs(a))}·{number(abs(b))}") for a, b in pairs)


def worst_load(
    structure: Structure,
    section: CrossSection,
    load: MovingLoad | float,
    *more: MovingLoad | float,
    at: float,
    member: str | None = None,
    by: str = "stress",
    reverse: bool = True,
) -> Worked:
    """The "lowest" and "highest" edge stress under live loads, as in `sm.arches.worst_stress`."""
    structure = checked_for_hand_method(structure, "A worked solution")
    worst = worst_stress(structure, section, load, *more, at=at, member=member, by=by, reverse=reverse)
    table: list[tuple[str, ...]] = [("Position", "M", "N", S1, S2)]
    unit, sums, direct = _unit(structure), [], list[float]()
    scale = 0.0
    for i, trial in enumerate(worst.trials, 1):
        value, written = _loading(trial)
        sums.append(f"{roman(i)}:  {trial.line.name} = ΣF·s + Σp·Ω = {written} = {number(value)}")
        table.append((roman(i), *map(number, (trial.M, trial.N, *trial.stresses))))
        result = with_live_load(worst.rib, trial.placement).solve()
        N, _, M = worst.cut.forces(result)
        direct += section.stresses(N, M)
        scale = max(scale, result.force_scale * worst.rib.span / section.W1)
    lines = f"{S1} = N/A + M/W₁ and {S2} = N/A − M/W₂" if by == "stress" else "M and N"
    placing = (
        f"Draw the influence lines of {lines}. Load the positive and the negative part of each in turn: put the forces "
        "on the largest ordinates, and a distributed load over the whole part. Multiply each force F by its ordinate "
        "s, and each intensity p by the area Ω under it."
    )
    if not reverse:
        placing += " A train stays as listed: it is not reversed."
    pairing = (
        f"For each position, find M and N from their influence lines, with the load in that same position. Then {S1} = "
        f"N/A + M/W₁ and {S2} = N/A − M/W₂. The lowest and the highest of these stresses govern."
    )
    steps = (_properties(section), Step(placing, tuple(sums), worst.picture), Step(pairing, table=tuple(table)))
    comparison = (
        Comparison("lowest", worst.lowest, min(direct, default=0.0), unit),
        Comparison("highest", worst.highest, max(direct, default=0.0), unit),
    )
    return Worked("The worst position for stress", steps, comparison, scale)
