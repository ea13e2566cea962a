"""The sketchpad, worked through the same events as the browser sends."""

import json
import os
import random
import subprocess
import sys
from pathlib import Path

import pytest
import sympy
from big_models import storey_frame
from folders import ROOT

import strmech as sm
from strmech.sketching.pad import drafts, edits, widget
from strmech.sketching.pad.answers import SHOWS
from strmech.sketching.pad.drafts import Caller
from strmech.sketching.pad.plan import Plan
from strmech.sketching.pad.tools import TOOLS

FILES = [*sorted((ROOT / "tests/cases").glob("*.toml")), *sorted((ROOT / "notebooks/models").glob("*.[td][oa]*"))]
BEAM = sm.beam(8, pin=0, roller=8, EI=1e4)
IN_SYMBOLS = sm.beam("L", pin=0, roller="L", EI="EI").distributed("AB", qy="-q")
EVERYTHING = """
title = "Shed <b>&"
units = { force = "kN", length = "m", mass = "t" }
assume = ["a < 3*h"]
values = { a = 4, h = 3 }
defaults = { EI = 3e4, EA = 2e6 }
nodes = { A = [0, 0], B = [0, "h"], C = ["3*a/2", "h"], D = ["3*a/2", 0], E = [10, 3] }
curves = { roof = { shape = "parabola", span = ["B", "C"], rise = 1 } }
supports = { A = "fixed", D = { type = "pin", kr = 700 }, E = { ky = 900 } }
masses = { B = { m = 2, J = 0.1 } }
loads = [
    { member = "BC", qy = [-1, -4], projected = true, case = "snow" },
    { member = "AB", alpha = 1e-5, t_top = 10, t_bottom = 30, depth = 0.4, case = "sun" },
    { member = "AB", at = "h/3", fx = "2*a" },
    { member = "AB", qn = [1, "-a"], from = 0.5 },
    { member = "CE", qy = [-2, -5], qt = 1, from = 0.5, to = 3 },
    { member = "CE", at = 3.5, fy = -7, m = 2 },
    { member = "CE", misfit = 0.002 },
    { member = "DC", misfit = 0.001 },
    { support = "D", uy = -0.01 },
]
[members]
AB = { nodes = ["A", "B"], elastic_hinges = { A = 9000 }, GA = 5e5 }
BC = { nodes = ["B", "C"], curve = "roof", hinges = ["B"] }
DC = { nodes = ["D", "C"], releases = { C = ["V"] }, mass = 0.2 }
CE = { nodes = ["C", "E"] }
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "book").mkdir()
    monkeypatch.chdir(tmp_path / "book")
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path / "own"))
    monkeypatch.delenv("JPY_SESSION_NAME", raising=False)
    return tmp_path / "book"


class Hand:
    """A user of a pad, who points in the model's coordinates."""

    def __init__(self, model=None, **options):
        self.pad = sm.sketchpad(model, **{"draft": False, "grid": 0.5} | options)
        self.editor = self.pad.editor

    def send(self, kind, **message):
        self.pad.receive({"type": kind} | message)
        if self.pad.error:
            raise self.pad.error
        return self

    def do(self, command, text=""):
        return self.send("command", command=command, text=text)

    def keys(self, *keys):
        for key in keys:
            self.send("key", key=key)
        return self

    def sweep(self, *pixels):
        for kind, pixel in zip(["down", *["move"] * len(pixels[1:]), "up"], [*pixels, pixels[-1]]):
            self.send(kind, x=pixel.real, y=pixel.imag)
        return self

    def drag(self, tool, *points):
        return self.do(f"tool:{tool}").sweep(*map(self.editor.view.pixel, points))

    def click(self, tool, *points):
        self.do(f"tool:{tool}")
        for point in points:
            self.sweep(self.editor.view.pixel(point))
        return self

    def type(self, thing, **values):
        self.do("pick", thing)
        for key, text in values.items():
            self.do(f"set:{key}", text)
        return self

    def pull(self, thing, role, pixels):
        self.do("tool:select").do("pick", thing)
        grip = next(grip for grip in self.editor.grips if grip.role == role)
        return self.sweep(grip.pixel, grip.pixel + pixels)

    @property
    def loads(self):
        return self.pad.model["loads"]

    @property
    def said(self):
        return " ".join(self.pad.surface.controls["texts"].values())

    def reaction(self, node):
        return self.pad.structure.solve().reaction(node)


