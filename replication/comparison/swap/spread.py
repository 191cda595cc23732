"""How much of the spread in the social cost comes from each choice."""

import numpy as np
import pandas as pd

from replication.comparison.bench.scoring import passing_cycles
from replication.comparison.formula import REFERENCE
from replication.comparison.names import BUNDLED, FEATURED
from replication.comparison.swap import factorial
from replication.comparison.swap.conclusions import judge_conclusions
from replication.comparison.swap.swapping import economies_by_name

NEAR_MISSES = ["dice2007", "dice2010", "nordhaus1991"]
ILLUSTRATIVE_ECONOMIES = ["tahvonen1994", "joos1999"]
# Assumed, and used in one variant only, to bring every economy to one year.
_INFLATION, _COST_GROWTH, _COMMON_YEAR = 0.025, 0.02, 2005


def _corners() -> pd.DataFrame:
    return factorial.at_corners(factorial.grid())


def _log_cost(runs: pd.DataFrame) -> "pd.Series[float]":
    return pd.Series(np.log(runs["usd_per_tc"]))


def answer() -> pd.DataFrame:
    """Each level's effect on the social cost, and each factor's span and share of the variance.

    ``cycles`` is ``all`` or ``passing``. ``multiplier`` is a level's geometric mean over that of
    everything, and ``span`` a factor's largest multiplier over its smallest.
    """
    everything = _corners()
    passing = everything[everything["cycle"].isin(passing_cycles())]
    rows: list[dict[str, object]] = []
    for cycles, runs in {"all": everything, "passing": passing}.items():
        shares = factorial.variance_shares(runs, _log_cost(runs))
        effects = factorial.main_effects(runs, _log_cost(runs))
        for factor, share in shares.items():
            multipliers = effects.get(factor, pd.Series({"": np.nan})).map(np.exp)
            span = multipliers.max() / multipliers.min()
            rows += [
                {"cycles": cycles, "factor": factor, "share_of_variance": share, "span": span}
                | {"level": str(level), "multiplier": multiplier}
                for level, multiplier in multipliers.items()
            ]
    return pd.DataFrame(rows)


def in_one_year(runs: pd.DataFrame) -> pd.DataFrame:
    """The prices as if all were for a tonne of one year, in that year's dollars."""
    factors = {
        name: (1 + _INFLATION) ** (_COMMON_YEAR - economy.dollar_year)
        * (1 + _COST_GROWTH) ** (_COMMON_YEAR - economy.emission_year)
        for name, economy in economies_by_name().items()
    }
    return runs.assign(usd_per_tc=runs["usd_per_tc"] * runs["economy"].map(factors))


def _decomposed(runs: pd.DataFrame, values: "pd.Series[float]") -> dict[str, float]:
    shares = factorial.variance_shares(runs, values)
    shares["cycle_with_interactions"] = factorial.total_share(runs, values, "cycle")
    return {f"{name}_share": share for name, share in shares.items()}


def variants() -> pd.DataFrame:
    """The decomposition under other sets of cycles, ranges and scales."""
    runs, passing = _corners(), passing_cycles()
    cycle, grid = runs["cycle"], factorial.grid()
    parts = {
        "All cycles": runs,
        "Passing cycles": runs[cycle.isin(passing)],
        "Passing and near misses": runs[cycle.isin(passing + NEAR_MISSES)],
        "All but BEAM": runs[~cycle.str.startswith("beam")],
        "O'Neill's and DICE's economies": runs[~runs["economy"].isin(ILLUSTRATIVE_ECONOMIES)],
        "2% and 3 °C only": factorial.at(grid[grid["kind"] == BUNDLED], factorial.CENTRE),
        "All in 2005 (assumed growth)": in_one_year(runs),
    }
    rows = {name: _decomposed(part, _log_cost(part)) for name, part in parts.items()}
    levelled = _log_cost(runs) - _log_cost(runs).groupby(runs["economy"]).transform("mean")
    rows["Economies' levels removed"] = _decomposed(runs, levelled)
    table = pd.DataFrame.from_dict(rows, orient="index").round(12) + 0.0
    return table.rename_axis("variant").reset_index()


def relative_costs() -> pd.DataFrame:
    """One economy's social cost under a few cycles, over the reference's at that rate and 3 °C."""
    runs = factorial.grid()
    runs = runs[(runs["economy"] == factorial.EXPLORED_ECONOMY) & runs["cycle"].isin(FEATURED)]
    runs = runs[runs["discount_rate"].isin(factorial.RATES)]
    costs = runs.set_index(factorial.FACTORS[1:])["usd_per_tc"].sort_index()
    base = costs[REFERENCE].xs(factorial.CENTRAL_SENSITIVITY_C, level="climate_sensitivity_c")
    table = pd.DataFrame({"relative_social_cost": costs.div(base, level="discount_rate")})
    table = table.reset_index()
    return table.assign(time_preference_percent=100 * table.pop("discount_rate"))


def conclusions() -> pd.DataFrame:
    """The papers' conclusions, tested in each economy at the four corners."""
    return judge_conclusions(_corners(), passing_cycles())
