"""Sketched diagrams: the true shape always passes, and each mistake is told its own rule."""

import random
from collections import Counter
from functools import cache
from itertools import combinations

import pytest
from pictures import assert_legible, labels
from pytest import approx

import strmech as sm
from strmech.kit.drawing.shapes import Handle
from strmech.sketching.diagrams import reasons, strokes
from strmech.sketching.diagrams.marking import RULES, mark, remark_on_proportion
from strmech.sketching.diagrams.structures import generate_task
from strmech.sketching.diagrams.task import End, Stroke, diagram_task
from strmech.sketching.diagrams.widget import sketch

KINDS = ("M", "V", "influence")
SPAN = sm.beam(8, pin=0, roller=8, points=4)
GERBER = sm.beam(10, fixed=0, hinge=4, roller=10, points=7).force(7, fy=-12)
KNEE = sm.frame({"A": (0, 0), "B": (0, 3), "C": (4, 3)}).fixed("A").force("C", fy=-5)
FLAGPOLE = KNEE.unloaded().force("C", fy=-3.75).force("B", fx=5)
THIRDS = sm.beam(9, pin=0, roller=9, points=[3, 6])
OVERHANG = sm.beam(12, pin=0, roller=8)
TWO_SPANS = sm.beam(12, pin=0, roller=[6, 12])


@cache
def tasks(kind):
    return [generate_task(kind, level, seed) for level in range(1, 7) for seed in range(20)]


def rules(task, drawn):
    return [fault.rule for fault in mark(task, drawn)]


def marked(kind, subject, *drawn):
    widget = sketch(kind, subject)
    for piece, stroke in zip(widget.task.pieces, drawn, strict=True):
        widget.draw(piece.name, *stroke)
    return widget.check()


def drag(widget, name, by):
    """Move a handle by pixels, as the page reports it."""
    scene = widget.board.picture(widget.strokes)
    handle = next(shape for shape in scene.shapes if isinstance(shape, Handle) and shape.name == name)
    point = (handle.at + by - handle.origin) / handle.scale
    widget.picture._handle_custom_msg({"drag": name, "x": point.real, "y": -point.imag}, [])


@pytest.fixture
def compression_side():
    sm.settings.moment_side = "compression"
    yield
    sm.settings.moment_side = "tension"


@pytest.mark.parametrize("kind", KINDS)
def test_the_true_shape_passes_at_any_scale_and_roughly_drawn_and_a_blank_never_does(kind):
    rng = random.Random(1)
    for task in tasks(kind):
        assert rules(task, task.blank()) == ["blank"]
        for scale in (0.01, 1, 300):
            rough = [
                Stroke(a + rng.uniform(-0.03, 0.03), b + rng.uniform(-0.03, 0.03), bulge * rng.uniform(0.88, 1.12))
                for a, b, bulge in task.ideal
            ]
            assert mark(task, [stroke.scaled(scale) for stroke in rough]) == []


def by_mouse(task, peak):
    drawn = task.blank()
    for i, true in enumerate(task.ideal):
        for part in (0, 1):
            drawn[i] = strokes.drag_handle(task, drawn, i, part, true[part] * peak)
        if true.bulge:
            bulge = max(abs(true.bulge) * peak, 0.8) * (1 if true.bulge > 0 else -1)
            drawn[i] = strokes.drag_handle(task, drawn, i, 2, drawn[i].middle + bulge)
    return drawn


@pytest.mark.parametrize("kind", KINDS)
def test_every_task_can_be_passed_with_the_mouse_and_its_snapping(kind):
    for task in tasks(kind):
        for peak in (10, 12, 14, 16):
            assert mark(task, by_mouse(task, peak)) == []


def moved(task, index, **parts):
    return [stroke._replace(**parts) if i == index else stroke for i, stroke in enumerate(task.ideal)]


def with_ends(task, values):
    drawn = list(task.ideal)
    for (i, side), value in values.items():
        drawn[i] = drawn[i]._replace(**{Stroke._fields[side]: value})
    return drawn


def slips_in_pieces(task):
    for i, (start, end, bulge) in enumerate(task.ideal):
        if bulge:
            yield "straight", moved(task, i, bulge=0)
            if start or end or len(task.pieces) > 1:
                yield "bulge", moved(task, i, bulge=-bulge)
        else:
            yield "curved", moved(task, i, bulge=0.1)
        if task.kind == "V":
            yield (
                ("not constant", moved(task, i, end=end + (0.2 if end > 0 else -0.2)))
                if start == end or start == approx(end)
                else ("slope", moved(task, i, end=start))
            )
        for side, value in enumerate((start, end)):
            if value and len(task.pieces) > 2:
                yield "side", with_ends(task, {(i, side): -value})
                yield "missing ordinate", with_ends(task, {(i, side): 0})
            elif not value and reasons.zero(task, End(i, side)):
                yield "not zero", with_ends(task, {(i, side): 0.3})


