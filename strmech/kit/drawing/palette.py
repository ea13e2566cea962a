"""Colours by role, for a light and a dark page. They stay apart for colour-blind readers, and none works alone."""

PALETTE = {
    "paper": ("#ffffff", "#111111"),
    "ink": ("#1b1f24", "#e8eaed"),
    "faint": ("#66707a", "#9aa4ae"),
    "ghost": ("#bcc3ca", "#565e66"),
    "load": ("#c4470a", "#ff9457"),
    "reaction": ("#00795a", "#3fd0a4"),
    "M": ("#0066ab", "#62b8f5"),
    "V": ("#9c3d84", "#e79bd0"),
    "N": ("#8a6400", "#e8c04a"),
    "accent": ("#0066ab", "#62b8f5"),
}
"""For each role, its colour on a light page and its colour on a dark page."""

SERIES = ("M", "N", "V", "reaction")
"""Roles for telling rigid bodies, parts of a structure or curves apart."""


def light_color(role: str) -> str:
    """The colour of a role on a light page, as "#rrggbb"."""
    light, _ = PALETTE[role]
    return light
