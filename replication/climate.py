"""Radiative forcing, a two-layer temperature model, and its coupling to any carbon cycle."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from replication.base.errors import InputError
from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.carbon import CarbonCycle, get_cycle
from replication.carbon.stepping import Batch, Stepper, as_path

__all__ = ["ClimateRun", "TwoLayerModel", "simulate"]

_CMIP5_MEAN = "CMIP5 mean of Geoffroy et al. (2013), as used by Dietz et al. (2021)"
_MEAN_FEEDBACK_W_M2_K = 1.131
_MEAN_SENSITIVITY_C = 3.1


@dataclass(frozen=True)
class TwoLayerModel(Parameters):
    """A surface layer over a deep ocean, driven by CO2 alone.

    ``C dT/dt = F - (F2x / S) T - gamma (T - D)`` and ``C0 dD/dt = gamma (T - D)``. The state has
    shape ``(2, members)``. The step is exact for a forcing that is constant over the year.
    """

    sensitivity_c: float = parameter(
        _MEAN_SENSITIVITY_C, "S", "°C", "equilibrium warming for doubled CO2",
        source="Dietz et al. (2021)", above=0,
    )  # fmt: skip
    doubling_forcing_w_m2: float = parameter(
        _MEAN_SENSITIVITY_C * _MEAN_FEEDBACK_W_M2_K, "F2x", "W/m²", "forcing of doubled CO2",
        source="S times the CMIP5 mean feedback of 1.131 W/m²/K", above=0,
    )  # fmt: skip
    surface_capacity_w_yr_m2_k: float = parameter(
        7.34, "C", "W yr/m²/K", "heat capacity of the surface layer", source=_CMIP5_MEAN, above=0
    )
    deep_capacity_w_yr_m2_k: float = parameter(
        105.5, "C0", "W yr/m²/K", "heat capacity of the deep ocean", source=_CMIP5_MEAN, above=0
    )
    exchange_w_m2_k: float = parameter(
        0.733, "gamma", "W/m²/K", "heat exchange between the layers", source=_CMIP5_MEAN, at_least=0
    )

    @cached_property
    def _annual_propagator(self) -> Array:
        """Rows of the matrix that takes (T, D, F) to (T, D) a year later."""
        from scipy.linalg import expm

        feedback, exchange = self.doubling_forcing_w_m2 / self.sensitivity_c, self.exchange_w_m2_k
        rates = np.zeros((3, 3))
        rates[0] = np.array([-feedback - exchange, exchange, 1]) / self.surface_capacity_w_yr_m2_k
        rates[1] = np.array([exchange, -exchange, 0]) / self.deep_capacity_w_yr_m2_k
        return np.asarray(expm(rates)[:2])

    def forcing_w_m2(self, co2_ppm: Array, preindustrial_ppm: float) -> Array:
        """Give the forcing of CO2, which is logarithmic in its concentration.

        Parameters
        ----------
        co2_ppm
            Concentrations, in ppm.
        preindustrial_ppm
            The concentration at which the forcing is zero.

        Returns
        -------
        ndarray
            The forcing in W/m², with the shape of ``co2_ppm``.
        """
        return np.asarray(self.doubling_forcing_w_m2 * np.log2(co2_ppm / preindustrial_ppm))

    def step(self, layers_c: Array, forcing_w_m2: Array) -> Array:
        """Advance the temperatures by a year.

        Parameters
        ----------
        layers_c
            Surface and deep warming in °C, of shape ``(2, members)``.
        forcing_w_m2
            The year's mean forcing in W/m², one for each member.

        Returns
        -------
        ndarray
            Surface and deep warming at the year's end.
        """
        terms = np.empty((3, np.broadcast(layers_c[0], forcing_w_m2).size))
        terms[:2], terms[2] = layers_c, forcing_w_m2
        after_c: Array = self._annual_propagator.dot(terms)
        return after_c


@dataclass(frozen=True)
class ClimateRun:
    """A coupled run. Paths hold end-of-year values and have the shape of the emissions."""

    co2_ppm: Array
    warming_c: Array
    carbon_state: Array
    #: Surface and deep warming after the last year, of shape ``(2, members)``.
    heat_state: Array


def simulate(
    cycle: str | CarbonCycle,
    emissions_gtc: ArrayLike,
    *,
    temperature: TwoLayerModel | None = None,
    carbon_state: Array | None = None,
    heat_state: Array | None = None,
) -> ClimateRun:
    """Run a carbon cycle and the temperature model together, each feeding the other.

    Parameters
    ----------
    cycle
        A carbon cycle or its name.
    emissions_gtc
        Each year's emissions in GtC, of shape ``(years,)`` or ``(years, members)``.
    temperature
        The temperature model. By default, ``TwoLayerModel()``.
    carbon_state, heat_state
        The states in which an earlier run ended. By default, pre-industrial equilibrium.

    Returns
    -------
    ClimateRun
        CO2 in ppm and warming in °C at the end of each year, and the two final states.

    Raises
    ------
    InputError
        If an input is not finite or has the wrong shape, or the emissions empty the atmosphere.
    """
    cycle, temperature = get_cycle(cycle), temperature or TwoLayerModel()
    batch = Batch.align(cycle, as_path(emissions_gtc, "Emissions"), 0.0, carbon_state)
    layers_c = _starting_layers(heat_state, members=batch.path.shape[1])
    stepper = Stepper(cycle, batch.state)
    opening = temperature.forcing_w_m2(cycle.co2_ppm(batch.state), cycle.preindustrial_ppm)
    co2_ppm, warming_c = np.empty(batch.path.shape), np.empty(batch.path.shape)
    for year, emitted_gtc in enumerate(batch.path):
        co2_ppm[year] = stepper.step(emitted_gtc, layers_c[0])
        closing = temperature.forcing_w_m2(co2_ppm[year], cycle.preindustrial_ppm)
        layers_c = temperature.step(layers_c, 0.5 * (opening + closing))
        warming_c[year], opening = layers_c[0], closing
    return ClimateRun(batch.shaped(co2_ppm), batch.shaped(warming_c), stepper.state, layers_c)


def _starting_layers(heat_state: Array | None, members: int) -> Array:
    layers_c = np.zeros((2, 1)) if heat_state is None else np.asarray(heat_state, dtype=float)
    if layers_c.shape not in ((2, 1), (2, members)) or not np.isfinite(layers_c).all():
        raise InputError(f"The heat state must be finite and of shape (2, 1) or (2, {members}).")
    return np.broadcast_to(layers_c, (2, members))
