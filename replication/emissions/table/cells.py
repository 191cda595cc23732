"""Read one cell as a year or a number."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from replication.emissions.text import fold

_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_CLOCK = r"(?:[t ]\d\d?:\d\d[\d:.]* ?(?:[ap]m)? ?(?:z|utc|[+-][\d:]+)?)?"
_YEAR = re.compile(r"(\d{1,6})(?:[.,][05]0*)?|(?:x|y|yr|year)[ _]?(\d{4})|(\d{4}) \[yr\d{4}\]")
_SCIENTIFIC_YEAR = re.compile(r"\d(?:\.\d+)?e\+?0?3", re.ASCII)
_DATE = re.compile(
    rf"(?:(\d{{4}})[-/]\d\d?(?:[-/]\d\d?)?|(\d{{4}})\.\d\d?\.\d\d?|\d\d?[-/.]\d\d?[-/.](\d{{4}})"
    rf"|(?:\d\d?[-. ]+)?{_MONTH}[- ](?:\d\d?,? )?(\d{{4}})){_CLOCK}"
)


def _number_pattern(decimal: str, grouping: str) -> re.Pattern[str]:
    plain = rf"(?:\d+(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:e[+-]?\d+)?"
    grouped = rf"[1-9]\d{{0,2}}([{grouping}' ])\d{{3}}(?:\1\d{{3}})*(?:[{decimal}]\d*)?"
    return re.compile(rf"[+-]?(?:{plain}|{grouped})", re.ASCII)


_NUMBERS = {"point": _number_pattern(".", ","), "comma": _number_pattern(",", ".")}
_PLAIN = {
    "point": str.maketrans("", "", ",' "),
    "comma": str.maketrans(",", ".", ".' "),
}
DECIMAL_MARKS = tuple(_NUMBERS)
# Folding turns a row of dots into a blank. A dash is not among these, since it may mean zero.
_NO_DATA = {"", "nan", "na", "n/a", "n.a", "#n/a", "<na>", "null", ":"}


class StoredNumber(str):
    """A cell that a workbook or pandas holds as a number, so that its point is a decimal point."""

    __slots__ = ()


class Uncalculated(str):
    """A workbook's formula whose result was never stored."""

    __slots__ = ()


def is_gap(cell: str) -> bool:
    """Whether the cell is blank, or holds a usual mark for no data."""
    return not cell[-1:].isdigit() and fold(cell) in _NO_DATA


@lru_cache(maxsize=32768)
def year_of(cell: str) -> int | None:
    """The calendar year of 2020, 2020.5, X2020 or a date; None for anything else."""
    text = fold(cell)
    if match := _YEAR.fullmatch(text) or _DATE.fullmatch(text):
        return int(next(filter(None, match.groups())))
    if _SCIENTIFIC_YEAR.fullmatch(text) and float(text) % 0.5 == 0:
        return int(float(text))
    return None


def is_date(cell: str) -> bool:
    """Whether the cell names a month or a day, and not just a year."""
    return bool(_DATE.fullmatch(fold(cell)))


def readings(cell: str) -> dict[str, float]:
    """The cell's finite value under each decimal mark that makes it a number."""
    if isinstance(cell, StoredNumber):
        return dict.fromkeys(_NUMBERS, float(cell)) if math.isfinite(float(cell)) else {}
    text = fold(cell)
    fitting = (mark for mark, pattern in _NUMBERS.items() if pattern.fullmatch(text))
    values = {mark: float(text.translate(_PLAIN[mark])) for mark in fitting}
    return {mark: value for mark, value in values.items() if math.isfinite(value)}


def evident_marks(cells: Iterable[str]) -> dict[str, str]:
    """Each decimal mark that some cell cannot be read without, with the first such cell."""
    evidence: dict[str, str] = {}
    for cell in cells:
        if ("." in cell or "," in cell) and len(values := readings(cell)) == 1:
            evidence.setdefault(next(iter(values)), cell)
    return evidence
