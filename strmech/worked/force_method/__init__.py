"""The force method: release the redundant links, and find the forces in them that close every gap."""

from strmech.worked.force_method.solution import equations, solve

__all__ = ["equations", "solve"]
