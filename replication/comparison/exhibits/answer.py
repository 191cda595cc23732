"""Exhibits of the grid of prices: its spans, its variance, and the papers' conclusions."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.comparison.names import TEXT, economy_name, formatted, in_plain_words
from replication.comparison.swap import factorial, spans, spread
from replication.exhibits import Explorer, Figure, Table, plotting

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Drawing

_FACTOR_NAMES = {
    "economy": "Economic\nmodel",
    "discount_rate": "Time\npreference",
    "climate_sensitivity_c": "Climate\nsensitivity",
    "cycle": "Carbon\nmodel",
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
    axes.set(xscale="log", xlim=(0.12, 12), title="Effect on the social cost")
    axes.set_xlabel("Social cost of carbon, times the mean")
    axes.set_xticks([0.25, 0.5, 1, 2, 4], ["¼", "½", "1", "2", "4"])
    axes.minorticks_off()


def _draw_shares(axes: "Axes", data: pd.DataFrame) -> None:
    for cycles, colour, offset, label in (
        ("all", _DARK_GREY, -_OFFSET, "all {} carbon models"),
        ("passing", plotting.BLUE, _OFFSET, "the {} that pass our tests"),
    ):
        rows = data[data["cycles"] == cycles]
        percent = 100 * rows.groupby("factor")["share_of_variance"].first()[list(_FACTOR_NAMES)]
        bars = axes.barh(
            np.arange(len(percent)) + offset, percent, 0.34, color=colour,
            label=label.format((rows["factor"] == "cycle").sum()),
        )  # fmt: skip
        axes.bar_label(bars, fmt="{:.0f}%", padding=3)
    axes.set(title="Share of the spread", xlabel="% of the variance of the log cost")
    axes.margins(x=0.18)


def _draw_answer(data: pd.DataFrame) -> "Drawing":
    figure, (left, right) = plotting.panels(2, height_inches=3.6)
    _draw_effects(left, data)
    _draw_shares(right, data)
    for axes in (left, right):
        axes.set_yticks(range(len(_FACTOR_NAMES)), _FACTOR_NAMES.values())
        axes.set_ylim(len(_FACTOR_NAMES) - 0.45, -0.6)
        axes.grid(axis="y", visible=False)
    plotting.shared_legend(figure)
    return figure


def _show_variants(data: pd.DataFrame) -> pd.DataFrame:
    names = {
        "economy_share": "economic model",
        "discount_rate_share": "time preference",
        "climate_sensitivity_c_share": "sensitivity",
        "cycle_share": "carbon model",
        "interactions_share": "interactions",
        "cycle_with_interactions_share": "carbon model, with its interactions",
    }
    shown = data.set_index("variant")[list(names)].map("{:.0%}".format)
    return shown.rename(index=in_plain_words, columns=names)


def _in_words(ratio: str) -> str:
    return in_plain_words(" over ".join(map(plotting.display_name, ratio.split(" over "))))


def _show_conclusions(data: pd.DataFrame) -> pd.DataFrame:
    def needs(low: float, high: float) -> str:
        if np.isnan(low) or np.isnan(high):
            return f"at most {high:g}" if np.isnan(low) else f"at least {low:g}"
        return f"{low:g} to {high:g}"

    rows = [
        (
            f"{row['paper']}\n{in_plain_words(row['conclusion'])}",
            f"{_in_words(row['ratio'])}: {needs(row['needs_at_least'], row['needs_at_most'])}",
            f"{row['lowest']:.2f} to {row['highest']:.2f}",
            f"{row['cases_holding']} of {row['cases']}",
        )
        for row in data.to_dict("records")
    ]
    return pd.DataFrame(rows, columns=["conclusion", "test", "found", "cases in which it holds"])


def _show_grid(runs: pd.DataFrame) -> pd.DataFrame:
    corners = factorial.at_corners(runs)
    settings = [
        f"{rate:.0%}, {sensitivity_c:g} °C"
        for rate, sensitivity_c in corners[factorial.FACTORS[2:]].to_numpy()
    ]
    ends = corners.groupby(["economy", np.array(settings)], sort=False)["usd_per_tc"].agg(
        lambda costs: f"{costs.min():.1f} to {costs.max():.1f}"
    )
    return ends.unstack(sort=False).rename(index=economy_name)


_SPANS = {
    "passing_cycles": "Carbon models that pass",
    "complex_models": "Sixteen fits",
    "all_cycles": "Passing and failing models",
    "time_preference_narrow": "Time preference, 1.5 to 2.5%",
    "time_preference": "Time preference, 1 to 3%",
    "climate_sensitivity": "Climate sensitivity, 2 to 4.5 °C",
}


def _show_spans(data: pd.DataFrame) -> pd.DataFrame:
    table = data.set_index("economy").rename(index=economy_name)[list(_SPANS)]
    shown = table.apply(formatted, number_format=".1f").rename(columns=_SPANS)
    return shown.T.rename_axis(index="what varies", columns=None)


ANSWER_EXHIBITS = (
    Table(**TEXT.table("headline"), data=spans.headline, display=_show_spans),
    Figure(
        **TEXT.figure("answer"),
        data=spread.answer,
        draw=_draw_answer,
    ),
    Table(
        **TEXT.table("grid"),
        data=factorial.grid,
        display=_show_grid,
    ),
    Explorer(
        **TEXT.explorer("explorer"),
        data=spread.relative_costs,
        slider=("time_preference_percent", "Pure time preference, % a year"),
        x=("climate_sensitivity_c", "Climate sensitivity, °C"),
        y=("relative_social_cost", "Relative social cost"),
        series="cycle",
        start=2,
    ),
    Table(
        **TEXT.table("variants"),
        data=spread.variants,
        display=_show_variants,
    ),
    Table(
        **TEXT.table("conclusions"),
        data=spread.conclusions,
        display=_show_conclusions,
    ),
)
