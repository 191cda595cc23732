"""The shadow prices of the terminal targets, from the transversality conditions A18 and A19.

They maximise a concave dual function of two variables. Each slope of that function is a
target's overshoot, and falls as the target's own price rises, so two nested searches for a
root find the maximum, whichever targets and bounds on emissions bind.
"""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

import numpy as np

from replication.base.errors import InputError, SolverError
from replication.base.units import Array
from replication.economy.tahvonen.problem import Problem, Quadrature

_RELATIVE_TOLERANCE = 1e-7
_BRACKET_GROWTH, _BRACKET_STEPS = 8.0, 120
_NOT_CONVERGED = "The prices that meet the targets could not be resolved at these parameters."


@dataclass(frozen=True)
class CarbonMargins:
    """What one more GtC does, for each of a set of emission times."""

    t: Array
    #: The damage that it causes, bequest included, net of output growth.
    damage_price: Array
    #: What it adds to CO2 and to warming at t1, of shape ``(2, times)``.
    response: Array

    def target_prices(self, problem: Problem) -> Array:
        """The price of a GtC for a unit multiplier on each target."""
        return self.response * np.exp(problem.net_discount_rate * (self.t - problem.horizon_yr))

    def price(self, problem: Problem, multipliers: Array) -> Array:
        """The shadow price of a GtC: its damage, plus what it uses up of each target."""
        return np.asarray(self.damage_price + multipliers @ self.target_prices(problem))


def terminal_multipliers(
    problem: Problem, grid: Quadrature, margins: CarbonMargins, end_without_emissions: Array
) -> Array:
    """The cost at t1 of lowering each target by a unit, net of output growth; zero if slack."""
    targets = problem.targets
    if targets is None:
        return np.zeros(2)
    shares = margins.response * grid.weights * problem.baseline_gtc(grid.nodes)
    free = grid.nodes >= problem.delay_yr
    lowest, shares = end_without_emissions + shares[:, ~free].sum(axis=1), shares[:, free]
    if problem.equality:
        _check_equalities(problem, targets, lowest, shares)
    else:
        _check_ceilings(problem, targets, lowest)

    slope = problem.abatement_per_price(grid.nodes)
    for_damage = (slope * margins.damage_price)[free]
    per_multiplier = (slope * margins.target_prices(problem))[:, free]
    first_steps = 1 / np.abs(per_multiplier).max(axis=1, initial=1e-100)

    def overshoot(on_ppm: float, on_c: float) -> Array:
        abated = for_damage + on_ppm * per_multiplier[0] + on_c * per_multiplier[1]
        return np.asarray(lowest - targets + shares @ (1 - abated.clip(0, 1)))

    def best_on_ppm(on_c: float) -> float:
        return _multiplier(lambda x: overshoot(x, on_c)[0], first_steps[0], problem.equality)

    on_c = _multiplier(lambda x: overshoot(best_on_ppm(x), x)[1], first_steps[1], problem.equality)
    multipliers = np.array([best_on_ppm(on_c), on_c])
    missed = overshoot(*multipliers)
    missed = np.where((multipliers != 0) | bool(problem.equality), np.abs(missed), missed)
    if not (missed <= _RELATIVE_TOLERANCE * (1 + targets)).all():
        raise SolverError(_NOT_CONVERGED)
    return multipliers


def _multiplier(overshoot: Callable[[float], float], first_step: float, equality: int) -> float:
    """The root of a falling function. A ceiling that is met unaided has a price of zero."""
    from scipy.optimize import brentq

    unaided = overshoot(0.0)
    if unaided == 0 or (unaided < 0 and not equality):
        return 0.0
    near, far = 0.0, float(np.copysign(first_step, unaided))
    for _ in range(_BRACKET_STEPS):
        if overshoot(far) * np.sign(unaided) <= 0:
            return float(brentq(overshoot, near, far, xtol=1e-14 * first_step, disp=False))
        near, far = far, far * _BRACKET_GROWTH
    raise SolverError(_NOT_CONVERGED)


def _rounded(value: float, rounding: str) -> str:
    """Four digits, rounded towards the reachable side, so that the value can be typed back."""
    return f"{float(Context(prec=4, rounding=rounding).plus(Decimal(float(value)))):g}"


def _span(low: float, high: float, unit: str) -> str:
    return (
        f"the lowest reachable is {_rounded(low, ROUND_CEILING)} {unit}, "
        f"and the highest {_rounded(high, ROUND_FLOOR)} {unit}"
    )


def _given_targets(problem: Problem) -> list[tuple[str, str, Array]]:
    """Each target that was set: its symbol, its unit, and the factors from each stock to it."""
    ratio = problem.equilibrium_c_per_ppm
    if problem.target_ppm is None:
        return [("T_hat", "°C", np.array([ratio, 1]))]
    if problem.target_c is None:
        return [("C_hat", "ppm", np.array([1, 1 / ratio]))]
    return [("C_hat", "ppm", np.array([1, 0])), ("T_hat", "°C", np.array([0, 1]))]


def _check_ceilings(problem: Problem, targets: Array, lowest: Array) -> None:
    if (lowest <= targets).all():
        return
    floors = " and ".join(
        f"{symbol} = {_rounded((factors * lowest).max(), ROUND_CEILING)} {unit}"
        for symbol, unit, factors in _given_targets(problem)
    )
    raise InputError(
        f"The target is infeasible: even with no emissions from t = {problem.delay_yr:g} on, "
        f"the lowest reachable target at t1 = {problem.horizon_yr} is {floors}."
    )


def _check_equalities(problem: Problem, targets: Array, lowest: Array, shares: Array) -> None:
    # For a given final CO2, emitting when a GtC warms least, or most, bounds the final warming.
    coolest_first = shares[:, np.argsort(np.arctan2(shares[1], shares[0]))]
    cool, warm = (
        np.column_stack([lowest, ordered]).cumsum(axis=1)
        for ordered in (coolest_first, coolest_first[:, ::-1])
    )

    def reachable(ppm: Array, warming_c: Array) -> Array:
        coolest_c = np.interp(ppm, cool[0], cool[1], left=np.inf, right=np.inf)
        return np.asarray((coolest_c <= warming_c) & (warming_c <= np.interp(ppm, *warm)))

    if reachable(targets[0], targets[1]):
        return
    (symbol, unit, factors), *other = _given_targets(problem)
    if not other:
        ppm = np.geomspace(cool[0, 0] + 1e-6, cool[0, -1] + 1e-6, 200_001)
        ends = factors[0] * ppm[reachable(ppm, ppm * problem.equilibrium_c_per_ppm)]
        reach = _span(ends[0], ends[-1], unit) if len(ends) else "none is reachable"
        reason = f"of the equilibria at t1 ({symbol}), {reach}"
    elif cool[0, 0] <= targets[0] <= cool[0, -1]:
        low, high = (float(np.interp(targets[0], *edge)) for edge in (cool, warm))
        reason = f"for T_hat at this C_hat, {_span(low, high, '°C')}"
    else:
        reason = f"for C_hat, {_span(cool[0, 0], cool[0, -1], 'ppm')}"
    raise InputError(f"The equality targets are infeasible: {reason}.")
