"""Tell the columns of labels from those of values, by their names and their first cells."""

import re
from collections.abc import Mapping, Sequence
from itertools import islice
from typing import NamedTuple, TypeAlias

from replication.base.errors import InputError
from replication.emissions.table import headers
from replication.emissions.table.cells import Uncalculated, is_date, is_gap, readings, year_of
from replication.emissions.table.grids import SPACES, Grid, Row
from replication.emissions.table.headers import Header, bare_name, cell_at, filled, label_columns
from replication.emissions.text import fold, quoted
from replication.emissions.vocabulary.gases import is_a_gas
from replication.emissions.vocabulary.places import Place

#: The values that ``--where`` accepts in each column that it names.
Conditions: TypeAlias = Mapping[str, Sequence[str]]
Columns: TypeAlias = list[int]
#: The column that does each job.
Jobs: TypeAlias = dict[str, int]
#: With a column's name after them, these are the jobs of a column that ``--where`` tests, and of
#: one whose several values must be told apart so that they can be added.
TESTED, ADDED = "tested ", "added "

_VARIABLE_ROLES = {"variable", "gas", "sector", "fuel"}
_NOT_TEXT = {"none", "-"}
_DERIVED = re.compile(r"\b(?:growth|change|share|rank|cagr)\b|%")


class Told(NamedTuple):
    """What the user has said that bears on the columns."""

    where: Conditions
    region_column: str | None
    #: Whether a variable is asked for by several labels in one, as Eurostat packs them.
    keeps_packed: bool


def assign_columns(grid: Grid, header: Header, told: Told) -> tuple[Jobs, Columns]:
    """The label columns by their job, and the value columns."""
    names, year_column = header.names, header.year_column
    grid.check_calculated(header.number, names)
    head = headers.head_of(grid, header.number + 1)
    sample = [row for _, row in head if not headers.is_comment(row)]
    if year_column is None:
        derived = _derived_columns(grid, header)
        values = [column for column in headers.header_years(names) if column not in derived]
        others = sorted(set(range(len(names))) - {*values, *derived})
        _check_year_names(grid, header, values, others, sample)
        sample = [row for row in sample if len(filled(row)) > 1]
    else:
        if len(headers.year_columns(names)) > 1:
            advice = "Keep one table, or put the tables one below another."
            place = grid.place(header.number)
            raise InputError(f"The header in {place} has several year columns. {advice}")
        sample = _first_block(sample, year_column)
        width = len(names) or max(map(len, sample), default=0)
        if grid.delimiter == SPACES and {len(row) for row in sample} == {2} and width > 2:
            names[1:], width = [" ".join(names[1:])], 2
        others = [column for column in range(width) if column != year_column]
    texts = [column for column in others if _holds_text(sample, column)]
    summed = [c for a, v in told.where.items() if v == ["all"] for c in _named(names, texts, a)]
    texts_left = [column for column in texts if column not in summed]  # Their jobs may be guessed.
    labels = _labels(header, sample, texts_left, _named(names, others, told.region_column or ""))
    labels |= _chosen_columns(names, others, labels, told.where)
    if year_column is not None:
        rest = (column for column in others if column not in (*texts, *labels.values()))
        rows = [names] if names else sample
        values = [column for column in rest if any(cell_at(row, column).strip() for row in rows)]
    return labels, values


def _labels(header: Header, sample: list[Row], texts: Columns, region: Columns) -> Jobs:
    """Each job goes to the column that is named for it, or else to one whose cells show it."""
    # "Gas" may as well head the emissions from natural gas, and "area" square kilometres.
    names = list(header.names)
    for column, name in enumerate(names):
        if bare_name(name) in ("gas", "em", "fuel", "area") and _holds_numbers(sample, column):
            names[column] = ""
    if region:
        names = [name * (headers.role_of(name) != "region") for name in names]
        names[region[0]] = "region"
    labels = label_columns(names)
    has_variable = bool(labels.keys() & _VARIABLE_ROLES)
    # A column of occasional notes may mention a gas or a country too.
    usual = [c for c in texts if 2 * len(filled([cell_at(row, c) for row in sample])) > len(sample)]
    if "gas" not in labels and (gas := _gas_column(names, sample, usual)) is not None:
        labels = label_columns([n * (c != gas) for c, n in enumerate(names)]) | {"gas": gas}
    years = [] if header.year_column is None else [header.year_column]

    def distinct(*columns: int) -> int:
        return len({tuple(cell_at(row, c) for c in (*years, *columns)) for row in sample})

    for role in ("fuel", "sector") if "variable" in labels else ():
        # Beside a variable, a category may as well describe the scenario.
        rest = [column for other, column in labels.items() if other != role]
        if role in labels and distinct(*rest) == distinct(*labels.values()):
            del labels[role]
    spare = [column for column in texts if column not in labels.values()]
    if "region" not in labels and (years or labels.keys() & _VARIABLE_ROLES):
        labels |= _region_column(sample, [column for column in spare if column in usual])
        if "region" in labels:
            spare.remove(labels["region"])
    if spare and not (years or has_variable or "region" in labels):
        return labels | {"variable": spare[0]}
    # A column of unknown name, without which the series could not be told apart.
    role = "region" if "region" not in labels else "scenario" if has_variable else "variable"
    for column in spare if role not in labels else []:
        is_full = all(cell_at(row, column).strip() for row in sample)
        if is_full and distinct(*labels.values(), column) >= 1.5 * distinct(*labels.values()):
            return labels | {role: column}
    return labels


