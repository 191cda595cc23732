"""Example (0000). Everything here is an invented placeholder, to be replaced piece by piece."""

from replication.papers.example0000.causes import CAUSES
from replication.papers.example0000.claims import compute_claims
from replication.papers.example0000.conclusions import CONCLUSIONS
from replication.papers.example0000.exhibits import EXHIBITS
from replication.papers.example0000.experiments import solve
from replication.papers.example0000.readings import HEADLINE, READINGS

from replication.base.text import ChapterText
from replication.papers.paper import Paper

__all__ = ["PAPER"]

TEXT = ChapterText(__file__)
PAPER = Paper(
    key="example0000",
    name="Example (0000)",
    title=TEXT("paper", "title"),
    question=TEXT("paper", "question"),
    answer=TEXT("paper", "answer"),
    our_answer=TEXT("paper", "our_answer"),
    solve_note=TEXT("paper", "solve_note"),
    defaults=HEADLINE,
    solver=solve,
    claims=compute_claims,
    readings=READINGS,
    main_conclusions=CONCLUSIONS,
    causes=CAUSES,
    exhibits=EXHIBITS,
    errata=TEXT.errata(),
    economies=(),  # An Economy listed here joins the comparison once the paper is finished.
)
