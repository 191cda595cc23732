"""Sphinx extension: the ``reproduction-table`` directive, which maps results to their programs."""

import re
from pathlib import Path
from typing import Any

import pandas as pd
from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from replication.export.catalogue import COMPARISON, exhibits_of, labels_of
from replication.papers import get_paper
from replication.presentation import show_table
from replication.presentation.output import Output, program_of
from replication.presentation.results import exhibit_result, ledger_result


def _program(function: Any, package: str) -> str:
    source, name, line = program_of(function)
    return f"{source.removeprefix(package.replace('.', '/') + '/')}\n{name}(), line {line}"


def _table(key: str, book: Path) -> Output:
    """One row per figure and table of a chapter."""
    pages = {page.name: page.read_text("utf-8") for page in sorted((book / key).glob("*.md"))}

    def page_with(call: str) -> str:
        return next(name for name, text in pages.items() if re.search(call, text))

    entries = [
        (e.id, e.data, page_with(rf'\.show\(\s*"{re.escape(e.id)}"'), exhibit_result(key, e))
        for e in exhibits_of(key)
    ]
    if key != COMPARISON:
        entries.append(
            ("ledger", get_paper(key).claims, page_with(r"\.claims\("), ledger_result(key))
        )
    package = "replication.comparison" if key == COMPARISON else f"replication.papers.{key}"
    labels = labels_of(key)
    rows = [
        (
            f"{labels.get(name, '')}\n{name}".strip(),
            _program(function, package),
            page,
            f"{result.seconds:.2f}",
        )
        for name, function, page, result in entries
    ]
    files = sorted(set().union(*(result.data_files for *_, result in entries)))
    columns = ["figure or table", "program", "page", "seconds"]
    caption = (
        f"Programs are in {package.replace('.', '/')}/ and pages in book/{key}/. "
        f"Data read: {', '.join(files) or 'none'}."
    )
    return show_table(pd.DataFrame(rows, columns=columns), caption)


class ReproductionTable(SphinxDirective):
    """Mark the place of the table for the chapter named in the argument."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        self.env.note_reread()  # An edit to any page can move an exhibit.
        return [nodes.container(reproduces=self.arguments[0])]


def _fill_tables(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """The times are those of the chapters' own notebooks, so all of these must have run."""
    for place in list(doctree.findall(nodes.container)):
        if "reproduces" in place:
            output = _table(place["reproduces"], Path(app.srcdir))
            place += nodes.raw("", output.html, format="html")
            place += nodes.raw("", output.latex, format="latex")


def setup(app: Sphinx) -> dict[str, Any]:
    """Register the directive."""
    app.add_directive("reproduction-table", ReproductionTable)
    app.connect("doctree-resolved", _fill_tables)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
