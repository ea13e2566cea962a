"""What the buttons, boxes and keys of the pad do."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.statics.influence import FORCES, Effect
from strmech.core.text import noun_with_names
from strmech.sketching.pad import edits, panel
from strmech.sketching.pad.answers import SHOWS, effect_asked, reactions_of, under_case
from strmech.sketching.pad.drafts import read_draft
from strmech.sketching.pad.editor import Editor
from strmech.sketching.pad.plan import Plan, Thing
from strmech.sketching.pad.tools import TOOLS

WHOLE, ALL_CASES = "Whole drawing", "all"
_ARROWS = {"arrowleft": -1, "arrowright": 1, "arrowup": 1j, "arrowdown": -1j}
_KEYS = {tool.key: f"tool:{name}" for name, tool in TOOLS.items()}
_KEYS |= {str(i): f"show:{show}" for i, show in enumerate(SHOWS, 1)}
_KEYS |= {"ctrl+z": "undo", "ctrl+shift+z": "redo", "ctrl+y": "redo", "ctrl+s": "save", "escape": "escape"}
_KEYS |= {"delete": "delete", "backspace": "delete", "enter": "press", " ": "press"}
_KEYS |= {"+": "in", "shift++": "in", "=": "in", "-": "out", "0": "fit"}


def things_in(plan: Plan) -> dict[str, Thing]:
    """What can be selected by name; in a large drawing, the first of each kind."""
    names = {kind: list(plan.model[f"{kind}s"]) for kind in ("node", "member", "support")}
    things = [Thing(kind, name) for kind, each in names.items() for name in each[:300]]
    return {str(x): x for x in things + [Thing("load", i) for i in range(min(len(plan.model["loads"]), 600))]}


def effect_name(effect: Effect) -> str:
    return f"{effect.quantity} at {effect.node}" if effect.member is None else f"{effect.quantity} in {effect.member}"


def effects_in(plan: Plan) -> dict[str, Effect]:
    effects = reactions_of(plan.shape)[:300]
    for name, member in list(plan.shape.members.items())[:300]:
        effects += [Effect(quantity, None, name) for quantity in ("N" if member.type == "bar" else FORCES[::-1])]
    return {effect_name(effect): effect for effect in effects}


class Commands:
    """`solution` is the HTML of the worked solution of `solved`. `refused` is a file that Save would not replace.

    While `is_checking`, the student's own answers are being checked, and the pad shows no results.
    """

    def __init__(self, editor: Editor) -> None:
        self.editor, self.document = editor, editor.document
        self.solution = ""
        self.is_checking = False
        self.solved: tuple[Plan, str | None] | None = None
        self.refused: Path | None = None
        self.listed: dict[str, Path] = {}
        """The other drafts, as they were last put on the screen."""

    def key(self, key: str) -> None:
        if key in _ARROWS:
            self.editor.step(_ARROWS[key])
        elif key.removeprefix("shift+") in _ARROWS:
            self.editor.nudge(_ARROWS[key.removeprefix("shift+")])
        elif key in _KEYS:
            self.run(_KEYS[key])

    def run(self, command: str, text: str = "") -> None:
        """A command is a word, or a word, a colon and what it applies to. `text` is what was typed or chosen."""
        editor, (word, _, what) = self.editor, command.partition(":")
        plain: dict[str, Callable[[], None]] = {
            "tool": lambda: self._tool(what),
            "show": lambda: self._show(what),
            "set": lambda: self._set(what, text),
            "ask": lambda: self._ask(what, text.strip()),
            "grid": lambda: self._grid(text.strip()),
            "undo": lambda: self._travel(self.document.undo),
            "redo": lambda: self._travel(self.document.redo),
            "in": lambda: editor.look(editor.view.zoomed(1.25)),
            "out": lambda: editor.look(editor.view.zoomed(0.8)),
            "fit": editor.fit,
            "press": lambda: editor.step(0) if editor.pointer is None else editor.click(editor.pointer),
            "escape": self._escape,
            "delete": self._delete,
            "pick": lambda: editor.select(things_in(editor.plan).get(text)),
            "file": lambda: setattr(self.document, "file", text.strip()),
            "save": self._save,
            "overwrite": lambda: self._save(refused),
            "open": lambda: self._switch(lambda: self.document.open(self._path())),
            "restart": lambda: self._switch(lambda: self.document.replace(self.document.original)),
            "draft": lambda: self._open_draft(self.listed.get(text)),
            "offered": lambda: self._open_draft(self.document.offered),
            "solve": self._solve,
            "check": self._check,
        }
        refused, self.refused, editor.notice = self.refused, None, ""
        plain[word]()

    def _tool(self, tool: str) -> None:
        self.editor.choose(tool)
        if tool == "section":
            self.editor.question = self.editor.question._replace(show="influence")

    def _show(self, show: str) -> None:
        self.is_checking = False
        self.editor.question = self.editor.question._replace(show=show)
        if (show == "influence") != (self.editor.tool == "section"):
            self.editor.choose("section" if show == "influence" else "select")

    def _set(self, key: str, text: str) -> None:
        editor, before = self.editor, self.editor.plan.points
        if key in (field.key for field in panel.fields_of(editor.plan, editor.selection)):
            editor.cancel()
            editor.commit(panel.enter_text(editor.plan, editor.selection, key, text, editor.stretch))
            if editor.plan.points != before:
                editor.settle()

    def _ask(self, key: str, text: str) -> None:
        question, plan = self.editor.question, self.editor.plan
        if key == "case":
            question = question._replace(case=text if text in plan.shape.cases else None)
        elif key == "mode":
            question = question._replace(mode=int(text))
        elif key == "path":
            question = question._replace(path=text)
        elif key == "of" and (effect := effects_in(plan).get(text)):
            question = question._replace(quantity=effect.quantity, node=effect.node, member=effect.member)
        elif key == "at" and (member := effect_asked(plan.shape, question).member):
            length = plan.shape.members[member].length
            question = question._replace(share=fields.position(text, length, "The section", "at", member) / length)
        self.editor.question = question

    def _grid(self, text: str) -> None:
        step = float(fields.positive(text, "The grid", "its step")) if text else None
        self.editor.view = replace(self.editor.view, grid=step)

    def _travel(self, step: Callable[[], None]) -> None:
        editor = self.editor
        editor.cancel()
        before = editor.plan
        step()
        if len(before.model["loads"]) != len(editor.plan.model["loads"]):
            editor.selected = None
        editor.sizes = editor.sizes.following(editor.plan)
        if editor.plan.points and not any(map(editor.view.shows, editor.plan.points.values())):
            editor.fit()

    def _escape(self) -> None:
        """First it ends what is being drawn, and then it puts the tool down."""
        editor = self.editor
        if editor.press or editor.anchor:
            editor.cancel()
        elif editor.tool != "select":
            editor.choose("select")
        else:
            editor.selected = None

    def _delete(self) -> None:
        editor = self.editor
        editor.cancel()
        if editor.selection:
            editor.commit((edits.without(editor.plan, editor.selection), None))

    def _path(self) -> Path:
        path = Path(self.document.file).expanduser()
        if not path.name:
            raise ModelError("Type a name for the file, such as frame.toml.")
        return path if path.suffix else path.with_suffix(".toml")

    def _save(self, confirmed: Path | None = None) -> None:
        path, plan = self._path(), self.document.plan
        if path.suffix.lower() not in (".toml", ".json"):
            raise ModelError(f"{path}: the name of a model file ends in .toml or .json.")
        if plan.structure and path != confirmed and path.is_file() and self.document.would_lose(path):
            self.refused = path
            raise ModelError(f"{path} was written by hand, or holds another drawing. Type another name, or replace it.")
        self.document.save(path, overwrite=path == confirmed)
        left_out = f" No member reaches {noun_with_names('node', plan.loose)}, so the file leaves that out." * bool(
            plan.loose
        )
        self.editor.notice = f"Saved as {path}.{left_out}"

    def _switch(self, change: Callable[[], None]) -> None:
        editor, before = self.editor, self.document.plan
        editor.cancel()
        change()
        editor.selected = None
        editor.choose("select" if editor.plan.structure else "member")
        editor.fit()
        editor.settle()
        editor.notice = "Undo brings back the drawing that was here." * (self.document.plan is not before)

    def _open_draft(self, path: Path | None) -> None:
        if path:
            self._switch(lambda: self.document.replace(read_draft(path).model))

    def _check(self) -> None:
        self.is_checking = not self.is_checking
        self.solution = ""

    def _solve(self) -> None:
        from strmech.catalogue.methods import explain, method_name
        from strmech.kit.worked.html import worked_html

        plan, question = self.document.plan, self.editor.question
        if self.solution:
            self.solution = ""
            return
        structure = under_case(plan.require_structure(), question)
        method = method_name(structure if plan.shape.kinematics().rigid else plan.shape, None)
        method = "diagrams" if method == "reactions" and not structure.unknowns else method
        self.solution = worked_html(explain(plan.shape if method == "kinematics" else structure, method, {}))
        self.solved = plan, question.case
