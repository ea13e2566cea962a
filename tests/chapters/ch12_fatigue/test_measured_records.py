"""Records as laboratories save them. Each is written from known numbers, which must come back."""

import tracemalloc
import zipfile

import numpy as np
import pytest
from pytest import approx

import strmech as sm
from strmech.dynamics.damping import read_record
from strmech.kit.tables import write_xlsx

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

T = np.arange(40) / 8
X = np.round(np.sin(T), 4)
Z = np.round(9.81 + np.cos(T), 4)
PHYPHOX = ("Time (s)", "x (m/s^2)", "z (m/s^2)")


def rows(*columns, separator=",", mark=".", form="{:.4f}"):
    lines = [separator.join(form.format(cell).replace(".", mark) for cell in row) for row in zip(*columns)]
    return "\n".join(lines) + "\n"


def labview(x_columns, names, *segments, mark=","):
    text = f"LabVIEW Measurement\t\nSeparator\tTab\nX_Columns\t{x_columns}\n***End_of_Header***\t\n"
    header = "\t\nChannels\t2\t\nSamples\t20\t20\t\nX0\t0.0E+0\t0.0E+0\t\nDelta_X\t0.125\t0.125\t\n"
    for segment in segments:
        text += f"{header.replace('.', mark)}***End_of_Header***\t\t\n{names}\tComment\n{segment}"
    return text


@pytest.fixture
def read(tmp_path):
    def read_text(text, **options):
        (tmp_path / "r.txt").write_text(text, encoding="utf-8")
        return read_record(tmp_path / "r.txt", **options)

    return read_text


def assert_is_the_record(found):
    assert np.array(found) == approx(np.array([T, Z]), abs=1e-12)


@pytest.mark.parametrize("header", ["", "t z", "Test 4, 20 Hz\nTime (s) z (m/s^2)"])
def test_the_defaults_of_savetxt(tmp_path, header):
    np.savetxt(tmp_path / "r.txt", np.c_[T, Z], header=header, footer="the end")
    assert_is_the_record(read_record(tmp_path / "r.txt"))


@pytest.mark.parametrize("between", [" ", ", ", "\t"])
def test_names_in_a_comment_choose_columns(tmp_path, between):
    np.savetxt(tmp_path / "r.txt", np.c_[T, X, Z], header=between.join(PHYPHOX))
    assert_is_the_record(read_record(tmp_path / "r.txt", columns=("Time (s)", "z (m/s^2)")))


@pytest.mark.parametrize(("separator", "mark"), [(",", "."), ("\t", "."), (";", "."), ("\t", ","), (";", ",")])
def test_each_form_that_phyphox_exports(read, separator, mark):
    text = separator.join(f'"{name}"' for name in PHYPHOX) + "\n"
    text += rows(T, X, Z, separator=separator, mark=mark, form="{:.9E}")
    for columns in (("Time (s)", "z (m/s^2)"), (1, 3), ("time (s)", np.int64(3))):
        assert_is_the_record(read(text, columns=columns))
    assert_is_the_record(read(text, columns="z (m/s^2)", rate=8))
    with pytest.raises(sm.ModelError, match=r"3 columns of numbers: 1 'Time \(s\)'"):
        read(text)


def test_an_archive_and_a_workbook(tmp_path):
    with zipfile.ZipFile(tmp_path / "r.zip", "w") as archive:
        archive.writestr("Raw Data.csv", ",".join(PHYPHOX) + "\n" + rows(T, X, Z))
        archive.writestr("meta/time.csv", "event,experiment time,system time\nSTART,0,17\nPAUSE,5,22\n")
    write_xlsx(tmp_path / "r.xlsx", [PHYPHOX, *np.c_[T, X, Z].tolist()])
    for name in ("r.zip", "r.xlsx"):
        assert_is_the_record(read_record(tmp_path / name, columns=("Time (s)", "z (m/s^2)")))
    with pytest.raises(sm.ModelError, match="encoding"):
        read_record(tmp_path / "r.xlsx", columns=(1, 3), encoding="cp1251")


def test_a_second_record_in_the_file_is_mentioned(tmp_path):
    with zipfile.ZipFile(tmp_path / "r.zip", "w") as archive:
        archive.writestr("a.csv", "t,x\n" + rows(T[:20], X))
        archive.writestr("b.csv", "t,z\n" + rows(T, Z))
    with pytest.warns(UserWarning, match=r"not 'a\.csv'"):
        assert_is_the_record(read_record(tmp_path / "r.zip"))
    assert read_record(tmp_path / "r.zip", columns=("t", "x"))[1] == approx(X[:20])


