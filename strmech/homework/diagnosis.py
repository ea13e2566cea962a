"""Which mistakes would give a student's number.

Every known mistake is solved, and those whose number agrees with the student's digits are candidates. Among a hundred
mistakes, one may agree by chance. So the candidates are reported only if together they make the number much likelier
than chance does, by Bayes' rule.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import count_with_noun, join_names, plain
from strmech.homework.carrying import carried_values
from strmech.homework.digits import GivenNumber
from strmech.homework.load_mistakes import load_mistakes
from strmech.homework.mistakes import COMMON, Mistake, Model, giving
from strmech.homework.quantities import Quantity, read_quantity, right_value
from strmech.homework.route import Route
from strmech.homework.structure_mistakes import structure_mistakes
from strmech.homework.wording import description, unit_of
from strmech.homework.working_mistakes import working_mistakes
from strmech.kit.problems.answers import Unreadable, read_number

MOST_MEMBERS = 100
MOST_LOADS = 50

CARRIED_FORWARD = "carried forward"

_LEAST_ODDS = 1.5
"""How many times likelier than chance the candidates must make the number. It sets the rate of false accusations."""

_CONFIRMED = 20.0
"""A mistake becomes this much likelier with each other wrong answer that it also explains."""

_CONTRADICTED = 0.1
"""A mistake becomes this much less likely if it would have spoilt an answer that is right."""

_UNCONFIRMED = 0.5
"""The same, if it would give another number for an answer that is wrong."""

_REPEATED_KIND = 0.3
"""Each further mistake of one kind is ranked down by this factor, so that the first few offer different advice."""

_MOST_REPORTED = 5


class Diagnosis(NamedTuple):
    """A mistake that would give the student's number: its kind, and what to tell the student."""

    kind: str
    message: str


class _Candidate(NamedTuple):
    mistake: Mistake
    evidence: float
    """The mistake's weight, times the likelihood of the student's number and of their other wrong ones."""
    rank: float


def too_large(structure: Structure) -> str:
    """A sentence if the structure is beyond the size that is diagnosed, and otherwise an empty text."""
    if len(structure.members) <= MOST_MEMBERS and len(structure.loads) <= MOST_LOADS:
        return ""
    size = f"{count_with_noun(len(structure.members), 'member')} and {count_with_noun(len(structure.loads), 'load')}"
    return f"Mistakes are named for up to {MOST_MEMBERS} members and {MOST_LOADS} loads, and this structure has {size}."


class Examiner:
    """One structure with all its mistakes. Each changed model is solved once, however many answers are examined."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.route = Route(solve(structure))
        self._working: dict[Quantity, list[Mistake]] = {}

    @cached_property
    def _model_mistakes(self) -> list[Mistake]:
        right = Model(self.structure)
        return [*load_mistakes(right), *structure_mistakes(right)]

    def _working_mistakes(self, quantity: Quantity) -> list[Mistake]:
        if quantity not in self._working:
            self._working[quantity] = list(working_mistakes(self.route, quantity))
        return self._working[quantity]

    def right(self, quantity: Quantity, place: str = "diagnose") -> float:
        return right_value(self.route.result, quantity, place)

    def mistakes_behind(
        self,
        quantity: Quantity,
        given: GivenNumber,
        earlier: Mapping[Quantity, GivenNumber],
        later: Mapping[Quantity, GivenNumber],
    ) -> list[Mistake]:
        """The mistakes, likeliest first. Every other answer is evidence, and `earlier` ones may be carried forward."""
        right = self.right(quantity)
        if given.passes_for(right) or self._is_rounding_error(quantity, given.value - right):
            return []
        mistakes = [*self._model_mistakes, *self._working_mistakes(quantity), *self._carried(quantity, earlier)]
        others = {**earlier, **later}

        candidates = []
        total_weight = 0.0
        for mistake in mistakes:
            value = mistake.value(quantity)
            if not math.isfinite(value) or math.isclose(value, right, rel_tol=1e-6):
                continue
            total_weight += mistake.weight
            likelihood = given.likelihood(value, abs(right))
            if likelihood:
                support, doubt = self._by_other_answers(mistake, quantity, others)
                evidence = mistake.weight * likelihood * support
                candidates.append(_Candidate(mistake, evidence, evidence * doubt))

        # A wrong number with no known cause is taken to lie anywhere within twice the larger of the two sizes.
        by_chance = 1 / (4 * max(abs(right), abs(given.value)))
        if sum(candidate.evidence for candidate in candidates) < _LEAST_ODDS * by_chance * total_weight:
            return []
        return _in_order(candidates)

    def _is_rounding_error(self, quantity: Quantity, error: float) -> bool:
        """Whether a force that should be zero is so near it that only the student's rounding is to blame."""
        is_zero_force = not quantity.is_displacement and self.right(quantity) == 0
        return is_zero_force and abs(error) <= 1e-3 * min(1.0, self.route.result.force_scale)

    def _carried(self, quantity: Quantity, earlier: Mapping[Quantity, GivenNumber]) -> Iterator[Mistake]:
        if all(given.passes_for(self.right(source)) for source, given in earlier.items()):
            return
        values = {source: given.value for source, given in earlier.items()}
        for value, sources in carried_values(self.route, quantity, values):
            wrong = [source for source in sources if not earlier[source].passes_for(self.right(source))]
            if wrong:
                names = join_names((description(self.structure, source) for source in wrong), 3)
                cause = f"you go on rightly from your answer for the {names}"
                advice = "Correct that answer first, and then work this one out again."
                yield giving(value, CARRIED_FORWARD, cause, advice, _CONFIRMED * COMMON)

    def _by_other_answers(
        self, mistake: Mistake, quantity: Quantity, others: Mapping[Quantity, GivenNumber]
    ) -> tuple[float, float]:
        """Two factors: the support that the other answers give to a mistake, and the doubt that they cast on it."""
        if mistake.kind == CARRIED_FORWARD:
            return 1.0, 1.0
        is_in_working = mistake in self._working_mistakes(quantity)
        support = doubt = 1.0
        for other, given in others.items():
            right = self.right(other)
            if is_in_working:
                if not given.passes_for(right):
                    same = [each for each in self._working_mistakes(other) if each.cause == mistake.cause]
                    support *= (
                        _CONFIRMED if any(given.likelihood(each.value(other), abs(right)) for each in same) else 1
                    )
                continue
            predicted = mistake.value(other)
            if not math.isfinite(predicted):
                continue
            if given.passes_for(right):
                doubt = doubt if given.passes_for(predicted) else min(doubt, _CONTRADICTED)
            elif given.likelihood(predicted, abs(right)):
                support *= _CONFIRMED
            else:
                doubt = min(doubt, _UNCONFIRMED)
        return support, doubt


