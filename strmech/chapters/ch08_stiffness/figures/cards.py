"""Lines of a deck under a column ruler."""

from collections.abc import Sequence

from strmech.core.model.cards import RECORDS, Card
from strmech.kit.drawing.canvas import Canvas
from strmech.kit.drawing.scene import Scene

COLUMNS = 40
CELL = 15

_SHORT_LABELS = {"freedoms": "DOFs", "freedom": "DOF", "half-band": "bandwidth"}
"""A field is five columns wide, which is too little for its full name."""


def _box(canvas: Canvas, first: int, last: int, top: float, color: str, **style: object) -> None:
    left, right = (first - 1) * CELL, last * CELL
    corners = [complex(left, top), complex(right, top), complex(right, top + 24), complex(left, top + 24)]
    canvas.line([*corners, corners[0]], color, **style)


def draw_card(canvas: Canvas, card: Card, top: float, *, fault: tuple[int, int] | None = None) -> None:
    """One character to a column, with a box round each field."""
    canvas.text(complex(0, top - 28), f"Record {card.record}: {RECORDS[card.record][0]}", align=1, bold=True)
    for column in range(5, COLUMNS + 1, 5):
        canvas.text(complex((column - 0.5) * CELL, top - 9), str(column), "faint", size=11)
    ticks = ([complex(i * CELL, top + 20), complex(i * CELL, top + 24)] for i in range(COLUMNS + 1))
    canvas.lines(ticks, "faint", width=1)
    _box(canvas, 1, COLUMNS, top, "faint", width=1)
    for i, character in enumerate(card.text[:COLUMNS]):
        if character.strip():
            canvas.text(complex((i + 0.5) * CELL, top + 11), character, size=13)
    with canvas.given():
        for field, first, last in card.fields():
            _box(canvas, first, last, top, "reaction", width=1.6)
            labels = [_SHORT_LABELS.get(field.name, field.name.split()[-1]), field.format]
            for row, label in enumerate(labels):
                canvas.text(complex((first - 1 + last) / 2 * CELL, top + 36 + 16 * row), label, "reaction", size=12)
    with canvas.answer():
        if fault:
            _box(canvas, min(fault[0], COLUMNS), min(fault[1], COLUMNS), top, "load", width=3.5)
    canvas.reserve(complex(0, top + 60))


def cards_picture(cards: Sequence[Card]) -> Scene:
    canvas = Canvas()
    for i, card in enumerate(cards):
        draw_card(canvas, card, 112 * i)
    return canvas.finish("; ".join(f"Record {card.record}: {card.text!r}" for card in cards))
