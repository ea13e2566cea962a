"""Every assignment: its variants are sound and fixed, and its solved notebook earns full marks on any of them."""

import ast
import contextlib
import hashlib
import io
import json
import re
from functools import cache

import nbformat
import pytest
from folders import ROOT
from pictures import assert_legible

from strmech.catalogue.assignments import by_chapter, of_chapter
from strmech.core.text import number
from strmech.course import assignment
from strmech.kit.problems.cells import MARKS, SETUP
from strmech.kit.problems.scoring import score
from strmech.workbook.exercises import derive_exercise, label

NAMES = [each.name for each in by_chapter().values()]
each_assignment = pytest.mark.parametrize("name", NAMES)


def read(folder, name):
    return nbformat.read(ROOT / folder / f"{name}.ipynb", 4)


@cache
def sheets(name):
    return [assignment(name, f"s{i:03}") for i in range(200)]


def questions(name):
    return [sheet._question for sheet in sheets(name)]


def working(notebook):
    cells = [cell.source for cell in notebook.cells if cell.cell_type == "code" and cell.id not in (SETUP, MARKS)]
    return "\n".join(cells)


def run(notebook, on):
    code = compile(working(notebook), "notebook", "exec")
    with contextlib.redirect_stdout(io.StringIO()):
        for sheet in on:
            exec(code, {"sheet": sheet})
            yield sheet


def test_every_chapter_has_an_assignment_with_its_two_notebooks():
    chapters = {int(path.name[:2]) for path in (ROOT / "notebooks").glob("[0-9]*.ipynb")} - {0}
    assert set(by_chapter()) == chapters
    for folder in ("exercises", "solutions"):
        assert sorted(path.stem for path in (ROOT / folder).glob("*.ipynb")) == NAMES


@each_assignment
def test_the_solution_earns_full_marks_and_blanks_earn_none(name):
    """The notebook is the second route: it works every part, with its sign, from the given data alone."""
    for sheet in run(read("solutions", name), sheets(name)):
        assert sheet.marks().score == 20
        for part in sheet._question.parts:
            right = part.answer if part.options else pytest.approx(part.answer, rel=1e-6)
            assert sheet.answers[part.name] == right, part.name
    assert {sheet.marks().score for sheet in run(read("exercises", name), sheets(name))} == {0}


@each_assignment
def test_the_solution_is_by_hand(name):
    """No cell that is run for the answers can reach the library, or anything of the sheet but its data."""
    code = working(read("solutions", name))
    assert "BEGIN SOLUTION" in code
    assert not re.search(r"strmech|\bsheet\b(?!\.(given\b|answer\(|check\(\)))", code)


@each_assignment
def test_the_exercise_is_derived_from_the_solution(name):
    def bare(notebook):
        return [(cell.id, cell.source, cell.metadata) for cell in notebook.cells]

    solution = read("solutions", name)
    label(solution, name)
    assert bare(solution) == bare(read("solutions", name)), "Run python -m strmech.workbook.exercises"
    assert bare(derive_exercise(solution, name)) == bare(read("exercises", name)), (
        "Run python -m strmech.workbook.exercises"
    )
    assert "BEGIN" not in "".join(cell.source for cell in read("exercises", name).cells)
    assert all((ROOT / folder / f"{name}.ipynb").stat().st_size < 1_000_000 for folder in ("exercises", "solutions"))


@each_assignment
def test_variants_differ_but_ask_the_same(name):
    shapes = {tuple((p.name, p.points, p.unit, *p.options) for p in question.parts) for question in questions(name)}
    assert len(shapes) == 1 and 6 <= len(shapes.pop()) <= 12
    assert len({repr(question.given) for question in questions(name)}) >= 198
    for question in questions(name):
        assert ast.literal_eval(repr(question.given)) == question.given
        assert all(part.hint and part.name.isidentifier() for part in question.parts)
        assert not any(isinstance(part.answer, float) and abs(part.answer) < 1e-3 for part in question.parts)


@each_assignment
def test_variants_are_pinned(name):
    """A sheet that was handed out must be marked against the same variant by every later release."""
    data = json.dumps([question.given for question in questions(name)], sort_keys=True)
    assert hashlib.sha256(data.encode()).hexdigest() == (ROOT / f"tests/variants/{name}.sha256").read_text().strip()


def test_a_variant_code_is_a_keyed_hash_of_the_assignment_and_the_student():
    # printf '02-hinged-beam\n0042' | openssl dgst -sha256 -hmac autumn
    assert of_chapter(2).code("0042", "autumn") == "a30468a810c2"


@each_assignment
def test_slips_are_named_and_follow_through_starts_from_the_right_answer(name):
    for question in questions(name)[:40]:
        right = {part.name: part.answer for part in question.parts}
        assert sum(bool(part.slips) for part in question.parts) >= 4
        for index, part in enumerate(question.parts):
            assert not part.follows or part.follows(right) == pytest.approx(part.answer, rel=1e-8)
            for slip in part.slips:
                scored = score(question.parts, right | {part.name: slip.answer}).parts[index]
                assert scored.kind == "slip" and scored.points <= part.points / 4, (part.name, slip)
        assert score(question.parts, dict.fromkeys(right, 0)).score <= 2


@each_assignment
def test_pictures_are_legible_and_the_printed_solution_shows_the_size_of_every_answer(name):
    for question in questions(name)[:6]:
        assert_legible(question.picture())
        solutions = question.solution()
        assert all(solution.agrees for solution in solutions)
        figures = {float(x) for x in re.findall(r"\d+(?:\.\d+)?", "".join(map(repr, solutions)))}
        for part in question.parts:
            shown = part.options or any(x == pytest.approx(abs(part.answer), rel=1e-3) for x in figures)
            assert shown, (part.name, number(part.answer))
