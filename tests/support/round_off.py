"""Finding rounding error that is printed as if it were a value."""

import re

from pictures import labels

from strmech.core.text import plain

_POWER_OF_TEN = re.compile(r"[\d.]+(?:×10⁻([⁰¹²³⁴⁵⁶⁷⁸⁹]+)|e-(\d+))")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


def text_of(value):
    """All that a reader sees of a worked solution, a result or a picture: its text, and the labels of its pictures."""
    if hasattr(value, "steps"):
        scenes = [step.picture() for step in value.steps if step.picture]
    else:
        scenes = [value.picture() if hasattr(value, "picture") else value]
    return "\n".join([repr(value), *(plain(label.text) for scene in scenes for label in labels(scene))])


def tiny_numbers(text, below=-10):
    """The numbers in the text whose power of ten is `below` or less. Choose it far under every true value."""
    found = _POWER_OF_TEN.finditer(text)
    return [match[0] for match in found if -int((match[1] or match[2]).translate(_LOWERED)) <= below]
