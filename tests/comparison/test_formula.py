"""The discounted pulse against its closed form, and the formula where it should be exact."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication import InputError
from replication.carbon import ExponentialCycle, advance, get_cycle, pulse_response
from replication.carbon.cycles.analytic import end_of_decade_form
from replication.climate import TwoLayerModel
from replication.comparison import bench, complex_models, predicted_prices, swap
from replication.comparison.bench import trials
from replication.comparison.ensemble import fits_with_sound_tails, temperature_fits
from replication.comparison.formula import warming_speed_factor
from replication.comparison.swap import spans


@pytest.mark.parametrize("rate", [0.01, 0.03])
def test_the_discounted_pulse_is_a_sum_over_the_boxes(rate):
    models = complex_models()
    exact_yr = [np.sum(np.array(m.shares) / (rate + 1 / np.array(m.lifetimes_yr))) for m in models]
    assert_allclose(predicted_prices(models, rate)["discounted_pulse_yr"], exact_yr, rtol=3e-4)


def test_the_sixteen_fits_start_whole_and_average_to_the_published_mean():
    models = complex_models()
    assert len({model.name for model in models}) == 16
    assert_allclose([sum(model.shares) for model in models], 1, atol=1e-4)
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


def test_the_rival_is_the_undiscounted_first_century():
    box = ExponentialCycle(name="box", shares=(1.0,), lifetimes_yr=(50.0,))
    row = predicted_prices(box, 0.03).iloc[0]
    assert row["century_pulse_yr"] == pytest.approx(50 * (1 - math.exp(-2)), rel=0.011)
    # Joos et al. (2013) give 52.4 years for the mean.
    assert row["century_pulse_yr"] / row["century_ratio"] == pytest.approx(52.4, rel=0.01)


def test_the_formula_gives_the_tax_of_golosov_et_al():
    decades, beta = np.arange(3000), 0.985**10
    theirs_yr = 10 * (beta**decades * (0.2 + 0.8 * 0.393 * (1 - 0.0228) ** decades)).sum()
    row = predicted_prices("golosov", -math.log(0.985)).iloc[0]
    # They discount a decade from its start, and so by five years less.
    assert row["discounted_pulse_yr"] / 0.985**5 == pytest.approx(theirs_yr, rel=0.01)
    assert row["note"] == ""


def test_a_sum_that_is_cut_short_says_so():
    assert (
        "stops at 1000 years, where a year still counts 37%"
        in predicted_prices("golosov", 0.001)["note"][0]
    )


def test_the_end_of_decade_form_keeps_the_printed_shares_of_a_decade_s_emissions():
    cycle = end_of_decade_form(get_cycle("gerlagh-liski"))
    boxes_gtc = advance(cycle, np.full(10, 0.1)).state[:, 0] * cycle.gtc_per_ppm
    assert_allclose(boxes_gtc, [0.163, 0.184, 0.449])


def test_two_fits_have_implausible_tails():
    names = {fit.name for fit in complex_models()}
    assert names - set(fits_with_sound_tails()) == {"MPI-ESM", "HadGEM2-ES"}


def test_the_fits_of_warming_average_to_the_common_model():
    fits = temperature_fits().values()
    for name in ("surface_capacity_w_yr_m2_k", "deep_capacity_w_yr_m2_k", "exchange_w_m2_k"):
        assert np.mean([getattr(fit, name) for fit in fits]) == pytest.approx(
            getattr(TwoLayerModel(), name), rel=0.005
        )
    feedbacks = [fit.doubling_forcing_w_m2 / fit.sensitivity_c for fit in fits]
    assert np.mean(feedbacks) == pytest.approx(1.131, rel=0.005)


def discounted_share_of_equilibrium(model, rate=0.02):
    """By stepping the model under a constant forcing."""
    layers_c, warming_c = np.zeros((2, 1)), [0.0]
    for _ in range(600):
        layers_c = model.step(layers_c, np.array([model.doubling_forcing_w_m2]))
        warming_c.append(layers_c[0, 0])
    return rate * np.exp(-rate * np.arange(601)) @ warming_c / model.sensitivity_c


def test_the_speed_of_warming_counts_as_in_a_run_of_each_fit():
    fits = temperature_fits().values()
    stepped = [discounted_share_of_equilibrium(fit) for fit in fits]
    assert_allclose([warming_speed_factor(fit, 0.02) for fit in fits], stepped, rtol=2e-3)
    own, common, lags = spans.warming_speed_spans()["span"]
    assert own == pytest.approx(max(stepped) / min(stepped), rel=2e-3)
    assert 1 < common < own and lags == pytest.approx(0.0291 / 0.0091)


@pytest.mark.parametrize(
    ("economy", "cycle", "rate", "sensitivity_c", "low", "high"),
    [
        ("joos1999", "dice2016", 0.02, 3.0, 1.6, 2.4),
        ("tahvonen1994", "fund-feedback", 0.01, 4.5, 1.5, math.inf),
        ("oneill1996", "tahvonen", 0.001, 3.0, 0.0, 0.7),
    ],
)
def test_the_formula_fails_where_its_page_says(economy, cycle, rate, sensitivity_c, low, high):
    base, cost = swap(
        ["joos2013", cycle], economy, discount_rate=rate, climate_sensitivity_c=sensitivity_c
    )["usd_per_tc"]
    power = math.log(cost / base) / math.log(predicted_prices(cycle, rate)["price_ratio"].item())
    assert low < power < high
