"""Problems on the force method: counting, choosing a primary structure, and solving under load."""

from dataclasses import replace

from strmech.chapters.ch07_indeterminate.figures.force_method import primary_picture
from strmech.chapters.ch07_indeterminate.worked.solution import equations, solve
from strmech.core.builders import beam, frame
from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.problems.parts import force, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Reworded, Slip, explained, problem
from strmech.kit.worked.steps import Step

X1, X2 = sub("X", 1), sub("X", 2)
WRONG_SIDE = "The equation is δ·X + Δ = 0, so X = −Δ/δ. Your X has the wrong sign."


def knee(height: float, span: float) -> Structure:
    return frame({"A": (0, 0), "B": (0, height), "C": (span, height)}).fixed("A").pin("C")


@problem("How many redundants?")
def count_the_redundants(dice: Dice) -> Question:
    nodes = {"A": (0, 0), "B": (0, 3), "C": (0, 6), "D": (4, 6), "E": (4, 3), "F": (4, 0), "G": (8, 3), "J": (8, 0)}
    node, meeting = dice.pick((("B", 3), ("E", 4)))
    structure = frame(nodes, "AB BC CD DE EF BE EG GJ").hinge(node)
    feet = [dice.pick(("fixed", "pin")), "fixed", dice.pick(("fixed", "pin", "roller"))]
    for foot, kind in zip("AFJ", feet):
        structure = structure.support(foot, kind)
    kinematics, links = structure.kinematics(), sum(len(support.links) for support in structure.supports.values())
    loops, hinges = (kinematics.counts["contour"].numbers[key] for key in "KH")
    degree, at_feet = kinematics.redundants, 9 - links
    once = f"The hinge at {node} joins {meeting} members, so it counts as {meeting - 1} simple hinges."
    parts = [
        Part(
            "K",
            "Closed loops K",
            loops,
            hint="The ground closes loops too.",
            slips=[Slip(1, "Count the loops that the ground closes as well.")],
        ),
        Part("H", "Simple hinges H", hinges, hint="A pin counts 1 and a roller 2.", slips=[Slip(at_feet + 1, once)]),
        Part(
            "n",
            "Degree of static indeterminacy n",
            degree,
            hint="n = 3K − H.",
            slips=[
                Slip(value, why)
                for value, why in (
                    (degree + meeting - 2, once),
                    (
                        links - 3 - (meeting - 1),
                        "You have counted only the reactions. The closed upper storey has three redundants of its own.",
                    ),
                )
            ],
        ),
    ]
    solution = explained(
        ("The upper storey is one loop, and the ground closes two more.", f"K = {loops}"),
        (f"{once} A pin counts 1 and a roller 2.", f"H = {meeting - 1} + {at_feet} = {hinges}"),
        (
            "Each loop has three redundants, and each simple hinge removes one.",
            f"n = 3K − H = 3·{loops} − {hinges} = {degree}",
        ),
    )
    return Question(
        "Count the closed loops, including those through the ground.", structure.picture, parts, lambda: [solution]
    )


_VERDICTS = {
    Reworded("a valid primary structure", "a sound primary system"): (
        "A valid one is stable and statically determinate. Count the restraints released, then look for a mechanism."
    ),
    "still indeterminate": "The frame has two redundants. It stays indeterminate only if fewer are released.",
    Reworded(
        "unstable", "changeable"
    ): "Look for three hinges in line, or for a direction that no restraint prevents. Is there really one?",
}


def _judged(structure: Structure, choice: str) -> tuple[str, Step]:
    sound, spare, changeable = _VERDICTS
    try:
        released = equations(structure, choice).primary.redundants
    except ModelError as error:
        if isinstance(error, UnstableStructure) and error.kinematics:
            return changeable, Step(str(error), picture=error.kinematics.picture)
        return spare, Step(str(error))
    return sound, Step(
        "Two restraints are released, and the rest is stable.", picture=lambda: primary_picture(structure, released, 36)
    )


@problem("Is this primary structure valid?")
def judge_the_primary(dice: Dice) -> Question:
    structure = knee(dice.pick((3, 4)), dice.pick((4, 6)))
    choices = {
        "remove both restraints at C": "C:fx C:fy",
        "make A a pin, and put a hinge at B": "A:m B:M",
        "make A a pin, and remove the horizontal restraint at C": "A:m C:fx",
        "put hinges in the beam, 1 m and 3 m from B": "BC:M@1 BC:M@3",
        "remove the horizontal restraints at A and C": "A:fx C:fx",
        "remove the vertical restraint at C, and put a hinge at B": "C:fy B:M",
        "put a hinge at B": "B:M",
        "remove the vertical restraint at C": "C:fy",
    }
    parts, steps = [], []
    for name in "abcd":
        words = dice.pick(list(choices))
        answer, step = _judged(structure, choices.pop(words))
        slips = [Slip(other, message) for other, message in _VERDICTS.items() if other != answer]
        hint = "Count the restraints first. Then check whether any part can move."
        parts.append(Part(name, f"If you {words}, it is", answer, hint=hint, options=list(_VERDICTS), slips=slips))
        steps.append(replace(step, text=f"If you {words}, it is {answer}. {step.text}"))
    return Question("Judge each way of releasing this frame.", structure.picture, parts, lambda: [explained(*steps)])


