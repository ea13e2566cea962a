"""Starting the progress record afresh."""

import ipywidgets as widgets

from strmech.kit.drawing import markup
from strmech.kit.explorers.base import WidgetWithStill, how_to_start
from strmech.kit.problems.widget import make_buttons
from strmech.kit.progress.record import current_record

_QUESTION = "A reset empties every problem and prediction, and the map of progress. Your notebooks are not touched."


def reset_record() -> str:
    """Reset the record, and say what happened."""
    record = current_record()
    if record.workbook is None:
        return "This folder is not a copy of the workbook, so it has no progress to reset."
    record.entries()  # so that the reset is dated after every entry of every kernel
    return record.add("reset") or "Your progress is reset. In an open notebook, choose Run ▸ Run All Cells."


class ConfirmReset(WidgetWithStill):
    """A button that resets the record when it is pressed, and not when its cell is run."""

    def __init__(self) -> None:
        self._words = widgets.HTML(markup.paragraph(_QUESTION))
        self.buttons = make_buttons({"Reset my progress": self._reset})
        super().__init__([self._words, widgets.HBox(list(self.buttons.values()))])

    def _reset(self) -> None:
        self._words.value = markup.paragraph(reset_record())

    def still(self) -> dict[str, str]:
        """The warning, for a notebook with no kernel behind it."""
        return {"text/plain": repr(self), "text/html": markup.paragraph(_QUESTION) + how_to_start("get the button")}

    def __repr__(self) -> str:
        return f"{_QUESTION} Press the button, or call reset(confirm=True)."