def reactions(structure):
    return [x for reaction in structure.solve().reactions.values() for x in reaction]


def test_importing_strmech_loads_no_widgets():
    code = "import sys, strmech; assert 'ipywidgets' not in sys.modules and 'strmech.sketching' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True, cwd=ROOT)


def test_every_model_file_opens_in_view_and_unchanged(folder):
    assert len(FILES) > 100 and any(path.suffix == ".dat" for path in FILES)
    for i, path in enumerate(FILES):
        hand = Hand(path, draft=True, show=SHOWS[i % 6])
        assert hand.pad.structure == sm.load(path) and hand.pad.answer.verdict, path
        assert all(map(hand.editor.view.shows, hand.editor.plan.points.values())), path
    assert list(folder.iterdir()) == []


def test_a_portal_drawn_by_keyboard_alone_has_the_closed_form_moment():
    hand = Hand(grid=2).keys("m", "arrowleft")
    while abs(here := hand.editor.view.point(hand.editor.pointer)) > 0.1:
        hand.keys("arrowleft" if here.real > 0.1 else "arrowdown")
    for key, times in (("arrowup", 2), ("arrowright", 3), ("arrowdown", 2)):
        hand.keys("enter", *[key] * times)
    hand.keys("enter", "x", "enter", *["arrowleft"] * 3, "enter", "arrowup", "arrowup", "arrowright", "d", "enter")
    # Clamped feet: q l² / (6 (h/l + 2)) at the corners.
    moment = hand.pad.structure.solve().forces("BC", at=0).M
    assert moment == pytest.approx(-5 * 36 / (6 * (4 / 6 + 2)))
    assert "3 redundant restraints" in hand.said and "from −11.25 to 11.25 kN·m" in hand.said
    assert hand.do("pick", "Node C").keys("shift+arrowup").pad.model["nodes"]["C"] == [6, 6]


def test_a_member_joins_what_it_ends_on_and_the_nodes_on_its_way():
    hand = Hand(BEAM).drag("member", 2, 2 + 2j).drag("bar", 2 + 2j, 6).drag("member", -1, 9)
    assert set(hand.pad.structure.members) == {"AC", "CE", "EB", "CD", "DE", "FA", "BG"}
    assert hand.pad.structure.members["DE"].EA > 1e4
    assert "already" in hand.drag("member", 3, 5).said and len(hand.pad.structure.nodes) == 7


@pytest.mark.parametrize("member", ["AB", "BC", "DC", "CE"])
def test_splitting_a_member_changes_no_reaction(member):
    structure = sm.loads(EVERYTHING)
    for share in (1 / 8, 1 / 3, 3 / 4, 7 / 8):
        model, _ = edits.split(Plan(structure.to_dict()), member, share * structure.members[member].length)
        assert reactions(Plan(model).structure) == pytest.approx(reactions(structure), rel=1e-8)


def test_what_the_pad_cannot_edit_survives_other_edits_and_saving():
    Path("shed.toml").write_text(EVERYTHING)
    hand, before = Hand("shed.toml"), sm.loads(EVERYTHING).to_dict()
    hand.drag("member", 10 + 3j, 11 + 3j).click("force", 11 + 3j).type("Member EF", EI="500").pad.save("new.json")
    after = sm.load("new.json").to_dict()
    assert after["members"].pop("EF") == {"nodes": ["E", "F"], "EI": 500} and after["nodes"].pop("F") == [11, "h"]
    assert after["loads"].pop()["node"] == "F" and after == before


