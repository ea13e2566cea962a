"""Verdicts, motions, links and the formation story."""

import math

import big_models
import pytest
from folders import CASES
from pytest import approx

import strmech as sm


def case(name):
    return sm.load(CASES / f"{name}.toml")


def on_parallel_bars(lengths, xs=(0, 3, 6)):
    structure = sm.frame({f"T{i}": (x, 0) for i, x in enumerate(xs)}).to_dict()
    for i, (x, length) in enumerate(zip(xs, lengths)):
        structure["nodes"][f"G{i}"], structure["supports"][f"G{i}"] = (x, -length), "pin"
        structure["members"][f"bar{i}"] = {"nodes": [f"G{i}", f"T{i}"], "type": "bar"}
    return sm.Structure.from_dict(structure)


@pytest.mark.parametrize("lengths", [(2, 3, 6), (0.02, 0.03, 0.06), (200, 300, 600), (3, 3, 3.001), (3, -3, 3)])
def test_unequal_parallel_bars_jam(lengths):
    assert (
        repr(on_parallel_bars(lengths).kinematics())
        == "Kinematics(W=0, mechanisms=1, redundants=1, verdict='instantaneous')"
    )


def test_bars_that_pass_at_fourth_order_still_jam():
    """1/L is linear along the beam and sums to zero, so the drops agree in u² and in u⁴."""
    assert on_parallel_bars((-1 / 3, 1, 1 / 2), xs=(0, 4, 5)).kinematics().verdict == "instantaneous"


@pytest.mark.parametrize("length", [0.01, 3, 500])
def test_equal_parallel_bars_swing(length):
    assert on_parallel_bars([length] * 4, xs=(0, 1, 4, 6)).kinematics().verdict == "mechanism"


@pytest.mark.parametrize("sag", [0.1, 1e-4])
def test_a_chain_with_any_slack_is_a_mechanism_beside_a_spare_bar(sag):
    chain = sm.truss(
        {"A": (0, 0), "B": (3, -sag), "C": (6, -sag), "D": (9, 0), "E": (4, 3), "G": (4, 5)}, "AB BC CD AE DE AG DG EG"
    )
    assert chain.pin("A").pin("D").kinematics().verdict == "mechanism"


def test_a_finite_motion_is_found_among_ones_that_jam():
    nodes = {"A": (0, 0), "B": (3, 0), "C": (6, 0), "P": (4, -2)}
    k = sm.truss(nodes, "AB BC BP").pin("A").pin("C").kinematics()
    assert (k.verdict, k.mechanisms, k.motions[0].moving_nodes) == ("mechanism", 2, ["P"])


def test_a_slider_that_turns_with_its_member_jams():
    data = sm.beam(4, pin=(0, 4)).to_dict()
    data["members"]["AB"]["releases"] = {"B": ["V", "M"]}
    assert sm.Structure.from_dict(data).kinematics().verdict == "instantaneous"


@pytest.mark.parametrize(
    ("structure", "words"),
    [
        (sm.beam(6, roller=(0, 6)), "the whole structure can slide horizontally"),
        (sm.beam(6, pin=0), "can rotate about node A"),
        (sm.beam(6), "no supports"),
        (sm.beam(6, fixed=0, hinge=4), "member BC can rotate about node B"),
        (sm.beam(6, pin=(0, 6), hinge=3), "instantaneously unstable: node B can move vertically"),
        (
            sm.frame({"A": (0, 0), "B": (6, 0), "C": (3, 0), "D": (3, 2)}, "AB CD").fixed("A"),
            "C lies on member AB but is not joined",
        ),
    ],
)
def test_the_refusal_says_what_moves(structure, words):
    with pytest.raises(sm.UnstableStructure, match=words) as refusal:
        structure.solve()
    assert refusal.value.kinematics.motions


def test_a_notebook_draws_the_motion_beside_the_error(monkeypatch):
    shown = []
    monkeypatch.setattr("IPython.display.display", shown.append)
    with pytest.raises(sm.UnstableStructure) as refusal:
        sm.beam(6, pin=0).solve()
    assert "rotate about node A" in refusal.value._render_traceback_()[0]
    assert "<animate" in shown[0].svg()


def test_springs_count_as_links_whatever_their_stiffness():
    for k in (1e-20, 1e20):
        assert sm.beam(6, pin=0).support("B", ky=k).kinematics().verdict == "determinate"
    assert sm.beam(6, pin=0).support("B", "roller", ky=1).kinematics().W == -1


def test_a_nearly_flat_dyad_warns_and_an_ordinary_one_does_not():
    with pytest.warns(sm.NearlyUnstableWarning, match="node C .* about 50 times"):
        case("01-nearly-collinear-hinges").solve()
    assert sm.beam(6, pin=0).roller("B", angle=89).kinematics().warning
    ordinary = [case(path.stem).kinematics() for path in CASES.glob("0[2-8]*.toml")]
    assert len(ordinary) > 50 and not any(k.warning for k in ordinary)


