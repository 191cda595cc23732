"""The optimal paths that the claims, the exhibits, ``solve`` and the comparison share."""

from collections.abc import Iterable, Mapping
from functools import cache

import pandas as pd

from replication.base.progress import track
from replication.carbon import CarbonCycle, get_cycle
from replication.carbon.cycles.nordhaus1991 import OneBoxCycle
from replication.economy import Valuation
from replication.economy.ramsey import RamseyParameters, optimal_path
from replication.economy.ramsey.optimum import Optimum, optimise, reported
from replication.economy.ramsey.parameters import FIRST_YEAR
from replication.papers.joos1999.readings import HEADLINE

PULSE_RESPONSE, ONE_BOX = "hilda", "nordhaus1991"
CYCLES = (PULSE_RESPONSE, ONE_BOX)
#: The paper's two utility discount rates, in percent a year.
RATES_PCT = (3, 0)
CASES = tuple((cycle, rate_pct) for rate_pct in RATES_PCT for cycle in CYCLES)
_EXPLORED_RATES_PCT = (0, 0.5, 1, 1.5, 2, 2.5, 3, 4, 5)
_VANISHING_SHARES_PCT = (0, 12, 24, 36, 48, 60)

#: The cycles that play the ocean and the box. A control gives both parts to the same one.
Pair = tuple[str, str]
#: A table by year for each of ``CASES``, computed or printed.
Runs = Mapping[tuple[str, int], pd.DataFrame]


def _discounted(parameters: RamseyParameters, rate_pct: float) -> RamseyParameters:
    return parameters.with_symbols({"rho": rate_pct / 100})


@cache
def _optimum(cycle: str, rate_pct: float, reading: RamseyParameters) -> Optimum:
    return optimise(_discounted(reading, rate_pct), get_cycle(cycle), second_start=False)


def whole_path(cycle: str, rate_pct: float, reading: RamseyParameters) -> pd.DataFrame:
    """The optimum of one case under a reading, with the periods after the last reported one."""
    return _optimum(cycle, rate_pct, reading).table.copy()


def path(cycle: str, rate_pct: float, reading: RamseyParameters = HEADLINE) -> pd.DataFrame:
    """That optimum's reported periods, indexed by year."""
    return reported(whole_path(cycle, rate_pct, reading), reading).set_index("year")


def four_runs(reading: RamseyParameters = HEADLINE, pair: Pair = CYCLES) -> Runs:
    """The paper's four optimal paths, by the part that a cycle plays and the discount rate."""
    return {
        (part, rate_pct): path(cycle, rate_pct, reading)
        for rate_pct in RATES_PCT
        for part, cycle in zip(CYCLES, pair, strict=True)
    }


def difference_pct(runs: Runs, column: str, rate_pct: int) -> "pd.Series[float]":
    """Table 1's Delta: the pulse-response value less the one-box value, in % of the former."""
    pulse, box = (runs[cycle, rate_pct][column] for cycle in CYCLES)
    return 100 * (pulse - box) / pulse


def paths_table(solved: Mapping[tuple[str, float], pd.DataFrame], column: str) -> pd.DataFrame:
    """Arrange optimal paths as the data of the paper's Figure 2 or 3.

    Parameters
    ----------
    solved
        What ``optimal_path`` returned, by the name of the carbon model and the discount rate in
        percent a year.
    column
        The column to keep: ``emissions_gtc`` for Figure 2, or ``co2_ppm`` for Figure 3.

    Returns
    -------
    DataFrame
        ``cycle``, ``discount_rate_pct``, ``year`` and that column.
    """
    tables = [
        run.assign(cycle=cycle, discount_rate_pct=rate_pct)
        for (cycle, rate_pct), run in solved.items()
    ]
    return pd.concat(tables, ignore_index=True)[["cycle", "discount_rate_pct", "year", column]]


def _stacked(cases: Iterable[tuple[str, float]], column: str) -> pd.DataFrame:
    return paths_table({case: path(*case).reset_index() for case in cases}, column)


def optimal_emissions() -> pd.DataFrame:
    """Figure 2."""
    return _stacked(CASES, "emissions_gtc")


def optimal_concentrations() -> pd.DataFrame:
    """Figure 3."""
    return _stacked(CASES, "co2_ppm")


def emissions_by_discount_rate() -> pd.DataFrame:
    """Figure 2 over a range of discount rates."""
    cases = [(cycle, rate_pct) for rate_pct in _EXPLORED_RATES_PCT for cycle in CYCLES]
    return _stacked(track(cases, "Discount rates"), "emissions_gtc")


def emissions_by_vanishing_share() -> pd.DataFrame:
    """Figure 2 at 3%, as the share of each emission that the box loses at once is changed."""
    ocean, tables = path(PULSE_RESPONSE, 3).reset_index(), []
    for share_pct in track(_VANISHING_SHARES_PCT, "Boxes"):
        box = optimal_path(HEADLINE, OneBoxCycle(airborne_share=1 - share_pct / 100))
        both = paths_table({(PULSE_RESPONSE, 3): ocean, (ONE_BOX, 3): box}, "emissions_gtc")
        tables.append(both.assign(vanishing_share_pct=share_pct))
    return pd.concat(tables, ignore_index=True)


def verification() -> pd.DataFrame:
    """How well each of Table 1's runs passes the two checks of optimality."""
    runs = {(c, rate): optimise(_discounted(HEADLINE, rate), get_cycle(c)) for c, rate in CASES}
    rows = [(*case, run.first_order_gap, run.disagreement) for case, run in runs.items()]
    columns = ["cycle", "discount_rate_pct", "first_order_gap", "second_start_gap"]
    return pd.DataFrame(rows, columns=columns)


def solve(parameters: RamseyParameters, cycle: CarbonCycle | None) -> pd.DataFrame:
    """What ``replication solve`` prints: the optimal path, checked from a second start."""
    return optimal_path(parameters, PULSE_RESPONSE if cycle is None else cycle, second_start=True)


def valuation(
    cycle: CarbonCycle,
    *,
    discount_rate: float | None = None,
    climate_sensitivity_c: float | None = None,
) -> Valuation:
    """The shadow price of 1990 emissions. Sensitivity reaches only a cycle that feels warming."""
    given = {"rho": discount_rate, "S": climate_sensitivity_c}
    parameters = HEADLINE.with_symbols({k: v for k, v in given.items() if v is not None})
    table = optimal_path(parameters, cycle).set_index("year")
    abatement = table["abatement"]
    return Valuation(
        float(table["usd_per_tc"][FIRST_YEAR]), float(abatement[FIRST_YEAR]), float(abatement[2050])
    )
