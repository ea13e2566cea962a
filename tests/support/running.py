"""Running a notebook's code with no kernel, and showing each value as a kernel would."""

import ast
import json
from contextlib import nullcontext
from pathlib import Path

import pytest

from strmech import ModelError


def show(*values):
    for value in values:
        repr(value)
        for method in ("_repr_html_", "_repr_mimebundle_"):
            if hasattr(value, method) and not isinstance(value, type):
                getattr(value, method)()


def run_cell(cell, place, names):
    tree = ast.parse(cell)
    last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    exec(compile(tree, place, "exec"), names)
    if last:
        show(eval(compile(ast.Expression(last.value), place, "eval"), names))


def run_cells(cells, name):
    """Run the cells in order, and return their variables. A cell that shows a refusal on purpose says so on top."""
    names = {"display": show}
    for number, cell in enumerate(cells, 1):
        with pytest.raises(ModelError) if cell.startswith("# raises ModelError") else nullcontext():
            run_cell(cell, f"{name}, cell {number}", names)
    return names


def run(path):
    cells = json.loads(Path(path).read_text(encoding="utf-8"))["cells"]
    return run_cells(["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"], path)
