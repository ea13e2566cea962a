"""The fixed-column input deck of a frame program: its records, checked, and the structure that they describe."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from strmech.core import tolerances
from strmech.core.model.cards import RECORDS, Card
from strmech.core.text import join_names

BAR, BEAM, RELEASED = 1, 2, 3
FREEDOMS = ("x", "y", "φ")
_SUPPORTS: dict[str, dict[str, Any]] = {
    "xyφ": {"type": "fixed"},
    "xy": {"type": "pin"},
    "y": {"type": "roller"},
    "x": {"type": "roller", "angle": 90},
    "yφ": {"type": "slider"},
    "xφ": {"type": "slider", "angle": 90},
    "φ": {"type": "guide"},
    "": {},
}


class Entry(NamedTuple):
    """A card with its values, by the names of its fields."""

    card: Card
    values: Mapping[str, Any]

    def one_of(self, name: str, allowed: Collection[int], meaning: str = "") -> int:
        if (value := self.values[name]) not in allowed:
            span = f"from {allowed[0]} to {allowed[-1]}" if isinstance(allowed, range) and len(allowed) > 3 else ""
            wanted = meaning or span or join_names(map(str, allowed), last="or")
            raise self.card.fault(name, f"{value} is not allowed here. It must be {wanted}.")
        return int(value)

    def positive(self, name: str, reason: str = "") -> float:
        if (value := self.values[name]) <= 0:
            raise self.card.fault(name, f"it reads as {value:g}, but must be positive{reason}. A blank field is 0.")
        return float(value)


Table = dict[int, Entry]


@dataclass(frozen=True)
class Deck:
    """The records of a deck. Each table is keyed by the number in its first field."""

    title: str
    cards: tuple[Card, ...]
    counts: Mapping[str, int]
    materials: Table
    loads: Table
    nodes: Table
    releases: Table
    sections: Table
    elements: Table
    supports: Table
    prescribed: tuple[Entry, ...]
    springs: tuple[Entry, ...]

    @property
    def half_band(self) -> int:
        """The half-band that this numbering needs, whatever record 2 declares."""
        widest = max(abs(entry.values["end"] - entry.values["start"]) for entry in self.elements.values())
        return int((widest + 1) * self.counts["freedoms"])

    def to_dict(self) -> dict[str, Any]:
        """The keys of a model file. Nodes and members are named by their numbers."""
        members = {str(number): self._member(number, entry) for number, entry in self.elements.items()}
        used = {int(node) for member in members.values() for node in member["nodes"]}
        for node in sorted(self.nodes.keys() - used):
            raise self.nodes[node].card.fault("node", f"no element ends at node {node}. Check the ends in record 11.")
        nodes = {str(node): [entry.values["X"], entry.values["Y"]] for node, entry in self.nodes.items()}
        model = {"nodes": nodes, "members": members, "supports": self._supports(), "loads": self._loads()}
        return {"title": self.title, **model}

    def _member(self, number: int, entry: Entry) -> dict[str, Any]:
        if self.counts["freedoms"] == 2:
            entry.one_of("type", [BAR], "1, a truss bar, since record 2 gives two freedoms to a node")
        kind = entry.one_of("type", [BAR, BEAM, RELEASED], "1 (truss bar), 2 (beam) or 3 (beam with releases)")
        ends = [entry.one_of(end, range(1, len(self.nodes) + 1)) for end in ("start", "end")]
        if len({(self.nodes[node].values["X"], self.nodes[node].values["Y"]) for node in ends}) == 1:
            problem = f"nodes {ends[0]} and {ends[1]} are at one point. Check the ends, and their coordinates."
            raise entry.card.fault("end", problem)
        section = self.sections[entry.one_of("section", range(1, len(self.sections) + 1))]
        E = self.materials[entry.one_of("material", range(1, len(self.materials) + 1))].positive("E")
        member: dict[str, Any] = {"nodes": [str(node) for node in ends], "EA": E * section.positive("A")}
        if (kind == RELEASED) != (number in self.releases):
            problem = f"record 8 lists {'' if number in self.releases else 'no '}releases for element {number}"
            raise entry.card.fault("type", f"it is {kind}, but {problem}. Type 3 and record 8 go together.")
        if kind == BAR:
            return member | {"type": "bar"}
        member["EI"] = E * section.positive("I", f", since element {number} is a beam")
        if kind == RELEASED:
            freed = (_released(self.releases[number], end) for end in ("start", "end"))
            member["releases"] = {node: forces for node, forces in zip(member["nodes"], freed) if forces}
        return member

    def _freedom(self, entry: Entry) -> tuple[int, int]:
        """The node that a record 15 or 17 names, and its freedom counted from 0."""
        node = entry.one_of("node", range(1, len(self.nodes) + 1))
        return node, entry.one_of("freedom", range(1, self.counts["freedoms"] + 1)) - 1

    def _supports(self) -> dict[str, dict[str, Any]]:
        held = set(map(self._freedom, self.prescribed))
        for node, entry in self.supports.items():
            codes = [entry.one_of(name, (0, 1), "0 (held) or 1 (free)") for name in FREEDOMS]
            held |= {(node, i) for i in range(self.counts["freedoms"]) if codes[i] == 0}
        kinds = {node: "".join(f for i, f in enumerate(FREEDOMS) if (node, i) in held) for node in sorted(self.nodes)}
        supports = {node: dict(_SUPPORTS[kind]) for node, kind in kinds.items()}
        for entry in self.springs:
            node, i = self._freedom(entry)
            key = ("kx", "ky", "kr")[i]
            supports[node][key] = supports[node].get(key, 0) + entry.positive("stiffness")
        return {str(node): support for node, support in supports.items() if support}

    def _loads(self) -> list[dict[str, Any]]:
        """The slot of a prescribed freedom holds its displacement instead of a force."""
        prescribed, loads = set(map(self._freedom, self.prescribed)), []
        for node, entry in self.loads.items():
            if self.counts["freedoms"] == 2 and entry.values["Mz"]:
                raise entry.card.fault("Mz", "a truss joint cannot take a couple. Leave this field blank.")
            slots = [(i, value) for i, name in enumerate(("Px", "Py", "Mz")) if (value := entry.values[name])]
            forces = {("fx", "fy", "m")[i]: value for i, value in slots if (node, i) not in prescribed}
            moves = {("ux", "uy", "rz")[i]: value for i, value in slots if (node, i) in prescribed}
            loads += [{key: str(node), **given} for key, given in (("node", forces), ("support", moves)) if given]
        return loads


def _released(entry: Entry, end: str) -> list[str]:
    meaning = "0 (joined), 1 (free in local axes) or -1 (free in global axes)"
    x, y, turn = (entry.one_of(f"{end} {name}", (0, 1, -1), meaning) for name in FREEDOMS)
    if x * y < 0:
        raise entry.card.fault(f"{end} y", "one end mixes local and global axes. Give x and y the same code.")
    names = ("fx", "fy", "M") if min(x, y) < 0 else ("N", "V", "M")
    return [name for name, code in zip(names, (x, y, turn)) if code]


class _DeckReader:
    def __init__(self, text: str) -> None:
        self.lines = text.replace("\r\n", "\n").removesuffix("\n").split("\n")
        # Blank lines before a title, as after the opening quotes in a notebook cell, are no part of the deck.
        first = next((i for i, line in enumerate(self.lines) if line.strip()), 0)
        self.skipped = max(first - bool(re.fullmatch(r"[\d\s]*", self.lines[first])), 0)
        self.cards = [Card(1, i + 1, self.lines[i]) for i in range(self.skipped + 1)]

    def entry(self, record: int) -> Entry:
        line = len(self.cards) + 1
        card = Card(record, line, self.lines[line - 1] if line <= len(self.lines) else "")
        if line > len(self.lines) or card.text.lstrip().startswith(("/*", "/&")):
            width = sum(field.width for field in RECORDS[record][1])
            raise card.fault_in(1, width, "the deck ends before this record. Add it, or correct a count above.")
        self.cards.append(card)
        return Entry(card, card.values())

    def count(self, record: int, least: int = 0, most: int = tolerances.MAX_LOADS) -> int:
        return self.entry(record).one_of("count", range(least, most + 1))

    def table(self, record: int, count: int, highest: int) -> Table:
        name, found = RECORDS[record][1][0].name, Table()
        for _ in range(count):
            entry = self.entry(record)
            if (number := entry.one_of(name, range(1, highest + 1))) in found:
                earlier = f"{name} {number} already has this record, on line {found[number].card.line}"
                raise entry.card.fault(name, f"{earlier}. Correct the number, or the count of these lines.")
            found[number] = entry
        return dict(sorted(found.items()))

    def finish(self) -> None:
        for line, text in enumerate(self.lines[len(self.cards) :], len(self.cards) + 1):
            card = Card(18, line, text)
            if text.strip() and not text.lstrip().startswith(("/*", "/&")):
                problem = "the deck is complete before this line. Remove it, or correct the counts above."
                raise card.fault_in(len(text) - len(text.lstrip()) + 1, len(text.rstrip()), problem)
            self.cards.append(card)


def read_deck(text: str) -> Deck:
    reader = _DeckReader(text)
    head = reader.entry(2)
    nodes = head.one_of("nodes", range(2, 100_000))
    head.one_of("freedoms", (2, 3), "2 for a truss, or 3 for a frame")
    elements, materials = (head.one_of(name, range(1, 100_000)) for name in ("elements", "materials"))
    before = [
        reader.table(3, materials, materials),
        reader.table(5, reader.count(4, most=nodes), nodes),
        reader.table(6, nodes, nodes),
        reader.table(8, reader.count(7, most=elements), elements),
    ]
    count = reader.count(9, least=1)
    sections, members = reader.table(10, count, count), reader.table(11, elements, elements)
    supports = reader.table(13, reader.count(12, most=nodes), nodes)
    prescribed = tuple(reader.entry(15) for _ in range(reader.count(14)))
    springs = tuple(reader.entry(17) for _ in range(reader.count(16)))
    reader.finish()
    moduli, loads, points, releases = before
    title, cards = reader.lines[reader.skipped][:80].strip(), tuple(reader.cards)
    return Deck(
        title, cards, head.values, moduli, loads, points, releases, sections, members, supports, prescribed, springs
    )
