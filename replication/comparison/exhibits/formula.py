"""The discounted pulse: the chapter's opening idea, and the exhibits of the formula's page."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.carbon import get_cycle, pulse_response
from replication.comparison.attempts import outcome
from replication.comparison.bench import trials
from replication.comparison.ensemble import complex_models
from replication.comparison.formula import CENTRAL_RATE, REFERENCE
from replication.comparison.names import FEATURED, FITS, TEXT, economy_name, formatted
from replication.comparison.swap.accuracy import formula_errors
from replication.exhibits import Explorer, Figure, Table, plotting

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

_YEARS = 200
_IDEA_YEARS = [0, 1, 2, 3, 5, 7, *range(10, 301, 5)]
_IDEA_RATES_PERCENT = (0.0, 0.5, 1.0, 1.5, 2.0, 3.0)


def discounted_pulses() -> pd.DataFrame:
    """The share of the tests' small pulse that a few cycles keep, discounted at several rates."""
    rows = []
    for name in FEATURED:
        pulse = outcome(trials.small_pulse, get_cycle(name)).required(f"The pulse under {name}")
        shares = np.ravel(pulse)
        rows += [
            (name, percent, year, shares[year] * np.exp(-percent / 100 * (year + 0.5)))
            for percent in _IDEA_RATES_PERCENT
            for year in _IDEA_YEARS
        ]
    return pd.DataFrame(rows, columns=["cycle", "time_preference_percent", "year", "share"])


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
    Explorer(
        **TEXT.explorer("idea"),
        data=discounted_pulses,
        slider=("time_preference_percent", "Time preference, % a year"),
        x=("year", "Years after the emission"),
        y=("share", "Share in the air, discounted"),
        series="cycle",
        start=0,
    ),
    Table(**TEXT.table("formula-errors"), data=formula_errors, display=_show_errors),
    Figure(
        **TEXT.figure("complex-models"),
        data=discounted_responses,
        draw=_draw_responses,
    ),
)
