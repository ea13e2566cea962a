"""Each layer imports only from those before it. A value reaches a later layer only inside a function, when asked."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import strmech

ROOT = Path(strmech.__file__).parent
LAYERS = (
    "errors tolerances text settings showing",
    "model",
    "statics",
    "dynamics exact plates",
    "induction",
    "worked",
    "drawing",
    "explorers",
    "sketching course",
    "grading workbook",
    "cli",
    "__main__",
)
RANK = {name: rank for rank, names in enumerate(LAYERS) for name in names.split()}
FIRST_ALLOWED = {"matplotlib": "drawing", "ipywidgets": "explorers", "anywidget": "explorers", "sympy": "exact"}
MODULES = [path for path in sorted(ROOT.rglob("*.py")) if path != ROOT / "__init__.py"]


def imported_at_once(path):
    """The modules that it imports at its top level, outside `if TYPE_CHECKING`."""
    for node in ast.parse(path.read_text(encoding="utf-8")).body:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path}: write imports in full"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_no_module_imports_from_a_later_layer():
    wrong = []
    for path in MODULES:
        own = RANK[path.relative_to(ROOT).parts[0].removesuffix(".py")]
        for name in imported_at_once(path):
            package, part, *_ = *name.split("."), ""
            layer = part if package == "strmech" else FIRST_ALLOWED.get(package)
            if RANK.get(layer, 0) > own:
                wrong.append(f"{path.relative_to(ROOT)} imports {name}")
    assert wrong == []


@pytest.mark.parametrize(
    "use, absent",
    [
        ("sm.beam(2, fixed=0)", "scipy sympy matplotlib ipywidgets"),
        ("sm.worked.reactions(sm.beam(2, fixed=0)), sm.course", "sympy matplotlib ipywidgets"),
        ("sm.explorers", "sympy"),
    ],
)
def test_nothing_heavy_is_loaded_before_it_is_needed(use, absent):
    script = f"import sys, strmech as sm; {use}; print(*(name for name in {absent.split()} if name in sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == []
