"""A lecturer puts a question on the whole screen, moves a load, reveals the answer and saves the picture."""

import re

import nbformat
from lab_page import drag, expect, menu, open_notebook

LECTURE = """\
from strmech import explorers
explorers.LoadOnBeam().lecture("Where is <M> largest?", "Under the force.")"""

SLOW = """\
import time
import strmech as sm
class Slow(explorers.Explorer):
    drawn = 0
    def view(self, n):
        time.sleep(0.25)
        self.drawn += 1
        return explorers.View(sm.beam(4, fixed=0).picture(), f"n = {n:g} in frame {self.drawn}.")
Slow(n=explorers.slider("Slow", 0, 100, 1, 0))"""

FITS = """box => [box, ...box.querySelectorAll("svg, button, p, .widget-inline-hbox")].every(part => {
    const {left, top, right, bottom} = part.getBoundingClientRect();
    return Math.min(left, top) >= 0 && right <= innerWidth && bottom <= innerHeight;
})"""


def run(page, lab):
    cells = [nbformat.v4.new_code_cell(source) for source in (LECTURE, SLOW)]
    kernel = {"name": "python3", "display_name": "Python 3 (ipykernel)"}
    nbformat.write(
        nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}), lab.folder / "notebooks/hall.ipynb"
    )
    page.set_viewport_size({"width": 1366, "height": 768})
    open_notebook(page, lab, "hall")
    menu(page, "Run", "Run All Cells")
    boxes = page.locator(".strmech-explorer")
    expect(boxes.last).to_contain_text("in frame 1.")
    return boxes.first, boxes.last


def fill_the_screen(page, box):
    box.get_by_role("button", name="Full screen").click()
    expect(box.get_by_role("button", name="Leave")).to_be_visible()
    assert box.bounding_box() == {"x": 0, "y": 0, **page.viewport_size}
    assert box.evaluate(FITS)


def saved(page, box, kind):
    with page.expect_download() as arriving:
        box.get_by_role("button", name=f"Save as {kind}").click()
    return arriving.value.suggested_filename, arriving.value.path().read_bytes()


def test_browser_asks_in_full_screen_drags_reveals_and_saves(page, lab):
    beam, slow = run(page, lab)
    fill_the_screen(page, beam)
    assert beam.evaluate("box => document.fullscreenElement === box")
    expect(beam).to_contain_text("Where is <M> largest?")
    drag(page, beam, "x", 3)
    expect(beam.locator("svg text").get_by_text("5 m", exact=True)).to_be_visible()
    # 20 kN at 5 m on a span of 8 m: M = F a b / l.
    moment, ring = f"{20 * 5 * 3 / 8}", beam.locator('[data-handle="x"]')
    expect(beam).not_to_contain_text(re.compile(f"{moment}|Under the force"))
    assert saved(page, beam, "SVG")[0] == "LoadOnBeam-question.svg"
    place = ring.bounding_box()

    page.keyboard.press("PageDown")
    expect(beam).to_contain_text(f"M = {moment} kN·m at x = 5 m")
    expect(beam).to_contain_text("Under the force.")
    assert ring.bounding_box() == place and beam.evaluate(FITS)
    assert beam.locator("svg text").get_by_text(moment, exact=True).bounding_box()["height"] > 16
    for kind, mark in (("SVG", f">{moment}<".encode()), ("PNG", b"\x89PNG"), ("PDF", b"%PDF")):
        name, content = saved(page, beam, kind)
        assert name == f"LoadOnBeam.{kind.lower()}" and mark in content

    # The clicker works with a slider in focus, and the notebook's key for cutting a cell does not.
    beam.get_by_role("slider").first.press("PageUp")
    expect(beam).not_to_contain_text("Under the force.")
    beam.press("x")
    beam.press("ArrowRight")
    expect(beam).to_contain_text("at x = 5 m")
    page.keyboard.press("Escape")
    expect(beam.get_by_role("button", name="Full screen")).to_be_visible()
    page.wait_for_function("!document.fullscreenElement")

    # Where the browser refuses the whole screen, the explorer fills the window.
    slow.evaluate("box => { box.requestFullscreen = () => Promise.reject(new Error('refused')); }")
    fill_the_screen(page, slow)
    assert slow.evaluate("box => box.contains(document.elementFromPoint(5, 5))")

    # A drag through 40 positions ends on the last, and skips those that the kernel has no time for.
    slow.get_by_role("slider").hover()
    page.mouse.down()
    track = slow.locator(".noUi-base").bounding_box()
    page.mouse.move(track["x"] + track["width"] + 5, track["y"], steps=40)
    page.mouse.up()
    expect(slow).to_contain_text("n = 100 in")
    assert int(re.search(r"in frame (\d+)", slow.inner_text())[1]) < 30
    page.keyboard.press("Escape")
    assert slow.bounding_box()["height"] < page.viewport_size["height"]