def slips_at_joins(task):
    for join in task.joins:
        first, last = join.ends[0], join.ends[-1]
        before, after = (task.ideal[i][side] for i, side in (first, last))
        if not join.in_line:
            if abs(unbalanced := strokes.jump(join, task.ideal)) > 1e-6:
                yield "joint", with_ends(task, {last: after - unbalanced * join.signs[-1]})
            elif after:
                yield "joint", with_ends(task, {last: after + 0.35 * after / abs(after)})
        elif before != approx(after):
            yield "missing jump", with_ends(task, {last: before})
            yield "jump direction", with_ends(task, {last: before - (after - before) / 2})
        elif after:
            yield "spurious jump", with_ends(task, {last: after + 0.3 * after / abs(after)})
        if task.kind != "V" and join.in_line and before == approx(after):
            yield from slips_of_slope(task, join)


def slips_of_slope(task, join):
    """Overdo a bulge beside a smooth join, or swing the far end of a straight last piece."""
    (i, _), (j, _) = join.ends
    one, other = task.ideal[i], task.ideal[j]
    for k, curve in ((i, one), (j, other)):
        if task.kind == "M" and curve.bulge * curve.middle > 0 and not task.kinked(join):
            yield "spurious kink", moved(task, k, bulge=curve.bulge + 0.5 * curve.bulge / abs(curve.bulge))
    if one.bulge or other.bulge or task.idle(i) or task.idle(j) or not other.end or j + 1 < len(task.pieces):
        return
    in_line = other.start + (one.end - one.start) * task.pieces[j].length / task.pieces[i].length
    if in_line == approx(other.end):
        yield "spurious kink", moved(task, j, end=other.end * 4)
    else:
        yield "missing kink", moved(task, j, end=in_line)
        yield "kink direction", moved(task, j, end=2 * in_line - other.end)


@pytest.mark.parametrize("kind", KINDS)
def test_each_slip_is_rejected_with_its_own_rule(kind):
    seen = Counter()
    for task in tasks(kind):
        assert rules(task, [stroke.scaled(-1) for stroke in task.ideal]) == ["upside down"]
        for rule, drawn in (*slips_in_pieces(task), *slips_at_joins(task)):
            found = rules(task, drawn)
            # In a diagram of one lobe, a slip can leave nothing, or turn the whole of it over.
            assert rule in found or found in (["blank"], ["upside down"]), (rule, found, task.ideal, drawn)
            seen[rule] += rule in found
    kinks = {"missing kink", "kink direction", "spurious kink", "straight", "bulge"}
    absent = {"M": {"not constant", "slope"}, "V": kinks | {"joint"}, "influence": {"not constant", "slope", "joint"}}
    assert set(+seen) == set(RULES) - {"blank", "upside down", "proportion"} - absent[kind]


