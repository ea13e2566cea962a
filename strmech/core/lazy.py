"""Lazy namespaces: modules that hold only names, each imported when it is first used.

A namespace writes its imports once, where type checkers and editors read them:

    if TYPE_CHECKING:
        from strmech.kit.worked.sections import section
    else:
        import_on_first_use(globals())

At run time those imports are not executed. They are read from the module's source, and each is carried out when its
name is asked for. So a notebook loads only the chapters that it uses. This file and `strmech.core.hooks` hold the only
imports by name.
"""

import ast
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any


@cache
def origins(file: str) -> dict[str, str]:
    """Each name that the file imports under `if TYPE_CHECKING`, with the module that it comes from."""
    statements = ast.parse(Path(file).read_text(encoding="utf-8")).body
    (block,) = (statement for statement in statements if isinstance(statement, ast.If))
    imports = (statement for statement in block.body if isinstance(statement, ast.ImportFrom))
    return {alias.name: str(statement.module) for statement in imports for alias in statement.names}


def import_on_first_use(namespace: dict[str, Any]) -> None:
    """Give the module with these globals a `__getattr__` that imports its names, and a `__dir__` that lists them."""
    own_name, file = namespace["__name__"], namespace["__file__"]

    def __getattr__(name: str) -> Any:
        origin = origins(file).get(name)
        if origin is None:
            raise AttributeError(f"module {own_name!r} has no attribute {name!r}")
        # A package that names itself as the origin means one of its own modules.
        value = import_module(f"{own_name}.{name}") if origin == own_name else getattr(import_module(origin), name)
        namespace[name] = value
        return value

    def __dir__() -> list[str]:
        special = [name for name in namespace if name.startswith("__")]
        return [*origins(file), *special]

    namespace["__getattr__"] = __getattr__
    namespace["__dir__"] = __dir__
