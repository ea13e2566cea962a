"""Quantities and places as a student reads them: symbols, prompts and sign conventions."""

from strmech.core.model import beams
from strmech.core.model.loads import PointLoad
from strmech.core.structure import Structure
from strmech.core.text import amount, number, sub
from strmech.homework.quantities import Quantity, end_node, is_bar_force

_NOUNS = {
    "fx": "horizontal reaction",
    "fy": "vertical reaction",
    "m": "reaction moment",
    "R": "reaction",
    "N": "axial force",
    "V": "shear force",
    "M": "bending moment",
    "ux": "horizontal displacement",
    "uy": "vertical displacement",
    "rz": "rotation",
}
_REACTION_LETTERS = {"fx": "H", "fy": "R", "m": "M", "R": "R"}
_POSITIVE_SENSES = {
    "fx": "to the right",
    "fy": "upward",
    "m": "counter-clockwise",
    "R": "when the roller pushes",
    "N": "in tension",
    "V": "when it rotates the piece that it acts on clockwise",
    "ux": "to the right",
    "uy": "upward",
    "rz": "counter-clockwise",
}


def unit_of(structure: Structure, quantity: Quantity) -> str:
    """The unit that the structure gives this quantity, which may be none."""
    return structure.units.length if quantity.kind == "x" else structure.units.of(quantity.kind)


def place_on_member(structure: Structure, name: str, at: float) -> str:
    """A point of a member, as in "at B", "2 m from B on BC" or, on a curved member, "at x = 4 m"."""
    member = structure.members[name]
    if at in (0, member.length):
        return f"at {member.start if at == 0 else member.end}"
    if member.arc and beams.chain(structure):
        x, _ = structure.point(name, at)
        return f"at x = {amount(round(x, 9), structure.units.length)}"
    return f"{amount(at, structure.units.length)} from {member.start} on {name}"


def _section_words(structure: Structure, section: Quantity) -> str:
    """Where the section is, as in "in BC at B" or "2 m from B on BC, just before the load there"."""
    if is_bar_force(structure, section):
        return f"in {section.member}"
    if section.segment:
        start, end = section.segment
        if end - start == structure.members[section.member].length:
            return f"in {section.member} where V = 0"
        first_node = structure.members[section.member].start
        between = f"{number(start)} and {amount(end, structure.units.length)} from {first_node}"
        return f"in {section.member} where V = 0, between {between}"
    place = place_on_member(structure, section.member, section.at)
    if end_node(structure, section):
        return f"in {section.member} {place}"
    if section.is_internal_force and _has_point_load(structure, section):
        first_node, second_node = structure.members[section.member].nodes
        return f"{place}, on the side of the load towards {first_node if section.just_before else second_node}"
    return place


def _has_point_load(structure: Structure, section: Quantity) -> bool:
    """Whether a concentrated load stands at the section that can make this quantity jump."""
    for load in structure.loads:
        if isinstance(load, PointLoad) and (load.member, load.at) == (section.member, section.at):
            components = ("m",) if section.kind == "M" else ("fx", "fy")
            if any(getattr(load, key) for key in components):
                return True
    return False


def description(structure: Structure, quantity: Quantity) -> str:
    """The quantity in words, as in "vertical reaction R_A" or "shear force in BC at B"."""
    if quantity.kind == "x":
        first_node = structure.members[quantity.member].start
        return f"distance from {first_node} to the section {_section_words(structure, quantity)}"
    noun = _NOUNS[quantity.kind]
    if quantity.is_reaction:
        return f"{noun} {sub(_REACTION_LETTERS[quantity.kind], quantity.node)}"
    if quantity.node:
        return f"{noun} of {quantity.node}"
    return f"{noun} {_section_words(structure, quantity)}"


def positive_sense(structure: Structure, quantity: Quantity) -> str:
    """The words that follow "positive"; none for a distance."""
    if quantity.kind != "M":
        return _POSITIVE_SENSES.get(quantity.kind, "")
    # Positive M puts the local −y side in tension, which is on the right of someone who walks along the member.
    cos, sin = structure.direction(quantity.member, quantity.at)
    if abs(cos) >= abs(sin) / 2:
        return "with tension below" if cos > 0 else "with tension above"
    return "with tension on the right" if sin > 0 else "with tension on the left"


def prompt(structure: Structure, quantity: Quantity) -> str:
    """The request for this quantity, with its sign convention."""
    words = description(structure, quantity)
    words = words[0].upper() + words[1:]
    sense = "clockwise" if quantity.kind == "V" else positive_sense(structure, quantity)
    return f"{words} (positive {sense})" if sense else words


def sign_convention(structure: Structure, quantity: Quantity) -> str:
    """A sentence that says when the quantity is positive; none for a distance."""
    sense = positive_sense(structure, quantity)
    return f"Here the {_NOUNS[quantity.kind]} is positive {sense}." if sense else ""
