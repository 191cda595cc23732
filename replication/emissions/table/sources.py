"""Open a file, a bundled scenario or a pandas object, and list the series in it."""

import os
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Protocol, TypeAlias, runtime_checkable

import pandas as pd

from replication import datasets
from replication.base.errors import InputError
from replication.emissions.limits import HEAD_ROWS, MAX_FILE_MB
from replication.emissions.table.columns import Told
from replication.emissions.table.entries import Entry, list_entries
from replication.emissions.table.grids import Grid, decoded_lines, frame_grid, text_grids
from replication.emissions.table.headers import bare_name, find_header, header_years, year_columns
from replication.emissions.table.layouts import find_tables, label_names
from replication.emissions.text import names_of, quoted, tidy


@runtime_checkable
class IamData(Protocol):
    """pyam's ``IamDataFrame``, known by its method so that pyam need not be installed."""

    def timeseries(self) -> pd.DataFrame: ...


Source: TypeAlias = "str | os.PathLike[str] | pd.DataFrame | pd.Series[float] | IamData"

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook",
    b"\x1f\x8b": "compressed with gzip",
    b"%PDF": "a PDF",
    b"\x89HDF": "netCDF or HDF",
    b"CDF\x01": "netCDF",
    b"PAR1": "Parquet",
    b"<!DOCTYPE": "a web page",
    b"version https://git-lfs": "a Git LFS pointer, not the data",
}


@dataclass(frozen=True)
class Contents:
    """The series of a source, with its name and any notes on how it was read."""

    name: str
    entries: list[Entry]
    notes: list[str]


def open_source(source: Source, sheet: str | None, encoding: str | None, told: Told) -> Contents:
    """List the series of a source. A file goes before a bundled scenario of the same name."""
    notes: list[str] = []
    if isinstance(source, IamData) and not isinstance(source, pd.DataFrame | pd.Series):
        try:
            source = source.timeseries()
        except ValueError as error:  # As when a filter has left nothing.
            raise InputError(f"The IamDataFrame gives no table: {error}") from error
    if isinstance(source, pd.DataFrame | pd.Series):
        name, sheets = "emissions", [[frame_grid(_with_named_years(source))]]
    elif not isinstance(source, str | os.PathLike):
        kinds = "a path, a scenario's name, a pandas Series or DataFrame, or an IamDataFrame"
        raise InputError(f"Emissions are {kinds}, not {type(source).__name__}.")
    elif (name := str(source).lower()) in datasets.scenario_names() and not Path(source).is_file():
        bundled = datasets.read_table(f"scenarios/{name}.csv", "year")
        sheets = [[frame_grid(bundled.dropna(subset="total_gtc"))]]  # A note names the other years.
    else:
        name, content = tidy(Path(source).stem), _content(Path(source))
        if content.startswith(b"PK\x03\x04"):
            from replication.emissions.table.workbooks import sheet_grids

            sheets = [[grid] for grid in sheet_grids(content, sheet)]
        else:
            lines, notes = decoded_lines(content, encoding)
            sheets = [text_grids(lines)]
        del content
    if sheet is not None and not sheets[0][0].sheet:
        raise InputError("--sheet applies only to an xlsx workbook.")
    return Contents(name, _entries(sheets, told, notes), notes)


def _entries(sheets: list[list[Grid]], told: Told, notes: list[str]) -> list[Entry]:
    tables, faults = [], []
    for grids in sheets:
        try:
            if found := find_header(grids, unpack=not told.keeps_packed):
                tables += find_tables(*found, told)
        except InputError as fault:  # One odd sheet should not block the others.
            faults.append(fault)
    entries = list_entries(tables)
    if faults and not entries:
        raise faults[0]
    if not entries:
        need = f"a column or a header of years, with numbers beside them, within {HEAD_ROWS} rows"
        raise InputError(f"No table of emissions was found. It needs {need} of the top.")
    if (column := told.region_column) is None:
        if column := tables[0].guessed("region"):
            notes.append(f"Took {quoted(column)} for the regions. --region-column names another.")
    elif bare_name(column) not in map(bare_name, names := label_names(tables)):
        raise InputError(f"There is no column {column!r}. --region-column takes {names_of(names)}.")
    notes += [f"A sheet was passed over. {fault}" for fault in faults]
    return entries


def _with_named_years(data: "pd.DataFrame | pd.Series[float]") -> "pd.DataFrame | pd.Series[float]":
    """Call an unnamed index the year, unless the columns already hold the years."""
    names = [] if isinstance(data, pd.Series) else [str(name) for name in data.columns]
    if data.index.nlevels > 1 or data.index.name or year_columns(names) or header_years(names):
        return data
    counts_rows = bool(names) and data.index.equals(pd.RangeIndex(len(data)))
    return data if counts_rows else data.rename_axis("year")


def _content(path: Path) -> bytes:
    limit = MAX_FILE_MB * 1_000_000
    try:
        size = path.stat().st_size
        with path.open("rb") as file:
            # A pipe has no size to ask for.
            content = b"" if size > limit else file.read((size or limit) + 1)
    except FileNotFoundError:
        names = datasets.scenario_names()
        nearest = get_close_matches(str(path).lower(), names, n=1)
        hint = f" Did you mean {nearest[0]!r}?" if nearest else ""
        hint += f" The scenarios are: {', '.join(names)}."
        raise InputError(f"There is no such file, nor a bundled scenario so named.{hint}") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read it: {reason}.") from error
    if max(size, len(content)) > limit:
        raise InputError(f"The file is larger than the limit of {MAX_FILE_MB} MB.")
    if not content or content.isspace():
        raise InputError("The file is empty.")
    for start, description in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise InputError(f"The file is {description}. Save its table as CSV or xlsx.")
    return content
