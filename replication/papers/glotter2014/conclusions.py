"""The findings of the paper's abstract and last section, and the claims that they rest on."""

from collections.abc import Mapping

from replication.base.text import ChapterText
from replication.ledger import Conclusion
from replication.papers.glotter2014.experiments.runs import gap_from_dice2007
from replication.papers.glotter2014.readings import HEADLINE

TEXT = ChapterText(__file__)


def _gaps_from_beam(_: Mapping[str, float]) -> str:
    gap_c = gap_from_dice2007(HEADLINE.history)["warming_c"]
    return (
        "We could not find the complex models' runs; DICE 2007 is "
        f"{gap_c[2300]:.1f} and {gap_c[3500]:.1f} °C cooler than BEAM."
    )


def _rises(values: Mapping[str, float], case: str) -> str:
    old, new = (values[f"s6-rise-{case}-{vintage}"] for vintage in (2007, 2010))
    return f"It rises by {old:.0f}% and {new:.0f}%"


CONCLUSIONS = (
    Conclusion(
        id="long-tail",
        text=TEXT("conclusions", "long-tail", "text"),
        location="Abstract; Figure 1; section 7",
        direction=("f1-dice-removes", "s5-dice2010-moderate"),
        size=("f1-half-persists",),
        finding=lambda values: (
            f"BEAM still has {values['f1-half-persists']:.0%} of it in the air in the year 4000."
        ),
        section="results#beam-against-dice",
    ),
    Conclusion(
        id="acidity",
        text=TEXT("conclusions", "acidity", "text"),
        location="Abstract; section 7",
        direction=("f3-acidity", "s3-b-dominates"),
        finding=lambda _: (
            "Acidity accounts for most of the gap between BEAM and DICE 2007 in 4000."
        ),
        section="results#acidity-warming-and-the-size-of-the-ocean",
    ),
    Conclusion(
        id="dice-error",
        text=TEXT("conclusions", "dice-error", "text"),
        location="Abstract",
        size=("s1-error-2300", "s1-error-3500"),
        finding=_gaps_from_beam,
        section="results#beam-against-dice",
    ),
    Conclusion(
        id="dice-diverges-early",
        text=TEXT("conclusions", "dice-diverges-early", "text"),
        location="Section 7",
        direction=("f1-dice-early",),
        finding=lambda _: (
            "We could not rerun this test; 50 years after a pulse of 5000 GtC, both versions have "
            "less CO₂ in the air than any complex model that was given it."
        ),
        section="extensions#large-pulses",
    ),
    Conclusion(
        id="beam-within-spread",
        text=TEXT("conclusions", "beam-within-spread", "text"),
        location="Abstract; section 7",
        direction=("s1-within-spread",),
        finding=lambda _: (
            "We could not rerun this test; after a pulse of 5000 GtC, BEAM keeps more CO₂ in the "
            "air than complex models for five centuries, and is within their spread after ten."
        ),
        section="extensions#large-pulses",
    ),
    Conclusion(
        id="social-cost",
        text=TEXT("conclusions", "social-cost", "text"),
        location="Sections 6 and 7",
        direction=("s6-raises",),
        size=("s6-rise-standard-2007", "s6-rise-standard-2010"),
        finding=lambda values: (
            f"{_rises(values, 'standard')}, mostly because BEAM is slow in the first century."
        ),
        section="social-cost#with-and-without-beam",
    ),
    Conclusion(
        id="low-discounting",
        text=TEXT("conclusions", "low-discounting", "text"),
        location="Sections 6 and 7",
        direction=("s6-stronger",),
        size=("s6-rise-stern-2007", "s6-rise-stern-2010"),
        finding=lambda values: f"{_rises(values, 'stern')}.",
        section="social-cost#with-and-without-beam",
    ),
)
