"""The comparison's tables as one build of the book computed them, for notebooks in a browser.

They travel in a package of their own, which only the site's Python has. They are JSON, since a
pickle does not survive the older pandas there.
"""

import json
from importlib import resources, util

import pandas as pd

from replication import __version__

PACKAGE = "replication_stored"
LABEL = (
    f"Stored result: computed when this site was built (version {__version__}), not in your "
    "browser. To compute it here, set recompute=True in the first cell and run all cells again."
)
_wanted = False


def use_stored(wanted: bool) -> None:
    """Say whether stored tables may stand in for computed ones."""
    global _wanted
    _wanted = wanted


def to_json(table: pd.DataFrame) -> str:
    """A table's columns, with every digit and the order of any categories."""
    columns = []
    for name, column in table.items():
        entry = {"name": name, "values": [None if v is pd.NA else v for v in column.tolist()]}
        if isinstance(column.dtype, pd.CategoricalDtype):
            entry |= {"categories": column.cat.categories.tolist(), "ordered": column.cat.ordered}
        else:
            numeric = pd.api.types.is_numeric_dtype(column)
            entry["dtype"] = str(column.dtype) if numeric else "object"
        columns.append(entry)
    # A column of mixed objects can hold NumPy's own numbers.
    return json.dumps(columns, separators=(",", ":"), default=lambda number: number.item())


def from_json(text: str) -> pd.DataFrame:
    """The table that ``to_json`` wrote."""
    return pd.DataFrame(
        {
            column["name"]: pd.Series(
                column["values"],
                dtype=column.get("dtype")
                or pd.CategoricalDtype(column["categories"], column["ordered"]),
            )
            for column in json.loads(text)
        }
    )


def stored_table(name: str) -> pd.DataFrame | None:
    """The stored table of this name, if there is one and it is wanted."""
    if not (_wanted and util.find_spec(PACKAGE)):
        return None
    file = resources.files(PACKAGE) / f"{name}.json"
    return from_json(file.read_text(encoding="utf-8")) if file.is_file() else None
