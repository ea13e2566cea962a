"""The answers of chapter 13's problems, by strips, energy, Lévy's equation and the equilibrium of a section."""

import math
import re

import numpy as np
import pytest
from numpy.polynomial import Polynomial
from scipy.integrate import quad, solve_bvp
from scipy.optimize import brentq, minimize_scalar
from second_routes import drawn, second_route, stated, written_on

import strmech as sm


def plain(text):
    """Without the marks that set a subscript, so that R with the subscript b reads Rb."""
    return re.sub("[\ue000-\uf8ff]", "", text)


def on_picture(question, pattern):
    """The numbers of the pattern, in the picture's labels joined by " | "."""
    return stated(plain(" | ".join(written_on(question))), pattern)


def listed(text, before, after):
    """The list of numbers between two phrases."""
    inside = text.partition(before)[2].partition(after)[0]
    return [float(number) for number in re.findall(r"\d+(?:\.\d+)?", inside)]


# One plate. The deflection w is positive along the load, and a moment is positive if it sags.


def one_term_ritz(plate, Dx, Dy, H):
    """The deflection and the curvatures along x and y at the centre, for w = W·sin(πx/a)·sin(πy/b) of least energy."""
    points, weights = np.polynomial.legendre.leggauss(16)
    angles = math.pi * (points + 1) / 2
    areas = np.outer(weights, weights) * plate.a * plate.b / 4
    alpha = math.pi / plate.a
    beta = math.pi / plate.b
    shape = np.outer(np.sin(angles), np.sin(angles))
    twist = alpha * beta * np.outer(np.cos(angles), np.cos(angles))
    # With w = 0 all round, the energy depends on Poisson's coupling only through H.
    twice_energy = Dx * (alpha**2 * shape) ** 2 + Dy * (beta**2 * shape) ** 2 + 2 * H * twist**2
    W = np.sum(plate.q * shape * areas) / np.sum(twice_energy * areas)
    return W, alpha**2 * W, beta**2 * W


def levy_wave(plate, D, pressure, edge_conditions):
    """Y and its three derivatives at y = 0 and y = b, for w = Y(y)·sin(πx/a) with Y = 0 on both edges."""
    alpha = math.pi / plate.a

    def rates(y, Y):
        return np.array([Y[1], Y[2], Y[3], pressure + 2 * alpha**2 * Y[2] - alpha**4 * Y[0]])

    def residuals(near, far):
        return np.array([near[0], far[0], *edge_conditions(near, far)])

    # The unknown is D·Y, so that on an edge the moment is minus its second derivative.
    found = solve_bvp(rates, residuals, np.linspace(0, plate.b, 101), np.zeros((4, 101)), tol=1e-6)
    assert found.success
    return found.y[:, 0] / D, found.y[:, -1] / D


@second_route
def test_long_slab(question):
    plate = drawn(question)
    h, E, nu = stated(question.statement, "# mm thick, with E = # GPa and ν = #")
    # Hooke's law in plane stress, for a unit strain across the corridor and none along it.
    compliance = np.array([[1, -nu], [-nu, 1]]) / (1e6 * E)
    along, across = np.linalg.solve(compliance, [0, 1])
    D = across * (h / 1000) ** 3 / 12
    strip = sm.beam(plate.b, pin=0, roller=plate.b, points=plate.b / 2, EI=D)
    result = strip.distributed("AB", qy=-plate.q).distributed("BC", qy=-plate.q).solve()
    My = result.forces(at=plate.b / 2).M
    return {"D": D, "w": -1000 * result.displacement("B").uy, "Mx": My * along / across}


@second_route
def test_one_wave(question):
    D, nu = stated(question.statement, "D = # kN·m and ν = #")
    w, curvature_x, curvature_y = one_term_ritz(drawn(question), D, D, D)
    return {"w": 1000 * w, "My": D * (curvature_y + nu * curvature_x)}


@second_route
def test_ribbed_slab(question):
    Dx, Dy, H = stated(plain(question.statement), "Dx = #, Dy = # and H = # kN·m")
    w, curvature_x, _ = one_term_ritz(drawn(question), Dx, Dy, H)
    return {"w": 1000 * w, "Mx": Dx * curvature_x}


