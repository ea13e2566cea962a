"""Drawing on the sketchpad with a real mouse and keyboard."""

import nbformat
from lab_page import expect, menu, open_notebook

import strmech as sm


class Pad:
    """One pad on the page, pointed at in the model's own coordinates."""

    def __init__(self, page, index=0):
        self.page, self.element = page, page.locator(".strmech-pad").nth(index)
        self.board = self.element.locator(".board")
        expect(self.board).to_be_visible()

    def settle(self):
        self.page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
        expect(self.element).to_have_attribute("aria-busy", "false")
        expect(self.element.locator(".waiting")).to_be_hidden()

    def pixel(self, x, y):
        self.board.scroll_into_view_if_needed()
        self.settle()
        box, (x0, y0, scale) = self.board.bounding_box(), map(float, self.board.get_attribute("data-mapping").split())
        return box["x"] + 1 + x0 + x * scale, box["y"] + 1 + y0 - y * scale

    def press(self, name):
        self.element.get_by_role("button", name=name, exact=True).click()

    def click(self, *points):
        for point in points:
            self.page.mouse.click(*self.pixel(*point))

    def drag(self, start, end):
        first, last = self.pixel(*start), self.pixel(*end)
        self.page.mouse.move(*first)
        self.page.mouse.down()
        self.page.mouse.move(*last, steps=6)
        self.page.mouse.up()

    def type(self, name, text):
        self.settle()
        box = self.element.get_by_role("textbox", name=name, exact=True)
        box.fill(text)
        box.press("Enter")

    def says(self, text):
        expect(self.element).to_contain_text(text)


def start(page, lab, name, *cells):
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for cell in cells])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3 (ipykernel)", "language": "python"}
    nbformat.write(notebook, lab.folder / f"notebooks/{name}.ipynb")
    page.set_viewport_size({"width": 1366, "height": 768})
    open_notebook(page, lab, name)
    page.add_style_tag(content=".Toastify { display: none }")
    menu(page, "Run", "Run All Cells")


def test_browser_sketches_a_portal_breaks_it_undoes_saves_and_reopens(page, lab):
    start(page, lab, "portal", "import strmech as sm\nsm.sketchpad()")
    pad = Pad(page)
    assert pad.element.bounding_box()["height"] < 560
    pad.drag((0, 0), (0, 4))
    pad.click((0, 4), (6, 4), (6, 0), (6, 0))
    pad.press("Pin")
    pad.click((0, 0), (6, 0))
    pad.press("Distributed")
    pad.click((2, 4))
    pad.type("qy", "-13")
    # A two-hinged portal has q l² / (4 (2 h/l + 3)) at its corners, and the rest of q l² / 8 at midspan.
    corner = 13 * 6**2 / (4 * (2 * 4 / 6 + 3))
    moments = f"M runs from −{corner:.4g} to {13 * 6**2 / 8 - corner:.4g} kN·m"
    pad.says(moments)
    expect(pad.element.locator(".result svg text").get_by_text(f"−{corner:.4g}").first).to_be_visible()

    pad.press("Erase")
    pad.click((6, -0.4))
    pad.says("Mechanism")
    expect(pad.element.locator("animate").first).to_be_attached()
    page.keyboard.press("Control+z")
    pad.says(moments)

    # In JupyterLab these keys would delete the cell, add two more, and turn one into text.
    for key in ("d", "d", "a", "b", "x", "m", "Escape"):
        page.keyboard.press(key)
    pad.drag((6, 4), (7, 5))
    pad.settle()
    expect(pad.element.get_by_role("textbox", name="x", exact=True)).to_have_value("7")
    pad.press("Undo")
    pad.says(moments)
    expect(page.locator(".jp-Notebook .jp-Cell")).to_have_count(1)
    expect(page.locator(".jp-Notebook .jp-CodeCell")).to_have_count(1)

    pad.type("file", "drawn.toml")
    pad.press("Save")
    pad.says("Saved as drawn.toml")
    assert sm.load(lab.folder / "notebooks/drawn.toml").nodes == {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    pad.press("Start over")
    pad.says("Nothing is drawn yet")
    pad.press("Open")
    pad.says(moments)
    pad.press("Worked solution")
    pad.says("agrees with the general solver")


def test_browser_finds_each_sketch_again_after_the_kernel_restarts(page, lab):
    call = "import strmech as sm\nsm.sketchpad(sm.beam(8, pin=0, roller=8))"
    start(page, lab, "restart", call, call)
    expect(page.locator(".strmech-pad")).to_have_count(2)
    for index, x in enumerate((2, 4)):
        pad = Pad(page, index)
        pad.press("Force")
        pad.click((x, 0))
        pad.says(f"to {10 * x * (8 - x) / 8:g} kN·m")
    menu(page, "Kernel", "Restart Kernel and Run All Cells…")
    page.get_by_role("button", name="Confirm Kernel Restart").click()
    expect(page.get_by_text("Your drawing is back")).to_have_count(2)
    for index, x in enumerate((2, 4)):
        expect(page.locator(".strmech-pad").nth(index)).to_contain_text(f"to {10 * x * (8 - x) / 8:g} kN·m")


def test_browser_checks_my_answers_on_the_drawing(page, lab):
    beam = "sm.beam(8, pin=0, roller=6).distributed((0, 6), qy=-4).force(8, fy=-18)"
    start(page, lab, "checking", f"import strmech as sm\nsm.sketchpad({beam})")
    pad = Pad(page)
    pad.says("M runs from")
    pad.press("Check my answers")
    pad.says("The results are hidden")
    problem = page.locator(".strmech-boxed").filter(has_text="Check my homework")
    box = problem.get_by_role("textbox").nth(1)
    box.fill("12")
    box.press("Enter")
    expect(problem).to_contain_text("if the 18 kN force at C is left out")
    problem.get_by_role("button", name="Free-body diagram").click()
    expect(problem.locator("img")).to_be_visible()
    pad.press("M")
    pad.says("M runs from")
    expect(problem).to_have_count(0)
