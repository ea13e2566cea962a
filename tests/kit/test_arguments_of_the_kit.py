"""Pictures, explorers and problems use each argument or refuse it."""

import pytest

import strmech as sm
from strmech.course import Part, Question, Slip, explained, practice
from strmech.drawing import column, row
from strmech.kit.explorers.base import Explorer, View, slider, switch

BEAM = sm.beam(6, pin=0, roller=6)
SCENE = BEAM.picture()
R = Part("R", "Reaction", 12.0)


class Cantilever(Explorer):
    def __init__(self):
        super().__init__(length=slider("Length", 1, 4, 1, 2), loaded=switch("Loaded", True))

    def view(self, length, loaded):
        return View(sm.beam(length, fixed=0).picture(), f"length {length:g}")


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (row, "at least one picture"),
        (lambda: row([SCENE, SCENE]), "one by one"),
        (lambda: column(BEAM), "one by one"),
        (lambda: column(SCENE, SCENE, flush="False"), "without quotes"),
        (lambda: row(SCENE, SCENE, gap=(1, 2)), "gap must be"),
        (lambda: SCENE.save(None), "name of a file"),
        (lambda: Cantilever().set(loaded="False"), "without quotes"),
        (lambda: practice("cantilever", seed=1.0), "whole number"),
        (lambda: Part("R", "?", "12"), "one of the options"),
        (lambda: Part("R", "?", 12.0, options=["12", "6"]), "must be text"),
        (lambda: Part("R", "?", "yes", options="yes no"), "not one text"),
        (lambda: Part("R", "?", True), "as a count"),
        (lambda: Part("R", "?", 12.0, slips=Slip(6.0, "")), "slips is a list"),
        (lambda: Part("R", "?", 12.0, follows="M"), "follows is a function"),
        (lambda: Part("R", "?", 12.0, points=-1), "points must be"),
        (lambda: Question("?", None, [R, R], list), "two parts are named R"),
        (lambda: Question("?", None, R, list), "parts is a list"),
        (lambda: Question("?", SCENE, [R], list), "no brackets"),
        (lambda: Question("?", None, [R], []), "solution is a function"),
    ],
)
def test_an_argument_that_would_be_lost_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


def test_the_picture_follows_the_controls_that_moved_before_a_refusal():
    explorer = Cantilever()
    with pytest.raises(sm.ModelError):
        explorer.set(length=3, loaded="no")
    assert explorer.current.caption == "length 3"


def test_a_sentence_alone_is_one_step():
    (step,) = explained("Sum the forces.").steps
    assert step.text == "Sum the forces." and not step.formulas


def test_a_seed_given_as_text_can_be_renewed():
    problem = practice("cantilever", seed="Ada")
    first = [part.answer for part in problem.question.parts]
    problem.renew()
    assert [part.answer for part in problem.question.parts] != first


@pytest.mark.parametrize(
    "make, words",
    [
        (lambda: Part("R", "?", "yes", options=["yes", "no"], slips=[Slip("No!", "")]), "never be shown"),
        (lambda: Part("R", "?", "yes", options=["yes", "no"], follows=len), "not to a choice"),
        (lambda: Part("R", "?", 12.0, slips=[Slip("6", "")]), "never be shown"),
    ],
)
def test_what_has_no_effect_on_a_part_gets_a_warning_and_never_stops_an_assignment_from_being_marked(make, words):
    with pytest.warns(UserWarning, match=words):
        assert make().name == "R"
