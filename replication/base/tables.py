"""Turn a table into aligned text, CSV, TSV, JSON, a web page or a workbook."""

import io
import json
import math
from numbers import Integral, Real

import numpy as np
import pandas as pd

from replication.base.errors import InputError

_SHEET_ROWS, _SHEET_COLUMNS = 1_048_576, 16_384
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def format_cell(value: object, digits: int = 6) -> str:
    """A value as people read it: numbers to ``digits`` significant figures, gaps left blank."""
    if _is_missing(value):
        return ""
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, Real) and not isinstance(value, Integral):
        number = float(value) + 0.0  # Adding zero drops the sign of -0.0.
        return f"{number:.0f}" if 10**digits <= abs(number) < 1e9 else f"{number:.{digits}g}"
    return str(value)


def is_number(text: str) -> bool:
    """Whether the text is a plain number."""
    try:
        return math.isfinite(float(text))
    except ValueError:
        return False


def to_text(table: pd.DataFrame) -> str:
    """Aligned columns for a terminal, numbers to the right and text to the left."""
    columns = []
    for name, values in table.items():
        cells = [printable(cell) for cell in (str(name), *map(format_cell, values))]
        width = max(map(len, cells))
        numeric = all(is_number(cell) for cell in cells[1:] if cell)
        columns.append([cell.rjust(width) if numeric else cell.ljust(width) for cell in cells])
    return "".join("  ".join(row).rstrip() + "\n" for row in zip(*columns, strict=True))


def to_csv(table: pd.DataFrame, separator: str = ",") -> str:
    """CSV at full precision. Text that a spreadsheet would run gets a leading apostrophe."""
    safe = table.rename(columns=_inert)
    for position, dtype in enumerate(safe.dtypes):
        if not pd.api.types.is_numeric_dtype(dtype):
            cells = [_inert(cell) for cell in safe.iloc[:, position]]
            safe.isetitem(position, np.array(cells, dtype=object))
    return safe.to_csv(sep=separator, index=False, lineterminator="\n")


def to_tsv(table: pd.DataFrame) -> str:
    """The same with tabs."""
    return to_csv(table, "\t")


def to_html(table: pd.DataFrame) -> str:
    """A page that holds one table, at full precision, in which no text is markup."""
    cells = table.astype(object).map(lambda value: "" if _is_missing(value) else str(value))
    head = '<head><meta charset="utf-8"><title>Carbon cycles in economic models</title></head>'
    with pd.option_context("display.max_colwidth", None):
        body = cells.to_html(index=False)
    return f'<!DOCTYPE html>\n<html lang="en">{head}<body>\n{body}\n</body></html>\n'


def to_workbook(table: pd.DataFrame) -> bytes:
    """An xlsx file with one sheet, ``data``, in which no text is a formula."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    if len(table) >= _SHEET_ROWS or len(table.columns) > _SHEET_COLUMNS:
        raise InputError("The table is too large for a sheet of a workbook. Write it as CSV.")
    book = Workbook(write_only=True)
    sheet = book.create_sheet("data")

    def literal(value: object) -> object:
        if not isinstance(plain := _json_value(value), str):
            return plain
        cell = WriteOnlyCell(sheet, printable(plain))
        cell.data_type, cell.quotePrefix = "s", True
        return cell

    for row in (tuple(table.columns), *table.itertuples(index=False, name=None)):
        sheet.append([literal(value) for value in row])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def to_json(table: pd.DataFrame) -> str:
    """A list of records at full precision. A gap is null, and an infinity the text "inf"."""
    records = [
        {str(name): _json_value(value) for name, value in record.items()}
        for record in table.to_dict("records")
    ]
    return json.dumps(records, indent=1, allow_nan=False) + "\n"


def _is_missing(value: object) -> bool:
    return value is None or value is pd.NA or (isinstance(value, float) and math.isnan(value))


def printable(text: str) -> str:
    """Keep line breaks and terminal escapes in a user's text from acting."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def _inert(value: object) -> object:
    if not isinstance(value, str):
        return value
    is_formula = value.lstrip(" ").startswith(_FORMULA_STARTS) and not is_number(value)
    text = f"'{value}" if is_formula else value
    # The writer leaves a bare carriage return unquoted, and a spreadsheet would start a row there.
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _json_value(value: object) -> object:
    if _is_missing(value):
        return None
    plain = value.item() if isinstance(value, np.generic) else value
    return str(plain) if isinstance(plain, float) and math.isinf(plain) else plain
