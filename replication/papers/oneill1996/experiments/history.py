"""The inverse run that gives land-use emissions and the fertilisation factor, with regrowth."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from replication import datasets
from replication.base.units import Array
from replication.carbon import implied_emissions
from replication.carbon.cycles.balanced import SOIL, WOOD, BalancedCycle
from replication.economy.fankhauser.scenarios import FIRST_YEAR, SCENARIO_START, observed_ppm
from replication.papers.oneill1996.experiments.remembering import remembered
from replication.papers.oneill1996.readings import HEADLINE_WORLD, World

LAND_USE_IN_1980S_GTC = 16.0
#: Of the cleared carbon that can grow back, this much is wood and the rest soil. An assumption.
WOOD_SHARE = 0.75


@cache
def _implied_gtc(cycle: BalancedCycle, last_year: int, smoothing_yr: int) -> Array:
    return implied_emissions(cycle, observed_ppm(last_year, smoothing_yr)).emissions_gtc


def inverse_run(world: World, last_year: int = SCENARIO_START - 1) -> pd.DataFrame:
    """Emissions by year. Land use is whatever the model needs, beyond fossil fuel, to fit CO2."""
    if world.inventory == "cdiac":
        inventory = datasets.read_table("observations/fossil_cdiac.csv", "year")
    else:
        inventory = datasets.historical_emissions()
    fossil_gtc = inventory["fossil_gtc"].loc[FIRST_YEAR:last_year]
    total_gtc = _implied_gtc(world.cycle, last_year, world.smoothing_yr)
    return pd.DataFrame({"fossil_gtc": fossil_gtc, "land_use_gtc": total_gtc - fossil_gtc})


def net_of_regrowth(world: World, years: int) -> Array:
    """The matrix that turns annual clearing into annual net emissions.

    The wood and soil boxes are linear and do not affect photosynthesis, so their refilling is a
    fixed tail of negative emissions.
    """
    from scipy.linalg import expm, toeplitz

    rates = world.cycle.network.linear[WOOD : SOIL + 1, WOOD : SOIL + 1]
    after_a_year = expm(rates)
    cleared = np.array([WOOD_SHARE, 0, 1 - WOOD_SHARE])
    gap = np.linalg.solve(rates, after_a_year @ cleared - cleared)
    released = np.zeros(years + 1)
    for age in range(years):
        released[age + 1] = 1 - world.regrowth * (1 - gap.sum())
        gap = after_a_year @ gap
    return np.asarray(toeplitz(np.diff(released), np.zeros(years)))


@remembered
def clearing_gtc(world: World) -> Array:
    """Annual clearing, 1765-1989, that gives the inverse run's net land-use emissions."""
    net_gtc = inverse_run(world)["land_use_gtc"].to_numpy()
    return np.asarray(np.linalg.solve(net_of_regrowth(world, len(net_gtc)), net_gtc))


def clearing_in_1980s_gtc(world: World) -> float:
    """What the paper calibrates on."""
    return float(clearing_gtc(world)[-10:].sum())


def calibrated(world: World, land_use_gtc: float = LAND_USE_IN_1980S_GTC) -> World:
    """The same world with the fertilisation factor that gives this land use over the 1980s.

    Parameters
    ----------
    world
        The carbon model and its past.
    land_use_gtc
        Land use in the ten years 1980-1989, in GtC.

    Returns
    -------
    World
        A copy with that factor, to four decimals.

    Raises
    ------
    InputError
        If no factor from 0 to 1 gives it.
    """
    from scipy.optimize import newton

    def fertilised(beta: float) -> World:
        parameters = replace(world.cycle.parameters, fertilisation=beta)
        return replace(world, cycle=BalancedCycle(parameters=parameters))

    def gap_gtc(beta: float) -> float:
        return clearing_in_1980s_gtc(fertilised(beta)) - land_use_gtc

    return fertilised(round(float(newton(gap_gtc, 0.1, x1=0.4, tol=1e-5)), 4))


@remembered
def reconstructed_history(world: World = HEADLINE_WORLD) -> pd.DataFrame:
    """Figure 1: observed CO2, and the sum of the annual cohorts by each kind of response."""
    cycle, emissions = world.cycle, inverse_run(world)
    total_gtc = emissions.sum(axis="columns").to_numpy()
    convolved_ppm = cycle.cohorts(total_gtc).follow(np.diag(total_gtc)).sum(axis=1)
    return pd.DataFrame(
        {
            "year": emissions.index + 1,
            "observed_ppm": observed_ppm(smoothing_yr=world.smoothing_yr),
            "convolution_ppm": cycle.preindustrial_ppm + convolved_ppm,
            "suppression_ppm": cycle.co2_ppm(cycle.network.suppression_sum(total_gtc).T),
        }
    )
