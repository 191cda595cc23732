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

``discount_rate`` is pure time preference, as in every economy. DICE-2023 adds its premium for risk
to it, so that 0.001 gives its authors' price. ``DiceSettings`` takes the two as one rate.
"""

import math
import warnings
from dataclasses import replace
from functools import lru_cache, partial

from replication.base.errors import InputError, RangeWarning, SolverError
from replication.carbon import CarbonCycle, get_cycle
from replication.carbon.registry import cache_key
from replication.economy.dice.calibration2023 import PURE_TIME_PREFERENCE, RISK_PREMIUM
from replication.economy.dice.climate import spun_up
from replication.economy.dice.policy import held_controls, optimal_controls
from replication.economy.dice.settings import VINTAGES, DiceSettings, calibrated
from replication.economy.dice.simulation import PULSE_GTC, DiceRun, present_losses_usd, pulse_run
from replication.economy.dice.vintage import Vintage
from replication.economy.interface import Economy, Valuation


@lru_cache(maxsize=256)
def _discounting_at(settings: DiceSettings, discount_rate: float | None) -> Vintage:
    """The vintage at that pure time preference. Equal ones share an object, and so an optimum."""
    asked = replace(settings, time_preference=discount_rate)  # This also checks the rate.
    if discount_rate is None or settings.vintage != 2023:
        return calibrated(asked)
    if discount_rate == PURE_TIME_PREFERENCE:
        return calibrated(settings)
    return calibrated(settings).varied(time_preference=math.expm1(discount_rate + RISK_PREMIUM))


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
    judge, cycle = _discounting_at(base, discount_rate), get_cycle(cycle)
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


def _separate_paths(base: DiceSettings, model: Vintage, cycle: CarbonCycle) -> str:
    if base.vintage != 2023:
        return "price on the no-policy path, abatement on the optimum"
    if model is VINTAGES[2023] and cycle == model.cycle and not base.annual:
        return ""
    return "price under the authors' policy, abatement on this row's optimum"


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
    model = _discounting_at(replace(base, sensitivity_c=climate_sensitivity_c), discount_rate)
    cycle = get_cycle(cycle)
    carbon = spun_up(model, cycle, annual=base.annual)
    try:
        abatement = optimal_controls(model, carbon).abatement
    except (InputError, SolverError) as error:
        return Valuation(usd_per_tc, note=f"No optimal abatement: {error}")
    first_free = abatement[_FIRST_FREE_PERIOD[base.vintage]]
    in_2050 = abatement[(2050 - model.first_year) // model.period_years]
    paths = _separate_paths(base, model, cycle)
    return Valuation(usd_per_tc, float(first_free), float(in_2050), separate_paths=paths)


def _economy(vintage: int, description: str, periods: str) -> Economy:
    model = VINTAGES[vintage]
    native, annual = DiceSettings(vintage=vintage), DiceSettings(vintage=vintage, annual=True)
    economy = Economy(
        name=model.name,
        description=f"DICE {vintage}: {description}",
        own_cycle=model.cycle.name,
        emission_year=model.first_year,
        dollar_year=model.dollar_year,
        discount_rate=PURE_TIME_PREFERENCE if vintage == 2023 else model.time_preference,
        climate_sensitivity_c=model.temperature.sensitivity_c,
        foreign_start=(
            f"Spun up on observed CO2, scaled to end {model.first_year - 1} at the model's "
            f"{model.initial_atmosphere_gtc:.4g} GtC, and then stepped by years instead of "
            f"{periods}."
        ),
        value=partial(_value, native),
        price=partial(_price, native),
        risk_premium=RISK_PREMIUM if vintage == 2023 else 0.0,
    )
    twin = replace(economy, value=partial(_value, annual), price=partial(_price, annual))
    return replace(economy, like_for_like=twin)


# DICE-2023 holds abatement to tight limits until 2030.
_FIRST_FREE_PERIOD = {2007: 1, 2010: 1, 2023: 3}
_ON_THE_BASELINE = (
    "social cost on the path with no climate policy; abatement on the optimal path, in 2015"
)
DICE2007 = _economy(2007, _ON_THE_BASELINE, "decades")
DICE2010 = _economy(2010, _ON_THE_BASELINE, "decades")
DICE2023 = _economy(
    2023,
    "social cost under the authors' optimal policy, with their premium for risk of 2.5% a year; "
    "abatement on the optimal path, in 2035",
    "five-year periods",
)
