"""The parameters, the strategies, and the rule that turns a price of carbon into abatement."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from replication.base.errors import InputError
from replication.base.parameters import Parameters, parameter
from replication.base.units import USD_PER_TC_PER_TRILLION_PER_GTC, Array
from replication.carbon.cycles.tahvonen import DECAY_PER_YR, PPM_PER_GTC

#: The year at whose start t = 0.
BASE_YEAR = 1990
#: The only damage level above zero for which the paper prints a tax and emissions.
HEADLINE_DAMAGE_SHARE = 0.04
#: The rate of warming that costs the share gamma of output (section 3a).
REFERENCE_WARMING_C_PER_YR = 0.03
_PANELS_PER_YR = 4
_GAUSS_NODES, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)


@dataclass(frozen=True)
class Problem(Parameters):
    """The parameters of eqs. A1-A8, with the paper's values as defaults.

    Money is in trillions of 1990 dollars, and stocks are above pre-industrial. ``describe()``
    lists each parameter's symbol, unit and source, and ``where`` changes one by its symbol.

    Raises
    ------
    InputError
        If a value is outside its limits, or two values contradict each other.
    """

    # fmt: off
    damage_share: float | None = parameter(
        None, "gamma", "fraction",
        "share of output lost at 0.03 °C a year; unset: 0.04, or 0 with a target",
        source="section 3a", at_least=0, below=1)
    target_c: float | None = parameter(
        None, "T_hat", "°C", "target for warming at t1, above pre-industrial; unset: no target",
        source="eq. 15", at_least=0, at_most=12)
    target_ppm: float | None = parameter(
        None, "C_hat", "ppm",
        "target for CO2 at t1, above pre-industrial; unset: in equilibrium with T_hat",
        source="eq. 14", at_least=0, at_most=5000)
    equality: int = parameter(
        0, "equality", "0 or 1", "1 makes the targets equalities, not ceilings",
        source="section 4a", at_least=0, at_most=1, whole=True)
    delay_yr: float = parameter(
        0.0, "delay", "yr", "time before abatement may start", source="section 5a", at_least=0)
    horizon_yr: int = parameter(
        100, "t1", "yr", "years to the deadline",
        source="section 2a", at_least=1, at_most=500, whole=True)
    discount_rate: float = parameter(
        0.03, "delta", "1/yr", "discount rate, as a fraction",
        source="section 3a", at_least=0, at_most=0.3)
    output_growth: float = parameter(
        0.02, "r", "1/yr", "growth of output, as a fraction",
        source="section 3a", at_least=-0.1, at_most=0.1)
    emissions_growth: float = parameter(
        0.017, "q", "1/yr", "growth of baseline emissions, as a fraction",
        source="section 3a", at_least=-0.1, at_most=0.1)
    output_trillion: float = parameter(
        23.0, "U0", "trillion $/yr", "world output in 1990, in trillions",
        source="section 3a", above=0, at_most=1e3)
    full_abatement_trillion: float = parameter(
        1.0, "a", "trillion $/yr", "cost of abating all emissions in 1990, in trillions",
        source="section 3a", above=0, at_least=1e-6)
    initial_gtc: float = parameter(
        6.3, "E0", "GtC/yr", "baseline emissions in 1990, in billions of tonnes of carbon",
        source="section 3a", above=0, at_least=1e-3, at_most=100)
    ppm_per_gtc: float = parameter(
        PPM_PER_GTC, "beta", "ppm/GtC", "CO2 added by an emission, in ppm per GtC",
        source="section 2b", above=0, at_least=1e-3, at_most=1)
    carbon_decay: float = parameter(
        DECAY_PER_YR, "sigma", "1/yr", "decay of excess CO2",
        source="section 3b", at_least=0, at_most=1)
    heating_c_per_ppm_yr: float = parameter(
        4.5e-4, "mu", "°C/ppm/yr", "yearly warming by one ppm of excess CO2",
        source="section 3b", above=0, at_least=1e-8, at_most=0.01)
    heat_decay: float = parameter(
        0.03, "alpha", "1/yr", "decay of warming",
        source="section 3b", above=0, at_least=1e-6, at_most=1)
    initial_ppm: float = parameter(
        65.0, "C0", "ppm", "CO2 in 1990, above pre-industrial, not the total",
        source="assumption", at_least=0, at_most=250)
    initial_c: float = parameter(
        0.5, "T0", "°C", "temperature in 1990, above pre-industrial",
        source="assumption", at_least=-5, at_most=5)
    bequest_per_ppm: float | None = parameter(
        None, "G1", "trillion $/ppm", "value of CO2 at t1; unset: as for an infinite horizon",
        source="eq. 1", at_least=-1e9, at_most=1e9)
    bequest_per_c: float | None = parameter(
        None, "G2", "trillion $/°C", "value of warming at t1; unset: as for an infinite horizon",
        source="eq. 1", at_least=-1e9, at_most=1e9)
    # fmt: on

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.delay_yr > self.horizon_yr:
            raise InputError(f"delay ({self.delay_yr:g}) must be at most t1 ({self.horizon_yr}).")
        if self.full_abatement_trillion > self.output_trillion:
            raise InputError(
                f"a ({self.full_abatement_trillion:g}) must be at most U0 "
                f"({self.output_trillion:g}): abatement cannot cost more than all output. "
                "Both are in trillions of dollars."
            )
        if self.equality and self.targets is None:
            raise InputError("equality=1 needs a target: set T_hat, C_hat or both.")
        if (self.bequest_per_ppm is None) != (self.bequest_per_c is None):
            raise InputError("Set both bequest coefficients, G1 and G2, or neither.")
        if self.damage_slope and self.bequest_per_c is None and self.net_discount_rate <= 0:
            raise InputError(
                f"delta ({self.discount_rate:g}) must be above r ({self.output_growth:g}): "
                "otherwise welfare over an infinite horizon is not finite and defines no "
                "bequest. Raise delta, give a finite bequest with G1 and G2, or set T_hat alone."
            )

    def where(self, **symbols: float) -> Self:
        """A copy with values replaced by symbol, as in ``where(gamma=0.02)``.

        Parameters
        ----------
        **symbols
            New values, with the symbols and in the units that ``describe()`` lists.

        Returns
        -------
        Problem
            The changed copy.

        Raises
        ------
        InputError
            If a symbol is unknown or its value is out of range.
        """
        return self.with_symbols(symbols)

    @property
    def net_discount_rate(self) -> float:
        """k = delta - r, the rate that discounts a constant share of output."""
        return self.discount_rate - self.output_growth

    @property
    def equilibrium_c_per_ppm(self) -> float:
        """mu / alpha, from eq. 12."""
        return self.heating_c_per_ppm_yr / self.heat_decay

    @property
    def targets(self) -> Array | None:
        """CO2 and warming at t1. One that is not given follows from the other by eq. 12."""
        ppm, warming_c, ratio = self.target_ppm, self.target_c, self.equilibrium_c_per_ppm
        if warming_c is None:
            return None if ppm is None else np.array([ppm, ppm * ratio])
        return np.array([warming_c / ratio if ppm is None else ppm, warming_c])

    @property
    def damage_slope(self) -> float:
        """d of eq. 5, in trillion dollars per degree."""
        unset = HEADLINE_DAMAGE_SHARE if self.targets is None else 0.0
        share = unset if self.damage_share is None else self.damage_share
        return share * self.output_trillion / REFERENCE_WARMING_C_PER_YR

    def baseline_gtc(self, t: Array) -> Array:
        """Uncontrolled emissions, eq. 4.

        Parameters
        ----------
        t
            Times, in years after 1990.

        Returns
        -------
        array
            GtC a year at each time.
        """
        return self.initial_gtc * np.exp(self.emissions_growth * t)

    def abatement_per_price(self, t: Array) -> Array:
        """The slope of the emission rule, eq. A23; zero while abatement is delayed.

        Parameters
        ----------
        t
            Times, in years after 1990.

        Returns
        -------
        array
            The share abated at a price of one trillion dollars per GtC, before any bound.
        """
        return (t >= self.delay_yr) * self.baseline_gtc(t) / (2 * self.full_abatement_trillion)

    def abatement(self, t: Array, price: Array) -> Array:
        """The emission rule, eq. A23, with 0 <= E <= Eb (eq. A8).

        Parameters
        ----------
        t
            Times, in years after 1990.
        price
            The shadow price -beta psi exp(-rt), in trillions of dollars per GtC. It is net of
            output growth.

        Returns
        -------
        array
            The share of uncontrolled emissions abated at each time.
        """
        return np.clip(price * self.abatement_per_price(t), 0, 1) + 0.0  # no negative zero

    def path(self, t: Array, abated: Array, price: Array, stocks: Array) -> pd.DataFrame:
        """Tabulate a programme.

        The tax is the marginal abatement cost, as in section 4b. It equals the shadow price
        except at a bound on emissions and during a delay.

        Parameters
        ----------
        t
            Times, in years after 1990.
        abated
            The share of uncontrolled emissions abated at each time.
        price
            The shadow price -beta psi exp(-rt), in trillions of dollars per GtC.
        stocks
            Two rows: CO2 in ppm and warming in °C, both above pre-industrial.

        Returns
        -------
        DataFrame
            The columns of ``optimal_path``.
        """
        to_usd_per_tc = USD_PER_TC_PER_TRILLION_PER_GTC * np.exp(self.output_growth * t)
        marginal_cost = 2 * self.full_abatement_trillion * abated / self.baseline_gtc(t)
        return pd.DataFrame(
            {
                "t": t,
                "emissions_gtc": self.baseline_gtc(t) * (1 - abated),
                "concentration_ppm": stocks[0],
                "warming_c": stocks[1],
                "tax_usd_per_tc": marginal_cost * to_usd_per_tc,
                "abatement": abated,
                "shadow_price_usd_per_tc": price * to_usd_per_tc,
            }
        )


@dataclass(frozen=True)
class Quadrature:
    """Gauss-Legendre nodes in quarter-year panels, with a panel edge where a delay ends."""

    edges: Array
    nodes: Array
    weights: Array

    @classmethod
    def over(cls, years: int, delay_yr: float) -> "Quadrature":
        """Cover the times from 0 to ``years``."""
        edges = np.union1d(np.arange(years * _PANELS_PER_YR + 1) / _PANELS_PER_YR, [delay_yr])
        half_widths = np.diff(edges)[:, None] / 2
        nodes = edges[:-1, None] + half_widths * (1 + _GAUSS_NODES)
        return cls(edges, nodes.ravel(), (half_widths * _GAUSS_WEIGHTS).ravel())
