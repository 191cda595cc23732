"""Readers' names for the economies, and tables that use them."""

import pandas as pd

from replication.base.text import ChapterText
from replication.carbon import cycle_names
from replication.exhibits.plotting import display_name

TEXT = ChapterText(__file__)
BUNDLED, COMPLEX, DECADAL = "bundled cycle", "complex model", "end-of-decade form"
#: The groups of carbon models that the chapter's figures and tables tell apart.
PASSING, FITS, FAILING, EVERY = (
    "Pass our tests", "Sixteen fits", "Fail our tests", "Passing and failing"
)  # fmt: skip
#: The few cycles that a figure names, where it cannot name them all.
FEATURED = ("joos2013", "nordhaus1991", "dice2007", "dice2023", "beam")
_PLAIN_WORDS = {
    "cycle": "carbon model", "economy": "economic model", "economies": "economic models",
    "Economies": "Economic models",
}  # fmt: skip
_ECONOMIES = {"tahvonen1994": "Tahvonen", "oneill1996": "O'Neill", "joos1999": "Joos"}


def economy_name(key: object) -> str:
    """The other economies share their key with their own cycle."""
    return _ECONOMIES.get(str(key), display_name(key))


def in_plain_words(label: str) -> str:
    """A label of the data files, in the words that the pages use."""
    for short, plain in _PLAIN_WORDS.items():
        label = label.replace(short, plain)
    return label


def formatted(values: "pd.Series[float]", number_format: str) -> "pd.Series[str]":
    """Numbers as text, with a word for one that is missing."""
    return values.map(lambda value: "none" if pd.isna(value) else format(value, number_format))


def by_cycle(
    data: pd.DataFrame, columns: "pd.Series[str]", cells: "pd.Series[str]", order: str = ""
) -> pd.DataFrame:
    """A row for each cycle, sorted by name or by its mean rank in the column ``order``."""
    long = pd.DataFrame({"cycle": data["cycle"].map(display_name), "column": columns})
    wide = long.assign(cell=cells).pivot(index="cycle", columns="column", values="cell")
    if order:
        ranks = data[order].fillna(0).groupby(columns).rank().groupby(long["cycle"]).mean()
        wide = wide.loc[ranks.sort_values().index]
    return wide[list(columns.unique())].rename_axis(index="carbon model", columns=None)


def groups(cycles: "pd.Series[str]", passing: list[str]) -> "pd.Series[str]":
    """Each cycle's group: a bundled one that passes or fails, or else one of the fits."""
    return cycles.map(
        lambda name: PASSING if name in passing else FAILING if name in cycle_names() else FITS
    )
