"""How results show themselves in a notebook."""

from strmech.core import tolerances
from strmech.core.showing import html_of
from strmech.core.statics.equilibrium import EquilibriumMatrix
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.text import join_names, number
from strmech.kit.drawing import markup, tables
from strmech.kit.drawing.diagrams import function_picture

_MOST_DRAWN = 1500


@html_of.register(Result)
def result_html(result: Result) -> str:
    structure, most = result.structure, markup.MOST_ROWS
    parts = [markup.warning(result.warning)] if result.warning else []
    if len(structure.members) <= _MOST_DRAWN:
        parts.append(result.picture()._repr_html_())
    else:
        parts.append(markup.paragraph(f"Solved, with {len(structure.members):,} members. To draw it, use .plot('M')."))
    details = [
        markup.table(*tables.reactions(result, number)),
        markup.table(*tables.extreme_forces(result, number, most)),
        markup.table(*tables.displacements(result, number, most)),
    ]
    if max(len(structure.members), len(structure.nodes)) > most:
        details.append(markup.paragraph(f"Only the first {most} members and nodes are listed."))
    details += [markup.paragraph(result.kinematics.summary), markup.paragraph(repr(result.equilibrium()))]
    return "".join(parts) + markup.folded_section("Tables and the equilibrium check", "".join(details))


@html_of.register(Kinematics)
def kinematics_html(k: Kinematics) -> str:
    size = len(k.structure.members)
    parts = [k.picture()._repr_html_()] if size <= _MOST_DRAWN else []
    parts.append(markup.paragraph(k.summary, bold=True))
    parts += [markup.warning(k.warning)] if k.warning else []
    parts.append(markup.formula(f"W = motions − self-stress states = {k.mechanisms} − {k.redundants} = {number(k.W)}"))
    rows = ([count.name, repr(count), count.note] for count in k.counts.values())
    parts.append(
        markup.folded_section(
            "W by each formula", markup.table(["Formula", "Count", "How it is counted"], rows, words=3)
        )
    )
    if size <= tolerances.MAX_HAND_MEMBERS:
        if k.redundants:
            groups = {"Redundant, one at a time": k.redundant_links, "Necessary": k.necessary_links}
            lines = (f"{title}: {join_names(map(str, links), 40) or 'none'}." for title, links in groups.items())
            parts.append(markup.folded_section("Necessary and redundant links", "".join(map(markup.paragraph, lines))))
        story = repr(k.formation).split("\n")
        parts.append(markup.folded_section("Formation by the disc rules", "".join(map(markup.paragraph, story))))
    return "".join(parts)


@html_of.register(EquilibriumMatrix)
def matrix_html(matrix: EquilibriumMatrix) -> str:
    if len(matrix.links) > 30:
        return markup.paragraph(f"{len(matrix.equations)} equations in {len(matrix.links)} links; see .array.")
    sums = {"fx": "ΣFx", "fy": "ΣFy", "m": "ΣM", "loose": "Balance"}
    rows = (
        [f"{sums[kind]} at {node}", *(number(x) if abs(x) > 1e-14 else "·" for x in row)]
        for (node, kind), row in zip(matrix.equations, matrix.array.tolist())
    )
    return markup.table(["", *map(str, matrix.links)], rows)


@html_of.register(Piecewise)
def function_html(function: Piecewise) -> str:
    return function_picture(function)._repr_html_() + markup.table(["Stretch", "Value"], function.formulas(), words=2)
