"""Problems on the box block."""

from dataclasses import replace

from strmech.chapters.ch13_plates.figures.boxes import box_picture
from strmech.chapters.ch13_plates.mechanics.box import Box, Panel
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity
from strmech.chapters.ch13_plates.problems.plates import HOGGING, NU, slab
from strmech.chapters.ch13_plates.worked.plates import MOMENT, MY
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure

_DC, _DW, _MT = sub("D", "c"), sub("D", "w"), sub("M", "T")


def notes(ceiling: int, long: int, short: int) -> list[str]:
    """What the picture says on each plate."""
    return [f"ceiling, {ceiling} mm", f"long wall\n{long} mm", f"short wall\n{short} mm"]


def _corridor(dice: Dice, **loads: float) -> tuple[Box, list[str], float, tuple[str, str]]:
    """A long box, the notes on its picture, its ratio of stiffnesses ρ, and the step that finds it."""
    ceiling, wall = dice.whole(100, 140, 10), dice.whole(80, 120, 10)
    width, height = dice.whole(24, 36, 3) / 10, dice.whole(25, 30) / 10
    box = Box(30, width, height, Panel(slab(ceiling), **loads), slab(wall))
    rho = (ceiling / wall) ** 3 * height / width
    step = (
        "Far from the ends, a slice 1 m long is a portal frame with EI = D, of span L and height H. The rigidity D is "
        "proportional to the cube of the thickness. Find the stiffness ratio ρ of the ceiling (c) to the wall (w).",
        f"ρ = {frac(f'{_DC}·H', f'{_DW}·L')} = "
        f"{frac(f'{ceiling}³·{number(height)}', f'{wall}³·{number(width)}')} = {number(rho)}",
    )
    return box, notes(ceiling, wall, wall), rho, step


def _joint_part(moment: float, hint: str, slips: list[Slip]) -> Part:
    return Part("joint", "Moment at the long joint", moment, MOMENT, hint, slips, sign=HOGGING)


@problem("The middle of a long box")
def long_box(dice: Dice) -> Question:
    q = dice.whole(4, 9)
    box, labels, rho, first = _corridor(dice, q=q)
    solved, simple, L = box.solve(), q * box.width**2 / 8, number(box.width)
    joint, centre = solved.joint_moment("long"), solved.ceiling.centre.My
    clamped, hinged = (
        "The walls bend, so the ceiling is not clamped.",
        "The joints are rigid, so the ceiling is not simply supported.",
    )
    upside_down = Slip(-2 * simple / (2 / rho + 3), "The ratio ρ is inverted. Stiffer walls must give a larger moment.")
    steps = (
        first,
        (
            "The joint keeps its right angle, so the end rotations of the ceiling and the wall add up to zero. "
            "Solve this for the joint moment M.",
            f"{frac('q·L³', f'24·{_DC}')} + {frac('M·L', f'2·{_DC}')} + {frac('M·H', f'3·{_DW}')} = 0",
            f"M = −{frac('q·L²', '4·(2·ρ + 3)')} = −{frac(f'{q}·{L}²', f'4·(2·{number(rho)} + 3)')} = "
            f"{number(joint)} {MOMENT}",
        ),
        (
            "Add the joint moment to the midspan moment of a simply supported beam.",
            f"{MY} = {frac('q·L²', '8')} + M = {frac(f'{q}·{L}²', '8')} − {number(-joint)} = {number(centre)} {MOMENT}",
        ),
    )
    at_joint = [Slip(-2 * simple / 3, clamped), upside_down]
    at_centre = [Slip(simple, hinged), Slip(simple / 3, clamped)]
    return Question(
        "A corridor is cast as one box of the same concrete throughout. Find the moments half way along it. "
        "A positive moment puts the room-side face in tension.",
        figure(box_picture, box, labels),
        [
            _joint_part(joint, "A slice is a two-hinged portal.", at_joint),
            Part(
                "centre",
                f"Moment {MY} at the ceiling's centre",
                centre,
                MOMENT,
                "Add qL²/8 to the joint moment.",
                at_centre,
            ),
        ],
        lambda: [explained(*steps)],
    )


