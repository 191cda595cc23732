"""The same problem with any carbon cycle in place of eq. 8, solved numerically.

Small pulses on a trial path give the margins that the closed form gives for eq. 8. The paper's
emission rule turns them into a new path, until the two agree. A foreign cycle has other stocks
than C, so G1 and G2 cannot value them. The bequest keeps its meaning instead: the optimal
programme continues beyond t1, and every pulse is followed until little of its weight is left.
"""

import math
import warnings
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import exprel

from replication.base.errors import InputError, RangeWarning, SolverError
from replication.base.units import Array
from replication.carbon import CarbonCycle, historical_state
from replication.carbon.stepping import Stepper
from replication.economy.tahvonen import closed_form
from replication.economy.tahvonen.problem import BASE_YEAR, Problem, Quadrature
from replication.economy.tahvonen.targets import CarbonMargins, terminal_multipliers

#: The run lasts this many e-folding times of delta - r beyond t1; the rest is extrapolated.
TAIL_E_FOLDINGS = 4.0
_MIN_TAIL_YR, _MAX_TAIL_YR = 50, 8000
# A lower rate lengthens the run no further, since the ocean has all but settled by its end. At
# the lowest rate, a run twice as long moves the price by less than 0.5%.
_SLOWEST_TAIL_RATE, _MIN_NET_RATE = 0.002, 0.001
_PULSE_GTC = 0.05
_PULSES_IN_TAIL = (0, 0.05, 0.12, 0.25, 0.5)
_MAX_EXTRAPOLATED_SHARE = 0.02
# Shares of peak emissions. A target is met only as closely as the path has settled.
_TOLERANCE, _TARGET_TOLERANCE = 2e-3, 1e-6
_MAX_ITERATIONS = 50


@dataclass(frozen=True)
class _PulsedRun:
    """A run on trial emissions: its stocks at t = 0, 1, ..., and its margins at any time."""

    stocks: Array
    margins: Callable[[Array], CarbonMargins]
    #: How much of the first year's damage would lie beyond the run if its pulse stayed for ever.
    extrapolated_share: float
    #: Held back, since only the last trial is the answer.
    cautions: list[Warning | str]


def _check(problem: Problem) -> None:
    own = Problem()
    if (problem.ppm_per_gtc, problem.carbon_decay) != (own.ppm_per_gtc, own.carbon_decay):
        raise InputError("beta and sigma belong to eq. 8, which the chosen cycle replaces.")
    if problem.bequest_per_c is not None:
        raise InputError("G1 and G2 value the stocks of eqs. 8 and 9, not those of a chosen cycle.")


def _tail_yr(problem: Problem, e_foldings: float) -> int:
    if not problem.damage_slope:
        return 0
    if round(problem.net_discount_rate, 12) < _MIN_NET_RATE:
        raise InputError(
            f"With a chosen cycle delta - r, the rate of time preference, must be at least "
            f"{_MIN_NET_RATE:g}: below that, too much of the damage lies beyond the run."
        )
    return max(_MIN_TAIL_YR, round(e_foldings / max(problem.net_discount_rate, _SLOWEST_TAIL_RATE)))


def _pulse_years(problem: Problem, tail_yr: int) -> Array:
    """Damage varies slowly with the year of a pulse, but what is left of it at t1 does not."""
    horizon = problem.horizon_yr
    spacing = 10 if problem.targets is None else 1
    in_tail = horizon + tail_yr * np.array(_PULSES_IN_TAIL if tail_yr else ())
    return np.union1d(np.arange(0, horizon, spacing), np.round(in_tail))


