"""Exact results as tables, for a notebook or a terminal."""

from collections.abc import Callable
from itertools import islice, pairwise
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.showing import html_of
from strmech.core.text import join_names, number, plain
from strmech.exact.diagrams import Diagram
from strmech.exact.printing import source, typeset
from strmech.exact.result import ExactResult
from strmech.kit.drawing import markup, tables
from strmech.kit.drawing.terminal import REACTIONS_TITLE, aligned_table, opening_lines

_WIDEST_TABLE = 150  # characters
_MOST_ASSUMPTIONS = 80
_MOST_SAMPLES = 24


def _on_one_line(formula: Any) -> str:
    return typeset(formula, stacked=False)


def _source_or_dash(formula: Any) -> str:
    """The formula as it would be typed, or a dash for a value that does not exist."""
    text = source(formula)
    return "-" if text == "nan" else text


def diagram_rows(result: ExactResult, show: Callable[[Any], str], most: int | None = None) -> tables.Table:
    """N, V and M on each segment of the first `most` members. `show` turns a formula into text."""
    rows = []
    for name in islice(result.structure.members, most):
        N, V, M = (result.diagram(quantity, name) for quantity in ("N", "V", "M"))
        for (start, end), *formulas in zip(pairwise(N.breaks), N.pieces, V.pieces, M.pieces):
            rows.append([name, show(start), show(end), *map(show, formulas)])
    return ["Member", "from", "to", "N", "V", "M"], rows


def _reactions_and_displacements(
    result: ExactResult, show: Callable[[Any], str], most: int | None = None
) -> tuple[tables.Table, tables.Table]:
    reactions = tables.reactions(result, show)
    displacements = tables.displacements(result, show, most)
    if result.model.algebra.model_symbols:
        # Symbols bring their own units.
        return _without_units(reactions), _without_units(displacements)
    return reactions, displacements


def _without_units(table: tables.Table) -> tables.Table:
    header, rows = table
    return [heading.partition(" (")[0] for heading in header], rows


def _assumptions_text(result: ExactResult) -> str:
    if not result.model.algebra.model_symbols:
        return ""
    return join_names(["Symbols are positive", *result.assumptions], _MOST_ASSUMPTIONS) + "."


def _position_symbol(result: ExactResult) -> Any:
    """The symbol that stands for the distance along a member. It is the same in every diagram."""
    first_member = next(iter(result.structure.members))
    return result.diagram("M", first_member).x


def exact_html(result: ExactResult) -> str:
    """The picture of an exact result, over a folded section with its formulas."""
    algebra = result.model.algebra
    html = markup.warning(result.warning) if result.warning else ""
    html += result.picture()._repr_html_()
    if algebra.model_symbols:
        samples = [f"{name} = {number(algebra.scope.sample[name], 2)}" for name in sorted(algebra.model_symbols)]
        sample_values = join_names(samples, _MOST_SAMPLES)
        html += markup.aside(f"{_assumptions_text(result)} The shapes are those for {sample_values}.")

    reactions, displacements = _reactions_and_displacements(result, _on_one_line, markup.MOST_ROWS)
    x = _position_symbol(result)
    details = [
        markup.table(*reactions),
        markup.table(*diagram_rows(result, _on_one_line, markup.MOST_ROWS)),
        markup.aside(f"{x} is the distance from the member's first node."),
        markup.table(*displacements),
        markup.paragraph(result.kinematics.summary),
        markup.paragraph(repr(result.equilibrium())),
    ]
    return html + markup.folded_section("Formulas and the equilibrium check", "".join(details))


def _table_or_list(title: str, table: tables.Table, key_columns: int = 1) -> str:
    """A table too wide for a terminal becomes a list, in which the first `key_columns` of a row head its entry."""
    text = aligned_table(title, table)
    if max(map(len, text.split("\n"))) <= _WIDEST_TABLE:
        return text
    header, rows = table
    lines = [title]
    for row in rows:
        cells = list(zip(header, row))
        keys = [f"{heading} {value}" for heading, value in cells[1:key_columns]]
        lines.append(" ".join([plain(row[0]), *keys]))
        lines += [f"  {heading} = {value}" for heading, value in cells[key_columns:]]
    return "\n".join(lines)


def exact_report(result: ExactResult) -> str:
    """As plain text: the verdict, then reactions, the formulas of the diagrams, and displacements."""
    with result.as_one_question():
        opening = opening_lines(result.structure.title, result.kinematics)
        reactions, displacements = _reactions_and_displacements(result, _source_or_dash)
        forces_title = f"Forces (tension and sagging positive; {_position_symbol(result)} is from the first node)"
        assumptions = _assumptions_text(result)
        if assumptions:
            opening.append(assumptions)
        forces = diagram_rows(result, _source_or_dash)
        outcome = "passed, exactly." if result.equilibrium().ok else "FAILED."
    blocks = [
        "\n".join(opening),
        _table_or_list(REACTIONS_TITLE, reactions),
        _table_or_list(forces_title, forces, key_columns=3),
        _table_or_list("Displacements", displacements),
        f"Equilibrium check: {outcome}",
    ]
    return "\n\n".join(blocks)


@html_of.register(Diagram)
def diagram_html(diagram: Diagram) -> str:
    """The graph of an exact diagram, and the formula of each segment."""
    return diagram.picture()._repr_html_() + markup.table(["Segment", "Value"], diagram.formulas(), words=2)


@html_of.register(ExactResult)
def exact_result_html(result: ExactResult) -> str:
    """The whole report, or the reason why it is too large to write."""
    try:
        with result.as_one_question():
            return exact_html(result)
    except ModelError as error:
        return markup.paragraph("Solved, but it cannot be shown whole.") + markup.warning(str(error))
