"""The carbon that may still be emitted under a ceiling, if emissions fall in a straight line."""

import warnings

import numpy as np
import pandas as pd

from replication.base.errors import InputError, RangeWarning
from replication.base.units import CO2_PER_CARBON, Array
from replication.comparison.attempts import CycleChoice
from replication.comparison.ceilings.approach import (
    HORIZON_YR,
    PASSED_ANYWAY,
    Approach,
    CarbonCeiling,
    for_each_cycle,
)

# The search widens by stages, so that a cycle is not driven far beyond its own answer.
_SEARCHED_GTC = (0.0, 2000.0, 6000.0, 20_000.0)
_MEMBERS = 48
# A secant through a bracket this narrow is right to far better than its width.
_BRACKET_GTC = 1.0
#: The note of a cycle whose budget is beyond the search has these words.
TOO_LARGE = f"the budget is above {_SEARCHED_GTC[-1]:g} GtC"


def straight_line_gtc(first_gtc: float, budgets_gtc: Array, horizon_yr: int) -> Array:
    """Annual emissions that start at ``first_gtc`` and sum to each budget, a column for each.

    They fall to zero and stay there, unless the budget is too large for that within the horizon.
    """
    years = np.clip(2 * budgets_gtc / first_gtc, 1e-12, horizon_yr)
    slope = 2 * (budgets_gtc - first_gtc * years) / years**2
    elapsed = np.minimum(np.arange(horizon_yr + 1.0)[:, None], years)
    return np.diff(first_gtc * elapsed + slope * elapsed**2 / 2, axis=0)


def _excess(approach: Approach, budgets_gtc: Array) -> Array:
    ceiling = approach.ceiling
    return approach.excess(
        straight_line_gtc(ceiling.start.emissions_gtc, budgets_gtc, ceiling.horizon_yr)
    )


def _largest_budget_gtc(approach: Approach) -> float:
    """Narrow a bracket by batches of runs, and end with a secant."""
    low_gtc, high_gtc, *wider_gtc = _SEARCHED_GTC
    while True:
        tried_gtc = np.linspace(low_gtc, high_gtc, _MEMBERS)
        excess = _excess(approach, tried_gtc)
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
                f"Under {approach.cycle.name}, {TOO_LARGE}: even those, emitted in "
                f"{approach.ceiling.horizon_yr} years, stay below {approach.ceiling}."
            )


def _solve(approach: Approach) -> dict[str, object]:
    start, horizon_yr = approach.ceiling.start, approach.ceiling.horizon_yr
    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        budget_gtc = _largest_budget_gtc(approach)
    # Only the run that is the answer may warn.
    excess = _excess(approach, np.array([budget_gtc]))
    years_to_zero, years_to_peak = 2 * budget_gtc / start.emissions_gtc, int(excess.argmax()) + 1
    ends = years_to_zero <= horizon_yr
    last_year = start.year + horizon_yr
    notes = [
        "" if ends else f"Emissions have not ended by {last_year}, and are counted up to then.",
        f"Still rising in {last_year}." if years_to_peak == horizon_yr else "",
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
    horizon_yr: int = HORIZON_YR,
) -> pd.DataFrame:
    """Find the carbon that may still be emitted under a ceiling on warming or on CO2.

    Every cycle follows observed CO2 up to ``first_year``. Emissions then fall in a straight line
    from their last observed level, and the budget is the largest total that keeps to the ceiling.
    Other gases and aerosols are left out, so this is not an assessed carbon budget.

    Parameters
    ----------
    cycles
        Carbon cycles, or the names of bundled ones or of the sixteen fits. By default, all the
        bundled ones.
    warming_c
        A ceiling on warming since 1750, in °C and from CO2 alone. Give this or ``co2_ppm``.
    co2_ppm
        A ceiling on CO2, in ppm.
    climate_sensitivity_c
        Equilibrium warming for doubled CO2, in °C. By default, the bench's.
    horizon_yr
        The years for which the ceiling must hold, from 20 to 1000.

    Returns
    -------
    DataFrame
        A row for each cycle: ``cycle, budget_gtc, first_year, zero_year, peak_year, note, ceiling,
        horizon_yr, gases, budget_gtco2, climate_sensitivity_c``. Emissions end in ``zero_year``,
        and the ceiling is touched in ``peak_year``. The budget is empty if the cycle passes the
        ceiling even without emissions, or not even with 20,000 GtC; ``note`` says which.

    Raises
    ------
    InputError
        If a name is unknown, a value is out of its range, or the ceiling is already passed.

    Examples
    --------
    >>> import replication
    >>> left = replication.budget(["nordhaus1991", "joos2013"], warming_c=2.0)
    >>> left["budget_gtc"].round(-2).tolist()
    [900.0, 500.0]
    """
    ceiling = CarbonCeiling.of(warming_c, co2_ppm, climate_sensitivity_c, horizon_yr)
    years = dict.fromkeys(["first_year", "zero_year", "peak_year"], "Int64")
    table = for_each_cycle(cycles, ceiling, _solve, ["budget_gtc", *years])
    table = table.astype({"budget_gtc": "float64"} | years)
    return table.assign(
        budget_gtco2=table["budget_gtc"] * CO2_PER_CARBON,
        climate_sensitivity_c=table.pop("climate_sensitivity_c"),
    )


def why_empty(table: pd.DataFrame) -> list[str]:
    """A sentence for each reason why rows of ``budget`` are empty."""
    ceiling = table["ceiling"].iloc[0]
    reasons = {PASSED_ANYWAY: f"{ceiling} is passed {PASSED_ANYWAY}",
               TOO_LARGE: f"{TOO_LARGE}, where the search ends."}  # fmt: skip
    notes = table["note"][table["budget_gtc"].isna()]
    said = notes.map(lambda note: next((reasons[r] for r in reasons if r in note), ""))
    return [
        f"Under {count} of the {len(table)} cycles, "
        + (str(reason) or f"the run failed. The first says: {notes[said == ''].iloc[0]}")
        for reason, count in said.value_counts().items()
    ]
