"""The scenarios, and the response to an emission along them: Figures 4 to 8."""

from dataclasses import replace
from functools import cache
from itertools import product

import numpy as np
import pandas as pd

from replication.base.errors import InputError, unknown_name
from replication.base.units import Array
from replication.carbon.cycles.balanced import AIR, GROUND, LEAVES, MIXED_LAYER
from replication.economy.fankhauser.scenarios import FIRST_YEAR, SCENARIO_START, SCENARIOS, extended
from replication.economy.fankhauser.valuation import METHODS
from replication.papers.oneill1996.experiments.history import (
    clearing_gtc,
    inverse_run,
    net_of_regrowth,
)
from replication.papers.oneill1996.experiments.remembering import remembered
from replication.papers.oneill1996.readings import HEADLINE, HEADLINE_WORLD, OneillChoices, World

RESPONSE_YEARS = 500
EMISSION_YEARS = (1990, 2020, 2050)
YEARS = np.arange(FIRST_YEAR, SCENARIO_START + RESPONSE_YEARS)
PAST_YEARS = SCENARIO_START - FIRST_YEAR
_CURVE = ["scenario", "method", "age_yr"]


def _checked(scenario: str) -> str:
    if scenario not in SCENARIOS:
        raise unknown_name("scenario", scenario, SCENARIOS)
    return scenario


def emissions_gtc(scenario: str, world: World = HEADLINE_WORLD) -> pd.DataFrame:
    """Net emissions by year, 1765-2489: the inverse run, then a scenario and its extension.

    Parameters
    ----------
    scenario
        ``IS92a`` or ``IS92c``.
    world
        The carbon model, with its past and the year in which emissions end.

    Returns
    -------
    pandas.DataFrame
        GtC by year: ``fossil_gtc, land_use_gtc, total_gtc``.

    Raises
    ------
    InputError
        If the scenario is unknown.
    """
    future = extended(_checked(scenario), YEARS[-1], world.zero_year)
    fossil = np.append(inverse_run(world)["fossil_gtc"], future["fossil_gtc"])
    clearing = np.append(clearing_gtc(world), future["land_use_gtc"])
    land_use = net_of_regrowth(world, len(YEARS)) @ clearing
    return pd.DataFrame(
        {"fossil_gtc": fossil, "land_use_gtc": land_use, "total_gtc": fossil + land_use},
        index=pd.Index(YEARS, name="year"),
    )


def paths_gtc(cases: list[tuple[str, World]]) -> Array:
    """Total emissions in each of ``YEARS``, with a column for each scenario and world."""
    return np.column_stack([emissions_gtc(*case)["total_gtc"] for case in cases])


@remembered
def excess_gtc(world: World) -> Array:
    """Every reservoir's excess at the end of each of ``YEARS``, with the scenarios as members."""
    return world.cycle.network.run(paths_gtc([(scenario, world) for scenario in SCENARIOS]))


@cache
def _runs(world: World, years: tuple[int, ...]) -> dict[tuple[str, int], Array]:
    """By scenario and year of emission, as rows: the air's excess and both responses."""
    inputs = np.repeat(paths_gtc([(s, world) for s in SCENARIOS]), len(years), axis=1)
    cases = list(product(SCENARIOS, years))
    runs = np.array(world.cycle.network.responses(inputs, [y - FIRST_YEAR for _, y in cases]))
    return {case: runs[:, :, member] for member, case in enumerate(cases)}


def co2_ppm(scenario: str, world: World) -> Array:
    """CO2 at the end of each of ``YEARS``."""
    return world.cycle.co2_ppm(_runs(world, EMISSION_YEARS)[_checked(scenario), SCENARIO_START])


def airborne(
    scenario: str, year: int = SCENARIO_START, world: World = HEADLINE_WORLD
) -> pd.DataFrame:
    """The share of an emission that each response counts as in the air (eqs 7 and 28).

    Parameters
    ----------
    scenario
        ``IS92a`` or ``IS92c``.
    year
        The year of the emission, 1765 to 2489.
    world
        The carbon model, with its past and the year in which emissions end.

    Returns
    -------
    pandas.DataFrame
        The shares ``impulse`` and ``convolution``, by ``age_yr``: the years since that year
        began. The rows run to the end of 2489.

    Raises
    ------
    InputError
        If the scenario is unknown or the year is outside the run.
    """
    if year not in YEARS:
        raise InputError(f"The year of emission must be {YEARS[0]} to {YEARS[-1]}, not {year}.")
    run = _runs(world, EMISSION_YEARS if year in EMISSION_YEARS else (year,))
    shares = run[_checked(scenario), year][1:, year <= YEARS].T
    return pd.DataFrame(shares, pd.RangeIndex(1, len(shares) + 1, name="age_yr"), list(METHODS))


def transfer_coefficients(world: World = HEADLINE_WORLD) -> pd.DataFrame:
    """Figure 4: each nonlinear flux over its donor's mass, from 1765 to the scenario's peak.

    Parameters
    ----------
    world
        The carbon model, with its past and the year in which emissions end.

    Returns
    -------
    pandas.DataFrame
        ``scenario, flux, year, donor_gtc, coefficient_per_yr``.
    """
    network, frames = world.cycle.network, []
    names = {LEAVES: "air to non-woody tree parts", GROUND: "air to ground vegetation"}
    for scenario, excess in zip(SCENARIOS, excess_gtc(world).T, strict=True):
        years = excess[AIR].argmax() + 1
        masses = network.equilibrium + excess[:, :years]
        for flux in network.fluxes:
            columns = {
                "scenario": scenario,
                "flux": names.get(flux.receiver or AIR, "mixed layer to air"),
                "year": YEARS[:years] + 1,
                "donor_gtc": masses[flux.donor],
                "coefficient_per_yr": flux.rate(masses) / masses[flux.donor],
            }
            frames.append(pd.DataFrame(columns))
    return pd.concat(frames, ignore_index=True)


