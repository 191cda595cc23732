"""Linear cycles of three boxes in a row: atmosphere, upper ocean and lower ocean."""

from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from scipy.special import exprel

from replication.base.errors import InputError
from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.carbon.interface import CarbonCycle

#: DICE's conversion, which Glotter et al. (2014) share: 596.4 GtC is 280 ppm.
GTC_PER_PPM = 2.13


@dataclass(frozen=True, kw_only=True)
class ThreeBoxCycle(Parameters, CarbonCycle):
    """Four constant transfer coefficients. The state is the three stocks in GtC.

    With R the matrix ``rates_per_yr``, the stocks follow dM/dt = R M + (E, 0, 0). The annual step
    solves this exactly, mode by mode, for emissions E spread evenly over the year.
    """

    name: str
    atmosphere_to_upper: float
    upper_to_atmosphere: float
    upper_to_lower: float
    lower_to_upper: float
    description: str = ""
    source: str = ""
    preindustrial_ppm: float = parameter(
        280.0, "C0", "ppm", "pre-industrial CO2",
        source="DICE", at_least=100, at_most=1000,
    )  # fmt: skip
    gtc_per_ppm: float = parameter(
        GTC_PER_PPM, "gtc_per_ppm", "GtC/ppm", "carbon in a ppm of CO2",
        source="DICE", at_least=1, at_most=10,
    )  # fmt: skip
    ocean_only: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        if not all(0 < coefficient < np.inf for coefficient in self.coefficients):
            raise InputError(
                f"The transfer coefficients of {self.name} must be above 0 and finite."
            )

    @property
    def coefficients(self) -> tuple[float, float, float, float]:
        """The four transfers, in the order of DICE's phi12, phi21, phi23 and phi32."""
        return (
            self.atmosphere_to_upper,
            self.upper_to_atmosphere,
            self.upper_to_lower,
            self.lower_to_upper,
        )

    @property
    def transfers(self) -> Array:
        """The coefficients as a matrix on the stocks. Each column sums to zero."""
        down, up, sink, rise = self.coefficients
        return np.array([[-down, up, 0], [down, -up - sink, rise], [0, sink, -rise]])

    @abstractmethod
    def _annual_rates(self, eigenvalues: Array) -> Array:
        """Continuous rates per year, from the eigenvalues of ``transfers``."""

    @property
    def modes(self) -> tuple[Array, Array]:
        """Each mode's rate per year, from the fastest decay to zero, and the modes as columns."""
        eigenvalues, vectors = np.linalg.eig(self.transfers)
        order = np.argsort(eigenvalues.real)
        conserving = np.append(eigenvalues.real[order[:2]], 0.0)
        return self._annual_rates(conserving), vectors.real[:, order]

    def _with_eigenvalues(self, eigenvalues: Array) -> Array:
        vectors = self.modes[1]
        return np.asarray(vectors * eigenvalues @ np.linalg.inv(vectors))

    @property
    def rates_per_yr(self) -> Array:
        """The matrix R of the continuous form, dM/dt = R M + emissions."""
        return self._with_eigenvalues(self.modes[0])

    @cached_property
    def _annual_step(self) -> tuple[Array, Array]:
        rates = self.modes[0]
        return self._with_eigenvalues(np.exp(rates)), self._with_eigenvalues(exprel(rates))[:, :1]

    def preindustrial_state(self) -> Array:
        down, up, sink, rise = self.coefficients
        atmosphere_gtc = self.preindustrial_ppm * self.gtc_per_ppm
        return atmosphere_gtc * np.array([[1.0], [down / up], [down / up * sink / rise]])

    def step(self, state: Array, emissions_gtc: Array, warming_c: Array) -> Array:
        retained, gained = self._annual_step
        return retained @ state + gained * emissions_gtc

    def co2_ppm(self, state: Array) -> Array:
        return np.asarray(state[0] / self.gtc_per_ppm)

    def total_carbon_gtc(self, state: Array) -> Array:
        return np.asarray(state.sum(axis=0))


@dataclass(frozen=True, kw_only=True)
class ContinuousThreeBoxCycle(ThreeBoxCycle):
    """Three boxes whose coefficients are rates per year."""

    def _annual_rates(self, eigenvalues: Array) -> Array:
        return eigenvalues


@dataclass(frozen=True, kw_only=True)
class DiceCycle(ThreeBoxCycle):
    """DICE's cycle, whose coefficients are the shares that move in a step of ``step_years``.

    ``native_step`` is the published form. ``step`` is the annual form, from the matrix
    logarithm: carbon already in the boxes moves exactly as in the published form, but an emission
    starts to leave the air at once instead of waiting for the end of its period.
    """

    step_years: int

    @classmethod
    def from_equilibrium(
        cls,
        stocks_gtc: tuple[float, float, float],
        *,
        atmosphere_to_upper: float,
        upper_to_lower: float,
        step_years: int,
        name: str,
        description: str = "",
        source: str = "",
    ) -> Self:
        """The form used since DICE-2013R, in which equilibrium stocks fix the return flows."""
        if not all(0 < stock_gtc < np.inf for stock_gtc in stocks_gtc):
            raise InputError(f"The equilibrium stocks of {name} must be above 0 and finite.")
        atmosphere_gtc, upper_gtc, lower_gtc = stocks_gtc
        return cls(
            name=name,
            description=description,
            source=source,
            step_years=step_years,
            atmosphere_to_upper=atmosphere_to_upper,
            upper_to_atmosphere=atmosphere_to_upper * atmosphere_gtc / upper_gtc,
            upper_to_lower=upper_to_lower,
            lower_to_upper=upper_to_lower * upper_gtc / lower_gtc,
            preindustrial_ppm=atmosphere_gtc / GTC_PER_PPM,
        )

    def __post_init__(self) -> None:
        super().__post_init__()
        if not (self.step_years > 0 and np.linalg.eigvals(self.transfers).real.min() > -1):
            raise InputError(
                f"{self.name} has no annual form: its step must be positive, and its "
                "coefficients small enough that the stocks do not oscillate."
            )

    def _annual_rates(self, eigenvalues: Array) -> Array:
        return np.asarray(np.log1p(eigenvalues) / self.step_years)

    def native_step(self, state: Array, period_emissions_gtc: Array) -> Array:
        """The stocks a period later, given its total emissions (Glotter et al. 2014, eqs 1-3)."""
        moved = state + self.transfers @ state
        moved[0] += period_emissions_gtc
        return moved
