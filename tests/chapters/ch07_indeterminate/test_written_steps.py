"""The solutions of chapter 7 come in stages, name their diagrams, and show how each unknown is obtained."""

import pytest

import strmech as sm
from strmech.core.text import plain
from strmech.worked.force_method import solve, symmetry, three_moments, two_hinged_arch

PROPPED = sm.beam(6, fixed=0, roller=6).distributed(qy=-8)
KNEE = sm.frame({"A": (0, 0), "B": (0, 6), "C": (6, 6)}).fixed("A").pin("C").distributed("BC", qy=-14)


@pytest.mark.parametrize(
    ("method", "structure"),
    [
        (solve, KNEE),
        (lambda structure: solve(structure, displacement="B:rz", exact=True), PROPPED),
        (three_moments, PROPPED),
        (symmetry, sm.beam(6, fixed=(0, 6)).force(2, fy=-9)),
        (two_hinged_arch, sm.arch(20, 4, hinges=2).force(5, fy=-40)),
    ],
)
def test_a_long_solution_has_three_to_six_stages(method, structure):
    steps = method(structure).steps
    assert steps[0].stage
    assert 3 <= sum(bool(step.stage) for step in steps) <= 6


def test_a_diagram_has_the_same_name_in_the_text_and_in_its_title():
    _, _, virtual, loaded, *_ = solve(PROPPED, "B:fy").steps
    for step, name in ((virtual, "m_1"), (loaded, "M_p")):
        assert name in plain(step.text)
        assert name in plain(step.picture().description)


def test_one_redundant_is_a_quotient_in_symbols_and_then_in_numbers():
    # δ = l³/3 and Δ = −q·l⁴/8.
    assert "X_1 = −Δ_1p/δ_11 = −(−1296)/72 = 18" in repr(solve(PROPPED, "B:fy"))


def test_the_movement_of_a_released_support_enters_the_quotient_with_its_sign():
    page = repr(solve(sm.beam(3, fixed=0, roller=3, EI=900).load(support="B", uy=-0.02), "B:fy"))
    assert "Δ_1 = −c_1 = 0.02" in page
    assert "X_1 = −Δ_1/δ_11 = −0.02/0.01 = −2" in page


def test_two_redundants_follow_from_cramers_rule():
    # With hinges at A and B: δ11 = l/3, δ12 = l/6, δ22 = 2·l/3, Δ1p = 0 and Δ2p = q·l³/24.
    page = repr(solve(KNEE, "AB:M@A BC:M@B"))
    assert "(δ_12·Δ_2p − δ_22·Δ_1p)/(δ_11·δ_22 − δ_12·δ_12) = (1·126 − 4·0)/(2·4 − 1·1) = 18" in page
    assert "(δ_12·Δ_1p − δ_11·Δ_2p)/(δ_11·δ_22 − δ_12·δ_12) = (1·0 − 2·126)/(2·4 − 1·1) = −36" in page


def test_a_known_support_moment_moves_to_the_right_hand_side():
    # 2·l·M_A + l·M_B = −q·l³/4, with M_B = −10 from the overhang.
    beam = sm.beam(8, fixed=0, roller=6).distributed((0, 6), qy=-8).force(8, fy=-5)
    page = repr(three_moments(beam))
    assert "12·M_A = −372" in page
    assert "M_A = −372/12 = −31" in page
