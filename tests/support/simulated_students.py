"""Random homework, and students who make one mistake in it. The mistakes are edits of the model file.

None of this shares code with the diagnosis, which works by superposition on the loads as they are drawn.
"""

import copy
import math
import random
import warnings
from collections import Counter

import strmech as sm


def _load_on(rng, name, length, *, sloping=False):
    q = -rng.randint(2, 14)
    at = round(length * rng.choice([0.2, 0.25, 0.4, 0.6, 0.75]), 1)
    projected = {"projected": True} if sloping and rng.random() < 0.5 else {}
    keys = rng.choice(
        [
            {"qy": q, **projected},
            {"qy": q, "to": at, **projected},
            {"qy": rng.choice([[0, q], [q, 0]]), **projected},
            {"at": at, "fy": -rng.randint(5, 45)},
            {"at": at, "fy": -rng.randint(5, 45), "fx": rng.choice([-1, 1]) * rng.randint(4, 20)},
            {"at": at, "m": rng.choice([-1, 1]) * rng.randint(5, 40)},
        ]
    )
    return {"member": name, **keys}


def _with_loads(rng, structure, names, count):
    for name in rng.choices(names, k=count):
        cos, sin = structure.direction(name)
        sloping = bool(cos * sin or structure.members[name].arc)
        structure = structure.load(_load_on(rng, name, structure.members[name].length, sloping=sloping))
    return structure


def _beam(rng):
    a, b, c = rng.randint(4, 9), rng.randint(1, 3), rng.randint(4, 7)
    beam = rng.choice(
        [
            sm.beam(a, pin=0, roller=a),
            sm.beam(a, fixed=0),
            sm.beam(a + b, pin=0, roller=a),
            sm.beam(a + b + c, pin=0, roller=(a, a + b + c), hinge=a + b),
            sm.beam(a + c, fixed=0, roller=a + c, hinge=a),
            sm.beam(a + b, fixed=0, roller=a, EI=2e4),
            sm.beam(a + c, pin=0, roller=(a, a + c), EI={"AB": 3e4, "BC": 1.5e4}),
        ]
    )
    return _with_loads(rng, beam, list(beam.members), rng.randint(2, 4))


def _frame(rng):
    span, height, rise = rng.choice([6, 8, 10]), rng.randint(3, 5), rng.choice([0, 0, 1.5, 2])
    nodes = {"A": (0, 0), "B": (0, height), "C": (span / 2, height + rise), "D": (span, height), "E": (span, 0)}
    frame = sm.frame(nodes, EI={"AB": 1e4, "BC": 2e4, "CD": 2e4, "DE": 1e4})
    frame = rng.choice(
        [
            frame.pin("A").roller("E"),
            frame.pin("A").pin("E").hinge("C"),
            frame.pin("A").pin("E"),
            frame.fixed("A").pin("E").hinge("C"),
            frame.fixed("A").fixed("E"),
        ]
    )
    return _with_loads(rng, frame.force("B", fx=rng.randint(4, 20)), ["BC", "CD"], rng.randint(1, 3))


def _truss(rng):
    panels, width, height = rng.randint(2, 5), rng.choice([3, 4, 5]), rng.choice([2, 3, 3.5])
    nodes = {f"L{i}": (i * width, 0) for i in range(panels + 1)}
    nodes |= {f"U{i}": ((i + 0.5) * width, height + 0.5 * min(i, panels - 1 - i)) for i in range(panels)}
    bars = [(f"L{i}", f"L{i + 1}") for i in range(panels)] + [(f"U{i}", f"U{i + 1}") for i in range(panels - 1)]
    bars += [(f"L{i + side}", f"U{i}") for i in range(panels) for side in (0, 1)]
    truss = sm.truss(nodes, bars, EA=2e5).pin("L0").support(f"L{panels}", rng.choice(["roller", "roller", "pin"]))
    for node in rng.sample(sorted(set(nodes) - {"L0", f"L{panels}"}), rng.randint(2, 3)):
        truss = truss.force(node, fy=-rng.randint(5, 45), fx=rng.choice([0, 0, rng.randint(4, 20)]))
    return truss


def _arch(rng):
    arch = sm.arch(rng.choice([16, 20, 24]), rng.randint(3, 6), hinges=rng.choice([3, 3, 2]), EI=5e4)
    return _with_loads(rng, arch, list(arch.members), rng.randint(1, 3))


def homework(rng):
    return rng.choice([_beam, _beam, _frame, _truss, _arch])(rng)


def question(rng, structure):
    """An address, and a function that reads that quantity from a result."""
    node = rng.choice(list(structure.supports))
    key = rng.choice([link.kind for link in structure.supports[node].links if link.kind != "R"] or ["fy"])
    name = rng.choice(list(structure.members))
    member = structure.members[name]
    at = round(member.length * rng.choice([0, 0.3, 0.5, 0.7]), 1)
    force = "N" if member.type == "bar" else rng.choice("NVVMMM")
    moved = rng.choice(["uy", "uy", "ux"])
    return rng.choice(
        [
            (f"{node}:{key}", lambda result: getattr(result.reaction(node), key)),
            (f"{name}:{force}@{at}", lambda result: getattr(result.forces(name, at), force)),
            (f"{name}:{force}@{at}", lambda result: getattr(result.forces(name, at), force)),
            (f"{name}:{moved}@{at}", lambda result: getattr(result.deflection(name, at), moved)),
        ]
    )


