"""Every explorer of the workbook."""

from strmech import explorers

KINDS = list(vars(explorers).values())


KINDS = [kind for kind in KINDS if isinstance(kind, type) and explorers.Explorer in kind.__mro__[1:]]
