"""The claims of section 5, which the paper argues for without running them."""

import numpy as np
import pandas as pd

from replication.ledger import Finding
from replication.papers.tol2009.claims.forms import WITH_FEEDBACK, Claims, listed, rows
from replication.papers.tol2009.experiments import prices, targets
from replication.papers.tol2009.readings import TolChoices

#: What "reasonably approximates" allows, as a share of the feedback's own effect.
_ROUGHLY = 0.25
_EXTREME_FACTOR = 10


def _share_of_effect(table: pd.DataFrame, source: str) -> "pd.Series[float]":
    """What a stand-in adds to a price, over what the feedback itself adds."""
    added = rows(table.sub(table["none"], axis="index")[WITH_FEEDBACK])
    return added[source] / added["feedback"]


def mimics_only_the_low_feedback(choices: TolChoices, source: str) -> bool:
    """Whether a stand-in gives the low feedback's effect on a target's tax, but not the high's."""
    error = (_share_of_effect(targets.stand_in_taxes(choices), source) - 1).abs()
    return bool(error["low"] < _ROUGHLY < error["high"])


def like_higher_emissions(choices: TolChoices) -> Claims:
    """The premium, and whether higher emissions or a stricter target can stand in."""
    social_cost, pigou = prices.stand_in_prices(choices.model)
    live, fixed = rows(pigou)["feedback"], rows(pigou)["fixed release"]
    severity, premium = (fixed - live["none"])[WITH_FEEDBACK], (live - fixed)[WITH_FEEDBACK]
    cost_share = _share_of_effect(social_cost, "more fossil fuel")
    tax_share = _share_of_effect(targets.stand_in_taxes(choices), "more fossil fuel")
    tightening = targets.equivalent_tightening_w_m2(choices)["low"].to_numpy()
    return {
        "s5-premium-small": Finding(
            bool((premium.abs() < severity.abs() / 2).all()),
            f"The premium is {listed(premium)} $/tC, and the rest {listed(severity)}.",
        ),
        "s5-like-emissions-damage": Finding(
            bool(((cost_share - 1).abs() < _ROUGHLY).all()),
            f"More fossil fuel gives {listed(100 * cost_share, 0)}% of the feedback's effect.",
        ),
        "s5-like-emissions-target": Finding(
            mimics_only_the_low_feedback(choices, "more fossil fuel"),
            f"More fossil fuel gives {listed(100 * tax_share, 0)}% of the feedback's effect.",
        ),
        "s5-like-stricter-target": Finding(
            bool((np.abs(tightening / tightening.mean() - 1) < _ROUGHLY).all()),
            f"The low feedback is worth {listed(tightening)} W/m² at the three targets.",
        ),
    }


def bifurcation(choices: TolChoices) -> Claims:
    """Whether the tax leaps, within the paper's ranges of feedback and sensitivity."""
    taxes = targets.mapped_taxes(choices)
    steps = np.concatenate([(taxes[1:] / taxes[:-1]).flat, (taxes.T[1:] / taxes.T[:-1]).flat])
    largest_step = steps[np.isfinite(steps)].max(initial=1)
    unattainable = np.isinf(taxes)
    extreme = (taxes > _EXTREME_FACTOR * taxes[0]).mean()
    return {
        "s5-bifurcation": Finding(
            largest_step > 2 and bool(unattainable.any()),
            f"One step multiplies the tax by up to {largest_step:.1f}, and {unattainable.sum()} "
            f"of {taxes.size} points are unattainable.",
        ),
        "s5-small-region": Finding(0 < extreme < 0.25, f"{extreme:.0%} of the map."),
    }


def smooth_damage(choices: TolChoices) -> Claims:
    """Whether the social cost leaps on the same map."""
    widths = np.diff(targets.MAP_FEEDBACKS_GTC_PER_C)[:, None]
    slopes = np.diff(targets.mapped_social_costs(choices.model), axis=0) / widths
    steepest, bend = np.abs(slopes).max(), np.abs(np.diff(slopes, axis=0)).max()
    return {
        "s5-smooth-damage": Finding(
            bend < 0.25 * steepest,
            f"The steepest slope is {steepest:.2f} $/tC per unit of feedback, and consecutive "
            f"slopes differ by at most {bend:.2f}.",
        )
    }
