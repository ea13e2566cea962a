"""What a student does in JupyterLab."""

from playwright.sync_api import expect

expect.set_options(timeout=60_000)


def open_notebook(page, lab, name):
    page.goto(f"{lab.url}lab/tree/notebooks/{name}.ipynb?reset&token={lab.token}")
    expect(page.get_by_text("Python 3 (ipykernel) | Idle")).to_be_visible()


def menu(page, title, item):
    page.get_by_role("menuitem", name=title, exact=True).click()
    page.locator(".lm-Menu-itemLabel").get_by_text(item, exact=True).click()


def run_all(page):
    """Run every cell, and wait for the last one, which is always a problem or a review."""
    menu(page, "Run", "Run All Cells")
    last = page.locator(".jp-CodeCell").last
    expect(last.locator(".jupyter-widgets").first).to_be_attached()


def widget(page, text):
    """The first explorer or problem with this text, scrolled into view."""
    found = page.locator(".strmech-boxed").filter(has_text=text).first
    found.evaluate("element => element.scrollIntoView({block: 'center'})")
    expect(found.locator("svg")).to_be_visible()
    page.wait_for_timeout(500)
    found.evaluate("element => element.scrollIntoView({block: 'center'})")
    return found


def drag(page, explorer, handle, dx, dy=0):
    """Drag a handle by a distance in the model's own units."""
    ring = explorer.locator(f'[data-handle="{handle}"]')
    ring.hover()
    box, scale = ring.bounding_box(), float(ring.get_attribute("data-mapping").split()[2])
    scale *= ring.evaluate("ring => ring.getScreenCTM().a")
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.down()
    page.mouse.move(x + dx * scale, y - dy * scale, steps=12)
    page.mouse.up()
