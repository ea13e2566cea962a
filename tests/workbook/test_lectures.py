"""The hidden answer, the lecture form, saved pictures, and the claims of the lectures notebook."""

import base64
import math
import re
from types import SimpleNamespace

import nbformat
import pytest
from all_explorers import KINDS
from folders import ROOT
from pictures import labels

import strmech as sm
from strmech import explorers
from strmech.kit.drawing.canvas import Canvas
from strmech.kit.drawing.shapes import Dot, Handle, Line
from strmech.kit.explorers import base

NOTEBOOK = nbformat.read(ROOT / "notebooks/lectures.ipynb", 4)

# At their first setting, these two have their whole answer in the caption.
DRAWN_AT = {explorers.RainflowStack: {"count": 2}, explorers.WorstArchLoad: {"lines": True}}


def handles(svg):
    return re.findall(r'data-handle="([^"]*)"', svg)


def drawing(svg):
    """The shapes, without the frame and its description."""
    return svg.split("/>", 1)[1]


def texts(scene):
    return {label.text for label in labels(scene)}


def listened_to(explorer, monkeypatch):
    """The messages that the picture and the caption send from now on."""
    sent = []
    for widget in (explorer.picture, explorer.caption):
        monkeypatch.setattr(widget.comm, "kernel", True, raising=False)
        monkeypatch.setattr(widget, "_send", lambda message, buffers=None: sent.append((message, buffers)))
    return sent


@pytest.mark.parametrize("kind", KINDS)
def test_the_hidden_form_keeps_its_frame_and_handles_and_loses_its_answer(kind):
    explorer = kind().set(**DRAWN_AT.get(kind, {}))
    shown, words = explorer.picture.svg, explorer.picture.words
    hidden = explorer.hide().picture.svg
    assert drawing(hidden) != drawing(shown) and "<path" in hidden and "<animate" not in hidden
    assert handles(hidden) == handles(shown) != []
    assert hidden.partition("role=")[0] == shown.partition("role=")[0]
    assert 'aria-label="The question, with its answer hidden"' in hidden
    assert words and not explorer.picture.words and "<p" not in explorer.caption.value
    assert (explorer.reveal().picture.svg, explorer.picture.words) == (shown, words)


def test_a_hidden_beam_shows_its_data_and_the_names_of_its_diagrams_alone():
    question = explorers.LoadOnBeam().set(x=3).current.scene.question()
    assert texts(question) == {"A", "B", "C", "20 kN", "3 m", "5 m", "2 m", "M, kN·m", "V, kN"}


@pytest.mark.parametrize(
    ("kind", "change"),
    [
        (explorers.SinkTheProp, {"EI": 40}),
        (explorers.ShakeTheSpan, {"ratio": 1}),
        (explorers.WaveInRod, {"lasts": 0.2}),
        (explorers.HoldTheEdges, {"ribs": 16}),
        (explorers.DropTheWeight, {"ratio": 4}),
        (explorers.PullAndRelease, {"mass": 8, "gamma": 0.4}),
        (explorers.BendTheStrip, {"area": 301}),
        (explorers.RaceOfCriteria, {"moisture": 0}),
    ],
)
def test_a_control_that_changes_only_the_answer_leaves_the_hidden_drawing_alone(kind, change):
    explorer = kind()
    before, after = explorer.current.scene, explorer.set(**change).current.scene
    assert drawing(before.svg()) != drawing(after.svg())
    assert drawing(before.question().svg()) == drawing(after.question().svg())


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        (explorers.AddHinges, {"A": True, "B": True, "E": True}),
        (explorers.Supports, {"left": "roller"}),
        (explorers.ThreeLinks, {"layout": "parallel, lengths 2, 4, 3"}),
        (explorers.OddOrEven, {"n": 7}),
        (explorers.TrussAndBeam, {}),
    ],
)
def test_the_look_of_the_members_tells_neither_the_verdict_nor_the_forces(kind, values):
    question = kind().set(**values).current.scene.question()
    heavy = [shape for shape in question.shapes if isinstance(shape, Line) and shape.color and shape.width > 2]
    assert all(line.color == "ink" and line.width <= 3 for line in heavy)
    # The bars of a truss are not heavy. Only the arrows of given loads may stand out beside them.
    colors = {shape.color for shape in question.shapes if isinstance(shape, Line) and shape.width > 1.8}
    assert colors == ({"ink", "load"} if kind in (explorers.Supports, explorers.TrussAndBeam) else {"ink"})
    assert not any(isinstance(shape, Line | Dot) and shape.color == "ghost" for shape in question.shapes)
    assert not re.search("echanism|nstable|nfinitesimal|W =", " ".join(texts(question)))