def _run(problem: Problem, cycle: CarbonCycle, state: Array, emissions_gtc: Array) -> Array:
    """CO2 and warming, of shape ``(2, years + 1, members)``; eq. 9 with CO2 linear in a year."""
    years, members = emissions_gtc.shape
    stepper = Stepper(cycle, np.repeat(state, members, axis=1))
    alpha, mu = problem.heat_decay, problem.heating_c_per_ppm_yr
    kept, mean_kept = math.exp(-alpha), float(exprel(-alpha))
    closing = mu * (1 - mean_kept) / alpha
    opening = mu * mean_kept - closing
    ppm, warming_c = stocks = np.empty((2, years + 1, members))
    ppm[0], warming_c[0] = problem.initial_ppm, problem.initial_c
    for year, emitted_gtc in enumerate(emissions_gtc):
        ppm[year + 1] = stepper.step(emitted_gtc, warming_c[year]) - cycle.preindustrial_ppm
        warming_c[year + 1] = kept * warming_c[year] + opening * ppm[year] + closing * ppm[year + 1]
    return stocks


def _damage_prices(problem: Problem, pulse_years: Array, added_ppm: Array) -> tuple[Array, float]:
    """k d mu / (alpha + k) times the discounted CO2 that a GtC adds, to infinity."""
    if not problem.damage_slope:
        return np.zeros(len(pulse_years)), 0.0
    k, t = problem.net_discount_rate, np.arange(len(added_ppm))[:, None]
    discounted = added_ppm * np.exp(-k * np.maximum(t - pulse_years, 0)) / exprel(-k)
    # Beyond the run each pulse decays as in its last year, or stays if it was not decaying.
    before, last = added_ppm[-2:]
    kept = np.divide(last, before, out=np.ones_like(last), where=before != 0).clip(0, 1)
    ratio = kept * math.exp(-k)
    ppm_years = discounted.sum(axis=0) + discounted[-1] * ratio / (1 - ratio)
    per_ppm_year = k * problem.damage_slope * problem.heating_c_per_ppm_yr
    share = float(discounted[-1, 0] / k / ppm_years[0]) if ppm_years[0] else 0.0
    return per_ppm_year / (problem.heat_decay + k) * ppm_years, share


def _between_pulses(pulse_years: Array, values: Array, t: Array) -> Array:
    """Interpolate from mid-years to any time, holding the value after the last pulse's year."""
    from scipy.interpolate import make_interp_spline

    degree = min(3, len(pulse_years) - 1)
    spline = make_interp_spline(pulse_years + 0.5, values, k=degree, axis=-1)
    return np.asarray(spline(np.minimum(t, pulse_years[-1] + 1)))


def _trial(problem: Problem, cycle: CarbonCycle, state: Array, emissions_gtc: Array) -> _PulsedRun:
    horizon = problem.horizon_yr
    years = _pulse_years(problem, len(emissions_gtc) - horizon)
    # The pulse must stand out from rounding error in a path of any size.
    pulse_gtc = max(_PULSE_GTC, 1e-7 * emissions_gtc.sum())
    pulses = np.arange(len(emissions_gtc))[:, None] == np.append(-1, years)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RangeWarning)
        stocks = _run(problem, cycle, state, emissions_gtc[:, None] + pulse_gtc * pulses)
    added = (stocks[..., 1:] - stocks[..., :1]) / pulse_gtc
    (prices, share), early = _damage_prices(problem, years, added[0]), years < horizon

    def margins(t: Array) -> CarbonMargins:
        response = _between_pulses(years[early], added[:, horizon, early], t)
        return CarbonMargins(
            t, _between_pulses(years, prices, t), response.clip(0) * (t <= horizon)
        )

    return _PulsedRun(stocks[..., 0], margins, share, [caution.message for caution in caught])


def _relaxation(previous: float, gaps: list[Array]) -> float:
    """Aitken's secant estimate of how far to move towards the reply, kept within safe bounds."""
    if len(gaps) < 2 or not (turn := gaps[-1] - gaps[-2]).any():
        return previous
    secant = -previous * float(gaps[-2] @ turn / (turn @ turn))
    # A negative estimate means that the gap grew without changing sign: keep going.
    return min(secant, 2.0) if secant > 0 else min(2 * previous, 1.0)


