"""The box block: whole, deformed, and unfolded. Labels are for a model in kN and m."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from strmech.chapters.ch06_displacements.figures.spatial import project_on_page
from strmech.chapters.ch13_plates.figures.contours import plated_text, simplify_polyline
from strmech.chapters.ch13_plates.figures.plates import MOMENT, dimension, doubt_about_units, without_series_error
from strmech.chapters.ch13_plates.mechanics.box import Box
from strmech.chapters.ch13_plates.mechanics.plate import SolvedPlate
from strmech.chapters.ch13_plates.mechanics.solved_box import PLATES, SolvedBox
from strmech.chapters.ch13_plates.mechanics.ties import BoxIteration, Redistribution
from strmech.core.showing import html_of, picture_of
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas, unit
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.scene import Scene, row
from strmech.kit.drawing.shapes import text_width

_X, _Y, _Z = (project_on_page(axis) for axis in np.eye(3))
_GAP = 9
_LONGEST_DRAWN = 4


def _drawn_sizes(box: Box) -> list[float]:
    """Length, width and height, with a very long side shortened."""
    sizes = box.length, box.width, box.height
    return [min(size, _LONGEST_DRAWN * min(sizes)) for size in sizes]


def _note(box: Box) -> str:
    return " (not to scale)" * (_drawn_sizes(box) != [box.length, box.width, box.height])


def _moment_scale(solved: SolvedBox) -> float:
    """A moment of the size that the loads could cause, against which noise is judged."""
    return max(abs(p.q) * min(p.a, p.b) ** 2 / 10 + abs(p.M_T) for p in solved.box.plates().values())


class BoxView(Canvas):
    """An axonometric view. Each visible plate has a corner, two sides and a normal into the room, in pixels."""

    def __init__(self, box: Box, scale: float | None = None) -> None:
        length, width, height = _drawn_sizes(box)
        super().__init__(scale or min(350 / (length + width), 300 / (0.4 * (length + width) + height)))
        x, y, z = _X * length * self.scale, _Y * width * self.scale, _Z * height * self.scale
        self.box, self.sides = box, (x, y, z)
        self.faces = {"ceiling": (z, x, y, -_Z), "long_wall": (0j, x, z, _Y), "short_wall": (x, y, z, -_X)}

    def on(self, name: str, s: Any, t: Any, w: Any = 0.0) -> Any:
        """The pixels of points at shares s and t of a plate's sides, moved into the room by w."""
        corner, along, across, inward = self.faces[name]
        return corner + along * s + across * t + inward * w * self.scale

    def face(self, name: str) -> None:
        outline = [self.on(name, s, t) for s, t in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
        self.line(outline, None, fill="paper", bulk=0)
        self.line(outline, None, fill="ghost", opacity=0.12 * (1 + PLATES.index(name)), bulk=0)
        self.line(outline, width=1.8)

    def note(self, name: str, lines: Sequence[tuple[str, str]]) -> None:
        """Coloured lines of text on a plate, or at the end of a leader if the plate is too small for them."""
        corner, along, across, _ = self.faces[name]
        middle = at = self.on(name, 0.5, 0.5)
        half = complex(max(text_width(text, 13) for text, _ in lines), 15 * len(lines)) / 2
        area = abs((along * across.conjugate()).imag)
        room = (abs((p * side.conjugate()).imag) for p in (half, half.conjugate()) for side in (along, across))
        if max(room) > area / 2:
            x, y, _ = self.sides
            beyond = {
                "ceiling": corner + along / 2 + across + 12 - 12j,
                "long_wall": complex(-70, middle.imag),
                "short_wall": complex((x + y).real + 14, middle.imag - 12),
            }[name]
            self.line([middle, beyond], "faint", width=0.8)
            self.dot(middle, 2, "faint", fill="faint")
            at = beyond + (half.real + 6) * (LEFT if name == "long_wall" else RIGHT) + half.imag * UP
        for i, (text, color) in enumerate(lines):
            self.label(at + 17j * (i - len(lines) / 2), text, color, toward=DOWN, gap=0)

    def bases(self) -> None:
        """Hatching under a clamped base, and a row of hinges along a hinged one."""
        for name in PLATES[1:]:
            start, end = self.on(name, 0, 0), self.on(name, 1, 0)
            clamped = self.box.base == "clamped"
            feet = np.linspace(start, end, int(abs(end - start) / (8.01 if clamped else 30.01)) + 2).tolist()
            if clamped:
                self.lines(([foot, foot - 4 + 8j] for foot in feet), width=0.9)
            for foot in () if clamped else feet:
                self.dot(foot, 2.6, width=1.1)


@picture_of.register(Box)
def box_picture(box: Box, notes: Sequence[str] = ("ceiling", "long wall", "short wall")) -> Scene:
    """The box with its sizes and loads, and a note on each plate."""
    view = BoxView(box)
    for (name, plate), note in zip(box.plates().items(), notes):
        view.face(name)
        lines = [(text, "ink") for text in note.split("\n")]
        lines += [(f"q = {number(plate.q)} kPa", "load")] * bool(plate.q)
        lines += [(f"{sub('M', 'T')} = {number(plate.M_T)} {MOMENT}", "load")] * bool(plate.M_T)
        view.note(name, lines)
    view.bases()
    x, y, z = view.sides
    dimension(view, 0j, x, -unit(_Y) * 24, f"{number(box.length)} m")
    dimension(view, x, x + y, unit(_X) * 24, f"{number(box.width)} m")
    dimension(view, 0j, z, 16 * LEFT, f"{number(box.height)} m")
    view.heading(f"Bases {'clamped' if box.base == 'clamped' else 'simply supported'}{_note(box)}", "faint")
    return view.finish("A box block: a ceiling on four walls")


def deformed_view(solved: SolvedBox, scale: float | None = None, magnify: float | None = None) -> BoxView:
    """A mesh on each visible plate. The middle lines are heavy, and dashed where they were before."""
    view, shares = BoxView(solved.box, scale), np.linspace(0, 1, 25)
    s, t = shares[:, None], shares[None, :]
    moved = {}
    for name, plate in solved.box.plates().items():
        possible = _moment_scale(solved) * min(plate.a, plate.b) ** 2 / plate.rigidity.Dx
        moved[name] = without_series_error(getattr(solved, name).w(plate.a * s, plate.b * t), 1e-2 * possible)
    largest = max(float(np.abs(w).max()) for w in moved.values())
    magnify = magnify or 0.17 * min(_drawn_sizes(solved.box)) / (largest or 1)
    for name, w in moved.items():
        view.face(name)
        mesh = view.on(name, s, t, w * magnify)
        with view.answer():
            view.lines(
                map(simplify_polyline, np.vstack([mesh[3:-1:3], mesh.T[3:-1:3]]).tolist()), "faint", width=0.6, bulk=0
            )
        before = [[view.on(name, 0.5, 0), view.on(name, 0.5, 1)], [view.on(name, 0, 0.5), view.on(name, 1, 0.5)]]
        view.lines(before, "faint", width=1, dash=True, bulk=0)
        view.lines([mesh[12].tolist(), mesh[:, 12].tolist()], "accent", width=2.2)
    for name, w in moved.items():
        centre = complex(view.on(name, 0.5, 0.5, w[12, 12] * magnify))
        view.dot(centre, 3, "accent", fill="accent")
        text = f"{number(1000 * w[12, 12], 3)} mm"
        with view.answer():
            for shift in (-16j, 16j, -32j, 32j) if name == "ceiling" else (18j, 34j, 50j):
                if plated_text(view, centre + shift, text, size=13, bold=True):
                    break
    view.bases()
    return view


def deformed_picture(solved: SolvedBox, scale: float | None = None, magnify: float | None = None) -> Scene:
    view = deformed_view(solved, scale, magnify)
    view.heading(f"Deflections, magnified; + is into the room{_note(solved.box)}")
    return view.finish("The box, deformed")


class Net(Canvas):
    """The five plates laid flat round the ceiling. Each edge moment is drawn into its own plate."""

    def __init__(self, box: Box, scale: float | None = None) -> None:
        length, width, height = _drawn_sizes(box)
        super().__init__(scale or min(410 / (length + 2 * height), 370 / (width + 2 * height)))
        x, y, z = length * self.scale, width * self.scale, height * self.scale
        # A corner and two sides for each plate; the first three carry the labels.
        self.places: list[tuple[str, complex, complex, complex]] = [
            ("ceiling", 0j, x * RIGHT, y * UP),
            ("long_wall", (z + _GAP) * DOWN, x * RIGHT, z * UP),
            ("short_wall", (x + z + _GAP) * RIGHT, y * UP, z * LEFT),
            ("long_wall", (y + z + _GAP) * UP, x * RIGHT, z * DOWN),
            ("short_wall", (z + _GAP) * LEFT, y * UP, z * RIGHT),
        ]
        self.depth = 0.2 * min(x, y, z)

    def outlines(self) -> None:
        for i, (name, corner, along, across) in enumerate(self.places):
            self.line([corner, corner + along, corner + along + across, corner + across, corner], width=1.3)
            if i > 2:
                self.label(corner + (along + across) / 2, name.replace("_", " "), "faint", optional=True, gap=-7)

    def moments(self, solved: SolvedBox, largest: float, *, dashed: bool = False) -> None:
        shares, noise = np.linspace(0, 1, 33), _moment_scale(solved)
        for i, (name, corner, along, across) in enumerate(self.places):
            plate: SolvedPlate = getattr(solved, name)
            for edge in plate.held:
                run, inward = (along, across) if edge[0] == "y" else (across, along)
                start, inward = (corner, inward) if edge[-1] == "0" else (corner + inward, -inward)
                M = without_series_error(plate.edge_moment(edge, shares * plate.plate.length_of(edge)), noise)
                tips = (start + run * shares + unit(inward) * self.depth * np.abs(M) / largest).tolist()
                if dashed:
                    self.line(simplify_polyline(tips), width=1, dash=True, bulk=0)
                    continue
                self._diagram((start + run * shares).tolist(), tips, M)
                if i < 3 and edge in (("y=0", "x=a") if i == 0 else ("y=0", "y=b", "x=a" if i == 1 else "x=0")):
                    color = "load" if M[16] < 0 else "M"
                    self.label(tips[16], number(M[16], 3), color, toward=inward, gap=3, bold=True)

    def _diagram(self, feet: list[complex], tips: list[complex], M: np.ndarray) -> None:
        """Hogging stretches are filled; sagging ones are hatched."""
        for sign, color in ((-1, "load"), (1, "M")):
            if (own := M * sign > 0).any():
                outline = [feet[0], *np.where(own, tips, feet).tolist(), feet[-1]]
                self.line(simplify_polyline(outline), None, fill=color, opacity=0.3 if sign < 0 else 0.1, bulk=0)
                runs = np.split(np.arange(len(M)), np.flatnonzero(np.diff(own)) + 1)
                self.lines(
                    (simplify_polyline([tips[i] for i in run]) for run in runs if own[run[0]]),
                    color,
                    width=1.3,
                    bulk=0.5,
                )
        self.lines(([feet[i], tips[i]] for i in np.flatnonzero(M > 0)[::2]), "M", width=0.7, bulk=0)


def largest_edge_moment(*states: SolvedBox) -> float:
    plates = [getattr(state, name) for state in states for name in PLATES]
    shares = np.linspace(0, 1, 33)
    sizes = (np.abs(p.edge_moment(edge, shares * p.plate.length_of(edge))).max() for p in plates for edge in p.held)
    return float(max(sizes)) or 1.0


def unfolded_net(
    solved: SolvedBox, exact: SolvedBox | None = None, scale: float | None = None, largest: float | None = None
) -> Net:
    """`exact`, if given, is drawn dashed. `largest` is the moment that gets the full ordinate."""
    net = Net(solved.box, scale)
    largest = largest or largest_edge_moment(solved, exact or solved)
    with net.answer():
        net.moments(solved, largest)
        if exact:
            net.moments(exact, largest, dashed=True)
    net.outlines()
    net.label(net.places[0][2] / 2 + net.places[0][3] * 0.62, "ceiling", "faint", optional=True, gap=-7)
    return net


def unfolded_picture(solved: SolvedBox, exact: SolvedBox | None = None) -> Scene:
    net = unfolded_net(solved, exact)
    net.heading(f"Joint moments, {MOMENT}; − is tension outside{_note(solved.box)}")
    return net.finish("The box unfolded, with the moments along its joints")


def sweeps_graph(sweeps: Sequence[BoxIteration], direct: SolvedBox, drawn: int | None = None) -> Graph:
    """The middle of the short joint as the ceiling and the wall see it, and the direct answer, dashed.

    The axes hold all the sweeps, even if only the first few are `drawn`.
    """
    exact = direct.joint_moment("short")
    sides = {
        side: [sweep.state.joint_moment("short", side=side) for sweep in sweeps] for side in ("ceiling", "short_wall")
    }
    everything = [exact, *sides["ceiling"], *sides["short_wall"]]
    room = 0.05 * (float(np.ptp(everything)) + 0.01 * abs(exact))
    xs, ys = ticks(0, max(len(sweeps), 4), 4), ticks(min(everything) - room, max(everything) + room)
    graph = Graph(("iteration", xs), (f"Middle of the short joint, {MOMENT}", ys), width=290, height=230)
    with graph.answer():
        graph.line([graph.point(xs[0], exact), graph.point(xs[-1], exact)], width=1.2, dash=True)
        graph.label(graph.point(xs[-1], exact), "direct", toward=RIGHT)
    for (side, values), color in zip(sides.items(), ("M", "N")):
        graph.curve(enumerate(values[:drawn], 1), color)
        for i, value in enumerate(values[: drawn if len(values) <= 40 else 1], 1):
            graph.dot(graph.point(i, value), 2.5, color, fill=color if side == "ceiling" else "paper")
        graph.label(graph.point(1, values[0]), side.removeprefix("short_"), color, toward=RIGHT + UP, gap=6)
    return graph


def sweeps_picture(sweeps: Sequence[BoxIteration], direct: SolvedBox) -> Scene:
    graph = sweeps_graph(sweeps, direct).finish("a joint moment in each iteration")
    return row(unfolded_picture(sweeps[-1].state, direct), graph, flush=True)


def data_sheet(box: Box, notes: Sequence[str], lines: Sequence[str], table: Sequence[Sequence[object]]) -> Scene:
    """The box, beside the formulas and the table that an exercise on it needs."""
    canvas = Canvas()
    for i, line in enumerate(lines):
        if line:
            canvas.text(19j * i, line, align=RIGHT, bold=line.endswith(":"))
    top = 19 * len(lines) + 14
    for i, (name, *cells) in enumerate(table):
        canvas.text(complex(0, top + 21 * i), str(name), align=RIGHT, bold=True)
        for j, cell in enumerate(cells):
            canvas.text(complex(130 + 48 * j, top + 21 * i), str(cell), align=LEFT, bold=not i)
    canvas.line([complex(0, top + 10), complex(34 + 48 * len(table[0]), top + 10)], "faint", width=1)
    return row(box_picture(box, notes), canvas.finish("formulas and a table"), gap=20, flush=True)


@picture_of.register(SolvedBox)
def solved_picture(solved: SolvedBox, view: str = "both") -> Scene:
    """The box "unfolded", "deformed", or both side by side."""
    if view == "unfolded":
        return unfolded_picture(solved)
    if view == "deformed":
        return deformed_picture(solved)
    return row(unfolded_picture(solved), deformed_picture(solved), flush=True)


@html_of.register(SolvedBox)
def solved_html(solved: SolvedBox) -> str:
    return solved.picture()._repr_html_() + doubt_about_units(solved.ceiling)


@picture_of.register(Redistribution)
def redistribution_picture(history: Redistribution) -> Scene:
    return sweeps_picture(history.sweeps, history.direct)
