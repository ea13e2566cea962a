"""Whose a file is. What the course site or the folder says is believed before what the file says of itself."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from strmech.grading.roster import Student, comparison_key
from strmech.grading.submissions import Submission
from strmech.kit.problems.records import Notebook

_MOODLE = re.compile(r"(?P<name>.*?)_(?P<number>\d+)_assignsubmission_")
_CANVAS = re.compile(r"(?P<name>[^_]*)_(?:(?:LATE|late)_)?(?P<number>\d+)_\d+_")
_SHORTEST_WITHIN = 4
"""A shorter id is too easily met by chance within a longer name."""
_MOST_IN_ONE_FOLDER = 2
"""A folder or zip with the sheets of more students than this is a group's, whatever it is called."""


class Match(NamedTuple):
    """`firm` is false if it rests only on what a student can change: the file's own name, or its content."""

    student: Student
    firm: bool


def _folded(text: str) -> str:
    return unicodedata.normalize("NFC", text).casefold()


def _words(name: str) -> str:
    return " ".join(sorted(filter(None, map(comparison_key, re.split(r"[\s,_]+", name)))))


def made_for(file: Submission) -> str | None:
    """The id that the notebook itself gives."""
    owner = file.content.owner if isinstance(file.content, Notebook) else None
    return owner.student if owner else None


class Directory:
    """The roster, by everything that a student may be called in a path."""

    def __init__(self, students: Sequence[Student], assignment: str, files: Sequence[Submission]) -> None:
        self._assignment = assignment
        self._by_id = {student.id: student for student in students}
        self._index: dict[tuple[str, str], list[Student]] = defaultdict(list)
        for student in students:
            for key in set(self._keys(student)):
                if key[1]:
                    self._index[key].append(student)
        self._sheets_in: dict[tuple[str, ...], set[str]] = defaultdict(set)
        for file in files:
            if (id_ := made_for(file)) in self._by_id:
                for depth in range(1, len(file.path)):
                    self._sheets_in[file.path[:depth]].add(id_)

    @staticmethod
    def _keys(student: Student) -> Iterator[tuple[str, str]]:
        yield from (("id", _folded(text)) for text in (student.id, student.stem))
        yield from (("alias", _folded(text)) for text in student.aliases.values())
        yield "moodle", re.sub(r"\D", "", student.aliases.get("identifier", ""))
        yield "canvas", student.aliases.get("id", "")
        yield "name", _words(student.name)
        words = [comparison_key(word) for word in re.split(r"[\s,]+", student.name)]
        yield from (("joined", "".join(words[i:] + words[:i])) for i in range(len(words)))

    def match(self, file: Submission) -> Match | None:
        claimed = self._by_id.get(made_for(file) or "")
        for students, firm in self._candidates(self._own_part(file.path), claimed):
            if len(students) == 1:
                return Match(students[0], firm)
            if claimed in students:
                return Match(claimed, firm)
        return Match(claimed, False) if claimed else None

    def _find(self, kind: str, text: str) -> list[Student]:
        return self._index.get((kind, text), [])

    def _own_part(self, path: tuple[str, ...]) -> list[str]:
        """The path without the folders of groups, whose years and numbers may be somebody's id by chance."""
        return [
            part
            for depth, part in enumerate(path, 1)
            if _MOODLE.match(part) or len(self._sheets_in.get(path[:depth], ())) <= _MOST_IN_ONE_FOLDER
        ]

    def _candidates(self, path: Sequence[str], claimed: Student | None) -> Iterator[tuple[list[Student], bool]]:
        def unless_denied(students: list[Student]) -> list[Student]:
            """A site's own number may equal a university's id by chance, so it cannot overrule the notebook."""
            return [student for student in students if claimed in (None, student)]

        for part in path:
            if found := _MOODLE.match(part):
                yield self._find("moodle", found["number"]), True
                yield self._find("name", _words(found["name"])), True
                yield self._within(found["name"]), True
                if not self._find("name", _words(found["name"])) and len(found["number"]) >= _SHORTEST_WITHIN:
                    yield unless_denied(self._find("id", found["number"])), True
            elif found := _CANVAS.match(part):
                by_name, by_number = (
                    self._find("joined", comparison_key(found["name"])),
                    self._find("canvas", found["number"]),
                )
                yield [student for student in by_number if student in by_name] or by_name, True
                # Beside another column of ids, a roster's "ID" is Canvas's own.
                yield [each for each in by_number if each.id != found["number"]] or unless_denied(by_number), True
        for index, part in enumerate(path, 1):
            folder = index < len(path) or part.lower().endswith(".zip")
            bare = re.sub(r"(?i)(?: ?\(\d+\)|[- ]+copy\d*)*\.(?:ipynb.*|zip|pdf|html)$", "", part)
            bare = bare.rpartition(f"{self._assignment}-")[2]
            yield self._find("id", _folded(bare)) or self._find("alias", _folded(bare)), folder
            yield self._find("name", _words(bare)), folder
            if not (_MOODLE.match(bare) or _CANVAS.match(bare)):
                yield self._within(bare), folder

    def _within(self, text: str) -> list[Student]:
        """Students whose id stands as a word of its own in the text."""
        words = {*re.split(r"[\s_()]+", text), *re.split(r"[\W_]+", text)}
        found = (s for word in words if len(word) >= _SHORTEST_WITHIN for s in self._find("id", _folded(word)))
        return list({student.id: student for student in found}.values())
