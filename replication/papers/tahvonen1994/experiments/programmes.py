"""The runs behind Figures 3 to 7, and behind sections 5a and 5b."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from replication.economy.tahvonen.closed_form import (
    Programme,
    constant_emissions,
    optimum,
    uncontrolled,
)
from replication.economy.tahvonen.problem import Problem

STANDARD = Problem()
DAMAGE_PERCENTS = (0, 1, 2, 3, 4)
TARGETS_C = (6.8, 4, 3.5, 3, 2.5, 2)
#: The two programmes of Figure 6.
DELAYED = {"target-oriented": {"T_hat": 2.5}, "cost-oriented": {"gamma": 0.03}}
PATH_COLUMNS = ["t", "emissions_gtc", "concentration_ppm", "warming_c", "tax_usd_per_tc"]


_remembered = cache(optimum)


def solved(problem: Problem = STANDARD, **symbols: float) -> Programme:
    """The optimum with these values changed. Each is solved once, and each caller gets a copy."""
    best = _remembered(problem.where(**symbols))
    return replace(best, path=best.path.copy(), multipliers=best.multipliers.copy())


def _stacked(paths: Mapping[str, pd.DataFrame], name: str) -> pd.DataFrame:
    return pd.concat(paths, names=[name]).reset_index(level=0).reset_index(drop=True)


def welfare_gain_percent(programme: Programme) -> float:
    """W of eq. 1 against that of uncontrolled emissions."""
    return 100 * (programme.welfare / uncontrolled(programme.problem).welfare - 1)


def cost_reduction_percent(programme: Programme) -> "pd.Series[float]":
    """Each year's fall in abatement plus damage cost, against uncontrolled damage."""
    return 100 * (1 - programme.annual_cost / uncontrolled(programme.problem).annual_cost)


def cost_oriented() -> pd.DataFrame:
    """Figure 3. Rows without a time are the curve of panel (e)."""
    paths = []
    for percent in DAMAGE_PERCENTS:
        best = solved(gamma=percent / 100)
        path = best.path[PATH_COLUMNS].assign(cost_reduction_percent=cost_reduction_percent(best))
        paths.append(path[path["t"] % 1 == 0].assign(gamma_percent=percent))
    percents = np.arange(17) / 4
    gains = [welfare_gain_percent(solved(gamma=percent / 100)) for percent in percents]
    paths.append(pd.DataFrame({"gamma_percent": percents, "welfare_gain_percent": gains}))
    table = pd.concat(paths, ignore_index=True)
    return table[["gamma_percent", *table.columns.drop("gamma_percent")]]


def target_oriented() -> pd.DataFrame:
    """Figure 4."""
    paths = {f"{target:g} °C": solved(T_hat=target).annual[PATH_COLUMNS] for target in TARGETS_C}
    return _stacked(paths, "target")


def terminal_warming(problem: Problem = STANDARD) -> pd.DataFrame:
    """Figure 5."""
    rows = []
    for ceiling_ppm in range(100, 451, 10):
        best = solved(problem, C_hat=ceiling_ppm)
        allowed_c = ceiling_ppm * problem.equilibrium_c_per_ppm
        rows.append((ceiling_ppm, allowed_c, best.end[1], best.regime))
    return pd.DataFrame(rows, columns=["ceiling_ppm", "ceiling_c", "warming_c", "regime"])


def regime_boundary_c(problem: Problem = STANDARD) -> float:
    """The target below which warming binds as well as CO2."""
    from scipy.optimize import brentq

    def room_c(target_c: float) -> float:
        ceiling_ppm = target_c / problem.equilibrium_c_per_ppm
        return float(
            target_c - optimum(problem.where(C_hat=ceiling_ppm, T_hat=2 * target_c)).end[1]
        )

    return float(brentq(room_c, 2, 4, xtol=1e-6))


