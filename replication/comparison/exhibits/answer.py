"""Figures and tables of the answer. They share one grid, so they belong on one page."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.comparison.names import economy_name
from replication.comparison.swap import factorial, spread
from replication.exhibits import Explorer, Figure, Table, plotting

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Drawing

_FACTOR_NAMES = {
    "economy": "Economy",
    "discount_rate": "Time\npreference",
    "climate_sensitivity_c": "Climate\nsensitivity",
    "cycle": "Carbon\ncycle",
}
_DARK_GREY, _OFFSET = "#666666", 0.18


def _level_name(factor: str, level: str) -> str:
    if factor == "discount_rate":
        return f"{float(level):.0%}"
    if factor == "climate_sensitivity_c":
        return f"{float(level):g} °C"
    return economy_name(level) if factor == "economy" else plotting.display_name(level)


def _draw_strip(axes: "Axes", multipliers: "pd.Series[float]", height: float, colour: str) -> None:
    """A dot for each option, and the factor between the two ends."""
    low, high = multipliers.min(), multipliers.max()
    axes.plot(multipliers.sort_values(), [height] * len(multipliers), "o-", color=colour,
              markersize=4.5, linewidth=1.2)  # fmt: skip
    axes.annotate(
        f"\N{MULTIPLICATION SIGN}{high / low:.1f}", (high, height), (7, 0), fontweight="bold",
        textcoords="offset points", va="center", color=colour,
    )  # fmt: skip


def _draw_effects(axes: "Axes", data: pd.DataFrame) -> None:
    everything = data[data["cycles"] == "all"].set_index(["factor", "level"])["multiplier"]
    passing = data.query("cycles == 'passing' and factor == 'cycle'")["level"]
    for row, factor in enumerate(_FACTOR_NAMES):
        multipliers, height = everything.xs(factor), row - _OFFSET * (factor == "cycle")
        _draw_strip(axes, multipliers, height, _DARK_GREY)
        for level, side, shift in (
            (str(multipliers.idxmin()), "right", 10),
            (str(multipliers.idxmax()), "left", -10),
        ):
            axes.annotate(
                _level_name(factor, level), (multipliers[level], height), (shift, 8),
                textcoords="offset points", ha=side, fontsize=8.5,
            )  # fmt: skip
        if factor == "cycle":
            _draw_strip(axes, multipliers[passing], row + _OFFSET, plotting.BLUE)
    axes.set(xscale="log", xlim=(0.15, 24), title="Effect on the price")
    axes.set_xlabel("Social cost of carbon, times the mean")
    axes.set_xticks([0.25, 0.5, 1, 2, 4, 8], ["¼", "½", "1", "2", "4", "8"])
    axes.minorticks_off()


def _draw_shares(axes: "Axes", data: pd.DataFrame) -> None:
    for cycles, colour, offset, label in (
        ("all", _DARK_GREY, -_OFFSET, "all {} cycles"),
        ("passing", plotting.BLUE, _OFFSET, "the {} that pass the bench"),
    ):
        rows = data[data["cycles"] == cycles]
        percent = 100 * rows.groupby("factor")["share_of_variance"].first()[list(_FACTOR_NAMES)]
        bars = axes.barh(
            np.arange(len(percent)) + offset, percent, 0.34, color=colour,
            label=label.format((rows["factor"] == "cycle").sum()),
        )  # fmt: skip
        axes.bar_label(bars, fmt="{:.0f}%", padding=3)
    axes.set(title="Share of the spread", xlabel="% of the variance, in logarithms")
    axes.margins(x=0.18)


def _draw_answer(data: pd.DataFrame) -> "Drawing":
    figure, (left, right) = plotting.panels(2, height_inches=3.6)
    _draw_effects(left, data)
    _draw_shares(right, data)
    for axes in (left, right):
        axes.set_yticks(range(len(_FACTOR_NAMES)), _FACTOR_NAMES.values())
        axes.set_ylim(len(_FACTOR_NAMES) - 0.45, -0.6)
        axes.grid(axis="y", visible=False)
    figure.suptitle("What moves the social cost of carbon?", fontweight="bold")
    plotting.shared_legend(figure)
    return figure


def _show_variants(data: pd.DataFrame) -> pd.DataFrame:
    names = {
        "economy_share": "economy",
        "discount_rate_share": "time preference",
        "climate_sensitivity_c_share": "sensitivity",
        "cycle_share": "cycle",
        "interactions_share": "interactions",
        "cycle_with_interactions_share": "cycle, with its interactions",
    }
    return data.set_index("variant")[list(names)].map("{:.0%}".format).rename(columns=names)


def _in_words(ratio: str) -> str:
    return " over ".join(map(plotting.display_name, ratio.split(" over ")))


def _show_conclusions(data: pd.DataFrame) -> pd.DataFrame:
    def needs(low: float, high: float) -> str:
        if np.isnan(low) or np.isnan(high):
            return f"at most {high:g}" if np.isnan(low) else f"at least {low:g}"
        return f"{low:g} to {high:g}"

    rows = [
        (
            f"{row['paper']}\n{row['conclusion']}",
            f"{_in_words(row['ratio'])}: {needs(row['needs_at_least'], row['needs_at_most'])}",
            f"{row['lowest']:.2f} to {row['highest']:.2f}",
            f"{row['verdict']}\n{row['cases_holding']} of {row['cases']}",
        )
        for row in data.to_dict("records")
    ]
    return pd.DataFrame(rows, columns=["conclusion", "test", "found", "verdict"])


def _show_grid(runs: pd.DataFrame) -> pd.DataFrame:
    corners = factorial.at_corners(runs)
    settings = [
        f"{rate:.0%}, {sensitivity_c:g} °C"
        for rate, sensitivity_c in corners[factorial.FACTORS[2:]].to_numpy()
    ]
    spans = corners.groupby(["economy", np.array(settings)], sort=False)["usd_per_tc"].agg(
        lambda costs: f"{costs.min():.1f} to {costs.max():.1f}"
    )
    return spans.unstack(sort=False).rename(index=economy_name)


ANSWER_EXHIBITS = (
    Figure(
        id="answer",
        caption="What the social cost of carbon depends on. Each dot is one option, averaged over "
        "all the other choices. Each bar is the share of the variance due to each choice alone; "
        "interactions make up the rest. Every economy but FUND, pure time preference of 1 or "
        "3%, and sensitivity of 2 or 4.5 °C.",
        alt="The choice of economy moves the social cost most. Time preference, sensitivity and "
        "the carbon cycle each move it two- to threefold, but the cycle's share of the variance is "
        "small, since most cycles lie near the middle.",
        data=spread.answer,
        draw=_draw_answer,
    ),
    Table(
        id="grid",
        caption="The lowest and highest social cost over the cycles at each corner, in each "
        "economy's own dollars per tC. The data file has every cell that was run.",
        data=factorial.grid,
        display=_show_grid,
    ),
    Explorer(
        id="explorer",
        caption="The social cost under each cycle in DICE 2023, relative to that with the mean "
        "cycle of Joos et al. (2013) at the same time preference and 3 °C.",
        alt="The lines rise with sensitivity. Lower time preference spreads "
        "them apart, with BEAM near the top.",
        data=spread.relative_costs,
        slider=("time_preference_percent", "Pure time preference, % a year"),
        x=("climate_sensitivity_c", "Climate sensitivity, °C"),
        y=("relative_social_cost", "Relative social cost"),
        series="cycle",
        start=2,
    ),
    Table(
        id="variants",
        caption="Shares of the variance under other choices. A row changes only what it names, "
        "from all cycles and economies at the four corners.",
        data=spread.variants,
        display=_show_variants,
    ),
    Table(
        id="conclusions",
        caption="The papers' conclusions outside their own models. Each test is a ratio of social "
        "costs and the bounds that it must keep.",
        data=spread.conclusions,
        display=_show_conclusions,
    ),
)
