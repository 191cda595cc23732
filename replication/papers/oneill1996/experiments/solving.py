"""The paper's damage calculation as ``solve`` and the comparison see it."""

from dataclasses import dataclass, field

import pandas as pd

from replication.base.errors import InputError
from replication.carbon import CarbonCycle
from replication.carbon.cycles.balanced import BalancedCycle, BalancedParameters
from replication.economy import Economy, Valuation
from replication.economy.fankhauser import DamageModel, FankhauserSettings, social_cost
from replication.economy.fankhauser.damage import BASE_YEAR
from replication.economy.fankhauser.scenarios import SCENARIO_START
from replication.economy.fankhauser.valuation import impulse_usd_per_tc


@dataclass(frozen=True)
class OneillParameters(FankhauserSettings):
    """Everything that ``solve`` lets a reader change: the economy, and the paper's own cycle."""

    carbon: BalancedParameters = field(default_factory=BalancedParameters)


def solve(settings: OneillParameters, cycle: CarbonCycle | None) -> pd.DataFrame:
    """Marginal damage for each scenario and kind of response."""
    if cycle is None:
        cycle = BalancedCycle(parameters=settings.carbon)
    elif settings.carbon != BalancedParameters():
        raise InputError(
            "The symbols from beta to s describe the paper's own carbon cycle, "
            "so they cannot be changed when a cycle is named."
        )
    return social_cost(settings, cycle)


def value(
    cycle: CarbonCycle,
    *,
    discount_rate: float | None = None,
    climate_sensitivity_c: float | None = None,
) -> Valuation:
    """The damage of a tonne in 1990 under IS92a, by the impulse response."""
    given = {"rho": discount_rate, "S": climate_sensitivity_c}
    settings = FankhauserSettings().with_symbols({k: v for k, v in given.items() if v is not None})
    return Valuation(impulse_usd_per_tc(settings, cycle))


ECONOMY = Economy(
    name="oneill1996",
    description="Fankhauser's damage from an extra tonne in 1990 under IS92a (impulse response)",
    own_cycle="balanced",
    emission_year=SCENARIO_START,
    dollar_year=BASE_YEAR,
    discount_rate=DamageModel().time_preference,
    climate_sensitivity_c=DamageModel().climate.sensitivity_c,
    foreign_start=(
        "The paper's inverse run: the cycle follows observed CO2 and warming from 1765, "
        "stretched to its own pre-industrial level, and enters 1990 at the observed CO2."
    ),
    value=value,
)
