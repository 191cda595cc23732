"""The vintages of DICE as the comparison sees them.

Each ``Economy`` offers three things:

- ``value(cycle, ...)`` gives the price and the optimal abatement. If the optimum cannot be found,
  the price stands, abatement is None, and ``note`` says why.
- ``price(cycle, ...)`` gives the same price as a number, without the optimum. It is several times
  cheaper, and for a bundled cycle a further discount rate costs next to nothing.
- ``like_for_like`` is a twin with the same two functions. It differs only for the vintage's own
  cycle, which it spins up and steps by years like any other, where the economy itself runs it
  as Nordhaus does. ``DICE2007.like_for_like.price(get_cycle("dice2007"))`` is thus the
  denominator of a ratio that is free of the bias of long steps.
"""

import warnings
from dataclasses import replace
from functools import lru_cache, partial

from replication.base.errors import InputError, RangeWarning, SolverError
from replication.carbon import CarbonCycle, get_cycle
from replication.carbon.registry import cache_key
from replication.economy.dice.climate import spun_up
from replication.economy.dice.policy import held_controls, optimal_controls
from replication.economy.dice.settings import VINTAGES, DiceSettings, calibrated
from replication.economy.dice.simulation import PULSE_GTC, DiceRun, present_losses_usd, pulse_run
from replication.economy.interface import Economy, Valuation


def _held_pulse_run(settings: DiceSettings, cycle: CarbonCycle) -> DiceRun:
    model = calibrated(settings)
    carbon = spun_up(model, cycle, annual=settings.annual)
    return pulse_run(model, held_controls(VINTAGES[settings.vintage]), carbon)


@lru_cache(maxsize=1024)
def _remembered_run(
    settings: DiceSettings, key: str | CarbonCycle
) -> tuple[DiceRun, list[Warning | str]]:
    """The run and its warnings, which every caller should get and not just the first."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RangeWarning)
        run = _held_pulse_run(settings, get_cycle(key))
    return run, [warning.message for warning in caught]


def _price(
    base: DiceSettings,
    cycle: CarbonCycle,
    *,
    discount_rate: float | None = None,
    climate_sensitivity_c: float | None = None,
) -> float:
    judge, cycle = calibrated(replace(base, time_preference=discount_rate)), get_cycle(cycle)
    # With the controls held, the run does not depend on the discount rate.
    annual = base.annual and cycle == judge.cycle
    physical = replace(base, sensitivity_c=climate_sensitivity_c, annual=annual)
    if (key := cache_key(cycle)) is None:
        run = _held_pulse_run(physical, cycle)
    else:
        run, messages = _remembered_run(physical, key)
        for message in messages:
            warnings.warn(message, stacklevel=2)
    return float(present_losses_usd(judge, run, PULSE_GTC).sum())


def _value(
    base: DiceSettings,
    cycle: CarbonCycle,
    *,
    discount_rate: float | None = None,
    climate_sensitivity_c: float | None = None,
) -> Valuation:
    usd_per_tc = _price(
        base, cycle, discount_rate=discount_rate, climate_sensitivity_c=climate_sensitivity_c
    )
    model = calibrated(
        replace(base, time_preference=discount_rate, sensitivity_c=climate_sensitivity_c)
    )
    carbon = spun_up(model, get_cycle(cycle), annual=base.annual)
    try:
        abatement = optimal_controls(model, carbon).abatement
    except (InputError, SolverError) as error:
        return Valuation(usd_per_tc, note=f"No optimal abatement: {error}")
    first_free = abatement[_FIRST_FREE_PERIOD[base.vintage]]
    in_2050 = abatement[(2050 - model.first_year) // model.period_years]
    return Valuation(usd_per_tc, float(first_free), float(in_2050))


def _economy(vintage: int, description: str, periods: str) -> Economy:
    model = VINTAGES[vintage]
    native, annual = DiceSettings(vintage=vintage), DiceSettings(vintage=vintage, annual=True)
    economy = Economy(
        name=model.name,
        description=f"DICE {vintage}: {description}",
        own_cycle=model.cycle.name,
        emission_year=model.first_year,
        dollar_year=model.dollar_year,
        discount_rate=model.time_preference,
        climate_sensitivity_c=model.temperature.sensitivity_c,
        foreign_start=(
            f"Spun up on observed CO2, scaled to end {model.first_year - 1} at the model's "
            f"{model.initial_atmosphere_gtc:.4g} GtC, and then stepped by years instead of "
            f"{periods}."
        ),
        value=partial(_value, native),
        price=partial(_price, native),
    )
    twin = replace(economy, value=partial(_value, annual), price=partial(_price, annual))
    return replace(economy, like_for_like=twin)


# DICE-2023 holds abatement to tight limits until 2030.
_FIRST_FREE_PERIOD = {2007: 1, 2010: 1, 2023: 3}
_ON_THE_BASELINE = (
    "social cost on the no-policy baseline, with its controls held; abatement on the optimal "
    "path, from 2015, the first decade that is free"
)
DICE2007 = _economy(2007, _ON_THE_BASELINE, "decades")
DICE2010 = _economy(2010, _ON_THE_BASELINE, "decades")
DICE2023 = _economy(
    2023,
    "social cost with the authors' optimal controls held, but no net removals below 0.5 °C, and "
    "taken as 0.85 of that of 2025, as they do; abatement on the optimal path, in 2035, after "
    "the early limits",
    "five-year periods",
)
