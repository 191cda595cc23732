"""The bench's figures."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from replication.carbon import get_cycle
from replication.comparison.attempts import chosen_cycles, outcome
from replication.comparison.bench import trials
from replication.comparison.bench.checks import SCORED, BenchExperiment, Check
from replication.comparison.exhibits import styles
from replication.comparison.names import TEXT
from replication.exhibits import Figure, plotting

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Drawing

_PULSE_YEARS = np.unique(np.geomspace(1, trials.PULSE_YEARS, 60).round().astype(int))
_DRAWN_SCENARIOS = {
    "rcp26": "RCP2.6",
    "rcp85": "RCP8.5",
    "ssp245": "SSP2-4.5",
    "ssp585": "SSP5-8.5",
}


def paths(trial: BenchExperiment, years: Iterable[int]) -> pd.DataFrame:
    """An experiment on every bundled cycle, as a long table."""
    paths = {}
    for cycle in chosen_cycles(None):
        path = outcome(trial, cycle).required(f"{trial.__name__} under {cycle.name}")
        paths[cycle.name] = path[path.index.isin(list(years))]
    return pd.concat(paths, names=["cycle", "year"]).reset_index()


def _mark_range(axes: "Axes", check: Check) -> None:
    """A black bar, and just before it a grey one if ocean-only cycles have a range of their own."""
    bars = [(float(check.year), check.limits, plotting.BLACK)]
    if check.ocean_only_limits:
        bars.append((0.8 * check.year, check.ocean_only_limits, plotting.GREY))
    for year, (low, high), colour in bars:
        axes.errorbar(
            year, (low + high) / 2, (high - low) / 2, fmt="none", color=colour,
            elinewidth=2.2, capsize=4, capthick=2.2, zorder=5,
        )  # fmt: skip


def pulses() -> pd.DataFrame:
    """The airborne share of each pulse."""
    small, large = (paths(t, _PULSE_YEARS) for t in (trials.small_pulse, trials.large_pulses))
    return small.join(large[["share_of_5000_gtc", "share_of_1000_gtc"]])


def _draw_pulses(data: pd.DataFrame) -> "Drawing":
    columns = {
        "share_of_100_gtc": ("100 GtC on 389 ppm", "Share still airborne"),
        "share_of_5000_gtc": ("5000 GtC on the pre-industrial air", "Share still airborne"),
    }
    figure = styles.featured_lines(data, "Years after the pulse", columns)
    for axes, column in zip(figure.axes, columns, strict=True):
        axes.set(xscale="log", ylim=(0, 1.02), xticks=[1, 10, 100, 1000])
        axes.xaxis.set_major_formatter("{x:g}")
        for check in SCORED.values():
            if check.column == column:
                _mark_range(axes, check)
    return figure


def history() -> pd.DataFrame:
    """The error in the rise of CO2 by 2011, and the sink that would remove it."""
    table = paths(trials.history, [trials.BUDGET_YEAR]).drop(columns="year")
    table["ocean_only"] = [get_cycle(name).ocean_only for name in table["cycle"]]
    return table.sort_values("missing_sink_gtc")


def _draw_history(data: pd.DataFrame) -> "Drawing":
    figure, (left, right) = plotting.panels(2, height_inches=4.4)
    check = SCORED["missing sink"]
    assert check.ocean_only_limits
    for axes, column, title, label in (
        (left, "excess_over_observed_ppm", "Error by 2011", "ppm above observed"),
        (right, "missing_sink_gtc", "Missing sink", "GtC, 1750-2011"),
    ):
        axes.set(title=title, xlabel=label)
        axes.set_yticks(range(len(data)), data["cycle"].map(plotting.display_name), fontsize=8.5)
        axes.axvline(0, color=plotting.GREY, linewidth=1)
        for ocean_only, colour, marker, kind in (
            (False, plotting.GREEN, "s", "meant to include land"),
            (True, plotting.BLUE, "o", "ocean only"),
        ):
            rows = np.flatnonzero(data["ocean_only"] == ocean_only)
            axes.plot(data[column].iloc[rows], rows, marker, color=colour, label=kind)
    for limits, colour, label in (
        (check.limits, plotting.GREEN, "possible error in emissions"),
        (check.ocean_only_limits, plotting.BLUE, "land sink"),
    ):
        right.axvspan(*limits, color=colour, alpha=0.14, linewidth=0, label=label)
    bands = np.array([check.limits_for(ocean_only) for ocean_only in data["ocean_only"]])
    missed = np.flatnonzero(~data["missing_sink_gtc"].between(bands[:, 0], bands[:, 1]))
    ring: dict[str, Any] = {
        "markersize": 11,
        "markerfacecolor": "none",
        "color": plotting.VERMILION,
    }
    right.plot(data["missing_sink_gtc"].iloc[missed], missed, "o", label="outside its band", **ring)
    if figure.get_figwidth() > 5:  # Side by side, the names are needed once.
        right.tick_params(labelleft=False)
    plotting.shared_legend(figure)
    return figure


def scenario_gaps() -> pd.DataFrame:
    """Each cycle's CO2 less the published CO2, for every RCP and SSP."""
    gaps = paths(trials.scenario_gaps, range(2000, 2301, 10))
    return gaps.rename(columns={name: f"{name}_gap_ppm" for name in trials.SCENARIOS})


def _draw_scenario_gaps(data: pd.DataFrame) -> "Drawing":
    panels = {
        f"{name}_gap_ppm": (title, "ppm above published")
        for name, title in _DRAWN_SCENARIOS.items()
    }
    figure = styles.featured_lines(data, "Year", panels)
    for axes in figure.axes:
        axes.axhline(0, color=plotting.GREY, linewidth=1.4)
    return figure


def sudden_stop() -> pd.DataFrame:
    """Warming around the year in which 1000 GtC have been emitted and emissions stop."""
    return paths(trials.sudden_stop, range(-50, 191, 5))


def _draw_sudden_stop(data: pd.DataFrame) -> "Drawing":
    figure = styles.featured_lines(
        data.assign(further_warming_c=data["further_warming_c"].where(data["year"] >= 10)),
        "Years after emissions stop",
        {
            "warming_c": ("Warming from 1000 GtC", "Warming, °C"),
            "further_warming_c": ("Change since the stop", "Further warming, °C, 20-year mean"),
        },
    )
    _mark_range(figure.axes[0], SCORED["warming per 1000 GtC"])
    _mark_range(figure.axes[1], SCORED["warming after the stop"])
    return figure


BENCH_FIGURES = (
    Figure(
        **TEXT.figure("pulses"),
        data=pulses,
        draw=_draw_pulses,
    ),
    Figure(
        **TEXT.figure("history"),
        data=history,
        draw=_draw_history,
    ),
    Figure(
        **TEXT.figure("scenarios"),
        data=scenario_gaps,
        draw=_draw_scenario_gaps,
    ),
    Figure(
        **TEXT.figure("sudden-stop"),
        data=sudden_stop,
        draw=_draw_sudden_stop,
    ),
)
