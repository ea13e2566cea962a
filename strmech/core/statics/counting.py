"""W by the counting formulas. They look at connections only, so they all agree and none sees a bad layout."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from strmech.core.statics.layout import Array, Layout, M
from strmech.core.statics.linkage import components
from strmech.core.text import signed_sum

_WEIGHTS = {"D": 3, "J": -3, "H": -2, "C": -1, "Y": 2, "K": -3, "U": 3}


@dataclass(frozen=True, repr=False)
class Count:
    """One formula with its numbers. `numbers` maps its symbols to their counts, and `note` says how they were taken."""

    name: str
    numbers: Mapping[str, int]
    note: str

    @property
    def _weights(self) -> dict[str, int]:
        # In the contour formula a hinge is cut into a rigid joint, and so adds a freedom.
        return {s: 1 if s == "H" and "K" in self.numbers else _WEIGHTS[s] for s in self.numbers}

    @property
    def W(self) -> int:
        return sum(weight * self.numbers[symbol] for symbol, weight in self._weights.items())

    def __repr__(self) -> str:
        weights = self._weights.items()
        symbols = signed_sum((w, f"{abs(w)}{s}" if abs(w) > 1 else s) for s, w in weights)
        values = signed_sum(
            (w, f"{abs(w)}·{self.numbers[s]}" if abs(w) > 1 else str(self.numbers[s])) for s, w in weights
        )
        return f"W = {symbols} = {values} = {self.W}".replace("-", "−")


def counts(layout: Layout) -> dict[str, Count]:
    """Every formula that applies to the structure."""
    rigid = ~layout.released.any(axis=2)
    hinged = (layout.released == (False, False, True)).all(axis=2)
    found = {
        "chebyshev": _chebyshev(layout, rigid, hinged),
        "general": Count(
            "General formula",
            _joints(layout, rigid, hinged, np.ones(len(rigid), bool)),
            "every member is a disc; a joint or hinge of n discs counts n − 1",
        ),
        "contour": _contours(layout),
    }
    if hinged.all():
        numbers = {"Y": len(layout.xy), "C": len(rigid) + len(layout.support_links)}
        found["truss"] = Count("Truss formula", numbers, "Y counts every joint, and C the bars and support links")
    return found


def _at_nodes(layout: Layout, ends: Array) -> Array:
    return np.bincount(layout.ends[ends], minlength=len(layout.xy))


def _joints(layout: Layout, rigid: Array, hinged: Array, discs: Array) -> dict[str, int]:
    """The counts when these members are discs and the others are single links."""
    rigid_ends, hinged_ends = _at_nodes(layout, rigid), _at_nodes(layout, hinged & discs[:, None])
    sliding = int((~layout.released[~rigid & ~hinged]).sum())
    # A node that holds nothing but sliders is a small disc itself.
    blocks = layout.turns & (rigid_ends == 0)
    # At a node with no disc, two of the links that meet there are used up in fixing the point itself.
    points = ~layout.turns & (hinged_ends == 0)
    return {
        "D": int(discs.sum() + blocks.sum()),
        "J": int(np.maximum(rigid_ends - 1, 0).sum()),
        "H": int(np.maximum(hinged_ends - ~layout.turns, 0).sum()),
        "C": len(layout.support_links) + sliding + int((~discs).sum()) - 2 * int(points.sum()),
    }


def _chebyshev(layout: Layout, rigid: Array, hinged: Array) -> Count:
    count = len(rigid)
    bars = np.array([member.is_link for member in layout.structure.members.values()])
    anchored = _at_nodes(layout, np.repeat(~bars[:, None], 2, axis=1)) > 0
    anchored |= np.bincount([i for i, link in layout.support_links if link.kind != "m"], minlength=len(anchored)) >= 2
    links = bars & anchored[layout.ends].all(axis=1)
    numbers = _joints(layout, rigid, hinged, ~links)
    member, end = np.nonzero(rigid)
    groups = components(count + len(layout.xy), np.column_stack([member, count + layout.ends[member, end]]))
    merges = count - len(set(groups[:count].tolist()))
    rings = numbers.pop("J") - merges
    numbers["D"] -= merges
    numbers["C"] += 3 * rings
    note = "rigidly joined members are one disc"
    note += "; a bar or beam with a hinge at each end, between discs or to the ground, is one link" * bool(links.any())
    note += "; each closed ring is cut, and the cut counts 3 links" * bool(rings)
    return Count("Chebyshev's formula", numbers, note)


def _contours(layout: Layout) -> Count:
    ground = len(layout.xy)
    links = np.bincount([i for i, _ in layout.support_links], minlength=ground)
    # A support is one element, with a hinge for each freedom that it leaves; a link beyond that is another element.
    room = 2 + layout.turns
    extra = np.maximum(links - room, 0)
    supported = np.flatnonzero(links)
    pairs = np.concatenate([layout.ends, np.column_stack([supported, np.full(len(supported), ground)])])
    loose = int(components(ground + 1, pairs).max())
    contours = len(pairs) + int(extra.sum()) - ground + loose
    hinges = int(layout.released.sum() - (~layout.turns).sum() + (3 - links + 3 * extra)[supported].sum())
    note = "the ground closes contours; a pin counts 1 hinge and a roller 2"
    note += "; a slider counts as a hinge" * bool(layout.released[:, :, :M].any())
    if loose:
        return Count("Contour formula", {"H": hinges, "K": contours, "U": loose}, note + "; U counts unsupported parts")
    return Count("Contour formula", {"H": hinges, "K": contours}, note)
