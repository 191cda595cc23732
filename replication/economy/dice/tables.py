"""DICE's results as labelled tables."""

import pandas as pd

from replication.base.units import CO2_PER_CARBON, Array
from replication.carbon import CarbonCycle, get_cycle
from replication.economy.dice.climate import Carbon, spun_up
from replication.economy.dice.policy import held_controls, optimal_controls
from replication.economy.dice.settings import VINTAGES, DiceSettings, calibrated
from replication.economy.dice.simulation import Controls, simulate, social_costs_usd_per_tc
from replication.economy.dice.vintage import Vintage

_LAST_PRICED_YEAR = 2105


def _prepared(
    settings: DiceSettings | None, cycle: str | CarbonCycle | None, state: Array | None
) -> tuple[Vintage, Controls, Carbon | None]:
    settings = settings or DiceSettings()
    model = calibrated(settings)
    cycle = model.cycle if cycle is None else get_cycle(cycle)
    if state is None:
        carbon = spun_up(model, cycle, annual=settings.annual)
    else:
        carbon = Carbon.checked(cycle, state)
    if settings.optimal:
        return model, optimal_controls(model, carbon), carbon
    return model, held_controls(VINTAGES[settings.vintage]), carbon


def run(
    settings: DiceSettings | None = None,
    cycle: str | CarbonCycle | None = None,
    *,
    state: Array | None = None,
) -> pd.DataFrame:
    """The economy's path, with a row for each period, indexed by ``year``.

    The columns are ``abatement`` and ``savings`` (shares), ``net_output_trillion``,
    ``consumption_trillion`` and ``emissions_gtc`` (all per year), ``co2_ppm`` and ``warming_c``.

    Without ``cycle`` the vintage runs its own. Any other is stepped by years. It starts from
    ``state``, or else is spun up on observed CO2 to the vintage's first concentration.
    """
    model, controls, carbon = _prepared(settings, cycle, state)
    paths = simulate(model, controls, carbon)
    names = ["net_output_trillion", "consumption_trillion", "emissions_gtc", "co2_ppm", "warming_c"]
    columns = {"abatement": paths.abatement[:, 0], "savings": controls.savings}
    columns |= {name: getattr(paths, name)[:, 0] for name in names}
    return pd.DataFrame(columns, index=pd.Index(model.years, name="year"))


def social_cost(
    settings: DiceSettings | None = None,
    cycle: str | CarbonCycle | None = None,
    *,
    state: Array | None = None,
) -> pd.DataFrame:
    """The social cost along the path of ``run``, by the ``year`` of the emission, up to 2105.

    It is the consumption that one more tonne costs, discounted to that year, with abatement and
    savings held. The columns are ``usd_per_tc``, ``usd_per_tco2`` and ``dollar_year``.
    """
    model, controls, carbon = _prepared(settings, cycle, state)
    years = model.years[model.years <= _LAST_PRICED_YEAR]
    usd_per_tc = social_costs_usd_per_tc(model, controls, carbon, len(years))
    columns = {"usd_per_tc": usd_per_tc, "usd_per_tco2": usd_per_tc / CO2_PER_CARBON}
    table = pd.DataFrame(columns, index=pd.Index(years, name="year"))
    return table.assign(dollar_year=model.dollar_year)
