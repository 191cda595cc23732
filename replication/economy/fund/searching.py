"""Solve one equation for each member of a batch, with one batched run for each iteration."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from replication.base.errors import SolverError
from replication.base.units import Array

#: Which members of the batch a call is about.
Places = NDArray[np.intp]

_ROUNDS = 6


def iterate(
    improve: Callable[[Array, Places], Array], start: Array, tolerance: float
) -> tuple[Array, Places]:
    """Repeat ``x = improve(x, places)`` for each member until its step is within the tolerance.

    Also returns the members that have not settled after a few rounds, for ``roots`` to finish.
    """
    values, moving = start.copy(), np.arange(len(start))
    for _ in range(_ROUNDS):
        before = values[moving]
        values[moving] = improve(before, moving)
        moving = moving[np.isfinite(values[moving]) & (np.abs(values[moving] - before) > tolerance)]
        if not len(moving):
            break
    return values, moving


def roots(
    gap: Callable[[Array, Places], Array], low: Array, high: Array, tolerance: float, what: str
) -> Array:
    """Solve ``gap(x, places) = 0`` in each bracket, with one batched call per iteration.

    ``places`` says which brackets are still open. The gap must fall from ``low`` to ``high``: the
    result is ``low`` where it starts at or below zero, and inf where it stays above.
    """
    everyone = np.arange(len(low))
    at_low, at_high = gap(np.concatenate([low, high]), np.tile(everyone, 2)).reshape(2, -1)
    solutions = np.where(at_low <= 0, low, np.inf)
    crossing = everyone[(at_low > 0) & (at_high <= 0)]

    def known_or_run(x: Array, positions: Array) -> Array:
        places = positions.astype(int)
        for end, values in ((low, at_low), (high, at_high)):
            if np.array_equal(x, end[places]):
                return np.asarray(values[places])
        return gap(x, places)

    try:
        from scipy.optimize.elementwise import find_root
    except ImportError:  # The browser's SciPy is older than 1.15, so there they go one by one.
        for place in crossing:
            solutions[place] = brentq(
                lambda x, one: gap(np.array([x]), one)[0],
                low[place],
                high[place],
                args=(np.array([place]),),
                xtol=tolerance,
            )
        return solutions
    if len(crossing):
        found = find_root(
            known_or_run,
            (low[crossing], high[crossing]),
            args=(crossing,),
            tolerances={"xatol": tolerance, "fatol": tolerance},
        )
        if not found.success.all():
            raise SolverError(f"The search for {what} did not converge.")
        solutions[crossing] = found.x
    return solutions
