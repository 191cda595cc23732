"""The sheets of an xlsx workbook, as grids."""

import io
import re
import traceback
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from replication.base.errors import InputError
from replication.emissions.limits import MAX_UNPACKED_MB, MAX_WORKBOOK_CELLS
from replication.emissions.table.cells import Uncalculated
from replication.emissions.table.grids import Grid, Row, StoredGrid, as_cell
from replication.emissions.text import fold, listing, quoted, tidy

# A formula that no spreadsheet has calculated yet would otherwise read as a blank cell.
_UNCALCULATED = re.compile(rb"(?:</f>|<f [^<>]*/>)(?:<v ?/>|<v></v>)?</c>")
# XlsxWriter stores a zero for every result, and marks the workbook as still to be calculated.
_STALE = re.compile(rb'fullCalcOnLoad="(?:1|true)"|calcOnSave="(?:0|false)"')
_STORED_ZERO = re.compile(rb"(?:</f>|<f [^<>]*/>)<v>0</v>")
_WORKBOOK_PART = re.compile(r"xl/workbook\w*\.xml")
_MERGED = re.compile(rb'<mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')


def sheet_grids(content: bytes, sheet: str | None) -> list[Grid]:
    """Every sheet of the workbook, or the one named."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They concern styles and other things not read.
            _check_archive(archive)
            return list(_read_sheets(content, archive, sheet))
    except Exception as error:  # Zip, XML and openpyxl have no error class in common.
        *_, (frame, _) = traceback.walk_tb(error.__traceback__)
        if frame.f_globals["__name__"].startswith("replication") or isinstance(error, MemoryError):
            raise  # A refusal or a fault of our own, for which the workbook is not to blame.
        raise InputError(f"The workbook is damaged: {tidy(str(error))[:200]}") from error


def _check_archive(archive: zipfile.ZipFile) -> None:
    unpacked_mb = sum(part.file_size for part in archive.infolist()) / 1e6
    if unpacked_mb > MAX_UNPACKED_MB:
        advice = f"The limit is {MAX_UNPACKED_MB} MB. Save the sheet that you need as CSV."
        raise InputError(f"The workbook unpacks to {unpacked_mb:.0f} MB. {advice}")
    if not any(map(_WORKBOOK_PART.fullmatch, archive.namelist())):
        raise InputError("The file is a zip archive, not a workbook. Unpack it or save it as xlsx.")


def _read_sheets(content: bytes, archive: zipfile.ZipFile, wanted: str | None) -> Iterator[Grid]:
    def opened(*, values: bool) -> Any:
        options = {"read_only": True, "data_only": values, "keep_links": False}
        return closing(openpyxl.load_workbook(io.BytesIO(content), **options))

    cells_left = MAX_WORKBOOK_CELLS
    main_part = next(filter(_WORKBOOK_PART.fullmatch, archive.namelist()))
    is_stale = _STALE.search(archive.read(main_part))
    no_result = ("", "0") if is_stale else ("",)
    with opened(values=True) as book:
        sheets = [s for s in book.worksheets if wanted is None or fold(s.title) == fold(wanted)]
        if wanted is not None and not sheets:
            choices = listing((quoted(sheet.title) for sheet in book.worksheets), 40)
            raise InputError(f"There is no sheet {quoted(wanted)}. --sheet takes: {choices}.")
        for sheet in sheets:
            rows = _rows(sheet, cells_left)
            # The streaming reader reports neither merged cells nor missing results.
            markup = archive.read(sheet._worksheet_path)
            if _UNCALCULATED.search(markup) or (is_stale and _STORED_ZERO.search(markup)):
                with opened(values=False) as with_formulas:
                    formulas = _rows(with_formulas[sheet.title], cells_left)
                for row, formula_row in zip(rows, formulas, strict=True):
                    row[:] = [
                        Uncalculated(formula) if cell in no_result and formula != cell else cell
                        for cell, formula in zip(row, formula_row, strict=True)
                    ]
            for merged in _MERGED.findall(markup):
                _fill_down(rows, merged.decode())
            cells_left -= sum(map(len, rows))
            yield StoredGrid(rows, tidy(sheet.title))


def _rows(sheet: Any, most_cells: int) -> list[Row]:
    sheet.reset_dimensions()  # Some programs declare too small a size, which would cut rows off.
    rows = []
    for values in sheet.iter_rows(values_only=True):
        most_cells -= len(values) or 1
        if most_cells < 0:
            raise InputError(f"The workbook spans more than {MAX_WORKBOOK_CELLS:,} cells.")
        rows.append(["" if value is None else as_cell(value) for value in values])
    return rows


def _fill_down(rows: list[Row], merged: str) -> None:
    """Repeat a name that is merged over several rows, as pandas writes an index."""
    left, top, right, bottom = (bound or 0 for bound in range_boundaries(merged))
    if left == right and top <= len(rows) and left <= len(rows[top - 1]):
        for row in rows[top:bottom]:
            if left <= len(row):
                row[left - 1] = rows[top - 1][left - 1]
