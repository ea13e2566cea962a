"""Problems on the force method in which stiffness matters: ratios, settlement, temperature and misfit."""

from strmech.chapters.ch07_indeterminate.problems.force_method import WRONG_SIDE, X1
from strmech.chapters.ch07_indeterminate.worked.solution import equations, solve
from strmech.core.builders import beam, frame, truss
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.problems.parts import force, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, problem

_REAL = "You have used EI = 1. Nothing cancels EI here, so its real value is needed."


@problem("A portal with a stiff beam")
def stiff_beam_portal(dice: Dice) -> Question:
    height, span, ratio, F = dice.pick((3, 4)), dice.pick((6, 8)), dice.pick((2, 3, 4)), dice.whole(24, 72, 12)
    columns = frame({"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)}, "AB CD")

    def portal(EI: float) -> Structure:
        return columns.member("B", "C", EI=EI).pin("A").pin("D").force("BC", at=2, fy=-F)

    structure = portal(ratio)
    found, even = (equations(each, "D:fx") for each in (structure, portal(1)))
    why = f"You have used one EI throughout. Divide the beam's products by {ratio}."
    parts = [
        Part(
            "delta",
            f"EI·{sub('δ', 11)}",
            float(found.delta[0, 0]),
            "m³",
            "Two triangles and a rectangle.",
            [Slip(float(even.delta[0, 0]), why)],
        ),
        Part(
            "X",
            X1,
            float(found.X[0]),
            "kN",
            "The load diagram is a triangle on the beam alone.",
            [Slip(float(even.X[0]), why)],
            sign=WRONG_SIDE,
        ),
        force(
            "M_B",
            "Bending moment in the beam at B",
            found.final.result.forces("BC", 0).M,
            "Only X bends the column.",
            [Slip(even.final.result.forces("BC", 0).M, why)],
        ),
    ]
    parts = with_quantities(parts, structure, X="D:fx", M_B="BC:M@B")
    statement = (
        f"The columns have stiffness EI, and the beam {ratio}·EI; consider bending only. Take the horizontal reaction "
        f"at D as {X1}, positive to the right."
    )
    return Question(statement, structure.picture, parts, lambda: [solve(structure, "D:fx")])


@problem("A propped cantilever with a settlement")
def sinking_prop(dice: Dice) -> Question:
    span, EI, drop = dice.pick((4, 5, 6)), dice.whole(10_000, 40_000, 10_000), dice.whole(6, 18, 3)
    structure = beam(span, fixed=0, roller=span, EI=EI).load(support="B", uy=-drop / 1000)
    found = equations(structure, "B:fy")
    X, moment = float(found.X[0]), found.final.result.forces(at=0).M
    closed = "The right-hand side is not 0: B really moves along X, by minus the settlement."
    parts = [
        Part(
            "X",
            f"Reaction {X1}",
            X,
            "kN",
            "δ·X equals the real displacement of B.",
            [Slip(X / EI, _REAL), Slip(0, closed)],
            sign="B moves down, so the support must pull the beam down.",
        ),
        force("M_A", "Bending moment at A", moment, "There is no load diagram: M = m·X.", [Slip(moment / EI, _REAL)]),
    ]
    parts = with_quantities(parts, structure, X="B:fy", M_A="AB:M@A")
    statement = (
        f"EI = {EI} kN·m². The support B, whose reaction can act up or down, settles by {drop} mm. Take {X1} upward."
    )
    return Question(statement, structure.picture, parts, lambda: [solve(structure, "B:fy")])


@problem("A propped cantilever with a temperature difference")
def sunlit_prop(dice: Dice) -> Question:
    span, EI, warm = dice.pick((4, 5, 6)), dice.whole(10_000, 40_000, 10_000), dice.whole(12, 28, 4)
    structure = beam(span, fixed=0, roller=span, EI=EI).load(member="AB", alpha=1e-5, t_top=warm, t_bottom=0, depth=0.4)
    found = equations(structure, "B:fy")
    free, X, middle = float(found.imposed_terms[0]), float(found.X[0]), structure.solve().deflection(at=span / 2).uy
    bowing = -1e-5 * warm / 0.4 * span**2 / 8
    parts = [
        Part(
            "Delta",
            f"Free displacement {sub('Δ', '1t')} of B",
            free,
            "m",
            "α·Δt/h times the area of m.",
            [Slip(free / 2, "Bending comes from the difference of the two faces, not from their mean.")],
            sign="The warm top lengthens, so the free cantilever curves downward.",
        ),
        Part("X", f"Reaction {X1}", X, "kN", "δ·X + Δ = 0.", [Slip(X / EI, _REAL)], sign=WRONG_SIDE),
        Part(
            "uy",
            "Displacement of the midpoint (positive upward)",
            middle,
            "m",
            "Put a unit force on the cantilever; multiply by the final M, and add its own temperature term.",
            [
                Slip(middle - bowing, "That is the part from M. Add the virtual system's own temperature term."),
                Slip(bowing, "That is the free cantilever. The reaction at B bends it too."),
            ],
        ),
    ]
    statement = (
        f"The top warms by {warm} °C and the underside not at all. EI = {EI} kN·m², α = 10⁻⁵ per °C, and the depth is "
        f"0.4 m. Take the reaction {X1} at B as positive upward."
    )
    wanted = f"AB:uy@{span / 2}"
    parts = with_quantities(parts, structure, X="B:fy", uy=wanted)
    return Question(statement, structure.picture, parts, lambda: [solve(structure, "B:fy", displacement=wanted)])


@problem("A panel with two diagonals")
def cross_braced_panel(dice: Dice) -> Question:
    (width, height), F = dice.pick(((3, 4), (4.5, 6), (6, 8))), dice.whole(12, 48, 12)
    nodes = {"A": (0, 0), "B": (0, height), "C": (width, height), "D": (width, 0)}
    structure = truss(nodes, "AB BC CD DA AC BD").pin("A").roller("D").force(dice.pick("BC"), fx=F)
    found = equations(structure, "BD:N")
    delta, free = float(found.delta[0, 0]), float(found.load_terms[0])
    diagonal = structure.members["BD"].length
    itself = "The cut bar deforms too. Include it, with n = 1."
    parts = [
        Part(
            "delta", f"EA·{sub('δ', 11)}", delta, "m", "Add n²·l over all six bars.", [Slip(delta - diagonal, itself)]
        ),
        Part(
            "X",
            f"Force {X1} in BD",
            float(found.X[0]),
            "kN",
            "Δ is the sum of n·N·l.",
            [Slip(-free / (delta - diagonal), itself)],
            sign=WRONG_SIDE,
        ),
        force(
            "N_AC",
            "Force in AC",
            found.final.result.forces("AC", 0).N,
            "Add n·X to its force in the loaded primary structure.",
            [Slip(diagonal * F / width, "That is the primary structure under the load alone. Add n·X.")],
        ),
    ]
    parts = with_quantities(parts, structure, X="BD:N", N_AC="AC:N")
    statement = f"All bars have one EA, and the diagonals are not joined. Cut BD, with {X1} positive in tension."
    return Question(statement, structure.picture, parts, lambda: [solve(structure, "BD:N")])
