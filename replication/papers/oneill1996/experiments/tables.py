"""Lay out what a notebook has solved as the data of the paper's figures and tables."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from replication.base.units import Array
from replication.economy.fankhauser.scenarios import FIRST_YEAR, SCENARIO_START, SCENARIOS
from replication.economy.fankhauser.valuation import METHODS
from replication.ledger import beside_published
from replication.papers.oneill1996.experiments.damages import cell_claims

Damages = Mapping[tuple[str, int, float], "pd.Series[float]"]


def history_table(
    observed_ppm: Array, convolution_ppm: Array, suppression_ppm: Array
) -> pd.DataFrame:
    """Figure 1's data. Each argument has a value for the start of each year from 1766.

    Parameters
    ----------
    observed_ppm
        Observed CO2, in ppm.
    convolution_ppm
        CO2 as the sum of convolution responses, in ppm.
    suppression_ppm
        CO2 as the sum by suppression, in ppm.

    Returns
    -------
    pandas.DataFrame
        ``year``, and a column named after each argument.
    """
    return pd.DataFrame(
        {
            "year": FIRST_YEAR + 1 + np.arange(len(observed_ppm)),
            "observed_ppm": observed_ppm,
            "convolution_ppm": convolution_ppm,
            "suppression_ppm": suppression_ppm,
        }
    )


def scenario_table(emissions: Mapping[str, pd.DataFrame], co2_ppm: Array) -> pd.DataFrame:
    """Figure 5's data.

    Parameters
    ----------
    emissions
        By scenario, the table that ``emissions_gtc`` gives.
    co2_ppm
        CO2 at the end of each of its years, in ppm, with a column for each scenario.

    Returns
    -------
    pandas.DataFrame
        ``year, fossil_gtc, scenario, co2_ppm``, from 1990.
    """
    frames = [
        table[["fossil_gtc"]].assign(scenario=scenario, co2_ppm=ppm).loc[SCENARIO_START:]
        for (scenario, table), ppm in zip(emissions.items(), co2_ppm.T, strict=True)
    ]
    return pd.concat(frames).reset_index()


def response_table(column: str, responses: Array) -> pd.DataFrame:
    """The data of Figure 6, 7 or 8.

    Parameters
    ----------
    column
        The name of the quantity, with its unit.
    responses
        Its values, by method (impulse, then convolution), by year from the emission, and by
        scenario (IS92a, then IS92c).

    Returns
    -------
    pandas.DataFrame
        ``scenario, method, age_yr`` and that column.
    """
    frames = [
        pd.DataFrame(
            {
                "scenario": scenario,
                "method": method,
                "age_yr": np.arange(len(by_age)) + 1,
                column: by_age[:, member],
            }
        )
        for member, scenario in enumerate(SCENARIOS)
        for method, by_age in zip(METHODS, responses, strict=True)
    ]
    return pd.concat(frames, ignore_index=True)


def damage_table(gaps_filled: Damages, paper_alone: Damages) -> pd.DataFrame:
    """The data of Table 1, or of Table 2 if the year of emission varies.

    Parameters
    ----------
    gaps_filled
        What ``price_responses`` gives with the paper's gaps filled, in 1990 dollars per tonne of
        carbon. Each key is a row of the paper's table: scenario, year, and time preference in
        percent.
    paper_alone
        The same, from the paper alone.

    Returns
    -------
    pandas.DataFrame
        ``scenario``, ``rho_percent`` or ``year``, ``response``, ``documented_usd_per_tc`` (from the
        paper alone), ``searched_usd_per_tc`` (with its gaps filled) and ``published_usd_per_tc``.

    Raises
    ------
    InputError
        If the paper prints no such cell.
    """
    table = pd.DataFrame(
        [
            (*case, response, paper_alone[case][response], usd_per_tc)
            for case, by_response in gaps_filled.items()
            for response, usd_per_tc in zip(by_response.index, by_response, strict=True)
        ],
        columns=[
            "scenario",
            "year",
            "rho_percent",
            "response",
            "documented_usd_per_tc",
            "searched_usd_per_tc",
        ],
    )
    table = table.drop(columns="rho_percent" if table["year"].nunique() > 1 else "year")
    table = beside_published("oneill1996", table, cell_claims(table))
    printed = table.pop("published")
    return table.assign(published_usd_per_tc=pd.to_numeric(printed))
