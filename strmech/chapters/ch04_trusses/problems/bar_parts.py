"""The two parts that most problems on trusses ask for: a bar force, and an ordinate of its influence line."""

from dataclasses import replace

from strmech.core.structure import Structure
from strmech.kit.problems.parts import force
from strmech.kit.problems.problem import Asked, Part, Slip

ORDINATE_SIGN = "An ordinate is positive when the unit force puts the bar in tension."


def bar_force(truss: Structure, bar: str, hint: str, *slips: Slip) -> Part:
    """The part that asks for the force in a bar. It is named like N_AB."""
    part = force(f"N_{bar}", f"Force in {bar} (tension positive)", truss.solve().forces(bar, at=0).N, hint, slips)
    return replace(part, quantity=Asked(truss, f"{bar}:N"))


def ordinate(truss: Structure, bar: str, joint: str, hint: str, *slips: Slip) -> Part:
    """The part that asks for the force in a bar under a downward unit force on a joint. It is named like AB_C."""
    loaded = truss.force(joint, fy=-1)
    value = round(loaded.solve().forces(bar, at=0).N, 12) + 0.0
    prompt = f"Ordinate for {bar}, with the load at {joint}"
    return Part(
        f"{bar}_{joint}", prompt, value, "", hint, slips, sign=ORDINATE_SIGN, quantity=Asked(loaded, f"{bar}:N")
    )
