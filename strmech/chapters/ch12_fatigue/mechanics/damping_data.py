"""Damping measured between 1956 and 1984. These values are for teaching, not for design."""

from collections.abc import Mapping
from types import MappingProxyType

LOSS_FACTORS: Mapping[str, float] = MappingProxyType(
    {"concrete": 0.10, "brickwork": 0.08, "timber": 0.05, "steel": 0.025}
)

ABSORPTION: Mapping[str, float] = MappingProxyType(
    {
        "steel bridges": 0.17,
        "steel chimneys": 0.11,
        "ribbed concrete floors": 0.57,
        "flat concrete slabs": 0.56,
        "other concrete floors": 0.44,
        "large-panel floors, joints open": 0.22,
        "large-panel floors, joints grouted": 0.52,
        "concrete or brick vaults on steel beams": 0.68,
        "concrete crane girders, joints open": 0.32,
        "concrete crane girders, joints grouted": 0.47,
        "concrete beams": 0.56,
        "concrete bridges": 0.63,
        "concrete frames": 0.38,
        "glued timber beams": 0.12,
        "nailed timber beams": 0.30,
        "floors on glued box beams": 0.33,
        "timber slab floors": 0.42,
        "ordinary timber floors": 0.35,
        "half-brick walls": 0.37,
        "compressed brickwork": 0.24,
        "stonework in cement mortar": 0.19,
        "stonework in mixed mortar": 0.22,
        "stonework in lime mortar": 0.33,
    }
)
"""The mean specific damping capacity of whole structures in bending."""
