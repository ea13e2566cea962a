"""Damaged input for each of our parsers. Whatever comes in, only an answer or a clear error may come out.

`python tests/support/fuzzing.py ROUNDS [SEED]` runs every target, each case within a cap on processor time and memory.
"""

import contextlib
import io
import json
import random
import re
import signal
import sys
import tempfile
import traceback
import warnings
import zipfile
from collections import Counter
from pathlib import Path

import handing_in
from folders import ROOT

import strmech as sm
from strmech.cli import main
from strmech.grading.roster import read_roster
from strmech.kit.problems.answers import Unreadable, read_number

SECONDS, BYTES = 20, 3 * 2**30

MODELS = [path.read_text(encoding="utf-8") for path in sorted((ROOT / "notebooks/models").glob("*.toml"))]
MODELS += [path.read_text(encoding="utf-8") for path in sorted((ROOT / "tests/cases").glob("0[267]*.toml"))]
DECK = (ROOT / "notebooks/models/u-frame.dat").read_text(encoding="utf-8")
ROSTER = (
    'Student ID;First name;Last name;Email\r\n001;Zoë;"O\'Neil; jr";z@example.org\r\n002;Иван;Петров;\r\nTotal;2;;\r\n'
)
WORDS = [
    *("", " ", "\n", "\r", "\t", "\0", "\ufeff", "\u2028", "\ue000", "é", "٣", "²", "°", "−", "'", '"', "\\", "#", "$"),
    *("[", "]", "{", "}", "(", ")", ",", ";", "=", ".", "-", "*", "**", "/", "<", "[" * 3000, "(" * 300, "9" * 5000),
    *("0", "-1", "1e308", "1e-320", "1e30", "1e-30", "nan", "inf", "true", "null", "1979-05-27", "A", "AB", '"L"'),
]
VALUES = [
    None,
    True,
    0,
    -1,
    1e-29,
    1e30,
    10**400,
    float("nan"),
    "",
    "A",
    "L",
    "-q/0",
    "rigid",
    "fixed",
    "a<b",
    "\ud800",
]
VALUES += [[], [0], [[0, 0]], [1, 2], ["A", "A"], ["A", "B"], [None, {}], {}, {"A": 1}, {"A": ["N", "V", "M"]}]
TERMS = ["a", "L", "E", "q_1", "α", "pi", "2", "0", "1/3", "0.1", "1e-9", "30°", "(L - a)", "(a + L + E + 1)"]


def damaged(rng, text):
    for _ in range(rng.choice((1, 1, 2, 5))):
        spans = [found.span() for found in re.finditer(r"[\w.]+|\W", text)] or [(0, 0)]
        (start, end), (other, _) = rng.choice(spans), rng.choice(spans)
        new = rng.choice((rng.choice(WORDS), rng.choice(WORDS).rjust(end - start), text[other : other + 30]))
        text = rng.choice((text[:start] + new + text[end:],) * 6 + (text[:end] + new + text[end:],) * 2 + (text[:end],))
    return text


def scrambled(rng, raw):
    raw = bytearray(raw)
    for _ in range(rng.choice((0, 1, 3, 20)) if raw else 0):
        raw[rng.randrange(len(raw))] = rng.choice((0, 255, rng.randrange(256)))
    return bytes(raw[: rng.randrange(len(raw) + 1)] if rng.random() < 0.1 else raw)


def replaced(rng, tree):
    """A copy with one value, at any depth, of another kind."""
    if not isinstance(tree, dict | list) or not tree or rng.random() < 0.08:
        return rng.choice(VALUES)
    key, copy = rng.choice(list(tree) if isinstance(tree, dict) else range(len(tree))), tree.copy()
    copy[key] = replaced(rng, tree[key])
    return copy


def formula(rng, depth=3):
    if not depth or rng.random() < 0.25:
        return rng.choice(TERMS)
    form = rng.choice(
        ("{} + {}", "{} - {}", "{}*{}", "{}/({})", "sqrt({})", "cos({})", "tan({})", "({})**9", "({})**-1.5")
    )
    return form.format(formula(rng, depth - 1), formula(rng, depth - 1))


def use(structure):
    structure.picture().svg()
    sm.Structure.from_dict(structure.to_dict())
    structure.solve(exact=bool(structure.unknowns)).to_dict()


def model_file(rng, folder):
    text = rng.choice(MODELS)
    name, text = ("m.toml", text) if rng.random() < 0.7 else ("m.json", json.dumps(sm.loads(text).to_dict()))
    raw = damaged(rng, text).encode(rng.choice(("utf-8",) * 6 + ("utf-16", "cp1251")), "replace")
    (folder / name).write_bytes(scrambled(rng, raw) if rng.random() < 0.15 else raw)
    use(sm.load(folder / name))


