"""The generated solutions derive their moment centres and lever arms, and find each set of reactions once."""

import pytest
from pictures import labels
from written_equations import assert_arithmetic_holds

import strmech as sm
from strmech.chapters.ch04_trusses.assignment import bridge_truss
from strmech.chapters.ch04_trusses.mechanics.girders import girder, load_deck, subdivided
from strmech.chapters.ch04_trusses.worked.by_sections import sections
from strmech.core.text import plain
from strmech.course import PROBLEMS
from strmech.worked import trusses

BRIDGE = girder(16, 4, 4, outline="trapezoidal", end_height=2).force("L1", fy=-12).force("L2", fy=-48)


@pytest.mark.parametrize(
    ("bar", "lines"),
    [
        ("L1L2", ["They meet at the joint U1", "c = 3 − 0 = 3 m"]),
        ("U1U2", ["They meet at the joint L2", "c = 4·cos α = 4·0.9701 = 3.881 m"]),
        ("U1L2", ["x_K = 4 − 3/0.25 = −8 m", "c = 16·sin α = 16·0.6 = 9.6 m", "lever arm of F_1:  4 − (−8) = 12 m"]),
    ],
)
def test_a_section_shows_how_its_moment_centre_and_lever_arm_are_found(bar, lines):
    text = repr(trusses.section(BRIDGE, bar))
    assert [line for line in lines if line not in text] == []


def test_a_moment_centre_at_a_distant_joint_is_derived_too():
    text = repr(trusses.section(girder(16, 6, 4, outline="triangular").force("U1", fy=-24), "U1L2"))
    assert "x_L0 = 8 − 6/0.75 = 0" in text and "This point is the joint L0" in text


@pytest.mark.parametrize(
    "options",
    [
        {"outline": "parabola", "end_height": 1},
        {"outline": "trapezoidal", "shaped": "both", "web": "Howe"},
        {"outline": "circle", "shaped": "bottom", "web": "Warren"},
        {"outline": "trapezoidal", "web": "K"},
    ],
)
def test_all_the_printed_geometry_is_right(options):
    truss = girder(15, 4, 5, **options).force("L2", fy=-30).force("U1", fx=7, fy=-5)
    for bar in truss.members:
        solution = trusses.section(truss, bar)
        assert solution.agrees
        assert_arithmetic_holds(solution)


def test_the_geometry_is_right_in_symbols():
    nodes = {"A": (0, 0), "B": ("a", 0), "C": ("2*a", 0), "D": (0, "h"), "E": ("a", "2*h"), "G": ("2*a", "3*h")}
    truss = sm.truss(nodes, "AB BC DE EG AD BE CG DB EC").pin("A").roller("C").force("B", fy="-P")
    for bar in ("DB", "DE", "EC"):
        assert_arithmetic_holds(trusses.section(truss, bar), {"a": 4, "h": 1.5, "P": 7})


def test_several_sections_reuse_a_force_that_is_already_found():
    truss = load_deck(girder(18, 4, 6, web="K"), "bottom", fy=-10)
    solution = sections(truss, ["M1U2", "U1U2", "L1L2", "M1L2"])
    assert solution.agrees and len(solution.answers) >= 4


@pytest.mark.parametrize("tiers", [1, 2])
def test_a_sub_truss_is_solved_to_the_forces_that_are_added(tiers):
    solution = trusses.by_parts(subdivided(12, 6, 2, tiers=tiers).force("D1", fy=-20))
    inclined = "N_S1L0 = " if tiers == 1 else "N_S1U1 = "
    working = next(plain(line) for step in solution.steps for line in step.formulas if plain(line).startswith(inclined))
    assert working.endswith("−14.14 kN (compression)" if tiers == 1 else "14.14 kN (tension)")


def reaction_workings(question):
    steps = [step for solution in question.solution() for step in solution.steps]
    return [step.formulas for step in steps if "Find the reactions" in step.text]


@pytest.mark.parametrize("name", [name for name, each in PROBLEMS.items() if "ch04" in each.generate.__module__])
def test_no_problem_finds_the_same_reactions_twice(name):
    for seed in range(3):
        workings = reaction_workings(PROBLEMS[name].variant(seed))
        assert len(set(workings)) == len(workings)


def test_the_assignment_finds_the_reactions_once_for_each_load():
    dead_load, unit_load = reaction_workings(bridge_truss.variant("a student"))
    assert dead_load != unit_load


def test_cremonas_diagram_names_every_bar_even_where_two_lines_overlap():
    warren = girder(12, 4, 2, web="Warren").force("U1", fy=-32).force("U2", fy=-8)
    texts = [label.text for label in labels(trusses.cremona(warren).steps[-2].picture())]
    assert {"L0L1 (1–d)", "L1L2 (3–d)", "U1U2", "L0U1", "U1L1", "L1U2", "U2L2"} <= set(texts)
