"""Tahvonen, von Storch and von Storch (1994), Economic efficiency of CO2 reduction programs."""

from replication.base.text import ChapterText
from replication.economy.tahvonen import Problem, optimal_path
from replication.economy.tahvonen.valuation import ECONOMY
from replication.papers.paper import Paper
from replication.papers.tahvonen1994 import claims
from replication.papers.tahvonen1994.causes import CAUSES
from replication.papers.tahvonen1994.conclusions import CONCLUSIONS
from replication.papers.tahvonen1994.exhibits import EXHIBITS
from replication.papers.tahvonen1994.readings import READINGS

__all__ = ["PAPER"]

TEXT = ChapterText(__file__)
PAPER = Paper(
    key="tahvonen1994",
    name="Tahvonen et al. (1994)",
    title=TEXT("paper", "title"),
    question=TEXT("paper", "question"),
    answer=TEXT("paper", "answer"),
    our_answer=TEXT("paper", "our_answer"),
    defaults=Problem(),
    solver=optimal_path,
    claims=claims.compute_claims,
    main_claims=claims.main_claims,
    readings=READINGS,
    exhibits=EXHIBITS,
    errata=TEXT.errata(),
    main_conclusions=CONCLUSIONS,
    causes=CAUSES,
    economies=(ECONOMY,),
    solve_note=TEXT("paper", "solve_note"),
)
