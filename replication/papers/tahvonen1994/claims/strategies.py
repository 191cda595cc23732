"""The claims about the two strategies: sections 4 and 6b."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from replication.base.units import Array
from replication.economy.tahvonen import Problem, Programme
from replication.ledger import Finding
from replication.papers.tahvonen1994.claims.wording import NEAR, ROUNDING, STEADY_C_PER_YR, Claims
from replication.papers.tahvonen1994.experiments import programmes, tables
from replication.papers.tahvonen1994.experiments.programmes import (
    DAMAGE_PERCENTS,
    TARGETS_C,
    solved,
)

#: The targets of Figure 4 that Figure 5 calls low enough to end in equilibrium.
TIGHT_TARGETS_C = (3, 2.5, 2)


def _listed(values: Mapping[Any, float], form: str, unit: str) -> str:
    """The values of the runs of Figure 3 or Figure 4, in the order of the figure's legend."""
    first, last = next(iter(values)), list(values)[-1]
    runs = f"damage from 0 to {last}%" if first == 0 else f"targets from {first} down to {last} °C"
    numbers = ", ".join(format(round(value, 9) + 0.0, form) for value in values.values())
    return f"{numbers}{unit}, for {runs}"


def _series(programme: Programme, column: str) -> Array:
    return programme.path[column].to_numpy()


def _by_damage(problem: Problem) -> dict[int, Programme]:
    return {percent: solved(problem, gamma=percent / 100) for percent in DAMAGE_PERCENTS}


def tax_rises(usd_per_tc: Mapping[int, float]) -> Claims:
    """Whether the first tax, by damage in percent, starts at zero and rises by whole dollars."""
    rises = usd_per_tc[0] == 0 and np.diff(list(usd_per_tc.values())).min() >= 1
    return {"f3-tax-rises": Finding(bool(rises), _listed(usd_per_tc, ".0f", " $/tC"))}


def first_taxes(problem: Problem) -> Claims:
    """The left edge of Figure 3d."""
    taxes = {p: run.path["tax_usd_per_tc"][0.0] for p, run in _by_damage(problem).items()}
    return tax_rises(taxes) | {"f3-tax": taxes[4]}


def below_equilibrium(potential_c: Mapping[int, float]) -> Claims:
    """Whether warming is still to come at each damage, in percent, that is under 3."""
    below = all(to_come_c > 0 for percent, to_come_c in potential_c.items() if percent < 3)
    return {"f7-below": Finding(below, _listed(potential_c, ".2f", " °C"))}


def warming_to_come(problem: Problem) -> Claims:
    """Figure 7."""
    runs = _by_damage(problem)
    potential = {p: run.potential_warming_c for p, run in runs.items()}
    balanced = [p for p, run in runs.items() if abs(potential[p]) < NEAR * run.end[1]]
    return below_equilibrium(potential) | {
        "f7-potential": potential[2],
        "f7-equilibrium": Finding(
            balanced == [4], f"{potential[3]:.2f} °C to come at 3%, {potential[4]:.2f} °C at 4%"
        ),
    }


def early_cuts(problem: Problem, damage_share: float = 0.03) -> Claims:
    """Section 6b: priced damage against a target for the state in which it ends."""
    priced = solved(problem, gamma=damage_share)
    same_end = solved(problem, C_hat=priced.end[0], T_hat=priced.end[1])
    by_cost, by_target = (run.path["abatement"][0.0] for run in (priced, same_end))
    return {
        "combined-early-cuts": Finding(
            by_cost > by_target + ROUNDING,
            f"{by_cost:.1%} abated at first, against {by_target:.1%}",
        )
    }


def cost_oriented(problem: Problem) -> Claims:
    """Figures 3 and 7."""
    runs = _by_damage(problem)
    free, strict = runs[0], runs[4]
    late = {p: run.path["concentration_ppm"].loc[80.0:] for p, run in runs.items()}
    drift = {p: float((ppm / ppm.mean() - 1).abs().max()) for p, ppm in late.items()}
    reduction = tables.cost_reduction_percent(strict)
    early = reduction.loc[:20.0]
    final_rate = strict.warming_rate.iloc[-1]
    slowest = {p: float(run.warming_rate.min()) for p, run in runs.items()}
    concluded = first_taxes(problem) | warming_to_come(problem) | early_cuts(problem)
    return concluded | {
        "f3-emissions-0": strict.path["emissions_gtc"][0.0],
        "f3-emissions-70-free": free.path["emissions_gtc"][70.0],
        "f3-emissions-70": strict.path["emissions_gtc"][70.0],
        "f3-warming-free": free.end[1],
        "f3-warming": strict.end[1],
        "f3-steady": Finding(abs(final_rate) < STEADY_C_PER_YR, f"{final_rate:.4f} °C a year"),
        "f3-stabilised": Finding(
            [p for p in runs if drift[p] < NEAR] == [3, 4],
            "largest departure " + _listed(drift, ".1%", ""),
        ),
        "f3-welfare": tables.welfare_gain_percent(strict),
        "f3-payback": float(np.interp(0, early, early.index)),
        "f3-cost-cut": reduction.iloc[-1],
        "f3-no-cooling": Finding(
            min(slowest.values()) >= 0, "slowest " + _listed(slowest, ".4f", " °C a year")
        ),
    }