@second_route
def test_two_clamped_edges(question):
    plate = drawn(question)
    D = stated(question.statement, "D = # kN·m")
    first_wave = 4 * plate.q / math.pi
    near, far = levy_wave(plate, D, 0, lambda near, far: (near[2] + 1, far[2]))
    hinged, _ = levy_wave(plate, D, first_wave, lambda near, far: (near[2], far[2]))
    clamped, _ = levy_wave(plate, D, first_wave, lambda near, far: (near[1], far[1]))
    assert stated(question.statement, "θ⁰ = # mrad") == pytest.approx(1000 * hinged[1], rel=1e-3)
    # An edge's rotation is positive if the plate goes down from that edge.
    return {"f": 1000 * near[1], "g": -1000 * far[1], "E": -D * clamped[2]}


# The box. Half way along a corridor, a slice is a portal frame with pinned feet.


def portal_joint_moment(question, fixed_end_moment):
    """By one moment distribution: the symmetric ceiling has the stiffness 2D/L, and the pinned wall 3D/H."""
    ceiling = on_picture(question, "ceiling, # mm")
    wall = on_picture(question, "long wall | # mm")
    _, width, height = on_picture(question, "# m | # m | # m | Bases simply supported")
    ceiling_stiffness = 2 * ceiling**3 / width
    wall_stiffness = 3 * wall**3 / height
    return fixed_end_moment * wall_stiffness / (ceiling_stiffness + wall_stiffness)


# The problem's answers are those of the whole box, whose ends are a finite way off.
@second_route(rel=1e-3)
def test_long_box(question):
    q = on_picture(question, "q = # kPa")
    _, width, _ = on_picture(question, "# m | # m | # m |")
    joint = portal_joint_moment(question, -q * width**2 / 12)
    return {"joint": joint, "centre": joint + q * width**2 / 8}


@second_route(rel=1e-3)
def test_warm_ceiling(question):
    D = stated(question.statement, "D = # kN·m")
    M_T = on_picture(question, "MT = # kN·m/m")
    _, width, _ = on_picture(question, "# m | # m | # m |")
    # The warm underside makes a free ceiling sag, so it takes a hogging M_T to keep it flat.
    joint = portal_joint_moment(question, -M_T)
    curvature = (M_T + joint) / D
    # The unit-load method: the moment of a unit force at midspan is x/2 on each half.
    half, _ = quad(lambda x: curvature * x / 2, 0, width / 2)
    return {"joint": joint, "w": 1000 * 2 * half}


@second_route
def test_ties_share(question):
    k_ceiling, k_wall = stated(question.statement, "k = #×10⁶ kN/m³ for the ceiling, and #×10⁶ kN/m³")
    moment = stated(question.statement, "moment of # kN·m/m")
    h_ceiling = on_picture(question, "ceiling, # mm") / 1000
    h_wall = on_picture(question, "long wall | # mm") / 1000

    def resisted(k, h, rotation):
        """The moment of the ties' forces about the middle of the thickness."""
        return quad(lambda z: 1e6 * k * rotation * z * z, -h / 2, h / 2)[0]

    def unbalanced(rotation):
        return moment - resisted(k_ceiling, h_ceiling, rotation) - resisted(k_wall, h_wall, rotation)

    rotation = brentq(unbalanced, 0, 1)
    return {
        "c": resisted(k_ceiling, h_ceiling, 1),
        "turn": 1000 * rotation,
        "share": resisted(k_ceiling, h_ceiling, rotation),
    }


@second_route
def test_has_it_converged(question):
    first, second, third = stated(question.statement, "joint moment of #, # and # kN·m/m")
    ratio = (third - second) / (second - first)
    # Carry the iteration on until nothing changes.
    limit = third
    change = third - second
    while abs(change) > 1e-14:
        change *= ratio
        limit += change
    return {"change": 100 * abs((third - second) / third), "error": 100 * abs((third - limit) / limit)}


# Concrete sections. In N and mm, a strip 1 mm wide has moments in N, and 1000 N is 1 kN·m/m.


