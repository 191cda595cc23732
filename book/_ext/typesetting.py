"""Sphinx extension: fit the pages and their cells to the PDF."""

import os
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from replication.presentation.figures import TYPESET_VARIABLE
from replication.presentation.output import LATEX_MARK

_UNPRINTED_CODE = {"tag_hide-input", "tag_hide-cell", "tag_web-only"}
_SUMMARY_HEADING = r"\chapter*{Summary}\addcontentsline{toc}{chapter}{Summary}\markboth{}{}"


def _fit_cells(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """Leave out code meant for the screen, and typeset our outputs, taken by MyST-NB for maths."""
    if app.builder.format != "latex":
        return
    for cell in list(doctree.findall(nodes.container)):
        if _UNPRINTED_CODE & set(cell["classes"]):
            for part in list(cell.findall(nodes.container)):
                if "cell_input" in part["classes"]:
                    part.parent.remove(part)
    for formula in list(doctree.findall(nodes.math_block)):
        if formula.astext().startswith(LATEX_MARK):
            formula.replace_self(nodes.raw("", formula.astext(), format="latex"))


def _flatten_front_page(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """LaTeX would make a chapter of each of its short sections."""
    if app.builder.format == "latex":
        front = doctree.next_node(nodes.section)
        while parts := [part for part in front.children if isinstance(part, nodes.section)]:
            title, *body = parts[0].children
            parts[0].replace_self([nodes.rubric("", title.astext()), *body])
        front.insert(1, nodes.raw("", _SUMMARY_HEADING, format="latex"))


def _collect_figures(app: Sphinx) -> None:
    if app.builder.format == "latex":
        Path(app.outdir).mkdir(parents=True, exist_ok=True)
        os.environ[TYPESET_VARIABLE] = str(app.outdir)


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the hooks."""
    app.connect("doctree-resolved", _fit_cells)
    app.connect("doctree-resolved", _flatten_front_page)
    app.connect("builder-inited", _collect_figures)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
