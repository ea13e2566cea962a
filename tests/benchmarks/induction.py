"""`python tests/benchmarks/induction.py`: the lattice truss's whole induction, and one solve beside SymPy's own."""

import time

import sympy as sp
from solver import timed
from sympy.core.cache import clear_cache
from sympy.physics.continuum_mechanics.truss import Truss

from strmech.induction import Family, lattice

P, a, b = sp.symbols("P a b")


def whole_induction():
    """The sag, the four chord forces and the thrust."""
    family = Family(lambda k: lattice(2 * k), index="k")
    sag = family.induce(lambda result, k: -result.displacement(str(k + 1)).uy)
    quantities = [lambda result, k: result.reaction("1").fx]
    for times, less in ((5, 1), (5, 0), (7, 1), (7, 0)):
        quantities.append(lambda result, k, t=times, d=less: result.forces(str(t * k - d), at=0).N)
    assert all(family.induce(quantity).expression is not None for quantity in quantities)
    assert [term.coefficient.formula.subs("k", 26) for term in sag.terms] == [85108, 48, 85]


def ours(n):
    clear_cache()
    result = lattice(n).solve(exact=True)
    return {bar: result.forces(bar, at=0).N for bar in result.structure.members}


def layout(n):
    """The joints in symbols, the bars, and the loaded joints."""
    grid = lattice(n, a=2, b=2, P=1, EA=1)
    joints = {joint: (int(x) * a / 2, int(y) * b / 2) for joint, (x, y) in grid.nodes.items()}
    return joints, {name: bar.nodes for name, bar in grid.members.items()}, [load.node for load in grid.loads]


def by_truss_class(n):
    clear_cache()
    joints, bars, loaded = layout(n)
    truss = Truss()
    truss.add_node(*((joint, x, y) for joint, (x, y) in joints.items()))
    truss.add_member(*((name, *ends) for name, ends in bars.items()))
    truss.apply_support(("1", "pinned"), (str(n + 1), "pinned"))
    truss.apply_load(*((joint, P, 270) for joint in loaded))
    truss.solve()
    return truss.internal_forces


def by_lu_solve(n):
    """The equations of the joints, in direction cosines."""
    clear_cache()
    joints, bars, loaded = layout(n)
    free = [joint for joint in joints if joint not in ("1", str(n + 1))]
    G = sp.zeros(2 * len(free), len(bars))
    for column, ends in enumerate(bars.values()):
        for near, far in (ends, ends[::-1]):
            if near in free:
                chord = sp.Matrix(joints[near]) - sp.Matrix(joints[far])
                G[2 * free.index(near), column] = chord / sp.sqrt(chord.dot(chord))
    Y = sp.Matrix([force for joint in free for force in (0, -P if joint in loaded else 0)])
    return dict(zip(bars, G.LUsolve(Y, iszerofunc=lambda entry: sp.simplify(entry) == 0)))


if __name__ == "__main__":
    start = time.perf_counter()
    whole_induction()
    print(f"the whole induction: {time.perf_counter() - start:.2f} s")
