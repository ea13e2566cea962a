"""A continuous beam with a hinge put over each support: the primary structure of the force method, in motion."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_ends import roots_below
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_spans import KNOWN, SolvedSpan, Span, without_noise
from strmech.chapters.ch11_beam_dynamics.worked import members
from strmech.core.errors import ModelError
from strmech.core.statics.layout import Array
from strmech.core.structure import Structure

_EQUATIONS = {("pin", "pin"): "simple", ("clamp", "pin"): "propped", ("free", "pin"): "propped"}


class HingedSpan(NamedTuple):
    """A span between two nodes, with its ends as the primary structure holds them. `inertia` is its m·θ²."""

    nodes: tuple[str, str]
    ends: tuple[str, str]
    span: Span
    offsets: dict[str, float]
    rigid: bool
    inertia: float

    @property
    def name(self) -> str:
        return "".join(self.nodes)

    @property
    def is_immovable(self) -> bool:
        """Whether it is rigid, and supported at both ends."""
        return self.rigid and "free" not in self.ends

    def motion(self, moments: Mapping[str, float], *, loaded: bool = True) -> SolvedSpan:
        """The span under its end moments "M0" and "M1". An immovable one bends as if its EI were 1."""
        span = self.span if loaded else self.span.unloaded()
        if self.rigid and "free" in self.ends:
            return self._motion_of_rigid_overhang(span, moments)
        return span.fitted(*self.ends, moments)

    def _motion_of_rigid_overhang(self, span: Span, moments: Mapping[str, float]) -> SolvedSpan:
        """It rotates by the φ at which its inertia forces, a triangular load, balance the moments about its support."""
        support = self.ends.index("pin")
        ends = ("clamp", "free") if support == 0 else ("free", "clamp")
        tip_inertia = self.inertia * span.length
        per_rotation = (0.0, tip_inertia) if support == 0 else (-tip_inertia, 0.0)

        def support_moment(cantilever: Span) -> float:
            motion = cantilever.fitted(*ends, {})
            return (without_noise(motion.start, motion), motion.end)[support].M

        unbalanced = moments.get(f"M{support}", 0.0) - support_moment(span)
        rotation = unbalanced / support_moment(span.unloaded().distributed(per_rotation))
        with_inertia = span.distributed((rotation * per_rotation[0], rotation * per_rotation[1]))
        return with_inertia.fitted(*ends, {f"phi{support}": rotation})

    def openings(self, moment_at: int | None) -> tuple[float, float]:
        """Its two end rotations, in the sense of a sagging moment: under a unit moment at an end, or its loads."""
        return (0.0, 0.0) if self.is_immovable else self.bending_openings(moment_at)

    def bending_openings(self, moment_at: int | None) -> tuple[float, float]:
        """The same, but for an immovable span as if its EI were 1."""
        motion = self.motion({}) if moment_at is None else self.motion({f"M{moment_at}": 1.0}, loaded=False)
        return -without_noise(motion.start, motion).phi, motion.end.phi


class HingedSpans:
    """`unknown` lists the nodes whose moments are freed, and `open` those of them that have no span that can move.

    Fixed ends are kept, unless `hinge_clamps`, or the beam is one span and has nowhere else to hinge.
    """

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
            raise ModelError(f"The force method here does not take a guided support. {members.OTHER}")
        hinge_clamps = hinge_clamps or len(groups) == 1
        freed = [hinge_clamps and kind == "clamp" for kind in kinds]
        self.unknown = [node for i, node in enumerate(self.nodes) if freed[i] or 0 < i < len(groups)]
        kinds = ["pin" if free else kind for kind, free in zip(kinds, freed)]
        self.bays = [
            HingedSpan(
                (self.nodes[i], self.nodes[i + 1]),
                (kinds[i], kinds[i + 1]),
                *members.beam_span(structure, group, theta, last=group is groups[-1]),
                rigid=structure.members[group[0]].EI is None,
                inertia=structure.members[group[0]].mass * theta**2,
            )
            for i, group in enumerate(groups)
        ]
        for bay in self.bays:
            if "free" in bay.ends and not bay.inertia:
                raise ModelError(
                    f"The overhang {bay.name} has no mass, so a hinge at its support would make it unstable. "
                    f"{members.OTHER}"
                )
        self.open = [node for node in self.unknown if all(bay.is_immovable for bay in self.bays if node in bay.nodes)]

    def require_detuned(self) -> None:
        for bay in self.bays:
            if not bay.rigid and bay.span.resonates(*bay.ends):
                raise ModelError(
                    f"With hinges at its supports, span {bay.name} is in resonance at this θ, so its flexibility is "
                    f"infinite. {members.OTHER}"
                )

    def freed(self, bay: HingedSpan) -> list[tuple[int, int]]:
        """Each end of the span that has an unknown moment, with that unknown's index."""
        return [(end, self.unknown.index(node)) for end, node in enumerate(bay.nodes) if node in self.unknown]

    def _parts(self) -> list[Array]:
        """What each span adds to the matrix δ, with the load terms Δ as a last column.

        At an open node every term is zero. Its equation is then that of one common EI, multiplied by that EI.
        """
        parts = []
        for bay in self.bays:
            rows = np.zeros((len(self.unknown), len(self.unknown) + 1))
            for cause, column in [*self.freed(bay), (None, -1)]:
                turned = bay.bending_openings(cause)
                for end, row in self.freed(bay):
                    if not bay.is_immovable or bay.nodes[end] in self.open:
                        rows[row, column] = turned[end]
            parts.append(rows)
        return parts

    def equations(self) -> Array:
        """The matrix δ, with the load terms Δ as a last column."""
        return members.sum_of_parts(self._parts())

    def flexibility(self) -> Array:
        """The matrix δ, without the open nodes: their moments move nothing."""
        kept = [i for i, node in enumerate(self.unknown) if node not in self.open]
        return np.sum(self._parts(), axis=0)[np.ix_(kept, kept)]

    def frequencies_below(self) -> int:
        """Those of the primary structure, less one for each negative eigenvalue of δ."""
        own = sum(
            roots_below(_EQUATIONS[min(bay.ends), max(bay.ends)], bay.span.lam) + ("free" in bay.ends)
            for bay in self.bays
        )
        return own - int((np.linalg.eigvalsh(self.flexibility()) < 0).sum())

    def motions(self, moments: Sequence[float]) -> list[SolvedSpan]:
        return [bay.motion({f"M{end}": moments[i] for end, i in self.freed(bay)}) for bay in self.bays]

    def reactions(self, motions: Sequence[SolvedSpan]) -> dict[str, float]:
        found: dict[str, float] = {}
        for bay, motion in zip(self.bays, motions):
            for node, kind, push in zip(bay.nodes, bay.ends, (motion.start.V, -motion.end.V)):
                if "v" in KNOWN[kind]:
                    found[node] = found.get(node, 0.0) + push
        return found
