"""Model files on disk: reading their text, and writing it without losing what a person typed."""

from __future__ import annotations

import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields, syntax
from strmech.core.model.cards import is_deck
from strmech.core.model.decks import read_deck
from strmech.core.model.decoding import decode
from strmech.core.model.writing import write_model

if TYPE_CHECKING:
    from strmech.core.structure import Structure


T = TypeVar("T")


def read_with(read: Callable[[str], T], path: Path, encoding: str | None) -> T:
    """What `read` makes of the file's text; any error names the file."""
    try:
        text = decode(_read_bytes(path), encoding)
        return read(text)
    except ModelError as error:
        raise ModelError(f"{path}: {error}") from None


def parse_model(text: str) -> dict[str, Any]:
    """The keys of the model in TOML, JSON or a deck's text."""
    _check_size(len(text))
    text = text.lstrip("\N{BYTE ORDER MARK}")
    if is_deck(text):
        return read_deck(text).to_dict()
    return syntax.parse(text)


def _check_size(size: int) -> None:
    if size > tolerances.MAX_FILE_BYTES:
        megabytes = tolerances.MAX_FILE_BYTES // 2**20
        raise ModelError(f"The model is larger than the limit of {megabytes} MB. Analyse it in smaller parts.")


def _read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            # One byte over the limit shows that the file is too large, without reading all of it.
            raw = file.read(tolerances.MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        names_in_folder = [other.name for other in path.parent.glob("*.*")]
        hint = fields.suggestion(path.name, names_in_folder) or " Check the name and the folder."
        raise ModelError(f"There is no such file.{hint}") from None
    except OSError as error:
        raise ModelError(f"It cannot be read: {error.strerror}. Give the name of a model file.") from None
    _check_size(len(raw))
    return raw


def _file_text(structure: Structure, path: Path) -> str:
    """The structure as JSON if the path ends in .json, and otherwise as TOML."""
    data = write_model(structure, for_file=True)
    if path.suffix.lower() == ".json":
        return json.dumps(data, indent=2, ensure_ascii=False) + "\n"
    return syntax.to_toml(data)


def written_by_hand(path: Path, from_dict: Callable[[dict[str, Any]], Structure]) -> bool:
    """Whether the file holds anything that saving its own model again would not bring back."""
    try:
        text = decode(_read_bytes(path))
        if not text.strip():
            return False
        structure = from_dict(parse_model(text))
        return text != _file_text(structure, path)
    except ModelError:
        return True


def save(structure: Structure, path: Path, *, overwrite: bool) -> None:
    """Write the file whole or not at all."""
    if path.exists() and not overwrite and written_by_hand(path, structure.from_dict):
        raise ModelError(
            f"{path} exists and was not written by save, so its comments and edits would be lost. "
            "Choose another name, or pass overwrite=True."
        )
    # The text goes to a draft beside the file, which then takes the file's place in one step.
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        draft.write_text(_file_text(structure, path), encoding="utf-8", newline="\n")
        draft.replace(target)
    except OSError as error:
        if draft.exists():
            draft.unlink()
        raise ModelError(f"{path} cannot be written: {error.strerror}. Choose another name or folder.") from None
