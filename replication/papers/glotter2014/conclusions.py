"""The paper's main conclusions, three findings from its body, and the claims that they rest on."""

from collections.abc import Callable, Mapping
from typing import Any

from replication.base.text import ChapterText
from replication.ledger import Conclusion
from replication.ledger.conclusions import Control
from replication.papers.glotter2014 import controls
from replication.papers.glotter2014.claims.chemistry import Claims
from replication.papers.glotter2014.experiments import ltmip, runs, social_cost
from replication.papers.glotter2014.readings import EQ_19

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


def _share_from_acidity(_: Mapping[str, float]) -> str:
    shares = runs.against_fixed_rates().set_index("year")["since_preindustrial_percent"]
    return (
        "BEAM leaves more CO₂ in the air than DICE 2007. Rising acidity, which fixed rates cannot "
        f"follow, explains {shares[2100]:.0f}% of that gap in 2100 and {shares[4000]:.0f}% in the "
        "year 4000. Better fixed rates would close most of the rest."
    )


def _gaps_after_a_pulse(_: Mapping[str, float]) -> str:
    gaps = ltmip.ltmip_warming()
    land = f"{gaps['low_c'][1]:.1f} to {gaps['high_c'][1]:.1f} °C"
    return (
        "We could not find the complex models' runs. Another experiment releases about as much "
        "carbon as the paper's scenario, but all at once. It suggests that DICE 2007 is "
        f"{land} too cool by 3500, or somewhat more against models with no plants or soils. "
        "It cannot test the gap in 2300."
    )


def _standard_rises(values: Mapping[str, float]) -> str:
    untuned = social_cost.rise_percent(social_cost.MODELS[0], "standard", EQ_19)
    return (
        f"In DICE 2007, BEAM raises the social cost of carbon by {untuned:.0f}% from the paper "
        f"alone, and by {values['s6-rise-standard-2007']:.0f}% with one tuned choice."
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
        finding=lambda _: TEXT("conclusions", "dice-worsens", "finding"),
        section="results#beam-against-dice",
    ),
    _conclusion(
        "acidity",
        _SCENARIO,
        location="Abstract; section 7",
        direction=("f3-acidity", "s3-b-dominates"),
        substitute=TEXT("conclusions", "dice-worsens", "substitute"),
        finding=_share_from_acidity,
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
        substitute=TEXT("conclusions", "standard-policy", "substitute"),
        finding=lambda values: (
            f"{_standard_rises(values)} That is enough to affect policy. But most of "
            "the rise comes from BEAM's slow start, and not from an error in DICE."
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
            f"With one tuned choice, it rises by {_rises(values, 'standard')}. From the paper "
            "alone, both rises are smaller. Most of each comes from BEAM's slow start."
        ),
        section="social-cost#what-the-paper-leaves-open",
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
