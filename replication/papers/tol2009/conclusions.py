"""The findings of the paper's abstract and last section, two others, and their claims."""

from collections.abc import Callable, Mapping
from typing import Any

from replication.base.text import ChapterText
from replication.ledger import Conclusion
from replication.ledger.conclusions import Control
from replication.papers.tol2009 import controls
from replication.papers.tol2009.claims.forms import WITH_FEEDBACK, Claims

TEXT = ChapterText(__file__)
Values = Mapping[str, Any]


def _conclusion(
    conclusion_id: str,
    *,
    printed: Callable[[], Claims] | None = controls.printed,
    null: Callable[[], Claims] = controls.without_feedback,
    **fields: Any,
) -> Conclusion:
    def words(key: str) -> str:
        return TEXT("conclusions", conclusion_id, key)

    return Conclusion(
        id=conclusion_id,
        text=words("text"),
        substitute=words("substitute"),
        printed_control=Control(words("printed_control"), printed),
        null_control=Control(words("null_control"), null),
        **fields,
    )


def _with_range(values: Values, claim: str) -> str:
    """The central value, with the low and the high in brackets."""
    low, mid, high = (values[claim.format(name)] for name in WITH_FEEDBACK)
    return f"{mid:.0f} ({low:.0f}-{high:.0f})"


def _like_higher_emissions(values: Values) -> str:
    sign = "also raise" if values["s5-like-emissions-sign"] else "do not always raise"
    alike = values["s5-like-emissions-damage"] and values["s5-like-emissions-target"]
    size = "about as much as" if alike else "by amounts far from those of"
    return (
        f"Extra fossil emissions that give the same CO₂ in 2100 {sign} the social cost and a "
        f"target's tax, {size} the feedback. We leave the likeness to a stricter target out of "
        "the verdict, because the paper's own numbers fail our test of it."
    )


def _bifurcation(values: Values) -> str:
    if not values["s5-bifurcation"]:
        return "Within the paper's ranges the tax rises smoothly, and the target can always be met."
    return (
        "If a strong feedback meets a very sensitive climate, the tax for the middle target climbs "
        "steeply past 2000 $/tC. We require a target to hold until 2300, partly because that gives "
        "this result. If greenhouse gases need only be within the limit in 2100, the middle target "
        "can always be met, but the strictest can still go out of reach."
    )


def _dearer_targets(values: Values) -> str:
    narrow = (
        " Our lost growth only just passes as “substantially” dearer, by a threshold that we set "
        "after exploratory runs."
    )
    return (
        "For the middle target, the central feedback makes the tax "
        f"{values['t4-tax-4.6-mid'] / values['t4-tax-4.6-none']:.1f} times as high. It multiplies "
        f"the lost growth by {values['t4-growth-4.6-mid'] / values['t4-growth-4.6-none']:.1f}, "
        f"where the paper has 9.4.{narrow if values['s4-substantially-dearer'] else ''}"
    )


