"""Fixed-column decks: what they mean, what they print, and how they are refused."""

import json
import math

import pytest
from folders import ROOT
from pytest import approx

import strmech as sm
from strmech.cli import main
from strmech.explorers import ReadTheDeck

FILE = ROOT / "notebooks/models/u-frame.dat"
U_FRAME = FILE.read_text()


def deck(nodes, elements, supports, loads=(), releases=(), prescribed=(), springs=(), freedoms=3):
    """E = 100, A = 50 and I = 2, so EA = 5000 and EI = 200."""

    def counted(rows, widths):
        return [f"{len(rows):5}", *("".join(format(x, w) for x, w in zip(row, widths)) for row in rows)]

    lines = ["TEST", f"{len(nodes):5}{freedoms:5}{len(elements):5}{1:5}{9:5}", "    1     100.0"]
    lines += counted(loads, ["5", *["10.3f"] * 3])
    lines += [f"{i:5}{x:10.2f}{y:10.2f}" for i, (x, y) in enumerate(nodes, 1)]
    lines += counted(releases, "5222222") + counted([(1, 50, 2)], ["5", "10.2f", "10.2f"])
    lines += [f"{i:5}{kind:5}{a:5}{b:5}{1:5}{1:5}" for i, (kind, a, b) in enumerate(elements, 1)]
    lines += counted(supports, "5222") + counted(prescribed, "55") + counted(springs, ["5", "5", "10.3f"])
    return "\n".join(lines) + "\n"


def with_line(number, text):
    lines = U_FRAME.split("\n")
    lines[number - 1 : number] = [] if text is None else [text]
    return "\n".join(lines)


