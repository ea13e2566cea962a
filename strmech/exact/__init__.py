"""Exact arithmetic: fractions, roots and symbols in place of floats."""

from strmech.exact.equations import equilibrium

__all__ = ["equilibrium"]
