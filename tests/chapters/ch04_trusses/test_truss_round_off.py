"""The hand methods for trusses print no rounding error, whatever the size of the loads."""

import pytest
from round_off import text_of, tiny_numbers

import strmech as sm
from strmech.worked import trusses


@pytest.mark.parametrize(("qy", "tiny"), [(-3.3, -9), (-3.3e-9, -17)])
@pytest.mark.parametrize("outline", ["parabola", "triangular"])
def test_bars_that_carry_nothing_are_written_as_zero(outline, qy, tiny):
    """Under a uniform load the diagonals of a parabolic girder carry nothing, and every sum for them cancels."""
    truss = sm.trusses.load_deck(sm.trusses.girder(13.3, 2.1, 4, outline=outline, EA="rigid"), "bottom", qy=qy)
    solutions = [method(truss) for method in (trusses.joints, trusses.zero_bars, trusses.cremona, trusses.beam_analogy)]
    solutions += [trusses.section(truss, "U1L2"), trusses.influence_line(truss, "U1L2")]
    for solution in solutions:
        assert solution.agrees
        assert tiny_numbers(text_of(solution), tiny) == []
