"""Figures and tables of the ceilings. They share their runs, so they belong on one page."""

from functools import cache
from typing import TYPE_CHECKING

import pandas as pd

from replication.carbon import CarbonCycle, cycle_names
from replication.comparison.ceilings.budgets import budget
from replication.comparison.ceilings.taxes import least_cost_tax
from replication.comparison.ensemble import complex_models
from replication.comparison.names import BUNDLED, COMPLEX, by_cycle, formatted
from replication.exhibits import Figure, Table, plotting

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

_MAIN_C = 2.0
_CEILINGS = {
    "1.5 °C": {"warming_c": 1.5},
    "2 °C": {"warming_c": _MAIN_C},
    "550 ppm": {"co2_ppm": 550.0},
}


def _cycles() -> list[str | CarbonCycle]:
    return [*cycle_names(), *complex_models()]


@cache
def _budgets() -> pd.DataFrame:
    table = pd.concat(
        (budget(_cycles(), **ceiling).assign(ceiling=name) for name, ceiling in _CEILINGS.items()),
        ignore_index=True,
    )
    table["kind"] = [BUNDLED if name in cycle_names() else COMPLEX for name in table["cycle"]]
    return table[
        ["ceiling", "cycle", "kind", "budget_gtc", "first_year", "zero_year", "peak_year", "note"]
    ]


def budgets() -> pd.DataFrame:
    """The carbon left under three ceilings, for every cycle and complex model."""
    return _budgets().copy()


def _show_budgets(data: pd.DataFrame) -> pd.DataFrame:
    rows, models = (data[data["kind"] == kind] for kind in (BUNDLED, COMPLEX))
    marks = (rows["budget_gtc"].notna() & (rows["note"] != "")).map({True: "*", False: ""})
    table = by_cycle(rows, rows["ceiling"], formatted(rows["budget_gtc"], ".0f") + marks)
    ends = models.groupby("ceiling")["budget_gtc"]
    table.loc["Lowest complex model"] = formatted(ends.min(), ".0f")
    table.loc["Highest complex model"] = formatted(ends.max(), ".0f")
    return table


def two_degrees() -> pd.DataFrame:
    """The budget and the least-cost tax for 2 °C, for every cycle and complex model."""
    left = _budgets().query("ceiling == '2 °C'")[["cycle", "kind", "budget_gtc"]]
    return left.merge(least_cost_tax(_cycles(), warming_c=_MAIN_C))


def _draw_two_degrees(data: pd.DataFrame) -> "Drawing":
    figure, panels = plotting.panels(2, height_inches=4.4)
    rows = data[data["kind"] == BUNDLED].sort_values("budget_gtc")
    models, names = data[data["kind"] == COMPLEX], rows["cycle"].map(plotting.display_name)
    for axes, column, title, label, ticks in (
        (panels[0], "budget_gtc", "Carbon left", "GtC", [200, 500, 1000]),
        (panels[1], "tax_usd_per_tco2", "Least-cost tax", "2019 $ per tCO₂", [1, 10, 100]),
    ):
        axes.axvspan(
            models[column].min(), models[column].max(), color=plotting.SKY, alpha=0.18,
            linewidth=0, label="Range of 16 complex models",
        )  # fmt: skip
        axes.plot(rows[column], range(len(rows)), "o", color=plotting.BLUE, markersize=5)
        axes.set(title=title, xlabel=label, xscale="log")
        axes.set_xticks(ticks, map(str, ticks))
        axes.set_yticks(range(len(rows)), names, fontsize=8.5)
        axes.minorticks_off()
    plotting.shared_legend(figure)
    return figure


BUDGET_EXHIBITS = (
    Figure(
        id="two-degrees",
        caption="What a ceiling of 2 °C, from CO₂ alone, allows and asks under each cycle. The tax "
        "is that of the first decade. Both axes are logarithmic.",
        alt="The budget runs from FUND with feedback, BEAM and DICE 2016 at the bottom to the "
        "one-box cycles at the top. The tax runs the other way and spreads much more.",
        data=two_degrees,
        draw=_draw_two_degrees,
    ),
    Table(
        id="budgets",
        caption="The carbon left under each ceiling, in GtC. A star marks a budget that depends on "
        "the horizon of 300 years, and “none” a ceiling that is passed even without emissions.",
        data=budgets,
        display=_show_budgets,
    ),
)
