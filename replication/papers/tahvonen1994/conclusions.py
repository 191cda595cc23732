"""The paper's main findings. Its abstract states none, so they come from sections 6 and 5."""

from collections.abc import Mapping
from typing import Any

from replication.base.text import ChapterText
from replication.ledger import Conclusion

TEXT = ChapterText(__file__)


def _does(values: Mapping[str, Any], *claims: str) -> str:
    return "does" if all(values[claim] for claim in claims) else "does not"


CONCLUSIONS = (
    Conclusion(
        id="early-cuts",
        text=TEXT("conclusions", "early-cuts", "text"),
        location="§6b, §4b",
        direction=("combined-early-cuts",),
        size=("f3-tax",),
        finding=lambda v: (
            f"It {_does(v, 'combined-early-cuts')} cut more at first, and the tax "
            f"starts at up to ${v['f3-tax']:.0f}."
        ),
        section="results#pricing-the-damage",
    ),
    Conclusion(
        id="no-equilibrium",
        text=TEXT("conclusions", "no-equilibrium", "text"),
        location="§6b",
        direction=("f7-below", "f7-equilibrium"),
        size=("f7-potential",),
        finding=lambda v: (
            f"It {_does(v, 'f7-below', 'f7-equilibrium')} leave the climate "
            f"unsettled, with {v['f7-potential']:.1f} °C to come."
        ),
        section="results#warming-still-to-come",
    ),
    Conclusion(
        id="target-stabilises",
        text=TEXT("conclusions", "target-stabilises", "text"),
        location="§6b, Fig. 5",
        direction=("f5-regimes",),
        size=("f5-boundary-c",),
        finding=lambda v: (
            f"The climate ends at rest for targets up to {v['f5-boundary-c']:.2f} °C."
        ),
        section="results#meeting-a-target",
    ),
    Conclusion(
        id="late-cuts",
        text=TEXT("conclusions", "late-cuts", "text"),
        location="§6b, §4c",
        direction=("f4-early", "f4-late"),
        finding=lambda v: (
            f"The largest cut {_does(v, 'f4-late')} come in the last quarter of the "
            "century for all six targets."
        ),
        section="results#meeting-a-target",
    ),
    Conclusion(
        id="cheap-delay",
        text=TEXT("conclusions", "cheap-delay", "text"),
        location="§5a",
        direction=("f6-feasible",),
        size=("f6-40", "f6-60"),
        finding=lambda v: f"The two delays add {v['f6-40']:.1f}% and {v['f6-60']:.1f}%.",
        section="results#the-cost-of-delay",
    ),
    Conclusion(
        id="freeze",
        text=TEXT("conclusions", "freeze", "text"),
        location="§5b",
        size=("proposal-break-even",),
        finding=lambda v: f"It already does so from {v['proposal-break-even']:.1f}%.",
        section="findings#the-break-even-damage",
    ),
    Conclusion(
        id="same-constants",
        text=TEXT("conclusions", "same-constants", "text"),
        location="§6c",
        size=("fit-alpha", "fit-mu", "fit-alpha-gcm", "fit-mu-gcm"),
        finding=lambda v: (
            f"On a later record, temperature adjusts at a rate of {v['fit-alpha']:.3f} a year, not "
            "0.030; the paper's own record and model run are not available."
        ),
        section="findings#the-fit-to-observations",
    ),
)
