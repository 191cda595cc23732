"""The runs of sections 4 and 5: the tax that meets a target, and the growth that it costs."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from replication.base.units import Array
from replication.economy.fund import Discounting, FundSettings, run, tax_for_target
from replication.economy.fund.abatement import FIRST_TAX_YEAR
from replication.economy.fund.policy import taxed
from replication.economy.fund.state import FIRST_YEAR
from replication.economy.fund.targets import highest_forcing_w_m2
from replication.economy.fund.valuation import pulse_experiment
from replication.papers.tol2009.experiments import prices
from replication.papers.tol2009.experiments.caching import computed_once
from replication.papers.tol2009.experiments.prices import CYCLES, by_feedback
from replication.papers.tol2009.readings import (
    FEEDBACKS,
    MIDDLE_TARGET_W_M2,
    TARGETS_W_M2,
    TolChoices,
    with_each_feedback,
)

TARGET_ROWS = [f"{target:g}" for target in TARGETS_W_M2]
#: Table 5's rows below its base case, and one in which next to no CH4 or N2O can be abated.
MIDDLE_CASES: dict[str, dict[str, Any]] = {
    "cs1.5": {"sensitivity_c": 1.5},
    "cs4.5": {"sensitivity_c": 4.5},
    "double": {"non_co2_efficacy": 2},
    "half": {"non_co2_efficacy": 0.5},
    "hooss": {},
    "maier-reimer": {},
    "co2-only": {"non_co2_efficacy": 0.01},
}
#: The map stays within the paper's own ranges.
MAP_FEEDBACKS_GTC_PER_C = (0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, FEEDBACKS["high"])
MAP_SENSITIVITIES_C = (1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5)
_EXTREME_FACTOR = 10


@computed_once
def target_taxes(choices: TolChoices) -> pd.DataFrame:
    """The tax for each target of Table 4, and for 4.6 W/m² in each of ``MIDDLE_CASES``."""
    cases: dict[str, dict[str, Any]] = {row: {} for row in TARGET_ROWS} | MIDDLE_CASES
    members = [m for case in cases.values() for m in with_each_feedback(choices.model, **case)]
    targets = np.repeat([*TARGETS_W_M2, *[MIDDLE_TARGET_W_M2] * len(MIDDLE_CASES)], len(FEEDBACKS))
    cycles = [row if row in CYCLES else "fund" for row in cases for _ in FEEDBACKS]
    taxes = tax_for_target(members, targets - choices.offset_w_m2, choices.ceiling, cycle=cycles)
    return by_feedback(cases, taxes)


def printed_taxes(choices: TolChoices) -> pd.DataFrame:
    """The rows of Tables 4 and 5, each under the id of its claims.

    The ids ``double`` and ``half`` are those of the rows labelled low and high.
    """
    taxes = target_taxes(choices)
    if not choices.labels_exchanged:
        taxes = taxes.rename({"double": "half", "half": "double"}).loc[taxes.index]
    middle = taxes.rename({f"{MIDDLE_TARGET_W_M2:g}": "base"}).loc[["base", *MIDDLE_CASES]]
    return pd.concat(
        [
            taxes.loc[TARGET_ROWS].add_prefix("t4-tax-", axis="index"),
            middle.drop("co2-only").add_prefix("t5-", axis="index"),
        ]
    )


def growth_pct_per_yr(members: Sequence[FundSettings]) -> Array:
    """Average growth of world income over 2000-2100."""
    runs = run(members, last_year=2100)
    return 100 * ((runs.at("world_income_bn", 2100) / runs.at("world_income_bn", 2000)) ** 0.01 - 1)


def lost_growth(members: Sequence[FundSettings], taxes: ArrayLike) -> Array:
    """Growth lost by each member (columns) with no tax, and then under each row of ``taxes``.

    As in Table 4, the first cell is the baseline's growth itself. The loss for an unattainable
    target is infinite, like its tax.
    """
    every = np.append(np.zeros(len(members)), taxes)
    attainable = np.isfinite(every)
    batch = list(members) * (len(every) // len(members))
    growth = growth_pct_per_yr(taxed(batch, np.where(attainable, every, 0)))
    losses = np.where(attainable, growth[0] - growth, np.inf)
    losses[0] = growth[0]
    return losses.reshape(-1, len(members))


@computed_once
def growth_losses(choices: TolChoices) -> pd.DataFrame:
    """The lower half of Table 4."""
    taxes = target_taxes(choices).loc[TARGET_ROWS]
    losses = lost_growth(with_each_feedback(choices.model), taxes)
    return by_feedback(["free", *TARGET_ROWS], losses)


@computed_once
def equivalent_tightening_w_m2(choices: TolChoices) -> pd.DataFrame:
    """How much stricter each target would have to be to need the same tax without feedback."""
    taxes = target_taxes(choices).loc[TARGET_ROWS]
    finite = np.isfinite(taxes)
    static = [replace(choices.model, feedback_gtc_per_c=0)] * taxes.size
    members = taxed(static, taxes.where(finite, 0).to_numpy().ravel())
    reached = by_feedback(TARGET_ROWS, highest_forcing_w_m2(members, choices.ceiling))
    return reached.rsub(reached["none"], axis="index").where(finite, np.inf)


@computed_once
def stand_in_taxes(choices: TolChoices) -> pd.DataFrame:
    """The tax for 4.6 W/m² under the feedback, and under each stand-in for it."""
    members, extra_gtc = prices.stand_in_members(choices.model)
    taxes = tax_for_target(
        members,
        MIDDLE_TARGET_W_M2 - choices.offset_w_m2,
        choices.ceiling,
        extra_gtc=extra_gtc[: choices.ceiling.last_year - FIRST_YEAR],
    )
    return by_feedback(prices.SOURCES, taxes)


def map_members(model: FundSettings, feedbacks: Sequence[float]) -> list[FundSettings]:
    """One member for each point of a map, row by row."""
    return [
        replace(model, feedback_gtc_per_c=beta, sensitivity_c=sensitivity)
        for beta in feedbacks
        for sensitivity in MAP_SENSITIVITIES_C
    ]


def map_table(values: Array) -> pd.DataFrame:
    """A map within the paper's ranges, labelled by feedback (rows) and sensitivity (columns)."""
    return pd.DataFrame(values, list(MAP_FEEDBACKS_GTC_PER_C), list(MAP_SENSITIVITIES_C))


