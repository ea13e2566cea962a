"""Answers are read as students type them, and a wrong one is told no more than is known."""

import math

import pytest

from strmech.course import Part, Problem, Question, explained, practice
from strmech.kit.problems.answers import read_number, read_recorded_number
from strmech.kit.problems.marking import mark

TYPED = [
    ("96 kN-m", "kN·m", 96),
    ("3.75²", "", 3.75 * 3.75),
    ("R_A=50", "kN", 50),
    ("R_A ≈ 50", "kN", 50),
    ("50 кН", "kN", 50),
    ("8 sin 30º", "kN", 4),
    ("7.78%", "%", 7.78),
    ("3.28 kW/m2", "kW/m²", 3.28),
    ("12*cos(36.87°)", "kN", 12 * math.cos(math.radians(36.87))),
]


@pytest.mark.parametrize(("text", "unit", "value"), TYPED)
def test_what_students_type_is_read(text, unit, value):
    assert read_number(text, unit) == pytest.approx(value)


@pytest.mark.parametrize("text", ["96 kN-m", "3.75²", "R_A=50", "50 кН", "12*cos(36.87°)"])
def test_a_recorded_answer_that_could_not_be_read_before_still_cannot_so_marks_stay(text):
    with pytest.raises(ValueError):
        read_recorded_number(text, "kN·m" if "-m" in text else "kN")


def test_an_angle_with_no_degree_sign_gets_a_question_and_costs_no_attempt():
    status, message = mark(Part("H", "H", 9.6, "kN"), "12*cos(36.87)")
    assert status == "unreadable" and "degrees" in message and "36.87°" in message
    assert mark(Part("H", "H", 6.0, "kN"), "12*cos(pi/3)").status == "right"


def test_a_near_miss_is_not_blamed_on_rounding_alone():
    message = mark(Part("M", "M", 30.0), "27+4").message
    assert "may be rounding" in message and "term may be wrong or missing" in message


def test_a_part_that_follows_from_a_wrong_earlier_one_is_told_so_but_is_not_right():
    parts = [Part("R", "R", 10.0), Part("M", "M", 30.0, follows=lambda own: 3 * own["R"])]
    posed = practice(Problem("chain", "Chain", lambda dice: Question("", None, parts, lambda: [explained("")])))
    assert "follows correctly" not in posed.check(M=39)["M"].message
    feedback = posed.check(R=13)["M"]
    assert feedback.status == "wrong" and "follows correctly" in feedback.message
    assert "follows correctly" in posed.rows["M"].reply.value
    assert "follows correctly" not in posed.check(R=10)["M"].message
