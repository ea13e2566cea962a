"""The predictions of chapter 3. Each stands just before the explorer or the figure that tests it."""

from strmech.kit.problems.problem import Part, Slip, prediction

support_under_an_overhang = prediction(
    "support-under-an-overhang",
    "can a support take more than the load?",
    "The 40 kN hoist hangs at the free end C.",
    Part(
        "answer",
        "How large is the reaction at B?",
        "more than 40 kN",
        options=["less than 40 kN", "exactly 40 kN", "more than 40 kN"],
        slips=[
            Slip("less than 40 kN", "The two supports share the load only while it stands between them."),
            Slip("exactly 40 kN", "That holds with the hoist over B. At C it has a longer lever arm about A."),
        ],
    ),
    "About A, the hoist has a lever arm of 11 m, and the reaction at B has only 8 m. So that reaction is 40·11/8 = 55"
    " kN, and the support A must pull down with 15 kN.",
)

force_passes_the_section = prediction(
    "force-passes-the-section",
    "what happens as the force passes K?",
    "The unit force moves from left to right, and passes over the section K.",
    Part(
        "answer",
        "What does the shear force at K do?",
        "it jumps up by 1",
        options=["it jumps up by 1", "it jumps down by 1", "it changes gradually"],
        slips=[
            Slip(
                "it jumps down by 1",
                "A diagram steps down at a force, as the section passes the force. Here the force passes the section.",
            ),
            Slip(
                "it changes gradually",
                "The reactions change gradually, but the force leaves the left part all at once.",
            ),
        ],
    ),
    "Keep the left part. While the force is on it, V is the reaction at A minus 1. As soon as the force has passed K,"
    " V is the reaction at A alone. The reaction has hardly changed, so V increases by 1.",
)

splice_hogs = prediction(
    "splice-hogs",
    "can the splice hog?",
    "The hoist is the only load on the beam. The splice K lies between the supports.",
    Part(
        "answer",
        "Which positions of the hoist cause a negative moment at K?",
        "those on the overhang",
        options=["none", "those on the overhang", "those to the left of K"],
        slips=[
            Slip("none", "A force on the overhang makes the reaction at A point downward."),
            Slip(
                "those to the left of K",
                "With the force to the left of K, the reaction at B is upward, and causes sagging.",
            ),
        ],
    ),
    "With the hoist on the overhang, the support A pulls down. That reaction is the only force on the part AK, and a "
    "downward force causes hogging.",
)

section_on_the_overhang = prediction(
    "section-on-the-overhang",
    "what loads a section on the overhang?",
    "Now the section K lies on the overhang, 1 m to the right of B. The unit force stands midway between A and B.",
    Part(
        "answer",
        "What is the bending moment at K?",
        "zero",
        options=["positive", "negative", "zero"],
        slips=[
            Slip("positive", "The span sags, but look at the part between K and the free end."),
            Slip("negative", "Hogging at K needs a force between K and the free end."),
        ],
    ),
    "Keep the part between K and the free end. No force acts on it, so both V and M are zero at K. The overhang "
    "rotates, but it does not bend.",
)

force_beyond_the_hinge = prediction(
    "force-beyond-the-hinge",
    "does a force beyond the hinge matter?",
    "The unit force stands midway between the hinge C and the support D.",
    Part(
        "answer",
        "What is the bending moment at K, in the first span?",
        "negative",
        options=["zero", "negative", "positive"],
        slips=[
            Slip("zero", "The hinge passes no moment, but it does pass a force."),
            Slip("positive", "The hinge force presses on the overhang BC, and not on the span AB."),
        ],
    ),
    "The secondary part CD passes half of the force to the hinge C. That is a force on the overhang of the primary "
    "part, so the span AB hogs.",
)

highest_point_of_the_mechanism = prediction(
    "highest-point-of-the-mechanism",
    "where does the beam rise most?",
    "The support B of the compound beam is removed, and that point is lifted. The supports A and D stay in place.",
    Part(
        "answer",
        "Which point rises most?",
        "the hinge C",
        options=["the point B", "the hinge C", "the middle of CD"],
        slips=[
            Slip("the point B", "The part ABC stays straight, so it goes on rising beyond B."),
            Slip("the middle of CD", "The part CD is straight too, and it comes down to D."),
        ],
    ),
    "The part ABC rotates about A, so each of its points rises in proportion to its distance from A. The farthest is "
    "C. So a force at C gives the largest reaction at B.",
)

released_continuous_beam = prediction(
    "released-continuous-beam",
    "what if the hinge is not there?",
    "The bridge of Example 1 is made continuous, with no hinge at C. We remove the support B, and lift that point.",
    Part(
        "answer",
        "What shape does the beam take?",
        "a smooth curve",
        options=["a smooth curve", "two straight lines", "one straight line"],
        slips=[
            Slip("two straight lines", "Straight parts need a hinge between them, and this beam has none."),
            Slip("one straight line", "The supports A and D stay in place, so a straight beam could not rise at all."),
        ],
    ),
    "The beam had one redundant restraint. Without B it is still a stable, simply supported beam. It can rise only by"
    " bending, so its influence line is a curve.",
)

load_on_the_overhang_too = prediction(
    "load-on-the-overhang-too",
    "does more load give more moment?",
    "The hoist beam has a uniform load between its supports. The same load is then added on the overhang.",
    Part(
        "answer",
        "What happens to the sagging moment at K?",
        "it decreases",
        options=["it increases", "it decreases", "it stays the same"],
        slips=[
            Slip("it increases", "Look at the sign of the influence line over the overhang."),
            Slip("it stays the same", "The influence line is not zero over the overhang."),
        ],
    ),
    "The added load is a row of small forces. Each stands over a negative ordinate, so each reduces the moment at K.",
)

