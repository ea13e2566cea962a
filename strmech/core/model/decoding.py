"""From the bytes of a file to its text, however an editor saved it."""

import codecs
import re

from strmech.core.errors import ModelError

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ADVICE = 'Save it as UTF-8, or name its encoding: encoding="cp1251" in Python, --encoding cp1251 on the command line.'

_CYRILLIC = "cp1251"
_WESTERN = "cp1252"

_BYTES_EXAMINED = 2000
_WORDS_EXAMINED = 2000
_MAJORITY = 3
"""A code page is chosen when it has more than so many words in its favour for each word against."""


def _in_both_code_pages(raw: bytes) -> tuple[str, str]:
    """The bytes read as Windows-1251 and as Windows-1252."""
    return raw.decode(_CYRILLIC, "replace"), raw.decode(_WESTERN, "replace")


def _is_ambiguous(byte: int) -> bool:
    cyrillic, western = _in_both_code_pages(bytes([byte]))
    return cyrillic != western


_AMBIGUOUS_BYTES = bytes(byte for byte in range(128, 256) if _is_ambiguous(byte))
_WORD = re.compile(b"[A-Za-z" + _AMBIGUOUS_BYTES + b"]+")
_THREE_AMBIGUOUS_BYTES = re.compile(b"[" + _AMBIGUOUS_BYTES + b"]{3}")

_NORDIC_LETTERS = set("ÄÖÜÅÆØÉäöüåæøçà")
"""Two of these may well be a Western name, such as that of a member between the nodes Ä and Ö."""

_RUSSIAN_OR_UKRAINIAN_WORD = "[A-Za-zА-яЁёІіЇїЄєҐґЎў№]+"
_IMPOSSIBLE_SPELLING = "^[а-я][А-Я]{3}|[а-я]{3}[А-Я]|[аеиоуыэюя][ьъы]|^[ьъы]"
"""Capitals after small letters, or one of ь, ъ and ы after a vowel or at the start of a word."""

_WESTERN_WORD = r"[^\W\d²³¹¼½¾]*[²³×]?[^\W\d²³¹¼½¾]?|[€£¥].*|.*[€£¥]"
"""Letters with perhaps a power or a times sign near the end, as in a unit; or a word with a currency sign."""


def decode(raw: bytes, encoding: str | None = None) -> str:
    """The text, with plain line ends. A byte-order mark is believed before `encoding`, and that before a guess."""
    encoding = _marked_encoding(raw) or encoding or _guess_encoding(raw)
    try:
        text = raw.decode(encoding)
    except LookupError:
        raise ModelError(f"There is no text encoding {encoding!r}; try utf-8, cp1251 or cp1252.") from None
    except UnicodeError as error:
        line = _line_number(raw, getattr(error, "start", 0))
        raise ModelError(f"Line {line} is not valid {encoding} text. {_ADVICE}") from None
    # Drop the byte-order mark, and the end-of-file mark or padding that old editors leave.
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _line_number(raw: bytes, position: int) -> int:
    return raw.count(b"\n", 0, position) + 1


def _marked_encoding(raw: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if raw.startswith(mark):
            return encoding
    return None


def _guess_encoding(raw: bytes) -> str:
    head = raw[:_BYTES_EXAMINED].rstrip(b"\x00")
    if b"\x00" in head:
        return _guess_utf16_order(head)
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return _guess_code_page(raw)
    return "utf-8"


def _guess_utf16_order(head: bytes) -> str:
    """In UTF-16 each ASCII character has one zero byte, always on the same side. Other zeros mean a binary file."""
    even_zeros = head[0::2].count(0)
    odd_zeros = head[1::2].count(0)
    on_both_sides = min(even_zeros, odd_zeros) * 4 > max(even_zeros, odd_zeros)
    too_few = even_zeros + odd_zeros < len(head) / 8
    if on_both_sides or too_few:
        raise ModelError("This is not a text file. Save it as plain text, in UTF-8.")
    return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"


def _guess_code_page(raw: bytes) -> str:
    """Windows-1251 or Windows-1252, whichever a clear majority of the words favours."""
    distinct_words = dict.fromkeys(_WORD.findall(raw))
    words = [word for word in distinct_words if not word.isascii()][:_WORDS_EXAMINED]
    if not words:
        return _WESTERN
    votes = [_likely_code_page(word) for word in words]
    for page, other_page in ((_CYRILLIC, _WESTERN), (_WESTERN, _CYRILLIC)):
        against = votes.count(other_page) + votes.count("neither")
        if votes.count(page) > _MAJORITY * against:
            return page
    line = _line_number(raw, raw.find(words[0]))
    cyrillic, western = _in_both_code_pages(words[0][:40])
    raise ModelError(
        f"The file is not UTF-8, and its encoding is ambiguous: line {line} has {cyrillic!r} in Windows-1251 "
        f"but {western!r} in Windows-1252. {_ADVICE}"
    )


def _likely_code_page(word: bytes) -> str:
    """The code page in which the word looks right, or "either" or "neither".

    Cyrillic words are made of high bytes throughout; Western words have one or two among Latin letters.
    """
    cyrillic, western = _in_both_code_pages(word)
    ascii_letters = sum(byte < 128 for byte in word)

    is_two_high_bytes = len(word) == 2 and ascii_letters == 0
    is_short_cyrillic_word = is_two_high_bytes and not _NORDIC_LETTERS.issuperset(western)
    if is_short_cyrillic_word or _THREE_AMBIGUOUS_BYTES.search(word):
        if re.fullmatch(_RUSSIAN_OR_UKRAINIAN_WORD, cyrillic) and not re.search(_IMPOSSIBLE_SPELLING, cyrillic):
            return _CYRILLIC
        return "neither"

    # Other code pages show up as symbols in the middle of a word.
    if not re.fullmatch(_WESTERN_WORD, western):
        return "neither" if ascii_letters else "either"
    is_letter_with_sign = ascii_letters == 1 and not western.isalpha()  # such as m²
    if ascii_letters >= 2 or is_letter_with_sign:
        return _WESTERN
    return "either"
