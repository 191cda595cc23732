"""The pulse-response substitute of the HILDA ocean: Joos et al. (1999), eqs. 2.2-2.4.

Equation 2.3 convolves all past uptake with a sum of exponentials, so each exponential is
carried as one running total and every year costs the same. A year's uptake is spread evenly
over that year and solved together with the surface pressure that it causes, because the
explicit step oscillates and diverges once the chemistry steepens.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import exprel

from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.carbon.extremes import highest, lowest
from replication.carbon.interface import CarbonCycle

__all__ = ["HildaCycle"]

# Appendix II. The mixed-layer response r_s has two branches of (share, e-folding years).
BRANCH_AGE_YR = 2
EARLY_RESPONSE = (
    (0.12935, math.inf), (0.21898, 0.034569), (0.17003, 0.26936), (0.24071, 0.96083),
    (0.24093, 4.9792),
)  # fmt: skip
LATE_RESPONSE = (
    (0.022936, math.inf), (0.24278, 1.2679), (0.13963, 5.2528), (0.089318, 18.601),
    (0.037820, 68.736), (0.035549, 232.30),
)  # fmt: skip
SURFACE_TEMPERATURE_C = 18.2
#: Coefficients of the first to fifth powers of the surface carbon excess.
CHEMISTRY = (
    1.5568 - 1.3993e-2 * SURFACE_TEMPERATURE_C,
    (7.4706 - 0.20207 * SURFACE_TEMPERATURE_C) * 1e-3,
    -(1.2748 - 0.12015 * SURFACE_TEMPERATURE_C) * 1e-5,
    (2.4491 - 0.12639 * SURFACE_TEMPERATURE_C) * 1e-7,
    -(1.5468 - 0.15326 * SURFACE_TEMPERATURE_C) * 1e-10,
)
FITTED_UP_TO_PPM = 1320.0
# The fit starts at 0, but this far below it is no further from a full carbonate system.
TRUSTED_DOWN_TO_PPM = -50.0

# Newton's error is under a hundredth of the square of its last step.
_LAST_STEP_UMOL_KG = 1e-4
_MAX_ITERATIONS = 200
# Wider than the fitted range, and so fine that one Newton step from its interpolant is the last.
_TABULATED_UMOL_KG = np.linspace(-100, 400, 10_001)

Branch = tuple[tuple[float, float], ...]


def branch_response(branch: Branch, age_yr: ArrayLike) -> Array:
    """One branch of r_s, whether or not the age lies on it."""
    shares, lifetimes_yr = np.transpose(branch)
    return np.asarray(np.exp(-np.divide.outer(age_yr, lifetimes_yr)) @ shares)


def mixed_layer_response(age_yr: ArrayLike) -> Array:
    """r_s: the share of an input to the surface ocean that is still there at this age."""
    early, late = branch_response(EARLY_RESPONSE, age_yr), branch_response(LATE_RESPONSE, age_yr)
    return np.where(np.asarray(age_yr) <= BRANCH_AGE_YR, early, late)


def surface_pressure_ppm(carbon_umol_kg: Array) -> Array:
    """The rise in the surface water's CO2 pressure for a rise in its inorganic carbon."""
    c1, c2, c3, c4, c5 = CHEMISTRY
    x = carbon_umol_kg
    return x * (c1 + x * (c2 + x * (c3 + x * (c4 + x * c5))))


def pressure_slope(carbon_umol_kg: Array) -> Array:
    """The derivative of ``surface_pressure_ppm``, which is positive everywhere."""
    c1, c2, c3, c4, c5 = CHEMISTRY
    x = carbon_umol_kg
    return c1 + x * (2 * c2 + x * (3 * c3 + x * (4 * c4 + x * (5 * c5))))


def _year_means(branch: Branch, age_yr: int) -> Array:
    """Each exponential's mean over the year that starts at this age."""
    shares, lifetimes_yr = np.transpose(branch)
    return np.asarray(shares * np.exp(-age_yr / lifetimes_yr) * exprel(-1 / lifetimes_yr))


_THIS_YEAR_WEIGHT = float(_year_means(EARLY_RESPONSE, 0).sum())
_LATE_WEIGHTS = _year_means(LATE_RESPONSE, 1)
# The running totals follow the late branch, but last year's uptake is still on the early one.
_LAST_YEAR_CORRECTION = float(_year_means(EARLY_RESPONSE, 1).sum() - _LATE_WEIGHTS.sum())

_EXCESS, _UPTAKE, _PRESSURE, _OCEAN = range(4)
_TOTALS = slice(_OCEAN, None)
#: Each row of the state's share in what earlier years' uptake leaves at the surface.
_INHERITED_WEIGHTS = np.array([0, _LAST_YEAR_CORRECTION, 0, *_LATE_WEIGHTS])


