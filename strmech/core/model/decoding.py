"""From the bytes of a file to its text, however an editor saved it."""

import codecs
import re

from strmech.core.errors import ModelError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FIX = 'Save it as UTF-8, or name its encoding: encoding="cp1251" in Python, --encoding cp1251 on the command line.'
# The bytes that mean one thing in Windows-1251 and another in Windows-1252.
_DIFFERING = bytes(
    b for b in range(128, 256) if bytes([b]).decode("cp1251", "replace") != bytes([b]).decode("cp1252", "replace")
)
_WORD = re.compile(b"[A-Za-z" + _DIFFERING + b"]+")
_LONG_RUN = re.compile(b"[" + _DIFFERING + b"]{3}")
_NORDIC_NAMES = set("ÄÖÜÅÆØÉäöüåæøçà")


def decode(raw: bytes, encoding: str | None = None) -> str:
    """The text, with plain line ends. A byte-order mark is believed before `encoding`, and that before a guess."""
    marked = next((name for mark, name in _MARKS if raw.startswith(mark)), None)
    encoding = marked or encoding or _detect(raw)
    try:
        text = raw.decode(encoding)
    except LookupError:
        raise ModelError(f"There is no text encoding {encoding!r}; try utf-8, cp1251 or cp1252.") from None
    except UnicodeError as error:
        line = raw.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise ModelError(f"Line {line} is not valid {encoding} text. {_FIX}") from None
    return text.lstrip("\ufeff").rstrip("\x1a\x00").replace("\r\n", "\n").replace("\r", "\n")


def _detect(raw: bytes) -> str:
    head = raw[:2000].rstrip(b"\x00")
    if b"\x00" in head:
        even, odd = head[0::2].count(0), head[1::2].count(0)
        if min(even, odd) * 4 > max(even, odd) or even + odd < len(head) / 8:
            raise ModelError("This is not a text file. Save it as plain text, in UTF-8.")
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return _code_page(raw)
    return "utf-8"


def _code_page(raw: bytes) -> str:
    """Cyrillic words are made of high bytes throughout; Western words have one or two among Latin letters."""
    words = [word for word in dict.fromkeys(_WORD.findall(raw)) if not word.isascii()][:2000]
    if not words:
        return "cp1252"
    votes = [_vote(word) for word in words]
    for page, other in (("cp1251", "cp1252"), ("cp1252", "cp1251")):
        if votes.count(page) > 3 * (votes.count(other) + votes.count("neither")):
            return page
    line = raw.count(b"\n", 0, raw.find(words[0])) + 1
    cyrillic, western = (words[0][:40].decode(page, "replace") for page in ("cp1251", "cp1252"))
    raise ModelError(
        f"The file is not UTF-8, and its encoding is ambiguous: line {line} has {cyrillic!r} in Windows-1251 "
        f"but {western!r} in Windows-1252. {_FIX}"
    )


def _vote(word: bytes) -> str:
    cyrillic, western = word.decode("cp1251", "replace"), word.decode("cp1252", "replace")
    latin = sum(byte < 128 for byte in word)
    if _LONG_RUN.search(word) or (not latin and len(word) == 2 and not _NORDIC_NAMES.issuperset(western)):
        russian_or_ukrainian = re.fullmatch("[A-Za-zА-яЁёІіЇїЄєҐґЎў№]+", cyrillic)
        misspelt = re.search("^[а-я][А-Я]{3}|[а-я]{3}[А-Я]|[аеиоуыэюя][ьъы]|^[ьъы]", cyrillic)
        return "cp1251" if russian_or_ukrainian and not misspelt else "neither"
    # Other code pages show up as symbols in the middle of a word.
    if not re.fullmatch(r"[^\W\d²³¹¼½¾]*[²³×]?[^\W\d²³¹¼½¾]?|[€£¥].*|.*[€£¥]", western):
        return "neither" if latin else "either"
    return "cp1252" if latin >= 2 or (latin and not western.isalpha()) else "either"
