"""Arrays as formulas and tables."""

from collections.abc import Iterable, Sequence

from strmech.chapters.ch08_stiffness.mechanics.rigid_elements import RigidTie
from strmech.core.statics.layout import Array
from strmech.core.structure import Structure
from strmech.core.text import matrix, number, signed_sum, sub

MOST_ROWS = 40


def square(values: Array) -> str:
    return matrix(map(number, row) for row in values)


def vector(values: Iterable[float]) -> str:
    return matrix([number(value)] for value in values)


def symbols(labels: Iterable[str]) -> str:
    return matrix([label] for label in labels)


def combination(factors: Iterable[float], labels: Iterable[str], constant: float = 0.0) -> str:
    """The sum of the terms that are not zero."""
    terms = [(x, f"{number(abs(x))}·{label}".removeprefix("1·")) for x, label in zip(factors, labels) if x]
    return signed_sum(terms + [(constant, number(abs(constant)))] * bool(constant))


def rigid_unknown(structure: Structure, name: str, tie: RigidTie) -> str:
    """The symbol of the unknown that a tie of a rigid member brings: an end moment m, or the chord force H."""
    if tie.end is None:
        return sub("H", name)
    return sub("m", f"{name},{structure.members[name].nodes[tie.end]}")


def first_lines(lines: Sequence[str], most: int = 24) -> list[str]:
    """The first lines, and how many more there are."""
    return [*lines[:most], f"… and {len(lines) - most} more, not shown"] if len(lines) > most else list(lines)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> tuple[tuple[str, ...], ...]:
    """A step's table; a long one is cut, and says so."""
    body = [tuple(row) for row in rows]
    if len(body) > MOST_ROWS:
        body[MOST_ROWS:] = [(f"{len(body) - MOST_ROWS} more", *["…"] * (len(header) - 1))]
    return (tuple(header), *body)
