"""A student answers a handed-out notebook in JupyterLab and saves it, and it is marked."""

import time

from handing_in import graded, right_answers, write
from lab_page import expect, menu, open_notebook

from strmech.cli import main


def test_answers_typed_in_jupyterlab_are_marked(page, lab, tmp_path):
    write(tmp_path, {"roster.csv": "id,name\n0042,Student <i>One</i>\n"})
    out = lab.folder / "notebooks/handouts"
    assert main(["assign", "2", "--roster", str(tmp_path / "roster.csv"), "--out", str(out)]) == 0
    open_notebook(page, lab, "handouts/0042/02-hinged-beam-0042")
    question = page.locator(".jp-MarkdownCell").filter(has_text="For Student <i>One</i> (0042)")
    expect(question.locator("img")).to_be_visible()
    side = right_answers("0042")["carried"]
    page.locator(".jp-CodeCell .cm-content").filter(has_text="carried = ...").click()
    page.keyboard.press("Control+a")
    page.keyboard.insert_text(f'sheet.answer(carried="{side}", R_A=1e6)')
    menu(page, "Run", "Run All Cells")
    expect(page.get_by_text("Not complete:")).to_be_attached()
    page.keyboard.press("Control+s")
    path, deadline = out / "0042/02-hinged-beam-0042.ipynb", time.monotonic() + 60
    while "Not complete" not in path.read_text(encoding="utf-8"):
        assert time.monotonic() < deadline
        page.wait_for_timeout(200)
    row = graded(tmp_path, out)["0042"]
    assert (row["status"], row["score"], row["part carried"]) == ("marked", "2", "2")
