"""Where a practice problem says how a part follows from the others, the right answers must follow from each other."""

import pytest

from strmech.course import PROBLEMS

WITH_FOLLOW_THROUGH = [
    "line-load-on-a-beam", "add-the-deflections", "moment-of-a-force", "reactions-of-two-forces", "force-in-a-tie",
    "reactions-with-an-overhang", "reactions-under-a-trapezoid", "reactions-of-a-frame",
    "reactions-of-an-inclined-roller",
    "simple-beam", "overhang", "peak-moment", "inclined-member", "knee-frame", "hinged-beam", "leaning-frame",
    "three-hinged-frame", "place-the-hinges", "virtual-reaction", "virtual-moment", "canopy-bar", "idle-substitute",
    "cut-under-a-load", "beam-with-couple", "triangular-load", "beam-ordinates", "bracket-frame", "joint-balance",
    "lift-a-support", "virtual-shear",
]  # fmt: skip


@pytest.mark.parametrize("name", WITH_FOLLOW_THROUGH)
@pytest.mark.parametrize("seed", range(5))
def test_the_right_answers_follow_from_each_other(name, seed):
    parts = PROBLEMS[name].variant(seed).parts
    answers = {part.name: part.answer for part in parts}
    followed = {part.name: part.follows(answers) for part in parts if part.follows}
    assert followed and followed == pytest.approx({name: answers[name] for name in followed})
