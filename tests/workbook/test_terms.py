"""What a student reads uses the standard terms of the field. Only the glossary lists the other words."""

import ast
import html
import re

import nbformat
import pytest
from folders import ROOT

NEVER = {
    r"dyads?": "two-bar joint",
    r"idle": "zero-force member",
    r"(spare|surplus) (support )?(links?|restraints?|bars?)|links? to spare": "redundant",
    r"simple spans?": "simply supported beam",
    r"hinged edges?": "simply supported edge",
    r"clamps?": "fixed support",
    r"jam(s|med|ming)?": "instantaneously unstable",
    r"still points?": "node of a mode",
    r"half-bands?": "half-bandwidth",
    r"hollow parabolas?": "parabolic spandrel",
    r"(?<!of[ -])freedoms?": "degree of freedom",
    r"cross-beams?": "floor beam",
    r"moment points?": "moment centre",
    r"unit states?": "virtual system",
    r"pulsating (loads?|forces?|moments?)": "harmonic load",
    r"test base": "run-out",
    r"squeezed": "in compression",
    # `Slip` and `slips` are also names in Python, which an error has to quote.
    r"(a|the|one|no|known|usual|which|each|every) (?-i:slips?)": "mistake",
}
"""A pattern for each word that is not used, and the term that is."""

ONLY_IN_BRACKETS = {
    r"(un)?changeable": "stable or unstable",
    r"discs?": "rigid body",
    r"design schemes?": "structural model",
    r"storey schemes?": "primary and secondary parts",
    r"rational axis": "funicular shape",
}
"""The names of another school, which may be mentioned in brackets beside the standard term."""

RELEASED_VALUES = {"two discs", "three discs", "clamp clamped fix fixed_support"}
"""Whole strings that a program receives or passes, so that they cannot change: they are not shown as text."""

NOTEBOOKS = [
    path
    for folder in ("notebooks", "exercises", "solutions")
    for path in sorted((ROOT / folder).glob("*.ipynb"))
    if path.name != "glossary.ipynb"
]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MODULES = sorted((ROOT / "strmech").rglob("*.py"))


def private_words(text):
    """Each word that should not be in the text, with its context and the term to use."""
    text = " ".join(text.split())
    outside_brackets = re.sub(r"\([^()]*\)", "", text)
    found = []
    for words, searched in ((NEVER, text), (ONLY_IN_BRACKETS, outside_brackets)):
        for pattern, term in words.items():
            for match in re.finditer(rf"\b(?:{pattern})\b", searched, re.IGNORECASE):
                context = searched[max(match.start() - 30, 0) : match.end() + 30]
                found.append(f"{match[0]!r} in “{context}”: write {term}")
    return found


def prose(markdown):
    """Markdown without its code and the addresses of its links, where released names stay."""
    return re.sub(r"```.*?```|`[^`]*`|(?<=\])\([^()\s]*\)", " ", markdown, flags=re.DOTALL)


def visible_text(page):
    """The text of some HTML, with the descriptions of its pictures."""
    descriptions = re.findall(r'\balt="([^"]*)"', page)
    text = re.sub(r"<style.*?</style>|<[^>]*>", " ", page, flags=re.DOTALL)
    return html.unescape(" ".join([text, *descriptions]))


def notebook_texts(notebook):
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            yield prose(cell.source)
        for output in cell.get("outputs", ()):
            data = output.get("data", {})
            yield output.get("text", "")
            yield data.get("text/plain", "")
            yield prose(data.get("text/markdown", ""))
            yield visible_text(data.get("text/html", ""))


def strings_in(node):
    """The strings of a module, each f-string as a whole. Docstrings and the former wording of options are left out."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.JoinedStr):
        yield "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
        children = [part for part in node.values if not isinstance(part, ast.Constant)]
    elif isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Reworded":
        children = node.args[:1]
    for child in children:
        yield from strings_in(child)


def source_texts(source):
    """The strings that hold a space. A single word is usually a key."""
    return [text for text in strings_in(ast.parse(source)) if " " in text and text not in RELEASED_VALUES]


def texts_of(path):
    content = path.read_text(encoding="utf-8")
    if path.suffix == ".ipynb":
        return notebook_texts(nbformat.reads(content, 4))
    if path.suffix == ".md":
        return [prose(content)]
    return source_texts(content)


@pytest.mark.parametrize("path", NOTEBOOKS + PAGES + MODULES, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_a_file_uses_the_standard_terms(path):
    found = [word for text in texts_of(path) for word in private_words(text)]
    if re.search(r"/(ch)?13[a-z]?[-_]", path.relative_to(ROOT).as_posix()):
        # "Clamped" is the standard term for the edge of a plate, so chapter 13 may use the verb.
        found = [word for word in found if not re.search(r"lamp'.*lamp (the|its|them|all)\b", word)]
    assert not found, "\n".join(dict.fromkeys(found))


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("The clamp holds three freedoms.", 2),
        ("A clamped edge, two degrees of\nfreedom, a single-degree-of-freedom system and the half-bandwidth.", 0),
        ("It is unstable (geometrically changeable).", 0),
        ("It is changeable (unstable).", 1),
        ("A two-bar joint (dyad).", 1),
        ("Call `m.freedoms`, and see [the model](design-scheme-of-a-clamp.ipynb).", 0),
    ],
)
def test_private_words_are_told_from_standard_ones(text, count):
    assert len(private_words(prose(text))) == count


def test_source_is_searched_in_its_messages_but_not_in_its_docstrings_or_former_wording():
    source = (
        '"""A clamp."""\nf("key", Reworded("a fixed support", "a clamp"), f"Bar {name} is {count(n, \'idle bar\')}")'
    )
    assert source_texts(source) == ["a fixed support", "Bar {} is {}", "idle bar"]


def test_saved_outputs_are_searched():
    output = nbformat.v4.new_output("display_data", {"text/html": '<p class="idle">A dyad</p><img alt="A clamp">'})
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("idle = 1", outputs=[output])])
    assert [word.split()[0] for text in notebook_texts(notebook) for word in private_words(text)] == [
        "'dyad'",
        "'clamp'",
    ]
