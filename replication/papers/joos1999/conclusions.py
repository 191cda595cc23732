"""The paper's main conclusions, from its abstract, its summary of results and its last section."""

from collections.abc import Mapping
from typing import Any

from replication.base.text import ChapterText
from replication.ledger import Conclusion
from replication.papers.joos1999.experiments.paths import (
    ONE_BOX,
    PULSE_RESPONSE,
    RATES_PCT,
    difference_pct,
    path,
)
from replication.papers.joos1999.readings import HEADLINE

TEXT = ChapterText(__file__)


def _higher_emissions(_: Mapping[str, Any]) -> str:
    ocean, box = (path(c, 3)["emissions_gtc"].loc[:2090].sum() for c in (PULSE_RESPONSE, ONE_BOX))
    return f"At 3% discounting, the box allows {box / ocean - 1:.0%} more from 1990 to 2100."


def _widest_gap_pct(column: str, *rates_pct: int) -> float:
    return max(difference_pct(column, rate, HEADLINE).abs().max() for rate in rates_pct)


CONCLUSIONS = (
    Conclusion(
        id="higher-emissions",
        text=TEXT("conclusions", "higher-emissions", "text"),
        location="Abstract; section 5",
        direction=("s42-always-higher",),
        size=("s42-cycle-matters",),
        finding=_higher_emissions,
        section="results#optimal-emissions",
    ),
    Conclusion(
        id="less-abatement",
        text=TEXT("conclusions", "less-abatement", "text"),
        location="Abstract; sections 4.2 and 5; Table 1",
        direction=("s42-abates-later",),
        size=("t1-3pct-1990-abatement-hilda", "t1-3pct-1990-abatement-delta"),
        finding=lambda v: (
            f"The box advises {v['t1-3pct-1990-abatement-nordhaus1991']:.1%} in 1990 and the "
            f"ocean {v['t1-3pct-1990-abatement-hilda']:.1%}."
        ),
        section="results#consumption-and-abatement",
    ),
    Conclusion(
        id="triple-or-turn",
        text=TEXT("conclusions", "triple-or-turn", "text"),
        location="Section 4.2",
        direction=("s42-turn",),
        size=("s42-triple-rounded",),
        finding=lambda v: (
            f"They grow {v['s42-triple']:.1f} times with the box, and peak in "
            f"{path(PULSE_RESPONSE, 3)['emissions_gtc'].idxmax()} with the ocean."
        ),
        section="results#optimal-emissions",
    ),
    Conclusion(
        id="same-stocks",
        text=TEXT("conclusions", "same-stocks", "text"),
        location="Section 4.2",
        size=("s42-same-stocks",),
        finding=lambda _: (
            f"They are up to {_widest_gap_pct('co2_ppm', 0):.0f}% apart, just over our limit of 5%."
        ),
        section="results#optimal-concentrations",
    ),
    Conclusion(
        id="consumption",
        text=TEXT("conclusions", "consumption", "text"),
        location="Section 4.2",
        size=("s42-negligible",),
        finding=lambda _: (
            f"The difference reaches {_widest_gap_pct('consumption', *RATES_PCT):.0f}%."
        ),
        section="results#consumption-and-abatement",
    ),
)
