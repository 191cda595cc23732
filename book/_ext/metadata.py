"""Sphinx extension: tell search engines, link previews and reference managers what a page is.

The repository's and the site's addresses are ``repository-code`` and ``url`` in CITATION.cff.
Whatever needs one that is not set there is left out.
"""

import re
import textwrap
from dataclasses import dataclass
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

import yaml
from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config

from replication import __version__
from replication.provenance import describe_software

_AUTHOR = "The carbon-cycle-replication contributors"
_TITLE = "Carbon cycles in economic models: a replication archive"


@dataclass(frozen=True)
class Addresses:
    """Each is empty if unset, and otherwise has no closing slash."""

    repository: str
    site: str


def addresses(app: Sphinx) -> Addresses:
    """The addresses in the CITATION.cff beside the book's folder."""
    path = Path(app.srcdir).parent / "CITATION.cff"
    given = yaml.safe_load(path.read_text(encoding="utf-8")) if path.exists() else {}
    return Addresses(*(given.get(key, "").rstrip("/") for key in ("repository-code", "url")))


@cache
def commit() -> str:
    """The commit that is being built; empty if it cannot be known."""
    return describe_software()["commit"] or ""


def _edition() -> str:
    return f"Version {__version__}" + f", commit {commit()[:12]}" * bool(commit())


def _citation(app: Sphinx) -> str:
    return f"{_AUTHOR} ({app.config.copyright}). {_TITLE}. {_edition()}."


def _plain(node: nodes.Node) -> str:
    """Without the marks of LaTeX, so that a Greek letter reads as its name."""
    text = node.astext()
    return re.sub(r"[\\{}]", "", text) if isinstance(node, nodes.math) else text


def description(doctree: nodes.document) -> str:
    """The opening of a page's prose."""
    prose = (
        "".join(map(_plain, paragraph.children))
        for paragraph in doctree.findall(nodes.paragraph)
        if isinstance(paragraph.parent, nodes.section)
    )
    return textwrap.shorten(" ".join(prose)[:600], 220, placeholder="…")


def _offer_substitutions(app: Sphinx, config: Config) -> None:
    found = addresses(app)
    fields = {
        "author": f"{{{_AUTHOR}}}", "title": _TITLE, "year": config.copyright, "note": _edition(),
        "url": found.site or found.repository,
    }  # fmt: skip
    entry = "".join(f"  {name} = {{{value}}},\n" for name, value in fields.items() if value)
    config.myst_substitutions = {
        "citation": f"```text\n{_citation(app)} {fields['url']}".strip() + "\n```",
        "bibtex": f"```bibtex\n@misc{{carbon-cycle-replication,\n{entry}}}\n```",
        "checkout": f"Get the source with `git clone {found.repository}`."
        if found.repository
        else "This copy of the site names no repository, so get the source from whoever gave you "
        "the site. A deposit bundle has it in `source/`.",
    }


def _add_tags(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    if doctree is None:
        return
    site, title, summary = addresses(app).site, app.env.titles[page].astext(), description(doctree)
    address = site and f"{site}/{page}.html"
    tags = {
        "description": summary,
        "og:type": "article",
        "og:site_name": _TITLE,
        "og:title": title,
        "og:description": summary,
        "og:url": address,
        "citation_title": title,
        "citation_author": _AUTHOR,
        "citation_publication_date": app.config.copyright,
        "citation_inbook_title": _TITLE,
        "citation_language": "en",
        "citation_fulltext_html_url": address,
        "archive-citation": _citation(app),
        "archive-address": address,
    }
    context["metatags"] = context.get("metatags", "") + "".join(
        f'<meta {"property" if name.startswith("og:") else "name"}="{name}" '
        f'content="{escape(content)}">\n'
        for name, content in tags.items()
        if content
    )


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the hooks."""
    app.connect("config-inited", _offer_substitutions)
    app.connect("html-page-context", _add_tags)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
