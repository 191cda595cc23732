"""How far apart the two planners end up, and what it costs to heed the wrong one."""

import numpy as np
import pandas as pd

from replication.base.progress import track
from replication.carbon import get_cycle
from replication.economy.ramsey import RamseyParameters
from replication.economy.ramsey.carbon import ProbedRun, Start
from replication.economy.ramsey.growth import follow
from replication.economy.ramsey.parameters import FIRST_YEAR
from replication.papers.joos1999.experiments import cycles
from replication.papers.joos1999.experiments.paths import (
    CYCLES,
    ONE_BOX,
    RATES_PCT,
    Pair,
    Runs,
    difference_pct,
    four_runs,
    path,
    whole_path,
)
from replication.papers.joos1999.readings import (
    ALIKE_OBSERVED,
    ALIKE_PRE_RUN,
    COMMON_BASELINE,
    HEADLINE,
)


def extra_emissions_pct(cycle: str) -> float:
    """How much more the box's planner emits in 1990-2099 than this cycle's, at 3%."""
    box, other = (path(c, 3)["emissions_gtc"].loc[:2090].sum() for c in (ONE_BOX, cycle))
    return float(100 * (box / other - 1))


def misled_consumption_pct(
    rate_pct: int,
    reading: RamseyParameters = HEADLINE,
    pair: Pair = CYCLES,
    last_year: int = HEADLINE.final_year,
) -> "pd.Series[float]":
    """The change in consumption, by year, if the box's policy is followed and the ocean is true.

    The planner keeps the box's saving rates and abatement, and never learns. The change is from
    the ocean's own optimum.
    """
    best, plan = (whole_path(c, rate_pct, reading).query(f"year <= {last_year}") for c in pair)
    saving_rate = plan["investment"] / (plan["investment"] + plan["consumption"])
    policy = np.column_stack([saving_rate, plan["abatement"]]).reshape(-1, 1)
    economy = reading.with_symbols({"t_end": plan["year"].iloc[-1]})
    ocean = ProbedRun(Start.of(get_cycle(pair[0]), economy), economy)
    consumption = follow(economy, policy, ocean).consumption[:, 0]
    return pd.Series(100 * (consumption / best["consumption"].to_numpy() - 1), plan["year"])


def lasting_equivalent_pct(change_pct: "pd.Series[float]", rate_pct: int) -> float:
    """The one change in every period's consumption that moves eq. 3.7 as much as these do."""
    weights = (1 + rate_pct / 100) ** (FIRST_YEAR - change_pct.index.to_numpy(float))
    return float(100 * np.expm1(np.average(np.log1p(change_pct / 100), weights=weights)))


def cost_of_the_wrong_cycle() -> pd.DataFrame:
    """That change in consumption, at both of the paper's discount rates."""
    changes = {rate_pct: misled_consumption_pct(rate_pct) for rate_pct in RATES_PCT}
    stacked = pd.concat(changes, names=["discount_rate_pct"])
    return stacked.reset_index(name="consumption_change_pct")


def with_the_boxs_emissions(reading: RamseyParameters = HEADLINE, pair: Pair = CYCLES) -> Runs:
    """CO2 as each period opens, if both cycles are given what the box's planner emits."""
    runs = {}
    for (part, rate_pct), optimal in four_runs(reading, pair).items():
        cycle = pair[CYCLES.index(part)]
        emissions_gtc = cycles.annual_emissions_gtc(pair[1], rate_pct, reading)
        elapsed_yr = optimal.index - FIRST_YEAR
        rise_ppm = cycles.rise_ppm(cycle, emissions_gtc[: elapsed_yr[-1]], reading)
        co2_ppm = optimal["co2_ppm"].iloc[0] + np.append(0, rise_ppm)[elapsed_yr]
        runs[part, rate_pct] = pd.DataFrame({"co2_ppm": co2_ppm}, optimal.index)
    return runs


def gaps_by_start() -> pd.DataFrame:
    """The widest gap between the two planners' CO2 to 2100, by how the cycles open 1990."""
    starts = {
        "each from its own level": HEADLINE,
        "the same, with damage from 353 ppm": COMMON_BASELINE,
        "both from 353 ppm": ALIKE_OBSERVED,
        "both from 343 ppm": ALIKE_PRE_RUN,
    }
    rows = []
    for name, reading in track(starts.items(), "Starting levels"):
        runs = four_runs(reading)
        gaps = {
            f"widest_gap_{rate_pct}pct_pct": difference_pct(runs, "co2_ppm", rate_pct).abs().max()
            for rate_pct in RATES_PCT
        }
        rows.append({"start": name} | gaps)
    return pd.DataFrame(rows)