def _settled(
    problem: Problem, cycle: CarbonCycle, state: Array, tail_yr: int
) -> tuple[_PulsedRun, Array] | None:
    """The optimal run and its multipliers, or None if the run is too short."""
    years = problem.horizon_yr + tail_yr
    # A pulse that does not grow leaves no more than the discount factor beyond the run.
    allowed_share = max(_MAX_EXTRAPOLATED_SHARE, math.exp(-problem.net_discount_rate * tail_yr))
    plan, whole = (Quadrature.over(span, problem.delay_yr) for span in (problem.horizon_yr, years))
    baseline_gtc = whole.weights * problem.baseline_gtc(whole.nodes)
    year_of, planned = whole.nodes.astype(int), slice(len(plan.nodes))
    own_price = closed_form.margins(problem, np.zeros(1)).damage_price
    price = np.full_like(whole.nodes, own_price[0])
    abated = problem.abatement(whole.nodes, price)
    has_target = problem.targets is not None
    if has_target:  # Start from the lowest path, so that a true run says what is infeasible.
        abated[planned] = plan.nodes >= problem.delay_yr
    tolerance, step = _TARGET_TOLERANCE if has_target else _TOLERANCE, 1.0
    gaps: list[Array] = []
    for iteration in range(_MAX_ITERATIONS):
        emitted_gtc = baseline_gtc * (1 - abated)
        annual_gtc = np.bincount(year_of, emitted_gtc).astype(float)
        trial = _trial(problem, cycle, state, annual_gtc)
        if trial.extrapolated_share > allowed_share:
            return None
        margins = trial.margins(plan.nodes)
        from_emissions = margins.response @ emitted_gtc[planned]
        without_emissions = trial.stocks[:, problem.horizon_yr] - from_emissions
        try:
            multipliers = terminal_multipliers(problem, plan, margins, without_emissions)
        except InputError as error:
            if iteration or problem.equality:
                raise InputError(f"{error} For a nonlinear cycle this is an estimate.") from error
            raise
        reply = trial.margins(whole.nodes).price(problem, multipliers)
        change_gtc = baseline_gtc * (problem.abatement(whole.nodes, reply) - abated)
        scale_gtc = max(annual_gtc.max(), problem.initial_gtc)
        if np.abs(np.bincount(year_of, change_gtc)).max() <= tolerance * scale_gtc:
            return trial, multipliers
        if iteration or not has_target:
            gaps.append((reply - price)[planned])
        step = _relaxation(step, gaps)
        price = price + step * (reply - price)
        abated = problem.abatement(whole.nodes, price)
    raise SolverError(f"No optimal path was found with the {cycle.name} cycle at these values.")


def numerical_path(
    problem: Problem, cycle: CarbonCycle, tail_e_foldings: float = TAIL_E_FOLDINGS
) -> pd.DataFrame:
    """The optimum at t = 0, 1, ..., t1, with CO2 above the cycle's own pre-industrial level.

    It meets the first-order conditions. A cycle with a threshold may have other such paths.
    """
    _check(problem)
    horizon, tail_yr = problem.horizon_yr, _tail_yr(problem, tail_e_foldings)
    start_ppm = cycle.preindustrial_ppm + problem.initial_ppm
    state = historical_state(cycle, BASE_YEAR - 1, co2_ppm=start_ppm)
    # Feedback can make a pulse grow almost as fast as it is discounted: follow it for longer.
    while not (found := _settled(problem, cycle, state, tail_yr)):
        tail_yr *= 2
        if tail_yr > _MAX_TAIL_YR:
            raise SolverError(
                f"With the {cycle.name} cycle, feedback makes a tonne's CO2 grow about as fast "
                "as it is discounted, so its damage has no finite sum. Raise the discount rate."
            )
    trial, multipliers = found
    for caution in trial.cautions:
        warnings.warn(caution, stacklevel=2)
    t = np.arange(horizon + 1.0)
    price = trial.margins(t).price(problem, multipliers)
    stocks = trial.stocks[:, : horizon + 1]
    return problem.path(t, problem.abatement(t, price), price, stocks).astype({"t": int})
