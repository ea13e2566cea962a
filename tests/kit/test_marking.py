"""Reading a typed answer, and the feedback that it gets."""

import pytest

from strmech.kit.problems.answers import Unreadable, read_number
from strmech.kit.problems.marking import mark
from strmech.kit.problems.problem import Part, Slip


@pytest.mark.parametrize(
    ("given", "status", "words"),
    [
        ("40.3", "right", "40 kN·m"),
        ("40 kNm", "right", ""),
        ("120/3", "right", ""),
        ("40.6", "wrong", "within 1 %"),
        ("-40", "wrong", "sign is not. Sagging"),
        ("45", "wrong", "midspan"),
        ("-45", "wrong", "midspan. Check the sign"),
        ("40000", "wrong", "factor of 1000"),
        ("80", "wrong", "factor of 2"),
        ("0", "wrong", "not it"),
        ("40 N", "unreadable", "in kN·m"),
        (None, "blank", ""),
    ],
)
def test_feedback_names_the_slip(given, status, words):
    feedback = mark(
        Part("M", "M", 40.0, "kN·m", slips=[Slip(45, "That is for midspan.")], sign="Sagging is positive."), given
    )
    assert feedback.status == status and words in feedback.message


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("12,5", 12.5),
        ("0,125", 0.125),
        ("−3", -3),
        ("1.2e3", 1200),
        ("2^3", 8),
        ("007", 7),
        (".5", 0.5),
        ("1.05", 1.05),
    ],
)
def test_numbers_are_read_as_people_type_them(text, value):
    assert read_number(text) == value


@pytest.mark.parametrize(
    "text",
    [
        "1,234",
        "nan",
        "1e999",
        "1/0",
        "9**9**9",
        "abs(-1)",
        "sqrt(-1)",
        "(" * 100,
        "1" * 500,
        "()",
        "1 2",
        "2(3)",
        "...",
    ],
)
def test_anything_else_is_unreadable(text):
    with pytest.raises(Unreadable):
        read_number(text)
