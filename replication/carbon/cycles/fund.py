"""FUND's five-box carbon cycle and its terrestrial feedback: Tol (2009), eqs 1-2 and Table 1."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from replication.base.errors import InputError
from replication.base.parameters import check_value
from replication.base.units import Array
from replication.carbon.exponential import ExponentialCycle, read_only_column
from replication.carbon.interface import CarbonCycle

PPM_PER_GTC = 0.471  # eq. 1a
PREINDUSTRIAL_PPM = 275.0  # FUND 3.9 documentation, eq. C.3
BIOSPHERE_STOCK_GTC = 1900.0  # B_max, eq. 2
CENTRAL_FEEDBACK_GTC_PER_C = 2.6  # beta, eq. 2
# A cycle has no calendar, so it takes T_2000 from the bundled HadCRUT4 record.
OBSERVED_WARMING_IN_2000_C = 0.69


@dataclass(frozen=True, kw_only=True)
class FiveBoxCycle(ExponentialCycle):
    """Eq. 1, in which a year's emissions arrive at its end and so do not decay within it.

    Each box follows ``box = exp(-1 / lifetime) * box + 0.471 * share * emissions``, in ppm and
    GtC, and CO2 is 275 ppm plus their sum. The arguments are those of ``ExponentialCycle``.
    """

    preindustrial_ppm: float = PREINDUSTRIAL_PPM
    gtc_per_ppm: float = 1 / PPM_PER_GTC

    @cached_property
    def gain_ppm_per_gtc(self) -> Array:
        return read_only_column(np.array(self.shares) / self.gtc_per_ppm)


def biosphere_release_gtc(
    strength_gtc_per_c: float | Array,
    extra_warming_c: Array,
    released_gtc: Array,
    stock_gtc: float | Array,
) -> Array:
    """Eq. 2a: one year's release, which is never negative and never more than is left."""
    share = strength_gtc_per_c * np.maximum(extra_warming_c, 0) / stock_gtc
    return np.asarray(np.minimum(share, 1) * (stock_gtc - released_gtc))


@dataclass(frozen=True, kw_only=True)
class FeedbackCycle(CarbonCycle):
    """A static cycle that also receives what a warming biosphere releases (eq. 2).

    The state is the static cycle's, with the carbon released so far as its last row. Each year
    the release is ``strength * max(warming - reference, 0) * (stock - released) / stock``.

    Parameters
    ----------
    name, description, source
        How tables and the command line show the cycle.
    static
        The cycle that receives the release along with other emissions.
    strength_gtc_per_c
        The release from a full stock, in GtC a year per °C: the paper's beta.
    stock_gtc
        All the carbon that can be released, in GtC.
    reference_warming_c
        The warming above pre-industrial at which the release starts, in °C.

    Raises
    ------
    InputError
        If ``static`` is not a carbon cycle, or a number is outside its limits.
    """

    name: str
    static: CarbonCycle
    description: str = ""
    source: str = ""
    strength_gtc_per_c: float = CENTRAL_FEEDBACK_GTC_PER_C
    stock_gtc: float = BIOSPHERE_STOCK_GTC
    reference_warming_c: float = OBSERVED_WARMING_IN_2000_C

    def __post_init__(self) -> None:
        if not isinstance(self.static, CarbonCycle):
            raise InputError(f"static must be a carbon cycle, not {self.static!r}.")
        for name, meaning, limits in (
            ("strength_gtc_per_c", "yearly release per °C", {"at_least": 0, "at_most": 100}),
            ("stock_gtc", "carbon that can be released", {"above": 0}),
            ("reference_warming_c", "warming at which it starts", {"at_least": -5, "at_most": 20}),
        ):
            check_value(name, meaning, getattr(self, name), **limits)
        object.__setattr__(self, "preindustrial_ppm", self.static.preindustrial_ppm)
        object.__setattr__(self, "gtc_per_ppm", self.static.gtc_per_ppm)

    def preindustrial_state(self) -> Array:
        return np.vstack([self.static.preindustrial_state(), [0.0]])

    def step(self, state: Array, emissions_gtc: Array, warming_c: Array) -> Array:
        release_gtc = biosphere_release_gtc(
            self.strength_gtc_per_c, warming_c - self.reference_warming_c, state[-1], self.stock_gtc
        )
        boxes = self.static.step(state[:-1], emissions_gtc + release_gtc, warming_c)
        return np.vstack([boxes, state[-1] + release_gtc])

    def co2_ppm(self, state: Array) -> Array:
        return self.static.co2_ppm(state[:-1])

    def outside_range(self, state: Array) -> str | None:
        return self.static.outside_range(state[:-1])


FUND = FiveBoxCycle(
    name="fund",
    description="Five boxes; 13% of an emission stays for ever",
    source="Tol (2009), eq. 1 and Table 1, after Hammitt, Lempert and Schlesinger (1992)",
    shares=(0.13, 0.20, 0.32, 0.25, 0.10),
    lifetimes_yr=(math.inf, 363.0, 74.0, 17.0, 2.0),
)
FUND_FEEDBACK = FeedbackCycle(
    name="fund-feedback",
    description="FUND's five boxes, plus 2.6 GtC a year from land per °C of warming since 2000",
    source="Tol (2009), eqs 1-2",
    static=FUND,
)
HOOSS = FiveBoxCycle(
    name="hooss",
    description="Five boxes with a larger slow share and quicker fast boxes than FUND's",
    source="Tol (2009), Table 1, after Hooss et al. (2001)",
    shares=(0.132, 0.311, 0.253, 0.209, 0.095),
    lifetimes_yr=(math.inf, 236.5, 59.52, 12.17, 1.271),
    ocean_only=True,
)
MAIER_REIMER = FiveBoxCycle(
    name="maier-reimer",
    description="Five boxes in their original fit to an ocean circulation model",
    source="Tol (2009), Table 1, after Maier-Reimer and Hasselmann (1987)",
    shares=(0.142, 0.241, 0.323, 0.206, 0.088),
    lifetimes_yr=(math.inf, 313.8, 79.80, 18.80, 1.700),
    ocean_only=True,
)

CYCLES = (FUND, FUND_FEEDBACK, HOOSS, MAIER_REIMER)
