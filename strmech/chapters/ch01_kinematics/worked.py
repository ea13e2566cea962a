"""The hand tests of rigidity: formation by the disc rules, and the zero-load test."""

from strmech.core.errors import ModelError
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names, number
from strmech.kit.drawing.motions import merge_picture
from strmech.kit.drawing.scheme import scheme
from strmech.kit.free_bodies.assembly import Assembly, checked_for_hand_method
from strmech.kit.worked import strategy
from strmech.kit.worked.steps import Comparison, Step, Worked, figure


def formation(structure: Structure) -> Worked:
    """Count W, then join the discs to the ground one rule at a time."""
    k = checked_for_hand_method(structure, "The formation story").kinematics()
    story, count = k.formation, k.counts.get("truss", k.counts["chebyshev"])
    reading = "There are too few links." if k.W > 0 else "There are enough links, if they are well placed."
    steps = [
        Step(
            f"Count the freedoms ({count.note}). {reading}",
            (repr(count),),
            figure(scheme, structure.unloaded()),
        )
    ]
    for i, merge in enumerate(story.steps):
        picture = figure(merge_picture, structure, merge, story.steps[:i]) if len(story.steps) < 13 else None
        steps.append(Step(f"{story.opening} {merge.text}" if i == 0 else merge.text, (), picture))
    if story.complete:
        row = Comparison("redundant links", story.surplus, k.redundants)
        return Worked("Formation by the disc rules", (*steps, Step(story.conclusion)), (row,))
    rank = (
        f"It finds {count_with_noun(k.mechanisms, 'motion')} and {count_with_noun(k.redundants, 'self-stress state')}."
    )
    rank += " Whether the motion goes on is seen by following it." * bool(k.mechanisms and k.redundants)
    steps.append(Step(story.conclusion if story.steps else f"{story.opening} {story.conclusion}"))
    steps.append(Step(f"{rank} {k.summary}", (), k.picture))
    return Worked("Formation by the disc rules", tuple(steps))


def zero_load(structure: Structure) -> Worked:
    """For W = 0: the structure is rigid exactly when, with no load, equilibrium forces every link force to zero."""
    bare = checked_for_hand_method(structure, "The zero-load test").unloaded()
    k = bare.kinematics()
    if k.W:
        raise ModelError(f"The zero-load test needs W = 0, and this structure has W = {k.W}. {k.summary}")
    assembly = Assembly(bare)
    moves = strategy.plan(assembly.bodies(), assembly.unknowns, {})
    opening = "W = 0, so there are as many equations as unknown forces. Take away all load, and see what must be zero."
    steps = [Step(opening, (), figure(scheme, bare)), *strategy.solution_steps(moves, {}, pictures=False)]
    survivors = [unknown.symbol for unknown in assembly.unknowns if unknown not in strategy.values_from(moves)]
    ringed = k.formation.surplus > 0 and not survivors
    if survivors or ringed:
        what = (
            f"Nothing forces {join_names(survivors)} to be zero"
            if survivors
            else "A closed ring can hold forces by itself"
        )
        text = f"{what}. For example, these forces balance with no load:"
        steps.append(Step(text, tuple(f"{link} = {number(force)}" for link, force in k.self_stress[0].items())))
        steps.append(
            Step(f"With W = 0, a spare link in one place is a missing link in another. {k.summary}", (), k.picture)
        )
    else:
        steps.append(Step("Every force must be zero, so there is no self-stress. With W = 0, the structure is rigid."))
    row = Comparison("rigid (1 yes, 0 no)", float(not (survivors or ringed)), float(k.rigid))
    return Worked("The zero-load test", tuple(steps), (row,))
