"""A worked solution shown one step at a time."""

import ipywidgets as widgets

from strmech.kit.drawing import markup
from strmech.kit.explorers.base import Saved
from strmech.kit.explorers.picture import Picture
from strmech.kit.worked.html import closing_html, step_html
from strmech.kit.worked.steps import Worked, step_by_step_of


@step_by_step_of.register(Worked)
class StepByStep(Saved):
    """Each step is drawn only when it is asked for, so the reader can try it first."""

    def __init__(self, worked: Worked) -> None:
        self.worked, self.shown = worked, widgets.VBox()
        self._total = len(worked.steps) + bool(worked.comparison)
        self.buttons = {label: widgets.Button(description=label) for label in ("Next step", "Show all", "Start again")}
        self.buttons["Next step"].on_click(lambda _: self.show(len(self.shown.children) + 1))
        self.buttons["Show all"].on_click(lambda _: self.show(self._total))
        self.buttons["Start again"].on_click(lambda _: self.show(1))
        heading = widgets.HTML(markup.paragraph(worked.title, bold=True))
        # The empty picture brings the workbook's styles to a page that has no other widget of ours.
        super().__init__([heading, Picture(), self.shown, widgets.HBox(list(self.buttons.values()))])
        self.add_class("strmech").add_class("strmech-boxed")
        self.show(1)

    def show(self, count: int) -> None:
        """Show this many steps; the comparison with the solver counts as the last."""
        count, steps = min(max(count, 1), self._total), self.worked.steps
        kept = list(self.shown.children[:count])
        for i in range(len(kept), count):
            kept.append(widgets.HTML(step_html(i + 1, steps[i]) if i < len(steps) else closing_html(self.worked)))
        self.shown.children = kept
        self.buttons["Next step"].disabled = self.buttons["Show all"].disabled = count == self._total

    def still(self) -> dict[str, str]:
        return {"text/plain": repr(self), "text/html": self.worked._repr_html_()}

    def __repr__(self) -> str:
        return repr(self.worked)