def test_the_u_frame_has_its_known_solution(capsys):
    assert main(["solve", str(FILE), "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert found["displacements"]["3"] == approx({"ux": 0, "uy": -8.995983936, "rz": -0.009103078983})
    assert found["members"]["2"]["M"] == approx([-14000 / 9, 22000 / 9])
    assert [found["reactions"][n]["fx"] for n in "1234"] == approx([125 / 108, -125 / 108, 425 / 216, -425 / 216])


def test_the_listing_has_raw_end_forces_scaled_displacements_and_stresses(capsys):
    assert main(["solve", str(FILE), "--listing"]) == 0
    rows = [line.split() for line in capsys.readouterr().out.split("\n")]
    assert ["4", "0.00", "-899838.39", "455.15"] in rows
    assert ["3", "3", "10.00", "-1.97", "-944.44", f"{10 / 100 + 8500 / 9 / 120:.2f}"] in rows
    assert ["1", "2", "0.00", "1.16", "1000.00", f"{1000 / 120:.2f}"] in rows
    assert rows[rows.index(["CHECK"]) + 2] == ["9", "0", "3"]
    assert main(["solve", str(ROOT / "notebooks/models/portal.toml"), "--listing"]) == 2
    assert "deck" in capsys.readouterr().err


def test_a_band_declared_too_small_is_noted_and_a_blank_modulus_leaves_stress_out():
    text = sm.deck_listing(with_line(2, "    4    3    3    1    6").replace("    120.00", ""))
    assert "too small" in text and "too small" not in sm.deck_listing(U_FRAME)
    assert text.split("\n")[-1].split() == ["3", "4", "-10.00", "1.97", "0.00"]


def test_the_echo_keeps_small_values():
    assert "8.3E-06" in sm.deck_listing(with_line(14, "    1      0.01    8.3E-6"))


def test_a_spring_as_stiff_as_its_cantilever_takes_half():
    text = deck([(0, 0), (2, 0)], [(2, 1, 2)], [(1, 0, 0, 0)], [(2, 0, -8, 0)], springs=[(2, 2, 3 * 200 / 2**3)])
    assert sm.loads(text).solve().reaction("2").fy == approx(4)


@pytest.mark.parametrize("prop", [[], [(2, 1, 0, 1)]])
def test_a_prescribed_displacement_stands_in_the_slot_of_its_force(prop):
    text = deck([(0, 0), (2, 0)], [(2, 1, 2)], [(1, 0, 0, 0), *prop], [(2, 7, -0.01, 0)], prescribed=[(2, 2)])
    assert sm.loads(text).solve().forces("1", 0) == approx((7, 3 * 200 * 0.01 / 8, -3 * 200 * 0.01 / 4))


def test_a_truss_deck_ignores_the_third_code():
    supports = [(1, 0, 0), (3, 0, 0)]
    text = deck([(0, 0), (4, 3), (8, 0)], [(1, 1, 2), (1, 2, 3)], supports, [(2, 0, -6)], freedoms=2)
    structure = sm.loads(text)
    assert structure.kinematics().verdict == "determinate" and structure.supports["1"].type == "pin"
    assert structure.solve().displacement("2").uy == approx(-2 * 5 * (5 / 6) * 5 / 5000)
    assert sm.deck_listing(text).split()[-4:] == ["-5.00", "0.00", "0.00", "0.10"]


@pytest.mark.parametrize(("code", "idle"), [(1, (0.8, 0.6)), (-1, (1, 0))])
def test_a_release_slides_in_local_or_global_axes(code, idle):
    nodes, supports = [(0, 0), (4, 3), (8, 3)], [(1, 0, 0, 0), (3, 0, 0, 0)]
    text = deck(nodes, [(3, 1, 2), (2, 2, 3)], supports, [(2, 5, -9, 0)], releases=[(1, 0, 0, 0, code, 0, 1)])
    result = sm.loads(text).solve()
    fx, fy, _ = result.reaction("1")
    assert math.hypot(fx, fy) > 0.1 and fx * idle[0] + fy * idle[1] == approx(0, abs=1e-9)
    assert abs(result.forces("1", 5).M) < 1e-9


@pytest.mark.parametrize("codes", [(x, y, r) for x in (0, 1) for y in (0, 1) for r in (0, 1)])
def test_each_code_holds_its_own_freedom(codes):
    text = deck([(0, 0), (4, 3)], [(2, 1, 2)], [(1, 0, 0, 0), (2, *codes)], [(2, 3, -5, 7)])
    assert [abs(move) > 1e-9 for move in sm.loads(text).solve().displacement("2")] == [bool(code) for code in codes]


@pytest.mark.parametrize(
    "text",
    [
        with_line(7, "    4               -1000"),
        with_line(7, "    4          -1.0E1"),
        with_line(7, "    4          -.1D+02   " + " " * 10 + " THE FORCE"),
        with_line(8, "    1"),
        with_line(12, ""),
        with_line(8, "    1".ljust(72) + "00000080"),
        U_FRAME.replace("\n", "\r\n"),
        U_FRAME.partition("/*")[0],
        "\n" + U_FRAME + "\n\n",
    ],
)
def test_fortran_s_ways_of_writing_the_same_deck(text):
    assert sm.loads(text) == sm.loads(U_FRAME)


@pytest.mark.parametrize("title", ["", "[A] SPAN = 4 {M}", "12 PANELS"])
def test_any_title_will_do(title):
    assert sm.loads(with_line(1, title)).title == title


@pytest.mark.parametrize(
    ("line", "text", "words"),
    [
        (2, "    4    3    O    1    9", "Record 2 (counts), line 2, columns 11-15 (elements): 'O'"),
        (2, "4 3 3 1 9", "line 2, columns 1-5"),
        (2, "    4    4    3    1    9", "columns 6-10 (degrees of freedom): 4 is not allowed"),
        (3, "    1   20000,0", "line 3, columns 6-15 (E): '20000,0' is not a number (F10.1). Write a point"),
        (3, "    1", "Record 3 (material), line 3, columns 6-15 (E)"),
        (3, "    1   1.0E999", "too large"),
        (5, "    2\t0.00", "line 5, columns 6-6: a tab"),
        (5, "    9      0.00", "Record 5 (load), line 5, columns 1-5 (node): 9 is not allowed"),
        (7, "    4      0.00     -10  ", "columns 16-25 (Py): '-10' does not end"),
        (9, "    1      0.00    480.00", "line 9, columns 1-5 (node): node 1 already has this record, on line 8"),
        (9, "    2      0.00      0.00", "Record 11 (element), line 15, columns 16-20 (end): nodes 1 and 2"),
        (9, None, "line 11, columns 1-5"),
        (14, "    1    100.00", "Record 10 (section), line 14, columns 16-25 (I)"),
        (15, "    1    3    1    2    1    1", "line 15, columns 6-10 (type): it is 3, but record 8 lists no"),
        (15, "    1    2    1    2    2    1", "columns 21-25 (section)"),
        (15, "    1    2    1    4    1    1", "line 9, columns 1-5 (node): no element ends at node 2"),
        (15, "    1    2    1    2    1    12", "line 15, columns 31-31"),
        (20, "    2 0 2 1", "Record 13 (support), line 20, columns 8-9 (y): 2 is not allowed"),
        (24, None, "Record 16 (number of springs), line 24, columns 1-5: the deck ends"),
        (25, "    1", "line 25, columns 5-5: the deck is complete"),
    ],
)
def test_a_fault_is_named_by_record_line_and_columns(line, text, words, tmp_path, capsys):
    path = tmp_path / "frame.txt"
    path.write_text(with_line(line, text))
    assert main(["solve", str(path)]) == 2
    assert words in capsys.readouterr().err


def test_no_slip_on_any_line_escapes_as_a_traceback_and_only_lost_points_pass_unnoticed():
    explorer = ReadTheDeck(U_FRAME)
    for line in range(2, 25):
        for slip in ("a space too many", "a space too few", "the line left out"):
            assert "is refused. Record" in explorer.set(line=line, slip=slip).current.caption
    assert "Py = −0.1," in explorer.set(line=7, slip="decimal points left out").current.caption
    assert "x = 0, y = 0, φ = 0" in ReadTheDeck().set(line=15).current.caption
    assert "refused" in ReadTheDeck("").current.caption
