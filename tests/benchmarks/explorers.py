"""From a control moved to the picture shown, in JupyterLab in Chromium, beside the same beam by interact and pyplot."""

import statistics
import tempfile
from pathlib import Path

import nbformat
from benchmarks.timing import ratio_line
from lab_page import expect, menu, open_notebook
from lab_server import QUIET, chromium_path, serving
from playwright.sync_api import sync_playwright

from strmech import explorers

PEER = """
import matplotlib.pyplot as plt
import numpy as np
from ipywidgets import interact

@interact(a=(0.25, 7.75, 0.25))
def beam(a=2.0):
    x, left = np.linspace(0, 8, 200), 20 * (8 - a) / 8
    _, (top, moment, shear) = plt.subplots(3, figsize=(7, 5), sharex=True)
    top.plot([0, 8], [0, 0], "k^-", linewidth=3)
    top.annotate("20 kN", (a, 0), (a, 0.7), arrowprops={"arrowstyle": "->"}, ha="center")
    top.set(ylim=(-0.5, 1), title=f"{left:.1f} kN and {20 - left:.1f} kN")
    moment.fill_between(x, left * x - 20 * np.maximum(x - a, 0), hatch="|", alpha=0.3)
    shear.fill_between(x, left - 20 * (x > a), hatch="|", alpha=0.3)
    moment.set(ylim=(45, 0), ylabel="M")
    shear.set(ylim=(-22, 22), ylabel="V")
    plt.show()
"""
OURS = """
import ipywidgets as widgets
from strmech import explorers

names = {names!r}
which, shown = widgets.Dropdown(options=names, description="Which"), widgets.VBox()
def show(_=None):
    shown.children = [getattr(explorers, which.value)().add_class(which.value)]
which.observe(show, "value")
show()
widgets.VBox([which, shown])
"""
# Timed in the page, to the first frame after the new picture is in place. A step that changes nothing gives no time.
STEPS = """async (control, [scope, count]) => {
  const root = control.closest(scope), times = [];
  const picture = () => root.querySelector("img")?.src ?? root.querySelector("svg[role=img]")?.outerHTML;
  const value = (name) => Number(control.getAttribute(`aria-value${name}`));
  const key = value("now") - value("min") < value("max") - value("now") ? "ArrowRight" : "ArrowLeft";
  for (let i = 0; i < count; i++) {
    const before = picture(), start = performance.now();
    const changed = new Promise((done) => {
      const watch = new MutationObserver(() => picture() && picture() !== before && (watch.disconnect(), done(true)));
      watch.observe(root, { subtree: true, childList: true, attributes: true });
      setTimeout(() => (watch.disconnect(), done(false)), 1500);
    });
    if (control.tagName === "SELECT") {
      control.selectedIndex = (control.selectedIndex + 1) % control.length;
      control.dispatchEvent(new Event("change", { bubbles: true }));
    } else if (control.type === "checkbox") control.click();
    else control.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    if (!(await changed)) break;
    await root.querySelector("img")?.decode();
    await new Promise(requestAnimationFrame);
    times.push(performance.now() - start);
    await new Promise((done) => setTimeout(done, 25));
  }
  return times;
}"""
CONTROLS = "[role=slider], select, input[type=checkbox]"


def names():
    kinds = {name: getattr(explorers, name) for name in explorers.__all__}
    return [name for name, kind in kinds.items() if explorers.Explorer in getattr(kind, "__mro__", ())[1:]]


def steps(control, scope, count):
    control.scroll_into_view_if_needed()
    return control.evaluate(STEPS, [scope, count])


def measure(page, every):
    peer, theirs, slowest = page.locator(".widget-interact [role=slider]"), [], {}

    def chosen(name):
        page.get_by_label("Which").select_option(name)
        expect(page.locator(f".{name} svg[role=img]")).to_be_visible()
        return page.locator(f".{name} .strmech-controls").locator(CONTROLS).all()

    beam, ours = chosen("LoadOnBeam")[0], []
    for _ in range(15):
        theirs += steps(peer, ".widget-interact", 8)
        ours += steps(beam, ".strmech-boxed", 8)
    ratio_line("A force on a beam", "interact and pyplot", statistics.median(ours), statistics.median(theirs))
    for name in every:
        times = [steps(control, ".strmech-boxed", 5) for control in chosen(name) if control.is_visible()]
        slowest[name] = max(statistics.median(own) for own in times if own)
        theirs += steps(peer, ".widget-interact", 1)
    print(f"The slowest control of each of {len(slowest)} explorers:")
    baseline = statistics.median(theirs)
    ratio_line("The median explorer", "interact and pyplot", statistics.median(slowest.values()), baseline)
    for name in sorted(slowest, key=slowest.get, reverse=True)[:10]:
        ratio_line(name, "interact and pyplot", slowest[name], baseline)


def run():
    with tempfile.TemporaryDirectory() as home, serving(Path(home)) as lab, sync_playwright() as playwright:
        cells = [nbformat.v4.new_code_cell(code) for code in (OURS.format(names=names()), PEER)]
        kernel = {"name": "python3", "display_name": "Python 3 (ipykernel)"}
        notebook = nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel})
        nbformat.write(notebook, lab.folder / "notebooks/speed.ipynb")
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=QUIET)
        page = browser.new_page(viewport={"width": 1366, "height": 2400})
        open_notebook(page, lab, "speed")
        menu(page, "Run", "Run All Cells")
        expect(page.locator(".widget-interact img")).to_be_visible()
        measure(page, names())
