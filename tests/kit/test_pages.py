"""Worked solutions as typeset pages, and step by step."""

import re

import pytest

import strmech as sm
from strmech.core.text import frac, matrix, sub
from strmech.kit.drawing import markup
from strmech.kit.worked.support_reactions import reactions

SOLUTION = reactions(sm.frame({"<A>": (0, 0), "B": (4, 0)}).fixed("<A>").force("B", fy=-3))


def test_symbols_are_italic_but_units_and_words_are_not():
    html = markup.formula(f"Check: Σ{sub('M', 'A')} = 12 kN·m + 3 m·q + EI + 4 kN/m")
    assert re.findall("<i>(.*?)</i>", html) == ["M", "q", "EI"]


def test_text_inside_fractions_and_matrices_stays_text():
    html = markup.formula(frac("<b>", frac("1", "$")) + matrix([["<u>", "2"], ["3", sub("x", "<s>")]]))
    assert not re.search("<[bus]>|[\ue000-\ue00a]", html) and html.count("border-bottom") == 2


def test_a_page_needs_nothing_else_and_replaces_only_its_own_kind(tmp_path):
    path = tmp_path / "solution.html"
    for _ in range(2):
        SOLUTION.save(path)
    html = path.read_text(encoding="utf-8")
    assert html.count("<section>") == len(SOLUTION.steps) + 1 and "<A>" not in html
    sources = re.findall(r'(?:src|href)="([^"]*)', html)
    assert sources and all(source.startswith("data:") for source in sources)
    path.write_text("my own page")
    with pytest.raises(sm.ModelError, match="not a page that strmech wrote"):
        SOLUTION.save(path)
    assert path.read_text() == "my own page"


def test_steps_appear_one_at_a_time():
    widget = SOLUTION.step_by_step()
    counts = [len(widget.shown.children)]
    for label in ("Next step", "Show all", "Start again"):
        widget.buttons[label].click()
        counts.append(len(widget.shown.children))
    assert counts == [1, 2, len(SOLUTION.steps) + 1, 1]
