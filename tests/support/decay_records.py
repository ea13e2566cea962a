"""Records of known damping, with the faults of real ones."""

import math
from typing import NamedTuple

import numpy as np

KINDS = (
    "clean", "rest", "spike", "higher modes", "build-up", "shaker", "pluck", "second strike", "harder second strike",
    "clipped", "drift", "hum", "uneven", "knock", "everything",
)  # fmt: skip


class Record(NamedTuple):
    """The free vibration starts at the time `free`, and has the damping ratio `zeta`."""

    times: np.ndarray
    values: np.ndarray
    zeta: float
    period: float
    free: float


def ringing(t, omega, zeta, phase=0.0):
    """A free vibration of unit amplitude that starts at t = 0."""
    after = np.maximum(t, 0)
    return (t >= 0) * np.exp(-zeta * omega * after) * np.sin(omega * math.sqrt(1 - zeta**2) * after + phase)


def decay_record(kind, seed):
    random = np.random.default_rng(seed)
    zeta = math.exp(random.uniform(math.log(0.003), math.log(0.08)))
    period = 10 ** random.uniform(-2, 0.5)
    omega = 2 * math.pi / period
    life = 3 / (zeta * omega)  # the time in which the amplitude falls to 5 %
    interval = period / random.choice([12.3, 25, 61.7, 200])
    before = 0 if kind == "clean" else life * random.uniform(0.3, 2) + 12 * period
    t = np.arange(-before, life * random.uniform(1.5, 3), interval)
    if kind == "uneven":
        t += random.uniform(-0.3, 0.3, len(t)) * interval
    z = ringing(t, omega, zeta, random.choice([0, math.pi / 2, math.pi]))

    if kind in ("spike", "everything"):
        z += random.uniform(3, 30) * ((t >= 0) & (t < max(interval, period / 30)))
    if kind in ("higher modes", "everything"):
        z += random.uniform(0.5, 3) * ringing(t, 2.76 * omega, 2 * zeta) + 2 * ringing(t, 5.4 * omega, 2 * zeta)
    if kind in ("build-up", "shaker"):
        forcing = 10 * period if kind == "build-up" else 0.9 * before
        growth = np.clip((t + forcing) / (10 * period), 0, 1)
        z = np.where(t < 0, growth * np.sin(omega * t), ringing(t, omega, zeta))
    if kind == "pluck":
        pull = np.clip((t + 0.8 * before) / (0.3 * before), 0, 1)
        z = np.where(t < 0, pull, ringing(t, omega, zeta, math.pi / 2))
    if kind in ("second strike", "everything"):
        z += random.uniform(0.2, 0.7) * ringing(t - life * random.uniform(0.4, 1.3), omega, zeta)
    if kind == "harder second strike":
        z += 2 * ringing(t - t[-1] + period * random.uniform(0.5, 20), omega, zeta)
    if kind == "clipped":
        z = np.clip(z, -0.6, 0.6)
    if kind == "drift":
        z += 0.3 * t / (t[-1] - t[0])
    if kind == "hum":
        z += 0.05 * np.sin(3.7 * omega * t)
    if kind == "knock":
        z += 8 * np.exp(-(((t - 0.9 * t[-1]) / (0.2 * period)) ** 2))
    if kind != "clean":
        z += random.choice([0, 9.81]) + random.normal(0, random.choice([0.002, 0.01, 0.03]), len(t))
    damped_period = period / math.sqrt(1 - zeta**2)
    return Record(t + before, z * 10.0 ** random.integers(-6, 4), zeta, damped_period, before)
