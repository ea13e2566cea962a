"""A model file as an `Assignment`: the statement and the parts of each variant."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from pathlib import Path

from strmech.catalogue.from_file.asks import Ask
from strmech.catalogue.from_file.draws import Draw, accepted_draw, draw_values, trial_draw, values_text
from strmech.catalogue.from_file.reading import AssignmentFile, read_assignment
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.files import parse_model, read_with
from strmech.core.model.parts import Member, Units
from strmech.core.structure import Structure
from strmech.core.text import join_names, number
from strmech.homework import wording
from strmech.homework.quantities import Quantity
from strmech.homework.questions import hand_solution, parts_for
from strmech.kit.problems.problem import Dice, Part, Question
from strmech.kit.problems.variants import Assignment

_USUAL_STATEMENT = "Solve the structure by hand, and find the quantities in the table."


@dataclass(frozen=True)
class FileAssignment(Assignment):
    """An assignment whose variant codes end in a checksum of the data.

    A file is easily edited between handing out and marking. A sheet whose data the edit has changed is then reported
    as a wrong variant, and not marked against numbers that its student never saw.
    """

    def code(self, student: str, secret: str = "") -> str:
        """The seed of one student's variant, a full stop, and the checksum."""
        seed = super().code(student, secret)
        data = ";".join(f"{symbol}={value:.9g}" for symbol, value in self.variant(seed).given.items())
        return f"{seed}.{hashlib.sha256(data.encode()).hexdigest()[:6]}"

    def variant(self, seed: int | str = 0) -> Question:
        """The first numbers from this seed or code that are accepted."""
        return _variant(self, str(seed).partition(".")[0])


# A variant is wanted twice in a row: for its code, and then for itself.
@lru_cache(maxsize=1)
def _variant(assignment: FileAssignment, seed: str) -> Question:
    return Assignment.variant(assignment, seed)


def load_assignment(path: Path) -> Assignment:
    """The assignment in a TOML or JSON file. It is tried at once, so a bad file fails before anything is written."""
    return read_with(partial(_assignment_in, file_stem=path.stem), path, None)


def _assignment_in(text: str, file_stem: str) -> Assignment:
    file = read_assignment(parse_model(text), file_stem)
    trial = trial_draw(file)
    for key, unit in trial.result.structure.units._asdict().items():
        # A unit is written as a comment in a code cell, where a second line would be code.
        if not unit.isprintable():
            raise ModelError(f"units: {key} = {fields.quote(unit)} holds an invisible character. Retype it.")
    _question(file, trial)

    def generate(dice: Dice) -> Question:
        return _question(file, accepted_draw(file, draw_values(file, dice)))

    return FileAssignment(file.name, file.title, generate)


def _question(file: AssignmentFile, draw: Draw) -> Question:
    structure = draw.result.structure
    quantities = list(draw.quantities.values())
    usual_parts = parts_for(structure, draw.quantities, "assignment.ask")
    parts = [_part(*each, structure) for each in zip(usual_parts, file.asks, quantities)]

    sentences = [file.statement or _USUAL_STATEMENT, _data_sentence(draw.values, structure.units)]
    # The picture does not show stiffnesses.
    if draw.result.kinematics.redundants or any(quantity.is_displacement for quantity in quantities):
        sentences.append(_stiffness_sentence(structure))
    solution = partial(hand_solution, structure, quantities)
    return Question(" ".join(sentences), structure.picture, parts, solution, draw.values)


def _part(usual: Part, ask: Ask, quantity: Quantity, structure: Structure) -> Part:
    prompt = usual.prompt
    if ask.prompt:
        sense = wording.positive_sense(structure, quantity)
        prompt = f"{ask.prompt} (positive {sense})" if sense else ask.prompt
    # A draw is repeated if one of a part's `slips` hides in its answer. With none, no known mistake decides a variant.
    return replace(usual, prompt=prompt, points=ask.points, slips=())


def _data_sentence(values: Mapping[str, float], units: Units) -> str:
    in_units = f" (forces in {units.force}, lengths in {units.length})" if units.force and units.length else ""
    return f"Your data{in_units}: {values_text(values)}."


def _stiffness_sentence(structure: Structure) -> str:
    """The stiffnesses, with like members together, as in "AB and CD: EI = 2000 kN·m², no axial strain"."""
    members_by_stiffness = defaultdict(list)
    for name, member in structure.members.items():
        members_by_stiffness[_stiffness_text(member, structure.units)].append(name)
    if len(members_by_stiffness) == 1:
        return f"Every member has {next(iter(members_by_stiffness))}."
    sentences = []
    for stiffness, names in members_by_stiffness.items():
        verb = "has" if len(names) == 1 else "have"
        sentences.append(f"{join_names(names, most=len(names))} {verb} {stiffness}.")
    return " ".join(sentences)


def _stiffness_text(member: Member, units: Units) -> str:
    def stated(symbol: str, value: float, unit: str) -> str:
        return f"{symbol} = {number(value, 6)} {unit}".rstrip()

    phrases = []
    if member.type != "bar":
        bending_unit = f"{units.moment}²" if units.moment else ""
        phrases.append("no bending strain" if member.EI is None else stated("EI", member.EI, bending_unit))
    phrases.append("no axial strain" if member.EA is None else stated("EA", member.EA, units.force))
    if member.GA is not None:
        phrases.append(stated("GA", member.GA, units.force))
    return join_names(phrases)
