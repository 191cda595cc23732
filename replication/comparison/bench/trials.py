"""The bench's experiments. Each couples one cycle to the common temperature model."""

from dataclasses import replace

import numpy as np
import pandas as pd

from replication import datasets
from replication.base.errors import SolverError
from replication.base.units import Array
from replication.carbon import CarbonCycle, ExponentialCycle, implied_emissions
from replication.carbon.cycles.fund import FiveBoxCycle
from replication.carbon.three_box import ContinuousThreeBoxCycle, DiceCycle
from replication.carbon.yardsticks import JOOS_BACKGROUND_PPM, JOOS_PULSE_GTC, zecmip_emissions
from replication.climate import TwoLayerModel, simulate

TEMPERATURE = TwoLayerModel()
PULSE_YEARS = 1000
LARGE_PULSES_GTC = (1000, 5000)
BELLS_GTC = (1000, 2000)
BUDGET_YEAR = 2011
CUMULATIVE_GTC = 1000.0
YEARS_AFTER_STOP = 200
SCENARIOS = [name for name in datasets.scenario_names() if name.startswith(("rcp", "ssp"))]
_SCENARIO_YEARS = pd.RangeIndex(1750, 2301, name="year")
_RCP85_FORCING_W_M2 = 8.5
# These respond alike on any background, so need no history. A reader's subclass might not.
_LINEAR = (ExponentialCycle, FiveBoxCycle, ContinuousThreeBoxCycle, DiceCycle)


def _observed_rise_ppm(last_year: int) -> Array:
    """Observed CO2 above its level of 1750, at the end of each year from 1750."""
    mid_year = datasets.historical_co2_ppm()
    ends = np.arange(mid_year.index[0], last_year + 1) + 0.5
    return np.asarray(np.interp(ends, mid_year.index, mid_year - mid_year.iloc[0]))


def _emissions_following(cycle: CarbonCycle, co2_ppm: Array) -> Array:
    """The emissions that take a coupled run along a concentration path from equilibrium."""
    levels_ppm = np.concatenate([[cycle.preindustrial_ppm], co2_ppm])
    forcing_w_m2 = TEMPERATURE.forcing_w_m2(levels_ppm, cycle.preindustrial_ppm)
    layers_c, opening_c = np.zeros((2, 1)), np.empty(len(co2_ppm))
    for year, mean_w_m2 in enumerate((forcing_w_m2[:-1] + forcing_w_m2[1:]) / 2):
        opening_c[year] = layers_c[0, 0]
        layers_c = TEMPERATURE.step(layers_c, mean_w_m2)
    return implied_emissions(cycle, co2_ppm, warming_c=opening_c).emissions_gtc


def _pulses_on(cycle: CarbonCycle, background_gtc: Array, *sizes_gtc: float) -> pd.DataFrame:
    """The airborne share of pulses added ``PULSE_YEARS`` before the last year, a column each."""
    start = len(background_gtc) - PULSE_YEARS - 1
    emissions_gtc = np.tile(background_gtc[:, None], len(sizes_gtc) + 1)
    emissions_gtc[start, 1:] += sizes_gtc
    co2_ppm = simulate(cycle, emissions_gtc).co2_ppm[start:]
    shares = (co2_ppm[:, 1:] - co2_ppm[:, :1]) * cycle.gtc_per_ppm / sizes_gtc
    years = pd.RangeIndex(PULSE_YEARS + 1, name="year")
    return pd.DataFrame(shares, years, [f"share_of_{gtc:g}_gtc" for gtc in sizes_gtc])


def small_pulse(cycle: CarbonCycle) -> pd.DataFrame:
    """100 GtC in 2015 on 389 ppm held from 2010, as in Joos et al. (2013), by year since."""
    if type(cycle) in _LINEAR:
        return _pulses_on(cycle, np.zeros(PULSE_YEARS + 1), JOOS_PULSE_GTC)
    rise_ppm = _observed_rise_ppm(2010)
    stretch = (JOOS_BACKGROUND_PPM - cycle.preindustrial_ppm) / rise_ppm[-1]
    held_ppm = np.full(2015 - 2010 + PULSE_YEARS, JOOS_BACKGROUND_PPM)
    path_ppm = np.concatenate([cycle.preindustrial_ppm + stretch * rise_ppm, held_ppm])
    return _pulses_on(cycle, _emissions_following(cycle, path_ppm), JOOS_PULSE_GTC)


def large_pulses(cycle: CarbonCycle) -> pd.DataFrame:
    """LTMIP's pulses of 1000 and 5000 GtC on the pre-industrial equilibrium, by year since."""
    return _pulses_on(cycle, np.zeros(PULSE_YEARS + 1), *LARGE_PULSES_GTC)


def bells(cycle: CarbonCycle) -> pd.DataFrame:
    """The rise in CO2 when ZECMIP's 1000 or 2000 GtC are emitted in a bell over a century."""
    emissions_gtc = np.column_stack([zecmip_emissions(gtc, PULSE_YEARS) for gtc in BELLS_GTC])
    rise_ppm = simulate(cycle, emissions_gtc).co2_ppm - cycle.preindustrial_ppm
    years = pd.RangeIndex(1, PULSE_YEARS + 1, name="year")
    return pd.DataFrame(rise_ppm, years, [f"rise_from_{gtc}_gtc_ppm" for gtc in BELLS_GTC])


