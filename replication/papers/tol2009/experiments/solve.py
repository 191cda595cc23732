"""``replication solve tol2009``, and FUND as the comparison sees it."""

from dataclasses import replace

import numpy as np
import pandas as pd

from replication.base.errors import InputError, SolverError
from replication.carbon import CarbonCycle, get_cycle
from replication.economy import Economy, Valuation
from replication.economy.fund import Ceiling, FundSettings, policy, tax_for_target
from replication.economy.fund.abatement import FIRST_TAX_YEAR
from replication.economy.fund.targets import highest_forcing_w_m2
from replication.economy.fund.valuation import pulse_experiment
from replication.papers.tol2009.readings import DOLLAR_YEAR, HEADLINE, TolParameters

OWN_CYCLE = "fund-feedback"


def _social_cost(parameters: TolParameters, cycle: CarbonCycle) -> float:
    experiment = pulse_experiment(parameters.model, year=FIRST_TAX_YEAR, cycle=cycle)
    return float(experiment.usd_per_tc(parameters.discounting)[0])


def _target_tax(
    model: FundSettings, target_w_m2: float, ceiling: Ceiling, cycle: CarbonCycle
) -> float:
    tax = tax_for_target(model, target_w_m2, ceiling, cycle=cycle)[0]
    if np.isinf(tax):
        strictest = policy.taxed([model], policy.HIGHEST_TAX_USD_PER_TC)
        reached = highest_forcing_w_m2(strictest, ceiling, cycle=cycle)[0]
        raise InputError(
            f"The target of {target_w_m2:g} W/m² is unattainable: even an initial tax of "
            f"{policy.HIGHEST_TAX_USD_PER_TC:g} $/tC leaves {reached:.2f} W/m². The target limits "
            f"{_definition(ceiling)}."
        )
    return float(tax)


def _definition(ceiling: Ceiling) -> str:
    """What a target limits, and when."""
    first, last = ceiling.first_year, ceiling.last_year
    what = "total forcing" if ceiling.counts_aerosols else "greenhouse gas forcing"
    return f"{what} in {first}" if first == last else f"{what} in every year from {first} to {last}"


def solve(parameters: TolParameters, cycle: CarbonCycle | None) -> pd.DataFrame:
    """The social cost, the Pigou tax if there is one, and the tax for a target if one is set."""
    cycle = cycle or get_cycle(OWN_CYCLE)
    model = replace(parameters.model, tax_premium=parameters.discounting.time_preference)
    for_target = {}
    if (target := parameters.target_w_m2) is not None:
        tax = _target_tax(model, target, parameters.ceiling, cycle)
        for_target[f"initial tax for {target:g} W/m²"] = tax
    social_cost = _social_cost(parameters, cycle)
    prices, note = {"social cost": social_cost}, ""
    try:
        prices["Pigou tax"] = policy.pigou_tax([model], parameters.discounting, cycle=cycle)[0]
    except (InputError, SolverError) as no_tax:  # The social cost stands without it.
        note = str(no_tax)
    prices |= for_target
    table = pd.DataFrame({"quantity": list(prices), "usd_per_tc": list(prices.values())})
    table = table.assign(year=FIRST_TAX_YEAR, dollar_year=DOLLAR_YEAR)
    blank = [""] * (len(table) - 1)
    if note:
        table["note"] = [note, *blank]
    if for_target:
        table["target_definition"] = [*blank, _definition(parameters.ceiling)]
    return table


def _value(
    cycle: CarbonCycle,
    *,
    discount_rate: float | None = None,
    climate_sensitivity_c: float | None = None,
) -> Valuation:
    changes = {"rho": discount_rate, "CS": climate_sensitivity_c}
    settings = {symbol: value for symbol, value in changes.items() if value is not None}
    return Valuation(_social_cost(TolParameters().with_symbols(settings), cycle))


ECONOMY = Economy(
    name="fund",
    description="Social cost in 2005 along FUND's 16-region baseline, net of CO2 fertilisation",
    own_cycle=OWN_CYCLE,
    emission_year=FIRST_TAX_YEAR,
    dollar_year=DOLLAR_YEAR,
    discount_rate=TolParameters().discounting.time_preference,
    climate_sensitivity_c=HEADLINE.model.sensitivity_c,
    foreign_start=(
        "It follows observed CO2, scaled to end at FUND's level in 1950, and then FUND's "
        "emissions; it gets no terrestrial feedback beyond its own."
    ),
    value=_value,
)
