"""The fixed-column input deck of a frame program: its records, checked, and the structure that they describe."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from strmech.core import tolerances
from strmech.core.model.cards import RECORDS, Card
from strmech.core.text import join_names

# The element types of record 11.
BAR = 1
BEAM = 2
RELEASED = 3

FREEDOMS = ("x", "y", "φ")
"""The degrees of freedom of a node. A truss has only the first two."""

_LARGEST_COUNT = 99_999
"""The largest integer that five columns hold."""

_TITLE_COLUMNS = 80
_END_MARKS = ("/*", "/&")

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
"""The support of a model file, for each set of restrained degrees of freedom."""

_LOAD_FIELDS = (("Px", "fx", "ux"), ("Py", "fy", "uy"), ("Mz", "m", "rz"))
"""For each degree of freedom: its field in record 5, and its key in a model file as a force and as a displacement."""


class Entry(NamedTuple):
    """A card with its values, by the names of its fields."""

    card: Card
    values: Mapping[str, Any]

    def one_of(self, name: str, allowed: Collection[int], meaning: str = "") -> int:
        """The value of a field, if it is allowed. `meaning` explains the allowed values in the error."""
        value = self.values[name]
        if value in allowed:
            return int(value)
        if meaning:
            wanted = meaning
        elif isinstance(allowed, range) and len(allowed) > 3:
            wanted = f"from {allowed[0]} to {allowed[-1]}"
        else:
            wanted = join_names(map(str, allowed), last="or")
        raise self.card.error_in_field(name, f"{value} is not allowed here. It must be {wanted}.")

    def up_to(self, name: str, highest: int) -> int:
        """The value of a field, if it is from 1 to `highest`."""
        return self.one_of(name, range(1, highest + 1))

    def positive(self, name: str, reason: str = "") -> float:
        """The value of a field, if it is positive. `reason` tells in the error why it must be."""
        value = self.values[name]
        if value <= 0:
            problem = f"it reads as {value:g}, but must be positive{reason}. A blank field is 0."
            raise self.card.error_in_field(name, problem)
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
        """The half-bandwidth that this numbering needs, whatever record 2 declares.

        It is (d + 1) n, for the largest difference d between an element's node numbers and n degrees of freedom a node.
        """
        largest_difference = max(abs(entry.values["end"] - entry.values["start"]) for entry in self.elements.values())
        return int((largest_difference + 1) * self.counts["freedoms"])

    def to_dict(self) -> dict[str, Any]:
        """The keys of a model file. Nodes and members are named by their numbers."""
        members = {}
        connected_nodes = set()
        for number, entry in self.elements.items():
            member = self._member(number, entry)
            members[str(number)] = member
            connected_nodes.update(member["nodes"])
        for node, entry in self.nodes.items():
            if str(node) not in connected_nodes:
                raise entry.card.error_in_field("node", f"no element ends at node {node}. Check the ends in record 11.")
        return {
            "title": self.title,
            "nodes": {str(node): self._coordinates(node) for node in self.nodes},
            "members": members,
            "supports": self._supports(),
            "loads": self._loads(),
        }

    @property
    def _is_truss(self) -> bool:
        return self.counts["freedoms"] == 2

    def _coordinates(self, node: int) -> list[float]:
        values = self.nodes[node].values
        return [values["X"], values["Y"]]

    def _member(self, number: int, entry: Entry) -> dict[str, Any]:
        """The member of a model file, from the element's record 11."""
        if self._is_truss:
            entry.one_of("type", [BAR], "1, a truss bar, since record 2 gives each node two degrees of freedom")
        element_type = entry.one_of("type", [BAR, BEAM, RELEASED], "1 (truss bar), 2 (beam) or 3 (beam with releases)")

        start = entry.up_to("start", len(self.nodes))
        end = entry.up_to("end", len(self.nodes))
        if self._coordinates(start) == self._coordinates(end):
            problem = f"nodes {start} and {end} are at one point. Check the ends, and their coordinates."
            raise entry.card.error_in_field("end", problem)

        section = self.sections[entry.up_to("section", len(self.sections))]
        material = self.materials[entry.up_to("material", len(self.materials))]
        E = material.positive("E")
        member: dict[str, Any] = {"nodes": [str(start), str(end)], "EA": E * section.positive("A")}

        has_releases = number in self.releases
        if has_releases != (element_type == RELEASED):
            listed = "releases" if has_releases else "no releases"
            problem = f"it is {element_type}, but record 8 lists {listed} for element {number}."
            raise entry.card.error_in_field("type", f"{problem} Type 3 and record 8 go together.")
        if element_type == BAR:
            return member | {"type": "bar"}

        member["EI"] = E * section.positive("I", f", since element {number} is a beam")
        if has_releases:
            member["releases"] = {}
            for node, which_end in ((start, "start"), (end, "end")):
                forces = _released_forces(self.releases[number], which_end)
                if forces:
                    member["releases"][str(node)] = forces
        return member

    def _degree_of_freedom(self, entry: Entry) -> tuple[int, int]:
        """The node that a record 15 or 17 names, and the index of its degree of freedom in `FREEDOMS`."""
        node = entry.up_to("node", len(self.nodes))
        index = entry.up_to("freedom", self.counts["freedoms"]) - 1
        return node, index

    def _prescribed_freedoms(self) -> set[tuple[int, int]]:
        return {self._degree_of_freedom(entry) for entry in self.prescribed}

    def _supports(self) -> dict[str, dict[str, Any]]:
        """The supports of a model file. A degree of freedom is restrained if it is held or prescribed."""
        restrained = self._prescribed_freedoms()
        for node, entry in self.supports.items():
            codes = [entry.one_of(name, (0, 1), "0 (restrained) or 1 (free)") for name in FREEDOMS]
            for index in range(self.counts["freedoms"]):
                if codes[index] == 0:
                    restrained.add((node, index))

        supports = {}
        for node in sorted(self.nodes):
            restraints = "".join(name for index, name in enumerate(FREEDOMS) if (node, index) in restrained)
            supports[node] = dict(_SUPPORTS[restraints])

        for entry in self.springs:
            node, index = self._degree_of_freedom(entry)
            key = ("kx", "ky", "kr")[index]
            # Springs on one degree of freedom act in parallel, so their stiffnesses add.
            supports[node][key] = supports[node].get(key, 0) + entry.positive("stiffness")
        return {str(node): support for node, support in supports.items() if support}

    def _loads(self) -> list[dict[str, Any]]:
        """The loads of a model file. For a prescribed degree of freedom, record 5 holds a displacement, not a force."""
        prescribed = self._prescribed_freedoms()
        loads = []
        for node, entry in self.loads.items():
            if self._is_truss and entry.values["Mz"]:
                raise entry.card.error_in_field("Mz", "a truss joint cannot take a couple. Leave this field blank.")
            forces = {}
            displacements = {}
            for index, (field, force_key, displacement_key) in enumerate(_LOAD_FIELDS):
                value = entry.values[field]
                if value == 0:
                    continue
                if (node, index) in prescribed:
                    displacements[displacement_key] = value
                else:
                    forces[force_key] = value
            if forces:
                loads.append({"node": str(node), **forces})
            if displacements:
                loads.append({"support": str(node), **displacements})
        return loads


