"""Code imports only what comes before it, inside functions too, and no import closes a circle."""

import ast
import json
import subprocess
import sys
from graphlib import CycleError, TopologicalSorter
from importlib import import_module

import pytest
from folders import ROOT
from imports import FILES, imports_in, imports_of, tree_of

from strmech.core.hooks import SUPPLIERS, Hook
from strmech.core.showing import Pictured, picture_of

TOOLS = ("homework", "catalogue", "sketching", "workbook", "grading", "cli", "__main__")
NAMESPACES = ("course", "drawing", "dynamics", "explorers", "induction", "model", "plates", "statics", "worked")
IN_THE_KIT = {
    "tables": 0,
    "progress": 0,
    "notation": 0,
    "free_bodies": 0,
    "drawing": 1,
    "explorers": 2,
    "worked": 3,
    "problems": 4,
}
IN_A_CHAPTER = {"mechanics": 0, "figures": 1, "worked": 2, "explorers": 3, "problems": 3, "assignment": 4}

# `picture()` returns a Scene, and a type checker must be told so. This import is never executed.
ONLY_UPWARD_TYPE = ("strmech.core.showing", "strmech.kit.drawing.scene", "Scene")


def place(module):
    """Where a module stands in the order of imports, as a tuple that sorts. A misfiled module raises KeyError."""
    match module.split(".")[1:]:
        case ["core", *_]:
            return (0,)
        case ["exact", *_]:
            return (1,)
        case ["kit"]:
            return (2,)
        case ["kit", part, *_]:
            return (2, IN_THE_KIT[part])
        case ["chapters"] | ["chapters", _]:
            return (3,)
        case ["chapters", chapter, part, *_]:
            return (3, int(chapter[2:4]), IN_A_CHAPTER[part])
        case [tool, *_] if tool in TOOLS:
            return (4, TOOLS.index(tool))
        case [namespace, *_] if namespace not in NAMESPACES:
            raise KeyError(module)
    return (5,)


def upward(module, imports):
    return [(module, x.module, x.name) for x in imports if x.module in FILES and place(x.module) > place(module)]


def circle_in(graph):
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1]
    return None


def is_lazy(module):
    return any(x.name == "import_on_first_use" for x in imports_of(module))


def test_no_import_points_upward():
    assert [found for module in FILES for found in upward(module, imports_of(module))] == [ONLY_UPWARD_TYPE]
    assert [x.types_only for x in imports_of(ONLY_UPWARD_TYPE[0]) if x.name == "Scene"] == [True]


def test_no_imports_make_a_circle():
    """An import for the type checker alone may close one: `Structure.solve` returns a `Result`, which holds it."""
    graph = {module: {x.module for x in imports_of(module) if not x.types_only} for module in FILES}
    assert sum(map(len, graph.values())) > len(FILES)
    assert circle_in(graph) is None


def test_an_import_inside_a_function_is_seen_and_so_is_a_circle():
    late = imports_in(ast.parse("def show():\n    from strmech.kit.drawing import scene"))
    assert upward("strmech.core.text", late) == [("strmech.core.text", "strmech.kit.drawing.scene", "scene")]
    assert not late[0].types_only
    assert circle_in({"a": {"b"}, "b": {"c"}, "c": {"a"}})


def test_only_the_two_loaders_import_by_name():
    def imports_by_name(module):
        names = {node.id for node in ast.walk(tree_of(module)) if isinstance(node, ast.Name)}
        libraries = {x.source for x in imports_of(module)}
        return "__import__" in names or not libraries.isdisjoint({"importlib", "pkgutil"})

    assert sorted(filter(imports_by_name, FILES)) == ["strmech.core.hooks", "strmech.core.lazy"]


@pytest.mark.parametrize("module", [module for module in FILES if place(module) == (5,)])
def test_a_public_namespace_holds_only_names(module):
    assert is_lazy(module)
    assert not any(isinstance(node, ast.FunctionDef | ast.ClassDef) for node in ast.walk(tree_of(module)))


def test_mechanics_imports_no_plotting_or_widget_library_and_the_core_no_algebra():
    showing = {"matplotlib", "ipywidgets", "anywidget"}
    for module in FILES:
        libraries = {x.source.partition(".")[0] for x in imports_of(module) if not x.types_only}
        if place(module) <= (1,) or ".mechanics" in module:
            assert libraries.isdisjoint(showing), module
        if place(module) == (0,):
            assert libraries.isdisjoint({"sympy", "flint"}), module


def all_values():
    return [value for module in FILES for value in vars(import_module(module)).values()]


def test_the_table_of_suppliers_says_where_each_function_is_registered():
    hooks = {value for value in all_values() if isinstance(value, Hook)}
    registered = {
        hook.name: {
            kind.__name__: function.__module__.removeprefix("strmech.")
            for kind, function in hook._functions.items()
            if kind is not Pictured
        }
        for hook in hooks
    }
    assert registered == SUPPLIERS


def test_every_pictured_value_has_a_function_that_draws_it():
    kinds = {value for value in all_values() if isinstance(value, type) and Pictured in value.__mro__[1:]}
    assert len(kinds) > 25
    assert all(callable(picture_of.function_for(kind)) for kind in kinds)


def loaded_by(script, folder=ROOT):
    script += "\nimport json, sys; print(); print(json.dumps(list(sys.modules)))"
    output = subprocess.check_output([sys.executable, "-c", script], text=True, encoding="utf-8", cwd=folder)
    return json.loads(output.splitlines()[-1])


@pytest.mark.parametrize(
    "use, absent",
    [
        ("sm.beam(2, fixed=0)", "scipy sympy matplotlib ipywidgets"),
        ("sm.worked.reactions(sm.beam(2, fixed=0)), sm.course.PROBLEMS", "sympy matplotlib ipywidgets"),
        ("sm.explorers.Cut()", "sympy"),
    ],
)
def test_nothing_heavy_is_loaded_before_it_is_needed(use, absent):
    assert set(absent.split()).isdisjoint(loaded_by(f"import strmech as sm; {use}"))


@pytest.mark.parametrize("path", sorted(ROOT.glob("*/02*.ipynb")), ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_chapter_2_loads_no_later_chapter_and_under_190_of_our_modules(path):
    script = f"import sys; sys.path.append({str(ROOT / 'tests/support')!r}); import running; running.run({str(path)!r})"
    ours = [module for module in loaded_by(script, path.parent) if module in FILES]
    chapters = {module.split(".")[2] for module in ours if module.startswith("strmech.chapters.")}
    assert max(chapters) == "ch02_statics"
    assert len(ours) < 190
