"""The linear three-box cycles against SciPy's matrix functions and DICE's own step."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp
from scipy.linalg import logm

from replication import InputError
from replication.carbon import advance, pulse_response
from replication.carbon.cycles.bolin_eriksson import BOLIN_ERIKSSON
from replication.carbon.cycles.dice import DICE2007, DICE2010
from replication.carbon.yardsticks import joos2013_pulse_range

FIVE_YEARLY = replace(DICE2010, step_years=5)
STOCKS_GTC = np.array([[900.0], [1300.0], [15000.0]])


@pytest.mark.parametrize("cycle", [DICE2007, DICE2010, FIVE_YEARLY])
def test_annual_steps_move_existing_carbon_exactly_as_the_published_step(cycle):
    annual = advance(cycle, np.zeros(cycle.step_years), state=STOCKS_GTC).state
    assert_allclose(annual, cycle.native_step(STOCKS_GTC, np.zeros(1)), rtol=1e-12)
    logarithm = logm(np.eye(3) + cycle.transfers) / cycle.step_years
    assert_allclose(cycle.rates_per_yr, logarithm, atol=1e-12)


def test_the_published_step_is_eqs_1_to_3_with_nordhauss_diagonal():
    air, upper, lower = STOCKS_GTC[:, 0]
    expected = [
        80 + 0.810712 * air + 0.097213 * upper,
        0.189288 * air + 0.852787 * upper + 0.003119 * lower,
        0.05 * upper + 0.996881 * lower,
    ]
    assert_allclose(DICE2007.native_step(STOCKS_GTC, np.array([80.0]))[:, 0], expected)


def test_bolin_eriksson_solves_eqs_4_to_6_with_fixed_coefficients():
    def per_year(_, stocks):
        uptake, sinking = 0.2 * (stocks[0] - 10 * stocks[1]), 0.05 * (stocks[1] - stocks[2] / 50)
        return [7 - uptake, uptake - sinking, sinking]

    start = BOLIN_ERIKSSON.preindustrial_state()[:, 0]
    exact = solve_ivp(per_year, (0, 40), start, rtol=1e-11, atol=1e-11).y[:, -1]
    assert_allclose(advance(BOLIN_ERIKSSON, [7.0] * 40).state[:, 0], exact, rtol=1e-9)


@pytest.mark.parametrize(
    "change",
    [
        {"atmosphere_to_upper": 0.99},
        {"step_years": 0},
        {"lower_to_upper": 0},
        {"upper_to_lower": np.nan},
    ],
)
def test_coefficients_without_an_annual_form_are_refused(change):
    with pytest.raises(InputError, match="dice2007"):
        replace(DICE2007, **change)


def test_the_published_pulse_range_is_that_of_the_models_own_output(reference):
    path = reference("glotter/IRF_PD100_SMOOTHED_CO2.dat")
    output = np.loadtxt(path, encoding="latin-1")
    year, mean, deviation = output[:, 0], *(output[:, -2:] * 2.123 / 100).T
    published = joos2013_pulse_range()
    # The file is smoothed, so it agrees to a unit of the last printed digit and not to half.
    assert_allclose(np.interp(published["year"], year, mean), published["mean"], atol=0.01)
    spread = published["high"] - published["mean"]
    assert_allclose(2 * np.interp(published["year"], year, deviation), spread, atol=0.01)


def test_the_joos2013_fit_lies_inside_the_published_range():
    published = joos2013_pulse_range().set_index("year")
    airborne = pulse_response("joos2013")["airborne_fraction"][published.index]
    assert airborne.between(published["low"], published["high"]).all()


@pytest.mark.parametrize("cycle", [DICE2007, BOLIN_ERIKSSON])
@pytest.mark.parametrize("change", [{"preindustrial_ppm": 0}, {"gtc_per_ppm": -2.13}])
def test_an_impossible_atmosphere_is_refused(cycle, change):
    with pytest.raises(InputError, match="at least"):
        replace(cycle, **change)


def test_changing_a_cycle_s_matrix_does_not_change_the_cycle():
    DICE2007.transfers[:] = 0
    assert DICE2007.transfers[1, 0] == 0.189288