def _released_forces(entry: Entry, which_end: str) -> list[str]:
    """The forces that a record 8 releases at the "start" or the "end" of its element."""
    meaning = "0 (joined), 1 (free in local axes) or -1 (free in global axes)"
    codes = [entry.one_of(f"{which_end} {name}", (0, 1, -1), meaning) for name in FREEDOMS]
    translation_codes = codes[:2]
    in_local_axes = 1 in translation_codes
    in_global_axes = -1 in translation_codes
    if in_local_axes and in_global_axes:
        problem = "one end mixes local and global axes. Give x and y the same code."
        raise entry.card.error_in_field(f"{which_end} y", problem)
    forces = ("fx", "fy", "M") if in_global_axes else ("N", "V", "M")
    return [force for force, code in zip(forces, codes) if code != 0]


def _is_end_mark(line: str) -> bool:
    return line.lstrip().startswith(_END_MARKS)


def _title_index(lines: list[str]) -> int:
    """Which line is the title. Blank lines before it, as after the opening quotes in a notebook cell, are skipped."""
    first_filled = next((index for index, line in enumerate(lines) if line.strip()), 0)
    if first_filled > 0 and re.fullmatch(r"[\d\s]*", lines[first_filled]):
        # A line of digits is already record 2, so the title is the blank line above it.
        return first_filled - 1
    return first_filled


