"""The equations that all vintages of DICE share. Money is in trillions, and flows are per year."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol, Self

import numpy as np
from numpy.typing import NDArray

from replication.base.units import Array
from replication.carbon import CarbonCycle
from replication.economy.dice.temperature import BoxTemperature, DiceTemperature

CAPITAL_SHARE = 0.3
_ANNUAL_CAPITAL_SURVIVAL = 0.9
#: One period, or all of them.
Periods = int | slice
_ALL = slice(None)


class RunningCycle(Protocol):
    """A carbon cycle as DICE drives it: a batch of runs, a period at a time."""

    def co2_ppm(self) -> Array:
        """CO2 at the end of the years run so far."""

    def emit(self, emissions_gtc: Array, years: int, warming_at: Callable[[Array], Array]) -> None:
        """Run those years. ``warming_at`` gives the period's warming for any CO2."""


@dataclass(frozen=True, kw_only=True, eq=False)
class OtherGases:
    """Greenhouse gases besides CO2 that are abated with it, and the forcing that they build up."""

    baseline_gtco2e: Array
    initial_forcing_w_m2: float
    #: Next period's forcing is this share of the present one, and so much per GtCO2e a year.
    persistence: float
    w_m2_per_gtco2e: float


@dataclass(frozen=True, kw_only=True, eq=False)
class Vintage(ABC):
    """One calibration. Paths are columns, with a row for each period."""

    name: str
    first_year: int
    period_years: int
    dollar_year: int
    time_preference: float
    marginal_utility_elasticity: float
    #: The variance of log consumption per head, which lowers the discount rate.
    consumption_variance: Array | float = 0.0

    population_millions: Array
    productivity: Array
    initial_capital_trillion: float
    intensity_gtc_per_trillion: Array
    land_use_gtc: Array
    abates_land_use: bool = False
    other_gases: OtherGases | None = None
    fossil_limit_gtc: float = np.inf

    #: The marginal cost of abating in full, per GtC of industrial emissions.
    backstop_trillion_per_gtc: Array
    abatement_exponent: float
    abatement_limit: Array | float = 1.0
    #: The abatement of the first period, which is history.
    initial_abatement: float

    cycle: CarbonCycle
    #: True if a period's emissions fill the years before its date, and not those after it.
    emissions_precede_date: bool = False
    #: If set, the first period's social cost is taken as this share of the second's.
    first_price_share: float | None = None
    temperature: DiceTemperature | BoxTemperature
    #: Surface warming in the periods for which it is prescribed.
    given_warming_c: tuple[float, ...]
    initial_deep_warming_c: float
    other_forcing_w_m2: Array
    #: The weight in a period's forcing of the CO2 that its own emissions lead to.
    forcing_lookahead: float

    #: Damages are a1 T + a2 T^exponent + b1 H + b2 H², with H the sea level in metres.
    warming_damages: tuple[float, float]
    damage_exponent: float = 2.0
    sea_level_damages: tuple[float, float] | None = None

    @property
    @abstractmethod
    def initial_atmosphere_gtc(self) -> float:
        """The carbon in the air as the first year opens."""

    @abstractmethod
    def own_cycle(self, members: int) -> RunningCycle:
        """The vintage's cycle as its authors run it: by periods, from their stocks."""

    @abstractmethod
    def net_output(self, gross: Array, cost_share: Array, damages: Array) -> Array:
        """Output left for consumption and investment."""

    @abstractmethod
    def marginal_losses(self, cost_share: Array, damages: Array) -> tuple[Array, Array]:
        """The share of gross output lost to one more unit of each of the two."""

    @property
    def periods(self) -> int:
        """The number of periods."""
        return len(self.population_millions)

    @property
    def years(self) -> NDArray[np.int64]:
        """The date of each period."""
        return self.first_year + self.period_years * np.arange(self.periods)

    @property
    def capital_survival(self) -> float:
        """The share of capital that lasts a period."""
        return _ANNUAL_CAPITAL_SURVIVAL**self.period_years

    def varied(
        self,
        *,
        time_preference: float | None = None,
        marginal_utility_elasticity: float | None = None,
        climate_sensitivity_c: float | None = None,
    ) -> Self:
        """A copy with the given values replaced. None keeps the calibration's."""
        model = self
        if time_preference is not None:
            model = replace(model, time_preference=time_preference)
        if marginal_utility_elasticity is not None:
            model = replace(model, marginal_utility_elasticity=marginal_utility_elasticity)
        if climate_sensitivity_c is not None:
            heat = replace(model.temperature, sensitivity_c=climate_sensitivity_c)
            model = replace(model, temperature=heat)
        return model

    @cached_property
    def _output_of_unit_capital(self) -> Array:
        return np.asarray(self.productivity * self.population_millions ** (1 - CAPITAL_SHARE))

    def gross_output(self, capital: Array, period: Periods = _ALL) -> Array:
        """Cobb-Douglas output before damages and abatement."""
        return np.asarray(self._output_of_unit_capital[period] * capital**CAPITAL_SHARE)

    def industrial_gtc(self, gross: Array, abatement: Array, period: Periods = _ALL) -> Array:
        """Emissions from that output, without land use."""
        return np.asarray(self.intensity_gtc_per_trillion[period] * (1 - abatement) * gross)

    def emissions_gtc(self, gross: Array, abatement: Array, period: Periods = _ALL) -> Array:
        """All emissions of CO2."""
        land_gtc = self.land_use_gtc[period] * (1 - abatement if self.abates_land_use else 1)
        return np.asarray(self.industrial_gtc(gross, abatement, period) + land_gtc)

    def other_gases_gtco2e(self, abatement: Array, period: Periods = _ALL) -> Array | None:
        """Emissions of the other gases, in a vintage that abates them."""
        if self.other_gases is None:
            return None
        return np.asarray(self.other_gases.baseline_gtco2e[period] * (1 - abatement))

    def abatement_cost_share(self, abatement: Array, period: Periods = _ALL) -> Array:
        """The cost of abating that share of emissions, as a share of gross output."""
        full = self.backstop_trillion_per_gtc[period] * self.intensity_gtc_per_trillion[period]
        return np.asarray(full / self.abatement_exponent * abatement**self.abatement_exponent)

    @cached_property
    def utility_weights(self) -> Array:
        """The weight of each period's utility against the first's."""
        precaution = self.marginal_utility_elasticity**2 * self.consumption_variance / 2
        elapsed = (self.years - self.first_year)[:, None]
        weights = ((1.0 + self.time_preference) * (1 - precaution)) ** -elapsed
        return read_only(np.asarray(weights))

    def consumption_weights(self, consumption: Array) -> Array:
        """The Ramsey discount factor of each period's consumption against the first's."""
        per_head = consumption / self.population_millions
        return np.asarray(
            self.utility_weights * (per_head / per_head[0]) ** -self.marginal_utility_elasticity
        )


def read_only(values: Array) -> Array:
    """The same array, which can no longer be changed and so may be shared."""
    values.flags.writeable = False
    return values


def column(values: Array) -> Array:
    """A path as a column that cannot be changed."""
    return read_only(values[:, None])


def compounded(first: float, factors: Array) -> Array:
    """A path that starts at ``first`` and is multiplied by each period's factor."""
    return column(first * np.cumprod(np.append(1.0, factors[:-1])))
