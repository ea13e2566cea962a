"""Zero is 0 in every dynamic picture, table and step, and a small value is kept."""

import random
import re
from collections import defaultdict

import pytest
from pytest import approx
from random_frames import in_other_units
from round_off import text_of, tiny_numbers

import strmech as sm
from strmech.worked import dynamics

METHODS = [dynamics.initial_parameters, dynamics.three_moments, dynamics.focal_ratios, dynamics.displacement_method]


def homework_beam(rng):
    """Equal spans and round loads, many of them symmetric or antisymmetric."""
    span = rng.choice([2, 4, 6])
    length = span * rng.randint(1, 3)
    supports = defaultdict(list, roller=list(range(span, length, span)))
    supports[rng.choice(["pin", "fixed"])].append(0)
    supports[rng.choice(["pin", "fixed", "roller"])].append(length)
    beam = sm.beam(length, **supports, EI=2, mass=1)
    antisymmetric = beam.force(span / 4, fy=-100).force(length - span / 4, fy=100)
    at_the_middle = [beam.couple(length / 2, 20), beam.force(length / 2, fy=-50)]
    return rng.choice([beam.distributed(qy=-10), antisymmetric, *at_the_middle])


def homework_frame(rng):
    lean = rng.choice([0, 0, 3])
    nodes = {"A": (-lean, 0), "B": (0, 4), "C": (6, 4), "D": (6 + lean, 0)}
    data = sm.frame(nodes, EI=2, mass=1).to_dict()
    data["members"]["BC"]["EI"] = rng.choice([4, "rigid"])
    data["supports"] = dict.fromkeys("AD", rng.choice(["pin", "fixed"]))
    frame = sm.Structure.from_dict(data)
    along_a_column = frame.force("AB", at=2, fx=-lean, fy=-4)
    return rng.choice([frame.distributed("BC", qy=-12), frame.force("B", fx=20), along_a_column])


def homework(seed):
    """A structure, a frequency, and the hand methods that take them."""
    rng = random.Random(seed)
    theta = rng.choice([0.25, 0.4, 0.7])
    return (homework_beam(rng), theta, METHODS) if seed % 3 else (homework_frame(rng), theta, METHODS[-1:])


@pytest.mark.parametrize("seed", range(30))
def test_no_rounding_error_is_shown(seed):
    structure, theta, methods = homework(seed)
    response = structure.harmonic(theta)
    shown = [method(structure, theta) for method in methods]
    shown += [response, structure.modes(3)[seed % 3].picture("M", "V", "N", "reactions")]
    shown += [response.influence_line("M", member="AB", at=1, path=None if seed % 3 else ["B", "C"])]
    for value in shown:
        assert tiny_numbers(text_of(value), below=-6) == []


@pytest.mark.parametrize("seed", range(1, 30, 3))
def test_the_moment_at_a_pin_or_a_roller_is_zero_with_damping_too(seed):
    structure, theta, _ = homework(seed)
    free_ended = sm.beam(7, pin=0, roller=5, EI=2, mass=1).force(3, fy=-seed)
    for beam in (structure, free_ended):
        marks = beam.harmonic(theta, friction=0.05).diagram("M").landmarks()
        for node, mark in ((min(beam.nodes), marks[0]), (max(beam.nodes), marks[-1])):
            if node not in beam.supports or all(link.kind != "m" for link in beam.supports[node].links):
                assert mark.value == 0


@pytest.mark.parametrize("seed", range(15))
@pytest.mark.parametrize("force, length", [(1e3, 1e3), (1e-9, 1)])
def test_the_same_values_are_zero_in_any_units(seed, force, length):
    structure, theta, methods = homework(seed)
    data = structure.to_dict()
    data["supports"] = {node: {"type": kind} for node, kind in data["supports"].items()}
    data = in_other_units(data, force, length)
    # The defaults are not converted, so each member is given its own values.
    for name, member in structure.members.items():
        EI = member.EI * force * length**2 if member.EI else "rigid"
        data["members"][name] |= {"EI": EI, "mass": member.mass * force / length**2}
    converted = sm.Structure.from_dict(data)

    def zeros(worked):
        return [
            len(re.findall(r"(?<![\d._])0(?![\d.])", line)) for line in repr(worked).splitlines() if "EI =" not in line
        ]

    for method in methods:
        original, other = method(structure, theta), method(converted, theta)
        assert zeros(other) == zeros(original)
        for symbol, value in original.answers.items():
            if symbol.startswith("M"):
                assert other[symbol] == approx(value * force * length, rel=1e-7, abs=0)


def test_the_ends_of_one_span_and_of_a_rod_are_exactly_at_rest():
    motion = sm.krylov.Span(6, s=0.7, EI=3).force(2, -100).solve("pin", "pin")
    assert motion.end.M == motion.end.v == motion.at(6).M == 0
    assert sm.krylov.mode_shape("simple", 2, [0, 0.5, 1]).tolist() == [0, 0, 0]
    assert sm.krylov.mode_shape("clamped", 3, 1) == 0
    assert sm.rods.Rod(1, EA=1, mass=1, ends="fixed-fixed").mode_shape(3, 1) == 0


def test_a_joined_diagram_ends_at_zero_on_a_roller():
    beam = sm.beam(18, pin=0, roller=(6, 12, 18), mass=1).force(9, fy=-50)
    for theta in (0.1, 0.25, 0.4, 0.7):
        for method in METHODS:
            assert tiny_numbers(text_of(method(beam, theta)), below=-6) == []
