"""Problems like those of an exam, each of which needs most of a lesson."""

from strmech.chapters.ch02_statics.worked.storey_schemes import storeys
from strmech.chapters.ch02_statics.worked.virtual import virtual_work
from strmech.chapters.ch02_statics.worked.whole_diagrams import diagrams
from strmech.core.builders import beam, frame
from strmech.core.text import frac, number
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem

_INSIDE = "(positive for tension on the inside)"


@problem("A frame under wind and its own weight")
def frame_under_wind_and_weight(dice: Dice) -> Question:
    height = dice.whole(3, 4)
    run, rise, length = dice.pick(((4, 3, 5), (6, 2.5, 6.5), (6, 4.5, 7.5)))
    wind = dice.whole(1, 2)
    weight = dice.whole(4, 8)
    structure = frame({"A": (0, 0), "B": (0, height), "C": (run, height + rise)}).pin("A").roller("C")
    structure = structure.distributed("AB", qx=wind).distributed("BC", qy=-weight)
    result = structure.solve()
    N, V, M_B = result.forces("BC", at=0)
    cos = run / length
    sin = rise / length
    across = weight * cos
    projected = Slip(
        result.reaction("A").fy - weight * (length - run) / 2,
        "The weight is given per metre of the member, so its resultant is the intensity times the sloping length.",
    )
    resolve = "Add up the forces before the cut, and resolve their sums X and Y."
    parts = [
        reaction(result, "A", "fx", "Sum the horizontal forces on the whole frame."),
        reaction(result, "A", "fy", "Take moments about A, and then sum the vertical forces.", [projected]),
        force("M_B", f"Bending moment at B {_INSIDE}", M_B, "Keep the column. The wind acts on it too."),
        force("N", "Axial force in BC at B", N, resolve),
        force("V", "Shear force in BC at B", V, resolve),
        force("M", "Largest moment in BC", M_B + V**2 / (2 * across), "Find where V = 0, and add the area of V."),
    ]
    parts = with_follow_through(
        parts,
        M_B=lambda own: -own["H_A"] * height - wind * height**2 / 2,
        N=lambda own: -(own["H_A"] + wind * height) * cos - own["R_A"] * sin,
        V=lambda own: own["R_A"] * cos - (own["H_A"] + wind * height) * sin,
        M=lambda own: own["M_B"] + own["V"] ** 2 / (2 * across),
    )
    parts = with_quantities(parts, structure, M_B="BC:M@B", N="BC:N@B", V="BC:V@B", M="BC:M@B..C")
    statement = "The load on BC is given per metre of the member. Draw N, V and M on paper, and then type these values."
    return Question(statement, structure.picture, parts, lambda: [diagrams(structure)])


@problem("A three-hinged frame with a sloping roof")
def three_hinged_gable(dice: Dice) -> Question:
    half, rise, length = dice.pick(((4, 3, 5), (6, 2.5, 6.5)))
    height = dice.whole(3, 5)
    F = dice.whole(4, 10, 2)
    q = dice.whole(3, 7, 2)
    top = height + rise
    nodes = {"A": (0, 0), "B": (0, height), "C": (half, top), "D": (2 * half, height), "E": (2 * half, 0)}
    structure = frame(nodes).pin("A").pin("E").hinge("C").force("B", fx=F).distributed("BC", qy=-q, projected=True)
    result = structure.solve()
    to_the_corner = Slip(
        -result.reaction("E").fy * half / height,
        "The lever arm of the horizontal reaction is the height of the hinge, not that of the column.",
    )
    parts = [
        reaction(result, "E", "fy", "Take moments about A for the whole frame."),
        reaction(result, "E", "fx", "Take moments about C for the right half.", [to_the_corner]),
        reaction(result, "A", "fx", "Sum the horizontal forces on the whole frame."),
        force("M_B", f"Bending moment at B {_INSIDE}", result.forces("BC", at=0).M, "Keep the column AB."),
        force("M_D", f"Bending moment at D {_INSIDE}", result.forces("DE", at=0).M, "Keep the column DE."),
        force("N", "Axial force in CD", result.forces("CD", at=0).N, "Resolve the two reactions at E along CD."),
    ]
    parts = with_follow_through(
        parts,
        H_E=lambda own: -own["R_E"] * half / top,
        H_A=lambda own: -F - own["H_E"],
        M_B=lambda own: -own["H_A"] * height,
        M_D=lambda own: own["H_E"] * height,
        N=lambda own: (own["H_E"] * half - own["R_E"] * rise) / length,
    )
    parts = with_quantities(parts, structure, M_B="BC:M@B", M_D="DE:M@D", N="CD:N@C")
    statement = (
        "The snow is given per metre of horizontal projection. Draw N, V and M on paper, and then type these values."
    )
    return Question(statement, structure.picture, parts, lambda: [diagrams(structure)])


@problem("A reaction moment in two ways")
def virtual_reaction_moment(dice: Dice) -> Question:
    a = dice.whole(2, 3)
    b = dice.whole(4, 6)
    c = dice.whole(1, 2)
    q = dice.whole(2, 8, 2)
    F = dice.whole(3, 7, 2)
    end = a + b + c
    structure = beam(end, fixed=0, hinge=a, roller=a + b).distributed(qy=-q).force(end, fy=-F)
    at_D = -a * c / b
    lifted_area = (a + b) * a / 2
    up = "Count an upward displacement as positive."
    one_sign = Slip(
        q * lifted_area - (q * c / 2 + F) * at_D, "The overhang moves down, so the loads on it do positive work."
    )
    parts = [
        Part("B", "Upward displacement of B", float(a), "m", "The part AB rotates about A.", sign=up),
        Part("D", "Upward displacement of D", at_D, "m", "The part BCD rotates about C.", sign=up),
        reaction(structure.solve(), "A", "m", "The uniform load does work on two triangles.", [one_sign]),
    ]
    parts = with_follow_through(
        parts,
        D=lambda own: -own["B"] * c / b,
        M_A=lambda own: q * (a + b) * own["B"] / 2 + (q * c / 2 + F) * own["D"],
    )
    shape = explained(
        (
            "The part AB rotates about A, and lifts the hinge. The part BCD then rotates about C.",
            f"at B:  1·{a} = {a} m",
            f"at D:  −{a}·{frac(str(c), str(b))} = {number(at_D)} m",
        ),
        title="The displacements",
    )
    statement = (
        "Replace the fixed support by a pin, and rotate AB counter-clockwise by 1. Find the reaction moment by virtual "
        "work, and then check it on paper by solving the beam part by part."
    )
    return Question(
        statement,
        structure.picture,
        parts,
        lambda: [shape, virtual_work(structure, "m", node="A"), storeys(structure)],
    )
