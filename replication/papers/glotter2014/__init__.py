"""Glotter et al. (2014): BEAM, a carbon cycle with ocean chemistry, in place of DICE's."""

from replication.base.text import ChapterText
from replication.economy.dice import economies
from replication.papers.glotter2014.causes import CAUSES
from replication.papers.glotter2014.claims import compute_claims, main_claims
from replication.papers.glotter2014.conclusions import CONCLUSIONS
from replication.papers.glotter2014.exhibits import EXHIBITS
from replication.papers.glotter2014.experiments import social_cost
from replication.papers.glotter2014.readings import READINGS
from replication.papers.paper import Paper

__all__ = ["PAPER"]

TEXT = ChapterText(__file__)
PAPER = Paper(
    key="glotter2014",
    name="Glotter et al. (2014)",
    title=TEXT("paper", "title"),
    question=TEXT("paper", "question"),
    answer=TEXT("paper", "answer"),
    our_answer=TEXT("paper", "our_answer"),
    defaults=social_cost.GlotterParameters(),
    solver=social_cost.solve,
    claims=compute_claims,
    readings=READINGS,
    exhibits=EXHIBITS,
    errata=TEXT.errata(),
    economies=(economies.DICE2007, economies.DICE2010),
    main_conclusions=CONCLUSIONS,
    causes=CAUSES,
    main_claims=main_claims,
    solve_note=TEXT("paper", "solve_note"),
)
