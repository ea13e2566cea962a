"""Pictures: what they say, where they put it, and that a user's text stays text."""

from xml.etree import ElementTree

import big_models
import pytest
import random_frames as frames
from folders import CASES
from matplotlib.figure import Figure
from pictures import assert_legible, labels

import strmech as sm
from strmech.core.statics.solver import solve
from strmech.kit.drawing.shapes import Dot, Line
from strmech.kit.worked.support_reactions import reactions

MODEL_FILES = sorted(CASES.glob("*.toml"))


@pytest.mark.parametrize("path", MODEL_FILES, ids=lambda path: path.stem)
def test_every_reference_case_draws_legibly(path):
    structure = sm.load(path)
    k = structure.kinematics()
    for shown in (structure, k, *([solve(structure)] if k.rigid else [])):
        assert_legible(shown.picture())
        assert "<img" in shown._repr_html_()


@pytest.mark.parametrize("seed", range(20))
def test_random_frames_draw_legibly(seed):
    assert_legible(solve(sm.Structure.from_dict(frames.stable_frame(seed))).picture())


def test_values_stand_at_ends_jumps_and_extremes():
    result = sm.beam(8, pin=0, roller=6).distributed((0, 6), qy=-4).force(8, fy=-9).solve()
    assert {label.text for label in labels(result.picture("M"))} == {"M, kN·m", "10.13", "−18"}
    assert {label.text for label in labels(result.picture("V"))} == {"V, kN", "9", "−15"}


def test_unequal_values_inside_a_corner_are_tied_to_their_ordinates():
    knee = sm.frame({"A": (0, 0), "B": (0, 3), "C": (5, 3)}).pin("A").roller("C").force("B", fx=6)

    def tied(structure):
        shapes = structure.solve().picture("M").shapes
        return sorted(
            (dot.at for dot in shapes if isinstance(dot, Dot) and dot.fill == "M"), key=lambda at: round(at.real)
        )

    assert not tied(knee)
    # The post keeps 6·3 = 18, and the clockwise couple raises the beam's moment to 27.
    beam, post = tied(knee.couple("B", -9))
    assert (beam.imag - post.imag) / (post.real - beam.real) == pytest.approx(27 / 18)


def test_a_named_point_in_a_straight_run_is_marked_unless_a_force_shows_it():
    def ticks(structure):
        strokes = [
            stroke for shape in structure.picture().shapes if isinstance(shape, Line) for stroke in shape.strokes
        ]
        return sum(sorted(round(p.imag) for p in stroke) == [-6, 6] for stroke in strokes)

    beam = sm.beam(9, pin=0, roller=9, points=[3, 5])
    assert (ticks(beam), ticks(beam.force("B", fy=-1))) == (2, 1)


@pytest.mark.parametrize("members", ["AB", "BA"])
@pytest.mark.parametrize(("side", "below"), [("tension", True), ("compression", False)])
def test_a_sagging_moment_hangs_below_unless_the_setting_flips_it(members, side, below, monkeypatch):
    monkeypatch.setattr(sm.settings, "moment_side", side)
    beam = sm.frame({"A": (0, 0), "B": (6, 0)}, members).pin("A").roller("B").distributed(members, qy=-4)
    (peak,) = (label for label in labels(beam.solve().picture("M")) if label.text.endswith("18"))
    assert (peak.at.imag > 0) == below


def test_a_users_text_is_never_markup(tmp_path):
    odd = '<b onclick="x">&$\\frac{$'
    nodes = {odd: (0, 0), "$B$": (4, 0)}
    beam = sm.frame(nodes, title=odd + "\x00", units={"force": odd}).fixed(odd).force("$B$", fy=-1)
    assert odd in ElementTree.fromstring(beam.picture().svg()).itertext()
    for shown in (beam.solve(), beam.kinematics(), beam.kinematics().matrix, reactions(beam)):
        assert "<b onclick" not in shown._repr_html_()
        assert "$B$" not in "".join(part.partition(">")[2] for part in shown._repr_html_().split("<img")).replace(
            "<span>$", ""
        )
    beam.solve().picture().save(tmp_path / "odd.png")
    assert odd in [text.get_text() for text in beam.plot(Figure().add_subplot()).texts]


def test_plot_draws_on_the_axes_that_it_is_given():
    ax = Figure().add_subplot()
    assert sm.beam(6, pin=0, roller=6).force(2, fy=-30).solve().plot("M", ax=ax) is ax
    assert "40" in [text.get_text() for text in ax.texts]


def test_a_large_frame_is_drawn_without_labels():
    result = sm.Structure.from_dict(big_models.storey_frame(10, 20)).solve()
    assert len(labels(result.picture("M"))) == 1
    assert "Only the first 40" in result._repr_html_()


def test_a_couple_beside_a_hinge_is_drawn_on_its_own_side():
    beam = sm.beam(8, fixed=0, hinge=4, roller=8)
    places = [
        next(x.at.real for x in labels(beam.couple(name, 6, at=at).picture()) if x.text == "6 kN·m")
        for name, at in (("AB", 4), ("BC", 0))
    ]
    assert places[0] < 280 - 15 and places[1] > 280 + 15


def test_one_linear_load_has_one_outline_across_a_support():
    shapes = sm.beam(8, pin=0, roller=(4, 8)).distributed(qy=(0, -8)).picture().shapes
    first, second = (s.strokes[0] for s in shapes if isinstance(s, Line) and (s.color, s.width) == ("load", 1.2))
    assert first[-1] == pytest.approx(second[0])


def test_a_uniform_load_shorter_than_a_pixel_is_drawn_with_its_value():
    beam = sm.beam(10, pin=0, roller=10).distributed((5, 5.001), qy=-7)
    assert [label.text for label in labels(beam.picture())].count("7 kN/m") == 1


def test_point_masses_are_drawn_with_their_values():
    data = sm.beam(6, pin=0, roller=6, points=2).to_dict() | {"masses": {"B": {"m": 2.5, "J": 0.1}}}
    scene = sm.Structure.from_dict(data).picture()
    assert "m = 2.5, J = 0.1" in scene.svg()
    assert_legible(scene)