@pytest.mark.parametrize("mark", ".,")
def test_labview_files(read, mark):
    def table(*columns):
        return rows(*columns, separator="\t", mark=mark)

    def untimed(*columns):
        return "".join(f"\t{line}" for line in table(*columns).splitlines(keepends=True))

    with_comment = table(T, Z).replace("\n", "\tfirst strike\n", 1)
    assert_is_the_record(read(labview("One", "X_Value\tz", with_comment, mark=mark)))
    assert_is_the_record(read(labview("One", "X_Value\tz", table(T[:20], Z), table(T[20:], Z[20:]), mark=mark)))
    own_times = labview("Multi", "X_Value\tx\tX_Value\tz", table(2 * T, X, T, Z), mark=mark)
    assert_is_the_record(read(own_times, columns=("X_Value", "z")))
    assert_is_the_record(read(labview("No", "X_Value\tz", untimed(Z), mark=mark)))
    # The first channel rises, and so could pass for the times.
    two_channels = labview("No", "X_Value\tx\tz", untimed(3 * T, Z), mark=mark)
    for columns in ("z", ("X_Value", "z")):
        assert_is_the_record(read(two_channels, columns=columns))
    with pytest.raises(sm.ModelError, match="which holds the values"):
        read(two_channels)
    with pytest.warns(UserWarning, match="2 segments"):
        assert_is_the_record(read(labview("No", "X_Value\tz", untimed(Z[:20]), untimed(Z[20:]), mark=mark)))


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Model,MSO2024\nSample Interval,0.125\nRecord Length,40\n\nTIME,CH1\n" + rows(T, Z), {}),
        ("x-axis,1\nsecond,Volt\n" + rows(T, Z, form="{:+.6E}"), {}),
        ("t;x;z\ns;m;1\n" + rows(T, X, Z, separator=";"), {"columns": ("t", "z")}),
        ("X,CH1,Start,Increment,\nSequence,Volt,0e0,1.25e-01,\n" + rows(range(40), Z, form="{}"), {}),
        ("2024-03-01\n" + rows(T, Z, separator="", form="{:12.4f}"), {}),
        ("".join(f"Setting {n},{n},on\n" for n in range(15)) + "t,z\n" + rows(T, Z), {}),
        (rows(Z), {"rate": 8}),
        ("z\n" + rows(Z), {"rate": 8, "columns": "z"}),
        ("z\n" + rows(Z, mark=","), {"rate": 8, "columns": "z"}),
        ("deflection, mm\n" + rows(Z, mark=","), {"rate": 8}),
        (rows(Z, mark=","), {"rate": 8}),
        ("clock;z\n" + "".join(f"12:00:{t:06.3f};{z}\n" for t, z in zip(T, Z)), {"rate": 8}),
    ],
)
def test_preambles_units_and_single_columns(read, text, options):
    assert_is_the_record(read(text, **options))


@pytest.mark.parametrize("first", ["0.0,9.8x", "O.0,9.8", "0.0", "0.0;9.8", "0.0x,9.8y", "nan,nan", ",9.8", "ERR,ERR"])
@pytest.mark.parametrize("header", ["", "t,z\n", "t,z\ns,mm\n", "# t,z\n"])
def test_a_damaged_first_row_is_no_header(read, header, first):
    with pytest.raises(sm.ModelError, match=f"Line {header.count(chr(10)) + 1}"):
        read(f"{header}{first}\n{rows(T + 1, Z)}")


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("oops,9.8\n" + rows(T, Z), 1),
        ("t,z\n#0.0,9.8\n" + rows(T, Z), 2),
        (rows(T[:5], Z) + "# 0.6,9.8\n" + rows(T[5:], Z[5:]), 6),
    ],
)
def test_a_row_that_may_be_a_reading_is_named(read, text, line):
    with pytest.warns(UserWarning, match=f"Line {line}"):
        assert_is_the_record(read(text))


@pytest.mark.parametrize("bad", ["9000,oops", "9000", "9000,nan", "9000,9.9e37", "9000,1.5,7", "5,1.5", '9000,"1.5x'])
def test_a_bad_row_deep_in_a_long_file_is_named(read, bad):
    lines = [f"{n},1.5" for n in range(20_000)]
    lines[9000] = bad
    with pytest.raises(sm.ModelError, match="Line 9002"):
        read("t,z\n" + "\n".join(lines))


def test_a_last_row_that_is_cut_off_is_named(read):
    with pytest.warns(UserWarning, match="Line 40, the last"):
        read(rows(T, Z, form="{:.6e}")[:-2])
    with pytest.warns(UserWarning, match="Line 41 has fewer"):
        read(rows(T, Z, X) + "5,9.\n", columns=(1, 2))
    with pytest.raises(sm.ModelError, match="Line 41"):
        read(rows(T, Z) + "5.0")
    assert_is_the_record(read(rows(T, Z).rstrip()))


def test_a_gap_in_a_single_column_is_named(read):
    with pytest.warns(UserWarning, match="Line 6 is empty"):
        read(rows(Z[:5]) + "\n" + rows(Z[6:]), rate=8)
    with pytest.raises(sm.ModelError, match="Line 1"):
        read("9.8x\n" + rows(Z), rate=8)


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        (rows(Z), {}, "rate=100"),
        (rows(T, Z), {"rate": 8}, "only for a record that has no times"),
        (rows(T, Z), {"rate": 8, "columns": (1, 2)}, "not from both"),
        (rows(Z), {"rate": 0}, "positive"),
        (rows(T, Z), {"columns": 2}, "values alone"),
        (rows(T, Z), {"columns": (1, 1)}, "twice"),
        (rows(T, Z), {"columns": (0, 1)}, "from 1 to 2"),
        (rows(T, X, Z), {"columns": (1, 2, 3)}, "two headers"),
        (rows(T, Z), {"columns": ("t", "z")}, "no header"),
        ("Time,Accel\n" + rows(T, Z), {"columns": ("Time", "Acel")}, "Did you mean 'Accel'"),
        ("t,z,z\n" + rows(T, X, Z), {"columns": ("t", "z")}, "Several columns"),
        (rows(T, X * np.nan, Z), {}, "3 columns"),
    ],
)
def test_an_unclear_choice_is_refused(read, text, options, words):
    with pytest.raises(sm.ModelError, match=words):
        read(text, **options)


def test_memory_stays_in_proportion_to_the_numbers(tmp_path):
    count = 100_000
    (tmp_path / "r.csv").write_text("".join(f"{n},{n % 7}.5\n" for n in range(count)))
    tracemalloc.start()
    times, values = read_record(tmp_path / "r.csv")
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert np.array_equal(values, np.arange(count) % 7 + 0.5)
    assert peak < 5 * (times.nbytes + values.nbytes)
