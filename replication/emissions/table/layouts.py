"""Sort a table's rows into series and remarks, whether its years run along or down.

Only labels and row numbers are kept. Numbers are read later, for the chosen series alone, so a
fault elsewhere in a large file does no harm.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from operator import itemgetter

from replication.emissions.table import headers
from replication.emissions.table.cells import readings, year_of
from replication.emissions.table.columns import Told, assign_columns
from replication.emissions.table.grids import SPACES, Grid, Row
from replication.emissions.table.headers import Header, Numbered, cell_at, filled, is_comment
from replication.emissions.text import fold, tidy

# QF heads a row of quality flags in the Global Carbon Budget.
_SUMMARY = re.compile(r"(?:grand )?(?:totals?|sum|mean|average|cumulative|qf)\b")


@dataclass(eq=False)
class FileTable:
    """One header with the rows under it. A sheet may hold several, one below another."""

    grid: Grid
    header: Header
    #: Rows of text above the data, and then any below.
    remarks: Numbered
    first: "FileTable | None" = None
    #: The line directly above the header, which names the region in MAGICC's files.
    caption: str = ""
    #: The same line, where it is all that tells the tables' variables apart, as in GCAM's files.
    title: str = ""
    value_columns: list[int] = field(default_factory=list)
    label_columns: dict[str, int] = field(default_factory=dict)
    #: Row numbers by the cells of their label columns.
    groups: dict[tuple[str, ...], list[int]] = field(default_factory=lambda: defaultdict(list))
    #: Rows that gave each column's unit, and so say nothing of the whole table.
    unit_rows: set[int] = field(default_factory=set)

    def passed_over(self) -> list[int]:
        """Rows under the header that hold numbers but were taken for comments or totals."""
        below = ((number, row) for number, row in self.remarks if number > self.header.number)
        return [n for n, row in below if any(readings(cell_at(row, c)) for c in self.value_columns)]

    def name_of(self, column: int) -> str:
        """A column's name, which may be empty."""
        return tidy(cell_at(self.header.names, column))

    def text_columns(self) -> list[int]:
        """The named columns that hold neither years nor values."""
        numeric = {self.header.year_column, *self.value_columns}
        columns = (c for c in range(len(self.header.names)) if c not in numeric)
        return [c for c in columns if self.name_of(c) and not self.name_of(c)[0].isdigit()]

    def guessed(self, role: str) -> str:
        """The name of the column that has this job, unless that name is why it has it."""
        name = self.name_of(self.label_columns[role]) if role in self.label_columns else ""
        return "" if headers.role_of(name) else name

    def telling_column(self, first: int, second: int, among: Iterable[int]) -> int | None:
        """The first of these columns in which two rows differ."""
        a, b = self.grid.row(first), self.grid.row(second)
        return next((c for c in among if fold(cell_at(a, c)) != fold(cell_at(b, c))), None)

    def statements(self) -> list[str]:
        """The titles, notes and headings that speak of the whole table."""
        texts = [" ".join(filled(row)) for n, row in self.remarks[:2000] if n not in self.unit_rows]
        if self.header.year_column is None:
            return texts + [name for name in self.header.names if year_of(name) is None]
        return [*texts, cell_at(self.header.names, self.header.year_column)]


def find_tables(grid: Grid, header: Header, told: Told) -> list[FileTable]:
    """The table under this header, and any below it."""
    above = [(number, row) for number, row in headers.head_of(grid) if number < header.number + 1]
    tables = [FileTable(grid, header, above[:-1] if header.names else above)]
    while following := _scan(tables[-1], told):
        following.first = tables[0]
        tables.append(following)
    for table in tables:
        before = [filled(row) for n, row in table.remarks if n == table.header.number - 1]
        caption = tidy(before[0][0]) if before and len(before[0]) == 1 else ""
        table.caption = caption if tables[1:] or caption == "WORLD" else ""
    layouts = {tuple(map(table.name_of, table.text_columns())) for table in tables}
    keys = [t.groups.keys() for t in tables[1:] if t.header.names == header.names]
    if header.year_column is None and (len(layouts) > 1 or any(k & tables[0].groups for k in keys)):
        for table in tables:
            table.title = table.caption * ("region" in table.label_columns)
    return tables


