"""The predictions of chapter 1. Each stands just before the explorer that tests it."""

from strmech.kit.problems.problem import Part, Slip, prediction


def _choice(prompt: str, answer: str, options: dict[str, str]) -> Part:
    """A choice among the keys of `options`. The value of each wrong one says why it is wrong."""
    slips = [Slip(option, why) for option, why in options.items() if option != answer]
    return Part("choice", prompt, answer, options=list(options), slips=slips)


beam_on_two_rollers = prediction(
    "beam-on-two-rollers",
    "are two rollers enough?",
    "A horizontal beam has a roller at each end. Both rollers stand on level ground.",
    _choice(
        "Which movement is still possible?",
        "sliding along its length",
        {
            "none": "Neither roller prevents a movement along its surface.",
            "sliding along its length": "",
            "rotation about one end": "To rotate, the other end must move vertically. Its roller prevents that.",
        },
    ),
    "Each roller prevents only a vertical displacement. Nothing prevents a horizontal one, so one "
    "support must be a pin.",
)

size_of_the_shortening = prediction(
    "size-of-the-shortening",
    "how far inward does the tip move?",
    "A cantilever is 2 m long. It bends until its tip is 20 mm lower, which is a large deflection for a building.",
    _choice(
        "How far does the tip move inward, towards the wall?",
        "about 0.1 mm",
        {
            "about 10 mm": "The tip moves almost at right angles to the beam.",
            "about 2 mm": "It is much less even than that.",
            "about 0.1 mm": "",
        },
    ),
    ("The tip rotates by φ = 2w/l = 0.02 rad. The inward movement is of the second order.", "u ≈ l·φ²/6 = 0.13 mm"),
)

pull_at_thirty_degrees = prediction(
    "pull-at-thirty-degrees",
    "does the direction matter?",
    "A bar can rotate about its end O. You pull on the other end, first at 90° to the bar, and then with the same "
    "force at 30° to the bar.",
    _choice(
        "How large is the second moment about O, compared with the first?",
        "half as large",
        {
            "the same": "The lever arm is the distance to the line of action, not to the point where the force acts.",
            "half as large": "",
            "a third as large": "The moment is proportional to the sine of the angle, not to the angle.",
        },
    ),
    "Only the component perpendicular to the bar has a moment about O. It is F·sin 30°, which is half of F.",
)

best_moment_centre = prediction(
    "best-moment-centre",
    "which point gives one unknown?",
    "A simply supported beam has a pin at A, a roller at B, and one vertical force. You want the reaction at A from a "
    "single equation, without first finding the reaction at B.",
    _choice(
        "About which point should you take moments?",
        "B",
        {
            "A": "The reaction at A has no lever arm about A, so it would not be in the equation.",
            "B": "",
            "the point under the force": "Both vertical reactions have a lever arm about that point.",
        },
    ),
    "The lines of action of the two other unknowns both pass through B. So neither has a moment about B.",
)

resultant_of_a_triangle = prediction(
    "resultant-of-a-triangle",
    "where does a triangular load act?",
    "A load on a length of 6 m grows linearly, from zero at the left end to its largest value at the right end.",
    _choice(
        "How far from the left end is its resultant?",
        "4 m",
        {
            "2 m": "The resultant is nearer to the end where the load is large.",
            "3 m": "The right half carries more load than the left half.",
            "4 m": "",
            "6 m": "All the rest of the load is to the left of that point.",
        },
    ),
    "The resultant acts at the centroid of the triangle, a third of the length from its tall side.",
)

move_a_diagonal = prediction(
    "move-a-diagonal",
    "does it matter where a bar is?",
    "The truss of Example 5 has one diagonal in each panel, and n = 0. We move the diagonal of the "
    "right panel into the "
    "left panel, which then has two.",
    _choice(
        "What is the result?",
        "n = 0, and the truss is unstable",
        {
            "n = 0, and the truss is stable": "The right panel is now a rectangle with four hinges.",
            "n = 0, and the truss is unstable": "",
            "n < 0, and the truss is unstable": "The numbers of bars, reactions and joints have not changed.",
        },
    ),
    "The count is the same. But the second diagonal adds nothing to the left panel, and the right "
    "panel can change shape.",
)

links_through_one_point = prediction(
    "links-through-one-point",
    "are any three links enough?",
    "A beam stands on three links. They lean towards each other, so that their three axes pass through one point O "
    "above the beam. A load has a moment about O.",
    _choice(
        "Can the forces in the links balance that moment?",
        "no",
        {
            "yes, always": "Each link's force acts along its axis. What is its lever arm about O?",
            "only if the links are strong": "However large a force is, it has no moment about a point on its own line.",
            "no": "",
        },
    ),
    "No link has a lever arm about O. So nothing balances the load's moment, and the beam starts to rotate about O.",
)

hinges_along_the_beam = prediction(
    "hinges-along-the-beam",
    "where may three hinges go?",
    "A portal frame with two fixed supports has n = 3. We insert three hinges, which makes n = 0. They are at the two "
    "ends and at the middle of its horizontal beam.",
    _choice(
        "Is the frame stable?",
        "no",
        {
            "yes": "Each column is part of the ground. Apply the three-body rule to the two halves of the beam.",
            "no": "",
        },
    ),
    "The two halves of the beam and the ground are joined by three hinges in line. The middle hinge "
    "can start to move down.",
)

tighten_the_wire = prediction(
    "tighten-the-wire",
    "what does a small sag do?",
    "A lamp hangs from the middle of a wire between two walls. You tighten the wire until it is almost straight.",
    _choice(
        "What happens to the force in the wire?",
        "it grows without limit",
        {
            "it tends to half the lamp's weight": "That is only the vertical component of the force on each side.",
            "it tends to the lamp's weight": "A nearly horizontal force has a very small vertical component.",
            "it grows without limit": "",
        },
    ),
    "The vertical components must still carry the weight. The flatter the wire, the larger the force that this needs.",
)

tighten_one_diagonal = prediction(
    "tighten-one-diagonal",
    "can there be forces with no load?",
    "The left panel of the truss has two diagonals, and the right panel has one. The truss is on a pin and a roller, "
    "and has no load. You shorten one diagonal of the left panel with a screw.",
    _choice(
        "Which bars then carry a force?",
        "the six bars of the left panel",
        {
            "none": "The other five bars of the panel already fix the distance between the ends of that diagonal.",
            "the six bars of the left panel": "",
            "all the bars": "The right panel has no redundant bar, so it follows the movement freely.",
        },
    ),
    "Both diagonals are in tension, and the four sides of the panel are in compression. These "
    "forces balance each other.",
)

unequal_parallel_links = prediction(
    "unequal-parallel-links",
    "how far can it move?",
    "A beam stands on three vertical links, with the lengths 2 m, 4 m and 3 m. It is pushed sideways.",
    _choice(
        "What does the beam do, if no member deforms?",
        "it only starts to move",
        {
            "it cannot move at all": "Three vertical forces cannot resist a horizontal push.",
            "it only starts to move": "",
            "it moves a long way": "The top of a short link drops faster than the top of a long one.",
        },
    ),
    "The tops of the links drop by different amounts, which do not lie on a straight line. The beam "
    "no longer fits them.",
)
