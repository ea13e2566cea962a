"""The structure: an immutable value, and the door to every analysis of it."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from strmech.core.errors import ModelError, NearlyUnstableWarning
from strmech.core.exact_hooks import doubtful_formulas, exact_kinematics, exact_result, picture_in_symbols
from strmech.core.model import beams, fields, files
from strmech.core.model.curves import Curve
from strmech.core.model.loads import Load, scale_load
from strmech.core.model.parts import Mass, Member, Point, Support, Units
from strmech.core.model.reading import read_model
from strmech.core.model.sampling import has_sampled_shape, require_numbers
from strmech.core.model.symbols import NO_SYMBOLS, Symbols, allow_formulas, formulas_in, text_of
from strmech.core.model.writing import substitute_symbols, write_model
from strmech.core.showing import Pictured, picture_of
from strmech.core.text import count_with_noun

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
    or a load return a new structure, and so can be chained.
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

    def save(self, path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
        """Write a model file: JSON if the name ends in .json, otherwise TOML.

        A file that `save` wrote is replaced; one typed or edited by hand only with `overwrite=True`.
        """
        files.save(self, Path(path), overwrite=overwrite)

    def kinematics(self, *, exact: bool = False) -> Kinematics:
        """Whether the structure is rigid, how it moves if not, and which of its links are spare.

        With `exact`, and for a structure in symbols, the rank is found with no rounding and no tolerance.
        """
        if exact or has_sampled_shape(self):
            return exact_kinematics(self)
        from strmech.core.statics.kinematics import analyse

        if not self.unknowns:
            return analyse(self)
        return replace(analyse(replace(self, symbols=NO_SYMBOLS)), structure=self)

    def solve(self, case: Case = None, *, exact: bool = False) -> Result:
        """Reactions, internal forces and displacements; a changeable structure raises `UnstableStructure`.

        `case` is the name of a load case, a list of names, or a dict of names and load factors. With none, every
        load acts. With `exact`, the answers are SymPy numbers or formulas.
        """
        if exact:
            for doubt in doubtful_formulas(self) if self.symbols.sample else ():
                warnings.warn(doubt, stacklevel=2)
            return exact_result(self.under(case))
        from strmech.core.statics.solver import solve

        result = solve(self.under(case))
        if result.warning:
            warnings.warn(result.warning, NearlyUnstableWarning, stacklevel=2)
        return result

    def influence_line(
        self,
        quantity: str,
        *,
        node: str | None = None,
        member: str | None = None,
        at: float | None = None,
        path: str | Sequence[str] | None = None,
        panel: bool | Sequence[float] = False,
        horizontal: bool = False,
    ) -> InfluenceLine:
        """How one reaction, force or displacement varies as a unit downward force moves along a path.

        `path` lists nodes or members, or is "top" or "bottom" for a chord; a beam or arch needs none. With
        `panel=True` the load reaches only the path's nodes, and with a list of positions only cross-beams there.
        `horizontal` measures positions along x, as is usual for an arch. The structure's own loads play no part.
        """
        from strmech.core.statics.influence import effect_of, influence_line

        effect = effect_of(self, quantity, node, member, at)
        line, warning = influence_line(self, effect, path, panel=panel, horizontal=horizontal)
        if warning:
            warnings.warn(warning, NearlyUnstableWarning, stacklevel=2)
        return line

    def modes(self, n: int = 3) -> Modes:
        """The lowest `n` natural frequencies and their shapes, exactly; fewer if the model has fewer."""
        from strmech.core.dynamics.modes import natural_modes

        modes = natural_modes(self, n)
        if modes.warning:
            warnings.warn(modes.warning, NearlyUnstableWarning, stacklevel=2)
        return modes

    def harmonic(self, theta: float, case: Case = None, *, friction: float = 0) -> Harmonic:
        """The steady motion when the loads are amplitudes of sin(theta·t); it answers as a static result does.

        `case` is as in `solve`. `friction` is the loss factor γ, with which every stiffness is multiplied by 1 + iγ.
        """
        from strmech.core.dynamics.harmonic import respond

        result = respond(self.under(case), theta, friction)
        if result.warning:
            warnings.warn(result.warning, NearlyUnstableWarning, stacklevel=2)
        return result

    @property
    def cases(self) -> tuple[str, ...]:
        """The names of the load cases, in order of appearance."""
        return tuple(dict.fromkeys(load.case for load in self.loads if load.case is not None))

    def under(self, case: Case) -> Structure:
        """The same structure with the loads of these cases alone, as in `solve`."""
        if case is None:
            return self
        names = case if isinstance(case, Mapping) else fields.sequence(case)
        factors = {
            fields.reference(name, self.cases, "load case", "case"): (
                fields.number(case[name], "case", f"the factor of {name}") if isinstance(case, Mapping) else 1.0
            )
            for name in cast(Any, [case] if names is None else names)
        }
        return replace(self, loads=tuple(scale_load(x, factors[x.case]) for x in self.loads if x.case in factors))

    @property
    def unknowns(self) -> tuple[str, ...]:
        """The symbols in use that have no value."""
        if self.symbols.sample.keys() <= self.symbols.values.keys():
            return ()
        used = formulas_in((self.nodes, self.members, self.supports, self.loads, self.masses))
        return tuple(sorted({x for each in used for x in each.expression.symbols} - self.symbols.values.keys()))

    def subs(self, values: Mapping[Any, Any] | None = None, /, **named: Any) -> Structure:
        """With symbols replaced by numbers or formulas: `s.subs(L=6, a="L/3")`. All are replaced at once."""
        given = {str(name): value for name, value in (dict(values or {}) | named).items()}
        with allow_formulas({}, ()) as scope:
            texts = {
                fields.reference(name, self.symbols.sample, "symbol", "subs"): text_of(fields.number(x, "subs", name))
                for name, x in given.items()
            }
        return self.from_dict(substitute_symbols(self, texts, {**self.symbols.own, **scope.own}))

    def assuming(self, *inequalities: str) -> Structure:
        """With more known of its symbols, such as "a < L"."""
        return self.from_dict(self.to_dict() | {"assume": [*self.symbols.assume, *inequalities]})

    def unloaded(self) -> Structure:
        """The same structure with no loads."""
        return replace(self, loads=())

    def direction(self, member: str, at: float | None = None) -> Point:
        """The unit vector from a member's first node to its second; with `at`, the tangent there."""
        found = self.members[fields.reference(member, self.members, "member", "direction")]
        if found.arc and at is not None:
            tangent = found.arc.tangent(at)
            return tangent.real, tangent.imag
        (x0, y0), (x1, y1) = self.nodes[found.start], self.nodes[found.end]
        chord = abs(found.arc.end - found.arc.start) if found.arc else found.length
        return (x1 - x0) / chord, (y1 - y0) / chord

    def point(self, member: str, at: float) -> Point:
        """The coordinates of the point at this distance along a member."""
        found = self.members[fields.reference(member, self.members, "member", "point")]
        if found.arc:
            point = found.arc.point(at)
            return point.real, point.imag
        (x, y), (cos, sin) = self.nodes[found.start], self.direction(member)
        return x + at * cos, y + at * sin

    def outline(self, member: str, start: float = 0, end: float | None = None) -> list[Point]:
        """Points that trace a member, or a part of it: just the two ends if it is straight."""
        found = self.members[fields.reference(member, self.members, "member", "outline")]
        end = found.length if end is None else end
        count = 6 + round(30 * (end - start) / found.length) if found.arc else 1
        return [self.point(member, end if i == count else start + (end - start) * i / count) for i in range(count + 1)]

    def section(self, member: str | None, at: float) -> tuple[str, float]:
        """A section as a checked member name and distance. With no member, `at` is an x on a beam or arch."""
        if member is None:
            return beams.locate(self, at, "The section")
        member = fields.reference(member, self.members, "member", "The section")
        if self.symbols.values and fields.is_formula(at):
            with allow_formulas(self.symbols.values, ()):
                at = fields.number(at, "The section", "at")
        return member, fields.position(at, self.members[member].length, "The section", "at", member)

    def support(self, node: str, type: str | None = None, **options: float) -> Structure:
        """With this support at a node, in place of any that it had; `options` are `angle`, `kx`, `ky` and `kr`."""
        data = self.to_dict()
        data["supports"][fields.name(node, "support")] = options | ({} if type is None else {"type": type})
        return self.from_dict(data)

    def pin(self, node: str) -> Structure:
        """With a pin at a node."""
        return self.support(node, "pin")

    def roller(self, node: str, *, angle: float = 0) -> Structure:
        """With a roller at a node, on a surface tilted by `angle` degrees."""
        return self.support(node, "roller", angle=angle)

    def fixed(self, node: str) -> Structure:
        """With a clamp at a node."""
        return self.support(node, "fixed")

    def hinge(self, node: str, *, member: str | None = None) -> Structure:
        """With a hinge at a node: for every member that meets there, or for the one named."""
        data = self.to_dict()
        owner = data if member is None else data["members"][fields.reference(member, self.members, "member", "hinge")]
        owner["hinges"] = [*owner.get("hinges", ()), node]
        return self.from_dict(data)

    def member(self, start: str, end: str, *, name: str | None = None, **keys: Any) -> Structure:
        """With one more member between two nodes; `keys` are those of a member in a model file."""
        data = self.to_dict()
        name = fields.name(f"{start}{end}" if name is None else name, "member")
        if name in self.members:
            raise ModelError(f"There is a member {name} already; give the new one another name with name=...")
        data["members"][name] = {"nodes": [start, end], **keys}
        return self.from_dict(data)

    def without(self, *, member: str | None = None, support: str | None = None) -> Structure:
        """With a member or a support taken away, together with the loads on it and any node left bare."""
        data = self.to_dict()
        if member is not None:
            member = fields.reference(member, self.members, "member", "without")
            del data["members"][member]
        if support is not None:
            del data["supports"][fields.reference(support, self.supports, "support", "without")]
        used = {node for entry in data["members"].values() for node in entry["nodes"]}
        for key in ("nodes", "supports", "masses"):
            data[key] = {node: entry for node, entry in data.get(key, {}).items() if node in used}
        data["hinges"] = [node for node in self.hinges if node in used]
        places = ("node", "member", "support")
        data["loads"] = [x for x in data["loads"] if all(x[key] in data[f"{key}s"] for key in places if key in x)]
        return self.from_dict(data)

    def load(self, *entries: Mapping[str, Any], **keys: Any) -> Structure:
        """With more loads, each given by its keys in a model file: `s.load(support="B", uy=-0.01)`."""
        data = self.to_dict()
        data["loads"] += [*entries, keys] if keys else entries
        return self.from_dict(data)

    def force(
        self, where: str | float, *, at: float | None = None, fx: float = 0, fy: float = 0, case: str | None = None
    ) -> Structure:
        """With a force at a node, at `at` along a member, or at an x on a beam. Downward is negative `fy`."""
        return self.load(beams.point_keys(self, where, at, "A force") | _given(fx=fx, fy=fy, case=case))

    def couple(self, where: str | float, m: float, *, at: float | None = None, case: str | None = None) -> Structure:
        """With a couple, counter-clockwise positive, placed as in `force`."""
        return self.load(beams.point_keys(self, where, at, "A couple") | _given(m=m, case=case))

    def distributed(
        self,
        where: str | Sequence[float] | None = None,
        *,
        qx: Intensity = None,
        qy: Intensity = None,
        qn: Intensity = None,
        qt: Intensity = None,
        between: Sequence[float] | None = None,
        projected: bool = False,
        case: str | None = None,
    ) -> Structure:
        """With a distributed load on a member, on a stretch `(x1, x2)` of a beam, or on all of a beam.

        Each intensity is a number or a pair (start, end). `between` limits the load to a part of the member.
        """
        intensities, options = _given(qx=qx, qy=qy, qn=qn, qt=qt), _given(projected=projected, case=case)
        if not isinstance(where, str):
            if where is not None and between is not None:
                raise ModelError("A distributed load has two stretches here; use `between` with a member's name.")
            stretch = between if where is None else where
            return self.load(*(entry | options for entry in beams.spread(self, stretch, intensities)))
        ends = () if between is None else fields.sequence(between)
        if ends is None or len(ends) not in (0, 2):
            raise ModelError(f"A distributed load: between is a pair such as (1, 4), not {fields.quote(between)}.")
        return self.load({"member": where} | dict(zip(("from", "to"), ends)) | intensities | options)

    def picture(self) -> Scene:
        """The design scheme, with its loads and dimensions."""
        return picture_in_symbols(self) if self.unknowns else picture_of(self)

    def __repr__(self) -> str:
        parts = {"node": self.nodes, "member": self.members, "support": self.supports, "load": self.loads}
        sizes = ", ".join(count_with_noun(len(items), noun) for noun, items in parts.items())
        return f"<Structure{f' {self.title!r}' if self.title else ''}: {sizes}>"

    def __hash__(self) -> int:
        return hash((frozenset(self.nodes.items()), frozenset(self.members.items()), self.loads))

    def __reduce__(self) -> tuple[Any, ...]:
        return self.from_dict, (self.to_dict(),)


def checked_structure(value: Any, place: str, *, symbolic: bool = False) -> Structure:
    if not isinstance(value, Structure):
        raise ModelError(f"{place} needs a structure, such as sm.load(...) gives, not {fields.quote(value)}.")
    if not symbolic:
        require_numbers(value)
    return value


def _given(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}
