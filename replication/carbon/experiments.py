"""Standard experiments on any carbon cycle: the historical spin-up and the pulse."""

import math
from functools import lru_cache

import numpy as np
import pandas as pd

from replication import datasets
from replication.base.errors import InputError
from replication.base.units import Array
from replication.carbon.interface import CarbonCycle
from replication.carbon.inverse import implied_emissions
from replication.carbon.registry import cache_key, get_cycle
from replication.carbon.stepping import advance

MAX_PULSE_YEARS = 20_000
# Below this the difference of two runs is mostly rounding error.
MIN_PULSE_GTC = 1e-4
# Joos et al. (2013) hold CO2 constant from 2010 and add the pulse in 2015.
_PLATEAU_YEAR = 2010
_PLATEAU_YEARS_BEFORE_PULSE = 4


def stretched_ppm(
    observed_ppm: Array, origin_ppm: float, start_ppm: float, end_ppm: float
) -> Array:
    """Observed CO2 with its rise from ``origin_ppm`` rescaled to run between two other levels.

    Cycles rest at different levels, and would each meet the raw record with a jump.
    """
    share_of_rise = (observed_ppm - origin_ppm) / (observed_ppm[-1] - origin_ppm)
    return np.asarray(start_ppm + share_of_rise * (end_ppm - start_ppm))


def _observed_co2_ppm(cycle: CarbonCycle, last_year: int, final_ppm: float | None) -> Array:
    """End-of-year CO2 with the observed shape, from the cycle's own pre-industrial level."""
    mid_year = datasets.historical_co2_ppm()
    first, last = int(mid_year.index[0]), int(mid_year.index[-1]) - 1
    if not first + 100 <= last_year <= last:
        raise InputError(f"A spin-up can end from {first + 100} to {last}, not in {last_year}.")
    observed = np.interp(np.arange(first, last_year + 1) + 0.5, mid_year.index, mid_year)
    end_ppm = observed[-1] if final_ppm is None else final_ppm
    return stretched_ppm(observed, mid_year.iloc[0], cycle.preindustrial_ppm, end_ppm)


def observed_warming_c(first_year: int, last_year: int) -> Array:
    """Smoothed observed warming since 1850 at the start of each year; zero before 1850.

    The smoothed HadCRUT4 ends in 2013, and is continued at GISTEMP's trend since that year.
    """
    record = datasets.observed_temperature_c("hadcrut4")
    starts = np.arange(first_year, last_year + 1) - 0.5
    warming_c = np.interp(starts, record.index, record)
    if last_year > (end := record.index[-1]):
        since = datasets.observed_temperature_c("gistemp").loc[end:]
        warming_c += np.polyfit(since.index, since, 1)[0] * (starts - end).clip(0)
    return np.asarray(warming_c)


def historical_state(
    cycle: str | CarbonCycle, last_year: int, *, co2_ppm: float | None = None
) -> Array:
    """A cycle's state at the end of ``last_year``, after following observed CO2 and warming.

    The observed rise since 1750 is stretched so that it starts at the cycle's own
    pre-industrial level and ends at ``co2_ppm`` (by default the observed value). Every cycle
    then starts an economy from the same atmosphere, with its sinks filled by its own dynamics.

    Parameters
    ----------
    cycle
        A carbon cycle, or the name of a bundled one.
    last_year
        The last calendar year of the spin-up, from 1850.
    co2_ppm
        CO2 at the end of that year, in ppm.

    Returns
    -------
    array
        The state, of shape ``(variables, 1)``, for the ``state`` of ``advance``.

    Raises
    ------
    InputError
        If the year is outside the record.
    """
    cycle = get_cycle(cycle)
    if (key := cache_key(cycle)) is None:
        return _spin_up(cycle, last_year, co2_ppm)
    return _remembered_spin_up(key, last_year, co2_ppm).copy()


@lru_cache(maxsize=512)
def _remembered_spin_up(key: str | CarbonCycle, last_year: int, co2_ppm: float | None) -> Array:
    return _spin_up(get_cycle(key), last_year, co2_ppm)


def _spin_up(cycle: CarbonCycle, last_year: int, co2_ppm: float | None) -> Array:
    path_ppm = _observed_co2_ppm(cycle, last_year, co2_ppm)
    warming_c = observed_warming_c(last_year - len(path_ppm) + 1, last_year)
    return implied_emissions(cycle, path_ppm, warming_c=warming_c).state


def pulse_background(
    cycle: CarbonCycle, background_ppm: float | None, years: int
) -> tuple[Array, Array]:
    """The starting state, and the emissions that hold the background for ``years`` years."""
    if background_ppm is None:
        return cycle.preindustrial_state(), np.zeros(years)
    if not (math.isfinite(background_ppm) and background_ppm > 0):
        raise InputError(f"The background must be above 0 ppm and finite, not {background_ppm}.")
    rise_ppm = _observed_co2_ppm(cycle, _PLATEAU_YEAR, background_ppm)
    plateau_ppm = np.full(_PLATEAU_YEARS_BEFORE_PULSE, background_ppm)
    state = implied_emissions(cycle, np.concatenate([rise_ppm, plateau_ppm])).state
    held = implied_emissions(cycle, np.full(years, background_ppm), state=state)
    return state, held.emissions_gtc


def pulse_response(
    cycle: str | CarbonCycle,
    gtc: float = 100.0,
    *,
    background_ppm: float | None = None,
    years: int = 1000,
) -> pd.DataFrame:
    """Follow a pulse of carbon: the share of it that is still in the air.

    The pulse is the emission of year 0, and each row is the end of its year, so row 0 is below 1
    where a cycle takes up carbon within the year. Warming is held at zero.

    Parameters
    ----------
    cycle
        A carbon cycle, or the name of a bundled one.
    gtc
        The size of the pulse in GtC; negative for a removal.
    background_ppm
        Without it, the pulse meets the pre-industrial equilibrium. With it, the protocol is that of
        Joos et al. (2013): follow observed CO2 up to that level, find the emissions that hold it,
        add the pulse to them five years on, and subtract the two runs.
    years
        How long to follow it.

    Returns
    -------
    DataFrame
        ``year, airborne_fraction, excess_ppm``.

    Raises
    ------
    InputError
        If the cycle is unknown, or a value is out of range.

    Examples
    --------
    >>> import replication
    >>> pulse = replication.pulse_response("joos2013", gtc=100, years=100)
    >>> float(pulse["airborne_fraction"].iloc[-1].round(2))
    0.41
    """
    cycle = get_cycle(cycle)
    if not (math.isfinite(gtc) and abs(gtc) >= MIN_PULSE_GTC):
        raise InputError(
            f"The pulse must be finite and at least {MIN_PULSE_GTC:g} GtC in size, not {gtc:g}."
        )
    if not (0 <= years <= MAX_PULSE_YEARS and years == int(years)):
        raise InputError(
            f"A pulse can be followed for 0 to {MAX_PULSE_YEARS} whole years, not {years}."
        )
    rows = int(years) + 1
    state, background_gtc = pulse_background(cycle, background_ppm, rows)
    emissions_gtc = np.column_stack([background_gtc, background_gtc])
    emissions_gtc[0, 1] += gtc
    co2_ppm = advance(cycle, emissions_gtc, state=state).co2_ppm
    excess_ppm = co2_ppm[:, 1] - co2_ppm[:, 0]
    return pd.DataFrame(
        {
            "year": np.arange(rows),
            "airborne_fraction": excess_ppm * cycle.gtc_per_ppm / gtc,
            "excess_ppm": excess_ppm,
        }
    )
