"""The carbon cycle of DICE-2023: four boxes whose lifetimes grow with uptake and warming."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from replication.base.errors import InputError
from replication.base.parameters import check_value
from replication.base.units import GTC_PER_PPM, Array
from replication.carbon.cycles.joos2013 import SHARES
from replication.carbon.extremes import highest
from replication.carbon.interface import CarbonCycle

_HORIZON_YR = 100.0
_SCALE_LIMITS = (0.1, 100.0)
_CELLS = 8000
_PREINDUSTRIAL_GTC = 588.0


@dataclass(frozen=True, kw_only=True)
class StateDependentCycle(CarbonCycle):
    """The FaIR form: one factor, alpha, scales the lifetime of every box.

    Alpha makes the 100-year integral of the pulse response a linear function of the carbon in
    the sinks and of warming. DICE solves for it at the end of a five-year step; this annual form
    takes it at the start of each year, as FaIR does. The state is each box's excess and the
    sinks' uptake, in GtC, and then the integral that the last step asked for, in years.
    """

    name: str
    description: str = ""
    source: str = ""
    preindustrial_ppm: float = _PREINDUSTRIAL_GTC / GTC_PER_PPM
    shares: tuple[float, ...] = SHARES
    lifetimes_yr: tuple[float, ...] = (1e6, 394.4, 36.53, 4.304)
    preindustrial_integral_yr: float = 32.4
    integral_yr_per_gtc: float = 0.019
    integral_yr_per_c: float = 4.165

    def __post_init__(self) -> None:
        if not len(self.shares) == len(self.lifetimes_yr) > 0:
            raise InputError("Each box needs one share and one lifetime.")
        for share, lifetime_yr in zip(self.shares, self.lifetimes_yr, strict=True):
            check_value("shares", "a box's share of emissions", share, at_least=0, at_most=1)
            check_value("lifetimes_yr", "a box's e-folding time", lifetime_yr, above=0)
        check_value("shares", "their sum", sum(self.shares), above=0, at_most=1.05)
        check_value("preindustrial_ppm", "pre-industrial CO2", self.preindustrial_ppm, above=0)
        check_value(
            "preindustrial_integral_yr", "the 100-year integral of a pulse",
            self.preindustrial_integral_yr, above=0, below=_HORIZON_YR,
        )  # fmt: skip
        for name in ("integral_yr_per_gtc", "integral_yr_per_c"):
            check_value(name, "a slope of that integral", getattr(self, name))

    @cached_property
    def _rates_per_yr(self) -> Array:
        return 1 / np.array(self.lifetimes_yr)[:, None]

    @cached_property
    def _balance_yr(self) -> Array:
        """The years of emissions that each box holds in the long run, when alpha is 1."""
        return np.asarray(np.multiply(self.shares, self.lifetimes_yr)[:, None])

    @cached_property
    def _each_box(self) -> Array:
        """Ones, whose product with the boxes is their sum, in half the time of ``sum``."""
        return np.ones(len(self.shares))

    def integral_yr(self, lifetime_scale: Array) -> Array:
        """The 100-year integral of the pulse response, for that alpha."""
        lost = -np.expm1(-_HORIZON_YR * self._rates_per_yr / lifetime_scale)
        return np.asarray(lifetime_scale * (self._balance_yr * lost).sum(axis=0))

    @cached_property
    def _inverse(self) -> tuple[Array, float, float]:
        """Cubics for alpha on equal cells of the integral, good to ten digits, and their range."""
        from scipy.interpolate import CubicSpline

        scales = np.geomspace(*_SCALE_LIMITS, 2000)
        integrals_yr = self.integral_yr(scales)
        edges_yr = np.linspace(integrals_yr[0], integrals_yr[-1], _CELLS + 1)
        at_edges = CubicSpline(integrals_yr, scales)(edges_yr)
        return CubicSpline(np.arange(_CELLS + 1), at_edges).c.T.copy(), edges_yr[0], edges_yr[-1]

    def lifetime_scale(self, integral_yr: Array) -> Array:
        """The alpha that gives this integral, held within DICE's limits of 0.1 and 100."""
        cubics, shortest_yr, longest_yr = self._inverse
        # Equal cells need no search, which is most of the cost of calling the spline itself.
        place = (integral_yr - shortest_yr) * (_CELLS / (longest_yr - shortest_yr))
        place = place.clip(0.0, math.nextafter(_CELLS, 0))
        cell = place.astype(np.intp)
        (a, b, c, d), within = cubics.take(cell, axis=0, mode="clip").T, place - cell
        return np.asarray(((a * within + b) * within + c) * within + d)

    def wanted_integral_yr(self, sinks_gtc: Array, warming_c: Array) -> Array:
        """The integral that goes with this uptake and warming."""
        return (
            self.preindustrial_integral_yr
            + self.integral_yr_per_gtc * sinks_gtc
            + self.integral_yr_per_c * warming_c
        )

    def gains_gtc(
        self, boxes_gtc: Array, emissions_gtc: Array, integral_yr: Array, years: float
    ) -> Array:
        """What each box gains in that time. It relaxes towards its balance with emissions."""
        scale = self.lifetime_scale(integral_yr)
        # A column times a row is twice as quick by ``dot`` as by broadcasting.
        gains_gtc: Array = boxes_gtc - self._balance_yr.dot((scale * emissions_gtc)[None])
        gains_gtc *= np.expm1(self._rates_per_yr.dot((-years / scale)[None]))
        return gains_gtc

    def preindustrial_state(self) -> Array:
        return np.array([*np.zeros(len(self.shares) + 1), self.preindustrial_integral_yr])[:, None]

    def step(self, state: Array, emissions_gtc: Array, warming_c: Array) -> Array:
        boxes_gtc, sinks_gtc = state[:-2], state[-2]
        after = np.empty(state.shape)
        after[-1] = self.wanted_integral_yr(sinks_gtc, warming_c)
        gains_gtc = self.gains_gtc(boxes_gtc, emissions_gtc, after[-1], 1)
        np.add(boxes_gtc, gains_gtc, out=after[:-2])
        after[-2] = sinks_gtc + emissions_gtc - self._each_box.dot(gains_gtc)
        return after

    def co2_ppm(self, state: Array) -> Array:
        excess_gtc = self._each_box.dot(state[:-2])
        return np.asarray(self.preindustrial_ppm + excess_gtc / self.gtc_per_ppm)

    def total_carbon_gtc(self, state: Array) -> Array:
        return np.asarray(state[:-1].sum(axis=0))

    def outside_range(self, state: Array) -> str | None:
        if highest(state[-1]) > self._inverse[2]:
            return f"the sinks are saturated; the lifetime factor is held at {_SCALE_LIMITS[1]:g}."
        return None


DICE2023 = StateDependentCycle(
    name="dice2023",
    description="Yardstick: FaIR's four boxes, whose lifetimes grow with uptake and warming",
    source="Barrage and Nordhaus (2024), GAMS module FAIR-beta-3-17",
)
CYCLES = (DICE2023,)
