"""Problems on equivalent loads and envelopes."""

from strmech.chapters.ch03_influence.figures.trains import approach_picture
from strmech.chapters.ch03_influence.figures.unit_force import section_picture
from strmech.chapters.ch03_influence.mechanics.envelopes import envelope
from strmech.chapters.ch03_influence.mechanics.equivalent import RailwayLoad, equivalent_load
from strmech.chapters.ch03_influence.worked.kinematic_route import kinematic
from strmech.chapters.ch03_influence.worked.trains import critical_axle
from strmech.core.builders import beam
from strmech.core.model.moving_loads import Train, UniformLoad
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import force, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import Step, figure


@problem("The equivalent load of a lorry")
def equivalent_lorry(dice: Dice) -> Question:
    span, a, gap = dice.pick((10, 12, 16)), dice.pick((3, 4)), dice.pick((2, 3))
    train = Train([dice.whole(120, 180, 20), dice.whole(60, 100, 20)], [gap])
    line = beam(span, pin=0, roller=span).influence_line("M", at=a)
    (heavy, light), worst, area = train.loads, line.extremes(train)[1].value, line.area()
    parts = [
        force(
            "M_max",
            "Maximum M at K",
            worst,
            "Put the heavy axle on the peak, and the other on the longer side.",
            [
                Slip(
                    heavy * line(a) + light * line(a - gap), "The light axle gets a larger ordinate on the longer side."
                )
            ],
        ),
        Part(
            "v",
            "Equivalent uniform load",
            equivalent_load(train, span, a / span),
            "kN/m",
            "Divide that moment by the area of the triangle.",
            [Slip((heavy + light) / span, "That has the same weight as the lorry. It must have the same effect.")],
        ),
    ]
    formula = (
        f"v = {frac('M', 'Ω')} = {frac(number(worst), f'½·{span}·{number(line(a))}')} = {number(worst / area)} kN/m"
    )
    ending = explained(
        ("Spread over the whole triangle, v must give the same moment.", formula), title="Equivalent load"
    )
    return Question(
        "The lorry may face either way. Replace it by a uniform load on the whole span with the same maximum M at K.",
        figure(approach_picture, line.path, line.effect, train),
        parts,
        lambda: [critical_axle(line, train), ending],
    )


@problem("The fixed end of a railway girder")
def railway_pier(dice: Dice) -> Question:
    arm, span, q = dice.pick((1.5, 2, 2.5)), dice.pick((7, 8, 9)), dice.whole(16, 28, 4)
    length, load = arm + span, RailwayLoad(14, share=0.5)
    structure = beam(length, fixed=0, hinge=arm, roller=length).distributed(qy=-q)
    low, alpha, area = envelope(structure, "M", load).at(0)[0], arm / length, -arm * length / 2
    v = load.intensity(length, alpha)
    slips = {
        v
        * (1 - (1 - alpha) / 4)
        / (1 - alpha / 4): "α is measured along the shorter side of the triangle, so it is never above 0.5.",
        2 * v: "That is for the whole track. One girder carries half of it.",
    }
    parts = [
        force(
            "M_dead",
            "M at A under the dead load",
            low.dead,
            "The influence line is a triangle from A to C, with its peak under the hinge.",
            [Slip(-q * arm**2 / 2, "The influence line does not end at the hinge: BC rests on the cantilever.")],
        ),
        Part(
            "v",
            "Equivalent load on one girder",
            v,
            "kN/m",
            "λ is the base of the triangle.",
            [Slip(*s) for s in slips.items()],
        ),
        force(
            "M_min",
            "Minimum M at A",
            low.value,
            "Add v·Ω to the moment from the dead load.",
            [*(Slip((q + wrong) * area, why) for wrong, why in slips.items()), Slip(v * area, "Add the dead load.")],
        ),
    ]
    parts = with_quantities(parts, structure, M_dead="AB:M@A")
    lam, share = number(length), number(alpha)
    solution = explained(
        Step(
            "Draw the influence line of M at A, and find its area.",
            (f"Ω = −½·{lam}·{number(arm)} = {number(area)} m²",),
            structure.influence_line("M", at=0).picture,
        ),
        ("The dead load covers all of it.", f"M = g·Ω = {q}·({number(area)}) = {number(q * area)} kN·m"),
        (
            f"The triangle has λ = {lam} m and α = {number(arm)}/{lam} = {share}.",
            f"v = ½·14·(9.807 + 10.787·exp(−0.04·{lam}) + 43.149/{lam}²)·(1 − {share}/4) = {number(v)} kN/m",
        ),
        ("Add the two loads.", f"M = (g + v)·Ω = ({q} + {number(v)})·({number(area)}) = {number((q + v) * area)} kN·m"),
    )
    return Question(
        "Two girders like this share one track, with the railway load of class n = 14. The picture shows the dead load "
        "of one. For a whole track, v = n·(9.807 + 10.787·exp(−0.04λ) + 43.149/λ²)·(1 − α/4) kN/m, with λ in m.",
        structure.picture,
        parts,
        lambda: [solution],
    )


