"""The answers of chapter 10's problems, by handbook flexibilities and by integrating the equation of motion."""

import math

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq
from second_routes import second_route, stated, written_on


def dimensions(question):
    """The lengths written on the picture, in metres, from left to right."""
    return [stated(label, "# m") for label in written_on(question) if label.endswith(" m")]


def post_stiffness(question):
    (height,) = dimensions(question)
    return 3 * stated(question.statement, "EI = # kN·m²") / height**3


def simple_beam_stiffness(question):
    """At the mass, which divides the span into the lengths a and b."""
    a, b = dimensions(question)
    return 3 * stated(question.statement, "EI = # kN·m²") * (a + b) / (a * b) ** 2


def period(mass, stiffness):
    return 2 * math.pi * math.sqrt(mass / stiffness)


def integrate(mass, stiffness, start, duration, force=0.0):
    """Follow m·ÿ + k·y = F from `start` = (y, ẏ). Returns the greatest size of y, and the last (y, ẏ)."""

    def rates(t, state):
        y, velocity = state
        return velocity, (force - stiffness * y) / mass

    def at_rest(t, state):
        return state[1]

    motion = solve_ivp(rates, (0, duration), start, "DOP853", events=at_rest, rtol=1e-10, atol=1e-13)
    extremes = [y for y, _ in motion.y_events[0]]
    return max(np.abs([*extremes, *motion.y[0]])), motion.y[:, -1]


@second_route
def test_natural_frequency(question):
    span, arm = dimensions(question)
    weight = stated(question.statement, "weighing # kN")
    EI = stated(question.statement, "EI = # kN·m²")
    g = stated(question.statement, "g = # m/s²")
    # A unit force bends the overhang as a cantilever, and its moment rotates the end of the span.
    rotation_at_B = arm * span / (3 * EI)
    flexibility = arm**3 / (3 * EI) + rotation_at_B * arm
    omega = math.sqrt(g / (weight * flexibility))
    return {"delta": 1000 * flexibility, "omega": omega, "T": 2 * math.pi / omega}


@second_route
def test_free_swing(question):
    mass = stated(question.statement, "tank of # t")
    y0, v0 = stated(question.statement, "starts # mm to the right of rest, moving to the right at # mm/s")
    stiffness = post_stiffness(question)
    amplitude, _ = integrate(mass, stiffness, (y0 / 1000, v0 / 1000), period(mass, stiffness))
    # In free vibration the inertia force balances the elastic force.
    return {"omega": math.sqrt(stiffness / mass), "C": 1000 * amplitude, "J": stiffness * amplitude}


@second_route
def test_dying_swing(question):
    first, last, cycles = stated(question.statement, "from # mm to # mm in # whole cycles")

    def decrement(gamma):
        """The decay over one damped period, from a characteristic root of ÿ + γ·ẏ + y = 0."""
        root = np.roots([1, gamma, 1])[0]
        return -root.real * 2 * math.pi / abs(root.imag)

    gamma = brentq(lambda gamma: first * math.exp(-cycles * decrement(gamma)) - last, 1e-3, 1)
    dynamic_stiffness = np.polyval([1, gamma, 1], 1j)
    return {"decrement": decrement(gamma), "gamma": gamma, "mu": 1 / abs(dynamic_stiffness)}


@second_route
def test_motor_near_resonance(question):
    weight, speed = stated(question.statement, "weighing # kN runs at # rev/min")
    force = stated(question.statement, "force of # kN")
    gamma, g = stated(question.statement, "γ = #. Take g = # m/s²")
    mass = weight / g
    stiffness = simple_beam_stiffness(question)
    damping = gamma * math.sqrt(stiffness * mass)
    omega = math.sqrt(stiffness / mass)
    theta = 2 * math.pi * speed / 60
    # Put y = A·sin θt + B·cos θt into m·ÿ + c·ẏ + k·y = F·sin θt, and match the sines and the cosines.
    in_phase = stiffness - mass * theta**2
    A, B = np.linalg.solve([[in_phase, -damping * theta], [damping * theta, in_phase]], [force, 0])
    amplitude = math.hypot(A, B)
    return {
        "omega": omega,
        "r": theta / omega,
        "mu": amplitude * stiffness / force,
        "y_max": 1000 * (weight / stiffness + amplitude),
    }


def response_to_a_gust(question):
    mass = stated(question.statement, "mass of # t")
    force, duration = stated(question.statement, "force of # kN acts on the mass for # s")
    stiffness = post_stiffness(question)
    T = period(mass, stiffness)
    while_loaded, at_removal = integrate(mass, stiffness, (0, 0), duration, force)
    afterwards, _ = integrate(mass, stiffness, at_removal, T)
    greatest = max(while_loaded, afterwards)
    return {"T": T, "mu": greatest * stiffness / force, "y_max": 1000 * greatest}


@second_route
def test_gust_on_post(question):
    return response_to_a_gust(question)


@second_route
def test_second_gust(question):
    return response_to_a_gust(question)


@second_route
def test_trolley_blow(question):
    struck = stated(question.statement, "A mass of # t")
    trolley, speed = stated(question.statement, "trolley of # t hits the mass horizontally at # m/s")
    stiffness = post_stiffness(question)
    mass = struck + trolley
    common_speed = trolley * speed / mass
    greatest, _ = integrate(mass, stiffness, (0, common_speed), period(mass, stiffness))
    return {"v0": common_speed, "y_max": 1000 * greatest, "F_max": stiffness * greatest}


@second_route
def test_dropped_crate(question):
    crate, height, struck = stated(question.statement, "crate of # t falls # mm on to a mass of # t")
    g = stated(question.statement, "g = # m/s²")
    a, b = dimensions(question)
    stiffness = simple_beam_stiffness(question)
    mass = crate + struck
    common_speed = crate * math.sqrt(2 * g * height / 1000) / mass
    # y runs down from where the struck mass rests, so only the crate's weight is unbalanced.
    greatest, _ = integrate(mass, stiffness, (0, common_speed), period(mass, stiffness), crate * g)
    static = crate * g / stiffness
    return {"y_st": 1000 * static, "mu": greatest / static, "M": stiffness * greatest * a * b / (a + b)}
