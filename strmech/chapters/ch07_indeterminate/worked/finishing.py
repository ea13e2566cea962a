"""The steps after the redundants are known: final diagrams, the two checks, and a displacement."""

from collections.abc import Iterator

from strmech.chapters.ch07_indeterminate.figures.force_method import diagrams_picture, state_picture
from strmech.chapters.ch07_indeterminate.mechanics.primary import LinkForces, PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.primary_choice import redundants_for_check
from strmech.chapters.ch07_indeterminate.mechanics.redundant_equations import CompatibilityEquations
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant, rigid_ends
from strmech.chapters.ch07_indeterminate.worked.coefficients import MOST_WRITTEN, X, mixes_dimensions
from strmech.chapters.ch07_indeterminate.worked.integrals import (
    MOST_LINES,
    IntegralLine,
    Integrals,
    integral_in_symbols,
    integral_lines,
    is_truss,
    total,
)
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.addresses import split_address
from strmech.core.model.loads import NodeLoad, PointLoad
from strmech.core.rounding import is_exact, zero_if_noise
from strmech.core.statics.actions import Action, resultants
from strmech.core.statics.balance import end_actions
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import frac, join_names, sub
from strmech.kit.drawing.results import result_picture
from strmech.kit.notation import factor, name_text, negligible, number, sum_text
from strmech.kit.worked.steps import Comparison, Step, displacement_scale, figure

_MOST_ROWS = 40
_WAYS = {"ux": ("fx", "force to the right"), "uy": ("fy", "force upward"), "rz": ("m", "couple, counter-clockwise,")}
_FORMS = 'Write "B:ux", "B:uy" or "B:rz" for a node, or "BC:uy@2" for a point of a member.'


def _share(unit: float, X: float) -> str:
    """Two formulas side by side on one line are hard to read, so they are multiplied out."""
    if not (unit and X):
        return "0"
    return number(unit * X) if is_exact(X) else f"{factor(unit)}·{factor(X)}"


def _superposed(found: CompatibilityEquations, kind: str, sections: list[tuple[str, Redundant]], text: str) -> Step:
    """A table that superposes the diagrams, section by section."""
    primary, small = found.primary, kind.lower()
    units = primary.units if len(primary.units) <= MOST_WRITTEN else ()
    header = [
        "Section",
        sub(kind, "p"),
        *(f"{sub(small, primary.numbers[i])}·{X(primary, i)}" for i in range(len(units))),
        kind,
    ]
    rows = []
    for name, section in sections[:_MOST_ROWS]:
        shares = [unit.at(section) for unit in units]
        cells = [_share(m, x) for m, x in zip(shares, found.X)]
        rows.append((name, number(primary.loaded.at(section)), *cells, number(found.final.at(section))))
    text += f" The table is abridged to {_MOST_ROWS} sections." * (len(sections) > _MOST_ROWS)
    formula = f"{kind} = {sub(kind, 'p')} + Σ {sub(small, 'i')}·{sub('X', 'i')}"
    picture = figure(diagrams_picture, found.final.result, kind)
    return Step(f"{text} Each row uses {formula}.", picture=picture, table=(tuple(header), *rows))


def _present(result: Result, quantity: str) -> bool:
    return any(peak.value for peak in result.extremes(quantity))


def diagram_panels(result: Result) -> list[str]:
    """Those of M, V and N that are not zero everywhere."""
    return [quantity for quantity in "MVN" if _present(result, quantity)]


def final_diagrams(found: CompatibilityEquations) -> Iterator[Step]:
    structure, result = found.primary.structure, found.final.result
    if _present(result, "M"):
        sections = []
        for name, member in structure.members.items():
            marks = {mark.position: None for mark in result.diagram("M", name).landmarks()}
            for at in marks if not member.is_link or len(marks) > 2 else ():
                section = Redundant("M", name, at)
                end = section.end(structure)
                sections.append((f"{name} at {number(at) if end is None else member.nodes[end]}", section))
        yield _superposed(
            found,
            "M",
            sections,
            "Find the final bending moments by superposition, at the member ends, under the loads and at the peaks.",
        )
    elif not is_truss(structure):
        yield Step("Superposition leaves no bending moment anywhere.")
    if _present(result, "V"):
        yield _shear(found)
    if _present(result, "N"):
        sections = [
            (name if member.is_link else f"{name} at {member.start}", Redundant("N", name, 0.0))
            for name, member in structure.members.items()
        ]
        text = "The axial forces follow from the equilibrium of the joints, or by superposition."
        yield _superposed(found, "N", sections, text)
    picture = figure(result_picture, result, ("reactions",))
    yield Step(
        f"The reactions follow by superposition too: R = {sub('R', 'p')} + Σ {sub('r', 'i')}·{sub('X', 'i')}.",
        (),
        picture,
    )


