"""Simple fits to complex models: sixteen of the carbon cycle, and sixteen of warming."""

import math

import numpy as np

from replication import datasets
from replication.base.errors import unknown_name
from replication.carbon import CarbonCycle, ExponentialCycle, cycle_names, get_cycle
from replication.carbon.cycles import analytic
from replication.carbon.yardsticks import joos2013_pulse_range
from replication.climate import TwoLayerModel


def complex_models() -> list[ExponentialCycle]:
    """Get the fits to the sixteen models of Joos et al. (2013), Table S1, as carbon cycles.

    Each is linear and was measured with 100 GtC on 389 ppm, so together they show the models'
    disagreement about that pulse, and not about filling sinks.

    Returns
    -------
    list of ExponentialCycle
        They go wherever a cycle does. The comparison also takes their names, such as ``TOTEM2``.
    """
    return [
        ExponentialCycle(
            name=fit["model"],
            description=f"Four boxes fitted to the pulse response of {fit['model']}",
            source="Joos et al. (2013), Table S1, as transcribed by Folini et al. (2024)",
            shares=tuple(fit[f"a{box}"] for box in range(4)),
            lifetimes_yr=(math.inf, *(fit[f"tau{box}_yr"] for box in range(1, 4))),
            preindustrial_ppm=get_cycle("joos2013").preindustrial_ppm,
        )
        for fit in datasets.read_table("parameters/joos2013_models.csv").to_dict("records")
    ]


def fits_with_sound_tails() -> list[str]:
    """The fits that keep a share of a pulse within the published range after 1000 years."""
    late = joos2013_pulse_range().iloc[-1]
    kept = {
        fit.name: np.exp(-late["year"] / np.array(fit.lifetimes_yr)) @ fit.shares
        for fit in complex_models()
    }
    return [name for name, share in kept.items() if late["low"] <= share <= late["high"]]


def decadal_forms() -> dict[str, ExponentialCycle]:
    """The other way to make each of the two decadal cycles annual, by the name that it replaces."""
    return {cycle.name: analytic.end_of_decade_form(cycle) for cycle in analytic.CYCLES}


def cycle_or_fit(cycle: str | CarbonCycle) -> CarbonCycle:
    """Like ``get_cycle``, but it knows the names of the sixteen fits too."""
    if not isinstance(cycle, str) or cycle in cycle_names():
        return get_cycle(cycle)
    fits = {fit.name: fit for fit in complex_models()}
    if cycle not in fits:
        raise unknown_name("carbon cycle", cycle, [*cycle_names(), *fits])
    return fits[cycle]


def temperature_fits() -> dict[str, TwoLayerModel]:
    """The two-layer fits of Geoffroy et al. (2013) to sixteen climate models, by name."""
    return {
        fit["model"]: TwoLayerModel(
            sensitivity_c=fit["quadrupling_warming_c"] / 2,
            doubling_forcing_w_m2=fit["quadrupling_forcing_w_m2"] / 2,
            surface_capacity_w_yr_m2_k=fit["surface_capacity_w_yr_m2_k"],
            deep_capacity_w_yr_m2_k=fit["deep_capacity_w_yr_m2_k"],
            exchange_w_m2_k=fit["exchange_w_m2_k"],
        )
        for fit in datasets.read_table("parameters/geoffroy2013_models.csv").to_dict("records")
    }
