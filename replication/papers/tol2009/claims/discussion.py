"""The claims of the abstract and section 5, which the paper argues for without running them.

Each test is a function of tables, so that a control can feed it other numbers.
"""

import numpy as np
import pandas as pd

from replication.ledger import Finding
from replication.papers.tol2009.claims.forms import WITH_FEEDBACK, Claims, listed, rows
from replication.papers.tol2009.experiments import prices, targets
from replication.papers.tol2009.readings import TolChoices

#: What "reasonably approximates" allows, as a share of the feedback's own effect.
_ROUGHLY = 0.25


def _added(table: pd.DataFrame) -> pd.DataFrame:
    return table.sub(table["none"], axis="index")[WITH_FEEDBACK]


def _share_of_effect(table: pd.DataFrame, source: str) -> "pd.Series[float]":
    """What a stand-in adds to a price, over what the feedback itself adds."""
    added = rows(_added(table))
    return added[source] / added["feedback"]


def mimics_only_the_low_feedback(taxes: pd.DataFrame, source: str) -> bool:
    """Whether a stand-in gives the low feedback's effect on a target's tax, but not the high's."""
    error = (_share_of_effect(taxes, source) - 1).abs()
    return bool(error["low"] < _ROUGHLY < error["high"])


def of_the_premium(social_cost: "pd.Series[float]", pigou: pd.DataFrame) -> Claims:
    """The paper's three statements that the premium is small, and the signs that they imply."""
    parts = prices.premium_parts(social_cost, pigou)
    premium, direct, severity = parts["premium"], parts["direct"], parts["severity"]
    beside_severity = f"The premium is {listed(premium)} $/tC, and the rest {listed(severity)}."
    claims: Claims = {
        "premium-exists": Finding(bool((premium > 0).all()), f"{listed(premium)} $/tC."),
        "premium-beside-direct": Finding(
            bool((premium.abs() < direct / 2).all()),
            f"The premium is {listed(100 * premium / direct, 0)}% of the direct benefit.",
        ),
        "s3-premium-lag": Finding(
            bool((parts["lag"].abs() < parts["in_step"] / 2).all()),
            f"It lags by {listed(100 * parts['lag'] / parts['in_step'], 0)}% of such a rise.",
        ),
        "s5-premium-lesser": Finding(bool((premium < severity).all()), beside_severity),
        "s5-premium-small": Finding(
            bool((premium.abs() < severity.abs() / 2).all()), beside_severity
        ),
    }
    # A negative social cost leaves no tax to divide into parts.
    return claims if (pigou > 0).all(axis=None) else dict.fromkeys(claims)


def of_the_stand_ins(social_cost: pd.DataFrame, taxes: pd.DataFrame) -> Claims:
    """Whether higher emissions move the social cost and a target's tax as the feedback does."""
    cost_share = _share_of_effect(social_cost, "more fossil fuel")
    tax_share = _share_of_effect(taxes, "more fossil fuel")
    cost_added, tax_added = _added(social_cost)["mid"], _added(taxes)["mid"]
    return {
        "s5-like-emissions-sign": Finding(
            bool((cost_added > 0).all() and (tax_added > 0).all()),
            f"The central feedback and its three stand-ins add {listed(cost_added)} $/tC to the "
            f"social cost, and {listed(tax_added, 1)} to the tax.",
        ),
        "s5-like-emissions-damage": Finding(
            bool(((cost_share - 1).abs() < _ROUGHLY).all()),
            f"More fossil fuel gives {listed(100 * cost_share, 0)}% of the feedback's effect.",
        ),
        "s5-like-emissions-target": Finding(
            mimics_only_the_low_feedback(taxes, "more fossil fuel"),
            f"More fossil fuel gives {listed(100 * tax_share, 0)}% of the feedback's effect.",
        ),
    }


def of_the_tightening(tightening_w_m2: "pd.Series[float]") -> Claims:
    """Whether the low feedback is worth the same tightening of each target."""
    error = tightening_w_m2 / tightening_w_m2.mean() - 1
    return {
        "s5-like-stricter-target": Finding(
            bool((error.abs() < _ROUGHLY).all()),
            f"The low feedback is worth {listed(tightening_w_m2)} W/m² at the three targets.",
        )
    }


def of_the_tax_map(table: pd.DataFrame) -> Claims:
    """Whether the tax leaps, over feedback (rows) and climate sensitivity (columns)."""
    taxes = table.to_numpy()
    steps = np.concatenate([(taxes[1:] / taxes[:-1]).flat, (taxes.T[1:] / taxes.T[:-1]).flat])
    largest_step = steps[np.isfinite(steps)].max(initial=1)
    unattainable, extreme = np.isinf(taxes), targets.extreme_share(table)
    area = f"{extreme:.1%} of the map's area."
    return {
        "s5-bifurcation": Finding(
            largest_step > 2 and bool(unattainable.any()),
            f"One step multiplies the tax by up to {largest_step:.1f}, and {unattainable.sum()} "
            f"of {taxes.size} points are unattainable.",
        ),
        "s5-small-region": Finding(0 < extreme < 0.25, area),
        "s5-lesser-region": Finding(0 < extreme < 0.5, area),
    }


def of_the_damage_map(costs: pd.DataFrame) -> Claims:
    """Whether a price bends sharply as the feedback grows, on a map like the tax's."""
    feedbacks = costs.index.to_numpy(dtype=float)
    slopes = np.diff(costs, axis=0) / np.diff(feedbacks)[:, None]
    bends = np.diff(slopes, axis=0) / ((feedbacks[2:] - feedbacks[:-2]) / 2)[:, None]
    steepest, bend = np.abs(slopes).max(), np.abs(bends).max()
    return {
        "s5-smooth-damage": Finding(
            bend < 0.25 * steepest,
            f"The steepest slope is {steepest:.2f} $/tC per unit of feedback, and it changes by "
            f"at most {bend:.2f} over one unit.",
        )
    }


def premium(choices: TolChoices) -> Claims:
    """The premium in one reading."""
    social_cost, pigou = prices.stand_in_prices(choices.model)
    return of_the_premium(rows(social_cost)["feedback"], pigou)


def like_higher_emissions(choices: TolChoices) -> Claims:
    """Whether higher emissions or a stricter target can stand in for the feedback."""
    social_cost = prices.stand_in_prices(choices.model)[0]
    return {
        **of_the_stand_ins(social_cost, targets.stand_in_taxes(choices)),
        **of_the_tightening(targets.equivalent_tightening_w_m2(choices)["low"]),
    }


def bifurcation(choices: TolChoices) -> Claims:
    """The tax and the social cost, within the paper's ranges of feedback and sensitivity."""
    return {
        **of_the_tax_map(targets.map_table(targets.mapped_taxes(choices))),
        **of_the_damage_map(targets.map_table(targets.mapped_social_costs(choices.model))),
    }
