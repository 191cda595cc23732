"""Why claims differ. A claim points to its cause in the column ``account``."""

from replication.papers.example0000.experiments import excess_ppm
from replication.papers.example0000.readings import HEADLINE

from replication.base.text import ChapterText
from replication.ledger import Cause

TEXT = ChapterText(__file__)

CAUSES = (
    Cause(**TEXT.cause("wrong-year"), trial=lambda: {"t1-200": float(excess_ppm(HEADLINE)[400])}),
)
