"""What may stand on a page: no scripts, nothing fetched, and links that lead to other pages."""

import base64
import mimetypes
import posixpath
from collections.abc import Mapping
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

import nh3

_MATHML = (
    "math menclose merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow mspace msqrt "
    "mstyle msub msubsup msup mtable mtd mtext mtr munder munderover"
)
_ATTRIBUTES = (
    "id class style title lang open accent accentunder columnspan depth display displaystyle form height largeop "
    "linethickness lspace mathvariant maxsize minsize movablelimits notation rspace scriptlevel stretchy symmetric "
    "voffset width"
)
# None of these can name a file.
_STYLES = (
    "background-color border border-bottom border-collapse border-left border-radius border-right border-top color "
    "display font-family font-size font-style font-weight height justify-items line-height margin margin-bottom "
    "margin-left margin-right margin-top math-depth math-shift math-style max-width opacity overflow-x padding "
    "padding-bottom padding-left padding-right padding-top table-layout text-align vertical-align white-space width"
)
MODEL_FILES = (".toml", ".json", ".dat", ".csv", ".txt")
PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".svg")


def page_name(name: str) -> str:
    """Where the page for a file of the workbook goes."""
    return name.removesuffix(".ipynb") + ".html"


def link(page: str, target: str) -> str:
    """The address of one file as seen from another; both are named from the top folder."""
    return quote(posixpath.relpath(f"/{target}", posixpath.dirname(f"/{page}")))


def embedded_image(kind: str | None, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def clean(html: str, name: str, files: Mapping[str, Path]) -> str:
    """HTML from the file `name`, made safe. A link to a file that is not exported is left as plain words."""

    def address(tag: str, attribute: str, value: str) -> str | None:
        if attribute not in ("href", "src"):
            return value
        try:
            parts = urlsplit(value)
        except ValueError:
            return None
        if parts.scheme or parts.netloc:
            allowed = value.startswith("data:image/") if tag == "img" else parts.scheme in ("http", "https", "mailto")
            return value if allowed else None
        target = posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(parts.path)))
        if target not in files:
            return value if value.startswith("#") and tag == "a" else None
        if target.lower().endswith(PICTURES):
            picture = embedded_image(mimetypes.guess_type(target)[0], files[target].read_bytes())
            return picture if tag == "img" else None
        return link(name, page_name(target)) + (f"#{parts.fragment}" if parts.fragment else "")

    return nh3.clean(
        html,
        tags=nh3.ALLOWED_TAGS | set(_MATHML.split()),
        attributes={**nh3.ALLOWED_ATTRIBUTES, "*": set(_ATTRIBUTES.split())},
        attribute_filter=address,
        url_schemes={"http", "https", "mailto", "data"},
        filter_style_properties=set(_STYLES.split()),
    )
