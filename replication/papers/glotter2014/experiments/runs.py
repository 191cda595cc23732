"""The A2+ experiment of section 5, under each reading of where it starts."""

from dataclasses import replace

import numpy as np
import pandas as pd

from replication import datasets
from replication.base.errors import InputError
from replication.base.units import Array
from replication.carbon import CarbonCycle, get_cycle
from replication.carbon.carbonate import storage_factor
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP, Beam
from replication.carbon.cycles.bolin_eriksson import BOLIN_ERIKSSON
from replication.carbon.stepping import as_path
from replication.carbon.three_box import DiceCycle, ThreeBoxCycle
from replication.climate import simulate
from replication.economy.dice.calibration import DICE2007, DICE2010, PERIOD_YEARS
from replication.economy.dice.temperature import ANNUAL_2007, DECADAL_2007
from replication.papers.glotter2014.readings import FOSSIL_HISTORY, FULL_HISTORY, PRESENT_DAY
from replication.papers.glotter2014.remembering import remembered

FIRST_YEAR, SCENARIO_YEAR, LAST_YEAR = 1760, 2000, 4000
PRESENT_DAY_PPM = 380.0
#: Table 4, BEAM present-day.
PRESENT_DAY_GTC = (809.0, 725.0, 35641.0)
PRESENT_DAY_HEAT_C = np.array([[DICE2007.given_warming_c[0]], [DICE2007.initial_deep_warming_c]])
PRESENT_DAY_HEAT_C.flags.writeable = False


def a2plus_emissions_gtc(*, land_use: bool = True) -> "pd.Series[float]":
    """Emissions by year from 1760 to 3999: history, then A2+ from 2000, then none from 2300.

    Parameters
    ----------
    land_use
        Whether the history includes land use. Otherwise it is of fossil emissions alone.

    Returns
    -------
    Series
        GtC emitted in each year, indexed by the year.
    """
    # The RCPs share one history, of about the paper's vintage.
    history = datasets.scenario("rcp85").loc[: SCENARIO_YEAR - 1]
    past = history["total_gtc" if land_use else "fossil_gtc"]
    joined: pd.Series[float] = pd.concat([past, datasets.scenario("a2plus")["total_gtc"]])
    return joined.reindex(range(FIRST_YEAR, LAST_YEAR), fill_value=0.0)


def run_from_equilibrium(
    cycle: str | CarbonCycle, emissions_gtc: "pd.Series[float]"
) -> pd.DataFrame:
    """Run a cycle and DICE 2007's temperature model from equilibrium, on emissions by year.

    Parameters
    ----------
    cycle
        A carbon cycle, or the name of a bundled one.
    emissions_gtc
        GtC emitted in each year, as a pandas Series indexed by consecutive years.

    Returns
    -------
    DataFrame
        ``co2_ppm``, ``anomaly_ppm`` (above pre-industrial) and ``warming_c`` (eqs 17-19) at the
        start of each ``year``. The cycles of DICE 2007 and 2010 are stepped as Nordhaus steps
        them, and have a row for each decade.

    Raises
    ------
    InputError
        If the cycle is unknown; if the emissions skip a year, are not finite or empty the
        atmosphere; or if a cycle that steps by decades is not given whole decades.
    """
    cycle = get_cycle(cycle)
    return _run(cycle, emissions_gtc, cycle.preindustrial_state(), np.zeros((2, 1)))


def ocean_by_year(beam: Beam, emissions_gtc: "pd.Series[float]") -> pd.DataFrame:
    """BEAM's stocks and chemistry along the run of ``run_from_equilibrium``.

    Parameters
    ----------
    beam
        A ``Beam``, such as ``BEAM``.
    emissions_gtc
        GtC emitted in each year, as a pandas Series indexed by consecutive years.

    Returns
    -------
    DataFrame
        At the start of each ``year``: ``air_gtc``, ``upper_gtc``, ``lower_gtc`` and ``ph``; then
        ``a``, ``storage`` and ``ab`` for the paper's A (eq. 11), 1/B (eq. 8) and A·B; and
        ``warming_c``.

    Raises
    ------
    InputError
        If the cycle is not a ``Beam``, or the emissions cannot be run.
    """
    if not isinstance(beam, Beam):
        raise InputError("Only a Beam, such as BEAM, has an ocean with this chemistry.")
    warming_c = run_from_equilibrium(beam, emissions_gtc)["warming_c"]
    return _ocean(beam, emissions_gtc, beam.preindustrial_state(), warming_c)


