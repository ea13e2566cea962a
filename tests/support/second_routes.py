"""Every answer of a practice problem, found again by a second route.

A route is a function of the question as the student meets it: its statement, its prompts and its picture. It returns
the signed answer of every part, by the part's name. It never reads `part.answer`, a slip or the worked solution, and it
does not call the code that gave the problem its answer.
"""

import re
from dataclasses import replace

import pytest
from pictures import labels

from strmech.course import PROBLEMS

SEEDS = range(12)
_NUMBER = r"([−-]?\d+(?:\.\d+)?)"


def stated(text, pattern):
    """The numbers that stand for each # of the pattern: `stated(question.statement, "a span of # m")`."""
    found = re.search(_NUMBER.join(map(re.escape, pattern.split("#"))), text)
    assert found, f"{pattern!r} is not in {text!r}"
    values = [float(number.replace("−", "-")) for number in found.groups()]
    return values[0] if len(values) == 1 else values


def drawn(question):
    """What the picture is drawn from: the owner of a `picture` method, or the arguments of a `figure`."""
    return getattr(question.picture, "__self__", None) or question.picture.args


def written_on(question):
    """The labels of the picture."""
    return [label.text for label in labels(question.picture())]


def assert_same_answers(route, *, rel=1e-6):
    """The route is named as its problem's generator is. A looser `rel` is for a route that is itself approximate."""
    problem = PROBLEMS[route.__name__.replace("_", "-")]
    for seed in SEEDS:
        question = problem.variant(seed)
        unanswered = [replace(part, answer=None, slips=(), follows=None) for part in question.parts]
        found = route(replace(question, parts=unanswered, solution=None))
        answers = {part.name: part.answer for part in question.parts}
        expected = {
            name: x if isinstance(x, str) else pytest.approx(x, rel=rel, abs=1e-12) for name, x in found.items()
        }
        assert answers == expected, f"{problem.name}, seed {seed}"


def second_route(route=None, *, rel=1e-6):
    """Make a test of a function named `test_<generator>`, which returns the answers to a question."""

    def as_test(route):
        def test():
            assert_same_answers(route, rel=rel)

        route.__name__ = route.__name__.removeprefix("test_")
        return test

    return as_test(route) if route else as_test