def history(cycle: CarbonCycle) -> pd.DataFrame:
    """The rise in CO2 under historical emissions, and the sink that the observed rise needs.

    ``missing_sink_gtc`` is cumulative: what was emitted, less the emissions under which the
    cycle follows the observed rise.
    """
    emitted_gtc = datasets.historical_emissions()["total_gtc"].loc[:BUDGET_YEAR]
    observed_ppm = _observed_rise_ppm(BUDGET_YEAR)
    implied_gtc = _emissions_following(cycle, cycle.preindustrial_ppm + observed_ppm)
    rise_ppm = simulate(cycle, emitted_gtc).co2_ppm - cycle.preindustrial_ppm
    return pd.DataFrame(
        {
            "excess_over_observed_ppm": rise_ppm - observed_ppm,
            "missing_sink_gtc": (emitted_gtc - implied_gtc).cumsum(),
        }
    )


def _published(column: str) -> pd.DataFrame:
    """One column of every RCP and SSP. The RCPs start in 1765, and are empty before."""
    table = pd.DataFrame({name: datasets.scenario(name)[column] for name in SCENARIOS})
    return table.reindex(_SCENARIO_YEARS)


def _mid_year_ppm(
    cycle: CarbonCycle, emissions_gtc: pd.DataFrame, temperature: TwoLayerModel
) -> pd.DataFrame:
    """Annual means, as the published concentrations are."""
    ends_ppm = simulate(cycle, emissions_gtc.fillna(0), temperature=temperature).co2_ppm
    starts_ppm = np.vstack([np.full_like(ends_ppm[0], cycle.preindustrial_ppm), ends_ppm[:-1]])
    return pd.DataFrame((starts_ppm + ends_ppm) / 2, emissions_gtc.index, emissions_gtc.columns)


def scenario_gaps(cycle: CarbonCycle) -> pd.DataFrame:
    """CO2 under each RCP and SSP, warmed by CO2 alone, less the published CO2, in ppm."""
    return _mid_year_ppm(cycle, _published("total_gtc"), TEMPERATURE) - _published("co2_ppm")


def all_gas_warming_factor() -> float:
    """RCP8.5's nominal forcing in 2100 over the part that the common model gets from its CO2."""
    co2_ppm = datasets.scenario("rcp85")["co2_ppm"]
    from_co2_w_m2 = TEMPERATURE.forcing_w_m2(co2_ppm.loc[2100], co2_ppm.iloc[0])
    return _RCP85_FORCING_W_M2 / float(from_co2_w_m2)


def rcp85(cycle: CarbonCycle) -> pd.DataFrame:
    """CO2 under RCP8.5, and its increase if forcing is scaled up to stand for the other gases."""
    factor = all_gas_warming_factor()
    warmer = replace(
        TEMPERATURE,
        sensitivity_c=TEMPERATURE.sensitivity_c * factor,
        doubling_forcing_w_m2=TEMPERATURE.doubling_forcing_w_m2 * factor,
    )
    emissions_gtc = datasets.scenario("rcp85").loc[:2100, ["total_gtc"]]
    alone_ppm, with_others_ppm = (
        _mid_year_ppm(cycle, emissions_gtc, model)["total_gtc"] for model in (TEMPERATURE, warmer)
    )
    return pd.DataFrame({"co2_ppm": alone_ppm, "other_gases_ppm": with_others_ppm - alone_ppm})


def sudden_stop(cycle: CarbonCycle) -> pd.DataFrame:
    """CO2 rises 1% a year until 1000 GtC have been emitted, and emissions stop in year 0.

    ``further_warming_c`` is the mean of the 20 years around each year, less warming in year 0.
    """
    # In 120 years the air alone gains more than 1000 GtC, so every cycle with a sink gets there.
    growth = np.cumprod(np.full(120, 1.01))
    ramp_gtc = _emissions_following(cycle, cycle.preindustrial_ppm * growth)
    reached = ramp_gtc.cumsum() >= CUMULATIVE_GTC
    if not reached.any():
        raise SolverError(f"Under {cycle.name}, CO2 triples on less than {CUMULATIVE_GTC:g} GtC.")
    stop = int(reached.argmax())
    last_gtc = CUMULATIVE_GTC - ramp_gtc[:stop].sum()
    emissions_gtc = np.concatenate([ramp_gtc[:stop], [last_gtc], np.zeros(YEARS_AFTER_STOP)])
    years = pd.RangeIndex(-stop, YEARS_AFTER_STOP + 1, name="year")
    warming_c = pd.Series(simulate(cycle, emissions_gtc).warming_c, years)
    further_c = warming_c.rolling(20, center=True).mean() - warming_c[0]
    return pd.DataFrame({"warming_c": warming_c, "further_warming_c": further_c})
