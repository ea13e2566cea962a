"""The standard fire, and hot siliceous concrete and steel, after EN 1991-1-2 and EN 1992-1-2:2004. For teaching."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np

from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields

AMBIENT, HOTTEST = 20.0, 1200.0
ABSOLUTE_ZERO = -273.15
STEFAN_BOLTZMANN = 5.67e-8

TEMPERATURES = (20, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200)
CONCRETE_STRENGTH = (1, 1, 0.95, 0.85, 0.75, 0.60, 0.45, 0.30, 0.15, 0.08, 0.04, 0.01, 0)
PEAK_STRAIN = (2.5, 4, 5.5, 7, 10, 15, 25, 25, 25, 25, 25, 25, 25)
STEEL_STRENGTH = (1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0)

_CONDUCTIVITY = {"lower": (0.0057, -0.136, 1.36), "upper": (0.0107, -0.2451, 2.0)}


def iso834(minutes: Any) -> Any:
    """The gas temperature of the standard fire, in °C.

    >>> round(float(iso834(60)), 1)
    945.3
    """
    t = arguments.finite_array(minutes, "The standard fire", "the time")
    if (t < 0).any():
        raise ModelError(f"The standard fire starts at 0 minutes, so it has no temperature at {t.min():g}.")
    return AMBIENT + 345 * np.log10(8 * t + 1)


def _tabulated(T: Any) -> np.ndarray:
    return arguments.array_between(
        T, "The tables of hot materials", "the temperature in °C", AMBIENT, HOTTEST, "They go no further."
    )


def k_c(T: Any) -> Any:
    """The fraction of its strength that concrete keeps."""
    return np.interp(_tabulated(T), TEMPERATURES, CONCRETE_STRENGTH)


def k_s(T: Any) -> Any:
    """The fraction of its strength that hot-rolled reinforcement keeps."""
    return np.interp(_tabulated(T), TEMPERATURES, STEEL_STRENGTH)


def k_E(T: Any) -> Any:
    """The fraction of its modulus that concrete keeps, if its curve is scaled in strength and in peak strain."""
    return k_c(T) * PEAK_STRAIN[0] / np.interp(_tabulated(T), TEMPERATURES, PEAK_STRAIN)


def free_strain(T: Any) -> Any:
    """The expansion of concrete heated from 20 °C."""
    T = _tabulated(T)
    return np.where(T <= 700, -1.8e-4 + 9e-6 * T + 2.3e-11 * T**3, 0.014)[()]


@dataclass(frozen=True)
class Material:
    """`conductivity` λ in W/(m·K) and `capacity` ρc in J/(m³·K), known over the `span` of temperatures.

    Each is a number, or a function that takes an array of temperatures in °C.
    """

    conductivity: float | Callable[[Any], Any]
    capacity: float | Callable[[Any], Any]
    _: KW_ONLY
    span: tuple[float, float] = (-100.0, 1500.0)

    def __post_init__(self) -> None:
        ends = arguments.array_between(self.span, "The material", "span", ABSOLUTE_ZERO, 5000)
        if ends.shape != (2,) or ends[0] >= ends[1]:
            raise ModelError(f"The material: span is (coldest, hottest) in °C, not {fields.quote(self.span)}.")
        object.__setattr__(self, "span", tuple(ends.tolist()))
        self.at(ends)

    def at(self, T: Any) -> tuple[np.ndarray, np.ndarray]:
        """The conductivity and the capacity at these temperatures."""
        T = arguments.array_between(T, "The material", "the temperature in °C", *self.span, "Its tables go no further.")

        def of(key: str) -> np.ndarray:
            given = getattr(self, key)
            values = given(T) if callable(given) else fields.number(given, "The material", key)
            values = arguments.finite_array(values, "The material", key) + np.zeros_like(T)
            fields.positive(values.min(), "The material", key)
            return values

        return of("conductivity"), of("capacity")


def siliceous(*, moisture: float = 1.5, conductivity: str = "lower") -> Material:
    """Concrete of 2300 kg/m³, with `moisture` in per cent of its weight and the "lower" or "upper" conductivity."""
    place = "The concrete"
    water = arguments.array_between(
        fields.number(moisture, place, "moisture"), place, "moisture", 0, 3, "It is in per cent."
    )
    if 0 < water <= 0.03:
        raise ModelError(f"{place}: moisture = {water:g} is in per cent. Write 1.5 for 1.5 %, or 0 for dry concrete.")
    polynomial = _CONDUCTIVITY[fields.choice(conductivity, _CONDUCTIVITY, place, "conductivity")]
    # Between the tabulated contents of 0, 1.5 and 3 % the three curves are blended.
    shares = [np.interp(water, (0, 1.5, 3), corner) for corner in np.eye(3)]

    def capacity(T: np.ndarray) -> np.ndarray:
        dry = np.interp(T, (100, 200, 400), (900, 1000, 1100))
        wet = (np.where(T > 100, np.interp(T, (115, 200, 400), (peak, 1000, 1100)), dry) for peak in (1470, 2020))
        density = 2300 * np.interp(T, (115, 200, 400, 1200), (1, 0.98, 0.95, 0.88))
        return density * sum(share * c for share, c in zip(shares, (dry, *wet)))

    return Material(lambda T: np.polyval(polynomial, T / 100), capacity, span=(AMBIENT, HOTTEST))


@dataclass(frozen=True)
class Face:
    """What lies against a face: `gas` in °C, a number or a function of minutes; `convection` in W/(m²·K)."""

    gas: float | Callable[[float], Any]
    convection: float
    emissivity: float = 0.0

    def __post_init__(self) -> None:
        place = "The face"
        object.__setattr__(self, "convection", fields.positive(self.convection, place, "convection", or_zero=True))
        object.__setattr__(self, "emissivity", fields.number(self.emissivity, place, "emissivity"))
        arguments.array_between(self.emissivity, place, "emissivity", 0, 1)
        self.gas_at(0.0)

    @classmethod
    def held(cls, temperature: float | Callable[[float], Any]) -> Face:
        """A face kept at this temperature, by a contact so good that it offers no resistance worth the name."""
        return cls(temperature, 1e10)

    @classmethod
    def insulated(cls) -> Face:
        return cls(AMBIENT, 0)

    def gas_at(self, minute: float) -> float:
        T = fields.number(self.gas(minute) if callable(self.gas) else self.gas, "The face", "gas")
        if T < ABSOLUTE_ZERO:
            raise ModelError(f"The face: gas at {T:g} °C is below absolute zero.")
        return T

    def flux(self, gas: Any, T: Any) -> Any:
        """The heat that enters a face at T, in W/m². Radiation depends on absolute temperatures."""
        radiated = (gas - ABSOLUTE_ZERO) ** 4 - (T - ABSOLUTE_ZERO) ** 4
        return self.convection * (gas - T) + self.emissivity * STEFAN_BOLTZMANN * radiated

    def coefficient(self, T: Any) -> Any:
        """How much less heat enters for each kelvin that the face warms."""
        return self.convection + 4 * self.emissivity * STEFAN_BOLTZMANN * (T - ABSOLUTE_ZERO) ** 3


FIRE = Face(iso834, 25, 0.7)
"""The face in the standard fire."""

AIR = Face(AMBIENT, 9)
"""The far face. Its coefficient includes radiation."""