def test_vertical_links_of_a_continuous_beam_are_spare_but_the_horizontal_one_is_not():
    k = sm.beam(10, pin=0, roller=(4, 10)).kinematics()
    assert sm.Link("fx", node="A") in k.necessary_links
    assert {str(link) for link in k.redundant_links} == {
        "fy at A",
        "fy at B",
        "fy at C",
        "M in AB at B",
        "M in BC at B",
    }
    (state,) = k.self_stress
    assert [state[sm.Link("fy", node=node)] for node in "ABC"] == approx([-0.6, 1, -0.4])
    assert state[sm.Link("M", "AB", "B")] == approx(-0.6 * 4)


@pytest.mark.parametrize(
    ("name", "formula", "numbers"),
    [
        ("01-three-hinged-frame-extra-link", "chebyshev", {"D": 2, "H": 1, "C": 5}),
        ("01-frame-three-contours", "contour", {"H": 6, "K": 3}),
        ("01-closed-contour-one-hinge", "contour", {"H": 1, "K": 1}),
        ("01-zero-load-truss", "truss", {"Y": 7, "C": 14}),
        ("01-frame-with-ring", "chebyshev", {"D": 1, "H": 0, "C": 7}),
        ("01-three-concurrent-bars", "chebyshev", {"D": 1, "H": 0, "C": 3}),
    ],
)
def test_the_counts_are_those_made_by_hand(name, formula, numbers):
    assert case(name).kinematics().counts[formula].numbers == numbers


@pytest.mark.parametrize(
    ("name", "complete", "words"),
    [
        ("01-arch-with-deck", True, "three hinges"),
        ("01-zero-load-truss", True, "virtual hinge at (3, 0)"),
        ("04-pratt-beam-analogy", True, "hinged triangle"),
        ("01-three-concurrent-bars", False, "all meet at (3, 4)"),
        ("01-three-parallel-bars-equal", False, "all parallel"),
        ("01-collinear-hinges", False, "lie on one line"),
        ("02-hexagon-truss", True, "virtual hinge"),
        ("02-hexagon-truss-on-conic", False, "rank test must decide"),
    ],
)
def test_the_story_goes_as_far_as_the_rules_do(name, complete, words):
    story = case(name).kinematics().formation
    assert story.complete == complete and words in repr(story)


def test_a_truss_beyond_the_rules_is_still_found_rigid():
    points = [(0, 0), (4, 0), (7, 2), (8, 5), (5, 8), (1, 9), (-2, 6), (-3, 2)]
    k = (
        sm.truss(dict(zip("ABCDEFGH", points)), "AB BC CD DE EF FG GH HA AD BE CF DG CH")
        .pin("A")
        .roller("C")
        .kinematics()
    )
    assert k.verdict == "determinate" and not k.formation.complete


def test_the_determinant_of_a_dyad_is_sin_2_alpha():
    for sag in (1, 0.01, 0):
        dyad = sm.truss({"A": (0, 0), "C": (4, -sag), "B": (8, 0)}, "AC CB").pin("A").pin("B")
        assert abs(dyad.kinematics().matrix.determinant) == approx(math.sin(2 * math.atan2(sag, 4)))


def test_a_long_truss_is_rigid_until_one_diagonal_is_moved():
    data = big_models.girder_truss(2500)
    assert sm.Structure.from_dict(data).kinematics().verdict == "determinate"
    data["members"]["b7t8"]["nodes"] = ["t100", "b101"]
    k = sm.Structure.from_dict(data).kinematics()
    assert (k.W, k.mechanisms, k.verdict) == (0, 1, "mechanism")
    assert {link.member for link in k.redundant_links} == {
        "b7t8",
        "b100t101",
        "b100b101",
        "t100t101",
        "b100t100",
        "b101t101",
    }


def test_large_changeable_structures_are_counted():
    assert sm.Structure.from_dict(big_models.storey_frame(10, 70, bar=True)).kinematics().mechanisms == 70
    taut = big_models.chain(400, type="bar") | {"supports": {"n0": "pin", "n400": "pin"}}
    k = sm.Structure.from_dict(taut).kinematics()
    assert (k.mechanisms, k.redundants, k.verdict) == (399, 1, "instantaneous")


def test_a_long_lever_is_not_called_nearly_changeable():
    assert sm.beam(30, pin=0, roller=1).kinematics().warning is None
    assert sm.Structure.from_dict(big_models.girder_truss(120)).kinematics().warning is None


def test_a_disc_on_two_hinges_serves_as_a_link():
    assert sm.beam(12, pin=0, roller=(4, 8, 12), hinge=(2, 6)).kinematics().formation.complete