def climate_under_targets(problem: Problem, targets_c: Sequence[float] = TARGETS_C) -> Claims:
    """What the paper says of the shapes of the curves in Figure 4b and 4c."""
    runs = {target: solved(problem, T_hat=target) for target in targets_c}
    ratio = problem.equilibrium_c_per_ppm
    over_ppm = {t: _series(run, "concentration_ppm").max() - t / ratio for t, run in runs.items()}
    over_c = {t: _series(run, "warming_c").max() - t for t, run in runs.items()}
    missed_ppm = max(abs(run.end[0] - target / ratio) for target, run in runs.items())
    rates = {target: run.warming_rate.to_numpy() for target, run in runs.items()}
    last = {target: float(rate[-1]) for target, rate in rates.items()}
    slowest = {target: float(rate.min()) for target, rate in rates.items()}
    return {
        "f4-ceiling": Finding(missed_ppm < ROUNDING, f"within {missed_ppm:.6f} ppm of it"),
        "f4-steady": Finding(
            max(map(abs, last.values())) < STEADY_C_PER_YR, _listed(last, ".3f", " °C a year")
        ),
        "f4-warming-below": Finding(
            np.median(list(over_c.values())) < ROUNDING,
            "peak less ceiling " + _listed(over_c, "+.2f", " °C"),
        ),
        "f4-co2-below": Finding(
            np.median(list(over_ppm.values())) < ROUNDING,
            "peak less ceiling " + _listed(over_ppm, "+.0f", " ppm"),
        ),
        "f4-no-cooling": Finding(
            min(slowest.values()) >= -ROUNDING, "slowest " + _listed(slowest, ".4f", " °C a year")
        ),
    }


def timing(problem: Problem, targets_c: Sequence[float] = TARGETS_C) -> Claims:
    """When the cuts of Figure 4a come."""
    paths = {target: solved(problem, T_hat=target).path for target in targets_c}
    first, later = (paths[min(targets_c)]["abatement"][t] for t in (0.0, 50.0))
    deepest = {}
    for target, path in paths.items():
        times = path["t"].to_numpy()
        deepest[target] = times[np.argmax(problem.baseline_gtc(times) * path["abatement"])]
    return {
        "f4-early": Finding(
            first < NEAR < later,
            f"for {min(targets_c)} °C, {first:.1%} abated at first and {later:.0%} at 50",
        ),
        "f4-late": Finding(
            min(deepest.values()) > 75, "largest cut in year " + _listed(deepest, ".0f", "")
        ),
    }


def at_rest(problem: Problem, ends: Mapping[float, Array]) -> Claims:
    """Whether warming, eq. 9, has almost stopped at each target's final CO2 and temperature."""
    rates = {
        target: float(problem.heating_c_per_ppm_yr * ppm - problem.heat_decay * warming_c)
        for target, (ppm, warming_c) in ends.items()
    }
    steady = max(map(abs, rates.values())) < STEADY_C_PER_YR
    return {"f5-at-rest": Finding(steady, _listed(rates, ".4f", " °C a year"))}


def regimes(ends: pd.DataFrame, boundary_c: float) -> Claims:
    """Whether the ends of Figure 5 are in regime I up to the boundary, and in II above it."""
    expected = np.where(ends["ceiling_c"] <= boundary_c + ROUNDING, "I", "II")
    spans = ends.groupby("regime")["ceiling_ppm"]
    return {
        "f5-regimes": Finding(
            bool((ends["regime"] == expected).all()),
            ", ".join(f"regime {name} from {ppm.min()} to {ppm.max()} ppm" for name, ppm in spans),
        )
    }


def target_oriented(problem: Problem) -> Claims:
    """Figures 4 and 5."""
    runs = {target: solved(problem, T_hat=target) for target in TARGETS_C}
    free, ratio = solved(problem, gamma=0), problem.equilibrium_c_per_ppm
    gtc = {target: _series(run, "emissions_gtc") for target, run in runs.items()}
    dearer_gtc = _series(solved(problem, T_hat=2.5, a=7), "emissions_gtc")
    moved_gtc = float(np.abs(dearer_gtc - gtc[2.5]).max())
    lowest = {target: float(path.min()) for target, path in gtc.items()}
    ceiling, exact = (solved(problem, T_hat=3.25, equality=flag).cost for flag in (0, 1))
    boundary_c = programmes.regime_boundary_c(problem)
    concluded = (
        timing(problem)
        | at_rest(problem, {target: runs[target].end for target in TIGHT_TARGETS_C})
        | regimes(programmes.terminal_warming(problem), boundary_c)
    )
    return (
        concluded
        | climate_under_targets(problem)
        | {
            "f4-independent-of-a": Finding(
                moved_gtc < ROUNDING,
                f"a sevenfold cost moves the 2.5 °C path by {moved_gtc:.6f} GtC",
            ),
            "f4-free-ppm": free.end[0],
            "f4-free-equilibrium": free.end[0] * ratio,
            "f4-zero": Finding(
                lowest[3.5] == lowest[3] == 0, "lowest " + _listed(lowest, ".1f", " GtC")
            ),
            "f4-equality": Finding(
                exact > ceiling, f"{exact / ceiling - 1:.1%} dearer for 3.25 °C"
            ),
            "f5-boundary-c": boundary_c,
            "f5-boundary-ppm": boundary_c / ratio,
        }
    )
