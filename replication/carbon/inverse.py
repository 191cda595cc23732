"""The emissions that a concentration path implies, for any carbon cycle."""

import numpy as np
from numpy.typing import ArrayLike

from replication.base.errors import InputError
from replication.base.units import Array
from replication.carbon.interface import CarbonCycle
from replication.carbon.registry import get_cycle
from replication.carbon.stepping import Batch, Stepper, StepSolverError, Trajectory, as_path

_RELATIVE_TOLERANCE = 1e-11
_PROBE_GTC = 0.01
_MAX_ITERATIONS = 40


def implied_emissions(
    cycle: str | CarbonCycle,
    co2_ppm: ArrayLike,
    *,
    warming_c: ArrayLike = 0.0,
    state: Array | None = None,
) -> Trajectory:
    """Find the annual emissions under which a cycle ends each year at the given CO2.

    Parameters
    ----------
    cycle
        A carbon cycle, or the name of a bundled one.
    co2_ppm
        Total CO2 at the end of each year, of shape ``(years,)`` or ``(years, members)``.
    warming_c
        Warming above pre-industrial at the start of each year, in °C: a constant or a path.
        ``replication.climate.simulate`` computes it instead.
    state
        Where to start, such as the ``state`` of an earlier run. By default, the pre-industrial
        equilibrium.

    Returns
    -------
    Trajectory
        Each year's ``emissions_gtc``, ``co2_ppm`` at its end, and the last ``state``.

    Raises
    ------
    InputError
        If an input is not finite and positive, or the shapes disagree.
    SolverError
        If no emissions reach a year's concentration.
    """
    cycle = get_cycle(cycle)
    batch = Batch.align(cycle, as_path(co2_ppm, "Concentrations"), warming_c, state)
    if batch.path.min() <= 0:
        raise InputError(f"Concentrations must be above 0 ppm, not {batch.path.min():g}.")
    stepper = Stepper(cycle, batch.state)
    emissions_gtc, reached_ppm = np.empty(batch.path.shape), np.empty(batch.path.shape)
    opening_ppm, uptake_gtc = cycle.co2_ppm(batch.state), np.zeros(1)
    for year, (target_ppm, warmed_c) in enumerate(zip(batch.path, batch.warming_c, strict=True)):
        rise_gtc = (target_ppm - opening_ppm) * cycle.gtc_per_ppm
        # The first guess is that the sinks take up what they did the year before.
        emitted_gtc, after = _step_reaching(stepper, target_ppm, warmed_c, rise_gtc + uptake_gtc)
        emissions_gtc[year], uptake_gtc = emitted_gtc, emitted_gtc - rise_gtc
        stepper.accept(after)
        reached_ppm[year] = opening_ppm = cycle.co2_ppm(after)
    return Trajectory(batch.shaped(emissions_gtc), batch.shaped(reached_ppm), stepper.state)


@np.errstate(all="ignore")
def _step_reaching(
    stepper: Stepper, target_ppm: Array, warming_c: Array, guess_gtc: Array
) -> tuple[Array, Array]:
    """One year's emissions, by Newton's method, and the state that they lead to."""
    cycle, members = stepper.cycle, len(guess_gtc)
    # The guess and its probe are one batched step.
    states = np.concatenate([stepper.state, stepper.state], axis=1)
    warmings_c = np.concatenate([warming_c, warming_c])
    for _ in range(_MAX_ITERATIONS):
        after = cycle.step(states, np.concatenate([guess_gtc, guess_gtc + _PROBE_GTC]), warmings_c)
        at_guess, at_probe = cycle.co2_ppm(after).reshape(2, -1)
        gap_ppm = target_ppm - at_guess
        if (np.abs(gap_ppm) <= _RELATIVE_TOLERANCE * target_ppm).all():
            return guess_gtc, after[:, :members].copy()
        guess_gtc = guess_gtc + gap_ppm * _PROBE_GTC / (at_probe - at_guess)
        if not np.isfinite(guess_gtc).all():
            break
    raise StepSolverError(
        f"No emissions were found that bring {cycle.name} to {target_ppm.max():g} ppm in",
        stepper.years_run + 1,
        "of the run.",
    )
