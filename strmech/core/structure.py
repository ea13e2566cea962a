"""The structure: an immutable value, with a method for every analysis of it.

Each analysis is imported when it is first asked for, because SciPy is slow to load and a model needs none of it.
"""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

from strmech.core import placing
from strmech.core.errors import ModelError, NearlyUnstableWarning
from strmech.core.exact_hooks import doubtful_formulas, exact_kinematics, exact_result, picture_in_symbols
from strmech.core.model import arguments, beams, fields, files
from strmech.core.model.curves import Curve
from strmech.core.model.loads import Load, scale_load
from strmech.core.model.nodes_by_x import name_or_node_at, support_named
from strmech.core.model.parts import Mass, Member, Point, Support, Units
from strmech.core.model.reading import read_model
from strmech.core.model.sampling import has_sampled_shape, require_numbers
from strmech.core.model.symbols import NO_SYMBOLS, Symbols, allow_formulas, formulas_in, text_of
from strmech.core.model.writing import substitute_symbols, write_model
from strmech.core.showing import Pictured, picture_of
from strmech.core.text import count_with_noun
from strmech.core.wrong_calls import STRUCTURE_GUESSES, no_such_method, right_call

if TYPE_CHECKING:
    from strmech.core.dynamics.harmonic import Harmonic
    from strmech.core.dynamics.modes import Modes
    from strmech.core.showing import Scene
    from strmech.core.statics.influence import InfluenceLine
    from strmech.core.statics.kinematics import Kinematics
    from strmech.core.statics.result import Result

Case = str | Sequence[str] | Mapping[str, float] | None
Intensity = float | Sequence[float] | None


