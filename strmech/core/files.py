"""Model files on disk."""

import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields, syntax
from strmech.core.model.cards import is_deck
from strmech.core.model.decks import Deck, read_deck
from strmech.core.model.decoding import decode
from strmech.core.model.writing import write_model
from strmech.core.structure import Structure

T = TypeVar("T")


def load(path: str | os.PathLike[str], *, encoding: str | None = None) -> Structure:
    """The structure in a TOML or JSON file, or an input deck. The encoding is detected unless it is named."""
    return read_with(loads, Path(path), encoding)


def read_with(read: Callable[[str], T], path: Path, encoding: str | None) -> T:
    """What `read` makes of the file's text; any error names the file."""
    try:
        return read(decode(_read(path), encoding))
    except ModelError as error:
        raise ModelError(f"{path}: {error}") from None


def loads(text: str) -> Structure:
    """The structure in TOML, JSON or a deck's text, such as a string typed in a notebook cell."""
    if not isinstance(text, str):
        raise ModelError(f"loads takes the text of a model, not {fields.shown(text)}; load takes a file's name.")
    _check_size(len(text))
    text = text.lstrip("\ufeff")
    return read_deck(text).structure() if is_deck(text) else Structure.from_dict(syntax.parse(text))


def deck_in(text: str) -> Deck:
    if not (isinstance(text, str) and is_deck(text)):
        raise ModelError("A listing is printed for the text of a fixed-column input deck, and this is not one.")
    return read_deck(text.lstrip("\ufeff"))


def deck_listing(text: str) -> str:
    """The printed listing for the text of a fixed-column input deck."""
    from strmech.chapters.ch08_stiffness.figures.listings import listing

    deck = deck_in(text)
    return listing(deck, deck.structure().solve())


def _check_size(size: int) -> None:
    if size > tolerances.MAX_FILE_BYTES:
        limit = tolerances.MAX_FILE_BYTES // 2**20
        raise ModelError(f"The model is larger than the limit of {limit} MB. Analyse it in smaller parts.")


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            raw = file.read(tolerances.MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        hint = fields.suggestion(path.name, [other.name for other in path.parent.glob("*.*")])
        raise ModelError(f"There is no such file.{hint or ' Check the name and the folder.'}") from None
    except OSError as error:
        raise ModelError(f"It cannot be read: {error.strerror}. Give the name of a model file.") from None
    _check_size(len(raw))
    return raw


def _text(structure: Structure, path: Path) -> str:
    data = write_model(structure, for_file=True)
    if path.suffix.lower() == ".json":
        return json.dumps(data, indent=2, ensure_ascii=False) + "\n"
    return syntax.to_toml(data)


def written_by_hand(path: Path) -> bool:
    """Whether the file holds anything that saving its own model again would not bring back."""
    try:
        text = decode(_read(path))
        return bool(text.strip()) and text != _text(loads(text), path)
    except ModelError:
        return True


def save(structure: Structure, path: Path, *, overwrite: bool) -> None:
    """Write the file whole or not at all."""
    if path.exists() and not overwrite and written_by_hand(path):
        raise ModelError(
            f"{path} exists and was not written by save, so its comments and edits would be lost. "
            "Choose another name, or pass overwrite=True."
        )
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        draft.write_text(_text(structure, path), encoding="utf-8", newline="\n")
        draft.replace(target)
    except OSError as error:
        if draft.exists():
            draft.unlink()
        raise ModelError(f"{path} cannot be written: {error.strerror}. Choose another name or folder.") from None
