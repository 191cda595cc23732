"""The picture of the paper's idea, and our tests of what it argues for but does not run."""

from dataclasses import replace

import numpy as np
import pandas as pd

from replication.base.progress import track
from replication.economy.fund import run
from replication.economy.fund.policy import HIGHEST_TAX_USD_PER_TC
from replication.papers.tol2009.experiments import prices, targets
from replication.papers.tol2009.readings import FEEDBACKS, HEADLINE, MET_IN_2100, MIDDLE_TARGET_W_M2

_BEYOND_THE_PAPER_GTC_PER_C = (8.0, 9.0, 10.0)
_TAXES_USD_PER_TC = (10, 20, 35, 50, 75, 100, 150, 200, 300, 450, 700, 1000, 2000)
# Without the cap, forcing in 2100 is lowest at about 250 $/tC, so the steps are finest there.
_UNCAPPED_TAXES_USD_PER_TC = (10, 30, 75, 150, 200, 230, 260, 290, 350, 700, 2000)
_TARGET_DATES = {"held until 2300": HEADLINE, "met in 2100": MET_IN_2100}
_IDEA_FEEDBACKS_GTC_PER_C = (0.0, 0.6, 1.5, 2.6, 4.0, 5.0, 6.0, 7.5)
# Table 4's tax for the middle target without feedback.
_IDEA_TAX_USD_PER_TC = 19


def one_tax_under_each_feedback() -> pd.DataFrame:
    """CO2 under one path of taxes, with each feedback and with none."""
    members = [
        replace(HEADLINE.model, feedback_gtc_per_c=beta, tax_usd_per_tc=_IDEA_TAX_USD_PER_TC)
        for beta in _IDEA_FEEDBACKS_GTC_PER_C
    ]
    runs = run(members, last_year=2200)
    paths = [runs.world(member).loc[2000::5, ["co2_ppm"]] for member in range(len(members))]
    lines = [
        path.assign(feedback_gtc_per_yr_c=beta, line=line)
        for beta, own in zip(_IDEA_FEEDBACKS_GTC_PER_C, paths, strict=True)
        for line, path in (("Land ignores warming", paths[0]), ("Land releases carbon", own))
    ]
    return pd.concat(lines).reset_index()


def stand_ins() -> pd.DataFrame:
    """Prices under the feedback, and under each kind of higher emissions in its place."""
    social_cost, pigou = prices.stand_in_prices(HEADLINE.model)
    return pd.DataFrame(
        {
            "feedback": list(FEEDBACKS) * len(prices.SOURCES),
            "source": np.repeat(prices.SOURCES, len(FEEDBACKS)),
            "social_cost_usd_per_tc": social_cost.to_numpy().ravel(),
            "pigou_tax_usd_per_tc": pigou.to_numpy().ravel(),
            "target_tax_usd_per_tc": targets.stand_in_taxes(HEADLINE).to_numpy().ravel(),
        }
    )


def tax_map() -> pd.DataFrame:
    """The tax for 4.6 W/m² under two readings of the target; inf where it is unattainable."""
    feedbacks = (*targets.MAP_FEEDBACKS_GTC_PER_C, *_BEYOND_THE_PAPER_GTC_PER_C)
    grid = pd.MultiIndex.from_product(
        [feedbacks, targets.MAP_SENSITIVITIES_C], names=["feedback_gtc_per_yr_c", "sensitivity_c"]
    ).to_frame(index=False)
    maps = [
        grid.assign(target=name, tax_usd_per_tc=targets.mapped_taxes(choices, feedbacks).ravel())
        for name, choices in track(_TARGET_DATES.items(), "Mapping the tax")
    ]
    table = pd.concat(maps, ignore_index=True)
    return table.assign(in_published_range=table["feedback_gtc_per_yr_c"] <= FEEDBACKS["high"])


def forcing_against_tax() -> pd.DataFrame:
    """What each initial tax achieves, over the paper's range of feedbacks."""
    grid = pd.MultiIndex.from_product(
        [np.linspace(0, FEEDBACKS["high"], 16), _TAXES_USD_PER_TC],
        names=["feedback_gtc_per_yr_c", "tax_usd_per_tc"],
    ).to_frame(index=False)
    members = [
        replace(HEADLINE.model, feedback_gtc_per_c=beta, tax_usd_per_tc=tax)
        for beta, tax in grid.to_numpy()
    ]
    runs = run(members, record=["gas_forcing_w_m2"])
    lines = {
        "highest to 2300": HEADLINE.ceiling.peak_w_m2(runs),
        "in 2100": MET_IN_2100.ceiling.peak_w_m2(runs),
        "the middle target": np.full(len(grid), MIDDLE_TARGET_W_M2),
    }
    tables = [grid.assign(line=line, forcing_w_m2=values) for line, values in lines.items()]
    return pd.concat(tables, ignore_index=True)


def premium() -> pd.DataFrame:
    """The premium as a share of what each of the paper's three statements compares it with."""
    social_cost, pigou = prices.stand_in_prices(HEADLINE.model)
    parts = prices.premium_parts(social_cost.T["feedback"], pigou)
    columns = {
        "premium_usd_per_tc": parts["premium"],
        "share_of_direct_benefit": parts["premium"] / parts["direct"],
        "lag_share_of_rise": parts["lag"] / parts["in_step"],
        "share_of_severity": parts["premium"] / parts["severity"],
    }
    return pd.DataFrame(columns).rename_axis("feedback").reset_index()


def what_the_cap_decides() -> pd.DataFrame:
    """How much of the map can meet 4.6 W/m², with and without our cap on temporary cuts.

    Without the cap a higher tax can raise forcing, so each point is tried under a row of taxes.
    With it, the highest tax does best.
    """
    rows = []
    for capped, taxes in ((True, (HIGHEST_TAX_USD_PER_TC,)), (False, _UNCAPPED_TAXES_USD_PER_TC)):
        model = replace(HEADLINE.model, caps_temporary_cuts=int(capped))
        points = targets.map_members(model, targets.MAP_FEEDBACKS_GTC_PER_C)
        members = [replace(point, tax_usd_per_tc=tax) for point in points for tax in taxes]
        runs = run(members, record=["gas_forcing_w_m2"])
        for target, choices in _TARGET_DATES.items():
            lowest = choices.ceiling.peak_w_m2(runs).reshape(len(points), -1).min(axis=1)
            missed = int((lowest > MIDDLE_TARGET_W_M2).sum())
            rows.append((target, capped, len(points), missed, lowest.min()))
    columns = ["target", "capped", "points", "unattainable", "lowest_forcing_w_m2"]
    return pd.DataFrame(rows, columns=columns)
