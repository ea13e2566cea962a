"""The state of a pad between events: the tool, the selection, the view, and the drag in progress."""

import math
from dataclasses import replace

from strmech.core.errors import ModelError
from strmech.core.model.symbols import formulas_in
from strmech.core.text import join_names
from strmech.sketching.pad import edits, gestures, snapping
from strmech.sketching.pad.answers import AnswerRequest
from strmech.sketching.pad.board import DrawingBoard, Grip, Sizes
from strmech.sketching.pad.document import Document
from strmech.sketching.pad.gestures import MEMBER_TOOLS, Gesture, Outcome
from strmech.sketching.pad.plan import Plan, Spot, Thing
from strmech.sketching.pad.viewport import Viewport

_SHAKE = 4
"""A press that moves by fewer pixels is a click."""


class Editor:
    """During a drag, `preview` is the drawing as it would be if the pointer were let go."""

    def __init__(self, document: Document, question: AnswerRequest, grid: float | None = None) -> None:
        self.document, self.question = document, question
        self.view = Viewport(grid=grid).fitted(document.plan)
        self.untouched = True
        """Whether the view still fits itself to the pane."""
        self.sizes = Sizes().following(document.plan)
        self.tool = "section" if question.show == "influence" else "select"
        if document.plan.structure is None:
            self.tool = "member"
        self.selected: Thing | None = None
        self.stretch = range(0)
        """The loads that the last drag laid on several members. They take typed values as one load."""
        self.pointer: complex | None = None
        self.anchor: Spot | None = None
        """The first end of a member that is drawn by clicks."""
        self.press: Gesture | None = None
        self.preview: tuple[Plan, Thing | None] | None = None
        self.dragging = self._panning = False
        self.notice = document.greeting
        self._board: tuple[tuple[Plan, Viewport, Sizes], DrawingBoard] | None = None

    @property
    def plan(self) -> Plan:
        """The drawing that is on the screen."""
        return self.preview[0] if self.preview else self.document.plan

    @property
    def selection(self) -> Thing | None:
        thing = self.preview[1] if self.preview else self.selected
        return thing if thing and self.plan.has(thing) else None

    @property
    def board(self) -> DrawingBoard | None:
        state = (self.plan, self.view, self.sizes)
        if self.plan.structure is None:
            return None
        if self._board is None or self._board[0] != state:
            self._board = state, DrawingBoard(*state)
        return self._board[1]

    @property
    def grips(self) -> list[Grip]:
        """The handles of the selection, which work with the Select tool and with the tool that made it."""
        thing, board = self.selection, self.board
        return board.grips.get(thing, []) if board and thing and self.tool not in ("erase", "section") else []

    def under(self, pixel: complex) -> tuple[Thing | None, Grip | None]:
        grip = min(self.grips, key=lambda each: abs(each.pixel - pixel), default=None)
        if grip and abs(grip.pixel - pixel) <= snapping.REACH:
            return self.selection, grip
        if (node := snapping.node_near(self.plan, self.view, pixel, 7)) is not None:
            return Thing("node", node), None
        return self.board.thing_at(pixel) if self.board else None, None

    def select(self, thing: Thing | None) -> None:
        self.selected, self.stretch = thing, range(0)

    def choose(self, tool: str) -> None:
        self.cancel()
        self.tool, self.selected = tool, self.selected if tool == "select" else None

    def cancel(self) -> None:
        self.press = self.preview = self.anchor = None
        self.dragging = False

    def commit(self, outcome: Outcome) -> None:
        self._accept(Plan(outcome[0]), outcome[1])

    def _accept(self, plan: Plan, thing: Thing | None) -> None:
        self.document.change(plan)
        self.selected, self.untouched = thing, False
        self.sizes = self.sizes.following(plan)

    def settle(self) -> None:
        """After a change that did not come from the pointer, bring the drawing into view if it has left it."""
        self.sizes = self.sizes.following(self.plan)
        if not all(self.view.shows(point) for point in self.plan.points.values()):
            self.view = self.view.fitted(self.plan)

    def fit(self) -> None:
        self.view, self.untouched = self.view.fitted(self.plan), True

    def look(self, view: Viewport) -> None:
        self.view, self.untouched = view, False

    def resize(self, size: complex) -> None:
        if size != self.view.size and self.press is None:
            self.view = replace(self.view, size=size)
            if self.untouched:
                self.fit()

    def down(self, pixel: complex, *, pan: bool = False) -> None:
        self.preview, self.dragging, self.pointer, self.stretch = None, False, pixel, range(0)
        self.press = Gesture(self.plan, self.view, self.sizes, pixel, pixel, *self.under(pixel))
        self._panning = pan or (self.tool == "select" and self.press.thing is None)

    def move(self, pixel: complex) -> None:
        self.pointer = pixel
        if self.press is None or not (self.dragging or abs(pixel - self.press.start) >= _SHAKE):
            return
        self.dragging = True
        if self._panning:
            self.look(self.press.view.panned(pixel - self.press.start))
        elif not self.press.plan.large:
            self._follow(self.press._replace(end=pixel))

    def _follow(self, gesture: Gesture) -> None:
        """Where a drag cannot go, the last place that it could stays on the screen."""
        self.notice = ""
        if self.tool == "section":
            return self._probe(gesture.end, gesture.thing)
        try:
            model, thing = gestures.perform("select" if gesture.grip else self.tool, gesture)
            self.preview = (self.plan if model == self.plan.model else Plan(model)), thing
        except ModelError as error:
            self.notice = str(error)
            if self.tool != "select":
                self.preview = None

    def up(self, pixel: complex) -> None:
        if self.press is None:
            return
        self.move(pixel)
        press, dragged = self.press, self.dragging
        if dragged and press.plan.large and not self._panning:
            self._follow(press._replace(end=pixel))
        preview, self.press, self.preview, self.dragging = self.preview, None, None, False
        if preview:
            self.anchor = None
            self._accept(*preview)
            if self.tool == "spread":
                self.stretch = range(len(press.plan.model["loads"]), len(self.plan.model["loads"]))
            self.notice = self.notice or _formulas_lost(press.plan, preview[0])
        elif not dragged or (self.tool in MEMBER_TOOLS and abs(pixel - press.start) < 12):
            self._click(press)

    def click(self, pixel: complex) -> None:
        self.down(pixel)
        self.up(pixel)

    def _click(self, press: Gesture) -> None:
        self.notice = ""
        if press.grip:
            return
        if self.tool == "select":
            self.selected = press.thing
        elif self.tool == "section":
            self._probe(press.start, press.thing)
        elif self.tool in MEMBER_TOOLS:
            self._chain(snapping.anywhere(self.plan, self.view, press.start))
        else:
            self.commit(gestures.perform(self.tool, press))

    def _chain(self, spot: Spot) -> None:
        """Each click ends one member and starts the next, until it meets the structure or its own start."""
        first, self.anchor = self.anchor, None
        if first is None:
            self.anchor = spot
        elif self.plan.point(first.point) != self.plan.point(spot.point):
            model, name = edits.with_member(self.plan, first, spot, MEMBER_TOOLS[self.tool])
            self.commit((model, Thing("member", name)))
            self.anchor = None if spot.on_structure else self.plan.at_node(self.plan.ends(name)[1])

    def _probe(self, pixel: complex, thing: Thing | None) -> None:
        """Choose what the influence line is of."""
        plan, question = self.plan, self.question
        if thing and thing.kind in ("support", "node") and thing.name in plan.model["supports"] and not self.dragging:
            self.question = question._replace(node=thing.name, member=None, quantity="fy")
        elif (member := snapping.member_near(plan, self.view, pixel, math.inf)) is not None:
            share = snapping.along(plan, self.view, member, pixel) / plan.shape.members[member].length
            quantity = question.quantity if question.member else "M"
            self.question = question._replace(node=None, member=member, share=share, quantity=quantity)

    def step(self, way: complex) -> None:
        """Move the pointer by one step of the grid, as an arrow key does; the paper follows it past the edge."""
        view = self.view
        here = snapping.on_grid(view, view.size / 2 if self.pointer is None else self.pointer)
        point = here + way * view.step * (self.pointer is not None)
        if not view.shows(point, 12):
            self.look(view.panned(view.pixel(here) - view.pixel(point)))
        self.pointer = self.view.pixel(point)

    def nudge(self, way: complex) -> None:
        """Drag the selection by one step of the grid."""
        if self.selection is None:
            raise ModelError("Select something first; Shift and an arrow key then move it.")
        self.stretch = range(0)
        travel = way.conjugate() * self.view.step * self.view.scale
        self.commit(gestures.perform("select", Gesture(self.plan, self.view, self.sizes, 0j, travel, self.selection)))


def _formulas_lost(before: Plan, after: Plan) -> str:
    if not (before.structure and after.structure and before.structure.symbols.formulas):
        return ""
    old, new = (
        {x.expression.text for x in formulas_in((each.nodes, each.loads))}
        for each in (before.structure, after.structure)
    )
    lost = sorted(old - new) if new <= old else []
    return f"The drag put a number in place of {join_names(lost)}. Undo brings it back." if lost else ""
