"""Redistribution of a box's joint moments through elastic ties, one plate at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from strmech.chapters.ch13_plates.mechanics.plate import plate_with_edge_moments
from strmech.chapters.ch13_plates.mechanics.seams import Seam, flexibility_matrix
from strmech.chapters.ch13_plates.mechanics.solved_box import JOINTS, LINES, PLATES, SolvedBox, cut_apart, on_edges
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.showing import Pictured
from strmech.core.text import count_with_noun, number

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.box import Box


class BoxIteration(NamedTuple):
    """The box after one iteration, in which every plate is solved once.

    `change` is the largest change of a harmonic in this iteration, and `imbalance` the largest difference between two
    plates at a joint. Both are shares of the largest harmonic in the box.
    """

    state: SolvedBox
    change: float
    imbalance: float


@dataclass(frozen=True, eq=False, repr=False)
class Redistribution(Pictured):
    """Every iteration, and the direct solution with the same harmonics."""

    sweeps: tuple[BoxIteration, ...]
    direct: SolvedBox

    @property
    def result(self) -> SolvedBox:
        return self.sweeps[-1].state

    @property
    def error(self) -> float:
        """How far the last iteration really is from the direct solution."""
        return distance(self.result, self.direct)

    def __repr__(self) -> str:
        sweeps = count_with_noun(len(self.sweeps), "iteration")
        return f"<Redistribution: {sweeps}, {number(round(100 * self.error, 6), 2)} % from the direct solution>"


def _all_harmonics(state: SolvedBox) -> np.ndarray:
    return np.hstack([each for name in PLATES for each in getattr(state, name).harmonics.values()])


def _share(difference: np.ndarray, state: SolvedBox) -> float:
    return float(np.abs(difference).max() / (np.abs(_all_harmonics(state)).max() or 1))


def distance(state: SolvedBox, exact: SolvedBox) -> float:
    """The largest error in a harmonic, as a share of the largest exact one."""
    return _share(_all_harmonics(state) - _all_harmonics(exact), exact)


class _TiedPlates:
    """The moments E and rotations θ of each plate on each of its lines, as the sweeps go on."""

    def __init__(self, box: Box, harmonics: int, ties: float) -> None:
        self.box, self.ties = box, ties
        self.hinged, self.seams = cut_apart(box, harmonics)
        self.E = {name: {line: np.zeros(harmonics) for line in self.seams if name in LINES[line]} for name in PLATES}
        self.theta = {name: dict(lines) for name, lines in self.E.items()}
        self.F, self.free = {}, {}
        for name, plate in self.hinged.items():
            own = [Seam(self.seams[line].axis, {plate: LINES[line][name]}) for line in self.E[name]]
            self.F[name] = flexibility_matrix(own)
            self.free[name] = np.hstack([seam.gap() for seam in own])

    def _tie(self, name: str, line: str) -> tuple[np.ndarray, np.ndarray]:
        """The tie's flexibility 1/c, and the rotation at which it would carry no moment. A clamp has neither."""
        if line not in JOINTS:
            return (np.zeros_like(self.E[name][line]),) * 2
        other = next(each for each in LINES[line] if each != name)
        edge, give = LINES[line][other][0], self.seams[line].give
        flexibility = (self.hinged[other].flexibility(edge, edge) + give) / self.ties
        return flexibility, (flexibility - give) * self.E[other][line] - self.theta[other][line]

    def solve(self, name: str) -> None:
        """E = E_j − c·(θ + θ_j) on each joint with a neighbour j, divided through by c, with θ = F·E + θ⁰."""
        lines = list(self.E[name])
        flexibility, slack = np.hstack([self._tie(name, line) for line in lines])
        E = np.linalg.solve(self.F[name] + np.diag(flexibility), slack - self.free[name])
        self.E[name] = dict(zip(lines, np.split(E, len(lines))))
        self.theta[name] = dict(zip(lines, np.split(self.F[name] @ E + self.free[name], len(lines))))

    def state(self) -> SolvedBox:
        return SolvedBox(
            self.box, *(plate_with_edge_moments(self.hinged[n], on_edges(n, self.E[n]), smooth=False) for n in PLATES)
        )

    def imbalance(self) -> np.ndarray:
        return np.hstack([np.subtract(*(self.E[name][line] for name in LINES[line])) for line in JOINTS])


def sweeps(box: Box, harmonics: int, ties: float) -> Iterator[BoxIteration]:
    """One iteration after another, without end."""
    plates = _TiedPlates(box, harmonics, ties)
    before = _all_harmonics(plates.state())
    while True:
        for name in PLATES:
            plates.solve(name)
        state = plates.state()
        now = _all_harmonics(state)
        yield BoxIteration(state, _share(now - before, state), _share(plates.imbalance(), state))
        before = now


def redistribute(box: Box, harmonics: int, ties: float, tolerance: float, most: int) -> Redistribution:
    place = "redistribute"
    harmonics, most = (
        arguments.whole_number(harmonics, place, "harmonics", 1, 100),
        arguments.whole_number(most, place, "most", 1, 5000),
    )
    ties, tolerance = fields.positive(ties, place, "ties"), fields.positive(tolerance, place, "tolerance")
    if tolerance >= 1:
        raise ModelError(f"{place}: tolerance is a fraction, such as 0.01 for 1 %, not {tolerance:g}.")
    history: list[BoxIteration] = []
    for sweep in islice(sweeps(box, harmonics, ties), most):
        history.append(sweep)
        if max(sweep.change, sweep.imbalance) < tolerance:
            return Redistribution(tuple(history), box.solve(harmonics))
        if np.abs(_all_harmonics(sweep.state)).max() > 1e100:
            break
    last = history[-1]
    raise ModelError(
        f"The redistribution has not converged after {count_with_noun(len(history), 'iteration')}: "
        "the last changed the moments by "
        f"{100 * last.change:.2g} % and left an imbalance of {100 * last.imbalance:.2g} %, against "
        f"{100 * tolerance:.2g} %. Bring `ties` nearer to 1, raise `most`, or use solve()."
    )
