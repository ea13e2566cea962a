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
from strmech.core.model import arguments
from strmech.core.text import count_with_noun, frac, number, signed_sum, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

_MOST_ROWS = 10


def _checked(box: Any, place: str) -> None:
    arguments.instance(box, Box, place, "a Box, before it is solved")


def _cutting(box: Box) -> Step:
    lines = []
    for name, plate in box.plates().items():
        D = plate.rigidity
        values = f"D = {number(D.Dx)}"
        if not D.is_isotropic:
            values = f"{sub('D', 'x')} = {number(D.Dx)}, {sub('D', 'y')} = {number(D.Dy)}, H = {number(D.H)}"
        lines.append(f"{name.replace('_', ' ')}: {values} kN·m")
    text = (
        "Insert hinges along the joints, so that each plate is simply supported. "
        "Opposite walls are identical, so three plates represent all five."
    )
    return Step(text, tuple(lines), box.picture)


def _rotation_formulas(box: Box) -> tuple[str, ...]:
    """The closed forms, which hold only for isotropic plates under a pressure."""
    if not all(plate.rigidity.is_isotropic and not plate.M_T for plate in box.plates().values()):
        return ()
    return (
        "for an edge of length L, on a plate whose other side is t:  α = π/L,   β = π/t,   u = α·t,   s = u/2",
        f"f = {frac('coth u − u/sinh² u', '2·α·D')},   g = {frac('u·coth u − 1', '2·α·D·sinh u')}",
        f"e = {frac('2·α·β', 'L·D·(α² + β²)²')},   θ⁰ = {frac('2·q·(tanh s − s/cosh² s)', 'π·α³·D')}",
    )


def _rotations(box: Box) -> Step:
    """The rotation of each edge, in its first harmonic."""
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
        "Find the first harmonic of the rotation of each edge, in mrad: under a unit moment on that edge, on the "
        "opposite edge and on an adjacent edge, and under the loads of the plate.",
        _rotation_formulas(box),
        table=tuple(rows),
    )


def _beside(found: Mapping[str, float], direct: SolvedBox, letter: str) -> tuple[Comparison, ...]:
    return tuple(Comparison(sub(letter, line), M, direct.joint_moment(line), MOMENT) for line, M in found.items())


def _load_scale(box: Box) -> float:
    return max(1e-3 * abs(p.q) * min(p.a, p.b) ** 2 + abs(p.M_T) for p in box.plates().values())


def one_harmonic(box: Box) -> Worked:
    """The force method, with each joint moment taken as half a sine wave of amplitude X."""
    _checked(box, "one_harmonic")
    _, seams = cut_apart(box, 1)
    F = 1000 * flexibility_matrix(list(seams.values()))
    gaps = [1000 * seam.gap()[0] for seam in seams.values()]
    found = dict(zip(seams, np.linalg.solve(F, np.negative(gaps)).tolist()))
    equations = []
    for coefficients, gap in zip(F, gaps):
        terms = [(value, f"{number(abs(value))}·{sub('X', line)}") for value, line in zip(coefficients, seams)]
        equations.append(signed_sum(term for term in (*terms, (gap, number(abs(gap)))) if term[0]) + " = 0")
    give = (
        f" The flexibility of the joint itself adds {number(1000 / box.joint_stiffness)} to f."
        if box.joint_stiffness
        else ""
    )
    converged = box.solve()
    compatibility = Step(
        f"Write a compatibility equation for each joint, in the order of the table: the rotations of its two plates "
        f"add up to zero. Count a moment once for every edge of the plate on which it acts.{give}",
        (f"Σ (f·X + g·{sub('X', 'opposite')} + Σ e·{sub('X', 'adjacent')} + θ⁰) = 0", *equations),
    )
    solving = Step(
        "Solve these equations. With more harmonics, the moment along each joint is flatter than a half sine wave. "
        "The brackets give the converged value at the middle of the joint.",
        tuple(
            f"{sub('X', line)} = {number(X)} {MOMENT}   ({number(round(converged.joint_moment(line), 9))})"
            for line, X in found.items()
        ),
    )
    steps = (_cutting(box), _rotations(box), compatibility, solving)
    return Worked("Joint moments with one harmonic", steps, _beside(found, box.solve(1), "X"), _load_scale(box))


def _percent(share: float) -> str:
    return f"{number(round(100 * share, 6), 3)} %"


def _sweep_table(history: Redistribution) -> tuple[tuple[str, ...], ...]:
    sides = [(line, side) for line in JOINTS[:2] for side in LINES[line]]
    header = ("Iteration", *(f"{line}: {side.removeprefix(line + '_')}" for line, side in sides), "change", "imbalance")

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
                f"{line}, {name.replace('_', ' ')}: c = {number(ties)}/f = {number(ties)}/({number(1000 * f)}×10⁻³) = "
                f"{number(ties / f)}"
            )
    own = ", in series with the joint" * bool(give)
    return Step(
        f"Attach elastic ties to each edge, as a rotational spring. "
        f"Its stiffness c is the stiffness 1/f of the neighbouring plate{own}, times {number(ties)}. "
        "For the first harmonic, in kN·m/m per radian:",
        tuple(lines),
    )


def redistribution(box: Box, *, harmonics: int = 15, ties: float = 1.0, tolerance: float = 0.01) -> Worked:
    """The iterations of `Box.redistribute`, beside the direct solution with the same harmonics."""
    _checked(box, "redistribution")
    history = box.redistribute(harmonics=harmonics, ties=ties, tolerance=tolerance)
    limit = box.redistribute(harmonics=harmonics, tolerance=1e-10, most=5000)
    Ej, theta = sub("E", "j"), sub("θ", "j")
    iterations = (
        Step(
            "Start with no moments. Solve the ceiling, then the long walls, then the short walls, each with the latest "
            f"moment {Ej} and rotation {theta} of its neighbours. After this first iteration the two sides of a joint "
            "disagree. The direct solution is dashed.",
            (f"(I + c·F)·E = {Ej} − c·({theta} + θ⁰)",),
            figure(unfolded_picture, history.sweeps[0].state, history.direct),
        ),
        Step(
            f"Repeat until both the change and the imbalance are below {_percent(float(tolerance))} of the largest "
            f"harmonic. The table gives the middle of each ceiling joint, in {MOMENT}, as found in each of its two "
            f"plates.",
            table=_sweep_table(history),
        ),
    )
    result = Step(
        f"The rule stops after {count_with_noun(len(history.sweeps), 'iteration')}, when the true error is "
        f"{_percent(history.error)}. With these edge moments held constant, each plate can be treated alone. "
        "As a check, the values below come from continuing the iteration to its limit.",
        picture=history.result.deformed,
    )
    steps = (
        *staged("Plates, edge rotations and ties", [_cutting(box), _rotations(box), _tying(box, float(ties))]),
        *staged("Iteration", iterations),
        *staged("Joint moments", [result]),
    )
    found = {line: limit.result.joint_moment(line) for line in JOINTS}
    return Worked("Joint moments by redistribution", steps, _beside(found, history.direct, "M"), _load_scale(box))
