"""Textbook problems and closed forms: each NAME.expect.json lists checks on NAME.toml."""

import json

import pytest
from folders import CASES, NAMES

import strmech as sm
from strmech.core.statics.solver import solve


def answer(structure, check):
    quantity = check["quantity"]
    if quantity in ("W", "mechanisms", "redundants", "verdict"):
        return getattr(structure.kinematics(), quantity)
    if quantity == "omega":
        return structure.modes(check["mode"]).omega[-1]
    if "path" in check:
        place = {key: check[key] for key in ("node", "member", "at", "path") if key in check}
        return structure.influence_line(quantity, **place)(check["load_at"])
    result = solve(structure)
    if "member" in check:
        return getattr(result.forces(check["member"], at=check["at"]), quantity)
    ask = result.reaction if quantity in ("fx", "fy", "m") else result.displacement
    return getattr(ask(check["node"]), quantity)


@pytest.mark.parametrize("name", NAMES)
def test_reference_values_are_reproduced(name):
    structure = sm.load(CASES / f"{name}.toml")
    checks = json.loads((CASES / f"{name}.expect.json").read_text())
    assert checks
    for check in checks:
        expected = check["value"]
        if isinstance(expected, float):
            expected = pytest.approx(expected, rel=1e-7, abs=0 if expected else 1e-9)
        assert answer(structure, check) == expected, check


@pytest.mark.parametrize("name", NAMES)
def test_counting_formation_and_rank_agree(name):
    k = sm.load(CASES / f"{name}.toml").kinematics()
    assert {count.W for count in k.counts.values()} == {k.mechanisms - k.redundants}
    assert len(k.self_stress) == k.redundants
    if k.formation.complete:
        assert (k.mechanisms, k.redundants) == (0, k.formation.surplus)


@pytest.mark.parametrize("suffix", [".toml", ".json"])
@pytest.mark.parametrize("name", NAMES)
def test_a_saved_model_opens_unchanged(name, suffix, tmp_path):
    structure = sm.load(CASES / f"{name}.toml")
    structure.save(tmp_path / f"model{suffix}")
    assert sm.load(tmp_path / f"model{suffix}") == structure
