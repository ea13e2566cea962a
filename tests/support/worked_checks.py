"""What every worked solution must satisfy, and structures to try the hand methods on."""

import random

import random_frames as frames
from folders import CASES
from pictures import assert_legible

import strmech as sm


def assert_agrees(solution):
    """It has answers, and they equal the solver's. `Worked.agrees` alone is also true of a solution with none."""
    assert solution.comparison, solution
    assert solution.agrees, solution


def assert_sound(solution):
    """It has answers, they agree with the solver, its own checks close, and it can be shown."""
    assert_agrees(solution)
    assert "✗" not in repr(solution)
    assert "agrees with the general solver" in solution._repr_html_()


def assert_steps_legible(solution):
    """It has pictures, and each is legible."""
    pictures = [step.picture for step in solution.steps if step.picture]
    assert pictures, solution
    for picture in pictures:
        assert_legible(picture())


def reference_case(name):
    return sm.load(CASES / f"{name}.toml")


def determinate_frame(seed):
    return sm.Structure.from_dict(frames.stable_frame(seed, determinate=True))


def some_section(structure, seed):
    rng = random.Random(seed)
    name = rng.choice(list(structure.members))
    places = [load.at for load in structure.loads if getattr(load, "member", None) == name and hasattr(load, "at")]
    length = structure.members[name].length
    return name, rng.choice([0, length, rng.uniform(0, length), *places])
