"""The spans, the decomposition and the test of conclusions, on tables with known answers."""

from itertools import product

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from replication import SolverError
from replication.comparison.names import BUNDLED, COMPLEX
from replication.comparison.swap import factorial, spans, spread
from replication.comparison.swap.conclusions import RatioTest


def design(cycles=(-1, 1), rates=(-1, 1), sensitivities=(-1, 1)):
    return pd.DataFrame(product((-1, 1), cycles, rates, sensitivities), columns=factorial.FACTORS)


def test_shares_are_the_squared_coefficients_of_an_orthogonal_design():
    runs = design()
    economy, cycle, rate, sensitivity = (runs[factor] for factor in factorial.FACTORS)
    values = 7 + 4 * economy + cycle - 2 * rate + 0 * sensitivity + 2 * cycle * rate
    shares = factorial.variance_shares(runs, values)
    assert_allclose(list(shares.values()), np.array([16, 1, 4, 0, 4]) / 25, atol=1e-12)
    assert factorial.total_share(runs, values, "cycle") == pytest.approx(5 / 25)


def test_a_failed_corner_is_an_error_and_no_dropped_cycle():
    runs = design(rates=(0.01, 0.02, 0.03), sensitivities=(2, 4.5))
    runs = runs.assign(usd_per_tc=5.0, kind=BUNDLED)
    assert set(factorial.at_corners(runs)["discount_rate"]) == {0.01, 0.03}
    runs.loc[0, "usd_per_tc"] = np.nan
    with pytest.raises(SolverError, match="no price under -1"):
        factorial.at_corners(runs)


def test_an_old_price_grows_to_2005_and_a_newer_one_shrinks():
    runs = pd.DataFrame({"economy": ["tahvonen1994", "dice2023"], "usd_per_tc": 100.0})
    # A tonne of 1990 in dollars of 1990, and one of 2020 in dollars of 2019.
    assert_allclose(spread.in_one_year(runs)["usd_per_tc"], [194.92, 52.585], rtol=1e-4)


@pytest.fixture
def runs():
    """Prices that are a product of one number for each choice."""
    levels = {"joos2013": 1.0, "hilda": 1.25, "beam": 2.0, "LOVECLIM": 0.8, "TOTEM2": 1.2}
    table = design(levels, (*factorial.RATES, 0.015, 0.025), factorial.SENSITIVITIES_C)
    rest = table["climate_sensitivity_c"] / table["discount_rate"]
    kinds = np.where(table["cycle"].str.isupper(), COMPLEX, BUNDLED)
    return table.assign(usd_per_tc=table["cycle"].map(levels) * rest, kind=kinds)


def test_each_span_varies_one_choice(runs):
    table = spans.spans(runs, ["joos2013", "hilda"]).set_index("economy")
    assert_allclose(table, [[2, 1.5, 1.25, 3, 2.25, 2, 1.5, 1.25, 30, 2.5 / 1.5]] * 2)


def test_a_tiny_price_empties_its_spans_and_no_others(runs):
    spoilt = runs.eval("economy == 1 and cycle == 'beam' and discount_rate < 0.01")
    runs.loc[spoilt, "usd_per_tc"] = 0.5
    empty = spans.spans(runs, ["joos2013", "hilda"]).set_index("economy").isna()
    assert empty.to_numpy().sum() == 1
    assert empty["all_cycles_patient"][1]


@pytest.mark.parametrize(
    ("ratios", "verdict"),
    [([1, 2], "survives"), ([0.9, 2], "in part"), ([0.9, 2, 2.1], "fails")],
)
def test_a_conclusion_s_verdict(ratios, verdict):
    assert RatioTest("", "", "", pd.Series(ratios), low=1, high=2).judged()["verdict"] == verdict
