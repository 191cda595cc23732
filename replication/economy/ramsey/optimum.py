"""Find and verify the optimal policy under any carbon cycle.

A cycle may be slow to run and offers no derivatives. Each round therefore runs it once, as a
batch that yields its tangent, and solves the cheap problem on that tangent. The search ends when
the first-order conditions hold on the true cycle.
"""

import warnings
from collections import deque
from dataclasses import dataclass

import numpy as np
import pandas as pd

from replication.base.errors import SolverError
from replication.base.units import Array
from replication.carbon import CarbonCycle, get_cycle
from replication.carbon.stepping import StepInputError
from replication.economy.ramsey.carbon import ProbedRun, Start, Tangent
from replication.economy.ramsey.growth import (
    Margins,
    NoOutputError,
    Path,
    follow,
    margins,
    welfare,
)
from replication.economy.ramsey.newton import (
    STEP_LENGTHS,
    best_on_tangent,
    first_order_gap,
    within_bounds,
)
from replication.economy.ramsey.parameters import FIRST_YEAR, RamseyParameters

FIRST_ORDER_TOLERANCE = 1e-6
#: The most by which any saving rate or abatement may differ between the two searches.
AGREEMENT_TOLERANCE = 1e-3
_MAX_ROUNDS = 40
_REMEMBERED_ROUNDS = 3
# A cycle's own solver leaves noise in welfare, which must not be taken for a step downhill.
_WELFARE_NOISE = 1e-9


@dataclass(frozen=True)
class Optimum:
    """A verified optimum."""

    #: One row a period, without the last, which neither saves nor abates.
    table: pd.DataFrame
    welfare: float
    first_order_gap: float
    #: The largest difference in policy from the second search; None if there was none.
    disagreement: float | None


@dataclass(frozen=True)
class _Trial:
    """A policy followed on the true cycle."""

    policy: Array
    path: Path
    tangent: Tangent
    margins: Margins
    welfare: float
    gap: float
    warnings: list[warnings.WarningMessage]


def optimal_path(
    parameters: RamseyParameters, cycle: str | CarbonCycle, *, second_start: bool = False
) -> pd.DataFrame:
    """The path that maximises eq. 3.7, one row a period up to ``last_reported_year``.

    Parameters
    ----------
    parameters
        The economy. ``RamseyParameters()`` is the paper's, at 3% discounting.
    cycle
        A carbon cycle or its name. The paper's are ``"hilda"`` and ``"nordhaus1991"``.
    second_start
        Whether to repeat the search from a distant policy, as a check. It doubles the time.

    Returns
    -------
    pandas.DataFrame
        ``year``; ``consumption``; ``abatement``, the fraction of emissions avoided;
        ``emissions_gtc``; ``co2_ppm``; ``usd_per_tc``, the shadow price of emissions;
        ``investment``; ``capital``; ``gross_output``; and ``damage_share``, the fraction of
        output lost. Flows are annual, money is in trillions of 1990 dollars, and stocks are
        those as the row's year opens.

    Raises
    ------
    InputError
        If the cycle is unknown, or cannot be brought to its state of 1990.
    SolverError
        If no policy leaves any output, the first-order conditions fail, or the second search
        ends at another policy.

    Examples
    --------
    >>> path = optimal_path(RamseyParameters(discount_rate=0.0), "nordhaus1991")
    >>> print(f"{path.abatement[0]:.0%} of emissions are abated in {path.year[0]}")
    11% of emissions are abated in 1990
    """
    optimum = optimise(parameters, get_cycle(cycle), second_start=second_start)
    return reported(optimum.table, parameters)


def reported(table: pd.DataFrame, parameters: RamseyParameters) -> pd.DataFrame:
    """The rows that are early enough not to feel the end of the horizon."""
    return table[table["year"] <= parameters.last_reported_year]


def optimise(
    parameters: RamseyParameters, cycle: CarbonCycle, *, second_start: bool = True
) -> Optimum:
    """Maximise eq. 3.7, or raise ``SolverError``.

    The first-order conditions are always checked. With ``second_start`` the search is repeated
    from a distant policy, and must end at the same one.
    """
    start = Start.of(cycle, parameters)
    with np.errstate(all="ignore"):  # An overflow fails the checks, which say so in words.
        best = _climb(parameters, start, _level_emissions(parameters))
        other = _climb(parameters, start, _no_emissions(parameters)) if second_start else None
    disagreement = None if other is None else float(np.abs(other.policy - best.policy).max())
    if disagreement is not None and disagreement > AGREEMENT_TOLERANCE:
        raise SolverError(
            f"Two searches with {cycle.name} ended at policies that differ by {disagreement:.2g}, "
            "so neither is verified as the optimum."
        )
    for caught in best.warnings[:1]:
        warnings.warn(caught.message, stacklevel=2)
    return Optimum(_table(parameters, cycle, best), best.welfare, best.gap, disagreement)


