"""The damage of an extra tonne under any carbon cycle, as O'Neill (1996) computes it."""

from dataclasses import dataclass, field
from functools import cache

import numpy as np
import pandas as pd

from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.carbon import CarbonCycle, Trajectory, cycle_names, get_cycle, implied_emissions
from replication.carbon.attribution import cohorts_of
from replication.carbon.cycles.balanced import PREINDUSTRIAL_PPM
from replication.carbon.experiments import observed_warming_c, stretched_ppm
from replication.climate import simulate
from replication.economy.fankhauser.damage import BASE_YEAR, DamageModel, marginal_damage_usd_per_tc
from replication.economy.fankhauser.scenarios import (
    FIRST_YEAR,
    LAST_PUBLISHED_YEAR,
    OUTLOOKS,
    SCENARIO_START,
    SCENARIOS,
    ZERO_YEAR,
    extended,
    observed_ppm,
)

METHODS = ("impulse", "convolution")
_PULSE_GTC = 0.1


@dataclass(frozen=True)
class FankhauserSettings(Parameters):
    """The damage model, the date of the extra tonne, and the scenarios' end."""

    damage: DamageModel = field(default_factory=DamageModel)
    emission_year: int = parameter(
        SCENARIO_START, "t0", "year", "year of the extra emission",
        at_least=SCENARIO_START, at_most=2300, whole=True,
    )  # fmt: skip
    zero_year: int = parameter(
        ZERO_YEAR, "t_zero", "year", "year in which emissions reach zero",
        source="selected to meet Figure 5B", above=LAST_PUBLISHED_YEAR, at_most=2600, whole=True,
    )  # fmt: skip


def _inverse_run(cycle: CarbonCycle) -> Trajectory:
    """The paper's pre-run, with the observed rise stretched to the cycle's own starting level."""
    observed = observed_ppm()
    path_ppm = stretched_ppm(observed, PREINDUSTRIAL_PPM, cycle.preindustrial_ppm, observed[-1])
    warming_c = observed_warming_c(FIRST_YEAR, SCENARIO_START - 1)
    return implied_emissions(cycle, path_ppm, warming_c=warming_c)


@cache
def _bundled_inverse_run(name: str) -> Trajectory:
    return _inverse_run(get_cycle(name))


def _past(cycle: CarbonCycle) -> Trajectory:
    # A reader's cycle may be mutable or unhashable, so only the bundled ones are remembered.
    is_bundled = cycle.name in cycle_names() and get_cycle(cycle.name) is cycle
    return _bundled_inverse_run(cycle.name) if is_bundled else _inverse_run(cycle)


def _damages(
    settings: FankhauserSettings,
    cycle: CarbonCycle,
    past: Trajectory,
    scenario: str,
    *,
    convolution: bool,
) -> Array:
    """Dollars per tonne by the impulse response, followed by the convolution response if asked."""
    model, year, level_ppm = settings.damage, settings.emission_year, cycle.preindustrial_ppm
    future = extended(scenario, year + model.horizon_yr - 1, settings.zero_year)
    future_gtc, step = future["total_gtc"].to_numpy(), year - SCENARIO_START
    varied_gtc = np.column_stack([future_gtc, future_gtc])
    varied_gtc[step] += _PULSE_GTC / 2, -_PULSE_GTC / 2
    heat_c = model.climate.layers_c(np.log2(past.co2_ppm / level_ppm)[:, None])[-1]
    co2_ppm = simulate(
        cycle,
        varied_gtc,
        temperature=model.climate.model(),
        carbon_state=past.state,
        heat_state=heat_c,
    ).co2_ppm
    responses = [(co2_ppm[step:, 0] - co2_ppm[step:, 1]) / _PULSE_GTC]
    if convolution:
        cohorts = cohorts_of(cycle, np.append(past.emissions_gtc, future_gtc))
        responses.append(cohorts.response(year - FIRST_YEAR))
    base_ppm = np.append(past.co2_ppm, co2_ppm.mean(axis=1))
    return marginal_damage_usd_per_tc(
        model,
        OUTLOOKS[scenario],
        year,
        base_ppm / level_ppm,
        np.column_stack(responses) / level_ppm,
    )


def social_cost(
    settings: FankhauserSettings, cycle: str | CarbonCycle = "balanced"
) -> pd.DataFrame:
    """The damage of an extra tonne of carbon (eq. 3), for each scenario and kind of response.

    The cycle follows observed CO2 from 1765 to 1990, and then the scenario's emissions.

    Parameters
    ----------
    settings
        The damage model, the year of the extra tonne, and the year in which emissions end.
    cycle
        A carbon cycle, or the name of a bundled one.

    Returns
    -------
    pandas.DataFrame
        Four rows: ``scenario`` (IS92a or IS92c), ``response`` (impulse or convolution),
        ``emission_year``, ``usd_per_tc`` (dollars per tonne of carbon, discounted to that
        year) and ``dollar_year``.

    Raises
    ------
    InputError
        If the cycle is unknown, or its excess cannot be attributed.
    """
    cycle = get_cycle(cycle)
    past = _past(cycle)
    rows = [
        (scenario, method, settings.emission_year, usd_per_tc, BASE_YEAR)
        for scenario in SCENARIOS
        for method, usd_per_tc in zip(
            METHODS, _damages(settings, cycle, past, scenario, convolution=True), strict=True
        )
    ]
    columns = ["scenario", "response", "emission_year", "usd_per_tc", "dollar_year"]
    return pd.DataFrame(rows, columns=columns)


def impulse_usd_per_tc(settings: FankhauserSettings, cycle: str | CarbonCycle) -> float:
    """The first row of ``social_cost`` alone: IS92a, by the impulse response."""
    cycle = get_cycle(cycle)
    return float(_damages(settings, cycle, _past(cycle), SCENARIOS[0], convolution=False)[0])