BY_HAND = [
    ("M", SPAN.force(4, fy=-9), [(0, 9), (9, 0)], None, ""),
    ("M", SPAN.force(4, fy=-9), [(0, -9), (-9, 0)], "upside down", "the bottom is in tension"),
    ("M", SPAN.force(4, fy=-9), [(0, 9, 2), (9, 0, 2)], "curved", "No distributed load acts across A–B"),
    ("M", SPAN.distributed(qy=-2), [(0, 12, 3), (12, 0, 3)], None, ""),
    ("M", SPAN.distributed(qy=-2), [(0, 12), (12, 0)], "straight", "bulges downward, in the direction of the load"),
    ("M", SPAN.distributed(qy=-2), [(0, 12, 1), (12, 0, 1)], "spurious kink", "at B, so M continues smoothly"),
    ("M", SPAN.distributed(qy=-2).force(4, fy=-16), [(0, 12, 3), (12, 0, 3)], "missing kink", "points downward"),
    ("M", SPAN.couple(4, 8), [(0, 8), (-8, 0)], None, ""),
    ("M", SPAN.couple(4, 8), [(0, 8), (8, 0)], "missing jump", "A couple acts at B, so M jumps by that couple: upward"),
    ("M", GERBER, [(-12, 0), (0, 9), (9, 0)], None, ""),
    ("M", GERBER, [(-12, 4), (4, 9), (9, 0)], "not zero", "A hinge transmits no moment, so M is zero at B"),
    ("M", GERBER, [(-3, 0), (0, 14), (14, 0)], "spurious kink", "A hinge makes no kink"),
    ("M", KNEE, [(-9, -9), (-9, 0)], None, ""),
    ("M", KNEE, [(9, 9), (-9, 0)], "side", "At A the left side is in tension"),
    ("M", KNEE, [(-5, -5), (-9, 0)], "joint", "The corner B is in equilibrium"),
    ("M", TWO_SPANS.distributed(qy=-1), [(0, -8, 8), (-8, 0, 8)], None, ""),
    ("M", TWO_SPANS.distributed(qy=-1), [(0, 0, 8), (0, 0, 8)], "missing ordinate", "At B the top is in tension"),
    ("V", SPAN.force(4, fy=-9), [(7, 7), (-7, -7)], None, ""),
    ("V", SPAN.force(4, fy=-9), [(14, 14), (-2, -2)], None, ""),
    ("V", SPAN.distributed(qy=-2), [(12, 4), (4, -4)], None, ""),
    ("V", SPAN.distributed(qy=-2), [(14, 12), (12, -3)], "proportion", "V has the same slope on both sides"),
    # R_A = 6, so V is 6, -1 and -8.
    ("V", THIRDS.force(3, fy=-7).force(6, fy=-7).couple(9, -9), [(3, 3), (-6, -6), (-16, -16)], None, ""),
    ("V", THIRDS.force(3, fy=-7).force(6, fy=-7).couple(9, -9), [(16, 16), (9, 9), (-9, -9)], "proportion", "negative"),
    ("M", KNEE, [(-2, -12), (-12, 0)], "proportion", "V is zero on A–B, so M is constant"),
    # M is -30 at A and -15 at B.
    ("M", FLAGPOLE, [(-16, -14), (-14, 0)], None, ""),
    ("M", FLAGPOLE, [(-4, -14), (-14, 0)], "proportion", "V is positive, so M increases in the direction from A to B"),
    ("V", SPAN.distributed(qy=-2), [(8, 0), (0, -8)], None, ""),
    ("V", SPAN.distributed(qy=-2), [(4, 8), (8, -8)], "slope", "V decreases linearly from A to B"),
    ("influence", OVERHANG.influence_line("V", at=4), [(0, -8), (8, 0), (0, -8)], None, ""),
    ("influence", OVERHANG.influence_line("V", at=4), [(0, 8), (8, 0), (0, -8)], "missing jump", "upward by 1 at K"),
    ("influence", OVERHANG.influence_line("M", at=4), [(0, 8), (8, 3), (3, -8)], "not zero", "The support B"),
    ("influence", OVERHANG.influence_line("fy", node="B"), [(0, 10), (10, 4)], "spurious kink", "one rigid body"),
    ("influence", TWO_SPANS.influence_line("fy", node="B"), [(0, 16, 3), (16, 0, 3)], None, ""),
    ("influence", TWO_SPANS.influence_line("M", at=6), [(0, 4, -9), (4, 0, -9)], "not zero", "The support B"),
    ("influence", TWO_SPANS.influence_line("fy", node="B"), [(0, 16), (16, 0)], "straight", "still stable"),
]


@pytest.mark.parametrize(("kind", "subject", "drawn", "rule", "words"), BY_HAND)
def test_textbook_sketches_get_the_textbook_reply(kind, subject, drawn, rule, words):
    faults = marked(kind, subject, *drawn)
    assert [fault.rule for fault in faults[:1]] == [rule] * bool(rule)
    assert all(words in fault.reason for fault in faults[:1])


@pytest.mark.parametrize("factor", [3, 1 / 3])
def test_a_shear_sketch_with_the_right_signs_slopes_and_jumps_passes_in_any_proportion(factor):
    def distorted(value):
        return value * factor if value > 0 else value

    remarks = 0
    for task in tasks("V"):
        # Distorting the two ends of one sloping line would put a kink in it.
        joins = [join for join in task.joins if abs(strokes.jump(join, task.ideal)) < 1e-6 and not task.kinked(join)]
        if any(strokes.slope(task, task.ideal, join.ends[0]) != approx(0) for join in joins):
            continue
        drawn = [Stroke(distorted(start), distorted(end)) for start, end, _ in task.ideal]
        assert mark(task, drawn) == []
        remarks += bool(remark_on_proportion(task, drawn))
    assert remarks > 20


def test_poor_proportions_earn_a_remark_and_still_pass():
    widget = sketch("V", SPAN.force(4, fy=-9))
    assert widget.draw("A-B", 14, 14).draw("B-C", -2, -2).check() == []
    assert "✓ Right" in widget.reply.value and "is much smaller" in widget.reply.value
    assert widget.draw("B-C", -13, -13).check() == []
    assert "✓ Right" in widget.reply.value and "Proportions" not in widget.reply.value


