"""A continuous beam with a hinge put over each support: the primary system of the force method, in motion."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_ends import roots_below
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_spans import KNOWN, SolvedSpan, Span
from strmech.chapters.ch11_beam_dynamics.worked import members
from strmech.core.errors import ModelError
from strmech.core.structure import Structure

_EQUATIONS = {("pin", "pin"): "simple", ("clamp", "pin"): "propped", ("free", "pin"): "propped"}


class HingedSpan(NamedTuple):
    """A span between two nodes, with its ends as the primary system holds them."""

    nodes: tuple[str, str]
    ends: tuple[str, str]
    span: Span
    offsets: dict[str, float]

    @property
    def name(self) -> str:
        return "".join(self.nodes)

    def openings(self, moment_at: int | None) -> tuple[float, float]:
        """How far its two ends turn, in the sense of a sagging moment: under a unit one at an end, or its loads."""
        span, given = (self.span, {}) if moment_at is None else (self.span.unloaded(), {f"M{moment_at}": 1.0})
        motion = span.fitted(*self.ends, given)
        return -motion.start.phi, motion.end.phi


class HingedSpans:
    """`unknown` lists the nodes whose moments are freed. End clamps are kept, unless `hinge_clamps`."""

    def __init__(self, structure: Structure, names: Sequence[str], theta: float, *, hinge_clamps: bool = False) -> None:
        self.structure = structure
        groups: list[list[str]] = []
        for name in names:
            if not groups or members.end_kind(structure, structure.members[name].start) == "pin":
                groups.append([])
            groups[-1].append(name)
        self.nodes = [*(structure.members[group[0]].start for group in groups), structure.members[names[-1]].end]
        kinds = [members.end_kind(structure, node) for node in self.nodes]
        if "slider" in kinds:
            raise ModelError(f"The force method here takes no sliding clamp. {members.OTHER}")
        freed = [hinge_clamps and kind == "clamp" for kind in kinds]
        self.unknown = [node for i, node in enumerate(self.nodes) if freed[i] or 0 < i < len(groups)]
        if not self.unknown:
            raise ModelError("This beam has no inner support to hinge. Use worked.dynamics.initial_parameters.")
        kinds = ["pin" if free else kind for kind, free in zip(kinds, freed)]
        self.bays = [
            HingedSpan(
                (self.nodes[i], self.nodes[i + 1]),
                (kinds[i], kinds[i + 1]),
                *members.beam_span(structure, group, theta, last=group is groups[-1]),
            )
            for i, group in enumerate(groups)
        ]
        for bay in self.bays:
            if "free" in bay.ends and not bay.span.s:
                raise ModelError(f"The overhang {bay.name} has no mass, so a hinge would drop it. {members.OTHER}")

    def require_detuned(self) -> None:
        for bay in self.bays:
            if bay.span.resonates(*bay.ends):
                raise ModelError(
                    f"Hinged at its supports, span {bay.name} is in resonance at this θ, so its flexibility is "
                    f"infinite. {members.OTHER}"
                )

    def freed(self, bay: HingedSpan) -> list[tuple[int, int]]:
        """Each end of the span that has an unknown moment, with that unknown's index."""
        return [(end, self.unknown.index(node)) for end, node in enumerate(bay.nodes) if node in self.unknown]

    def equations(self) -> Any:
        """The matrix δ, with the load terms Δ as a last column."""
        rows = np.zeros((len(self.unknown), len(self.unknown) + 1))
        for bay in self.bays:
            for cause, column in [*self.freed(bay), (None, -1)]:
                turned = bay.openings(cause)
                for end, row in self.freed(bay):
                    rows[row, column] += turned[end]
        return rows

    def frequencies_below(self) -> int:
        """Those of the primary system, less one for each negative eigenvalue of δ."""
        own = sum(
            roots_below(_EQUATIONS[min(bay.ends), max(bay.ends)], bay.span.lam) + ("free" in bay.ends)
            for bay in self.bays
        )
        return own - int((np.linalg.eigvalsh(self.equations()[:, :-1]) < 0).sum())

    def motions(self, moments: Sequence[float]) -> list[SolvedSpan]:
        return [bay.span.fitted(*bay.ends, {f"M{end}": moments[i] for end, i in self.freed(bay)}) for bay in self.bays]

    def reactions(self, motions: Sequence[SolvedSpan]) -> dict[str, float]:
        found: dict[str, float] = {}
        for bay, motion in zip(self.bays, motions):
            for node, kind, push in zip(bay.nodes, bay.ends, (motion.start.V, -motion.end.V)):
                if "v" in KNOWN[kind]:
                    found[node] = found.get(node, 0.0) + push
        return found