def scenario_paths() -> pd.DataFrame:
    """Figure 5: fossil emissions in each year, and CO2 at its end."""
    frames = [
        emissions_gtc(scenario)[["fossil_gtc"]]
        .assign(scenario=scenario, co2_ppm=co2_ppm(scenario, HEADLINE_WORLD))
        .loc[SCENARIO_START:]
        for scenario in SCENARIOS
    ]
    return pd.concat(frames).reset_index()


def response_functions(choices: OneillChoices = HEADLINE) -> pd.DataFrame:
    """Figures 6 to 8: a 1990 emission's airborne share, its forcing, and the AGWP of eq. 4."""
    world, doubling_w_m2, frames = choices.world, choices.damage.climate.doubling_forcing_w_m2, []
    for scenario in SCENARIOS:
        air_gtc = co2_ppm(scenario, world) * world.cycle.gtc_per_ppm
        w_m2_per_gtc = doubling_w_m2 / np.log(2) / air_gtc[PAST_YEARS - 1 :]
        for method, share in airborne(scenario, SCENARIO_START, world).items():
            forcing = share * w_m2_per_gtc[1:]
            columns = {
                "scenario": scenario,
                "method": method,
                "airborne_fraction": share,
                "relative_forcing": forcing / w_m2_per_gtc[0],
                "agwp_w_yr_m2_per_gtc": forcing.cumsum() - forcing / 2,
            }
            frames.append(pd.DataFrame(columns).reset_index())
    return pd.concat(frames, ignore_index=True)


def responses_by_extension() -> pd.DataFrame:
    """Figure 6 for IS92a, with other dates at which emissions reach zero."""
    ages, zero_years = np.array([1, 2, 3, *range(5, RESPONSE_YEARS + 1, 5)]), range(2150, 2501, 50)
    inputs = paths_gtc([("IS92a", replace(HEADLINE_WORLD, zero_year=year)) for year in zero_years])
    _, *responses = HEADLINE_WORLD.cycle.network.responses(inputs, PAST_YEARS)
    frames = [
        pd.DataFrame({"age_yr": ages, "method": method}).assign(
            airborne_fraction=shares[PAST_YEARS - 1 + ages, member], zero_year=zero_year
        )
        for member, zero_year in enumerate(zero_years)
        # Convolution comes first, and so gets the solid line that it has in Figure 6.
        for method, shares in zip(METHODS[::-1], responses[::-1], strict=True)
    ]
    return pd.concat(frames, ignore_index=True)


def marginal_effects_summed() -> pd.DataFrame:
    """The excess, and the sum of every tonne's marginal effect on it, under five futures."""
    percents, nudge, cycle = np.arange(0, 101, 25), 1e-4, HEADLINE_WORLD.cycle
    total_gtc = emissions_gtc(SCENARIOS[0])["total_gtc"].loc[:2199]
    years = total_gtc.index.to_numpy()[:, None]
    paths = total_gtc.to_numpy()[:, None] * np.where(years < SCENARIO_START, 1, percents / 100)
    # Raising every emission by one small share adds up all their marginal effects in one run.
    air_gtc = cycle.network.run(np.hstack([paths, paths * (1 + nudge)]))[:, AIR]
    usual_ppm, raised_ppm = np.hsplit(air_gtc / cycle.gtc_per_ppm, 2)
    lines = {
        "Really in the air": usual_ppm,
        "Charged by the usual method": (raised_ppm - usual_ppm) / nudge,
    }
    frames = [
        pd.DataFrame({"year": years[:, 0] + 1, "measure": name, "excess_ppm": ppm[:, member]})
        .assign(emissions_percent=percent)
        .query("year >= 1900 and year % 5 == 0")
        for member, percent in enumerate(percents)
        for name, ppm in lines.items()
    ]
    return pd.concat(frames, ignore_index=True)


def ocean_uptake_in_1980s_gtc_yr(world: World = HEADLINE_WORLD) -> float:
    """The mean flux into the sea, which the calibration does not use."""
    ocean_gtc = excess_gtc(world)[:PAST_YEARS, MIXED_LAYER:, 0].sum(axis=1)
    return float(ocean_gtc[-1] - ocean_gtc[-11]) / 10


def mid_year_ppm(year: int, world: World = HEADLINE_WORLD) -> float:
    """CO2 under IS92a in the middle of a year, as other models report it."""
    return float(np.interp(year, YEARS + 0.5, co2_ppm(SCENARIOS[0], world)))


def untuned_checks() -> pd.DataFrame:
    """The substitute against published figures that were not used to calibrate it."""
    isam_ppm = {2000: 372.0, 2050: 509.0, 2100: 715.0}
    uptake = "Ocean uptake, 1980s", "GtC/yr", ocean_uptake_in_1980s_gtc_yr(), 2.0, "IPCC (1990)"
    levels = [
        (f"CO2 in {year}, IS92a", "ppm", mid_year_ppm(year), published, "ISAM")
        for year, published in isam_ppm.items()
    ]
    return pd.DataFrame(
        [uptake, *levels], columns=["quantity", "unit", "balanced", "published", "by"]
    )


def airborne_fractions() -> pd.DataFrame:
    """Figure 6."""
    return response_functions()[[*_CURVE, "airborne_fraction"]]


def marginal_forcing() -> pd.DataFrame:
    """Figure 7."""
    return response_functions()[[*_CURVE, "relative_forcing"]]


def integrated_forcing() -> pd.DataFrame:
    """Figure 8."""
    return response_functions()[[*_CURVE, "agwp_w_yr_m2_per_gtc"]]
