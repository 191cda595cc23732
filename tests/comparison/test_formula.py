"""The discounted pulse against its closed form, and the formula where it should be exact."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication import InputError
from replication.carbon import ExponentialCycle, get_cycle, pulse_response
from replication.comparison import bench, complex_models, predicted_prices, swap
from replication.comparison.bench import trials


@pytest.mark.parametrize("rate", [0.01, 0.03])
def test_the_discounted_pulse_is_a_sum_over_the_boxes(rate):
    models = complex_models()
    exact_yr = [np.sum(np.array(m.shares) / (rate + 1 / np.array(m.lifetimes_yr))) for m in models]
    assert_allclose(predicted_prices(models, rate)["discounted_pulse_yr"], exact_yr, rtol=3e-4)


def test_the_sixteen_fits_start_whole_and_average_to_the_published_mean():
    models = complex_models()
    assert len({model.name for model in models}) == 16
    assert_allclose([sum(model.shares) for model in models], 1, atol=0.002)
    shares = [pulse_response(model, years=100)["airborne_fraction"] for model in models]
    assert_allclose(np.mean(shares, axis=0)[[20, 100]], [0.60, 0.41], atol=0.015)


def test_the_formula_is_exact_for_linear_cycles_in_tahvonen_s_linear_economy():
    cycles = ["joos2013", "gerlagh-liski", "dice2016", complex_models()[-1]]
    prices = swap(cycles, "tahvonen1994", discount_rate=0.03)["usd_per_tc"]
    # The cycles' own conversions from GtC to ppm differ slightly, and a share does not see them.
    per_ppm = prices * [get_cycle(cycle).gtc_per_ppm for cycle in cycles]
    assert_allclose(per_ppm / per_ppm[0], predicted_prices(cycles, 0.03)["price_ratio"], rtol=1e-3)


@pytest.mark.parametrize("name", ["joos2013", "fund", "dice2016", "bolin-eriksson"])
def test_a_linear_cycle_needs_no_history_before_its_pulse(name):
    on_history = pulse_response(name, background_ppm=389, years=30)["airborne_fraction"]
    assert_allclose(trials.small_pulse(get_cycle(name)).iloc[:31, 0], on_history, rtol=1e-8)


def test_the_bench_predicts_the_price_of_a_reader_s_cycle():
    mean = get_cycle("joos2013")
    half = ExponentialCycle(
        name="half", shares=tuple(np.array(mean.shares) / 2), lifetimes_yr=mean.lifetimes_yr
    )
    assert bench(half).set_index("test")["value"]["predicted price at 2%"] == pytest.approx(0.5)


def test_a_cycle_that_fails_has_no_prediction_and_says_why():
    class Broken(ExponentialCycle):
        def step(self, state, emissions_gtc, warming_c):
            raise KeyError("box")

    (row,) = predicted_prices(Broken(name="broken", shares=(1,), lifetimes_yr=(9,))).itertuples()
    assert math.isnan(row.price_ratio) and row.note == "KeyError: 'box'"


@pytest.mark.parametrize("rate", [2, -0.01, math.nan])
def test_a_rate_that_is_no_fraction_is_refused(rate):
    with pytest.raises(InputError, match=r"such as 0\.03"):
        predicted_prices("joos2013", rate)
