"""Every argument of a builder is used or refused, and a wrong guess at a call is shown the right one."""

import copy
import warnings

import pytest
from pytest import approx

import strmech as sm

KNEE = {"A": (0, 0), "B": (0, 4), "C": (6, 4)}
SPAN = sm.beam(6, pin=0, roller=6)
LOADED = SPAN.force(2, fy=-30)


@pytest.mark.parametrize(
    "knee",
    [
        lambda: sm.frame(KNEE, {"AB": {"EI": 1}, "BC": {"EI": 2}}),
        lambda: sm.frame(KNEE, {"A-B": {}, ("B", "C"): {"EI": 2}}),
        lambda: sm.frame(KNEE, {"column": ("A", "B"), "beam": {"nodes": ["B", "C"], "EI": 2}}),
        lambda: sm.frame(KNEE, {"AB": {"EI": 1}, "BC": None}, EI=2),
        lambda: sm.frame(KNEE, EI={"BC": 2}),
        lambda: sm.frame(KNEE, EI=[1, 2]),
    ],
)
def test_each_member_of_a_frame_takes_its_own_stiffness(knee):
    # The column turns by 6·4/1 and the beam bends by 6³/(3·2).
    assert knee().fixed("A").force("C", fy=-1).solve().displacement("C").uy == approx(-(6 * 6 * 4 + 6**3 / 6))


def test_a_builder_leaves_the_users_dicts_as_they_were():
    members, EA = {"AB": {"EI": 1}, "BC": {}}, {"AB": 50}
    before = copy.deepcopy((members, EA))
    sm.frame(KNEE, members, EA=EA)
    assert (members, EA) == before


def test_a_stepped_cantilever():
    beam = sm.beam(6, fixed=0, points=3, EI={"AB": 4000, "BC": 2000}).force(6, fy=-8)
    assert beam.solve().displacement("C").uy == approx(-8 * (63 / 4000 + 9 / 2000))


def test_two_bars_of_their_own_EA_in_line():
    rod = sm.truss({"A": (0, 0), "B": (2, 0), "C": (5, 0)}, {"AB": {"EA": 400}, "BC": {"EA": 300}})
    result = rod.pin("A").roller("B").roller("C").force("C", fx=6).solve()
    assert result.displacement("C").ux == approx(6 * 2 / 400 + 6 * 3 / 300)


def test_a_tie_keeps_its_own_stiffness_beside_those_of_the_rib():
    assert sm.arch(16, 4, tie=0, EA={"AC": 5, "CB": 6}).members["tie"].EA is None
    assert sm.arch(16, 4, tie=0, EA={"tie": 7}).members["tie"].EA == 7
    assert sm.arch(16, 4, tie=0, EA=5, tie_EA=7).members["tie"].EA == 7
    with pytest.warns(UserWarning, match="tie_EA is not used"):
        assert sm.arch(16, 4, tie_EA=7) == sm.arch(16, 4)


@pytest.mark.parametrize("masses", [{"B": 2}, {2: 2}, {2.0: {"m": 2}}])
def test_a_tip_mass_by_its_node_or_its_x(masses):
    assert sm.beam(2, fixed=0, EI=300, masses=masses).modes(1).omega[0] == approx((3 * 300 / (2 * 2**3)) ** 0.5)


def test_a_mass_at_an_x_makes_a_node_there():
    beam = sm.beam(4, pin=0, roller=4, EI=300, masses={2: 5})
    assert beam.modes(1).omega[0] == approx((48 * 300 / (5 * 4**3)) ** 0.5)
    assert list(sm.beam("L", fixed=0, masses={"L/2": 1, "L": 2}).masses) == ["B", "C"]


def test_a_member_left_at_the_default_beside_real_stiffnesses_gets_a_warning():
    with pytest.warns(UserWarning, match="no EI is given for member BC") as caught:
        sm.beam(6, fixed=0, points=3, EI={"AB": 4000})
    assert caught[0].filename == __file__
    with warnings.catch_warnings(action="error"):
        assert sm.beam(6, fixed=0, points=3, EI={"AB": 2}).members["BC"].EI == 1


