"""Which problems and coding tasks each notebook poses, read from the notebooks themselves."""

import json
import re
from functools import cache
from typing import NamedTuple

from strmech.workbook.copying import source

_POSED = re.compile(r'\b(?:practice|coding_task)\("([^"]+)"')


class Lesson(NamedTuple):
    """A notebook: its file's name, its heading such as "2a. Sections", and its problems in order."""

    file: str
    title: str
    problems: tuple[str, ...]


@cache
def lessons() -> tuple[Lesson, ...]:
    """The notebooks of the chapters, in the order in which they are read."""
    found = []
    for path in sorted((source() / "notebooks").glob("[0-9][0-9]*.ipynb")):
        cells = json.loads(path.read_bytes())["cells"]
        heading = "".join(cells[0]["source"]).partition("\n")[0]
        code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
        found.append(Lesson(path.name, heading.lstrip("# "), tuple(_POSED.findall(code))))
    return tuple(found)
