"""Gathering the workbook's files, and writing their pages without replacing anything else."""

import hashlib
import json
from collections.abc import Mapping
from html import escape
from pathlib import Path

from strmech.core.errors import ModelError
from strmech.core.text import count_with_noun, join_names
from strmech.workbook.copying import source
from strmech.workbook.pages.cells import parts
from strmech.workbook.pages.cleaning import MODEL_FILES, PICTURES, clean, embedded_image, page_name
from strmech.workbook.pages.layout import CONTENTS, Page, contents, whole_page
from strmech.workbook.pages.prose import code

_RECORD = ".strmech-pages.json"
_GROUPS = ("Chapters", "Beside the chapters", "Exercises", "Model files")


def _files(root: Path) -> dict[str, Path]:
    """What is exported, by name. Solutions are not, even when they have been copied or linked among the rest."""
    found = {}
    for folder in (root / "notebooks", root / "exercises"):
        for path in sorted(folder.rglob("*")):
            name = path.relative_to(root)
            private = any(part.startswith((".", "__")) or part.lower() == "solutions" for part in name.parts)
            wanted = path.suffix == ".ipynb" or path.suffix.lower() in MODEL_FILES + PICTURES
            inside = path.is_file() and path.resolve().is_relative_to(folder.resolve())
            if wanted and inside and not private and b"### BEGIN SOLUTION" not in path.read_bytes():
                found[name.as_posix()] = path
    return found


def _notebook_page(name: str, files: Mapping[str, Path]) -> Page:
    path = files[name]
    try:
        body = "\n".join(
            f'<div class="{kind}">{clean(html, name, files)}</div>' for kind, html in parts(path.read_bytes())
        )
    except ModelError as error:
        raise ModelError(f"{path}: {error}. Mend it or move it away, and export again.") from None
    chapters, beside, exercises, _ = _GROUPS
    group = exercises if name.startswith("exercises/") else chapters if path.name[0].isdigit() else beside
    return Page(page_name(name), group, body)


def _model_page(name: str, path: Path) -> Page:
    """A browser would not show most model files, so each gets a page, from which it can be saved."""
    content, title = path.read_bytes(), escape(path.name)
    save = f'<a download="{title}" href="{embedded_image("application/octet-stream", content)}">Save this file</a>'
    text = code(content.decode(errors="replace"), path.suffix[1:])
    return Page(page_name(name), _GROUPS[-1], f"<h1>{title}</h1><p>{save}</p>{text}")


def render(root: Path) -> dict[str, bytes]:
    """Every page of the workbook in `root`, by name."""
    files = _files(root)
    pages = [_notebook_page(name, files) for name in files if name.endswith(".ipynb")]
    if not pages:
        raise ModelError(f"There are no notebooks in {root / 'notebooks'}. Name the folder that holds notebooks/.")
    pages += [_model_page(name, path) for name, path in files.items() if path.suffix.lower() in MODEL_FILES]
    pages.sort(key=lambda page: _GROUPS.index(page.group))
    rows = zip(pages, [None, *pages], [*pages[1:], None])
    site = {page.name: whole_page(page, before, after) for page, before, after in rows} | {CONTENTS: contents(pages)}
    return {name: html.encode() for name, html in site.items()}


def _fingerprint(path: Path) -> str | None:
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() and not path.is_symlink() else None


def _own_pages(out: Path) -> set[str]:
    """The pages that an earlier export wrote, and that nobody has changed since."""
    try:
        record = dict(json.loads((out / _RECORD).read_bytes()))
    except (OSError, ValueError, TypeError):
        return set()
    present = {path.relative_to(out).as_posix() for path in out.rglob("*.html")}
    return {name for name in present & set(record) if _fingerprint(out / name) == record[name]}


def _in_the_way(path: Path, content: bytes) -> bool:
    return path.is_symlink() or (path.exists() and not (path.is_file() and path.read_bytes() == content))


def export(out: Path, root: Path | None = None) -> str:
    """Write the pages and say what was done. If a notebook is broken or a file is in the way, nothing is written."""
    site, own = render(root or source()), _own_pages(out)
    if foreign := [name for name in site if name not in own and _in_the_way(out / name, site[name])]:
        raise ModelError(
            f"{out} holds files that strmech export did not write, or that were edited since: {join_names(foreign)}. "
            "Move them away, or choose another folder."
        )
    for name in own - set(site):
        (out / name).unlink()
    try:
        for name, content in site.items():
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            (out / name).write_bytes(content)
            own.add(name)
    finally:
        if record := {name: _fingerprint(out / name) for name in site if name in own}:
            (out / _RECORD).write_text(json.dumps(record, indent=1), encoding="utf-8")
    return f"Written {count_with_noun(len(site), 'page')}. Open {(out / CONTENTS).resolve()} in a browser."
