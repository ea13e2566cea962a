"""The answers of chapter 3's problems, by placing the loads and writing equilibrium, with no influence line solved."""

import math

import numpy as np
from scipy.optimize import minimize_scalar
from second_routes import drawn, second_route, stated

# "Just left" and "just right" of a section, in metres.
HAIR = 1e-9


def lengths(structure, members):
    return [structure.members[name].length for name in members.split()]


def dead_load(structure):
    (q,) = {-load["qy"] for load in structure.to_dict()["loads"]}
    return q


def shear(span, a, z):
    """V at a, from the forces to its left, for a unit downward force at z. The supports are at 0 and at `span`."""
    R_A = (span - z) / span
    return np.where(z < a, R_A - 1, R_A)


def moment(span, a, z):
    """M at a, likewise."""
    R_A = (span - z) / span
    return R_A * a - np.maximum(a - z, 0)


def moment_under_uniform_load(span, a, start, end):
    """M at a, for a unit load per metre from `start` to `end`."""
    R_A = (end - start) * (span - (start + end) / 2) / span
    loaded_left = max(min(end, a) - start, 0)
    return R_A * a - loaded_left * (a - start - loaded_left / 2)


def placements(train, z):
    """Each axle in turn at z, with the train facing either way: that axle's load, and the positions of all."""
    offsets = np.cumsum([0, *train.gaps])
    for load, own_offset in zip(train.loads, offsets):
        for facing in (1, -1):
            yield load, [z + facing * (offset - own_offset) for offset in offsets]


def under_train(effect, span, a, train, positions):
    """An axle that is off the span has no effect."""
    return sum(
        np.where((z >= 0) & (z <= span), load * effect(span, a, z), 0) for load, z in zip(train.loads, positions)
    )


def highest_moment(span, a, train):
    """The highest M at a, and the axle that then stands there. M has its only peak with an axle at the section."""
    return max((under_train(moment, span, a, train, positions), axle) for axle, positions in placements(train, a))


@second_route
def test_overhang_lines(question):
    path, section = drawn(question)
    span, overhang = lengths(path.structure, "AB BC")
    a, tip = section.at, span + overhang
    z = stated(question.parts[1].prompt, "z = # m")
    return {
        "R_tip": tip / span,
        "V_z": float(shear(span, a, z)),
        "M_K": moment(span, a, a),
        "M_tip": moment(span, a, tip),
    }


@second_route
def test_hinged_line(question):
    (line,) = drawn(question)
    beam, a = line.path.structure, line.effect.at
    span, overhang, upper = lengths(beam, "AB BC CD")
    hinge = span + overhang
    # An area is the moment under a unit load per metre. C–D hands half of its load to the hinge.
    at_hinge = moment(span, a, hinge)
    beyond_B = moment_under_uniform_load(span, a, span, hinge) + at_hinge * upper / 2
    within_span = moment_under_uniform_load(span, a, 0, span)
    return {"M_C": at_hinge, "area": beyond_B, "M_K": dead_load(beam) * (within_span + beyond_B)}


@second_route
def test_load_a_line(question):
    (line,) = drawn(question)
    beam, a = line.path.structure, line.effect.at
    span = beam.members["AB"].length
    force, couple, uniform = beam.to_dict()["loads"]
    F, m = -force["fy"], couple["m"]
    resultant, centre = -uniform["qy"] * (span - uniform["from"]), (uniform["from"] + span) / 2
    R_B = (F * force["at"] + resultant * centre - m) / span
    R_A = F + resultant - R_B
    # Of the loads, only the force is left of K.
    assert force["at"] < a < min(couple["at"], uniform["from"])
    return {"R_B": R_B, "V_K": R_A - F, "M_K": R_A * a - F * (a - force["at"])}


@second_route
def test_stringer_lines(question):
    path, section, _ = drawn(question)
    span, a = path.structure.members["AB"].length, section.at
    # A stringer shares the force between two floor beams, so the extremes come with the force right over one.
    panel = stated(question.statement, "every # m")
    floor_beams = np.arange(0, span + panel / 2, panel)
    V, M = shear(span, a, floor_beams), moment(span, a, floor_beams)
    return {"M_max": M.max(), "V_max": V.max(), "V_min": V.min()}


@second_route
def test_critical_axle(question):
    path, section, train = drawn(question)
    M, axle = highest_moment(path.structure.members["AB"].length, section.at, train)
    return {"axle": f"{axle:g} kN", "M_max": M}


@second_route
def test_train_shear(question):
    path, section, train = drawn(question)
    span, a = path.structure.members["AB"].length, section.at
    # V falls steadily as the train moves right, and jumps up as an axle passes K.
    V = [
        under_train(shear, span, a, train, positions)
        for z in (a - HAIR, a + HAIR)
        for _, positions in placements(train, z)
    ]
    return {"V_min": min(V), "V_max": max(V)}


