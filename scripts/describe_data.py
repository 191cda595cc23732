"""Write ``data/datapackage.json`` from the entries in ``scripts/catalogue`` and the files.

Run it after changing anything in ``data/``: ``python -m scripts.describe_data``.

An entry's ``licence`` gives the terms in words. Its ``licence_id`` is their SPDX identifier, or
the Open Definition's ``other-pd`` (public domain) or ``other-closed``. Leave it out where no
licence is known.
"""

import csv
import hashlib
import json
import re
import tomllib
from pathlib import Path
from typing import Any

from replication.base.files import replacing
from replication.datasets import DATA_FOLDER

CATALOGUE = Path(__file__).parent / "catalogue"

_UNSPECIFIED = "notspecified"
_NOT_IN_SPDX = (_UNSPECIFIED, "other-pd", "other-closed")
# Table Schema's types, narrowest first. Any other column is a string.
_PATTERNS = {
    "integer": re.compile(r"[-+]?\d+"),
    "number": re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|-?inf", re.IGNORECASE),
}


def column_type(cells: list[str]) -> str:
    """The narrowest type that holds every cell. An empty cell is a missing value."""
    filled = [cell for cell in cells if cell]
    fitting = (name for name, form in _PATTERNS.items() if all(map(form.fullmatch, filled)))
    return next(fitting, "string") if filled else "string"


def _licence(entry: dict[str, Any]) -> dict[str, str]:
    name = entry.get("licence_id", _UNSPECIFIED)
    address = {} if name in _NOT_IN_SPDX else {"path": f"https://spdx.org/licenses/{name}.html"}
    return {"name": name, **address, "title": entry["licence"]}


def _resource(path: Path, entry: dict[str, Any]) -> dict[str, Any]:
    content = path.read_bytes()
    columns = zip(*csv.reader(content.decode("utf-8").splitlines()), strict=True)
    fields = [{"name": name, "type": column_type(cells)} for name, *cells in columns]
    relative = path.relative_to(DATA_FOLDER).as_posix()
    return {
        "name": relative.removesuffix(".csv").replace("/", "-"),
        "path": relative,
        "format": "csv",
        "title": entry["title"],
        "sources": [{"title": entry["source"]}],
        "citation": entry["citation"],
        "licence": entry["licence"],
        "licenses": [_licence(entry)],
        "units": entry["units"],
        "bytes": len(content),
        "hash": f"sha256:{hashlib.sha256(content).hexdigest()}",
        "schema": {"fields": fields},
    }


def describe() -> dict[str, Any]:
    """The data package. Every CSV file must be matched by a catalogue entry's ``files``."""
    entries = {}
    for listing in sorted(CATALOGUE.glob("*.toml")):
        for entry in tomllib.loads(listing.read_text(encoding="utf-8"))["dataset"]:
            entries |= dict.fromkeys(DATA_FOLDER.glob(entry["files"]), entry)
    files = sorted(DATA_FOLDER.rglob("*.csv"))
    if unlisted := [
        path.relative_to(DATA_FOLDER).as_posix() for path in files if path not in entries
    ]:
        raise SystemExit(f"No entry in scripts/catalogue describes {', '.join(unlisted)}.")
    return {
        "name": "carbon-cycle-replication-data",
        "description": "Each file keeps the terms of its source, given under 'licenses'.",
        "resources": [_resource(path, entries[path]) for path in files],
    }


def write_description() -> None:
    """Rewrite the data package, with each file's present checksum."""
    with replacing(DATA_FOLDER / "datapackage.json") as draft:
        text = json.dumps(describe(), indent=1, ensure_ascii=False) + "\n"
        draft.write_text(text, encoding="utf-8", newline="")


if __name__ == "__main__":
    write_description()
