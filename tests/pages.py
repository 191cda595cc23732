"""The book's pages as text and cells."""

import re
from pathlib import Path
from typing import NamedTuple

import yaml

BOOK = Path(__file__).resolve().parents[1] / "book"
SHOWN = re.compile(r'\.show\(\s*"([^"]+)"')
_CELL = re.compile(r"^```\{code-cell\} python\n(?::tags: \[(.*?)\]\n)?(.*?)^```$", re.M | re.S)
_ORDER = ("index", "model", "results", "extensions", "findings")


class Cell(NamedTuple):
    tags: frozenset
    code: str

    @property
    def visible(self):
        return self.tags <= {"slow", "web-only"}


def pages_of(key):
    """A chapter's pages by name, in the order of the table of contents; a draft is not in it."""
    parts = yaml.safe_load((BOOK / "_toc.yml").read_text("utf-8"))["parts"]
    listed = [
        entry["file"].removeprefix(f"{key}/")
        for part in parts
        for chapter in part["chapters"]
        for entry in (chapter, *chapter.get("sections", ()))
        if entry["file"].startswith(f"{key}/")
    ]
    return {name: (BOOK / key / f"{name}.md").read_text("utf-8") for name in listed or _ORDER}


def text_of(key):
    return "".join(pages_of(key).values())


def cells_of(text):
    found = _CELL.findall(text)
    return [Cell(frozenset(re.findall(r"[\w-]+", tags)), code) for tags, code in found]


def prose_of(text):
    return _CELL.sub("", text)
