"""Problems on a single plate."""

import math
from dataclasses import replace

from strmech.chapters.ch13_plates.mechanics.plate import Plate
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity
from strmech.chapters.ch13_plates.worked.plates import DX, DY, MOMENT, MX, MY, navier
from strmech.core.text import frac, number, sub
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem

E, NU = 30e6, 0.2
CONCRETE = "E = 30 GPa and ν = 0.2"
HOGGING = (
    "A moment is positive when the room-side face is in tension. At a restrained edge, the other face is in tension."
)


def slab(h: int) -> Rigidity:
    """A concrete plate h millimetres thick."""
    return Rigidity.isotropic(E, h / 1000, NU)


def rigidity_part(h: int, prompt: str = "Rigidity D") -> Part:
    D = slab(h).Dx
    beam = Slip(
        D * (1 - NU**2), "That is the EI of a beam. A plate cannot expand or contract sideways: divide by 1 − ν²."
    )
    unsquared = Slip(D * (1 + NU), "Poisson's ratio is squared: divide by 1 − ν².")
    return Part("D", prompt, D, "kN·m", "D = Eh³/(12(1 − ν²)), with E in kPa and h in metres.", [beam, unsquared])


def rigidity_step(h: int) -> tuple[str, str]:
    quotient = frac(f"30×10⁶·{number(h / 1000)}³", "12·(1 − 0.2²)")
    return (
        "Find the flexural rigidity, in kN and m.",
        f"D = {frac('E·h³', '12·(1 − ν²)')} = {quotient} = {number(slab(h).Dx)} kN·m",
    )


@problem("A long slab is almost a beam")
def long_slab(dice: Dice) -> Question:
    h, b, q = dice.whole(100, 160, 10), dice.whole(5, 8) / 2, dice.whole(4, 9)
    plate = Plate(8 * b, b, slab(h), q=q)
    w, Mx, My, _ = replace(plate, a=100 * b).solve().centre
    beam = Slip(1000 * w / (1 - NU**2), "The strip's stiffness is D, not Eh³/12.")
    straight = Slip(0.0, "The slab stays straight along x, but only because a moment prevents it from curving.")
    steps = (
        rigidity_step(h),
        (
            "Far from the ends, a strip 1 m wide is a simply supported beam with EI = D. "
            "The factor 1000 converts metres to millimetres.",
            f"w = {frac('5·q·b⁴', '384·D')} = 1000·{frac(f'5·{q}·{number(b)}⁴', f'384·{number(slab(h).Dx)}')} = "
            f"{number(1000 * w)} mm",
            f"{MY} = {frac('q·b²', '8')} = {frac(f'{q}·{number(b)}²', '8')} = {number(My)} {MOMENT}",
        ),
        (
            "There is no curvature along x, so both moments come from the curvature along y.",
            f"{MX} = ν·{MY} = {NU}·{number(My)} = {number(Mx)} {MOMENT}",
        ),
    )
    return Question(
        f"The ceiling of a corridor is {h} mm thick, with {CONCRETE}. "
        f"It is simply supported on all edges, and so long that its "
        "middle bends into a cylinder.",
        plate.picture,
        [
            rigidity_part(h),
            Part("w", "Deflection of the centre", 1000 * w, "mm", "Cut out a strip across the corridor.", [beam]),
            Part("Mx", f"Moment {MX} at the centre", Mx, MOMENT, f"Find {MY}, then put w,xx = 0.", [straight]),
        ],
        lambda: [explained(*steps)],
    )


@problem("One term of Navier's series")
def one_wave(dice: Dice) -> Question:
    b, D, q = dice.whole(3, 5), dice.whole(2000, 6000, 500), dice.whole(4, 9)
    plate = Plate(b + dice.whole(1, 4) / 2, b, Rigidity.of(D, NU), q=q)
    w, Mx, My, _ = plate.navier(1).centre
    xx, yy = (math.pi / plate.a) ** 2, (math.pi / b) ** 2
    deflection = [
        Slip(1000 * w * math.pi**2 / 16, "The first term of a uniform pressure has the amplitude 16q/π², not q."),
        Slip(1000 * w * (xx + yy) ** 2 / (xx**2 + yy**2), "The twisting term 2α²β² is missing from the stiffness."),
    ]
    moment = [
        Slip(D * yy * w, "The curvature along x adds to this moment too, through ν."),
        Slip(Mx, "That is the moment along x. The curvature is greater in the short direction, along y."),
    ]
    return Question(
        f"A simply supported slab has D = {D} kN·m and ν = 0.2. Use only the term m = n = 1 of Navier's series.",
        plate.picture,
        [
            Part("w", "Deflection of the centre", 1000 * w, "mm", "Divide 16q/π² by D(α² + β²)².", deflection),
            Part("My", f"Moment {MY} at the centre", My, MOMENT, f"{MY} = D(β² + να²)w.", moment),
        ],
        lambda: [navier(plate, 1)],
    )


