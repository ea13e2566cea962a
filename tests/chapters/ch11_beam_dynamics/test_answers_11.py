"""The answers of chapter 11's problems, by cubic finite elements for beams and by shooting for rods."""

import math

import numpy as np
from scipy.integrate import solve_ivp
from scipy.linalg import eigh
from scipy.optimize import brentq
from second_routes import drawn, second_route, stated, written_on

PER_SPAN = 32
"""Elements in a span. They leave a relative error below `MESH_ERROR`."""
MESH_ERROR = 2e-5


def element_matrices(h):
    """Bending stiffness for EI = 1, mass for m = 1 and geometric stiffness for N = 1, on (v, φ) at each end."""
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) / h**3
    mass = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * h / 420
    geometric = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / (30 * h)
    scale = np.outer([1, h, 1, h], [1, h, 1, h])
    return np.array([bending, mass, geometric]) * scale


class Mesh:
    """The members of a structure laid end to end as one beam, with v upward and φ counter-clockwise."""

    def __init__(self, structure, EI, mass, *, also_pinned=()):
        self.structure = structure
        self.EI = EI
        self.mass = mass
        self.first_element = {name: PER_SPAN * i for i, name in enumerate(structure.members)}
        self.v_at = {name: 2 * PER_SPAN * i for i, name in enumerate(structure.nodes)}
        self.lengths = np.repeat([member.length / PER_SPAN for member in structure.members.values()], PER_SPAN)
        self.size = 2 * len(self.lengths) + 2

        held = [self.v_at[name] for name in (*structure.supports, *also_pinned)]
        held += [self.v_at[name] + 1 for name, support in structure.supports.items() if support.type == "fixed"]
        self.free = np.setdiff1d(range(self.size), held)

        matrices = np.zeros((3, self.size, self.size))
        for i, h in enumerate(self.lengths):
            matrices[:, 2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += element_matrices(h)
        bending, inertia, self.G = matrices[:, self.free][:, :, self.free]
        self.K = EI * bending
        self.M = mass * inertia

    def frequencies(self, compression=0.0):
        """Lowest first. Solving for 1/ω² keeps the low ones accurate."""
        inverse_squares = eigh(self.M, self.K - compression * self.G, eigvals_only=True)
        return inverse_squares[::-1] ** -0.5

    def loads(self):
        """The loads at the nodes of the mesh, and each element's nodal share of the uniform load on it."""
        nodal = np.zeros(self.size)
        shares = np.zeros((len(self.lengths), 4))
        for load in self.structure.to_dict()["loads"]:
            if "node" in load:
                v = self.v_at[load["node"]]
                nodal[v : v + 2] += load.get("fy", 0), load.get("m", 0)
                continue
            first = self.first_element[load["member"]]
            h = self.lengths[first]
            if "at" in load:
                nodal[2 * (first + round(load["at"] / h))] += load["fy"]
            else:
                shares[first : first + PER_SPAN] += load["qy"] * np.array([h / 2, h**2 / 12, h / 2, -(h**2) / 12])
        return nodal, shares


class Steady:
    """The steady response of a mesh to its loads, as they vary with sin θt."""

    def __init__(self, mesh, theta):
        self.mesh = mesh
        self.theta = theta
        loads, self.shares = mesh.loads()
        for i, share in enumerate(self.shares):
            loads[2 * i : 2 * i + 4] += share
        self.motion = np.zeros(mesh.size)
        self.motion[mesh.free] = np.linalg.solve(mesh.K - theta**2 * mesh.M, loads[mesh.free])

    def rotation(self, node):
        return self.motion[self.mesh.v_at[node] + 1]

    def forces(self, member, fraction=0.0):
        """V and the sagging M, just right of the section at this fraction of the member's length."""
        i = self.mesh.first_element[member] + round(fraction * PER_SPAN)
        bending, inertia, _ = element_matrices(self.mesh.lengths[i])
        dynamic_stiffness = self.mesh.EI * bending - self.theta**2 * self.mesh.mass * inertia
        upward, couple, _, _ = dynamic_stiffness @ self.motion[2 * i : 2 * i + 4] - self.shares[i]
        return upward, -couple

    def moment(self, member, fraction=0.0):
        return self.forces(member, fraction)[1]


def mesh_of(question, **options):
    EI, mass = stated(question.statement, "EI = # kN·m² and m = # t/m")
    return Mesh(drawn(question), EI, mass, **options)


def response(question, **options):
    return Steady(mesh_of(question, **options), stated(question.statement, "θ = # rad/s"))


def wave_number(question):
    """The real positive root of the characteristic equation of EI·v⁗ − m·θ²·v = 0."""
    EI, mass = stated(question.statement, "EI = # kN·m² and m = # t/m")
    theta = stated(question.statement, "θ = # rad/s")
    return max(np.roots([EI, 0, 0, 0, -mass * theta**2]).real)


@second_route(rel=MESH_ERROR)
def test_span_frequencies(question):
    EI, weight, g = stated(question.statement, "EI = # kN·m² and weighs # kN/m. Take g = # m/s²")
    first, second, *_ = Mesh(drawn(question), EI, weight / g).frequencies()
    return {"omega_1": first, "omega_2": second}


@second_route(rel=MESH_ERROR)
def test_nearness_to_resonance(question):
    theta = stated(question.statement, "θ = # rad/s")
    return {"s": wave_number(question), "ratio": theta / mesh_of(question).frequencies()[0]}


@second_route(rel=MESH_ERROR)
def test_shaken_cantilever(question):
    V, M = response(question).forces("AB")
    return {"s": wave_number(question), "M_A": M, "R_A": V}


@second_route(rel=MESH_ERROR)
def test_pulsating_pressure(question):
    steady = response(question)
    V, _ = steady.forces("AB")
    return {"R_A": V, "M": steady.moment("AB", 0.5)}


@second_route(rel=MESH_ERROR)
def test_dynamic_two_spans(question):
    steady = response(question)
    return {"M_B": steady.moment("BC"), "M_mid": steady.moment("BC", 0.5)}


@second_route(rel=MESH_ERROR)
def test_dynamic_focal_ratios(question):
    steady = response(question)
    M_A, M_B, M_C = (steady.moment(span) for span in ("AB", "BC", "CD"))
    return {"K_1": M_B / M_A, "K_2": M_C / M_B, "M_C": M_C, "M_A": M_A}


@second_route(rel=MESH_ERROR)
def test_dynamic_knee(question):
    # Neither member changes length, so B only rotates and the knee unfolds into a beam with a support at B.
    # The column's right-hand face becomes the underside.
    steady = response(question, also_pinned=["B"])
    (couple,) = drawn(question).loads
    return {"r": couple.m / steady.rotation("B"), "M_A": steady.moment("AB")}


@second_route(rel=MESH_ERROR)
def test_equal_spans_frequencies(question):
    first, second, *_ = mesh_of(question).frequencies()
    return {"omega_1": first, "omega_2": second}


@second_route(rel=MESH_ERROR)
def test_strut_by_ear(question):
    mesh = mesh_of(question)
    heard = stated(question.statement, "at # rad/s")
    # The least compression F for which (K − ω²·M − F·G)·v = 0 at the frequency that is heard.
    compression = 1 / max(eigh(mesh.G, mesh.K - heard**2 * mesh.M, eigvals_only=True))
    return {"omega_0": mesh.frequencies()[0], "F": compression, "omega_2": mesh.frequencies(compression)[1]}


def far_end_of_rod(length, EA, mass, theta):
    """u and N at the far end of a rod whose fixed end carries N = 1, from u′ = N/EA and N′ = −m·θ²·u."""

    def rates(x, state):
        EA_u, N = state
        return N, -mass * theta**2 * EA_u / EA

    EA_u, N = solve_ivp(rates, (0, length), (0, 1), "DOP853", rtol=1e-9, atol=1e-11).y[:, -1]
    return EA_u / EA, N


@second_route
def test_rod_frequencies(question):
    E, density = stated(question.statement, "E = # GPa and ρ = # kg/m³")
    length = stated(" ".join(written_on(question)), "# m")
    speed = math.sqrt(1e9 * E / density)

    def end_force(omega):
        return far_end_of_rod(length, 1e9 * E, density, omega)[1]

    # A natural frequency leaves the free end without force. Scan for changes of sign, and close in on them.
    trials = speed / length * np.arange(7)
    changes = np.flatnonzero(np.diff(np.sign([end_force(omega) for omega in trials])))
    first, second = (brentq(end_force, trials[i], trials[i + 1], rtol=1e-9) for i in changes)
    return {"c": speed, "omega_1": first, "omega_2": second}


@second_route
def test_shaken_rod(question):
    EA, mass = stated(question.statement, "EA = #×10⁶ kN and m = # t/m")
    theta = stated(question.statement, "θ = # rad/s")
    pull, length = stated(" ".join(written_on(question)), "# kN # m")
    u, N = far_end_of_rod(length, 1e6 * EA, mass, theta)
    at_fixed_end = pull / N
    return {"N": at_fixed_end, "u": 1000 * at_fixed_end * u}


@second_route
def test_pile_echo(question):
    speed, milliseconds = stated(question.statement, "at # m/s, and the reflected wave returns after # ms")
    time_to_toe = milliseconds / 1000 / 2
    # A stress wave is reflected in the ratio (Z₂ − Z₁)/(Z₂ + Z₁) of the impedances, and the mud has none.
    pile, mud = 1.0, 0.0
    incident = -1.0
    reflected = incident * (mud - pile) / (mud + pile)
    return {"l": speed * time_to_toe, "echo": "tension" if reflected > 0 else "compression"}
