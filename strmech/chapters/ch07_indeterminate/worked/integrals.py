"""One unit-load integral between two sets of forces, written out segment by segment."""

from typing import NamedTuple

from strmech.chapters.ch06_displacements.mechanics import mohr
from strmech.chapters.ch06_displacements.mechanics.mohr import ForceState, Product, WorkTerm
from strmech.chapters.ch06_displacements.mechanics.multiplying import (
    RULE_NAMES,
    multiply,
    product_line,
    rule_in_symbols,
    term_line,
)
from strmech.chapters.ch07_indeterminate.mechanics.primary import PrimarySystem
from strmech.core import tolerances
from strmech.core.model.addresses import distance_on_member
from strmech.core.model.nodes_by_x import node_named
from strmech.core.rounding import net_sum
from strmech.core.structure import Structure
from strmech.core.text import frac, sub
from strmech.kit.notation import factor, number, sum_text

MOST_LINES = 14
_NOTES = {"bending": "", "axial": "axial strain of ", "shear": "shear strain of "}


class IntegralLine(NamedTuple):
    text: str
    value: float
    rule: str = ""
    """The rule by which two diagrams were multiplied, if any was needed."""


def total(values: list[float]) -> float:
    """The sum, or 0 if it cancels to rounding error."""
    return net_sum(values, tolerances.CHAINED)


def is_truss(structure: Structure) -> bool:
    return all(member.is_link for member in structure.members.values())


def integral_in_symbols(structure: Structure, first: object, second: object, *, real: bool = False) -> str:
    """The terms that this structure has, for two sets of forces with these subscripts, which may be empty.

    The first set is virtual, and has small letters. So has the second, unless it is `real`.
    """

    def term(letter: str, stiffness: str) -> str:
        factors = ((letter, first), (letter.upper() if real else letter, second))
        return frac("·".join(sub(symbol, index) if index else symbol for symbol, index in factors), stiffness)

    members = structure.members.values()
    terms = {
        f"Σ∫{term('m', 'EI')} ds": any(member.EI and not member.is_link for member in members),
        f"Σ∫{term('n', 'EA')} ds": any(member.EA for member in members),
        f"Σ∫{term('v', 'GA')} ds": any(member.GA for member in members),
        f"Σ{term('r', 'k')}": any(x.stiffness for support in structure.supports.values() for x in support.links),
        f"Σ{term('m', 'c')}": any(any(member.elastic_hinges) for member in members),
    }
    return " + ".join(text for text, needed in terms.items() if needed) or "0"


def new_rules(lines: list[IntegralLine], explained: set[str]) -> list[str]:
    """The formulas of the rules that these lines use for the first time, which are added to `explained`."""
    formulas = []
    for line in lines:
        if line.rule and line.rule not in explained:
            explained.add(line.rule)
            formulas.append(
                f"{RULE_NAMES[line.rule]}, for any diagrams f and g:  {rule_in_symbols(line.rule, 'f', 'g')}"
            )
    return formulas


class Integrals:
    """Writes integrals times `scale`, a common stiffness that keeps numbers simple, or 1 where real ones count."""

    def __init__(self, structure: Structure, rule: str, name: str = "", scale: float = 1.0) -> None:
        self.structure, self.rule, self.name, self.scale = structure, rule, name, scale

    @classmethod
    def suited_to(cls, primary: PrimarySystem, rule: str) -> "Integrals":
        structure = primary.structure
        members = structure.members.values()
        imposed = len(primary.loaded.result.structure.loads) < len(structure.loads)
        springs = any(link.stiffness for support in structure.supports.values() for link in support.links)
        key = "EA" if is_truss(structure) else "EI"
        sizes = {getattr(member, key) for member in members if key == "EA" or not member.is_link} - {None}
        if imposed or springs or any(any(member.elastic_hinges) for member in members) or sizes <= {1}:
            return cls(structure, rule)
        return cls(structure, rule, key if len(sizes) == 1 else f"{key}₀", min(sizes))

    def products(self, first: ForceState, second: ForceState) -> list[Product]:
        return mohr.products(self.structure, first, second)

    def spring_terms(self, first: ForceState, second: ForceState) -> list[WorkTerm]:
        return mohr.spring_terms(self.structure, first, second)

    def imposed_terms(self, unit: ForceState) -> list[WorkTerm]:
        return mohr.imposed_terms(self.structure, unit)

    def distance(self, member: str, where: str, label: str) -> float:
        return distance_on_member(self.structure, member, where, label)

    def node(self, where: str, label: str) -> str:
        return node_named(self.structure, where, label)

    def scaled(self, symbol: str) -> str:
        return f"{self.name}·{symbol}" if self.name else symbol

    def lines(self, first: ForceState, second: ForceState) -> list[IntegralLine]:
        """A line for each segment of a member, each spring and each elastic hinge that contributes."""
        found = []
        for piece in self.products(first, second):
            relative = piece._replace(stiffness=piece.stiffness / self.scale)
            member = self.structure.members[piece.member]
            steady = all(len(part) < 2 for f in (piece.first, piece.second) for *_, part in f.spans())
            if piece.kind == "axial" and steady and (piece.start, piece.end) == (0, member.length):
                product = f"{factor(piece.first(0))}·{factor(piece.second(0))}·{factor(member.length)}"
                product = product if relative.stiffness == 1 else frac(product, number(relative.stiffness))
                text, value = f"{piece.member}:  {product} = {number(relative.value)}", relative.value
                rule = ""
            else:
                text, value = product_line(self.structure, relative, self.rule, name_rule=True)
                rule = multiply(relative, self.rule).rule
            found.append(IntegralLine(_NOTES[piece.kind] * (not member.is_link) + text, value, rule))
        return found + [IntegralLine(*term_line(term)) for term in self.spring_terms(first, second)]

    def imposed(self, unit: ForceState) -> list[IntegralLine]:
        return [IntegralLine(*term_line(term)) for term in self.imposed_terms(unit)]

    def value(self, first: ForceState, second: ForceState) -> float:
        pieces = [piece.value for piece in self.products(first, second)]
        return self.scale * total(pieces + [term.value for term in self.spring_terms(first, second)])


def integral_lines(symbol: str, lines: list[IntegralLine], unit: str = "") -> list[str]:
    """The lines and their sum; a long list is cut short, and says so."""
    values = [line.value for line in lines]
    if len(lines) > MOST_LINES:
        rest = values[MOST_LINES - 2 :]
        lines = [
            *lines[: MOST_LINES - 2],
            IntegralLine(f"{len(rest)} more, abridged:  {number(total(rest))}", total(rest)),
        ]
    working = f"{sum_text([line.value for line in lines])} = " * (len(lines) > 1)
    ending = f"{symbol} = {working}{number(total(values))} {unit}".rstrip()
    return [*(line.text for line in lines), ending + " (no segment has both diagrams)" * (not lines)]