def _distinct_cells(sample: list[Row], column: int) -> set[str]:
    return {cell for cell in {cell_at(row, column) for row in sample} if not is_gap(cell)}


def _gas_column(names: Row, sample: list[Row], texts: Columns) -> int | None:
    """A column that mostly names gases. PRIMAP calls it the entity, as others do the country."""
    for column in texts:
        name = cell_at(names, column)
        is_place = bare_name(name) in ("state", "province")  # As CO and BC.
        is_free = not (headers.role_of(name) or is_place) or bare_name(name) == "entity"
        cells = _distinct_cells(sample, column)
        if is_free and 2 * sum(map(is_a_gas, cells)) > len(cells):
            return column
    return None


def _region_column(sample: list[Row], spare: Columns) -> Jobs:
    """The first column that mostly names known countries, and nearly as many as any other does."""
    counts = {}
    for column in spare:
        places = list(map(Place, _distinct_cells(sample, column)))
        known = sum(place.is_country for place in places)
        counts[column] = known if known > 0.6 * len(places) else 0
    fitting = [c for c, known in counts.items() if known and known >= 0.8 * max(counts.values())]
    return {"region": fitting[0]} if fitting else {}


def _chosen_columns(names: Row, possible: Columns, labels: Jobs, where: Conditions) -> Jobs:
    """The columns that ``--where`` names. They hold labels, even if these are numbers."""
    chosen = {}
    for name, values in where.items():
        found = _named(names, possible, name)
        if (column := found[0] if found else labels.get(fold(name))) is not None:
            chosen[TESTED + name] = column
            if is_several(values) and column not in labels.values():
                chosen[ADDED + name] = column
    return chosen


def is_several(values: Sequence[str]) -> bool:
    """Whether a condition may let more than one value through."""
    return len(values) > 1 or fold(values[0]) == "all"


def _named(names: Row, possible: Columns, name: str) -> list[int]:
    found = [c for c in possible if fold(cell_at(names, c)) == fold(name) != ""]
    return found + [c for c in possible if bare_name(cell_at(names, c)) == bare_name(name) != ""]


def _derived_columns(grid: Grid, header: Header) -> set[int]:
    """Columns of growth rates and shares after the years, as the Energy Institute prints them."""
    names, years = header.names, headers.header_years(header.names)
    above = [row for _, row in islice(grid.rows(), max(header.number - 3, 0), header.number - 1)]
    # They repeat a year, or span several as 2011-21 does, which looks like a month.
    single = years if is_date(names[years[0]]) else [c for c in years if not is_date(names[c])]
    first_of = {year_of(names[column]): column for column in reversed(single)}
    after = range(max(first_of.values()) + 1, len(names))
    captions = [c for row in above for c in after if _DERIVED.search(fold(cell_at(row, c)))]
    return {c for c in after if captions or _DERIVED.search(fold(names[c]))}


def _first_block(sample: list[Row], year_column: int) -> list[Row]:
    block: list[Row] = []
    for row in sample:
        if year_of(cell_at(row, year_column)) is not None:
            block.append(row)
        elif block and headers.year_columns(row):
            break
    return block


def _holds_numbers(sample: list[Row], column: int) -> bool:
    """Whether any cell is a number, or the column is so far empty."""
    cells = _distinct_cells(sample, column)
    return not cells or any(isinstance(cell, Uncalculated) or readings(cell) for cell in cells)


def _holds_text(sample: list[Row], column: int) -> bool:
    cells = [cell for cell in _distinct_cells(sample, column) if fold(cell) not in _NOT_TEXT]
    if _holds_numbers(sample, column):
        return False
    # Numbers that are all at fault, as "9 Gt" is, must still be read so that they get reported.
    return 2 * sum(bool(re.match(r"\W{0,2}\d", fold(cell))) for cell in cells) < len(cells)


def _check_year_names(
    grid: Grid, header: Header, values: Columns, others: Columns, sample: list[Row]
) -> None:
    """Refuse a mistyped year, whose column would otherwise be passed over."""
    for column in others:
        name = header.names[column]
        is_among_years = values[0] < column < values[-1]
        is_numeric = any(readings(cell_at(row, column)) for row in sample)
        is_like_a_year = re.fullmatch(r"\d.{2,9}|\D{1,7}\d{4}\D{0,7}|#\S{3,}|nan|n/a", fold(name))
        if is_numeric and (is_among_years or is_like_a_year):
            place = grid.place(header.number)
            raise InputError(f"In {place}, {quoted(name)} heads numbers but is not a year.")
