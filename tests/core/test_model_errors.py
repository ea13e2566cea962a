"""A bad model gets a ModelError that names the place and the fix."""

import copy
import math
import pickle
import random

import numpy as np
import pytest
import random_frames as frames
from hypothesis import settings

import strmech as sm
from strmech.core import tolerances
from strmech.core.statics.solver import solve

BEAM = {
    "nodes": {"A": [0, 0], "B": [6, 0]},
    "members": {"AB": {"nodes": ["A", "B"]}},
    "supports": {"A": "pin", "B": "roller"},
}


def member(**keys):
    return {"members": {"AB": {"nodes": ["A", "B"], **keys}}}


def load(**keys):
    return {"loads": [{"node": "A", "fy": 1}, keys]}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"suports": {}}, "unknown key 'suports'. Did you mean 'supports'"),
        ({"format": 2}, "Upgrade strmech"),
        ({"nodes": {}}, "no nodes"),
        ({"nodes": {"A": [0, 0], "B": [0, 0]}}, "Member AB has zero length"),
        ({"nodes": {"A": [0, 0], "B": [6, 5, 0]}}, "Node B needs two coordinates.*decimal comma"),
        ({"nodes": {"A": [0, 0], "B": ["6,5", 0]}}, "Node B: x = '6,5' has a decimal comma.*6.5"),
        ({"nodes": {"A": [0, 0], "B": [math.nan, 0]}}, "Node B: x must be a finite"),
        ({"nodes": {"A": [0, 0], "B": [True, 0]}}, "Node B: x must be a plain number"),
        ({"nodes": {"A": [0, 0], "B": [6, 0], "C": [3, 0]}}, "No member starts or ends at node C"),
        ({"nodes": {"A": [0, 0], "B": [6, 0], " B": [3, 0]}}, "'B' is used twice"),
        ({"nodes": {"A": [0, 0], "B": [6, 0], "hinges": ["B"]}}, "Move it above the first"),
        (member(nodes=["A", "C"]), "Member AB: there is no node 'C'"),
        (member(nodes=["A", "В"]), "Did you mean 'B'.*another alphabet"),
        (member(nodes=["A"]), "Member AB needs its two end nodes"),
        (member(ei=5), "Member AB: unknown key 'ei'. Did you mean 'EI'"),
        (member(EI=-5), "Member AB: EI must be positive, not -5"),
        (member(EI=0), "EI must be positive"),
        (member(EI=math.nan), "Member AB: EI must be a finite"),
        (member(EA=math.inf), 'EA = "rigid"'),
        (member(mass=-1), "mass must be zero or positive"),
        (member(type="truss"), "Did you mean 'bar'"),
        (member(hinges=["C"]), "not at one of its ends"),
        (member(releases={"B": ["Q"]}), '"N", "V", "fx", "fy" or "M"'),
        (member(releases={"B": ["N", "fy"]}), "mix local axes"),
        (member(hinges=["B"], elastic_hinges={"B": 5}), "both a free hinge and an elastic one"),
        ({"defaults": {"EI": -1}}, "defaults: EI must be positive"),
        ({"hinges": ["Z"]}, "hinges: there is no node 'Z'"),
        ({"supports": {"A": "pinned"}}, "Support A.*Did you mean 'pin'"),
        ({"supports": {"Z": "pin"}}, "supports: there is no node 'Z'"),
        ({"supports": {"A": {"type": "pin", "angle": 30}}}, "has an angle"),
        ({"supports": {"A": {"kx": -1}}}, "Support A: kx must be"),
        ({"supports": {"A": {}}}, "restrains nothing"),
        ({"masses": {"A": -2}}, "Mass at A"),
        ({"loads": {"node": "A"}}, r"\[\[loads\]\]"),
        (load(node="B", Fy=1), "Load 2: unknown key 'Fy'. Did you mean 'fy'"),
        (load(fy=1), "Load 2 does not say where"),
        (load(node="B"), "has no value"),
        (load(node="B", qy=1), "`qy` cannot be part of it"),
        (load(member="BA", qy=1), "no member 'BA'.*AB"),
        (load(member="AB", fy=1), "needs `at`"),
        (load(member="AB", at=6.01, fy=1), "Load 2 .*at = 6.01 is off member AB, whose length is 6"),
        (load(member="AB", at=-1, fy=1), "off member AB"),
        (load(member="AB", qy=1, to=7), "to = 7 is off"),
        (load(member="AB", qy=1, **{"from": 4, "to": 2}), "must be less than"),
        (load(member="AB", qy=[1, 2, 3]), "decimal comma"),
        (load(member="AB", qn=1, projected=True), "qx and qy only"),
        (load(member="AB", alpha=1e-5, t_top=1, t_bottom=2), "depth"),
        (load(member="AB", t_top=1, t_bottom=1), "add alpha"),
        ({"supports": {"A": "fixed"}, **load(support="B", uy=1)}, "no support to move"),
    ],
)
def test_the_error_names_the_place_and_the_fix(change, message):
    with pytest.raises(sm.ModelError, match=message):
        sm.Structure.from_dict(BEAM | change)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sm.beam(6, pin=7), "pin = 7 is off the beam"),
        (lambda: sm.beam(6, pin=0, roller=0), "two supports"),
        (lambda: sm.beam(6, rollers=6), "unknown key 'rollers'"),
        (lambda: sm.beam(6).force(9, fy=1), "x = 9 is off the beam"),
        (lambda: sm.beam(6).force("AB", fy=1), "needs `at`"),
        (lambda: sm.beam(6).distributed((4, 2), qy=1), "left to right"),
        (lambda: sm.beam(6).distributed(), "has no value"),
        (lambda: sm.frame({"A": (0, 0), "B": (0, 3)}).force(2, fy=1), "Name the node or the member"),
        (lambda: sm.frame({"A": (0, 0), "B": (0, 3)}, "AC"), "not the names of two nodes"),
        (lambda: sm.beam(6, fixed=0).solve().reaction("B"), "B has no support"),
        (lambda: sm.beam(6, fixed=0).solve().forces("AB", at=7), "off member AB"),
        (lambda: sm.beam(6, fixed=0).solve().forces("AB"), "Say where"),
        (lambda: sm.beam(6, fixed=0).solve().diagram("Q"), "the quantity is N, V, M"),
        (lambda: sm.beam(6, fixed=0).solve().diagram("M")(7), "off the diagram"),
        (lambda: sm.beam(6, fixed=0).force(6, fy=1, case="wind").solve("wnid"), "Did you mean 'wind'"),
        (lambda: sm.beam(6, fixed=(0, 6), hinge=3).couple(3, 5).solve(), "Put it on a member's end"),
        (lambda: sm.beam(6, pin=(0, 6)).load(member="AB", misfit=0.01).solve(), "member AB.*Give EA"),
        (lambda: sm.beam(6, fixed=(0, 6), points=3).load(support="A", ux=0.01).solve(), "members AB and BC.*Give EA"),
        (lambda: setattr(sm.settings, "moment_side", "top"), "tension"),
    ],
)
def test_a_wrong_call_says_what_would_be_right(call, message):
    with pytest.raises(sm.ModelError, match=message):
        call()


