"""The disc rules and the zero-load test, against the rank of the equilibrium matrix."""

import random
from collections import Counter

import numpy as np
import pytest
import random_frames as frames
from hypothesis import strategies as st
from worked_checks import assert_sound

import strmech as sm
from strmech import worked

seeds = st.integers(0, 10**6)


def scheme_with_just_enough_links(seed):
    rng = random.Random(seed)
    while (structure := sm.Structure.from_dict(frames.scheme(rng, hinges=0.5))).kinematics().W:
        pass
    return structure


def test_the_zero_load_test_and_the_disc_rules_agree_with_rank():
    outcomes = Counter()
    for seed in range(80):
        structure = scheme_with_just_enough_links(seed)
        matrix = structure.kinematics().matrix.array
        rigid = np.linalg.matrix_rank(matrix, tol=1e-9) == len(matrix)
        zero_load, formation = worked.zero_load(structure), worked.formation(structure)
        assert_sound(zero_load)
        assert list(zero_load.answers.values()) == [rigid]
        # The rules give an answer only when they build the whole structure, which proves it rigid.
        if formation.answers:
            assert rigid and formation.answers == {"redundant links": 0}
            assert_sound(formation)
        else:
            assert ("It finds 0 motions" in repr(formation)) == rigid and formation._repr_html_()
        outcomes["built"] += bool(formation.answers)
        outcomes["changeable"] += not rigid
    assert outcomes["built"] >= 20 and outcomes["changeable"] >= 20


def test_the_zero_load_test_refuses_a_structure_with_a_spare_link():
    with pytest.raises(sm.ModelError, match="needs W = 0"):
        worked.zero_load(sm.beam(6, fixed=0, roller=6))
