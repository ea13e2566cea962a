"""Mode shapes that swing by themselves, with no kernel behind them."""

import math
from collections.abc import Sequence

import numpy as np

from strmech.core.dynamics.modes import Mode, Modes
from strmech.core.dynamics.states import VibrationState
from strmech.core.showing import html_of, picture_of
from strmech.core.statics.layout import Array
from strmech.core.statics.result import Result
from strmech.core.text import amount, number, sub
from strmech.kit.drawing import markup
from strmech.kit.drawing.results import is_level, result_picture
from strmech.kit.drawing.scene import Scene, grid
from strmech.kit.drawing.sheet import Sheet, fitting_scale

_PHASES = [math.tau * i / 16 for i in range(17)]


def _traced(sheet: Sheet, state: Result, name: str, count: int) -> Array:
    """The movement of evenly spaced points of a member, as pixels at unit scale."""
    places = np.linspace(0, sheet.structure.members[name].length, count)
    return state.diagram("ux", name)(places) - 1j * state.diagram("uy", name)(places)


def _lengthwise(state: Result, name: str) -> bool:
    """Whether a member stretches far more than it bends or sways, which a plain line would not show."""
    places = np.linspace(0, state.structure.members[name].length, 12)
    return bool(np.ptp(state.diagram("u", name)(places)) > 5 * np.abs(state.diagram("v", name)(places)).max())


def draw_swinging(
    sheet: Sheet, state: Result, reach: float = 22, *, later: Result | None = None, animate: bool = True
) -> None:
    """The structure at rest, and over it a state swinging by `reach` pixels; `later` is a quarter of a period on."""
    structure = sheet.structure
    rests, moves = {}, {}
    for name, member in structure.members.items():
        waves = len(state.diagram("uy", name).pieces)
        count = 2 + min(int(member.length * sheet.scale / 3.07), 10 + 6 * waves)
        rests[name] = np.array([sheet.on(name, x) for x in np.linspace(0, member.length, count).tolist()])
        moves[name] = np.array([_traced(sheet, part, name, count) for part in (state, later or state)])
        moves[name][1] *= later is not None
    per_unit = reach / (max(float(np.abs(move).max()) for move in moves.values()) or 1)
    shares = per_unit * np.array([(math.cos(phase), math.sin(phase)) for phase in _PHASES])
    live = animate and sheet.detailed
    sheet.members(color="ghost", width=1.5)
    sheet.supports(color="faint")
    hinges = []
    for name, member in structure.members.items():
        poses = rests[name] + shares @ moves[name]
        sheet.reserve(*poses[::4].ravel().tolist())
        width = 2.4 if sheet.detailed else 1
        sheet.line(poses[0].tolist(), "accent", width=width, frames=poses.tolist() if live else ())
        if sheet.detailed and _lengthwise(state, name):
            for bead in poses[:, 1 : -1 : max(1, poses.shape[1] // 9)].T.tolist():
                sheet.dot(bead[0], 2.8, None, fill="accent", frames=bead if live else ())
        hinges += [poses[:, -end].tolist() for end in (0, 1) if "M" in member.releases[end]]
    for node in structure.masses if sheet.detailed else ():
        move = [complex(ux, -uy) for ux, uy, _ in (part.displacement(node) for part in (state, later or state))]
        places = (sheet.node(node) + shares @ (move[0], move[1] * (later is not None))).tolist()
        sheet.dot(places[0], 6.5, "ink", fill="ink", frames=places if live else ())
    for places in hinges if sheet.detailed else ():
        sheet.dot(places[0], 3, "accent", frames=places if live else ())


def mode_panel(mode: Mode, scale: float) -> Scene:
    """One shape, under its frequency and period."""
    sheet, time = Sheet(mode.structure, scale), mode.structure.units.time
    draw_swinging(sheet, mode)
    omega = amount(mode.omega, f"rad/{time}" if time else "")
    sheet.heading(f"{sub('ω', mode.number)} = {omega}, T = {amount(mode.period, time)}", "accent")
    return sheet.finish(f"mode {mode.number}, ω = {omega}")


def modes_picture(modes: Sequence[Mode]) -> Scene:
    structure = modes[0].structure
    box = (560, 230) if len(modes) == 1 else (330, 150) if is_level(structure) else (190, 170)
    return grid([mode_panel(mode, fitting_scale(structure, *box)) for mode in modes])


@html_of.register(Modes)
def modes_html(modes: Modes) -> str:
    columns = zip(modes.omega.tolist(), modes.frequency.tolist(), modes.period.tolist())
    rows = ([str(i), *(number(value, 6) for value in row)] for i, row in enumerate(columns, 1))
    table = markup.table(["Mode", "Circular frequency ω", "Frequency f", "Period T"], rows)
    warning = markup.warning(modes.warning) if modes.warning else ""
    return warning + modes.picture()._repr_html_() + markup.folded_section("Frequencies and periods", table)


@picture_of.register(Mode)
def mode_picture(mode: Mode, panels: Sequence[str] = ()) -> Scene:
    """The moving shape, or else these panels of a static result."""
    return result_picture(mode, panels) if panels else modes_picture([mode])


@picture_of.register(Modes)
def lowest_modes_picture(modes: Modes) -> Scene:
    """The shapes of the first twelve modes."""
    return modes_picture([modes[i] for i in range(min(len(modes), 12))])


@html_of.register(VibrationState)
def vibration_state_html(state: VibrationState) -> str:
    """The picture alone. The report of a static result checks equilibrium, which does not hold without inertia."""
    return state.picture()._repr_html_()
