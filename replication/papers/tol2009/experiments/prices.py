"""The runs of sections 2 and 3: concentrations, social costs and Pigou taxes."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from replication.base.units import Array
from replication.economy.fund import Discounting, FundSettings, Run, pigou_tax, run
from replication.economy.fund.abatement import FIRST_TAX_YEAR
from replication.economy.fund.valuation import PulseExperiment, pulse_experiment
from replication.papers.tol2009.experiments.caching import computed_once
from replication.papers.tol2009.readings import FEEDBACKS, with_each_feedback

CYCLES = ("fund", "hooss", "maier-reimer")
TIME_PREFERENCES = {"rho3": 0.03, "rho1": 0.01, "rho0": 0.0}
IMPACT_CASES: dict[str, dict[str, Any]] = {
    "base": {},
    "cs1.5": {"sensitivity_c": 1.5},
    "cs4.5": {"sensitivity_c": 4.5},
    "nofert": {"fertilisation_scale": 0},
    "cs1.5-nofert": {"sensitivity_c": 1.5, "fertilisation_scale": 0},
    "cs4.5-nofert": {"sensitivity_c": 4.5, "fertilisation_scale": 0},
}
#: Each way to raise fossil emissions from 2001, when the release starts, with its setting.
_FOSSIL_SOURCES = {"more fossil fuel": "fossil_step", "faster fossil growth": "fossil_ramp"}
#: The feedback, and three kinds of higher baseline emissions that could stand in for it.
SOURCES = ("feedback", "fixed release", *_FOSSIL_SOURCES)


def by_feedback(rows: Iterable[str], values: ArrayLike) -> pd.DataFrame:
    """A table with one column for each feedback, filled row by row."""
    cells = np.reshape(np.asarray(values, dtype=float), (-1, len(FEEDBACKS)))
    return pd.DataFrame(cells, index=list(rows), columns=list(FEEDBACKS))


@computed_once
def baseline(model: FundSettings) -> Run:
    """No policy, to 2100, under each cycle of Table 1 and each feedback."""
    return run(
        with_each_feedback(model) * len(CYCLES),
        cycle=[cycle for cycle in CYCLES for _ in FEEDBACKS],
        last_year=2100,
        record=["maladaptation", "crop_fertilisation_bn", "crop_climate_bn"],
    )


def concentrations_ppm(model: FundSettings) -> pd.DataFrame:
    """CO2 in 2100."""
    return by_feedback(CYCLES, baseline(model).at("co2_ppm", 2100))


@cache
def _pulses(model: FundSettings, year: int) -> PulseExperiment:
    members = [each for case in IMPACT_CASES.values() for each in with_each_feedback(model, **case)]
    return pulse_experiment(members, year=year)


def case_costs(
    model: FundSettings, time_preference: float, year: int = FIRST_TAX_YEAR
) -> pd.DataFrame:
    """The social cost of a pulse in that year, in each of ``IMPACT_CASES``."""
    return by_feedback(IMPACT_CASES, _pulses(model, year).usd_per_tc(Discounting(time_preference)))


def released_gtc(model: FundSettings, case: str = "base") -> pd.DataFrame:
    """What the biosphere releases without policy, by year and feedback."""
    runs, first = _pulses(model, FIRST_TAX_YEAR).runs, list(IMPACT_CASES).index(case)
    paths = runs.series["biosphere_gtc"].reshape(len(runs.years), -1, len(FEEDBACKS))[:, first]
    return pd.DataFrame(paths, index=runs.years, columns=list(FEEDBACKS))


@computed_once
def social_costs(model: FundSettings) -> pd.DataFrame:
    """Table 3, and two more rows for claims in the text."""
    rates = [case_costs(model, rate).loc["base"] for rate in TIME_PREFERENCES.values()]
    return pd.concat([by_feedback(TIME_PREFERENCES, rates), case_costs(model, 0.03).drop("base")])


@computed_once
def stand_in_members(model: FundSettings) -> tuple[list[FundSettings], Array]:
    """One member for each of ``SOURCES`` and each feedback, with its extra emissions.

    The *fixed release* is what the biosphere emits without policy, but deaf to any further
    change in warming. *More fossil fuel* raises fossil emissions by one factor from 2001, and
    *faster fossil growth* raises them gradually. Both give the feedback's CO2 in 2100, and both
    can be abated.
    """
    static = replace(model, feedback_gtc_per_c=0)
    wanted_ppm = concentrations_ppm(model).loc["fund"].to_numpy()
    members = [*with_each_feedback(model), *[static] * len(FEEDBACKS)]
    for setting in _FOSSIL_SOURCES.values():
        members += _raised_to(static, setting, wanted_ppm)
    release = released_gtc(model).to_numpy()
    return members, np.hstack([release * (source == "fixed release") for source in SOURCES])


def _raised_to(static: FundSettings, setting: str, wanted_ppm: Array) -> list[FundSettings]:
    """The model with the factor ``setting`` at each value that gives a wanted CO2 in 2100."""

    def raised(factors: Array) -> list[FundSettings]:
        changes: list[dict[str, Any]] = [{setting: float(factor)} for factor in factors]
        return [replace(static, **change) for change in changes]

    factors = np.linspace(1, 2, 5)
    co2_ppm = run(raised(factors), last_year=2100).at("co2_ppm", 2100)
    return raised(np.polynomial.Polynomial.fit(co2_ppm, factors, len(factors) - 1)(wanted_ppm))


@computed_once
def stand_in_prices(model: FundSettings) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The social cost and the Pigou tax by source and feedback.

    FUND has no subsidy, so the efficient tax is nil wherever the social cost is negative.
    """
    members, extra_gtc = stand_in_members(model)
    experiment = pulse_experiment(members, year=FIRST_TAX_YEAR, extra_gtc=extra_gtc)
    costs, taxes = experiment.usd_per_tc(Discounting()), np.zeros(len(members))
    if len(positive := np.flatnonzero(costs > 0)):
        chosen = [members[place] for place in positive]
        taxes[positive] = pigou_tax(chosen, extra_gtc=extra_gtc[:, positive])
    return by_feedback(SOURCES, costs), by_feedback(SOURCES, taxes)