def test_too_many_members_are_refused_before_any_is_read():
    with pytest.raises(sm.ModelError, match="the limit is 250,000"):
        sm.Structure.from_dict({"members": dict.fromkeys(range(tolerances.MAX_MEMBERS + 1))})
    with pytest.raises(sm.ModelError, match="the limit is 250,000"):
        sm.loads("not even TOML\n" + "nodes = [\n" * (tolerances.MAX_MEMBERS + 1))


JUNK = [
    None,
    True,
    "",
    "x",
    "1,5",
    "A",
    [],
    [1],
    [[]],
    {},
    {"a": 1},
    -1,
    0,
    1e-320,
    1e-30,
    1e30,
    1e308,
    10**400,
    math.nan,
    b"1",
    (1, 2),
]


NEVER_VALID = (1e308, 10**400, math.nan, b"1", [[]], {"a": 1})


def junk_models(seed):
    """Copies of a sound model with one value replaced by junk, each with that junk."""
    rng, clean = random.Random(seed), frames.stable_frame(seed)
    for _ in range(15):
        parent = data = copy.deepcopy(clean)
        while True:
            key = rng.choice(list(parent) if isinstance(parent, dict) else range(len(parent)))
            if not isinstance(parent[key], dict | list) or rng.random() < 0.1:
                break
            parent = parent[key]
        parent[key] = rng.choice(JUNK)
        yield data, parent[key]


def test_junk_anywhere_in_a_model_gives_an_answer_or_a_model_error():
    models = [model for seed in range(settings().max_examples) for model in junk_models(seed)]
    answered = 0
    for data, junk in models:
        try:
            result = solve(sm.Structure.from_dict(data))
        except sm.ModelError:
            continue
        assert junk not in NEVER_VALID, data
        assert np.isfinite(list(result.reactions.values())).all() and result.equilibrium().ok
        answered += 1
    # Junk such as 0 or −1 is a good value in many places.
    assert answered > len(models) / 20


def test_a_structure_is_a_value():
    data = copy.deepcopy(BEAM)
    structure = sm.Structure.from_dict(data)
    assert data == BEAM
    data["nodes"]["B"][0] = structure.to_dict()["nodes"]["B"][0] = 99
    structure.force("B", fx=1)
    assert (
        structure == sm.Structure.from_dict(BEAM) == pickle.loads(pickle.dumps(structure)) == copy.deepcopy(structure)
    )
    assert len({structure, sm.Structure.from_dict(BEAM)}) == 1
    with pytest.raises(TypeError):
        structure.nodes["B"] = (1, 1)


def test_builders_give_the_model_that_a_file_would():
    built = sm.beam(6, pin=0, roller=6, units={}).force(2, fy=-5).distributed((1, 4), qy=(-1, -2))
    loads = [{"member": "AB", "at": 2, "fy": -5}, {"member": "AB", "qy": [-1, -2], "from": 1, "to": 4}]
    assert built == sm.Structure.from_dict(BEAM | {"loads": loads})
    assert list(sm.truss({1: np.zeros(2), 2: (1, 0), 12: (0, 1)}, "1-2 2-12").members) == ["1-2", "2-12"]


@pytest.mark.parametrize("name", [np.array([1, 2]), np.array([1.5]), np.array(1.5)])
def test_an_array_is_refused_as_a_name(name):
    with pytest.raises(sm.ModelError, match="Load 2: a name is text"):
        sm.Structure.from_dict(BEAM | load(node=name, fy=1))