def test_a_view_can_overrule_the_colours_and_the_outer_block_decides():
    canvas = Canvas()
    canvas.text(0j, "datum")
    canvas.text(20j, "result", "M")
    with canvas.answer():
        canvas.label(40j, "verdict")
        canvas.heading("a heading that tells")
    with canvas.given("ink", width=2, shift=5):
        canvas.line([0j, 10 + 0j], "N", width=7, dash=True)
    canvas.handle(60j, "grip", parked=80j)
    scene = canvas.finish("the result").shifted(100)
    line, grip, datum = scene.question().shapes
    assert (line.strokes, line.color, line.width, line.dash) == ([[105, 115]], "ink", 2, False)
    assert (grip.at, datum.text) == (100 + 80j, "datum")
    assert texts(scene.as_given().question()) == texts(scene)
    assert [type(shape) for shape in scene.as_answer().question().shapes] == [Handle]
    assert scene.as_answer().svg() == scene.svg()


def test_a_lecture_keeps_its_point_until_the_reveal_and_its_text_as_text():
    explorer = explorers.LoadOnBeam().lecture("Is <b>M</b> zero?", "<i>No</i>").set(x=4)
    assert explorer.picture.question == "Is &lt;b&gt;M&lt;/b&gt; zero?" and not explorer.picture.words
    before, folded = explorer.still()["text/html"].split("<details")
    image = base64.b64decode(re.search('base64,([^"]+)', before)[1]).decode()
    assert "Is &lt;b&gt;" in before and ">40<" not in image and "&lt;i&gt;No" in folded
    explorer._receive({"hide": False})
    assert "&lt;i&gt;No" in explorer.picture.words and f"M = {20 * 8 / 4:g} kN·m" in explorer.picture.words
    with pytest.raises(sm.ModelError, match="needs the question as text in quotes, not 3"):
        explorer.lecture(3)


def test_a_hidden_explorer_tells_of_a_failure_but_not_of_a_mechanism():
    class Own(explorers.Explorer):
        def view(self, length, held):
            return explorers.View(sm.beam(length, pin=0, roller=(length,) * held).solve().picture(), "fine")

    explorer = Own(length=explorers.slider("Length", 0, 4, 1, 2), held=explorers.switch("Held", True)).hide()
    assert not explorer.set(held=False).picture.words and "echanism" not in explorer.picture.svg
    assert "could not be drawn" in explorer.set(length=0).picture.words


def test_picture_and_caption_travel_in_one_message(monkeypatch):
    explorer = explorers.LoadOnBeam()
    sent = listened_to(explorer, monkeypatch)
    explorer.set(x=4).hide()
    assert [set(message["state"]) for message, _ in sent] == [{"svg", "words"}, {"svg", "words", "hidden"}]
    explorer.caption._view_count = 1
    explorer.reveal()
    assert "M = 40" in sent[-1][0]["state"]["value"]


@pytest.mark.parametrize(("kind", "start"), [("svg", b"<svg"), ("png", b"\x89PNG"), ("pdf", b"%PDF")])
def test_a_picture_is_saved_and_downloaded(kind, start, tmp_path, monkeypatch):
    explorer = explorers.LoadOnBeam()
    explorer.save(tmp_path / f"beam.{kind}")
    sent = listened_to(explorer, monkeypatch)
    explorer._receive({"save": kind})
    ((message, (content,)),) = sent
    assert message["content"] == {"file": f"LoadOnBeam.{kind}"}
    assert content.startswith(start) and (tmp_path / f"beam.{kind}").read_bytes().startswith(start)


