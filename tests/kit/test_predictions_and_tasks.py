"""A prediction is committed before it is judged, and the check of a coding task never raises."""

import pytest
from workbook_copy import restart_kernel

import strmech as sm
from strmech.course import Part, Slip, function_task, predict, progress, structure_task
from strmech.kit.problems.problem import prediction

WAY = Part("way", "Which way?", "down", options=["up", "down"], slips=[Slip("up", "Weights do not rise.")])
CHOICE = prediction("way", "the tip", "A weight hangs there.", WAY, "Gravity pulls it.")
ESTIMATE = prediction("share", "the share", "Guess.", Part("share", "The share", 50.0, "%"), "It is symmetric.")


def test_a_prediction_tells_nothing_until_it_is_committed_and_then_cannot_be_changed(workbook):
    posed = predict(CHOICE)
    posed.commit()
    assert posed.reveal().status == "blank" and "Gravity" not in posed.reply.value
    posed.commit("up")
    assert "Gravity" not in posed.reply.value and "not right" not in posed.reply.value
    restart_kernel()
    posed = predict(CHOICE)
    posed.commit("down")
    assert posed.entry.value == "up" and posed.entry.disabled
    status, message = posed.reveal()
    assert status == "wrong" and "Weights do not rise" in message and "Gravity pulls it" in posed.reply.value


@pytest.mark.parametrize(("given", "status"), [("50", "right"), ("46 %", "right"), ("25", "wrong"), ("half", "blank")])
def test_a_predicted_number_is_judged_as_an_estimate(given, status):
    posed = predict(ESTIMATE)
    posed.commit(given)
    assert posed.reveal().status == status


def test_a_prediction_has_one_part():
    with pytest.raises(sm.ModelError, match="a prediction has one"):
        predict(sm.course.PROBLEMS["simple-beam"])


@function_task("the resultant", "Complete it.", cases=[(4, 1), (2.5, 6)])
def resultant(q, length):
    return q * length


@resultant.bug("That is a triangle.")
def _(q, length):
    return q * length / 2


@pytest.mark.parametrize(
    ("work", "status", "words"),
    [
        (lambda q, length: length * q, "right", "all 2 cases"),
        (lambda q, length: 0.5 * q * length, "wrong", "That is a triangle"),
        (lambda q, length: q * length**2, "wrong", "q = 2.5, length = 6, the value is 90 and should be 15"),
        (lambda q, length: -q * length, "wrong", "check its sign"),
        (lambda q, length: (q, length), "wrong", "should return one number"),
        (lambda q, length: q / 0, "wrong", "ZeroDivisionError"),
        (lambda q: q, "wrong", "TypeError"),
        (lambda q, length: "<b>", "wrong", "ValueError"),
        (4, "wrong", "Give the function itself"),
        (lambda q, length: ..., "unfinished", "returns nothing"),
        (lambda q, length: q * ..., "unfinished", "not finished"),
    ],
)
def test_a_function_is_told_what_is_wrong_with_it(work, status, words):
    report = resultant.check(work)
    assert report.status == status and words in report.message
    assert "'<b>'" not in report._repr_html_()


@structure_task("a beam", "Build it.")
def overhanging_beam():
    return sm.beam(8, pin=0, roller=6).force(8, fy=-9)


def drawn_backward_elsewhere():
    nodes = {"tip": (18, 3), "right": (16, 3), "extra": (12, 3), "left": (10, 3)}
    return sm.frame(nodes).pin("left").roller("right").force("tip", fy=-9)


@pytest.mark.parametrize(
    ("build", "status", "words"),
    [
        (drawn_backward_elsewhere, "right", "has the shape"),
        (lambda: ..., "unfinished", "not built yet"),
        (lambda: overhanging_beam.right().solve(), "wrong", "Leave out .solve()"),
        (lambda: sm.beam(7, pin=0, roller=6), "wrong", "is not in your structure"),
        (lambda: sm.beam(8, fixed=0, roller=6), "wrong", "not of the type"),
        (lambda: sm.beam(8, pin=0, roller=6, hinge=3), "wrong", "unstable"),
        (lambda: sm.beam(8, pin=0, roller=6), "wrong", "add the loads"),
        (lambda: sm.beam(8, pin=0, roller=6).force(8, fy=9), "wrong", "wrong sign"),
        (lambda: sm.beam(8, pin=0, roller=6).force(8, fy=-5), "wrong", "vertical loads do not add up"),
        (lambda: sm.beam(8, pin=0, roller=6).force(7, fy=-9), "wrong", "position of each load"),
    ],
)
def test_a_structure_is_compared_with_its_drawing(build, status, words):
    report = overhanging_beam.check(build())
    assert report.status == status and words in report.message


def test_a_task_counts_towards_progress_once_it_is_touched(workbook):
    statuses = []
    for work in (lambda q, length: ..., lambda q, length: q, lambda q, length: q * length):
        resultant.check(work)
        statuses.append(progress().status("resultant"))
    assert statuses == ["untried", "started", "solved unaided"]