def test_on_a_beam_an_x_names_a_node():
    result = LOADED.solve()
    assert (result.reaction(0).fy, result.reaction(6.0).fy) == approx((20, 10))
    assert result.displacement(6).rz == approx(30 * 2 * 4 * (6 + 2) / (6 * 6))
    assert result.displacement(2).uy == approx(-30 * 2**2 * 4**2 / (3 * 6))
    assert LOADED.influence_line("fy", node=6)(2) == approx(1 / 3)
    assert SPAN.load(support=6, uy=-0.06).solve().displacement(0).rz == approx(-0.01)
    assert SPAN.fixed(0).without(support=6) == sm.beam(6, fixed=0)
    assert sm.beam(6, points=4).fixed(0).hinge(4).roller(6) == sm.beam(6, fixed=0, hinge=4, roller=6)
    assert SPAN.distributed(("A", "B"), qy=-1) == SPAN.distributed(qy=-1)


def test_a_formula_names_a_node_of_a_beam_in_symbols():
    result = sm.beam("L", pin=0, roller="L", EI="EI").force("L/2", fy="-P").solve(exact=True)
    assert str(result.reaction("L").fy) == "P/2"
    assert str(result.displacement("L/2").uy) == "-L**3*P/(48*EI)"


def test_where_nodes_are_numbered_a_whole_number_is_a_name_and_never_an_x():
    result = sm.frame({1: (0, 0), 2: (1, 0), 3: (4, 0)}).pin(1).roller(3).force("2", fy=-4).solve()
    assert result.reaction(1).fy == approx(3)
    with pytest.raises(sm.ModelError, match="no node '4'"):
        result.reaction(4)


@pytest.mark.parametrize("members", [["AB", "BC"], ("AB", "BC"), "AB BC", "AB, BC"])
def test_one_distributed_load_on_several_members(members):
    assert sm.frame(KNEE).fixed("A").distributed(members, qy=-2).solve().reaction("A") == approx((0, 20, 36))


def test_a_varying_load_on_several_members_says_that_it_repeats():
    with pytest.warns(UserWarning, match="each of these members gets the whole"):
        knee = sm.frame(KNEE).fixed("A").distributed("AB BC", qy=(0, -2))
    assert knee.solve().reaction("A").fy == approx(10)


@pytest.mark.parametrize("exact", [False, True])
def test_a_truss_bar_needs_no_section_unless_it_is_loaded(exact):
    truss = sm.truss({"A": (0, 0), "B": (4, 3), "C": (8, 0)}, "AB BC AC").pin("A").roller("C").force("B", fy=-12)
    assert [float(x) for x in truss.solve(exact=exact).forces("AB")] == approx([-10, 0, 0])
    with pytest.raises(sm.ModelError, match="Say where"):
        truss.distributed("AB", qy=-1).solve(exact=exact).forces("AB")


@pytest.mark.parametrize(
    "structure, words",
    [
        (sm.beam(4, fixed=0).distributed(qy="-3*x^2"), "two ends"),
        (sm.beam(4, fixed=0).distributed(qy="-x"), "two ends"),
        (sm.beam("L", fixed=0).distributed(qy=(0, "-q*s/L")), "two ends"),
        (sm.frame(KNEE).fixed("A").distributed("AB", qx="2*(10-y)"), "two ends"),
        (sm.beam("L", fixed=0, EI="EI*(1+x/L)").force("L", fy=-1), "divide the member"),
        (sm.beam(4, fixed=0, EA="100*z").force(4, fx=1), "divide the member"),
        (sm.beam(4, fixed=0).load(member="AB", alpha=1, t_top="5*x", t_bottom="5*x"), "divide the member"),
    ],
)
def test_a_function_of_position_is_never_silently_a_constant(structure, words):
    with pytest.warns(UserWarning, match=f"not as the position.*{words}"):
        assert words in structure.solve(exact=True).warning
    with pytest.raises(sm.ModelError, match=words):
        structure.solve()


@pytest.mark.parametrize(
    "structure",
    [
        sm.beam("L", fixed=0, assume="x < L").force("x", fy="-P"),
        sm.beam("L", fixed=0, assume="x < L").distributed((0, "x"), qy=(0, "-q*x/L")),
        sm.beam("x", fixed=0).distributed(qy="-W/x"),
        sm.beam(4, fixed=0, values={"s": 3}).distributed(qy="-2*s"),
    ],
)
def test_a_symbol_that_is_a_position_or_has_a_value_gets_no_warning(structure):
    with warnings.catch_warnings(action="error"):
        assert structure.solve(exact=True).warning is None