@dataclass(frozen=True, repr=False)
class Structure(Pictured):
    """A plane structure with its supports and loads.

    Make one with `load`, `loads`, `beam`, `frame`, `truss` or `from_dict`. The methods that add a support, a hinge
    or a load return a new structure, and so can be chained. On a beam or an arch, an x can stand for a node's name.
    """

    nodes: Mapping[str, Point]
    members: Mapping[str, Member]
    supports: Mapping[str, Support]
    loads: tuple[Load, ...]
    masses: Mapping[str, Mass]
    curves: Mapping[str, Curve]
    hinges: tuple[str, ...]
    defaults: Mapping[str, Any]
    title: str
    units: Units
    symbols: Symbols = NO_SYMBOLS

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Structure:
        """The structure that a dict with the keys of a model file describes."""
        return cls(**read_model(data))

    def to_dict(self) -> dict[str, Any]:
        """A fresh dict with the keys of a model file."""
        return write_model(self)

    @right_call('.save("portal.toml")')
    def save(self, path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
        """Write a model file: JSON if the name ends in .json, otherwise TOML.

        A file that `save` wrote is replaced; one typed or edited by hand only with `overwrite=True`.
        """
        files.save(self, Path(path), overwrite=arguments.flag(overwrite, "save", "overwrite"))

    @right_call(".kinematics()")
    def kinematics(self, *, exact: bool = False) -> Kinematics:
        """Whether the structure is stable, how it moves if not, and which of its restraints are redundant.

        With `exact`, and for a structure in symbols, the rank is found with no rounding and no tolerance.
        """
        if arguments.flag(exact, "kinematics", "exact") or has_sampled_shape(self):
            return exact_kinematics(self)
        from strmech.core.statics.kinematics import analyse

        if not self.unknowns:
            return analyse(self)
        # The symbols stand only in loads and stiffnesses, on which stability does not depend.
        at_sample_values = replace(self, symbols=NO_SYMBOLS)
        return replace(analyse(at_sample_values), structure=self)

    @right_call('.solve(), or .solve("dead", exact=True)')
    def solve(self, case: Case = None, *, exact: bool = False) -> Result:
        """Reactions, internal forces and displacements; an unstable structure raises `UnstableStructure`.

        `case` is the name of a load case, a list of names, or a dict of names and load factors. With none, every
        load acts. With `exact`, the answers are SymPy numbers or formulas.
        """
        if arguments.flag(exact, "solve", "exact"):
            if self.symbols.sample:
                for doubt in doubtful_formulas(self):
                    warnings.warn(doubt, stacklevel=3)
            return exact_result(self.under(case))
        from strmech.core.statics.solver import solve

        result = solve(self.under(case))
        _warn_if_nearly_unstable(result.warning)
        return result

    @right_call('.influence_line("M", at=3), or .influence_line("fy", node="A")')
    def influence_line(
        self,
        quantity: str,
        *,
        node: Any = None,
        member: str | None = None,
        at: float | None = None,
        path: str | Sequence[str | float] | None = None,
        panel: bool | Sequence[float] = False,
        horizontal: bool = False,
    ) -> InfluenceLine:
        """How one reaction, force or displacement varies as a unit downward force moves along a path.

        `path` lists nodes (on a beam, also by their x) or members, or is "top" or "bottom" for a chord; a beam or
        arch needs none. With `panel=True` the load reaches only the path's nodes, and with a list of positions only
        floor beams there. `horizontal` measures positions along x, as is usual for an arch. The structure's own loads
        play no part.
        """
        from strmech.core.statics.influence import effect_of, influence_line

        effect = effect_of(self, quantity, node, member, at)
        line, warning = influence_line(self, effect, path, panel=panel, horizontal=horizontal)
        _warn_if_nearly_unstable(warning)
        return line

    @right_call(".modes(3)")
    def modes(self, n: int = 3) -> Modes:
        """The lowest `n` natural frequencies and their shapes, exactly; fewer if the model has fewer."""
        from strmech.core.dynamics.modes import natural_modes

        modes = natural_modes(self, n)
        _warn_if_nearly_unstable(modes.warning)
        return modes

    @right_call(".harmonic(12, friction=0.05)")
    def harmonic(self, theta: float, case: Case = None, *, friction: float = 0) -> Harmonic:
        """The steady motion when the loads are amplitudes of sin(theta·t); it answers as a static result does.

        `case` is as in `solve`. `friction` is the loss factor γ, with which every stiffness is multiplied by 1 + iγ.
        """
        from strmech.core.dynamics.harmonic import respond

        result = respond(self.under(case), theta, friction)
        _warn_if_nearly_unstable(result.warning)
        return result

    @property
    def cases(self) -> tuple[str, ...]:
        """The names of the load cases, in order of appearance."""
        return tuple(dict.fromkeys(load.case for load in self.loads if load.case is not None))

    def under(self, case: Case) -> Structure:
        """The same structure with the loads of these cases alone, as in `solve`."""
        if case is None:
            return self
        if isinstance(case, Mapping):
            wanted = case
        else:
            names = fields.sequence(case)
            wanted = {fields.name(name, "case"): 1.0 for name in ([case] if names is None else names)}
        factors = {}
        for name, factor in wanted.items():
            known_name = fields.reference(name, self.cases, "load case", "case")
            factors[known_name] = fields.number(factor, "case", f"the factor of {name}")
        loads = tuple(scale_load(load, factors[load.case]) for load in self.loads if load.case in factors)
        return replace(self, loads=loads)

    @property
    def unknowns(self) -> tuple[str, ...]:
        """The symbols in use that have no value."""
        with_value = self.symbols.values.keys()
        if self.symbols.sample.keys() <= with_value:
            return ()
        formulas = formulas_in((self.nodes, self.members, self.supports, self.loads, self.masses))
        in_use = {symbol for formula in formulas for symbol in formula.expression.symbols}
        return tuple(sorted(in_use - with_value))

    @right_call(".subs(L=6)")
    def subs(self, values: Mapping[Any, Any] | None = None, /, **named: Any) -> Structure:
        """With symbols replaced by numbers or formulas: `s.subs(L=6, a="L/3")`. All are replaced at once."""
        given = {str(name): value for name, value in (dict(values or {}) | named).items()}
        texts = {}
        with allow_formulas({}, ()) as scope:
            for name, value in given.items():
                symbol = fields.reference(name, self.symbols.sample, "symbol", "subs")
                texts[symbol] = text_of(fields.number(value, "subs", name))
        sympy_symbols = {**self.symbols.own, **scope.own}
        return self.from_dict(substitute_symbols(self, texts, sympy_symbols))

    def assuming(self, *inequalities: str) -> Structure:
        """With more known of its symbols, such as "a < L"."""
        return self.from_dict(self.to_dict() | {"assume": [*self.symbols.assume, *inequalities]})

    def unloaded(self) -> Structure:
        """The same structure with no loads."""
        return replace(self, loads=())

    def _member_named(self, name: str, place: str) -> Member:
        return self.members[fields.reference(name, self.members, "member", place)]

    def direction(self, member: str, at: float | None = None) -> Point:
        """The unit vector from a member's first node to its second; with `at`, the tangent there."""
        checked = self._member_named(member, "direction")
        if checked.arc and at is not None:
            tangent = checked.arc.tangent(at)
            return tangent.real, tangent.imag
        x0, y0 = self.nodes[checked.start]
        x1, y1 = self.nodes[checked.end]
        chord = abs(checked.arc.end - checked.arc.start) if checked.arc else checked.length
        return (x1 - x0) / chord, (y1 - y0) / chord

    def point(self, member: str, at: float) -> Point:
        """The coordinates of the point at this distance along a member."""
        checked = self._member_named(member, "point")
        if checked.arc:
            point = checked.arc.point(at)
            return point.real, point.imag
        x0, y0 = self.nodes[checked.start]
        cos, sin = self.direction(member)
        return x0 + at * cos, y0 + at * sin

    def outline(self, member: str, start: float = 0, end: float | None = None) -> list[Point]:
        """Points that trace a member, or a part of it: just the two ends if it is straight."""
        checked = self._member_named(member, "outline")
        if end is None:
            end = checked.length
        chords = 1
        if checked.arc:
            # Enough to look smooth: 36 chords for a whole arc, and at least 6 for a part of it.
            chords = 6 + round(30 * (end - start) / checked.length)
        distances = [start + (end - start) * i / chords for i in range(chords)]
        return [self.point(member, at) for at in (*distances, end)]

    def section(self, member: str | None, at: float) -> tuple[str, float]:
        """A section as a checked member name and distance. With no member, `at` is an x on a beam or arch."""
        if member is None:
            axis = beams.axis_of(self, "The section")
            x = fields.number(at, "The section", "x")
            axis.require_on(x)
            return axis.locate(x)
        member = fields.reference(member, self.members, "member", "The section")
        if self.symbols.values and fields.is_formula(at):
            with allow_formulas(self.symbols.values, ()):
                at = fields.number(at, "The section", "at")
        return member, fields.position(at, self.members[member].length, "The section", "at", member)

    @right_call('.support("B", "roller", angle=30), or .support("B", ky=500)')
    def support(self, node: str | float, type: str | None = None, **options: float) -> Structure:
        """With this support at a node, in place of any that it had; `options` are `angle`, `kx`, `ky` and `kr`."""
        name = fields.name(name_or_node_at(self, node, "support"), "support")
        data = self.to_dict()
        data["supports"][name] = options | _given(type=type)
        return self.from_dict(data)

    @right_call('.pin("A"), and .pin("A").pin("D") for two')
    def pin(self, node: str | float) -> Structure:
        """With a pin at a node."""
        return self.support(node, "pin")

    @right_call('.roller("B"), or .roller("B", angle=30)')
    def roller(self, node: str | float, *, angle: float = 0) -> Structure:
        """With a roller at a node, on a surface tilted by `angle` degrees."""
        return self.support(node, "roller", angle=angle)

    @right_call('.fixed("A"), and .fixed("A").fixed("D") for two')
    def fixed(self, node: str | float) -> Structure:
        """With a fixed support at a node."""
        return self.support(node, "fixed")

    @right_call('.hinge("C"), or .hinge("C", member="BC")')
    def hinge(self, node: str | float, *, member: str | None = None) -> Structure:
        """With a hinge at a node: for every member that meets there, or for the one named."""
        node = name_or_node_at(self, node, "hinge")
        data = self.to_dict()
        owner = data if member is None else data["members"][fields.reference(member, self.members, "member", "hinge")]
        owner["hinges"] = [*owner.get("hinges", ()), node]
        return self.from_dict(data)

    @right_call('.member("A", "C", type="bar", EA=2e5)')
    def member(self, start: str | float, end: str | float, *, name: str | None = None, **keys: Any) -> Structure:
        """With one more member between two nodes; `keys` are those of a member in a model file."""
        if "nodes" in keys:
            raise ModelError('member: its nodes are the first two arguments, as in .member("A", "C"). Remove `nodes`.')
        start = name_or_node_at(self, start, "member")
        end = name_or_node_at(self, end, "member")
        data = self.to_dict()
        name = fields.name(f"{start}{end}" if name is None else name, "member")
        if name in self.members:
            raise ModelError(f"There is a member {name} already; give the new one another name with name=...")
        data["members"][name] = {"nodes": [start, end], **keys}
        return self.from_dict(data)

    @right_call('.without(member="AC"), or .without(support="B")')
    def without(self, *, member: str | None = None, support: str | float | None = None) -> Structure:
        """With a member or a support taken away, together with the loads on it and any node left bare."""
        data = self.to_dict()
        if member is not None:
            member = fields.reference(member, self.members, "member", "without")
            del data["members"][member]
        if support is not None:
            del data["supports"][support_named(self, support, "without")]
        used = {node for entry in data["members"].values() for node in entry["nodes"]}
        for key in ("nodes", "supports", "masses"):
            data[key] = {node: entry for node, entry in data.get(key, {}).items() if node in used}
        data["hinges"] = [node for node in self.hinges if node in used]
        remaining = {"node": data["nodes"], "member": data["members"], "support": data["supports"]}

        def still_has_a_place(load: Mapping[str, Any]) -> bool:
            return all(load[key] in names for key, names in remaining.items() if key in load)

        data["loads"] = list(filter(still_has_a_place, data["loads"]))
        return self.from_dict(data)

    def load(self, *entries: Mapping[str, Any], **keys: Any) -> Structure:
        """With more loads, each given by its keys in a model file: `s.load(support="B", uy=-0.01)`."""
        data = self.to_dict()
        for entry in [*entries, keys] if keys else entries:
            data["loads"].append(placing.with_node_names(self, entry))
        return self.from_dict(data)

    @right_call('.force(3, fy=-20), .force("B", fx=5) or .force("BC", at=2, fy=-20)')
    def force(
        self, where: str | float, *, at: float | None = None, fx: float = 0, fy: float = 0, case: str | None = None
    ) -> Structure:
        """With a force at a node, at `at` along a member, or at an x on a beam. Downward is negative `fy`."""
        return self.load(placing.point_keys(self, where, at, "A force") | _given(fx=fx, fy=fy, case=case))

    @right_call('.couple(3, m=20), or .couple("BC", m=20, at=2)')
    def couple(self, where: str | float, m: float, *, at: float | None = None, case: str | None = None) -> Structure:
        """With a couple, counter-clockwise positive, placed as in `force`."""
        return self.load(placing.point_keys(self, where, at, "A couple") | _given(m=m, case=case))

    @right_call('.distributed(qy=-4), .distributed((0, 6), qy=-4) or .distributed("BC", qy=(0, -4))')
    def distributed(
        self,
        where: str | Sequence[str | float] | None = None,
        *,
        qx: Intensity = None,
        qy: Intensity = None,
        qn: Intensity = None,
        qt: Intensity = None,
        between: Sequence[float] | None = None,
        projected: bool = False,
        case: str | None = None,
    ) -> Structure:
        """With a distributed load on one member or several, on a segment `(x1, x2)` of a beam, or on all of a beam.

        Several members are a list, or text such as "AB BC"; each gets the whole load. Each intensity is a number or
        a pair (start, end). `between` limits the load to a part of the member.
        """
        intensities = _given(qx=qx, qy=qy, qn=qn, qt=qt)
        options = _given(projected=projected, case=case)
        members = placing.members_listed(self, where)
        if members is not None:
            if len(members) > 1 and placing.varies(intensities):
                warnings.warn(placing.REPEATED_RAMP, stacklevel=3)
            return self.load(*(placing.part_of_member_keys(name, between) | intensities | options for name in members))
        if where is not None and between is not None:
            raise ModelError("A distributed load is given two ranges here; use `between` with a member's name.")
        entries = placing.spread_keys(self, between if where is None else where, intensities)
        return self.load(*(entry | options for entry in entries))

    def picture(self) -> Scene:
        """The structural model, with its loads and dimensions."""
        return picture_in_symbols(self) if self.unknowns else picture_of(self)

    if not TYPE_CHECKING:  # or a type checker would accept any name

        def __getattr__(self, name: str) -> NoReturn:
            raise no_such_method(self, name, STRUCTURE_GUESSES)

    def __repr__(self) -> str:
        parts = {"node": self.nodes, "member": self.members, "support": self.supports, "load": self.loads}
        sizes = ", ".join(count_with_noun(len(items), noun) for noun, items in parts.items())
        return f"<Structure{f' {self.title!r}' if self.title else ''}: {sizes}>"

    def __hash__(self) -> int:
        return hash((frozenset(self.nodes.items()), frozenset(self.members.items()), self.loads))

    def __reduce__(self) -> tuple[Any, ...]:
        return self.from_dict, (self.to_dict(),)


def checked_structure(value: Any, place: str, *, symbolic: bool = False) -> Structure:
    """The value, if it is a structure. Unless `symbolic`, every symbol in it must have a value."""
    structure = arguments.instance(value, Structure, place, "a structure, such as sm.load(...) gives")
    if not symbolic:
        require_numbers(structure)
    return structure


def _warn_if_nearly_unstable(warning: str | None) -> None:
    if warning:
        # Level 4 is the user's own line: past this function, the method that calls it, and its `right_call`.
        warnings.warn(warning, NearlyUnstableWarning, stacklevel=4)


def _given(**values: Any) -> dict[str, Any]:
    """The keywords that are not None."""
    return {key: value for key, value in values.items() if value is not None}
