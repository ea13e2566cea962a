"""The Maxwell–Cremona diagram: the force polygons of all the joints in one figure."""

from itertools import combinations

from strmech.chapters.ch04_trusses.figures.cremona import diagram_picture, fields_picture
from strmech.chapters.ch04_trusses.mechanics.cuts import TrussCut, cuts_for
from strmech.chapters.ch04_trusses.mechanics.fields import INSTEAD, Fields
from strmech.chapters.ch04_trusses.mechanics.truss import Truss, cross, parallel
from strmech.chapters.ch04_trusses.worked.by_sections import cut_steps, force_from_cut
from strmech.core.errors import ModelError
from strmech.core.structure import Structure
from strmech.core.text import number
from strmech.kit.worked.steps import Step, Worked, figure, staged

Points = dict[str, complex]
"""The point of the diagram that stands for each field."""


def _outside_forces(truss: Truss) -> dict[str, complex]:
    """The sum of the load and the reaction at each joint that has any."""
    forces, found = dict(truss.loads), truss.reaction_values()
    for unknown, place, action in truss.part(truss.points).links:
        if unknown in found:
            forces[place.node] += found[unknown] * complex(action.fx, action.fy)
    tidied = {node: complex(truss.tidy(force.real), truss.tidy(force.imag)) for node, force in forces.items()}
    if not any(tidied.values()):
        raise ModelError(
            f'{truss.method} is empty: no force reaches a bar. Load a free joint, as in force("C", fy=-10).'
        )
    return {node: force for node, force in tidied.items() if force}


def _written(truss: Truss, point: complex) -> str:
    return f"({number(truss.tidy(point.real))}, {number(truss.tidy(point.imag))})"


def _leads(fields: Fields, name: str, points: Points) -> list[tuple[str, str, complex]]:
    """The bars from a field to those already placed: each with that neighbour, and the way a tension runs."""
    truss = fields.truss
    sides = [(truss.bar(side), fields.at[side[::-1]], side[0]) for side in fields.borders[name]]
    return [(bar, other, -truss.pull(node, bar)) for bar, other, node in sides if other in points]


def _by_two_lines(fields: Fields, points: Points) -> tuple[str, complex, str] | None:
    for name in (name for name in fields.borders if name not in points):
        for (bar, one, u), (second, other, v) in combinations(_leads(fields, name, points), 2):
            if not parallel(u, v):
                point = points[one] + u * cross(points[other] - points[one], v) / cross(u, v)
                return name, point, f"from {one} parallel to {bar}, and from {other} parallel to {second}"
    return None


def _by_a_section(fields: Fields, points: Points, cuts: list[TrussCut]) -> tuple[str, complex, str]:
    """A point from the force in one bar, found by a cut, which is added to `cuts`."""
    truss, known = fields.truss, fields.truss.reaction_values()
    for name in (name for name in fields.borders if name not in points):
        for bar, other, along in _leads(fields, name, points):
            for cut in cuts_for(truss, bar, {}):
                cuts.append(cut)
                N = force_from_cut(truss, cut, known)
                how = f"no two lines fix it; a section gives {number(N)} in {bar}, to be measured from {other}"
                return name, points[other] + N * along, how
    raise ModelError(f"{truss.method} cannot go on: neither two lines nor a section fix another point. {INSTEAD}")


def _load_line(fields: Fields) -> tuple[Points, Step]:
    points, rows, reached = Points(), [], 0j
    names = list(fields.forces)
    for before, name in zip(names[-1:] + names, names):
        points[name] = reached = reached + fields.forces[name]
        written = (_written(fields.truss, value) for value in (fields.forces[name], reached))
        rows.append((f"{before} → {name}", fields.borders[name][0][0], *written))
    text = (
        f"Each field becomes a point. Start with {names[-1]} at the origin, and draw the external forces head to "
        "tail, in clockwise order. They are in equilibrium, so this load line closes."
    )
    return points, Step(text, table=(("Fields", "joint", "force", "ends at"), *rows))


def _reading(fields: Fields, points: Points) -> tuple[dict[str, float], Step]:
    truss, forces, rows = fields.truss, {}, []
    for bar, member in truss.structure.members.items():
        before, after = fields.beside(bar)
        forces[bar] = truss.tidy(((points[after] - points[before]) / truss.pull(member.start, bar)).real)
        way = "away from it" if forces[bar] > 0 else "toward it" if forces[bar] else "no length"
        rows.append((bar, member.start, f"{before} → {after}", way, number(forces[bar])))
    text = (
        "A bar's force is the line between the points of its two fields. Name them going clockwise round one of its "
        "joints: if the line then runs away from that joint, the bar is in tension."
    )
    return forces, Step(text, table=(("Bar", "joint", "line", "runs", "N"), *rows))


def cremona(structure: Structure) -> Worked:
    """Every bar force from one diagram, for a truss whose bars do not cross and whose forces act on its outline."""
    truss = Truss(structure, "Cremona's diagram")
    fields = Fields(truss, _outside_forces(truss))
    points, load_line = _load_line(fields)
    lines = []
    cuts: list[TrussCut] = []
    while len(points) < len(fields.borders):
        name, points[name], how = _by_two_lines(fields, points) or _by_a_section(fields, points, cuts)
        lines.append(f"{name}:  {how}:  {_written(truss, points[name])}")
    forces, reading = _reading(fields, points)
    naming = (
        "Give letters to the fields between the external forces, clockwise, and numbers to the fields inside the "
        "truss. A load on a support is added to its reaction."
    )
    drawing = "Find the point of each inner field from two neighbours, by lines parallel to the bars between them."
    sections = [step for cut in cuts for step in cut_steps(truss, cut, truss.reaction_values())]
    diagram = Step(drawing, tuple(lines), figure(diagram_picture, fields, points, forces))
    steps = (
        *staged("Reactions", truss.reaction_steps()),
        *staged("The fields and the load line", [Step(naming, picture=figure(fields_picture, fields)), load_line]),
        *staged("Forces that the drawing cannot give", sections),
        *staged("The diagram and the bar forces", [diagram, reading]),
    )
    return Worked("The Maxwell–Cremona diagram", steps, truss.compared(forces), truss.result.force_scale)