class _DeckReader:
    """Reads the lines of a deck in order. `cards` holds those read so far."""

    def __init__(self, text: str) -> None:
        self.lines = text.replace("\r\n", "\n").removesuffix("\n").split("\n")
        title_index = _title_index(self.lines)
        self.title = self.lines[title_index][:_TITLE_COLUMNS].strip()
        self.cards = [Card(record=1, line=index + 1, text=self.lines[index]) for index in range(title_index + 1)]

    def entry(self, record: int) -> Entry:
        """The next line, read as this record."""
        index = len(self.cards)
        is_past_the_end = index >= len(self.lines)
        card = Card(record, line=index + 1, text="" if is_past_the_end else self.lines[index])
        if is_past_the_end or _is_end_mark(card.text):
            problem = "the deck ends before this record. Add it, or correct a count above."
            raise card.error_in_columns(1, card.last_column, problem)
        self.cards.append(card)
        return Entry(card, card.values())

    def count(self, record: int, least: int = 0, most: int = tolerances.MAX_LOADS) -> int:
        """The number on the next line, which says how many lines of the following record there are."""
        return self.entry(record).one_of("count", range(least, most + 1))

    def entries(self, record: int, count: int) -> tuple[Entry, ...]:
        """The next `count` lines, read as this record."""
        return tuple(self.entry(record) for _ in range(count))

    def table(self, record: int, count: int, highest: int) -> Table:
        """The next `count` lines, sorted by the numbers in their first field. These differ, and are up to `highest`."""
        name = RECORDS[record].fields[0].name
        table = Table()
        for _ in range(count):
            entry = self.entry(record)
            number = entry.up_to(name, highest)
            if number in table:
                problem = f"{name} {number} already has this record, on line {table[number].card.line}."
                raise entry.card.error_in_field(name, f"{problem} Correct the number, or the count of these lines.")
            table[number] = entry
        return dict(sorted(table.items()))

    def finish(self) -> None:
        """Read the remaining lines, each of which must be blank or an end mark."""
        for index in range(len(self.cards), len(self.lines)):
            text = self.lines[index]
            card = Card(record=18, line=index + 1, text=text)
            if text.strip() and not _is_end_mark(text):
                first = len(text) - len(text.lstrip()) + 1
                last = len(text.rstrip())
                problem = "the deck is complete before this line. Remove it, or correct the counts above."
                raise card.error_in_columns(first, last, problem)
            self.cards.append(card)


def read_deck(text: str) -> Deck:
    """The records in the text of a deck. Whether they fit one another is checked by `Deck.to_dict`."""
    reader = _DeckReader(text)
    counts = reader.entry(record=2)
    node_count = counts.one_of("nodes", range(2, _LARGEST_COUNT + 1))
    counts.one_of("freedoms", (2, 3), "2 for a truss, or 3 for a frame")
    element_count = counts.up_to("elements", _LARGEST_COUNT)
    material_count = counts.up_to("materials", _LARGEST_COUNT)

    materials = reader.table(record=3, count=material_count, highest=material_count)
    load_count = reader.count(record=4, most=node_count)
    loads = reader.table(record=5, count=load_count, highest=node_count)
    nodes = reader.table(record=6, count=node_count, highest=node_count)
    release_count = reader.count(record=7, most=element_count)
    releases = reader.table(record=8, count=release_count, highest=element_count)
    section_count = reader.count(record=9, least=1)
    sections = reader.table(record=10, count=section_count, highest=section_count)
    elements = reader.table(record=11, count=element_count, highest=element_count)
    support_count = reader.count(record=12, most=node_count)
    supports = reader.table(record=13, count=support_count, highest=node_count)
    prescribed_count = reader.count(record=14)
    prescribed = reader.entries(record=15, count=prescribed_count)
    spring_count = reader.count(record=16)
    springs = reader.entries(record=17, count=spring_count)
    reader.finish()

    return Deck(
        title=reader.title,
        cards=tuple(reader.cards),
        counts=counts.values,
        materials=materials,
        loads=loads,
        nodes=nodes,
        releases=releases,
        sections=sections,
        elements=elements,
        supports=supports,
        prescribed=prescribed,
        springs=springs,
    )
