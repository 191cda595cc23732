"""Sphinx extension: a build's shared results, its bibliography and its local scripts."""

import os
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import vl_convert
from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinxcontrib.bibtex.plugin import register_plugin
from sphinxcontrib.bibtex.style.referencing import BracketStyle
from sphinxcontrib.bibtex.style.referencing.author_year import AuthorYearReferenceStyle

from replication.presentation.build_cache import FOLDER_VARIABLE, build_folder


@dataclass
class _RoundCitations(AuthorYearReferenceStyle):
    """Tol (2009), as the field writes it, in place of Tol [2009]."""

    bracket_textual: BracketStyle = field(default_factory=lambda: BracketStyle("(", ")"))
    bracket_parenthetical: BracketStyle = field(default_factory=lambda: BracketStyle("(", ")"))


def _collect_bibliographies(app: Sphinx, config: Config) -> None:
    source = Path(app.srcdir)
    chapters = sorted(source.glob("[!_]*/references.bib"))
    config.bibtex_bibfiles += [str(path.relative_to(source)) for path in chapters]


def _open_build_folder(app: Sphinx) -> None:
    """Unless the kernels have a folder for their results, give them one for this build alone."""
    if build_folder():
        return
    folder = tempfile.TemporaryDirectory(prefix="replication-build-")
    os.environ[FOLDER_VARIABLE] = folder.name
    app.connect("build-finished", lambda *_: folder.cleanup(), priority=900)


def _write_chart_library(app: Sphinx) -> None:
    if app.builder.format == "html":
        script = Path(app.outdir) / "_static" / "vega-bundle.js"
        script.parent.mkdir(parents=True, exist_ok=True)
        # The bundle is a module; inside a function it also loads from a file:// page.
        script.write_text(f"(()=>{{{vl_convert.javascript_bundle()}\n}})();", encoding="utf-8")


def _apply_cell_tags(app: Sphinx, doctree: nodes.document) -> None:
    """Cells that set up, or only fill in the prose's numbers, have run and are not shown."""
    for cell in list(doctree.findall(nodes.container)):
        if {"tag_setup", "tag_prose"} & set(cell["classes"]):
            cell.parent.remove(cell)
        if "tag_solution" in cell["classes"]:
            cell["prompt_show"], cell["prompt_hide"] = "Show the solution", "Hide the solution"


def _choose_scripts(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    """Load the chart library only where it is used, and never Thebe, which calls a CDN."""
    if 'class="explorer"' in context.get("body", ""):
        app.add_js_file("vega-bundle.js", loading_method="defer")
    for kind in ("script_files", "css_files"):
        context[kind][:] = [
            asset
            for asset in context[kind]
            if "thebe" not in f"{asset.filename}{asset.attributes.get('body', '')}".lower()
        ]


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the hooks."""
    register_plugin("sphinxcontrib.bibtex.style.referencing", "author_year_round", _RoundCitations)
    app.connect("config-inited", _collect_bibliographies)
    app.connect("builder-inited", _open_build_folder)
    app.connect("builder-inited", _write_chart_library)
    app.connect("doctree-read", _apply_cell_tags)
    app.connect("html-page-context", _choose_scripts, priority=900)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
