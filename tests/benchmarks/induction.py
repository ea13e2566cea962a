"""The lattice truss's whole induction, and one solve beside SymPy's own."""

import math
import multiprocessing
import time

import sympy as sp
from benchmarks.timing import interleaved, ratio_line
from sympy.core.cache import clear_cache
from sympy.physics.continuum_mechanics.truss import Truss

from strmech.induction import Family, lattice

P, a, b = sp.symbols("P a b")
PATIENCE = 60


def whole_induction():
    """The sag, the four chord forces and the thrust."""
    family = Family(lambda k: lattice(2 * k), index="k")
    sag = family.induce(lambda result, k: -result.displacement(str(k + 1)).uy)
    quantities = [lambda result, k: result.reaction("1").fx]
    for times, less in ((5, 1), (5, 0), (7, 1), (7, 0)):
        quantities.append(lambda result, k, t=times, d=less: result.forces(str(t * k - d), at=0).N)
    assert all(family.induce(quantity).expression is not None for quantity in quantities)
    assert [term.coefficient.formula.subs("k", 26) for term in sag.terms] == [85108, 48, 85]


def ours(sizes):
    clear_cache()
    n, width, depth = sizes
    result = lattice(n, a=str(width), b=str(depth)).solve(exact=True)
    return {bar: result.end_forces(bar)[0].N for bar in result.structure.members}


def layout(n, width, depth):
    """The joints, the bars, and the loaded joints."""
    grid, half = lattice(n, a=2, b=2, P=1, EA=1), sp.S.Half
    joints = {joint: (half * int(x) * width, half * int(y) * depth) for joint, (x, y) in grid.nodes.items()}
    return joints, {name: bar.nodes for name, bar in grid.members.items()}, [load.node for load in grid.loads]


def by_truss_class(sizes):
    clear_cache()
    joints, bars, loaded = layout(*sizes)
    truss = Truss()
    truss.add_node(*((joint, x, y) for joint, (x, y) in joints.items()))
    truss.add_member(*((name, *ends) for name, ends in bars.items()))
    truss.apply_support(("1", "pinned"), (str(sizes[0] + 1), "pinned"))
    truss.apply_load(*((joint, P, 270) for joint in loaded))
    truss.solve()
    return truss.internal_forces


def by_lu_solve(sizes):
    """The equations of the joints, in direction cosines."""
    clear_cache()
    joints, bars, loaded = layout(*sizes)
    free = [joint for joint in joints if joint not in ("1", str(sizes[0] + 1))]
    G = sp.zeros(2 * len(free), len(bars))
    for column, ends in enumerate(bars.values()):
        for near, far in (ends, ends[::-1]):
            if near in free:
                chord = sp.Matrix(joints[near]) - sp.Matrix(joints[far])
                G[2 * free.index(near), column] = chord / sp.sqrt(chord.dot(chord))
    Y = sp.Matrix([force for joint in free for force in (0, -P if joint in loaded else 0)])
    return dict(zip(bars, G.LUsolve(Y, iszerofunc=lambda entry: sp.simplify(entry) == 0)))


def finishes(sizes):
    """Whether the Truss class solves this one within our patience."""
    attempt = multiprocessing.Process(target=by_truss_class, args=(sizes,))
    attempt.start()
    attempt.join(PATIENCE)
    done = attempt.exitcode == 0
    attempt.terminate()
    return done


def compare(peer, sizes, rounds):
    (own, theirs), (forces, others) = interleaved([lambda: ours(sizes), lambda: peer(sizes)], rounds)
    values = {P: 7, a: 5, b: 2}
    for bar, force in forces.items():
        assert math.isclose(force.subs(values), sp.S(others[bar]).subs(values), rel_tol=1e-9, abs_tol=1e-9)
    ratio_line(f"Exact bar forces, (n, a, b) = {sizes}", peer.__name__, own, theirs)


def run():
    start = time.perf_counter()
    whole_induction()
    print(f"The whole induction: {time.perf_counter() - start:.2f} s")
    compare(by_lu_solve, (12, a, b), 15)
    compare(by_truss_class, (2, a, b), 3)
    compare(by_truss_class, (12, 4, 3), 5)
    if finishes((12, a, b)):
        compare(by_truss_class, (12, a, b), 1)
    else:
        print(f"The Truss class did not finish (12, a, b) in {PATIENCE} s.")
