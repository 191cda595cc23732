"""The chapter's opening exhibits. They share one grid with the answer's, and so its page."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.comparison.names import BUNDLED, COMPLEX, economy_name, formatted
from replication.comparison.swap import spans
from replication.exhibits import Figure, Table, plotting

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Drawing

MARKERS = "osD^v<>"
_SPANS = {
    "all_cycles": "All cycles",
    "complex_models": "Sixteen complex models",
    "passing_cycles": "Cycles that pass the bench",
    "time_preference": "Time preference, 1 to 3%",
    "climate_sensitivity": "Sensitivity, 2 to 4.5 °C",
    "all_cycles_patient": "At 0.1%: all cycles",
    "complex_models_patient": "At 0.1%: complex models",
    "passing_cycles_patient": "At 0.1%: cycles that pass",
    "time_preference_patient": "Time preference, 0.1 to 3%",
}


def _show_headline(data: pd.DataFrame) -> pd.DataFrame:
    spans = data.set_index("economy").rename(index=economy_name)[list(_SPANS)]
    shown = spans.apply(formatted, number_format=".1f").replace("none", "").rename(columns=_SPANS)
    return shown.T.rename_axis(index="what varies", columns=None)


def _name_cycles(axes: "Axes", pulses_yr: "pd.Series[float]") -> None:
    """Names in an even row above the panel, each with a line to its place on the axis."""
    places = np.linspace(0.01, 0.99, len(pulses_yr))
    for place, (cycle, years) in zip(places, pulses_yr.sort_values().items(), strict=True):
        axes.axvline(years, color=plotting.GREY, linewidth=0.4, alpha=0.5, zorder=1)
        axes.annotate(
            plotting.display_name(cycle), (years, 1), (place, 1.1), rotation=90, fontsize=8,
            xycoords=("data", "axes fraction"), textcoords="axes fraction", ha="center",
            arrowprops={"arrowstyle": "-", "color": plotting.GREY, "linewidth": 0.5,
                        "relpos": (0.5, 0), "shrinkA": 1, "shrinkB": 0, "patchA": None},
        )  # fmt: skip


def _draw_formula(data: pd.DataFrame) -> "Drawing":
    figure, (axes,) = plotting.panels(height_inches=5.8)
    bundled, models = (data[data["kind"] == kind] for kind in (BUNDLED, COMPLEX))
    band = models.groupby("discounted_pulse_yr")["price_ratio"].agg(["min", "max"])
    axes.axvspan(
        band.index[0], band.index[-1], color=plotting.SKY, alpha=0.18, linewidth=0,
        label="Range of 16 complex models",
    )  # fmt: skip
    line = data.sort_values("discounted_pulse_yr")
    axes.plot(
        line["discounted_pulse_yr"], line["predicted_ratio"], color=plotting.BLACK, linewidth=1.3,
        label="The formula",
    )  # fmt: skip
    for place, (economy, rows) in enumerate(bundled.groupby("economy", sort=False)):
        axes.plot(
            rows["discounted_pulse_yr"], rows["price_ratio"], MARKERS[place % len(MARKERS)],
            markersize=5, markerfacecolor="none", label=f"{economy_name(economy)} economy",
        )  # fmt: skip
    axes.set(xscale="log", yscale="log", xlabel="Pulse response discounted at 2%, in years")
    axes.set_ylabel("Price over that with the models' mean")
    axes.set_xticks([20, 25, 30, 35, 40, 45], ["20", "25", "30", "35", "40", "45"])
    axes.set_yticks([0.5, 0.7, 1, 1.5, 2], ["0.5", "0.7", "1", "1.5", "2"])
    axes.minorticks_off()
    axes.grid(axis="x", visible=False)
    _name_cycles(axes, bundled.groupby("cycle")["discounted_pulse_yr"].first())
    plotting.shared_legend(figure)
    return figure


def _show_errors(data: pd.DataFrame) -> pd.DataFrame:
    """The first set of cases by economy, and the others in sum."""
    data = data[(data["cases"] == data["cases"][0]) | (data["economy"] == spans.EVERY_ECONOMY)]
    return pd.DataFrame(
        {
            "cases": data["cases"].mask(data["cases"].duplicated(), ""),
            "economy": data["economy"].map(economy_name),
            "cells": data["cells"],
            "median": formatted(data["median_error"], ".1%"),
            "median if the cycle is ignored": formatted(data["median_error_ignoring_cycle"], ".0%"),
            "worst": formatted(data["worst_error"], ".0%"),
            "worst cycle": data["worst_cycle"].map(plotting.display_name),
        }
    )


HEADLINE_EXHIBITS = (
    Table(
        id="headline",
        caption="The highest social cost of carbon over the lowest, in each economy, as one thing "
        "varies. The rest are held at 2% time preference, 3 °C and the mean cycle of Joos et al. "
        "(2013).",
        data=spans.headline,
        display=_show_headline,
    ),
    Figure(
        id="formula",
        caption="The social cost of carbon against the discounted pulse response, for every cycle "
        "in each economy, at 2% time preference and 3 °C. The line is a prediction, not a fit. The "
        "band spans the sixteen complex models, whose prices are in the data file.",
        alt="Prices lie close to a line of proportionality, from Gerlagh and Liski's cycle at the "
        "bottom to BEAM at the top. Joos's economy lies on a steeper line. Most cycles fall within "
        "the band of the complex models.",
        data=spans.price_and_pulse,
        draw=_draw_formula,
    ),
    Table(
        id="formula-errors",
        caption="The formula's error in a cycle's price relative to the mean cycle's. A cell is "
        "one cycle in one economy at one setting. The data file has every set by economy.",
        data=spans.formula_errors,
        display=_show_errors,
    ),
)