def parabola(strength, peak_strain):
    """Stress against strain in ‰: the quadratic through the origin that is symmetric about its peak."""
    return Polynomial.fit([0, peak_strain, 2 * peak_strain], [0, strength, 0], 2)


def layer_integrals(values, h):
    """∫f dz, ∫f·z dz and ∫f·z² dz over equal layers, with f constant in each and z from the first one's face."""
    faces = np.linspace(0, h, len(values) + 1)
    return [np.dot(values, np.diff(faces**power)) / power for power in (1, 2, 3)]


def reinforced_strip(question):
    """The concrete's law, the bars' modulus in MPa, and their area in mm² per mm and depth in mm."""
    statement = plain(question.statement)
    law = parabola(*stated(statement, "Rb = # MPa at # ‰"))
    area, depth, _ = on_picture(question, "# mm²/m | # mm | # mm")
    return law, 1000 * stated(statement, "Es = # GPa"), area / 1000, depth


@second_route
def test_concrete_parabola(question):
    strength, peak_strain = stated(plain(question.statement), "Rb = # MPa at a strain of # ‰")
    strain = stated(question.parts[1].prompt, "Stress at # ‰")
    level = stated(question.parts[3].prompt, "a stress of # ")
    stress = parabola(strength, peak_strain)
    # MPa per ‰ is GPa.
    slope = stress.deriv()
    service_strain = brentq(stress - level * strength, 0, peak_strain)
    return {"E": slope(0), "sigma": stress(strain), "secant": stress(strain) / strain, "E0": slope(service_strain)}


@second_route
def test_four_layers(question):
    nu = stated(question.statement, "ν = #")
    *moduli, h = on_picture(question, "E = # GPa | " * 4 + "# mm")
    # Integrate about the top face, and move to the neutral axis by the parallel-axis theorem.
    axial, first_moment, second_moment = layer_integrals(moduli, h)
    EI = second_moment - first_moment**2 / axial
    return {"z0": first_moment / axial, "D": EI / (1 - nu**2) / 1000}


# The problem's answers come from a section cut into thin layers.
@second_route(rel=1e-4)
def test_cracked_rigidity(question):
    law, Es, area, depth = reinforced_strip(question)
    nu = stated(question.statement, "ν = #")
    E = 1000 * law.deriv()(0)

    def EI(axis):
        return E * axis**3 / 3 + Es * area * (depth - axis) ** 2

    # For a given curvature, the neutral axis lies where the strain energy is least.
    least = minimize_scalar(EI, bounds=(0, depth))
    return {"z0": least.x, "D": least.fun / (1 - nu**2) / 1e6}


@second_route(rel=1e-4)
def test_crushing_moment(question):
    law, Es, area, depth = reinforced_strip(question)
    fy = stated(plain(question.statement), "fy = # MPa")
    top_strain = stated(question.statement, "top face reaches # ‰")

    def compression(z, axis):
        return law(top_strain * (1 - z / axis))

    def axial_force(axis):
        bar_strain = top_strain / 1000 * (depth / axis - 1)
        return area * min(Es * bar_strain, fy) - quad(compression, 0, axis, args=(axis,))[0]

    axis = brentq(axial_force, 1, depth)
    about_the_bars, _ = quad(lambda z: compression(z, axis) * (depth - z), 0, axis)
    # ‰ per mm is 1/m.
    return {"z0": axis, "kappa": top_strain / axis, "M": about_the_bars / 1000}


# Fire.


def steel_table(question):
    """The temperatures of the statement's table, and the share of their strength that the bars keep at each."""
    statement = plain(question.statement)
    return listed(statement, "At ", " °C"), listed(statement, "ks = ", " of its")


def plastic_moment(force, depth, fc):
    """Of the bars' force and a rectangular stress block, about the compressed face. In kN and m."""
    block = force / fc
    return force * depth - fc * block**2 / 2


def yield_line_moment(slab):
    """The greatest m that the work equation asks for, over all hipped-roof mechanisms with a unit deflection."""
    short, long = sorted((slab.a, slab.b))

    def needed(hip):
        """The ridge stops at the distance `hip` from each short edge."""
        volume = short * (long - 2 * hip) / 2 + short * 2 * hip / 3
        edges_times_rotations = 2 * long / (short / 2) + 2 * short / hip
        return slab.q * volume / edges_times_rotations

    return -minimize_scalar(lambda hip: -needed(hip), bounds=(0.1, long / 2)).fun


