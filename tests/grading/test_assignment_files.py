"""An assignment from a model file: its answers, its variants, its errors, and the trip from handouts to marks."""

import hashlib
import json
import math
import re
import tomllib
from dataclasses import replace
from html import unescape

import nbformat
import pytest
from folders import MODELS, ROOT
from handing_in import graded, record, saved, write
from nbclient import NotebookClient

import strmech as sm
from strmech.catalogue.assignments import of_chapter_or_file
from strmech.catalogue.from_file import posing
from strmech.catalogue.from_file.soundness import force_amplification
from strmech.cli import main
from strmech.core.errors import ModelError
from strmech.course import Slip

(IN_THE_GUIDE,) = re.findall(
    r"```toml\n(.*?)```", (ROOT / "docs/instructors.md").read_text(encoding="utf-8"), re.DOTALL
)
OVERHANG = re.sub(r"(?m)^values = .*\n", "", IN_THE_GUIDE)
FRAME = MODELS / "assignment-frame.toml"
TRUSS = MODELS / "assignment-truss.toml"

# Most of its draws are rejected: for the assumption, a section off AB, two parts alike, a long lever or a zero.
AWKWARD = """
assume = ["s < 2*a"]
nodes = { A = [0, 0], B = ["L", 0], C = ["L + a", 0] }
members = { AB = { nodes = ["A", "B"] }, BC = { nodes = ["B", "C"] } }
supports = { A = "pin", B = "roller" }
loads = [{ member = "AB", qy = "-q" }, { node = "C", fy = "-P" }]
[assignment]
name = "awkward"
vary = { L = [0.1, 2], a = [1, 1.9, 2], q = [1, 30.1, 60.4], P = [30.1, 59.6], s = [0.05, 0.1, 1, 2] }
ask = [{ find = "A:fy" }, { find = "AB:M@s" }, { find = "AB:M@L/2", name = "M_mid" }]
"""


