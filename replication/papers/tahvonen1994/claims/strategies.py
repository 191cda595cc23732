"""The claims about the two strategies: sections 4 and 6b."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from replication.base.units import Array
from replication.economy.tahvonen import Problem, Programme
from replication.ledger import Finding
from replication.papers.tahvonen1994.claims.wording import NEAR, ROUNDING, STEADY_C_PER_YR, Claims
from replication.papers.tahvonen1994.experiments import programmes
from replication.papers.tahvonen1994.experiments.programmes import (
    DAMAGE_PERCENTS,
    TARGETS_C,
    solved,
)


def _listed(values: Mapping[Any, float], form: str, unit: str) -> str:
    """The values of the runs of Figure 3 or Figure 4, in the order of the figure's legend."""
    first, *_, last = values
    by_damage = tuple(values) == DAMAGE_PERCENTS
    runs = "damage from 0 to 4%" if by_damage else f"targets from {first} down to {last} °C"
    numbers = ", ".join(format(round(value, 9) + 0.0, form) for value in values.values())
    return f"{numbers}{unit}, for {runs}"


def _series(programme: Programme, column: str) -> Array:
    return programme.path[column].to_numpy()


def cost_oriented(problem: Problem) -> Claims:
    """Figures 3 and 7."""
    runs = {percent: solved(problem, gamma=percent / 100) for percent in DAMAGE_PERCENTS}
    free, strict = runs[0], runs[4]
    late = {p: run.path["concentration_ppm"].loc[80.0:] for p, run in runs.items()}
    drift = {p: float((ppm / ppm.mean() - 1).abs().max()) for p, ppm in late.items()}
    reduction = programmes.cost_reduction_percent(strict)
    early = reduction.loc[:20.0]
    final_rate = strict.warming_rate.iloc[-1]
    slowest = {p: float(run.warming_rate.min()) for p, run in runs.items()}
    potential = {p: run.potential_warming_c for p, run in runs.items()}
    balanced = [p for p, run in runs.items() if abs(potential[p]) < NEAR * run.end[1]]
    same_end = solved(problem, C_hat=runs[3].end[0], T_hat=runs[3].end[1])
    by_cost, by_target = (run.path["abatement"][0.0] for run in (runs[3], same_end))
    return {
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
        "f3-tax": strict.path["tax_usd_per_tc"][0.0],
        "f3-welfare": programmes.welfare_gain_percent(strict),
        "f3-payback": float(np.interp(0, early, early.index)),
        "f3-cost-cut": reduction.iloc[-1],
        "f3-no-cooling": Finding(
            min(slowest.values()) >= 0, "slowest " + _listed(slowest, ".4f", " °C a year")
        ),
        "f7-potential": potential[2],
        "f7-below": Finding(
            all(potential[p] > 0 for p in (0, 1, 2)), _listed(potential, ".2f", " °C")
        ),
        "f7-equilibrium": Finding(
            balanced == [4], f"{potential[3]:.2f} °C to come at 3%, {potential[4]:.2f} °C at 4%"
        ),
        "combined-early-cuts": Finding(
            by_cost > by_target, f"{by_cost:.1%} abated at first, against {by_target:.1%}"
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


def target_oriented(problem: Problem) -> Claims:
    """Figures 4 and 5."""
    runs = {target: solved(problem, T_hat=target) for target in TARGETS_C}
    free, ratio = solved(problem, gamma=0), problem.equilibrium_c_per_ppm
    times, baseline_gtc = _series(free, "t"), _series(free, "emissions_gtc")
    gtc = {target: _series(run, "emissions_gtc") for target, run in runs.items()}
    dearer_gtc = _series(solved(problem, T_hat=2.5, a=7), "emissions_gtc")
    moved_gtc = float(np.abs(dearer_gtc - gtc[2.5]).max())
    lowest = {target: float(path.min()) for target, path in gtc.items()}
    first, later = (runs[2].path["abatement"][t] for t in (0.0, 50.0))
    deepest = {target: times[np.argmax(baseline_gtc - path)] for target, path in gtc.items()}
    ceiling, exact = (solved(problem, T_hat=3.25, equality=flag).cost for flag in (0, 1))
    boundary_c = programmes.regime_boundary_c(problem)
    ends = programmes.terminal_warming(problem)
    expected = np.where(ends["ceiling_c"] < boundary_c, "I", "II")
    return climate_under_targets(problem) | {
        "f4-independent-of-a": Finding(
            moved_gtc < ROUNDING, f"a sevenfold cost moves the 2.5 °C path by {moved_gtc:.6f} GtC"
        ),
        "f4-free-ppm": free.end[0],
        "f4-free-equilibrium": free.end[0] * ratio,
        "f4-zero": Finding(
            lowest[3.5] == lowest[3] == 0, "lowest " + _listed(lowest, ".1f", " GtC")
        ),
        "f4-early": Finding(
            first < NEAR < later, f"for 2 °C, {first:.1%} abated at first and {later:.0%} at 50"
        ),
        "f4-late": Finding(
            min(deepest.values()) > 75, "largest cut in year " + _listed(deepest, ".0f", "")
        ),
        "f4-equality": Finding(exact > ceiling, f"{exact / ceiling - 1:.1%} dearer for 3.25 °C"),
        "f5-boundary-c": boundary_c,
        "f5-boundary-ppm": boundary_c / ratio,
        "f5-regimes": Finding(
            bool((ends["regime"] == expected).all()),
            ", ".join(
                f"regime {name} from {ppm.min()} to {ppm.max()} ppm"
                for name, ppm in ends.groupby("regime")["ceiling_ppm"]
            ),
        ),
    }
