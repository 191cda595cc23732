"""Experiments on the two carbon cycles alone: sections 2.1 and 2.3, and Appendix II."""

from collections.abc import Mapping
from functools import cache

import numpy as np
import pandas as pd

from replication import datasets
from replication.base.units import GTC_PER_PPM, Array
from replication.carbon import advance, get_cycle, implied_emissions, pulse_response
from replication.carbon.cycles import hilda
from replication.carbon.cycles.nordhaus1991 import OneBoxCycle
from replication.economy.ramsey.carbon import PREINDUSTRIAL_PPM, starting_state
from replication.economy.ramsey.parameters import FIRST_YEAR, RamseyParameters
from replication.papers.joos1999.experiments.paths import CYCLES, PULSE_RESPONSE, whole_path
from replication.papers.joos1999.readings import HEADLINE

DOUBLING_YEARS = 1000


def doubling(cycle: str) -> "pd.Series[float]":
    """The share of a doubling of CO2 that is airborne, by years since it entered the air."""
    return _doubling(cycle).copy()


@cache
def _doubling(cycle: str) -> "pd.Series[float]":
    response = pulse_response(cycle, PREINDUSTRIAL_PPM * GTC_PER_PPM, years=DOUBLING_YEARS)
    return response.set_index("year")["airborne_fraction"]


def responses_table(responses: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Arrange pulse responses as the data of the paper's Figure 1.

    Parameters
    ----------
    responses
        What ``pulse_response`` returned, by the name of the carbon model.

    Returns
    -------
    DataFrame
        ``year`` since the pulse, ``airborne_fraction`` and ``cycle``.
    """
    tables = [r[["year", "airborne_fraction"]].assign(cycle=name) for name, r in responses.items()]
    return pd.concat(tables, ignore_index=True)


def doubling_responses() -> pd.DataFrame:
    """Figure 1."""
    return responses_table({cycle: doubling(cycle).reset_index() for cycle in CYCLES})


def lasting_share() -> float:
    """The share of a doubling that HILDA leaves airborne once air and sea are in balance."""
    from scipy.optimize import brentq

    constant_term = hilda.LATE_RESPONSE[0][0]
    carbon_umol_kg = hilda.HildaCycle.umol_kg_per_ppm * constant_term * PREINDUSTRIAL_PPM

    def imbalance_ppm(share: Array) -> Array:
        return share * PREINDUSTRIAL_PPM - hilda.surface_pressure_ppm((1 - share) * carbon_umol_kg)

    return float(brentq(imbalance_ppm, 0, 1))


def emissions_following_observed_co2() -> Array:
    """The emissions under which HILDA's excess is the observed rise from 1750 to 1989."""
    observed = datasets.historical_co2_ppm()
    year_ends_ppm = observed.rolling(2).mean().loc[1751:FIRST_YEAR] - observed[1750]
    return implied_emissions(PULSE_RESPONSE, PREINDUSTRIAL_PPM + year_ends_ppm).emissions_gtc


def uptake_in_the_1980s_gtc(emissions_gtc: Array) -> float:
    """HILDA's mean annual uptake over the last ten years of a run that ends with 1989."""
    co2_ppm = advance(PULSE_RESPONSE, emissions_gtc).co2_ppm
    airborne_gtc = (co2_ppm[-1] - co2_ppm[-11]) * GTC_PER_PPM
    return float((emissions_gtc[-10:].sum() - airborne_gtc) / 10)


def estimated_airborne_share(
    emissions_column: str, baseline_ppm: float = PREINDUSTRIAL_PPM, *, intercept: bool = False
) -> float:
    """Least squares on eq. 2.1 over 1850-1986, with lambda given."""
    excess_gtc = (datasets.historical_co2_ppm().loc[1850:1986] - baseline_ppm) * GTC_PER_PPM
    stock = excess_gtc.to_numpy(dtype=float)
    added = stock[1:] - (1 - OneBoxCycle.decay_per_yr) * stock[:-1]
    emitted = datasets.historical_emissions()[emissions_column].loc[1850:1985].to_numpy(dtype=float)
    regressor = emitted - emitted.mean() if intercept else emitted
    return float(regressor @ added / (regressor @ regressor))


def annual_emissions_gtc(cycle: str, rate_pct: float, reading: RamseyParameters) -> Array:
    """A case's optimal emissions for each year of 1990-2199."""
    by_period = whole_path(cycle, rate_pct, reading)["emissions_gtc"].to_numpy()
    return np.repeat(by_period, reading.period_yr)


def rise_ppm(cycle: str, emissions_gtc: Array, reading: RamseyParameters) -> Array:
    """The rise in CO2 by the end of each year from 1990, from the economy's starting state."""
    model = get_cycle(cycle)
    state = starting_state(model, reading.starting_excess_ppm)
    return advance(model, emissions_gtc, state=state).co2_ppm - model.co2_ppm(state)


def marginal_responses(reading: RamseyParameters = HEADLINE) -> pd.DataFrame:
    """The share of one more GtC in 1990 that is airborne, along each cycle's optimal paths."""
    tables = []
    for cycle, rate_pct, label in (
        (CYCLES[0], 3, "hilda, 3%"), (CYCLES[0], 0, "hilda, 0%"), (CYCLES[1], 3, CYCLES[1]),
    ):  # fmt: skip
        emissions_gtc = np.tile(annual_emissions_gtc(cycle, rate_pct, reading)[:, None], 2)
        emissions_gtc[0, 1] += 1
        airborne = np.diff(rise_ppm(cycle, emissions_gtc, reading))[:, 0] * GTC_PER_PPM
        years = FIRST_YEAR + np.arange(len(airborne))
        tables.append(pd.DataFrame({"case": label, "year": years, "airborne_fraction": airborne}))
    return pd.concat(tables, ignore_index=True)
