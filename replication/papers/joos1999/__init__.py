"""Joos, Müller-Fürstenberger and Stephan (1999): one Ramsey economy under two carbon cycles."""

from replication.base.text import ChapterText
from replication.economy import Economy
from replication.economy.ramsey.parameters import FIRST_YEAR
from replication.papers.joos1999 import claims
from replication.papers.joos1999.causes import CAUSES
from replication.papers.joos1999.conclusions import CONCLUSIONS
from replication.papers.joos1999.exhibits import EXHIBITS
from replication.papers.joos1999.experiments.paths import PULSE_RESPONSE, solve, valuation
from replication.papers.joos1999.readings import HEADLINE, READINGS
from replication.papers.paper import Paper

__all__ = ["PAPER"]


TEXT = ChapterText(__file__)

PAPER = Paper(
    key="joos1999",
    name="Joos et al. (1999)",
    question=TEXT("paper", "question"),
    answer=TEXT("paper", "answer"),
    title=TEXT("paper", "title"),
    our_answer=TEXT("paper", "our_answer"),
    defaults=HEADLINE,
    solver=solve,
    claims=claims.compute_claims,
    main_claims=claims.main_claims,
    main_conclusions=CONCLUSIONS,
    causes=CAUSES,
    readings=READINGS,
    exhibits=EXHIBITS,
    errata=TEXT.errata(),
    economies=(
        Economy(
            name="joos1999",
            description="Shadow price of 1990 emissions on the optimal path of a Ramsey economy "
            "whose damage is quadratic in CO2",
            own_cycle=PULSE_RESPONSE,
            emission_year=FIRST_YEAR,
            dollar_year=FIRST_YEAR,
            discount_rate=HEADLINE.discount_rate,
            climate_sensitivity_c=None,
            foreign_start="An ocean-only cycle takes the paper's pre-run on fossil emissions from "
            "1900, and any other follows observed CO2 to 353 ppm in 1990.",
            value=valuation,
        ),
    ),
    solve_note=TEXT("paper", "solve_note"),
)
