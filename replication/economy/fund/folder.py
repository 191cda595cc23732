"""Read a calibration from a folder laid out like ``data/`` in fund-model/MimiFUND.jl."""

from pathlib import Path

import pandas as pd

from replication.base.errors import InputError
from replication.economy.fund.calibration import Calibration
from replication.economy.fund.parameter_files import ParameterFile

_SHARED, _UNSHARED = "shared_parameters", "unshared_parameters"

# Our name for each file. A component's files are unshared, and are named component-parameter.
_WORLD = {
    "": {
        "co2pre": "preindustrial_co2_ppm",
        "ch4pre": "preindustrial_methane_ppb",
        "n2opre": "preindustrial_nitrous_oxide_ppb",
        "sf6pre": "preindustrial_sf6_ppt",
        "dbsta": "ecosystem_pace_c_per_yr",
    },
    "climateco2cycle": {f"cbox{box}0": f"box_{box}_1950_ppm" for box in range(1, 6)},
    "climatedynamics": {
        "lifetempconst": "response_constant_yr",
        "lifetemplin": "response_linear_yr",
        "lifetempqd": "response_quadratic_yr",
    },
}
_REGIONAL = {
    "": {
        "bregtmp": "warming_factor",
        "gdp90": "income_1990_bn",
        "pop90": "population_1990_m",
        "plus90": "over_65_share_1990",
    },
    "population": {"pop0": "population_1950_m"},
    "socioeconomic": {"gdp0": "income_1950_bn", "urbcorr": "urban_correction"},
    "geography": {"area0": "area_km2"},
    "climateregional": {"bregstmp": "storm_warming_factor"},
    "emissions": {
        "emissint0": "mtc_per_bn_1950",
        "sf60": "sf6_1990_kt",
        "taxmp": "abatement_cost_factor",
        "ch4par1": "methane_full_cut_cost",
        "ch4par2": "methane_cut_scale",
        "n2opar1": "nitrous_oxide_full_cut_cost",
        "n2opar2": "nitrous_oxide_cut_scale",
    },
    "impactagriculture": {
        "agrbm": "crop_rate_effect",
        "agtime": "crop_adaptation_yr",
        "aglparl": "crop_linear_effect",
        "aglparq": "crop_quadratic_effect",
        "agcbm": "crop_fertilisation",
        "agrish0": "farm_share_1990",
    },
    "impactforests": {"forbm": "forestry_gain"},
    "impactwaterresources": {"wrbm": "water_gain"},
    "impactheating": {"hebm": "heating_gain"},
    "impactcooling": {"cebm": "cooling_gain"},
    "impactbiodiversity": {"valinc": "ecosystem_anchor_usd"},
    "impactsealevelrise": {
        "dlbm": "dryland_km2_per_m",
        "drylandlossparam": "dryland_exponent",
        "maxlandloss": "most_dryland_km2",
        "wlbm": "wetland_km2_per_m",
        "wmbm": "squeezed_wetland_km2_per_m",
        "wetmax": "exposed_wetland_km2",
        "wetland90": "wetland_1990_km2",
        "pc": "protection_bn_per_m",
        "slrprtp": "coastal_time_preference",
        "coastpd": "coastal_density_factor",
    },
    "impactdiarrhoea": {
        "diamort": "diarrhoea_deaths_per_m",
        "diayld": "diarrhoea_years_per_m",
        "temp90": "temperature_1990_c",
    },
    "impactvectorbornediseases": {
        "malbs": "malaria_deaths_per_m",
        "malch": "malaria_per_c",
        "dfbs": "dengue_deaths_per_m",
        "dfch": "dengue_per_c",
        "smbs": "schistosomiasis_deaths_per_m",
        "smch": "schistosomiasis_per_c",
    },
    "impactcardiovascularrespiratory": {
        "cardvasc90": "cardiovascular_rate_1990",
        "resp90": "respiratory_rate_1990",
        "ccmlbm": "cold_young_linear",
        "ccmqbm": "cold_young_quadratic",
        "ccplbm": "cold_old_linear",
        "ccpqbm": "cold_old_quadratic",
        "chmlbm": "heat_young_linear",
        "chmqbm": "heat_young_quadratic",
        "chplbm": "heat_old_linear",
        "chpqbm": "heat_old_quadratic",
        "rlbm": "respiratory_linear",
        "rqbm": "respiratory_quadratic",
    },
    "impactdeathmorbidity": {
        "d2dm": "malaria_years_per_death",
        "d2dd": "dengue_years_per_death",
        "d2ds": "schistosomiasis_years_per_death",
        "d2dc": "cardiovascular_years_per_death",
        "d2dr": "respiratory_years_per_death",
    },
    "impacttropicalstorms": {
        "hurrbasedam": "tropical_damage",
        "hurrbasedead": "tropical_deaths_per_m",
    },
    "impactextratropicalstorms": {
        "extratropicalstormsbasedam": "extratropical_damage",
        "extratropicalstormsbasedead": "extratropical_deaths_per_m",
        "extratropicalstormspar": "extratropical_sensitivity",
    },
}
_SCENARIO = {
    "scenariouncertainty": {
        "scenpgrowth": "population_growth",
        "scenypcgrowth": "income_per_head_growth",
        "scenaeei": "energy_intensity_fall",
        "scenacei": "carbon_intensity_fall",
        "scenforestemm": "land_use_mtc",
    },
    "emissions": {"ch4em": "methane_mt", "n2oem": "nitrous_oxide_mtn"},
}
# From the files' units to ours.
_FACTORS = {
    **dict.fromkeys(["scenpgrowth", "scenypcgrowth", "scenaeei", "scenacei"], 0.01),
    "hurrbasedam": 1e-3,
    "hurrbasedead": 1e3,
    "extratropicalstormsbasedead": 1e3,
}
# The model divides by these, or takes their root or logarithm.
_POSITIVE = {
    "co2pre", "ch4pre", "n2opre", "dbsta", "cbox10", "gdp90", "pop90", "pop0", "gdp0", "area0",
    "emissint0", "ch4par1", "ch4par2", "n2opar1", "n2opar2", "agtime", "valinc", "wetland90",
}  # fmt: skip
# Upstream's hooks for Monte Carlo runs and outside inputs. Ignoring a used one would mislead.
_MUST_BE_ZERO = {
    "emissions": ("currtax", "currtaxch4", "currtaxn2o"),
    "climateregional": ("scentemp",),
    "impactaggregation": ("eloss_other", "sloss_other"),
    "impactdeathmorbidity": ("dead_other", "sick_other"),
    "scenariouncertainty": ("pgadd", "ecgradd", "aeeiadd", "aceiadd", "foremadd"),
}


