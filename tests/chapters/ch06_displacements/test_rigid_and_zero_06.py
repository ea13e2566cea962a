"""Rigid members, beams on two pins, unused arguments and printed zeros in the unit-load method."""

import pytest
from pytest import approx
from round_number_structures import round_number_structure
from round_off import text_of, tiny_numbers

import strmech as sm
from strmech.chapters.ch06_displacements.mechanics.multiplying import RULES
from strmech.worked import displacements


def knee(column=2000, arm="rigid"):
    """A column 3 high, and an arm 4 long with 5 at its tip."""
    members = {"AB": {"nodes": ["A", "B"], "EI": column}, "BC": {"nodes": ["B", "C"], "EI": arm}}
    data = {"nodes": {"A": [0, 0], "B": [0, 3], "C": [4, 3]}, "members": members, "supports": {"A": "fixed"}}
    return sm.Structure.from_dict(data).force("C", fy=-5)


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize("rule", RULES)
def test_a_rigid_arm_adds_no_term(rule, exact):
    solution = displacements.mohr(knee(), "uy", node="C", rule=rule, exact=exact)
    assert float(solution["uy"]) == approx(-5 * 4**2 * 3 / 2000) and solution.agrees
    assert "Member BC is rigid, so it adds no bending term." in repr(solution)


def test_a_rigid_arm_in_symbols():
    solution = displacements.mohr(knee(column="EI"), "rz", node="C")
    assert str(solution["rz"]) == "-60/EI" and solution.agrees


def test_a_structure_that_is_rigid_throughout_does_not_move():
    solution = displacements.mohr(knee(column="rigid"), "uy", node="C")
    assert solution["uy"] == 0 and solution.agrees
    assert "bending and" not in repr(solution) and "None" not in text_of(solution)
    assert displacements.shares(knee(column="rigid"), "uy", node="C") == {}


def test_reciprocity_and_a_varying_section_beside_a_rigid_member():
    maxwell = displacements.reciprocity(knee(), ("ux", "B"), ("uy", "C"))
    betti = displacements.betti(knee(), knee().force("C", fy=5).force("B", fx=1))
    tapered = displacements.varying(knee(), "rz", node="C", EI={"AB": lambda s: 6000 / (3 + s)})
    assert maxwell["δ_12"] == approx(-4 * 3**2 / 2 / 2000)
    assert betti["W_12"] == approx(20 * 3**2 / 2 / 2000)
    assert tapered["rz"] == approx(-20 * (9 + 4.5) / 6000)
    for solution in (maxwell, betti, tapered):
        assert solution.agrees and "BC is rigid" in repr(solution)


def test_a_rigid_piece_in_space_adds_no_term():
    bar = displacements.bent_cantilever({"A": (0, 0, 0), "B": (3, 0, 0), "C": (3, 2, 0)}, EI=4e3, GJ=3e3)
    bar = bar.section("BC", EI="rigid", GJ="rigid").force("C", fz=-2)
    solution = displacements.spatial(bar, "uz")
    assert solution["uz"] == approx(-2 * 27 / 12e3 - 2 * 4 * 3 / 3e3) and solution.agrees
    assert "Segment BC. It is rigid" in repr(solution)
    assert displacements.spatial(bar.section("AB", EI="rigid", GJ="rigid"), "uz")["uz"] == 0


@pytest.mark.parametrize("exact", [False, True])
def test_a_beam_on_two_pins_is_treated_as_simply_supported(exact):
    beam = sm.beam(6, pin=(0, 6), EI=100).force(3, fy=-4)
    solution = displacements.mohr(beam, "uy", at=3, exact=exact)
    assert float(solution["uy"]) == approx(-4 * 6**3 / 4800)
    assert "axial redundant is zero" in repr(solution) and "indeterminate" not in repr(solution)
    assert "is zero" not in displacements.mohr(beam.force(2, fx=1), "uy", at=3, exact=exact).steps[0].text


def test_the_section_of_a_beam_on_two_pins_may_vary():
    beam = sm.beam(6, pin=(0, 6)).couple(6, 12)
    # M = 2s and m = s/6, so the integrand is s²·(1 + s)/300.
    solution = displacements.varying(beam, "rz", at=6, EI={"AB": lambda s: 100 / (1 + s)})
    assert solution["rz"] == approx((6**3 / 3 + 6**4 / 4) / 300) and solution.agrees
    with pytest.raises(sm.ModelError, match="indeterminate"):
        displacements.varying(beam.force(2, fx=1), "ux", at=3, EA={"AB": lambda s: 100 + s})


def test_an_x_names_the_hinge_of_a_relative_rotation():
    beam = sm.beam(4, fixed=0, hinge=2, roller=4, EI=10).force(2, fy=-3)
    # The cantilever's tip rotates by −Pl²/2EI, and the other part by its deflection Pl³/3EI over its length.
    assert displacements.mohr(beam, "kink", at=2)["kink"] == approx(0.6 + 0.4)
    assert displacements.reciprocity(beam, ("kink", 2), ("uy", 2))["δ_12"] == approx(-1 / 3)


TRUSS = sm.truss({"A": (0, 0), "B": (4, 0)}, "AB", EA=10).pin("A").roller("B").force("B", fx=1)


@pytest.mark.parametrize(
    "call, words",
    [
        (lambda: displacements.mohr(knee(), "uy", node="C", exact="False"), "True or False"),
        (lambda: displacements.varying(knee(), "uy", node="C", EI={"BC": lambda s: 1 + s}), "cannot vary"),
        (lambda: displacements.varying(TRUSS, "ux", node="B", EI={"AB": lambda s: 1 + s}), "does not bend"),
        (lambda: displacements.varying(TRUSS, "ux", node="B", EI=0, EA={"AB": lambda s: 1 + s}), "must be a table"),
        (lambda: displacements.bent_cantilever({"A": (0, 0, 0), "B": (1, 0, 0)}, EI=1, EIx=2, EIy=3), "not be used"),
        (lambda: displacements.betti(knee(), knee().solve()), "Betti"),
        (lambda: displacements.reciprocity(sm.beam(2, fixed=(0, 2), EI="rigid"), ("m", 0), ("m", 2)), "betti"),
    ],
)
def test_an_argument_that_cannot_be_used_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


@pytest.mark.parametrize("seed", range(15))
def test_no_step_prints_rounding_error(seed):
    structure, below = round_number_structure(seed)
    rule = RULES[seed % len(RULES)]
    member = list(structure.members)[-1]
    solutions = [displacements.mohr(structure, key, member=member, at=0, rule=rule) for key in ("ux", "uy", "rz")]
    solutions.append(displacements.reciprocity(structure, ("ux", "C"), ("uy", "C")))
    solutions.append(displacements.mohr(structure, "ux", node="C", rule=rule))
    for solution in solutions:
        assert solution.agrees
        assert tiny_numbers(text_of(solution), below) == []


def test_a_truly_tiny_displacement_is_kept():
    beam = sm.beam(2, fixed=0, EI=8e6).force(2, fy=-3e-9)
    solution = displacements.mohr(beam, "uy", node="B")
    assert solution["uy"] == approx(-1e-15, rel=1e-9, abs=0) and "Δ = −1×10⁻¹⁵" in repr(solution)
