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
#: The feedback, and two kinds of higher baseline emissions that could stand in for it.
SOURCES = ("feedback", "fixed release", "more fossil fuel")


def by_feedback(rows: Iterable[str], values: ArrayLike) -> pd.DataFrame:
    """A table with one column for each feedback, filled row by row."""
    cells = np.reshape(np.asarray(values, dtype=float), (-1, len(FEEDBACKS)))
    return pd.DataFrame(cells, index=list(rows), columns=list(FEEDBACKS))


@cache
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


@cache
def social_costs(model: FundSettings) -> pd.DataFrame:
    """Table 3, and two more rows for claims in the text."""
    rates = [case_costs(model, rate).loc["base"] for rate in TIME_PREFERENCES.values()]
    return pd.concat([by_feedback(TIME_PREFERENCES, rates), case_costs(model, 0.03).drop("base")])


@cache
def stand_in_members(model: FundSettings) -> tuple[list[FundSettings], Array]:
    """One member for each of ``SOURCES`` and each feedback, with its extra emissions.

    The *fixed release* is what the biosphere emits without policy, but deaf to any further
    change in warming. *More fossil fuel* gives the same CO2 in 2100, and can be abated.
    """
    static = replace(model, feedback_gtc_per_c=0)
    scales = model.fossil_scale * np.linspace(1, 1.6, 4)
    runs = run([replace(static, fossil_scale=scale) for scale in scales], last_year=2100)
    scale_for = np.polynomial.Polynomial.fit(runs.at("co2_ppm", 2100), scales, len(scales) - 1)
    wanted_ppm = concentrations_ppm(model).loc["fund"].to_numpy()
    fossil = [replace(static, fossil_scale=scale) for scale in scale_for(wanted_ppm)]
    release = released_gtc(model).to_numpy()
    members = [*with_each_feedback(model), *[static] * len(FEEDBACKS), *fossil]
    return members, np.hstack([0 * release, release, 0 * release])


@cache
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