def present_day(ocean: pd.DataFrame) -> "pd.Series[float]":
    """The paper's present day: the moment at which CO2 first reaches 380 ppm (Appendix A.3).

    Parameters
    ----------
    ocean
        A table from ``ocean_by_year``.

    Returns
    -------
    Series
        The ``year`` and each column of that table, interpolated to that moment.

    Raises
    ------
    InputError
        If CO2 does not rise through 380 ppm.
    """
    air_gtc = PRESENT_DAY_PPM * BEAM.gtc_per_ppm
    reached = np.flatnonzero(ocean["air_gtc"] >= air_gtc)
    if not len(reached) or reached[0] == 0:
        raise InputError(f"CO2 does not rise through {PRESENT_DAY_PPM:g} ppm in this run.")
    pair = ocean.iloc[reached[0] - 1 : reached[0] + 1].reset_index()
    return pd.Series({name: np.interp(air_gtc, pair["air_gtc"], pair[name]) for name in pair})


def _run(
    cycle: CarbonCycle, emissions_gtc: "pd.Series[float]", state: Array, heat_c: Array
) -> pd.DataFrame:
    emitted_gtc = as_path(emissions_gtc, "Emissions")
    years = emissions_gtc.index if isinstance(emissions_gtc, pd.Series) else None
    if years is None or years.dtype.kind not in "iu" or (np.diff(years) != 1).any():
        raise InputError("Emissions must be a pandas Series with a row for each year, in order.")
    if isinstance(cycle, DiceCycle) and cycle.step_years == PERIOD_YEARS:
        step_years, co2_ppm = PERIOD_YEARS, _by_decades(cycle, emitted_gtc, state)
        warming_c = decadal_warming_c(co2_ppm, cycle.preindustrial_ppm, heat_c)
    else:
        run = simulate(
            cycle, emitted_gtc, temperature=ANNUAL_2007, carbon_state=state, heat_state=heat_c
        )
        step_years, co2_ppm, warming_c = 1, run.co2_ppm, run.warming_c
    co2_ppm = np.append(cycle.co2_ppm(state), co2_ppm)
    paths = {
        "co2_ppm": co2_ppm,
        "anomaly_ppm": co2_ppm - cycle.preindustrial_ppm,
        "warming_c": np.append(heat_c[0], warming_c),
    }
    starts = int(years[0]) + step_years * np.arange(len(co2_ppm))
    return pd.DataFrame(paths, pd.Index(starts, name="year"))


def _by_decades(cycle: DiceCycle, annual_gtc: Array, state: Array) -> Array:
    if len(annual_gtc) % PERIOD_YEARS:
        raise InputError(f"{cycle.name} needs whole decades, not {len(annual_gtc)} years.")
    co2_ppm = []
    for decade_gtc in annual_gtc.reshape(-1, PERIOD_YEARS).sum(axis=1):
        state = cycle.native_step(state, decade_gtc)
        co2_ppm.append(cycle.co2_ppm(state)[0])
    if min(co2_ppm) <= 0:
        raise InputError(f"These emissions empty the atmosphere of CO2 in the {cycle.name} run.")
    return np.array(co2_ppm)


def decadal_warming_c(co2_ppm: Array, preindustrial_ppm: float, layers_c: Array) -> Array:
    """Eqs 17-19 with DICE 2007's values, given CO2 at the end of each decade."""
    warming_c = []
    for forcing_w_m2 in DECADAL_2007.forcing_w_m2(co2_ppm, preindustrial_ppm):
        layers_c = DECADAL_2007.after(PERIOD_YEARS, layers_c, forcing_w_m2)
        warming_c.append(layers_c[0, 0])
    return np.array(warming_c)


def _ocean(
    beam: Beam, emissions_gtc: "pd.Series[float]", state: Array, warming_c: "pd.Series[float]"
) -> pd.DataFrame:
    states = [state]
    for emitted, warmed in zip(emissions_gtc, warming_c.iloc[:-1], strict=False):
        states.append(beam.step(states[-1], np.array([emitted]), np.array([warmed])))
    ocean = describe_ocean(np.hstack(states), np.asarray(warming_c, float), beam)
    return ocean.set_index(warming_c.index)


def describe_ocean(stocks_gtc: Array, warming_c: Array, beam: Beam) -> pd.DataFrame:
    """BEAM's stocks, given as three rows, with the pH, A and 1/B that go with them."""
    air, upper, lower = stocks_gtc[:3]
    constants, hydrogen = beam.constants(warming_c), beam.hydrogen_mol_kg(upper, warming_c)
    partition, storage = beam.partition(constants), storage_factor(hydrogen, constants)
    columns = {"air_gtc": air, "upper_gtc": upper, "lower_gtc": lower, "ph": -np.log10(hydrogen)}
    return pd.DataFrame(columns).assign(
        a=partition, storage=storage, ab=partition / storage, warming_c=warming_c
    )


def equilibrium_ocean(beam: Beam) -> "pd.Series[float]":
    """The same before any emission."""
    return describe_ocean(beam.preindustrial_state(), np.zeros(1), beam).iloc[0]