def test_a_model_in_symbols_stays_in_symbols():
    hand = Hand(IN_SYMBOLS)
    q, L = sympy.symbols("q L", positive=True)
    assert ">q<" in hand.pad.surface.drawing and "/8" in hand.pad.surface.answer
    hand.click("roller", hand.editor.plan.points["B"] / 2)
    assert hand.pad.model["nodes"]["C"] == ["L/2", 0]
    assert str(hand.pad.structure.solve(exact=True).reaction("C").fy) == str(5 * q * L / 8)
    assert "agree" in hand.do("solve").pad.surface.solution
    assert "in place of L/2" in hand.drag("select", hand.editor.plan.points["C"], 2).said
    hand.do("undo").type("Whole drawing", **{"=L": "8", "=q": "2", "=EI": "1"})
    assert hand.reaction("C").fy == pytest.approx(10)


@pytest.mark.parametrize(("unit", "origin"), [(1000, 0), (0.001, 0), (1, 5e6 + 3e5j)])
def test_odd_scales_snap_to_round_numbers(unit, origin):
    nodes = {"A": (origin.real, origin.imag), "B": (origin.real + 8 * unit, origin.imag)}
    hand = Hand(sm.frame(nodes).pin("A").roller("B"), grid=None).click("force", origin + 2.04 * unit)
    assert hand.loads == [{"member": "AB", "at": pytest.approx(2 * unit), "fy": -10}]


def test_a_half_finished_dict_opens_and_can_be_finished():
    hand = Hand({"nodes": {"P": [0, 0], "Q": [4, 0]}, "supports": {"P": "Fixed"}, "loads": [{"node": "Q", "fy": -3}]})
    with pytest.raises(sm.ModelError, match="empty"):
        hand.pad.save("none.toml")
    assert hand.drag("member", 0, 4).reaction("P").m == pytest.approx(12)
    for wrong, words in ((5, "opens a structure"), ({"nodes": 1}, "table"), ({"knots": {}}, "unknown key")):
        with pytest.raises(sm.ModelError, match=words):
            sm.sketchpad(wrong)


def test_a_large_model_says_so_and_is_still_edited_and_solved():
    hand = Hand(storey_frame(12, 13)).do("in").do("in").do("in")
    assert "too large to edit live" in hand.said and not hand.pad.surface.answer
    assert hand.drag("select", 36 + 18j, 37 + 18j).pad.model["nodes"]["n6_6"] == [37, 18]
    assert f"{3 * 12 * 13} redundant" in hand.do("show:M").said


def test_loads_keep_their_share_of_a_stretched_member_and_one_drag_is_one_step():
    hand = Hand(BEAM.force(2, fy=-9).distributed((4, 6), qy=-1))
    before = hand.pad.model
    hand.drag("select", 8, 7, 6 + 1j, 4)
    assert [hand.loads[0]["at"], hand.loads[1]["from"], hand.loads[1]["to"]] == [1, 2, 3]
    assert hand.keys("ctrl+z").pad.model == before and not hand.editor.document.past
    assert hand.keys("ctrl+y").pad.model["nodes"]["B"] == [4, 0]


def test_loads_stay_where_they_are_as_a_support_slides_under_them():
    def loaded(roller):
        return sm.beam(8, pin=0, roller=roller).distributed(qy=(-1, -5)).force(5, fy=-9)

    hand = Hand(loaded(8))
    below = -0.3j
    for start, end in ((8, 6), (6, 3), (3, 8)):
        hand.drag("select", start + below, end + below)
        assert reactions(hand.pad.structure) == pytest.approx(reactions(loaded(end)))
    assert len(hand.pad.structure.members) == 1 and len(hand.loads) == 2


