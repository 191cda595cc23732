"""The data of the paper's figure and tables."""

import pandas as pd

from replication.carbon.cycles.fund import FUND, HOOSS, MAIER_REIMER
from replication.papers.tol2009.experiments import assembly, prices, targets
from replication.papers.tol2009.readings import (
    FEEDBACKS,
    HEADLINE,
    TARGETS_W_M2,
    with_each_feedback,
)


def concentration_paths() -> pd.DataFrame:
    """Figure 1: CO2 without policy under each feedback."""
    return assembly.concentration_table(prices.baseline(HEADLINE.model), FEEDBACKS)


def box_parameters() -> pd.DataFrame:
    """Table 1: the three calibrations of the five boxes."""
    cycles = FUND, HOOSS, MAIER_REIMER
    return assembly.box_table(
        {cycle.name: cycle.lifetimes_yr for cycle in cycles},
        {cycle.name: cycle.shares for cycle in cycles},
    )


def _printed_rows(number: int, computed: pd.DataFrame) -> pd.DataFrame:
    labels = assembly.ROW_LABELS[number]
    return assembly.feedback_table(number, {labels[row]: computed.T[row] for row in labels})


def efficient_taxes() -> pd.DataFrame:
    """Table 2."""
    return _printed_rows(2, prices.efficient_taxes(HEADLINE.model))


def social_costs() -> pd.DataFrame:
    """Table 3."""
    return _printed_rows(3, prices.social_costs(HEADLINE.model))


def target_costs() -> pd.DataFrame:
    """Table 4."""
    taxes = targets.target_taxes(HEADLINE).loc[targets.TARGET_ROWS].to_numpy()
    return assembly.target_cost_table(with_each_feedback(HEADLINE.model), TARGETS_W_M2, taxes)


def middle_target_taxes() -> pd.DataFrame:
    """Table 5."""
    return _printed_rows(5, targets.target_taxes(HEADLINE).rename({"4.6": "base"}))


def taxes_against_feedback() -> pd.DataFrame:
    """The taxes of Tables 2 and 4, for one picture."""
    return assembly.tax_table(efficient_taxes(), target_costs(), FEEDBACKS)