def frozen_beam(air_per_upper: float | None = None) -> ThreeBoxCycle:
    """BEAM without its chemistry: A B is held at a value, or else at the pre-industrial one."""
    held = equilibrium_ocean(BEAM)["ab"] if air_per_upper is None else air_per_upper
    returning_per_yr = BEAM.parameters.air_sea_per_yr * held
    return replace(BOLIN_ERIKSSON, name="frozen-beam", upper_to_atmosphere=returning_per_yr)


def linearised_beam(upper_gtc: float) -> ThreeBoxCycle:
    """BEAM with fixed rates: each extra tonne pushes back as it does at this upper stock.

    Unlike a frozen A B, this keeps the resistance that the ocean has before it acidifies further.
    """
    upper = upper_gtc + np.array([-0.01, 0.01])
    # Only the upper ocean's stock enters A B.
    ocean = describe_ocean(np.tile(upper, (3, 1)), np.zeros(2), BEAM_NO_TEMP)
    return frozen_beam(float(np.diff(ocean["ab"] * upper)[0] / np.diff(upper)[0]))


@remembered
def against_fixed_rates() -> pd.DataFrame:
    """The share of BEAM's gap from DICE 2007 that its ocean's further acidification adds."""
    years = [2100, 2300, LAST_YEAR]
    beam, acidity_only, dice = (
        a2plus(name, FULL_HISTORY)["anomaly_ppm"][years]
        for name in ("beam", "beam-no-temp", "dice2007")
    )
    table = pd.DataFrame({"gap_ppm": beam - dice})
    uppers_gtc = {
        "preindustrial": equilibrium_ocean(BEAM_NO_TEMP)["upper_gtc"],
        "present_day": PRESENT_DAY_GTC[1],
    }
    for name, upper_gtc in uppers_gtc.items():
        fixed = run_from_equilibrium(linearised_beam(upper_gtc), emissions_gtc(FULL_HISTORY))
        added_ppm = acidity_only - fixed["anomaly_ppm"][years]
        table[f"since_{name}_percent"] = 100 * added_ppm / table["gap_ppm"]
    return table.reset_index()


def from_equilibrium(history: str) -> str:
    """The history itself, or for a start from Table 4 the one that led to that table."""
    return FOSSIL_HISTORY if history == PRESENT_DAY else history


def emissions_gtc(history: str) -> "pd.Series[float]":
    """Annual emissions up to the year 4000, from where that history starts."""
    first_year = SCENARIO_YEAR if history == PRESENT_DAY else FIRST_YEAR
    return a2plus_emissions_gtc(land_use=history == FULL_HISTORY).loc[first_year:]


def present_day_state(cycle: CarbonCycle) -> Array:
    """The cycle's row of Table 4."""
    if isinstance(cycle, Beam):
        return cycle.state_of(*PRESENT_DAY_GTC)
    stocks_gtc = {model.name: model.initial_stocks_gtc for model in (DICE2007, DICE2010)}
    return np.array(stocks_gtc[cycle.name])[:, None]


@remembered
def a2plus(name: str, history: str) -> pd.DataFrame:
    """A bundled cycle's run of the paper's scenario, as from ``run_from_equilibrium``."""
    cycle, emitted = get_cycle(name), emissions_gtc(history)
    if history == PRESENT_DAY:
        return _run(cycle, emitted, present_day_state(cycle), PRESENT_DAY_HEAT_C)
    return run_from_equilibrium(cycle, emitted)


@remembered
def beam_ocean(history: str) -> pd.DataFrame:
    """The ocean of the ``beam`` run up to 2200, as from ``ocean_by_year``."""
    start = present_day_state(BEAM) if history == PRESENT_DAY else BEAM.preindustrial_state()
    warming_c = a2plus("beam", history)["warming_c"].loc[:2200]
    return _ocean(BEAM, emissions_gtc(history), start, warming_c)


def ocean_in(year: int, history: str) -> "pd.Series[float]":
    """That ocean in one year."""
    ocean = beam_ocean(from_equilibrium(history) if year < SCENARIO_YEAR else history)
    return ocean.loc[[year]].iloc[0]


def gap_from_dice2007(history: str) -> pd.DataFrame:
    """BEAM's run less DICE 2007's, by decade."""
    return (a2plus("beam", history) - a2plus("dice2007", history)).dropna()


def cumulative_ppm(history: str) -> "pd.Series[float]":
    """The anomaly at the start of each year if nothing were taken up."""
    totals_gtc = np.append(0.0, emissions_gtc(from_equilibrium(history)).cumsum())
    return pd.Series(totals_gtc / BEAM.gtc_per_ppm, range(FIRST_YEAR, LAST_YEAR + 1))
