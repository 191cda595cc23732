"""The paper's findings, the claims that they rest on, and the two controls of each."""

from dataclasses import replace

from replication.papers.example0000.claims import compute_claims, slows
from replication.papers.example0000.readings import HEADLINE

from replication.base.text import ChapterText
from replication.ledger import Computed, Conclusion, Control, published_claims

TEXT = ChapterText(__file__)


def _as_printed() -> dict[str, Computed]:
    printed = published_claims("example0000").set_index("id")["published"]
    return {"s2-slows": slows({year: float(printed[f"t1-{year}"]) for year in (50, 100)})}


CONCLUSIONS = (
    Conclusion(
        id="levels-off",
        text=TEXT("conclusions", "levels-off", "text"),
        location="Abstract",
        direction=("s2-slows",),
        size=("t1-100",),
        finding=lambda values: f"It is {values['t1-100']:.0f} ppm higher after a century.",
        section="results#constant-emissions",
        printed_control=Control(TEXT("conclusions", "levels-off", "printed_control"), _as_printed),
        null_control=Control(
            TEXT("conclusions", "levels-off", "null_control"),
            lambda: compute_claims(replace(HEADLINE, lifetime_yr=1e9)),
        ),
    ),
)
