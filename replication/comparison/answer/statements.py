"""What the chapter's pages say in words, held against results too slow for the test suite.

The book's build calls ``check_statements``. What is quick to compute is in the tests instead.
"""

from collections.abc import Callable, Iterator

import pandas as pd

from replication.comparison.answer.conventions import BUDGET, FORMULA, PREDICTORS, PRICE
from replication.comparison.answer.sentences import contradictions
from replication.comparison.bench.scoring import passing_cycles
from replication.comparison.names import BUNDLED, FAILING, FITS, PASSING
from replication.comparison.swap.factorial import CENTRE, STUDIED, at

ExhibitData = Callable[[str], pd.DataFrame]
Statements = Iterator[tuple[str, object]]


def _of_the_opening(data: ExhibitData) -> Statements:
    span = data("headline").set_index("economy")
    ordinary = span[["passing_cycles", "complex_models"]].max(axis=1)
    yield ("Time preference from 1 to 3% outweighs sound cycles, except for Tahvonen",
           list(span.index[span["time_preference"] <= ordinary]) == ["tahvonen1994"])  # fmt: skip
    ahead = span["time_preference_narrow"] > ordinary
    yield (
        "From 1.5 to 2.5% it does so in some economies and not others",
        1 < ahead.sum() < len(ahead) - 1,
    )
    yield (
        "Poor cycles outweigh that range",
        (span["all_cycles"] > span["time_preference_narrow"]).all(),
    )
    warmed = span.drop(["joos1999", "fund"])
    yield (
        "Sensitivity outweighs sound cycles",
        (warmed["climate_sensitivity"] > ordinary[warmed.index]).all(),
    )
    grid = data("grid")
    fund = grid.query("economy == 'fund' and climate_sensitivity_c == 2")["usd_per_tc"]
    yield "FUND's price is near zero at 2 °C", abs(fund.item()) < 1
    centre = at(grid[grid["kind"] == BUNDLED], CENTRE)
    prices = centre.pivot(index="cycle", columns="economy", values="usd_per_tc")
    yield "Gerlagh-Liski is lowest everywhere", prices.idxmin().isin(["gerlagh-liski"]).all()
    yield "BEAM is highest everywhere", prices.idxmax().isin(["beam"]).all()
    yield "Joos's economy spreads the cycles most", span["all_cycles"].idxmax() == "joos1999"
    errors = data("formula-errors").set_index(["cases", "economy"]).loc["cycles at 1 to 3%"]
    yield "The formula is worst in Joos's economy", errors["median_error"].idxmax() == "joos1999"
    rival_wins = (errors["median_error_century"] < errors["median_error"]).drop("all")
    yield (
        "The rival wins in some economies and loses in others",
        0 < rival_wins.sum() < len(rival_wins),
    )
    tried = data("formula-conventions").set_index(["convention", "variant"])
    formula, ignoring = PREDICTORS["formula_error"], PREDICTORS["none_error"]
    large = tried.loc["The same, each rate on its own"]
    yield "Where the cycle matters, ignoring it errs by over 22%", large["lowest"][ignoring] > 0.22
    usual = tried.loc["Passing and failing models"]
    yield (
        "Over all cycles the formula removes most of the error",
        usual["highest"][formula] < usual["lowest"][ignoring] / 2,
    )
    joos = data("formula").query("economy == 'joos1999'")
    joos = joos[joos["cycle"].isin(passing_cycles())]
    yield (
        "Among passing cycles in Joos's economy it is worse than nothing",
        (joos["predicted_ratio"] / joos["price_ratio"] - 1).abs().median()
        > (1 / joos["price_ratio"] - 1).abs().median(),
    )
    patient = data("formula-errors").set_index(["cases", "economy"]).loc["both at 0.1%"]
    ours, none = (patient[c]["oneill1996"] for c in ("median_error", "median_error_ignoring_cycle"))
    yield "At 0.1% the formula is worse than nothing in O'Neill's economy", ours > none


