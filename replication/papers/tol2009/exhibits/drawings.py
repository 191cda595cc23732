"""How the chapter's figures are drawn."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.exhibits import plotting
from replication.exhibits.diagrams import diagram_table
from replication.papers.tol2009.claims.forms import listed_taxes

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Drawing

_FEEDBACK = "Feedback (GtC a year per °C)"
_PALEST_USD_PER_TC, _DARKEST_USD_PER_TC = 15, 4000


def cycle_diagram() -> pd.DataFrame:
    """The five boxes, and the loop through warming and the land."""
    air = "Air: five boxes\n13% stays for ever;\nthe rest leaves in\n2 to 363 years"
    return diagram_table(
        {
            "Fossil fuel\nand land use": (0.13, 0.88, "outside"),
            air: (0.5, 0.58, "air"),
            "Ocean and\nland sinks": (0.87, 0.88, "outside"),
            "Biosphere\n1900 GtC": (0.16, 0.1, "land"),
            "Warming\nsince 2000": (0.84, 0.1, "outside"),
        },
        [
            ("Fossil fuel", "Air: five boxes", ""),
            ("Air: five boxes", "Ocean and", ""),
            ("Air: five boxes", "Warming", ""),
            ("Warming", "Biosphere", "sets the release, through β"),
            ("Biosphere", "Air: five boxes", ""),
        ],
    )


def draw_concentrations(data: pd.DataFrame) -> "Drawing":
    """Figure 1."""
    named = data.assign(feedback=data["feedback"].str.replace("mid", "central"))
    return plotting.line_figure(
        named, ("year", "Year"), {"co2_ppm": "CO₂ (ppm)"}, "feedback", legend_title=_FEEDBACK
    )


def draw_tax_map(data: pd.DataFrame) -> "Drawing":
    """A shaded table: every cell carries its number, so it needs no colour bar."""
    figure, panels = plotting.panels(2, height_inches=4.1)
    for axes, (target, rows) in zip(panels, data.groupby("target", sort=False), strict=True):
        grid = rows.pivot(
            index="feedback_gtc_per_yr_c", columns="sensitivity_c", values="tax_usd_per_tc"
        )
        _shade(axes, grid.to_numpy())
        axes.set_xticks(range(grid.shape[1]), [f"{value:g}" for value in grid.columns])
        axes.set_yticks(range(grid.shape[0]), [f"{value:g}" for value in grid.index])
        axes.set(xlabel="Climate sensitivity (°C)", ylabel=_FEEDBACK, title=f"Target {target}")
        inside = rows.query("in_published_range")["feedback_gtc_per_yr_c"].nunique()
        axes.axhline(inside - 0.5, color=plotting.BLUE, linewidth=2.5, dashes=(3, 1.2))
        axes.annotate(
            "beyond the\npaper's range",
            (1.01, (inside + grid.shape[0]) / 2 - 0.5),
            xycoords=("axes fraction", "data"),
            rotation=90,
            va="center",
            size=8,
            color=plotting.BLUE,
        )
    return figure


def _shade(axes: "Axes", taxes: np.ndarray) -> None:
    span = np.log(_DARKEST_USD_PER_TC / _PALEST_USD_PER_TC)
    shade = np.log(taxes.clip(_PALEST_USD_PER_TC, _DARKEST_USD_PER_TC) / _PALEST_USD_PER_TC) / span
    places = [np.arange(count) for count in taxes.shape[::-1]]
    axes.pcolormesh(*places, shade, cmap="YlOrBr", vmin=0, vmax=1, edgecolors="white")
    axes.grid(False)
    for (row, column), tax in np.ndenumerate(taxes):
        colour = "white" if shade[row, column] > 0.65 else plotting.BLACK
        axes.text(column, row, listed_taxes([tax]), color=colour, size=7, ha="center", va="center")