@problem("Two points of an envelope")
def envelope_points(dice: Dice) -> Question:
    span, arm, q, p = dice.pick((8, 10)), dice.pick((3, 4)), dice.whole(2, 5), dice.whole(14, 22, 2)
    upper, a = dice.pick((4, 6)), span // 2
    structure = beam(span + arm + upper, pin=0, roller=(span, span + arm + upper), hinge=span + arm).distributed(qy=-q)
    line, (low, high) = structure.influence_line("M", at=a), envelope(structure, "M", UniformLoad(p)).at(a)
    plus, minus = span**2 / 8, -arm * (arm + upper) / 4
    everywhere = Slip((q + p) * (plus + minus), "The live load is everywhere. Put it only on the parts of one sign.")
    dead = "The dead load cannot be moved: it covers the parts of both signs."
    unsigned = Slip(q * (plus - minus), "The areas have been added without their signs.")
    parts = [
        force(
            "M_dead",
            "M at K under the dead load",
            high.dead,
            "Use the signed area of the whole influence line.",
            [unsigned],
        ),
        force(
            "M_max",
            "Maximum M at K",
            high.value,
            "Add the live load from A to B.",
            [everywhere, Slip((q + p) * plus, dead)],
        ),
        force(
            "M_min",
            "Minimum M at K",
            low.value,
            "Add the live load from B to D.",
            [everywhere, Slip((q + p) * minus, dead)],
        ),
    ]
    parts = with_quantities(parts, structure, M_dead=f"M@{a}")
    fixed = q * (plus + minus)
    positive, negative, M_g = sub("Ω", "+"), sub("Ω", "−"), sub("M", "g")
    solution = explained(
        (
            "The influence line has a positive triangle from A to B, and a negative one from B to D.",
            f"{positive} = ½·{span}·{number(span / 4)} = {number(plus)} m²",
            f"{negative} = ½·{arm + upper}·{factor(-arm / 2)} = {number(minus)} m²",
        ),
        (
            "The dead load g covers both.",
            f"{M_g} = g·({positive} + {negative}) = {q}·({number(plus)} − {number(-minus)}) = {number(fixed)} kN·m",
        ),
        (
            "The live load p covers one at a time.",
            f"{sub('M', 'max')} = {M_g} + p·{positive} = {number(fixed)} + {p}·{number(plus)} = "
            f"{number(fixed + p * plus)} kN·m",
            f"{sub('M', 'min')} = {M_g} + p·{negative} = {number(fixed)} + {p}·{factor(minus)} = "
            f"{number(fixed + p * minus)} kN·m",
        ),
        title="The two extremes",
    )
    return Question(
        f"The picture shows the dead load. A live load of {p} kN/m may cover any parts of the beam as well.",
        figure(section_picture, line),
        parts,
        lambda: [kinematic(structure, "M", at=a), solution],
    )


@problem("Shear reversal under a wheel")
def shear_reversal(dice: Dice) -> Question:
    span, a, q, F = dice.pick((10, 12, 16)), dice.pick((3, 4)), dice.whole(2, 4), dice.whole(100, 160, 20)
    structure, b = beam(span, pin=0, roller=span).distributed(qy=-q), span - a
    line, (low, high) = structure.influence_line("V", at=a), envelope(structure, "V", F).at(a)
    V, M = q * (span / 2 - a), q * a * b / 2
    both = "The dead load acts all the time. Add its share."
    parts = [
        force("V_max", "Maximum V at K", high.value, "The wheel stands just right of K.", [Slip(F * b / span, both)]),
        force(
            "V_min",
            "Minimum V at K",
            low.value,
            "The wheel stands just left of K.",
            [
                Slip(V, "That is the dead load alone. A wheel to the left of K gives a lower value."),
                Slip(-F * a / span, both),
            ],
        ),
        force(
            "M_with",
            "M at K that acts together with the maximum V",
            high.forces.M,
            "Leave the wheel where it is, and use the influence line of M.",
            [Slip(F * a * b / span, both), Slip(M + F * span / 4, "The wheel is at K, where the ordinate is a·b/l.")],
        ),
    ]
    V_g, area, h = sub("V", "g"), span / 2 - a, a * b / span
    solution = explained(
        (
            "The dead load g covers both triangles of the influence line of V.",
            f"Ω = ½·{a}·{factor(-a / span)} + ½·{b}·{number(b / span)} = {number(area)} m",
            f"{V_g} = g·Ω = {q}·{number(area)} = {number(V)} kN",
        ),
        (
            "Put the wheel on each side of the jump.",
            f"{sub('V', 'max')} = {V_g} + F·s = {number(V)} + {F}·{number(b / span)} = {number(V + F * b / span)} kN",
            f"{sub('V', 'min')} = {V_g} + F·s = {number(V)} + {F}·{factor(-a / span)} = {number(V - F * a / span)} kN",
        ),
        (
            "The wheel is then over the peak h of the influence line of M, which is a triangle over the span.",
            f"h = {frac('a·b', 'l')} = {frac(f'{a}·{b}', str(span))} = {number(h)} m",
            f"M = g·½·l·h + F·h = {q}·½·{span}·{number(h)} + {F}·{number(h)} = {number(M + F * h)} kN·m",
        ),
        title="The two extremes",
    )
    return Question(
        f"The picture shows the dead load. One wheel of {F} kN also rolls over the beam.",
        figure(section_picture, line),
        parts,
        lambda: [kinematic(structure, "V", at=a), solution],
    )
