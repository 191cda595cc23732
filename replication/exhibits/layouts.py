"""Lay a table's data out for reading. Each function here makes a ``display`` for a ``Table``."""

import math
from collections.abc import Callable

import pandas as pd

from replication.base.tables import format_cell, is_number

Display = Callable[[pd.DataFrame], pd.DataFrame]
#: A cell's verdict as a shape, which survives greyscale.
SIGNS = {"matches": "✓", "close": "≈", "differs": "✗", "untestable": "?", "fitted": "◆"}


def like_printed(computed: float, published: str) -> str:
    """A computed value with as many decimals as the printed one."""
    if math.isinf(computed):
        return "unattainable"
    if math.isnan(computed) or not is_number(published) or "e" in published:
        return format_cell(computed, 3)
    return f"{computed:.{len(published.partition('.')[2])}f}"


def marked(data: pd.DataFrame, column: str, number_format: str = "") -> list[str]:
    """Each value of a column with the sign of its verdict, over the printed value in brackets.

    A value has the printed one's decimals, unless a format is given.
    """
    prefix = f"{column}_" if f"{column}_verdict" in data else ""
    blank = pd.Series("", data.index)
    about = (data.get(prefix + name, blank) for name in ("published", "verdict", "marks"))
    cells = []
    for value, published, verdict, marks in zip(data[column], *about, strict=True):
        plain = number_format and math.isfinite(value)
        text = format(value, number_format) if plain else like_printed(value, published)
        sign = SIGNS.get("fitted" if "fitted" in marks else verdict, "")
        cells.append(f"{text} {sign}".strip() + (f"\n[{published}]" if published else ""))
    return cells


def headed(**columns: str | tuple[str, str]) -> Display:
    """Show the named columns, each under a heading or a heading and a number format."""

    def display(data: pd.DataFrame) -> pd.DataFrame:
        shown = {}
        for name, look in columns.items():
            if name in data:
                heading, spec = (look, "") if isinstance(look, str) else look
                cells = [format(v, spec) if spec and pd.notna(v) else v for v in data[name]]
                shown[heading] = cells
        return pd.DataFrame(shown)

    return display


def printed_grid(
    data: pd.DataFrame, rows: "pd.Series[str]", columns: "pd.Series[str]", value: str = "computed"
) -> pd.DataFrame:
    """The paper's own layout: our value in each cell, over the printed one in brackets.

    ``rows`` and ``columns`` give each cell's headings, in the order of their first appearance.
    """
    long = pd.DataFrame({"row": list(rows), "column": list(columns), "cell": marked(data, value)})
    wide = long.pivot(index="row", columns="column", values="cell")
    wide = wide.reindex(index=long["row"].unique(), columns=long["column"].unique())
    return wide.rename_axis(index=str(rows.name or "case"), columns=None)
