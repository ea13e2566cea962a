"""The fixed figures of the chapters."""

import pytest
from pictures import assert_legible

from strmech.drawing import gallery


@pytest.mark.parametrize("name", gallery.__all__)
def test_the_gallery_is_legible(name):
    assert_legible(getattr(gallery, name)())