def load_parameter_folder(folder: str | Path) -> Calibration:
    """Read FUND's parameters from a folder laid out like ``data/`` in MimiFUND.jl.

    Parameters
    ----------
    folder
        The path that holds ``shared_parameters/`` and ``unshared_parameters/``.

    Returns
    -------
    Calibration
        Each value at its best guess, for the ``calibration`` argument of the other functions.

    Raises
    ------
    InputError
        If a file is missing or malformed. The message names the file and, if it can, the line.
    """
    root = Path(folder).expanduser()
    for part in (_SHARED, _UNSHARED):
        if not (root / part).is_dir():
            raise InputError(f"{root} is not a FUND parameter folder: {part}/ is missing.")

    def file(component: str, parameter: str) -> ParameterFile:
        name = f"{_UNSHARED}/{component}-{parameter}" if component else f"{_SHARED}/{parameter}"
        return ParameterFile(
            root / f"{name}.csv", _FACTORS.get(parameter, 1.0), positive=parameter in _POSITIVE
        )

    def files(layout: dict[str, dict[str, str]]) -> dict[str, ParameterFile]:
        return {
            ours: file(component, theirs)
            for component, names in layout.items()
            for theirs, ours in names.items()
        }

    regional = pd.DataFrame({name: each.by_region() for name, each in files(_REGIONAL).items()})
    for gas in ("methane", "nitrous_oxide"):
        regional[f"{gas}_full_cut_cost"] *= regional.pop(f"{gas}_cut_scale") ** 2
    calibration = Calibration(
        regional=regional,
        world={name: each.scalar() for name, each in files(_WORLD).items()},
        migration=file("impactsealevelrise", "migrate").by_region_pair(),
        aerosol_forcing_w_m2=file("climateforcing", "rfso2").by_year(),
        scenario={name: each.by_year_and_region() for name, each in files(_SCENARIO).items()},
    )
    for component, parameters in _MUST_BE_ZERO.items():
        for parameter in parameters:
            file(component, parameter).require_zero_if_present()
    return calibration
