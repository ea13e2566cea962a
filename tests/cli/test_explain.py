"""`strmech explain`."""

import re
from pathlib import Path

import pytest

import strmech as sm
from strmech.catalogue.methods import METHODS
from strmech.cli import _METHODS, main

NODES = {"A": (0, 0), "B": (0, 4), "C": (4, 4)}
MODELS = {
    "beam": sm.beam(6, pin=0, roller=6).force(2, fy=-30),
    "spans": sm.beam(8, pin=0, roller=[4, 8]).distributed(qy=-6),
    "knee": sm.frame(NODES, EI=1e4, title="<b>Knee</b>").fixed("A").pin("C").distributed("BC", qy=-14),
    "roof": sm.truss({"A": (0, 0), "B": (8, 0), "C": (4, 3)}, "AB BC CA").pin("A").roller("B").force("C", fy=-6),
    "arch": sm.arch(16, 4).distributed(qy=-5, projected=True),
    "rib": sm.arch(16, 4, hinges=2).distributed(qy=-5, projected=True),
    "loose": sm.beam(6, roller=[0, 6]).force(2, fy=-30),
}


@pytest.fixture
def explain(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(model, options=""):
        MODELS[model].save(f"{model}.toml")
        return main(["explain", f"{model}.toml", *options.split()])

    return run


@pytest.mark.parametrize(
    ("model", "options", "answer"),
    [
        ("beam", "", "R_A = 20"),
        ("beam", "--method storeys", "R_B = 10"),
        ("beam", "--method section --find AB@2", "M = 40"),
        ("beam", "--method virtual-work --find AB:M@3", "M = 30"),
        ("beam", "--method mohr --find A:rz --rule simpson", f"rz = −{30 * 2 * 4 * 10 / 36:.4g}"),
        ("beam", "--method displacements", f"uy = −{30 * 2 * (3 * 36 - 4 * 4) / 48:.4g}"),
        ("roof", "", "N_AB = 4"),
        ("roof", "--method section --find BC", "= −5"),
        ("roof", "--method mohr --find A:distance@B", "distance = 32"),
        ("arch", "--method arch", f"N at section 8 = −{40 * 2**0.5:.4g}"),
        ("rib", "--method two-hinged-arch", "= 40"),
        ("knee", "", "R_C = 24"),
        ("knee", "--method force --redundants A:m,B:M --find B:rz", "rz_B = −0.0016"),
        ("knee", "--method stiffness --numbering C,B,A", "fy_C = 24"),
        ("spans", "--method three-moments", "M_B = −12"),
        ("spans", "--method symmetry", "R_B = 30"),
    ],
)
def test_each_method_reaches_the_closed_form_and_makes_a_page(explain, capsys, model, options, answer):
    assert explain(model, f"{options} --text") == 0
    assert f"{answer} (solver" in capsys.readouterr().out
    assert explain(model, options) == 0
    (page,) = (path.read_text(encoding="utf-8") for path in Path().glob("*.html"))
    assert "agrees with the general solver" in page and "<img" in page and "<b>Knee" not in page
    assert not re.search(r"(src|href)=\"(?!data:)", page)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--method stifness", "Did you mean 'stiffness'"),
        ("--method section", "such as --find"),
        ("--method stiffness --rule simpson", "use mohr or force"),
        ("--method mohr --find uy", "B:uy"),
        ("--method mohr --find Z:uy", "no node 'Z'"),
        ("--method mohr --find BC:uy@9", "off member BC"),
        ("--method mohr --find A:distance", "two nodes"),
        ("--method three-moments", "straight, level beam"),
        ("--out knee.toml", "end in .html"),
    ],
)
def test_bad_options_are_named(explain, capsys, options, words):
    assert explain("knee", options) == 2
    assert words in capsys.readouterr().err


def test_what_can_move_is_drawn_and_a_stranger_s_page_is_kept(explain):
    assert explain("knee", "--redundants B:M,BC:M@2 --out page.html") == 2
    assert "<title>The structure is unstable" in Path("page.html").read_text(encoding="utf-8")
    assert explain("loose") == 0 and Path("loose-kinematics.html").exists()
    Path("page.html").write_text("mine")
    assert explain("knee", "--out page.html") == 2 and Path("page.html").read_text() == "mine"
    assert explain("knee", "--out page.html --overwrite") == 0


def test_a_solution_states_the_stiffnesses_that_it_divides_by(explain, capsys):
    for method in ("mohr", "force"):
        explain("knee", f"--method {method} --text")
        assert "EI is 10000 throughout." in capsys.readouterr().out


def test_the_help_lists_every_method():
    assert re.split(", | or ", _METHODS) == list(METHODS)


@pytest.mark.parametrize("method", ["three-moments", "symmetry", "two-hinged-arch"])
def test_a_short_cut_that_does_not_apply_advises_an_option(explain, capsys, method):
    assert explain("knee", f"--method {method}") == 2
    message = capsys.readouterr().err
    assert "--method force" in message and "worked." not in message


def test_an_unknown_method_lists_every_method(explain, capsys):
    assert explain("beam", "--method castle") == 2
    listed = capsys.readouterr().err.partition("The methods are ")[2]
    assert re.findall(r"[a-z-]+", listed.replace(" and ", ", ")) == list(METHODS)


def test_the_method_displacement_is_the_unit_load_method_and_says_so(explain, capsys):
    assert explain("beam", "--method mohr --find A:rz --text") == 0
    by_its_own_name = capsys.readouterr()
    assert explain("beam", "--method displacement --find A:rz --text") == 0
    by_the_other = capsys.readouterr()
    assert by_the_other.out == by_its_own_name.out
    assert "unit-load method" in by_the_other.err and not by_its_own_name.err


@pytest.mark.parametrize(
    "options, answer",
    [
        ("--method reactions", "R_A = q·L/2"),
        ("--method diagrams", "q·L²/8"),
        ("--method section --find AB@L/2", "M = q·L²/8"),
        ("--method virtual-work --find AB:M@L/2", "q·L²/8"),
    ],
)
def test_statics_of_a_beam_on_two_pins_in_symbols(options, answer, tmp_path, capsys):
    sm.beam("L", pin=(0, "L")).distributed(qy="-q").save(tmp_path / "beam.toml")
    assert main(["explain", str(tmp_path / "beam.toml"), "--text", *options.split()]) == 0
    assert answer in capsys.readouterr().out
