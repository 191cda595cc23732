"""The observed past, and the two IS92 futures along which a tonne is valued."""

import numpy as np
import pandas as pd

from replication import datasets
from replication.base.errors import InputError
from replication.base.units import Array
from replication.economy.fankhauser.damage import Outlook

FIRST_YEAR, SCENARIO_START, LAST_PUBLISHED_YEAR = 1765, 1990, 2100
#: The first whole century at which both bounds of O'Neill's Figure 5B hold.
ZERO_YEAR = 2400

# Only IS92a's 11.3 billion and 2.3% were checked against a source. The rest are assumptions,
# recalled from the IPCC's 1992 tables.
OUTLOOKS = {
    "IS92a": Outlook(
        {1990: 5.25, 2000: 6.2, 2025: 8.41, 2050: 10.03, 2075: 10.85, 2100: 11.3},
        {2025: 0.029, 2100: 0.023},
    ),
    "IS92c": Outlook(
        {1990: 5.25, 2000: 6.1, 2025: 7.59, 2050: 7.82, 2075: 7.2, 2100: 6.42},
        {2025: 0.020, 2100: 0.012},
    ),
}
SCENARIOS = tuple(OUTLOOKS)


def observed_ppm(last_year: int = SCENARIO_START - 1, smoothing_yr: int = 1) -> Array:
    """Observed CO2 at the end of each year from 1765.

    Parameters
    ----------
    last_year
        The last year wanted.
    smoothing_yr
        The width of a centred running mean, in years: odd, from 1 (none) to 99.

    Returns
    -------
    numpy.ndarray
        CO2 in ppm, one value for each year.

    Raises
    ------
    InputError
        If the record does not cover that year, or the width is not allowed.
    """
    mid_year = datasets.historical_co2_ppm()
    if not FIRST_YEAR <= last_year < mid_year.index[-1]:
        raise InputError(f"The last year must be {FIRST_YEAR} to {mid_year.index[-1] - 1}.")
    if smoothing_yr not in range(1, 100, 2):
        raise InputError(f"smoothing_yr must be odd, from 1 to 99, not {smoothing_yr}.")
    mid_year = mid_year.rolling(int(smoothing_yr), center=True, min_periods=1).mean()
    return np.asarray(
        np.interp(np.arange(FIRST_YEAR, last_year + 1) + 0.5, mid_year.index, mid_year)
    )


def extended(scenario: str, last_year: int, zero_year: int = ZERO_YEAR) -> pd.DataFrame:
    """A scenario from 1990 on, falling in a straight line from 2100 to zero in ``zero_year``."""
    published = datasets.scenario(scenario.lower()).loc[:LAST_PUBLISHED_YEAR]
    years = pd.RangeIndex(SCENARIO_START, last_year + 1, name="year")
    left = np.interp(years, [LAST_PUBLISHED_YEAR, zero_year], [1, 0])
    return published.reindex(years, method="ffill").mul(left, axis="index")
