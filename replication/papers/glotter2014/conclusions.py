"""The paper's main conclusions, three findings from its body, and the claims that they rest on."""

from collections.abc import Callable, Mapping
from typing import Any

from replication.base.text import ChapterText
from replication.ledger import Conclusion
from replication.ledger.conclusions import Control
from replication.papers.glotter2014 import controls
from replication.papers.glotter2014.claims.chemistry import Claims
from replication.papers.glotter2014.experiments import ltmip
from replication.papers.glotter2014.experiments.runs import gap_from_dice2007
from replication.papers.glotter2014.readings import HEADLINE

TEXT = ChapterText(__file__)
_Controls = tuple[Callable[[], Claims] | None, Callable[[], Claims] | None]
_SCENARIO = controls.printed_scenario, controls.scenario_without_chemistry
_RISES = controls.printed_rises, controls.rises_without_chemistry
_NO_CONTROLS = None, None


def _conclusion(name: str, control_claims: _Controls, **fields: Any) -> Conclusion:
    printed, null = control_claims
    return Conclusion(
        id=name,
        text=TEXT("conclusions", name, "text"),
        printed_control=Control(TEXT("conclusions", name, "printed_control"), printed),
        null_control=Control(TEXT("conclusions", name, "null_control"), null),
        **fields,
    )


def _gaps_from_beam(_: Mapping[str, float]) -> str:
    gap_c = gap_from_dice2007(HEADLINE.history)["warming_c"]
    return (
        f"DICE 2007 is {gap_c[2100]:.1f} °C cooler than BEAM in 2100, {gap_c[2300]:.1f} °C in 2300 "
        f"and {gap_c[3500]:.1f} °C in 3500, and DICE 2010 ends between the two."
    )


def _gaps_after_a_pulse(_: Mapping[str, float]) -> str:
    models = ltmip.ltmip_warming().query("series != 'beam'")
    gap_c = gap_from_dice2007(HEADLINE.history)["warming_c"]
    return (
        "We could not find those runs. When about as much carbon is released all at once, complex "
        f"models put the later gap at {models['low_c'].min():.1f} to {models['high_c'].max():.1f} "
        f"°C. For 2300 we can compare DICE only with BEAM, which is {gap_c[2300]:.1f} °C warmer."
    )


def _rises(values: Mapping[str, float], case: str) -> str:
    old, new = (values[f"s6-rise-{case}-{vintage}"] for vintage in (2007, 2010))
    return f"{old:.0f}% in DICE 2007 and {new:.0f}% in DICE 2010"


CONCLUSIONS = (
    _conclusion(
        "dice-worsens",
        _SCENARIO,
        location="Abstract; section 7",
        direction=("s7-worsens", "s5-dice2010-moderate"),
        substitute=TEXT("conclusions", "dice-worsens", "substitute"),
        finding=_gaps_from_beam,
        section="results#beam-against-dice",
    ),
    _conclusion(
        "acidity",
        _SCENARIO,
        location="Abstract; section 7",
        direction=("f3-acidity", "s3-b-dominates"),
        finding=lambda _: TEXT("conclusions", "acidity", "finding"),
        section="results#acidity-warming-and-the-size-of-the-ocean",
    ),
    _conclusion(
        "dice-error",
        _NO_CONTROLS,
        location="Abstract",
        direction=("s1-error-sign",),
        size=("s1-error-2300", "s1-error-3500"),
        finding=_gaps_after_a_pulse,
        section="extensions#the-warming-that-dice-misses",
    ),
    _conclusion(
        "dice-diverges-early",
        _NO_CONTROLS,
        location="Section 7",
        direction=("f1-dice-early",),
        finding=lambda _: TEXT("conclusions", "dice-diverges-early", "finding"),
        section="extensions#large-pulses",
    ),
    _conclusion(
        "beam-within-spread",
        _NO_CONTROLS,
        location="Abstract; section 7",
        direction=("s1-within-spread",),
        finding=lambda _: TEXT("conclusions", "beam-within-spread", "finding"),
        section="extensions#large-pulses",
    ),
    _conclusion(
        "standard-policy",
        _RISES,
        location="Section 7",
        direction=("s7-standard",),
        finding=lambda values: (
            f"BEAM raises the social cost by {_rises(values, 'standard')}. But most of that rise "
            "comes from BEAM's slow first century, when it takes up less CO₂ than complex models."
        ),
        section="extensions#how-much-of-the-rise-survives",
    ),
    _conclusion(
        "patient-policy",
        _RISES,
        location="Section 7",
        direction=("s7-patient",),
        finding=lambda _: TEXT("conclusions", "patient-policy", "finding"),
        section="social-cost#with-and-without-beam",
    ),
    _conclusion(
        "long-tail",
        _SCENARIO,
        main=False,
        location="Figure 1",
        direction=("f1-dice-removes", "s5-dice2010-moderate"),
        size=("f1-half-persists",),
        finding=lambda values: (
            f"BEAM still has {values['f1-half-persists']:.0%} of it in the air in the year 4000."
        ),
        section="results#beam-against-dice",
    ),
    _conclusion(
        "social-cost",
        _RISES,
        main=False,
        location="Section 6",
        direction=("s6-raises",),
        size=("s6-rise-standard-2007", "s6-rise-standard-2010"),
        finding=lambda values: (
            f"It rises by {_rises(values, 'standard')}. Most of the rise comes from BEAM's slow "
            "first century. The agreement in DICE 2007 needs a formula for forcing that the paper "
            "drops, and is probably a coincidence."
        ),
        section="social-cost#the-authors-web-model",
    ),
    _conclusion(
        "low-discounting",
        _RISES,
        main=False,
        location="Section 6",
        direction=("s6-stronger",),
        size=("s6-rise-stern-2007", "s6-rise-stern-2010"),
        finding=lambda values: f"It rises by {_rises(values, 'stern')}.",
        section="social-cost#with-and-without-beam",
    ),
)