def test_dropping_a_node_on_another_or_on_a_member_joins_them():
    hand = Hand(BEAM).drag("member", 0, 2 + 2j).drag("member", 8, 6 + 2j).click("force", 6 + 2j)
    hand.drag("select", 6 + 2j, 2 + 2j)
    assert hand.pad.structure.members["BD"].nodes == ("B", "C") and hand.loads[0]["node"] == "C"
    assert hand.reaction("A").fy == pytest.approx(7.5)
    assert "on top of" in hand.drag("select", 2 + 2j, 4).said
    hand = Hand(BEAM).drag("member", 4 + 2j, 4 + 1j).drag("select", 4 + 1j, 4)
    assert hand.pad.structure.kinematics().verdict == "determinate" and len(hand.pad.structure.members) == 3


def test_a_member_is_dragged_whole():
    hand = Hand(ROOT / "notebooks/models/portal.toml").drag("select", 8 + 2j, 9 + 2j)
    assert [hand.pad.model["nodes"][node] for node in "DE"] == [[9, 4], [9, 0]]


def test_dragging_the_crown_of_an_arch_bends_the_whole_curve():
    arch = sm.arch(12, 4, shape="parabola").distributed(qy=-2, projected=True)
    hand = Hand(arch).drag("select", 6 + 4j, 6 + 3j)
    assert hand.reaction("A").fx == pytest.approx(2 * 12**2 / (8 * 3))
    assert max(abs(peak.value) for peak in hand.pad.structure.solve().extremes("M")) < 1e-6


def test_loads_are_placed_moved_and_resized():
    hand = Hand(BEAM).drag("force", 2, 3).drag("couple", 7, 8).drag("spread", 3, 5)
    assert hand.loads == [
        {"member": "AB", "at": 2, "fx": 10},
        {"member": "AB", "at": 7, "m": -10},
        {"member": "AB", "from": 3, "to": 5, "qy": -5},
    ]
    hand.pull("Load 1", "force", 46 - 92j).pull("Load 2", "couple", -15j).pull("Load 3", "both", -22j)
    assert (hand.loads[0]["fy"], hand.loads[1]["m"], hand.loads[2]["qy"]) == (-20, -15, -10)
    hand.pull("Load 3", "to", hand.editor.view.scale).pull("Load 3", "from", 44j)
    hand.do("pick", "Whole drawing").drag("select", 2 + 1j, 1j).drag("select", 5.3 + 0.4j, 4.3 + 0.4j)
    assert hand.loads[0] == {"node": "A", "fy": -20}
    assert hand.loads[2] == {"member": "AB", "from": 2, "to": 5, "qy": [0, -10]}


def test_a_distributed_load_is_dragged_over_several_members():
    hand = Hand(sm.beam(8, pin=0, roller=[4, 8])).drag("spread", 2, 8)
    assert hand.loads == [{"member": "AB", "from": 2, "qy": -5}, {"member": "BC", "qy": -5}]


def test_a_roller_is_tilted_by_dragging_toward_the_ground():
    hand = Hand(BEAM.force(4, fy=-10)).drag("roller", 8, 9 - 1j)
    assert hand.reaction("B")[:2] == pytest.approx((-5, 5))
    assert hand.type("Support B", angle="-45").reaction("B")[:2] == pytest.approx((5, 5))
    assert "Instantaneously" in hand.pull("Support B", "angle", 80 - 25j).said


def test_the_eraser_takes_one_thing_at_a_time_and_leaves_a_beam_whole():
    start = BEAM.distributed(qy=-2)
    hand = Hand(start).click("hinge", 3)
    assert "Mechanism" in hand.said and "<animate" in hand.pad.surface.answer
    hand.click("mass", 3).click("roller", 3).click("erase", 3, 3, 3)
    assert list(hand.pad.structure.nodes) == ["A", "B", "C"] and list(hand.pad.structure.supports) == ["A", "B"]
    assert hand.click("erase", 3).pad.structure == start
    assert hand.click("erase", 3).pad.model["nodes"] == {} and "Nothing is drawn" in hand.said