def test_the_saved_picture_is_the_one_on_show_without_handles(tmp_path):
    explorer, path = explorers.LoadOnBeam().set(x=4), tmp_path / "beam.svg"
    for show, revealed in ((explorer.hide, False), (explorer.reveal, True)):
        show().save(path)
        svg = path.read_text(encoding="utf-8")
        assert (">40<" in svg) == revealed and ">20 kN<" in svg and not handles(svg)
    with pytest.raises(sm.ModelError, match="must end in"):
        explorer.save(tmp_path / "beam.gif")


@pytest.mark.parametrize(("metadata", "png"), [({}, True), ({"cellId": "a"}, False)])
def test_only_a_notebook_run_by_a_program_waits_for_a_png(metadata, png, monkeypatch):
    kernel = SimpleNamespace(get_parent=lambda: {"metadata": metadata})
    monkeypatch.setattr(base, "get_ipython", lambda: SimpleNamespace(kernel=kernel))
    still = explorers.LoadOnBeam().still()
    assert ("image/png" in still) == png and "<img" in still["text/html"]


def test_the_notebook_has_a_question_and_a_point_from_every_chapter():
    prose = "".join(cell.source for cell in NOTEBOOK.cells if cell.cell_type == "markdown")
    assert set(map(int, re.findall(r"\(chapter (\d+)\)", prose))) == set(range(1, 14))
    for cell in [cell for cell in NOTEBOOK.cells if cell.cell_type == "code"][1:]:
        question, answer = cell.outputs[-1].data["text/html"].split("<details")
        assert "?" in question and "<b>" in answer


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.ThreeLinks, {"layout": "axes through one point", "Gx": 7}, "the beam is stable"),
        (explorers.ChaseTheMaximum, {"position": 5}, f"M is {120 * 2.5 + 60 * 1:g} kN·m"),
        (explorers.ChaseTheMaximum, {"position": 4.5}, f"M is {180 * 4.5**2 / 10:g} kN·m"),
        (explorers.ReleaseAndLift, {"find": "reaction at the middle support"}, f"0 to {8 / 6:.4g}."),
        (explorers.ReleaseAndLift, {"find": "reaction at the middle support", "hinged": False}, "0 to 1."),
        (explorers.TrussAndBeam, {"outline": "parabola"}, "at a support, up to 0 kN"),
        (explorers.BeamMinusThrust, {"shape": "parabola", "F": 16}, f"at most {3 * 16 * 16 / 32:g} kN·m"),
        (explorers.BeamMinusThrust, {"shape": "circle", "F": 0}, f"at most {4 * 4**2 / 8:g} kN·m"),
        (explorers.SinkTheProp, {"EI": 20}, f"moment at A is −{3 * 20e3 * 0.01 / 5**2:g} kN·m"),
        (explorers.StifferTakesMore, {"EI": 40}, f"M = {60 - 30 * 2 / (2 + 4 / 6):g} kN·m under"),
        (explorers.Renumber, {"scheme": "across, row by row"}, "(3 + 1)·3 = 12"),
        (explorers.DropTheWeight, {"height": 50}, f"by {2 * (1 + math.sqrt(1 + 50 / 2)):.3g} mm"),
        (explorers.MotorOnBeam, {"EI": 70}, "the amplitude is 0.226 mm"),
        (explorers.WaveInRod, {"end": "fixed", "t": 1.2}, "compression 2 times"),
        (explorers.BreakTheSpecimen, {"stress": 180}, f"{round(1e6 * (150 / 180) ** 8, -3):,.0f} cycles"),
        (explorers.HoldTheEdges, {"a": 9}, "M_y = 6.39"),
        (explorers.RaceOfCriteria, {"h": 150}, "load bearing governs"),
    ],
)
def test_the_moves_of_the_lectures_show_what_the_notebook_says(kind, values, words):
    assert words in repr(kind().set(**values))
