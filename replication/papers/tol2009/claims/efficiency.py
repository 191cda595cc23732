"""The claims of sections 2 and 3: concentrations, social costs and Pigou taxes."""

import math

import numpy as np
import pandas as pd

from replication.ledger import Finding
from replication.papers.tol2009.claims.forms import (
    WITH_FEEDBACK,
    Claims,
    cells,
    listed,
    rising,
    rows,
)
from replication.papers.tol2009.experiments import prices
from replication.papers.tol2009.readings import FEEDBACKS, TARGETS_W_M2, TolChoices


def concentrations(choices: TolChoices) -> Claims:
    """CO2 in 2100 in one reading, and the CO2 equivalents of the targets."""
    return of_concentrations(prices.concentrations_ppm(choices.model)) | {
        f"equivalent-{target:g}": 275 * math.exp(target / choices.model.co2_forcing_w_m2)
        for target in TARGETS_W_M2
    }


def of_concentrations(co2: pd.DataFrame) -> Claims:
    """CO2 in 2100 by cycle and feedback, and what each feedback and each other cycle adds."""
    added = co2.sub(co2["none"], axis="index")
    others = co2.drop("fund")
    return {
        **cells(co2.loc[["fund"]], "co2-"),
        **cells(others[["none", "mid"]], "co2-"),
        **cells(added.loc[["fund"], WITH_FEEDBACK], "co2-", "-change"),
        **cells(added.drop("fund")[["mid"]], "co2-", "-change"),
        **cells(others[["none"]] - co2["none"]["fund"], "co2-", "-change"),
        **{f"co2-added-{name}": added[name]["fund"] for name in WITH_FEEDBACK},
        "co2-rises": Finding(rising(rows(co2)["fund"]), f"{listed(rows(co2)['fund'], 0)} ppm."),
    }


def efficient_policy(choices: TolChoices) -> Claims:
    """Table 2 in one reading."""
    return of_table_2(prices.efficient_taxes(choices.model))


def of_table_2(table: pd.DataFrame) -> Claims:
    """Its cells, and what section 3 says of them."""
    scc, pigou, ratio = (rows(table)[row] for row in ("scc", "pigou", "ratio"))
    return {
        **cells(table, "t2-"),
        **cells(prices.rise_pct(table).loc[["scc", "pigou"], WITH_FEEDBACK], "s3-rise-"),
        "s3-share-none": ratio["none"],
        "s3-share-high": ratio["high"],
        "s3-pigou-lower": Finding(bool((pigou < scc).all()), f"Ratios of {listed(ratio, 1)}%."),
        "s3-scc-rises": Finding(rising(scc), f"{listed(scc)} $/tC."),
        "s3-pigou-rises": Finding(rising(pigou), f"{listed(pigou)} $/tC."),
        "s3-gap-widens": Finding(rising(-ratio), f"Ratios of {listed(ratio, 1)}%."),
    }


def social_costs(choices: TolChoices) -> Claims:
    """Table 3, and what the paper says of it."""
    table = prices.social_costs(choices.model)
    rates, rise_pct = table.loc[list(prices.TIME_PREFERENCES)], prices.rise_pct(table)
    orders = {tuple(np.argsort(rise_pct.loc[rates.index, name])) for name in WITH_FEEDBACK}
    base, cool, hot = (rows(table)[row] for row in ("rho3", "cs1.5", "cs4.5"))
    cool_barren, hot_barren = rows(table)["cs1.5-nofert"], rows(table)["cs4.5-nofert"]
    added = table["high"] - table["none"]
    by_rate = "; ".join(listed(rise_pct.loc[rates.index, name], 0) for name in WITH_FEEDBACK)
    return {
        **cells(table.drop(["cs1.5-nofert", "cs4.5-nofert"]), "t3-"),
        "s3-discounting": Finding(rising(rates.T), f"{listed(rates['none'])} $/tC without it."),
        "s3-unpredictable": Finding(len(orders) > 1, f"Rises in % at 3, 1 and 0%: {by_rate}."),
        "s3-always-bad": Finding(rising(rates), f"High adds {listed(added[rates.index])} $/tC."),
        "s3-sensitive": Finding(
            bool((hot > 2 * base.abs()).all()), f"{listed(hot)} $/tC, against {listed(base)}."
        ),
        "s3-negative": Finding(bool((cool < 0).all()), f"{listed(cool)} $/tC."),
        "s3-more-negative": Finding(rising(-cool), f"{listed(cool, 3)} $/tC."),
        "s3-fertilisation-explains": Finding(
            bool((cool_barren > 0).all()), f"{listed(cool_barren)} $/tC without it."
        ),
        "s3-fertilisation-grows": Finding(
            rising(cool_barren - cool), f"It is worth {listed(cool_barren - cool)} $/tC."
        ),
        "s3-fertilisation-dampens": Finding(
            bool((hot < hot_barren).all()), f"It removes {listed(hot_barren - hot)} $/tC."
        ),
        **of_interactions(table),
    }


def of_interactions(table: pd.DataFrame) -> Claims:
    """What section 5 says of Table 3."""
    added = table["high"] - table["none"]
    rises = prices.rise_pct(table).loc[[*prices.TIME_PREFERENCES, "cs4.5"], "high"]
    return {
        "s5-dampened": Finding(
            added["rho3"] < added["nofert"],
            f"The high feedback adds {added['rho3']:.2f} $/tC with it and "
            f"{added['nofert']:.2f} without.",
        ),
        "s5-no-interaction": Finding(
            rises.max() < 2 * rises.min(), f"Rises of {listed(rises, 0)}%."
        ),
    }


def mechanisms(choices: TolChoices) -> Claims:
    """The reasons that section 3 gives."""
    releases = [prices.released_gtc(choices.model, case)["mid"] for case in ("base", "cs4.5")]
    early_pct = [100 * path.loc[:2100].sum() / path.sum() for path in releases]
    runs, member = prices.baseline(choices.model), list(FEEDBACKS).index("mid")
    gains = (runs.regional("crop_climate_bn", member).loc[2005:] < 0).to_numpy().mean()
    rate, fertilised = (
        runs.regional(name, member) for name in ("maladaptation", "crop_fertilisation_bn")
    )
    return {
        "s3-exhausted-sooner": Finding(
            early_pct[1] > early_pct[0],
            f"{listed(early_pct, 0)}% of the release to 2300 comes by 2100, at 2.5 and 4.5 °C.",
        ),
        "s3-signs": Finding(
            bool(0 < gains < 1 and (rate < 0).all(axis=None) and (fertilised < 0).all(axis=None)),
            f"Warming is a net gain to crops in {gains:.0%} of region-years in 2005-2100.",
        ),
    }