@dataclass(frozen=True, kw_only=True)
class HildaCycle(CarbonCycle, Parameters):
    """An atmosphere over an ocean with linear transport and non-linear surface chemistry.

    With ``Q`` the CO2 above 280 ppm, ``e`` a year's emissions and ``u`` its ocean uptake, all in
    ppm, a year solves::

        Q(t+1) = Q(t) + e(t) - u(t)                         eq. 2.2
        C(t)   = epsilon * sum of w(t - s) u(s), s <= t     eq. 2.3
        u(t)   = k_g * (Q(t) - p(C(t)))                     eq. 2.4

    ``C`` is the rise in the surface water's carbon, in µmol/kg, and ``p`` is Appendix II's
    polynomial for the rise in its CO2 pressure. The weight ``w(n)`` is the mean, over ages from
    ``n`` to ``n + 1`` years, of the share ``r_s`` of an input that is still at the surface.

    The state, all in ppm, is the atmospheric excess, the last year's uptake, the surface
    pressure excess, and past uptake faded at each of the six rates of ``r_s`` after two years.
    The first of those rates is zero, so that total is all the carbon that the ocean has taken up.

    Parameters
    ----------
    name, description, source
        How tables label the cycle. Give a changed cycle a name of its own.
    ocean_only
        Tells an economy that the model has no land sink, by design.
    gas_exchange_per_yr
        k_g, the rate of transfer between air and sea, per year, above 0 and up to 1.
    umol_kg_per_ppm
        epsilon, the rise in surface carbon for each ppm taken up, in µmol/kg, from 0.1 to 100.

    Raises
    ------
    InputError
        If a value is outside its range.
    """

    name: str = "hilda"
    description: str = "Ocean only: mixed-layer pulse response with non-linear carbonate chemistry"
    source: str = "Joos et al. (1999), eqs. 2.2-2.4 and Appendix II"
    ocean_only: bool = True
    # Above 1, a year's uptake could be more than the whole excess in the air.
    gas_exchange_per_yr: float = parameter(
        1 / 9.06, "k_g", "per year", "rate of air-sea gas exchange, per year",
        source="Appendix II", above=0, at_most=1,
    )  # fmt: skip
    umol_kg_per_ppm: float = parameter(
        6.343, "epsilon", "µmol/kg per ppm", "rise in surface carbon for each ppm taken up",
        source="Appendix II", at_least=0.1, at_most=100,
    )  # fmt: skip

    def preindustrial_state(self) -> Array:
        return np.zeros((_OCEAN + len(LATE_RESPONSE), 1))

    def step(self, state: Array, emissions_gtc: Array, warming_c: Array) -> Array:
        terms = np.empty((len(state) + 2, state.shape[1]))
        terms[:-2], terms[-2], terms[-1] = state, emissions_gtc, self._uptake_ppm(state)
        following: Array = self._year.dot(terms)
        return following

    @cached_property
    def _year(self) -> Array:
        """The matrix that takes (state, emissions, uptake) to the state a year later.

        Once uptake is known the year is linear, so one product does all four lines below.
        """
        # With a unit vector for each term, every result is its row of weights.
        terms = np.eye(_OCEAN + len(LATE_RESPONSE) + 2)
        state, emissions_gtc, uptake_ppm = terms[:-2], terms[-2], terms[-1]
        fading = np.exp(-1 / np.transpose(LATE_RESPONSE)[1])[:, None]
        following = np.empty(state.shape)
        following[_EXCESS] = state[_EXCESS] + emissions_gtc / self.gtc_per_ppm - uptake_ppm
        following[_UPTAKE] = uptake_ppm
        following[_PRESSURE] = state[_EXCESS] - uptake_ppm / self.gas_exchange_per_yr
        following[_TOTALS] = fading * state[_TOTALS] + uptake_ppm
        return following

    @cached_property
    def _coupling(self) -> float:
        """The rise in surface carbon within a year, per ppm by which the air exceeds the water."""
        return self.umol_kg_per_ppm * _THIS_YEAR_WEIGHT * self.gas_exchange_per_yr

    @cached_property
    def _tabulated_targets(self) -> Array:
        return _TABULATED_UMOL_KG + self._coupling * surface_pressure_ppm(_TABULATED_UMOL_KG)

    def _uptake_ppm(self, state: Array) -> Array:
        """Solve eqs. 2.3 and 2.4 together: surface carbon + coupling * its pressure = target.

        The left side is the same every year, so its inverse is looked up, and Newton's method
        removes the error of the table.
        """
        coupling = self._coupling
        inherited = self.umol_kg_per_ppm * _INHERITED_WEIGHTS.dot(state)
        target = inherited + coupling * state[_EXCESS]
        carbon = np.interp(target, self._tabulated_targets, _TABULATED_UMOL_KG)
        for _ in range(_MAX_ITERATIONS):
            surplus = carbon + coupling * surface_pressure_ppm(carbon) - target
            change = surplus / (1 + coupling * pressure_slope(carbon))
            carbon -= change
            # One product tests all members at once, since no change exceeds their norm.
            if change.dot(change) < _LAST_STEP_UMOL_KG**2:
                break
        else:
            carbon[np.abs(change) > _LAST_STEP_UMOL_KG] = np.nan
        return np.asarray((carbon - inherited) / (self.umol_kg_per_ppm * _THIS_YEAR_WEIGHT))

    def co2_ppm(self, state: Array) -> Array:
        return np.asarray(self.preindustrial_ppm + state[_EXCESS])

    def total_carbon_gtc(self, state: Array) -> Array:
        return np.asarray((state[_EXCESS] + state[_OCEAN]) * self.gtc_per_ppm)

    def outside_range(self, state: Array) -> str | None:
        pressure_ppm = state[_PRESSURE]
        if highest(pressure_ppm) > FITTED_UP_TO_PPM:
            side = "above"
        elif lowest(pressure_ppm) < TRUSTED_DOWN_TO_PPM:
            side = f"more than {-TRUSTED_DOWN_TO_PPM:g} ppm below"
        else:
            return None
        return (
            f"the rise in surface-ocean CO2 pressure is {side} the range of 0 to "
            f"{FITTED_UP_TO_PPM:g} ppm on which the carbonate polynomial was fitted, so the "
            "result is an extrapolation."
        )


CYCLES = (HildaCycle(),)