@pytest.fixture
def read(tmp_path):
    def read(text, name="own.toml", encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return of_chapter_or_file(tmp_path / name)

    return read


def edited(old, new, text=OVERHANG):
    assert old in text
    return text.replace(old, new)


def variants(assignment, count=15):
    return [assignment.variant(assignment.code(f"s{i:03}")) for i in range(count)]


def data(assignment, count=15):
    return [question.given for question in variants(assignment, count)]


def answers(question):
    return {part.name: part.answer for part in question.parts}


def assign(root, file, *options):
    return main(["assign", str(file), "--roster", str(root / "roster.csv"), "--out", str(root / "out"), *options])


def frame_answers(a, b, h, q, P):
    R_E = (q * a**2 / 2 + P * h) / (a + b)
    R_A = q * a - R_E
    H_E = -R_E * b / h
    H_A = -P - H_E
    return {
        "R_A": R_A,
        "R_E": R_E,
        "H_E": H_E,
        "H_A": H_A,
        "M_D": H_E * h,
        "M_mid": R_A * a / 2 - H_A * h - q * a**2 / 8,
    }


def truss_answers(a, b, h, P, W, EA):
    lengths = {"AB": a, "BC": b, "AD": math.hypot(a, h), "CD": math.hypot(b, h), "BD": h}

    def forces(P, W):
        R_C = (P * a + W * h) / (a + b)
        chord = R_C * b / h
        rafters = {"AD": -(P - R_C) * lengths["AD"] / h, "CD": -R_C * lengths["CD"] / h}
        return {"R_C": R_C, "AB": chord, "BC": chord, "BD": P, **rafters}

    real, virtual = forces(P, W), forces(-1, 0)
    uy = sum(real[bar] * virtual[bar] * length / EA for bar, length in lengths.items())
    return {"R_C": real["R_C"], "N_CD": real["CD"], "N_BC": real["BC"], "N_AD": real["AD"], "uy_B": uy}


def overhang_answers(L, a, q, P):
    return {"R_A": q * L / 2 - P * a / L, "M_mid": q * L**2 / 8 - P * a / 2}


@pytest.mark.parametrize("file, closed_form", [(FRAME, frame_answers), (TRUSS, truss_answers)])
def test_the_examples_have_the_closed_form_answers_and_a_hand_solution(file, closed_form):
    questions = variants(of_chapter_or_file(file))
    for question in questions:
        assert answers(question) == pytest.approx(closed_form(**question.given))
        assert sum(part.points for part in question.parts) == 20
    assert "No hand solution" not in repr(questions[0].solution())


def test_the_guides_example_is_previewed_and_is_also_a_model(tmp_path, capsys):
    write(tmp_path, {"overhang.toml": IN_THE_GUIDE})
    sheet = sm.course.assignment(str(tmp_path / "overhang.toml"))
    sheet.answer(**overhang_answers(**vars(sheet.given)))
    assert (sheet.marks().score, sheet.marks().most) == (5, 5)
    assert "<svg" in sheet._repr_html_() or "<img" in sheet._repr_html_()
    capsys.readouterr()
    assert main(["solve", str(tmp_path / "overhang.toml"), "--json", "--set", "P=30"]) == 0
    assert json.loads(capsys.readouterr().out)["reactions"]["A"]["fy"] == pytest.approx(20)


def test_places_are_formulas_ends_sides_and_peaks(read):
    text = """
    nodes = { A = [0, 0], B = ["L", 0] }
    members = { AB = { nodes = ["A", "B"] } }
    supports = { A = "pin", B = "roller" }
    loads = [{ member = "AB", qy = "-q" }, { member = "AB", at = "0.1*L", fy = "-P" }]
    values = { P = 2 }
    [assignment]
    vary = { L = [3, 7], q = [5, 9], s = [1, 2] }
    ask = [{ find = "AB:V@L/10-", name = "before" }, { find = "AB:V@L/10", name = "after" }, { find = "M@L - s" },
           { find = "AB:x@L/10..B" }, { find = "AB:M@L/10..B" }]
    """
    for question in variants(read(text)):
        L, P, q, s = question.given.values()
        R_B = q * L / 2 + P / 10
        after = q * L * 0.9 - R_B
        expected = {
            "before": after + P,
            "after": after,
            "M": R_B * s - q * s**2 / 2,
            "x_AB": L - R_B / q,
            "M_AB": R_B**2 / q / 2,
        }
        assert answers(question) == pytest.approx(expected)


def test_the_sheet_of_an_indeterminate_structure_gives_its_stiffnesses(read):
    text = edited('A = "pin"', 'A = "fixed"', edited('["A", "B"] }', '["A", "B"], EI = 2000, EA = 5e5 }'))
    statement = read(text).variant().statement
    assert "AB has EI = 2000 kN·m² and EA = 500000 kN. BC has EI = 1 kN·m² and no axial strain." in statement
    assert "EI" not in read(OVERHANG).variant().statement


def test_the_rise_of_an_arch_may_vary(read):
    text = """
    hinges = ["C"]
    nodes = { A = [0, 0], C = ["L/2", "f"], B = ["L", 0] }
    curves = { axis = { shape = "parabola", span = ["A", "B"], rise = "f" } }
    members = { AC = { nodes = ["A", "C"], curve = "axis" }, CB = { nodes = ["C", "B"], curve = "axis" } }
    supports = { A = "pin", B = "pin" }
    loads = [{ node = "C", fy = "-P" }]
    assignment = { vary = { L = [12, 16], f = [3, 4], P = [8, 20] }, ask = [{ find = "A:fx" }, { find = "M@L/4" }] }
    """
    for question in variants(read(text), 4):
        L, P, f = question.given.values()
        assert answers(question) == pytest.approx({"H_A": P * L / 4 / f, "M": -P * L / 16})


@pytest.mark.parametrize("name", ["frame", "truss", "awkward"])
def test_variants_are_pinned(name, read):
    """A sheet that was handed out must be marked against the same variant, by the same code, in every later release."""
    assignment = read(AWKWARD) if name == "awkward" else of_chapter_or_file(MODELS / f"assignment-{name}.toml")
    rows = []
    for code in (assignment.code(f"s{i:03}") for i in range(100)):
        question = assignment.variant(code)
        rows.append([code, question.given, list(answers(question))])
    digest = hashlib.sha256(json.dumps(rows).encode()).hexdigest()
    assert digest == (ROOT / f"tests/variants/file-{name}.sha256").read_text().strip()


def test_poor_draws_are_drawn_again(read):
    drawn = data(read(AWKWARD), 80)
    for L, P, a, q, s in (each.values() for each in drawn):
        R_A = q * L / 2 - P * a / L
        assert s < 2 * a and s <= L and s != L / 2
        assert (L + a) / L < 20.1
        assert abs(R_A) > 0.005 * (q * L + P - R_A)
    assert len({tuple(each.values()) for each in drawn}) > 10


@pytest.mark.parametrize("scale", [1, 0.1, 0.3, 7, 1000])
def test_a_draw_exactly_at_a_limit_is_decided_alike_whatever_the_rounding(read, scale):
    def lever(L, a, q, P):
        vary = f"vary = {{ L = [{L * scale}], a = [{a * scale}], q = [{q / scale}], P = [{P}] }}"
        return read(AWKWARD.partition("vary")[0].replace("s < ", "a < ") + vary + '\nask = [{ find = "A:fy" }]')

    assert answers(lever(1, 19, 1, 1).variant()) == pytest.approx({"R_A": -18.5})
    with pytest.raises(ModelError, match=r"In every one, the structure is nearly unstable.* 21 times"):
        lever(1, 20, 1, 1)
    # R_A = q − P/2 = 2 and R_B = q + 3P/2 = 400.
    with pytest.raises(ModelError, match=r"is zero, or below 0\.5%"):
        lever(2, 1, 101.5, 199)
    assert answers(lever(2, 1, 101.6, 199).variant()) == pytest.approx({"R_A": 2.1})


def test_the_amplification_of_a_shallow_two_bar_truss_is_its_bar_force():
    bars = {name: {"nodes": list(name), "type": "bar"} for name in ("AC", "CB")}
    model = {"nodes": {"A": [0, 0], "C": [5, 0.1], "B": [10, 0]}, "members": bars, "supports": {"A": "pin", "B": "pin"}}
    with pytest.warns(UserWarning):
        result = sm.Structure.from_dict(model).solve()
    assert force_amplification(result) == pytest.approx(math.hypot(5, 0.1) / (2 * 0.1))


def reverse(value):
    """With every table and list in the opposite order, but for coordinates and the ends of members."""
    if isinstance(value, dict):
        return {key: reverse(item) for key, item in reversed(value.items())}
    if isinstance(value, list) and (len(value) != 2 or isinstance(value[0], dict)):
        return [reverse(item) for item in reversed(value)]
    return value


@pytest.mark.parametrize("text", [OVERHANG, AWKWARD], ids=["overhang", "awkward"])
def test_order_format_encoding_and_file_name_do_not_change_variants(read, text):
    assert data(read(json.dumps(reverse(tomllib.loads(text))), "other.JSON", "utf-16")) == data(read(text))


def test_only_the_name_and_the_values_decide_variants(read):
    original = data(read(OVERHANG))
    assert data(read(IN_THE_GUIDE)) == original
    reworded = edited("points = 3", 'points = 7\nprompt = "At midspan"', edited("A beam", "Другая балка"))
    assert data(read(edited("[1, 1.5, 2]", "{ from = 1, to = 2.2, step = 0.5 }", reworded))) == original
    nameless = edited('name = "overhang"\n', "")
    assert data(read(nameless, "overhang.toml")) == original
    assert data(read(nameless, "another.toml")) != original


def test_a_range_in_tenths_keeps_its_last_value_and_its_digits(read):
    assignment = read(edited("[1, 1.5, 2]", "{ from = 0.1, to = 0.3, step = 0.1 }"))
    assert {each["a"] for each in data(assignment)} == {0.1, 0.2, 0.3}


def test_a_known_mistake_does_not_change_variants(read, monkeypatch):
    original, parts_for = data(read(OVERHANG)), posing.parts_for

    def with_a_hidden_mistake(*arguments):
        return [replace(part, slips=[Slip(part.answer, "Hidden.")]) for part in parts_for(*arguments)]

    monkeypatch.setattr(posing, "parts_for", with_a_hidden_mistake)
    assert data(read(OVERHANG)) == original


RANGE = "{ from = 4, to = 8, step = 0.5 }"
BAD_EDITS = [
    ("a = [1, 1.5, 2]\n", "", "assignment.vary: the model uses the symbol a, which has no range. Add a ="),
    ("@L/2", "@l/2", r"ask 2 .* uses the symbol l, which has no range. Did you mean 'L'"),
    ("@L/2", "@C", "C is a node, but not an end"),
    ("@L/2", "@__import__('os')", "ask 2 .* is not a number or a formula"),
    ("@L/2", "@2*L", "(?s)In every one, .*ask 2 .* is off member AB"),
    ("AB:M@L/2", "AD:M@L/2", "there is no node or member 'AD'"),
    ("AB:M@L/2", "A:fy", "is the same quantity as R_A"),
    ("AB:M@L/2", "BC:M@B..C", "V does not change sign"),
    ('"A:fy"', '"A:fx"', r"In every one, assignment.ask 1 \('A:fx'\) is zero"),
    ('"A:fy"', '"B:uy"', r"In every one, assignment.ask 1 \('B:uy'\) is zero"),
    ('A = "pin"', 'A = "roller"', "In every one, the structure is unstable .* Make one roller a pin"),
    ('A = "pin"', 'A = "pim"', "Support A: the type must be"),
    ("units", 'assume = ["L < a"]\nunits', "assume: L < a cannot hold"),
    ("units", 'assume = ["a < a"]\nunits', "assume: a < a does not hold"),
    ('"kN"', '"kN\\nprint(1)"', "units: force .* invisible"),
    ("a = [1", "w = [3, 4]\na = [1", "neither the model nor any find uses w. Remove the range"),
    ("a = [1", "pi = [3, 4]\na = [1", "'pi' cannot be a symbol"),
    (RANGE, "{ from = 8, to = 4, step = 1 }", "vary.L: from = 8 is above to = 4. Exchange"),
    (RANGE, "{ from = 4, to = 1e20, step = 1e-9 }", "vary.L: the range has .* Make step larger"),
    (RANGE, "{ from = 4, to = 8, step = 0 }", "vary.L: step must be above zero"),
    (RANGE, "{ from = 4, to = 8, step = 5 }", "vary.L: step = 5 is longer than the range"),
    (RANGE, "{ from = 4, to = 8 }", "vary.L: step is missing"),
    (RANGE, "{ from = 4, to = inf, step = 1 }", "vary.L: to must be a finite number"),
    (RANGE, "[-4, 5]", "vary.L: each value must be above zero, not -4. Symbols are positive"),
    (RANGE, '["2*a"]', "vary.L: each value must be a plain number"),
    (RANGE, "[]", "vary.L must be a range"),
    (RANGE, "6", r"vary.L must be a range .* under \[values\]"),
    *(('"M_mid"', f'"{name}"', "ask 2 .* cannot type") for name in ("M mid", "2M", "lambda", "sheet", "self", "ℓ", "")),
    ('"M_mid"', '"R_A"', "the name R_A is also that of 'A:fy'"),
    ("points = 3", "points = -3", "ask 2 .* points must be zero or positive"),
    ("points = 3", "point = 3", "ask 2: unknown key 'point'. Did you mean 'points'"),
    ('find = "A:fy"\n', "", "ask 1: find is missing"),
    *(('"overhang"', f"'{name}'", "the name .* cannot begin") for name in ("../up", "/top", "a\\b", "C:x", "..", "")),
    ('"A beam with an overhang"', "3", "assignment: title must be text"),
    (OVERHANG[OVERHANG.index("[assignment]") :], "", r"no \[assignment\] table"),
    (OVERHANG[OVERHANG.index("[assignment.vary]") :], "", "nothing varies"),
    (OVERHANG[OVERHANG.index("[[assignment.ask]]") :], "", "nothing is asked"),
]


@pytest.mark.parametrize(
    "old, new, message", BAD_EDITS, ids=[new[:30] or message[:30] for _, new, message in BAD_EDITS]
)
def test_a_bad_file_is_refused_with_its_key_and_nothing_is_written(tmp_path, capsys, old, new, message):
    write(tmp_path, {"roster.csv": "id\n1001\n", "own.toml": edited(old, new)})
    assert assign(tmp_path, tmp_path / "own.toml") == 2
    error = capsys.readouterr().err
    assert "own.toml: " in error and re.search(message, error), error
    assert {path.name for path in tmp_path.iterdir()} == {"roster.csv", "own.toml"}


def test_the_instructors_text_stays_text_and_names_no_file(tmp_path):
    text = "../../<script>x</script> *a* [b](c) $d$"
    file = edited("points = 3", f"prompt = '{text}'", edited("The span L", text, edited("A beam with", text)))
    write(tmp_path, {"roster.csv": "id\n1001\n", "own.toml": file})
    assert assign(tmp_path, tmp_path / "own.toml", "--sheets", "--key", str(tmp_path / "key")) == 0
    graded(tmp_path, "out", chapter=str(tmp_path / "own.toml"))
    pages = sorted(path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*.html"))
    keys = ["key/overhang-1001.html", "key/overhang.html"]
    assert pages == [*keys, "out/1001/overhang-1001.html", "results/feedback/1001.html", "results/summary.html"]
    title, question, *_ = nbformat.read(tmp_path / "out/1001/overhang-1001.ipynb", 4).cells
    # Markdown is not read within a block of HTML.
    assert title.source.startswith("<h1>") and question.source.startswith("<div>") and "\n" not in question.source
    for html in (title.source, question.source, *((tmp_path / page).read_text(encoding="utf-8") for page in pages)):
        assert "<script>x" not in html and text in unescape(re.sub("</?span>", "", html))


def test_a_class_is_marked_with_follow_through_and_named_mistakes(tmp_path, capsys):
    write(tmp_path, {"roster.csv": "id,name\n1001,Right\n1002,Carried\n1003,Forgot\n1004,Absent\n"})
    assert assign(tmp_path, FRAME, "--sheets", "--key", str(tmp_path / "key"), "--secret", "s") == 0

    def carried(a, b, h, q, P):
        R_A = frame_answers(a, b, h, q, P)["R_A"] + 7.3
        R_E = q * a - R_A
        H_E = -R_E * b / h
        H_A = -P - H_E
        return {
            "R_A": R_A,
            "R_E": R_E,
            "H_E": H_E,
            "H_A": H_A,
            "M_D": H_E * h,
            "M_mid": R_A * a / 2 - H_A * h - q * a**2 / 8,
        }

    def forgot(**given):
        return frame_answers(**given | {"P": 0})

    for student, work in {"1001": frame_answers, "1002": carried, "1003": forgot}.items():
        notebook = nbformat.read(tmp_path / f"out/{student}/three-hinged-frame-{student}.ipynb", 4)
        shown = re.search(r"Your data \(forces in kN, lengths in m\): (.*?)\.<", notebook.cells[1].source)[1]
        given = {symbol: float(value) for symbol, value in re.findall(r"(\w+) = ([\d.]+)", shown)}
        for name, value in work(**given).items():
            (cell,) = (cell for cell in notebook.cells if cell.source.startswith(f"{name} = ..."))
            cell.source = cell.source.replace("...", f"{value:.4g}")
        write(tmp_path, {f"in/{student}.ipynb": nbformat.writes(NotebookClient(notebook).execute())})
    assert main(["check", str(tmp_path / "in/1001.ipynb")]) == 0
    assert "Every part has an answer" in capsys.readouterr().out

    rows = graded(tmp_path, "in", "--secret", "s", "--solutions", chapter=str(FRAME))
    assert [rows[student]["score"] for student in ("1001", "1002")] == ["20", "18"]
    assert (rows["1002"]["part R_A"], rows["1003"]["part R_A"], rows["1004"]["status"]) == ("0", "0", "missing")
    feedback = {
        student: (tmp_path / "results" / row["feedback"]).read_text(encoding="utf-8") for student, row in rows.items()
    }
    assert feedback["1002"].count("does not lose points twice") == 5
    assert re.search(r"the \d+ kN force at B is left out", feedback["1003"])


def test_a_sheet_whose_data_an_edit_has_changed_is_not_marked(tmp_path, read):
    before = read(OVERHANG)
    right = overhang_answers(**before.variant(before.code("1001")).given)
    write(tmp_path, {"roster.csv": "id\n1001\n", "in/1001.ipynb": saved(record("1001", right, assignment=before))})

    def row_after(old, new):
        read(edited(old, new))
        return graded(tmp_path, "in", "--overwrite", chapter=str(tmp_path / "own.toml"))["1001"]

    assert row_after("points = 3", "points = 8")["score"] == "10"
    row = row_after(RANGE, "[9, 10]")
    assert row["status"] == "wrong variant" and "edited" in row["reason"]