@pytest.mark.parametrize(
    ("thing", "key", "text", "words"),
    [
        ("Load 1", "at", "9", "off member AB"),
        ("Load 1", "fy", "2,5", "decimal comma"),
        ("Load 1", "fy", "10 kN", "leave units out"),
        ("Member AB", "EI", "-1", "positive"),
        ("Member AB", "length", "0", "positive"),
        ("Node B", "x", "nan", "finite"),
        ("Support B", "node", "A", "has a support already"),
    ],
)
def test_a_wrong_value_is_explained_and_changes_nothing(thing, key, text, words):
    start = BEAM.force(2, fy=-1)
    hand = Hand(start).type(thing, **{key: text})
    assert words in hand.said and hand.pad.structure == start


def test_typed_values_give_the_closed_form_deflection_and_frequency():
    hand = Hand(BEAM).type("Member AB", length="6", EI="900").click("mass", 3).click("force", 3)
    hand.type("Load 1", fy="-4").type("Node C", m="2")
    assert f"uy runs from −{4 * 6**3 / (48 * 900):g}" in hand.do("show:deflection").said
    assert f"ω = {(48 * 900 / (2 * 6**3)) ** 0.5:g}." in hand.do("show:mode").said


def test_an_influence_line_follows_the_chosen_section_or_support():
    hand = Hand(sm.beam(8, pin=0, roller=6)).drag("section", 1, 2)
    assert "M in AB at 2 runs from −0.6667 to 1.333" in hand.said
    assert "fy at A runs from −0.3333 to 1" in hand.click("section", 0).said
    assert "V in AB at 3 runs from −0.5 to 0.5" in hand.do("ask:of", "V in AB").do("ask:at", "3").said


def test_the_worked_solution_suits_the_structure_and_goes_when_it_changes():
    hand = Hand(BEAM.force(2, fy=-8))
    assert "force method" not in hand.do("solve").pad.surface.solution.lower() and "agree" in hand.pad.surface.solution
    assert hand.click("fixed", 0).pad.surface.solution == ""
    assert "force method" in hand.do("solve").pad.surface.solution.lower()


def test_a_users_text_stays_text():
    hand = Hand(sm.frame({"<img>": (0, 0), "B": (4, 0)}, [("<img>", "B")], title="<script>").fixed("<img>"))
    surface = hand.click("force", 4).do("show:reactions").do("solve").pad.surface
    markup = surface.drawing + surface.answer + surface.solution + hand.pad.still()["text/html"]
    assert "&lt;img&gt;" in markup and "<img>" not in markup and "<script>" not in markup


def test_saving_asks_before_it_replaces_what_is_not_its_own():
    Path("shed.toml").write_text(EVERYTHING)
    hand = Hand("shed.toml").click("force", 10 + 3j).do("save")
    assert "by hand" in hand.said and Path("shed.toml").read_text() == EVERYTHING
    with pytest.raises(sm.ModelError, match="overwrite=True"):
        hand.pad.save("shed.toml")
    assert "Saved" in hand.do("overwrite").said and sm.load("shed.toml") == hand.pad.structure
    assert "Saved" in hand.do("undo").do("save").said
    other = Hand(BEAM).do("file", "shed").do("save")
    assert "another drawing" in other.said and sm.load("shed.toml") == hand.pad.structure
    assert ".toml or .json" in other.do("file", "work.ipynb").do("save").said


@pytest.fixture
def run(monkeypatch, folder):
    """Make a pad as a cell of a notebook does, in a fresh kernel."""

    def make(model=BEAM, notebook="one", cell="a", **options):
        monkeypatch.setattr(widget, "caller", lambda: Caller(folder / f"{notebook}.ipynb", cell))
        return Hand(model, draft=True, **options)

    return make


