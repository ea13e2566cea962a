"""`python -m strmech.workbook.refresh [NOTEBOOK...]` runs notebooks and saves them with their outputs."""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from strmech.workbook.saving import keep_stills


def refresh(path: Path) -> None:
    """Run one notebook; it is rewritten only if every cell succeeds."""
    notebook = nbformat.read(path, as_version=4)
    resources = {"metadata": {"path": str(path.parent)}}
    NotebookClient(
        notebook, kernel_name="python3", resources=resources, record_timing=False, store_widget_state=False
    ).execute()
    keep_stills(notebook)
    kernel = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}
    notebook.metadata = nbformat.from_dict({"kernelspec": kernel, "language_info": {"name": "python"}})
    nbformat.write(notebook, path)


if __name__ == "__main__":
    for each in map(Path, sys.argv[1:]) if sys.argv[1:] else sorted(Path("notebooks").glob("*.ipynb")):
        refresh(each)
        print(each)
