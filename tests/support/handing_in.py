"""A class that hands in notebooks."""

import csv
import json

from strmech.catalogue.assignments import of_chapter
from strmech.cli import main
from strmech.kit.problems.records import MEDIA_TYPE

BEAM = of_chapter(2)


def right_answers(student, secret="", assignment=BEAM):
    return {part.name: part.answer for part in assignment.variant(assignment.code(student, secret)).parts}


def record(student, answers, secret="", assignment=BEAM, **changes):
    owner = {"assignment": assignment.name, "student": student, "variant": assignment.code(student, secret)}
    return {"format": 1, **owner, "answers": answers} | changes


def saved(*records):
    """A notebook with a cell for each record, run in this order."""
    outputs = [[{"output_type": "display_data", "metadata": {}, "data": {MEDIA_TYPE: each}}] for each in records]
    cell = {"cell_type": "code", "metadata": {}, "source": "raise SystemExit('never to be run')"}
    cells = [cell | {"execution_count": i, "outputs": output} for i, output in enumerate(outputs, 1)]
    return json.dumps({"cells": cells, "metadata": {}, "nbformat": 4, "nbformat_minor": 4})


def solved(student, secret="", **changes):
    return saved(record(student, right_answers(student, secret) | changes, secret))


def write(root, files):
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content if isinstance(content, bytes) else content.encode())


def graded(root, source="in", *options, chapter="2"):
    """The rows of marks.csv by id, after marking with root/roster.csv."""
    arguments = [chapter, str(root / source), "--roster", str(root / "roster.csv"), "--out", str(root / "results")]
    assert main(["grade", *arguments, *options]) == 0
    with (root / "results/marks.csv").open(encoding="utf-8", newline="") as file:
        return {row["id"]: row for row in csv.DictReader(file)}
