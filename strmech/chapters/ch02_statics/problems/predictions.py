"""The predictions of chapter 2. Each stands just before the explorer that tests it."""

from strmech.kit.problems.problem import Part, Slip, prediction

either_side = prediction(
    "either-side",
    "does the side matter?",
    "Two students cut the same beam at the same section. One keeps the part to the left of the cut, and the other the "
    "part to the right. Both use our sign convention, and neither makes a mistake.",
    Part(
        "values",
        "How do their values of V and M compare?",
        "the same size and the same sign",
        options=["the same size and the same sign", "the same size and opposite signs", "different sizes"],
        slips=[
            Slip("the same size and opposite signs", "The arrows are opposite, but so are the positive senses."),
            Slip("different sizes", "The forces on the two faces are action and reaction, so their sizes are equal."),
        ],
    ),
    "The forces on the two faces are equal and opposite. The sign convention also draws the positive arrows on the "
    "two faces in opposite senses. So each internal force has one value at a section, whichever part is kept.",
)

worst_position = prediction(
    "worst-position",
    "where does the force bend the beam most?",
    "The beam below has a span of 8 m and an overhang of 2 m. One force can stand anywhere on it.",
    Part(
        "place",
        "Which gives the larger bending moment, in size?",
        "the two are equal",
        options=["the force at midspan", "the force at the free end", "the two are equal"],
        slips=[
            Slip("the force at midspan", "The span is longer, but each support takes only half of the force."),
            Slip("the force at the free end", "The whole force acts there, but its lever arm is only 2 m."),
        ],
    ),
    ("At midspan, each reaction is F/2 and has a lever arm of 4 m.", "M = (F/2)·4 = 2·F"),
    ("At the free end, the whole force has a lever arm of 2 m about B, and the beam hogs.", "M = −F·2"),
)

wind_on_a_portal = prediction(
    "wind-on-a-portal",
    "which column bends?",
    "The portal frame below has a pin at A and a roller at D. Wind pushes it to the right, and its beam carries a "
    "uniform load.",
    Part(
        "column",
        "Which column has a bending moment?",
        "only AB",
        options=["only AB", "only CD", "both"],
        slips=[
            Slip("only CD", "The roller at D gives no horizontal force, and the pin at A does."),
            Slip("both", "The reaction at D acts along its column, so it has no lever arm about any cut in it."),
        ],
    ),
    "Cut a column, and keep the part below the cut. Only a horizontal reaction has a lever arm about the cut. The pin "
    "at A gives one, to balance the wind. The roller at D gives none, so the column CD is only in compression.",
)

floor_beam_tension = prediction(
    "floor-beam-tension",
    "which face is in tension?",
    "The floor beam carries its uniform load, and a force at the tip of the balcony. Look at the part between the "
    "supports A and B.",
    Part(
        "face",
        "Where is the bottom face in tension?",
        "from A, but not as far as B",
        options=["all the way from A to B", "from A, but not as far as B", "up to B, but not from A"],
        slips=[
            Slip("all the way from A to B", "That would hold for a beam with no overhang."),
            Slip("up to B, but not from A", "Nothing overhangs at A, so the beam sags there from the start."),
        ],
    ),
    "The balcony bends the beam downward over B, so the top face is in tension there. This is a hogging moment. The "
    "bending moment cannot jump, so it must pass through zero somewhere before B.",
    ("Between the supports, with the reaction at A of 13 kN:", "M = 13·x − 6·x²/2 = 0   ⇒   x = 4.33 m"),
)

couple_jump = prediction(
    "couple-jump",
    "what does a couple do?",
    "A couple is applied at the middle of a simply supported beam. There is no other load.",
    Part(
        "jump",
        "Which diagram jumps at the couple?",
        "the bending moment only",
        options=["the shear force only", "the bending moment only", "both"],
        slips=[
            Slip("the shear force only", "The shear force jumps at a force, and a couple has no resultant force."),
            Slip("both", "A couple has no resultant force, so the sum of the vertical forces does not notice it."),
        ],
    ),
    "Move the cut past the couple. The free body gains a moment, but no force. So the bending moment jumps by the size "
    "of the couple, and the shear force stays as it was.",
    "A couple has the same moment about every point. So the reactions do not depend on where it acts.",
)

