"""FUND's five boxes and the terrestrial feedback, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from replication import InputError, datasets
from replication.carbon import advance, pulse_response
from replication.carbon.cycles.fund import FUND_FEEDBACK, HOOSS, MAIER_REIMER


def test_a_pulse_follows_equation_1():
    years = np.arange(301)
    decaying = [(0.2, 363), (0.32, 74), (0.25, 17), (0.1, 2)]
    expected = 0.13 + sum(share * np.exp(-years / life) for share, life in decaying)
    response = pulse_response("fund", 1000, years=300)
    assert_allclose(response["excess_ppm"], 471 * expected, rtol=1e-10)


@pytest.mark.parametrize("cycle", [HOOSS, MAIER_REIMER], ids=lambda cycle: cycle.name)
def test_the_fractions_of_table_1_sum_to_one(cycle):
    assert sum(cycle.shares) == pytest.approx(1)


def test_constant_warming_drains_the_biosphere_geometrically():
    remaining = 1900 * (1 - 2.6 * 2 / 1900) ** np.arange(201)
    run = advance(FUND_FEEDBACK, np.zeros(200), warming_c=FUND_FEEDBACK.reference_warming_c + 2)
    assert_allclose(run.co2_ppm, advance("fund", -np.diff(remaining)).co2_ppm, rtol=1e-12)


def test_nothing_is_released_below_the_warming_of_2000():
    observed = datasets.observed_temperature_c("hadcrut4")[2000]
    assert FUND_FEEDBACK.reference_warming_c == pytest.approx(observed, abs=0.005)
    cool = advance(FUND_FEEDBACK, [8.0] * 30, warming_c=observed - 0.01)
    assert_array_equal(cool.co2_ppm, advance("fund", [8.0] * 30).co2_ppm)


def test_no_more_is_released_than_the_stock():
    assert advance(FUND_FEEDBACK, np.zeros(3), warming_c=1e4).state[-1] == pytest.approx(1900)


@pytest.mark.parametrize(
    "change",
    [{"strength_gtc_per_c": -1}, {"stock_gtc": 0}, {"reference_warming_c": np.nan}, {"static": 3}],
)
def test_a_feedback_refuses_nonsense(change):
    with pytest.raises(InputError, match=next(iter(change))):
        replace(FUND_FEEDBACK, **change)


def test_five_boxes_refuse_nonsense_and_keep_what_they_cache():
    with pytest.raises(InputError, match="shares"):
        replace(HOOSS, shares=(13, 20, 32, 25, 10))
    with pytest.raises(ValueError, match="read-only"):
        HOOSS.gain_ppm_per_gtc[0] = 1
