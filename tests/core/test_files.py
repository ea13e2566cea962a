"""Model files as people really save them."""

import json

import pytest

import strmech as sm

TEXT = """title = "{title}"
[nodes]
"{a}" = [0, 0]
"{b}" = [6.5, 0]
[members]
beam = {{ nodes = ["{a}", "{b}"] }}
[supports]
"{a}" = "pin"
"{b}" = "roller"
[[loads]]
member = "beam"
qy = -4
"""
PLAIN = TEXT.format(title="Beam", a="A", b="B")
RUSSIAN = TEXT.format(title="Балка на двух опорах", a="А", b="Б")
UKRAINIAN = TEXT.format(title="Ґанок і підлога", a="Лівий", b="Є")
GERMAN = TEXT.format(title="Träger, 20 °C, kN/m²", a="Stütze", b="Ä")


def opened(tmp_path, raw, **options):
    (tmp_path / "model.toml").write_bytes(raw)
    return sm.load(tmp_path / "model.toml", **options)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("text", "encoding"),
    [(RUSSIAN, name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251")]
    + [(UKRAINIAN, "cp1251"), (GERMAN, "cp1252"), (PLAIN, "utf-16-le")],
)
def test_any_encoding_gives_the_same_model(tmp_path, text, encoding, newline):
    found = opened(tmp_path, text.replace("\n", newline).encode(encoding))
    assert found == sm.loads(text)
    assert [reaction.fy for reaction in found.solve().reactions.values()] == pytest.approx([13, 13])


def test_single_letters_cannot_tell_the_code_page_so_it_is_asked_for(tmp_path):
    raw = TEXT.format(title="", a="А", b="Б").encode("cp1251")
    with pytest.raises(sm.ModelError, match=r"ambiguous: line 3 has 'А' in Windows-1251 but 'À'.*--encoding"):
        opened(tmp_path, raw)
    assert list(opened(tmp_path, raw, encoding="cp1251").nodes) == ["А", "Б"]


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        (PLAIN, PLAIN.replace('"pin"', '"Pin"').replace('"roller"', '" ROLLER "')),
        (PLAIN, PLAIN.replace('"pin"', "“pin”").replace("-4", "−4").replace("qy = ", "qy\u00a0=\u00a0")),
        (RUSSIAN, RUSSIAN.replace('"А" =', "А =").replace('"Б" =', "Б =")),
        (GERMAN, GERMAN.replace('"Ä"]', '"A\u0308"]')),
    ],
)
def test_habits_of_typing_do_not_matter(clean, typed):
    assert sm.loads(typed) == sm.loads(clean)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("-4", "-4,5", "Line 12 .*decimal comma"),
        ("6.5", "6,5", "Node B .*decimal comma"),
        ('"B"] }', '"B"], EI = 2,5 }', "Line 6 .*decimal comma"),
        ('"pin"', "pin", "Line 8 .*in quotes"),
        ("-4", "-4 kN/m", "no unit"),
        ("-4", "-.5", "digit on each side"),
        ('"B" = [', '"A" = [', "given twice"),
        ("[[loads]]", "[loads]", "double brackets"),
        ("[[loads]]", 'hinges = ["A"]\n[[loads]]', "above the first"),
        ("-4", "[" * 5000, "nested too deeply"),
    ],
)
def test_a_syntax_error_names_its_line_and_its_likely_cause(old, new, message):
    with pytest.raises(sm.ModelError, match=message):
        sm.loads(PLAIN.replace(old, new))


def test_json_is_read_but_not_with_a_repeated_key():
    text = json.dumps(sm.loads(PLAIN).to_dict())
    assert sm.loads(text) == sm.loads(PLAIN)
    with pytest.raises(sm.ModelError, match="'A' stands twice"):
        sm.loads(text.replace('"B": [', '"A": ['))


def test_files_that_are_no_model_are_named(tmp_path):
    for raw, message in ((b"", "no nodes"), (bytes(range(256)) + bytes(99), "not a text file")):
        with pytest.raises(sm.ModelError, match=f"model.toml: .*{message}"):
            opened(tmp_path, raw)
    with pytest.raises(sm.ModelError, match=r"no such file\. Did you mean 'model\.toml'"):
        sm.load(tmp_path / "modle.toml")
    with pytest.raises(sm.ModelError, match="cannot be read"):
        sm.load(tmp_path)
    with (tmp_path / "huge.toml").open("wb") as file:
        file.truncate(65 * 2**20)
    with pytest.raises(sm.ModelError, match="limit of 64 MB"):
        sm.load(tmp_path / "huge.toml")


def test_save_replaces_its_own_file_but_not_a_typed_one(tmp_path):
    path, beam = tmp_path / "mine.toml", sm.beam(4, fixed=0, title='a "quoted"\\ title\n')
    path.write_text("# my notes\n" + PLAIN)
    with pytest.raises(sm.ModelError, match="overwrite=True"):
        beam.save(path)
    assert path.read_text().startswith("# my notes")
    beam.save(path, overwrite=True)
    beam.force(4, fy=-1).save(path)
    assert sm.load(path) == beam.force(4, fy=-1)
    assert [file.name for file in tmp_path.iterdir()] == ["mine.toml"]


@pytest.mark.parametrize(
    ("title", "encoding"), [("Rama płaska obciążona", "cp1250"), ("Δοκός με φορτίο", "cp1253"), ("Балка", "koi8-r")]
)
def test_another_code_page_is_asked_for_rather_than_guessed(tmp_path, title, encoding):
    raw = PLAIN.replace("Beam", title).encode(encoding)
    with pytest.raises(sm.ModelError, match="name its encoding"):
        opened(tmp_path, raw)
    assert opened(tmp_path, raw, encoding=encoding).title == title