corner_tension = prediction(
    "corner-tension",
    "the corner of a frame",
    "The shelter below has a pin at A and a roller at C. Snow lies on its sloping roof, and wind pushes the corner B "
    "to the right.",
    Part(
        "side",
        "Which side of the corner B is in tension?",
        "the inside",
        options=["the inside", "the outside", "neither"],
        slips=[
            Slip("the outside", "That would need an inward thrust at A, and the roller at C cannot balance one."),
            Slip("neither", "The corner is a rigid joint and not a hinge, so it can carry a moment."),
        ],
    ),
    "The roller at C takes no horizontal force, so the pin at A holds the whole wind force: 4 kN, to the left. Cut the "
    "column just under B, and keep the lower part. Only that reaction has a lever arm, and it bends the column with "
    "the inner face in tension.",
    ("The snow plays no part in this moment.", "M = 4·3 = 12 kN·m"),
)

load_on_the_last_span = prediction(
    "load-on-the-last-span",
    "which parts feel a load?",
    "In the compound beam below, the force stands on the first span, and the last span feels nothing. Suppose that the "
    "force moves to the last span.",
    Part(
        "first",
        "Will the first span then bend?",
        "yes",
        options=["yes", "no"],
        slips=[Slip("no", "A hinge passes on no moment, but it does pass on a force.")],
    ),
    "The last span is a secondary part: it cannot stand by itself, and rests on its neighbour at a hinge. That "
    "neighbour rests on the first span in turn. A load passes down from each part to those that carry it, "
    "and never up.",
)

best_hinges = prediction(
    "best-hinges",
    "how much can hinges save?",
    "With hinges right over the supports, a span under a uniform load has the largest moment ql²/8. As the hinges move "
    "out into the span, that sagging moment shrinks, and a hogging moment grows over the supports. Give an estimate.",
    Part("saving", "The most by which the largest moment can be reduced", 50.0, "%"),
    "The hinges only move the base line of the same parabola, whose depth is always ql²/8. So the sizes of the sagging "
    "and the hogging moment always add up to ql²/8. The larger of the two is least when they are equal.",
    ("Each is then half of the depth.", "M = ql²/16"),
)

tip_of_the_beam = prediction(
    "tip-of-the-beam",
    "which way does the tip move?",
    "The picture below shows the beam with the support D removed, and that point lifted. Suppose that we remove the "
    "support B and lift that point instead.",
    Part(
        "tip",
        "What does the tip E do?",
        "it moves down",
        options=["it moves up", "it moves down", "it stays still"],
        slips=[
            Slip("it moves up", "The support D is still in place, and lies between the hinge and the tip."),
            Slip("it stays still", "Lifting B lifts the hinge, and the second part rests on that hinge."),
        ],
    ),
    "The first part rotates about A, and lifts the hinge. The second part then rotates about D, so its tip moves down.",
    "The downward force at E therefore does positive work, as the reaction at B does. So it reduces that reaction.",
)

substitute_bar = prediction(
    "substitute-bar",
    "the substitute bar",
    "The new truss is in equilibrium for any value of X. Only one value gives the forces of the real truss.",
    Part(
        "force",
        "For that value, what is the force in the substitute bar?",
        "zero",
        options=["equal to X", "zero", "as large as possible"],
        slips=[Slip("equal to X", "The substitute joins other joints than the removed bar, so it cannot do its job.")],
    ),
    "The real truss has no such bar. A bar with no force can be taken out, and every joint stays in equilibrium. What "
    "is left is then the real truss, with the force X in the bar AD.",
)
