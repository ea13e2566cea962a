"""`public_names.txt` is the definition of "public": what it lists is kept in every later release.

It holds each name of the public namespaces, each method and field of their classes, and those of the values that they
return, with their arguments. A value whose class is not exported is named by a way to get it: `sm.Structure.modes()`.
After adding a name on purpose, run `pytest tests/test_public_names.py --update-public-names`. That never removes one.
"""

import ast
import inspect
import re
import tomllib
from collections import deque
from importlib import import_module
from pathlib import Path

import pytest
from folders import ROOT
from imports import FILES, imports_of, tree_of
from ipywidgets import Widget

import strmech

LIST = Path(__file__).with_name("public_names.txt")
WORKINGS = {
    "sm.Structure.members.arc",
    "sm.arches.reference_beam().arch",
    "sm.arches.thrust_line().rib",
    "sm.arches.worst_stress().rib",
    "sm.drawing.Scene.shapes",
    "sm.statics.Kinematics.layout",
    "sm.statics.Kinematics.motions.layout",
    "sm.worked.force_method.equations().final.links",
    "sm.worked.force_method.equations().final.loading",
    "sm.worked.force_method.equations().primary.links",
    "sm.worked.force_method.equations().primary.numbers",
    "sm.worked.force_method.equations().primary.released",
    "sm.worked.force_method.equations().primary.zero_axial",
    "sm.worked.force_method.equations().rigid_limits",
    "sm.worked.stiffness.Matrices.rigid_redundants",
    "sm.worked.stiffness.Matrices.rigid_ties",
}
"""Attributes of results that hold the solver's own workings. They are no part of the promise."""


def is_ours(value):
    return getattr(value, "__module__", "").startswith("strmech")


def names_in(namespace, prefix):
    for name in dir(namespace):
        if not name.startswith("__") or name == "__version__":
            value = getattr(namespace, name)
            yield f"{prefix}.{name}", value
            if inspect.ismodule(value):
                yield from names_in(value, f"{prefix}.{name}")


def arguments_of(value):
    """Only what we wrote has a signature that is the same on every Python."""
    written = value.__init__ if inspect.isclass(value) else value
    if callable(value) and (is_ours(written) or hasattr(value, "_fields")):
        return [name for name in inspect.signature(value).parameters if name != "self"]
    return []


def set_by_constructor(kind):
    """The attributes that `__init__` sets. Those of a widget are its inner widgets, and are left out."""
    if issubclass(kind, Widget):
        return []
    bodies = [node.body for node in tree_of(kind.__module__).body if getattr(node, "name", "") == kind.__name__]
    constructors = [node for body in bodies for node in body if getattr(node, "name", "") == "__init__"]
    nodes = [node for constructor in constructors for node in ast.walk(constructor)]
    return [node.attr for node in nodes if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store)]


def members_of(kind):
    """The methods, properties and fields that we wrote: each with its value, its annotation and its module."""
    found = {}
    for base in filter(is_ours, reversed(kind.__mro__)):
        found |= dict.fromkeys(set_by_constructor(base), (None, None, base.__module__))
        for name, value in vars(base).items():
            function = getattr(value, "fget", None) or getattr(value, "func", None) or getattr(kind, name, None)
            if inspect.isroutine(function) and is_ours(function):
                method = getattr(kind, name) if inspect.isroutine(value) and not hasattr(value, "func") else None
                found[name] = method, function.__annotations__.get("return"), function.__module__
        for name, annotation in inspect.get_annotations(base).items():
            found[name] = None, annotation, base.__module__
    return {name: member for name, member in found.items() if not name.startswith("_")}


def class_named(name, module):
    """The class that a name means in a module, even if only a type checker imports it there."""
    if hasattr(import_module(module), name):
        return getattr(import_module(module), name)
    sources = [x.source for x in imports_of(module) if x.local_name == name and x.source in FILES]
    return class_named(name, sources[0]) if sources else None


def classes_in(annotation, module):
    """Our classes that an annotation mentions, as `tuple[Mode, ...]` mentions Mode."""
    annotation = getattr(annotation, "__forward_arg__", annotation)
    if isinstance(annotation, str):
        meant = (class_named(name, module) for name in re.findall(r"\w+", annotation))
        return [kind for each in meant if not isinstance(each, str) for kind in classes_in(each, module)]
    if arguments := getattr(annotation, "__args__", None):
        return [kind for argument in arguments for kind in classes_in(argument, module)]
    return [annotation] if inspect.isclass(annotation) and is_ours(annotation) else []


def public():
    exported = sorted(names_in(strmech, "sm"), key=lambda pair: (pair[0].count("."), pair[0]))
    found = {name: arguments_of(value) for name, value in exported}
    waiting = deque((name, value) for name, value in exported if inspect.isclass(value) and is_ours(value))
    waiting.append(("sm.settings", type(strmech.settings)))
    for name, value in exported:
        if inspect.isfunction(value):
            returned = classes_in(value.__annotations__.get("return"), value.__module__)
            waiting += [(f"{name}()", kind) for kind in returned]
    seen = set()
    while waiting:
        route, kind = waiting.popleft()
        # An explorer has the methods of `Explorer`, which are listed once.
        if kind in seen or strmech.explorers.Explorer in kind.__mro__[1:]:
            continue
        seen.add(kind)
        for name, (method, annotation, module) in sorted(members_of(kind).items()):
            if f"{route}.{name}" not in WORKINGS:
                found[f"{route}.{name}"] = arguments_of(method)
                waiting += [(f"{route}.{name}{'()' if method else ''}", x) for x in classes_in(annotation, module)]
    return dict(sorted(found.items()))


def listed():
    return {name: arguments for name, *arguments in map(str.split, LIST.read_text(encoding="utf-8").splitlines())}


def test_no_public_name_or_argument_goes():
    now = public()
    assert [name for name in listed() if name not in now] == []
    for name, arguments in listed().items():
        assert [argument for argument in now[name] if argument in arguments] == arguments, name


def test_no_public_name_or_argument_comes_by_accident(request):
    if request.config.getoption("--update-public-names"):
        test_no_public_name_or_argument_goes()
        LIST.write_text("".join(" ".join([name, *arguments]) + "\n" for name, arguments in public().items()), "utf-8")
    assert public() == listed()


@pytest.mark.parametrize("module", [name for name in FILES if "__all__" in vars(import_module(name))])
def test_a_star_import_takes_every_name_but_the_inner_namespaces(module):
    nodes = [node for node in ast.walk(tree_of(module)) if isinstance(node, ast.ImportFrom)]
    plain = [x.name for node in nodes if node.col_offset for x in node.names if not x.asname]
    assert sorted(import_module(module).__all__) == sorted(plain)


def test_the_version_is_the_one_that_is_packaged():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert strmech.__version__ == project["version"]


def test_the_server_extension_is_where_users_configurations_name_it():
    assert import_module("strmech.workbook.saving")._jupyter_server_extension_points()
