"""Seeded random determinate frames in the symbols a, P and q."""

import random_frames as frames

import strmech as sm

VALUES = {"a": 1.7, "P": 2.3, "q": 0.9}


def frame_in_symbols(seed):
    """The frame, the same frame at `VALUES`, and the formula of each member's length."""
    data = frames.stable_frame(seed, determinate=True, strains=False, springs=False)
    lengths = {name: f"sqrt({round(frames.length(data, name) ** 2)})*a" for name in data["members"]}
    for member in data["members"].values():
        for key in ("EI", "EA", "GA", "elastic_hinges"):
            member.pop(key, None)
    for load in data["loads"]:
        for key, value in load.items():
            if key in ("at", "from", "to"):
                quarters = round(4 * value / frames.length(data, load["member"]))
                load[key] = f"{quarters}/4*{lengths[load['member']]}"
            elif key in ("fx", "fy", "m"):
                load[key] = f"{round(value) or 1}*P" + ("*a" if key == "m" else "")
            elif key in ("qx", "qy", "qn", "qt"):
                ends = value if isinstance(value, list) else [value, value]
                load[key] = [f"{round(end) or 1}*q" for end in ends]
        if "to" in load and load["from"] == load["to"]:
            del load["to"]
    data["nodes"] = {name: [f"{round(x)}*a", f"{round(y)}*a"] for name, (x, y) in data["nodes"].items()}
    structure = sm.Structure.from_dict(data)
    return structure, structure.subs({name: VALUES[name] for name in structure.unknowns}), lengths
