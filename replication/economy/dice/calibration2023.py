"""DICE-2023 of Barrage and Nordhaus, from their GAMS code (b-4-3-10), in 2019 dollars.

Three things in that code are easily missed:

- A period's emissions fill the five years *before* its date, so those of 2020 never reach the air.
  The social cost that the authors report for 2020 is 0.85 of that of 2025, and so is ours.
- Utility is discounted at 0.1% a year for impatience and 2.5% for risk. ``time_preference`` is
  the two together, as one annual rate. The comparison varies the first and keeps the second.
- A precautionary term lowers that rate by an amount that grows to 1.1% a year. If the two together
  are below that, the far future outweighs the present, and prices depend on the horizon.

Our optimum differs from theirs only in the distant future. They fix savings at 28% from 2205 and
keep warming above 0.5 °C. We do neither, and close the run as in the other vintages.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from replication.base.units import CO2_PER_CARBON, USD_PER_TC_PER_TRILLION_PER_GTC, Array
from replication.carbon.cycles import dice2023 as cycles
from replication.economy.dice.temperature import BoxTemperature
from replication.economy.dice.vintage import (
    CAPITAL_SHARE,
    OtherGases,
    RunningCycle,
    Vintage,
    column,
    compounded,
)

#: Continuous rates per year.
PURE_TIME_PREFERENCE, RISK_PREMIUM = 0.001, 0.5 * 0.05
_PERIOD_YEARS = 5
_PERIOD = np.arange(81, dtype=float)
# Each round cuts the error about fiftyfold. A fixed number keeps the step smooth for differences.
_IMPLICIT_ROUNDS = 3


@dataclass(frozen=True, kw_only=True, eq=False)
class Dice2023(Vintage):
    """DICE with FaIR's carbon cycle, whose damages are subtracted from output."""

    cycle: cycles.StateDependentCycle
    initial_boxes_gtc: tuple[float, ...]
    initial_cumulative_gtc: float

    @property
    def initial_atmosphere_gtc(self) -> float:
        return self.cycle.preindustrial_ppm * self.cycle.gtc_per_ppm + sum(self.initial_boxes_gtc)

    def own_cycle(self, members: int) -> RunningCycle:
        return _FourBoxes(self, members)

    def net_output(self, gross: Array, cost_share: Array, damages: Array) -> Array:
        return gross * (1 - damages - cost_share)

    def marginal_losses(self, cost_share: Array, damages: Array) -> tuple[Array, Array]:
        return np.ones_like(cost_share), np.ones_like(damages)


class _FourBoxes:
    """The cycle by five years, with the lifetimes that go with the *end* of each step."""

    def __init__(self, model: Dice2023, members: int) -> None:
        self._cycle = model.cycle
        self._boxes_gtc = np.tile(np.array(model.initial_boxes_gtc)[:, None], members)
        self._cumulative_gtc = np.full(members, model.initial_cumulative_gtc)

    def co2_ppm(self) -> Array:
        excess_gtc = self._boxes_gtc.sum(axis=0)
        return np.asarray(self._cycle.preindustrial_ppm + excess_gtc / self._cycle.gtc_per_ppm)

    def emit(self, emissions_gtc: Array, years: int, warming_at: Callable[[Array], Array]) -> None:
        cycle, opening_gtc = self._cycle, self._boxes_gtc
        for _ in range(_IMPLICIT_ROUNDS):
            sinks_gtc = self._cumulative_gtc - self._boxes_gtc.sum(axis=0)
            integral_yr = cycle.wanted_integral_yr(sinks_gtc, warming_at(self.co2_ppm()))
            gains_gtc = cycle.gains_gtc(opening_gtc, emissions_gtc, integral_yr, years)
            self._boxes_gtc = opening_gtc + gains_gtc
        # The authors add a period's emissions to this total a period later than to the boxes.
        self._cumulative_gtc = self._cumulative_gtc + _PERIOD_YEARS * emissions_gtc


