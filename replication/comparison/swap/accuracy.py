"""The formula's predictions, and a simpler rival's, against the prices that the economies give."""

from functools import cache

import pandas as pd

from replication.base.errors import SolverError
from replication.comparison.formula import REFERENCE, predicted_prices
from replication.comparison.names import BUNDLED, COMPLEX, DECADAL
from replication.comparison.swap import factorial
from replication.comparison.swap.conclusions import LARGE
from replication.comparison.swap.factorial import CENTRE, CORNERS, FACTORS, PATIENT, at
from replication.comparison.swap.swapping import economies_by_name

EVERY_ECONOMY = "all"


def beside_predictions(runs: pd.DataFrame) -> pd.DataFrame:
    """Add each price over the reference's, and the pulse's two integrals with what they predict.

    An economy that adds a premium for risk to time preference discounts the pulse at their sum.
    """
    runs = runs[runs["kind"] != DECADAL]
    premiums = {name: economy.risk_premium for name, economy in economies_by_name().items()}
    runs = runs.assign(rate=runs["discount_rate"] + runs["economy"].map(premiums))
    predictions = []
    for rate in runs["rate"].unique():
        found = predicted_prices(list(runs["cycle"][runs["rate"] == rate]), rate)
        for row in found[found["price_ratio"].isna()].to_dict("records"):
            raise SolverError(f"There is no prediction for {row['cycle']}. {row['note']}")
        predictions.append(found.drop(columns="note").assign(rate=rate))
    predicted = pd.concat(predictions).rename(columns={"price_ratio": "predicted_ratio"})
    cases = [factor for factor in FACTORS if factor != "cycle"]
    base = runs[runs["cycle"] == REFERENCE].set_index(cases)["usd_per_tc"].rename("base")
    table = runs.join(base, on=cases).merge(predicted, how="left")
    return table.assign(price_ratio=table["usd_per_tc"] / table.pop("base"))


@cache
def _tested_cells() -> pd.DataFrame:
    return beside_predictions(at(factorial.grid(), *CORNERS, CENTRE, PATIENT))


def price_and_pulse() -> pd.DataFrame:
    """Every cycle's price against its discounted pulse, at 2% and 3 °C."""
    columns = ["economy", "cycle", "kind", "discounted_pulse_yr", "predicted_ratio", "price_ratio"]
    return at(_tested_cells(), CENTRE)[[*columns, "century_ratio"]].copy()


def with_errors(cells: pd.DataFrame) -> pd.DataFrame:
    """Add the size of each prediction's error, and whether the cycle moves the price much.

    The reference is left out, since its ratio is 1 by definition.
    """
    cells = cells[cells["cycle"] != REFERENCE]
    predictions = {
        "formula": cells["predicted_ratio"],
        "century": cells["century_ratio"],
        "none": pd.Series(1.0, cells.index),
    }
    return cells.assign(
        **{
            f"{name}_error": (ratio / cells["price_ratio"] - 1).abs()
            for name, ratio in predictions.items()
        },
        matters=(cells["price_ratio"] - 1).abs() >= LARGE,
    )


def cell_errors() -> pd.DataFrame:
    """The errors in every cell that tests the formula."""
    return with_errors(_tested_cells())


def _summed_up(cells: pd.DataFrame) -> dict[str, object]:
    error = cells["formula_error"]
    return {
        "cells": len(cells),
        "median_error": error.median(),
        "ninetieth_percentile": error.quantile(0.9),
        "worst_error": error.max(),
        "worst_cycle": cells["cycle"].iloc[int(error.argmax())],
        "median_error_ignoring_cycle": cells["none_error"].median(),
        "median_error_century": cells["century_error"].median(),
    }


def formula_errors() -> pd.DataFrame:
    """The formula's error in a price ratio, for four sets of cells.

    The last two columns are the errors of taking every ratio to be 1, and of the 100-year integral.
    """
    table = cell_errors()
    usual = at(table[table["kind"] == BUNDLED], *CORNERS, CENTRE)
    sets = {
        "cycles at 1 to 3%": usual,
        "complex models at 2%": at(table[table["kind"] == COMPLEX], CENTRE),
        "both at 0.1%": at(table, PATIENT),
        "cycles at 1 to 3%, where they matter": usual[usual["matters"]],
    }
    return pd.DataFrame(
        {"cases": name, "economy": economy} | _summed_up(cells)
        for name, rows in sets.items()
        for economy, cells in [*rows.groupby("economy", sort=False), (EVERY_ECONOMY, rows)]
    )
