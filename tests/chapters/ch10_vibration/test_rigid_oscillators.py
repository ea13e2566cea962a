"""One mass on a structure with rigid members."""

import math

import pytest
from models_with_mass import bar_on_rod, shear_building, span
from pytest import approx
from round_off import text_of, tiny_numbers
from worked_checks import assert_agrees

import strmech as sm
from strmech.worked import vibration

SYSTEMS = {
    "spring": (lambda: sm.vibration.oscillator(span("pin", {"ky": 600}, length=3, EI="rigid"), 2, mass=2), 1350, 2),
    "rod": (lambda: sm.vibration.oscillator(bar_on_rod(mass=0), "C", mass=2), 2e4 * 9 / 16, 2),
    "storey": (lambda: sm.vibration.oscillator(shear_building(2, 1, lumped=True), direction="right"), 1200, 16),
}


@pytest.mark.parametrize("name", SYSTEMS)
def test_the_stiffness_is_that_of_the_parts_that_deform(name):
    build, k, m = SYSTEMS[name]
    system = build()
    assert system.omega == approx(math.sqrt(k / m), rel=1e-12)
    assert system.sideways == 0
    assert tiny_numbers(text_of(system)) == []


@pytest.mark.parametrize("name", SYSTEMS)
def test_the_hand_methods_take_rigid_members(name):
    build, k, _ = SYSTEMS[name]
    system = build()
    assert vibration.frequency(system)["delta"] == approx(1 / k)
    solutions = [vibration.free(system, 0.01, 1), vibration.motor(system, 3, 20), vibration.pulse(system, 3, 0.01)]
    for worked in (*solutions, vibration.blow(system, 1, 2)):
        assert_agrees(worked)
        assert tiny_numbers(text_of(worked)) == [] and "None" not in repr(worked)


def test_an_x_names_the_node_that_carries_the_mass():
    bar = span("pin", {"ky": 50}, length=3, EI="rigid", masses={"N1": 2})
    assert sm.vibration.oscillator(bar, 3).omega == approx(5)


def test_a_mass_that_rigid_members_hold_is_refused():
    with pytest.raises(sm.ModelError, match="members that are rigid"):
        sm.vibration.oscillator(sm.beam(4, pin=0, roller=4, EI="rigid"), 2, mass=1)
    with pytest.raises(sm.ModelError, match="members that are rigid"):
        sm.vibration.oscillator(shear_building(1, 1, lumped=True))


@pytest.mark.parametrize(
    "call, words",
    [
        (lambda: sm.vibration.shock_spectrum("12"), "list of durations"),
        (lambda: sm.vibration.shock_spectrum({0.5: "blast"}), "list of durations"),
        (lambda: sm.vibration.shock_spectrum([0], "square"), "shape"),
        (lambda: sm.drawing.vibration.study_picture([1]), "named beams"),
    ],
)
def test_an_argument_that_would_be_misread_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()
