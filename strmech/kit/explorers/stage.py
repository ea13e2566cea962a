"""An explorer's picture with its question, its caption and its toolbar."""

from typing import Any

import ipywidgets as widgets
import traitlets

from strmech.kit.explorers.picture import Picture, browser_source


class Stage(Picture):
    """A picture with a `question` for a class and the `words` of its caption. `hidden` says that the answer is hidden.

    `question` and `words` are HTML, so they must come from `markup`.
    """

    # A widget's module cannot import its neighbours, so the files are joined. Only the last keeps its export.
    _esm = Picture._esm.partition("export default")[0] + browser_source("hall.js") + browser_source("stage.js")
    _css = Picture._css + browser_source("stage.css")
    question = traitlets.Unicode().tag(sync=True)
    words = traitlets.Unicode().tag(sync=True)
    hidden = traitlets.Bool().tag(sync=True)


class Caption(widgets.HTML):
    """The caption as a widget of its own. The stage shows it already, so it is sent only if it is displayed too."""

    def __init__(self) -> None:
        super().__init__(_view_count=0)
        self.observe(lambda _: self.send_state("value"), "_view_count")

    def _should_send_property(self, key: str, value: Any) -> bool:
        is_displayed = bool(self._view_count)
        if key == "value" and not is_displayed:
            return False
        return bool(super()._should_send_property(key, value))
