"""A worked solution shown one step at a time."""

import ipywidgets as widgets

from strmech.kit.drawing import markup
from strmech.kit.explorers.base import WidgetWithStill
from strmech.kit.explorers.picture import Picture
from strmech.kit.worked.html import comparison_html, step_html
from strmech.kit.worked.steps import Worked, step_by_step_of


@step_by_step_of.register(Worked)
class StepByStep(WidgetWithStill):
    """A solution with buttons. Each step is drawn only when it is asked for, so the reader can try it first."""

    def __init__(self, worked: Worked) -> None:
        self.worked = worked
        self.shown = widgets.VBox()
        self._step_count = len(worked.steps)
        if worked.comparison:
            self._step_count += 1

        self.buttons = {label: widgets.Button(description=label) for label in ("Next step", "Show all", "Start again")}
        self.buttons["Next step"].on_click(lambda _: self.show(len(self.shown.children) + 1))
        self.buttons["Show all"].on_click(lambda _: self.show(self._step_count))
        self.buttons["Start again"].on_click(lambda _: self.show(1))

        heading = widgets.HTML(markup.paragraph(worked.title, bold=True))
        button_row = widgets.HBox(list(self.buttons.values()))
        # The empty picture brings the workbook's styles to a page that has no other widget of ours.
        super().__init__([heading, Picture(), self.shown, button_row])
        self.add_class("strmech")
        self.add_class("strmech-boxed")
        self.show(1)

    def show(self, count: int) -> None:
        """Show this many steps; the comparison with the solver counts as the last."""
        count = min(max(count, 1), self._step_count)
        step_widgets = list(self.shown.children[:count])
        for index in range(len(step_widgets), count):
            step_widgets.append(widgets.HTML(self._html_of_step(index)))
        self.shown.children = step_widgets

        is_finished = count == self._step_count
        self.buttons["Next step"].disabled = is_finished
        self.buttons["Show all"].disabled = is_finished

    def _html_of_step(self, index: int) -> str:
        if index < len(self.worked.steps):
            return step_html(index + 1, self.worked.steps[index])
        return comparison_html(self.worked)

    def still(self) -> dict[str, str]:
        """The whole solution, for a notebook with no kernel behind it."""
        return {"text/plain": repr(self), "text/html": self.worked._repr_html_()}

    def __repr__(self) -> str:
        return repr(self.worked)
