"""The joint moments of a box: by the force method with one harmonic, and by redistribution."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from strmech.chapters.ch13_plates.figures.boxes import unfolded_picture
from strmech.chapters.ch13_plates.mechanics.box import Box
from strmech.chapters.ch13_plates.mechanics.seams import OPPOSITE, flexibility_matrix
from strmech.chapters.ch13_plates.mechanics.solved_box import JOINTS, LINES, SolvedBox, cut_apart
from strmech.chapters.ch13_plates.mechanics.ties import Redistribution
from strmech.chapters.ch13_plates.worked.plates import MOMENT
from strmech.core.errors import ModelError
from strmech.core.text import count_with_noun, number, signed_sum, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

_MOST_ROWS = 10


def _checked(box: Any, place: str) -> None:
    if not isinstance(box, Box):
        raise ModelError(f"{place} needs a Box, before it is solved: worked.plates.{place}(Box(...)).")


def _cutting(box: Box) -> Step:
    lines = []
    for name, plate in box.plates().items():
        D = plate.rigidity
        values = f"D = {number(D.Dx)}"
        if not D.is_isotropic:
            values = f"{sub('D', 'x')} = {number(D.Dx)}, {sub('D', 'y')} = {number(D.Dy)}, H = {number(D.H)}"
        lines.append(f"{name.replace('_', ' ')}: {values} kN·m")
    text = "Cut the box into hinged plates. Opposite walls are alike, so three plates stand for all five."
    return Step(text, tuple(lines), box.picture)


def _rotations(box: Box) -> Step:
    """How each edge turns, in its first harmonic."""
    plates = box.plates()
    rows: list[tuple[str, ...]] = [("Line, plate", "same edge, f", "opposite, g", "adjacent, e", "loads, θ⁰")]
    for line in LINES if box.base == "clamped" else JOINTS:
        for name, (edge, *_) in LINES[line].items():
            causes = edge, OPPOSITE[edge], "x=0" if edge[0] == "y" else "y=0"
            turns = [
                *(plates[name].flexibility(edge, each)[0, 0] for each in causes),
                *plates[name].free_rotation(edge),
            ]
            rows.append((f"{line}, {name.replace('_', ' ')}", *(number(1000 * turn) for turn in turns)))
    return Step(
        "Find how each edge turns in its first harmonic, in mrad: under a unit moment on that edge, on the edge "
        "opposite and on an adjacent edge, and under the plate's own loads.",
        table=tuple(rows),
    )


def _beside(found: Mapping[str, float], direct: SolvedBox, letter: str) -> tuple[Comparison, ...]:
    return tuple(Comparison(sub(letter, line), M, direct.joint_moment(line), MOMENT) for line, M in found.items())


def _load_scale(box: Box) -> float:
    return max(1e-3 * abs(p.q) * min(p.a, p.b) ** 2 + abs(p.M_T) for p in box.plates().values())


def one_harmonic(box: Box) -> Worked:
    """The force method, with each joint moment taken as half a sine wave of height X."""
    _checked(box, "one_harmonic")
    _, seams = cut_apart(box, 1)
    F = 1000 * flexibility_matrix(list(seams.values()))
    gaps = [1000 * seam.gap()[0] for seam in seams.values()]
    found = dict(zip(seams, np.linalg.solve(F, np.negative(gaps)).tolist()))
    equations = []
    for coefficients, gap in zip(F, gaps):
        terms = [(value, f"{number(abs(value))}·{sub('X', line)}") for value, line in zip(coefficients, seams)]
        equations.append(signed_sum(term for term in (*terms, (gap, number(abs(gap)))) if term[0]) + " = 0")
    give = f" The joint's own turn adds {number(1000 / box.joint_stiffness)} to f." if box.joint_stiffness else ""
    converged = box.solve()
    steps = (
        _cutting(box),
        _rotations(box),
        Step(
            "At each joint the two plates' rotations add up to zero. Count a moment once for every edge of the plate "
            f"on which it acts.{give}",
            tuple(equations),
        ),
        Step(
            "Solve. More harmonics would flatten each half wave; the middle values that they lead to are in brackets.",
            tuple(
                f"{sub('X', line)} = {number(X)} {MOMENT}   ({number(round(converged.joint_moment(line), 9))})"
                for line, X in found.items()
            ),
        ),
    )
    return Worked("Joint moments with one harmonic", steps, _beside(found, box.solve(1), "X"), _load_scale(box))


def _percent(share: float) -> str:
    return f"{number(round(100 * share, 6), 3)} %"


def _sweep_table(history: Redistribution) -> tuple[tuple[str, ...], ...]:
    sides = [(line, side) for line in JOINTS[:2] for side in LINES[line]]
    header = ("Sweep", *(f"{line}: {side.removeprefix(line + '_')}" for line, side in sides), "change", "imbalance")

    def moments(state: SolvedBox) -> list[str]:
        return [number(round(state.joint_moment(line, side=side), 9), 5) for line, side in sides]

    numbered = list(enumerate(history.sweeps, 1))
    if len(numbered) > _MOST_ROWS:
        numbered = numbered[: _MOST_ROWS - 3] + numbered[-3:]
    rows = [(str(i), *moments(state), _percent(change), _percent(gap)) for i, (state, change, gap) in numbered]
    return (header, *rows, ("direct", *moments(history.direct), "", ""))


def _tying(box: Box, ties: float) -> Step:
    lines, plates, give = [], box.plates(), 1 / (box.joint_stiffness or np.inf)
    for line in JOINTS:
        for name, neighbour in (tuple(LINES[line]), tuple(LINES[line])[::-1]):
            edge = LINES[line][neighbour][0]
            f = plates[neighbour].flexibility(edge, edge)[0, 0] + give
            lines.append(
                f"{line}, {name.replace('_', ' ')}: c = {number(ties)}/({number(1000 * f)}×10⁻³) = {number(ties / f)}"
            )
    own = ", in series with the joint" * bool(give)
    return Step(
        f"Tie each edge with the stiffness 1/f of its neighbour{own}, times {number(ties)}. "
        "For the first harmonic, in kN·m/m per radian:",
        tuple(lines),
    )


def redistribution(box: Box, *, harmonics: int = 15, ties: float = 1.0, tolerance: float = 0.01) -> Worked:
    """The sweeps of `Box.redistribute`, beside the direct solution with the same harmonics."""
    _checked(box, "redistribution")
    history = box.redistribute(harmonics=harmonics, ties=ties, tolerance=tolerance)
    limit = box.redistribute(harmonics=harmonics, tolerance=1e-10, most=5000)
    Ej, theta = sub("E", "j"), sub("θ", "j")
    steps = (
        _cutting(box),
        _rotations(box),
        _tying(box, float(ties)),
        Step(
            "Start with no moments. Solve the ceiling, then the long walls, then the short walls, each with the latest "
            f"moment {Ej} and rotation {theta} of its neighbours. After this first sweep the two sides of a joint "
            "disagree. The direct solution is dashed.",
            (f"(I + c·F)·E = {Ej} − c·({theta} + θ⁰)",),
            figure(unfolded_picture, history.sweeps[0].state, history.direct),
        ),
        Step(
            f"Repeat until both the change and the imbalance are below {_percent(float(tolerance))} of the largest "
            f"harmonic. The table gives the middle of each ceiling joint, in {MOMENT}, as each plate sees it.",
            table=_sweep_table(history),
        ),
        Step(
            f"The rule stops after {count_with_noun(len(history.sweeps), 'sweep')}, when the true error is "
            f"{_percent(history.error)}. Freeze the edge moments: each plate can now be treated alone. "
            "As a check, the table below carries the sweeps on to their limit.",
            picture=history.result.deformed,
        ),
    )
    found = {line: limit.result.joint_moment(line) for line in JOINTS}
    return Worked("Joint moments by redistribution", steps, _beside(found, history.direct, "M"), _load_scale(box))
