"""What the abstract and the last section put forward, and the claims that each rests on."""

from collections.abc import Callable
from typing import Any

from replication.ledger import Conclusion
from replication.ledger.conclusions import Control
from replication.papers.oneill1996 import controls
from replication.papers.oneill1996.claims import Claims
from replication.papers.oneill1996.readings import TEXT


def _words(name: str, printed: Callable[[], Claims], null: Callable[[], Claims]) -> dict[str, Any]:
    """A conclusion's id, its entries in text.toml, and the controls that two of them describe."""
    return {
        "id": name,
        "text": TEXT("conclusions", name, "text"),
        "substitute": TEXT("conclusions", name, "substitute"),
        "printed_control": Control(TEXT("conclusions", name, "printed_control"), printed),
        "null_control": Control(TEXT("conclusions", name, "null_control"), null),
    }


CONCLUSIONS = (
    Conclusion(
        **_words("double-counting", controls.printed_responses, controls.with_linear_sinks),
        location="Abstract",
        direction=("f1-suppression", "f6-overestimate"),
        finding=lambda found: (
            "The effects add up to more CO₂ than there is. At every age, the usual method charges "
            "a tonne with more than O'Neill's does."
            if found["f1-suppression"] and found["f6-overestimate"]
            else "The usual method does not always charge a tonne with more."
        ),
        section="results#double-counting",
    ),
    Conclusion(
        **_words("long-run", controls.printed_responses, controls.with_linear_sinks),
        location="Abstract",
        direction=("f6-overestimate",),
        size=("f6-cut",),
        finding=lambda found: f"It is up to {found['f6-cut']:.0f}% smaller after 500 years.",
        section="results#the-response-to-an-emission-in-1990",
    ),
    Conclusion(
        **_words("forcing", controls.printed_responses, controls.with_linear_sinks),
        location="Abstract; Conclusions",
        direction=("f6-overestimate",),
        size=("f8-500-a", "f8-500-c"),
        finding=lambda found: (
            f"It falls by {found['f8-500-a']:.0f}% under high emissions and "
            f"{found['f8-500-c']:.0f}% under low."
        ),
        section="results#forcing",
    ),
    Conclusion(
        **_words("damage", controls.printed_damages, controls.without_land_sink),
        location="Abstract; Conclusions",
        direction=("d-ocean-above",),
        size=("d-ocean-cut",),
        finding=lambda found: (
            f"It is {found['d-ocean-cut']:.0f}% lower on average, with a record of fossil "
            "emissions that we chose after seeing the result. With today's record, with smoothed "
            "CO₂ data or with another version of the ocean-only model, the cut is too large."
        ),
        section="results#marginal-damages",
    ),
    Conclusion(
        **_words("damping", controls.printed_damages, controls.with_linear_forcing),
        location="Conclusions",
        direction=("f8-damped", "d-damping"),
        finding=lambda found: (
            f"Under high emissions the cut is {found['f6-cut']:.0f}% in CO₂ after 500 years, "
            f"{found['f8-500-a']:.0f}% in forcing summed over them, and "
            f"{1 - found['t1-0.5-a-convolution'] / found['t1-0.5-a-impulse']:.0%} in damage."
        ),
        section="results#marginal-damages",
    ),
    Conclusion(
        **_words("insensitive", controls.printed_damages, controls.without_damping),
        location="Conclusions",
        direction=("d-within-two",),
        finding=lambda found: (
            f"The highest of the three damages is at most {found['d-within-two']:.2f} times the "
            "lowest (1.23 in the paper). The paper's yardstick, a factor of two, is a loose one."
        ),
        section="results#how-much-the-response-matters",
    ),
    Conclusion(
        **_words("upper-bound", controls.printed_damages, controls.without_land_sink),
        location="Conclusions",
        direction=("d-ocean-above",),
        size=("d-ocean-bound",),
        finding=lambda found: (
            f"The convolution response gives up to {found['d-ocean-bound']:.2f} times the "
            "ocean-only damage (1.00 in the paper)"
            + (", but always less for a tonne of 1990. " if found["d-ocean-above"] else ". ")
            + "The impulse response, which the paper rejects, can give more, as in its own tables."
        ),
        section="results#how-much-the-response-matters",
    ),
    Conclusion(
        **_words("developed-share", controls.printed_shares, controls.with_equal_emissions),
        location="Abstract; Conclusions",
        direction=("f9-developed-more",),
        size=("f9-developed",),
        finding=lambda found: (
            f"It owns {found['f9-developed']:.0f}%, but two misses offset each other. Its fossil "
            f"fuel since 1950 owns {found['f9-developed-fossil']:.0f}% (44% in the paper). Earlier "
            f"emissions, all credited to it, make up {found['f9-earlier']:.0f}% (28%)."
        ),
        section="results#who-owned-the-excess-of-1990",
    ),
)
