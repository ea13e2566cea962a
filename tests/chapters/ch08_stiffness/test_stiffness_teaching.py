"""The check of a student's solver names each slip, and the explorers and notebooks tell the truth."""

import nbformat
import numpy as np
import pytest
import random_frames as frames
from folders import ROOT
from pictures import assert_legible

import strmech as sm
from strmech import explorers
from strmech.worked.stiffness import Matrices, check_solver


def element(EA, EI, L, sense=1):
    B = np.array([[-1, 0, 0, 1, 0, 0], [0, 1 / L, sense, 0, -1 / L, 0], [0, 1 / L, 0, 0, -1 / L, sense]])
    return B.T @ np.array([[EA, 0, 0], [0, 4 * EI, 2 * EI], [0, 2 * EI, 4 * EI]]) @ B / L


def rotation(dx, dy):
    c, s = np.array([dx, dy]) / np.hypot(dx, dy)
    return np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])


def assemble(size, matrices, freedoms, keep=1):
    K = np.zeros((size, size))
    for k, places in zip(matrices, freedoms):
        K[np.ix_(places, places)] = keep * K[np.ix_(places, places)] + k
    return K


def support(K, P, held, carry=1):
    for a, d in held.items():
        P -= carry * K[:, a] * d
        K[a], K[:, a] = 0, 0
        K[a, a], P[a] = 1, d
    return K, P


def test_a_right_solver_passes_on_any_structure():
    stages = {"element": element, "rotation": rotation, "assemble": assemble, "support": support}
    stages |= {"to_global": lambda k, T: T.T @ k @ T, "end_forces": lambda k, T, z0, f: k @ T @ z0 + f}
    assert check_solver(**stages).ok
    assert all(check_solver(sm.Structure.from_dict(frames.stable_frame(seed)), **stages).ok for seed in range(8))


@pytest.mark.parametrize(
    ("stage", "function", "words"),
    [
        ("element", lambda EA, EI, L: element(EA, EI, L, -1), "clockwise"),
        ("element", lambda EA, EI, L: element(0, EI, L), "axial terms"),
        ("element", lambda EA, EI, L: -element(EA, EI, L), "entry [0, 0] is −40000 and should be 40000: check its"),
        ("element", lambda EA, EI, L: np.eye(4), "shape is (4, 4)"),
        ("element", lambda EA, EI, L: 1 / 0, "ZeroDivisionError"),
        ("rotation", lambda dx, dy: rotation(dx, dy).T, "This is Tᵀ"),
        ("rotation", lambda dx, dy: rotation(abs(dx), dy * np.sign(dx)), "arctan"),
        ("to_global", lambda k, T: T @ k @ T.T, "wrong way"),
        ("to_global", lambda k, T: T.T * k * T, "entry by entry"),
        ("assemble", lambda *given: assemble(*given, keep=0), "overwrites"),
        ("support", lambda *given: support(*given, carry=0), "Before clearing"),
        ("support", lambda *given: support(*given, carry=-1), "not added"),
        ("end_forces", lambda k, T, z0, f: k @ T @ z0, "fixed-end forces are missing"),
    ],
)
def test_each_slip_is_named(stage, function, words):
    verdict = check_solver(**{stage: function})[stage]
    assert verdict.status == "wrong" and words in verdict.message


def test_unfinished_work_is_only_reported():
    report = check_solver(element=lambda EA, EI, L: ..., rotation=lambda dx, dy: None, assemble=None)
    assert [verdict.status for verdict in report.verdicts.values()] == ["unfinished"] * 3 and not report.ok
    with pytest.raises(sm.ModelError, match="Did you mean 'assemble'"):
        check_solver(asemble=assemble)


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.ElementBench, {"freedom": "φ₁"}, "0, 600, 1600, 0, −600, 800"),
        (explorers.ElementBench, {"freedom": "φ₁", "second": "hinge"}, "0, 300, 1200, 0, −300, 0"),
        (explorers.ElementBench, {"freedom": "v₁"}, "0, 300, 600, 0, −300, 600"),
        (explorers.ElementBench, {"freedom": "v₁", "second": "hinge"}, "0, 75, 300, 0, −75, 0"),
        (explorers.ElementBench, {"freedom": "φ₁", "second": "slides across the element"}, "0, 0, 400, 0, 0, −400"),
        (
            explorers.ElementBench,
            {"first": "slides along global y", "second": "slides across the element"},
            "by itself",
        ),
        (explorers.TurnElement, {"angle": 60}, "1000·c² = 250"),
        (explorers.LightUpK, {"member": "DC"}, "10, 11, 12, 7, 8 and 9"),
        (explorers.Renumber, {}, "(4 + 1)·3 = 15"),
        (explorers.Renumber, {"scheme": "across, row by row"}, "(3 + 1)·3 = 12"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))


def test_two_clicks_swap_two_numbers():
    explorer = explorers.Renumber().set(scheme="across, row by row")
    explorer.set(**explorer.click("L"))
    assert explorer.order == list("LBCDEFGHIJKA") and "(10 + 1)·3 = 33" in repr(explorer)
    for node in "AL":
        explorer.set(**explorer.click(node))
    assert explorer.order == list("ABCDEFGHIJKL")


def test_the_slider_renumbers_from_the_start():
    assert explorers.Renumber().set(place=12).order[-1] == "A"


@pytest.mark.parametrize("seed", range(4))
def test_the_explorers_take_any_structure(seed):
    structure = sm.Structure.from_dict(frames.stable_frame(seed))
    for explorer in (explorers.LightUpK(structure).set(supports=True), explorers.Renumber(structure).set(node="A")):
        assert explorer.error is None
        assert_legible(explorer.current.scene)


def test_the_solver_printed_in_the_notebook_is_right_and_its_slip_hides_in_the_u_frame():
    root = ROOT
    text = "".join(cell.source for cell in nbformat.read(root / "notebooks/08b-nine-steps.ipynb", 4).cells)
    stages = {"np": np}
    exec(text.split("```python")[1].split("```")[0], stages)
    assert len(check_solver().verdicts) == 6 and check_solver(**{s: stages[s] for s in check_solver().verdicts}).ok
    m = Matrices(sm.load(root / "tests/cases/08-u-frame.toml"))
    K = assemble(12, [m.T[name] @ k @ m.T[name].T for name, k in m.k.items()], m.freedoms.values())
    assert np.linalg.solve(*support(K, m.P.copy(), m.held)) == pytest.approx(m.Z)


def test_the_error_of_a_polygon_falls_fourfold_as_its_sides_are_halved():
    def error(sides):
        angles = np.linspace(0, np.pi / 2, sides + 1)
        hook = sm.frame({f"N{i}": (np.cos(a), np.sin(a)) for i, a in enumerate(angles)}).fixed("N0")
        return Matrices(hook.force(f"N{sides}", fy=1)).Z[-2] - np.pi / 4

    assert error(8) / error(16) == pytest.approx(4, rel=0.02)


def test_ten_storeys_of_five_bays_have_150_redundants():
    nodes = {f"N{x}_{y}": (5 * x, 3 * y) for x in range(6) for y in range(11)}
    pairs = [(f"N{x}_{y - 1}", f"N{x}_{y}") for x in range(6) for y in range(1, 11)]
    pairs += [(f"N{x - 1}_{y}", f"N{x}_{y}") for x in range(1, 6) for y in range(1, 11)]
    office = sm.frame(nodes, pairs).to_dict() | {"supports": {f"N{x}_0": "fixed" for x in range(6)}}
    assert sm.Structure.from_dict(office).kinematics().redundants == 150
