"""Hand methods: textbook values, and agreement with the solver on structures of every kind."""

import random

import pytest
import random_frames as frames
from folders import CASES
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import strmech as sm
from strmech import worked
from strmech.chapters.ch02_statics.mechanics.storeys import storey_scheme
from strmech.core.statics.solver import solve

seeds = st.integers(0, 10**6)


def case(name):
    return sm.load(CASES / f"{name}.toml")


def determinate(seed):
    return sm.Structure.from_dict(frames.stable_frame(seed, determinate=True))


def some_section(structure, seed):
    rng = random.Random(seed)
    name = rng.choice(list(structure.members))
    places = [load.at for load in structure.loads if getattr(load, "member", None) == name and hasattr(load, "at")]
    length = structure.members[name].length
    return name, rng.choice([0, length, rng.uniform(0, length), *places])


def sound(solution):
    """It has answers, they agree with the solver, its own checks close, and it can be shown."""
    assert solution.comparison and solution.agrees, solution
    assert "✗" not in repr(solution)
    assert "The two agree" in solution._repr_html_()


@given(seeds)
def test_reactions_by_hand_agree_with_the_solver(seed):
    sound(worked.reactions(determinate(seed)))


@pytest.mark.parametrize("seed", range(12))
def test_whole_diagrams_agree_with_the_solver(seed):
    sound(worked.diagrams(determinate(seed)))


def test_whole_diagrams_list_both_sides_of_a_jump_and_the_peak():
    beam = sm.beam(8, pin=0, roller=8).distributed(qy=-2).force(2, fy=-8)
    (table,) = (step.table for step in worked.diagrams(beam).steps if step.table)
    assert table[1:] == (
        ("A", "0", "14", "0"),
        ("just before 2", "0", "10", "24"),
        ("just after 2", "0", "2", "24"),
        ("3, where V = 0", "0", "0", "25"),
        ("B", "0", "−10", "0"),
    )
    with pytest.raises(sm.ModelError, match="indeterminate"):
        worked.diagrams(beam.fixed("A"))


@given(seeds)
def test_storeys_agree_with_the_solver(seed):
    structure = determinate(seed)
    solution = worked.storeys(structure)
    sound(solution)
    assert solution.answers == approx(worked.reactions(structure).answers, abs=1e-7)


@given(seeds)
def test_a_section_of_a_determinate_structure_needs_no_solver(seed):
    structure = determinate(seed)
    member, at = some_section(structure, seed)
    solution = worked.section(structure, member, at=at)
    sound(solution)
    assert "from the general solver" not in repr(solution)


@given(seeds)
def test_a_section_of_any_structure_agrees_with_the_solver(seed):
    structure = sm.Structure.from_dict(frames.stable_frame(seed))
    member, at = some_section(structure, seed)
    sound(worked.section(structure, member, at=at))


@given(seeds)
def test_virtual_work_gives_any_force_of_a_determinate_structure(seed):
    structure = determinate(seed)
    member, at = some_section(structure, seed)
    for quantity in "NVM":
        sound(worked.virtual_work(structure, quantity, member=member, at=at))
    node, support = next(iter(structure.supports.items()))
    sound(worked.virtual_work(structure, support.links[0].kind.replace("R", "fy"), node=node))


@given(seeds)
def test_virtual_work_is_right_or_refuses_on_an_indeterminate_structure(seed):
    structure = sm.Structure.from_dict(frames.stable_frame(seed))
    member, at = some_section(structure, seed)
    try:
        sound(worked.virtual_work(structure, "M", member=member, at=at))
    except sm.ModelError as error:
        assert "indeterminate" in str(error) and structure.kinematics().redundants


@given(seeds)
def test_any_exchange_of_links_is_right_or_refused(seed):
    structure, rng = determinate(seed), random.Random(seed)
    for _ in range(20):
        name = rng.choice(list(structure.members))
        node = rng.choice(list(structure.nodes))
        additions = [tuple(rng.sample(list(structure.nodes), 2)), sm.Link(rng.choice(["fx", "fy", "m"]), node=node)]
        additions.append(sm.Link("M", name, rng.choice(structure.members[name].nodes)))
        try:
            solution = worked.replacement(
                structure, rng.choice(structure.kinematics().necessary_links), rng.choice(additions)
            )
        except sm.ModelError:
            continue
        sound(solution)
        break


@given(seeds)
def test_the_zero_load_test_and_the_disc_rules_agree_with_rank(seed):
    rng = random.Random(seed)
    while (structure := sm.Structure.from_dict(frames.scheme(rng, hinges=0.5))).kinematics().W:
        pass
    sound(worked.zero_load(structure))
    assert worked.formation(structure).agrees
    assert worked.formation(structure)._repr_html_()


@pytest.mark.parametrize("name", [path.stem for path in sorted(CASES.glob("0[2-6]*.toml"))])
def test_the_determinate_reference_cases_solve_by_hand(name):
    structure = case(name)
    if structure.kinematics().verdict == "determinate":
        assert worked.reactions(structure).agrees
        assert worked.storeys(structure).agrees
    else:
        with pytest.raises(sm.ModelError, match=r"mechanism|changeable|indeterminate"):
            worked.storeys(structure)
            worked.virtual_work(structure, "N", member=structure.kinematics().redundant_links[0].member)


