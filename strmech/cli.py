"""The command line."""

import argparse
import json
import os
import sys
import warnings
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any

from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.files import load
from strmech.core.model.sampling import functions_of_position
from strmech.core.settings import use_moment_side_once
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names
from strmech.grading.arguments import add_commands

_METHODS = (
    "kinematics, reactions, diagrams, storeys, section, virtual-work, joints, cremona, arch, mohr, force, "
    "three-moments, symmetry, two-hinged-arch or stiffness"
)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="strmech", description="A workbook for structural mechanics.")
    parser.add_argument("--version", action="version", version=f"strmech {version('strmech')}")
    commands = parser.add_subparsers(dest="command", required=True)
    lab = commands.add_parser(
        "lab",
        help="open the workbook in JupyterLab",
        description="Copy the workbook to FOLDER, leaving edited files alone, and open it in JupyterLab.",
        usage="strmech lab [FOLDER] [--copy-only] [JupyterLab's options]",
        epilog="Other options, such as --port 8890 or --no-browser, go to JupyterLab. Put FOLDER before them.",
        allow_abbrev=False,
    )
    lab.add_argument("--copy-only", action="store_true", help="copy the workbook, but do not open it")
    solve = commands.add_parser("solve", help="solve a model file", description="Solve a model: TOML, JSON or a deck.")
    solve.set_defaults(run=_solve)
    _model_arguments(solve)
    form = solve.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print JSON instead of tables")
    form.add_argument("--listing", action="store_true", help="print the listing of a fixed-column deck instead")
    solve.add_argument("--exact", action="store_true", help="give fractions, roots and formulas, not decimals")
    solve.add_argument("--plot", metavar="OUT", help="draw the diagrams to a .png, .svg or .pdf file")
    explain = commands.add_parser(
        "explain", help="write a hand solution", description="Write a model's hand solution as one HTML page."
    )
    _model_arguments(explain)
    explain.add_argument("--method", help=f"{_METHODS}; by default the one that suits the structure")
    explain.add_argument("--find", metavar="WHAT", help="a quantity and its place, such as B:uy or BC:M@2")
    explain.add_argument(
        "--redundants",
        metavar="LINKS",
        help='your own redundants, which define the primary structure, such as "C:fy B:M"',
    )
    explain.add_argument("--rule", help="for multiplying diagrams: vereshchagin, simpson, trapezoid or fictitious")
    explain.add_argument("--numbering", metavar="NODES", help='the order of the nodes in K, such as "B A C"')
    explain.add_argument(
        "--exact", action="store_true", default=None, help="work in fractions and symbols, if the method can"
    )
    where = explain.add_mutually_exclusive_group()
    where.add_argument("--out", "-o", metavar="PAGE", help="by default FILE-METHOD.html, in the current folder")
    where.add_argument("--text", action="store_true", help="print the steps without pictures instead")
    explain.add_argument("--overwrite", action="store_true", help="replace a PAGE that strmech did not write")
    explain.set_defaults(run=_explain)
    _add_export(commands)
    add_commands(commands)
    return parser


def _add_export(commands: Any) -> None:
    export = commands.add_parser(
        "export", help="write the workbook as HTML pages", description="Write the workbook as pages that work offline."
    )
    export.add_argument("out", metavar="OUT", nargs="?", default="strmech-pages", help="by default strmech-pages")
    export.add_argument("--from", dest="root", metavar="FOLDER", help="your own copy of the workbook")
    export.set_defaults(run=_export)


def _model_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--case", action="append", metavar="NAME", help="apply this load case alone; may be repeated")
    parser.add_argument("--set", action="append", metavar="L=6", help="replace a symbol; may be repeated")
    parser.add_argument("--assume", action="append", metavar='"a<L"', help="an order of symbols; may be repeated")
    parser.add_argument("--encoding", help="the file's encoding, if it cannot be detected (such as cp1251)")
    parser.add_argument("--moment-side", choices=("tension", "compression"), help="where M is drawn")


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command; a bad model or file gives status 2."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    parser = _parser()
    options, extra = parser.parse_known_args(argv)
    try:
        if options.command == "lab":
            return _lab(options, extra)
        return int(options.run(parser.parse_args(argv)))
    except ModelError as error:
        print(f"strmech: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        print(
            f"strmech: {error.filename or 'A file'}: {error.strerror}. Choose another name or folder.", file=sys.stderr
        )
        return 2