def drafted(folder):
    return [json.loads(path.read_text())["model"] for path in (folder / drafts.FOLDER).iterdir()]


def test_each_pad_finds_its_own_draft_which_holds_a_model(run, folder):
    callers = [{}, {"cell": "b"}, {"notebook": "two"}, {"name": "mine"}]
    for x, who in enumerate(callers, 1):
        assert run(**who).click("force", x).loads == [{"member": "AB", "at": x, "fy": -10}]
    assert [run(**who).loads[0]["at"] for who in [*callers, {"name": "mine", "cell": "c"}]] == [1, 2, 3, 4, 4]
    assert "is back" in run().said
    assert sorted(sm.Structure.from_dict(model).loads[0].at for model in drafted(folder)) == [1, 2, 3, 4]


def test_a_draft_outlives_its_notebooks_name_and_an_unsaved_cell(run, folder):
    drawn = run(cell="f" * 36).click("force", 2).loads
    assert run(notebook="renamed", cell="f" * 36).loads == drawn
    (folder / "one.ipynb").write_text(json.dumps({"cells": [{"id": "f" * 36}]}))
    assert run(cell="new").loads == [] and run(cell="new").do("offered").loads == drawn
    (folder / "one.ipynb").write_text(json.dumps({"cells": []}))
    assert run(cell="retyped").loads == drawn


def test_a_draft_of_a_model_that_has_changed_is_offered_and_kept(run, folder):
    BEAM.save("beam.toml")
    drawn = run("beam.toml").click("force", 2).pad.model
    BEAM.fixed("A").save("beam.toml")
    hand = run("beam.toml")
    assert "has changed" in hand.said and hand.pad.structure == BEAM.fixed("A")
    hand.click("force", 5)
    assert drawn in drafted(folder)
    assert hand.do("draft", next(iter(hand.pad.commands.listed))).pad.model == drawn


def test_a_drawing_goes_on_after_it_is_saved_over_its_source(run):
    BEAM.save("beam.toml")
    drawn = run("beam.toml").click("force", 2).do("save").click("force", 3).loads
    assert len(drawn) == 2 and run("beam.toml").loads == drawn


def test_starting_over_or_a_second_writer_discards_no_draft(run, folder):
    first, second = run(), run()
    models = [first.click("force", 2).pad.model, second.click("force", 3).pad.model]
    assert second.do("restart").pad.structure == BEAM == run().pad.structure
    assert all(model in drafted(folder) for model in models)


@pytest.mark.parametrize("content", [b"", b"\xff{", b"[]", b'{"base": "", "model": {"format": 2}}'])
def test_a_corrupt_draft_is_reported_and_kept(run, folder, content):
    run().click("force", 2)
    next((folder / drafts.FOLDER).iterdir()).write_bytes(content)
    hand = run()
    assert "could not be read" in hand.said and hand.click("force", 3).loads == run().loads
    assert content in [path.read_bytes() for path in (folder / drafts.FOLDER).iterdir()]


def test_a_folder_that_cannot_be_written_sends_the_draft_elsewhere_or_says_so(run, folder, monkeypatch):
    (folder / drafts.FOLDER).write_text("in the way")
    drawn = run().click("force", 2).loads

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    hand = run().click("force", 3)
    assert "No draft can be kept (No space" in hand.said and len(hand.loads) == 2
    assert run().loads == drawn


