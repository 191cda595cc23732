"""What comes before a scenario's first year: the record of emissions, or that of CO2."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from replication import datasets
from replication.base.errors import InputError, unknown_name
from replication.carbon.experiments import stretched_ppm

STARTS = ("history", "observed", "preindustrial")
#: The RCP files start here, from equilibrium.
LAST_PREINDUSTRIAL_YEAR = 1765
#: A line from the end of the history to a later start would be a scenario of our own making.
LATEST_START_YEAR = 2050
#: Direct measurements of CO2 begin. A file that starts earlier carries a history of its own.
FIRST_MEASURED_YEAR = 1959
#: Until then the observed rise is too small to be stretched to a cycle's own starting level.
EARLIEST_OBSERVED_YEAR = 1850


@dataclass(frozen=True)
class Drive:
    """A scenario with the years that lead up to it."""

    emissions_gtc: "pd.Series[float]"
    notes: list[str]
    #: Up to the end of this year each cycle follows observed CO2, whatever emissions that takes.
    last_observed_year: int | None = None

    def observed_ppm(self, preindustrial_ppm: float) -> "pd.Series[float]":
        """The CO2 to follow: the observed rise, stretched to start at a cycle's own level."""
        observed = year_end_co2_ppm().loc[: self.last_observed_year]
        ppm = np.asarray(observed, dtype=np.float64)
        path_ppm = stretched_ppm(ppm, ppm[0], preindustrial_ppm, ppm[-1])
        return pd.Series(path_ppm, observed.index, name=observed.name)


def check_start(start: str) -> None:
    """Refuse an unknown way to start."""
    if start not in STARTS:
        raise unknown_name("start", str(start), STARTS)


def year_end_co2_ppm() -> "pd.Series[float]":
    """Observed CO2 at the end of each year, midway between two annual means."""
    means = datasets.historical_co2_ppm()
    return ((means + means.shift(-1)) / 2).iloc[:-1]


def lead_up(scenario_gtc: "pd.Series[float]", start: str, *, keep_history: bool = False) -> Drive:
    """The whole of a run. ``keep_history`` forbids observed CO2 to replace any of the scenario."""
    first_year = int(scenario_gtc.index[0])
    if start == "preindustrial" or (start == "history" and first_year <= LAST_PREINDUSTRIAL_YEAR):
        return Drive(scenario_gtc, [f"Started from pre-industrial equilibrium in {first_year}."])
    history = datasets.historical_emissions()["total_gtc"]
    begin, end = int(history.index[0]), int(history.index[-1])
    if first_year > LATEST_START_YEAR:
        raise InputError(
            f"The emissions start in {first_year}, too long after the bundled history ends in "
            f"{end}. Give a value for {LATEST_START_YEAR} or earlier, or use --start preindustrial."
        )
    given = pd.concat([history.loc[: first_year - 1], scenario_gtc])
    years = pd.RangeIndex(given.index[0], given.index[-1] + 1, name="year")
    emissions_gtc = pd.Series(np.interp(years, given.index, given), index=years)
    bridge = [f"Interpolated linearly from the history's {end} to your {first_year}."]
    bridge *= first_year > end + 1
    if start == "history":
        note = (
            "Spun up on the bundled history of global fossil and land-use emissions, "
            f"{begin}-{min(end, first_year - 1)}. --start preindustrial leaves it out."
        )
        return Drive(emissions_gtc, [note, *bridge])
    year = _last_observed_year(scenario_gtc, keep_history)
    note = f"Followed observed CO2 to {year_end_co2_ppm()[year]:.1f} ppm at the end of {year}."
    if year >= first_year:
        note += f" Your emissions drive the run from {year + 1}; the earlier ones are not used."
    return Drive(emissions_gtc, [note, *bridge], year)


def _last_observed_year(scenario_gtc: "pd.Series[float]", keep_history: bool) -> int:
    first, last = int(scenario_gtc.index[0]), int(scenario_gtc.index[-1])
    record = year_end_co2_ppm().index
    begin, end = int(record[0]), int(record[-1])
    if first < begin:
        raise InputError(f"Observed CO2 begins in {begin}, and the emissions already in {first}.")
    if first < FIRST_MEASURED_YEAR and last > end and not keep_history:
        return end
    if first <= EARLIEST_OBSERVED_YEAR:
        future = "" if keep_history else f", or that go on past {end}"
        raise InputError(
            f"--start observed needs emissions that start after {EARLIEST_OBSERVED_YEAR}{future}. "
            f"These cover {first}-{last}."
        )
    return min(first - 1, end)
