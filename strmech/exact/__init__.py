"""Exact arithmetic: fractions, roots and symbols in place of floats."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.exact.equations import equilibrium
else:
    import_on_first_use(globals())

__all__ = ["equilibrium"]
