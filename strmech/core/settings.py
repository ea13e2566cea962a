"""Conventions that differ between schools."""

from typing import Any

from strmech.core.errors import ModelError
from strmech.core.hooks import Hook

recall_setting: Hook[[str], Any] = Hook("recall_setting")
"""The value that the student last chose for a setting in this copy of the workbook, or None."""

remember_setting: Hook[[str, str], None] = Hook("remember_setting")
"""Keeps a choice in this copy of the workbook."""

_SIDES = ("tension", "compression")


class Settings:
    """Drawing conventions, which never change a number or a sign. A copy of the workbook remembers them."""

    __slots__ = ("_moment_side",)

    def __init__(self) -> None:
        self._moment_side: str | None = None

    @property
    def moment_side(self) -> str:
        """The side of a member on which its moment diagram is drawn: "tension" or "compression"."""
        if self._moment_side is None:
            remembered = recall_setting("moment_side")
            self._moment_side = remembered if remembered in _SIDES else "tension"
        return str(self._moment_side)

    @moment_side.setter
    def moment_side(self, side: str) -> None:
        use_moment_side_once(side)
        remember_setting("moment_side", side)


settings = Settings()


def use_moment_side_once(side: str) -> None:
    """Set the side for this process alone, as an option of the command line does."""
    if side not in _SIDES:
        raise ModelError(f'settings.moment_side is "tension" or "compression", not {side!r}.')
    settings._moment_side = side
