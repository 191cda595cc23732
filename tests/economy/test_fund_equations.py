"""FUND's recurrences, written out in plain numbers for one region, against a recorded run.

These need no reference files, and they cover abatement, of which the authors publish no run.
"""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication.economy import fund
from replication.economy.fund.state import Year

SETTINGS = fund.FundSettings(tax_usd_per_tc=30, sensitivity_c=2.5, response_time_yr=40)
REGION = "CHI"
# The tax passes 100 $/tC between the second and the third.
each_year = pytest.mark.parametrize("year", [2006, 2020, 2040])


@pytest.fixture(scope="module")
def runs():
    return fund.run(SETTINGS, last_year=2040, record=Year.__annotations__)


@pytest.fixture(scope="module")
def calibration():
    return fund.bundled_calibration()


@pytest.fixture
def years(runs, year):
    """This year's values and last year's: the region's, or else the world's."""

    def values(when):
        place = list(runs.regional("income_bn").columns).index(REGION)
        found = {name: runs.at(name, when)[..., 0] for name in runs.series}
        return {name: float(v[place] if v.ndim else v) for name, v in found.items()}

    return values(year), values(year - 1)


@each_year
def test_a_cut_is_split_into_permanent_and_fading_parts(years, year):
    now, last = years
    tax, cut = now["tax_usd_per_tc"], now["co2_cut"]
    assert (tax > 100) == (year == 2040)
    fading = tax / (100 + tax)
    carbon, boost = (cut, 1.7) if tax > 100 else (cut**2, 1)
    expected = {
        "permanent_energy_cut": (1 - fading) * cut / 2,
        "permanent_carbon_cut": (1 - fading) * carbon / 2,
        "temporary_energy_cut": 0.9 * last["temporary_energy_cut"] + 1.7 * fading * cut / 2,
        "temporary_carbon_cut": 0.9 * last["temporary_carbon_cut"] + boost * fading * carbon / 2,
    }
    assert {name: now[name] for name in expected} == pytest.approx(expected, rel=1e-12)


@each_year
def test_abating_teaches_and_knowledge_makes_the_next_cut_deeper(years, year, runs):
    now, last = years
    intensity = now["fossil_mtc"] / now["income_bn"]
    steepness = 0.784 - 0.084 * math.sqrt(intensity - last["lowest_mtc_per_bn"])
    knowledge = last["regional_knowledge"] * last["global_knowledge"]
    everyone = runs.regional("co2_cut").loc[year]
    expected = {
        "co2_cut": now["tax_usd_per_tc"] * intensity / 1000 * knowledge / (2 * steepness),
        "regional_knowledge": last["regional_knowledge"] * math.sqrt(1 + 0.9 * now["co2_cut"]),
        "global_knowledge": min(
            3.16, last["global_knowledge"] * math.prod(math.sqrt(1 + r / 10) for r in everyone)
        ),
    }
    assert {name: now[name] for name in expected} == pytest.approx(expected, rel=1e-12)


@each_year
def test_income_and_emissions_follow_last_years_cuts_and_costs(years, year, calibration):
    now, last = years

    def scenario(name, when=year):
        return calibration.scenario[name].loc[when, REGION]

    growth = math.prod(
        1 + scenario(name, year - 1) for name in ("population_growth", "income_per_head_growth")
    )
    expected = {
        "income_bn": growth * (last["income_bn"] - last["market_loss_bn"] / 40)
        - last["abatement_cost_bn"],
        "methane_mt": scenario("methane_mt") * (1 - last["methane_cut"]),
        "nitrous_oxide_mtn": scenario("nitrous_oxide_mtn") * (1 - last["nitrous_oxide_cut"]),
        "fossil_mtc": now["income_bn"],
    }
    for part in ("energy", "carbon"):
        fall = scenario(f"{part}_intensity_fall") + last[f"permanent_{part}_cut"]
        intensity = last[f"{part}_intensity"] * (1 - fall)
        expected["fossil_mtc"] *= intensity * (1 - last[f"temporary_{part}_cut"])
    assert {name: now[name] for name in expected} == pytest.approx(expected, rel=1e-12)


@each_year
def test_the_other_gases_warming_and_the_sea_relax_at_their_own_rates(years, year, runs):
    now, last = years

    def gas(name, emissions, ppb_per_mt, preindustrial_ppb, lifetime_yr):
        excess = (last[name] - preindustrial_ppb) * (1 - 1 / lifetime_yr)
        return preindustrial_ppb + excess + ppb_per_mt * runs.at(emissions, year).sum()

    equilibrium_c = 2.5 * now["forcing_w_m2"] / (5.35 * math.log(2))
    expected = {
        "methane_ppb": gas("methane_ppb", "methane_mt", 0.3597, 790, 12),
        "nitrous_oxide_ppb": gas("nitrous_oxide_ppb", "nitrous_oxide_mtn", 0.2079, 285, 114),
        "warming_c": (39 * last["warming_c"] + equilibrium_c) / 40,
        "sea_level_m": (499 * last["sea_level_m"] + 2 * now["warming_c"]) / 500,
    }
    assert {name: now[name] for name in expected} == pytest.approx(expected, rel=1e-12)


@each_year
def test_crops_and_space_conditioning_follow_their_formulas(years, calibration):
    now, last = years
    own, warming_c = calibration.regional.loc[REGION], now["warming_c"]
    farms_bn = own["farm_share_1990"] * now["income_bn"] * now["relative_income"] ** -0.31
    level = own["crop_linear_effect"] * warming_c + own["crop_quadratic_effect"] * warming_c**2
    demand_bn = own["income_1990_bn"] * now["population_m"] / own["population_1990_m"]
    demand_bn *= now["energy_use_index"] * now["relative_income"] ** 0.8
    gains = {
        "crop_fertilisation_bn": own["crop_fertilisation"]
        * math.log2(last["co2_ppm"] / 275)
        * farms_bn,
        "crop_climate_bn": (now["maladaptation"] + level) * farms_bn,
        "heating_bn": own["heating_gain"] * demand_bn * math.atan(warming_c) * 4 / math.pi,
        "cooling_bn": own["cooling_gain"] * demand_bn * warming_c**1.5,
    }
    assert {name: -now[name] for name in gains} == pytest.approx(gains, rel=1e-10)


def test_the_social_cost_is_the_sum_of_each_regions_discounted_extra_losses():
    pulse_gtc = np.zeros((110, 2))
    pulse_gtc[2020 - 1951 : 2030 - 1951, 1] = 0.001
    record = ["loss_bn", "income_per_head_usd"]
    runs = fund.run([SETTINGS] * 2, last_year=2060, record=record, extra_gtc=pulse_gtc)
    extra_bn = runs.regional("loss_bn", 1) - runs.regional("loss_bn", 0)
    growth = runs.regional("income_per_head_usd").pct_change()
    total_bn, factor = 0, 1
    for year in range(2020, 2061):
        total_bn += (factor * extra_bn.loc[year]).sum()
        factor = factor / (1.02 + 1.5 * growth.loc[year])
    cost = fund.social_cost(SETTINGS, fund.Discounting(0.02, 1.5), year=2020, last_year=2060)
    assert_allclose(cost["total"], total_bn / 0.01, rtol=1e-8)
