"""The kinematic method: textbook values, and agreement with the solver."""

import copy
from collections import Counter

import pytest
import random_frames as frames
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from worked_checks import assert_sound, determinate_frame, reference_case, some_section

import strmech as sm
from strmech import worked

seeds = st.integers(0, 10**6)


@given(seeds)
def test_virtual_work_gives_any_force_of_a_determinate_structure(seed):
    structure = determinate_frame(seed)
    member, at = some_section(structure, seed)
    for quantity in "NVM":
        assert_sound(worked.virtual_work(structure, quantity, member=member, at=at))
    node, support = next(iter(structure.supports.items()))
    assert_sound(worked.virtual_work(structure, support.links[0].kind.replace("R", "fy"), node=node))


def with_hinge(data, name, at):
    """The unloaded model with a hinge at this section of the member."""
    data = copy.deepcopy(data) | {"loads": []}
    share = at / frames.length(data, name)
    if 1e-9 < share < 1 - 1e-9:
        data = frames.split_member(data, name, share)
        entry, node = data["members"]["first"], "cut"
    else:
        entry = data["members"][name]
        node = entry["nodes"][round(share)]
    entry.get("elastic_hinges", {}).pop(node, None)
    entry["hinges"] = sorted({*entry.get("hinges", ()), node})
    return sm.Structure.from_dict(data)


def test_virtual_work_gives_a_moment_unless_a_hinge_there_would_only_remove_a_spare_link():
    outcomes = Counter()
    for seed in range(100):
        data = frames.stable_frame(seed)
        structure = sm.Structure.from_dict(data)
        redundants = structure.kinematics().redundants
        member, at = some_section(structure, seed)
        if with_hinge(data, member, at).kinematics().redundants < redundants:
            with pytest.raises(sm.ModelError, match="indeterminate"):
                worked.virtual_work(structure, "M", member=member, at=at)
            outcomes["refused"] += 1
        else:
            solution = worked.virtual_work(structure, "M", member=member, at=at)
            assert_sound(solution)
            outcomes["a moment in an indeterminate frame"] += bool(redundants and solution["M"])
    assert outcomes["refused"] >= 20 and outcomes["a moment in an indeterminate frame"] >= 10


def test_virtual_work_gives_the_textbook_reaction_and_bar_force():
    beam = reference_case("02-virtual-work-beam")
    assert worked.virtual_work(beam, "fy", node="B")["R_B"] == approx(-1)
    assert worked.virtual_work(reference_case("02-cantilever-truss"), "N", member="GH")["N"] == approx(-10 / 2.4)


@settings(max_examples=20)
@given(seeds)
def test_virtual_work_gives_the_forces_in_a_curved_member(seed):
    structure, name = frames.curved_frame(seed, determinate=True)
    for quantity in "NVM":
        assert_sound(worked.virtual_work(structure, quantity, member=name, at=0.4 * structure.members[name].length))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda s: worked.virtual_work(s, "fx", node="B"), "no restraint for fx"),
        (lambda s: worked.virtual_work(s, "Q", at=1), "fx, fy, m, N, V or M"),
        (lambda s: worked.virtual_work(s, "M"), "name the section"),
    ],
)
def test_a_method_that_does_not_apply_says_why(call, message):
    with pytest.raises(sm.ModelError, match=message):
        call(sm.beam(6, pin=0, roller=6).force(2, fy=-1))
