"""The motion that is shown does not depend on rounding error."""

import numpy as np
import pytest

import strmech as sm
from strmech.core.statics.finite_motion import finite_motion
from strmech.core.statics.linkage import Linkage
from strmech.core.statics.nullspace import null_space

TWO_TRANSLATIONS = {
    "nodes": {"A": [0, 1], "B": [1, 1], "C": [2, 1]},
    "members": {
        "AB": {"nodes": ["A", "B"], "releases": {"A": ["V"], "B": ["N"]}},
        "AC": {"nodes": ["A", "C"], "hinges": ["C"]},
    },
    "supports": {"A": "guide", "B": "guide", "C": "pin"},
}


def test_every_basis_of_the_motions_gives_the_same_translation():
    layout = sm.Structure.from_dict(TWO_TRANSLATIONS).kinematics().layout
    linkage = Linkage(layout)
    modes = null_space(linkage.matrix(), layout.rank_tolerance).basis
    count = modes.shape[1]
    assert count > 1
    mixes = np.random.default_rng(0).standard_normal((8, count, count))
    first, *others = (finite_motion(linkage, modes @ mix, layout.rank_tolerance) for mix in mixes)
    assert np.abs(first).max() > 0.1 and linkage.strains(first)[0] == pytest.approx(0)
    for other in others:
        assert other == pytest.approx(first)
