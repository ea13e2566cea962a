"""Mode shapes that vibrate by themselves, with no kernel behind them."""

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
from strmech.kit.drawing.canvas import page_vector
from strmech.kit.drawing.results import is_level, result_picture
from strmech.kit.drawing.scene import Scene, grid
from strmech.kit.drawing.sheet import Sheet, fitting_scale

# One period of an animation. Its last frame repeats the first.
_FRAMES_PER_QUARTER = 4
_FRAMES = 4 * _FRAMES_PER_QUARTER
_PHASES = [math.tau * i / _FRAMES for i in range(_FRAMES + 1)]
_COS_AND_SIN = np.array([(math.cos(phase), math.sin(phase)) for phase in _PHASES])

_MOST_MODES = 12
_BEADS = 9  # about this many dots show the axial motion of a member
_CLOSEST_POINTS = 3.07  # pixels


def _positions_to_trace(sheet: Sheet, state: Result, name: str) -> Array:
    """Evenly spaced distances along a member: more for a shape of more pieces, but never closer than a few pixels."""
    length = sheet.structure.members[name].length
    pieces = len(state.diagram("uy", name).pieces)
    inner_points = min(int(length * sheet.scale / _CLOSEST_POINTS), 10 + 6 * pieces)
    return np.linspace(0, length, 2 + inner_points)


def _member_displacements(state: Result | None, name: str, positions: Array) -> Array:
    """The displacements at these distances along a member, as vectors on the page in the model's units."""
    if state is None:
        return np.zeros(len(positions))
    ux = state.diagram("ux", name)(positions)
    uy = state.diagram("uy", name)(positions)
    return ux - 1j * uy


def _node_displacement(state: Result | None, node: str) -> complex:
    if state is None:
        return 0j
    ux, uy, _ = state.displacement(node)
    return page_vector(ux, uy)


def _moves_axially(state: Result, name: str) -> bool:
    """Whether a member changes its length far more than it bends or sways, which a plain line would not show."""
    positions = np.linspace(0, state.structure.members[name].length, 12)
    axial_range = np.ptp(state.diagram("u", name)(positions))
    largest_transverse = np.abs(state.diagram("v", name)(positions)).max()
    return bool(axial_range > 5 * largest_transverse)


def draw_vibration(
    sheet: Sheet, state: Result, reach: float = 22, *, later: Result | None = None, animate: bool = True
) -> None:
    """Draw the structure at rest, and over it the motion `state`·cos(phase) + `later`·sin(phase).

    `later` is the state a quarter of a period on. It is needed only if the points do not all move in phase.
    The largest displacement is drawn as `reach` pixels.
    """
    structure = sheet.structure
    at_rest = {}
    displacements = {}  # a row for `state` and one for `later`, and a column for each point of the member
    for name in structure.members:
        positions = _positions_to_trace(sheet, state, name)
        at_rest[name] = np.array([sheet.on(name, x) for x in positions.tolist()])
        displacements[name] = np.array([_member_displacements(part, name, positions) for part in (state, later)])
    largest = max(float(np.abs(member_displacements).max()) for member_displacements in displacements.values())
    per_unit = reach / (largest or 1)
    factors = per_unit * _COS_AND_SIN  # a row for each frame
    animate = animate and sheet.detailed

    sheet.members(color="ghost", width=1.5)
    sheet.supports(color="faint")
    hinge_tracks = []
    for name, member in structure.members.items():
        poses = at_rest[name] + factors @ displacements[name]
        with_beads = sheet.detailed and _moves_axially(state, name)
        _draw_moving_member(sheet, poses, with_beads=with_beads, animate=animate)
        for releases, track in zip(member.releases, (poses[:, 0], poses[:, -1])):
            if "M" in releases:
                hinge_tracks.append(track.tolist())
    if not sheet.detailed:
        return

    for node in structure.masses:
        node_displacements = (_node_displacement(state, node), _node_displacement(later, node))
        track = (sheet.node(node) + factors @ node_displacements).tolist()
        sheet.dot(track[0], 6.5, "ink", fill="ink", frames=track if animate else ())
    for track in hinge_tracks:
        sheet.dot(track[0], 3, "accent", frames=track if animate else ())


def _draw_moving_member(sheet: Sheet, poses: Array, *, with_beads: bool, animate: bool) -> None:
    """`poses` holds pixels: a row for each frame, and a column for each point of the member."""
    # Keep room for the motion even where it is not animated.
    sheet.reserve(*poses[::_FRAMES_PER_QUARTER].ravel().tolist())
    width = 2.4 if sheet.detailed else 1
    sheet.line(poses[0].tolist(), "accent", width=width, frames=poses.tolist() if animate else ())
    if with_beads:
        _, point_count = poses.shape
        stride = max(1, point_count // _BEADS)
        for track in poses[:, 1:-1:stride].T.tolist():
            sheet.dot(track[0], 2.8, None, fill="accent", frames=track if animate else ())


def mode_panel(mode: Mode, scale: float) -> Scene:
    """One mode shape, under its frequency and period, at `scale` pixels per unit of length."""
    sheet = Sheet(mode.structure, scale)
    draw_vibration(sheet, mode)
    time_unit = mode.structure.units.time
    omega = amount(mode.omega, f"rad/{time_unit}" if time_unit else "")
    period = amount(mode.period, time_unit)
    sheet.heading(f"{sub('ω', mode.number)} = {omega}, T = {period}", "accent")
    return sheet.finish(f"mode {mode.number}, ω = {omega}")


def modes_picture(modes: Sequence[Mode]) -> Scene:
    """The shapes of these modes: one at full width, beams two to a row, and frames three to a row."""
    structure = modes[0].structure
    if len(modes) == 1:
        scale = fitting_scale(structure)
    elif is_level(structure):
        scale = fitting_scale(structure, width=330, height=150)
    else:
        scale = fitting_scale(structure, width=190, height=170)
    return grid([mode_panel(mode, scale) for mode in modes])


@html_of.register(Modes)
def modes_html(modes: Modes) -> str:
    """The mode shapes, over a folded table of frequencies and periods."""
    rows = []
    for i, values in enumerate(zip(modes.omega.tolist(), modes.frequency.tolist(), modes.period.tolist()), start=1):
        rows.append([str(i), *(number(value, digits=6) for value in values)])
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
    count = min(len(modes), _MOST_MODES)
    return modes_picture([modes[i] for i in range(count)])


@html_of.register(VibrationState)
def vibration_state_html(state: VibrationState) -> str:
    """The picture alone. The report of a static result checks equilibrium, which does not hold without inertia."""
    return state.picture()._repr_html_()
