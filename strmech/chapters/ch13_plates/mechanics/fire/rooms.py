"""A fire in a loaded box: the load is solved first, on the cold box, and the effects of heating are added."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from numpy.typing import ArrayLike

from strmech.chapters.ch13_plates.mechanics.box import Box, Panel
from strmech.chapters.ch13_plates.mechanics.fire.criteria import Slab
from strmech.chapters.ch13_plates.mechanics.fire.history import History
from strmech.chapters.ch13_plates.mechanics.fire.layers import HotSection, hot_section
from strmech.chapters.ch13_plates.mechanics.plate import SolvedPlate
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity
from strmech.chapters.ch13_plates.mechanics.solved_box import PLATES, SolvedBox
from strmech.chapters.ch13_plates.mechanics.surface import Values
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.text import number

_PLACE = "The heated box"
_CONCRETE_MODULI = (3e6, 100e6)


@dataclass(frozen=True, eq=False, repr=False)
class _Summed(SolvedPlate):
    """Two states of one plate. Their rigidities differ, so the sum is taken of results and not of loads."""

    states: tuple[SolvedPlate, SolvedPlate]

    def at(self, x: ArrayLike, y: ArrayLike) -> Values:
        first, second = (state.at(x, y) for state in self.states)
        return Values(*(a + b for a, b in zip(first, second)))


def _summed(cold: SolvedPlate, hot: SolvedPlate) -> SolvedPlate:
    harmonics = {edge: cold.harmonics[edge] + hot.harmonics[edge] for edge in cold.harmonics}
    plate = replace(cold.plate, M_T=cold.plate.M_T + hot.plate.M_T)
    return _Summed(plate, harmonics, cold.held, cold.smooth, (cold, hot))


@dataclass(frozen=True, eq=False, repr=False)
class HeatedBox(SolvedBox):
    """The sum of `loaded` and `heating`. `sections` holds the hot section of each plate that is heated.

    It is an uncracked estimate. Its moments are several times what a section can carry, so it is no test of failure.
    """

    minute: float
    loaded: SolvedBox
    heating: SolvedBox
    sections: Mapping[str, HotSection]

    def __repr__(self) -> str:
        w, M = number(self.ceiling.centre.w), number(self.joint_moment("long"))
        return f"<Box after {number(self.minute)} min, uncracked: ceiling w = {w}; long joint M = {M}>"


def _checked(box: Box) -> Box:
    if not isinstance(box, Box):
        raise ModelError(f"{_PLACE} must be a Box that is not yet solved, not {fields.quote(box)}.")
    return box


def _section(name: str, rigidity: Rigidity, history: History, minute: float) -> HotSection:
    place = f"{_PLACE}, {name}"
    arguments.instance(history, History, place, "its history, such as sm.fire.heat(0.1)")
    if not rigidity.is_isotropic:
        raise ModelError(f"{place}: only a solid, isotropic plate can be heated. Give None to keep this one cold.")
    nu = rigidity.D1 / rigidity.Dx
    E = 12 * (1 - nu**2) * rigidity.Dx / history.h**3
    if not _CONCRETE_MODULI[0] <= E <= _CONCRETE_MODULI[1]:
        raise ModelError(
            f"{place}: D = {rigidity.Dx:.4g} with h = {history.h:g} means E = {E:.3g} kPa, which is no concrete. "
            "Work in kN and m, and give the history of this plate's own thickness."
        )
    return hot_section(history, minute, E=E, nu=nu)


def heated_box(
    box: Box, minute: float, *, ceiling: History | None, walls: History | None, short_walls: History | None = None
) -> HeatedBox:
    """The box at one time, from the history of each plate's thickness; None keeps the ceiling or the walls cold.

    `short_walls` are like `walls` unless they are given a history of their own. The cold modulus follows from a plate's
    rigidity and that thickness.
    """
    minute, plates = fields.positive(minute, _PLACE, "minute", or_zero=True), _checked(box).plates()
    sections, panels = {}, []
    for name, history in zip(PLATES, (ceiling, walls, short_walls or walls)):
        cold = plates[name].rigidity
        if history is None:
            panels.append(Panel(cold))
        else:
            hot = sections[name] = _section(name, cold, history, minute)
            panels.append(Panel(Rigidity.of(hot.D, cold.D1 / cold.Dx), M_T=hot.M_T))
    loaded, heating = box.solve(), replace(box, ceiling=panels[0], walls=panels[1], short_walls=panels[2]).solve()
    top, long, short = (_summed(getattr(loaded, name), getattr(heating, name)) for name in PLATES)
    return HeatedBox(box, top, long, short, minute, loaded, heating, sections)


def ceiling(box: Box, *, h: float, area: float, axis: float, **details: Any) -> Slab:
    """The box's ceiling as a slab, with its sides and its load. The other keywords are those of `Slab`."""
    plate = _checked(box).plates()["ceiling"]
    for key in details:
        if key in ("a", "b", "q"):
            raise ModelError(f"ceiling: {key} comes from the box. Change it there, or make a Slab directly.")
    fields.check_keys(details, dict.fromkeys(("top_area", "wall_moment", "fc", "fy")), "ceiling")
    return Slab(plate.a, plate.b, h=h, q=plate.q, area=area, axis=axis, **details)
