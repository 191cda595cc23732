"""HILDA against its printed check values, the direct convolution and a carbonate solver."""

import numpy as np
import PyCO2SYS
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import quad
from scipy.optimize import brentq

from replication.base.errors import InputError, RangeWarning
from replication.carbon import advance, pulse_response
from replication.carbon.cycles import hilda


def direct_convolution_ppm(emissions_gtc, steps_per_year=1, k_g=1 / 9.06, epsilon=6.343):
    """Eqs. 2.2-2.4 with the whole sum taken at every step, and weights found by quadrature."""
    step_yr = 1 / steps_per_year
    emitted_ppm = np.repeat(emissions_gtc, steps_per_year) * step_yr / 2.123
    ages = np.arange(len(emitted_ppm)) * step_yr
    weights = np.array([quad(hilda.mixed_layer_response, a, a + step_yr)[0] for a in ages])
    weights *= epsilon / step_yr

    def imbalance(uptake, excess, inherited):
        pressure = hilda.surface_pressure_ppm(inherited + weights[0] * uptake)
        return uptake - (excess - pressure) * step_yr * k_g

    uptakes, excesses = [], [0.0]
    for step, emitted in enumerate(emitted_ppm):
        inherited = np.dot(uptakes, weights[step:0:-1])
        uptakes.append(brentq(imbalance, -500, 500, args=(excesses[-1], inherited), xtol=1e-13))
        excesses.append(excesses[-1] + emitted - uptakes[-1])
    return 280 + np.array(excesses[steps_per_year::steps_per_year])


def test_the_response_gives_the_printed_check_values():
    assert round(float(hilda.mixed_layer_response(2)), 5) == 0.32071
    assert round(float(hilda.mixed_layer_response(2 + 1e-9)), 5) == 0.32068
    assert hilda.mixed_layer_response(0) == pytest.approx(1)


def test_the_running_totals_equal_the_direct_convolution():
    emissions_gtc = np.random.default_rng(1999).uniform(-10, 40, 150)
    emissions_gtc[0] = 600
    expected_ppm = direct_convolution_ppm(emissions_gtc)
    assert_allclose(advance("hilda", emissions_gtc).co2_ppm, expected_ppm, rtol=1e-10)


@pytest.mark.filterwarnings("ignore::replication.RangeWarning")
def test_the_step_is_as_exact_beyond_the_table_that_starts_its_search():
    emissions_gtc = np.full(60, 300.0)
    run = advance("hilda", emissions_gtc)
    assert run.state[2, 0] > hilda.surface_pressure_ppm(hilda._TABULATED_UMOL_KG[-1])
    assert_allclose(run.co2_ppm, direct_convolution_ppm(emissions_gtc), rtol=1e-10)


def test_annual_steps_stay_within_two_percent_of_steps_ten_times_shorter():
    emissions_gtc = 6 * 1.02 ** np.arange(60)
    fine_ppm = direct_convolution_ppm(emissions_gtc, steps_per_year=10)
    assert_allclose(advance("hilda", emissions_gtc).co2_ppm[19:] - 280, fine_ppm[19:] - 280, 0.02)


def test_an_explicit_annual_step_oscillates_after_a_doubling():
    weights = 6.343 * hilda.mixed_layer_response(np.arange(8))
    excess, uptakes = 280.0, []
    for year in range(8):
        pressure = hilda.surface_pressure_ppm(np.dot(uptakes[::-1], weights[:year]))
        uptakes.append((excess - pressure) / 9.06)
        excess -= uptakes[-1]
    assert uptakes[0] > 0 > uptakes[1]
    assert np.abs(uptakes).max() > 280


def test_uptake_falls_smoothly_where_an_explicit_step_would_oscillate():
    uptake = -np.diff(pulse_response("hilda", 2500, years=300)["excess_ppm"])
    assert (uptake > 0).all()
    assert (np.diff(uptake) < 0).all()


def test_the_slope_is_the_derivative_of_the_pressure_and_never_vanishes():
    carbon = np.linspace(-1000, 1000, 201)
    by_complex_step = hilda.surface_pressure_ppm(carbon + 1e-20j).imag / 1e-20
    assert_allclose(hilda.pressure_slope(carbon), by_complex_step)
    assert by_complex_step.min() > 0


def test_the_polynomial_is_as_near_a_full_carbonate_system_just_below_its_range_as_inside():
    # The paper prints no alkalinity or salinity, so typical values stand in for them.
    water = {"par1": 2300, "par1_type": 1, "par2_type": 4, "temperature": 18.2, "salinity": 35}
    rises_ppm = np.array([0, hilda.TRUSTED_DOWN_TO_PPM, 280, 1320])
    dissolved = PyCO2SYS.sys(par2=280 + rises_ppm, **water)["dic"]
    fitted = [
        brentq(lambda x, p=p: hilda.surface_pressure_ppm(x) - p, -500, 500) for p in rises_ppm
    ]
    below, *inside = np.abs(fitted[1:] / (dissolved[1:] - dissolved[0]) - 1)
    assert below < max(inside) < 0.05


@pytest.mark.parametrize(("emissions_gtc", "side"), [(100.0, "above"), (-5.0, "below")])
def test_leaving_the_fitted_range_warns_once_and_names_it(emissions_gtc, side):
    with pytest.warns(RangeWarning, match=f"{side} the range of 0 to 1320 ppm") as caught:
        advance("hilda", np.full(80, emissions_gtc))
    assert len(caught) == 1


@pytest.mark.filterwarnings("ignore::replication.RangeWarning")
def test_an_absurd_pulse_is_an_error_rather_than_an_unconverged_number():
    with pytest.raises(InputError, match="without a finite solution"):
        advance("hilda", [1e40, 0, 0])


@pytest.mark.parametrize(("k_g", "epsilon"), [(0.05, 12.0), (1.0, 100.0), (1.0, 0.1)])
def test_other_constants_reach_the_fast_form_as_they_do_the_plain_one(k_g, epsilon):
    emissions_gtc = np.linspace(5, 15, 30)
    cycle = hilda.HildaCycle(gas_exchange_per_yr=k_g, umol_kg_per_ppm=epsilon)
    expected_ppm = direct_convolution_ppm(emissions_gtc, k_g=k_g, epsilon=epsilon)
    assert_allclose(advance(cycle, emissions_gtc).co2_ppm, expected_ppm, rtol=1e-9)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"gas_exchange_per_yr": 9.06}, "k_g .* at most 1"),
        ({"gas_exchange_per_yr": 0}, "k_g .* above 0"),
        ({"umol_kg_per_ppm": -6.343}, "epsilon .* at least 0.1"),
        ({"umol_kg_per_ppm": np.inf}, "finite"),
    ],
)
def test_a_timescale_given_for_a_rate_or_nonsense_is_refused(values, message):
    with pytest.raises(InputError, match=message):
        hilda.HildaCycle(**values)