def _model(options: argparse.Namespace) -> Structure:
    if options.moment_side:
        use_moment_side_once(options.moment_side)
    structure = load(options.file, encoding=options.encoding)
    if options.assume:
        structure = structure.assuming(*options.assume)
    if options.set:
        if bad := [each for each in options.set if "=" not in each]:
            raise ModelError(f"--set needs a symbol and its value, as in --set L=6, not {bad[0][:60]!r}.")
        structure = structure.subs({name.strip(): x for name, _, x in (each.partition("=") for each in options.set)})
    return structure.under(options.case)


def _solve(options: argparse.Namespace) -> int:
    from strmech.chapters.ch08_stiffness.figures import listings
    from strmech.chapters.ch08_stiffness.figures.listings import deck_in
    from strmech.core.model.files import read_with
    from strmech.kit.drawing.terminal import report

    if options.exact and options.listing:
        raise ModelError("A deck's listing has fixed columns of decimals. Leave out --exact or --listing.")
    try:
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            result: Any = _model(options).solve(exact=options.exact)
    except UnstableStructure as error:
        if options.plot and error.kinematics:
            error.kinematics.picture().save(options.plot)
            raise ModelError(f"{error} The motion is drawn in {options.plot}.") from None
        raise
    if options.plot:
        result.picture().save(options.plot)
    if result.warning:
        print(f"strmech: warning: {result.warning}", file=sys.stderr)
    if options.listing:
        print(listings.printed_listing(read_with(deck_in, Path(options.file), options.encoding), result))
    elif options.json:
        print(json.dumps(result.to_dict(), indent=1))
    elif options.exact:
        from strmech.kit.drawing.exact_reports import exact_report

        print(exact_report(result))
    else:
        print(report(result))
    return 0


def _explain(options: argparse.Namespace) -> int:
    from strmech.catalogue.methods import explain, method_name, note_on_name

    structure = _model(options)
    method = method_name(structure, options.method, exact=bool(options.exact))
    if note := note_on_name(options.method):
        print(f"strmech: note: {note}", file=sys.stderr)
    for doubt in functions_of_position(structure):
        print(f"strmech: warning: {doubt}", file=sys.stderr)
    keys = ("find", "redundants", "rule", "numbering", "exact")
    page = options.out or f"{Path(options.file).stem}-{method}.html"
    try:
        solution = explain(structure, method, {key: getattr(options, key) for key in keys})
    except UnstableStructure as error:
        if options.text or not error.kinematics:
            raise
        from strmech.kit.worked.steps import Step, Worked

        Worked("The structure is unstable", (Step(str(error), picture=error.kinematics.picture),)).save(
            page, overwrite=options.overwrite
        )
        raise ModelError(f"{error} The motion is drawn in {page}.") from None
    if options.text:
        print(repr(solution))
    else:
        solution.save(page, overwrite=options.overwrite)
        print(f"Written to {page}: {count_with_noun(len(solution.steps), 'step')}.")
    if not solution.agrees:
        print("strmech: warning: this method's answers differ from the general solver's.", file=sys.stderr)
    return 0


def _export(options: argparse.Namespace) -> int:
    from strmech.workbook.pages.exporting import export

    print(export(Path(options.out).expanduser(), Path(options.root).expanduser() if options.root else None))
    return 0


def _takes_value(argument: str) -> bool:
    return (
        argument.startswith("-") and "=" not in argument and argument not in ("--no-browser", "--allow-root", "--debug")
    )


def _lab(options: argparse.Namespace, extra: list[str]) -> int:
    from strmech.workbook.copying import copy_workbook, default_folder
    from strmech.workbook.launching import launch

    # The folder is taken by hand: argparse would mistake the value of an unknown option, as in --port 8890, for it.
    extra, folder = [argument for argument in extra if argument != "--"], default_folder()
    for i, argument in enumerate(extra):
        if not argument.startswith("-") and (i == 0 or not _takes_value(extra[i - 1])):
            folder = Path(extra.pop(i)).expanduser()
            break
    try:
        changes = copy_workbook(folder)
    except OSError as error:
        raise ModelError(
            f"The workbook cannot be copied to {folder}: {error.strerror}. Choose another folder."
        ) from None
    print(
        f"Workbook in {folder.resolve()}: {count_with_noun(len(changes.added), 'file')} added, "
        f"{len(changes.updated)} updated."
    )
    if changes.removed:
        print(f"Removed, as the workbook has renamed them and you had not edited them: {join_names(changes.removed)}.")
    if changes.retired:
        print(
            f"Left as you saved them: {join_names(changes.retired)}. The workbook has renamed them; "
            "its start page links to the new versions."
        )
    if changes.kept:
        print(
            f"Left as you saved them: {join_names(changes.kept)}. To get a new version, "
            "rename yours and run this again."
        )
    return 0 if options.copy_only else launch(folder, extra)
