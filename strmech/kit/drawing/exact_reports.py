"""Exact results as tables, for a notebook or a terminal."""

from collections.abc import Callable
from itertools import islice
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.showing import html_of
from strmech.core.text import join_names, number, plain
from strmech.exact.diagrams import Diagram
from strmech.exact.printing import source, typeset
from strmech.exact.result import ExactResult
from strmech.kit.drawing import markup, tables
from strmech.kit.drawing.terminal import aligned_table

_WIDEST = 150


def _line(formula: Any) -> str:
    return typeset(formula, stacked=False)


def diagram_rows(result: ExactResult, show: Callable[[Any], str], most: int | None = None) -> tables.Table:
    """N, V and M on each piece of each member."""
    rows = []
    for name in islice(result.structure.members, most):
        found = [result.diagram(quantity, name) for quantity in "NVM"]
        breaks = found[0].breaks
        for a, b, *pieces in zip(breaks, breaks[1:], *(each.pieces for each in found)):
            rows.append([name, *map(show, (a, b, *pieces))])
    return ["Member", "from", "to", "N", "V", "M"], rows


def _nodal(result: ExactResult, show: Callable[[Any], str], most: int | None = None) -> list[tables.Table]:
    """Reactions and displacements. Symbols bring their own units."""
    found = [tables.reactions(result, show), tables.displacements(result, show, most)]
    if result.model.algebra.model_symbols:
        found = [([head.partition(" (")[0] for head in header], rows) for header, rows in found]
    return found


def _conditions(result: ExactResult) -> str:
    if not result.model.algebra.model_symbols:
        return ""
    return join_names(["Symbols are positive", *result.assumptions], 80) + "."


def exact_html(result: ExactResult) -> str:
    most, scope = markup.MOST_ROWS, result.model.algebra.scope
    parts = [markup.warning(result.warning)] if result.warning else []
    parts.append(result.picture()._repr_html_())
    if samples := [f"{x} = {number(scope.sample[x], 2)}" for x in sorted(result.model.algebra.model_symbols)]:
        parts.append(markup.aside(f"{_conditions(result)} The shapes are those for {join_names(samples, 24)}."))
    reactions, displacements = _nodal(result, _line, most)
    x = result.diagram("M", next(iter(result.structure.members))).x
    details = [
        markup.table(*reactions),
        markup.table(*diagram_rows(result, _line, most)),
        markup.aside(f"{x} is the distance from the member's first node."),
        markup.table(*displacements),
        markup.paragraph(result.kinematics.summary),
        markup.paragraph(repr(result.equilibrium())),
    ]
    return "".join(parts) + markup.folded_section("Formulas and the equilibrium check", "".join(details))


def _block(title: str, table: tables.Table, names: int = 1) -> str:
    """A table too wide for a terminal becomes a list."""
    header, rows = table
    text = aligned_table(title, table)
    if max(map(len, text.split("\n"))) <= _WIDEST:
        return text
    lines = [title]
    for row in rows:
        lines.append(" ".join([plain(row[0]), *(f"{key} {x}" for key, x in zip(header[1:names], row[1:]))]))
        lines += [f"  {key} = {value}" for key, value in zip(header[names:], row[names:])]
    return "\n".join(lines)


def exact_report(result: ExactResult) -> str:
    """The verdict, then reactions, the formulas of the diagrams, and displacements."""
    with result.as_one_question():
        return _report(result)


def _report(result: ExactResult) -> str:
    def show(formula: Any) -> str:
        return "-" if (text := source(formula)) == "nan" else text

    k, (reactions, displacements) = result.kinematics, _nodal(result, show)
    x = result.diagram("M", next(iter(result.structure.members))).x
    forces = f"Forces (tension and sagging positive; {x} is from the first node)"
    blocks = [
        "\n".join(filter(None, [plain(result.structure.title), f"W = {k.W}. {k.summary}", _conditions(result)])),
        _block("Reactions (x right, y up, couples counter-clockwise)", reactions),
        _block(forces, diagram_rows(result, show), names=3),
        _block("Displacements", displacements),
        "Equilibrium check: " + ("passed, exactly." if result.equilibrium().ok else "FAILED."),
    ]
    return "\n\n".join(blocks)


@html_of.register(Diagram)
def diagram_html(diagram: Diagram) -> str:
    """The graph of an exact diagram, and the formula of each piece."""
    return diagram.picture()._repr_html_() + markup.table(["Stretch", "Value"], diagram.formulas(), words=2)


@html_of.register(ExactResult)
def exact_result_html(result: ExactResult) -> str:
    """The whole report, or the reason why it is too large to write."""
    try:
        with result.as_one_question():
            return exact_html(result)
    except ModelError as error:
        return markup.paragraph("Solved, but it cannot be shown whole.") + markup.warning(str(error))
