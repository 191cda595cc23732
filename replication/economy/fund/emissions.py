"""Emissions of CO2 by the Kaya identity (eqs CO2.1-3), and of CH4, N2O and SF6."""

import numpy as np

from replication.base.units import Array
from replication.economy.fund.state import Inputs, Year

_FIRST_SCENARIO_YEAR, _RAMP_YR = 2001, 100
# Table SF6's slopes, over a warming potential of 23.9 thousand.
_SF6_KT_PER_BN = 5.4083e-3 / 23.9
_SF6_KT_PER_THOUSAND_USD = -5.8961e-5 / 23.9


def start(first: Year, inputs: Inputs) -> None:
    """Set the carbon intensity of 1950, when the energy intensity is 1."""
    first.carbon_intensity = inputs.regional.mtc_per_bn_1950 * inputs.settings.fossil_scale


def step(now: Year, last: Year, inputs: Inputs) -> None:
    """Emit, after last year's abatement. Its terms are proportional, not subtracted from levels."""
    scenario, year = inputs.scenario, now.index
    now.energy_intensity = last.energy_intensity * (
        1 - scenario.energy_intensity_fall[year] - last.permanent_energy_cut
    )
    now.carbon_intensity = last.carbon_intensity * (
        1 - scenario.carbon_intensity_fall[year] - last.permanent_carbon_cut
    )
    if now.year == _FIRST_SCENARIO_YEAR:
        now.carbon_intensity = now.carbon_intensity * inputs.settings.fossil_step
    if _FIRST_SCENARIO_YEAR <= now.year < _FIRST_SCENARIO_YEAR + _RAMP_YR:
        now.carbon_intensity = now.carbon_intensity * inputs.settings.fossil_ramp ** (1 / _RAMP_YR)
    energy = (1 - last.temporary_energy_cut) * now.energy_intensity * now.income_bn
    now.fossil_mtc = (1 - last.temporary_carbon_cut) * now.carbon_intensity * energy
    now.world_emissions_gtc = (now.fossil_mtc + scenario.land_use_mtc[year]).sum(axis=0) / 1000
    now.methane_mt = scenario.methane_mt[year] * (1 - last.methane_cut)
    now.nitrous_oxide_mtn = scenario.nitrous_oxide_mtn[year] * (1 - last.nitrous_oxide_cut)
    now.sf6_kt = _sf6_kt(now, last, inputs)


def _sf6_kt(now: Year, last: Year, inputs: Inputs) -> Array:
    regional = inputs.regional
    richer_usd = (
        last.income_per_head_usd - 1000 * regional.income_1990_bn / regional.population_1990_m
    )
    level_kt = (
        regional.sf6_1990_kt
        + _SF6_KT_PER_BN * (now.income_bn - regional.income_1990_bn)
        + _SF6_KT_PER_THOUSAND_USD * richer_usd / 1000
    )
    # The trend is not documented.
    trend = 1 + (now.year - 1990) / 40 if now.year <= 2010 else 1.5 * 0.99 ** (now.year - 2010)
    return np.asarray(np.maximum(level_kt * trend, 0))
