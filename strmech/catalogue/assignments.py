"""One assignment for each chapter. A released one keeps its variants for ever, so never change what it draws."""

import os
from collections.abc import Mapping
from pathlib import Path

from strmech.catalogue import all_assignments
from strmech.core.errors import ModelError
from strmech.core.lazy import origins
from strmech.core.model import fields
from strmech.core.text import join_names
from strmech.kit.problems.sheets import StudySheet
from strmech.kit.problems.variants import Assignment


def _generators() -> dict[int, str]:
    """For each chapter's number, the name of its assignment's generator."""
    found = {}
    for name, module in origins(all_assignments.__file__).items():
        chapter = module.split(".")[2]  # such as "ch02_statics"
        found[int(chapter[2:4])] = name
    return found


def by_chapter() -> Mapping[int, Assignment]:
    """Every assignment, by the number of its chapter."""
    return {number: getattr(all_assignments, name) for number, name in _generators().items()}


def of_chapter(chapter: int | str) -> Assignment:
    """The assignment for 2, "02" or "02-hinged-beam"."""
    generators = _generators()
    for number, name in generators.items():
        full_name = f"{number:02}-{name.replace('_', '-')}"
        if str(chapter).strip() in (str(number), f"{number:02}", full_name):
            return getattr(all_assignments, name)
    known = join_names(map(str, generators), 20)
    raise ModelError(
        f"There is no assignment for chapter {fields.quote(chapter)}. There is one for each of {known}. "
        "For one of your own, give the name of its .toml or .json file."
    )


def of_chapter_or_file(source: int | str | os.PathLike[str]) -> Assignment:
    """The assignment in a model file, if `source` is a path or ends in .toml or .json; and otherwise a chapter's."""
    if isinstance(source, os.PathLike) or str(source).lower().endswith((".toml", ".json")):
        # It needs the hand methods of several chapters, which a chapter's own assignment must not load.
        from strmech.catalogue.from_file.posing import load_assignment

        return load_assignment(Path(str(source)))
    return of_chapter(source)


def assignment(chapter: int | str | os.PathLike[str] | Assignment, student: str | None = None) -> StudySheet:
    """A chapter's assignment, or that of a model file, for self-study. Each `student` gets another variant.

    By default that is the JupyterHub user, or the student whom nbgrader is marking.
    """
    if student is None:
        marking = os.environ.get("NBGRADER_EXECUTION") == "autograde"
        student = Path.cwd().parent.name if marking else os.environ.get("JUPYTERHUB_USER") or "self-study"
    found = chapter if isinstance(chapter, Assignment) else of_chapter_or_file(chapter)
    return StudySheet(found, fields.name(student, "assignment, student"))
