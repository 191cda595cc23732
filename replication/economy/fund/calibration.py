"""FUND's parameter values and scenarios, and the set of them that the archive bundles."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd

from replication.base.units import Array
from replication.datasets import read_table
from replication.economy.fund.state import FIRST_YEAR

REGIONS = (
    "USA", "CAN", "WEU", "JPK", "ANZ", "EEU", "FSU", "MDE",
    "CAM", "SAM", "SAS", "SEA", "CHI", "NAF", "SSA", "SIS",
)  # fmt: skip
_LAST_TABULATED_YEAR = 2300


@dataclass(frozen=True, eq=False)
class Calibration:
    """Everything that the members of a batch share. Regions are in the order of ``REGIONS``."""

    #: One row per region and one column per parameter.
    regional: pd.DataFrame
    #: Tables of year (from 1950) by region. Rates are fractions a year.
    scenario: Mapping[str, pd.DataFrame]
    world: Mapping[str, float]
    #: The share of each origin's (column's) emigrants that goes to each destination (row).
    migration: pd.DataFrame
    aerosol_forcing_w_m2: "pd.Series[float]"

    @property
    def last_year(self) -> int:
        """The last year that every scenario covers."""
        lengths = [len(self.aerosol_forcing_w_m2), *map(len, self.scenario.values())]
        return FIRST_YEAR + min(lengths) - 1

    def world_growth_per_head(self) -> Array:
        """The scenario's growth of world income per head, from each year to the next."""
        years = self.last_year - FIRST_YEAR + 1
        people = 1 + self.scenario["population_growth"].to_numpy()[:years]
        income = people * (1 + self.scenario["income_per_head_growth"].to_numpy()[:years])

        def world_factor(regional_factors: Array, start: str) -> Array:
            levels = np.vstack([self.regional[start], regional_factors]).cumprod(axis=0).sum(axis=1)
            return np.asarray(levels[1:] / levels[:-1])

        return (
            world_factor(income, "income_1950_bn") / world_factor(people, "population_1950_m") - 1
        )


def _by_region(file_name: str, *index: str) -> pd.DataFrame:
    return read_table(f"parameters/{file_name}.csv").set_index(list(index))[list(REGIONS)]


def _annual(decadal: pd.DataFrame) -> pd.DataFrame:
    """Linear between the years given, and constant after the last."""
    years = pd.RangeIndex(FIRST_YEAR, _LAST_TABULATED_YEAR + 1, name="year")
    return decadal.astype(float).reindex(years).interpolate()


def bundled_calibration() -> Calibration:
    """The tables of FUND 3.9's documentation, to 2300.

    The documentation gives scenarios as indices and omits some regional levels. The five that
    matter are Anthoff and Tol's own (``data/parameters/fund_anchors.csv``). The rest come from
    public statistics (``fund_levels.csv``).

    Returns
    -------
    Calibration
        A copy of your own: edit its tables, and pass it as ``calibration``.
    """
    return deepcopy(_bundled())


@cache
def _bundled() -> Calibration:
    files = "fund_regional", "fund_anchors", "fund_levels"
    regional = pd.concat([_by_region(name, "parameter") for name in files]).T
    scenarios = _by_region("fund_scenarios", "series", "year")
    tables = {name: rows.droplevel("series") for name, rows in scenarios.groupby("series")}

    def geometric(series: str) -> pd.DataFrame:
        return _annual(tables[series].apply(np.log)).apply(np.exp)

    def growth(index: pd.DataFrame) -> pd.DataFrame:
        return (index.shift(-1) / index - 1).ffill()

    def fall(efficiency: pd.DataFrame) -> pd.DataFrame:
        return (1 - efficiency.shift(1) / efficiency).bfill()

    people, richer = geometric("population"), geometric("income_per_head")
    energy, carbon = geometric("energy_efficiency"), geometric("carbon_efficiency")
    population_m = people * regional.pop("population_2000_m")
    output = people * richer
    income_bn = output / output.iloc[1990 - FIRST_YEAR] * regional["income_1990_bn"]
    regional["income_1950_bn"] = income_bn.iloc[0]
    for year in (1950, 1990):
        regional[f"population_{year}_m"] = population_m.iloc[year - FIRST_YEAR]
    mtc_per_bn_2000 = regional.pop("fossil_2000_mtc") / income_bn.iloc[2000 - FIRST_YEAR]
    regional["mtc_per_bn_1950"] = mtc_per_bn_2000 / (energy.iloc[0] * carbon.iloc[0])
    scenario = {
        "population_growth": growth(people),
        "income_per_head_growth": growth(richer),
        "energy_intensity_fall": fall(energy),
        "carbon_intensity_fall": fall(carbon),
        "land_use_mtc": _annual(tables["land_use"]),
        "methane_mt": _annual(tables["methane"]) * regional.pop("methane_2000_mt"),
        "nitrous_oxide_mtn": (
            _annual(tables["nitrous_oxide"]) * regional.pop("nitrous_oxide_2000_mtn")
        ),
    }
    world = read_table("parameters/fund_world.csv", "parameter")["value"]
    return Calibration(
        regional=regional,
        scenario=scenario,
        world={str(name): value for name, value in world.items()},
        migration=_by_region("fund_migration", "destination"),
        aerosol_forcing_w_m2=_annual(read_table("parameters/fund_aerosols.csv", "year"))[
            "forcing_w_m2"
        ],
    )