CONCLUSIONS = (
    _conclusion(
        "more-co2",
        location="Section 2, rounded in the abstract",
        direction=("co2-rises",),
        size=tuple(f"co2-fund-{name}-change" for name in WITH_FEEDBACK),
        finding=lambda v: (
            f"It adds {_with_range(v, 'co2-fund-{}-change')} ppm. We fitted our emissions so that "
            "the run with no feedback gives the paper's CO₂."
        ),
        section="results#concentrations",
    ),
    _conclusion(
        "higher-pigou-tax",
        location="Abstract, section 5",
        direction=("s3-pigou-rises",),
        finding=lambda v: (
            f"The central feedback takes the tax from {v['t2-pigou-none']:.2f} to "
            f"{v['t2-pigou-mid']:.2f} $/tC. We fitted the model so that the run with no feedback "
            "gives the paper's social cost."
        ),
        section="results#the-efficient-tax",
    ),
    _conclusion(
        "small-indirect-benefit",
        location="Abstract",
        direction=("premium-exists",),
        size=("premium-beside-direct",),
        finding=lambda v: (
            f"The indirect benefit is {'under' if v['premium-beside-direct'] else 'not under'} "
            "half of the direct one at every strength of the feedback. This test is easy to pass, "
            "since the direct benefit includes the whole tax without feedback."
        ),
        section="extensions#is-the-premium-small",
    ),
    _conclusion(
        "small-premium",
        location="Section 5",
        direction=("s5-premium-lesser",),
        size=("s5-premium-small",),
        printed=None,
        finding=lambda v: (
            "When we separate the two reasons, in a run that the paper does not make, the worse "
            f"climate explains the {'larger' if v['s5-premium-lesser'] else 'smaller'} part of the "
            "rise. The paper instead asks how far the tax lags behind the social cost. By that "
            "measure, weakening the feedback matters "
            f"{'little' if v['s3-premium-lag'] else 'much'} here too."
        ),
        section="extensions#is-the-premium-small",
    ),
    _conclusion(
        "fertilisation-dampens",
        location="Section 5",
        direction=("s5-dampened",),
        size=("s5-no-interaction",),
        finding=lambda v: (
            f"The high feedback adds {v['t3-rho3-high'] - v['t3-rho3-none']:.2f} $/tC to the "
            "social cost if CO₂ helps crops, and "
            f"{v['t3-nofert-high'] - v['t3-nofert-none']:.2f} if it does not."
        ),
        section="results#what-moves-the-social-cost",
    ),
    _conclusion(
        "dearer-targets",
        location="Abstract, section 5",
        direction=("s4-feedback-growth",),
        size=("s4-substantially-dearer",),
        finding=_dearer_targets,
        section="results#the-cost-of-a-target",
    ),
    _conclusion(
        "new-dependencies",
        location="Abstract, section 5",
        direction=("s4-insensitive", "s4-sensitivity", "s5-reinforced"),
        size=("s4-other-gases-essential",),
        finding=lambda v: (
            f"Under the central feedback, the tax runs from {v['t5-cs1.5-mid']:.0f} to "
            f"{v['t5-cs4.5-mid']:.0f} $/tC as sensitivity rises. Under the high one, cuts in CO₂ "
            "alone "
            f"{'cannot' if v['s4-other-gases-essential'] else 'can'} hold the middle target."
        ),
        section="results#what-else-moves-the-tax",
    ),
    _conclusion(
        "like-higher-emissions",
        location="Section 5",
        direction=("s5-like-emissions-sign",),
        size=("s5-like-emissions-damage", "s5-like-emissions-target"),
        printed=None,
        finding=_like_higher_emissions,
        section="extensions#does-the-feedback-act-like-higher-emissions",
    ),
    _conclusion(
        "bifurcation",
        location="Abstract, section 5",
        direction=("s5-bifurcation", "s5-unattainable"),
        size=("s4-cycles-diverge", "s5-lesser-region"),
        finding=_bifurcation,
        section="extensions#do-costs-bifurcate",
    ),
    _conclusion(
        "smooth-damage",
        location="Section 5",
        direction=("s5-smooth-damage",),
        null=controls.with_a_target,
        finding=lambda v: (
            f"The social cost {'changes smoothly' if v['s5-smooth-damage'] else 'bends sharply'} "
            "over the paper's ranges of feedback and climate sensitivity."
        ),
        section="extensions#do-costs-bifurcate",
    ),
    _conclusion(
        "pigou-rise",
        main=False,
        location="Section 3",
        direction=("s3-pigou-rises",),
        size=tuple(f"s3-rise-pigou-{name}" for name in WITH_FEEDBACK),
        finding=lambda v: f"It raises the tax by {_with_range(v, 's3-rise-pigou-{}')} per cent.",
        section="results#the-efficient-tax",
    ),
    _conclusion(
        "ruinous-target",
        main=False,
        location="Section 4",
        direction=("s4-feedback-growth",),
        size=("s4-two-orders", "s4-wipes-out-growth", "t4-tax-4.6-high", "t4-growth-4.6-high"),
        finding=lambda v: (
            f"The tax is {v['t4-tax-4.6-high'] / v['t4-tax-4.6-none']:.0f} times that without "
            f"feedback, and takes {v['t4-growth-4.6-high'] / v['t4-growth-free-none']:.0%} of "
            "growth."
        ),
        section="results#the-cost-of-a-target",
    ),
)
