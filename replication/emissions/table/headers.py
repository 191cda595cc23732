"""Find the header of a table among its titles and notes, and name the job of each column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from replication.base.errors import InputError
from replication.emissions.limits import HEAD_ROWS
from replication.emissions.table.cells import readings, year_of
from replication.emissions.table.grids import SPACES, Grid, PackedGrid, Row
from replication.emissions.text import fold
from replication.emissions.vocabulary.units import parse_unit

Numbered = list[tuple[int, Row]]

#: For each job, the names of its column in order of preference.
_ROLES = {
    "model": ["model", "model name"],
    "scenario": ["scenario", "scenario name", "pathway", "ssp"],
    "region": [
        *("region", "country", "entity", "country name", "region name"),
        *("nation", "emitter", "area", "geo"),
    ],
    "variable": ["variable", "variable name", "indicator name", "indicator", "series name"],
    "gas": ["gas", "species", "specie", "substance", "pollutant", "em", "airpol"],
    "sector": [
        *("sector", "category", "src crf"),
        *(f"ipcc code {y} for standard report name" for y in (2006, 1996)),
    ],
    "fuel": ["fuel"],
    "unit": ["unit", "units"],
}
_YEAR_NAME = re.compile(
    r"(?:calendar )?(?:years?|yrs?|jahr|année|año|ano|anno|jaar|år|rok|год|年)|v years/gas|colcode"
)
# A spreadsheet's errors, such as #N/A and #REF!, are not comments.
_COMMENT = re.compile(r"\s*(?:;|//|#(?!N/A$|[A-Z/0]+[!?]$))")
#: A column that is not named as years is taken for them only if it starts before this.
_LATEST_UNNAMED_YEAR = 2500
_PACKED = re.compile(r"(?i)\w+(?:,\w+)+\\time(?:_period)?")
_TIME_NAME = re.compile(r"t|date|time|period|time period|datetime|timestamp")


@dataclass(frozen=True)
class Header:
    """A table's header. One that is missing has the number of the row before the data."""

    number: int
    names: Row
    #: None where the years run along the header.
    year_column: int | None


def cell_at(row: Row, column: int) -> str:
    """A cell of a row that may be short."""
    return row[column] if column < len(row) else ""


def filled(row: Row) -> list[str]:
    """The cells that are not blank."""
    return list(filter(str.strip, row))


def is_comment(row: Row) -> bool:
    """Whether the row is a comment line."""
    return bool(row and _COMMENT.match(row[0]))


@lru_cache(maxsize=4096)
def bare_name(name: str) -> str:
    """A column's name, folded and without what follows in brackets."""
    return re.sub(r" ?[(\[].*", "", fold(name).replace("_", " ")).strip("#;:>% ")


def _bare_names(names: Row) -> list[str]:
    return ["" if name[:1].isdigit() else bare_name(name) for name in names]


def role_of(name: str) -> str | None:
    """The job of a column or row of this name, if it holds labels."""
    return next((role for role, names in _ROLES.items() if bare_name(name) in names), None)


def label_columns(names: Row) -> dict[str, int]:
    """The column that does each job."""
    bare = _bare_names(names)
    found = {role: [name for name in choices if name in bare] for role, choices in _ROLES.items()}
    return {role: bare.index(known[0]) for role, known in found.items() if known}


def year_columns(names: Row) -> list[int]:
    """The columns named as years, or failing that as dates."""
    bare = _bare_names(names)
    years = [column for column, name in enumerate(bare) if _YEAR_NAME.fullmatch(name)]
    return years or [column for column, name in enumerate(bare) if _TIME_NAME.fullmatch(name)][:1]


def header_years(names: Row) -> list[int]:
    """The columns whose names are calendar years."""
    # Small numbers may only count the columns, unless the rest is clearly a header.
    earliest = 0 if len(label_columns(names)) > 1 else 1000
    years = enumerate(map(year_of, names))
    return [column for column, year in years if year is not None and year >= earliest]


def is_unit_row(row: Row) -> bool:
    """Whether the row gives the units of the columns."""
    cells = filled(row)
    if len(cells) > 1 and role_of(cells[0]) == "unit":
        return True
    is_prose = len(cells) == 1 and bool(row[0].strip())
    return not is_prose and any(parse_unit(cell).tonnes for cell in cells)


