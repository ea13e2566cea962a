"""The coding task of chapter 1, against the solver and against bugs written as a student would."""

import pytest

import strmech as sm
from strmech.catalogue.practice import CODING_TASKS
from strmech.course import coding_task


@pytest.mark.parametrize("arguments", CODING_TASKS["beam-reactions"].cases)
def test_the_right_reactions_are_those_of_the_solver(arguments):
    span, forces = arguments
    beam = sm.beam(12, pin=0, roller=span)
    for a, F in forces:
        beam = beam.force(a, fy=-F)
    result = beam.solve()
    solved = [result.reaction(node).fy for node in beam.supports]
    assert coding_task("beam-reactions").right(span, forces) == pytest.approx(solved)


REACTIONS = """
def work(span, forces):
    total = moment = 0
    for a, F in forces:
        total += F
        moment += F * a
    R_B = moment / span
    R_A = total - R_B
    return R_A, R_B
"""


@pytest.mark.parametrize(
    ("right", "typed_instead", "words"),
    [
        ("", "", "It is right"),
        ("+=", "=", "Only the last force"),
        (" / span", "", "Divide it by the lever arm"),
        ("R_A, R_B", "R_B, R_A", "swapped"),
        ("+=", "-=", "Both signs"),
    ],
)
def test_a_bug_planted_in_a_students_reactions_is_named(right, typed_instead, words):
    names = {}
    exec(REACTIONS.replace(right, typed_instead), names)
    assert words in coding_task("beam-reactions").check(names["work"]).message
