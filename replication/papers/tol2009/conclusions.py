"""The findings of the paper's abstract and last section, and the claims that they rest on."""

from collections.abc import Mapping
from typing import Any

from replication.base.text import ChapterText
from replication.ledger import Conclusion

TEXT = ChapterText(__file__)
_STRENGTHS = ("low", "mid", "high")


def _like_higher_emissions(values: Mapping[str, Any]) -> str:
    cost = "does" if values["s5-like-emissions-damage"] else "does not"
    tax = "does" if values["s5-like-emissions-target"] else "does not"
    return f"For the social cost more fossil fuel {cost} mimic it, and for a target's tax it {tax}."


def _bifurcation(values: Mapping[str, Any]) -> str:
    if not values["s5-bifurcation"]:
        return "Within the paper's ranges the tax rises smoothly, and the target can always be met."
    share = "under" if values["s5-small-region"] else "over"
    return (
        "If a target must hold until 2300, its tax soars near the strongest feedback, and is "
        f"extreme on {share} a quarter of the paper's ranges."
    )


CONCLUSIONS = (
    Conclusion(
        id="more-co2",
        text=TEXT("conclusions", "more-co2", "text"),
        location="Section 2, rounded in the abstract",
        size=tuple(f"co2-fund-{name}-change" for name in _STRENGTHS),
        finding=lambda v: (
            f"It adds {v['co2-fund-mid-change']:.0f} ({v['co2-fund-low-change']:.0f}-"
            f"{v['co2-fund-high-change']:.0f}) ppm, with emissions fitted to the paper's baseline."
        ),
        section="results#concentrations",
    ),
    Conclusion(
        id="higher-pigou-tax",
        text=TEXT("conclusions", "higher-pigou-tax", "text"),
        location="Abstract, section 3",
        direction=("s3-pigou-rises",),
        size=tuple(f"s3-rise-pigou-{name}" for name in _STRENGTHS),
        finding=lambda v: (
            f"It raises the tax by {v['s3-rise-pigou-mid']:.0f}% ({v['s3-rise-pigou-low']:.0f}-"
            f"{v['s3-rise-pigou-high']:.0f}%), from a fitted level."
        ),
        section="results#the-efficient-tax",
    ),
    Conclusion(
        id="small-premium",
        text=TEXT("conclusions", "small-premium", "text"),
        location="Abstract, section 5",
        size=("s5-premium-small",),
        finding=lambda v: (
            "The premium is under a third of the rise."
            if v["s5-premium-small"]
            else "The premium is not small: without it, much of the rise disappears."
        ),
        section="extensions#is-the-premium-small",
    ),
    Conclusion(
        id="dearer-targets",
        text=TEXT("conclusions", "dearer-targets", "text"),
        location="Abstract, section 4",
        direction=("s4-feedback-growth",),
        size=("s4-two-orders", "s4-wipes-out-growth"),
        finding=lambda v: (
            f"The same case needs {v['t4-tax-4.6-high'] / v['t4-tax-4.6-none']:.0f} times the tax, "
            f"and costs {v['t4-growth-4.6-high'] / v['t4-growth-free-none']:.0%} of growth."
        ),
        section="results#the-cost-of-a-target",
    ),
    Conclusion(
        id="new-dependencies",
        text=TEXT("conclusions", "new-dependencies", "text"),
        location="Abstract",
        direction=("s4-insensitive", "s4-sensitivity"),
        size=("s4-other-gases-essential",),
        finding=lambda v: (
            f"The tax runs from {v['t5-cs1.5-mid']:.0f} to {v['t5-cs4.5-mid']:.0f} $/tC over the "
            "sensitivities, and under the high feedback cutting CO2 alone "
            f"{'cannot' if v['s4-other-gases-essential'] else 'can'} meet the target."
        ),
        section="results#what-else-moves-the-tax",
    ),
    Conclusion(
        id="like-higher-emissions",
        text=TEXT("conclusions", "like-higher-emissions", "text"),
        location="Section 5",
        direction=("s5-like-emissions-damage",),
        size=("s5-like-emissions-target", "s5-like-stricter-target"),
        finding=_like_higher_emissions,
        section="extensions#does-the-feedback-act-like-higher-emissions",
    ),
    Conclusion(
        id="bifurcation",
        text=TEXT("conclusions", "bifurcation", "text"),
        location="Abstract, section 5",
        direction=("s5-bifurcation", "s5-unattainable"),
        size=("s4-cycles-diverge", "s5-small-region"),
        finding=_bifurcation,
        section="extensions#do-costs-bifurcate",
    ),
)
