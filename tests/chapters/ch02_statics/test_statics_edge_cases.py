"""Statics by hand prints no rounding error, takes rigid members, and ignores no argument."""

import random

import pytest
import random_frames as frames
from pytest import approx
from round_off import text_of, tiny_numbers
from worked_checks import assert_sound

import strmech as sm
from strmech import worked

INTENSITIES = ((-3, -3), (0, -3), (-0.3, 0.3), (0.1, -0.2))


def homework_frame(seed, load_scale):
    """A determinate frame with round loads, so that many terms cancel, and with some rigid members."""
    rng = random.Random(seed)
    data = frames.stable_frame(seed, determinate=True, strains=False)
    data["nodes"] = {name: [0.7 * (x - 2), 0.7 * (y - 2)] for name, (x, y) in data["nodes"].items()}
    data["loads"] = []
    for name, member in data["members"].items():
        intensities = [load_scale * q for q in rng.choice(INTENSITIES)]
        data["loads"].append({"member": name, rng.choice(["qx", "qy", "qn"]): intensities})
        if rng.random() < 0.3:
            member |= {"EI": "rigid", "EA": "rigid"}
    return sm.Structure.from_dict(data)


@pytest.mark.parametrize("seed", range(16))
def test_no_rounding_error_is_printed(seed):
    load_scale, tiny = (1e-9, -17) if seed % 2 else (1, -9)
    structure = homework_frame(seed, load_scale)
    name, member = next(iter(structure.members.items()))
    for solution in (
        worked.reactions(structure),
        worked.diagrams(structure),
        worked.storeys(structure),
        worked.section(structure, name, at=member.length / 3),
        worked.virtual_work(structure, "M", member=name, at=member.length / 3),
    ):
        assert solution.agrees
        assert tiny_numbers(text_of(solution) if seed < 4 else repr(solution), tiny) == []


def test_a_load_that_changes_sign_at_the_cut_leaves_one_triangle():
    cantilever = sm.beam(2.1, fixed=2.1).distributed(qy=[0.1, -0.2])
    solution = worked.section(cantilever, at=0.7)
    assert repr(solution).count("triangle on") == 1
    assert solution["V"] == approx(0.1 * 0.7 / 2)


def test_a_small_ordinate_beside_a_large_one_is_kept():
    cantilever = sm.beam(4, fixed=0).force(2, fy=-1e4).force(4, fy=-1e-4)
    (table,) = [step.table for step in worked.diagrams(cantilever).steps if step.table]
    assert ("just after 2", "0", "0.0001", "−0.0002") in table


def test_a_rigid_bar_on_a_rod():
    nodes = {"A": (0, 0), "B": (2, 0), "C": (3, 0), "D": (2, 1)}
    members = {name: {"nodes": list(name), "EI": "rigid"} for name in ("AB", "BC")}
    members["BD"] = {"nodes": ["B", "D"], "type": "bar", "EA": 1e3}
    lever = sm.Structure.from_dict({"nodes": nodes, "members": members}).pin("A").pin("D").force("C", fy=-10)
    for solution in (worked.reactions(lever), worked.diagrams(lever), worked.storeys(lever, exact=True)):
        assert_sound(solution)
        assert float(solution["R_D"]) == approx(10 * 3 / 2)


@pytest.mark.parametrize(
    ("remove", "add"),
    [
        (sm.Link("fy", member="AB", node="B"), sm.Link("m", node="A")),
        (sm.Link("fy", node="B"), sm.Link("m", member="AB", node="A")),
        (sm.Link("N", member="AB", node="B"), sm.Link("m", node="A")),
    ],
)
def test_replacement_refuses_a_place_that_a_restraint_does_not_have(remove, add):
    with pytest.raises(sm.ModelError, match="alone"):
        worked.replacement(sm.beam(6, pin=0, roller=6).force(2, fy=-3), remove, add)


def test_text_is_not_taken_for_permission_to_overwrite(tmp_path):
    page = tmp_path / "notes.html"
    page.write_text("my notes")
    with pytest.raises(sm.ModelError, match="True or False"):
        worked.reactions(sm.beam(2, fixed=0)).save(page, overwrite="False")
    assert page.read_text() == "my notes"