def _of_the_swap(data: ExhibitData) -> Statements:
    cells = data("social-costs").set_index(["economy", "cycle"]).loc[list(STUDIED)]
    prices = cells["like_for_like_usd_per_tc"].unstack("economy")
    yield "Every cell has a price", prices.notna().all(axis=None)
    optimised = cells["abatement"].drop(["oneill1996", "fund"], level="economy")
    yield "Every optimum was found", optimised.notna().all()
    yield "The economies broadly agree", (prices.corr("spearman") > 0.75).all(axis=None)
    feedback = prices.T["fund-feedback"] / prices.T["fund"]
    yield "The feedback counts most for Tahvonen", feedback.drop("fund").idxmax() == "tahvonen1994"
    warned = cells[cells["note"].str.contains("extrapolation|saturated")]
    yield "Two cycles leave their range", set(warned.index.unique("cycle")) == {"dice2023", "hilda"}
    patient = data("patient").set_index("cycle")["like_for_like_ratio"]
    filling = patient[["balanced", "dice2023", "hilda"]]
    yield "Only sinks that fill matter at 0%", patient["joos2013"] < 1.2 < filling.min()
    tested = data("conclusions").set_index("ratio")
    lowest, highest = (tested[end].groupby(level=0).first() for end in ("lowest", "highest"))
    yield "Nordhaus's box is always low", highest["nordhaus1991 over the median passing cycle"] < 1
    yield "It is far below HILDA", highest["nordhaus1991 over hilda"] < 0.8
    yield "BEAM always raises the price much", lowest["beam-no-temp over dice2007"] > 1.2
    median = tested.loc["the median passing cycle over dice2007"].to_dict()
    yield "A passing cycle seldom does", median["cases_holding"] < median["cases"] / 4
    yield "The feedback always raises it", lowest["fund-feedback over fund"] > 1
    yield "By a varying share", set(tested["verdict"].filter(like="percentage rise")) == {"fails"}
    ocean = lowest["fund over balanced"], highest["fund over balanced"]
    yield "An ocean alone errs by about a fifth either way", 0.77 < ocean[0] < 1 < ocean[1] < 1.23


def _of_the_ceilings(data: ExhibitData) -> Statements:
    two = data("two-degrees").set_index("cycle")
    ends = two["budget_gtc"].agg(["idxmin", "idxmax"])
    yield "Both ends of the budget fail the tests", set(two["group"][ends]) == {FAILING}
    for group in (PASSING, FITS):
        rows = two.loc[two["group"] == group, ["budget_gtc", "tax_usd_per_tco2"]]
        budget, tax = rows.max() / rows.min()
        yield f"The tax spreads more than the budget ({group})", tax > budget
    left = data("budget-horizons").pivot(index="cycle", columns="horizon_yr", values="budget_gtc")
    fits = left.loc[two.index[two["group"] == FITS], 1000]
    yield "The fits' ends", (fits.idxmin(), fits.idxmax()) == ("HadGEM2-ES", "MPI-ESM")
    yield (
        "Only the feedback leaves nothing",
        list(left.index[left[1000].isna()]) == ["fund-feedback"],
    )
    passing = data("budget-conventions").query(f"variant == '{PASSING}'").set_index("convention")
    settled = passing["highest"].filter(regex="held for (300|1000) years")
    yield "The passing cycles settle by 300 years", settled.max() - settled.min() < 0.05


def check_statements(data: ExhibitData) -> None:
    """Raise unless the headlines and the prose hold. ``data`` gives an exhibit's table."""
    tried = pd.concat(data(f"{name}-conventions") for name in (PRICE, BUDGET, FORMULA))
    false = contradictions(tried) + [
        f"Untrue: {statement}."
        for of_page in (_of_the_opening, _of_the_swap, _of_the_ceilings)
        for statement, holds in of_page(data)
        if not holds
    ]
    if false:
        raise AssertionError("\n".join(["The comparison's pages must be rewritten.", *false]))
