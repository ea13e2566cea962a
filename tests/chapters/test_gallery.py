"""The fixed figures of the chapters."""

import pytest
from pictures import assert_legible

from strmech.catalogue.practice import FIGURES, figure
from strmech.drawing import gallery


@pytest.mark.parametrize("name", gallery.__all__)
def test_the_gallery_is_legible(name):
    assert_legible(getattr(gallery, name)())


@pytest.mark.parametrize("name", FIGURES)
def test_the_figures_of_the_lessons_are_legible_and_fit_the_page(name):
    scene = figure(name)
    assert_legible(scene)
    assert scene.width <= 900 and scene.description
