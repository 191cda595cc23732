"""O'Neill (1996): convolution response functions, and who owns the excess CO2."""

from replication.papers.oneill1996.causes import CAUSES
from replication.papers.oneill1996.claims import compute_claims, main_claims
from replication.papers.oneill1996.conclusions import CONCLUSIONS
from replication.papers.oneill1996.exhibits import EXHIBITS
from replication.papers.oneill1996.experiments.solving import ECONOMY, OneillParameters, solve
from replication.papers.oneill1996.readings import READINGS, TEXT
from replication.papers.paper import Paper

__all__ = ["PAPER"]

PAPER = Paper(
    key="oneill1996",
    name="O'Neill (1996)",
    question=TEXT("paper", "question"),
    answer=TEXT("paper", "answer"),
    title=TEXT("paper", "title"),
    our_answer=TEXT("paper", "our_answer"),
    defaults=OneillParameters(),
    solver=solve,
    claims=compute_claims,
    readings=READINGS,
    exhibits=EXHIBITS,
    errata=TEXT.errata(),
    economies=(ECONOMY,),
    main_conclusions=CONCLUSIONS,
    causes=CAUSES,
    main_claims=main_claims,
    solve_note=TEXT("paper", "solve_note"),
)
