"""What the components share: a run's inputs, and the variables of one year."""

from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np

from replication.base.units import Array

FIRST_YEAR = 1950
#: Impacts act on population and income from this year on.
FIRST_COUPLED_YEAR = 1990

_NONE, _WHOLE = np.zeros((1, 1)), np.ones((1, 1))


@dataclass(frozen=True)
class Inputs:
    """A calibration and a batch of settings, shaped to broadcast as ``(regions, members)``."""

    #: Regional parameters, each ``(regions, 1)``.
    regional: SimpleNamespace
    #: Annual paths, each ``(years, regions, 1)``.
    scenario: SimpleNamespace
    #: Numbers that hold for the whole world.
    world: SimpleNamespace
    #: FundSettings, each ``(members,)``.
    settings: SimpleNamespace
    #: The share of each origin's (column's) emigrants that goes to each destination.
    migration: Array
    #: These two are by year and member.
    aerosol_forcing_w_m2: Array
    tax_usd_per_tc: Array
    #: The e-folding time of warming, by member.
    response_time_yr: Array


def unless_unset(setting: Array, default: float | Array) -> Array:
    """A setting, or the default for the members that leave it unset."""
    return np.where(np.isnan(setting), default, setting)


class Year:
    """One year, filled in by each component in turn. A default is the value in 1950.

    Regional variables are ``(regions, members)`` and global ones ``(members,)``. Money is in
    billions of 1995 dollars unless the name says otherwise.
    """

    def __init__(self, year: int) -> None:
        self.year = year
        self.index = year - FIRST_YEAR

    # society.py
    population_m: Array
    area_km2: Array
    income_bn: Array
    income_per_head_usd: Array
    people_per_km2: Array
    #: Income per head over its 1990 value.
    relative_income: Array

    # emissions.py
    energy_intensity: Array = _WHOLE
    carbon_intensity: Array
    fossil_mtc: Array
    methane_mt: Array
    nitrous_oxide_mtn: Array
    sf6_kt: Array
    #: Fossil and land use, without the biosphere's release.
    world_emissions_gtc: Array
    world_income_bn: Array

    # abatement.py
    tax_usd_per_tc: Array
    co2_cut: Array = _NONE
    methane_cut: Array = _NONE
    nitrous_oxide_cut: Array = _NONE
    permanent_energy_cut: Array = _NONE
    permanent_carbon_cut: Array = _NONE
    temporary_energy_cut: Array = _NONE
    temporary_carbon_cut: Array = _NONE
    regional_knowledge: Array = _WHOLE
    global_knowledge: Array = _WHOLE[0]
    lowest_mtc_per_bn: Array = _NONE[0]
    abatement_cost_bn: Array = _NONE

    # carbon.py, gases.py and warming.py
    biosphere_gtc: Array
    co2_ppm: Array
    methane_ppb: Array = np.array([1222.0])
    nitrous_oxide_ppb: Array = np.array([296.0])
    sf6_ppt: Array = np.array([0.04])
    #: Of the greenhouse gases alone.
    gas_forcing_w_m2: Array
    forcing_w_m2: Array
    warming_c: Array = np.array([0.2])
    sea_level_m: Array = _NONE[0]

    # impacts: each amount of money is a loss, so a gain is negative
    maladaptation: Array
    crop_climate_bn: Array
    crop_fertilisation_bn: Array
    forestry_bn: Array
    water_bn: Array
    energy_use_index: Array = _WHOLE
    heating_bn: Array
    cooling_bn: Array
    surviving_species: Array = _WHOLE[0]
    ecosystems_bn: Array
    dryland_lost_km2: Array = _NONE
    total_dryland_lost_km2: Array = _NONE
    total_wetland_lost_km2: Array = _NONE
    wetland_growth: Array = _NONE
    net_immigrants: Array = _NONE
    dryland_bn: Array
    wetland_bn: Array
    protection_bn: Array
    immigration_bn: Array
    emigration_bn: Array
    tropical_storms_bn: Array = _NONE
    extratropical_storms_bn: Array = _NONE
    storm_deaths: Array = _NONE
    deaths: Array = _NONE
    mortality_bn: Array
    morbidity_bn: Array
    market_loss_bn: Array = _NONE
    non_market_loss_bn: Array
    loss_bn: Array
