"""The lazy lists hold everything that the chapters define, so that no sweep over them can be silently short."""

import re
from importlib import import_module

from all_explorers import KINDS
from folders import ROOT
from imports import FILES

from strmech.catalogue.assignments import by_chapter, of_chapter
from strmech.catalogue.practice import CODING_TASKS, PREDICTIONS
from strmech.course import PROBLEMS, Assignment, Problem
from strmech.explorers import Explorer
from strmech.kit.problems.coding import CodingTask


def values_in_chapters():
    modules = (import_module(name) for name in FILES if name.startswith("strmech.chapters."))
    return [value for module in modules for value in vars(module).values()]


def test_every_problem_is_listed_under_its_own_name():
    defined = {value for value in values_in_chapters() if type(value) is Problem}
    assert len(PROBLEMS) >= 149 and len(defined) == len(PROBLEMS) + len(PREDICTIONS)
    assert {problem.name: problem for problem in defined} == {**PROBLEMS, **PREDICTIONS}


def test_every_coding_task_is_listed_under_its_own_name_which_no_problem_has():
    defined = {value.name: value for value in values_in_chapters() if isinstance(value, CodingTask)}
    assert dict(CODING_TASKS) == defined and len(defined) >= 3
    assert not defined.keys() & {*PROBLEMS, *PREDICTIONS}


def test_every_assignment_is_found_by_its_chapter_and_by_its_name():
    defined = {value for value in values_in_chapters() if isinstance(value, Assignment)}
    assert set(by_chapter().values()) == defined and len(defined) >= 13
    for assignment in defined:
        assert of_chapter(assignment.name) is of_chapter(assignment.name[:2]) is assignment


def test_the_sweep_of_explorers_has_every_one():
    classes = [value for value in values_in_chapters() if isinstance(value, type)]
    defined = {kind for kind in classes if Explorer in kind.__mro__[1:] and not kind.__name__.startswith("_")}
    assert set(KINDS) == defined
    assert len(KINDS) >= 78


def test_every_problem_has_a_second_route_to_its_answers():
    text = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("tests/chapters/*/test_answers_*.py"))
    routes = re.findall(r"^@second_route.*\ndef test_(\w+)\(", text, re.MULTILINE)
    assert sorted(route.replace("_", "-") for route in routes) == sorted(PROBLEMS)
