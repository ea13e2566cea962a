"""Every explorer of the workbook."""

from strmech import explorers

_EXPORTED = [getattr(explorers, name) for name in explorers.__all__]
KINDS = [kind for kind in _EXPORTED if isinstance(kind, type) and explorers.Explorer in kind.__mro__[1:]]
