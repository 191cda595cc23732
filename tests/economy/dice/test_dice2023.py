"""DICE-2023 against its authors' optimal run, and with other cycles against its own welfare."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from replication import InputError
from replication.base.units import CO2_PER_CARBON
from replication.carbon import get_cycle
from replication.economy import dice
from replication.economy.dice import economies
from replication.economy.dice.calibration2023 import DICE2023
from replication.economy.dice.climate import spun_up
from replication.economy.dice.policy import optimal_controls
from replication.economy.dice.simulation import Controls, simulate

OPTIMAL = dice.DiceSettings(vintage=2023, optimal=True)


def objective(model, controls, carbon=None):
    """The authors' welfare, in their scaling, written out from their GAMS code."""
    people, years, eta = model.population_millions[:, 0], 5 * np.arange(81), 0.95
    per_head = 1000 * simulate(model, controls, carbon).consumption_trillion[:, 0] / people
    precaution = -0.5 * 0.01**2 * np.minimum(years, 235) * eta**2
    discount = (1 + model.time_preference) ** -years * (1 + precaution) ** -years
    utility = (per_head ** (1 - eta) - 1) / (1 - eta) - 1
    return 5 * 0.00891061 * (utility * people * discount).sum() - 6275.91


def test_the_optimum_is_the_authors_up_to_2100(reference):
    theirs = pd.read_csv(reference("comparison/dice2023_optimal.csv"), index_col="year")
    ours = dice.run(OPTIMAL).join(dice.social_cost(OPTIMAL)).loc[theirs.index]
    assert_allclose(ours["abatement"], theirs["control_rate"], rtol=1e-3)
    assert_allclose(
        ours["co2_ppm"] * DICE2023.cycle.gtc_per_ppm, theirs["atmosphere_gtc"], rtol=1e-3
    )
    assert_allclose(ours["warming_c"], theirs["warming_c"], rtol=1e-3)
    assert_allclose(ours["usd_per_tco2"], theirs["scc_usd2019_per_tco2"], rtol=2e-3)
    land_gtco2 = 5.9 * 0.9 ** np.arange(len(theirs)) * (1 - theirs["control_rate"])
    total_gtco2 = theirs["industrial_gtco2"] + land_gtco2
    assert_allclose(ours["emissions_gtc"] * CO2_PER_CARBON, total_gtco2, rtol=5e-3)


def test_the_economy_gives_the_authors_social_cost_for_2020():
    valuation = economies.DICE2023.value(DICE2023.cycle)
    assert valuation.usd_per_tc / CO2_PER_CARBON == pytest.approx(50.21, rel=1e-3)
    assert valuation.abatement_2050 == pytest.approx(0.3919, rel=1e-3)


def test_a_discount_rate_is_time_preference_and_the_premium_is_kept():
    price = economies.DICE2023.price
    assert price(DICE2023.cycle, discount_rate=0.001) == price(DICE2023.cycle)
    together = dice.DiceSettings(vintage=2023, time_preference=np.exp(0.02 + 0.025) - 1)
    assert price(DICE2023.cycle, discount_rate=0.02) == pytest.approx(
        dice.social_cost(together)["usd_per_tc"][2020]
    )


def test_the_rate_and_the_sensitivity_both_reach_the_optimal_abatement():
    found = economies.DICE2023.value(DICE2023.cycle, discount_rate=0.02, climate_sensitivity_c=4.5)
    best = dice.run(replace(OPTIMAL, time_preference=np.exp(0.045) - 1, sensitivity_c=4.5))
    assert_allclose([found.abatement, found.abatement_2050], best["abatement"][[2035, 2050]], 1e-3)
    assert "authors' policy" in found.separate_paths


@pytest.mark.parametrize(
    "nonsense",
    [{"shares": (0.5, 0.5)}, {"shares": (22, 22, 28, 28)}, {"lifetimes_yr": (1e6, 394, 0, 4)},
     {"preindustrial_integral_yr": 120}, {"integral_yr_per_c": np.nan}],
)  # fmt: skip
def test_the_cycle_refuses_nonsense(nonsense):
    with pytest.raises(InputError):
        replace(DICE2023.cycle, **nonsense)


def test_with_their_closing_savings_our_optimum_reaches_the_authors_objective():
    best = optimal_controls(DICE2023)
    savings = np.where(DICE2023.years >= 2205, 0.28, best.savings)
    assert objective(DICE2023, Controls(best.abatement, savings)) == pytest.approx(
        6659.477, abs=0.05
    )


def test_the_own_cycle_by_years_prices_nearly_as_it_does_by_periods():
    native, annual = economies.DICE2023, economies.DICE2023.like_for_like
    assert annual.price(DICE2023.cycle) == pytest.approx(native.price(DICE2023.cycle), rel=0.05)


def test_removals_stop_for_a_fast_cycle_and_not_for_the_model_s_own():
    held = dice.DiceSettings(vintage=2023)
    assert_allclose(dice.run(held)["abatement"], dice.run(OPTIMAL)["abatement"])
    fast = dice.run(held, "tahvonen")
    cool = fast["warming_c"].shift() < 0.5
    assert cool.loc[:2295].any()
    assert fast.loc[cool, "abatement"].max() == 1


@pytest.mark.parametrize(("cycle", "rate"), [("joos2013", None), ("tahvonen", 0.1), (None, 0.0)])
def test_no_nearby_controls_raise_welfare(cycle, rate):
    model = DICE2023.varied(time_preference=rate)
    carbon = cycle and spun_up(model, get_cycle(cycle))
    best = optimal_controls(model, carbon)
    highest, limit = objective(model, best, carbon), model.abatement_limit[:, 0]
    for period in (4, 12):
        for size in (-0.005, 0.005):
            nudge = size * (np.arange(81) == period)
            abatement = np.minimum(best.abatement + nudge, limit)
            assert objective(model, Controls(abatement, best.savings), carbon) <= highest
            assert (
                objective(model, Controls(best.abatement, best.savings + nudge), carbon) < highest
            )
