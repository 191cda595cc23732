"""Marginal damage against differenced totals of eq. 32, and the climate against DICE's scheme."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication import datasets
from replication.carbon import get_cycle, implied_emissions
from replication.carbon.experiments import observed_warming_c
from replication.economy.fankhauser import FankhauserSettings
from replication.economy.fankhauser.damage import (
    DamageModel,
    Outlook,
    TwoBoxClimate,
    marginal_damage_usd_per_tc,
)
from replication.economy.fankhauser.scenarios import OUTLOOKS, observed_ppm
from replication.economy.fankhauser.valuation import impulse_usd_per_tc

STEADY = Outlook({1990: 5.0, 2100: 5.0 * 1.01**110}, {2100: 0.03})
RELATIVE_CO2 = np.linspace(1, 3, 300)
EXTRA = np.exp(-np.arange(100) / 40)[:, None] / 600


def marginal(outlook=STEADY, year=1990, co2=RELATIVE_CO2, **settings):
    model = DamageModel(horizon_yr=100).with_symbols(settings)
    return marginal_damage_usd_per_tc(model, outlook, year, co2, EXTRA)[0]


@pytest.mark.parametrize("year", [1990, 2000])
def test_it_is_the_difference_of_two_discounted_totals(year):
    def total_trillions(pulse_gtc):
        co2 = RELATIVE_CO2 + np.append(np.zeros(200), pulse_gtc * EXTRA)
        warming = TwoBoxClimate().layers_c(np.log2(co2)[:, None])[200:, 0, 0]
        years = year + 0.5 + np.arange(100)
        damage = 0.2 * 1.03 ** (years - 1990) * (warming / 2.5) ** 1.3 * 1.006 ** (2050 - years)
        return damage @ np.exp(-(0.02 + 1.5 * np.log(1.03 / 1.01)) * (years - year))

    expected = 1000 * (total_trillions(0.5) - total_trillions(-0.5))
    assert marginal(year=year, rho=0.02, omega=1.5) == pytest.approx(expected, rel=1e-6)


def test_income_growth_cancels_at_unit_risk_aversion():
    slow = Outlook(STEADY.population_billions, {2025: 0.02, 2100: 0.01})
    assert marginal(slow) == pytest.approx(marginal())


def test_the_shadow_value_applies_to_investment_alone():
    assert marginal(v=2) / marginal() == pytest.approx(1 + 0.38 * 0.2)


def test_after_2100_population_is_level_and_income_keeps_growing():
    product, income = STEADY.log_growth(np.array([2100.0, 2150.0]))
    assert_allclose([np.diff(product), np.diff(income)], 50 * np.log(1.03 / 1.01))


def test_a_cooler_world_has_no_damage_and_no_nan():
    assert marginal(co2=1 / RELATIVE_CO2, gamma=0.7) == 0


def test_the_climate_follows_the_decadal_recursion_of_dice():
    surface = deep = 0.0
    for _ in range(20):
        loss = 1.41 * surface + 0.44 * (surface - deep)
        surface, deep = surface + 0.226 * (4.1 - loss), deep + 0.02 * (surface - deep)
    dice = TwoBoxClimate(sensitivity_c=4.1 / 1.41, doubling_forcing_w_m2=4.1, surface_gain=0.226)
    assert_allclose(dice.layers_c(np.ones((200, 1)))[-1, :, 0], [surface, deep], 0.01)


@pytest.mark.parametrize(
    "settings", [{}, {"c1": 100, "S": 0.1, "c4": 10}, {"c1": 0.01, "c3": 0.001, "c4": 1e-4}]
)
def test_the_two_modes_give_what_stepping_gives(settings):
    climate, doublings = TwoBoxClimate().with_symbols(settings), np.log2(RELATIVE_CO2)[:, None]
    model, layers, opening = climate.model(), np.zeros((2, 1)), 0
    for closing in climate.doubling_forcing_w_m2 * doublings:
        layers, opening = model.step(layers, (opening + closing) / 2), closing
    assert_allclose(climate.layers_c(doublings)[-1], layers, rtol=1e-9)


def test_the_warming_is_real_whatever_type_numpy_gives_the_modes(monkeypatch):
    expected, eig = marginal(), np.linalg.eig
    monkeypatch.setattr(np.linalg, "eig", lambda matrix: [part + 0j for part in eig(matrix)])
    assert np.isrealobj(TwoBoxClimate().layers_c(np.ones((3, 1))))
    assert marginal() == expected


def test_a_cycle_that_feels_warming_is_priced_as_a_plain_loop_prices_it():
    cycle, settings = get_cycle("dice2023"), FankhauserSettings().with_symbols({"horizon": 60})
    rest_ppm, observed = cycle.preindustrial_ppm, observed_ppm()
    past_ppm = np.interp(
        observed, [0, 277.886, observed[-1]], [rest_ppm - 277.886, rest_ppm, observed[-1]]
    )
    past = implied_emissions(cycle, past_ppm, warming_c=observed_warming_c(1765, 1989))
    state, ppm = np.tile(past.state, 2), np.column_stack([past_ppm, past_ppm])
    for year, gtc in datasets.scenario("is92a")["total_gtc"].loc[1990:2049].items():
        warming_c = settings.damage.climate.layers_c(np.log2(ppm / rest_ppm))[-1, 0]
        state = cycle.step(state, gtc + np.array([0.05, -0.05]) * (year == 1990), warming_c)
        ppm = np.vstack([ppm, cycle.co2_ppm(state)])
    extra = -np.diff(ppm[-60:]) / 0.1 / rest_ppm
    (expected,) = marginal_damage_usd_per_tc(
        settings.damage, OUTLOOKS["IS92a"], 1990, ppm.mean(axis=1) / rest_ppm, extra
    )
    assert impulse_usd_per_tc(settings, cycle) == pytest.approx(expected, rel=1e-4)
