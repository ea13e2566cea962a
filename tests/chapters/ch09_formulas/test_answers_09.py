"""The answers of chapter 9's problems: a formula where the solver gave the answer, and the solver for a formula."""

import math
from fractions import Fraction
from itertools import count

import numpy as np
import pytest
import sympy
from second_routes import drawn, second_route, stated

import strmech as sm


def hankel(terms, rows, columns):
    """Each row holds consecutive terms, and starts one term later than the row above."""
    return sympy.Matrix(rows, columns, lambda i, j: int(terms[i + j]))


def recurrence_weights(terms, order):
    """The weights of the `order` terms before each term, the earliest first. They come from 2·`order` terms."""
    equations = hankel(terms, order, order + 1)
    return list(equations[:, :order].solve(equations[:, order]))


def terms_to_fix(terms, order):
    """How many terms it takes before the equations for the weights have one solution only."""
    return next(known for known in count(order + 1) if hankel(terms, known - order, order).rank() == order)


def value_of(formula, k):
    """A sum of products, such as 2·k³ + 5·(−1)ᵏ, for one k."""
    factors = {"k": k, "k²": k**2, "k³": k**3, "k⁴": k**4, "(−1)ᵏ": (-1) ** k}
    factors["cos(πk/2)"] = round(math.cos(math.pi * k / 2))
    products = ([name for name in product.split("·") if name] for product in formula.split(" + "))
    return sum(math.prod(int(name) if name.isdecimal() else factors[name] for name in names) for names in products)


@second_route
def test_handbook_coefficient(question):
    P = -drawn(question).loads[0].fy
    L, EI = stated(question.statement, "L = # m and EI = # kN")
    numerator, denominator = stated(question.statement, "acts at #/# of its length")
    scale = stated(question.parts[2].prompt, "made # times as large")

    def sag(length):
        # The beam bends as far as the force, and runs straight from there.
        a = length * numerator / denominator
        return P * a**3 / (3 * EI) + P * a**2 / (2 * EI) * (length - a)

    return {"c": sag(L) * EI / (P * L**3), "sag": 1000 * sag(L), "longer": sag(scale * L) / sag(L)}


@second_route
def test_read_a_formula(question):
    P = -drawn(question).loads[0].fy
    a, b, EA = stated(question.statement, "a = # m and is b = # m deep; both bars have EA = # kN")

    def solved_sag(depth, sloping_EA):
        bracket = sm.truss({"A": (0, 0), "B": (0, depth), "C": (a, 0)}, "AC BC", EA=EA).to_dict()
        bracket["members"]["BC"]["EA"] = sloping_EA
        loaded = sm.Structure.from_dict(bracket).pin("A").pin("B").force("C", fy=-P)
        return -loaded.solve().displacement("C").uy

    # The sag by the statement's formula. The level bar's share is what is left if the other bar cannot stretch.
    sag = P * (a**3 + math.hypot(a, b) ** 3) / (b**2 * EA)
    return {"sag": 1000 * sag, "share": 100 * solved_sag(b, "rigid") / sag, "deeper": solved_sag(2 * b, EA) / sag}


@second_route
def test_force_per_length(question):
    hanger = drawn(question)
    (load,) = hanger.loads
    # A bar in tension pulls C towards its far end. With the load on the right side, the pulls change sign.
    pulls = np.column_stack([np.subtract(hanger.nodes[far], hanger.nodes["C"]) for far in "AB"])
    G = -pulls
    S_CA, _ = np.linalg.solve(G, [load.fx, load.fy])
    return {"det": np.linalg.det(G), "S": S_CA, "N": S_CA * hanger.members["CA"].length}


@second_route
def test_rounded_hinge(question):
    P = -drawn(question).loads[0].fy
    x_B, y_B = map(Fraction, stated(question.statement, "B at (#, #)"))
    x_C, numerator, denominator = map(Fraction, stated(question.statement, "on the line AB, at (#, #/#)"))

    def horizontal_reaction(y_C):
        # The reaction at A lies along AC, so it is t·(x_C, y_C). Take moments about B.
        moment_per_t = y_B * x_C - x_B * y_C
        if moment_per_t == 0:
            return "no finite force holds it"
        t = -P * (x_B - x_C) / moment_per_t
        return float(t * x_C)

    first, second = (stated(part.prompt, "typed as #") for part in question.parts[:2])
    return {
        "H1": horizontal_reaction(first),
        "H2": horizontal_reaction(second),
        "true": horizontal_reaction(numerator / denominator),
    }


@second_route
def test_find_a_recurrence(question):
    terms = stated(question.statement, "a coefficient is #, #, #, #, #.")
    v, u = map(float, recurrence_weights(terms, 2))
    unused = len(terms) - terms_to_fix(terms, 2)
    checks = {0: "none", 1: "one", 3: "three", 5: "all five"}[unused]
    return {"u": u, "v": v, "next": u * terms[-1] + v * terms[-2], "checks": checks}


@second_route
def test_solve_a_recurrence(question):
    terms = stated(question.statement, "a coefficient is #, #, #, #, #, #, #.")
    far = stated(question.parts[3].prompt, "C(#)")
    # Fit the constants to all seven terms, but reach the far term by the recurrence alone.
    basis = [[1, k, (-1) ** k] for k in range(1, len(terms) + 1)]
    A, B, D = np.linalg.lstsq(basis, terms, rcond=None)[0]
    while len(terms) < far:
        terms.append(terms[-1] + terms[-2] - terms[-3])
    return {"A": A, "B": B, "D": D, "far": terms[-1]}


@second_route
def test_count_the_terms(question):
    formula = question.statement.partition("C = ")[2].partition(". ")[0]
    spare = stated(question.parts[2].prompt, "check it on # more")
    terms = [value_of(formula, k) for k in range(1, 32)]
    # Do the induction: the order of the shortest recurrence is the rank of a large Hankel matrix.
    order = hankel(terms, 16, 16).rank()
    weights = recurrence_weights(terms, order)
    characteristic = sympy.Poly([1, *(-weight for weight in reversed(weights))], sympy.Symbol("r"))
    return {"ones": characteristic.ground_roots()[1], "order": order, "trusses": terms_to_fix(terms, order) + spare}


@second_route
def test_lattice_chords(question):
    truss, _ = drawn(question)
    a, b, P = stated(question.statement, "a = # m, b = # m and P = # kN")
    panels = len({x for x, _ in truss.nodes.values()}) - 1
    k = panels / 2
    zeta = math.cos(math.pi * k / 2) + math.sin(math.pi * k / 2)
    unit = P * a / (4 * b)
    middle_wave, middle_constant = stated(question.statement, "bar 5k − 1 carries k² − k − #ζ + #")
    next_wave, next_constant = stated(question.statement, "bar 5k carries k² − k + #ζ + #")
    return {
        "k": k,
        "N_middle": unit * (k**2 - k - middle_wave * zeta + middle_constant),
        "N_next": unit * (k**2 - k + next_wave * zeta + next_constant),
    }


@pytest.mark.parametrize("student", ["Ada", "Ben", "Chen"])
def test_the_table_of_bars_gives_the_coefficients_that_the_assignment_asks_for(student):
    sheet = sm.course.assignment(9, student)
    (step,) = (step for step in sheet.solution().steps if step.text.startswith("Add the last column"))
    sheet.answer(**{f"{line[0]}_2": line.rpartition("= ")[2] for line in step.formulas})
    assert sheet.marks().score == 6
