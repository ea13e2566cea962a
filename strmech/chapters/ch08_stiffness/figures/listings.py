"""The printed listing of a deck: an echo of its input, then displacements and end forces."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from strmech.core.errors import ModelError
from strmech.core.model.cards import field_label, is_deck
from strmech.core.model.decks import BAR, Deck, Entry, read_deck
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import plain

Cell = int | float | str


def _cell(value: Cell) -> str:
    if isinstance(value, float):
        return "-" if value != value else f"{round(value * (1 + 1e-11), 2) + 0.0:.2f}"
    return str(value)


def _as_read(value: Cell) -> str:
    """An echo must show what was read, even where two decimals would hide it."""
    return f"{value:.10g}".upper() if isinstance(value, float) and round(value, 2) != value else _cell(value)


def _block(
    title: str, header: Sequence[str], rows: Iterable[Sequence[Cell]], show: Callable[[Cell], str] = _as_read
) -> str:
    table = [list(header), *([show(value) for value in row] for row in rows)]
    widths = [max(6, *map(len, column)) + 2 for column in zip(*table)]
    return "\n".join([title, *("".join(map(str.rjust, row, widths)).rstrip() for row in table if table[1:])])


def _echoed(title: str, entries: Iterable[Entry]) -> str:
    """The fields of these records as they were read, under the count of them."""
    rows = [[entry.values[field.name] for field, _, _ in entry.card.fields()] for entry in entries]
    header = next(([field.name.replace("φ", "rz") for field, _, _ in e.card.fields()] for e in entries), [])
    return _block(f"{title}: {len(rows)}", [field_label(name).upper() for name in header], rows)


def _echo(deck: Deck) -> Iterator[str]:
    yield _block("COUNTS", [field_label(name).upper() for name in deck.counts], [list(deck.counts.values())])
    yield _echoed("MATERIALS", deck.materials.values())
    nodes = []
    for node, entry in deck.nodes.items():
        load = [deck.loads[node].values[key] if node in deck.loads else 0.0 for key in ("Px", "Py", "Mz")]
        nodes.append([node, entry.values["X"], entry.values["Y"], *load])
    yield _block(f"LOADED NODES: {len(deck.loads)}", ["NODE", "X", "Y", "PX", "PY", "MZ"], nodes)
    yield _echoed("RELEASED ELEMENTS", deck.releases.values())
    yield _echoed("SECTIONS", deck.sections.values())
    elements = []
    for number, (_, given) in deck.elements.items():
        section = deck.sections[given["section"]].values
        ends = given["start"], given["end"]
        elements.append([number, given["type"], *ends, section["A"], section["I"], given["material"]])
    yield _block("ELEMENTS", ["ELEMENT", "TYPE", "START", "END", "A", "I", "MATERIAL"], elements)
    bars = sum(entry.values["type"] == BAR for entry in deck.elements.values())
    check = _block("CHECK", ["HALF-BANDWIDTH", "BARS", "BEAMS"], [[deck.half_band, bars, len(deck.elements) - bars]])
    narrow = deck.counts["half-band"] < deck.half_band
    yield check + "\nThe half-bandwidth in record 2 is too small for this numbering; it is not used here." * narrow
    yield _echoed("SUPPORTED NODES (0 HELD, 1 FREE)", deck.supports.values())
    yield _echoed("PRESCRIBED DISPLACEMENTS", deck.prescribed)
    yield _echoed("SPRINGS", deck.springs)


def _end_forces(deck: Deck, result: Result) -> Iterator[list[Cell]]:
    for number, (_, given) in deck.elements.items():
        section = deck.sections[given["section"]].values
        for end, sign, (N, V, M) in zip(("start", "end"), (-1, 1), result.end_forces(str(number))):
            stress: Cell = ""
            if given["type"] == BAR or section["W"] > 0:
                stress = abs(N) / section["A"] + (abs(M) / section["W"] if M else 0.0)
            yield [number, given[end], sign * N, -sign * V, sign * M, stress]


def printed_listing(deck: Deck, result: Result) -> str:
    moves = ([node, *(value * 1e5 for value in result.displacement(str(node)))] for node in deck.nodes)
    header = ["ELEMENT", "NODE", "NX", "QY", "MZ", "STRESS"]
    results = [
        _block("DISPLACEMENTS, IN UNITS OF 1E-5", ["NODE", "DX", "DY", "RZ"], moves, _cell),
        _block("FORCES ON THE ENDS OF ELEMENTS, IN LOCAL AXES", header, _end_forces(deck, result), _cell),
    ]
    return "\n\n".join(filter(None, [plain(deck.title), *_echo(deck), *results]))


def deck_in(text: str) -> Deck:
    if not (isinstance(text, str) and is_deck(text)):
        raise ModelError("A listing is printed for the text of a fixed-column input deck, and this is not one.")
    return read_deck(text.lstrip("\ufeff"))


def deck_listing(text: str) -> str:
    """The printed listing for the text of a fixed-column input deck."""
    deck = deck_in(text)
    return printed_listing(deck, Structure.from_dict(deck.to_dict()).solve())
