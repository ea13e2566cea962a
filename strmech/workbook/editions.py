"""Telling a notebook that was only run and saved from one that a student has edited."""

import hashlib
import json
from functools import cache
from pathlib import Path
from typing import Any

from strmech.kit.problems.records import MEDIA_TYPE


def sources_digest(content: bytes) -> str | None:
    """A digest of all that a person can type into a notebook's cells. Running and saving does not change it.

    It is None for anything that is no notebook, and for one whose outputs hold recorded answers, which are work too.
    """
    try:
        cells = json.loads(content)["cells"]
        if any(_holds_answers(output) for cell in cells for output in cell.get("outputs", ())):
            return None
        typed = [(cell["cell_type"], "".join(cell["source"]).rstrip(), cell.get("attachments") or {}) for cell in cells]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None
    # Shift+Enter in the last cell adds an empty one.
    not_empty = [(kind, text, attachments) for kind, text, attachments in typed if text or attachments]
    return hashlib.sha256(json.dumps(not_empty, sort_keys=True).encode()).hexdigest()


def _holds_answers(output: dict[str, Any]) -> bool:
    answers = output.get("data", {}).get(MEDIA_TYPE, {}).get("answers", {})
    return any(answer is not None for answer in answers.values())


@cache
def first_edition() -> dict[str, str]:
    """The `sources_digest` of each notebook of the first release, whose record of delivered files lacks them."""
    return json.loads(Path(__file__).with_name("first_edition.json").read_bytes())
