"""Marginal damage after Fankhauser (1994), as O'Neill (1996) gives it in eqs 1-3 and 32."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from replication.base.parameters import Parameters, parameter
from replication.base.units import USD_PER_TC_PER_TRILLION_PER_GTC, Array
from replication.climate import TwoLayerModel

BASE_YEAR = 1990
_DICE = "DICE code of 1993"
DICE_FEEDBACK_W_M2_K = 1.41
_YEARS_PER_DECADE = 10


@dataclass(frozen=True)
class TwoBoxClimate(Parameters):
    """The temperature model of Nordhaus (1992), in his coefficients per decade.

    Two defaults are not his. They were selected because they account for O'Neill's tables.
    """

    sensitivity_c: float = parameter(
        4.37 / DICE_FEEDBACK_W_M2_K, "S", "°C", "equilibrium warming for doubled CO2",
        source=f"F2x over the feedback of 1.41 in the {_DICE}", at_least=0.1, at_most=20,
    )  # fmt: skip
    doubling_forcing_w_m2: float = parameter(
        4.37, "F2x", "W/m²", "forcing of doubled CO2",
        source="selected: IPCC (1990), as quoted by IPCC (2001)", at_least=1, at_most=10,
    )  # fmt: skip
    surface_gain: float = parameter(
        0.678, "c1", "°C/(W/m²)/decade", "speed of surface warming",
        source="selected: 3 times DICE's, for Schneider and Thompson (1981), by Fiddaman (2017)",
        at_least=0.01, at_most=100,
    )  # fmt: skip
    exchange_w_m2_k: float = parameter(
        0.44, "c3", "W/m²/°C", "heat loss to the deep ocean",
        source=_DICE, at_least=0.001, at_most=10,
    )  # fmt: skip
    deep_gain: float = parameter(
        0.02, "c4", "1/decade", "speed of deep warming", source=_DICE, at_least=1e-4, at_most=10
    )

    def model(self) -> TwoLayerModel:
        """The same model in continuous time."""
        return TwoLayerModel(
            sensitivity_c=self.sensitivity_c,
            doubling_forcing_w_m2=self.doubling_forcing_w_m2,
            surface_capacity_w_yr_m2_k=_YEARS_PER_DECADE / self.surface_gain,
            deep_capacity_w_yr_m2_k=_YEARS_PER_DECADE * self.exchange_w_m2_k / self.deep_gain,
            exchange_w_m2_k=self.exchange_w_m2_k,
        )

    def layers_c(self, doublings: Array) -> Array:
        """Surface and deep warming at each year's end, starting from rest.

        With forcing F and time in decades, dT/dt = c1 (F - F2x T / S - c3 (T - Td)) and
        dTd/dt = c4 (T - Td). Both are linear, so the years are summed by convolution.

        Parameters
        ----------
        doublings
            Forcing at each year's end in doublings of CO2, of shape ``(years, members)``.

        Returns
        -------
        numpy.ndarray
            Warming in °C, of shape ``(years, 2, members)``: the surface, then the deep ocean.
        """
        years, closing = len(doublings), self.doubling_forcing_w_m2 * doublings
        opening = np.vstack([np.zeros_like(closing[0]), closing[:-1]])
        decays, weights = self._modes
        kernels = weights @ decays[:, None] ** np.arange(years)
        paths = (opening + closing).T / 2
        layers_c = [[np.convolve(path, kernel)[:years] for path in paths] for kernel in kernels]
        return np.array(layers_c).transpose(2, 0, 1)

    @cached_property
    def _modes(self) -> tuple[Array, Array]:
        """A year's forcing fades in two modes: their annual decays, and each layer's weights."""
        model = self.model()
        decays, shapes = np.linalg.eig(model.step(np.eye(2), np.zeros(2)))
        # Two layers that trade heat cannot oscillate, but NumPy 2.5 types every mode as complex.
        decays, shapes = decays.real, shapes.real
        first_year = model.step(np.zeros((2, 1)), np.ones(1))[:, 0]
        return decays, shapes * np.linalg.solve(shapes, first_year)


@dataclass(frozen=True)
class DamageModel(Parameters):
    """Eq. 32 with its discounting and its climate."""

    time_preference: float = parameter(
        0.005, "rho", "1/yr", "pure time preference, as a fraction", at_least=0, at_most=0.25
    )
    risk_aversion: float = parameter(1.0, "omega", "", "risk aversion", at_least=0, at_most=5)
    benchmark_share: float = parameter(
        0.01, "k", "", "benchmark damage, as a fraction of world product", at_least=0, at_most=1
    )
    benchmark_warming_c: float = parameter(
        2.5, "T2x", "°C", "warming at the benchmark", at_least=0.5, at_most=10
    )
    benchmark_year: float = parameter(
        2050, "t_star", "year", "date of the benchmark", at_least=BASE_YEAR, at_most=2300
    )
    exponent: float = parameter(
        1.3, "gamma", "", "elasticity of damage to warming", at_least=0.5, at_most=6
    )
    haste_penalty: float = parameter(
        0.006, "phi", "1/yr", "extra damage per year of earlier warming", at_least=0, at_most=0.05
    )
    non_market_share: float = parameter(
        0.62, "non_market", "", "non-market share of damage", at_least=0, at_most=1
    )
    investment_share: float = parameter(
        0.2, "investment", "", "investment's share of market damage", at_least=0, at_most=1
    )
    capital_value: float = parameter(
        1.0, "v", "", "shadow value of capital", source="assumption", at_least=1, at_most=20
    )
    product_trillion_usd: float = parameter(
        20.0, "Y0", "trillion 1990 $", "world product in 1990",
        source="Nakicenovic and Swart (2000)", above=0, at_most=1000,
    )  # fmt: skip
    horizon_yr: int = parameter(
        300, "horizon", "yr", "years of damage counted", at_least=1, at_most=1000, whole=True
    )
    climate: TwoBoxClimate = field(default_factory=TwoBoxClimate)


@dataclass(frozen=True)
class Outlook:
    """Population and world product at given years, growing exponentially between them.

    After the last year, population stays level and income per head keeps its latest growth.
    """

    population_billions: dict[int, float]
    #: Mean annual growth of world product from 1990 to each year.
    mean_growth: dict[int, float]

    def log_growth(self, years: Array) -> tuple[Array, Array]:
        """The logarithms of world product and of income per head, relative to 1990."""

        def log_population(at: Array) -> Array:
            people = np.array([*self.population_billions.values()])
            return np.asarray(
                np.interp(at, [*self.population_billions], np.log(people / people[0]))
            )

        knots = np.array([BASE_YEAR, *self.mean_growth], dtype=float)
        product = (knots - BASE_YEAR) * np.log1p([0, *self.mean_growth.values()])
        latest = (np.diff(product - log_population(knots)) / np.diff(knots))[-1]
        log_product = np.interp(years, knots, product) + latest * np.maximum(years - knots[-1], 0)
        return log_product, log_product - log_population(years)


def marginal_damage_usd_per_tc(
    model: DamageModel,
    outlook: Outlook,
    emission_year: int,
    relative_co2: Array,
    extra_per_gtc: Array,
) -> Array:
    """Eq. 3: the damage of a tonne, discounted to the middle of the year of its emission.

    ``relative_co2`` is CO2 over its pre-industrial level at each year's end, from equilibrium to
    the end of the horizon. ``extra_per_gtc``, of shape ``(horizon, responses)``, is what one GtC
    adds to it over the last ``horizon`` of those years.
    """
    horizon = model.horizon_yr
    warming_c = model.climate.layers_c(np.log2(relative_co2)[:, None])[-horizon:, 0, 0]
    extra_doublings = extra_per_gtc / (relative_co2[-horizon:, None] * np.log(2))
    extra_warming_c = model.climate.layers_c(extra_doublings)[:, 0]

    # Year-ends, on a calendar whose whole numbers are the middles of years.
    years = emission_year + 0.5 + np.arange(horizon, dtype=float)
    log_product, log_income = outlook.log_growth(np.append(emission_year, years))
    in_consumption = 1 + (
        (1 - model.non_market_share) * model.investment_share * (model.capital_value - 1)
    )
    benchmark = model.benchmark_share * model.product_trillion_usd * np.exp(log_product[1:])
    benchmark *= in_consumption * (1 + model.haste_penalty) ** (model.benchmark_year - years)
    # Eq. 32 is not defined for cooling, which is taken to do no damage.
    scaled = warming_c / model.benchmark_warming_c
    steepness = np.power(scaled, model.exponent - 1, out=np.zeros(horizon), where=scaled > 0)
    per_degree = benchmark * model.exponent * steepness / model.benchmark_warming_c
    discount = np.exp(
        -model.time_preference * (years - emission_year)
        - model.risk_aversion * (log_income[1:] - log_income[0])
    )
    return np.asarray(USD_PER_TC_PER_TRILLION_PER_GTC * (per_degree * discount) @ extra_warming_c)
