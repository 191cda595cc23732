"""What the abstract and the last section put forward, and the claims that each rests on."""

from replication.ledger import Conclusion
from replication.papers.oneill1996.readings import TEXT

CONCLUSIONS = (
    Conclusion(
        id="double-counting",
        text=TEXT("conclusions", "double-counting", "text"),
        location="Abstract",
        direction=("f1-suppression", "f6-overestimate"),
        finding=lambda found: (
            "They add up to more CO₂ than there is, and lie above the convolution response at "
            "every age."
            if found["f1-suppression"] and found["f6-overestimate"]
            else "They do not always overstate it."
        ),
        section="results#double-counting",
    ),
    Conclusion(
        id="long-run",
        text=TEXT("conclusions", "long-run", "text"),
        location="Abstract",
        direction=("f6-overestimate",),
        size=("f6-cut",),
        finding=lambda found: f"It is up to {found['f6-cut']:.0f}% smaller after 500 years.",
        section="results#the-response-to-an-emission-in-1990",
    ),
    Conclusion(
        id="forcing",
        text=TEXT("conclusions", "forcing", "text"),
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
        id="damage",
        text=TEXT("conclusions", "damage", "text"),
        location="Abstract; Conclusions",
        direction=("d-ocean-above",),
        size=("d-ocean-cut",),
        finding=lambda found: f"It is {found['d-ocean-cut']:.0f}% below, on average.",
        section="results#marginal-damages",
    ),
    Conclusion(
        id="insensitive",
        text=TEXT("conclusions", "insensitive", "text"),
        location="Conclusions",
        direction=("d-twice-a", "d-twice-c"),
        size=("d-insensitive",),
        finding=lambda found: (
            "Even a straight-line response only about doubles it, but the three responses differ "
            f"by {found['d-insensitive']:.0f}% on average, against at most 23% in the paper."
        ),
        section="results#how-much-the-response-matters",
    ),
    Conclusion(
        id="upper-bound",
        text=TEXT("conclusions", "upper-bound", "text"),
        location="Conclusions",
        direction=("d-upper-bound",),
        finding=lambda found: (
            "It does."
            if found["d-upper-bound"]
            else "The impulse response can give more, as it does in the paper's own tables."
        ),
        section="results#how-much-the-response-matters",
    ),
    Conclusion(
        id="developed-share",
        text=TEXT("conclusions", "developed-share", "text"),
        location="Abstract; Conclusions",
        # The paper's 75% is what its 25% leaves, and the ledger counts the two as one number.
        direction=("f9-developed",),
        size=("f9-developing",),
        finding=lambda found: (
            f"It owns {found['f9-developed']:.0f}%, leaving {found['f9-developing']:.0f}% where "
            f"the paper has 25%. And {found['f9-earlier']:.0f} of its points (28 in the paper) are "
            "emissions before 1950, all assumed to be its own."
        ),
        section="results#who-owned-the-excess-of-1990",
    ),
)
