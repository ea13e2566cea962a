"""Pictures of sequences and of regular trusses, and formulas found by induction as HTML."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction

from strmech.chapters.ch09_formulas.mechanics.families import Formula
from strmech.chapters.ch09_formulas.mechanics.recurrences import Recurrence
from strmech.chapters.ch09_formulas.mechanics.writing import solution, statement, terms_text
from strmech.core.showing import html_of
from strmech.core.statics.motion import MechanismMotion
from strmech.core.structure import Structure
from strmech.kit.drawing import markup
from strmech.kit.drawing.canvas import UP
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.scheme import describe, loaded_sheet
from strmech.kit.drawing.sheet import Sheet, fitting_scale


@html_of.register(Recurrence)
def recurrence_html(found: Recurrence) -> str:
    lines = [found.rule] if found.formula is None else [found.rule, solution(found)]
    return "".join(map(markup.formula, lines)) + markup.paragraph(found.evidence)


@html_of.register(Formula)
def formula_html(formula: Formula) -> str:
    rules = [term.coefficient for term in formula.terms]
    details = (
        markup.formula(terms_text(rule)) + markup.formula(rule.rule) + markup.aside(rule.evidence) for rule in rules
    )
    folded = markup.folded_section("The sequences and their recurrences", "".join(details)) if rules else ""
    return "".join(map(markup.formula, statement(formula))) + markup.paragraph(formula.evidence) + folded


def sequence_graph(
    terms: Sequence[Fraction | int], start: int, index: str, name: str, *, width: float = 560, height: float = 190
) -> Graph:
    """Empty axes that hold all these terms."""
    values = [0.0, *map(float, terms)]
    across = ticks(min(start, 0), start + len(terms) - 1, min(len(terms), 8))
    return Graph((index, across), (name, ticks(min(values), max(values))), width=width, height=height)


def sequence_picture(terms: Sequence[Fraction | int], start: int, index: str, name: str) -> Scene:
    graph = sequence_graph(terms, start, index, name, width=380, height=150)
    points = [graph.point(i, float(term)) for i, term in enumerate(terms, start)]
    graph.line(points, "accent", width=1)
    for point, term in zip(points, terms):
        graph.dot(point, 3.5, "accent", fill="accent")
        graph.label(point, str(term).replace("-", "−"), "accent", gap=6, size=12, optional=True)
    return graph.finish(f"{name} against {index}")


def draw_velocities(sheet: Sheet, motion: MechanismMotion, reach: float = 34) -> None:
    """An arrow along the velocity of each joint that moves."""
    moves = {node: complex(motion[node][0], -motion[node][1]) * reach for node in motion.moving_nodes}
    spans = ((sheet.node(node), sheet.node(node) + move) for node, move in moves.items() if abs(move) > 3)
    sheet.arrows(spans, "V", head=8)


def marked_bars(structure: Structure, marks: Mapping[str, str]) -> Scene:
    """The loaded truss, with a band of colour and a label on each of these bars."""
    sheet = loaded_sheet(structure, fitting_scale(structure, 560, 200))
    sheet.tint({"reaction": marks})
    for bar, text in marks.items():
        middle = sheet.on(bar, structure.members[bar].length / 2)
        sheet.label(middle, text, "reaction", toward=sheet.along(bar) * UP, gap=8, bold=True)
    sheet.names()
    sheet.dimensions()
    return sheet.finish(describe(structure))
