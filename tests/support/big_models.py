"""Models of any size, for the tests and the benchmark."""


def storey_frame(bays, storeys, *, EA=1e6, bar=False):
    """6 m bays and 3 m storeys on clamps, with a uniform load on every beam and a side force at every floor."""
    nodes = {f"n{i}_{j}": [6.0 * i, 3.0 * j] for j in range(storeys + 1) for i in range(bays + 1)}
    members, loads = {}, []
    for j in range(1, storeys + 1):
        for i in range(bays + 1):
            members[f"c{i}_{j}"] = {"nodes": [f"n{i}_{j - 1}", f"n{i}_{j}"]}
        for i in range(bays):
            members[f"b{i}_{j}"] = {"nodes": [f"n{i}_{j}", f"n{i + 1}_{j}"]}
            loads.append({"member": f"b{i}_{j}", "qy": -10.0})
        loads.append({"node": f"n0_{j}", "fx": 5.0})
    defaults = {"EI": 2e4} | ({"EA": EA} if EA else {}) | ({"type": "bar"} if bar else {})
    supports = {f"n{i}_0": "fixed" for i in range(bays + 1)}
    return {"defaults": defaults, "nodes": nodes, "members": members, "supports": supports, "loads": loads}


def girder_truss(panels):
    """Square panels of side 1, with a unit load at the middle of the bottom chord."""
    nodes = {f"{chord}{i}": [i, y] for i in range(panels + 1) for chord, y in (("b", 0), ("t", 1))}
    pairs = [(f"b{i}", f"t{i}") for i in range(panels + 1)]
    pairs += [(f"{a}{i}", f"{b}{i + 1}") for i in range(panels) for a, b in ("bb", "tt", "bt")]
    return {
        "defaults": {"type": "bar"},
        "nodes": nodes,
        "members": {a + b: {"nodes": [a, b]} for a, b in pairs},
        "supports": {"b0": "pin", f"b{panels}": "roller"},
        "loads": [{"node": f"b{panels // 2}", "fy": -1}],
    }


def chain(count, **defaults):
    """Members m0, m1... of length 1 along the x axis, with no supports."""
    return {
        "defaults": defaults,
        "nodes": {f"n{i}": [i, 0] for i in range(count + 1)},
        "members": {f"m{i}": {"nodes": [f"n{i}", f"n{i + 1}"]} for i in range(count)},
    }
