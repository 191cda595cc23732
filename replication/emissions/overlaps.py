"""Tell from their numbers which series hold others, whatever they are called."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from replication.base.units import Array

#: A total misses its parts by a few percent of its peak, through bunkers and statistical gaps.
NEARLY = 0.08
EXACTLY = 2e-3
#: A subtotal's parts are sought among this many neighbours on either side, in this many years.
_NEIGHBOURS, _YEARS = 60, 30


def fits(whole: Array, parts: Array, tolerance: float) -> bool:
    """Whether the columns of ``parts`` add up to ``whole``, and far better than one alone."""
    gap = np.abs(whole - parts.sum(axis=1)).max()
    best_single = np.abs(whole[:, None] - parts).max(axis=0).min(initial=np.inf)
    is_sum = np.count_nonzero(parts.any(axis=0)) > 1 and 3 * gap < best_single
    return bool(is_sum and gap <= tolerance * np.abs(whole).max())


def exact_total(table: pd.DataFrame) -> str | None:
    """A column that is the sum of the others in every year, where that cannot be chance."""
    values = table.fillna(0).to_numpy()
    # Columns of one shape, such as constants 1, 2 and 3, add up by coincidence.
    if min(values.shape) < 3 or np.linalg.matrix_rank(values, rtol=1e-4) < 2:
        return None
    gaps = np.abs(2 * values - values.sum(axis=1, keepdims=True)).max(axis=0)
    totals = np.flatnonzero(gaps < EXACTLY * np.abs(values).max(axis=0))
    return str(table.columns[totals[0]]) if len(totals) == 1 else None


def suspected_totals(table: pd.DataFrame, counted: list[str]) -> dict[str, list[str]]:
    """The counted columns that nearly equal the rest, or exactly some others, each with those."""
    names, values = table.columns, table.fillna(0).to_numpy()
    is_counted = names.isin(counted)
    suspects = {}
    for at in map(int, np.flatnonzero(is_counted & values.any(axis=0))):
        years = np.flatnonzero(table[names[at]].notna())
        sample = values[years[:: -(len(years) // _YEARS + 1)]]
        others = np.arange(len(names)) != at
        rests = (np.flatnonzero(others & is_counted), np.flatnonzero(others))
        found = [rest for rest in rests if fits(sample[:, at], sample[:, rest], NEARLY)]
        found += [part for part in _exact_parts(sample, at) if is_counted[part].any()]
        if found:
            suspects[str(names[at])] = list(names[found[0]])
    return suspects


def _exact_parts(values: Array, at: int) -> list[NDArray[np.intp]]:
    """Sets of columns that add up to one: any set if there are few, and else a run beside it."""
    near = np.arange(max(at - _NEIGHBOURS, 0), min(at + _NEIGHBOURS + 1, values.shape[1]))
    near = near[near != at]
    # The fewer shapes the columns have, the fewer sets can be tried before one fits by chance.
    if len(near) <= 11 and len(near) <= 3 * np.linalg.matrix_rank(values, rtol=1e-4):
        sets = (np.arange(2 ** len(near))[:, None] >> np.arange(len(near))) % 2 == 1
    else:
        sets = (near - at) * (near[:, None] - near) >= 0
    gaps = np.abs(values[:, near] @ sets.T - values[:, [at]]).max(axis=0)
    close = (near[one] for one in sets[gaps < EXACTLY * np.abs(values[:, at]).max()])
    varied = (part for part in close if np.linalg.matrix_rank(values[:, part], rtol=1e-3) > 1)
    return [part for part in varied if fits(values[:, at], values[:, part], EXACTLY)]
