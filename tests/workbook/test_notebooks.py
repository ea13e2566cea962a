"""The shipped notebooks read whole without a kernel, and the manual's examples run."""

import re

import nbformat
import pytest
from folders import ROOT
from typeset_arithmetic import equalities

import strmech as sm
from strmech.catalogue.practice import CODING_TASKS, FIGURES, PREDICTIONS
from strmech.course import PROBLEMS

NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))
CHAPTERS = [path for path in NOTEBOOKS if path.name[0].isdigit()]
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


def source(path, kind):
    return "\n".join(cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == kind)


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_is_saved_executed_small_and_without_live_widgets(path):
    notebook = nbformat.read(path, 4)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in cells] == list(range(1, len(cells) + 1))
    assert path.stat().st_size < 1_000_000
    assert "widget-view" not in path.read_text(encoding="utf-8") and "widgets" not in notebook.metadata
    for cell in cells:
        assert not any(output.get("name") == "stderr" for output in cell.outputs)
        if "explorers." in cell.source:
            assert "<img" in cell.outputs[-1].data["text/html"]


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_a_chapter_has_explorers_and_problems(path):
    chapter = "".join(source(other, "code") for other in NOTEBOOKS if other.name[:2] == path.name[:2])
    # The start page only teaches the controls, with one of each.
    if path.stem != "00-start-here":
        assert chapter.count("explorers.") >= 2 and chapter.count("practice(") >= 4
    assert "explorers." in source(path, "code") and "practice(" in source(path, "code")


def test_every_problem_is_in_a_notebook_and_every_notebook_in_the_contents():
    posed = [name for path in NOTEBOOKS for name in re.findall(r'practice\("([^"]+)"', source(path, "code"))]
    assert sorted(posed) == sorted(PROBLEMS)
    assert all(f"({path.name})" in source(NOTEBOOKS[0], "markdown") for path in NOTEBOOKS[1:])


@pytest.mark.parametrize(
    ("call", "catalogue"), [("predict", PREDICTIONS), ("coding_task", CODING_TASKS), ("figure", FIGURES)]
)
def test_every_prediction_coding_task_and_figure_is_in_a_notebook(call, catalogue):
    posed = [name for path in NOTEBOOKS for name in re.findall(rf'{call}\("([^"]+)"\)', source(path, "code"))]
    assert sorted(posed) == sorted(catalogue)


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_the_typeset_arithmetic_is_right(path):
    assert [text for text, holds in equalities(source(path, "markdown")) if not holds] == []


def test_wrong_typeset_arithmetic_is_noticed():
    lesson = r"$$R = \frac{Q a}{l} = \frac{48 \cdot 4 + 9 \cdot 8}{6} = 45\ \text{kN}, \qquad 2\sqrt{2} = 2.828$$"
    assert [holds for _, holds in equalities(lesson)] == [False, True]


@pytest.mark.parametrize("path", NOTEBOOKS + PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    text = source(path, "markdown") if path.suffix == ".ipynb" else path.read_text(encoding="utf-8")
    assert [link for link in re.findall(r"\]\(([\w./-]+\.\w+)[#)]", text) if not (path.parent / link).exists()] == []


PAGES_WITH_EXAMPLES = [path for path in PAGES if re.search("```(python|toml)\n", path.read_text(encoding="utf-8"))]


def test_most_pages_of_the_manual_have_examples():
    assert len(PAGES_WITH_EXAMPLES) > 0.75 * len(PAGES)


@pytest.mark.parametrize("path", PAGES_WITH_EXAMPLES, ids=lambda path: path.name)
def test_the_examples_in_the_manual_run(path, monkeypatch):
    monkeypatch.chdir(ROOT)
    text, names = path.read_text(encoding="utf-8"), {}
    for code in re.findall(r"```python\n(.*?)```", text, re.DOTALL):
        exec(code, names)
    assert all(sm.loads(model).solve().equilibrium().ok for model in re.findall(r"```toml\n(.*?)```", text, re.DOTALL))
