"""Each test gets a marker from the part of the workbook that it checks, so `pytest -m ch05` needs no list of files."""

import re

from folders import ROOT

from strmech.catalogue import all_problems
from strmech.core.lazy import origins

MARKERS = {
    "core": "the model, the solver, kinematics, influence lines and modes",
    "exact": "the solver in exact numbers",
    "kit": "scenes, worked steps, explorers and problems",
    **{f"ch{number:02}": f"chapter {number}: its code, notebooks and assignment" for number in range(14)},
    "browser": "real JupyterLab in Chromium",
}

_FOLDER = re.compile(r"(?:tests|strmech)/(core|exact|kit|browser)/")
_CHAPTER = re.compile(r"(?:chapters[./]ch|^|/)(\d\d)[a-z]?[-_]")
_PROBLEM_MODULES = {name.replace("_", "-"): module for name, module in origins(all_problems.__file__).items()}


def _origin(parameter):
    """Text that tells the chapter of a swept problem, explorer, assignment or notebook."""
    if isinstance(parameter, type):
        return parameter.__module__
    return _PROBLEM_MODULES.get(parameter, parameter) if isinstance(parameter, str) else getattr(parameter, "name", "")


def marker_of(item):
    """The marker of a test's folder or notebook; in a sweep over the whole book, that of the thing that is swept."""
    path = item.path.relative_to(ROOT).as_posix()
    if found := _FOLDER.match(path):
        return found[1]
    parameters = item.callspec.params.values() if hasattr(item, "callspec") else ()
    for text in (path, *map(_origin, parameters)):
        if (found := _CHAPTER.search(str(text))) and f"ch{found[1]}" in MARKERS:
            return f"ch{found[1]}"
    return None
