"""Run All on each notebook, in a fresh kernel, beside a notebook that only imports NumPy and pyplot."""

import time
from pathlib import Path

import nbformat
from nbclient import NotebookClient

FOLDER = Path(__file__).parents[2] / "notebooks"


def run_all(notebook):
    """Seconds from the first cell to the last."""
    ticks = []
    client = NotebookClient(notebook, resources={"metadata": {"path": str(FOLDER)}}, store_widget_state=False)
    client.on_cell_execute = client.on_cell_executed = lambda **_: ticks.append(time.perf_counter())
    client.extra_arguments = ["--log-level=ERROR"]
    client.execute()
    return ticks[-1] - ticks[0] if ticks else 0.0


def run():
    bare = run_all(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("import numpy, matplotlib.pyplot")]))
    for path in sorted(FOLDER.glob("*.ipynb")):
        seconds = run_all(nbformat.read(path, 4))
        print(f"{path.stem:40} {seconds:5.1f} s   {seconds / bare:4.1f} × the imports alone", flush=True)
