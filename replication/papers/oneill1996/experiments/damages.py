"""Tables 1 and 2: the damage of a tonne by each kind of response."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from replication.base.errors import InputError
from replication.carbon import ExponentialCycle, pulse_response
from replication.carbon.cycles.fund import FUND, MAIER_REIMER
from replication.economy.fankhauser.damage import DamageModel, marginal_damage_usd_per_tc
from replication.economy.fankhauser.scenarios import FIRST_YEAR, OUTLOOKS, SCENARIO_START, SCENARIOS
from replication.economy.fankhauser.valuation import METHODS
from replication.ledger import beside_published
from replication.papers.oneill1996.experiments.remembering import remembered
from replication.papers.oneill1996.experiments.responses import EMISSION_YEARS, airborne, co2_ppm
from replication.papers.oneill1996.readings import (
    DOCUMENTED,
    HEADLINE,
    HEADLINE_WORLD,
    OneillChoices,
    World,
)

RHO_PERCENT, BEST_GUESS_PERCENT = (0.0, 0.5, 3.0), 0.5
RESPONSES = ("ocean", *METHODS)
CELL_COLUMNS = ("table", "rho_percent", "year", "scenario", "response", "usd_per_tc")
_HORIZON = DamageModel().horizon_yr
_STRAIGHT_LINE_YEARS = 500


def price_responses(
    model: DamageModel,
    scenario: str,
    year: int,
    shares: pd.DataFrame,
    world: World = HEADLINE_WORLD,
) -> "pd.Series[float]":
    """Eq. 3: the damage of a tonne by each response, laid on the world's path of CO2.

    Parameters
    ----------
    model
        The damage function, its discounting and its climate.
    scenario
        ``IS92a`` or ``IS92c``.
    year
        The year of the emission, from 1990.
    shares
        A column for each response: the share of the tonne in the air at the end of each year
        from its own, for at least the model's horizon.
    world
        The carbon model, with its past and the year in which emissions end.

    Returns
    -------
    pandas.Series
        1990 dollars per tonne of carbon, by the columns of ``shares``.

    Raises
    ------
    InputError
        If the scenario is unknown, the horizon runs past 2489, or a response is too short or
        not finite.
    """
    cycle, horizon = world.cycle, model.horizon_yr
    path_ppm, counted = co2_ppm(scenario, world), shares.to_numpy(dtype=float)[:horizon]
    last_year = FIRST_YEAR + len(path_ppm) - horizon
    if not SCENARIO_START <= year <= last_year:
        raise InputError(f"With {horizon} years of damage, the year must be 1990 to {last_year}.")
    if len(counted) < horizon or not np.isfinite(counted).all():
        raise InputError(f"Each response needs finite shares for {horizon} years.")
    usd_per_tc = marginal_damage_usd_per_tc(
        model,
        OUTLOOKS[scenario],
        year,
        path_ppm[: year - FIRST_YEAR + horizon] / cycle.preindustrial_ppm,
        counted / (cycle.preindustrial_ppm * cycle.gtc_per_ppm),
    )
    return pd.Series(usd_per_tc, index=shares.columns)


@cache
def _fixed_shares() -> pd.DataFrame:
    """The responses that owe nothing to the balanced model."""
    # Two fits are credited to Maier-Reimer and Hasselmann. FUND's is the one economists used.
    shares = {
        name: pulse_response(
            ExponentialCycle(name=name, shares=fit.shares, lifetimes_yr=fit.lifetimes_yr),
            years=_HORIZON - 1,
        )["airborne_fraction"].to_numpy()
        for name, fit in (("ocean", FUND), ("other_ocean", MAIER_REIMER))
    }
    shares["straight_line"] = 1 - (np.arange(_HORIZON) + 0.5) / _STRAIGHT_LINE_YEARS
    return pd.DataFrame(shares, index=range(1, _HORIZON + 1))


@remembered
def response_shares(scenario: str, year: int, world: World) -> pd.DataFrame:
    """The tables' three responses, and the others that the text compares with them."""
    of_1990 = airborne(scenario, SCENARIO_START, world)["convolution"].rename("convolution_of_1990")
    return pd.concat([_fixed_shares(), airborne(scenario, year, world), of_1990], axis="columns")


@remembered
def damages(
    choices: OneillChoices, scenario: str, rho_percent: float, year: int
) -> "pd.Series[float]":
    """Dollars per tonne by response."""
    model = replace(choices.damage, time_preference=rho_percent / 100)
    shares = response_shares(scenario, year, choices.world)
    return price_responses(model, scenario, year, shares, choices.world)


def cells(choices: OneillChoices) -> pd.DataFrame:
    """The 36 cells of both tables, by claim id."""
    rows = [
        *((1, f"{rho:g}", s, rho, SCENARIO_START) for rho in RHO_PERCENT for s in SCENARIOS),
        *(
            (2, str(year), s, BEST_GUESS_PERCENT, year)
            for s in SCENARIOS
            for year in EMISSION_YEARS
        ),
    ]
    return pd.DataFrame.from_dict(
        {
            f"t{table}-{row}-{scenario[-1]}-{response}": (table, rho, year, scenario, response, usd)
            for table, row, scenario, rho, year in rows
            for response, usd in damages(choices, scenario, rho, year).items()
            if response in RESPONSES
        },
        orient="index",
        columns=list(CELL_COLUMNS),
    )


def by_row(table: pd.DataFrame) -> pd.DataFrame:
    """Such cells as the paper lays them out, with a column for each response."""
    rows = ["table", "scenario", "rho_percent", "year"]
    return table.pivot(index=rows, columns="response", values="usd_per_tc")


def cell_claims(table: pd.DataFrame) -> list[str]:
    """The claim of each row in the data of Table 1 or Table 2."""
    number, rows = (2, table["year"]) if "year" in table else (1, table["rho_percent"])
    cases = zip(rows, table["scenario"], table["response"], strict=True)
    return [f"t{number}-{row:g}-{scenario[-1]}-{response}" for row, scenario, response in cases]


def straight_line_usd_per_tc(choices: OneillChoices) -> dict[str, float]:
    """The damage by a response that falls to zero in 500 years, by claim id."""
    return {
        f"d-line-{s[-1]}": damages(choices, s, BEST_GUESS_PERCENT, SCENARIO_START)["straight_line"]
        for s in SCENARIOS
    }


def _in_both_readings() -> pd.DataFrame:
    table = beside_published("oneill1996", cells(HEADLINE))
    printed, reconstructed = table.pop("published"), table.pop("usd_per_tc")
    return table.assign(
        published_usd_per_tc=printed.astype(float),
        documented_usd_per_tc=cells(DOCUMENTED)["usd_per_tc"],
        searched_usd_per_tc=reconstructed,
    )


def damage_by_discount_rate() -> pd.DataFrame:
    """Table 1: as published, as documented, and as reconstructed by search."""
    return _in_both_readings().query("table == 1").drop(columns=["table", "year"])


def damage_by_emission_year() -> pd.DataFrame:
    """Table 2, likewise."""
    return _in_both_readings().query("table == 2").drop(columns=["table", "rho_percent"])
