"""The one-box carbon cycle of Nordhaus (1991), as Joos et al. (1999) give it in eq. 2.1."""

from dataclasses import dataclass

import numpy as np

from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.carbon.interface import CarbonCycle

__all__ = ["OneBoxCycle"]


@dataclass(frozen=True, kw_only=True)
class OneBoxCycle(CarbonCycle, Parameters):
    """One box that loses carbon at a constant rate: ``Q(t+1) = (1 - lambda) Q(t) + phi e(t)``.

    The state is the excess ``Q`` in ppm, and ``e`` is a year's emissions in the same unit.

    Parameters
    ----------
    name, description, source
        How tables label the cycle. Give a changed cycle a name of its own.
    airborne_share
        phi, the share of an emission that reaches the air, as a fraction above 0 and up to 1.
    decay_per_yr
        lambda, the share of the excess that is lost each year, as a fraction from 0 to below 1.

    Raises
    ------
    InputError
        If a value is outside its range.
    """

    name: str = "nordhaus1991"
    description: str = "One box; 36% of an emission vanishes at once and the rest over 120 years"
    source: str = "Nordhaus (1991), as given by Joos et al. (1999), eq. 2.1"
    airborne_share: float = parameter(
        0.64, "phi", "fraction", "airborne share of an emission, as a fraction",
        source="Section 2.1", above=0, at_most=1,
    )  # fmt: skip
    decay_per_yr: float = parameter(
        1 / 120, "lambda", "per year", "share of the excess that decays each year",
        source="Section 2.1", at_least=0, below=1,
    )  # fmt: skip

    def preindustrial_state(self) -> Array:
        return np.zeros((1, 1))

    def step(self, state: Array, emissions_gtc: Array, warming_c: Array) -> Array:
        gain_ppm_per_gtc = self.airborne_share / self.gtc_per_ppm
        return (1 - self.decay_per_yr) * state + gain_ppm_per_gtc * emissions_gtc

    def co2_ppm(self, state: Array) -> Array:
        return np.asarray(self.preindustrial_ppm + state[0])


CYCLES = (OneBoxCycle(),)