def _level_emissions(parameters: RamseyParameters) -> Array:
    """Save a fifth, and abate enough to offset growth."""
    growth = (1 + max(parameters.growth_rate, 0)) ** parameters.elapsed_yr
    return np.column_stack([np.full(len(growth), 0.2), 1 - 1 / growth]).ravel()


def _no_emissions(parameters: RamseyParameters) -> Array:
    """Save half, and abate everything."""
    return np.tile([0.5, 1.0], len(parameters.elapsed_yr))


def _try(parameters: RamseyParameters, start: Start, policy: Array) -> _Trial:
    run = ProbedRun(start, parameters)
    path = follow(parameters, policy[:, None], run)
    tangent = run.tangent(path.emissions_gtc[:, 0])
    values = margins(parameters, path, tangent.slopes_ppm_per_gtc)
    gap = first_order_gap(parameters, policy, values.gradient[:, 0])
    return _Trial(policy, path, tangent, values, welfare(parameters, path), gap, run.warnings)


def _feasible_trial(parameters: RamseyParameters, start: Start, policy: Array) -> _Trial:
    """Try the policy, and failing that the same with ever lower emissions."""
    cause = "CO2 strays so far from its harmless level that damage destroys all output."
    for share in (*STEP_LENGTHS[:16], 0.0):
        cleaner = policy.copy()
        cleaner[1::2] = 1 - share * (1 - policy[1::2])
        try:
            return _try(parameters, start, cleaner)
        except NoOutputError:
            continue
        except StepInputError as error:
            cause = f"the cycle fails. {error}"
    raise SolverError(
        f"No feasible policy was found to start from with {start.cycle.name}: {cause}"
    )


def _climb(parameters: RamseyParameters, start: Start, policy: Array) -> _Trial:
    trial = _feasible_trial(parameters, start, policy)
    history: deque[tuple[Array, Array]] = deque(maxlen=_REMEMBERED_ROUNDS)
    for _ in range(_MAX_ROUNDS):
        if trial.gap <= FIRST_ORDER_TOLERANCE:
            return trial
        aim = best_on_tangent(parameters, trial.policy, trial.tangent)
        if np.array_equal(aim, trial.policy):
            break
        history.append((aim, aim - trial.policy))
        shorter = [aim + (1 - length) * (trial.policy - aim) for length in STEP_LENGTHS[1:8]]
        improved = _first_no_worse(parameters, start, trial, [_extrapolated(history), *shorter])
        if improved is None:
            break
        trial = improved
    raise SolverError(
        f"The optimisation with {start.cycle.name} did not converge: the first-order conditions "
        f"are off by {trial.gap:.2g}, against a tolerance of {FIRST_ORDER_TOLERANCE:g}. "
        "Try parameters nearer the paper's."
    )


def _extrapolated(history: deque[tuple[Array, Array]]) -> Array:
    """Anderson mixing: the blend of recent aims whose steps most nearly cancel.

    The tangent misses the cycle's curvature, so successive aims close in only geometrically.
    """
    aims, steps = np.transpose(np.array(history), (1, 2, 0))
    blend = np.linalg.lstsq(np.diff(steps), steps[:, -1])[0]
    return within_bounds(aims[:, -1] - np.diff(aims) @ blend)


def _first_no_worse(
    parameters: RamseyParameters, start: Start, trial: _Trial, policies: list[Array]
) -> _Trial | None:
    """The first of these policies that does as well on the true cycle."""
    to_beat = trial.welfare - _WELFARE_NOISE * parameters.utility_weights.sum()
    for policy in policies:
        try:
            moved = _try(parameters, start, policy)
        except (NoOutputError, StepInputError):
            continue
        if moved.welfare > to_beat:
            return moved
    return None


def _table(parameters: RamseyParameters, cycle: CarbonCycle, best: _Trial) -> pd.DataFrame:
    path = best.path
    columns = {
        "consumption": path.consumption,
        "abatement": path.abatement,
        "emissions_gtc": path.emissions_gtc,
        "co2_ppm": path.excess_ppm + cycle.preindustrial_ppm,
        "usd_per_tc": best.margins.shadow_price_usd_per_tc,
        "investment": path.investment,
        "capital": path.capital,
        "gross_output": path.gross_output,
        "damage_share": path.exposure**2,
    }
    years = {"year": FIRST_YEAR + parameters.elapsed_yr[:-1].astype(int)}
    return pd.DataFrame(years | {name: values[:-1, 0] for name, values in columns.items()})
