"""The carbon tax that keeps to a ceiling at least cost.

A planner chooses a share to abate in each decade. The climate is linearised around a trial path,
the resulting convex problem is solved, and the two steps repeat until the path stays put.
"""

import warnings
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from replication.base.errors import RangeWarning, SolverError
from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.comparison.attempts import CycleChoice
from replication.comparison.ceilings.approach import (
    HORIZON_YR,
    Approach,
    CarbonCeiling,
    for_each_cycle,
)

DECADE_YR = 10
_DECADES = HORIZON_YR // DECADE_YR
# Warming peaks a few years after emissions step down, so a decade's end alone would not do.
_WATCHED = np.flatnonzero(np.isin(np.arange(HORIZON_YR) % DECADE_YR, (1, 4, 9)))
_PROBE_SHARE, _SETTLED_SHARE, _MAX_LINEARISATIONS = 1e-4, 1e-3, 30
_DICE = "DICE-2023 (Barrage and Nordhaus 2024)"


@dataclass(frozen=True)
class AbatementCosts(Parameters):
    """Abating a share m of constant baseline emissions costs ``p m^(theta - 1)`` at the margin."""

    backstop_usd_per_tco2: float = parameter(
        515.0, "p", "2019 $/tCO2", "cost of abating the last tonne",
        source=f"{_DICE}, held at its value for 2050", above=0,
    )  # fmt: skip
    exponent: float = parameter(
        2.6, "theta", "", "exponent of total cost", source=_DICE, at_least=1.5, at_most=5
    )
    interest_rate: float = parameter(
        0.04, "r", "1/yr", "real rate at which costs are discounted",
        source="assumption", at_least=0, at_most=0.06,
    )  # fmt: skip


def _discount_factors(costs: AbatementCosts) -> Array:
    return np.asarray(np.exp(-costs.interest_rate * DECADE_YR * np.arange(_DECADES)))


def _cheapest(
    costs: AbatementCosts, abated: Array, excess: Array, slopes: Array
) -> tuple[Array, bool]:
    """The least-cost shares under which ``excess + slopes @ (shares - abated)`` is at most 0.

    The flag is false if the solver stalled. It then does better from a fresh start at its result.
    """
    from scipy.optimize import minimize

    weights = _discount_factors(costs)
    # The solver needs a cost about equally curved in every decade, and constraints of one size.
    scale, power = np.sqrt(weights), costs.exponent
    sizes = np.linalg.norm(slopes / scale, axis=1)
    excess, slopes = excess / sizes, slopes / sizes[:, None]
    found = minimize(
        lambda x: (weights @ (x / scale) ** power / power, scale * (x / scale) ** (power - 1)),
        abated * scale,
        jac=True,
        method="SLSQP",
        bounds=[(0, most) for most in scale],
        constraints={
            "type": "ineq",
            "fun": lambda x: -excess - slopes @ (x / scale - abated),
            "jac": lambda x: -slopes / scale,
        },
        options={"ftol": 1e-10, "maxiter": 80},
    )
    return np.clip(found.x / scale, 0, 1), bool(found.success)


def least_cost_path(approach: Approach, costs: AbatementCosts) -> Array:
    """The share of baseline emissions that is abated in each decade."""
    # From the lowest path, whose run shows whether the ceiling can be kept at all.
    abated = np.ones(_DECADES)
    for count in range(_MAX_LINEARISATIONS):
        probed = abated[:, None] - _PROBE_SHARE * np.eye(_DECADES, _DECADES + 1, 1)
        excess = approach.excess(emissions_gtc(approach, probed))
        if not count:
            approach.refuse_if_committed(excess[:, 0])
        base = excess[_WATCHED, :1]
        slopes = (base - excess[_WATCHED, 1:]) / _PROBE_SHARE
        previous, (abated, solved) = abated, _cheapest(costs, abated, base[:, 0], slopes)
        # The far future hardly counts in the cost, and so is not pinned down as closely.
        moved = np.sqrt(_discount_factors(costs)) * np.abs(abated - previous)
        if solved and moved.max() < _SETTLED_SHARE:
            return abated
    raise SolverError(f"The least-cost path of {approach.cycle.name} did not settle.")


def emissions_gtc(approach: Approach, abated: Array) -> Array:
    """Annual emissions, given the share abated in each decade."""
    return approach.ceiling.start.emissions_gtc * (1 - np.repeat(abated, DECADE_YR, axis=0))


def _solve(costs: AbatementCosts, approach: Approach) -> dict[str, object]:
    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        abated = least_cost_path(approach, costs)
    approach.excess(emissions_gtc(approach, abated))  # Only the run that is the answer may warn.
    at_once = abated[0] > 1 - _SETTLED_SHARE
    return {
        "tax_usd_per_tco2": costs.backstop_usd_per_tco2 * abated[0] ** (costs.exponent - 1),
        "abatement": abated[0],
        "note": "Everything is abated at once, so any higher tax does the same." if at_once else "",
    }


def least_cost_tax(
    cycles: CycleChoice = None,
    *,
    warming_c: float | None = None,
    co2_ppm: float | None = None,
    climate_sensitivity_c: float | None = None,
    costs: AbatementCosts | None = None,
) -> pd.DataFrame:
    """Find the first decade's carbon tax on the cheapest path that keeps to a ceiling.

    The start is that of ``budget``, and the ceiling holds for 300 years. Without a tax emissions
    stay at their last observed level, and they cannot be negative.

    Parameters
    ----------
    cycles
        Carbon cycles, or the names of bundled ones or of the sixteen fits. By default, all the
        bundled ones.
    warming_c
        A ceiling on warming since 1750, in °C and from CO2 alone. Give this or ``co2_ppm``.
    co2_ppm
        A ceiling on CO2, in ppm.
    climate_sensitivity_c
        Equilibrium warming for doubled CO2, in °C. By default, the bench's.
    costs
        The cost of abating, and the interest rate. By default, ``AbatementCosts()``.

    Returns
    -------
    DataFrame
        A row for each cycle: ``cycle, tax_usd_per_tco2, abatement, note, ceiling, horizon_yr,
        gases, climate_sensitivity_c``. The tax is in dollars of 2019, and abatement is a share of
        the first decade's emissions. If a cycle cannot keep to the ceiling, both are empty and
        ``note`` says why.

    Raises
    ------
    InputError
        If a name is unknown, a value is out of its range, or the ceiling is already passed.
    """
    ceiling = CarbonCeiling.of(warming_c, co2_ppm, climate_sensitivity_c)
    columns = ["tax_usd_per_tco2", "abatement"]
    table = for_each_cycle(cycles, ceiling, partial(_solve, costs or AbatementCosts()), columns)
    return table.astype(dict.fromkeys(columns, "float64"))
