"""What was released stays: each exported name, with its arguments. `python tests/test_public_names.py` lists them."""

import inspect
from pathlib import Path

import strmech


def exported(module, prefix):
    for name in getattr(module, "__all__", ()):
        value = getattr(module, name)
        if inspect.ismodule(value):
            yield from exported(value, f"{prefix}.{name}")
        else:
            yield f"{prefix}.{name}", value


def arguments_of(value):
    """Only what we wrote has a signature that is the same on every Python."""
    written = value.__init__ if inspect.isclass(value) else value
    own = getattr(written, "__module__", "").startswith("strmech") or hasattr(value, "_fields")
    return list(inspect.signature(value).parameters) if callable(value) and own else []


def public():
    found = dict(exported(strmech, "sm"))
    for name in strmech._LATE:
        found |= exported(getattr(strmech, name), f"sm.{name}")
    found |= {f"sm.Structure.{name}": x for name, x in inspect.getmembers(strmech.Structure) if name[0] != "_"}
    return {name: arguments_of(x) for name, x in sorted(found.items())}


def test_no_exported_name_or_argument_goes_or_comes_by_accident():
    lines = Path(__file__).with_name("public_names.txt").read_text(encoding="utf-8").splitlines()
    assert public() == {name: arguments for name, *arguments in map(str.split, lines)}


if __name__ == "__main__":
    print(*(" ".join([name, *arguments]) for name, arguments in public().items()), sep="\n")
