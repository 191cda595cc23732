"""One account for each cause of mismatches, and the computation that tests it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import pandas as pd

from replication.ledger.claims import Computed, plain_value
from replication.ledger.verdicts import PASSES, judge
from replication.ledger.wording import value_text


@dataclass(frozen=True)
class Reach:
    """The lowest and highest value of a claim over the plausible range of what a paper omits.

    A range that covers the printed value leaves its cause *not excluded*, and never shows it.
    """

    low: float
    high: float


@dataclass(frozen=True, kw_only=True)
class Cause:
    """Why a group of claims differs. Claims point to it in their column ``account``."""

    id: str
    #: A short phrase without a full stop.
    title: str
    #: What was tried, with its inputs and their ranges. Plain text, without computed numbers.
    account: str
    #: Recomputes the claims, by id, with the suspected cause removed or over its whole range.
    #: A claim's cause is *shown* only if this gives one value, and that value passes.
    trial: Callable[[], Mapping[str, Computed | Reach]] | None = None
    #: False for a trial that searched for the number, loosened the test or contradicts the
    #: paper. Where such a trial reaches the printed value, the cause is only *not excluded*.
    decisive: bool = True


def reaches(published: str, tried: Computed | Reach) -> bool:
    """Whether a trial's value passes by the ledger's rule, or its range holds one that does."""
    if not isinstance(tried, Reach):
        return judge(published, plain_value(tried)) in PASSES
    printed = map(float, re.findall(r"-?\d*\.?\d+(?:e[-+]?\d+)?", published))
    nearest = [min(max(number, tried.low), tried.high) for number in printed]
    return any(judge(published, float(v)) in PASSES for v in (*nearest, tried.low, tried.high))


def trial_outcome(cause: Cause, published: str, tried: Computed | Reach) -> str:
    """``shown`` by a test that could have failed, ``not excluded``, or ``not reached``."""
    if not reaches(published, tried):
        return "not reached"
    return "shown" if cause.decisive and not isinstance(tried, Reach) else "not excluded"


def trial_table(cause: Cause, ledger: pd.DataFrame) -> pd.DataFrame:
    """The claims that differ and point to a cause, with what its trial gives for each."""
    tried = cause.trial() if cause.trial else {}
    rows = []
    for claim in ledger.query("account == @cause.id and verdict == 'differs'").to_dict("records"):
        result = tried.get(claim["id"])
        outcome = trial_outcome(cause, claim["published"], result)
        values = claim["published"], value_text(claim["computed"]), _text(result)
        rows.append((claim["id"], *values, "shown" if outcome == "shown" else "open", outcome))
    return pd.DataFrame(rows, columns=["id", "published", "computed", "trial", "cause", "outcome"])


def _text(tried: Computed | Reach) -> str:
    if isinstance(tried, Reach):
        return f"{value_text(float(tried.low))} to {value_text(float(tried.high))}"
    return value_text(plain_value(tried))