# The problem rounds the temperature of the gas to 0.1 K before it finds the flux.
@second_route(rel=2e-3)
def test_heat_at_the_face(question):
    minute, face = stated(question.statement, "After # min of the standard fire, a slab's face is at # °C")
    convection, emissivity, sigma = stated(
        question.statement, "is # W/(m²·K), the emissivity #, and the constant of radiation #×10⁻⁸"
    )
    # In the standard fire of ISO 834, 8t + 1 grows tenfold for each 345 K above 20 °C.
    gas = brentq(lambda T: 10 ** ((T - 20) / 345) - (8 * minute + 1), 20, 1500)
    # Each kelvin between the face and the gas adds the slope of Stefan and Boltzmann's law.
    flux, _ = quad(lambda T: convection + 4 * emissivity * sigma * 1e-8 * (T + 273.15) ** 3, face, gas)
    return {"gas": gas, "flux": flux / 1000}


@second_route
def test_thermal_moment(question):
    nu, stated_D = stated(question.statement, "ν = # and, when hot, D = # kN·m")
    *from_the_top, h = on_picture(question, "E = # GPa, free strain # ‰ | " * 3 + "# mm")
    moduli, strains = np.reshape(from_the_top, (3, 2))[::-1].T
    # At the height s above the fire, a free plate that sags has the strain ε₀ − κ·s both ways, and so the stress
    # E·(ε₀ − κ·s − free strain)/(1 − ν). That stress has no resultant and no moment.
    axial, first_moment, second_moment = layer_integrals(moduli, h)
    thermal_force, thermal_first_moment, _ = layer_integrals(moduli * strains, h)
    equilibrium = [[axial, -first_moment], [first_moment, -second_moment]]
    _, curvature = np.linalg.solve(equilibrium, [thermal_force, thermal_first_moment])
    D = (second_moment - first_moment**2 / axial) / (1 - nu**2) / 1000
    assert stated_D == pytest.approx(D, rel=1e-3)
    # M_T is the moment that, acting both ways, would curve the plate as much.
    return {"s0": first_moment / axial, "M_T": D * (1 + nu) * curvature, "kappa": curvature}


@second_route
def test_hot_capacity(question):
    slab = drawn(question)
    T, lost = stated(question.statement, "reinforcement is at # °C, and the 500 °C isotherm is # mm deep")
    top_cover = stated(question.statement, "lies # mm below the top")
    fc, fy = stated(plain(question.statement), "fc = # MPa and fy = # MPa")
    kept = np.interp(T, *steel_table(question))
    # Sagging compresses the cool top. Hogging compresses the underside, where concrete above 500 °C does not count.
    sagging = plastic_moment(kept * slab.area * 1000 * fy, slab.h - slab.axis, 1000 * fc)
    hogging = plastic_moment(slab.top_area * 1000 * fy, slab.h - (top_cover + lost) / 1000, 1000 * fc)
    return {"m": sagging, "m_top": hogging}


# The time is interpolated between readings that are ten minutes apart and rounded to a degree.
@second_route(rel=5e-3)
def test_which_governs(question):
    slab = drawn(question)
    fc, fy = stated(plain(question.statement), "fc = # MPa and fy = # MPa")
    insulation = stated(question.statement, "140 K after # min")
    minutes = listed(question.statement, "After ", " min")
    readings = listed(question.statement, "the reinforcement is at ", " °C")
    temperatures, kept = steel_table(question)
    needed = yield_line_moment(slab)

    def capacity(T):
        force = np.interp(T, temperatures, kept) * slab.area * 1000 * fy
        return plastic_moment(force, slab.h - slab.axis, 1000 * fc)

    critical = brentq(lambda T: capacity(T) - needed, temperatures[0], temperatures[-1])
    collapse = np.interp(critical, readings, minutes)
    governs = "insulation" if insulation < collapse else "load bearing"
    return {"m": needed, "T": critical, "t_R": collapse, "governs": governs}
