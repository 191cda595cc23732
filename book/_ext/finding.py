"""Sphinx extension: help readers to find a figure or table, and the meaning of a term.

Sphinx's search drops numbers from a query, so it cannot tell Table 3 from Table 4. This writes
the list that ``_static/search.js`` consults first.
"""

import json
import re
from html import escape, unescape
from pathlib import Path
from typing import Any

from docutils import nodes
from metadata import description
from sphinx import addnodes
from sphinx.application import Sphinx

_CAPTION = re.compile(
    r'<figure class="exhibit" id="([^"]+)">(?:(?!</figure>).)*?'
    r"<figcaption><strong>([^<]+)\.</strong>([^<]*)",
    re.DOTALL,
)


def _note_contents(app: Sphinx, doctree: nodes.document) -> None:
    html = "".join(raw.astext() for raw in doctree.findall(nodes.raw))
    facts = app.env.metadata[app.env.docname]
    facts["exhibits"] = [[unescape(part) for part in found] for found in _CAPTION.findall(html)]
    facts["summary"] = description(doctree)
    facts["terms"] = {
        term.astext().lower(): " ".join(entry.next_node(nodes.definition).astext().split())
        for glossary in doctree.findall(addnodes.glossary)
        for entry in glossary.findall(nodes.definition_list_item)
        for term in entry.findall(nodes.term)
    }


def _explain_terms(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """A link to the glossary carries its definition, for the tooltip."""
    meanings = app.env.metadata.get("glossary", {}).get("terms", {})
    terms = app.env.get_domain("std").objects.items()
    by_anchor = {anchor: name.lower() for (kind, name), (_, anchor) in terms if kind == "term"}
    for link in doctree.findall(nodes.reference):
        if term := by_anchor.get(link.get("refuri", "").partition("#")[2]):
            link["reftitle"] = meanings.get(term, "")


def _write_list(app: Sphinx, error: Exception | None) -> None:
    if app.builder.format != "html" or error:
        return
    pages = {
        page: {
            "title": escape(title.astext()),
            "summary": escape(app.env.metadata[page]["summary"]),
            "exhibits": [list(map(escape, found)) for found in app.env.metadata[page]["exhibits"]],
        }
        for page, title in sorted(app.env.titles.items())
    }
    script = f"const ARCHIVE_PAGES = {json.dumps(pages)};\n"
    Path(app.outdir, "_static", "pages.js").write_text(script, encoding="utf-8")


def _load_list(app: Sphinx, page: str, *_: object) -> None:
    if page == "search":
        app.add_js_file("pages.js")


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the hooks. A page is noted after Sphinx has reset what it knows of it."""
    app.connect("doctree-read", _note_contents, priority=900)
    app.connect("doctree-resolved", _explain_terms)
    app.connect("html-page-context", _load_list)
    app.connect("build-finished", _write_list)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
