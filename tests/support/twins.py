"""Seeded beams with round dimensions, and their twins: the mirror image, or the same beam drawn another way."""

import random
from dataclasses import dataclass
from functools import reduce

from random_frames import reversed_member

import strmech as sm

LENGTH = 20
LAYOUTS = [
    {"pin": 0, "roller": [20]},
    {"pin": 3, "roller": [16]},
    {"pin": 0, "roller": [4, 16, 20], "hinge": [6, 14]},
    {"fixed": 0, "roller": [12, 18], "hinge": [5, 14]},
    {"fixed": 0, "points": [8]},
    {"pin": 0, "roller": [8, 20]},
    {"fixed": 0, "roller": [9, 17]},
    {"pin": 2, "roller": [7, 13, 20], "hinge": [15]},
]
DETERMINATE = LAYOUTS[:5]


def random_beam(seed, *, loaded=True, force=1, metre=1, **options):
    """One of the layouts in turn. `force` and `metre` are the sizes of a kilonewton and a metre in its units."""
    rng = random.Random(seed)
    layout = LAYOUTS[seed % len(LAYOUTS)]
    places = {key: [x * metre for x in xs] if isinstance(xs, list) else xs * metre for key, xs in layout.items()}
    beam = sm.beam(LENGTH * metre, **places, **options)
    if not loaded:
        return beam
    start = rng.choice([0, 0, 2, 5]) * metre
    intensities = [-rng.choice([2, 2, 9]) * force / metre for _ in range(2)]
    beam = beam.distributed((start, LENGTH * metre - start), qy=intensities)
    beam = beam.force(rng.choice([1, 10, 11]) * metre, fy=-rng.choice([10, 30]) * force)
    return beam.couple(rng.choice([1, 10, 19]) * metre, rng.choice([-40, 20]) * force * metre)


def random_train(seed, *, force=1, metre=1):
    rng = random.Random(seed)
    loads = [rng.choice([20, 60, 60, 110]) * force for _ in range(rng.randint(2, 3))]
    return sm.Train(loads, [rng.choice([1, 2, 3, 6]) * metre for _ in loads[1:]])


def turned_round(train):
    return sm.Train(train.loads[::-1], train.gaps[::-1])


def redrawn(structure, names):
    """With these straight members drawn the other way."""
    data = structure.to_dict()
    for load in data["loads"]:
        if "qy" in load:
            load.setdefault("from", 0)
            load.setdefault("to", structure.members[load["member"]].length)
    return sm.Structure.from_dict(reduce(reversed_member, names, data))


def mirror_image(structure, width):
    """With every x replaced by width − x. Each member keeps its first node, and so runs the other way."""
    data = structure.to_dict()
    data["nodes"] = {name: [width - x, y] for name, (x, y) in data["nodes"].items()}
    for load in data.get("loads", []):
        if "m" in load:
            load["m"] = -load["m"]
    return sm.Structure.from_dict(data)


@dataclass
class Twin:
    """A level beam restated. Nodes and members keep their names."""

    original: sm.Structure
    beam: sm.Structure
    mirrored: bool
    backward: bool
    """Whether the path starts from the node at which the original's ends."""

    @property
    def path(self):
        nodes = sorted(self.original.nodes, key=self.original.nodes.get)
        return nodes[::-1] if self.backward else nodes

    def position(self, z):
        return LENGTH - z if self.backward else z

    def train(self, train):
        """The train whose axles stand over the same points of the beam."""
        return turned_round(train) if self.backward else train

    def is_reversed(self, member):
        return self.beam.members[member].start != self.original.members[member].start

    def at(self, member, at):
        return self.beam.members[member].length - at if self.is_reversed(member) else at

    def sign(self, quantity, member):
        """A mirror reverses shear. On a member that runs leftward, a positive moment is hogging."""
        if quantity == "V":
            return -1 if self.mirrored else 1
        runs_leftward = self.mirrored != self.is_reversed(member)
        return -1 if runs_leftward else 1
