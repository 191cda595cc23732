"""The runs behind Figures 3 to 7, and behind sections 5a and 5b."""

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
from replication.papers.tahvonen1994.experiments import tables

STANDARD = Problem()
DAMAGE_PERCENTS = (0, 1, 2, 3, 4)
TARGETS_C = (6.8, 4, 3.5, 3, 2.5, 2)
#: The two programmes of Figure 6.
DELAYED = {"target-oriented": {"T_hat": 2.5}, "cost-oriented": {"gamma": 0.03}}


_remembered = cache(optimum)


def solved(problem: Problem = STANDARD, **symbols: float) -> Programme:
    """The optimum with these values changed. Each is solved once, and each caller gets a copy."""
    best = _remembered(problem.where(**symbols))
    return replace(best, path=best.path.copy(), multipliers=best.multipliers.copy())


def cost_oriented() -> pd.DataFrame:
    """Figure 3."""
    return tables.pricing_table({p: solved(gamma=p / 100) for p in np.arange(17) / 4})


def target_oriented() -> pd.DataFrame:
    """Figure 4."""
    return tables.target_table({target: solved(T_hat=target) for target in TARGETS_C})


def terminal_warming(problem: Problem = STANDARD) -> pd.DataFrame:
    """Figure 5."""
    return tables.ceiling_table({ppm: solved(problem, C_hat=ppm) for ppm in range(100, 451, 10)})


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

    def delayed(strategy: str) -> dict[float, Programme]:
        return {yr: solved(STANDARD, **DELAYED[strategy], delay=yr) for yr in range(0, 61, 2)}

    return tables.delay_table(target=delayed("target-oriented"), priced=delayed("cost-oriented"))


def delay_crossing_yr(problem: Problem, in_dollars: bool) -> float:
    """The delay that costs the two programmes the same."""
    from scipy.optimize import brentq

    def gap(delay_yr: float) -> float:
        target, cost = (delay_cost(name, delay_yr, problem)[in_dollars] for name in DELAYED)
        return target - cost

    return float(brentq(gap, 5, 62, xtol=1e-3))


def equilibrium_gaps() -> pd.DataFrame:
    """Figure 7."""
    return tables.equilibrium_table({p: solved(gamma=p / 100) for p in np.arange(9) / 2})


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
    columns = tables.PATH_COLUMNS[:4]
    return tables.stacked({name: run.annual[columns] for name, run in paths.items()}, "policy")