def _negated(load):
    def minus(value):
        return [-each for each in value] if isinstance(value, list) else -value

    return {key: minus(value) if key in ("fx", "fy", "m", "qx", "qy", "qn") else value for key, value in load.items()}


def _edits_of_load(structure, load):
    """Each kind of mistake, with the loads that stand in place of this one."""
    yield "load omitted", []
    yield "load reversed", [_negated(load)]
    if load.get("fx") and load.get("fy"):
        fx, fy = math.copysign(load["fy"], load["fx"]), math.copysign(load["fx"], load["fy"])
        yield "sine and cosine", [load | {"fx": fx, "fy": fy}]
    if "member" not in load:
        return
    member = structure.members[load["member"]]
    if "at" in load:
        yield "load misplaced", [load | {"at": member.length - load["at"]}]
        if load.get("m") and not member.arc:
            yield "couple times arm", [load | {"m": load["m"] * load["at"]}]
    elif "qy" in load:
        yield from _edits_of_distributed_load(structure, load, member)


def _edits_of_distributed_load(structure, load, member):
    cos, sin = structure.direction(load["member"])
    if cos * sin or member.arc:
        yield "projection", [load | {"projected": not load.get("projected")}]
    if member.arc:
        return
    start, end = load.get("from", 0), load.get("to", member.length)
    first, last = load["qy"] if isinstance(load["qy"], list) else (load["qy"], load["qy"])
    length = (end - start) * (abs(cos) if load.get("projected") else 1)
    centroid = start + (end - start) * (first + 2 * last) / (3 * (first + last))
    at_centroid = {"member": load["member"], "at": centroid}
    yield "resultant before cut", [at_centroid | {"fy": (first + last) / 2 * length}]
    if first == last:
        yield "intensity as force", [at_centroid | {"fy": first}]
        yield "load misplaced", [load | {"from": member.length - end, "to": member.length - start}]
    else:
        yield "triangle as uniform", [load | {"qy": max(first, last, key=abs)}]
        yield "resultant misplaced", [load | {"qy": [last, first]}]
        yield "resultant misplaced", [load | {"qy": (first + last) / 2}]


def mistaken_models(structure):
    """Each kind of mistake, with a model file that has it."""
    model = structure.to_dict()
    loads = model["loads"]
    for i, load in enumerate(loads):
        for kind, instead in _edits_of_load(structure, load):
            yield kind, model | {"loads": [*loads[:i], *instead, *loads[i + 1 :]]}
    for hinge in model.get("hinges", ()):
        yield "hinge ignored", model | {"hinges": [other for other in model["hinges"] if other != hinge]}
    for node, support in structure.supports.items():
        other = {"fixed": "pin", "pin": "roller", "roller": "pin"}.get(support.type)
        if other:
            yield "support type", model | {"supports": model["supports"] | {node: other}}
    stiffnesses = {member.EI for member in structure.members.values() if member.type != "bar"} - {None}
    if len(stiffnesses) > 1:
        equal = copy.deepcopy(model)
        for member in equal["members"].values():
            member["EI"] = min(stiffnesses)
        yield "stiffness ratio", equal


def rounded(value, figures):
    return float(f"{value:.{figures}g}")


def _mistaken_values(structure, read, right):
    """For each kind of mistake, the values that it gives and that a marker would call wrong."""
    values = {"sign": [-right], "units": [1000 * right]}
    for kind, model in mistaken_models(structure):
        try:
            value = read(sm.Structure.from_dict(model).solve())
        except sm.ModelError:
            continue
        if abs(value - right) > 0.02 * abs(right):
            values.setdefault(kind, []).append(value if abs(value) > 1e-9 * abs(right) else 0.0)
    return values


def trial(structures, seed, figures=(3, 4), questions=2):
    """Counts, for each number of figures: of mistakes, of those named, of random numbers, and of those accused."""
    rng = random.Random(seed)
    counts = Counter()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for structure in structures:
            result = structure.solve()
            for _ in range(questions):
                address, read = question(rng, structure)
                right = read(result)
                if abs(right) > 1e-7:
                    values = _mistaken_values(structure, read, right)
                    for digits in figures:
                        _examine(rng, counts, structure, address, right, values, digits)
    return counts


def _examine(rng, counts, structure, address, right, values, digits):
    for kind, wrong in values.items():
        found = sm.course.diagnose(structure, address, rounded(rng.choice(wrong), digits))
        is_named = kind in [each.kind for each in found[:3]]
        counts.update(
            {("mistakes", digits): 1, ("named", digits): is_named, ("made", kind): 1, ("hit", kind): is_named}
        )
    for _ in range(4):
        # Half of them lie near the answer, where the mistakes crowd.
        guess = rounded(right * rng.choice([rng.uniform(0.3, 1.7), rng.uniform(-3, 3)]), digits)
        if abs(guess - right) > 0.011 * abs(right):
            counts.update(
                {("random", digits): 1, ("accused", digits): bool(sm.course.diagnose(structure, address, guess))}
            )
    counts.update({"right": 1, "right accused": bool(sm.course.diagnose(structure, address, rounded(right, digits)))})


def random_homework(seed, count):
    rng = random.Random(seed)
    return [homework(rng) for _ in range(count)]