@second_route
def test_uniform_moving_load(question):
    path, section = drawn(question)
    (span, overhang), a = lengths(path.structure, "AB BC"), section.at
    crowd = stated(question.statement, "crowd of # kN/m")
    crane, tracks = stated(question.statement, "# kN/m over a length of # m")
    # Slide the crane along the beam, and search for its worst place.
    worst = minimize_scalar(
        lambda start: -moment_under_uniform_load(span, a, start, start + tracks), bounds=(0, span + overhang - tracks)
    )
    return {
        "M_max": crowd * moment_under_uniform_load(span, a, 0, span),
        "M_min": crowd * moment_under_uniform_load(span, a, span, span + overhang),
        "M_crane": -crane * worst.fun,
    }


@second_route(rel=1e-4)
def test_absolute_maximum(question):
    path, _, train = drawn(question)
    span = path.structure.members["AB"].length
    # M peaks under an axle. Try each of them at closely spaced sections of one half, since the train may turn round.
    sections = np.linspace(0, span / 2, 20_001)
    moments = [under_train(moment, span, sections, train, positions) for _, positions in placements(train, sections)]
    envelope = np.max(moments, axis=0)
    return {"x": sections[envelope.argmax()], "M_max": envelope.max()}


@second_route
def test_equivalent_lorry(question):
    path, section, lorry = drawn(question)
    span, a = path.structure.members["AB"].length, section.at
    M, _ = highest_moment(span, a, lorry)
    return {"M_max": M, "v": M / moment_under_uniform_load(span, a, 0, span)}


@second_route
def test_railway_pier(question):
    girder = drawn(question)
    cantilever, suspended = lengths(girder, "AB BC")
    K = stated(question.statement, "n = #")
    constant, factor, decay, short_span = stated(question.statement, "(# + #·exp(#λ) + #/λ²)·(1 − α/4)")
    # A load anywhere from A to C hogs A, and most when it is on the hinge.
    loaded_length = cantilever + suspended
    alpha = min(cantilever, suspended) / loaded_length
    track = K * (constant + factor * math.exp(decay * loaded_length) + short_span / loaded_length**2) * (1 - alpha / 4)
    v = track / 2
    # The cantilever carries its own load, and half of that on B–C at its tip.
    per_unit_load = -(cantilever**2) / 2 - suspended / 2 * cantilever
    q = dead_load(girder)
    return {"M_dead": q * per_unit_load, "v": v, "M_min": (q + v) * per_unit_load}


@second_route
def test_envelope_points(question):
    (line,) = drawn(question)
    beam, a = line.path.structure, line.effect.at
    span, overhang, upper = lengths(beam, "AB BC CD")
    live, hinge = stated(question.statement, "live load of # kN/m"), span + overhang
    # M at K for a unit load per metre on each member in turn. C–D hands half of its load to the hinge.
    shares = [
        moment_under_uniform_load(span, a, 0, span),
        moment_under_uniform_load(span, a, span, hinge),
        moment(span, a, hinge) * upper / 2,
    ]
    dead = dead_load(beam) * sum(shares)
    return {
        "M_dead": dead,
        "M_max": dead + live * sum(share for share in shares if share > 0),
        "M_min": dead + live * sum(share for share in shares if share < 0),
    }


@second_route
def test_shear_reversal(question):
    (line,) = drawn(question)
    beam, a = line.path.structure, line.effect.at
    span, q = beam.members["AB"].length, dead_load(beam)
    wheel = stated(question.statement, "wheel of # kN")
    # Roll the wheel over the beam, with a stop on each side of K.
    z = np.append(np.linspace(0, span, 50), [a - HAIR, a + HAIR])
    V = q * span / 2 - q * a + wheel * shear(span, a, z)
    M = q * moment_under_uniform_load(span, a, 0, span) + wheel * moment(span, a, z)
    return {"V_max": V.max(), "V_min": V.min(), "M_with": M[V.argmax()]}


@second_route
def test_reaction_ordinates(question):
    path, _ = drawn(question)
    span, overhang = lengths(path.structure, "AB BC")
    z = stated(question.parts[0].prompt, "z = # m")
    # Moments about the other support.
    return {"R_z": (span - z) / span, "R_B": (span + overhang) / span, "R_A": -overhang / span}


@second_route
def test_shear_ordinates(question):
    path, section = drawn(question)
    span, a = path.structure.members["AB"].length, section.at
    z = stated(question.parts[2].prompt, "z = # m")
    return {name: float(shear(span, a, x)) for name, x in (("V_left", a - HAIR), ("V_right", a + HAIR), ("V_z", z))}


@second_route
def test_moment_ordinates(question):
    path, section = drawn(question)
    span, a = path.structure.members["AB"].length, section.at
    z = stated(question.parts[2].prompt, "z = # m")
    return {"M_K": moment(span, a, a), "M_1": moment(span, a, 1), "M_z": moment(span, a, z)}