def regimes() -> pd.DataFrame:
    """One optimum in each terminal regime, and one with equality targets."""
    cases: dict[str, dict[str, float]] = {
        "2.5 °C": {"T_hat": 2.5},
        "3.5 °C": {"T_hat": 3.5},
        "2.5 °C after a delay of 64.8 years": {"T_hat": 2.5, "delay": 64.8},
        "3.5 °C as an equality": {"T_hat": 3.5, "equality": 1},
    }
    rows = []
    for name, symbols in cases.items():
        best = solved(STANDARD, **symbols)
        rate = round(best.warming_rate.iloc[-1], 9) + 0.0
        rows.append((name, best.regime, *best.end, rate, best.abatement_cost))
    columns = ["concentration_ppm", "warming_c", "warming_c_per_yr", "abatement_cost_trillion"]
    return pd.DataFrame(rows, columns=["target", "regime", *columns])


def delay_cost(strategy: str, delay_yr: float, problem: Problem = STANDARD) -> tuple[float, float]:
    """What a delay adds to a programme's cost: in percent of that cost, and in trillions."""
    prompt, late = (solved(problem, **DELAYED[strategy], delay=d).cost for d in (0, delay_yr))
    return 100 * (late / prompt - 1), late - prompt


def delay_costs() -> pd.DataFrame:
    """Figure 6."""
    rows = [(name, yr, *delay_cost(name, yr)) for name in DELAYED for yr in range(0, 61, 2)]
    columns = ["strategy", "delay_yr", "extra_cost_percent", "extra_cost_trillion"]
    return pd.DataFrame(rows, columns=columns)


def delay_crossing_yr(problem: Problem, in_dollars: bool) -> float:
    """The delay that costs the two programmes the same."""
    from scipy.optimize import brentq

    def gap(delay_yr: float) -> float:
        target, cost = (delay_cost(name, delay_yr, problem)[in_dollars] for name in DELAYED)
        return target - cost

    return float(brentq(gap, 5, 62, xtol=1e-3))


def equilibrium_gaps() -> pd.DataFrame:
    """Figure 7."""
    rows = []
    for percent in np.arange(9) / 2:
        best = solved(gamma=percent / 100)
        rows.append((percent, best.end[1], best.end[1] + best.potential_warming_c))
    return pd.DataFrame(rows, columns=["gamma_percent", "warming_c", "equilibrium_c"])


def discounting() -> pd.DataFrame:
    """Initial emissions of each strategy against the discount rate (section 5a)."""
    rows = [
        (
            name,
            percent,
            solved(STANDARD, **symbols, delta=percent / 100).path["emissions_gtc"].iloc[0],
        )
        for name, symbols in DELAYED.items()
        for percent in [2.02, *np.arange(17, 81) / 8]
    ]
    return pd.DataFrame(rows, columns=["strategy", "delta_percent", "initial_emissions_gtc"])


def proposal(problem: Problem = STANDARD, level_gtc: float | None = None) -> Programme:
    """Emissions held at their 1990 level, or at another."""
    return constant_emissions(problem, level_gtc or problem.initial_gtc)


def cheapest_equivalent(held: Programme, end: tuple[float, float] | None = None) -> Programme:
    """The cheapest programme with the proposal's own end state, or with another."""
    ppm, warming_c = held.end if end is None else end
    return optimum(held.problem.where(gamma=0, C_hat=ppm, T_hat=warming_c, equality=1))


def saving_percent(held: Programme, end: tuple[float, float] | None = None) -> float:
    """The share of the proposal's abatement cost that the cheapest equivalent saves."""
    return 100 * (1 - cheapest_equivalent(held, end).abatement_cost / held.abatement_cost)


def break_even_percent(held: Programme) -> float:
    """The gamma at which the proposal is as good as no control (eq. 16); cost is linear in it."""
    problem = held.problem.where(gamma=0.01)
    with_damage = replace(held, problem=problem).cost - held.abatement_cost
    return held.abatement_cost / (uncontrolled(problem).cost - with_damage)


def stabilisation() -> pd.DataFrame:
    """The proposal beside its cheapest equivalent, which section 5b describes but does not show."""
    held = proposal()
    paths = {"constant emissions": held, "cheapest equivalent": cheapest_equivalent(held)}
    return _stacked({name: run.annual[PATH_COLUMNS[:4]] for name, run in paths.items()}, "policy")
