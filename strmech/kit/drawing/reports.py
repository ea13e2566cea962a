"""How results show themselves in a notebook."""

from strmech.core import tolerances
from strmech.core.rounding import zero_if_noise
from strmech.core.showing import html_of
from strmech.core.statics.equilibrium import EquilibriumMatrix
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.text import join_names, number
from strmech.kit.drawing import markup, tables
from strmech.kit.drawing.diagrams import function_picture

_MOST_MEMBERS_DRAWN = 1500
_MOST_RESTRAINTS_LISTED = 40
_MOST_MATRIX_COLUMNS = 30
_EQUATION_NAMES = {"fx": "ΣFx", "fy": "ΣFy", "m": "ΣM", "loose": "Balance"}


@html_of.register(Result)
def result_html(result: Result) -> str:
    """The picture of a result, over a folded section with its tables."""
    structure = result.structure
    html = markup.warning(result.warning) if result.warning else ""
    if len(structure.members) <= _MOST_MEMBERS_DRAWN:
        html += result.picture()._repr_html_()
    else:
        html += markup.paragraph(f"Solved, with {len(structure.members):,} members. To draw it, use .plot('M').")

    details = result_tables(result)
    if max(len(structure.members), len(structure.nodes)) > markup.MOST_ROWS:
        details += markup.paragraph(f"Only the first {markup.MOST_ROWS} members and nodes are listed.")
    details += markup.paragraph(result.kinematics.summary)
    details += markup.paragraph(repr(result.equilibrium()))
    return html + markup.folded_section("Tables and the equilibrium check", details)


def result_tables(result: Result) -> str:
    """The tables of reactions, extreme forces and displacements, in HTML."""
    reactions = tables.reactions(result, number)
    forces = tables.extreme_forces(result, number, markup.MOST_ROWS)
    displacements = tables.displacements(result, number, markup.MOST_ROWS)
    return markup.table(*reactions) + markup.table(*forces) + markup.table(*displacements)


@html_of.register(Kinematics)
def kinematics_html(k: Kinematics) -> str:
    """The picture and the verdict of a kinematic analysis, over folded sections that give its reasons."""
    member_count = len(k.structure.members)
    html = k.picture()._repr_html_() if member_count <= _MOST_MEMBERS_DRAWN else ""
    html += markup.paragraph(k.summary, bold=True)
    if k.warning:
        html += markup.warning(k.warning)
    html += markup.formula(f"W = mechanisms − self-stress states = {k.mechanisms} − {k.redundants} = {number(k.W)}")

    rows = [[count.name, repr(count), count.note] for count in k.counts.values()]
    counts = markup.table(["Formula", "Count", "How it is counted"], rows, words=3)
    html += markup.folded_section("W by each formula", counts)
    if member_count > tolerances.MAX_HAND_MEMBERS:
        return html

    if k.redundants:
        html += markup.folded_section("Necessary and redundant restraints", _restraint_lists(k))
    steps = "".join(markup.paragraph(line) for line in repr(k.formation).split("\n"))
    return html + markup.folded_section("Formation by the two-body and three-body rules", steps)


def _restraint_lists(k: Kinematics) -> str:
    html = ""
    for title, links in (
        ("Redundant (any one of them can be removed)", k.redundant_links),
        ("Necessary", k.necessary_links),
    ):
        names = join_names(map(str, links), _MOST_RESTRAINTS_LISTED)
        html += markup.paragraph(f"{title}: {names or 'none'}.")
    return html


@html_of.register(EquilibriumMatrix)
def matrix_html(matrix: EquilibriumMatrix) -> str:
    """The matrix as a table, with a row for each equation and a column for each unknown force. A zero is a dot."""
    if len(matrix.links) > _MOST_MATRIX_COLUMNS:
        return markup.paragraph(f"{len(matrix.equations)} equations in {len(matrix.links)} unknown forces; see .array.")
    # The tolerance is taken as it stands, since direction cosines set the scale of the entries at 1.
    array = zero_if_noise(matrix.array, tolerances.ROUNDING)
    rows = []
    for (node, kind), coefficients in zip(matrix.equations, array.tolist()):
        cells = [number(coefficient) if coefficient else "·" for coefficient in coefficients]
        rows.append([f"{_EQUATION_NAMES[kind]} at {node}", *cells])
    return markup.table(["", *map(str, matrix.links)], rows)


@html_of.register(Piecewise)
def function_html(function: Piecewise) -> str:
    """The graph of a function, and the formula of each segment."""
    return function_picture(function)._repr_html_() + markup.table(["Segment", "Value"], function.formulas(), words=2)
