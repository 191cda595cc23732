"""The figure and the table of the formula's page."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.carbon import get_cycle, pulse_response
from replication.comparison.ensemble import complex_models
from replication.comparison.formula import CENTRAL_RATE, REFERENCE
from replication.comparison.names import FITS, TEXT, economy_name, formatted
from replication.comparison.swap.accuracy import formula_errors
from replication.exhibits import Figure, Table, plotting

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

_YEARS = 200


def discounted_responses() -> pd.DataFrame:
    """The pulse response of each complex model and of their mean, as it is and discounted at 2%."""
    table = pd.concat(
        pulse_response(cycle, years=_YEARS).assign(cycle=cycle.name)
        for cycle in [*complex_models(), get_cycle(REFERENCE)]
    )[["cycle", "year", "airborne_fraction"]]
    weights = np.exp(-CENTRAL_RATE * (table["year"] + 0.5))
    return table.assign(discounted_fraction=table["airborne_fraction"] * weights)


def _draw_responses(data: pd.DataFrame) -> "Drawing":
    figure, panels = plotting.panels(2)
    titles = {"airborne_fraction": "Still airborne", "discounted_fraction": "Discounted at 2%"}
    for axes, (column, title) in zip(panels, titles.items(), strict=True):
        for cycle, rows in data.groupby("cycle", sort=False):
            if cycle == REFERENCE:
                axes.plot(rows["year"], rows[column], label=cycle, **plotting.line_style(cycle))
            else:
                label = "_" * bool(axes.lines) + FITS
                axes.plot(rows["year"], rows[column], color=plotting.GREEN, lw=0.7, label=label)
        axes.set(title=title, xlabel="Years after the pulse", ylim=(0, 1))
        axes.set_ylabel("Share of the pulse")
    plotting.shared_legend(figure)
    return figure


def _show_errors(data: pd.DataFrame) -> pd.DataFrame:
    rows = data[data["cases"] == data["cases"].iloc[0]]
    return pd.DataFrame(
        {
            "economic model": rows["economy"].map(economy_name),
            "median error": formatted(rows["median_error"], ".1%"),
            "median, first century": formatted(rows["median_error_century"], ".1%"),
            "median, ignoring the carbon model": formatted(
                rows["median_error_ignoring_cycle"], ".0%"
            ),
            "worst error": formatted(rows["worst_error"], ".0%"),
            "worst carbon model": rows["worst_cycle"].map(plotting.display_name),
        }
    )


FORMULA_EXHIBITS = (
    Table(**TEXT.table("formula-errors"), data=formula_errors, display=_show_errors),
    Figure(
        **TEXT.figure("complex-models"),
        data=discounted_responses,
        draw=_draw_responses,
    ),
)