def test_members_drawn_backward_make_no_false_jump_or_kink():
    nodes = {"A": (0, 0), "B": (4, 0), "C": (8, 0)}
    span = sm.frame(nodes, "AB CB").pin("A").roller("C").distributed("AB", qy=-2).distributed("CB", qy=-2)
    assert marked("M", span, (0, 12, 3), (0, -12, -3)) == []
    assert marked("V", span, (8, 0), (-8, 0)) == []
    assert marked("M", span, (0, 12, 1), (0, -12, -1))[0].rule == "spurious kink"


def test_any_frame_of_ones_own_accepts_its_true_diagram():
    for seed in range(30):
        rng = random.Random(seed)
        nodes = {name: (3 * i + rng.uniform(-1, 1), rng.choice([0, 3, 3])) for i, name in enumerate("ABCD")}
        frame = sm.frame(nodes, [rng.choice([pair, pair[::-1]]) for pair in (("A", "B"), ("B", "C"), ("C", "D"))])
        frame = frame.fixed("A").pin("D").couple("B", rng.uniform(-9, 9))
        for name in frame.members:
            frame = frame.distributed(name, qy=(rng.uniform(-3, 3), rng.uniform(-3, 3)))
            frame = frame.force(name, at=rng.uniform(0.1, 0.9), fy=rng.uniform(-9, 9))
        for kind in "MV":
            task = diagram_task(kind, frame.hinge("C") if seed % 2 else frame)
            assert mark(task, task.ideal) == [] and mark(task, [each.scaled(-1) for each in task.ideal])
            sentences = list(reasons.explanation(task))
            assert sentences and all(sentences)


def test_a_nearly_smooth_join_is_shown_smooth_and_a_plain_kink_is_kept():
    task = diagram_task("M", SPAN.distributed(qy=-2))

    def turn(bulge):
        left, right = strokes.trace_pieces(task, [Stroke(0, 12, bulge), Stroke(12, 0, bulge)])
        assert left[12] == approx((0.5, 6 + bulge))
        return 24 * (left[-1][1] - left[-2][1] - right[1][1] + right[0][1])

    assert abs(turn(2.5)) < 1.5 and turn(1) > 16


def test_handles_snap_to_zero_to_a_neighbour_and_round_a_corner():
    widget = sketch("M", KNEE)
    drag(widget, "0:1", -37)
    drag(widget, "1:0", -41j)
    drag(widget, "1:1", 4j)
    drag(widget, "0:0", -900)
    assert widget.strokes == [Stroke(-16, -9), Stroke(-9, 0)]


def test_the_moment_side_turns_the_board_and_the_words(compression_side):
    widget = sketch("M", sm.beam(8, pin=0, roller=8).distributed(qy=-2))
    drag(widget, "0:2", 50j)
    assert widget.check()[0].rule == "upside down" and "compression side" in widget.statement.value
    drag(widget, "0:2", -100j)
    assert widget.check() == [] and "bulges upward, against the load" in reasons.shape(widget.task, 0)


def test_the_controls_alone_draw_a_diagram_and_the_marks_need_no_colour():
    widget = sketch("M", SPAN.distributed(qy=-2))
    widget.sliders[1].value = 12
    widget.shape.value = "curved"
    widget.piece.value = 1
    widget.matches[0].click()
    widget.buttons["Check"].click()
    scene = widget.board.picture(widget.strokes, faults=widget.faults, numbered=3)
    assert {"✓", "✗", "1"} <= {label.text for label in labels(scene)} and "Should be curved" in widget.reply.value
    widget.sliders[2].value = 3
    assert widget.strokes == [Stroke(0, 12, 2), Stroke(12, 0, 3)] and widget.check() == []


