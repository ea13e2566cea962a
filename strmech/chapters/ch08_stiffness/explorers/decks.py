"""An explorer of fixed-column input decks."""

from strmech.chapters.ch08_stiffness.figures.cards import CELL, COLUMNS, draw_card
from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.model.cards import Card, DeckError
from strmech.core.model.decks import Deck, read_deck
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import number
from strmech.kit.drawing.canvas import Canvas
from strmech.kit.drawing.results import force_panel
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.drawing.sheet import fitting_scale
from strmech.kit.explorers.base import Explorer, View, choice, slider

SLIPS = ("none", "a space too many", "a space too few", "decimal points left out", "the line left out")
_EXAMPLE = """\
A BENT CANTILEVER, KN AND CM
    3    3    2    1    6
    1   20000.0
    1
    3      4.00    -10.00
    1      0.00      0.00
    2      0.00    300.00
    3    400.00    300.00
    0
    1
    1     46.00   5800.00    430.00
    1    2    1    2    1    1
    2    2    2    3    1    1
    1
    1 0 0 0
    0
    0
"""


def _mistyped(text: str, slip: str) -> list[str]:
    if slip == "decimal points left out":
        words = [text[max(i - 10, 0) : i] for i in range(5, len(text) + 10, 10)]
        return ["".join(word.partition(".")[0].rjust(len(word)) for word in words) if "." in text else text]
    changed = {"a space too many": [" " + text], "a space too few": [text.removeprefix(" ")], "the line left out": []}
    return changed.get(slip, [text])


class ReadTheDeck(Explorer):
    """Step through a deck under a column ruler, and see what a typing mistake does. It takes any deck's text."""

    def __init__(self, text: str = _EXAMPLE) -> None:
        if not isinstance(text, str):
            raise ModelError("ReadTheDeck takes the text of a deck, such as Path('frame.dat').read_text().")
        self._lines = text.replace("\r\n", "\n").removesuffix("\n").split("\n")
        last = max(len(self._lines), 3)
        super().__init__(line=slider("Line", 2, last, 1, min(5, last)), slip=choice("Mistake in it", SLIPS))

    def view(self, line: float, slip: str) -> View:
        index, lines = min(int(line), len(self._lines)) - 1, list(self._lines)
        lines[index : index + 1] = _mistyped(lines[index], slip)
        try:
            deck = read_deck("\n".join(lines) + "\n")
            card = deck.cards[min(index, len(deck.cards) - 1)]
            pictures, verdict = _solved(deck, card)
        except DeckError as error:
            return View(self._ruler(line, error.card, error.columns), f"The deck is refused. {error}")
        except ModelError as error:
            return View(self._ruler(line, Card(1, 1, lines[0])), f"The deck is refused. {error}")
        return View(column(self._ruler(line, card), pictures.as_answer(), gap=8), f"{_reading(card)} {verdict}".strip())

    def _ruler(self, line: float, card: Card, fault: tuple[int, int] | None = None) -> Scene:
        last = max(len(self._lines), 3)
        canvas = Canvas(COLUMNS * CELL / last)
        canvas.line([canvas.at((2, 0)), canvas.at((last, 0))], "faint")
        canvas.handle(canvas.at((line, 0)), "line")
        canvas.text(canvas.at((line, 0)) - 24j, f"line {line:g}", "faint")
        canvas.reserve(0j, complex(COLUMNS * CELL + 30, 0))
        draw_card(canvas, card, 64, fault=fault)
        return canvas.finish(f"Line {card.line} of the deck, under a column ruler")


def _reading(card: Card) -> str:
    if not list(card.fields()):
        return "This line holds no numbers."
    values = ", ".join(f"{name} = {number(value, 8)}" for name, value in card.values().items())
    return f"Line {card.line} reads as {values}."


def _solved(deck: Deck, card: Card) -> tuple[Scene, str]:
    """The structure, with what the card speaks of picked out, beside its diagram."""
    structure = Structure.from_dict(deck.to_dict())
    scale = fitting_scale(structure, 230, 170)
    sheet = loaded_sheet(structure, scale)
    values = card.values() if list(card.fields()) else {}
    if "element" in values:
        sheet.line(sheet.path(str(values["element"])), "reaction", width=6)
    elif "node" in values:
        sheet.dot(sheet.node(str(values["node"])), 6, "reaction", fill="reaction")
    sheet.names()
    scheme = sheet.finish("The structure that the deck describes")
    try:
        result = solve(structure)
    except UnstableStructure as error:
        return (error.kinematics.picture() if error.kinematics else scheme), str(error)
    quantity = "N" if deck.counts["freedoms"] == 2 else "M"
    largest = max(abs(extreme.value) for extreme in result.extremes(quantity))
    verdict = f"The deck is accepted, and the largest |{quantity}| is {number(largest)}."
    return row(scheme, force_panel(result, quantity, scale)), verdict
