"""Carbon cycles whose response to a pulse is a fixed sum of exponentials."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import exprel

from replication.base.errors import InputError
from replication.base.parameters import check_value
from replication.base.units import GTC_PER_PPM, Array
from replication.carbon.interface import CarbonCycle


def read_only_column(values: Array) -> Array:
    """A bundled cycle serves every caller, so none may change what it has cached."""
    column = np.array(values)[:, None]
    column.flags.writeable = False
    return column


@dataclass(frozen=True, kw_only=True)
class ExponentialCycle(CarbonCycle):
    """Independent boxes, each taking a share of emissions and losing it at a constant rate.

    The state is each box's excess in ppm. The step is exact for emissions spread evenly over
    the year. Shares that sum to less than 1 stand for uptake that happens at once.
    """

    name: str
    shares: tuple[float, ...]
    #: E-folding times; ``math.inf`` for the share that stays.
    lifetimes_yr: tuple[float, ...]
    description: str = ""
    source: str = ""
    preindustrial_ppm: float = 280.0
    gtc_per_ppm: float = GTC_PER_PPM
    ocean_only: bool = False

    def __post_init__(self) -> None:
        for name in ("shares", "lifetimes_yr"):
            if np.ndim(values := getattr(self, name)) != 1 or not len(values):
                raise InputError(f"{name} must list one number for each box, not {values!r}.")
            object.__setattr__(self, name, tuple(values))
        if len(self.shares) != len(self.lifetimes_yr):
            raise InputError(
                f"Each box needs a share and a lifetime, but there are {len(self.shares)} shares "
                f"and {len(self.lifetimes_yr)} lifetimes."
            )
        for share, lifetime_yr in zip(self.shares, self.lifetimes_yr, strict=True):
            check_value("shares", "a box's share of emissions", share, at_least=0, at_most=1)
            if lifetime_yr != math.inf:
                check_value("lifetimes_yr", "a box's e-folding time", lifetime_yr, above=0)
        # Published shares are rounded, so their sum can pass 1 a little.
        check_value("shares", "their sum", sum(self.shares), at_most=1.05)
        check_value("preindustrial_ppm", "pre-industrial CO2", self.preindustrial_ppm, above=0)
        check_value("gtc_per_ppm", "carbon in one ppm", self.gtc_per_ppm, above=0)

    @cached_property
    def annual_retention(self) -> Array:
        """The share of each box that is left after a year, as a column."""
        return read_only_column(np.exp(-1 / np.array(self.lifetimes_yr)))

    @cached_property
    def gain_ppm_per_gtc(self) -> Array:
        """What one GtC emitted during a year adds to each box by its end, as a column."""
        surviving = exprel(-1 / np.array(self.lifetimes_yr))
        return read_only_column(np.array(self.shares) * surviving / self.gtc_per_ppm)

    def preindustrial_state(self) -> Array:
        return np.zeros((len(self.shares), 1))

    def step(self, state: Array, emissions_gtc: Array, warming_c: Array) -> Array:
        return self.annual_retention * state + self.gain_ppm_per_gtc * emissions_gtc

    def co2_ppm(self, state: Array) -> Array:
        return np.asarray(self.preindustrial_ppm + state.sum(axis=0))
