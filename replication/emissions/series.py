"""Read the numbers of a chosen series, and give it one value in GtC for every year."""

import math
import shlex
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import chain
from typing import TypeAlias

import numpy as np
import pandas as pd

from replication.base.errors import InputError
from replication.emissions.limits import MAX_SPAN_YEARS
from replication.emissions.records import Record
from replication.emissions.table.cells import is_date, is_gap
from replication.emissions.table.headers import cell_at
from replication.emissions.table.layouts import FileTable
from replication.emissions.table.numbers import Point, numbers_of, points_of
from replication.emissions.text import fold, listing, names_of, quoted, tidy, year_ranges
from replication.emissions.vocabulary.units import Unit, settle_unit, units_in

Yearly: TypeAlias = "pd.Series[float]"
_LATEST_FIRST_YEAR = 9999
CELL_NOTES = (
    "Read {marks} as no data, in {years}.",
    "Used values that the file flags {marks}, in {years}.",
    "The file gives the same value more than once for {years}. It was counted once.",
    "Interpolated linearly for {years}.",
    "Cells are empty for {years}. None was extrapolated.",
)


@dataclass(frozen=True)
class Annual:
    """A series with a value for every year from its first to its last."""

    gtc: Yearly
    units: list[Unit]
    #: For each of ``CELL_NOTES``, the years that it applies to, with the marks in their cells.
    remarks: dict[str, dict[int, str]]


def read_series(
    records: list[Record], given: Unit | None, decimal: str | None, *, is_raw: bool = False
) -> Annual | None:
    """Join the parts of a series and interpolate, in its own unit if raw. None if it is blank."""
    seen: dict[int, tuple[float, Point, FileTable]] = {}
    gaps: dict[int, str] = {}
    units, repeats = [], []
    for record in records:
        points = list(points_of(record.entry))
        gaps |= {point.year: tidy(point.cell) for point in points if is_gap(point.cell)}
        if not (points := [point for point in points if not is_gap(point.cell)]):
            continue
        numbers = numbers_of(record.entry, points, decimal)
        units += [] if is_raw else [_unit_of(record, given)]
        factor = 1.0 if is_raw else units[-1].gtc
        for point, number in zip(points, (n * factor for n in numbers), strict=True):
            value, earlier, table = seen.setdefault(point.year, (number, point, record.table))
            if earlier is not point:
                agree = math.isclose(value, number, rel_tol=1e-12)
                repeats.append(point.year)
                # Two stretches of one series may well meet in a year.
                if table is record.table and (repeats[1:] or not agree):
                    _check_one_series(table, earlier, point)
                _check_repeat(record.table, earlier, point, agree)
    if not seen:
        return None
    years = sorted(seen)
    check_span(years[0], years[-1], quoted(records[0].flow.name))
    index = pd.RangeIndex(years[0], years[-1] + 1, name="year")
    gtc = pd.Series(np.interp(index, years, [seen[y][0] for y in years]), index=index, dtype=float)
    remarks = (
        {year: mark for year, mark in gaps.items() if mark and year not in seen},
        {year: point.flag for year, (_, point, _) in seen.items() if point.flag},
        dict.fromkeys(repeats, ""),
        {year: "" for year in index if year not in seen},
        {year: "" for year, mark in gaps.items() if not mark and year not in seen},
    )
    return Annual(gtc, list(dict.fromkeys(units)), dict(zip(CELL_NOTES, remarks, strict=True)))


def add_up(paths: Mapping[str, Yearly], notes: list[str], *, padded: bool) -> Yearly:
    """The sum over the years that all parts have, or if ``padded`` over those that any has."""
    first = (min if padded else max)(path.index[0] for path in paths.values())
    last = (max if padded else min)(path.index[-1] for path in paths.values())
    if first > last:
        raise InputError(f"{names_of(paths)} have no year in common.")
    check_span(first, last, "the sum")
    years = pd.RangeIndex(first, last + 1, name="year")
    parts = pd.DataFrame({name: path.reindex(years, fill_value=0) for name, path in paths.items()})
    if uneven := [name for name, path in paths.items() if len(path) != len(years)]:
        outside = f"Nothing is counted outside the years given for {names_of(uneven, 5)}."
        shared = f"The sum covers only {year_ranges(years)}, which all its parts have."
        notes.append(outside if padded else shared)
    return parts.sum(axis="columns").rename("emissions_gtc")


def check_span(first: int, last: int, name: str) -> None:
    """Refuse more years than the limit, and years that no calendar has reached."""
    if first > _LATEST_FIRST_YEAR:
        raise InputError(f"The years of {name} start at {first}. Are they a spreadsheet's days?")
    if last - first >= MAX_SPAN_YEARS:
        limit = f"the limit is a span of {MAX_SPAN_YEARS:,} years"
        raise InputError(f"The years of {name} run from {first} to {last}, and {limit}.")


def _unit_of(record: Record, given: Unit | None) -> Unit:
    name = quoted(record.flow.name)
    unit = settle_unit(record.units, given, name)
    in_name = [other for other in units_in(record.flow.name) if other.species]
    if in_name and unit not in in_name:
        raise InputError(f"The file gives {name} the unit {unit}, which contradicts its name.")
    return unit


def _check_one_series(table: FileTable, earlier: Point, point: Point) -> None:
    """Refuse rows for the same year that differ in a column which was not taken for a label."""
    if (column := table.telling_column(earlier.number, point.number, table.text_columns())) is None:
        return
    rows = chain.from_iterable(table.groups.values())
    cells = dict.fromkeys(tidy(cell_at(table.grid.row(number), column)) for number in rows)
    name = table.name_of(column)
    *flags, to_add = (f"--where {shlex.quote(f'{name}={cell}')}" for cell in [*cells, "all"])
    is_part = column != table.label_columns.get("unit")
    advice = f"\nIf they are parts of one sum, add {to_add}" if is_part else ""
    raise InputError(
        f"More than one series fits: {point.year} is given in {table.grid.place(earlier.number)} "
        f"and in {table.grid.place(point.number)}.\nChoose with {listing(flags, 100)}.{advice}"
    )


def _check_repeat(table: FileTable, earlier: Point, point: Point, agree: bool) -> None:
    first, second = (f"{quoted(p.cell)} in {table.grid.place(p.number)}" for p in (earlier, point))
    if is_date(earlier.stamp) and is_date(point.stamp) and fold(earlier.stamp) != fold(point.stamp):
        raise InputError(
            f"The year {point.year} has values for several dates: {first} and {second}. "
            "Give one total for each year."
        )
    if not agree:
        advice = " If a column tells the rows apart, give --where COLUMN=VALUE."
        advice *= earlier.number != point.number
        raise InputError(f"The year {point.year} is given twice: {first} and {second}.{advice}")
