"""`strmech solve` and `strmech lab`, short of the browser."""

import json
import subprocess
import sys
import zipfile

import pytest
from folders import ROOT
from pytest import approx

import strmech as sm
from strmech.cli import main
from strmech.workbook import launching
from strmech.workbook.copying import START_PAGE, copy_workbook
from strmech.workbook.saving import keep_stills

PORTAL = str(ROOT / "notebooks/models/portal.toml")


def test_json_has_the_documented_shape_and_the_three_hinged_thrust(capsys):
    assert main(["solve", PORTAL, "--json", "--case", "snow"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert found["kinematics"] == {"W": 0, "mechanisms": 0, "redundants": 0, "verdict": "determinate"}
    assert found["reactions"]["A"] == approx({"fx": 6 * 8**2 / (8 * 4), "fy": 24, "m": 0})
    assert found["displacements"]["C"]["rz"] is None
    assert found["members"]["BC"] == {"N": approx([-12, -12]), "V": approx([24, 0]), "M": approx([-48, 0])}


def test_tables_carry_units_and_extremes(capsys, tmp_path):
    sm.beam(6, pin=0, roller=6).distributed(qy=-4).save(tmp_path / "beam.json")
    assert main(["solve", str(tmp_path / "beam.json")]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert ["Support", "fx", "(kN)", "fy", "(kN)", "m", "(kN·m)"] in lines
    assert ["AB", "0", "0", "-12", "12", "0", "0", "18", "3"] in lines


@pytest.mark.parametrize(("suffix", "start"), [("png", b"\x89PNG"), ("svg", b"<svg"), ("pdf", b"%PDF")])
def test_plot_writes_each_format(tmp_path, suffix, start):
    assert main(["solve", PORTAL, "--plot", str(tmp_path / f"out.{suffix}")]) == 0
    assert (tmp_path / f"out.{suffix}").read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing.toml"], "no such file"),
        ([PORTAL, "--case", "rain"], "no load case 'rain'"),
        ([PORTAL, "--plot", PORTAL], "must end in .png"),
        ([PORTAL, "--plot", "no/such/folder.png"], "cannot be written"),
        ([PORTAL, "--encoding", "latin-99"], "no text encoding"),
        ([str(ROOT / "tests/cases/01-three-rollers.toml"), "--json"], "slide horizontally"),
    ],
)
def test_a_bad_model_exits_with_2_and_a_message(arguments, words, capsys):
    assert main(["solve", *arguments]) == 2
    output = capsys.readouterr()
    assert words in output.err and not output.out


def test_importing_and_solving_load_no_drawing_or_widget_code():
    script = "import sys, strmech; strmech.beam(1, fixed=0).solve(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert {"matplotlib", "ipywidgets", "anywidget", "IPython", "sympy", "strmech.kit.drawing.scene"}.isdisjoint(loaded)


def test_an_upgrade_adds_and_renews_but_never_touches_an_edited_file(tmp_path):
    release, folder = tmp_path / "release", tmp_path / "mine"
    (release / "notebooks").mkdir(parents=True)
    for name in ("edited", "untouched"):
        (release / "notebooks" / name).write_text("first")
    copy_workbook(folder, release)
    for name in ("edited", "own"):
        (folder / "notebooks" / name).write_text("my work")
    for name in ("edited", "untouched", "new", "own"):
        (release / "notebooks" / name).write_text("second")
    for _ in range(2):
        changes = copy_workbook(folder, release)
        contents = {path.name: path.read_text() for path in (folder / "notebooks").iterdir()}
        assert contents == {"edited": "my work", "own": "my work", "untouched": "second", "new": "second"}
        assert changes.kept == ["notebooks/edited", "notebooks/own"]


@pytest.mark.parametrize("arguments", ["book --port 8890", "--no-browser book --port 8890", "book -- --port 8890"])
def test_lab_copies_the_workbook_and_passes_other_options_on(arguments, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(launching, "launch", launching.command)
    command = main(["lab", *arguments.split()])
    assert (tmp_path / "book" / START_PAGE).is_file() and not (tmp_path / "book/solutions").exists()
    assert command[-2:] == ["--port", "8890"] and "--ServerApp.ip=127.0.0.1" in command
    assert not any("token" in argument for argument in command)


def test_a_users_option_replaces_ours(tmp_path):
    assert "--ServerApp.ip=127.0.0.1" not in launching.command(tmp_path, ["--ip=localhost"])


def test_saving_drops_only_our_widget_views():
    view = {"application/vnd.jupyter.widget-view+json": {}, "text/plain": "x"}
    ours, theirs = {"data": dict(view), "metadata": {"strmech": {}}}, {"data": dict(view), "metadata": {}}
    keep_stills({"cells": [{"outputs": [ours, theirs, {"text": ""}]}, {}]})
    assert (ours["data"], theirs["data"]) == ({"text/plain": "x"}, view)


def test_the_wheel_carries_the_workbook_but_not_the_solutions(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    names = zipfile.ZipFile(next(tmp_path.glob("*.whl"))).namelist()
    wanted = [path for folder in ("notebooks", "exercises") for path in (ROOT / folder).rglob("*.*") if path.is_file()]
    wanted = [path.relative_to(ROOT).as_posix() for path in wanted if "/." not in path.relative_to(ROOT).as_posix()]
    assert {f"strmech/workbook/files/{name}" for name in wanted} | {"strmech/kit/explorers/picture.js"} <= set(names)
    assert not any("solutions/" in name or name.startswith("tests/") for name in names)


def test_the_command_line_prints_formulas(tmp_path, capsys):
    path = str(tmp_path / "beam.toml")
    sm.beam("L", pin=0, roller="L", EI="E*I").force("AB", at="a", fy="-P").save(path)
    assert main(["solve", path]) == 2 and "--exact" in capsys.readouterr().err
    assert main(["solve", path, "--exact"]) == 2 and "is a < L?" in capsys.readouterr().err
    assert main(["solve", path, "--exact", "--assume", "a<L", "--plot", str(tmp_path / "a.svg")]) == 0
    assert "P*(L - a)/L" in capsys.readouterr().out
    assert main(["solve", path, "--exact", "--json", "--set", "a=L/2"]) == 0
    assert json.loads(capsys.readouterr().out)["displacements"]["B"]["rz"] == "P*L**2/(16*E*I)"