def fumble(hand, rng):
    """One action at random, usually aimed at something."""
    editor = hand.editor
    strokes = [stroke for each in editor.board.strokes.values() for stroke in each] if editor.board else []

    def pixel():
        if not strokes or rng.random() < 0.25:
            return complex(rng.uniform(0, 500), rng.uniform(0, 330))
        stroke = rng.choice(strokes)
        return stroke[0] + (stroke[-1] - stroke[0]) * rng.choice((0, 1, rng.random()))

    rows = hand.pad.surface.controls["rows"]
    if (dice := rng.random()) < 0.6:
        hand.do(f"tool:{rng.choice([*TOOLS, *['select'] * 8, 'member', 'member'])}")
        first = rng.choice(editor.grips).pixel if editor.grips and rng.random() < 0.5 else pixel()
        hand.sweep(first, *[pixel()] * rng.randrange(2))
    elif dice < 0.9:
        box = rng.choice(rows["values"] + rows["asks"])
        hand.do(box["command"], rng.choice(box["options"] or ["", "0", "2", "-1.5", "1 to 3", "B", "AB", "1/0", "a"]))
    else:
        hand.keys(rng.choice(["ctrl+z", "delete", "shift+arrowup", "shift+arrowleft", "0", *"1234567"]))


@pytest.mark.parametrize("seed", range(4))
def test_no_run_of_actions_breaks_the_pad_and_undo_leads_back(seed):
    hand = Hand([None, sm.loads(EVERYTHING), IN_SYMBOLS, sm.arch(12, 4, tie=0)][seed], grid=None)
    start, rng = hand.pad.model, random.Random(seed)
    for _ in range(25):
        fumble(hand, rng)
    assert hand.pad.model != start
    while hand.editor.document.past:
        hand.editor.document.undo()
    assert hand.pad.model == start


def test_the_what_ifs_of_the_notebook_come_out_as_it_says():
    stored = Hand(sm.beam(10, pin=0, roller=10).distributed(qy=-4))
    stored.drag("select", -0.4j, 2 - 0.4j).drag("select", 10 - 0.4j, 8 - 0.4j)
    assert "from −8 to 10 kN·m" in stored.said
    corners = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    portal = Hand(sm.frame(corners, EI=2e4).pin("A").pin("D").distributed("BC", qy=-13))
    assert "to 51.34 kN·m" in portal.type("Member BC", EI="200000").said
    assert "from −58.5 to 0 kN·m" in portal.click("hinge", 3 + 4j).said
    joints = {"A": (0, 0), "B": (3, 0), "C": (6, 0), "D": (9, 0), "E": (3, 3), "F": (6, 3)}
    truss = Hand(sm.truss(joints, "AB BC CD AE EF FD BE CF BF CE").pin("A").roller("D"))
    for bar in truss.pad.structure.members:
        assert ("determinate" in truss.type(f"Member {bar}").do("delete").said) == (set(bar) <= set("BCEF"))
        truss.do("undo")


def test_a_load_dragged_over_a_hinge_takes_a_typed_value_all_along():
    hand = Hand(sm.beam(8, fixed=0, hinge=3, roller=8)).drag("spread", 2, 6).do("set:qy", "-4")
    assert hand.reaction("C").fy == pytest.approx(4 * 3 * 1.5 / 5)
    assert hand.reaction("A").fy == pytest.approx(4 * 4 - 4 * 3 * 1.5 / 5)
    assert [load["qy"] for load in hand.do("set:qy", "0 to -8").loads] == [[0, -2], [-2, -8]]
    assert [load["qy"] for load in hand.type("Load 2", qy="-1").loads] == [[0, -2], -1]


def test_a_stretch_is_one_load_whichever_way_its_members_run():
    hand = Hand(BEAM).click("erase", 3).drag("member", 8, 4).drag("member", 0, 4).click("pin", 0).click("roller", 8)
    hand.drag("spread", 0, 8).do("set:qy", "0").do("set:qn", "0 to -6")
    ends = [reaction.fy for reaction in hand.pad.structure.solve().reactions.values()]
    assert ends == pytest.approx([6 * 8 / 6, 6 * 8 / 3])


def test_save_asks_before_another_drawing_takes_the_place_of_a_saved_one():
    hand = Hand(BEAM).click("force", 2).do("file", "first.toml").do("save")
    first = hand.pad.structure
    hand.do("restart").click("force", 5).do("save")
    assert "another drawing" in hand.said and sm.load("first.toml") == first
    hand.do("open").do("undo").do("save")
    assert "another drawing" in hand.said and sm.load("first.toml") == first
    hand.do("redo").click("force", 6).do("save")
    assert len(sm.load("first.toml").loads) == 2