def test_a_simple_beam_is_solved_as_a_textbook_does():
    text = repr(worked.reactions(sm.beam(6, pin=0, roller=6).force(2, fy=-30).distributed(qy=-4)))
    assert "4·6 = 24 kN, at 3 m from A" in text
    assert "ΣM_A = R_B·6 − 30·2 − 24·3 = 0   ⇒   R_B = 22 kN" in text
    assert "ΣF_y = 32 + 22 − 30 − 24 = 0  ✓" in text


def test_supports_at_two_levels_need_two_equations_together():
    assert "solved together" in repr(worked.reactions(case("05-supports-at-two-levels")))


def test_the_hinged_beam_passes_its_upper_span_down():
    solution = worked.storeys(case("02-two-span-hinged-beam"))
    assert [solution[f"R_P{i}"] for i in (1, 4, 7)] == approx([2, 5, 1])


def test_the_secondary_frame_leans_on_the_main_one():
    structure = case("02-two-span-frame")
    scheme = storey_scheme(solve(structure))
    assert [(storey.body.members, storey.role) for storey in scheme.storeys] == [
        (("CP4", "P4D"), "secondary"),
        (("AP1", "P1P2", "P2C", "CB"), "main"),
    ]
    assert [value for unknown, value in scheme.forces().items() if not unknown.is_reaction] in (
        approx([-1, 2]),
        approx([2, -1]),
    )
    assert worked.storeys(structure).answers == approx({"H_A": -2, "R_A": -5 / 3, "R_B": 11 / 3, "H_D": 1})


def test_a_span_between_two_hinges_is_suspended():
    scheme = storey_scheme(solve(case("02-clamp-link-two-rollers")))
    assert [(storey.role, storey.level) for storey in scheme.storeys] == [("suspended", 1), ("main", 0), ("main", 0)]


def test_virtual_work_gives_the_textbook_reaction_and_bar_force():
    beam = case("02-virtual-work-beam")
    assert worked.virtual_work(beam, "fy", node="B")["R_B"] == approx(-1)
    assert worked.virtual_work(case("02-cantilever-truss"), "N", member="GH")["N"] == approx(-10 / 2.4)


def test_replacing_a_diagonal_of_the_hexagon():
    solution = worked.replacement(case("02-hexagon-truss"), "P1P4", ("P1", "P5"))
    assert solution["X"] == approx(-2.561249695, rel=1e-9)
    assert "0.6716·X + 1.72 = 0" in repr(solution)
    sound(worked.replacement(case("02-hexagon-truss")))


def test_replacement_proves_the_hexagon_on_a_conic_changeable():
    solution = worked.replacement(case("02-hexagon-truss-on-conic"), "P1P4", ("P1", "P5"))
    assert not solution.answers and "instantaneously changeable" in repr(solution)


def test_two_links_can_be_replaced_at_once():
    frame = sm.frame({"A": (0, 0), "B": (0, 4), "C": (3, 4), "D": (6, 4), "E": (6, 0)}).pin("A").pin("E").hinge("C")
    remove, add = [sm.Link("fx", node="E"), sm.Link("fy", node="E")], [sm.Link("m", node="A"), ("B", "E")]
    solution = worked.replacement(frame.force("C", fy=-8), remove, add)
    assert (solution["X_1"], solution["X_2"]) == approx((-8 * 6 / (4 * 4), 4))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda s: worked.reactions(s.fixed("A")), "cannot give R_A, M_A and R_B"),
        (lambda s: worked.storeys(s.fixed("A")), "statically indeterminate"),
        (lambda s: worked.reactions(s.roller("A")), "slide horizontally"),
        (lambda s: worked.reactions(s.solve()), "needs a structure"),
        (lambda s: worked.section(s, "AB", at=9), "off member AB"),
        (lambda s: worked.virtual_work(s, "fx", node="B"), "no link for fx"),
        (lambda s: worked.virtual_work(s, "Q", at=1), "fx, fy, m, N, V or M"),
        (lambda s: worked.virtual_work(s, "M"), "name the section"),
        (lambda s: worked.replacement(s, "AB", ("A", "B")), "not a single link"),
        (lambda s: worked.replacement(s, sm.Link("fx", node="A"), sm.Link("m", node="A")), "slide horizontally"),
        (lambda s: worked.zero_load(s.fixed("A")), "needs W = 0"),
        (lambda s: worked.reactions(sm.beam(200, fixed=0, points=range(200))), "up to 150 members"),
    ],
)
def test_a_method_that_does_not_apply_says_why(call, message):
    with pytest.raises(sm.ModelError, match=message):
        call(sm.beam(6, pin=0, roller=6).force(2, fy=-1))


def test_replacement_finds_an_exchange_for_beams_and_frames_too():
    sound(worked.replacement(sm.beam(12, pin=0, roller=(6, 12), hinge=8).distributed(qy=-2)))
    sound(worked.replacement(case("05-supports-at-two-levels")))


def test_storeys_say_when_the_horizontal_reactions_are_open():
    assert "cannot find H_A and H_D" in repr(
        worked.storeys(sm.beam(12, fixed=(0, 12), hinge=(4, 8)).force(6, fx=3, fy=-1))
    )
