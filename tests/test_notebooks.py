"""The chapters' notebooks show their work."""

import ast
import re
from importlib import import_module

import pytest

from replication.export.catalogue import COMPARISON, chapter_keys, exhibits_of
from replication.papers import paper_keys
from tests.pages import SHOWN, cells_of, text_of
from tests.release.surface import public_modules

each_paper = pytest.mark.parametrize("key", paper_keys(drafts=True))


def visible_cells(key):
    return [cell.code for cell in cells_of(text_of(key)) if cell.visible]


@pytest.mark.parametrize("key", chapter_keys(drafts=True))
def test_the_book_shows_each_exhibit_once(key):
    shown, declared = SHOWN.findall(text_of(key)), [exhibit.id for exhibit in exhibits_of(key)]
    if key == COMPARISON:  # It keeps some released exhibits for the export alone.
        declared = [name for name in declared if name in shown]
    assert sorted(shown) == sorted(declared)


@each_paper
def test_each_numbered_exhibit_is_computed_in_a_short_visible_cell(key):
    lines = {
        exhibit_id: len([line for line in code.splitlines() if line.strip()])
        for code in visible_cells(key)
        for exhibit_id in re.findall(r'\.show\(\s*"([^"]+)",', code)
    }
    numbered = {e.id: lines.get(e.id) for e in exhibits_of(key) if e.label}
    assert {name: n for name, n in numbered.items() if not n or n > 25} == {}


@each_paper
def test_visible_cells_import_public_names_only(key):
    public = public_modules()
    for code in visible_cells(key):
        for node in ast.walk(ast.parse(code)):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("replication"):
                for alias in node.names:
                    if f"{node.module}.{alias.name}" not in public:
                        assert node.module in public, alias.name
                        assert alias.name in import_module(node.module).__all__
