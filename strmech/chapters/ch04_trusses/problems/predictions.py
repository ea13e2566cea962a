"""The predictions of chapter 4. Each stands just before the explorer that tests it."""

from strmech.kit.problems.problem import Part, Slip, prediction

lower_roof = prediction(
    "lower-roof",
    "what does a lower roof do?",
    "The truss of Example 1 keeps its span and its load, but its height is halved, from 3 m to 1.5 m.",
    Part(
        "answer",
        "What happens to the tension in the bar AB?",
        "it doubles",
        options=["it halves", "it stays the same", "it doubles"],
        slips=[
            Slip("it halves", "A flatter bar needs a larger force to give the same vertical component."),
            Slip("it stays the same", "The reaction stays the same, but the slope of AC does not."),
        ],
    ),
    (
        "At joint A, the vertical component of the force in AC is still 15 kN. The ratio of its horizontal component "
        "to its vertical one is that of the bar, 4 m to h. The bar AB balances the horizontal component.",
        "N = 15·4/3 = 20 kN,  and then  N = 15·4/1.5 = 40 kN",
    ),
)

joint_after_the_support = prediction(
    "joint-after-the-support",
    "which joint comes next?",
    "In the roof truss above, suppose that the reactions are known and that the joint L0 has been solved.",
    Part(
        "answer",
        "Which of these joints can be solved next?",
        "L1",
        options=["L1", "U1", "L2"],
        slips=[
            Slip("U1", "Four bars meet at U1, and only L0U1 is known. Two equations cannot give three unknowns."),
            Slip("L2", "Five bars meet at L2, and none of their forces is known yet."),
        ],
    ),
    "Three bars meet at L1, and the joint L0 has given the force in L0L1. That leaves two unknowns for two equations.",
)

centre_for_a_bottom_chord = prediction(
    "centre-for-a-bottom-chord",
    "where should we take moments?",
    "In the bridge of Example 1, we now cut the third panel, through the bars U2U3, L2U3 and L2L3. We want the force "
    "in the bottom chord bar L2L3 from one equation.",
    Part(
        "answer",
        "Which joint is the moment centre?",
        "U3",
        options=["U2", "U3", "L2"],
        slips=[
            Slip("U2", "The diagonal L2U3 does not pass through U2, so its force would enter the equation."),
            Slip("L2", "The wanted bar itself passes through L2, so its force would not be in the equation."),
        ],
    ),
    "The other two cut bars are U2U3 and L2U3. Both pass through U3, so neither has a moment about it.",
)

flatter_top_chord = prediction(
    "flatter-top-chord",
    "where do the chords meet?",
    "The lines of the two cut chords meet at a point K, to the left of the truss. Now the height at midspan is kept, "
    "and the height at the supports is increased, so that the top chord becomes flatter.",
    Part(
        "answer",
        "What happens to K?",
        "it moves away from the truss",
        options=["it moves towards the truss", "it moves away from the truss", "it stays where it is"],
        slips=[
            Slip(
                "it moves towards the truss",
                "The gap between the chords closes more slowly when the top chord is flatter.",
            ),
            Slip("it stays where it is", "K lies on the line of the top chord, and that line rotates about U2."),
        ],
    ),
    "The flatter the top chord, the further it must run before it comes down to the bottom chord. Parallel chords "
    "never meet.",
)

force_passes_a_diagonal = prediction(
    "force-passes-a-diagonal",
    "can a downward force reverse a diagonal?",
    "One downward force acts on the Pratt truss, at U3. The diagonal U2L3 is then in tension. The force is moved one "
    "joint to the left, to U2.",
    Part(
        "answer",
        "What is the state of U2L3 now?",
        "it is in compression",
        options=["it is still in tension", "it is in compression", "it carries no force"],
        slips=[
            Slip(
                "it is still in tension",
                "Find the shear force in the third panel. The load now belongs to the left part.",
            ),
            Slip(
                "it carries no force",
                "The left reaction is less than the load, so the shear force in that panel is not zero.",
            ),
        ],
    ),
    (
        "The force F now acts on the left part, together with the reaction 2F/3. So the shear force in the panel is "
        "negative.",
        "V⁰ = 2·F/3 − F = −F/3",
    ),
)