def _shear(found: CompatibilityEquations) -> Step:
    structure, final = found.primary.structure, found.final
    formulas = []
    for (name, member), passed in zip(structure.members.items(), final.loading.passed.tolist()):
        start, end = final.result.end_forces(name)
        if member.arc or not (start.V or end.V):
            continue
        rise, run = f"{number(end.M)} − {factor(start.M)}", number(member.length)
        slope = frac(rise, run) if is_exact(member.length) else f"({rise})/{run}"
        simple = (-passed[0][1], passed[1][1])
        for node, own in zip(member.nodes, simple) if any(simple) else [("", 0.0)]:
            value = total([own, end.M / member.length, -start.M / member.length])
            formulas.append(
                f"{name}{f' at {node}' * bool(node)}:  V = {f'{number(own)} + ' * bool(own)}{slope} = {number(value)}"
            )
    text = (
        "The shear force is the slope of M. On a straight member, start from the shear V⁰ of a simply supported beam "
        "under the member's own loads, and add the effect of the end moments."
    )
    text += " On a curved member, use superposition." * any(member.arc for member in structure.members.values())
    text += " The list is abridged." * (len(formulas) > MOST_LINES)
    difference = f"{sub('M', 'end')} − {sub('M', 'start')}"
    return Step(
        text,
        (f"V = V⁰ + {frac(difference, 'l')}", *formulas[:MOST_LINES]),
        figure(diagrams_picture, final.result, "V"),
    )


def balance_lines(name: str, actions: list[Action], about: tuple[float, float], size: float) -> Iterator[str]:
    parts = {
        sub("ΣF", "x"): [action.fx for action in actions],
        sub("ΣF", "y"): [action.fy for action in actions],
        "ΣM": [action.moment(about) for action in actions],
    }
    for symbol, values in parts.items():
        if kept := [value for value in values if not negligible(value, tolerances.CANCELLED * size)]:
            yield f"{name}:  {symbol} = {f'{sum_text(kept)} = ' * (len(kept) <= MOST_LINES)}{number(total(kept))}"


def load_resultants(structure: Structure) -> list[Action]:
    """The resultants of all the loads."""
    return [action for load in structure.loads for action in resultants(structure, load)]


def static_check(found: CompatibilityEquations) -> Step:
    result = found.final.result
    structure = result.structure
    held = {node: Action(structure.nodes[node], *reaction) for node, reaction in result.reactions.items()}
    outside = [*held.values(), *load_resultants(structure)]
    first = next(iter(structure.nodes))
    formulas = list(balance_lines("whole structure", outside, structure.nodes[first], result.force_scale))
    meeting = {node: [name for name, m in structure.members.items() if node in m.nodes] for node in structure.nodes}
    node = max(meeting, key=lambda node: (len(meeting[node]), node not in held))
    if len(meeting[node]) > 1:
        ends = (end_actions(result, name)[structure.members[name].nodes.index(node)] for name in meeting[node])
        actions = [action.times(-1) for action in ends] + [held[node] for _ in range(node in held)]
        own = (load for load in structure.loads if isinstance(load, NodeLoad) and load.node == node)
        actions += [action for load in own for action in resultants(structure, load)]
        formulas += balance_lines(f"joint {node}", actions, structure.nodes[node], result.force_scale)
    balance = result.equilibrium()
    verdict = "Every other joint and member is in equilibrium too ✓." if balance.ok else f"✗ {balance}"
    return balance_step(first, verdict, formulas)


def balance_step(about: str, verdict: str, formulas: list[str]) -> Step:
    text = f"Equilibrium check. For the whole structure, take moments about {about}. {verdict}"
    return Step(f"{text} Any values of X would pass this check, so it cannot confirm them.", tuple(formulas))


def _gap(lines: list[IntegralLine], least: float) -> str:
    """The positive and the negative terms, and whether they cancel."""
    gains, losses = (sum(line.value for line in lines if sign * line.value > 0) for sign in (1, -1))
    closes = abs(gains + losses) <= 1e-6 * max(gains, -losses, least)
    return f"{number(gains)} − {number(-losses)} = " + ("0 ✓" if closes else f"{number(gains + losses)} ✗")


