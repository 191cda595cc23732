"""Figures and tables as data plus a way to draw them, shared by the book and ``export``."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

import pandas as pd

from replication.base.errors import unknown_name

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing


@dataclass(frozen=True, kw_only=True)
class Exhibit:
    """Something a chapter shows. ``data`` computes it, and is what its CSV file holds."""

    #: ``figure-3`` or ``table-1`` in the paper's numbering; any other slug is our own addition.
    id: str
    #: Plain text, without computed numbers.
    caption: str
    #: A named function, so that the reproduction table can point to it. The index is ignored.
    data: Callable[[], pd.DataFrame]

    @property
    def label(self) -> str:
        """``Figure 3`` for an exhibit of the paper, and empty for an addition."""
        kind, _, number = self.id.partition("-")
        numbered = kind in ("figure", "table") and any(c.isdigit() for c in number)
        return (
            f"{kind.capitalize()} {number.upper() if number[0].isalpha() else number}"
            if numbered
            else ""
        )


@dataclass(frozen=True, kw_only=True)
class Table(Exhibit):
    """A table. ``display`` may reshape and round the data for reading."""

    display: Callable[[pd.DataFrame], pd.DataFrame] | None = None
    #: For a table that replicates printed cells: each column of values, with the id of each
    #: row's claim ("" where nothing is printed). The display and the CSV file then get verdicts.
    claims: Callable[[pd.DataFrame], Mapping[str, Iterable[str]]] | None = None


@dataclass(frozen=True, kw_only=True)
class Figure(Exhibit):
    """A figure. ``draw`` sees only the data, so the CSV file holds all that is drawn."""

    #: What a reader who cannot see the figure should learn from it.
    alt: str
    draw: Callable[[pd.DataFrame], "Drawing"]


@dataclass(frozen=True, kw_only=True)
class Explorer(Exhibit):
    """A line chart with a slider, over a grid computed at build time.

    ``slider``, ``x`` and ``y`` are each a column of the data and its label with the unit.
    """

    alt: str
    slider: tuple[str, str]
    x: tuple[str, str]
    y: tuple[str, str]
    #: The column that names each line.
    series: str
    #: The slider starts at the grid value nearest to this.
    start: float
    #: One sentence on what to try with the slider.
    hint: str = ""
    #: False lets the y axis follow the slider, where one scale would flatten most stops.
    fixed_scale: bool = True


def find_exhibit(exhibits: Iterable[Exhibit], exhibit_id: str) -> Exhibit:
    """Pick an exhibit by its id."""
    by_id = {exhibit.id: exhibit for exhibit in exhibits}
    if exhibit_id not in by_id:
        raise unknown_name("exhibit", exhibit_id, by_id)
    return by_id[exhibit_id]
