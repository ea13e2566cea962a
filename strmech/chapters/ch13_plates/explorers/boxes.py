"""Explorers of the box block."""

from dataclasses import replace
from functools import lru_cache
from itertools import islice

from strmech.chapters.ch13_plates.figures.boxes import deformed_view, sweeps_graph, unfolded_net
from strmech.chapters.ch13_plates.figures.plates import MOMENT, MY
from strmech.chapters.ch13_plates.mechanics.box import Box, Panel
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity
from strmech.chapters.ch13_plates.mechanics.solved_box import SolvedBox
from strmech.chapters.ch13_plates.mechanics.surface import Values
from strmech.chapters.ch13_plates.mechanics.ties import BoxIteration, distance, sweeps
from strmech.core.text import number
from strmech.kit.drawing.scene import row
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch

_HEIGHT, _HARMONICS, _MOST_SWEEPS = 2.7, 15, 40


def room(q: float = 6, base: str = "hinged", *, wall: float = 80, length: float = 4.5) -> Box:
    """The chapter's room, 3 m wide, with a ceiling of 100 mm and walls of so many mm."""
    slab, walls = (Rigidity.isotropic(30e6, h / 1000, 0.2) for h in (100, wall))
    return Box(length, 3, _HEIGHT, Panel(slab, q=q), walls, base=base)


@lru_cache(maxsize=32)
def _bounds(length: float) -> tuple[Values, Values]:
    """The centre of the ceiling if it were simply supported, and if it were clamped."""
    alone = room(length=length).plates()["ceiling"]
    return alone.solve().centre, replace(alone, clamped="all").solve().centre


class ShareTheMoment(Explorer):
    """A room with 6 kPa on its 100 mm ceiling. Drag the corner to lengthen it, and the bar to thicken its walls."""

    PER_MM = 0.01
    """The length of the bar, in the picture's metres, for each millimetre of wall."""

    def __init__(self) -> None:
        super().__init__(
            wall=slider("Walls, mm", 30, 250, 5, 80),
            length=slider("Length, m", 3, 7.5, 0.25, 4.5),
            clamped=switch("Clamp the bases", False),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"length": x} if handle == "length" else {"wall": (x + _HEIGHT) / self.PER_MM}

    def view(self, wall: float, length: float, clamped: bool) -> View:
        box = room(base="clamped" if clamped else "hinged", wall=wall, length=length)
        solved = box.solve()
        net = unfolded_net(solved, scale=39, largest=3.6)
        net.handle(net.at((length, 3)), "length")
        start, end = net.at((-_HEIGHT, -1.6)), net.at((wall * self.PER_MM - _HEIGHT, -1.6))
        net.line([start - 5j, end - 5j, end + 5j, start + 5j], fill="ghost", width=1)
        net.text(start + 24j, f"walls {wall:g} mm", align=1)
        net.handle(end, "wall")
        net.heading(f"Joint moments, {MOMENT}")
        view = deformed_view(solved, scale=42, magnify=450)
        view.heading("Deflections × 450")
        own, (hinged, held) = solved.ceiling.centre, _bounds(length)
        caption = (
            f"The ceiling deflects {number(1000 * own.w, 3)} mm, with {MY} = "
            f"{number(own.My, 3)} {MOMENT} at its centre. "
            f"Simply supported, it would have {number(1000 * hinged.w, 3)} mm and {number(hinged.My, 3)}; "
            f"clamped, {number(1000 * held.w, 3)} mm and {number(held.My, 3)}."
        )
        return View(row(net.finish("The box unfolded"), view.finish("and deformed"), flush=True), caption)


@lru_cache(maxsize=4)
def _history(wall: float, ties: float) -> tuple[list[BoxIteration], SolvedBox]:
    box = room(wall=wall)
    return list(islice(sweeps(box, _HARMONICS, ties), _MOST_SWEEPS)), box.solve(_HARMONICS)


class SweepBySweep(Explorer):
    """The redistribution in a room 4.5 by 3 m, against the direct solution. Drag along the graph to iterate."""

    def __init__(self) -> None:
        super().__init__(
            sweep=slider("Iteration", 1, _MOST_SWEEPS, 1, 1),
            ties=choice("Tie stiffness ×", ("0.01", "0.1", "1", "10", "100"), "1"),
            wall=slider("Walls, mm", 50, 150, 10, 80),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"sweep": self.graph.values_at(x, y)[0]}

    def view(self, sweep: float, ties: str, wall: float) -> View:
        history, direct = _history(wall, float(ties))
        count = round(sweep)
        state, change, imbalance = history[count - 1]
        net = unfolded_net(state, direct)
        net.heading(f"Joint moments, {MOMENT}; the direct solution is dashed")
        graph = self.graph = sweeps_graph(history, direct, count)
        graph.handle_on_curve(count, state.joint_moment("short"), "sweep")
        stop = next((i for i, each in enumerate(history[:count], 1) if max(each.change, each.imbalance) < 0.01), None)
        verdict = f"The 1 % rule was met at iteration {stop}." if stop else "The 1 % rule is not yet met."
        caption = (
            f"Iteration {count} changed the moments by {100 * change:.2f} % and left an imbalance of "
            f"{100 * imbalance:.2f} %. "
            f"{verdict} The true error is now {100 * distance(state, direct):.2f} %."
        )
        return View(
            row(net.finish("The box unfolded"), graph.finish("one joint moment in each iteration"), flush=True), caption
        )
