"""The controls of each conclusion: its tests, fed with numbers whose verdict is known.

``printed`` feeds them the paper's own tables, which must pass. ``without_feedback`` feeds them
our model with a land that releases nothing at any strength, which must not.
"""

import math
from collections.abc import Iterable

import numpy as np
import pandas as pd

from replication.economy.fund.policy import HIGHEST_TAX_USD_PER_TC
from replication.papers.tol2009.claims import discussion, efficiency, stabilisation
from replication.papers.tol2009.claims.forms import Claims, rows
from replication.papers.tol2009.experiments import fitting, prices, targets
from replication.papers.tol2009.readings import FEEDBACKS, HEADLINE

_SENSITIVITIES_C = 1.5, 2.5, 4.5


def printed_table(prefix: str, names: Iterable[str]) -> pd.DataFrame:
    """Rows of one of the paper's tables. What it cannot attain is infinite."""

    def cell(claim: str) -> float:
        text = ">" if claim == "t4-growth-3.4-high" else fitting.printed(claim)  # A dash there.
        return math.inf if text.startswith(">") else float(text)

    names = list(names)
    values = [cell(f"{prefix}-{name}-{feedback}") for name in names for feedback in FEEDBACKS]
    return prices.by_feedback(names, values)


def _as_map(table: pd.DataFrame) -> pd.DataFrame:
    return pd.DataFrame(table.T.to_numpy(), list(FEEDBACKS.values()), list(_SENSITIVITIES_C))


@np.errstate(invalid="ignore", divide="ignore")
def printed() -> Claims:
    """Every test that the paper prints the numbers for."""
    table_2 = printed_table("t2", ["scc", "pigou", "ratio"])
    table_3 = printed_table("t3", [*prices.TIME_PREFERENCES, "cs1.5", "cs4.5", "nofert"])
    table_5 = printed_table("t5", ["base", *(c for c in targets.MIDDLE_CASES if c != "co2-only")])
    # The paper does not divide the rise of its tax. At the most, all of it is premium.
    pigou = rows(table_2)["pigou"]
    fixed = np.full(len(pigou), pigou["none"])
    all_premium = prices.by_feedback(prices.SOURCES[:2], [pigou.to_numpy(), fixed])
    return {
        **efficiency.of_concentrations(printed_table("co2", ["fund"])),
        **efficiency.of_table_2(table_2),
        **efficiency.of_interactions(table_3),
        **stabilisation.of_table_4(
            printed_table("t4-tax", targets.TARGET_ROWS),
            printed_table("t4-growth", ["free", *targets.TARGET_ROWS]),
        ),
        **stabilisation.of_table_5(table_5),
        **discussion.of_the_premium(rows(table_2)["scc"], all_premium),
        **discussion.of_the_tax_map(_as_map(table_5.loc[["cs1.5", "base", "cs4.5"]])),
        **discussion.of_the_damage_map(_as_map(table_3.loc[["cs1.5", "rho3", "cs4.5"]])),
    }


def _deaf(table: pd.DataFrame) -> pd.DataFrame:
    """Our run without feedback, in place of the run at each strength."""
    return table.assign(**dict.fromkeys(FEEDBACKS, table["none"]))


@np.errstate(invalid="ignore", divide="ignore")
def without_feedback() -> Claims:
    """Every test, on the reconstructed model with the release taken out."""
    model = HEADLINE.model
    taxes = _deaf(targets.target_taxes(HEADLINE))
    social_cost, pigou = map(_deaf, prices.stand_in_prices(model))
    tax_map = targets.mapped_taxes(HEADLINE)
    return {
        **efficiency.of_concentrations(_deaf(prices.concentrations_ppm(model))),
        **efficiency.of_table_2(_deaf(prices.efficient_taxes(model))),
        **efficiency.of_interactions(_deaf(prices.social_costs(model))),
        **stabilisation.of_table_4(
            taxes.loc[targets.TARGET_ROWS], _deaf(targets.growth_losses(HEADLINE))
        ),
        **stabilisation.of_table_5(taxes.rename({"4.6": "base"})),
        **discussion.of_the_premium(rows(social_cost)["feedback"], pigou),
        **discussion.of_the_stand_ins(social_cost, _deaf(targets.stand_in_taxes(HEADLINE))),
        **discussion.of_the_tax_map(targets.map_table(tax_map[[0] * len(tax_map)])),
    }


def with_a_target() -> Claims:
    """The test of smooth damage, on a price that does have a target: the tax, up to 2000 $/tC."""
    taxes = targets.mapped_taxes(HEADLINE).clip(max=HIGHEST_TAX_USD_PER_TC)
    return discussion.of_the_damage_map(targets.map_table(taxes))
