"""Figures and tables of the ceilings."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.comparison.ceilings import experiments
from replication.comparison.exhibits import styles
from replication.comparison.names import (
    BUNDLED,
    COMPLEX,
    FAILING,
    FITS,
    PASSING,
    TEXT,
    by_cycle,
    formatted,
)
from replication.exhibits import Figure, Table, layouts, plotting

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing


def _show_budgets(data: pd.DataFrame) -> pd.DataFrame:
    rows, models = (data[data["kind"] == kind] for kind in (BUNDLED, COMPLEX))
    marks = (rows["budget_gtc"].notna() & (rows["note"] != "")).map({True: "*", False: ""})
    table = by_cycle(
        rows, rows["ceiling"], formatted(rows["budget_gtc"], ".0f") + marks, "budget_gtc"
    )
    ends = models.groupby("ceiling")["budget_gtc"]
    table.loc["Lowest of the sixteen fits"] = formatted(ends.min(), ".0f")
    table.loc["Highest of the sixteen fits"] = formatted(ends.max(), ".0f")
    return table


def _draw_two_degrees(data: pd.DataFrame) -> "Drawing":
    figure, panels = plotting.panels(2, height_inches=4.4)
    rows = data[data["kind"] == BUNDLED].sort_values("budget_gtc")
    models, names = data[data["kind"] == COMPLEX], rows["cycle"].map(plotting.display_name)
    for axes, column, title, label, ticks in (
        (panels[0], "budget_gtc", "Carbon left", "GtC", [200, 500, 1000]),
        (panels[1], "tax_usd_per_tco2", "Least-cost tax", "2019 $ per tCO₂", [1, 10, 100]),
    ):
        axes.axvspan(
            models[column].min(), models[column].max(), color=plotting.GREEN, alpha=0.14,
            linewidth=0, label=FITS,
        )  # fmt: skip
        for group in (PASSING, FAILING):
            places = np.flatnonzero(rows["group"] == group)
            axes.plot(rows[column].iloc[places], places, **styles.dots(group))
        axes.set(title=title, xlabel=label)
        axes.set_yticks(range(len(rows)), names, fontsize=8.5)
        styles.logarithmic_x(axes, ticks)
    if figure.get_figwidth() > 5:  # Side by side, the names are needed once.
        panels[1].tick_params(labelleft=False)
    plotting.shared_legend(figure)
    return figure


_show_assessed = layouts.headed(
    ceiling_c=("ceiling, °C", "g"),
    co2_alone_gtco2=("ours, from CO₂ alone", ".0f"),
    from_assessed_warming_gtco2=("ours, from the assessed warming of 2024", ".0f"),
    assessed_gtco2=("assessed", ".0f"),
)

BUDGET_EXHIBITS = (
    Figure(**TEXT.figure("two-degrees"), data=experiments.two_degrees, draw=_draw_two_degrees),
    Table(**TEXT.table("budgets"), data=experiments.budgets, display=_show_budgets),
    Table(**TEXT.table("assessed"), data=experiments.assessed, display=_show_assessed),
)
