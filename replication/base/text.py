"""A chapter's words that are not on a page: captions, alt text, accounts and errata."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, TypedDict

from replication.base.errors import InputError

_FILE_NAME = "text.toml"


@dataclass(frozen=True)
class Erratum:
    """A place where the text we worked from is wrong, and what it should say."""

    location: str
    printed: str
    corrected: str
    #: How we know.
    evidence: str


class _TableWords(TypedDict):
    id: str
    caption: str


class _FigureWords(_TableWords):
    alt: str


class _ExplorerWords(_FigureWords):
    hint: str


class _CauseWords(TypedDict):
    id: str
    title: str
    account: str


@cache
def _parsed(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise InputError(f"{path} is not valid TOML in UTF-8: {error}.") from error


class ChapterText:
    """The ``text.toml`` beside a module, or nearest above it: ``ChapterText(__file__)``.

    Line breaks in an entry are read as spaces, so it may be wrapped like any prose.
    """

    def __init__(self, module_file: str) -> None:
        folders = Path(module_file).parents
        found = next((f / _FILE_NAME for f in folders if (f / _FILE_NAME).exists()), None)
        if found is None:
            raise InputError(f"There is no {_FILE_NAME} in {folders[0]} or above it.")
        self._path = found

    def __call__(self, *keys: str | int) -> str:
        """The entry under these keys, such as ``("readings", "as documented")``."""
        entry: Any = _parsed(self._path)
        for key in keys:
            entry = entry[key] if isinstance(key, int) or key in entry else {}
        if not isinstance(entry, str):
            raise InputError(f"{self._path} has no text for {'.'.join(map(str, keys))}.")
        return " ".join(entry.split())

    def table(self, exhibit_id: str) -> _TableWords:
        """The arguments of a ``Table`` that are words."""
        return {"id": exhibit_id, "caption": self("exhibits", exhibit_id, "caption")}

    def figure(self, exhibit_id: str) -> _FigureWords:
        """The same for a ``Figure``."""
        return {**self.table(exhibit_id), "alt": self("exhibits", exhibit_id, "alt")}

    def explorer(self, exhibit_id: str) -> _ExplorerWords:
        """The same for an ``Explorer``."""
        return {**self.figure(exhibit_id), "hint": self("exhibits", exhibit_id, "hint")}

    def cause(self, cause_id: str) -> _CauseWords:
        """The same for a ``Cause``."""
        title, account = (self("causes", cause_id, key) for key in ("title", "account"))
        return {"id": cause_id, "title": title, "account": account}

    def errata(self) -> tuple[Erratum, ...]:
        """Every ``[[errata]]`` entry."""
        keys = "location", "printed", "corrected", "evidence"
        places = range(len(_parsed(self._path).get("errata", ())))
        return tuple(Erratum(*(self("errata", place, key) for key in keys)) for place in places)
