"""The bench: read each experiment, hold the reading against its published range, and sum up."""

import math
from collections.abc import Iterable

import pandas as pd

from replication.base.errors import SolverError
from replication.base.progress import track
from replication.carbon import CarbonCycle
from replication.comparison import formula
from replication.comparison.attempts import Attempt, CycleChoice, chosen_cycles, outcome
from replication.comparison.bench import trials
from replication.comparison.bench.checks import CHECKS, PASS_HORIZONS, Check

FIT, WITHIN, UNSCORED, NOT_COMPUTED = "fit", "within", "no range", "not computed"
DISCOUNTED_PULSE = f"discounted pulse at {formula.CENTRAL_RATE:.0%}"
PREDICTED_PRICE = f"predicted price at {formula.CENTRAL_RATE:.0%}"
_PREDICTIONS = (
    Check(DISCOUNTED_PULSE, "years", trials.small_pulse, 0, "discounted_pulse_yr"),
    Check(PREDICTED_PRICE, f"times {formula.REFERENCE}", trials.small_pulse, 0, "price_ratio"),
)


def judged(value: float, low: float, high: float) -> str:
    """Where a reading lies against its range."""
    if math.isnan(low):
        return UNSCORED
    return "low" if value < low else "high" if value > high else WITHIN


def _row(cycle: CarbonCycle, check: Check, found: Attempt[pd.DataFrame]) -> dict[str, object]:
    low, high = check.limits_for(cycle.ocean_only)
    value, result = math.nan, NOT_COMPUTED
    if found.value is not None:
        path = formula.prediction(found.value) if check in _PREDICTIONS else found.value
        value = float(path[check.column].loc[check.year])
        result = judged(value, low, high)
    return {
        "cycle": cycle.name,
        "test": check.name,
        "horizon": "" if math.isnan(low) else check.horizon,
        "value": value,
        "unit": check.unit,
        "low": low,
        "high": high,
        "result": result,
        "note": found.note,
    }


def _readings(cycles: CycleChoice, checks: Iterable[Check]) -> pd.DataFrame:
    checks, rows = list(checks), []
    for cycle in track(chosen_cycles(cycles), "Bench"):
        outcomes = {t: outcome(t, cycle) for t in dict.fromkeys(check.trial for check in checks)}
        rows += [_row(cycle, check, outcomes[check.trial]) for check in checks]
    return pd.DataFrame(rows)


def bench(cycles: CycleChoice = None) -> pd.DataFrame:
    """Test carbon cycles against complex models and history, under one temperature model.

    Parameters
    ----------
    cycles
        Carbon cycles, or the names of bundled ones or of the sixteen fits. By default, all the
        bundled ones.

    Returns
    -------
    DataFrame
        A row for each cycle and test: ``cycle, test, horizon, value, unit, low, high, result,
        note``. ``result`` is ``within``, ``low``, ``high``, ``no range`` or ``not computed``.
        ``note`` holds the reason for a failure, or a warning raised anywhere in that experiment. A
        cycle's last two rows are its discounted pulse and the price that this predicts, as in
        ``predicted_prices``.

    Raises
    ------
    InputError
        If a name is unknown, or two cycles share one.
    """
    return _readings(cycles, CHECKS + _PREDICTIONS)


def scorecard(results: pd.DataFrame) -> pd.DataFrame:
    """Sum up the tests by horizon.

    Parameters
    ----------
    results
        What ``bench`` returned.

    Returns
    -------
    DataFrame
        A row for each ``cycle``, and a column for each horizon that holds ``fit`` or the tests that
        it misses.
    """

    def verdict(rows: pd.DataFrame) -> str:
        missed = rows[rows["result"] != WITHIN]
        return "; ".join(missed["test"] + ": " + missed["result"]) or FIT

    return pd.DataFrame(
        {"cycle": name}
        | {horizon: verdict(tests) for horizon, tests in rows.groupby("horizon", sort=False)}
        for name, rows in results[results["horizon"] != ""].groupby("cycle", sort=False)
    )


def fit_cycles(card: pd.DataFrame, *horizons: str) -> list[str]:
    """The cycles of a scorecard that are fit for these horizons, or else for all."""
    verdicts = card.set_index("cycle")
    return list(verdicts.index[(verdicts[list(horizons or verdicts.columns)] == FIT).all(axis=1)])


def complete(results: pd.DataFrame) -> pd.DataFrame:
    """The same readings, if all were computed. A run that failed is no verdict on a cycle."""
    for row in results[results["result"] == NOT_COMPUTED].to_dict("records"):
        raise SolverError(f"{row['test']} could not be computed for {row['cycle']}. {row['note']}")
    return results


def passing_cycles() -> list[str]:
    """The bundled cycles that pass the bench. Only the experiments that decide it are run."""
    deciding = [check for check in CHECKS if check.horizon in PASS_HORIZONS]
    return fit_cycles(scorecard(complete(_readings(None, deciding))))
