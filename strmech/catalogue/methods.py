"""Hand methods by name, with their options as text, for the command line."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from strmech.chapters.ch01_kinematics.worked import formation
from strmech.chapters.ch02_statics.worked.storey_schemes import storeys
from strmech.chapters.ch02_statics.worked.virtual import virtual_work
from strmech.chapters.ch02_statics.worked.whole_diagrams import diagrams
from strmech.chapters.ch04_trusses.worked.by_joints import joints
from strmech.chapters.ch04_trusses.worked.by_sections import section as truss_section
from strmech.chapters.ch04_trusses.worked.force_diagram import cremona
from strmech.chapters.ch05_arches.worked.analogy import sections as arch_sections
from strmech.chapters.ch06_displacements.worked.unit_load import mohr
from strmech.chapters.ch07_indeterminate.worked.solution import solve as force_method
from strmech.chapters.ch07_indeterminate.worked.symmetry_steps import symmetry
from strmech.chapters.ch07_indeterminate.worked.three_moments_steps import three_moments
from strmech.chapters.ch07_indeterminate.worked.two_hinged import two_hinged_arch
from strmech.chapters.ch08_stiffness.worked.solution import nine_steps
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.addresses import distance_on_member, split_address
from strmech.core.model.nodes_by_x import node_named
from strmech.core.structure import Structure
from strmech.core.text import join_names
from strmech.kit.worked.sections import section
from strmech.kit.worked.steps import Step, Worked
from strmech.kit.worked.support_reactions import reactions

_FORMS = 'Write a node and a quantity, as in "B:uy", or a member, a quantity and a place on it, as in "BC:M@2".'
_DISPLACEMENTS = ("ux", "uy", "rz", "kink", "distance")


def _place(
    structure: Structure, find: str, locate: Callable[..., Any] = distance_on_member
) -> tuple[str, dict[str, Any]]:
    """The quantity, and the keywords that say where it is."""
    place, kind, where = split_address(find, "--find", _FORMS)
    if not where and (place in structure.nodes or place not in structure.members):
        return kind, {"node": node_named(structure, place, "--find")}
    member = fields.reference(place, structure.members, "member", "--find")
    return kind, {"member": member, "at": locate(structure, member, where, "--find")}


def _typed_distance(structure: Structure, member: str, where: str, label: str) -> str:
    from strmech.chapters.ch09_formulas.mechanics.exact_places import typed_distance

    return typed_distance(structure, member, where, label)


def _largest_movement(structure: Structure) -> str:
    result = structure.solve()
    moves = {(node, ""): result.displacement(node) for node in structure.nodes}
    for name, member in list(structure.members.items())[:200]:
        if not member.is_link:
            moves[name, f"@{member.length / 2!r}"] = result.deflection(name, member.length / 2)
    sizes = {
        f"{place}:{kind}{at}": abs(u) for (place, at), move in moves.items() for kind, u in zip(("ux", "uy"), move)
    }
    largest = max(sizes.values())
    return next(name for name, size in sizes.items() if math.isclose(size, largest, rel_tol=1e-9))


def _displacement(structure: Structure, find: str | None = None, rule: str = "auto", *, exact: bool = False) -> Worked:
    if find is None and exact:
        raise ModelError("In symbols, --method mohr needs to be told what to find, such as --find B:uy or AB:uy@L/2.")
    if find is None:
        found = _displacement(structure, _largest_movement(structure), rule)
        note = Step(
            "No displacement was named. This is the largest ux or uy at any node or at the midpoint of any member."
        )
        return replace(found, steps=(note, *found.steps))
    place, kind, other = split_address(find, "--find", _FORMS)
    if fields.choice(kind, _DISPLACEMENTS, "--find", "the displacement") == "distance":
        if not other:
            raise ModelError('--find: a change of distance needs two nodes, as in "A:distance@C".')
        return mohr(structure, "distance", node=place, relative_to=other, rule=rule, exact=exact)
    kind, where = _place(structure, find, _typed_distance if exact else distance_on_member)
    return mohr(structure, kind, rule=rule, exact=exact, **where)


def _force(
    structure: Structure,
    find: str | None = None,
    redundants: str | None = None,
    rule: str = "auto",
    *,
    exact: bool = False,
) -> Worked:
    return force_method(structure, redundants, rule=rule, displacement=find or (), exact=exact)


def _section(structure: Structure, find: str, *, exact: bool = False) -> Worked:
    name, _, where = find.partition("@")
    member = fields.reference(
        name.partition(":")[0] if name not in structure.members else name, structure.members, "member", "--find"
    )
    if all(each.is_link for each in structure.members.values()):
        return truss_section(structure, member, exact=exact)
    locate: Callable[..., Any] = _typed_distance if exact else distance_on_member
    return section(structure, member, at=locate(structure, member, where.strip(), "--find"), exact=exact)


def _virtual_work(structure: Structure, find: str, *, exact: bool = False) -> Worked:
    kind, where = _place(structure, find, _typed_distance if exact else distance_on_member)
    return virtual_work(structure, kind, exact=exact, **where)


class Method(NamedTuple):
    run: Callable[..., Worked]
    options: tuple[str, ...] = ()
    example: str = ""
    """A value of `find`, if the method cannot do without one."""


METHODS = {
    "kinematics": Method(formation),
    "reactions": Method(reactions, ("exact",)),
    "diagrams": Method(diagrams, ("exact",)),
    "storeys": Method(storeys, ("exact",)),
    "section": Method(_section, ("find", "exact"), "BC@2"),
    "virtual-work": Method(_virtual_work, ("find", "exact"), "BC:M@2"),
    "joints": Method(joints, ("exact",)),
    "cremona": Method(cremona),
    "arch": Method(arch_sections),
    "mohr": Method(_displacement, ("find", "rule", "exact")),
    "force": Method(_force, ("find", "redundants", "rule", "exact")),
    "three-moments": Method(three_moments),
    "symmetry": Method(symmetry),
    "two-hinged-arch": Method(two_hinged_arch),
    "stiffness": Method(nine_steps, ("numbering",)),
}
_ALSO = {"displacement": "mohr", "displacements": "mohr", "force-method": "force", "nine-steps": "stiffness"}
_CALLS = {
    "worked.force_method.solve": "--method force",
    "worked.reactions": "--method reactions",
    "worked.section": "--method section",
}


def method_name(structure: Structure, name: str | None, *, exact: bool = False) -> str:
    """The method meant by a name; with none, the one that a course would use for this structure."""
    if name is not None:
        key = name.strip().lower().replace("_", "-")
        key = _ALSO.get(key, key)
        if key not in METHODS:
            methods = join_names(METHODS, most=len(METHODS))
            hint = fields.suggestion(key, METHODS)
            raise ModelError(f"explain: there is no --method {fields.quote(name)}.{hint} The methods are {methods}.")
        return key
    if exact or structure.unknowns:
        return "force"
    verdict = structure.kinematics().verdict
    if verdict != "determinate":
        return "force" if verdict == "indeterminate" else "kinematics"
    return "joints" if all(member.is_link for member in structure.members.values()) else "reactions"


def note_on_name(name: str | None) -> str | None:
    """What to tell a user whose name for a method has two meanings in the books."""
    if name is not None and name.strip().lower() == "displacement":
        return (
            "--method displacement finds one displacement by the unit-load method (Mohr's integral), as --method mohr "
            "does. For the displacement (stiffness) method, use --method stiffness."
        )
    return None


def _for_command_line(message: str) -> str:
    """Advice to make a Python call becomes advice to give an option."""
    for call, option in _CALLS.items():
        message = message.replace(f"{call}(structure)", option).replace(f"{call}()", option)
    return message


def explain(structure: Structure, name: str, options: Mapping[str, str | bool | None]) -> Worked:
    method, given = METHODS[name], {key: value for key, value in options.items() if value is not None}
    for key in given.keys() - set(method.options):
        others = join_names((other for other, each in METHODS.items() if key in each.options), last="or")
        raise ModelError(f"--{key} does not go with --method {name}. Leave it out, or use {others}.")
    if structure.unknowns and "exact" in method.options:
        given["exact"] = True
    if method.example and "find" not in given:
        raise ModelError(f"--method {name} needs to be told what to find, such as --find {method.example}.")
    try:
        found = method.run(structure, **given)
    except ModelError as error:
        error.args = (_for_command_line(str(error)),)
        raise
    return replace(found, title=f"{structure.title}: {found.title}") if structure.title else found