def find_header(grids: Sequence[Grid], *, unpack: bool) -> tuple[Grid, Header] | None:
    """The first of the ways to split a file that shows a table, and that table's header."""
    heads = [(grid, head_of(grid)) for grid in grids]
    for grid, head in (pair for pair in heads if pair[0].delimiter != SPACES):
        cells = (pair for _, row in head[:20] for pair in enumerate(row[:20]))
        for column, name in (pair for pair in cells if _PACKED.fullmatch(pair[1].strip())):
            packed = PackedGrid(grid, column, name.count(",") * unpack)
            heads = [(packed, head_of(packed))]
    for finder in (_named, _unnamed):
        for grid, head in heads:
            if header := finder(head):
                return grid, header
    return None


def head_of(grid: Grid, first: int = 1) -> Numbered:
    """The first rows that are not blank."""
    head = []
    try:
        for number, row in islice(grid.rows(first), HEAD_ROWS):
            if any(map(str.strip, row)):
                head.append((number, row))
    except InputError:
        pass  # The wrong delimiter, or a fault that the full reading reports.
    return head


def _named(head: Numbered) -> Header | None:
    """A header that names its year column, or that has label columns and then years."""
    candidates: list[Header] = []
    wide: Header | None = None
    years: list[int] = []
    for number, row in head:
        if len(filled(row)) < 2 or row[1] == "=":  # A setting, as in FIRSTYEAR = 1765.
            continue
        for header in reversed(candidates):
            assert header.year_column is not None
            if year_of(cell_at(row, header.year_column)) is not None:
                return header
        if wide and any(readings(cell_at(row, column)) for column in years):
            return wide
        labels = {} if is_comment(row) else label_columns(row)
        if labels and (found := header_years(row)) and len(labels) + len(found) > 2:
            wide, years = Header(number, row, None), found
            continue
        # MAGICC's row of units starts with YEARS too.
        repeats = candidates and candidates[-1].number == number - 1 and is_unit_row(row)
        columns = year_columns(row)
        is_prose = bool(columns) and columns[0] > 0 and row[0].endswith(":")
        if columns and not (repeats or is_prose or any(map(year_of, row[:3]))):
            candidates = [*candidates[-3:], Header(number, row, columns[0])]
            wide = None  # It was a title that happens to hold years.
    return wide if wide and len(label_columns(wide.names)) > 1 else None


def _unnamed(head: Numbered) -> Header | None:
    """A table known only by its years, down one of its first columns or along a row."""
    for position, (number, row) in enumerate(head[:-1]):
        years, below = header_years(row), head[position + 1][1]
        if not years or is_comment(row):
            continue
        column = years[0]
        if (year_of(row[column]) or 0) > _LATEST_UNNAMED_YEAR:
            continue
        runs_down = (year_of(cell_at(below, column)) or 0) >= 1000
        runs_along = len(years) > 1 and sum(map(bool, map(readings, row))) <= len(years)
        if runs_along and not (runs_down and len(years) == 2):
            if any(readings(cell_at(below, year)) for year in years):
                return Header(number, row, None)
        elif runs_down and any(map(readings, row[column + 1 :] + below[column + 1 :])):
            header = _header_above(head[:position], number, row, column)
            holds_values = re.search("co2|carbon|emission", fold(cell_at(header.names, column)))
            return None if holds_values else header
    return None


def _header_above(above: Numbered, number: int, first_row: Row, column: int) -> Header:
    values = [c for c in range(column + 1, len(first_row)) if first_row[c].strip()] or [column + 1]
    unit_row = None
    for above_number, row in reversed(above[-3:]):
        names = [cell_at(row, value) for value in values]
        if all(map(readings, names)):
            number = above_number  # A first row of data with a faulty year, to be reported.
        elif all(name.strip() and not readings(name) for name in names):
            if not is_unit_row(row):
                return Header(above_number, row, column)
            unit_row = Header(above_number, row, column)
    return unit_row or Header(number - 1, [], column)
