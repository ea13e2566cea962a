"""Arches in a mirror and drawn backward, with one-way trains and rigid members, and with no rounding error shown."""

import random

import numpy as np
import pytest
from pytest import approx
from round_off import text_of, tiny_numbers
from twins import turned_round
from worked_checks import assert_agrees

import strmech as sm
from strmech import worked

SECTION = sm.arches.CrossSection(A=0.3, I=0.02, h1=0.6, h2=0.2)
LORRY = sm.Train([60, 24], [3])
POSITIONS = np.linspace(0.1, 15.9, 12)


def drawn_backward(arch):
    data = arch.to_dict()
    for member in data["members"].values():
        member["nodes"] = member["nodes"][::-1]
    return sm.Structure.from_dict(data)


@pytest.mark.parametrize("panel", [False, [2, 4, 12, 14]])
@pytest.mark.parametrize("options", [{}, {"shape": "circle", "tie": 1.0}, {"hinges": 2}])
@pytest.mark.parametrize("backward", [False, True])
def test_a_mirror_image_has_the_same_lines_and_worst_stresses(options, panel, backward):
    left, right = ({}, {}) if "hinges" in options else ({"crown": 7}, {"crown": 9})
    arch, image = sm.arch(16, 4, **options, **left), sm.arch(16, 4, **options, **right)
    image = drawn_backward(image) if backward else image
    for quantity, sign in (("N", 1), ("V", -1), ("M", 1)):
        line = sm.arches.influence_line(arch, quantity, at=5, panel=panel)
        other = sm.arches.influence_line(image, quantity, at=11, panel=panel)
        assert sign * other(16 - POSITIONS) == approx(line(POSITIONS), abs=1e-8)
    for by in ("stress", "forces"):
        keys = {"by": by, "panel": panel, "reverse": False}
        worst = sm.arches.worst_stress(arch, SECTION, LORRY, sm.UniformLoad(3), at=5, **keys)
        same = sm.arches.worst_stress(image, SECTION, turned_round(LORRY), sm.UniformLoad(3), at=11, **keys)
        assert (same.lowest, same.highest) == approx((worst.lowest, worst.highest))


def test_an_arch_drawn_backward_needs_no_path():
    thrust = drawn_backward(sm.arch(16, 4)).influence_line("fx", node="A", horizontal=True)
    assert thrust([4, 8]) == approx([0.5, 1])


def test_the_worst_stress_under_a_train_that_is_not_turned_round():
    arch, train = sm.arch(16, 4), turned_round(LORRY)
    zs = np.arange(-4, 17, 0.5)[:, None] + [-1e-7, 1e-7]
    stresses = [24 * line(zs) + 60 * line(zs + 3) for line in sm.arches.stress_lines(arch, SECTION, at=4)]
    solution = worked.arches.worst_load(arch, SECTION, train, at=4, reverse=False)
    assert_agrees(solution)
    assert (solution["lowest"], solution["highest"]) == approx((np.min(stresses), np.max(stresses)))
    assert sm.arches.worst_stress(arch, SECTION, train, at=4).lowest < 1.01 * solution["lowest"]


def hand_methods(arch, section, x, live):
    yield from (worked.arches.thrust(arch), worked.arches.sections(arch), worked.arches.rational_axis(arch))
    yield worked.arches.stresses(arch, section, at=x, curved=True)
    yield worked.arches.worst_load(arch, section, live, at=x)
    yield from (worked.arches.superposition(arch, quantity, at=x) for quantity in "NVM")
    yield from (worked.arches.zero_point(arch, quantity, at=x) for quantity in "VM")
    yield worked.arches.zero_point(arch, "Mk1", at=x, section=section)


@pytest.mark.parametrize("tie", [None, 0])
def test_the_hand_methods_take_a_rigid_arch(tie):
    section = sm.arches.CrossSection.rectangle(0.3, 0.6)
    rigid, elastic = (sm.arch(16, 4, tie=tie, EI=EI).force(3, fy=-40) for EI in ("rigid", 500))
    for solution, expected in zip(hand_methods(rigid, section, 5, LORRY), hand_methods(elastic, section, 5, LORRY)):
        assert_agrees(solution)
        assert solution.answers == approx(expected.answers)
    assert sm.arches.rational_axis(rigid).structure().solve().reaction("A").fy == approx(40 * 13 / 16)


def test_a_rigid_two_hinged_arch_acts_as_with_any_constant_EI():
    rigid, elastic = (sm.arches.influence_line(sm.arch(16, 4, hinges=2, EI=EI), "M", at=5) for EI in ("rigid", 500))
    assert rigid(POSITIONS) == approx(elastic(POSITIONS), abs=1e-7)


def everything_shown(seed, force, metre):
    rng = random.Random(seed)
    shape, tie = rng.choice(["parabola", "circle", "sine"]), rng.choice([None, None, 0])
    span, step = 16 * metre, rng.choice([0, 0, 2]) * metre
    arch = sm.arch(span, rng.choice([4, 5]) * metre, shape=shape, tie=tie, step=step)
    arch = arch.distributed((0, span / rng.choice([1, 1, 2])), qy=-3 * force / metre, projected=True)
    for x in rng.choice([(), (8,), (4, 12)]):
        arch = arch.force(x * metre, fy=-10 * force)
    section, x = sm.arches.CrossSection.rectangle(0.3 * metre, 0.6 * metre), rng.choice([2, 4, 8, 12]) * metre
    live = rng.choice([sm.UniformLoad(force / metre), sm.Train([force, force], [2 * metre])])
    shown = [*hand_methods(arch, section, x, live), sm.arches.reference_beam(arch), sm.arches.rational_axis(arch)]
    shown += [sm.arches.thrust_line(arch, section), *sm.arches.stress_lines(arch, section, at=x)]
    shown.append(worked.arches.thrust(arch.force(4 * metre, fx=force).force(12 * metre, fx=-force)))
    return "\n".join(map(text_of, shown))


@pytest.mark.parametrize("seed", [*range(6), 14])
def test_no_rounding_error_is_shown(seed):
    force, metre, below = [(1, 0.7, -9), (1000, 1000, -10), (1e-9, 1, -18)][seed % 3]
    assert not tiny_numbers(everything_shown(seed, force, metre), below)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda arch: worked.arches.zero_point(arch, "M", at=4, section=SECTION), "Mk1"),
        (lambda arch: sm.arches.stresses(arch, SECTION, at=4, curved="False"), "True or False"),
        (lambda arch: worked.arches.stresses(arch, SECTION, at=4, curved="False"), "True or False"),
        (lambda arch: sm.arches.worst_stress(arch, SECTION, LORRY, at=4, reverse="False"), "True or False"),
        (lambda _: sm.arches.CrossSection(0.3, 0.02, 0.6, 0.2, "rectangle"), "do not fit"),
    ],
)
def test_an_argument_that_would_be_misread_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call(sm.arch(16, 4))
