"""Rows of text cells, from a text file, a workbook's sheet or a pandas object."""

import codecs
import csv
import datetime
import io
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from replication.base.errors import InputError
from replication.emissions.limits import MAX_LINE_CHARACTERS
from replication.emissions.table.cells import StoredNumber, Uncalculated
from replication.emissions.text import quoted

Row = list[str]
SPACES = " "

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS_1252 = {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(0x80, 0x100)}
# Between spaces, a cell is a quoted text, or a word with any bracket that follows it.
_SPACED_CELL = re.compile(r'"([^"]*)"|([^\s#]\S*(?: [(\[][^()\[\]]*[)\]])?)')


class Grid(ABC):
    """Rows, numbered from 1 as an editor or a spreadsheet shows them."""

    sheet = ""
    #: Empty where cells are not separated by a character.
    delimiter = ""
    #: Whether a number may have letters after it, as Eurostat marks a provisional one with p.
    has_flags = False

    @abstractmethod
    def rows(self, first: int = 1) -> Iterator[tuple[int, Row]]:
        """Each row from number ``first`` on, with its number."""

    def row(self, number: int) -> Row:
        """One row."""
        return next(self.rows(number))[1]

    def place(self, number: int) -> str:
        """A row as a message names it."""
        return f"row {number}" + (f" of sheet {self.sheet!r}" if self.sheet else "")

    def check_calculated(self, number: int, cells: Iterable[str]) -> None:
        """Refuse a formula without a result among these cells of a row."""
        for cell in cells:
            if isinstance(cell, Uncalculated):
                fault = f"{quoted(cell)} is a formula that was never calculated"
                advice = "Open the workbook in a spreadsheet, recalculate it and save it."
                raise InputError(f"In {self.place(number)}, {fault}. {advice}")


@dataclass
class TextGrid(Grid):
    """Lines that are split only on demand, which keeps a large file small in memory."""

    lines: list[str]
    has_quotes: bool
    delimiter: str

    def rows(self, first: int = 1) -> Iterator[tuple[int, Row]]:
        lines = map(self.lines.__getitem__, range(first - 1, len(self.lines)))
        if self.delimiter == SPACES:
            return enumerate(map(_split_at_spaces, lines), first)
        if not self.has_quotes:  # Then a row is a line, which is much quicker to follow.
            return enumerate(self._split(lines), first)
        return self._quoted_rows(lines, first)

    def _split(self, lines: Iterable[str], *, strict: bool = False) -> Any:
        return csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=strict)

    def _quoted_rows(self, lines: Iterable[str], first: int) -> Iterator[tuple[int, Row]]:
        reader = self._split(lines)
        number = first
        try:
            for row in reader:
                following = first + reader.line_num
                if following > number + 1:  # An open quote would swallow the rows after it.
                    list(self._split(self.lines[number - 1 : following - 1], strict=True))
                yield number, row
                number = following
        except csv.Error:
            fault = "a quotation mark that is not closed, or too long a cell"
            raise InputError(f"Row {number} has {fault}.") from None


def _split_at_spaces(line: str) -> Row:
    cells = [within or word for within, word in _SPACED_CELL.findall(line)]
    if cells and line.lstrip().startswith("#"):
        cells[0] = "#" + cells[0]
    return cells


def text_grids(lines: list[str]) -> list[Grid]:
    """The lines under each delimiter, in the order in which to try them."""
    # Only the slower way of reading reports a cell that is too long for the csv module.
    is_long = max(map(len, lines), default=0) > csv.field_size_limit()
    has_quotes = is_long or any('"' in line for line in lines)
    # A comma or a space may also be part of a number, so these come last.
    return [TextGrid(lines, has_quotes, delimiter) for delimiter in ("\t", ";", ",", SPACES)]


class PackedGrid(Grid):
    """Eurostat's table, in which the labels share one column, with commas between them."""

    has_flags = True

    def __init__(self, grid: Grid, column: int, commas: int) -> None:
        self.sheet, self.delimiter = grid.sheet, grid.delimiter
        self._grid, self._column, self._commas = grid, column, commas

    def rows(self, first: int = 1) -> Iterator[tuple[int, Row]]:
        at, commas = self._column, self._commas
        for number, row in self._grid.rows(first):
            labels = "".join(row[at : at + 1]).partition("\\")[0].split(",", commas)
            yield number, [*row[:at], *(labels + [""] * commas)[: commas + 1], *row[at + 1 :]]


@dataclass
class StoredGrid(Grid):
    """Cells that were stored apart."""

    cells: list[Row]
    sheet: str = ""

    def rows(self, first: int = 1) -> Iterator[tuple[int, Row]]:
        return ((number, self.cells[number - 1]) for number in range(first, len(self.cells) + 1))


class _FrameGrid(StoredGrid):
    def place(self, number: int) -> str:
        return f"the row at position {number - 2}" if number > 1 else "the header"


def as_cell(value: object) -> str:
    """A stored value as a cell: blank if missing, and a date in ISO form."""
    if isinstance(value, str):
        return value
    if value is None or value is pd.NA or value is pd.NaT:
        return ""
    if isinstance(value, Real) and not isinstance(value, bool | np.bool_):
        return StoredNumber(repr(float(value)).removesuffix(".0")) if value == value else ""
    return value.isoformat()[:10] if isinstance(value, datetime.date) else str(value)


def frame_grid(data: "pd.DataFrame | pd.Series[float]") -> Grid:
    """A pandas object as the table that it would be saved as."""
    frame = data
    if isinstance(frame, pd.Series):
        frame = frame.to_frame(frame.name if isinstance(frame.name, str) else "value")
    if frame.columns.nlevels > 1:
        raise InputError("The columns have several levels. Stack all but one into the index.")
    index = frame.index
    header = [as_cell(name) for name in (*index.names, *frame.columns)]
    rows = ((*(k if index.nlevels > 1 else [k]), *row) for k, *row in frame.itertuples(name=None))
    return _FrameGrid([header, *(list(map(as_cell, row)) for row in rows)])


def decoded_lines(content: bytes, encoding: str | None) -> tuple[list[str], list[str]]:
    """The lines of a text file, and a note if its encoding had to be assumed."""
    if encoding := encoding or _wide_encoding(content):
        try:
            content = content.decode(encoding).encode("utf-8")
        except LookupError:
            raise InputError(f"Unknown encoding {encoding!r}. An example is cp1251.") from None
        except UnicodeError:
            raise InputError(f"The file is not valid {encoding} text.") from None
    notes = []
    try:
        lines = _lines(content, "strict")
    except UnicodeDecodeError:
        lines = [line.translate(_WINDOWS_1252) for line in _lines(content, "surrogateescape")]
        advice = "If names look wrong, give --encoding."
        notes.append(f"The file is not UTF-8, so its text was read as Windows-1252. {advice}")
    if max(map(len, lines), default=0) > MAX_LINE_CHARACTERS:
        raise InputError(f"A line is longer than the limit of {MAX_LINE_CHARACTERS:,} characters.")
    return lines, notes


def _lines(content: bytes, errors: str) -> list[str]:
    return io.TextIOWrapper(io.BytesIO(content), "utf-8-sig", errors, newline="").readlines()


def _wide_encoding(content: bytes) -> str | None:
    """UTF-16 or UTF-32, known by its mark or else by the zero in every other byte."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:400]
    for offset, encoding in enumerate(("utf-16-be", "utf-16-le")):
        if start[offset::2].count(0) > 0.4 * len(start):
            return encoding
    return None