@problem("Ties along a joint")
def ties_share(dice: Dice) -> Question:
    (ceiling, wall), moment = dice.pick(((120, 80), (100, 80), (120, 100), (140, 100), (100, 120))), dice.whole(3, 9)
    beds = dice.whole(10, 16, 2), dice.whole(18, 26, 2)
    own, other = (1e6 * k * (h / 1000) ** 3 / 12 for k, h in zip(beds, (ceiling, wall)))
    share, turn = moment * own / (own + other), 1000 * moment / (own + other)
    edge = Slip(4 * own, "The edge rotates about the middle of the thickness, not about its face: kh³/12.")
    shares = [
        Slip(moment - share, "That is the wall's share. Each spring takes moment in proportion to its own stiffness."),
        Slip(moment * beds[0] / sum(beds), "Share by the rotational stiffness c, which contains h³, not by k."),
    ]
    series = Slip(
        1000 * moment * (1 / own + 1 / other), "Both springs rotate by the same angle, so their stiffnesses add."
    )
    steps = (
        (
            "A tie at z from the middle extends by zθ. Summing k·z² over the thickness gives c = kh³/12.",
            f"{sub('c', 'c')} = {sub('k', 'c')}·{sub('h', 'c')}³/12 = {beds[0]}×10⁶·{number(ceiling / 1000)}³/12 = "
            f"{number(own)}",
            f"{sub('c', 'w')} = {sub('k', 'w')}·{sub('h', 'w')}³/12 = {beds[1]}×10⁶·{number(wall / 1000)}³/12 = "
            f"{number(other)}",
        ),
        (
            "The ceiling (c) and the wall (w) rotate by the same angle θ, and their moments add up to the external "
            "moment M.",
            f"θ = {frac('M', sub('c', 'c') + ' + ' + sub('c', 'w'))} = "
            f"{frac(str(moment), f'{number(own)} + {number(other)}')} rad = {number(turn)} mrad",
            f"{sub('M', 'c')} = {sub('c', 'c')}·θ = {number(own)}·{number(turn / 1000)} = {number(share)} {MOMENT}",
        ),
    )
    return Question(
        f"At a long joint, replace each plate by elastic ties distributed across its thickness: k = "
        f"{beds[0]}×10⁶ kN/m³ for "
        f"the ceiling, and {beds[1]}×10⁶ kN/m³ for the wall. "
        f"An external moment of {moment} {MOMENT} rotates the joint.",
        figure(
            box_picture,
            Box(4.5, 3, 2.7, slab(ceiling), slab(wall)),
            notes(ceiling, wall, wall),
        ),
        [
            Part("c", "Stiffness c of the ceiling's ties, per radian", own, MOMENT, "c = kh³/12.", [edge]),
            Part(
                "turn",
                "Rotation of the joint (its magnitude)",
                turn,
                "mrad",
                "The two springs act in parallel.",
                [series],
            ),
            Part("share", "Moment taken by the ceiling (its magnitude)", share, MOMENT, "M = cθ.", shares),
        ],
        lambda: [explained(*steps)],
    )


