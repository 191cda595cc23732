"""The carbon that may still be emitted under a ceiling, if emissions fall in a straight line."""

import warnings

import numpy as np
import pandas as pd

from replication.base.errors import InputError, RangeWarning
from replication.base.units import Array
from replication.comparison.attempts import CycleChoice
from replication.comparison.ceilings.approach import (
    HORIZON_YR,
    Approach,
    CarbonCeiling,
    for_each_cycle,
)

# The search widens by stages, so that a cycle is not driven far beyond its own answer.
_SEARCHED_GTC = (0.0, 2000.0, 6000.0, 20_000.0)
_MEMBERS = 48
# A secant through a bracket this narrow is right to far better than its width.
_BRACKET_GTC = 1.0


def straight_line_gtc(first_gtc: float, budgets_gtc: Array) -> Array:
    """Annual emissions that start at ``first_gtc`` and sum to each budget, a column for each.

    They fall to zero and stay there, unless the budget is too large for that within the horizon.
    """
    years = np.clip(2 * budgets_gtc / first_gtc, 1e-12, HORIZON_YR)
    slope = 2 * (budgets_gtc - first_gtc * years) / years**2
    elapsed = np.minimum(np.arange(HORIZON_YR + 1.0)[:, None], years)
    return np.diff(first_gtc * elapsed + slope * elapsed**2 / 2, axis=0)


def _largest_budget_gtc(approach: Approach) -> float:
    """Narrow a bracket by batches of runs, and end with a secant."""
    low_gtc, high_gtc, *wider_gtc = _SEARCHED_GTC
    while True:
        tried_gtc = np.linspace(low_gtc, high_gtc, _MEMBERS)
        excess = approach.excess(straight_line_gtc(approach.ceiling.start.emissions_gtc, tried_gtc))
        if low_gtc == 0:
            approach.refuse_if_committed(excess[:, 0])
        peaks = excess.max(axis=0)
        if peaks.max() > 0:
            above = max(1, int(np.argmax(peaks > 0)))
            pair, wider_gtc = slice(above - 1, above + 1), []
            low_gtc, high_gtc = tried_gtc[pair]
            if high_gtc - low_gtc < _BRACKET_GTC:
                return float(np.interp(0, peaks[pair], tried_gtc[pair]))
        elif wider_gtc:
            low_gtc, high_gtc = high_gtc, wider_gtc.pop(0)
        elif high_gtc < _SEARCHED_GTC[-1]:  # The bracket's end is the root, to rounding error.
            return high_gtc
        else:
            raise InputError(
                f"Under {approach.cycle.name}, even {high_gtc:g} GtC in {HORIZON_YR} years stay "
                f"below {approach.ceiling}."
            )


def _solve(approach: Approach) -> dict[str, object]:
    start = approach.ceiling.start
    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        budget_gtc = _largest_budget_gtc(approach)
    # Only the run that is the answer may warn.
    excess = approach.excess(straight_line_gtc(start.emissions_gtc, np.array([budget_gtc])))
    years_to_zero, years_to_peak = 2 * budget_gtc / start.emissions_gtc, int(excess.argmax()) + 1
    ends = years_to_zero <= HORIZON_YR
    last_year = start.year + HORIZON_YR
    notes = [
        "" if ends else f"Emissions have not ended by {last_year}, and are counted up to then.",
        f"Still rising in {last_year}." if years_to_peak == HORIZON_YR else "",
    ]
    return {
        "budget_gtc": budget_gtc,
        "first_year": start.year + 1,
        "zero_year": start.year + int(np.ceil(years_to_zero)) if ends else None,
        "peak_year": start.year + years_to_peak,
        "note": " ".join(filter(None, notes)),
    }


def budget(
    cycles: CycleChoice = None,
    *,
    warming_c: float | None = None,
    co2_ppm: float | None = None,
    climate_sensitivity_c: float | None = None,
) -> pd.DataFrame:
    """The carbon left under a ceiling on warming or on CO2, for each cycle; by default for all.

    Every cycle follows observed CO2 up to ``first_year``. Emissions then fall in a straight line
    from their last observed level, and the budget is the largest total that keeps to the ceiling
    for 300 years. Warming is since 1750 and from CO2 alone, in the bench's temperature model.

    The columns are ``cycle, budget_gtc, first_year, zero_year, peak_year, note``: emissions end
    in ``zero_year``, and the ceiling is touched in ``peak_year``. A ceiling that is already passed
    is refused. If a cycle passes it even without emissions, its row is empty and ``note`` says so.
    """
    ceiling = CarbonCeiling.of(warming_c, co2_ppm, climate_sensitivity_c)
    years = dict.fromkeys(["first_year", "zero_year", "peak_year"], "Int64")
    table = for_each_cycle(cycles, ceiling, _solve, ["budget_gtc", *years])
    return table.astype({"budget_gtc": "float64"} | years)