def test_a_second_wrong_sketch_brings_the_hint_and_a_right_one_the_next_level():
    widget = sketch("V", level=2)
    onward, name = widget.buttons["Next level"], widget.task.pieces[0].name
    for tries, ordinate in enumerate((3, 3, 5)):
        widget.draw(name, ordinate, 0, 2).check()
        assert ("Hint:" in widget.reply.value) == (tries == 2) and onward.layout.display == "none"
    widget.strokes = by_mouse(widget.task, 14)
    assert widget.check() == [] and onward.layout.display is None
    onward.click()
    assert widget.levels.value == 3 and widget.strokes == widget.task.blank() and "Right" not in widget.reply.value


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("level", range(1, 7))
def test_a_level_is_as_named_and_its_picture_is_legible_and_holds_still(kind, level):
    assert {task.indeterminate for task in tasks(kind)[20 * (level - 1) : 20 * level]} == {level > 4}
    widget = sketch(kind, level=level)
    blank = widget.board.picture(widget.strokes)
    drawn = [stroke.scaled(-1) for stroke in by_mouse(widget.task, 16)]
    full = widget.board.picture(drawn, faults=mark(widget.task, drawn), numbered=3, hinted=True, answer=True)
    assert_legible(blank)
    for peak in (4, 8, 16):
        shapes = widget.board.picture(by_mouse(widget.task, peak)).shapes
        rings = [shape.at for shape in shapes if isinstance(shape, Handle)]
        assert min(abs(a - b) for a, b in combinations(rings, 2)) > 15
    assert blank.box == full.box and blank.width < 915 and repr(widget) == repr(sketch(kind, level=level))


def test_names_stay_text():
    widget = sketch("M", sm.frame({"<i>": (0, 0), "B": (4, 0)}).fixed("<i>").force("B", fy=-3))
    widget.draw("<i>-B", 5, 5).check()
    widget.reveal()
    assert "<i>–" not in widget.reply.value + widget.picture.svg + widget.still()["text/html"]
    assert "&lt;i&gt;–B" in widget.reply.value


@pytest.mark.parametrize(
    ("arguments", "options", "words"),
    [
        (("N",), {}, "kind must be"),
        (("M",), {"level": 7}, "from 1 to 6"),
        (("M",), {"seed": 0.5}, "seed is a whole number"),
        (("M", 3), {}, "level=2"),
        (("influence", SPAN), {}, "influence_line"),
        (("M", SPAN), {}, "zero everywhere"),
        (("M", sm.arch(10, 3).force("C", fy=-1)), {}, "is curved"),
        (("V", sm.beam(20, pin=0, roller=20, points=list(range(1, 20))).distributed(qy=-1)), {}, "20 pieces"),
    ],
)
def test_what_cannot_be_sketched_is_refused_with_the_cause(arguments, options, words):
    with pytest.raises(sm.ModelError, match=words):
        sketch(*arguments, **options)


def test_a_load_that_changes_sign_gives_a_piece_for_each_bulge():
    beam = sm.beam(6, pin=0, roller=6).distributed(qy=(-6, 6))
    assert [piece.length for piece in sketch("M", beam).task.pieces] == approx([3, 3])
    assert marked("M", beam, (0, 0, 10), (0, 0, -10)) == []
    assert marked("M", beam, (0, 0, 10), (0, 0, 10))[0].rule == "bulge"


def test_a_jump_at_a_loaded_support_is_not_put_down_to_the_reaction_alone():
    beam = sm.beam(8, pin=0, roller=6).force(6, fy=-10).force(8, fy=-4)
    assert "The sum of a load and a reaction acts at B" in " ".join(reasons.explanation(sketch("V", beam).task))


def test_releasing_the_shear_at_a_hinge_is_not_said_to_make_the_hinge():
    words = " ".join(reasons.explanation(sketch("influence", GERBER.influence_line("V", at=4)).task))
    assert "rotate differently at the hinge B" in words and "puts a hinge" not in words


def test_a_rigid_girder_is_named_and_puts_contraflexure_at_mid_height():
    corners = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    portal = sm.frame(corners, {"AB": {}, "BC": {"EI": "rigid"}, "CD": {}}).fixed("A").fixed("D").force("B", fx=10)
    widget = sketch("M", portal)
    assert "BC is rigid, and EI is the same in the other members." in repr(widget)
    assert widget.draw("A-B", -10, 10).draw("B-C", 10, -10).draw("C-D", -10, 10).check() == []


def test_an_influence_line_is_straight_on_a_rigid_member():
    girder = sm.beam(8, fixed=0, points=4, roller=8, EI={"AB": 1e4, "BC": "rigid"})
    widget = sketch("influence", girder.influence_line("fy", node="C"))
    faults = widget.draw("A-B", 0, 4, bulge=-1).draw("B-C", 4, 12, bulge=2).check()
    assert "B–C is rigid and cannot bend, so the influence line is straight there." in [
        fault.reason for fault in faults
    ]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: sketch("M", TWO_SPANS.force(1, fy=-1), level=3), "do nothing to your own"),
        (lambda: sketch("M", TWO_SPANS.force(1, fy=-1), seed=3), "do nothing to your own"),
        (lambda: sketch("M", sm.beam(4, fixed=0).force(4, fy=-10)).draw("A-B", -40, 0), "scale the whole sketch"),
    ],
)
def test_an_argument_that_would_be_lost_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()
