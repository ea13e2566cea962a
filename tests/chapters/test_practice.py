"""Problems: every variant is well posed, its printed solution shows its answers, and slips are named."""

import json
import re

import pytest
from folders import ROOT
from pictures import assert_legible

import strmech as sm
from strmech.catalogue.practice import PREDICTIONS
from strmech.core.text import number
from strmech.course import PROBLEMS, practice
from strmech.kit.problems.marking import mark
from strmech.kit.problems.problem import Part, Problem, Question, Reworded, fingerprint
from strmech.kit.problems.scoring import score


@pytest.mark.parametrize("name", PROBLEMS)
def test_right_answers_pass_and_each_slip_gets_its_own_message(name):
    named = set()
    for seed in range(30):
        for part in PROBLEMS[name].variant(seed).parts:
            assert part.hint
            typed = part.answer if part.options else f"{part.answer:.3g}"
            assert mark(part, typed).status == "right"
            assert mark(part, "").status == "blank"
            for slip in part.slips:
                feedback = mark(part, slip.answer)
                # A slip in counting may leave a count as it is. No other slip may pass for the answer.
                harmless = isinstance(part.answer, int) and slip.answer == part.answer
                assert feedback.status == ("right" if harmless else "wrong"), (seed, part.name, slip)
                if not harmless:
                    assert feedback.message in [other.message for other in part.slips]
                    named.add(feedback.message)
    slips = [slip.message for part in PROBLEMS[name].variant(0).parts for slip in part.slips]
    assert named.issuperset(slips)


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_printed_solution_shows_the_size_of_every_answer(name):
    """This does not show that an answer is right, or its sign: the second routes in each chapter's folder do."""
    for seed in range(8):
        question = PROBLEMS[name].variant(seed)
        solutions = question.solution()
        assert all(solution.agrees for solution in solutions)
        figures = {float(x) for x in re.findall(r"\d+(?:\.\d+)?", "".join(map(repr, solutions)))}
        for part in question.parts:
            if not part.options:
                assert any(x == pytest.approx(abs(part.answer), rel=1e-3) for x in figures), (
                    seed,
                    part.name,
                    number(part.answer),
                )
        assert_legible(question.picture())


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_button_works(name):
    widget = practice(name)
    first = repr(widget), [part.answer for part in widget.question.parts]
    assert {feedback.status for feedback in widget.check().values()} == {"blank"}
    widget.hint()
    assert "Hint" in next(iter(widget.rows.values())).reply.value
    widget.buttons["Solution"].click()
    assert "Answers" in widget.solution.value
    right = {part.name: part.answer for part in widget.question.parts}
    assert {feedback.status for feedback in widget.check(**right).values()} == {"right"}
    widget.buttons["New numbers"].click()
    assert (repr(widget), [part.answer for part in widget.question.parts]) != first
    assert not widget.solution.value and not any(row.entry.value for row in widget.rows.values())


def test_a_hint_follows_the_second_wrong_answer_and_unreadable_text_costs_nothing():
    row = practice("simple-beam").rows["R_A"]
    for text in ("1234", "about ten", "ten"):
        row.entry.value = text
        assert "Hint" not in row.reply.value
    row.entry.value = "4321"
    assert "Hint" in row.reply.value


def test_an_unknown_problem_suggests_the_near_one():
    with pytest.raises(sm.ModelError, match="Did you mean 'simple-beam'"):
        practice("simple_beam")


RELEASED_CODES = json.loads((ROOT / "tests/variants/problems.json").read_text())


@pytest.mark.parametrize("name", RELEASED_CODES)
def test_the_work_stored_on_a_released_problem_is_still_found(name):
    """The progress record finds it by a code made of the parts' names, the answers and the statement's numbers."""
    problem = PROBLEMS[name] if name in PROBLEMS else PREDICTIONS[name]
    assert [fingerprint(problem.variant(seed)) for seed in range(3)] == RELEASED_CODES[name].split()


def test_the_former_wording_of_a_choice_is_still_read(workbook):
    def posed(*options):
        question = Question("Which support?", None, [Part("kind", "It is a", options[0], options=options)], list)
        return Problem("reworded", "A support", lambda dice: question)

    practice(posed("clamp", "pin")).check(kind="clamp")
    reworded = posed(Reworded("fixed support", "clamp"), "pin")
    assert practice(reworded).rows["kind"].entry.value == "fixed support"
    assert score(reworded.variant().parts, {"kind": "Clamp"}).score == 1
    assert score(reworded.variant().parts, {"kind": "pin"}).score == 0
