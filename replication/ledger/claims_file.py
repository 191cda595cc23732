"""Read a file of published claims, as a person or a spreadsheet may have saved it."""

import csv
import io
from pathlib import Path

import pandas as pd

from replication.base.errors import InputError
from replication.ledger.readings import RECONSTRUCTED
from replication.ledger.verdicts import STATEMENT, VERDICTS, judge

KINDS = ("model", "arithmetic", "statement")
MARKS = ("fitted", "selected", "by_construction")
REQUIRED = ("id", "location", "description", "published")
#: The other columns, in the order of the files, with what a blank is taken to say.
DEFAULTS = {
    "unit": "", "reading": RECONSTRUCTED, "fitted": "no", "pinned": "", "note": "", "kind": "",
    "selected": "no", "by_construction": "no", "same_as": "", "account": "", "cause": "",
    "section": "", "pinned_value": "", "pinned_as_documented": "",
}  # fmt: skip
_ALLOWED = dict.fromkeys(MARKS, ("yes", "no")) | {
    "pinned": VERDICTS, "kind": KINDS, "cause": ("shown", "open"),
}  # fmt: skip


def read_claims(path: Path) -> pd.DataFrame:
    """Every column as text, or an error that names the line and the column."""
    rows = _rows(path)
    header = [name.lower() for name in rows.pop(min(rows))] if rows else []
    _check_header(path, header)
    claims = []
    for line, cells in rows.items():
        if any(cells[len(header) :]):
            raise InputError(
                f"{path.name}, line {line}: it has more cells than the header has columns. "
                "Put quotes around text that holds a comma."
            )
        given = {name: cell for name, cell in zip(header, cells, strict=False) if cell}
        claims.append(DEFAULTS | given)
        for column in (*REQUIRED, *_ALLOWED):
            if fault := _fault(column, given.get(column, "")):
                raise InputError(f"{path.name}, line {line}, column {column!r}: {fault}")
    if not claims:
        raise InputError(f"{path.name} lists no claims.")
    return pd.DataFrame(claims, columns=[*REQUIRED, *DEFAULTS])


def _rows(path: Path) -> dict[int, list[str]]:
    """The rows that are not empty, by line."""
    try:
        text = path.read_text(encoding="utf-8-sig")
    except FileNotFoundError:
        raise InputError(f"There is no list of claims at {path}.") from None
    except UnicodeDecodeError:
        raise InputError(f"{path.name} is not in UTF-8. Save it as 'CSV UTF-8'.") from None
    first_line = text.lstrip().partition("\n")[0]
    reader = csv.reader(io.StringIO(text), delimiter=max(",;\t", key=first_line.count), strict=True)
    rows = {}
    try:
        for row in reader:
            rows[reader.line_num] = [cell.strip() for cell in row]
    except csv.Error as error:
        raise InputError(f"{path.name}, line {reader.line_num}: {error}.") from error
    return {line: cells for line, cells in rows.items() if any(cells)}


def _check_header(path: Path, header: list[str]) -> None:
    while header and not header[-1]:
        header.pop()
    faults = {
        "lacks the column": [name for name in REQUIRED if name not in header],
        "has an unknown column,": [name for name in header if name not in (*REQUIRED, *DEFAULTS)],
        "repeats the column": [name for name in header if header.count(name) > 1],
    }
    for fault, names in faults.items():
        if names:
            raise InputError(
                f"{path.name} {fault} {names[0]!r}. Its first line must name "
                f"{', '.join(REQUIRED)}, and may name {', '.join(DEFAULTS)}."
            )


def _fault(column: str, cell: str) -> str:
    if not cell:
        return "it is empty." if column in REQUIRED else ""
    if cell not in _ALLOWED.get(column, (cell,)):
        return f"{cell!r} is not one of {', '.join(_ALLOWED[column])}."
    if column == "published" and cell != STATEMENT:
        try:
            judge(cell, 0.0)
        except InputError as error:
            return str(error)
    return ""