def model_keys(rng, folder):
    data = sm.loads(rng.choice(MODELS)).to_dict() | rng.choice(({}, {"values": {"L": 2}, "assume": ["1 < L"]}))
    use(sm.Structure.from_dict(replaced(rng, data)))


def expression(rng, folder):
    text = rng.choice((formula(rng), formula(rng), damaged(rng, formula(rng))))
    with contextlib.suppress(Unreadable):
        read_number(text)
    beam = sm.beam("L", fixed=0, roller="L", assume="a < L")
    ways = (
        lambda: beam.force("B", fx=text).force("a", fy=text),
        lambda: beam.force(text, fy=-1),
        lambda: beam.subs(L=text).distributed(qy=-1),
        lambda: beam.assuming(f"{text} < L").roller("B", angle=text),
        lambda: sm.frame({"A": (0, 0), "B": (text, "a")}).fixed("A").force("B", fy=-1),
    )
    use(rng.choice(ways)())


def deck(rng, folder):
    text = damaged(rng, DECK)
    use(sm.loads(text))
    sm.deck_listing(text)


def roster(rng, folder):
    if rng.random() < 0.7:
        path, raw = folder / "r.csv", damaged(rng, ROSTER).encode(rng.choice(("utf-8", "utf-16", "cp1251")), "replace")
    else:
        import openpyxl

        path, book = folder / "r.xlsx", openpyxl.Workbook()
        for row in (("id", "name"), (1, "Zoë"), (2.5, None)):
            book.active.append(row)
        book.save(path)
        with zipfile.ZipFile(path) as archive:
            parts = {name: archive.read(name).decode() for name in archive.namelist()}
        name = rng.choice(sorted(parts.keys() - {"docProps/core.xml"}))
        raw = zipped(parts | {name: damaged(rng, parts[name])})
    path.write_bytes(scrambled(rng, raw) if rng.random() < 0.3 else raw)
    read_roster(path)


def zipped(files):
    raw = io.BytesIO()
    with zipfile.ZipFile(raw, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return raw.getvalue()


def submission(rng, folder):
    """One student's damaged file must not stop the marking of another's."""
    text = handing_in.solved("001")
    record = handing_in.record("001", handing_in.right_answers("001"))
    forms = (damaged(rng, text), json.dumps(replaced(rng, json.loads(text))), handing_in.saved(replaced(rng, record)))
    raw = rng.choice(forms).encode(errors="replace")
    name, raw = rng.choice(
        (("001.ipynb", raw), ("001.ipynb", raw), ("001.zip", scrambled(rng, zipped({"a.ipynb": raw}))))
    )
    files = {name: raw, "002.ipynb": handing_in.solved("002")}
    handing_in.write(folder, {"roster.csv": "id\n001\n002\n", "in.zip": zipped(files), name: raw})
    marks = handing_in.graded(folder, "in.zip")
    assert float(marks["002"]["score"]) == 20 and 0 <= float(marks["001"]["score"]) <= 20
    assert main(["check", str(folder / name)]) in (0, 1, 2)


TARGETS = (model_file, model_keys, expression, deck, roster, submission)


def _too_slow(*_):
    raise KeyboardInterrupt(f"more than {SECONDS} s")


def fault(target, seed, answered):
    """What came out that should not have, if anything. A case that runs to its end is counted in `answered`."""
    quiet = io.StringIO()
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(quiet), contextlib.redirect_stderr(quiet):
        signal.setitimer(signal.ITIMER_PROF, SECONDS)
        try:
            target(random.Random(seed), Path(folder))
            answered[target] += 1
        except sm.ModelError as error:
            if not 20 < len(str(error)) < 1500:
                return f"an error of {len(str(error))} characters: {str(error)[:200]!r}"
        except (Exception, KeyboardInterrupt) as error:
            place = traceback.extract_tb(error.__traceback__)
            own = [frame for frame in place if "strmech" in frame.filename] or place
            return f"{type(error).__name__} at {Path(own[-1].filename).name}:{own[-1].lineno}: {str(error)[:120]!r}"
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)
    return None


def run(rounds, first=0):
    import resource

    resource.setrlimit(resource.RLIMIT_DATA, (BYTES, BYTES))
    signal.signal(signal.SIGPROF, _too_slow)
    warnings.simplefilter("ignore")
    warnings.simplefilter("error", RuntimeWarning)
    faults, answered = 0, Counter()
    for target in TARGETS:
        for seed in range(first, first + (rounds // 4 if target is submission else rounds)):
            if found := fault(target, seed, answered):
                faults += 1
                print(f"{target.__name__}, seed {seed}: {found}", flush=True)
        # Some damage is harmless, so a reader that refuses every case is broken too.
        if rounds >= 80 and not answered[target]:
            faults += 1
            print(f"{target.__name__}: every case was refused", flush=True)
    print(f"{faults} faults")
    return faults


if __name__ == "__main__":
    sys.exit(bool(run(*map(int, sys.argv[1:]))))
