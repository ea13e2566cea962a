"""Edge stresses by hand: under a fixed load, and under the worst position of a live one."""

from strmech.chapters.ch05_arches.figures.arches import stress_block
from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection, checked_section
from strmech.chapters.ch05_arches.mechanics.lines import Trial, with_live_load, worst_stress
from strmech.chapters.ch05_arches.mechanics.pressure import radius_at
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection, rib_of
from strmech.chapters.ch05_arches.mechanics.three_hinged import reference_beam
from strmech.chapters.ch05_arches.worked.analogy import section_formulas
from strmech.core.errors import ModelError
from strmech.core.model import arguments
from strmech.core.model.moving_loads import MovingLoad
from strmech.core.rounding import net_sum
from strmech.core.statics.result import Forces, Result
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, number, roman, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

S1, S2, K1, K2 = sub("σ", 1), sub("σ", 2), sub("M", "k1"), sub("M", "k2")


def _unit(structure: Structure) -> str:
    return f"{structure.units.intensity}²" if structure.units.intensity else ""


def _properties(section: CrossSection) -> Step:
    A, second, h1, h2 = map(number, (section.A, section.I, section.h1, section.h2))
    return Step(
        "Edge 1 is the underside and edge 2 the top. Each has a section modulus W, and a core distance c = W/A.",
        (
            f"A = {A},  W₁ = I/h₁ = {second}/{h1} = {number(section.W1)},  W₂ = I/h₂ = {second}/{h2} = "
            f"{number(section.W2)}",
            f"c₁ = {number(section.c1)} above the axis,  c₂ = {number(section.c2)} below it",
        ),
    )


def _forces(structure: Structure, cut: ArchSection, result: Result) -> tuple[Forces, Step]:
    try:
        beam = reference_beam(structure)
        M, _, N = section_formulas(beam, cut)
    except ModelError:
        found = cut.forces(result)
        text = "The beam analogy does not cover this structure and load, so take N and M from the solver."
        return found, Step(text, (f"N = {number(found.N)},  M = {number(found.M)}",))
    return beam.forces(cut), Step(f"Find M and N by the beam analogy, with H = {number(beam.H)}.", (M, N))


def stresses(
    structure: Structure,
    section: CrossSection,
    *,
    at: float,
    member: str | None = None,
    side: str = "right",
    curved: bool = False,
) -> Worked:
    """The edge stresses "σ_1" and "σ_2" through the core moments; with `curved`, by the curved-bar formula."""
    curved = arguments.flag(curved, "stresses", "curved")
    cut, section = (
        rib_of(checked_for_hand_method(structure, "A worked solution")).cut(at, member, side),
        checked_section(section),
    )
    result, unit = structure.solve(), _unit(structure)
    (N, _, M), first = _forces(structure, cut, result)
    upper, lower = section.core_moments(N, M)
    found = upper / section.W1, -lower / section.W2
    core = (
        f"{K1} = M + N·c₁ = {number(M)} + {factor(N)}·{number(section.c1)} = {number(upper)}",
        f"{K2} = M − N·c₂ = {number(M)} − {factor(N)}·{number(section.c2)} = {number(lower)}",
        f"{S1} = {K1}/W₁ = {number(upper)}/{number(section.W1)} = {amount(found[0], unit)}",
        f"{S2} = −{K2}/W₂ = −{factor(lower)}/{number(section.W2)} = {amount(found[1], unit)}",
    )
    radius = radius_at(structure, cut) if curved else None
    steps = [
        first,
        _properties(section),
        Step("The moment about each core point gives the opposite edge's stress.", core),
    ]
    if radius:
        found, step = _curved(section, N, M, radius)
        steps.append(step)
    verdict = "N = 0, so the section carries no normal force."
    if N:
        inside = -section.c2 <= -M / N <= section.c1
        verdict = (
            f"The resultant crosses the section {amount(abs(M / N), structure.units.length)} "
            f"{'below' if M / N > 0 else 'above'} the axis"
        )
        verdict += ", within the core." if inside else ", outside the core, so the stress changes sign."
    steps.append(
        Step(
            verdict,
            (),
            figure(stress_block, section, N, M, radius=radius, unit=unit),
        )
    )
    solved = cut.forces(result)
    rows = zip((S1, S2), found, section.stresses(solved.N, solved.M, radius=radius))
    scale = result.force_scale / section.A
    return Worked("Edge stresses", tuple(steps), tuple(Comparison(*row, unit) for row in rows), scale)


def _curved(section: CrossSection, N: float, M: float, radius: float) -> tuple[tuple[float, float], Step]:
    e, found = section.neutral_shift(radius), section.stresses(N, M, radius=radius)
    rule = "ρ − h/ln((ρ + h/2)/(ρ − h/2))" if section.shape == "rectangle" else "ρ·(1 − √(1 − d²/4ρ²))/2"
    lines = [f"ρ = {number(radius)},  e = {rule} = {number(e)}", "σ = N/A − M·η/(A·e·r)"]
    for symbol, height, value in zip((S1, S2), (-section.h1, section.h2), found):
        below = f"{number(section.A)}·{factor(e)}·{factor(radius + height)}"
        lines.append(
            f"{symbol} = {number(N / section.A)} − {factor(M)}·{factor(height + e)}/({below}) = {number(value)}"
        )
    text = (
        "Now allow for the radius ρ of the axis. In pure bending the neutral axis lies e nearer to the centre of "
        "curvature. An edge lies η above that axis, at the radius r."
    )
    return found, Step(text, tuple(lines))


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
        sums.append(f"{roman(i)}:  {trial.line.name} = {written} = {number(value)}")
        table.append((roman(i), *map(number, (trial.M, trial.N, *trial.stresses))))
        result = with_live_load(worst.rib, trial.placement).solve()
        N, _, M = worst.cut.forces(result)
        direct += section.stresses(N, M)
        scale = max(scale, result.force_scale * worst.rib.span / section.W1)
    lines = f"the lines of {S1} = N/A + M/W₁ and {S2} = N/A − M/W₂" if by == "stress" else "the lines of M and N"
    placing = (
        f"Draw {lines}. Load each sign of each line in turn: forces where they do most, and a distributed load over "
        "the whole part. Multiply forces by ordinates, and intensities by areas."
    )
    if not reverse:
        placing += " A train stays as listed: it is not reversed."
    pairing = "For each position take M with the N of that same position. Keep the extremes of the stresses."
    steps = (_properties(section), Step(placing, tuple(sums), worst.picture), Step(pairing, table=tuple(table)))
    comparison = (
        Comparison("lowest", worst.lowest, min(direct, default=0.0), unit),
        Comparison("highest", worst.highest, max(direct, default=0.0), unit),
    )
    return Worked("The worst position for stress", steps, comparison, scale)
