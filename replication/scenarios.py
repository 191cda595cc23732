"""Run your own emissions through any carbon cycle, and divide the result among regions."""

from collections.abc import Callable
from numbers import Real
from typing import Unpack

import numpy as np
import pandas as pd

from replication.base.errors import InputError, ReplicationError
from replication.base.progress import track
from replication.base.units import Array
from replication.carbon import CarbonCycle, cycle_names, get_cycle, implied_emissions
from replication.carbon.attribution import attribute_excess
from replication.carbon.stepping import StepError
from replication.climate import TwoLayerModel, simulate
from replication.emissions.history import Drive, check_start, lead_up, year_end_co2_ppm
from replication.emissions.plausibility import beside_observed, fossil_likeness, size_warnings
from replication.emissions.reading import Choices
from replication.emissions.regions import read_regions
from replication.emissions.table.sources import Source
from replication.emissions.totals import read_emissions

__all__ = ["attribute_scenario", "run_scenario"]


def run_scenario(
    cycle: str | CarbonCycle,
    source: Source,
    *,
    start: str = "history",
    temperature: TwoLayerModel | None = None,
    **choices: Unpack[Choices],
) -> pd.DataFrame:
    """Run your own emissions through a carbon cycle, to CO2 and warming in each year.

    Parameters
    ----------
    cycle
        A cycle or its name. ``"all"`` runs every bundled one.
    source
        A path, a bundled scenario's name, a pandas Series or DataFrame, or a pyam ``IamDataFrame``.
    start
        What leads up to the first year: the bundled emissions (``"history"``), observed CO2
        (``"observed"``), or nothing, so that the run starts in equilibrium (``"preindustrial"``).
    temperature
        The model of warming. By default, ``TwoLayerModel()``.
    **choices
        The options of ``replication.emissions.read_emissions``, such as ``region`` and ``unit``.

    Returns
    -------
    pandas.DataFrame
        ``year``; that year's ``emissions_gtc``; and at its end ``co2_ppm`` and ``warming_c``, in
        degrees C from CO2 alone. With ``"all"`` a column ``cycle`` comes first.
        Its ``attrs["notes"]`` say what was read, what was assumed and what looks wrong.

    Raises
    ------
    InputError
        If the source cannot be read in one way only, or the cycle cannot take its emissions.

    Examples
    --------
    >>> import replication
    >>> run = replication.run_scenario("dice2023", "ssp245").set_index("year")
    >>> bool(500 < run.loc[2100, "co2_ppm"] < 700)
    True
    """
    cycles, temperature = _cycles(cycle, start), temperature or TwoLayerModel()
    emissions = read_emissions(source, **choices)
    drive, warnings = lead_up(emissions, start), size_warnings(emissions)
    co2_ppm = {}

    def run(one: CarbonCycle) -> pd.DataFrame:
        path_gtc = _emissions_for(one, drive, temperature)
        climate = simulate(one, path_gtc.to_numpy(), temperature=temperature)
        co2_ppm[one.name] = pd.Series(climate.co2_ppm, index=path_gtc.index)
        return pd.DataFrame(
            {
                "year": emissions.index.to_numpy(),
                "emissions_gtc": emissions.to_numpy(),
                "co2_ppm": climate.co2_ppm[-len(emissions) :],
                "warming_c": climate.warming_c[-len(emissions) :],
            }
        )

    table, failures = _for_each(cycles, run, drive, warnings)
    notes = fossil_likeness(emissions) if emissions.attrs["has_land_use"] is None else []
    notes.append("Warming is from CO2 alone: other gases and aerosols are left out.")
    if ocean_only := [one.name for one in cycles if one.ocean_only]:
        names = ", ".join(ocean_only)
        notes.append(f"No land sink, so total emissions give too much CO2: {names}.")
    has_future = start == "history" and emissions.index[-1] > year_end_co2_ppm().index[-1]
    advice = " --start observed would start from the observed value." if has_future else ""
    notes += [parted + advice for parted in beside_observed(co2_ppm)]
    notes = [*emissions.attrs["notes"], *notes, *drive.notes, *failures, *warnings]
    table.attrs = emissions.attrs | {"notes": notes}
    return table