@problem("Ribs in the long direction")
def ribbed_slab(dice: Dice) -> Question:
    b, Dy, times, q = dice.whole(3, 4), dice.whole(1000, 3000, 500), dice.pick((6, 9, 12, 16)), dice.whole(4, 9)
    D = Rigidity.orthotropic(times * Dy, Dy, dice.pick((1.5, 2)) * Dy)
    plate = Plate(b + dice.whole(2, 4) / 2, b, D, q=q)
    (w, Mx, _, _), turned = plate.navier(1).centre, replace(plate, rigidity=D.turned()).navier(1).centre
    once = replace(plate, rigidity=Rigidity.orthotropic(D.Dx, Dy, D.H / 2)).navier(1).centre
    slips = [
        Slip(1000 * turned.w, "The rigidities are exchanged. The one along x goes with α = π/a."),
        Slip(1000 * once.w, "The middle term of the stiffness is 2Hα²β², with the 2."),
    ]
    soft = Slip(Mx / times, "The strips along x are the ribbed ones: use their rigidity.")
    return Question(
        f"A simply supported slab has ribs along x, so that {DX} = {number(D.Dx)}, {DY} = {Dy} and H = "
        f"{number(D.H)} kN·m. "
        "Take D₁ = 0, and only the term m = n = 1 of Navier's series.",
        plate.picture,
        [
            Part("w", "Deflection of the centre", 1000 * w, "mm", f"K = {DX}α⁴ + 2Hα²β² + {DY}β⁴.", slips),
            Part("Mx", f"Moment {MX} at the centre", Mx, MOMENT, f"{MX} = {DX}α²w.", [soft]),
        ],
        lambda: [navier(plate, 1)],
    )


@problem("Clamping two edges")
def two_clamped_edges(dice: Dice) -> Question:
    b, D, q = dice.whole(3, 5), dice.whole(2000, 6000, 500), dice.whole(4, 9)
    plate = Plate(b + dice.whole(0, 4) / 2, b, Rigidity.of(D, NU), q=q, clamped=("y=0", "y=b"))
    f, g = (1000 * float(plate.flexibility("y=0", edge)[0, 0]) for edge in plate.clamped)
    theta, moment = 1000 * float(plate.free_rotation("y=0")[0]), plate.solve(1).edge_moment("y=0")
    alpha, first = math.pi / plate.a, sub("E", 1)
    u, stiffness = number(alpha * b), f"2·{number(alpha)}·{D}"
    strip = Slip(1000 * b / (3 * D), "That is the beam's b/3D. The plate is stiffer, as it also bends along x.")
    slips = [
        Slip(-theta / f, "The moment on the opposite edge rotates this edge too. Divide by f + g."),
        Slip(-q * b**2 / 12, "That is a clamped beam. The simply supported edges carry some of the load."),
    ]
    steps = (
        (
            "Find the rotation f of an edge under a unit moment on it, and the rotation g of the opposite edge. "
            "The factor 1000 converts radians to mrad.",
            f"α = π/a = π/{number(plate.a)} = {number(alpha)},   u = α·b = {number(alpha)}·{b} = {u}",
            f"f = {frac('coth u − u/sinh² u', '2·α·D')} = 1000·{frac(f'coth {u} − {u}/sinh² {u}', stiffness)} = "
            f"{number(f)}",
            f"g = {frac('u·coth u − 1', '2·α·D·sinh u')} = 1000·{frac(f'{u}·coth {u} − 1', f'{stiffness}·sinh {u}')} = "
            f"{number(g)}",
        ),
        (
            "Both edges carry the same moment, and neither rotates.",
            f"(f + g)·{first} + θ⁰ = 0",
            f"{first} = −{frac('θ⁰', 'f + g')} = −{frac(number(theta), f'{number(f)} + {number(g)}')} = "
            f"{number(moment)} {MOMENT}",
        ),
    )
    per_moment = "under a moment of amplitude 1 kN·m/m"
    return Question(
        f"A slab with D = {D} kN·m is clamped along y = 0 and y = b. Take the moment on each as {first}·sin(πx/a). "
        "With all edges simply supported, the load would rotate each of these two by θ⁰·sin(πx/a), "
        f"with θ⁰ = {number(theta)} mrad.",
        plate.picture,
        [
            Part("f", f"Rotation f of an edge {per_moment} on it", f, "mrad", "u = πb/a.", [strip]),
            Part(
                "g",
                "Rotation g of the edge opposite",
                g,
                "mrad",
                "g = (u coth u − 1)/(2αD sinh u).",
                [Slip(f / 2, "g is half of f only in a beam.")],
            ),
            Part(
                "E",
                f"Edge moment {first} (sagging positive)",
                moment,
                MOMENT,
                "(f + g)·E₁ + θ⁰ = 0.",
                slips,
                sign=HOGGING,
            ),
        ],
        lambda: [explained(*steps)],
    )
