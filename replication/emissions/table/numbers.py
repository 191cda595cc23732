"""Read the years and the numbers of one entry, and name any cell that is at fault."""

import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from replication.base.errors import InputError
from replication.emissions.table.cells import evident_marks, readings, year_of
from replication.emissions.table.entries import Entry
from replication.emissions.table.grids import SPACES, Row
from replication.emissions.table.headers import bare_name, cell_at
from replication.emissions.table.layouts import FileTable
from replication.emissions.text import fold, quoted

_MISSING_CODE = re.compile(r"-9{3,}(?:\.[09]+)?")
_PLAIN_NUMBER = re.compile(r"(?!-999)-?\d{1,20}(?:\.\d+)?(?:[eE][+-]?\d\d?)?", re.ASCII)
_FLAGGED = re.compile(r"(\S*) ([a-z@]+) *", re.IGNORECASE)
_CELLS_SEARCHED_FOR_A_MARK = 50_000


class Point(NamedTuple):
    """One cell of a series, with its row's number and its year as written and as read."""

    number: int
    stamp: str
    year: int
    cell: str
    #: The publisher's mark on it, such as p for provisional.
    flag: str


def points_of(entry: Entry) -> Iterator[Point]:
    """Every cell of the entry, blank or not."""
    table, column, header = entry.subject.table, entry.subject.column, entry.subject.table.header
    names = [] if column is None else header.names
    flags = [c for c, name in enumerate(names) if bare_name(name) == "obs flag"]
    for number in entry.rows:
        row = table.grid.row(number)
        _check_width(table, number, row)
        if column is None:
            pairs = [(header.names[c], cell_at(row, c)) for c in table.value_columns]
        else:
            pairs = [(cell_at(row, header.year_column or 0), cell_at(row, column))]
        for stamp, cell in pairs:
            flag = cell_at(row, flags[0]).strip() if flags else ""
            if table.grid.has_flags and (flagged := _FLAGGED.fullmatch(cell)):
                cell, flag = flagged.groups()
            if (year := year_of(stamp)) is not None:
                yield Point(number, stamp, year, cell, flag)
            elif cell.strip():
                fault = f"{quoted(stamp)} is not a year such as 2020, 2020.5 or 2020-07-01"
                raise InputError(f"In {table.grid.place(number)}, {fault}.")


def _check_width(table: FileTable, number: int, row: Row) -> None:
    """Refuse a row whose cells may have slipped into the wrong columns."""
    grid, names = table.grid, table.header.names
    if not (grid.delimiter and names):
        return
    if grid.delimiter == SPACES and len(row) != len(names):
        advice = "so spaces do not show which cell is which. Save the table as CSV."
        raise InputError(f"Row {number} has {len(row)} cells and the header {len(names)}, {advice}")
    width = len(names)
    while not names[width - 1].strip():
        width -= 1
    if len(row) > len(names) and readings(row[width]):
        advice = "If a number holds the separator, as in 1,5 or 1,500, put it in quotes."
        raise InputError(f"Row {number} has more cells than the header. {advice}")


def numbers_of(entry: Entry, points: list[Point], decimal: str | None) -> list[float]:
    """The values of the cells, under the one decimal mark that they or their table show."""

    def fault(point: Point, problem: str) -> InputError:
        where = f"{entry.subject.table.grid.place(point.number)}, year {point.year}"
        return InputError(f"In {where}, {quoted(point.cell)} {problem}")

    # Between commas, plain numbers can be read in one way only. A whole inventory has millions.
    is_plain = entry.subject.table.grid.delimiter == "," and decimal != "comma"
    if is_plain and all(_PLAIN_NUMBER.fullmatch(point.cell) for point in points):
        return [float(point.cell) for point in points]
    options = [readings(point.cell) for point in points]
    for point, values in zip(points, options, strict=True):
        if not values:
            entry.subject.table.grid.check_calculated(point.number, [point.cell])
            raise fault(point, "is not a number. An empty cell or NA would be a gap.")
        if _MISSING_CODE.fullmatch(fold(point.cell)):
            raise fault(point, "looks like a code for a missing value. Leave the cell empty.")
    evidence = evident_marks(point.cell for point in points)
    mark = decimal or next(iter(evidence), None)
    unclear = [p for p, v in zip(points, options, strict=True) if len(set(v.values())) > 1]
    if mark is None:
        mark = _table_mark(entry.subject.table, unclear[0].cell) if unclear else "point"
    # A lone 9,855 among numbers such as 9.5 is as likely a slip as a thousands separator.
    grouped = [p for p in points if ("," if mark == "point" else ".") in p.cell]
    is_lone = not decimal and evidence and len(grouped) == 1 and grouped[0] in unclear
    if mark is None or is_lone:
        doubt = "is ambiguous: its mark may separate decimals or thousands."
        point = grouped[0] if is_lone else unclear[0]
        raise fault(point, f"{doubt} Give --decimal point or --decimal comma.")
    for point, values in zip(points, options, strict=True):
        if mark not in values:
            source = f"--decimal {mark}" if decimal else quoted(evidence[mark])
            raise fault(point, f"does not fit the decimal {mark} of {source}.")
    return [values[mark] for values in options]


def _table_mark(table: FileTable, unclear: str) -> str | None:
    """The decimal mark of the table's other numbers, for a cell such as 1,234 or 1.234."""
    if "." in unclear and (table.grid.delimiter in (",", SPACES) or table.grid.has_flags):
        return "point"
    rows = map(table.grid.row, chain.from_iterable(table.groups.values()))
    cells = (cell_at(row, column) for row in rows for column in table.value_columns)
    marks = evident_marks(islice(cells, _CELLS_SEARCHED_FOR_A_MARK))
    return next(iter(marks)) if len(marks) == 1 else None