def test_a_truss_with_no_moments_points_to_its_axial_forces():
    truss = sm.truss({"A": (0, 0), "B": (4, 0), "C": (2, 2)}, "AB BC CA").pin("A").roller("B").force("C", fy=-5)
    assert "M is zero everywhere. Choose N" in Hand(truss).said


def test_a_couple_on_a_hinge_is_told_what_to_type():
    hand = Hand(sm.beam(8, fixed=0, hinge=3, roller=8)).click("couple", 3)
    assert "AB for “on” and then 3 for “at”" in hand.said
    hand.type("Load 1", on="AB", at="3", m="7")
    assert tuple(hand.reaction("A")) == pytest.approx((0, 0, -7))


def test_a_rigid_girder_is_typed_drawn_saved_reopened_and_solved():
    corners = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    hand = Hand(sm.frame(corners, EI=2e4).fixed("A").fixed("D").force("B", fx=12)).type("Member BC", EI="Rigid")
    assert ">rigid<" in hand.pad.surface.drawing
    hand.click("mass", 3 + 4j).pad.save("portal.toml")
    again = Hand("portal.toml")
    assert [member.EI for member in again.pad.structure.members.values()].count(None) == 2
    assert again.pad.structure.solve().displacement("B").ux == pytest.approx(12 * 4**3 / (24 * 2e4))
    for show in ("M", "V", "N", "reactions", "deflection"):
        assert Hand("portal.toml", show=show).pad.answer.scene


def test_a_rigid_default_holds_for_beams_and_leaves_a_new_bar_a_real_stiffness():
    hand = Hand(BEAM.force(2, fy=-1), show="deflection").type("Whole drawing", EI="rigid")
    assert hand.pad.structure.members["AB"].EI is None and "nothing moves" in hand.pad.surface.answer
    assert hand.drag("bar", 8, 8 + 3j).pad.structure.members["BC"].EA > 1e4


def test_a_rigid_member_can_become_a_bar_but_a_mass_cannot_be_rigid():
    hand = Hand(sm.beam(8, pin=0, roller=8)).type("Member AB", EI="rigid", type="bar")
    assert hand.pad.structure.members["AB"].type == "bar"
    assert "only EI and EA" in hand.type("Member AB", mass="rigid").said


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: sm.sketchpad(draft="False"), "without quotes"),
        (lambda: Hand(BEAM).pad.save("beam.toml", overwrite="False"), "without quotes"),
    ],
)
def test_an_option_that_would_be_misread_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


def test_a_name_for_a_draft_that_is_not_kept_gets_a_warning():
    with pytest.warns(UserWarning, match="keeps none"):
        sm.sketchpad(name="shed", draft=False)


def test_checking_my_answers_hides_the_results_and_follows_the_drawing():
    hand = Hand(BEAM.force(2, fy=-28)).do("solve").do("check")
    pad = hand.pad
    assert (pad.surface.answer, pad.surface.solution) == ("", "") and "hidden" in hand.said
    assert pad.children == (pad.surface, pad.homework)
    assert pad.homework.check(**{"A:fy": 21})["A:fy"].status == "right"

    problem = pad.homework
    hand.do("in").do("pick", "Load 1")
    assert pad.homework is problem
    hand.do("set:fy", "-40")
    assert pad.surface.answer == "" and pad.homework.check(**{"A:fy": 30})["A:fy"].status == "right"

    hand.do("check")
    assert pad.children == (pad.surface,) and "M runs from 0 to 60" in hand.said


def test_a_drawing_that_cannot_be_checked_says_why():
    assert "no loads" in Hand(BEAM).do("check").said
    assert "nothing to check yet" in Hand().do("check").said
