"""Constraint replacement: textbook values, and which exchanges of links it accepts."""

import math
import random
from collections import Counter
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from pytest import approx
from worked_checks import assert_agrees, assert_sound, determinate_frame, reference_case

import strmech as sm
from strmech import worked
from strmech.chapters.ch04_trusses.mechanics.girders import girder
from strmech.core.model.loads import Dislocation
from strmech.core.statics.solver import solve


def member_ends(structure, node):
    """The releases of each member that ends at the node, by the member's name."""
    meeting = {name: member for name, member in structure.members.items() if node in member.nodes}
    return {name: member.releases[member.nodes.index(node)] for name, member in meeting.items()}


def distance_to(member, node):
    return 0.0 if node == member.start else member.length


def removable_links(structure):
    """Each link that may be taken out, with the motion of the mechanism that is left.

    A determinate structure takes a misfit, a kink or a support movement without strain, so that is the motion.
    """
    bare = structure.unloaded()
    loaded = {getattr(load, "member", None) for load in structure.loads}
    for node, support in structure.supports.items():
        directions = np.array([link.direction for link in support.links])
        for link, (ux, uy, rz) in zip(support.links, np.linalg.pinv(directions).T):
            yield sm.Link(link.kind, node=node), solve(bare.load(support=node, ux=ux, uy=uy, rz=rz))
    for name, member in structure.members.items():
        stays_joined = all(len(member_ends(structure, node)) > 1 for node in member.nodes)
        if member.is_link and name not in loaded and stays_joined:
            yield sm.Link("N", name), solve(bare.load(member=name, misfit=1.0))
        for node, released in zip(member.nodes, member.releases):
            if not released and sum(not free for free in member_ends(structure, node).values()) > 1:
                kink = Dislocation(name, distance_to(member, node), kink=1.0)
                yield sm.Link("M", name, node), solve(replace(bare, loads=(kink,)))


def possible_substitutes(structure, motion):
    """Each link that could be put in, with how far the motion would have to strain it."""
    for first, second in combinations(structure.nodes, 2):
        axis = np.subtract(structure.nodes[second], structure.nodes[first])
        relative = np.subtract(motion.displacement(second)[:2], motion.displacement(first)[:2])
        yield (first, second), relative @ axis / np.hypot(*axis)
    for node in structure.nodes:
        ux, uy, rz = motion.displacement(node)
        if node not in structure.supports:
            yield sm.Link("fx", node=node), ux
            yield sm.Link("fy", node=node), uy
            # A full hinge has no rotation for a clamp to stop.
            yield sm.Link("m", node=node), 0.0 if math.isnan(rz) else rz
        ends = member_ends(structure, node)
        hinged = [name for name in ends if ends[name] == {"M"} and structure.members[name].type == "beam"]
        turns = {name: motion.deflection(name, distance_to(structure.members[name], node)).rz for name in hinged}
        if not all(ends.values()):
            yield from ((sm.Link("M", name, node), turns[name] - rz) for name in hinged)
        elif len(ends) == len(hinged) == 2 and node not in structure.supports:
            yield sm.Link("M", hinged[0], node), turns[hinged[0]] - turns[hinged[1]]


def kind_of(link):
    return "bar" if not isinstance(link, sm.Link) or link.kind == "N" else "hinge" if link.kind == "M" else "support"


def test_an_exchange_of_links_is_solved_if_the_substitute_stops_the_mechanism_and_refused_if_not():
    solved, refused = Counter(), Counter()
    # Random frames seldom have an unloaded bar, so some trusses are added.
    trusses = [girder(12, 3, 3, web=web).force("L1", fx=2, fy=-9) for web in ("Pratt", "Howe", "Warren")]
    rng = random.Random(0)
    for structure in (*map(determinate_frame, range(60)), *trusses):
        for removed, motion in removable_links(structure):
            # A bar that is taken out cannot carry the substitute.
            gone = [sm.Link("M", removed.member, node) for node in structure.nodes if removed.kind == "N"]
            substitutes = [each for each in possible_substitutes(structure, motion) if each[0] not in gone]
            rng.shuffle(substitutes)
            # One of each kind that stops the motion, and one that does not.
            chosen = {(kind_of(added), abs(strain) > 1e-8): added for added, strain in substitutes}
            for (kind, stops), added in chosen.items():
                if stops:
                    solution = worked.replacement(structure, removed, added)
                    assert_agrees(solution)
                    # Drawing is slow, so only the first few of each kind are shown.
                    if solved[kind_of(removed), kind] < 4:
                        assert_sound(solution)
                    solved[kind_of(removed), kind] += 1
                else:
                    with pytest.raises(sm.ModelError, match="must be stable and determinate"):
                        worked.replacement(structure, removed, added)
                    refused[kind_of(removed), kind] += 1
    assert len(solved) == 3 * 3 and min(solved["bar", "bar"], refused["bar", "bar"]) >= 20
    assert solved.total() > 300 and refused.total() > 300


def test_replacing_a_diagonal_of_the_hexagon():
    solution = worked.replacement(reference_case("02-hexagon-truss"), "P1P4", ("P1", "P5"))
    assert solution["X"] == approx(-2.561249695, rel=1e-9)
    assert "0.6716·X + 1.72 = 0" in repr(solution)
    assert_sound(worked.replacement(reference_case("02-hexagon-truss")))


def test_replacement_proves_the_hexagon_on_a_conic_changeable():
    solution = worked.replacement(reference_case("02-hexagon-truss-on-conic"), "P1P4", ("P1", "P5"))
    assert not solution.answers and "instantaneously changeable" in repr(solution)


def test_two_links_can_be_replaced_at_once():
    frame = sm.frame({"A": (0, 0), "B": (0, 4), "C": (3, 4), "D": (6, 4), "E": (6, 0)}).pin("A").pin("E").hinge("C")
    remove, add = [sm.Link("fx", node="E"), sm.Link("fy", node="E")], [sm.Link("m", node="A"), ("B", "E")]
    solution = worked.replacement(frame.force("C", fy=-8), remove, add)
    assert (solution["X_1"], solution["X_2"]) == approx((-8 * 6 / (4 * 4), 4))


def test_replacement_finds_an_exchange_for_beams_and_frames_too():
    assert_sound(worked.replacement(sm.beam(12, pin=0, roller=(6, 12), hinge=8).distributed(qy=-2)))
    assert_sound(worked.replacement(reference_case("05-supports-at-two-levels")))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda s: worked.replacement(s, "AB", ("A", "B")), "not a two-force member"),
        (lambda s: worked.replacement(s, sm.Link("fx", node="A"), sm.Link("m", node="A")), "slide horizontally"),
    ],
)
def test_a_method_that_does_not_apply_says_why(call, message):
    with pytest.raises(sm.ModelError, match=message):
        call(sm.beam(6, pin=0, roller=6).force(2, fy=-1))


def test_the_spring_of_an_elastic_hinge_can_be_replaced():
    data = sm.beam(6, pin=0, roller=6, points=2).force(2, fy=-30).to_dict()
    data["members"]["AB"]["elastic_hinges"] = {"B": 500}
    solution = worked.replacement(sm.Structure.from_dict(data), sm.Link("M", "AB", "B"), sm.Link("fy", node="B"))
    assert solution["X"] == approx(30 * 2 * 4 / 6)
