"""DICE's results as labelled tables."""

import pandas as pd

from replication.base.units import CO2_PER_CARBON, Array
from replication.carbon import CarbonCycle, get_cycle
from replication.economy.dice.climate import StartedCycle, spun_up
from replication.economy.dice.policy import held_controls, optimal_controls
from replication.economy.dice.settings import VINTAGES, DiceSettings, calibrated
from replication.economy.dice.simulation import Controls, simulate, social_costs_usd_per_tc
from replication.economy.dice.vintage import Vintage

_LAST_PRICED_YEAR = 2105


def _prepared(
    settings: DiceSettings | None, cycle: str | CarbonCycle | None, state: Array | None
) -> tuple[Vintage, Controls, StartedCycle | None]:
    settings = settings or DiceSettings()
    model = calibrated(settings)
    cycle = model.cycle if cycle is None else get_cycle(cycle)
    if state is None:
        carbon = spun_up(model, cycle, annual=settings.annual)
    else:
        carbon = StartedCycle.checked(cycle, state)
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

    Parameters
    ----------
    settings
        A ``DiceSettings``. Without it, DICE 2007 on its baseline.
    cycle
        A carbon cycle, or the name of a bundled one. Without it the vintage runs its own, by its
        own periods. Any other is stepped by years.
    state
        The cycle's state as the first year opens, with one member. Without it the cycle is spun
        up on observed CO2 to the vintage's first concentration.

    Returns
    -------
    DataFrame
        ``abatement`` and ``savings`` (shares); ``net_output_trillion``, ``consumption_trillion``
        (dollars) and ``emissions_gtc``, all per year; ``co2_ppm`` and ``warming_c``.

    Raises
    ------
    InputError
        If the cycle is unknown, the state does not fit it, or damages leave no output.
    SolverError
        If optimal controls are asked for and cannot be found.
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
    savings held.

    Parameters
    ----------
    settings
        A ``DiceSettings``. Without it, DICE 2007 on its baseline.
    cycle
        A carbon cycle, or the name of a bundled one. Without it the vintage runs its own, by its
        own periods. Any other is stepped by years.
    state
        The cycle's state as the first year opens, with one member. Without it the cycle is spun
        up on observed CO2 to the vintage's first concentration.

    Returns
    -------
    DataFrame
        ``usd_per_tc`` and ``usd_per_tco2``, in the dollars of ``dollar_year``.

    Raises
    ------
    InputError
        If the cycle is unknown, the state does not fit it, or damages leave no output.
    SolverError
        If optimal controls are asked for and cannot be found.
    """
    model, controls, carbon = _prepared(settings, cycle, state)
    years = model.years[model.years <= _LAST_PRICED_YEAR]
    usd_per_tc = social_costs_usd_per_tc(model, controls, carbon, len(years))
    columns = {"usd_per_tc": usd_per_tc, "usd_per_tco2": usd_per_tc / CO2_PER_CARBON}
    table = pd.DataFrame(columns, index=pd.Index(years, name="year"))
    return table.assign(dollar_year=model.dollar_year)
