"""A student drives a train over a beam."""

from lab_page import drag, expect, open_notebook, run_all, widget


def test_browser_drags_a_train_to_its_worst_position(page, lab):
    open_notebook(page, lab, "03d-moving-loads")
    run_all(page)
    span = widget(page, "First axle at z")
    drag(page, span, "train", 2)
    # Axles at 2, 4 and 7 m on a span of 12 m. At 4 m, M = 8z/12 to the left and 4(12 − z)/12 to the right.
    moment = 60 * 8 * 2 / 12 + 120 * 8 * 4 / 12 + 90 * 4 * 5 / 12
    expect(span).to_contain_text(f"= {moment:g} kN·m. This is the highest value")
    span.get_by_role("slider").first.press("ArrowRight")
    expect(span).to_contain_text("A move to smaller z makes its size grow")
    expect(page.locator(".strmech-boxed").filter(has_text="This is the lowest value")).to_have_count(1)
