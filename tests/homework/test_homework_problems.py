"""A student's own structure as a problem."""

import re

import pytest
from folders import ROOT
from simulated_students import random_homework

import strmech as sm
from strmech.course import homework
from strmech.homework.feedback import conversion

BEAM = sm.beam(8, pin=0, roller=6).distributed((0, 6), qy=-4).force(8, fy=-19)
ROOF = sm.truss({"A": (0, 0), "B": (8, 0), "C": (4, 3)}, "AB BC CA").pin("A").roller("B").force("C", fy=-30)


def answers(problem):
    return {part.name: part.answer for part in problem.question.parts}


def test_a_beam_is_asked_for_its_reactions_and_then_its_ordinates():
    R_A = 12 - 19 * 2 / 6
    expected = {"A:fx": 0, "B:fy": 43 - R_A, "A:fy": R_A, "AB:V@A": R_A, "AB:V@B": R_A - 24}
    expected |= {"AB:x@0..6": R_A / 4, "AB:M@0..6": R_A**2 / 8, "AB:M@B": -38, "BC:V@B": 19}
    found = answers(homework(BEAM))
    assert list(found) == list(expected) and found == pytest.approx(expected)


def test_both_sides_of_a_jump_are_asked():
    found = answers(homework(sm.beam(10, pin=0, roller=10).couple(4, 30)))
    assert found["AB:M@4-"] == pytest.approx(12) and found["AB:M@4"] == pytest.approx(-18)


def test_a_truss_is_asked_for_its_bars_joint_by_joint():
    expected = {"A:fx": 0, "B:fy": 15, "A:fy": 15, "CA:N": -25, "AB:N": 20, "BC:N": -25}
    found = answers(homework(ROOF))
    assert list(found) == list(expected) and found == pytest.approx(expected)


def test_ask_chooses_the_parts():
    problem = homework(sm.beam(2, fixed=0, EI=100).force(2, fy=-3), ask=["A:fy", "AB:M@0.5", "B:uy"])
    assert answers(problem) == pytest.approx({"A:fy": 3, "AB:M@0.5": -4.5, "B:uy": -3 * 8 / 300})
    assert [solution.agrees for solution in problem.question.solution()] == [True] * 3


def test_no_answer_shows_until_the_solution_is_asked_for():
    problem = homework(BEAM)
    for _ in problem.rows:
        problem.show_free_body()
    shown = [problem.statement.value, *problem.still().values(), *(row.reply.value for row in problem.rows.values())]
    for part in problem.question.parts:
        shown += [repr(part.free_body().shapes)]
    texts = re.sub(r"base64,[^\"]+|\d+\.\d{5,}", "", " ".join(shown))
    assert not re.search(r"5\.667|37\.33|1\.417|4\.014|18\.33", texts)
    problem.reveal()
    assert "37.33" in problem.solution.value


def test_the_first_wrong_step_is_found_and_later_ones_follow():
    problem = homework(BEAM)
    feedback = problem.check(**{"A:fx": 0, "B:fy": 37.33, "A:fy": 18.33, "AB:V@A": 18.33, "AB:V@B": -5.67})
    assert "19 kN force at C acts in the opposite sense" in feedback["A:fy"].message
    assert "follows correctly" in feedback["AB:V@A"].message and "follows correctly" in feedback["AB:V@B"].message
    assert "first wrong step is (c)" in problem.note.value


def test_help_comes_as_a_hint_and_then_a_free_body_diagram():
    problem = homework(BEAM)
    problem.check(**{"B:fy": 1})
    reply = problem.rows["B:fy"].reply
    problem.buttons["Hint"].click()
    assert "Hint" in reply.value and "<img" not in reply.value
    problem.buttons["Free-body diagram"].click()
    assert "<img" in reply.value and "<img" not in problem.rows["A:fy"].reply.value
    assert "New numbers" not in problem.buttons


def test_the_work_on_each_structure_is_kept(workbook):
    homework(BEAM).check(**{"B:fy": 37.33})
    homework(ROOF).check(**{"B:fy": 15})
    assert homework(BEAM).rows["B:fy"].entry.value == "37.33"
    assert sm.course.progress()._repr_html_() and sm.course.review()


def structures():
    cases = [sm.load(path) for path in sorted((ROOT / "tests/cases").glob("0[2-8]*.toml"))]
    stable = [case for case in cases if case.loads and len(case.members) <= 20 and case.kinematics().rigid]
    return [*stable, *random_homework("posed", 25)]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("structure", structures())
def test_any_structure_gets_parts_diagrams_and_a_solution(structure):
    problem = homework(structure)
    parts = problem.question.parts
    assert parts[0].name.partition(":")[0] in structure.supports
    assert all(conversion(part) == 1 and part.hint and part.free_body().shapes for part in parts)
    assert {each.status for each in problem.check(**answers(problem)).values()} == {"right"}
    assert all(solution.agrees and solution.comparison for solution in problem.question.solution())


@pytest.mark.parametrize(
    ("structure", "ask", "words"),
    [
        (BEAM.unloaded(), None, "no loads"),
        (BEAM, [], "ask is empty"),
        (BEAM, [3], "as text"),
        (BEAM.hinge("B"), None, "mechanism"),
    ],
)
def test_bad_input_is_refused_with_its_cause(structure, ask, words):
    with pytest.raises(sm.ModelError, match=words):
        homework(structure, ask)


def test_a_distance_is_not_taken_for_a_numbered_node():
    beam = sm.frame({"1": (0, 0), "2": (6, 0)}).pin("1").roller("2")
    (member,) = beam.members
    problem = homework(beam.force(member, at=2, fy=-30))
    assert answers(problem)[f"{member}:M@2.0"] == pytest.approx(40)
    assert all(conversion(part) == 1 for part in problem.question.parts)
