"""Every control of every explorer is swept, and every handle is dragged."""

import random

import ipywidgets as widgets
import numpy as np
import pytest
from all_explorers import KINDS
from pictures import assert_drawn

from strmech.kit.drawing.shapes import Handle


def settings_of(control):
    if isinstance(control, widgets.FloatSlider):
        return np.linspace(control.min, control.max, 9).tolist()
    return list(control.options) if isinstance(control, widgets.Dropdown) else [True, False]


@pytest.mark.parametrize("kind", KINDS)
def test_every_setting_draws(kind):
    explorer, rng = kind(), random.Random(0)
    for name, start in explorer.values.items():
        for value in [*settings_of(explorer.controls[name]), start]:
            explorer.controls[name].value = value
            assert_drawn(explorer)
    for _ in range(25):
        assert_drawn(explorer.set(**{name: rng.choice(settings_of(c)) for name, c in explorer.controls.items()}))


@pytest.mark.parametrize("kind", KINDS)
def test_every_handle_moves_a_control_even_when_dragged_off_the_picture(kind):
    names = [shape.name for shape in kind().current.scene.shapes if isinstance(shape, Handle)]
    assert names
    for name in names:
        explorer = kind()
        seen = [explorer.values]
        for message in ({"click": name}, {"drag": name, "x": -99, "y": 99}, {"drag": name, "x": 99, "y": -99}):
            explorer._receive(message)
            assert_drawn(explorer)
            seen.append(explorer.values)
        assert any(values != seen[0] for values in seen)