def _displacement_in_symbols(symbol: str, integrals: Integrals, virtual: LinkForces) -> str:
    formula = f"{symbol} = {integral_in_symbols(integrals.structure, '', '', real=True)}"
    if integrals.imposed(virtual.state):
        formula += " + terms of temperature, misfit and settlement"
    return formula


def kinematic_check(found: CompatibilityEquations, integrals: Integrals, other: PrimarySystem | None = None) -> Step:
    links, structure = found.primary.links, found.primary.structure
    if other is None:
        zero_axial = found.primary.zero_axial
        other = PrimarySystem(links, redundants_for_check(links, found.primary.redundants, zero_axial), zero_axial)
    states: dict[int | None, LinkForces] = {None: other.summed}
    if mixes_dimensions(found, other):
        states = dict(enumerate(other.units))
    terms = {i: integrals.lines(found.final.state, x.state) + integrals.imposed(x.state) for i, x in states.items()}
    index = max(terms, key=lambda i: len(terms[i]))
    state, lines = states[index], terms[index]
    acting = other.redundants if index is None else [other.redundants[index]]
    fresh = set(other.redundants) != set(found.primary.redundants)
    released = join_names((redundant.words(structure) for redundant in acting), most=4)
    text = (
        f"Compatibility check. Take {'another' if fresh else 'the same'} primary structure, and set {released} to 1. "
        "The real structure has no displacement along these restraints, so the product of the final diagrams and "
        "this virtual system must be "
        f"0{', with the terms of temperature, misfit and settlement included' * bool(integrals.imposed(state.state))}."
    )
    formulas = integral_lines(integrals.scaled("Δ"), lines)
    if is_exact(found.X[0]):
        formulas[-1] += " ✗" if sum(line.value for line in lines) else " ✓"
    else:
        text += " By hand, the positive and negative parts should agree within 1 or 2 %."
        # Where every term is zero, rounding error is judged against the terms that cancelled on the way.
        least = 1e-3 * abs(integrals.value(found.primary.loaded.state, state.state))
        formulas[-1] = f"{integrals.scaled('Δ')} = {_gap(lines, least)}"
    return Step(
        text,
        (_displacement_in_symbols("Δ", integrals, state), *formulas),
        figure(state_picture, other, state, "Virtual system for the check", index),
    )


def displacement(
    found: CompatibilityEquations, wanted: str, integrals: Integrals, solver: Result
) -> tuple[Step, Comparison]:
    """A displacement of the real structure, from a unit load on the primary structure."""
    primary, structure = found.primary, found.primary.structure
    if not isinstance(wanted, str):
        raise ModelError(f"A displacement is named by text, not {fields.quote(wanted)}. {_FORMS}")
    place, kind, where = split_address(wanted, "A displacement", _FORMS)
    label = f"Displacement {fields.quote(wanted)}"
    kind = fields.choice(kind, _WAYS, label, "the direction")
    fx, fy, m = (float(kind == way) for way in _WAYS)
    load: NodeLoad | PointLoad
    if where or (place in structure.members and place not in structure.nodes):
        name = fields.reference(place, structure.members, "member", label)
        at = integrals.distance(name, where, label)
        load, exact = PointLoad(name, at, fx, fy, m), solver.deflection(name, at)
        place, point = f"{name}@{name_text(at)}", f"{number(at)} along {name}"
    else:
        place = point = integrals.node(place, label)
        if m and not rigid_ends(structure, place):
            raise ModelError(f'{label}: each member rotates separately at that hinge. Name one, as in "BC:rz@{place}".')
        load, exact = NodeLoad(place, fx, fy, m), solver.displacement(place)
    unit = primary.under([load])
    lines = integrals.lines(found.final.state, unit.state) + integrals.imposed(unit.state)
    symbol, measure = sub(kind, place), structure.units.of(kind)
    text = (
        "Under the loads and the redundants the primary structure moves just as the real structure does. So apply a "
        f"unit {_WAYS[kind][1]} at {point} to the primary structure, and multiply its diagrams by the final ones."
    )
    picture = figure(state_picture, primary, unit, "Virtual system")
    scale = None if is_exact(exact.ux) else displacement_scale(solver)
    by_solver = zero_if_noise(getattr(exact, kind), tolerances.SOLVED * (scale or 0.0))
    answer = Comparison(symbol, total([line.value for line in lines]), by_solver, measure, scale)
    formulas = (_displacement_in_symbols(symbol, integrals, unit), *integral_lines(symbol, lines, measure))
    return Step(text, formulas, picture), answer
