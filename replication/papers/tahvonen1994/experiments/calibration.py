"""Section 3b: the fit of eqs. 8 and 9 to observations, and their response to scenarios.

The paper's own series are not available. Fossil emissions and CO2 from RCMIP stand in for
Marland (1989) and the Siple and Mauna Loa spline, and HadCRUT4 for the IPCC (1990) temperatures.
"""

from itertools import product

import numpy as np
import pandas as pd

from replication import datasets
from replication.base.errors import unknown_name
from replication.economy.tahvonen import Problem, climate_response
from replication.economy.tahvonen.problem import BASE_YEAR
from replication.papers.tahvonen1994.experiments.sampling import (
    FILTER_YEARS,
    TemperatureFit,
    fit_temperature,
    fit_temperature_path,
)
from replication.papers.tahvonen1994.experiments.tables import (
    WITH_LAND_USE,
    observed_table,
    projection_table,
)

FIRST_YEAR, LAST_FITTED_YEAR = 1860, 1987
#: The printed constants, in the pre-industrial state of the first year.
PRINTED = Problem().where(C0=0, T0=0)
GCM_CONSTANTS = {"alpha": 2.6e-2, "mu": 3.9e-4}
#: The two printed pairs of alpha and mu: from observations, and from the climate model.
OBSERVED_PAIR = (PRINTED.heat_decay, PRINTED.heating_c_per_ppm_yr)
GCM_PAIR = (GCM_CONSTANTS["alpha"], GCM_CONSTANTS["mu"])
#: Warming over the next century in the IPCC (1990) summary for policymakers.
IPCC_RATES_C_PER_DECADE = {"A": 0.3, "B": 0.2, "C": 0.1, "D": 0.1}
#: The paper does not say where it put the zero of a record that varies this much between decades.
ZERO_SHIFTS_C = (-0.1, 0.0, 0.1)
_RECORDS = {"hadcrut4": "HadCRUT4", "gistemp": "GISTEMP"}
_EMISSIONS = ("fossil_gtc", "total_gtc")


def observations(record: str = "hadcrut4") -> pd.DataFrame:
    """The later records that stand in for the paper's, from 1860 to 2014.

    Parameters
    ----------
    record
        The temperature record: ``hadcrut4``, from 1860, or ``gistemp``, from 1880.

    Returns
    -------
    DataFrame
        By year: ``fossil_gtc``, ``land_use_gtc`` and ``total_gtc``; ``concentration_ppm``
        above 1860; ``warming_c``, and its 11-year running mean ``filtered_c``, both above the
        first filtered value. Temperature is NaN where the record has none.

    Raises
    ------
    InputError
        If the record is unknown.
    """
    co2_ppm = datasets.historical_co2_ppm()
    temperature_c = datasets.observed_temperature_c(record)
    filtered_c = temperature_c.rolling(FILTER_YEARS, center=True).mean().dropna().loc[FIRST_YEAR:]
    table = datasets.historical_emissions().loc[FIRST_YEAR : datasets.LAST_RCMIP_YEAR]
    return table.assign(
        concentration_ppm=co2_ppm - co2_ppm[FIRST_YEAR],
        warming_c=temperature_c - filtered_c.iloc[0],
        filtered_c=filtered_c - filtered_c.iloc[0],
    )


def refit(record: str = "hadcrut4", emissions: str = "fossil_gtc") -> Problem:
    """Fit the climate constants to the yearly changes of 1860-1987 by least squares.

    This is eq. 13 for sigma, and its counterpart for alpha and mu in eq. 9.

    Parameters
    ----------
    record
        The temperature record: ``hadcrut4``, from 1860, or ``gistemp``, from 1880.
    emissions
        ``fossil_gtc``, as in the paper, or ``total_gtc``, which adds land use.

    Returns
    -------
    Problem
        The paper's parameters with the fitted sigma, alpha and mu, starting from C0 = T0 = 0.

    Raises
    ------
    InputError
        If the record or the kind of emissions is unknown.
    """
    if emissions not in _EMISSIONS:
        raise unknown_name("kind of emissions", emissions, _EMISSIONS)
    seen = observations(record).loc[:LAST_FITTED_YEAR]
    ppm = seen["concentration_ppm"].to_numpy()
    removed_ppm = PRINTED.ppm_per_gtc * seen[emissions].to_numpy()[:-1] - np.diff(ppm)
    sigma = ppm[:-1] @ removed_ppm / (ppm[:-1] @ ppm[:-1])
    alpha, mu = temperature_fit(record).constants
    return PRINTED.where(sigma=sigma, alpha=alpha, mu=mu)


def temperature_fit(
    record: str, shift_c: float = 0.0, *, independent_years: bool = False
) -> TemperatureFit:
    """The alpha and mu, of either sign, that fit a record with ``shift_c`` added to it."""
    seen = observations(record).loc[:LAST_FITTED_YEAR]
    shifted = seen.assign(filtered_c=seen["filtered_c"] + shift_c)
    return fit_temperature(shifted, independent_years=independent_years)