def extreme_share(taxes: pd.DataFrame) -> float:
    """The share of a map's area where the tax is over ten times that in its first row.

    The trapezoid rule gives each point the area around it, so uneven steps do no harm.
    """
    extreme = (taxes > _EXTREME_FACTOR * taxes.iloc[0]).to_numpy(dtype=float)
    feedbacks, sensitivities = (axis.to_numpy(dtype=float) for axis in taxes.axes)
    area = np.trapezoid(np.trapezoid(extreme, sensitivities), feedbacks)
    return float(area / np.ptp(feedbacks) / np.ptp(sensitivities))


@computed_once
def mapped_taxes(
    choices: TolChoices, feedbacks: tuple[float, ...] = MAP_FEEDBACKS_GTC_PER_C
) -> Array:
    """The tax for 4.6 W/m², by feedback strength (rows) and climate sensitivity (columns)."""
    members = map_members(choices.model, feedbacks)
    taxes = tax_for_target(members, MIDDLE_TARGET_W_M2 - choices.offset_w_m2, choices.ceiling)
    return taxes.reshape(len(feedbacks), -1)


@computed_once
def mapped_social_costs(model: FundSettings) -> Array:
    """The social cost on the same grid."""
    members = map_members(model, MAP_FEEDBACKS_GTC_PER_C)
    costs = pulse_experiment(members, year=FIRST_TAX_YEAR).usd_per_tc(Discounting())
    return costs.reshape(len(MAP_FEEDBACKS_GTC_PER_C), -1)
