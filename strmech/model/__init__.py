"""The structure as data: its parts, its loads, its file format and its builders."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.model import trusses as trusses
else:
    import_on_first_use(globals())