def efficient_taxes(model: FundSettings) -> pd.DataFrame:
    """Table 2."""
    social_cost = social_costs(model).loc["rho3"].to_numpy()
    pigou = stand_in_prices(model)[1].loc["feedback"].to_numpy()
    ratio_pct = 100 * pigou / np.abs(social_cost)
    return by_feedback(["scc", "pigou", "ratio"], [social_cost, pigou, ratio_pct])


def rise_pct(table: pd.DataFrame) -> pd.DataFrame:
    """How far each feedback raises each row above its value without one."""
    rise = table.sub(table["none"], axis="index")
    return (100 * rise.div(table["none"].abs(), axis="index")).where(rise != 0, 0.0)


def premium_parts(social_cost: "pd.Series[float]", pigou: pd.DataFrame) -> pd.DataFrame:
    """The reduced-feedback premium, and what the paper's three statements compare it with.

    ``pigou`` has the taxes under the feedback and under the fixed release. The second is the
    *direct* benefit of abatement, and exceeds the tax without feedback by the *severity* of a
    warmer climate. Section 3 measures the premium otherwise, as the *lag* of the tax behind a
    rise *in step* with the social cost. All are in $/tC, by feedback.
    """
    live, fixed = pigou.T["feedback"], pigou.T["fixed release"]
    in_step = live["none"] * (social_cost / social_cost["none"] - 1)
    parts = {
        "premium": live - fixed,
        "direct": fixed,
        "severity": fixed - live["none"],
        "in_step": in_step,
        "lag": in_step - (live - live["none"]),
    }
    return pd.DataFrame(parts).drop("none")
