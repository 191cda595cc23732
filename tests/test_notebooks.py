"""The chapters' notebooks show their work, and all five are laid out alike."""

import ast
import re
from importlib import import_module
from pathlib import Path

import pytest

from replication.export.catalogue import chapter_keys, exhibits_of
from replication.papers import get_paper, paper_keys
from tests.release.surface import public_modules

BOOK = Path(__file__).resolve().parents[1] / "book"
CELL = re.compile(r"^```\{code-cell\} python\n(?::tags: \[(.*?)\]\n)?(.*?)^```$", re.M | re.S)
SHOWN = re.compile(r'\.show\(\s*"([^"]+)"')
TITLES = {
    "model": "The model",
    "results": "The results",
    "extensions": "What we add",
    "findings": "What differs and why",
}
each_paper = pytest.mark.parametrize("key", paper_keys())


def text_of(key, page="*"):
    return "".join(path.read_text("utf-8") for path in sorted((BOOK / key).glob(f"{page}.md")))


def visible_cells(key, page="*"):
    return [code for tags, code in CELL.findall(text_of(key, page)) if "hide" not in tags]


@pytest.mark.parametrize("key", chapter_keys())
def test_the_book_shows_each_exhibit_once(key):
    assert sorted(SHOWN.findall(text_of(key))) == sorted(e.id for e in exhibits_of(key))


@each_paper
def test_the_chapter_has_the_pages_titles_and_parts_that_all_have(key):
    for page, title in TITLES.items():
        assert f"\n# {title}\n" in text_of(key, page)
    assert len(list((BOOK / key).glob("*.md"))) <= len(TITLES) + 2
    opening = re.findall(r"^\*\*(.+?)\*\*|^## (.+)", text_of(key, "index"), re.M)
    assert ["".join(part) for part in opening] == [
        "The question.", "The paper's answer.", "Our verdict.", "The numbers", "In this chapter",
    ]  # fmt: skip
    assert "diagram" in SHOWN.findall(text_of(key, "model"))
    assert any("assert" in code for code in visible_cells(key, "model"))
    assert sum("solution" in tags for tags, _ in CELL.findall(text_of(key, "extensions"))) == 2
    causes = re.findall(r'\.cause\("([^"]+)"\)', text_of(key, "findings"))
    assert sorted(causes) == sorted(cause.id for cause in get_paper(key).causes)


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