couple_along_a_branch = prediction(
    "couple-along-a-branch",
    "does the place of a couple matter?",
    "A couple acts on the hoist beam. It is moved from z = 4 m to z = 10 m, so it stays to the right of K.",
    Part(
        "answer",
        "What happens to the bending moment at K?",
        "it stays the same",
        options=["it changes its sign", "it becomes smaller", "it stays the same"],
        slips=[
            Slip("it changes its sign", "The ordinate changes its sign, but a couple is not a force."),
            Slip(
                "it becomes smaller", "A couple has the same moment about every point, so the reactions do not change."
            ),
        ],
    ),
    "The reactions do not depend on where a couple acts. The reaction at A is the only force on the part AK, so the "
    "moment at K does not change.",
)

wheel_above_the_section = prediction(
    "wheel-above-the-section",
    "does the girder feel the wheel above K?",
    "A wheel stands on a stringer, exactly above the section K of the girder. K lies between two floor beams.",
    Part(
        "answer",
        "Compared with a wheel on the girder itself, the moment at K is",
        "smaller",
        options=["smaller", "the same", "larger"],
        slips=[
            Slip("the same", "The reactions are the same, but the force reaches the girder at two other points."),
            Slip("larger", "The two shares of the force act away from K, where the ordinates are smaller."),
        ],
    ),
    "The stringer passes the force to the two floor beams. Under both of them the ordinate is smaller than the peak "
    "at K.",
)

where_the_crane_stops = prediction(
    "where-the-crane-stops",
    "where is the crane worst?",
    "A crane on tracks is a uniform load 6 m long. The section K is 4 m from A, and 8 m from B.",
    Part(
        "answer",
        "Which position gives the largest moment at K?",
        "more of the load to the right of K",
        options=["the load centred on K", "more of the load to the right of K", "the whole load to the right of K"],
        slips=[
            Slip(
                "the load centred on K", "The influence line is not symmetric: it falls more slowly to the right of K."
            ),
            Slip("the whole load to the right of K", "That leaves out the large ordinates just to the left of K."),
        ],
    ),
    "We want the largest area under the load. The influence line falls more slowly to the right of K, so more of the "
    "load belongs there. But the large ordinates just to the left of K must be covered too.",
)

where_the_lorry_stops = prediction(
    "where-the-lorry-stops",
    "where is the lorry worst?",
    "The lorry crosses the bridge, and we watch the bending moment at K.",
    Part(
        "answer",
        "Where is the lorry when that moment is largest?",
        "with one of its axles at K",
        options=["with one of its axles at K", "with its resultant at K", "in the middle of the span"],
        slips=[
            Slip(
                "with its resultant at K",
                "The resultant can replace the axles only over one straight piece of the influence line.",
            ),
            Slip("in the middle of the span", "The ordinates are largest at K, and not at midspan."),
        ],
    ),
    "While no axle passes a corner of the influence line, the moment changes at a constant rate. So it can stop "
    "increasing only when an axle passes the peak, at K.",
)

outline_of_all_diagrams = prediction(
    "outline-of-all-diagrams",
    "what do all the diagrams cover?",
    "One wheel crosses a simply supported beam. For every position we draw the M diagram, all on one sheet.",
    Part(
        "answer",
        "What is the outline of all these diagrams?",
        "a curve",
        options=["a triangle", "a rectangle", "a curve"],
        slips=[
            Slip("a triangle", "Each diagram is a triangle, but their peaks are at different sections."),
            Slip("a rectangle", "A wheel near a support causes only a small moment."),
        ],
    ),
    "With the wheel at x, the peak of the diagram is F·x·(l − x)/l. These peaks lie on a parabola.",
)

full_load_is_not_worst = prediction(
    "full-load-is-not-worst",
    "is the full load the worst?",
    "A live load can cover the span of the platform beam, its overhang, or both.",
    Part(
        "answer",
        "Which gives the largest sagging moment in the middle of the span?",
        "the span only",
        options=["the span only", "both", "the overhang only"],
        slips=[
            Slip("both", "A load on the overhang makes the span hog, so it reduces the sagging moment."),
            Slip("the overhang only", "That gives the minimum moment there."),
        ],
    ),
    "The influence line of that moment is positive over the span, and negative over the overhang. So the maximum "
    "comes with the live load on the span only.",
)

heavy_axle_at_midspan = prediction(
    "heavy-axle-at-midspan",
    "is midspan the worst section?",
    "Two axles, of 120 kN and 60 kN, are 3 m apart. They cross a simply supported beam of 10 m.",
    Part(
        "answer",
        "Where is the heavy axle when the largest moment of all occurs?",
        "a little away from midspan",
        options=["exactly at midspan", "a little away from midspan", "at a quarter of the span"],
        slips=[
            Slip(
                "exactly at midspan",
                "That is best for the heavy axle alone. But the light axle adds more if it is nearer to midspan.",
            ),
            Slip("at a quarter of the span", "There the heavy axle loses much more than the light axle gains."),
        ],
    ),
    "Near midspan, the moment of the heavy axle hardly changes as it moves. But the share of the light axle grows "
    "steadily as that axle comes nearer. So a small move from midspan increases the sum.",
)
