"""What a student finds when they come back: their answers, the map of their progress, and a review."""

import re
import time

import pytest
from folders import ROOT
from workbook_copy import restart_kernel, solve

import strmech as sm
from strmech.course import PROBLEMS, Part, Problem, Question, Slip, explained, practice, progress, review
from strmech.kit.progress.history import histories
from strmech.kit.progress.record import current_record
from strmech.workbook.contents import lessons
from strmech.workbook.reviewing import choose_problems

pytestmark = pytest.mark.usefixtures("workbook")

DAY = 24 * 3600


def doubling(dice):
    x = dice.whole(1, 5)
    part = Part("y", "Twice it", 2.0 * x, hint="Add it to itself.", slips=[Slip(100.0 * x, "<b>Too many</b>")])
    return Question(f"Take {x}.", None, [part], lambda: [explained("Double it.")])


DOUBLING = Problem("doubling", "Doubling", doubling)


def test_a_problem_reopens_with_its_numbers_answers_feedback_hint_and_solution():
    posed = practice("simple-beam")
    posed.renew()
    posed.check(R_A=posed.question.parts[0].answer, R_B="1234")
    posed.hint()
    posed.reveal()
    restart_kernel()
    again = practice("simple-beam")
    assert again.seed == posed.seed != 0
    assert [row.entry.value for row in again.rows.values()] == [row.entry.value for row in posed.rows.values()]
    assert "Right" in again.rows["R_A"].reply.value and "Hint:" in again.rows["R_B"].reply.value
    assert "Answers:" in again.solution.value


def test_new_numbers_are_new_across_kernels_until_there_are_none_left():
    statements = []
    for _ in range(5):
        restart_kernel()
        posed = practice(DOUBLING)
        statements.append(posed.question.statement)
        solve(posed)
        posed.renew()
    assert sorted(statements) == [f"Take {x}." for x in range(1, 6)]
    assert "You have had every set of numbers" in posed.note.value and posed.rows["y"].entry.value == ""


def test_the_map_tells_unaided_work_from_work_with_help():
    unaided, hinted, shown, started = map(practice, ("simple-beam", "cantilever", "overhang", "peak-moment"))
    hinted.hint()
    shown.reveal()
    for posed in (unaided, hinted, shown):
        solve(posed)
    unaided.reveal()
    started.check(R_A="1234")
    practice("knee-frame")
    restart_kernel()
    now = progress()
    assert now.unaided == {"simple-beam"} and now.solved == {"simple-beam", "cantilever", "overhang"}
    assert (now.status("peak-moment"), now.status("knee-frame")) == ("started", "untried")
    assert "1 solved unaided, 2 solved with help, 1 started" in repr(now)
    assert "Finish “peak moment”, in 2b" in repr(now) and "Go on to “read a diagram”, in 2b" in repr(now)

    hinted.renew()
    solve(hinted)
    assert progress().status("cantilever") == "solved unaided"


def test_the_map_has_every_problem_and_its_links_lead_to_the_notebooks():
    assert set(PROBLEMS) <= {name for lesson in lessons() for name in lesson.problems}
    links = set(re.findall(r'href="([^"]+)"', progress()._repr_html_()))
    assert links == {path.name for path in (ROOT / "notebooks").glob("[0-9]*.ipynb")}


def test_the_commonest_mistake_comes_first_and_stays_text():
    for name in ("simple-beam", "cantilever"):
        posed = practice(name)
        first = posed.question.parts[0]
        posed.check(**{first.name: 1000 * first.answer})
    posed = practice(DOUBLING)
    posed.check(y=50 * posed.question.parts[0].answer)
    (units, count), other = progress().mistakes
    assert "Check the units" in units and count == 2 and other == ("<b>Too many</b>", 1)
    assert "<b>Too many" not in progress()._repr_html_()


def test_a_reset_needs_its_button_and_keeps_the_moment_side():
    sm.settings.moment_side = "compression"
    solve(practice("simple-beam"))
    asking = progress().reset()
    assert progress().solved == {"simple-beam"}
    asking.buttons["Reset my progress"].click()
    restart_kernel()
    assert not progress().solved and practice("simple-beam").rows["R_A"].entry.value == ""
    assert sm.settings.moment_side == "compression"


def test_a_review_poses_the_hard_problems_with_new_numbers_and_no_titles():
    assert "nothing to review" in repr(review())
    easy, hard, other_hard = map(practice, ("simple-beam", "overhang", "hinged-beam"))
    for posed in (hard, other_hard):
        posed.hint()
    for posed in (easy, hard, other_hard):
        solve(posed)
    mixed = review(2)
    assert {posed.problem.name for posed in mixed.problems} == {"overhang", "hinged-beam"}
    for posed in mixed.problems:
        assert posed.problem.title not in repr(posed) + posed.statement.value
        assert posed.seed != 0 and not any(row.entry.value for row in posed.rows.values())
        solve(posed)
    assert progress().unaided == {"simple-beam", "overhang", "hinged-beam"}
    assert practice("overhang").seed == 0


def test_of_problems_that_went_well_the_one_not_seen_for_longest_is_reviewed_first(monkeypatch):
    start = time.time()
    for days, name in ((0, "cantilever"), (5, "simple-beam"), (9, "peak-moment")):
        monkeypatch.setattr(time, "time", lambda days=days: start + days * DAY)
        solve(practice(name))
    by_problem = histories(current_record().entries())
    assert choose_problems(by_problem, 1, start + 10 * DAY) == ["cantilever"]
    # The first two are from one notebook, so the third goes between them.
    assert choose_problems(by_problem, 3, start + 10 * DAY) == ["cantilever", "peak-moment", "simple-beam"]
