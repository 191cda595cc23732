"""Why claims differ: one account for each cause, and the computation that tests it."""

from replication import datasets
from replication.base.text import ChapterText
from replication.economy.ramsey.carbon import pre_run_gtc
from replication.ledger import Cause, Computed, Reach
from replication.papers.joos1999 import claims
from replication.papers.joos1999.experiments import calibrations, cycles, table1
from replication.papers.joos1999.experiments.paths import (
    ONE_BOX,
    PULSE_RESPONSE,
    RATES_PCT,
    difference_pct,
    four_runs,
    path,
)
from replication.papers.joos1999.readings import ALIKE_OBSERVED, HEADLINE

TEXT = ChapterText(__file__)

Trial = dict[str, Computed | Reach]
# The plausible pre-industrial levels: a round 275 and 290 ppm bracket the record of 1750-1850.
_BASELINES_PPM = (275.0, 290.0)
# The longest horizon that the paper names in describing Figure 1.
_FIGURE_1_YEARS = 500


def _span(*values: float) -> Reach:
    return Reach(min(values), max(values))


def _weaker_damage() -> Trial:
    tried = claims.main_claims(calibrations.calibrated("Omega"))
    return {id_: value for id_, value in tried.items() if id_ != calibrations.TARGET_IDS["Omega"]}


def _yearly_periods() -> Trial:
    return {str(cell): value for cell, value in table1.cells(table1.YEARLY)["computed"].items()}


def _same_copy() -> Trial:
    market, copied = (path(PULSE_RESPONSE, rate_pct)["consumption"] for rate_pct in (3, 0))
    tried: Trial = {}
    for year in table1.REPEATED_YEARS:
        delta_pct = 100 * (1 - copied[year] / market[year])
        tried[table1.cell_id("consumption", ONE_BOX, 3, year)] = copied[year]
        tried[table1.cell_id("consumption", table1.DELTA, 3, year)] = delta_pct
    return tried


def _later_years_of_table_1() -> Trial:
    years = list(table1.YEARS[1:])
    gaps = [difference_pct(four_runs(), "consumption", rate).loc[years] for rate in RATES_PCT]
    return {
        "s42-consumption-higher": max(gap.max() for gap in gaps) < 0,
        "s42-negligible": max(gap.abs().max() for gap in gaps) < claims.NEGLIGIBLE_PCT,
    }


def _started_alike() -> Trial:
    return dict(claims.main_claims(ALIKE_OBSERVED))


def _inputs_measured_by_income() -> Trial:
    return {"app-beta": claims.share_calibrated_beta(HEADLINE.labour_share)}


def _unstated_inputs() -> Trial:
    shares = [
        cycles.estimated_airborne_share("fossil_gtc", baseline_ppm, intercept=intercept)
        for baseline_ppm in _BASELINES_PPM
        for intercept in (False, True)
    ]
    since_1750_gtc = datasets.historical_emissions()["fossil_gtc"].loc[:1989].to_numpy(dtype=float)
    drivers = pre_run_gtc(), since_1750_gtc, cycles.emissions_following_observed_co2()
    at_horizon = cycles.doubling(PULSE_RESPONSE)[_FIGURE_1_YEARS]
    return {
        "s2-phi": _span(*shares),
        "s2-airborne": _span(100 * at_horizon, 100 * cycles.lasting_share()),
        "app-uptake": _span(*map(cycles.uptake_in_the_1980s_gtc, drivers)),
    }


# None is decisive. Each account says whether its trial contradicts the paper, was found by
# searching, or drops the cases that fail.
CAUSES = tuple(
    Cause(**TEXT.cause(id_), trial=trial, decisive=False)
    for id_, trial in {
        "damage-scale": _weaker_damage,
        "investment-timing": _yearly_periods,
        "repeated-column": _same_copy,
        "loose-words": _later_years_of_table_1,
        "starting-level": _started_alike,
        "unstated-inputs": _unstated_inputs,
        "inconsistent-constants": _inputs_measured_by_income,
    }.items()
)
