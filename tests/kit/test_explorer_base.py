"""What every explorer does when its view fails."""

from pictures import assert_drawn

import strmech as sm
from strmech.kit.explorers.base import Explorer, View, slider


def test_a_failing_view_says_so_in_the_caption_and_recovers():
    class Fragile(Explorer):
        def __init__(self):
            super().__init__(length=slider("Length", 0, 4, 1, 2))

        def view(self, length):
            return View(sm.beam(length, fixed=0).picture(), "fine")

    explorer = Fragile().set(length=0)
    assert "length must be positive" in explorer.caption.value
    assert_drawn(explorer.set(length=3))
