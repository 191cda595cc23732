"""Tol (2009): climate feedbacks on the terrestrial biosphere, in FUND."""

from replication.base.text import ChapterText
from replication.papers.paper import Paper
from replication.papers.tol2009.causes import CAUSES
from replication.papers.tol2009.claims import compute_claims, main_claims
from replication.papers.tol2009.conclusions import CONCLUSIONS
from replication.papers.tol2009.exhibits import EXHIBITS
from replication.papers.tol2009.experiments.solve import ECONOMY, solve
from replication.papers.tol2009.readings import READINGS, TolParameters

__all__ = ["PAPER"]

TEXT = ChapterText(__file__)

PAPER = Paper(
    key="tol2009",
    name="Tol (2009)",
    question=TEXT("paper", "question"),
    answer=TEXT("paper", "answer"),
    title=TEXT("paper", "title"),
    our_answer=TEXT("paper", "our_answer"),
    defaults=TolParameters(),
    solver=solve,
    claims=compute_claims,
    main_claims=main_claims,
    main_conclusions=CONCLUSIONS,
    causes=CAUSES,
    readings=READINGS,
    exhibits=EXHIBITS,
    errata=TEXT.errata(),
    economies=(ECONOMY,),
    solve_note=TEXT("paper", "solve_note"),
)