@second_route
def test_cantilever_ordinates(question):
    path, section = drawn(question)
    length, a = path.structure.members["AB"].length, section.at
    # From the left part, which carries the reactions: 1 upward, and z counter-clockwise.
    R_A, M_A = 1, length
    assert a > 1
    return {"M_A": M_A, "V_tip": R_A, "M_tip": R_A * a - M_A, "V_1": R_A - 1}


@second_route
def test_compound_reaction_ordinates(question):
    path, _ = drawn(question)
    span, arm, secondary, overhang = lengths(path.structure, "AB BC CD DE")
    # A force at E pulls the hinge up.
    on_hinge = -overhang / secondary
    return {"R_C": -arm / span, "R_E": -on_hinge * arm / span}


@second_route
def test_inserted_hinge_ordinates(question):
    path, section = drawn(question)
    span, arm, secondary, overhang = lengths(path.structure, "AB BC CD DE")
    at_hinge = moment(span, section.at, span + arm)
    return {"M_K": moment(span, section.at, section.at), "M_C": at_hinge, "M_E": -overhang / secondary * at_hinge}


@second_route
def test_shear_release_ordinates(question):
    path, section = drawn(question)
    arm, span = lengths(path.structure, "BC CD")
    assert section.member == "CD"
    positions = {"V_left": section.at - HAIR, "V_right": section.at + HAIR, "V_B": -arm}
    return {name: float(shear(span, section.at, z)) for name, z in positions.items()}


@second_route
def test_suspended_span_ordinates(question):
    path, section = drawn(question)
    span, arm, suspended = lengths(path.structure, "AB BC CD")
    assert section.member == "CD"
    # A force at D goes wholly to the right-hand primary part.
    return {"R_C": (span + arm) / span, "R_D": 0, "M_C": -arm, "M_K": moment(suspended, section.at, section.at)}


@second_route
def test_forces_on_a_line(question):
    (line,) = drawn(question)
    beam, a = line.path.structure, line.effect.at
    span, overhang = lengths(beam, "AB BC")
    in_span, at_tip = beam.to_dict()["loads"]
    first, second = moment(span, a, in_span["at"]), moment(span, a, span + overhang)
    return {"M_1": first, "M_2": second, "M_K": -in_span["fy"] * first - at_tip["fy"] * second}


def shear_under_uniform_load(span, a, start, end):
    """V at a, for a unit load per metre from `start` to `end`."""
    R_A = (end - start) * (span - (start + end) / 2) / span
    return R_A - max(min(end, a) - start, 0)


@second_route
def test_uniform_load_on_a_line(question):
    (line,) = drawn(question)
    beam, a = line.path.structure, line.effect.at
    span, end = beam.members["AB"].length, beam.to_dict()["loads"][0]["to"]
    return {
        "left": shear_under_uniform_load(span, a, 0, a),
        "right": shear_under_uniform_load(span, a, a, end),
        "V_K": dead_load(beam) * shear_under_uniform_load(span, a, 0, end),
    }


def rolled(length, a):
    """Positions of a wheel along a beam, with a stop on each side of K."""
    return np.append(np.linspace(0, length, 50), [a - HAIR, a + HAIR])


@second_route
def test_wheel_extremes(question):
    path, section = drawn(question)
    (span, overhang), a = lengths(path.structure, "AB BC"), section.at
    wheel, z = stated(question.statement, "load of # kN"), rolled(span + overhang, a)
    V, M = wheel * shear(span, a, z), wheel * moment(span, a, z)
    return {"M_max": M.max(), "M_min": M.min(), "V_min": V.min()}


@second_route
def test_crowd_shear(question):
    path, section = drawn(question)
    (span, overhang), a = lengths(path.structure, "AB BC"), section.at
    crowd = stated(question.statement, "p = # kN/m")
    shares = [shear_under_uniform_load(span, a, *ends) for ends in ((0, a), (a, span), (span, span + overhang))]
    return {"V_max": crowd * sum(max(V, 0) for V in shares), "V_min": crowd * sum(min(V, 0) for V in shares)}


@second_route
def test_wheel_envelope(question):
    path, section = drawn(question)
    span, a = path.structure.members["AB"].length, section.at
    wheel, z = stated(question.statement, "load of # kN"), rolled(span, a)
    V, M = wheel * shear(span, a, z), wheel * moment(span, a, z)
    return {"M_max": M.max(), "V_max": V.max(), "V_min": V.min()}


@second_route(rel=1e-4)
def test_three_axle_maximum(question):
    path, _, train = drawn(question)
    span = path.structure.members["AB"].length
    offsets = np.cumsum([0, *train.gaps])
    sections = np.linspace(0, span, 40_001)
    under_each = [under_train(moment, span, sections, train, [sections + o - own for o in offsets]) for own in offsets]
    assert np.max(under_each) == under_each[1].max()
    resultant = np.average(offsets, weights=train.loads)
    return {"e": resultant - offsets[1], "x": sections[under_each[1].argmax()], "M_max": under_each[1].max()}
