"""The solution with the paper's own carbon cycle, in continuous time.

With k = delta - r, the paper's model is::

    C' = beta E - sigma C,   T' = mu C - alpha T                    (eqs. 8 and 9)
    price = beta k d mu / ((alpha + k) (sigma + k)) + target terms   (A21, times -beta exp(-rt))
    E = Eb (1 - price Eb / 2a),   kept between 0 and Eb              (A23 and A8)

The price's terms are regrouped here so that they stay finite at alpha = sigma.
A24 and A25 hold only between the times at which a bound on emissions starts or
stops to bind, so the stocks are integrated from their pulse responses instead.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import exprel

from replication.base.units import Array
from replication.economy.tahvonen.problem import Problem, Quadrature
from replication.economy.tahvonen.targets import CarbonMargins, terminal_multipliers

# A rate this small changes nothing within the longest horizon.
_NEGLIGIBLE_RATE = 1e-9
_REGIMES = {(True, True): "I", (True, False): "II", (False, True): "III", (False, False): "slack"}


def pulse_of_co2(problem: Problem, lag_yr: Array) -> Array:
    """CO2 and warming some time after one ppm is added, as two rows (eqs. 8 and 9)."""
    slow, fast = sorted([problem.carbon_decay, problem.heat_decay])
    overlap_yr = lag_yr * np.exp(-slow * lag_yr) * exprel((slow - fast) * lag_yr)
    return np.array(
        [np.exp(-problem.carbon_decay * lag_yr), problem.heating_c_per_ppm_yr * overlap_yr]
    )


def bequest_coefficients(problem: Problem) -> Array:
    """G1 and G2 of eq. 1: those given, or the infinite-horizon costates at t1 (A27, A28)."""
    if problem.bequest_per_c is not None:
        return np.array([problem.bequest_per_ppm, problem.bequest_per_c])
    if not problem.damage_slope:
        return np.zeros(2)
    k, grown = problem.net_discount_rate, np.exp(problem.output_growth * problem.horizon_yr)
    per_ppm = -k * problem.heating_c_per_ppm_yr / (problem.carbon_decay + k)
    scale = problem.damage_slope * grown / (problem.heat_decay + k)
    return np.asarray(scale * np.array([per_ppm, problem.heat_decay]))


def _discounted_warming(problem: Problem, lag_yr: Array) -> Array:
    """The integral up to each lag of the warming by one ppm, discounted at delta - r."""
    k, mu = problem.net_discount_rate, problem.heating_c_per_ppm_yr
    small, large = sorted([problem.carbon_decay + k, problem.heat_decay + k], key=abs)
    if abs(large) < _NEGLIGIBLE_RATE:
        return mu * lag_yr**2 / 2
    remaining_c = np.exp(-k * lag_yr) * pulse_of_co2(problem, lag_yr)[1]
    return np.asarray((mu * lag_yr * exprel(-small * lag_yr) - remaining_c) / large)


def margins(problem: Problem, t: Array) -> CarbonMargins:
    """The damage that a GtC emitted at each time does, and what is left of it at t1."""
    k, d, lag_yr = problem.net_discount_rate, problem.damage_slope, problem.horizon_yr - t
    left = pulse_of_co2(problem, lag_yr)
    at_horizon = bequest_coefficients(problem) * np.exp(-problem.output_growth * problem.horizon_yr)
    if problem.bequest_per_c is None:
        per_ppm = np.full(len(t), 0.0 - at_horizon[0])  # A21 with A1 = A2 = 0
    else:
        # By parts, damage from the rate of warming is interest on its level, plus its last value.
        at_end = np.exp(-k * lag_yr) * (d * left[1] - at_horizon @ left)
        per_ppm = k * d * _discounted_warming(problem, lag_yr) + at_end
    return CarbonMargins(t, problem.ppm_per_gtc * per_ppm, problem.ppm_per_gtc * left)


def integrate_stocks(problem: Problem, grid: Quadrature, emissions_gtc: Array) -> Array:
    """CO2 and warming at the edges of the panels, given emissions at the nodes."""
    widths = np.diff(grid.edges)
    lag_yr = grid.edges[1:, None] - grid.nodes.reshape(len(widths), -1)
    added_ppm = (problem.ppm_per_gtc * grid.weights * emissions_gtc).reshape(lag_yr.shape)
    added = (pulse_of_co2(problem, lag_yr) * added_ppm).sum(axis=-1)
    steps = np.vstack([added, pulse_of_co2(problem, widths), np.exp(-problem.heat_decay * widths)])
    stocks = [(problem.initial_ppm, problem.initial_c)]
    for new_ppm, new_c, ppm_kept, heating, heat_kept in steps.T.tolist():
        ppm, warming_c = stocks[-1]
        stocks.append((ppm_kept * ppm + new_ppm, heat_kept * warming_c + heating * ppm + new_c))
    return np.array(stocks).T


@dataclass(frozen=True)
class Programme:
    """An emission programme and what follows from it.

    Costs are present values in trillions of 1990 dollars.

    Parameters
    ----------
    problem
        The parameters by which it is valued.
    path
        The columns of ``optimal_path``, indexed by time at every quarter of a year.
    abatement_cost
        The integral of A in eq. 1, in trillions of dollars.
    multipliers
        The prices of the two targets at t1, net of output growth, in trillions of dollars per
        ppm and per °C. Each is zero if its target is slack or absent.
    """

    problem: Problem
    path: pd.DataFrame
    abatement_cost: float
    multipliers: Array

    @property
    def annual(self) -> pd.DataFrame:
        """The path at t = 0, 1, ..., t1."""
        years = self.path[self.path["t"] % 1 == 0].reset_index(drop=True)
        return years.assign(t=np.arange(len(years)))

    @property
    def end(self) -> Array:
        """CO2 and warming at t1."""
        return np.array([self.path[name].iloc[-1] for name in ("concentration_ppm", "warming_c")])

    @property
    def regime(self) -> str:
        """The terminal regime of section 4a: both targets bind (I), CO2 (II) or warming (III)."""
        return _REGIMES[bool(self.multipliers[0]), bool(self.multipliers[1])]

    @property
    def potential_warming_c(self) -> float:
        """The warming still to come if CO2 were held at its level at t1 (section 6b)."""
        return float(self.problem.equilibrium_c_per_ppm * self.end[0] - self.end[1])

    @property
    def warming_rate(self) -> "pd.Series[float]":
        """Degrees a year, eq. 9."""
        heating = self.problem.heating_c_per_ppm_yr * self.path["concentration_ppm"]
        return heating - self.problem.heat_decay * self.path["warming_c"]

    @property
    def annual_cost(self) -> "pd.Series[float]":
        """A + D of eq. 2, net of output growth."""
        abating = self.problem.full_abatement_trillion * self.path["abatement"] ** 2
        return abating + self.problem.damage_slope * self.warming_rate

    @property
    def damage_cost(self) -> float:
        """Damage up to t1."""
        from scipy.integrate import simpson

        t = self.path["t"].to_numpy()
        discounted = self.warming_rate.to_numpy() * np.exp(-self.problem.net_discount_rate * t)
        return self.problem.damage_slope * float(simpson(discounted, x=t))

    @property
    def cost(self) -> float:
        """Abatement and damage, less the bequest."""
        discount = np.exp(-self.problem.discount_rate * self.problem.horizon_yr)
        bequest = discount * bequest_coefficients(self.problem) @ self.end
        return self.abatement_cost + self.damage_cost - float(bequest)

    @property
    def welfare(self) -> float:
        """W of eq. 1."""
        years, k = self.problem.horizon_yr, self.problem.net_discount_rate
        return float(self.problem.output_trillion * years * exprel(-k * years)) - self.cost


def _programme(problem: Problem, price: Callable[[Array], Array], multipliers: Array) -> Programme:
    grid = Quadrature.over(problem.horizon_yr, problem.delay_yr)
    t, edges = grid.nodes, grid.edges
    abated = problem.abatement(t, price(t))
    stocks = integrate_stocks(problem, grid, problem.baseline_gtc(t) * (1 - abated))
    path = problem.path(edges, problem.abatement(edges, price(edges)), price(edges), stocks)
    squares = grid.weights @ (abated**2 * np.exp(-problem.net_discount_rate * t))
    cost = problem.full_abatement_trillion * float(squares)
    return Programme(problem, path.set_axis(pd.Index(edges)), cost, multipliers)


def optimum(problem: Problem) -> Programme:
    """The best programme with the paper's own carbon cycle, with its costs and welfare.

    Parameters
    ----------
    problem
        The parameters. They also choose the strategy: priced damage, a target, or both.

    Returns
    -------
    Programme
        Its ``path`` has the columns of ``optimal_path``, at every quarter of a year.

    Raises
    ------
    InputError
        If the target cannot be met. The message gives the nearest one that can.
    SolverError
        If the prices that meet the target cannot be resolved.
    """
    grid = Quadrature.over(problem.horizon_yr, problem.delay_yr)
    without_emissions = integrate_stocks(problem, grid, np.zeros_like(grid.nodes))[:, -1]
    found = terminal_multipliers(problem, grid, margins(problem, grid.nodes), without_emissions)
    return _programme(problem, lambda t: margins(problem, t).price(problem, found), found)


def uncontrolled(problem: Problem) -> Programme:
    """Business as usual, eq. 4: the programme that abates nothing.

    Parameters
    ----------
    problem
        The parameters. Its damage values the programme, and any target is ignored.

    Returns
    -------
    Programme
        In the same form as that of ``optimum``, with a tax of zero.
    """
    return _programme(problem, np.zeros_like, np.zeros(2))


def constant_emissions(problem: Problem, level_gtc: float) -> Programme:
    """The proposal of section 5b, under the tax that holds emissions at one level."""

    def price(t: Array) -> Array:
        baseline_gtc = problem.baseline_gtc(t)
        return 2 * problem.full_abatement_trillion * (1 - level_gtc / baseline_gtc) / baseline_gtc

    return _programme(problem, price, np.zeros(2))
