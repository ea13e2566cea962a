"""Hooks: functions that one layer calls and a later layer supplies, so that no import points upward.

The solver's `Result` can be drawn, though the core knows nothing of drawing. The core calls the hook `picture_of`, and
the kit registers a function for results with `@picture_of.register(Result)`. A hook chooses among its functions by the
class of its first argument, as `functools.singledispatch` does.

A function is registered when its module is imported. `SUPPLIERS` says which module that is, so that it can be imported
at the first call and no sooner. This file and `strmech.core.lazy` hold the only imports by name.
"""

from collections.abc import Callable
from importlib import import_module
from typing import Any, Generic, ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")
F = TypeVar("F", bound=Callable[..., Any])

SUPPLIERS: dict[str, dict[str, str]] = {
    "picture_of": {
        "Piecewise": "kit.drawing.diagrams",
        "Diagram": "kit.drawing.exact",
        "ExactResult": "kit.drawing.exact",
        "Harmonic": "kit.drawing.harmonic",
        "Sweep": "kit.drawing.harmonic",
        "InfluenceLine": "kit.drawing.influence",
        "Mode": "kit.drawing.modes",
        "Modes": "kit.drawing.modes",
        "Kinematics": "kit.drawing.motions",
        "Result": "kit.drawing.results",
        "Structure": "kit.drawing.scheme",
        "Design": "chapters.ch03_influence.figures.envelopes",
        "Envelope": "chapters.ch03_influence.figures.envelopes",
        "WorstStress": "chapters.ch05_arches.figures.arch_lines",
        "RationalAxis": "chapters.ch05_arches.figures.arches",
        "ReferenceBeam": "chapters.ch05_arches.figures.arches",
        "ThrustLine": "chapters.ch05_arches.figures.arches",
        "BentCantilever": "chapters.ch06_displacements.figures.spatial",
        "Motion": "chapters.ch10_vibration.figures",
        "Mounted": "chapters.ch10_vibration.figures",
        "Decay": "chapters.ch12_fatigue.figures.damping",
        "Crossing": "chapters.ch12_fatigue.figures.fatigue",
        "Box": "chapters.ch13_plates.figures.boxes",
        "Redistribution": "chapters.ch13_plates.figures.boxes",
        "SolvedBox": "chapters.ch13_plates.figures.boxes",
        "Bent": "chapters.ch13_plates.figures.concrete",
        "Concrete": "chapters.ch13_plates.figures.concrete",
        "Section": "chapters.ch13_plates.figures.concrete",
        "History": "chapters.ch13_plates.figures.fire",
        "HotSection": "chapters.ch13_plates.figures.fire",
        "Resistance": "chapters.ch13_plates.figures.fire",
        "Slab": "chapters.ch13_plates.figures.fire",
        "Plate": "chapters.ch13_plates.figures.plates",
        "Surface": "chapters.ch13_plates.figures.plates",
    },
    "html_of": {
        "Diagram": "kit.drawing.exact_reports",
        "ExactResult": "kit.drawing.exact_reports",
        "Harmonic": "kit.drawing.harmonic",
        "Modes": "kit.drawing.modes",
        "VibrationState": "kit.drawing.modes",
        "EquilibriumMatrix": "kit.drawing.reports",
        "Kinematics": "kit.drawing.reports",
        "Piecewise": "kit.drawing.reports",
        "Result": "kit.drawing.reports",
        "Worked": "kit.worked.html",
        "InfluenceMatrix": "chapters.ch03_influence.figures.unit_force",
        "Formula": "chapters.ch09_formulas.figures.induction",
        "Recurrence": "chapters.ch09_formulas.figures.induction",
        "SolvedBox": "chapters.ch13_plates.figures.boxes",
        "Resistance": "chapters.ch13_plates.figures.fire",
        "Surface": "chapters.ch13_plates.figures.plates",
    },
    "picture_in_symbols": {"Structure": "kit.drawing.exact"},
    "exact_kinematics": {"Structure": "exact.equations"},
    "exact_result": {"Structure": "exact.result"},
    "doubtful_formulas": {"Structure": "exact.slips"},
    "exact_beam_places": {"object": "exact.placing"},
    "exact_point_keys": {"Structure": "exact.placing"},
    "exact_spread_keys": {"Structure": "exact.placing"},
    "formula_text": {"object": "exact.printing"},
    "recall_setting": {"str": "kit.progress.record"},
    "remember_setting": {"str": "kit.progress.record"},
    "step_by_step_of": {"Worked": "kit.worked.reveal"},
    "save_page_of": {"Worked": "kit.worked.pages"},
    "possible_mistake_of": {"Asked": "homework.feedback"},
    "mohr_in_symbols": {"Structure": "chapters.ch09_formulas.worked.in_symbols"},
    "force_method_in_symbols": {"Structure": "chapters.ch09_formulas.worked.in_symbols"},
    "induction_steps": {"Formula": "chapters.ch09_formulas.worked.induction"},
}
"""For each hook: the name of a class, and the module of this package that registers a function for that class."""


class Hook(Generic[P, R]):
    """A function with the parameters `P` and the result `R`, whose body stands in a later layer."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._functions: dict[type, Callable[..., Any]] = {}

    def register(self, kind: type) -> Callable[[F], F]:
        """A decorator: call this function when the first argument is of this class or of a subclass."""

        def keep(function: F) -> F:
            self._functions[kind] = function
            return function

        return keep

    def function_for(self, kind: type) -> Callable[..., Any]:
        """The function registered for the class, or else for the nearest of its base classes."""
        suppliers = SUPPLIERS[self.name]
        for base in kind.__mro__:
            if base not in self._functions and base.__name__ in suppliers:
                import_module(f"strmech.{suppliers[base.__name__]}")
            if base in self._functions:
                return self._functions[base]
        raise NotImplementedError(f"No function is registered with {self.name} for a {kind.__name__}.")

    def __call__(self, *arguments: P.args, **options: P.kwargs) -> R:
        function = self.function_for(type(arguments[0]))
        return function(*arguments, **options)