def attribute_scenario(
    cycle: str | CarbonCycle,
    source: Source,
    year: int,
    *,
    start: str = "history",
    **choices: Unpack[Choices],
) -> pd.DataFrame:
    """Divide the excess CO2 among the regions that emitted it, with warming held at zero.

    Parameters
    ----------
    cycle, source, start
        As for ``run_scenario``. The source holds several regions.
    year
        The excess is that at the end of this calendar year.
    **choices
        As for ``run_scenario``, but ``region`` lists the sources. By default they are all regions
        but totals and groups of other regions.

    Returns
    -------
    pandas.DataFrame
        ``source``, its ``excess_ppm``, and its ``share`` of the whole as a fraction. What a total
        holds beyond its regions, and the history before the first year, each get a row. With
        ``"all"`` a column ``cycle`` comes first. Its ``attrs["notes"]`` say what was read.

    Raises
    ------
    InputError
        If the source cannot be read in one way only, the year lies outside it, there is no
        excess, or the method does not apply to the cycle.
    """
    cycles = _cycles(cycle, start)
    if not (isinstance(year, Real) and float(year).is_integer()):
        raise InputError(f"The year must be a whole number, not {year!r}.")
    regions = read_regions(source, int(year), **choices)
    total, before = regions.sum(axis="columns"), f"(world before {regions.index[0]})"
    drive, warnings = lead_up(total, start, keep_history=True), size_warnings(total)
    notes = [*regions.attrs["notes"], *drive.notes]
    if len(drive.emissions_gtc) > len(regions):
        if before in regions:
            raise InputError(f"A region is named {before!r}, which the result needs. Rename it.")
        notes.append(f"The history is not divided among regions: it is the source {before!r}.")
    notes.append(f"Excess CO2 is that at the end of {int(year)}, with warming held at zero.")

    def attribute(one: CarbonCycle) -> pd.DataFrame:
        emissions = regions
        if len(earlier := _emissions_for(one, drive, None).iloc[: -len(regions)]):
            emissions = pd.concat([regions, earlier.rename(before)], axis=1).sort_index().fillna(0)
        excess_ppm = attribute_excess(one, emissions)
        if abs(excess_ppm.sum()) <= 1e-9 * excess_ppm.abs().sum():
            raise InputError(f"There is no excess CO2 under {one.name}, so there are no shares.")
        table = excess_ppm.sort_values(ascending=False, kind="stable").reset_index()
        return table.assign(share=table["excess_ppm"] / excess_ppm.sum())

    table, failures = _for_each(cycles, attribute, drive, warnings)
    table.attrs = regions.attrs | {"notes": [*notes, *failures, *warnings]}
    return table


def _cycles(cycle: str | CarbonCycle, start: str) -> list[CarbonCycle]:
    """The cycles to run. This comes first, so that a slip is reported before a long read."""
    check_start(start)
    return [get_cycle(name) for name in cycle_names()] if cycle == "all" else [get_cycle(cycle)]


def _emissions_for(
    cycle: CarbonCycle, drive: Drive, temperature: TwoLayerModel | None
) -> "pd.Series[float]":
    """The emissions to run from equilibrium. With no ``temperature``, warming is zero."""
    if drive.last_observed_year is None:
        return drive.emissions_gtc
    observed = drive.observed_ppm(cycle.preindustrial_ppm)
    co2_ppm = np.asarray(observed, dtype=np.float64)
    warming_c = _opening_warming_c(temperature, co2_ppm) if temperature else 0.0
    implied_gtc = implied_emissions(cycle, co2_ppm, warming_c=warming_c).emissions_gtc
    later = drive.emissions_gtc.loc[drive.last_observed_year + 1 :]
    return pd.concat([pd.Series(implied_gtc, index=observed.index), later])


def _opening_warming_c(temperature: TwoLayerModel, co2_ppm: Array) -> Array:
    """Warming at the start of each year of a path from equilibrium, as a coupled run finds it."""
    forcing_w_m2 = temperature.forcing_w_m2(co2_ppm, co2_ppm[0])
    layers_c, warming_c = np.zeros((2, 1)), np.zeros(len(co2_ppm))
    for year in range(1, len(co2_ppm) - 1):
        layers_c = temperature.step(layers_c, forcing_w_m2[year - 1 : year + 1].mean(keepdims=True))
        warming_c[year + 1] = layers_c[0, 0]
    return warming_c


def _for_each(
    cycles: list[CarbonCycle],
    compute: Callable[[CarbonCycle], pd.DataFrame],
    drive: Drive,
    warnings: list[str],
) -> tuple[pd.DataFrame, list[str]]:
    """The cycles' tables as one, and why any has none. ``warnings`` may explain a failure."""
    tables = {}
    errors: dict[str, ReplicationError] = {}
    for cycle in track(cycles, "Cycles"):
        try:
            tables[cycle.name] = compute(cycle)
        except StepError as error:  # It counts years from the start of the run.
            errors[cycle.name] = error.in_calendar(int(drive.emissions_gtc.index[0]))
        except ReplicationError as error:
            errors[cycle.name] = error
    failures = [f"No result for {name}: {error}" for name, error in errors.items()]
    if len(cycles) == 1:
        for failure in errors.values():
            raise InputError("\n".join([str(failure), *warnings])) if warnings else failure
        return tables[cycles[0].name], []
    if not tables:
        raise InputError("\n".join(failures + warnings))
    table = pd.concat(tables, names=["cycle"]).reset_index(level=0).reset_index(drop=True)
    return table, failures
