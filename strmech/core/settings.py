"""Conventions that differ between schools."""

from strmech.core.errors import ModelError


class Settings:
    """Drawing conventions for the whole session. They never change a number or a sign."""

    __slots__ = ("_moment_side",)

    def __init__(self) -> None:
        self._moment_side = "tension"

    @property
    def moment_side(self) -> str:
        """The side of a member on which its moment diagram is drawn: "tension" or "compression"."""
        return self._moment_side

    @moment_side.setter
    def moment_side(self, side: str) -> None:
        if side not in ("tension", "compression"):
            raise ModelError(f'settings.moment_side is "tension" or "compression", not {side!r}.')
        self._moment_side = side


settings = Settings()
