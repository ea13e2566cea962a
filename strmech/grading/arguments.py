"""The instructor's commands on the command line. Their work is imported only when one is run."""

from __future__ import annotations

import argparse
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from strmech.grading.commands import Course


def add_commands(commands: Any) -> None:
    assign = _command(commands, "assign", "write each student's own variant of an assignment", "DIR")
    assign.add_argument("--sheets", action="store_true", help="also write each variant as a page to print")
    assign.add_argument("--key", type=Path, metavar="FOLDER", help="write the answers and worked solutions there")
    assign.set_defaults(run=_assign)
    grade = _command(commands, "grade", "mark the notebooks that students handed in", "RESULTS")
    grade.add_argument("source", type=Path, metavar="DIR", help="a folder or zip, such as Moodle or Canvas exports")
    grade.add_argument("--solutions", action="store_true", help="add the worked solution to each feedback page")
    grade.set_defaults(run=_grade)
    check = commands.add_parser("check", help="show the answers that are saved in an assignment notebook")
    check.add_argument("notebook", type=Path, metavar="NOTEBOOK")
    check.set_defaults(run=_check)


def _command(commands: Any, name: str, purpose: str, out: str) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(name, help=purpose, description=purpose.capitalize() + ".")
    parser.add_argument("assignment", metavar="N", help="a chapter's number, or your own .toml, .json or .py file")
    parser.add_argument("--roster", type=Path, required=True, metavar="FILE", help="CSV or xlsx, with a column of ids")
    parser.add_argument("--out", type=Path, required=True, metavar=out, help="the folder to write to")
    parser.add_argument("--secret", help="any phrase, the same for assign and grade; by default $STRMECH_SECRET")
    parser.add_argument("--id-column", metavar="HEADER", help="the roster's column of ids, if it is not found")
    parser.add_argument("--encoding", help="the roster's encoding, if it cannot be detected (such as cp1251)")
    parser.add_argument("--overwrite", action="store_true", help="replace files that were written before")
    return parser


def _course(options: argparse.Namespace) -> Course:
    from strmech.grading.commands import Course, find_assignment
    from strmech.grading.roster import read_roster

    assignment = find_assignment(options.assignment)
    roster = read_roster(options.roster, id_column=options.id_column, encoding=options.encoding)
    secret = os.environ.get("STRMECH_SECRET", "") if options.secret is None else options.secret
    print(f"Ids are from the column {roster.column!r}, {'with a' if secret else 'with no'} course secret.", flush=True)
    return Course(assignment, roster.students, secret)


def _assign(options: argparse.Namespace) -> int:
    from strmech.grading.commands import assign

    report = assign(_course(options), options.out, sheets=options.sheets, key=options.key, overwrite=options.overwrite)
    print(*report, sep="\n")
    return 0


def _grade(options: argparse.Namespace) -> int:
    from strmech.grading.commands import grade

    course = _course(options)
    print(
        *grade(course, options.source, options.out, solutions=options.solutions, overwrite=options.overwrite), sep="\n"
    )
    return 0


def _check(options: argparse.Namespace) -> int:
    from strmech.grading.commands import check

    complete, report = check(options.notebook)
    print(*report, sep="\n")
    return 0 if complete else 1
