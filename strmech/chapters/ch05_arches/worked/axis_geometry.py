"""The height and the slope of an arch's axis at a section, worked out from the equation of the axis."""

import math

from strmech.chapters.ch05_arches.mechanics.rib import ArchSection
from strmech.chapters.ch05_arches.mechanics.three_hinged import ThreeHinged
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.text import amount, factor, frac, number
from strmech.kit.worked.steps import Step

_SAME_CURVE = 1e-7
"""An axis is a parabola or a circle if it stays within this share of the span from that curve."""

_SAMPLES_IN_A_MEMBER = 4


def precise(value: float) -> str:
    """A factor with six figures, for M: it is a small difference of large numbers."""
    return f"({number(value, 6)})" if value < 0 else number(value, 6)


def _crown_height(arch: ThreeHinged) -> float:
    return arch.point(arch.crown)[1] - arch.point(0)[1]


def _radius(span: float, rise: float) -> float:
    return rise / 2 + span**2 / (8 * rise)


def _standard_shape(arch: ThreeHinged) -> str | None:
    """The name of the axis, if it is a parabola or a circle on level supports, with its hinge at midspan."""
    rib = arch.rib
    span = rib.span
    rise = _crown_height(arch)
    x_A, y_A = arch.point(0)
    if rise <= 0 or abs(arch.arms[0] - arch.arms[1]) > rib.slack:
        return None
    radius = _radius(span, rise)
    points = [(cut.x - x_A, cut.y - y_A) for cuts in rib.stretches(_SAMPLES_IN_A_MEMBER) for cut in cuts]
    off_parabola = max(abs(y - 4 * rise * x * (span - x) / span**2) for x, y in points)
    off_circle = max(abs(math.hypot(span / 2 - x, y + radius - rise) - radius) for x, y in points)
    if off_parabola < _SAME_CURVE * span:
        return "parabola"
    if off_circle < _SAME_CURVE * span and rise <= span / 2:
        return "circle"
    return None


def _on_parabola(span: float, rise: float, x: float, height: str, cut: ArchSection) -> list[str]:
    f, length = number(rise), number(span)
    tan = 4 * rise * net_sum([span, -2 * x]) / span**2
    y_in_numbers = frac(f"4·{f}·{number(x)}·{number(net_sum([span, -x]))}", f"{length}²")
    tan_in_numbers = frac(f"4·{f}·({length} − 2·{number(x)})", f"{length}²")
    return [
        f"{frac('4·f·x·(l − x)', 'l²')} = {y_in_numbers} = {height}",
        f"tan φ = {frac('4·f·(l − 2·x)', 'l²')} = {tan_in_numbers} = {number(tan)}",
        f"cos φ = {frac('1', '√(1 + tan² φ)')} = {number(cut.cos)},  sin φ = tan φ·cos φ = {number(cut.sin)}",
    ]


def _on_circle(span: float, rise: float, x: float, height: str, cut: ArchSection) -> list[str]:
    f, radius = number(rise), number(_radius(span, rise), 6)
    radius_in_numbers = f"{frac(f, '2')} + {frac(f'{number(span)}²', f'8·{f}')}"
    sin_in_numbers = frac(f"{number(span / 2)} − {number(x)}", radius)
    return [
        f"f − ρ·(1 − cos φ) = {f} − {radius}·(1 − {number(cut.cos, 6)}) = {height}",
        f"ρ = {frac('f', '2')} + {frac('l²', '8·f')} = {radius_in_numbers} = {radius}",
        f"sin φ = {frac('l/2 − x', 'ρ')} = {sin_in_numbers} = {number(cut.sin)}",
        f"cos φ = √(1 − sin² φ) = {number(cut.cos, 6)}",
    ]


def axis_steps(arch: ThreeHinged, cut: ArchSection, name: str = "K") -> list[Step]:
    """The steps that find y and φ at the section with this name. With a tie, y is measured from the tie."""
    rib = arch.rib
    unit = rib.structure.units.length
    x = zero_if_noise(cut.x - rib.xs[0], rib.slack)
    y = arch.height(cut.x, cut.y)
    place = f"The section {name} lies at x = {amount(x, unit)} from {arch.names[0]}."
    sign = "The angle φ is negative where the axis descends to the right."
    lever_arm = f"{number(y, 6)} {unit}".strip()
    shape = _standard_shape(arch)
    if shape is None or arch.slope:
        base = "the tie" if rib.tie else "the chord"
        text = f"{place} From the axis, take its height y above {base}, measured vertically, and its slope. {sign}"
        return [Step(text, (f"y = {lever_arm},  sin φ = {number(cut.sin)},  cos φ = {number(cut.cos)}",))]

    above_supports = zero_if_noise(cut.y - arch.point(0)[1], rib.slack)
    height = f"{number(above_supports, 6)} {unit}".strip()
    if shape == "parabola":
        text = f"{place} The axis is a parabola. Its equation gives the height y, and its derivative gives tan φ."
        y_line, *slope_lines = _on_parabola(rib.span, _crown_height(arch), x, height, cut)
        lines = (f"y = {y_line}", *slope_lines)
    else:
        text = f"{place} The axis is a circle. Find its radius ρ, then the slope φ, and then the height y."
        y_line, *slope_lines = _on_circle(rib.span, _crown_height(arch), x, height, cut)
        lines = (*slope_lines, f"y = {y_line}")
    tie_height = zero_if_noise(arch.base(cut.x) - arch.point(0)[1], rib.slack)
    if not tie_height:
        return [Step(f"{text} {sign}", lines)]
    whole_rise = f"For the shape of the axis, f is the whole rise, {amount(_crown_height(arch), unit)}."
    from_tie = (
        "That height is above the supports. The thrust acts along the tie, so from here on measure y from the tie."
    )
    return [
        Step(f"{text} {sign} {whole_rise}", lines),
        Step(from_tie, (f"y = {number(above_supports, 6)} − {factor(tie_height)} = {lever_arm}",)),
    ]