def temperature_fits() -> dict[tuple[str, float], TemperatureFit]:
    """The fit to each record, with each zero of temperature."""
    return {case: temperature_fit(*case) for case in product(_RECORDS, ZERO_SHIFTS_C)}


def estimators() -> pd.DataFrame:
    """Three ways to fit HadCRUT4, and each pair's distance from that of the climate model."""
    seen = observations().loc[:LAST_FITTED_YEAR]
    modelled_ppm = climate_response(PRINTED, seen["fossil_gtc"])["concentration_ppm"]
    pairs = {
        "yearly changes, observed CO₂": fit_temperature(seen).constants,
        "whole path, observed CO₂": fit_temperature_path(seen),
        "whole path, modelled CO₂": fit_temperature_path(
            seen.assign(concentration_ppm=modelled_ppm)
        ),
    }
    rows = [(name, *pair, *100 * (np.divide(pair, GCM_PAIR) - 1)) for name, pair in pairs.items()]
    gaps = ["alpha_gap_percent", "mu_gap_percent"]
    return pd.DataFrame(rows, columns=["method", "alpha_per_yr", "mu_c_per_ppm_yr", *gaps])


def sampling_errors() -> pd.DataFrame:
    """Each fit with its standard errors, and the Wald statistics of the two printed pairs."""
    rows = []
    for (record, shift_c), fit in temperature_fits().items():
        plain = temperature_fit(record, shift_c, independent_years=True)
        tests = [each.wald(pair) for each in (fit, plain) for pair in (OBSERVED_PAIR, GCM_PAIR)]
        errors = np.sqrt(fit.covariance.diagonal())
        rows.append((_RECORDS[record], shift_c, *fit.constants, *errors, *tests))
    estimates = ["alpha_per_yr", "mu_c_per_ppm_yr", "alpha_error_per_yr", "mu_error_c_per_ppm_yr"]
    walds = ["wald_printed", "wald_gcm", "wald_printed_independent", "wald_gcm_independent"]
    return pd.DataFrame(rows, columns=["record", "shift_c", *estimates, *walds])


def _constants() -> dict[str, Problem]:
    return {
        "printed": PRINTED,
        "printed, GCM": PRINTED.where(**GCM_CONSTANTS),
        "refit": refit(),
    }


def history() -> pd.DataFrame:
    """Figure 1: the observations, and the response to observed emissions."""
    seen = observations().loc[:LAST_FITTED_YEAR]
    printed, gcm, ours = (climate_response(c, seen["fossil_gtc"]) for c in _constants().values())
    land = climate_response(refit(emissions="total_gtc"), seen["total_gtc"])
    return observed_table(seen, printed=printed, climate_model=gcm, ours=ours, with_land_use=land)


def fits() -> pd.DataFrame:
    """Each set of constants, with its errors when driven by the emissions it was fitted to."""
    cases = [(name, fit, "hadcrut4", "fossil_gtc") for name, fit in _constants().items()]
    cases.append(("refit, GISTEMP", refit("gistemp"), "gistemp", "fossil_gtc"))
    cases.append((WITH_LAND_USE, refit(emissions="total_gtc"), "hadcrut4", "total_gtc"))
    rows = [
        (name, fit.carbon_decay, fit.heat_decay, fit.heating_c_per_ppm_yr, *rms_errors(fit, *data))
        for name, fit, *data in cases
    ]
    constants = ["sigma_per_yr", "alpha_per_yr", "mu_c_per_ppm_yr"]
    return pd.DataFrame(rows, columns=["constants", *constants, "rms_error_ppm", "rms_error_c"])


def rms_errors(
    constants: Problem, record: str = "hadcrut4", emissions: str = "fossil_gtc"
) -> tuple[float, float]:
    """The errors of a free run to 1987, against CO2 and against filtered temperature."""
    seen = observations(record).loc[:LAST_FITTED_YEAR]
    run = climate_response(constants, seen[emissions])
    ppm = run["concentration_ppm"] - seen["concentration_ppm"]
    warming_c = run["warming_c"] - seen["filtered_c"]
    return float(np.sqrt((ppm**2).mean())), float(np.sqrt((warming_c**2).mean()))


def hindcast() -> pd.DataFrame:
    """The printed constants against observations, in the base year and after publication."""
    seen = observations()
    run = climate_response(PRINTED, seen["fossil_gtc"])
    table = pd.DataFrame(
        {
            "modelled_ppm": run["concentration_ppm"],
            "observed_ppm": seen["concentration_ppm"],
            "modelled_c": run["warming_c"],
            "observed_c": seen["warming_c"],
        }
    )
    return table.loc[[BASE_YEAR, 2000, 2010]].reset_index()


def scenario_runs(constants: Problem = PRINTED) -> pd.DataFrame:
    """Figure 2: the four IPCC scenarios, each continuing the run on observed emissions."""
    past_gtc, future_gtc, runs = observations()["fossil_gtc"], {}, {}
    for letter in IPCC_RATES_C_PER_DECADE:
        future_gtc[letter] = datasets.scenario(f"ipcc1990-{letter.lower()}")["total_gtc"]
        runs[letter] = climate_response(constants, future_gtc[letter].combine_first(past_gtc))
    return projection_table(future_gtc, runs)
