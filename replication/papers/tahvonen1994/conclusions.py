"""The paper's conclusions. Its abstract states none, so the main ones all come from section 6."""

from collections.abc import Callable, Mapping
from typing import Any

from replication.base.text import ChapterText
from replication.ledger import Computed, Conclusion
from replication.ledger.conclusions import Control
from replication.papers.tahvonen1994 import controls

TEXT = ChapterText(__file__)
_Claims = Callable[[], Mapping[str, Computed]]


def _conclusion(
    name: str, printed: _Claims | None, null: _Claims | None, **rest: Any
) -> Conclusion:
    return Conclusion(
        id=name,
        text=TEXT("conclusions", name, "text"),
        printed_control=Control(TEXT("conclusions", name, "printed_control"), printed),
        null_control=Control(TEXT("conclusions", name, "null_control"), null),
        **rest,
    )


def _does(values: Mapping[str, Any], *claims: str) -> str:
    return "does" if all(values[claim] for claim in claims) else "does not"


def _is(values: Mapping[str, Any], claim: str) -> str:
    return "is" if values[claim] else "is not"


CONCLUSIONS = (
    _conclusion(
        "early-cuts",
        None,
        controls.early_cuts_without_reason_to_wait,
        location="§6b",
        direction=("combined-early-cuts",),
        finding=lambda v: (
            f"Pricing the damage {_does(v, 'combined-early-cuts')} cut more at first than a target "
            "that ends with the same CO₂ and temperature. We added that condition, because a "
            "much stricter target can cut more at first."
        ),
        section="results#meeting-a-target",
    ),
    _conclusion(
        "no-equilibrium",
        controls.printed_potentials,
        controls.potentials_without_lag,
        location="§6b",
        direction=("f7-below", "f7-equilibrium"),
        size=("f7-potential",),
        finding=lambda v: (
            f"Warming {_does(v, 'f7-below', 'f7-equilibrium')} go on except at the highest "
            f"damage. At 2% damage, {v['f7-potential']:.1f} °C is still to come."
        ),
        section="results#warming-still-to-come",
    ),
    _conclusion(
        "target-stabilises",
        controls.printed_rest,
        controls.rest_without_co2_ceiling,
        location="§6b",
        direction=("f5-at-rest",),
        finding=lambda v: (
            f"Warming {_does(v, 'f5-at-rest')} stop in 2090 under the paper's targets of 2, 2.5 "
            "and 3 °C, each with its cap on CO₂."
        ),
        section="results#meeting-a-target",
    ),
    _conclusion(
        "late-cuts",
        None,
        controls.timing_without_reason_to_wait,
        location="§6b",
        direction=("f4-late",),
        finding=lambda v: (
            f"The largest cut {_does(v, 'f4-late')} come in the last quarter of the "
            "century under all six of the paper's targets. Priced damage also cuts most at the "
            "end, so it is the first cuts that set the two apart."
        ),
        section="results#meeting-a-target",
    ),
    _conclusion(
        "same-constants",
        None,
        None,
        location="§6c",
        direction=("fit-own-data-same",),
        finding=lambda v: (
            "We have neither data set, and a newer temperature record cannot decide. Fitted to "
            f"that record's yearly changes, the equation {_is(v, 'fit-gcm-same')} near the "
            "climate model's constants. But the answer turns on the method of fitting, which the "
            "paper does not give."
        ),
        section="findings#the-fit-to-observations",
    ),
    _conclusion(
        "first-tax",
        controls.printed_taxes,
        controls.taxes_of_harmless_co2,
        main=False,
        location="§4b",
        direction=("f3-tax-rises",),
        size=("f3-tax",),
        finding=lambda v: f"The tax {_does(v, 'f3-tax-rises')} rise, to ${v['f3-tax']:.0f}.",
        section="results#pricing-the-damage",
    ),
    _conclusion(
        "small-start",
        None,
        controls.timing_without_reason_to_wait,
        main=False,
        location="§4c",
        direction=("f4-early",),
        finding=lambda v: (
            f"Even for 2 °C, the cut {_does(v, 'f4-early')} start small and grow. Our test asks "
            "only that it be under a tenth of emissions at first, and over a tenth by year 50."
        ),
        section="results#meeting-a-target",
    ),
    _conclusion(
        "regime-boundary",
        controls.printed_regimes,
        controls.regimes_without_temperature_ceiling,
        main=False,
        location="§4c, Fig. 5",
        direction=("f5-regimes",),
        size=("f5-boundary-c",),
        finding=lambda v: (
            f"The climate ends at rest for targets up to {v['f5-boundary-c']:.2f} °C."
        ),
        section="results#meeting-a-target",
    ),
    _conclusion(
        "cheap-delay",
        controls.printed_delays,
        controls.delays_without_reason_to_wait,
        main=False,
        location="§5a",
        direction=("f6-feasible", "f6-cheap"),
        size=("f6-40", "f6-60"),
        finding=lambda v: (
            f"Waiting 40 years adds {v['f6-40']:.1f}%, within one unit of the printed figure. "
            f"Waiting 60 adds {v['f6-60']:.1f}%, which depends on our assumed climate for 1990."
        ),
        section="results#the-cost-of-delay",
    ),
    _conclusion(
        "freeze",
        controls.printed_break_even,
        controls.break_even_of_harmless_co2,
        main=False,
        location="§5b",
        direction=("proposal-threshold",),
        size=("proposal-break-even",),
        finding=lambda v: f"The freeze pays once damage reaches {v['proposal-break-even']:.1f}%.",
        section="findings#the-break-even-damage",
    ),
    _conclusion(
        "fitted-constants",
        None,
        None,
        main=False,
        location="§3b",
        direction=("fit-own-record",),
        finding=lambda v: (
            f"We lack that record. A newer one gives α = {v['fit-alpha']:.3f} and μ = "
            f"{v['fit-mu']:.5f}, and the printed pair {_is(v, 'fit-compatible')} within the "
            "sampling error. Other methods of fitting fall on both sides of the printed pair."
        ),
        section="findings#the-fit-to-observations",
    ),
)
