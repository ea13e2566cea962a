"""A subdivided truss solved by parts: the sub-trusses, the main truss, and their sum."""

from collections.abc import Mapping, Sequence

from strmech.chapters.ch04_trusses.figures.truss_lines import parts_picture
from strmech.chapters.ch04_trusses.figures.trusses import categories_picture, forces_picture
from strmech.chapters.ch04_trusses.mechanics.lines import Ordinates, clean_ordinate, deck_of
from strmech.chapters.ch04_trusses.mechanics.subtrusses import Subdivision, SubTruss
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.chapters.ch04_trusses.worked.by_joints import joint_order
from strmech.chapters.ch04_trusses.worked.lines import compared_line, unloaded_truss
from strmech.core.statics.influence import Effect, muller_breslau_shape
from strmech.core.structure import Structure
from strmech.core.text import amount, join_names, number, sub
from strmech.kit.worked import strategy
from strmech.kit.worked.steps import Step, Worked, figure

MEANINGS = {
    "I": "belongs to the main truss only, and has the main truss's line",
    "II": "belongs to a sub-truss only, and feels only a load in its own panel",
    "III": "belongs to both, so a local triangle is added to the main truss's line",
    "IV": "belongs to the main truss, but feels a load on a sub-joint as if it stood on the other chord",
}


def _sorting(division: Subdivision) -> Step:
    resting = "; ".join(f"{part.joint} on {part.pin} and {part.roller}" for part in division.subs)
    text = (
        f"Each sub-truss carries one deck joint, and rests on two main joints: {resting}. Bars of category I belong "
        "to the main truss only, II to a sub-truss only, and III to both."
    )
    kinds = division.categories()
    text += " Category IV are main bars that feel the load carried over to the other chord." * ("IV" in kinds.values())
    return Step(text, (), figure(categories_picture, division.truss.structure, kinds))


def _local_line(division: Subdivision, part: SubTruss) -> str:
    truss = division.truss
    forces = {bar: truss.tidy(force) for bar, force in division.local(part, truss.loads).items()}
    found = ",  ".join(f"{sub('N', bar)} = {number(force)}" for bar, force in forces.items() if force)
    return f"at {part.joint}:  {found or 'unloaded, so idle throughout'}"


def _load_text(node: str, force: complex, units: str) -> str:
    ways = (force.real, "to the right", "to the left"), (force.imag, "up", "down")
    return f"{node}: " + join_names(
        f"{amount(abs(x), units)} {ahead if x > 0 else back}" for x, ahead, back in ways if x
    )


def by_parts(structure: Structure) -> Worked:
    """Every bar force of a subdivided truss, as the force in the main truss plus that in a sub-truss."""
    truss = Truss(structure, "The solution by parts")
    division = Subdivision(truss)
    local, passed = division.peel(truss.loads)
    main = Truss(division.loaded_main(passed), truss.method)
    start, moves = joint_order(main)
    in_main = main.bar_values(start | strategy.values_from(moves))
    rows, forces = [("Bar", "Category", "Main truss", "Sub-truss", "Sum")], {}
    for bar, kind in division.categories().items():
        first, second = in_main.get(division.parent.get(bar, ""), 0.0), truss.tidy(local.get(bar, 0.0))
        forces[bar] = truss.tidy(first + second)
        cells = number(first) * (kind != "II"), number(second) * bool(second or kind in ("II", "III"))
        rows.append((bar, kind, *cells, number(forces[bar])))
    loads = ";  ".join(_load_text(node, force, structure.units.force) for node, force in main.loads.items() if force)
    steps = (
        _sorting(division),
        Step(
            "Solve each sub-truss as a small simply supported truss: first its deck joint, then its apex, then an end.",
            tuple(_local_line(division, part) for part in division.subs),
            figure(
                forces_picture,
                truss.structure,
                {bar: N for bar, force in local.items() if (N := truss.tidy(force))},
            ),
        ),
        Step(
            "Reverse their reactions, and add them to the loads on the main joints. Solve the main truss by joints.",
            (loads or "no load",),
            figure(forces_picture, main.structure, in_main),
        ),
        Step("Add the two parts.", table=tuple(rows)),
    )
    return Worked("A subdivided truss by parts", steps, truss.compared(forces), truss.result.force_scale)


def line_parts(division: Subdivision, bar: str, deck: Sequence[str]) -> Mapping[str, Ordinates]:
    """The ordinates that the main truss and the sub-truss give a bar, and their sum."""
    parent, moved = division.parent.get(bar), {}
    if parent:
        effect = Effect("N", member=parent, at=division.main.members[parent].length / 2)
        shape = muller_breslau_shape(division.main, effect)
        moved = {node: complex(*shape.displacement(node)[:2]) for node in division.main.nodes}
    main, local = {}, {}
    for node in deck:
        forces, passed = division.peel({node: -1j})
        main[node] = clean_ordinate(-sum((passed[joint] * move.conjugate()).real for joint, move in moved.items()))
        local[node] = clean_ordinate(forces.get(bar, 0.0))
    return {
        "main truss": main,
        "sub-truss": local,
        "sum": {node: clean_ordinate(main[node] + local[node]) for node in deck},
    }


def influence_by_parts(structure: Structure, bar: str, path: str | Sequence[str] = "bottom") -> Worked:
    """The influence line of a bar of a subdivided truss, as that of the main truss plus that of a sub-truss."""
    truss = unloaded_truss(structure, "The influence line by parts")
    division, bar, deck = Subdivision(truss), truss.bar(bar), deck_of(truss, path)
    kind, lines = division.categories()[bar], line_parts(division, bar, deck)
    text = (
        f"Bar {bar} is of category {kind}: it {MEANINGS[kind]}. A load on a sub-joint reaches the main truss through "
        "the two joints that its sub-truss rests on, so the main ordinate there lies on the straight line between "
        "theirs. The main truss's own ordinates come from its mechanism."
    )
    table = (("Load at", *deck), *((name, *map(number, line.values())) for name, line in lines.items()))
    steps = (
        _sorting(division),
        Step(
            text,
            (),
            figure(parts_picture, truss.structure, bar, lines),
            table,
        ),
    )
    return Worked(f"Influence line of bar {bar} by parts", steps, compared_line(truss, bar, lines["sum"]), 1.0)
