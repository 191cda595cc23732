"""One account for each cause of the claims that differ or cannot be tested."""

from replication.base.text import ChapterText
from replication.ledger import Cause
from replication.papers.glotter2014.causes import trials

TEXT = ChapterText(__file__)
CAUSES = (
    Cause(
        **TEXT.cause("dice-version"),
        trial=trials.web_model,
        decisive=False,
    ),
    Cause(
        **TEXT.cause("cubic-coefficient"),
        trial=trials.cubic_coefficient,
    ),
    Cause(
        **TEXT.cause("mean-rate"),
        trial=trials.mean_rates,
    ),
    Cause(
        **TEXT.cause("coarse-step"),
        trial=trials.coarse_steps,
    ),
    Cause(
        **TEXT.cause("earlier-constants"),
        trial=trials.earlier_constants,
    ),
    Cause(
        **TEXT.cause("neighbouring-quantity"),
        trial=trials.neighbouring_quantities,
        decisive=False,
    ),
    Cause(
        **TEXT.cause("borate"),
        trial=trials.with_borate,
    ),
    Cause(
        **TEXT.cause("present-day"),
        trial=trials.present_day_dates,
    ),
    Cause(
        **TEXT.cause("round-figures"),
        trial=trials.a2plus_starts,
    ),
    Cause(
        **TEXT.cause("wording"),
        trial=trials.first_figures,
        decisive=False,
    ),
    Cause(
        **TEXT.cause("complex-runs"),
    ),
)
