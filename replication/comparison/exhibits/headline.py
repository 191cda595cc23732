"""The opening page's three figures, and the table of conventions behind each headline."""

import math
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from replication.comparison.answer import conventions
from replication.comparison.answer.sentences import judged
from replication.comparison.ceilings import experiments
from replication.comparison.exhibits import styles
from replication.comparison.names import FAILING, FITS, PASSING, TEXT, in_plain_words
from replication.comparison.swap import accuracy, spans
from replication.exhibits import Figure, Table, plotting

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

# Each choice's heading, and under it the range over which it is varied.
_CHOICES = {
    "passing_cycles": ("Carbon model", "sound simple ones"),
    "complex_models": ("Carbon model", "fits to 16 complex ones"),
    "all_cycles": ("Carbon model", "poor ones included"),
    "time_preference_narrow": ("Discounting", "time preference 1.5 to 2.5%"),
    "time_preference": ("Discounting", "time preference 1 to 3%"),
    "climate_sensitivity": ("Warming from doubled CO₂", "2 to 4.5 °C"),
    "warming_speed_fits": ("Speed of warming", "16 climate models"),
    "warming_speed_lags": ("Speed of warming", "2 economists' shortcuts"),
}


def _draw_what_matters(data: pd.DataFrame) -> "Drawing":
    figure, (axes,) = plotting.panels(height_inches=3.0)
    is_wide = figure.get_figwidth() > 5
    if not is_wide:  # Each label takes two lines.
        figure.set_figheight(4.2)
    by_choice = data.groupby("choice")["span"]
    for row, (choice, (heading, _)) in enumerate(_CHOICES.items()):
        found = by_choice.get_group(choice).sort_values()
        colour = plotting.BLUE if heading == "Carbon model" else "#666666"
        face = "white" if choice.startswith("warming") else colour
        axes.plot(found, [row] * len(found), "o-", color=colour, markerfacecolor=face,
                  markersize=5.5, linewidth=1.2)  # fmt: skip
        ends = dict.fromkeys(f"{end:.1f}" for end in found.iloc[[0, -1]])
        axes.annotate(" to ".join(ends), (found.max(), row), (8, 0), textcoords="offset points",
                      va="center", color=colour, fontweight="bold", fontsize=9)  # fmt: skip
    labels = map((": " if is_wide else "\n").join, _CHOICES.values())
    axes.set_yticks(range(len(_CHOICES)), labels, fontsize=9)
    styles.logarithmic_x(axes, [1, 1.5, 2, 3, 5])
    right = 10 if is_wide else 20  # Room for the numbers.
    axes.set(xlim=(1, right), ylim=(len(_CHOICES) - 0.5, -0.5))
    axes.set_xlabel("Damage from a tonne:" + (" " if is_wide else "\n") + "highest over lowest")
    axes.grid(axis="y", visible=False)
    return figure


def _draw_horizons(data: pd.DataFrame) -> "Drawing":
    figure, (axes,) = plotting.panels(height_inches=3.8)
    horizons = list(data["horizon_yr"].unique())
    for group, shift in ((PASSING, -0.2), (FITS, 0.0), (FAILING, 0.2)):
        rows = data[data["group"] == group]
        places = rows["horizon_yr"].map(horizons.index) + shift
        axes.plot(places, rows["budget_gtc"].fillna(0), clip_on=False, **styles.dots(group))
    end = int(data["first_year"].max()) - 1 + horizons[0]
    axes.set_xticks(range(len(horizons)), [f"to {end}", *map(str, horizons[1:])])
    axes.set(xlabel="Years for which the ceiling must hold", ylim=(0, None))
    axes.set_ylabel("GtC left under 2 °C from CO₂ alone")
    axes.grid(axis="x", visible=False)
    plotting.shared_legend(figure)
    return figure


def _draw_formula(data: pd.DataFrame) -> "Drawing":
    figure, (axes,) = plotting.panels(height_inches=4.2)
    ends = data["predicted_ratio"].agg(["min", "max"]).to_numpy() * [0.95, 1.05]
    axes.plot(
        ends, ends, color=plotting.BLACK, linewidth=1.2, label="A perfect prediction", zorder=3
    )
    is_apart = data["economy"] == conventions.QUADRATIC_ECONOMY
    for rows, marker, colour, label in (
        (data[~is_apart], "o", plotting.BLUE, "Other economic models"),
        (
            data[is_apart],
            "^",
            plotting.VERMILION,
            "Joos's economic model",
        ),
    ):
        look: dict[str, Any] = {
            "markersize": 4.5,
            "markerfacecolor": "none",
            "markeredgewidth": 0.8,
        }
        axes.plot(
            rows["predicted_ratio"], rows["price_ratio"], marker, color=colour, label=label, **look
        )
    ticks = [0.5, 0.7, 1, 1.5, 2]
    axes.set(yscale="log", xlabel="Predicted social cost (average model = 1)")
    axes.set_ylabel("Computed social cost (average model = 1)")
    axes.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
    styles.logarithmic_x(axes, ticks[1:-1])
    plotting.shared_legend(figure)
    return figure


def price_conventions() -> pd.DataFrame:
    """The rows behind the first headline."""
    return judged(conventions.price_conventions())


def budget_conventions() -> pd.DataFrame:
    """The rows behind the second."""
    return judged(conventions.budget_conventions())


def formula_conventions() -> pd.DataFrame:
    """The rows behind the third."""
    return judged(conventions.formula_conventions())


def _show_conventions(data: pd.DataFrame) -> pd.DataFrame:
    """A cell of which the headline does not speak is in brackets."""
    spec = ".0%" if set(data["headline"]) == {conventions.FORMULA} else ".1f"

    def between(*ends: float) -> str:
        words = ("no limit" if end == math.inf else format(end, spec) for end in ends)
        return " to ".join(dict.fromkeys(words))

    cells = pd.Series(map(between, data["lowest"], data["highest"]), data.index)
    long = data.assign(cell=np.where(data["claimed"], cells, "(" + cells + ")"))
    wide = long.pivot(index="convention", columns="variant", values="cell").fillna("")
    wide = wide.loc[data["convention"].unique(), data["variant"].unique()]
    return wide.rename(index=in_plain_words).rename_axis(columns=None)


HEADLINE_EXHIBITS = (
    Figure(**TEXT.figure("what-matters"), data=spans.what_matters, draw=_draw_what_matters),
    Figure(
        **TEXT.figure("budget-horizons"), data=experiments.budget_by_horizon, draw=_draw_horizons
    ),
    Figure(**TEXT.figure("formula"), data=accuracy.price_and_pulse, draw=_draw_formula),
    Table(**TEXT.table("price-conventions"), data=price_conventions, display=_show_conventions),
    Table(**TEXT.table("budget-conventions"), data=budget_conventions, display=_show_conventions),
    Table(**TEXT.table("formula-conventions"), data=formula_conventions, display=_show_conventions),
)
