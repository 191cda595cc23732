"""The paper's conclusions. The main ones are in its abstract or its last section."""

from collections.abc import Callable, Mapping
from typing import Any

from replication.base.text import ChapterText
from replication.ledger import Computed, Conclusion
from replication.ledger.conclusions import Control
from replication.papers.joos1999 import controls
from replication.papers.joos1999.experiments import contrasts
from replication.papers.joos1999.experiments.paths import (
    PULSE_RESPONSE,
    Runs,
    difference_pct,
    four_runs,
    path,
)
from replication.papers.joos1999.readings import EQUATION_3_1

TEXT = ChapterText(__file__)

Values = Mapping[str, Any]
Source = Callable[[], Mapping[str, Computed]]


def _worded(id_: str, printed: Source | None, null: Source) -> dict[str, Any]:
    """A conclusion's id, words and two controls."""
    return {
        "id": id_,
        "text": TEXT("conclusions", id_, "text"),
        "printed_control": Control(TEXT("conclusions", id_, "printed_control"), printed),
        "null_control": Control(TEXT("conclusions", id_, "null_control"), null),
    }


def _co2_gap_pct(runs: Runs, rate_pct: int) -> float:
    return float(difference_pct(runs, "co2_ppm", rate_pct).abs().max())


def _higher_emissions(_: Values) -> str:
    extra_pct = contrasts.extra_emissions_pct(PULSE_RESPONSE)
    return f"At 3% discounting, the box allows {extra_pct:.0f}% more emissions to 2100."


def _less_abatement(_: Values) -> str:
    tuned, alone = (
        difference_pct(runs, "abatement", 3) for runs in (four_runs(), four_runs(EQUATION_3_1))
    )
    return (
        "It advises less in every decade, with either definition of damage. The size is tuned: "
        f"in 1990 the box advises {tuned[1990]:.0f}% less at 3% discounting, or "
        f"{alone[1990]:.0f}% less from the paper alone."
    )


def _different_co2(_: Values) -> str:
    same_emissions = contrasts.with_the_boxs_emissions()
    gaps_pct = contrasts.gaps_by_start()["widest_gap_3pct_pct"]
    return (
        "They differ, but not by much. When the planners discount the future, "
        f"the widest gap between the two best paths is {gaps_pct.min():.0f}% to "
        f"{gaps_pct.max():.0f}%, depending on how we start them. Without discounting it is much "
        "the same. When we give both models the same emissions, in a run of our own, the gap "
        f"reaches {_co2_gap_pct(same_emissions, 3):.0f}%."
    )


def _costly_errors(_: Values) -> str:
    change_pct = contrasts.misled_consumption_pct(3)
    return (
        "The cost is high for late generations. In a test of our own, a planner who discounts the "
        f"future and never corrects the box's advice loses {-change_pct[2100]:.0f}% of "
        "consumption in 2100. We count a loss of over 5% as high. Early generations gain a "
        "little, and the net loss spread over all years to 2200 is below that limit, with or "
        "without discounting."
    )


def _same_stocks(_: Values) -> str:
    gaps_pct = contrasts.gaps_by_start().set_index("start")["widest_gap_0pct_pct"]
    return (
        f"The two paths are up to {gaps_pct['each from its own level']:.1f}% apart, and our limit "
        f"is 5%. Started alike, they are {gaps_pct['both from 353 ppm']:.1f}% or "
        f"{gaps_pct['both from 343 ppm']:.1f}% apart. Our starting levels thus decide the size, "
        "and we could not compare with the paper's Figure 3."
    )


CONCLUSIONS = (
    Conclusion(
        **_worded("higher-emissions", controls.printed_table, controls.box_twice),
        location="Abstract; section 5",
        direction=("s42-always-higher",),
        size=("s42-cycle-matters",),
        finding=_higher_emissions,
        section="results#optimal-emissions",
    ),
    Conclusion(
        **_worded("less-abatement", controls.printed_table, controls.box_twice),
        location="Abstract; section 5",
        direction=("s42-abates-later",),
        finding=_less_abatement,
        section="results#consumption-and-abatement",
    ),
    Conclusion(
        **_worded("different-co2", None, controls.box_twice),
        location="Abstract",
        direction=("abs-co2-differs", "s42-underestimates"),
        finding=_different_co2,
        section="results#optimal-concentrations",
    ),
    Conclusion(
        **_worded("costly-errors", controls.printed_table, controls.box_twice),
        location="Section 5",
        direction=("s42-long-run",),
        size=("s5-high-costs",),
        finding=_costly_errors,
        section="extensions#what-does-the-wrong-carbon-model-cost",
    ),
    Conclusion(
        **_worded("half-abatement", controls.printed_table, controls.box_twice),
        main=False,
        location="Section 4.2; Table 1",
        direction=("s42-abates-later",),
        size=("t1-3pct-1990-abatement-hilda", "t1-3pct-1990-abatement-delta"),
        finding=lambda v: (
            f"The box advises {v['t1-3pct-1990-abatement-nordhaus1991']:.1%} in 1990 and the "
            f"ocean {v['t1-3pct-1990-abatement-hilda']:.1%}."
        ),
        section="results#consumption-and-abatement",
    ),
    Conclusion(
        **_worded("triple-or-turn", controls.printed_table, controls.box_twice),
        main=False,
        location="Section 4.2",
        direction=("s42-turn",),
        size=("s42-triple", "s42-triple-rounded"),
        finding=lambda v: (
            f"Emissions grow {v['s42-triple']:.1f} times with the box, which rounds to three. "
            "They peak in "
            f"{path(PULSE_RESPONSE, 3)['emissions_gtc'].idxmax()} with the ocean."
        ),
        section="results#optimal-emissions",
    ),
    Conclusion(
        **_worded("same-stocks", None, controls.no_response),
        main=False,
        location="Section 4.2",
        direction=("s42-stocks-offset",),
        size=("s42-same-stocks",),
        finding=_same_stocks,
        section="results#optimal-concentrations",
    ),
    Conclusion(
        **_worded("consumption", controls.printed_table, controls.dear_climate),
        main=False,
        location="Section 4.2; Table 1",
        direction=("s42-less-than-abatement",),
        # The widest gap that the paper prints at each rate is what it means by "negligible".
        size=("t1-3pct-2100-consumption-delta", "t1-0pct-2070-consumption-delta"),
        finding=lambda v: (
            "The gap in consumption is smaller than the gap in abatement, but somewhat wider than "
            "the paper's. In the years of Table 1 it reaches "
            f"{-v['t1-3pct-2100-consumption-delta']:.1f}% with discounting, where the paper prints "
            "10.7% from a cell that may be miscopied. The verdict compares the sizes of those two "
            "gaps, and not consumption itself."
        ),
        section="results#consumption-and-abatement",
    ),
)
