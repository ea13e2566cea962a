"""A structure from a model file, or from its text."""

import os
from pathlib import Path

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.files import parse_model, read_with
from strmech.core.structure import Structure


def load(path: str | os.PathLike[str], *, encoding: str | None = None) -> Structure:
    """The structure in a TOML or JSON file, or an input deck. The encoding is detected unless it is named."""
    return read_with(loads, Path(path), encoding)


def loads(text: str) -> Structure:
    """The structure in TOML, JSON or a deck's text, such as a string typed in a notebook cell."""
    if not isinstance(text, str):
        raise ModelError(f"loads takes the text of a model, not {fields.quote(text)}; load takes a file's name.")
    return Structure.from_dict(parse_model(text))