@problem("Has it converged?")
def has_it_converged(dice: Dice) -> Question:
    ratio, step, last = (
        dice.pick((0.8, 0.85, 0.9, 0.95)),
        dice.pick((0.01, 0.012, 0.014)),
        -dice.whole(140, 190, 5) / 100,
    )
    moments = [last + step * ratio + step, last + step * ratio, last]
    change, left = 100 * step * ratio / -last, step * ratio**2 / (1 - ratio)
    error = 100 * left / (left - last)
    small = Slip(change, "That is the last change. Many more changes, nearly as large, are still to come.")
    single = Slip(change * ratio, "That is only the next change. Add up all that follow.")
    first, second, third = (number(M, 6) for M in moments)
    steps = (
        (
            "Call the three values M₁, M₂ and M₃. The stopping rule uses only the last change.",
            f"change = 100·{frac('|M₃ − M₂|', '|M₃|')} = 100·{frac(number(step * ratio), number(-last))} = "
            f"{number(change)} %",
        ),
        (
            f"Each change is r = {number(step * ratio)}/{step} = {ratio} times the one before, "
            "so the changes still to come form a geometric series, with the sum S.",
            f"S = |M₃ − M₂|·{frac('r', '1 − r')} = {number(step * ratio)}·{frac(str(ratio), f'1 − {ratio}')} = "
            f"{number(left)} {MOMENT}",
            f"error = 100·{frac('S', '|M₃| + S')} = 100·{frac(number(left), f'{number(-last)} + {number(left)}')} = "
            f"{number(error)} %",
        ),
    )
    return Question(
        f"With soft ties, three successive iterations give a joint moment of {first}, {second} and {third} {MOMENT}. "
        "Suppose that the changes go on shrinking in the same ratio.",
        Box(4.5, 3, 2.7, Panel(slab(100), q=6), slab(80)).picture,
        [
            Part(
                "change",
                "Magnitude of the last change, relative to the last value",
                change,
                "%",
                "Divide it by the third value.",
            ),
            Part(
                "error",
                "Magnitude of the error of the last value, relative to the limit",
                error,
                "%",
                "Sum a geometric series.",
                [small, single],
            ),
        ],
        lambda: [explained(*steps)],
    )


@problem("A ceiling warmed from below")
def warm_ceiling(dice: Dice) -> Question:
    M_T = dice.whole(4, 12)
    box, labels, rho, first = _corridor(dice, M_T=M_T)
    D, L = round(box.plates()["ceiling"].rigidity.Dx), box.width
    solved = replace(box, ceiling=Panel(Rigidity.of(D, NU), M_T=M_T)).solve()
    joint, w = solved.joint_moment("long"), 1000 * solved.ceiling.centre.w
    held = Slip(-M_T, "That is a clamped ceiling. The walls bend, and release part of the moment.")
    bows = [
        Slip(1000 * M_T * L**2 / (8 * D), "That is the simply supported ceiling. The joint moments bend it back."),
        Slip(1000 * (M_T - joint) * L**2 / (8 * D), "The joint moments are hogging, so they reduce the deflection."),
    ]
    steps = (
        first,
        (
            f"The ceiling bends as if {_MT} acted at its edges. "
            f"The end rotations of the ceiling and the wall add up to zero. Solve this for the joint moment M.",
            f"{frac(f'({_MT} + M)·L', f'2·{_DC}')} + {frac('M·H', f'3·{_DW}')} = 0",
            f"M = −{frac(f'3·{_MT}', '2·ρ + 3')} = −{frac(f'3·{M_T}', f'2·{number(rho)} + 3')} = "
            f"{number(joint)} {MOMENT}",
        ),
        (
            f"The curvature ({_MT} + M)/D is uniform. The factor 1000 converts metres to millimetres.",
            f"w = {frac(f'({_MT} + M)·L²', '8·D')} = "
            f"1000·{frac(f'({M_T} + {factor(joint)})·{number(L)}²', f'8·{D}')} = {number(w)} mm",
        ),
    )
    return Question(
        f"The ceiling of a corridor, with D = {D} kN·m, is warmed from below. "
        "The walls are of the same concrete and stay "
        "cold. Look half way along it. A positive moment puts the room-side face in tension.",
        figure(box_picture, box, labels),
        [
            _joint_part(joint, f"Put {_MT} on both edges of a simply supported strip.", [held]),
            Part("w", "Deflection of the ceiling (positive down)", w, "mm", f"The curvature is ({_MT} + M)/D.", bows),
        ],
        lambda: [explained(*steps)],
    )
