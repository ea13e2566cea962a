"""The buttons, boxes and sentences of the pad, as plain data for the browser to show."""

from typing import Any

from strmech.core.text import plain
from strmech.sketching.pad.answers import SHOWS, Answer, effect_asked, usual_path
from strmech.sketching.pad.commands import ALL_CASES, WHOLE, Commands, effect_name, effects_in, things_in
from strmech.sketching.pad.editor import Editor
from strmech.sketching.pad.panel import PanelField, fields_of
from strmech.sketching.pad.tools import TOOLS
from strmech.sketching.pad.values import box_text

Control = dict[str, Any]

_TIPS = {"M": "Bending moment", "V": "Shear force", "N": "Axial force", "influence": "Influence line"}


def _button(command: str, label: str, tip: str = "", **state: Any) -> Control:
    return {"command": command, "label": label, "tip": tip} | state


def _box(word: str, field: PanelField) -> Control:
    options = list(dict.fromkeys((*field.options, field.value))) if field.options else []
    command = f"{word}:{field.key}" if field.key else word
    return {"command": command, "label": field.label, "value": field.value, "options": options, "usual": field.usual}


def _tools(editor: Editor) -> list[Control]:
    return [
        _button(f"tool:{name}", tool.label, f"{tool.hint} Key: {tool.key.upper()}", pressed=name == editor.tool)
        for name, tool in TOOLS.items()
    ]


def _view(editor: Editor) -> list[Control]:
    document, view = editor.document, editor.view
    return [
        _button("undo", "Undo", "Ctrl+Z", disabled=not document.past),
        _button("redo", "Redo", "Ctrl+Y", disabled=not document.future),
        _button("out", "−", "Zoom out: −, or Ctrl and the wheel", name="Zoom out"),
        _button("in", "+", "Zoom in: +, or Ctrl and the wheel", name="Zoom in"),
        _button("fit", "Fit", "Show the whole drawing. Key: 0"),
        _box("grid", PanelField("", "grid", box_text(view.grid), usual=box_text(view.step))),
        _button("delete", "Delete", "Remove what is selected. Key: Delete", disabled=editor.selection is None),
    ]


def _shows(commands: Commands) -> list[Control]:
    shown = None if commands.is_checking else commands.editor.question.show
    return [
        _button(f"show:{x}", x.capitalize(), f"{_TIPS.get(x, x.capitalize())}. Key: {i}", pressed=x == shown)
        for i, x in enumerate(SHOWS, 1)
    ]


def _asks(editor: Editor) -> list[Control]:
    plan, question, found = editor.plan, editor.question, []
    if plan.structure is None:
        return []
    if question.show == "influence":
        effect = effect_asked(plan.shape, question)
        found.append(PanelField("of", "of", effect_name(effect), tuple(effects_in(plan))))
        found += [PanelField("at", "at", box_text(effect.at))] * (effect.member is not None)
        found.append(PanelField("path", "path", question.path, usual=usual_path(plan.shape) or "A B …"))
    elif question.show == "mode":
        found.append(PanelField("mode", "number", str(question.mode), tuple("123456")))
    elif cases := plan.shape.cases:
        found.append(
            PanelField("case", "load case", question.case if question.case in cases else ALL_CASES, (ALL_CASES, *cases))
        )
    return [_box("ask", field) for field in found]


def _values(editor: Editor) -> list[Control]:
    plan, thing = editor.plan, editor.selection
    return [
        _box("pick", PanelField("", "", str(thing or WHOLE), (WHOLE, *things_in(plan)))) | {"name": "Selection"},
        *(_box("set", field) | {"owner": str(thing)} for field in fields_of(plan, thing)),
    ]


def _files(commands: Commands) -> list[Control]:
    document = commands.document
    if document.drafts and not commands.editor.dragging:
        commands.listed = document.drafts.others()
    drafts = PanelField("", "", "Other drafts…", ("Other drafts…", *commands.listed))
    return [
        _box("file", PanelField("", "file", document.file)),
        _button("save", "Save", "Write the model file. Ctrl+S"),
        _button("open", "Open", "Open the file of this name"),
        _button("restart", "Start over", "Return to what the cell asks for"),
        *[_box("draft", drafts) | {"name": "Other drafts"}] * bool(commands.listed),
        _button("check", "Check my answers", "Hide the results, and type your own", pressed=commands.is_checking),
        _button("solve", "Worked solution", "The solution by hand, step by step", pressed=bool(commands.solution)),
    ]


def _notice(editor: Editor) -> str:
    document = editor.document
    notice = editor.notice or (document.greeting if document.offered else "")
    if not notice and editor.plan.large:
        notice = "This model is too large to edit live. A drag acts when you let go, and answers wait to be asked for."
    return " ".join(filter(None, (document.trouble, notice)))


def controls(commands: Commands, answer: Answer) -> dict[str, Any]:
    """Rows of controls and lines of text, each by the name of its place on the pad."""
    editor = commands.editor
    offers = [_button("overwrite", "Replace it")] * bool(commands.refused)
    offers += [_button("offered", "Open my drawing")] * bool(editor.document.offered)
    rows = {"tools": _tools(editor), "view": _view(editor), "shows": _shows(commands), "asks": _asks(editor)}
    rows |= {"values": _values(editor), "files": _files(commands), "offers": offers}
    notice = _notice(editor)
    texts = {"notice": notice, "hint": "" if notice else TOOLS[editor.tool].hint}
    texts |= {"verdict": answer.verdict, "words": answer.words}
    return {"rows": rows, "texts": {place: plain(text) for place, text in texts.items()}, "tone": answer.tone}