@problem("A propped cantilever")
def prop_by_forces(dice: Dice) -> Question:
    span, F = dice.pick((4, 6, 8)), dice.whole(16, 48, 16)
    structure = beam(span, fixed=0, roller=span).force(span / 2, fy=-F)
    found = equations(structure, "B:fy")
    parts = [
        Part(
            "delta",
            f"EI·{sub('δ', 11)}",
            float(found.delta[0, 0]),
            "m³",
            "Multiply the triangular diagram of the virtual system by itself.",
            [
                Slip(
                    span**3 / 4,
                    "The centroid of a triangle is where its ordinate is two thirds of the largest, not half.",
                )
            ],
        ),
        Part(
            "Delta",
            f"EI·{sub('Δ', '1p')}",
            float(found.load_terms[0]),
            "kN·m³",
            "The load diagram covers only the half next to the fixed support. Take its area, "
            "and the unit ordinate at its centroid.",
            [Slip(-F * span**3 / 24, "That is the deflection under the force. The term is the displacement of B.")],
            sign="The load moves B down, against X.",
        ),
        Part(
            "X",
            f"Reaction {X1}",
            float(found.X[0]),
            "kN",
            "δ·X + Δ = 0.",
            [
                Slip(
                    F / 2,
                    "That is the reaction of a simply supported beam. The fixed support takes more than half of the "
                    "load.",
                )
            ],
            sign=WRONG_SIDE,
        ),
        force(
            "M_A",
            "Bending moment at A",
            found.final.result.forces(at=0).M,
            "Add X·l to the load diagram's value.",
            [Slip(-13 * F * span / 16, WRONG_SIDE)],
        ),
    ]
    parts = with_quantities(parts, structure, X="B:fy", M_A="AB:M@A")
    statement = f"EI is constant. Remove the roller B, and take its reaction {X1} as positive upward."
    return Question(statement, structure.picture, parts, lambda: [solve(structure, "B:fy")])


@problem("A frame with two redundants")
def knee_by_forces(dice: Dice) -> Question:
    height, span, q = dice.pick((3, 4, 6)), dice.pick((3, 4, 6)), dice.whole(6, 18, 2)
    structure = knee(height, span).distributed("BC", qy=-q)
    found = equations(structure, "C:fy C:fx")
    alone = -found.load_terms / found.delta.diagonal()
    coupled = (
        f"You have dropped {sub('δ', 12)}. Each redundant moves C along the other too, "
        "so solve both equations together."
    )
    parts = [
        Part(
            "d11",
            f"EI·{sub('δ', 11)}",
            float(found.delta[0, 0]),
            "m³",
            "A triangle on the beam, and a rectangle on the column.",
            [Slip(span**3 / 3, f"That is the beam alone. {X1} bends the column too.")],
        ),
        Part(
            "d12",
            f"EI·{sub('δ', 12)}",
            float(found.delta[0, 1]),
            "m³",
            "Only the column is bent in both virtual systems.",
            [Slip(0, "The two forces are at right angles, but both bend the column.")],
            sign="The two diagrams lie on opposite sides of the column.",
        ),
        *(
            Part(
                f"X{i + 1}",
                name,
                float(found.X[i]),
                "kN",
                "Solve the two equations.",
                [Slip(float(alone[i]), coupled)],
                sign=WRONG_SIDE,
            )
            for i, name in enumerate((X1, X2))
        ),
        force(
            "M_B",
            "Bending moment in the beam at B",
            found.final.result.forces("BC", 0).M,
            f"Take moments of {X1} and the load about B.",
            [
                Slip(
                    -q * span**2 / 2,
                    "That is the primary structure under the load alone. Add the moments of the redundants.",
                )
            ],
        ),
    ]
    parts = with_quantities(parts, structure, X1="C:fy", X2="C:fx", M_B="BC:M@B")
    statement = f"EI is constant; consider bending only. Remove the pin C, with {X1} upward and {X2} to the right."
    return Question(statement, structure.picture, parts, lambda: [solve(structure, "C:fy C:fx")])
