"""`strmech grade` as a whole process, on a Moodle zip of chapter 3's assignment."""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from handing_in import record, right_answers, saved

from strmech.catalogue.assignments import of_chapter


def export(folder, assignment, size):
    """Each notebook is the chapter's solved one, pictures and all, with a third of its numbers wrong."""
    bulk = json.loads((Path(__file__).parents[2] / f"solutions/{assignment.name}.ipynb").read_bytes())["cells"][-1]
    rng, ids = random.Random(0), [f"{i:06}" for i in range(size)]
    (folder / "roster.csv").write_text("id,name\n" + "".join(f"{id_},Student {id_}\n" for id_ in ids))
    with zipfile.ZipFile(folder / "export.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for id_ in ids:
            right = right_answers(id_, assignment=assignment)
            given = {k: v * rng.choice((1, 1, 1, 1, -1, 1.3)) if type(v) is float else v for k, v in right.items()}
            notebook = json.loads(saved(record(id_, given, assignment=assignment)))
            notebook["cells"].append(bulk)
            archive.writestr(f"Student {id_}_1{id_}_assignsubmission_file/work.ipynb", json.dumps(notebook))


def measure(chapter, size):
    with tempfile.TemporaryDirectory() as folder:
        export(Path(folder), of_chapter(chapter), size)
        command = ["-m", "strmech", "grade", chapter, "export.zip", "--roster", "roster.csv", "--out", "results"]
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *command], cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        )
        report, usage = process.stdout.read().decode(), os.wait4(process.pid, 0)[2]
        assert f"{size} marked" in report, report
        return time.perf_counter() - start, usage.ru_maxrss / 1024


def run(chapter="3"):
    first = None
    for size in (300, 3000):
        seconds, megabytes = measure(chapter, size)
        first = first or seconds / size
        print(
            f"{size} notebooks: {seconds:.1f} s, {megabytes:.0f} MB; "
            f"{seconds / size / first:.2f} × the first per notebook"
        )
