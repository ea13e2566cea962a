"""Hysteretic damping that decreases at small amplitudes."""

from strmech.chapters.ch12_fatigue.mechanics.damping_models import Sorokin
from strmech.core.errors import ModelError
from strmech.core.model import fields


def absorption(stress: float, psi0: float, alpha: float, beta: float | None = None, k: float = 1.0) -> float:
    """The fitted curve ψ = ψ₀(σ₀/(α + σ₀) + βσ₀ᵏ) at the stress amplitude σ₀. Without `beta` there is no last term."""
    stress = fields.positive(stress, "absorption", "stress", or_zero=True)
    psi0, alpha, k = (fields.positive(x, "absorption", key) for key, x in (("psi0", psi0), ("alpha", alpha), ("k", k)))
    if beta is None and k != 1:
        raise ModelError("absorption: k is the power in the term β·σ₀ᵏ, so it needs beta. Give beta, or leave out k.")
    beta = 0.0 if beta is None else fields.number(beta, "absorption", "beta")
    return psi0 * (stress / (alpha + stress) + beta * stress**k)


def loss_factor(gamma0: float, amplitude: float, threshold: float) -> float:
    """The design rule: in proportion to the amplitude up to the `threshold`, and `gamma0` beyond it."""
    amplitude = fields.positive(amplitude, "loss_factor", "amplitude", or_zero=True)
    return Sorokin(gamma0).gamma * min(1.0, amplitude / fields.positive(threshold, "loss_factor", "threshold"))


def settled_amplitude(gamma0: float, static: float, ratio: float, threshold: float) -> float:
    """The steady amplitude that agrees with its own loss factor. `static` and `threshold` are in one unit."""
    static = fields.positive(static, "settled_amplitude", "static")
    threshold = fields.positive(threshold, "settled_amplitude", "threshold")
    full = static * Sorokin(gamma0).magnification(ratio)
    if full >= threshold:
        return full
    # More friction never raises the response, so there is one root, between these two.
    low, high = full, threshold
    while high - low > 1e-13 * high:
        trial = (low + high) / 2
        response = static * Sorokin(loss_factor(gamma0, trial, threshold)).magnification(ratio)
        low, high = (trial, high) if response > trial else (low, trial)
    return high
