"""How far each choice moves each economy's price: the highest over the lowest."""

from dataclasses import replace

import pandas as pd

from replication.climate import TwoLayerModel
from replication.comparison.bench.scoring import passing_cycles
from replication.comparison.ensemble import temperature_fits
from replication.comparison.formula import CENTRAL_RATE, REFERENCE, warming_speed_factor
from replication.comparison.names import BUNDLED, COMPLEX
from replication.comparison.swap import factorial
from replication.comparison.swap.factorial import CENTRE, NARROW, PATIENT, at
from replication.comparison.swap.swapping import NEAR_ZERO_USD_PER_TC, economies_by_name

#: Warming closes this share of its gap a year in Lemoine and Rudik's model, and comes at once in
#: that of Golosov et al., as Dietz et al. (2021) run the two.
SLOWEST_ADJUSTMENT_PER_YR = 0.0091


def span_by_economy(rows: pd.DataFrame) -> "pd.Series[float]":
    """The highest price over the lowest. It is empty for a single price, or one near zero."""
    prices = rows.groupby("economy", sort=False)["usd_per_tc"]
    usable = (prices.min() >= NEAR_ZERO_USD_PER_TC) & (prices.size() > 1)
    return (prices.max() / prices.min()).where(usable)


def spans(runs: pd.DataFrame, passing: list[str]) -> pd.DataFrame:
    """Each economy's span as one choice varies."""
    sets = {
        "all_cycles": runs[runs["kind"] == BUNDLED],
        "complex_models": runs[runs["kind"] == COMPLEX],
        "passing_cycles": runs[runs["cycle"].isin(passing)],
    }
    reference = runs[runs["cycle"] == REFERENCE]
    by_rate = [(rate, factorial.CENTRAL_SENSITIVITY_C) for rate in factorial.RATES]
    by_sensitivity = [(CENTRAL_RATE, warming_c) for warming_c in factorial.SENSITIVITIES_C]
    columns = {
        **{name: at(rows, CENTRE) for name, rows in sets.items()},
        "time_preference": at(reference, *(s for s in by_rate if s != PATIENT)),
        "climate_sensitivity": at(reference, *by_sensitivity),
        **{f"{name}_patient": at(rows, PATIENT) for name, rows in sets.items()},
        "time_preference_patient": at(reference, *by_rate),
        "time_preference_narrow": at(reference, *NARROW),
    }
    economies = pd.Index(runs["economy"].unique(), name="economy")
    table = pd.DataFrame({name: span_by_economy(rows) for name, rows in columns.items()}, economies)
    return table.reset_index()


def headline() -> pd.DataFrame:
    """The span of the price in each economy, over cycles, time preference and sensitivity.

    Whatever is not varied is ``joos2013``, 2% and 3 °C. ``time_preference`` runs from 1 to 3%, and
    its ``_narrow`` form from 1.5 to 2.5%. In the ``_patient`` columns the rate is 0.1%, or runs
    from there to 3%.
    """
    return spans(factorial.grid(), passing_cycles())


def warming_speed_spans(discount_rate: float = CENTRAL_RATE) -> pd.DataFrame:
    """The span that the formula gives to the speed of warming, at one climate sensitivity.

    A fit is brought to that sensitivity by scaling its forcing, or else by changing its feedback.
    """
    mean, fits = TwoLayerModel(), temperature_fits().values()
    common = {name: getattr(mean, name) for name in ("sensitivity_c", "doubling_forcing_w_m2")}
    ways = {"own feedback": fits, "common feedback": [replace(fit, **common) for fit in fits]}
    rows = []
    for way, models in ways.items():
        factors = [warming_speed_factor(model, discount_rate) for model in models]
        rows.append(("warming_speed_fits", f"formula, {way}", max(factors) / min(factors)))
    rows.append(("warming_speed_lags", "formula", 1 + discount_rate / SLOWEST_ADJUSTMENT_PER_YR))
    return pd.DataFrame(rows, columns=["choice", "economy", "span"])


def what_matters() -> pd.DataFrame:
    """Each choice's span in each economy that has one; the speed of warming is the formula's."""
    table = headline().melt("economy", var_name="choice", value_name="span")
    unwarmed = [name for name, e in economies_by_name().items() if e.climate_sensitivity_c is None]
    idle = table["economy"].isin(unwarmed) & (table["choice"] == "climate_sensitivity")
    table = table[~idle & ~table["choice"].str.endswith("_patient") & table["span"].notna()]
    return pd.concat([table[["choice", "economy", "span"]], warming_speed_spans()])
