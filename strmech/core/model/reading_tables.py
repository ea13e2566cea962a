"""The named entries of a model's tables, such as `[nodes]` and `[supports]`, and its lists of nodes."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.parts import Point


def named_entries(data: Mapping[str, Any], key: str, example: str) -> Iterator[tuple[str, Any]]:
    """Each name with its entry, from a table that every model needs. `example` is a line of such a table."""
    if key not in data or not fields.table(data[key], key, f"{{ {example} }}"):
        raise ModelError(f"The model has no {key}. Add a table [{key}] with lines such as {example}")
    # Keys that differ as typed, such as 1 and "1", may still be one name.
    seen = set()
    for typed_name, entry in data[key].items():
        name = fields.name(typed_name, key)
        if name in seen:
            raise ModelError(f"{key}: the name {name!r} is used twice; rename one of them.")
        seen.add(name)
        yield name, entry


def entries_at_nodes(data: Mapping[str, Any], key: str, nodes: Mapping[str, Point]) -> Iterator[tuple[str, Any]]:
    """Each node with its entry, from an optional table whose keys are nodes."""
    table = fields.table(data.get(key, {}), key, "{ A = ... }")
    seen = set()
    for typed_name, entry in table.items():
        if typed_name not in nodes:
            refuse_misplaced_key(typed_name, f"[{key}]")
        node = fields.reference(typed_name, nodes, "node", key)
        if node in seen:
            raise ModelError(f"{key}: node {node} is listed twice; keep one entry.")
        seen.add(node)
        yield node, entry


def refuse_misplaced_key(name: Any, table: str) -> None:
    """Refuse a key of the whole model that stands inside a table.

    In TOML, a key written under a table belongs to that table: the usual way to lose `hinges`.
    """
    if name in fields.HEAD_KEYS:
        raise ModelError(f"`{name}` stands inside {table}. Move it above the first [table] of the file.")


def node_list(value: Any, read_node: Callable[[Any], str], place: str) -> tuple[str, ...]:
    """The nodes of a list, or a single node, without repeats. `read_node` checks each and returns its name."""
    items = [value] if isinstance(value, str) else fields.sequence(value)
    if items is None:
        raise ModelError(f'{place} must be a list of nodes, such as ["C"], not {fields.quote(value)}.')
    return tuple(dict.fromkeys(map(read_node, items)))