height_follows_the_moment = prediction(
    "height-follows-the-moment",
    "what if the height follows the moment?",
    "The footbridge keeps its loads. Its top chord is reshaped, so that the height at every joint is proportional to "
    "M⁰ there.",
    Part(
        "answer",
        "What do the diagonals carry?",
        "no force",
        options=["tension", "compression", "no force"],
        slips=[
            Slip("tension", "M⁰/h is the same at both ends of each panel. Put that into the formula for a diagonal."),
            Slip("compression", "M⁰/h has the same value at both ends of each panel, so their difference is zero."),
        ],
    ),
    "The horizontal component of the force in a diagonal is the difference between the values of M⁰/h at the two ends "
    "of its panel. These values are now equal.",
)

deck_moves_to_the_top = prediction(
    "deck-moves-to-the-top",
    "does the deck matter?",
    "The deck of the bridge is moved from the bottom chord to the top chord. The cut for the vertical L2U2 passes "
    "through U1U2 and L2L3.",
    Part(
        "answer",
        "Does the influence line of L2U2 change?",
        "yes, in two panels",
        options=["no", "yes, in two panels", "yes, along the whole span"],
        slips=[
            Slip("no", "A load at L2 is on the left part of this cut, but a load at U2 is on the right part."),
            Slip(
                "yes, along the whole span",
                "A load far from the cut is on the same part for both decks, and gives the same reactions.",
            ),
        ],
    ),
    "Only the load at z = 8 m changes from one part to the other. So one ordinate changes, and with it the straight "
    "lines in the two panels beside it.",
)

shorten_a_top_chord = prediction(
    "shorten-a-top-chord",
    "which way does the deck move?",
    "The top chord bar U2U3 is removed, and its two joints are brought closer together.",
    Part(
        "answer",
        "How does the deck move?",
        "downward everywhere",
        options=["upward everywhere", "downward everywhere", "partly upward and partly downward"],
        slips=[
            Slip(
                "upward everywhere",
                "That happens when the bottom chord is shortened. A shorter top chord makes the truss sag.",
            ),
            Slip(
                "partly upward and partly downward",
                "The two rigid bodies are still joined by a hinge at L3, so both move the same way.",
            ),
        ],
    ),
    "A shorter top chord makes the truss sag, as in a beam. So all the ordinates are negative: a downward load "
    "anywhere on the span puts the top chord in compression.",
)

load_on_a_main_joint = prediction(
    "load-on-a-main-joint",
    "when does a sub-truss work?",
    "A unit force moves along the deck of the subdivided bridge. Look at the short vertical D2S2.",
    Part(
        "answer",
        "For which positions of the load does D2S2 carry a force?",
        "only between L1 and L2",
        options=["anywhere on the span", "only between L1 and L2", "only exactly at D2"],
        slips=[
            Slip(
                "anywhere on the span",
                "Cut out the joint D2. If it has no load, rule 2 makes D2S2 a zero-force member.",
            ),
            Slip("only exactly at D2", "A load on a stringer beside D2 reaches D2 in part, through the floor beam."),
        ],
    ),
    "At the joint D2, the force in D2S2 equals the load on that joint. The joint receives load only from the two "
    "stringers that rest on it, which run from L1 to L2.",
)

two_tiers_and_a_vertical = prediction(
    "two-tiers-and-a-vertical",
    "which chord receives the load?",
    "In the main truss, a unit force at L1 puts the vertical L1U1 in tension, and a unit force at U1 puts it in "
    "compression. The sub-trusses have two tiers, and the unit force stands at D1, between L0 and L1.",
    Part(
        "answer",
        "What is the state of L1U1?",
        "it is in compression",
        options=["it is in tension", "it is in compression", "it carries no force"],
        slips=[
            Slip("it is in tension", "The load does not reach L1. Follow it up through D1S1 and the sub-truss."),
            Slip("it carries no force", "Half of the load reaches the main truss at U1, at the top of this vertical."),
        ],
    ),
    "The sub-truss passes half of the load to U0, above the support, and half to U1. The half at U1 puts the vertical "
    "in compression.",
)
