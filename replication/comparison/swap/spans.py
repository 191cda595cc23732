"""The chapter's answer: how far each choice moves each economy's price, and the formula's test."""

import pandas as pd

from replication.carbon import CarbonCycle
from replication.comparison.bench.scoring import passing_cycles
from replication.comparison.ensemble import complex_models
from replication.comparison.formula import CENTRAL_RATE, REFERENCE, predicted_prices
from replication.comparison.names import BUNDLED, COMPLEX
from replication.comparison.swap import factorial
from replication.comparison.swap.factorial import CENTRE, CORNERS, FACTORS, PATIENT, at
from replication.comparison.swap.swapping import NEAR_ZERO_USD_PER_TC

EVERY_ECONOMY = "all"


def spans(runs: pd.DataFrame, passing: list[str]) -> pd.DataFrame:
    """Each economy's highest price over its lowest as one choice varies.

    It is empty if the choice was not varied there, if a cell failed, or if a price is near zero.
    """

    def span(rows: pd.DataFrame) -> "pd.Series[float]":
        prices = rows.groupby("economy", sort=False)["usd_per_tc"]
        usable = (prices.count() == prices.size()) & (prices.min() >= NEAR_ZERO_USD_PER_TC)
        return (prices.max() / prices.min()).where(usable & (prices.size() > 1))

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
    }
    economies = pd.Index(runs["economy"].unique(), name="economy")
    table = pd.DataFrame({name: span(rows) for name, rows in columns.items()}, economies)
    return table.reset_index()


def headline() -> pd.DataFrame:
    """The span of the price in each economy, over cycles, time preference and sensitivity.

    Whatever is not varied is ``joos2013``, 2% and 3 °C. ``time_preference`` runs from 1 to 3%. In
    the ``_patient`` columns the rate is 0.1%, or runs from there to 3%.
    """
    return spans(factorial.grid(), passing_cycles())


def beside_predictions(runs: pd.DataFrame) -> pd.DataFrame:
    """Add each price over the reference's, and the discounted pulse with the ratio it predicts."""
    predictions = pd.concat(
        predicted_prices(_cycles_at(runs, rate), rate).assign(discount_rate=rate)
        for rate in runs["discount_rate"].unique()
    ).rename(columns={"price_ratio": "predicted_ratio"})
    cases = [factor for factor in FACTORS if factor != "cycle"]
    base = runs[runs["cycle"] == REFERENCE].set_index(cases)["usd_per_tc"].rename("base")
    table = runs.join(base, on=cases).merge(predictions.drop(columns="note"), how="left")
    return table.assign(price_ratio=table["usd_per_tc"] / table.pop("base"))


def _cycles_at(runs: pd.DataFrame, rate: float) -> list[str | CarbonCycle]:
    fits = {model.name: model for model in complex_models()}
    return [fits.get(name, name) for name in runs["cycle"][runs["discount_rate"] == rate].unique()]


def price_and_pulse() -> pd.DataFrame:
    """Every cycle's price against its discounted pulse, at 2% and 3 °C."""
    table = beside_predictions(at(factorial.grid(), CENTRE))
    return table[
        ["economy", "cycle", "kind", "discounted_pulse_yr", "predicted_ratio", "price_ratio"]
    ]


def _errors(cells: pd.DataFrame) -> dict[str, object]:
    error = (cells["predicted_ratio"] / cells["price_ratio"] - 1).abs()
    return {
        "cells": len(cells),
        "median_error": error.median(),
        "ninetieth_percentile": error.quantile(0.9),
        "worst_error": error.max(),
        "worst_cycle": cells["cycle"].iloc[int(error.argmax())],
        "median_error_ignoring_cycle": (1 / cells["price_ratio"] - 1).abs().median(),
    }


def formula_errors() -> pd.DataFrame:
    """The size of the formula's error in a price ratio, for three sets of cells.

    The reference is left out, since its ratio is 1 by definition. The last column is the error of
    taking every ratio to be 1.
    """
    table = beside_predictions(at(factorial.grid(), *CORNERS, CENTRE, PATIENT))
    table = table[(table["cycle"] != REFERENCE) & table["price_ratio"].notna()]
    sets = {
        "cycles at 1 to 3%": at(table[table["kind"] == BUNDLED], *CORNERS, CENTRE),
        "complex models at 2%": at(table[table["kind"] == COMPLEX], CENTRE),
        "both at 0.1%": at(table, PATIENT),
    }
    return pd.DataFrame(
        {"cases": name, "economy": economy} | _errors(cells)
        for name, rows in sets.items()
        for economy, cells in [*rows.groupby("economy", sort=False), (EVERY_ECONOMY, rows)]
    )
