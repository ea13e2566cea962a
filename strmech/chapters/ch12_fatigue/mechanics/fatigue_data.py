"""Fatigue data for teaching, not for design. The test results date from 1956 to 1984."""

from collections.abc import Mapping
from types import MappingProxyType

CATEGORIES = (160, 140, 125, 112, 100, 90, 80, 71, 63, 56, 50, 45, 40, 36)
"""The detail categories of EN 1993-1-9:2005, in MPa."""

ENDURANCE_RATIOS: Mapping[str, Mapping[str, float]] = MappingProxyType(
    {
        name: MappingProxyType({kind: a for kind, a in zip(("bending", "axial", "torsion"), ratios) if a})
        for name, ratios in {
            "steel, mean of nine grades": (0.454, 0.324, 0.261),
            "steel St.3": (None, 0.31, None),
            "steel St.5": (None, 0.30, None),
            "steel 10": (0.51, 0.37, 0.27),
            "steel 20": (0.43, 0.31, 0.255),
            "steel 30": (0.435, 0.35, 0.215),
            "steel 45": (0.435, 0.325, 0.26),
            "steel 40KhN": (0.44, 0.32, 0.28),
            "steel 12KhN3A": (0.455, 0.31, 0.25),
            "steel 5140": (0.435, 0.30, 0.25),
            "steel 25KhNVA": (0.455, 0.305, 0.265),
            "steel 18KhNVA": (0.49, 0.33, 0.30),
            "grey cast iron": (0.42, None, 0.38),
            "aluminium": (0.367, None, 0.221),
            "pine": (0.25, 0.30, 0.245),
            "spruce": (0.28, 0.30, 0.26),
            "phenolic glass laminate": (0.22, 0.28, None),
            "epoxy glass laminate": (0.25, 0.39, None),
            "polyester glass laminate": (0.28, 0.25, None),
        }.items()
    }
)
"""The fatigue limit in a fully reversed cycle over the ultimate strength, by material and kind of stress."""

JOINTS: Mapping[str, float] = MappingProxyType(
    {
        "plain material": 1.0,
        "steel, hot rivets": 1.2,
        "steel, cold rivets": 1.35,
        "steel, plate with holes": 1.4,
        "steel, butt weld, dressed": 1.2,
        "steel, butt weld, as welded": 1.5,
        "steel, butt weld with ribs": 1.7,
        "steel, 1:2 end fillets, dressed": 1.1,
        "steel, 1:2 end fillets, as welded": 1.2,
        "steel, end and side fillets": 1.8,
        "steel, side fillets alone": 3.3,
        "steel, automatic lap weld with cover plates": 1.4,
        "steel, automatic 1:3 end fillets": 1.5,
        "steel, automatic end and side fillets": 2.4,
        "high-strength steel, butt weld, as welded": 2.0,
        "high-strength steel, side fillets alone": 6.5,
        "aluminium, rivets": 1.77,
        "aluminium, plate with holes": 1.4,
        "aluminium AMg6, butt weld, dressed": 1.28,
        "aluminium AMg6, butt weld, as welded": 1.6,
        "aluminium AMg6, end fillets": 2.54,
        "aluminium AMg6, side fillets": 4.43,
        "aluminium AV, butt weld, dressed": 1.7,
        "aluminium AV, butt weld, as welded": 2.5,
        "aluminium AV, side fillets": 4.5,
        "timber, through hole": 1.3,
        "timber, nails": 1.55,
        "timber, square groove": 1.95,
        "timber, oval dent": 2.1,
    }
)
"""The effective stress concentration factor μ."""
