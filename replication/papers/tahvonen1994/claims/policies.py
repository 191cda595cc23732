"""The claims of section 5: delay, discounting and a freeze on emissions."""

from functools import cache

import numpy as np

from replication.economy.tahvonen import Problem
from replication.ledger import Finding
from replication.papers.tahvonen1994.claims.wording import NEAR, ROUNDING, STEADY_C_PER_YR, Claims
from replication.papers.tahvonen1994.experiments import programmes
from replication.papers.tahvonen1994.experiments.programmes import DAMAGE_PERCENTS, STANDARD, solved
from replication.papers.tahvonen1994.readings import TahvonenChoices

#: The years over which section 5b calls temperature about stable.
LAST_YEARS = slice(85.0, 100.0)


def cheap_at_first(after_40_percent: float, after_60_percent: float) -> Claims:
    """Whether a delay of 40 years adds little to the cost, and the next 20 years add more."""
    return {
        "f6-cheap": Finding(
            0 < after_40_percent < min(100 * NEAR, after_60_percent - after_40_percent),
            f"{after_40_percent:.1f}% after 40 years and {after_60_percent:.1f}% after 60",
        )
    }


def has_threshold(break_even_percent: float) -> Claims:
    """Whether the freeze loses at the paper's lowest damage, and wins at its highest."""
    inside = min(DAMAGE_PERCENTS) < break_even_percent < max(DAMAGE_PERCENTS)
    return {"proposal-threshold": Finding(inside, f"it breaks even at {break_even_percent:.2f}%")}


def delay(choices: TahvonenChoices) -> Claims:
    """Figure 6."""
    problem = choices.problem
    late = solved(problem, T_hat=2.5, delay=60)
    after_40, after_60 = (programmes.delay_cost("target-oriented", d, problem)[0] for d in (40, 60))
    return cheap_at_first(after_40, after_60) | {
        "f6-feasible": Finding(
            late.end[1] < 2.5 + ROUNDING and late.path["emissions_gtc"].min() >= 0,
            f"the delayed path ends at {late.end[1]:.3f} °C",
        ),
        "f6-60": after_60,
        "f6-40": after_40,
        "f6-crossing": programmes.delay_crossing_yr(problem, choices.delay_in_dollars),
    }


def discounting(problem: Problem) -> Claims:
    """The second half of section 5a."""
    patient, impatient = (
        solved(problem, T_hat=2.5, delta=rate).path["emissions_gtc"] for rate in (0.02, 0.04)
    )
    first, last = ((impatient - patient).loc[span].mean() for span in np.s_[:25.0, 75.0:])
    # Cost-oriented emissions do not depend on the starting state, so all readings share these.
    percents = np.arange(9, 41) / 4
    gtc = np.array([solved(gamma=0.03, delta=p / 100).path["emissions_gtc"][0.0] for p in percents])
    turn, steps = int(gtc.argmin()), np.sign(np.diff(gtc))
    return {
        "discount-target": Finding(
            first > 0 > last, f"on average {first:+.2f} GtC a year early and {last:+.2f} late"
        ),
        "discount-u-shape": Finding(
            bool(0 < turn < len(steps) and (steps[:turn] < 0).all() and (steps[turn:] > 0).all()),
            f"emissions are lowest near δ = {percents[turn]:g}%",
        ),
    }


@cache
def _nearest_damage_percent() -> float:
    from scipy.optimize import minimize_scalar

    def distance(percent: float) -> float:
        gap = solved(gamma=percent / 100).path["emissions_gtc"] - STANDARD.initial_gtc
        return float((gap**2).mean())

    return float(minimize_scalar(distance, bounds=(0, 8)).x)


def freeze(choices: TahvonenChoices) -> Claims:
    """Section 5b, and the remark of section 2a that a freeze leaves output growing."""
    problem, end = choices.problem, choices.freeze_end
    held = programmes.proposal(problem)
    cheapest = programmes.cheapest_equivalent(held, end)
    rate, cheapest_rate = (run.warming_rate.iloc[-1] for run in (held, cheapest))
    fastest = cheapest.warming_rate.loc[LAST_YEARS].abs().max()
    net = problem.output_trillion - problem.full_abatement_trillion * held.annual["abatement"] ** 2
    slowest_growth = problem.output_growth + np.diff(np.log(net)).min()
    break_even = programmes.break_even_percent(held)
    return has_threshold(break_even) | {
        "proposal-output": Finding(slowest_growth > 0, f"by at least {slowest_growth:.2%} a year"),
        "proposal-nearest": _nearest_damage_percent(),
        "proposal-break-even": break_even,
        "proposal-warming": held.end[1],
        "proposal-ppm": held.end[0],
        "proposal-equilibrium": held.end[1] + held.potential_warming_c,
        "proposal-rising": Finding(rate > 0, f"{rate:.4f} °C a year"),
        "proposal-stable": Finding(fastest < STEADY_C_PER_YR, f"up to {fastest:.4f} °C a year"),
        "proposal-superior": Finding(
            cheapest_rate < rate - ROUNDING and cheapest.end[1] < held.end[1] + ROUNDING,
            f"it ends at {cheapest.end[1]:.2f} °C and {cheapest_rate:.4f} °C a year, and the "
            f"freeze at {held.end[1]:.2f} °C and {rate:.4f} °C a year",
        ),
        "proposal-saving-3": programmes.saving_percent(held, end),
        "proposal-saving-4": programmes.saving_percent(
            programmes.proposal(problem.where(delta=0.04)), end
        ),
    }
