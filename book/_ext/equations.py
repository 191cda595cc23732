"""Sphinx extension: number our equations R1, R2 and so on through each chapter.

The letter keeps them apart from the numbers that the papers give their own equations.
"""

from collections import Counter
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment


def _number(app: Sphinx, environment: BuildEnvironment) -> None:
    equations = environment.get_domain("math").equations
    order = {page: place for place, page in enumerate(environment.collect_relations())}

    def position(label: str) -> tuple[int, int]:
        page, number = equations[label]
        return order.get(page, -1), int(str(number).removeprefix("R"))

    counts: Counter[str] = Counter()
    for label in sorted(equations, key=position):
        page = equations[label][0]
        chapter = page.partition("/")[0]
        counts[chapter] += 1
        equations[label] = page, f"R{counts[chapter]}"


def _show(app: Sphinx, doctree: nodes.document, page: str) -> None:
    numbers = app.env.get_domain("math")
    for formula in doctree.findall(nodes.math_block):
        if formula.get("label"):
            formula["number"] = numbers.get_equation_number_for(formula["label"])


def setup(app: Sphinx) -> dict[str, Any]:
    """Number before the pages to rewrite are chosen, since a new equation moves later ones."""
    app.connect("env-updated", _number, priority=400)
    app.connect("doctree-resolved", _show)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
