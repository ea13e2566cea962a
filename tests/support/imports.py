"""The package's imports, read from its source."""

import ast
from functools import cache
from pathlib import Path
from typing import NamedTuple

import strmech

PACKAGE = Path(strmech.__file__).parent
FILES = {
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): path
    for path in sorted(PACKAGE.rglob("*.py"))
}


class Import(NamedTuple):
    """One imported name. With `types_only` it stands under `if TYPE_CHECKING`, and is never executed."""

    source: str
    name: str
    local_name: str
    types_only: bool

    @property
    def module(self):
        """The module that is imported, which for `from package import module` is not the source."""
        whole = f"{self.source}.{self.name}"
        return whole if whole in FILES else self.source


@cache
def tree_of(module):
    return ast.parse(FILES[module].read_text(encoding="utf-8"))


def imports_in(tree):
    """Every import, at the top of the file or inside a function."""
    blocks = [node for node in ast.walk(tree) if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"]
    for_types = {node for block in blocks for statement in block.body for node in ast.walk(statement)}
    found = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            found += [Import(x.name, "", x.asname or x.name, node in for_types) for x in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "write imports in full"
            found += [Import(node.module, x.name, x.asname or x.name, node in for_types) for x in node.names]
    return found


@cache
def imports_of(module):
    return imports_in(tree_of(module))
