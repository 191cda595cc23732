"""The two vintages of DICE that step by decades. Money is in trillions of 2005 dollars.

DICE 2007 follows Nordhaus's GAMS code (delta version 8), and DICE 2010 his workbook (sheet Base).
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from replication.base.units import Array
from replication.carbon.cycles import dice as cycles
from replication.carbon.three_box import DiceCycle
from replication.economy.dice.temperature import DECADAL_2007, DECADAL_2010, DiceTemperature
from replication.economy.dice.vintage import RunningCycle, Vintage, column, compounded

PERIOD_YEARS, PERIODS, FIRST_YEAR, DOLLAR_YEAR = 10, 60, 2005, 2005
_DECADE = np.arange(PERIODS, dtype=float)
YEARS = FIRST_YEAR + PERIOD_YEARS * np.arange(PERIODS)
YEARS.flags.writeable = False


@dataclass(frozen=True, kw_only=True, eq=False)
class Dice(Vintage):
    """DICE with three boxes of carbon, whose damages divide output."""

    first_year: int = FIRST_YEAR
    period_years: int = PERIOD_YEARS
    dollar_year: int = DOLLAR_YEAR
    time_preference: float = 0.015
    fossil_limit_gtc: float = 6000.0
    abatement_exponent: float = 2.8
    #: DICE 2007 scales abatement costs down by damages, with the rest of output; 2010 does not.
    damages_scale_abatement_cost: bool
    #: DICE 2007's baseline abates as much as the fossil limit alone would justify; 2010's does not.
    baseline_prices_scarcity: bool

    cycle: DiceCycle
    initial_stocks_gtc: tuple[float, float, float]
    #: DICE 2010 prescribes the second decade's atmosphere instead of computing it.
    second_atmosphere_gtc: float | None = None
    temperature: DiceTemperature
    initial_deep_warming_c: float = 0.0068
    forcing_lookahead: float = 0.5

    @property
    def initial_atmosphere_gtc(self) -> float:
        return self.initial_stocks_gtc[0]

    def own_cycle(self, members: int) -> RunningCycle:
        return _ThreeBoxes(self, members)

    def net_output(self, gross: Array, cost_share: Array, damages: Array) -> Array:
        if self.damages_scale_abatement_cost:
            return gross * (1 - cost_share) / (1 + damages)
        return gross * (1 / (1 + damages) - cost_share)

    def marginal_losses(self, cost_share: Array, damages: Array) -> tuple[Array, Array]:
        left = 1 / (1 + damages)
        if self.damages_scale_abatement_cost:
            return left, (1 - cost_share) * left**2
        return np.ones_like(left), left**2


class _ThreeBoxes:
    """The cycle by decades, from Nordhaus's printed stocks."""

    def __init__(self, model: Dice, members: int) -> None:
        self._cycle = model.cycle
        self._stocks_gtc = np.tile(np.array(model.initial_stocks_gtc)[:, None], members)
        # A prescribed second atmosphere is a one-off removal, which lets a pulse pass through it.
        self._removal_gtc: Array | float = 0.0
        if model.second_atmosphere_gtc is not None:
            gross = model.gross_output(np.array(model.initial_capital_trillion), 0)
            emitted = model.emissions_gtc(gross, np.array(model.initial_abatement), 0)
            computed_gtc = self._cycle.native_step(self._stocks_gtc, PERIOD_YEARS * emitted)[0]
            self._removal_gtc = computed_gtc - model.second_atmosphere_gtc

    def co2_ppm(self) -> Array:
        return self._cycle.co2_ppm(self._stocks_gtc)

    def emit(self, emissions_gtc: Array, years: int, warming_at: Callable[[Array], Array]) -> None:
        decade_gtc, self._removal_gtc = years * emissions_gtc - self._removal_gtc, 0.0
        self._stocks_gtc = self._cycle.native_step(self._stocks_gtc, decade_gtc)


def _backstop(first_trillion_per_gtc: float) -> Array:
    return column(first_trillion_per_gtc * (1 + np.exp(-0.05 * _DECADE)) / 2)


def _ramp_over_a_century(first: float, last: float) -> Array:
    return column(np.interp(_DECADE, [0, 10], [first, last]))


DICE2007 = Dice(
    name="dice2007",
    marginal_utility_elasticity=2.0,
    population_millions=column(8600 - (8600 - 6514) * np.exp(-0.35 * _DECADE)),
    productivity=compounded(0.02722, 1 / (1 - 0.092 * np.exp(-0.01 * _DECADE))),
    intensity_gtc_per_trillion=compounded(0.13418, 1 / (1 + 0.073 * np.exp(-0.03 * (_DECADE + 1)))),
    land_use_gtc=column(1.1 * 0.9**_DECADE),
    backstop_trillion_per_gtc=_backstop(1.17),
    initial_capital_trillion=137.0,
    initial_abatement=0.005,
    damages_scale_abatement_cost=True,
    baseline_prices_scarcity=True,
    cycle=cycles.DICE2007,
    initial_stocks_gtc=(808.9, 1255.0, 18365.0),
    temperature=DECADAL_2007,
    given_warming_c=(0.7307,),
    other_forcing_w_m2=_ramp_over_a_century(-0.06, 0.30),
    warming_damages=(0.0, 0.0028388),
)

_GROWTH_2010 = 0.1600232 * np.exp(-0.094258839 * _DECADE * np.exp(-0.019237525 * _DECADE))
_DECARBONISATION_2010 = compounded(0.158, (1 - 0.006456 * np.exp(-0.002 * (_DECADE + 1))) ** 10)

DICE2010 = Dice(
    name="dice2010",
    marginal_utility_elasticity=1.5,
    population_millions=column(8700 * (6411 / 8700) ** (1 - 0.48533036) ** _DECADE),
    productivity=compounded(0.030321959, 1 / (1 - _GROWTH_2010)),
    intensity_gtc_per_trillion=compounded(0.14451913, 1 - _DECARBONISATION_2010[:, 0]),
    land_use_gtc=column(1.6 * 0.8**_DECADE),
    backstop_trillion_per_gtc=_backstop(1.26),
    initial_capital_trillion=97.3,
    initial_abatement=0.001,
    damages_scale_abatement_cost=False,
    baseline_prices_scarcity=False,
    cycle=cycles.DICE2010,
    initial_stocks_gtc=(787.0, 1600.0, 10010.0),
    second_atmosphere_gtc=829.0,
    temperature=DECADAL_2010,
    given_warming_c=(0.83, 0.98),
    other_forcing_w_m2=_ramp_over_a_century(0.83, 0.30),
    warming_damages=(8.161911e-5, 0.002046258),
    sea_level_damages=(0.0051816159, 0.0030577591),
)
