"""The hand tests of stability: formation by the two-body and three-body rules, and the zero-load test."""

from strmech.core.errors import ModelError
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names, number
from strmech.kit.drawing.motions import merge_picture
from strmech.kit.drawing.scheme import scheme
from strmech.kit.free_bodies.assembly import Assembly, checked_for_hand_method
from strmech.kit.worked import strategy
from strmech.kit.worked.steps import Comparison, Step, Worked, WorkedWithKeys, figure, staged

_MOST_UNSTAGED_STEPS = 5

_RELEASED_KEYS = (("redundants", "redundant links"), ("stable (1 yes, 0 no)", "rigid (1 yes, 0 no)"))


def formation(structure: Structure) -> Worked:
    """Count W, and then join the rigid bodies to the ground, one rule at a time."""
    k = checked_for_hand_method(structure, "The step-by-step formation").kinematics()
    story = k.formation
    count = k.counts.get("truss", k.counts["chebyshev"])
    if k.W > 0:
        reading = "W is positive, so there are too few restraints."
    else:
        reading = "W is not positive, so there are enough restraints if they are well placed."
    counting = Step(
        f"Count W, the degrees of freedom minus the restraints ({count.note}). {reading}",
        (repr(count),),
        figure(scheme, structure.unloaded()),
    )
    merges = []
    for i, merge in enumerate(story.steps):
        picture = figure(merge_picture, structure, merge, story.steps[:i]) if len(story.steps) < 13 else None
        merges.append(Step(f"{story.opening} {merge.text}" if i == 0 else merge.text, (), picture))

    conclusion = [Step(story.conclusion if story.steps or story.complete else f"{story.opening} {story.conclusion}")]
    if not story.complete:
        motions = count_with_noun(k.mechanisms, "motion")
        rank = f"It finds {motions} and {count_with_noun(k.redundants, 'self-stress state')}."
        if k.mechanisms and k.redundants:
            rank += " To see whether the motion can go on, it must be followed."
        conclusion.append(Step(f"{rank} {k.summary}", (), k.picture))

    steps = _in_stages({"The count": [counting], "Joining the bodies": merges, "The verdict": conclusion})
    rows = (Comparison("redundants", story.surplus, k.redundants),) if story.complete else ()
    return WorkedWithKeys("Formation by the two-body and three-body rules", steps, rows, keys=_RELEASED_KEYS)


def _in_stages(stages: dict[str, list[Step]]) -> tuple[Step, ...]:
    """All the steps, in their titled stages if there are too many to read at once."""
    if sum(map(len, stages.values())) <= _MOST_UNSTAGED_STEPS:
        return tuple(step for steps in stages.values() for step in steps)
    return tuple(step for title, steps in stages.items() for step in staged(title, steps))


def zero_load(structure: Structure) -> Worked:
    """For W = 0: the structure is stable exactly when equilibrium with no load makes every force zero."""
    bare = checked_for_hand_method(structure, "The zero-load test").unloaded()
    k = bare.kinematics()
    if k.W:
        raise ModelError(f"The zero-load test needs W = 0, and this structure has W = {k.W}. {k.summary}")
    assembly = Assembly(bare)
    moves = strategy.plan(assembly.bodies(), assembly.unknowns, {})
    opening = "W = 0, so there are as many equations as unknown forces. Remove all load, and see what must be zero."
    start = Step(opening, (), figure(scheme, bare))
    equations = list(strategy.solution_steps(moves, {}, pictures=False))
    steps = []
    survivors = [unknown.symbol for unknown in assembly.unknowns if unknown not in strategy.values_from(moves)]
    ringed = k.formation.surplus > 0 and not survivors
    if survivors or ringed:
        what = (
            f"Nothing forces {join_names(survivors)} to be zero"
            if survivors
            else "A closed loop can hold forces by itself"
        )
        text = f"{what}. For example, these forces balance with no load:"
        steps.append(Step(text, tuple(f"{link} = {number(force)}" for link, force in k.self_stress[0].items())))
        steps.append(
            Step(
                f"With W = 0, a redundant in one place means a missing restraint in another. {k.summary}", (), k.picture
            )
        )
    else:
        steps.append(Step("Every force must be zero, so there is no self-stress. With W = 0, the structure is stable."))
    row = Comparison("stable (1 yes, 0 no)", float(not (survivors or ringed)), float(k.rigid))
    stages = {"The unloaded structure": [start], "The equations of equilibrium": equations, "The verdict": steps}
    return WorkedWithKeys("The zero-load test", _in_stages(stages), (row,), keys=_RELEASED_KEYS)
