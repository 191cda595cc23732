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
            "a tonne with more than O'Neill's does. He also holds that his charge is the true "
            "marginal effect. Adding up does not prove that, and we read his charge as an average."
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
        finding=lambda found: (
            f"It is {found['f6-cut']:.0f}% smaller after 500 years under high emissions. That "
            "is a smaller cut than the paper's, and under low emissions it is smaller still."
        ),
        section="results#the-response-to-an-emission-in-1990",
    ),
    Conclusion(
        **_words("forcing", controls.printed_responses, controls.with_linear_sinks),
        location="Abstract; Conclusions",
        direction=("f6-overestimate",),
        size=("f8-500-a", "f8-500-c"),
        finding=lambda found: (
            f"It falls by {found['f8-500-a']:.0f}% under high emissions and "
            f"{found['f8-500-c']:.0f}% under low. If plants absorb more as they grow, the cut "
            "under low emissions is too small for the paper's range. Over the first century the "
            "paper finds a negligible cut, and we do not."
        ),
        section="results#forcing",
    ),
    Conclusion(
        **_words("damage", controls.printed_damages, controls.without_land_sink),
        location="Abstract; Conclusions",
        direction=("d-ocean-above",),
        size=("d-ocean-cut",),
        finding=lambda found: (
            f"It is {found['d-ocean-cut']:.0f}% lower on average, though most single cases lie "
            "outside the range. The average is inside only with a record of fossil emissions "
            "that we chose after seeing the result."
        ),
        section="results#marginal-damages",
    ),
    Conclusion(
        **_words("damping", controls.printed_damages, controls.with_linear_forcing),
        location="Conclusions",
        direction=("f8-damped", "d-damping"),
        finding=lambda found: (
            f"Under high emissions the new method gives {found['f6-cut']:.0f}% less CO₂ than the "
            f"usual one after 500 years, {found['f8-500-a']:.0f}% less forcing summed over them, "
            f"and {1 - found['t1-0.5-a-convolution'] / found['t1-0.5-a-impulse']:.0%} less damage "
            "over 300 years. The gap shrinks mostly because the sums include the early years."
        ),
        section="results#marginal-damages",
    ),
    Conclusion(
        **_words("insensitive", controls.printed_damages, controls.without_damping),
        location="Conclusions",
        direction=("d-within-two",),
        finding=lambda found: (
            "For the scenarios, dates and discount rates in the paper's tables, the usual method, "
            "the new one and the ocean-only model differ by a factor of at most "
            f"{found['d-within-two']:.2f} (1.23 in the paper). We count anything within a factor "
            "of two as agreement, which is a loose test."
        ),
        section="results#how-much-the-response-matters",
    ),
    Conclusion(
        **_words("upper-bound", controls.printed_damages, controls.without_land_sink),
        location="Conclusions",
        direction=("d-ocean-above",),
        size=("d-ocean-bound",),
        finding=lambda found: (
            "The new method usually gives less damage, but not always. Among the cases in the "
            f"paper's tables it gives up to {found['d-ocean-bound']:.2f} times the ocean-only "
            "damage (1.00 in the paper, from rounded dollars). That small excess comes from the "
            "record of fossil emissions that we chose. But with less discounting, the bound fails "
            "on either record for a tonne emitted in 2050 in the high scenario."
        ),
        section="results#how-much-the-response-matters",
    ),
    Conclusion(
        **_words("developed-share", controls.printed_shares, controls.with_equal_emissions),
        location="Abstract; Conclusions",
        direction=("f9-developed-more",),
        size=("f9-developed",),
        finding=lambda found: (
            f"It owns {found['f9-developed']:.0f}% if it is charged with all emissions before "
            "1950. The agreement comes from two misses that offset each other: we give more than "
            "the paper to those early emissions, and less to its fossil fuel since then."
        ),
        section="results#who-owned-the-excess-of-1990",
    ),
)
