"""The bench's figures."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from replication.base.errors import SolverError
from replication.carbon import get_cycle
from replication.comparison.attempts import chosen_cycles, outcome
from replication.comparison.bench import trials
from replication.comparison.bench.checks import SCORED, BenchExperiment, Check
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
        found = outcome(trial, cycle)
        if found.value is None:
            raise SolverError(f"{cycle.name} failed in {trial.__name__}: {found.note}")
        paths[cycle.name] = found.value[found.value.index.isin(list(years))]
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
    columns = ["share_of_100_gtc", "share_of_5000_gtc"]
    figure = plotting.line_figure(
        data,
        ("year", "Years after the pulse"),
        dict.fromkeys(columns, "Share still airborne"),
        "cycle",
        titles=["100 GtC on 389 ppm", "5000 GtC on the pre-industrial air"],
    )
    for axes, column in zip(figure.axes, columns, strict=True):
        axes.set(xscale="log", ylim=(0, 1.02), xticks=[1, 10, 100, 1000])
        axes.xaxis.set_major_formatter("{x:g}")
        for check in SCORED.values():
            if check.column == column:
                _mark_range(axes, check)
    return _taller(figure)


def _taller(figure: "Drawing") -> "Drawing":
    """So many lines need more room than the usual panel gives."""
    width, height = figure.get_size_inches()
    figure.set_size_inches(width, height * 1.25)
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
    plotting.shared_legend(figure)
    return figure


def scenario_gaps() -> pd.DataFrame:
    """Each cycle's CO2 less the published CO2, for every RCP and SSP."""
    gaps = paths(trials.scenario_gaps, range(2000, 2301, 10))
    return gaps.rename(columns={name: f"{name}_gap_ppm" for name in trials.SCENARIOS})


def _draw_scenario_gaps(data: pd.DataFrame) -> "Drawing":
    return plotting.line_figure(
        data,
        ("year", "Year"),
        {f"{name}_gap_ppm": "ppm above published" for name in _DRAWN_SCENARIOS},
        "cycle",
        titles=list(_DRAWN_SCENARIOS.values()),
    )


def sudden_stop() -> pd.DataFrame:
    """Warming around the year in which 1000 GtC have been emitted and emissions stop."""
    return paths(trials.sudden_stop, range(-50, 191, 5))


def _draw_sudden_stop(data: pd.DataFrame) -> "Drawing":
    figure = plotting.line_figure(
        data.assign(further_warming_c=data["further_warming_c"].where(data["year"] >= 10)),
        ("year", "Years after emissions stop"),
        {"warming_c": "°C", "further_warming_c": "°C, 20-year mean"},
        "cycle",
        titles=["Warming from 1000 GtC", "Change since the stop"],
    )
    _mark_range(figure.axes[0], SCORED["warming per 1000 GtC"])
    _mark_range(figure.axes[1], SCORED["warming after the stop"])
    return _taller(figure)


BENCH_FIGURES = (
    Figure(
        id="pulses",
        caption="The share of a pulse that is still in the air. Black bars are the ranges of "
        "complex models, and grey bars those of models without land.",
        alt="After 1000 years the one-box cycles have removed all of either pulse. Only the "
        "non-linear cycles keep much more of the large pulse than of the small one.",
        data=pulses,
        draw=_draw_pulses,
    ),
    Figure(
        id="history",
        caption="Historical emissions through each cycle. A cycle passes if its missing sink "
        "lies in the band of its own colour.",
        alt="Most cycles overshoot the observed rise of CO₂. For most ocean-only cycles the "
        "missing sink is of the size of the land sink; for BEAM it is larger.",
        data=history,
        draw=_draw_history,
    ),
    Figure(
        id="scenarios",
        caption="CO₂ under four scenarios, less the published concentration, which is itself "
        "model output. The data file has all twelve RCPs and SSPs.",
        alt="The gaps grow with time and with emissions. Under high emissions most linear "
        "cycles fall hundreds of ppm short by 2300, and BEAM is far above.",
        data=scenario_gaps,
        draw=_draw_scenario_gaps,
    ),
    Figure(
        id="sudden-stop",
        caption="CO₂ rises by 1% a year until 1000 GtC have been emitted; then emissions stop. "
        "Black bars are the published ranges.",
        alt="Warming at the stop differs by about half between cycles. Afterwards the one-box "
        "cycles cool quickly, while BEAM and DICE 2016 go on warming.",
        data=sudden_stop,
        draw=_draw_sudden_stop,
    ),
)
