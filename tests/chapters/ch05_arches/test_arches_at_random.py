"""Every hand method meets the solver on arches and frames of random shape, drawn in random directions."""

import random

import numpy as np
import pytest
from pictures import assert_legible
from worked_checks import assert_agrees, assert_steps_legible

import strmech as sm
from strmech import worked
from strmech.chapters.ch05_arches.mechanics.lines import with_live_load
from strmech.chapters.ch05_arches.mechanics.rib import rib_of
from strmech.core.statics.worst import Axle, Placement

SECTION = sm.arches.CrossSection(A=0.3, I=0.02, h1=0.6, h2=0.2)
SEEDS = range(12)


def outline(rng, seed):
    """A curved arch or a frame with posts, over 16 m, with no tie, a low one or a raised one."""
    step, tie = rng.choice((0, 1.5, -1)), (None, 0, 1.0)[seed % 3]
    if seed % 2:
        shape = rng.choice(("circle", "parabola", "sine"))
        return sm.arch(16, rng.uniform(3, 5), shape=shape, crown=rng.uniform(6, 10), step=step, tie=tie)
    nodes = {"P": (0, 0), "Q": (0, 3), "S": (4, rng.uniform(4, 6)), "T": (9, 6), "U": (16, 4), "W": (16, step)}
    frame = sm.frame(nodes).pin("P").hinge("T", member=rng.choice(("ST", "TU")))
    return frame.pin("W") if tie is None else frame.roller("W").member(*("QU" if tie else "PW"), name="tie", type="bar")


def random_arch(seed, *, vertical=True):
    rng = random.Random(seed)
    data, shift = outline(rng, seed).to_dict(), rng.choice((0, -3))
    for member in data["members"].values():
        member["nodes"] = member["nodes"][:: rng.choice((1, -1))]
    data["nodes"] = {name: [x + shift, y + 2] for name, (x, y) in data["nodes"].items()}
    for curve in data.get("curves", {}).values():
        curve["span"] = ["A", "B"]
    arch = sm.Structure.from_dict(data)
    for name, member in arch.members.items():
        if name != "tie":
            at = member.length * rng.choice((0, 0.3, 0.6, 1))
            arch = arch.force(name, at=at, fy=-rng.uniform(1, 20), fx=0 if vertical else rng.uniform(-9, 9))
            arch = arch.distributed(name, qy=-rng.uniform(1, 5), between=(0.5, member.length), projected=True)
            arch = arch if vertical else arch.distributed(name, qn=(1, -2)).couple(name, 7, at=at)
    if "T" in arch.nodes:
        arch = arch.force("T", fy=-5) if vertical else arch.couple("T", 11)
    return arch, shift + rng.uniform(2.5, 13.5)


def check(solution, seed):
    assert_agrees(solution)
    if seed < 3:
        assert_steps_legible(solution)


@pytest.mark.parametrize("seed", SEEDS)
def test_reactions_and_sections(seed):
    arch, x = random_arch(seed)
    check(worked.arches.thrust(arch), seed)
    check(worked.arches.thrust(random_arch(seed, vertical=False)[0]), seed)
    check(worked.arches.sections(arch), seed)
    check(worked.arches.stresses(arch, sm.arches.CrossSection.round(0.5), at=x, curved=True), seed)
    assert_legible(sm.arches.thrust_line(arch, SECTION).picture())


@pytest.mark.parametrize("seed", [seed for seed in SEEDS if seed % 3 < 2])
def test_nothing_bends_on_the_rational_axis(seed):
    arch, _ = random_arch(seed)
    check(worked.arches.rational_axis(arch), seed)
    before, after = arch.solve(), sm.arches.rational_axis(arch).structure().solve()
    assert max(abs(peak.value) for peak in after.extremes("M")) < 1e-5
    for node in arch.supports:
        assert after.reaction(node) == pytest.approx(before.reaction(node), abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_both_constructions_give_the_solvers_lines(seed):
    arch, x = random_arch(seed)
    for quantity in "MVN":
        check(worked.arches.superposition(arch, quantity, at=x), seed)
        check(worked.arches.zero_point(arch, quantity, at=x), seed)
        for name in rib_of(arch).members if seed < 3 else ():
            for at in (0, arch.members[name].length):
                assert_agrees(worked.arches.superposition(arch, quantity, member=name, at=at))


@pytest.mark.parametrize("seed", range(6))
def test_no_position_beats_the_worst(seed):
    arch, x = random_arch(seed)
    for by in ("stress", "forces"):
        check(worked.arches.worst_load(arch, SECTION, sm.Train([20, 10], [2]), sm.UniformLoad(3), at=x, by=by), seed)
    worst = sm.arches.worst_stress(arch, SECTION, 10, at=x)
    for z in np.linspace(0, 16, 9).tolist():
        under, top = sm.arches.stresses(
            with_live_load(rib_of(arch), Placement(0, z, axles=(Axle(10, z),))), SECTION, at=x
        )
        assert worst.lowest - 1e-4 <= min(under, top) and max(under, top) <= worst.highest + 1e-4


@pytest.mark.parametrize("seed", (0, 3, 4, 5))
def test_core_moments_by_their_zero_points(seed):
    arch, x = random_arch(seed)
    for name, line in zip(("Mk1", "Mk2"), sm.arches.core_lines(arch, SECTION, at=x)):
        solution = worked.arches.zero_point(arch, name, at=x, section=SECTION)
        check(solution, seed)
        assert solution["right of K"] == pytest.approx(line(x - rib_of(arch).xs[0]))
    with pytest.raises(sm.ModelError, match="needs the kern"):
        worked.arches.zero_point(arch, "Mk1", at=x)
