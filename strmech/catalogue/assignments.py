"""One assignment for each chapter. A released one keeps its variants for ever, so never change what it draws."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from strmech import chapters
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import listing
from strmech.kit.problems.variants import Assignment


@cache
def by_chapter() -> Mapping[int, Assignment]:
    modules = (
        import_module(f"strmech.chapters.{each.name}.assignment") for each in list(iter_modules(chapters.__path__))[1:]
    )
    found = (each for module in modules for each in vars(module).values() if isinstance(each, Assignment))
    return {int(each.name[:2]): each for each in sorted(found, key=lambda each: each.name)}


def of_chapter(chapter: int | str) -> Assignment:
    """The assignment for 2, "02" or "02-hinged-beam"."""
    for number, each in by_chapter().items():
        if str(chapter).strip() in (str(number), f"{number:02}", each.name):
            return each
    known = listing(map(str, by_chapter()), 20)
    raise ModelError(f"There is no assignment for chapter {fields.shown(chapter)}. There is one for each of {known}.")
