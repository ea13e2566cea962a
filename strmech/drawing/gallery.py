"""Fixed figures for the chapters."""

from strmech.chapters.ch08_stiffness.figures.gallery import (
    beam_slice,
    disc_rules,
    element_freedoms,
    footbridge,
    material_laws,
    signs,
    supports,
    truss_outlines,
    truss_supports,
    truss_webs,
)

__all__ = [
    "beam_slice",
    "disc_rules",
    "element_freedoms",
    "footbridge",
    "material_laws",
    "signs",
    "supports",
    "truss_outlines",
    "truss_supports",
    "truss_webs",
]
