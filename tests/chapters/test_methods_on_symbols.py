"""A model in symbols is solved in symbols or refused: no method answers with sample values."""

import inspect

import pytest
import sympy

import strmech as sm
from strmech import worked


def calls_on_a_structure():
    parts = [getattr(worked, name) for name in worked.__all__ if inspect.ismodule(getattr(worked, name))]
    for module in (worked, *parts, sm.arches, sm.moving, sm.statics):
        for name in module.__all__:
            call = getattr(module, name)
            arguments = list(inspect.signature(call).parameters.values()) if callable(call) else []
            if [x.name for x in arguments if x.default is x.empty] == ["structure"]:
                yield pytest.param(call, id=f"{module.__name__}.{name}")


ROOF = sm.truss({"A": (0, 0), "B": ("L", 0), "C": ("L/2", "h")}, "AB BC CA").pin("A").roller("B")
RIB = sm.frame({"A": (0, 0), "C": ("L/2", "h"), "B": ("L", 0)}, mass=1).pin("A").pin("B")
BEAM = sm.beam("2*L", pin=0, roller=["L", "2*L"], mass=1)
STRUCTURES = [structure.force("C", fy="-P") for structure in (ROOF, RIB, RIB.hinge("C"), BEAM)]
STATICS = (worked.reactions, worked.diagrams, worked.storeys, worked.trusses.joints)
NUMERIC = [each for each in calls_on_a_structure() if each.values[0] not in (worked.force_method.solve, *STATICS)]


def test_the_search_finds_the_numeric_methods():
    assert len(NUMERIC) + len(STATICS) >= 25


@pytest.mark.parametrize("call", [*NUMERIC, sm.Structure.solve, sm.Structure.modes])
def test_no_numeric_method_answers_with_sample_values(call):
    """A method may refuse a structure that it does not suit, but it must refuse some for their symbols."""
    reasons = []
    for structure in STRUCTURES:
        with pytest.raises(sm.ModelError) as refusal:
            call(structure)
        reasons.append(str(refusal.value))
    assert any("symbol" in reason for reason in reasons), reasons


def test_the_force_method_answers_in_symbols():
    P, L, h = sympy.symbols("P L h")
    roof, two_hinged, three_hinged, beam = map(worked.force_method.solve, STRUCTURES)
    assert roof["N_AB"] == two_hinged["H_A"] == three_hinged["H_A"] == P * L / (4 * h)
    assert (beam["R_A"], beam["R_B"], beam["R_C"]) == (0, 0, P)


@pytest.mark.parametrize("call", STATICS)
def test_statics_by_hand_answers_in_symbols(call):
    P, L, h = sympy.symbols("P L h")
    name, value = ("N_AB", P * L / (4 * h)) if call is worked.trusses.joints else ("R_A", P / 2)
    assert call(STRUCTURES[0])[name] == value
