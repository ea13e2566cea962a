"""A student sketches diagrams with the mouse and has them marked."""

import nbformat
from lab_page import expect, menu, open_notebook

CODE = """import strmech as sm
display(sm.course.sketch("M", sm.beam(8, pin=0, roller=8, points=4).distributed(qy=-2)))
display(sm.course.sketch("V"))"""


def pull(page, board, handle, down, reading):
    """Drag a handle down by pixels, and wait until its slider has this reading."""
    ring = board.locator(f'[data-handle="{handle}"]')
    ring.hover()
    x, y = ring.evaluate("ring => { const b = ring.getBoundingClientRect(); return [b.x + 12, b.y + 12]; }")
    page.mouse.down()
    page.mouse.move(x + 3, y + down, steps=5)
    page.mouse.up()
    expect(board.locator(".widget-readout").nth((int(handle[-1]) + 1) % 3)).to_have_text(reading)


def test_browser_marks_a_wrong_and_a_right_sketch(page, lab):
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(CODE)])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3 (ipykernel)"}
    nbformat.write(notebook, lab.folder / "notebooks" / "marked-sketch.ipynb")
    open_notebook(page, lab, "marked-sketch")
    menu(page, "Run", "Run All Cells")
    board, generated = page.locator(".strmech-boxed").nth(0), page.locator(".strmech-boxed").nth(1)
    expect(generated.locator("svg")).to_be_attached()
    check = board.get_by_role("button", name="Check")

    pull(page, board, "0:1", 57, "12")
    pull(page, board, "1:0", 53, "12")
    check.click()
    expect(board).to_contain_text("Should be curved. A distributed load acts across A–B")
    expect(board.locator("svg text", has_text="✗")).to_have_count(2)

    pull(page, board, "0:2", 14, "3.0")
    pull(page, board, "1:2", 12, "2.5")
    check.click()
    expect(board).to_contain_text("Right: every segment has the true shape")
    expect(board.locator("svg text", has_text="✓")).to_have_count(2)

    board.get_by_role("slider").last.press("ArrowRight")
    expect(board.locator("svg text", has_text="✓")).to_have_count(0)
    board.get_by_role("slider").last.press("ArrowRight")
    expect(board.locator(".widget-readout").last).to_have_text("2")
    check.click()
    expect(board).to_contain_text("Should be zero. The support at C lets the end rotate")
    board.get_by_role("button", name="Answer").click()
    expect(board.locator("svg text").get_by_text("16", exact=True)).to_be_visible()

    generated.get_by_role("combobox").last.select_option(label="Level 4: Frames")
    expect(generated.locator("svg text").get_by_text("V", exact=True)).to_have_count(0)