def _ramp_to_2100(first: float, last: float) -> Array:
    return column(np.interp(_PERIOD, [0, 16], [first, last]))


def _abatement_limit() -> Array:
    """Slow at first, then above 1, which takes CO2 out of the air, from 2120 to 2300."""
    early = [0.05, 0.10, *(0.12 * np.arange(2, 8)), 0.90, 0.95]
    return column(np.array([*early, *[1.0] * 10, *[1.1] * 17, *[1.05] * 20, *[1.0] * 24]))


# The backstop costs $515 a tonne of CO2 in 2050, and falls by 1% a year before and 0.1% after.
_BACKSTOP_USD_PER_TCO2 = 515 * np.exp(-np.where(_PERIOD <= 6, 0.05, 0.005) * (_PERIOD - 6))
_ALL_GASES_PER_INDUSTRIAL = _ramp_to_2100(1.40, 1.21)
_SLOW_C_PER_W_M2, _FAST_C_PER_W_M2, _DOUBLING_FORCING_W_M2 = 0.324, 0.44, 3.93

DICE2023 = Dice2023(
    name="dice2023",
    first_year=2020,
    period_years=_PERIOD_YEARS,
    dollar_year=2019,
    time_preference=math.expm1(PURE_TIME_PREFERENCE + RISK_PREMIUM),
    marginal_utility_elasticity=0.95,
    consumption_variance=column(0.01**2 * _PERIOD_YEARS * _PERIOD.clip(None, 47)),
    population_millions=column(10825 * (7752.9 / 10825) ** (1 - 0.145) ** _PERIOD),
    # The authors count labour in billions.
    productivity=compounded(
        5.84 / 1000 ** (1 - CAPITAL_SHARE), 1 / (1 - 0.066 * np.exp(-0.0075 * _PERIOD))
    ),
    initial_capital_trillion=295.0,
    intensity_gtc_per_trillion=compounded(
        37.56 / (135.7 * 0.95) / CO2_PER_CARBON,
        np.exp(_PERIOD_YEARS * np.minimum(-0.015 * 0.96**_PERIOD, -0.005)),
    ),
    land_use_gtc=column(5.9 / CO2_PER_CARBON * 0.9**_PERIOD),
    abates_land_use=True,
    other_gases=OtherGases(
        baseline_gtco2e=_ramp_to_2100(9.96, 15.5),
        initial_forcing_w_m2=0.518,
        persistence=0.861,
        w_m2_per_gtco2e=0.00955,
    ),
    backstop_trillion_per_gtc=_ALL_GASES_PER_INDUSTRIAL
    * column(_BACKSTOP_USD_PER_TCO2 * CO2_PER_CARBON / USD_PER_TC_PER_TRILLION_PER_GTC),
    abatement_exponent=2.6,
    abatement_limit=_abatement_limit(),
    initial_abatement=0.05,
    cycle=cycles.DICE2023,
    initial_boxes_gtc=(150.093, 102.698, 39.534, 6.1865),
    initial_cumulative_gtc=633.5,
    emissions_precede_date=True,
    first_price_share=0.85,
    temperature=BoxTemperature(
        sensitivity_c=(_SLOW_C_PER_W_M2 + _FAST_C_PER_W_M2) * _DOUBLING_FORCING_W_M2,
        doubling_forcing_w_m2=_DOUBLING_FORCING_W_M2,
        slow_share=_SLOW_C_PER_W_M2 / (_SLOW_C_PER_W_M2 + _FAST_C_PER_W_M2),
        slow_yr=236.0,
        fast_yr=4.07,
    ),
    given_warming_c=(1.24715,),
    initial_deep_warming_c=0.1477,
    other_forcing_w_m2=_ramp_to_2100(-0.054, 0.265),
    forcing_lookahead=1.0,
    warming_damages=(0.0, 0.003467),
)