@pytest.mark.parametrize("rollers", [(0, 11), (0, 6, 11)])
def test_a_beam_on_rollers_only_is_told_to_make_one_a_pin(rollers):
    with pytest.raises(sm.UnstableStructure, match=r"mechanism.*Make one roller a pin"):
        sm.beam(11, roller=rollers).distributed(qy=-10).solve()


def test_that_advice_is_not_given_where_a_pin_would_not_be_enough():
    for beam in (sm.beam(6, roller=(0, 6), hinge=3), sm.beam(6, roller=0), sm.beam(6, pin=0, roller=6, hinge=3)):
        with pytest.raises(sm.UnstableStructure) as caught:
            beam.solve()
        assert "Make one roller a pin" not in str(caught.value)


@pytest.mark.parametrize(
    "guess, right",
    [
        (lambda: SPAN.force(3, -20), ".force(3, fy=-20)"),
        (lambda: SPAN.force(x=3, fy=-20), "Did you mean 'where'"),
        (lambda: SPAN.distributed(q=-4), ".distributed(qy=-4)"),
        (lambda: SPAN.distributed(-4), ".distributed((0, 4), qy=-4)"),
        (lambda: SPAN.distributed(qy=lambda x: x), "qy=(0, -4)"),
        (lambda: SPAN.moment(3, 20), ".couple(3, m=20)"),
        (lambda: SPAN.add_udl(-4), ".distributed("),
        (lambda: SPAN.couple(3), ".couple(3, m=20)"),
        (lambda: SPAN.load(3, -20), ".force(3, fy=-20)"),
        (lambda: SPAN.reactions, "Solve it first"),
        (lambda: SPAN.solv(), "Did you mean 'solve'"),
        (lambda: SPAN.roller(4), "points=4"),
        (lambda: SPAN.solve(exact="False"), "without quotes"),
        (lambda: SPAN.member("A", "B", name="x", nodes=["B", "A"]), "first two arguments"),
        (lambda: SPAN.distributed(["AB", "AB"], qy=-1), "listed twice"),
        (lambda: LOADED.solve().moment(3), ".forces(at=3).M"),
        (lambda: LOADED.solve().forces(3), ".forces(at=2)"),
        (lambda: LOADED.solve().displacement("2*a"), "plain number"),
        (lambda: LOADED.solve(exact=True).reaction(), '.reaction("A")'),
        (lambda: sm.beam(6, clamp=0), "fixed=0"),
        (lambda: sm.beam(6, 0, 6), "sm.beam(8, pin=0, roller=6)"),
        (lambda: sm.beam(6, E=200, I=3), "EI=2e4"),
        (lambda: sm.beam(6, mass={"B": 2}), "masses={'B': 2}"),
        (lambda: sm.beam(6, masses={"B": 2, 6: 3}), "two masses"),
        (lambda: sm.beam(6, points=3, EI=[1, 2, 3]), "members AB and BC"),
        (lambda: sm.beam(6, points=3, EI={"AC": 1}), "no member 'AC'"),
        (lambda: sm.frame(KNEE, fixed="A"), '.fixed("A")'),
        (lambda: sm.frame(KNEE, {"AB": 2, "BC": 1}), '{"EI": 2}'),
        (lambda: sm.frame(KNEE, {"AB": {"EI": 1}, "BC": {}}, EI={"AB": 2}), "twice"),
        (lambda: sm.truss(KNEE, "AB BC", type="beam"), "use frame"),
    ],
)
def test_a_wrong_guess_is_shown_the_right_call(guess, right):
    with pytest.raises(sm.ModelError) as caught:
        guess()
    assert right in str(caught.value)


def test_the_errors_for_wrong_guesses_are_still_pythons_own():
    assert not hasattr(SPAN, "moment") and not hasattr(LOADED.solve(), "_repr_latex_")
    with pytest.raises(TypeError):
        SPAN.force(3, -20)


def test_thirds_of_a_span_keep_it_symmetric_and_rounded_sums_are_one_node():
    thirds = sm.beam(10, pin=0, roller=(10 / 3, 20 / 3, 10)).distributed(qy=-1)
    assert thirds.nodes["B"] == (10 / 3, 0) and thirds.solve().deflection(at=5).rz == 0
    assert sm.beam(1, pin=0.1 + 0.2, hinge=0.3).nodes == {"A": (0, 0), "B": (0.3, 0), "C": (1, 0)}
