"""The claims ledger: what each paper printed, beside what this archive computes."""

from replication.ledger.causes import Cause, Reach
from replication.ledger.claims import Computed, Finding, beside_published, published_claims
from replication.ledger.conclusions import Conclusion, Control
from replication.ledger.counting import median_errors, scoreboard, tally
from replication.ledger.readings import AS_DOCUMENTED, RECONSTRUCTED, Reading, Readings
from replication.ledger.verdicts import judge

__all__ = [
    "AS_DOCUMENTED",
    "RECONSTRUCTED",
    "Cause",
    "Computed",
    "Conclusion",
    "Control",
    "Finding",
    "Reach",
    "Reading",
    "Readings",
    "beside_published",
    "judge",
    "median_errors",
    "published_claims",
    "scoreboard",
    "tally",
]
