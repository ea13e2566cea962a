"""The disc rules and the zero-load test, against the rank of the equilibrium matrix."""

import random

import pytest
import random_frames as frames
from hypothesis import given
from hypothesis import strategies as st
from worked_checks import assert_sound

import strmech as sm
from strmech import worked

seeds = st.integers(0, 10**6)


@given(seeds)
def test_the_zero_load_test_and_the_disc_rules_agree_with_rank(seed):
    rng = random.Random(seed)
    while (structure := sm.Structure.from_dict(frames.scheme(rng, hinges=0.5))).kinematics().W:
        pass
    assert_sound(worked.zero_load(structure))
    assert worked.formation(structure).agrees
    assert worked.formation(structure)._repr_html_()


def test_the_zero_load_test_refuses_a_structure_with_a_spare_link():
    with pytest.raises(sm.ModelError, match="needs W = 0"):
        worked.zero_load(sm.beam(6, fixed=0, roller=6))
