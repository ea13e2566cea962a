"""The workbook as HTML pages: complete, linked, inert, and careful with other people's files."""

import base64
import json
import re
import shutil
from html import unescape
from urllib.parse import unquote

import nbformat
import pytest
from folders import ROOT
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from strmech.cli import main

NOTEBOOKS = [path for folder in ("notebooks", "exercises") for path in sorted((ROOT / folder).glob("*.ipynb"))]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    out = tmp_path_factory.mktemp("pages").resolve()
    assert main(["export", str(out), "--from", str(ROOT)]) == 0
    return out, {path: path.read_text(encoding="utf-8") for path in out.rglob("*.html")}


def write(folder, name, *cells):
    path = folder / "book/notebooks" / f"{name}.ipynb"
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(new_notebook(cells=[new_markdown_cell(c) if isinstance(c, str) else c for c in cells]), path)
    return path


def export(folder):
    return main(["export", str(folder / "out"), "--from", str(folder / "book")])


def page_of(folder, *cells):
    write(folder, "1", *cells)
    assert export(folder) == 0
    return (folder / "out/notebooks/1.html").read_text(encoding="utf-8").partition("<main>")[2]


def test_every_link_and_anchor_leads_somewhere_and_every_page_is_in_the_contents(site):
    out, pages = site
    for path, html in pages.items():
        assert not re.search(r"<a (?![^>]*href=)", html), path
        for address in re.findall(r'href="(?!data:|https?:)([^"]*)"', html):
            name, _, anchor = unquote(unescape(address)).partition("#")
            target = pages[(path.parent / name).resolve() if name else path]
            assert not anchor or anchor in map(unescape, re.findall(r' id="([^"]*)"', target)), (path, address)
    listed = {out / name for name in re.findall(r'href="([^"]*)"', pages[out / "index.html"])}
    assert listed == set(pages) - {out / "index.html"}
    assert len(listed) == len(NOTEBOOKS) + len(list((ROOT / "notebooks/models").iterdir()))


def test_every_formula_picture_and_fold_of_every_notebook_is_on_its_page(site):
    out, pages = site
    for path in NOTEBOOKS:
        html, saved = pages[out / path.relative_to(ROOT).with_suffix(".html")], path.read_text(encoding="utf-8")
        text = " ".join("".join(c["source"]) for c in json.loads(saved)["cells"] if c["cell_type"] == "markdown")
        formulas = len(re.findall(r"\$\$?", text)) / 2 + saved.count('"text/latex"')
        assert html.count("<math") == formulas, path.name
        assert html.count('src="data:image/') == saved.count("<img"), path.name
        assert html.count("<details") == saved.count("<details"), path.name
        assert "Run this cell" not in html and "choose Run ▸" not in html and "<merror" not in html, path.name


def test_formulas_survive_tables_and_folds_and_code_is_not_a_formula(tmp_path):
    table = "| a | b |\n|---|---|\n| $|x_1|$ | $a*b*c$ |"
    html = page_of(tmp_path, table, "<details><summary>$y<1$</summary>$$z$$</details>", r"`$p$` costs \$5 or \$6")
    assert html.count("<math") == 4 and html.count("<td") == 2 and "<em>" not in html
    assert "<code>$p$</code> costs $5 or $6" in html


def test_a_page_does_not_tell_its_reader_to_run_it(site):
    out, pages = site
    assert [path.name for path, html in pages.items() if "To start, choose" in html] == []
    text = pages[out / "notebooks/00-start-here.html"]
    assert "On these pages the pictures are still" in text and "Here the answers are folded" in text


def test_the_gap_between_aligned_rows_is_not_printed(tmp_path):
    html = page_of(tmp_path, r"$$\begin{aligned} a &= b \\[6pt] c &= d \end{aligned}$$")
    assert html.count("<mtr") == 2 and re.findall(r"<m[ino]\b[^>]*>(.)", html) == list("a=bc=d")


def test_scripts_and_things_to_fetch_do_not_reach_a_page(tmp_path):
    active = (
        '<script>run()</script><b onclick="run()" style="background:url(far.png)">kept</b>'
        '<a href="javascript:run()">a</a><img src="https://far.invalid/a.png"><iframe src="far.html"></iframe>'
        "<style>@import 'far.css';</style></div></main>"
    )
    data = [{"text/html": active}, {"application/javascript": "run()"}]
    html = page_of(tmp_path, active, new_code_cell("1", outputs=[new_output("display_data", each) for each in data]))
    assert html.count("kept") == 2 and html.count("</main>") == 1
    assert "run()" not in html and "far." not in html


def test_a_teachers_pictures_are_carried_within_the_page(tmp_path):
    content = (ROOT / "docs/screenshot.png").read_bytes()
    encoded = base64.b64encode(content).decode()
    write(tmp_path, "1").with_name("my photo.png").write_bytes(content)
    pasted = new_markdown_cell("![a](attachment:a.png)", attachments={"a.png": {"image/png": encoded}})
    plotted = new_code_cell("1", outputs=[new_output("display_data", {"image/png": encoded})])
    assert page_of(tmp_path, "![a](my%20photo.png)", pasted, plotted).count(encoded) == 3


def test_solutions_stay_behind_wherever_they_are_put(tmp_path):
    folder = write(tmp_path, "1", "# One").parent
    write(tmp_path, "solutions/2", "# Two")
    for solution in (ROOT / "solutions").glob("*.ipynb"):
        shutil.copy(solution, folder)
    assert export(tmp_path) == 0
    assert {path.name for path in (tmp_path / "out").rglob("*.html")} == {"index.html", "1.html"}


def test_a_second_export_renews_and_removes_only_its_own_pages(tmp_path):
    gone = write(tmp_path, "2", "# Two")
    page_of(tmp_path, "old")
    gone.unlink()
    (tmp_path / "out/notebooks/mine.html").write_text("mine")
    assert "<p>new</p>" in page_of(tmp_path, "new")
    assert {path.name for path in (tmp_path / "out/notebooks").iterdir()} == {"1.html", "mine.html"}


@pytest.mark.parametrize("exported_before", [False, True])
def test_a_foreign_or_edited_file_is_never_replaced(tmp_path, capsys, exported_before):
    write(tmp_path, "1", "# One")
    (tmp_path / "out").mkdir()
    if exported_before:
        export(tmp_path)
    (tmp_path / "out/index.html").write_text("mine")
    assert export(tmp_path) == 2 and "index.html" in capsys.readouterr().err
    assert (tmp_path / "out/index.html").read_text() == "mine"
    assert (tmp_path / "out/notebooks").exists() == exported_before


@pytest.mark.parametrize("content", ["", "[]", "{}", '{"metadata": {}, "cells": [{}]}', '{"cells": 3}'])
def test_a_broken_notebook_is_named(tmp_path, capsys, content):
    write(tmp_path, "broken").write_text(content)
    assert export(tmp_path) == 2 and "broken.ipynb" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_a_broken_formula_and_an_empty_folder_are_named(tmp_path, capsys):
    assert export(tmp_path) == 2 and "no notebooks" in capsys.readouterr().err
    write(tmp_path, "1", "# One", r"$\frak{1$")
    assert export(tmp_path) == 2 and r"1.ipynb: in cell 2, the formula \frak{1" in capsys.readouterr().err