def label_names(tables: Iterable[FileTable]) -> list[str]:
    """The names of the columns that hold labels."""
    return [*{t.name_of(c): c for t in dict.fromkeys(tables) for c in t.text_columns()}]


def _scan(table: FileTable, told: Told) -> FileTable | None:
    """Sort the rows into series and remarks, up to the next header, whose table is returned."""
    table.label_columns, table.value_columns = assign_columns(table.grid, table.header, told)
    header, groups, year_column = table.header, table.groups, table.header.year_column
    columns = list(table.label_columns.values())
    width = max([*columns, year_column or 0]) + 1
    # With fewer than two columns itemgetter gives no tuple, so the first is taken twice.
    key_of = itemgetter(*columns, columns[0]) if columns else lambda _: ()
    first_name = cell_at(header.names, columns[0]) if columns else None  # It marks a new header.
    last_data = 0
    for number, row in table.grid.rows(header.number + 1):
        if len(row) < width:
            row = row + [""] * (width - len(row))
        key = key_of(row)
        if year_column is None:
            has_values = len(row) > width and (row[width] != "" or any(row[width:]))
            is_usual = has_values and first_name not in key and all(key)
        else:
            is_usual = year_of(row[year_column]) is not None
        if not is_usual or row[0].startswith(("#", ";", "//")):
            if not any(map(str.strip, row)):
                continue
            if last_data and (following := _as_header(table, number, row)):
                between = [remark for remark in table.remarks if remark[0] > last_data]
                del table.remarks[len(table.remarks) - len(between) :]
                return FileTable(table.grid, following, between)
            table.grid.check_calculated(number, [] if year_column is None else [row[year_column]])
            if _is_remark(table, row):
                table.remarks.append((number, row))
                continue
        groups[key].append(number)
        last_data = number
    return None


def _as_header(table: FileTable, number: int, row: Row) -> Header | None:
    if table.header.year_column is None:
        labels = headers.label_columns(row)
        is_alike = labels.keys() == headers.label_columns(table.header.names).keys()
        is_header = labels and (is_alike or (len(labels) > 1 and headers.header_years(row)))
        return Header(number, row, None) if is_header else None
    columns = [] if is_comment(row) or len(filled(row)) < 2 else headers.year_columns(row)
    if not columns or any(year_of(cell) or readings(cell) for cell in row):
        return None
    return Header(number, row, columns[0])


def _is_remark(table: FileTable, row: Row) -> bool:
    """Whether a row is text. One that might be faulty data is not, so that it gets reported."""
    year_column = table.header.year_column
    if is_comment(row):
        return True
    if year_column is None:
        labels = [cell_at(row, column) for column in table.label_columns.values()]
        has_number = any(re.search(r"\d", cell_at(row, c)) for c in table.value_columns)
        is_summary = labels[1:] and _SUMMARY.fullmatch(fold(" ".join(labels)))
        return bool(is_summary) or (not has_number and len(filled(labels)) < 2)
    year = row[year_column]
    if year_of(year) is not None:
        return False
    if not any(readings(cell_at(row, column)) for column in table.value_columns):
        return True
    if table.grid.delimiter == SPACES and not re.search(r"\d", year):
        return True
    first = fold(filled(row)[0])
    is_summary = _SUMMARY.match(first)
    is_prose = re.match(r"\W*[^\W\d]+(?::| [^\W\d]{2,} )", first)
    is_labelled = any(fold(row[column]) == first for column in table.label_columns.values())
    return bool(is_summary or is_prose) and not (is_labelled and year.strip())
