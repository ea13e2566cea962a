"""The predictions of chapter 5. Each stands just before the explorer or the figure that tests it."""

from strmech.kit.problems.problem import Part, Problem, Slip, prediction


def _choice(name: str, title: str, statement: str, prompt: str, options: dict[str, str], why: str) -> Problem:
    """`options` gives the reply to each wrong option. The right option is the one with an empty reply."""
    (answer,) = (option for option, reply in options.items() if not reply)
    slips = [Slip(option, reply) for option, reply in options.items() if reply]
    return prediction(name, title, statement, Part("choice", prompt, answer, options=list(options), slips=slips), why)


arch_halved_rise = _choice(
    "arch-halved-rise",
    "a flatter arch",
    "The arch of Example 1 keeps its span and its load, but its rise is halved, from 4 m to 2 m.",
    "What happens to the thrust?",
    {
        "it is halved": "The rise is the lever arm of the thrust about C. A shorter lever arm needs a larger force.",
        "it stays the same": "The vertical reactions stay the same, but the thrust has the rise as its lever arm.",
        "it is doubled": "",
    },
    "About C, the moment of the thrust must balance that of the vertical forces on one half. The vertical forces and "
    "their lever arms do not change. So H·f does not change, and half the rise needs twice the thrust.",
)

arch_unloaded_half = _choice(
    "arch-unloaded-half",
    "does the unloaded half bend?",
    "A parabolic arch carries one force, on its left half. The reaction at B then acts along the straight line from B "
    "to C, which passes below the curved axis.",
    "What does the right half do?",
    {
        "it sags": "A beam would sag there. In the arch, the moment H·y of the thrust is larger than M⁰.",
        "it hogs": "",
        "it does not bend": "That would be so if it were straight. The reaction has a lever arm about a curved axis.",
    },
    "The moment M⁰ − H·y is zero on the straight line from B to C, since the reaction acts along that line. The axis "
    "lies higher, so y is larger and M is negative.",
)

arch_raised_tie = _choice(
    "arch-raised-tie",
    "raising the tie",
    "The tie of Example 1 is moved up from the supports to a quarter of the rise. The load stays the same.",
    "What happens to the force in the tie?",
    {
        "it decreases": "The tie is shorter, but its force depends on its lever arm about C, not on its length.",
        "it stays the same": "The moment that the tie must balance stays the same, but its lever arm about C does not.",
        "it increases": "",
    },
    "The tie must balance the same moment about C, with three quarters of the lever arm. So its force is 4/3 as large.",
)

arch_corner_heights = _choice(
    "arch-corner-heights",
    "a frame that does not bend",
    "The three-hinged frame below has corners D and E at the quarter points of its span, and an equal force on each. "
    "Think of M = M⁰ − H·y, and of the diagram of M⁰ between two equal forces.",
    "For no bending, where must the corners be?",
    {
        "lower than the crown": "Between the two forces the beam's shear force is zero, so M⁰ is constant there.",
        "level with the crown": "",
        "higher than the crown": "M⁰ is no larger under the forces than at midspan, so H·y must not be larger either.",
    },
    "Between two equal, symmetric forces M⁰ is constant. For M = 0, H·y must be constant there too. So D, C and E must "
    "have the same height.",
)

arch_heavier_dead_load = _choice(
    "arch-heavier-dead-load",
    "a heavier arch",
    "A parabolic arch carries a uniform load and one force. The uniform load is increased, and the force is not.",
    "What happens to the thrust line?",
    {
        "it moves closer to the axis": "",
        "it stays where it is": "M stays as it is, but the eccentricity e = −M/N depends on N too.",
        "it moves away from the axis": "The parabola is the funicular shape of the uniform load, which adds no M.",
    },
    "On a parabola the uniform load adds compression, and no bending moment. So in e = −M/N only the size of N grows, "
    "and e becomes smaller.",
)

arch_force_on_the_crown = _choice(
    "arch-force-on-the-crown",
    "a force on the crown hinge",
    "A unit force stands on the crown hinge of a parabolic arch. The section K is in the left half.",
    "What is the sign of M at K?",
    {
        "positive, as in a beam": "The left half is unloaded between its hinges. Where does its reaction act?",
        "zero": "M is zero at the hinge itself. But the reaction at A acts along the line A–C, which misses K.",
        "negative": "",
    },
    "The left half carries no load between A and C, so its reaction acts along the straight line A–C. That line passes "
    "below K, and the arch hogs there. So the influence line of M has a negative part.",
)

arch_reaction_for_zero_moment = _choice(
    "arch-reaction-for-zero-moment",
    "a force that does not bend K",
    "A force stands between the section K and the crown. Then the only force to the left of K is the reaction at A.",
    "M at K is zero when that reaction",
    {
        "is vertical": "A vertical reaction has the lever arm x about K.",
        "passes through K": "",
        "passes through C": "It does that when the force is on the right half, and then the arch hogs at K.",
        "is parallel to the axis at K": "It then has no component across the axis. That makes V zero, not M.",
    },
    "M at K is the moment of the reaction about K. A force has no moment about a point on its own line of action.",
)

arch_first_tension = _choice(
    "arch-first-tension",
    "where does the stone crack?",
    "A stone arch is in compression. As a force on it grows, the thrust line under the force moves up from the axis.",
    "When does tension first appear in that section?",
    {
        "as soon as the thrust line leaves the axis": "A small bending stress only reduces the compression at an edge.",
        "while the thrust line is still inside the stone": "",
        "only when the thrust line leaves the stone": "Example 1 has tension with e = 0.15 m, and h/2 = 0.3 m.",
    },
    "Tension appears at the underside when the bending stress M/W exceeds the compressive stress from N. In Example 1 "
    "that has already happened, with the thrust line only halfway from the axis to the top.",
)

arch_worst_crowd = _choice(
    "arch-worst-crowd",
    "where should the crowd stand?",
    "We want the largest compressive stress at the section K of the footbridge. Remember that the influence line of M "
    "at K has a positive and a negative part.",
    "The crowd should cover",
    {
        "the whole span": "That gives the largest N. But the two parts of the influence line of M then nearly cancel.",
        "only a part of the span": "",
    },
    "In a slender arch, the bending stress is much larger than the axial stress. So the worst position is close to the "
    "one that gives the largest M, and that covers only one part of the influence line.",
)
