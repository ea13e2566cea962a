"""Students keep their edited notebooks, so the code of every released notebook and manual example must still run.

The .txt files hold that code as it was released, with `# %%` between the cells. They are never edited.
"""

import shutil
from pathlib import Path

import pytest
from running import run_cells

import strmech as sm

HERE = Path(__file__).parent


@pytest.mark.parametrize("path", sorted(HERE.glob("*/*.txt")), ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_released_code_runs(path, tmp_path, monkeypatch):
    shutil.copytree(HERE / "notebooks/models", tmp_path / "notebooks/models")
    monkeypatch.chdir(tmp_path if path.parent.name == "manual" else tmp_path / "notebooks")
    monkeypatch.setattr(sm.settings, "moment_side", "tension")
    names = run_cells(path.read_text(encoding="utf-8").split("\n# %%\n"), path.name)
    widgets = [value for value in names.values() if isinstance(value, sm.explorers.Explorer)]
    assert [widget.error for widget in widgets if widget.error] == []
    if path.parent.name == "solutions":
        marks = names["sheet"].marks()
        assert marks.score == marks.most
