"""What a model can get wrong."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from strmech.core.statics.kinematics import Kinematics


class ModelError(ValueError):
    """A model, or a question put to it, is wrong; the message gives the place, the cause and the fix."""

    def _render_traceback_(self) -> list[str]:
        """A notebook shows the message alone: the fault is in the model, not in the library's call stack."""
        return [f"{type(self).__name__}: {self}"]


class UnstableStructure(ModelError):
    """The structure can move without straining its members; `kinematics` holds the motion."""

    def __init__(self, message: str, kinematics: Kinematics | None = None) -> None:
        super().__init__(message)
        self.kinematics = kinematics

    def _render_traceback_(self) -> list[str]:
        if self.kinematics is not None:
            from IPython.display import display

            display(self.kinematics.picture())
        return super()._render_traceback_()


class NearlyUnstableWarning(UserWarning):
    """The structure solves, but is so nearly unstable that the linear answer deserves no trust."""
