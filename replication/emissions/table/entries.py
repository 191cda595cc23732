"""Give each series its labels, whether they stand in its rows, over its column or in a caption."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from operator import itemgetter

from replication.emissions.table.cells import year_of
from replication.emissions.table.columns import ADDED, TESTED
from replication.emissions.table.headers import bare_name, cell_at, filled, head_of, role_of
from replication.emissions.table.layouts import FileTable
from replication.emissions.text import fold, tidy
from replication.emissions.vocabulary.units import parse_unit, units_in

_ORIGIN = ("model", "scenario", "region")
_BLANK = ("",)
_Labels = dict[str, str]


@dataclass(frozen=True, eq=False)
class Subject:
    """What a series measures. One object serves all of a table's regions and scenarios."""

    table: FileTable
    #: None where the values run along the row.
    column: int | None
    variable: str
    #: The labels that were joined to name the variable.
    parts: tuple[str, ...]
    #: The cell of a column of gases.
    gas: str
    unit: str
    #: The name of the value column, where that is not part of the variable's.
    heading: str
    is_sector: bool


@dataclass(slots=True, eq=False)
class Entry:
    """A series, or a part of one, whose numbers have not been read yet."""

    model: str
    scenario: str
    region: str
    #: The cells of its label columns, as they were written.
    cells: tuple[str, ...]
    subject: Subject
    rows: list[int]

    def tested(self, name: str) -> str:
        """Its cell in a column that ``--where`` names, which is blank if its table has none."""
        roles = list(self.subject.table.label_columns)
        return self.cells[roles.index(TESTED + name)] if TESTED + name in roles else ""


class _Spellings(dict[str, str]):
    """Each way of writing a label leads to the first one met, so that labels compare as equal."""

    def __init__(self) -> None:
        self._first = {"": ""}

    def __missing__(self, cell: str) -> str:
        self[cell] = self._first.setdefault(fold(cell), tidy(cell))
        return self[cell]


def list_entries(tables: list[FileTable]) -> list[Entry]:
    """Every series in the tables."""
    spellings: dict[str, _Spellings] = defaultdict(_Spellings)
    return [entry for table in tables for entry in _entries(table, spellings)]


def _entries(table: FileTable, spellings: dict[str, _Spellings]) -> Iterator[Entry]:
    is_wide = table.header.year_column is None
    per_column: dict[int | None, dict[str, str]] = {None: {}} if is_wide else _column_labels(table)
    roles = list(table.label_columns)
    others = [role for role in roles if role not in _ORIGIN and not role.startswith(TESTED)]
    # A key ends in a blank, which stands in for any label that the table lacks.
    origin_of = itemgetter(*(roles.index(role) if role in roles else -1 for role in _ORIGIN))
    others_of = itemgetter(*map(roles.index, others), -1, -1)

    @cache
    def subjects(cells: tuple[str, ...]) -> list[tuple[str, str, str, Subject]]:
        found = dict(zip(others, map(tidy, cells), strict=False))
        listed = []
        for column, own in per_column.items():
            subject = _subject(table, column, found, own, len(per_column), spellings["variable"])
            region = own.get("region", table.caption)
            listed.append((own.get("model", ""), own.get("scenario", ""), region, subject))
        return listed

    models, scenarios, regions = (spellings[role] for role in _ORIGIN)
    for cells, rows in table.groups.items():
        key = cells + _BLANK
        model, scenario, region = origin_of(key)
        for own_model, own_scenario, own_region, subject in subjects(others_of(key)):
            by, under = models[model or own_model], scenarios[scenario or own_scenario]
            yield Entry(by, under, regions[region or own_region], cells, subject, rows)


def _subject(
    table: FileTable,
    column: int | None,
    found: _Labels,
    own: _Labels,
    columns: int,
    names: _Spellings,
) -> Subject:
    """Join what the row's cells say (``found``) to what stands over the column (``own``)."""
    sectors = [found[role] for role in found if role.startswith(("sector", "fuel", ADDED))]
    gas, parts = found.get("gas", ""), filled([found.get("variable", table.title), *sectors])
    if gas and not re.search(rf"\b{re.escape(fold(gas))}\b", fold("|".join(parts))):
        parts.insert(0, gas)
    heading, unit = own.get("variable", ""), found.get("unit", own.get("unit", ""))
    is_named_by_row = bool(found.keys() - {"unit"})
    if is_named_by_row:
        unit = unit or next((stated.text for stated in units_in(heading)), "")
    if columns > 1 or not is_named_by_row:
        parts, heading = filled([*parts, heading]), ""
    variable = names["|".join(parts)] or "value"
    return Subject(table, column, variable, tuple(parts), gas, unit, heading, any(sectors))


def _column_labels(table: FileTable) -> dict[int | None, dict[str, str]]:
    """Each value column's labels, from the header and from rows such as UNITS beside it."""
    names, columns = table.header.names, table.value_columns
    assert table.header.year_column is not None
    sole = ("obs value", "value") if "variable" in table.label_columns else ("obs value",)
    columns = [c for c in columns if fold(cell_at(names, c)).replace("_", " ") in sole] or columns
    columns = _without_times(table, columns) or columns
    counts = Counter(fold(cell_at(names, column)) for column in columns)
    labels = {column: {"variable": tidy(cell_at(names, column))} for column in columns}
    first_data = min((rows[0] for rows in table.groups.values()), default=0)
    for number, row in table.remarks:
        cells = {column: tidy(cell_at(row, column)) for column in columns}
        role = role_of(cell_at(row, table.header.year_column))
        role = "variable" if role == "gas" else role
        is_near = table.header.number - 1 <= number < first_data
        if number > first_data or not any(cells.values()):
            continue
        has_units = is_near and any(parse_unit(cell).tonnes for cell in cells.values())
        is_title = len(filled(list(cells.values()))) < 2 and number < table.header.number
        if (role == "unit" or has_units) and not is_title:
            role = "unit"
            table.unit_rows.add(number)
        elif role not in (*_ORIGIN, "variable") or not all(cells.values()):
            continue
        for column, cell in cells.items():
            if role == "variable" and columns[1:]:  # MAGICC7 has the regions in its YEARS row.
                labels[column].setdefault("region", labels[column]["variable"])
            labels[column][role] = cell
    for column, own in labels.items():
        if counts[fold(own["variable"])] > 1 and not own.keys() & set(_ORIGIN):
            own["variable"] = f"{own['variable']} (column {column + 1})".lstrip()
    return dict(labels.items())


def _without_times(table: FileTable, columns: list[int]) -> list[int]:
    """Leave out the bounds of a year, which keep step with it, and a nameless count of the rows."""
    at = table.header.year_column or 0
    head = head_of(table.grid, table.header.number + 1)[:50]
    rows = [(year, row) for _, row in head if (year := year_of(cell_at(row, at)) or 0) > 1000]

    def is_time(column: int) -> bool:
        name = bare_name(table.name_of(column))
        if column < at and re.fullmatch(r"|unnamed: 0", name):
            return all(cell_at(row, column).isdigit() for _, row in rows)
        leads = {(year_of(cell_at(row, column)) or 0) - year for year, row in rows}
        keeps_step = len(rows) > 1 and len(leads) == 1 and abs(min(leads)) <= 10
        return keeps_step or bool(re.match(r"(?:time|year) ?(?:bound|bnd)", name))

    return [column for column in columns if not is_time(column)]
