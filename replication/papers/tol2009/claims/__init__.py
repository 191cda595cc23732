"""Every claim of the ledger, computed. The thresholds for vague words are in its descriptions."""

from collections.abc import Callable, Sequence

import numpy as np

from replication.base.progress import track
from replication.papers.tol2009.claims import discussion, efficiency, stabilisation
from replication.papers.tol2009.claims.forms import Claims
from replication.papers.tol2009.readings import HEADLINE, TolChoices

_MAIN_STAGES = (
    efficiency.concentrations, efficiency.social_costs, efficiency.efficient_policy,
    stabilisation.three_targets, stabilisation.middle_target, discussion.premium,
    discussion.like_higher_emissions, discussion.bifurcation,
)  # fmt: skip


def _compute(stages: Sequence[Callable[[TolChoices], Claims]], choices: TolChoices) -> Claims:
    claims: Claims = {}
    # An unattainable target's tax is infinite. Two such taxes have no ratio or difference, and
    # a statement that needs one does not hold.
    with np.errstate(invalid="ignore", divide="ignore"):
        for stage in track(stages, "Running FUND"):
            claims |= stage(choices)
    return claims


def compute_claims(choices: TolChoices = HEADLINE) -> Claims:
    """Compute every claim, by id."""
    return _compute((*_MAIN_STAGES, efficiency.mechanisms), choices)


def main_claims(choices: TolChoices = HEADLINE) -> Claims:
    """Leave out the runs on which no conclusion rests."""
    return _compute(_MAIN_STAGES, choices)
