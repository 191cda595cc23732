"""Sphinx extension: give figures and data files addresses of their own, and keep old pages'.

A notebook's outputs carry their images and data inside them, so that a download is whole. On
the site each becomes a file, which the browser fetches only when it is needed.
"""

import base64
import hashlib
import json
import re
import struct
from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.osutil import relative_uri

_EMBEDDED = re.compile(
    r'(?:download="([\w.-]+)" )?(src|srcset|href)="data:(?:image|text)/(png|csv);base64,([^"]*)"'
)
_REDIRECT = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>This page has moved</title>
<link rel="canonical" href="{address}">
<script>location.replace("{address}" + location.search + location.hash)</script>
<meta http-equiv="refresh" content="0; url={address}"></head>
<body><a href="{address}">This page has moved.</a></body></html>
"""


def _unembed(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    def as_file(match: re.Match[str]) -> str:
        saved_as, attribute, suffix, content = *match.groups()[:3], base64.b64decode(match[4])
        # From disk, a browser ignores a link's name for a download and takes the file's own.
        ending = f"/{saved_as}" if saved_as else f".{suffix}"
        name = f"_exhibits/{hashlib.sha256(content).hexdigest()[:16]}{ending}"
        path = Path(app.outdir, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        link = f'download="{saved_as}" ' * bool(saved_as)
        link += f'{attribute}="{relative_uri(page, name)}"'
        if suffix != "png":
            return link
        # With its size known, an image that loads late does not move the page.
        width, height = struct.unpack(">II", content[16:24])
        return f'{link} width="{width}" height="{height}"' + ' loading="lazy"' * (
            attribute == "src"
        )

    if "body" in context:
        context["body"] = _EMBEDDED.sub(as_file, context["body"])


def _write_redirects(app: Sphinx, error: Exception | None) -> None:
    listing = Path(app.srcdir, "_redirects.json")
    if app.builder.format != "html" or error or not listing.exists():
        return
    for old, new in json.loads(listing.read_text(encoding="utf-8")).items():
        path = Path(app.outdir, f"{old}.html")
        path.parent.mkdir(exist_ok=True)
        address = escape(relative_uri(old, f"{new}.html"))
        path.write_text(_REDIRECT.format(address=address), encoding="utf-8")


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the hooks."""
    app.connect("html-page-context", _unembed)
    app.connect("build-finished", _write_redirects)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
