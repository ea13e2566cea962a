"""A straight beam that is held along its axis more than once is solved by statics, unless something acts along it."""

import pytest
import sympy
from pytest import approx
from worked_checks import assert_sound

import strmech as sm
from strmech import worked
from strmech.kit.free_bodies.axial import zero_axial_redundants

TWO_PINS = sm.beam(8, pin=(0, 8), EA=1e5).distributed(qy=-5).force(3, fy=-10)
R_A = 5 * 8 / 2 + 10 * 5 / 8
SENTENCE = "No load acts along the beam, so the axial redundant at B is zero"


def on_two_pins(end):
    return sm.frame({"A": (0, 0), "B": end}, ["AB"]).pin("A").pin("B")


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize(
    ("method", "options", "expected"),
    [
        (worked.reactions, {}, {"H_A": 0, "R_A": R_A, "H_B": 0, "R_B": 50 - R_A}),
        (worked.diagrams, {}, {"H_B": 0, "V_AB,A": R_A, "N_AB,A": 0}),
        (worked.storeys, {}, {"H_A": 0, "R_A": R_A, "H_B": 0}),
        (worked.section, {"at": 2}, {"N": 0, "M": 2 * R_A - 10}),
        (worked.virtual_work, {"quantity": "M", "at": 2}, {"M": 2 * R_A - 10}),
        (worked.virtual_work, {"quantity": "N", "at": 2}, {"N": 0}),
        (worked.virtual_work, {"quantity": "fx", "node": "B"}, {"H_B": 0}),
    ],
)
def test_a_beam_on_two_pins_is_solved_as_a_simple_one(method, options, expected, exact):
    solution = method(TWO_PINS, **options, exact=exact)
    assert_sound(solution)
    assert repr(solution).count(SENTENCE) == 1
    assert "from the general solver" not in repr(solution)
    assert {symbol: float(solution[symbol]) for symbol in expected} == approx(expected)


@pytest.mark.parametrize("method", [worked.reactions, worked.diagrams, worked.storeys])
@pytest.mark.parametrize(
    ("structure", "expected"),
    [
        (sm.beam(6, fixed=0, hinge=2, pin=6).force(4, fy=-10), {"M_A": 10, "H_C": 0, "R_C": 5}),
        (sm.beam(10, pin=(0, 4, 10), hinge=6).force(8, fy=-8), {"R_A": -2, "R_B": 6, "H_B": 0, "H_D": 0}),
        (sm.beam(4, pin=0).support("B", "roller", kx=50).force(1, fy=-8), {"H_B": 0, "R_B": 2}),
        (on_two_pins((0, 4)).distributed("AB", qx=3), {"H_A": -6, "R_A": 0, "H_B": -6, "R_B": 0}),
        (on_two_pins((4, 3)).distributed("AB", qn=-2), {"H_A": -3, "R_A": 4, "H_B": -3, "R_B": 4}),
        (on_two_pins((-4, 3)).distributed("AB", qn=2), {"H_B": 3, "R_B": 4}),
    ],
)
def test_other_beams_whose_redundants_are_all_axial(method, structure, expected):
    solution = method(structure)
    assert_sound(solution)
    assert {symbol: solution[symbol] for symbol in expected} == approx(expected)


def test_a_sloping_beam_on_two_pins_in_symbols():
    q, a, h = sympy.symbols("q a h")
    beam = on_two_pins(("a", "h")).distributed("AB", qn="-q")
    assert worked.reactions(beam).answers == {"H_A": -q * h / 2, "R_A": q * a / 2, "H_B": -q * h / 2, "R_B": q * a / 2}
    assert worked.virtual_work(beam, "fy", node="B")["R_B"] == q * a / 2


AXIAL_ACTIONS = [
    ({"member": "AB", "at": 3, "fx": 1e-9}, "the load on AB"),
    ({"member": "AB", "qt": [0, 1]}, "the load on AB"),
    ({"member": "AB", "misfit": 0.001}, "the misfit of AB"),
    ({"member": "AB", "alpha": 1e-5, "t_top": 20, "t_bottom": 20}, "temperature in AB"),
    ({"support": "B", "ux": 0.001}, "the movement of support B"),
]


@pytest.mark.parametrize(("load", "cause"), AXIAL_ACTIONS)
@pytest.mark.parametrize("method", [worked.reactions, worked.diagrams, lambda s: worked.virtual_work(s, "N", at=2)])
def test_an_action_along_the_beam_is_named_with_the_force_method(method, load, cause):
    with pytest.raises(sm.ModelError, match=f"{cause} acts along the beam. Use the force method"):
        method(TWO_PINS.load(load))


@pytest.mark.parametrize("method", [worked.storeys, lambda s: worked.section(s, at=2)])
def test_a_method_that_goes_on_without_the_axial_redundant_says_why_it_is_not_zero(method):
    solution = method(TWO_PINS.force(3, fx=2))
    assert_sound(solution)
    assert "cannot be taken as zero" in repr(solution) and "force method" in repr(solution)


@pytest.mark.parametrize(
    "load", [{"support": "B", "uy": -0.01}, {"member": "AB", "alpha": 1e-5, "t_top": -9, "t_bottom": 9, "depth": 0.3}]
)
def test_settlement_and_a_difference_of_temperature_do_not_act_along_the_beam(load):
    assert worked.reactions(TWO_PINS.load(load))["R_A"] == approx(R_A)


def test_only_a_straight_beam_with_square_supports_has_the_shortcut():
    bent = sm.frame({"A": (0, 0), "B": (4, 1), "C": (8, 0)}, "AB BC").pin("A").pin("C")
    tilted_roller = sm.beam(10, pin=(0, 4), hinge=6, roller=10).roller("D", angle=30)
    assert zero_axial_redundants(bent) == zero_axial_redundants(tilted_roller) == []
    assert zero_axial_redundants(on_two_pins((4, 3)).distributed("AB", qy=-1)) == []


@pytest.mark.parametrize(
    "method", [worked.reactions, worked.diagrams, worked.storeys, lambda s: worked.virtual_work(s, "M", at=2)]
)
def test_the_count_for_a_beam_fixed_at_both_ends_sets_the_axial_redundant_apart(method):
    with pytest.raises(sm.ModelError, match=r"3 redundants, of which one is axial and zero.* leaves 2"):
        method(sm.beam(8, fixed=(0, 8)).force(3, fy=-10))
