"""Files whose own header gives the time between readings: those of LabVIEW, and of Rigol oscilloscopes."""

import re
from typing import NamedTuple

from strmech.chapters.ch12_fatigue.mechanics.record_layout import NUMBER

_LABVIEW_SEGMENT_HEADER = re.compile(
    r"\n(?:(?:Notes|Test_\w+|UUT_\w+)\b.*\n)*Channels[\t,].*\n(?:[A-Za-z].*\n){1,40}?"
    r"\*\*\*End_of_Header\*\*\*.*(?:\n(?P<names>X_Value.*))?"
)
_RIGOL_HEADER = re.compile(r"(?P<names>X,.*),Start,Increment,?\nSequence,.*,(?P<start>[^,\n]+),(?P<step>[^,\n]+),?\n")


class Clock(NamedTuple):
    """Readings are taken every `interval` from the time `start`. The column called `name` stands for these times."""

    start: float
    interval: float
    name: str


class Export(NamedTuple):
    """The `text` with the instrument's headers blanked, so that lines keep their numbers.

    If it is `untimed`, no column holds the times, and the `clock` gives them unless the header is unclear.
    LabVIEW may write its readings in several `segments`, each under a header.
    """

    text: str
    untimed: bool = False
    clock: Clock | None = None
    segments: int = 1


def without_instrument_headers(text: str) -> Export:
    """The table within an instrument's file. Any other text is left as it is."""
    if text.startswith("LabVIEW Measurement"):
        return _labview_export(text)
    rigol = _RIGOL_HEADER.match(text)
    if rigol and NUMBER.fullmatch(rigol["start"]) and NUMBER.fullmatch(rigol["step"]):
        clock = Clock(_as_float(rigol["start"]), _as_float(rigol["step"]), "X")
        # The first column only counts the readings, so it is emptied.
        readings = re.sub(r"\n\d+,", "\n,", text[rigol.end() - 1 :])
        return Export(f"{rigol['names']}\n{readings}", untimed=True, clock=clock)
    return Export(text)


def _as_float(cell: str) -> float:
    return float(cell.replace(",", ".").replace("−", "-"))


def _labview_export(text: str) -> Export:
    """An .lvm file has a header of its own, and then a header and a row of names above each segment of readings."""
    headers = list(_LABVIEW_SEGMENT_HEADER.finditer(text))
    if not headers:
        return Export(text)
    file_header = text[: headers[0].start()]
    names = headers[0]["names"] or ""

    pieces = ["\n" * text.count("\n", 0, headers[0].end()), names]
    position = headers[0].end()
    for header in headers[1:]:
        pieces.append(text[position : header.start()])
        pieces.append("\n" * header[0].count("\n"))
        # Names that differ from the first are left in, and so get reported as a line that is no reading.
        if header["names"] not in (None, names):
            pieces.append(header["names"])
        position = header.end()
    pieces.append(text[position:])
    table = "".join(pieces)

    if not re.search(r"(?m)^X_Columns[\t,]No", file_header):
        return Export(table, segments=len(headers))
    intervals = {interval for header in headers for interval in _labview_numbers(header[0], "Delta_X")}
    starts = _labview_numbers(headers[0][0], "X0") or [0.0]
    clock = None
    if len(intervals) == 1 and min(intervals) > 0:
        clock = Clock(starts[0], min(intervals), "X_Value")
    return Export(table, untimed=True, clock=clock, segments=len(headers))


def _labview_numbers(header: str, key: str) -> list[float]:
    """The numbers after the key, one for each channel."""
    row = re.search(rf"(?m)^{key}([\t,])(.*)", header)
    if row is None:
        return []
    separator, cells = row.groups()
    return [_as_float(cell) for cell in cells.split(separator) if NUMBER.fullmatch(cell)]
