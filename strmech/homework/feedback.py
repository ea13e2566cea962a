"""The diagnosis as feedback on a part of a problem, for a wrong number that none of the part's own slips gives."""

import math
from collections.abc import Mapping, Sequence

from strmech.homework.diagnosis import CARRIED_FORWARD, examiner_of, message_for, too_large
from strmech.homework.digits import GivenNumber
from strmech.homework.quantities import Quantity, read_quantity
from strmech.homework.wording import unit_of
from strmech.kit.problems.marking import possible_mistake_of
from strmech.kit.problems.problem import Asked, Part


def conversion(part: Part) -> float | None:
    """The factor from the model's value to the part's answer, such as −1000 for "downward, in mm".

    It is plus or minus a power of ten. None if the answer is not the quantity that the part says that it is.
    """
    assert part.quantity is not None
    structure, address = part.quantity
    quantity = read_quantity(structure, address, f"Part {part.name}")
    value = examiner_of(structure).right(quantity)
    answer = float(part.answer)
    if not value or not answer:
        # A zero shows no factor, so it must be asked in the model's own unit.
        is_same = math.isclose(value, answer, abs_tol=1e-9) and part.unit in ("", unit_of(structure, quantity))
        return 1.0 if is_same else None
    factor = math.copysign(10.0 ** round(math.log10(abs(answer / value))), answer / value)
    return factor if math.isclose(answer, factor * value, rel_tol=1e-6) else None


@possible_mistake_of.register(Asked)
def possible_mistake(
    asked: Asked, name: str, parts: Sequence[Part], numbers: Mapping[str, float], typed: Mapping[str, str]
) -> tuple[str, str] | None:
    """The kind of the likeliest mistake behind the answer to the part `name`, and a message that names one or two."""
    structure = asked.structure
    if too_large(structure):
        return None
    answers: dict[str, tuple[Quantity, GivenNumber]] = {}
    for part in parts:
        if part.name in numbers and part.quantity and part.quantity.structure == structure:
            factor = conversion(part)
            if factor is not None:
                value, last_digit = GivenNumber.of(numbers[part.name], typed.get(part.name, ""))
                quantity = read_quantity(structure, part.quantity.address, f"Part {part.name}")
                answers[part.name] = quantity, GivenNumber(value / factor, last_digit / abs(factor))
    if name not in answers:
        return None

    position = list(answers).index(name)
    in_order = list(answers.values())
    earlier = dict(in_order[:position])
    later = dict(in_order[position + 1 :])
    found = examiner_of(structure).mistakes_behind(*answers[name], earlier, later)
    if not found:
        return None
    first, *others = found
    unit = next(part.unit for part in parts if part.name == name)
    if first.kind == "units" and unit != unit_of(structure, answers[name][0]):
        return None  # its advice would name the model's unit, and the part is asked in another
    message = message_for(first, GivenNumber.of(numbers[name]))
    if first.kind == CARRIED_FORWARD:
        return "follows", message
    second = next((other for other in others if other.kind not in ("sign", "units", CARRIED_FORWARD)), None)
    return first.kind, f"{message} You also get it if {second.cause}." if second else message
