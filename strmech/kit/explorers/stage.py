"""An explorer's picture with its question, its caption and its toolbar."""

from importlib.resources import files
from typing import Any

import ipywidgets as widgets
import traitlets

from strmech.kit.explorers.picture import Picture


def _source(name: str) -> str:
    return files("strmech.kit.explorers").joinpath(name).read_text(encoding="utf-8")


class Stage(Picture):
    """`question` and `words` are HTML, so they must come from `markup`."""

    # A widget's module cannot import its neighbours, so the files are joined.
    _esm = Picture._esm.partition("export default")[0] + _source("hall.js") + _source("stage.js")
    _css = Picture._css + _source("stage.css")
    question = traitlets.Unicode().tag(sync=True)
    words = traitlets.Unicode().tag(sync=True)
    hidden = traitlets.Bool().tag(sync=True)


class Caption(widgets.HTML):
    """The caption as a widget of its own. The stage shows it already, so it is sent only if it is displayed too."""

    def __init__(self) -> None:
        super().__init__(_view_count=0)
        self.observe(lambda _: self.send_state("value"), "_view_count")

    def _should_send_property(self, key: str, value: Any) -> bool:
        return bool((key != "value" or self._view_count) and super()._should_send_property(key, value))
