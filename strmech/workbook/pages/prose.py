"""Markdown as HTML, with its LaTeX as MathML."""

import re
from html import escape, unescape

import mistune
from math_core import LatexError, LatexToMathML
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name
from pygments.util import ClassNotFound

from strmech.core.errors import ModelError

# As in Jupyter, formulas are lifted out first, so that their bars and stars mean nothing to Markdown.
_FORMULA = re.compile(
    r"(?P<ticks>(?<!`)`+(?!`)|~~~+).+?(?P=ticks)"
    r"|\\\$"
    r"|\$\$(?P<shown>.+?)\$\$"
    r"|(?P<environment>\\begin\{(?P<name>[a-z]+\*?)\}.+?\\end\{(?P=name)\})"
    r"|\$(?P<inline>(?:\\.|[^$\\\n]|\n(?!\s*\n))+)\$",
    re.DOTALL,
)
_PLACE = re.compile("\ue100(\\d+)\ue101")
# The converter would print the gap in \\[6pt] as text; the style sheet spaces the rows instead.
_ROW_GAP = re.compile(r"(?<=\\\\)\[-?[\d.]+ ?[a-z]{2}\]")
_CONVERTER = LatexToMathML(fancy_error=False, allow_unreliable_rendering=True)


def words(html: str) -> str:
    """What is left of some HTML without its tags."""
    return unescape(re.sub(r"<[^<>]*>", "", html))


def code(text: str, language: str) -> str:
    try:
        lexer = get_lexer_by_name(language)
    except ClassNotFound:
        lexer = get_lexer_by_name("text")
    return f'<pre class="code">{highlight(text, lexer, HtmlFormatter(nowrap=True))}</pre>'


def mathml(latex: str, *, shown: bool) -> str:
    try:
        html = _CONVERTER.convert_with_local_state(_ROW_GAP.sub("", latex), displaystyle=shown)
    except LatexError as error:
        raise ModelError(f"the formula {latex.strip()[:80]} cannot be typeset ({error})") from None
    return f'<span class="formula">{html}</span>' if shown else html


class _Renderer(mistune.HTMLRenderer):
    def block_code(self, code_text: str, info: str | None = None) -> str:
        return code(code_text, (info or "text").partition(" ")[0])


_MARKDOWN = mistune.create_markdown(renderer=_Renderer(escape=False), plugins=["table", "strikethrough", "url"])


def prose(text: str) -> str:
    """HTML that has yet to be cleaned. Headings get the anchors that Jupyter gives them."""
    formulas: list[re.Match[str]] = []

    def lift(found: re.Match[str]) -> str:
        if not (found["shown"] or found["environment"] or found["inline"]):
            return found[0]
        formulas.append(found)
        return f"\ue100{len(formulas) - 1}\ue101"

    def typeset(place: re.Match[str]) -> str:
        found = formulas[int(place[1])]
        return mathml(found["shown"] or found["environment"] or found["inline"], shown=not found["inline"])

    def anchored(heading: re.Match[str]) -> str:
        name = _PLACE.sub(lambda place: formulas[int(place[1])][0], words(heading[2])).replace(" ", "-")
        return f'<{heading[1]} id="{escape(name)}">{heading[2]}</{heading[1]}>'

    html = str(_MARKDOWN(_FORMULA.sub(lift, text.replace("\ue100", ""))))
    return _PLACE.sub(typeset, re.sub(r"<(h[1-6])>(.*?)</\1>", anchored, html))
