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


@pytest.mark.parametrize("call", [*calls_on_a_structure(), sm.Structure.solve, sm.Structure.modes])
def test_no_numeric_method_answers_with_sample_values(call):
    roof = sm.truss({"A": (0, 0), "B": ("L", 0), "C": ("L/2", "h")}, "AB BC CA").pin("A").roller("B")
    rib = sm.frame({"A": (0, 0), "C": ("L/2", "h"), "B": ("L", 0)}, mass=1).pin("A").pin("B").hinge("C")
    beam = sm.beam("2*L", pin=0, roller=["L", "2*L"], mass=1)
    for structure in (roof, rib, beam):
        try:
            found = call(structure.force("C", fy="-P"))
        except sm.ModelError:
            continue
        assert all(isinstance(value, sympy.Expr | int) for value in found.answers.values())
