"""Divide excess CO2 among its sources by the method of O'Neill (1996), under any carbon cycle."""

from collections.abc import Callable
from functools import cache
from typing import Protocol, runtime_checkable

import numpy as np
import pandas as pd

from replication.base.errors import InputError
from replication.base.units import Array
from replication.carbon.cohorts import Cohorts
from replication.carbon.interface import CarbonCycle
from replication.carbon.registry import get_cycle
from replication.carbon.stepping import Stepper, advance, as_path

__all__ = ["attribute_excess"]

# Each of these three is a share of a variable's size.
_PROBE = 1e-5
_GOOD_FIT = 1e-6
_WORST_FIT = 1e-4
_NODE_COUNTS = (8, 24, 72)
_DRIFT_PPM = 1e-6


@runtime_checkable
class HasCohorts(Protocol):
    """A cycle that knows its own fluxes, and so applies eq. 28 to them itself."""

    def cohorts(self, emissions_gtc: Array) -> Cohorts: ...


def attribute_excess(cycle: str | CarbonCycle, emissions_gtc: pd.DataFrame) -> "pd.Series[float]":
    """Each source's excess CO2 at the end of the last year, by eq. 28 of O'Neill (1996).

    The run starts from pre-industrial equilibrium in the first year, with warming held at zero.

    Parameters
    ----------
    cycle
        A carbon cycle, or the name of a bundled one.
    emissions_gtc
        GtC in each year, with consecutive years as the index and one column per source.

    Returns
    -------
    pandas.Series
        ``excess_ppm`` by ``source``. The parts sum to the excess that ``advance`` gives for
        the total.

    Raises
    ------
    InputError
        If the table is empty, skips a year or is not finite; or if the cycle's step jumps, or
        its CO2 drifts without emissions.
    """
    if not isinstance(emissions_gtc, pd.DataFrame) or emissions_gtc.empty:
        raise InputError("Attribution needs a table with years as rows and sources as columns.")
    years = emissions_gtc.index
    if not pd.api.types.is_numeric_dtype(years) or (np.diff(years) != 1).any():
        raise InputError("Attribution needs emissions for consecutive years, in rising order.")
    by_source = as_path(emissions_gtc.to_numpy(), "Emissions")
    weights = cohorts_of(cycle, by_source.sum(axis=1)).final_weights()
    sources = emissions_gtc.columns.set_names("source")
    return pd.Series(weights @ by_source, index=sources, name="excess_ppm")


def cohorts_of(cycle: str | CarbonCycle, emissions_gtc: Array) -> Cohorts:
    """The convolution responses, in ppm per GtC, along a run from pre-industrial equilibrium."""
    cycle = get_cycle(cycle)
    if isinstance(cycle, HasCohorts):
        advance(cycle, emissions_gtc)  # For the errors and warnings that every run gives.
        return cycle.cohorts(emissions_gtc)
    return secant_cohorts(cycle, emissions_gtc)


def secant_cohorts(cycle: CarbonCycle, emissions_gtc: Array) -> Cohorts:
    """Eq. 28 for a cycle that is seen only through its annual step.

    A secant slope is the mean of the tangent between equilibrium and the present state, so the
    step's Jacobian is averaged along that line. A flux that depends on more than its donor is
    thereby charged to every reservoir that drives it, in place of the shortcut of eq. 31.
    """
    years, run_and_rest = len(emissions_gtc), np.outer([*emissions_gtc, 0.0], [1.0, 0.0])
    states = [np.tile(cycle.preindustrial_state(), 2).astype(float)]
    stepper = Stepper(cycle, states[0])
    for emitted_gtc in run_and_rest[:-1]:
        if abs(stepper.step(emitted_gtc, np.zeros(2))[1] - cycle.preindustrial_ppm) > _DRIFT_PPM:
            raise InputError(
                f"Excess CO2 cannot be attributed under {cycle.name}: its CO2 leaves the "
                "pre-industrial level without emissions, so part of the excess has no source."
            )
        states.append(stepper.state)
    points = np.concatenate([states, run_and_rest[:, None]], axis=1)
    sizes = np.maximum(np.abs(points).max(axis=(0, 2)), 1)

    def step(inputs: Array) -> Array:
        return cycle.step(inputs[:-1], inputs[-1], np.zeros(inputs.shape[1]))

    def step_matrix(year: int) -> Array:
        return _secant_matrix(step, points[year], sizes, cycle.name)

    def readout(year: int) -> Array:
        ends = states[year + 1]
        return np.ravel(
            _secant_matrix(lambda state: cycle.co2_ppm(state)[None], ends, sizes[:-1], cycle.name)
        )

    return Cohorts(years, len(states[0]), step_matrix, readout)


@cache
def _quadrature(count: int) -> tuple[Array, Array]:
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


def _secant_matrix(
    function: Callable[[Array], Array], ends: Array, sizes: Array, name: str
) -> Array:
    """The mean Jacobian on the line between two points, which are the columns of ``ends``."""
    gap, probes = ends[:, 0] - ends[:, 1], _PROBE * sizes
    offsets = np.hstack([np.diag(probes), -np.diag(probes)])
    for count in _NODE_COUNTS:
        nodes, weights = _quadrature(count)
        line = ends[:, 1:] + np.outer(gap, nodes)
        probed = (line[:, None, :] + offsets[:, :, None]).reshape(len(gap), -1)
        with np.errstate(all="ignore"):  # NaN fails the test of fit below.
            values = function(np.hstack([ends, probed]))
            means = values[:, 2:].reshape(len(values), 2, len(gap), count) @ weights
            matrix: Array = (means[:, 0] - means[:, 1]) / (2 * probes)
            residual = values[:, 0] - values[:, 1] - matrix @ gap
            misfit = np.max(np.abs(residual) / np.maximum(np.abs(values[:, :2]).max(axis=1), 1))
        if misfit <= _GOOD_FIT:
            break
    if not misfit <= _WORST_FIT:
        raise InputError(
            f"Excess CO2 cannot be attributed under {name}: its step jumps or is undefined "
            "between equilibrium and this run, so its fluxes have no secant slopes."
        )
    # The smallest change that removes what differencing and quadrature have left over.
    direction = gap / sizes**2
    length = direction @ gap
    return matrix + np.outer(residual, direction / length) if length > _PROBE**4 else matrix