def _in_order(candidates: list[_Candidate]) -> list[Mistake]:
    """The likeliest first, each cause once."""
    seen_kinds: Counter[str] = Counter()
    ranked: dict[str, tuple[float, Mistake]] = {}
    for mistake, _, rank in sorted(candidates, key=lambda candidate: -candidate.rank):
        if mistake.cause not in ranked:
            ranked[mistake.cause] = (rank * _REPEATED_KIND ** seen_kinds[mistake.kind], mistake)
            seen_kinds[mistake.kind] += 1
    return [mistake for _, mistake in sorted(ranked.values(), key=lambda entry: -entry[0])][:_MOST_REPORTED]


def message_for(mistake: Mistake, given: GivenNumber) -> str:
    """What to tell a student who gave this number."""
    # The number of a wrong sign has the digits of the answer, so it is not repeated.
    number = "this number" if mistake.kind == "sign" else str(given)
    return f"You get {number} if {mistake.cause}, so that may be what happened. {mistake.advice}"


@lru_cache(maxsize=8)
def examiner_of(structure: Structure) -> Examiner:
    """The examiner of a structure, which is kept for the student's next answer."""
    return Examiner(structure)


def diagnose(
    structure: Structure, quantity: str, value: float | str, *, answers: Mapping[str, float | str] | None = None
) -> list[Diagnosis]:
    """The mistakes that would give `value` for this quantity, likeliest first, each with its `kind` and `message`.

    The list is empty if the value is right, or if no known mistake gives it. `quantity` is a reaction such as "A:fy",
    a force at a section such as "BC:M@2", a bar force such as "AB:N", or a displacement such as "B:uy". Give three
    or four significant figures. `answers` holds your other answers, by their quantities: they help to choose between
    mistakes, and show whether this value only carries an earlier error forward.

    >>> import strmech as sm
    >>> beam = sm.beam(8, pin=0, roller=6).distributed((0, 6), qy=-4).force(8, fy=-18)
    >>> diagnose(beam, "A:fy", 12)[0].message.partition(",")[0]
    'You get 12 if the 18 kN force at C is left out'
    """
    structure = checked_structure(structure, "diagnose")
    if too_large(structure):
        raise ModelError(f"diagnose: {too_large(structure)} Check a part of it, or one load case, at a time.")
    wanted = read_quantity(structure, quantity, "diagnose")
    given = _given_number(structure, wanted, value, "the value")

    earlier: dict[Quantity, GivenNumber] = {}
    later: dict[Quantity, GivenNumber] = {}
    for address, other_value in _checked_answers(answers).items():
        other = read_quantity(structure, address, "diagnose, answers")
        if other != wanted:
            # Reactions are found first, and displacements last. Any other answer may have come before this one.
            is_later = other.is_displacement or (wanted.is_reaction and not other.is_reaction)
            (later if is_later else earlier)[other] = _given_number(structure, other, other_value, address)
    found = examiner_of(structure).mistakes_behind(wanted, given, earlier, later)
    return [Diagnosis(mistake.kind, plain(message_for(mistake, given))) for mistake in found]


def _checked_answers(answers: Any) -> Mapping[str, Any]:
    if answers is None:
        return {}
    return arguments.instance(answers, Mapping, "diagnose", 'answers as a dict, such as {"B:fy": 20}')  # type: ignore[type-abstract]


def _given_number(structure: Structure, quantity: Quantity, value: Any, key: str) -> GivenNumber:
    if not isinstance(value, str):
        return GivenNumber.of(float(fields.number(value, "diagnose", key)))
    try:
        return GivenNumber.of(read_number(value, unit_of(structure, quantity)), value)
    except Unreadable as error:
        raise ModelError(f"diagnose: {key} cannot be read from {fields.quote(value)}. {error}") from None
