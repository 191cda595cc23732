"""The data of Figures 1-4 and Tables 1-4."""

import numpy as np
import pandas as pd

from replication.carbon import carbonate
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP
from replication.economy.dice.calibration import PERIOD_YEARS
from replication.economy.dice.temperature import ANNUAL_2007
from replication.papers.glotter2014.experiments import runs, tables
from replication.papers.glotter2014.experiments.runs import a2plus
from replication.papers.glotter2014.readings import FOSSIL_HISTORY, FULL_HISTORY, PRESENT_DAY

FIGURE_2_CARBON_UMOL_KG = 2100.0
PREINDUSTRIAL_PH = 8.29


def _paths(*names: str) -> dict[str, pd.DataFrame]:
    return {name: a2plus(name, FULL_HISTORY) for name in names}


def figure_1() -> pd.DataFrame:
    """CO2 and temperature anomalies under A2+, with cumulative emissions."""
    paths = _paths("beam", "dice2007", "dice2010")
    return tables.climate_table(paths, runs.emissions_gtc(FULL_HISTORY))


def figure_2() -> pd.DataFrame:
    """The three carbon species and the storage factor against pH, at 10 °C."""
    ph = np.linspace(4, 11, 141).round(2)
    constants = carbonate.constants_at(0.0)
    bicarbonate, carbonate_ion = carbonate.species_per_co2(10**-ph, constants)
    co2 = FIGURE_2_CARBON_UMOL_KG / carbonate.storage_factor(10**-ph, constants)
    return tables.species_table(ph, co2, bicarbonate * co2, carbonate_ion * co2)


def figure_3() -> pd.DataFrame:
    """The CO2 anomaly under A2+ in all five cycles."""
    names = ("beam", "beam-no-temp", "bolin-eriksson", "dice2007", "dice2010")
    return tables.anomaly_table(_paths(*names))


def figure_4(history: str = FULL_HISTORY) -> pd.DataFrame:
    """Three temperature models, each driven by BEAM's CO2 under A2+."""
    path = a2plus("beam", runs.from_equilibrium(history))["co2_ppm"]
    co2_ppm = path.to_numpy()
    decadal_c = runs.decadal_warming_c(co2_ppm[::PERIOD_YEARS][1:], co2_ppm[0], np.zeros((2, 1)))
    annual_c = tables.annual_warming_c(ANNUAL_2007, co2_ppm)
    return tables.warming_table(path, np.append(0.0, decadal_c), annual_c)


def table_1(history: str = FULL_HISTORY) -> pd.DataFrame:
    """Exchange timescales of DICE and BEAM, and BEAM's chemical coefficients."""
    early, late = (runs.ocean_in(year, history) for year in (1800, 2200))
    return tables.timescales_table(BEAM, early, runs.present_day(runs.beam_ocean(history)), late)


def table_2() -> pd.DataFrame:
    """Solubility and the dissociation constants at three temperatures."""
    constants = carbonate.constants_at(np.array([0.0, 2.0, 5.0]))
    values = np.array([1 / BEAM.partition(constants), constants.k1, constants.k2])
    return tables.constants_table(*values)


def alkalinity_for_gtc(ph: float, constants: carbonate.Constants) -> float:
    """The alkalinity that puts the pre-industrial ocean in equilibrium at that pH (eq. 9)."""
    co2_gtc = BEAM.preindustrial_state()[0, 0] / BEAM.partition(constants)
    return float(carbonate.alkalinity_gtc(co2_gtc, 10**-ph, constants))


def table_3() -> pd.DataFrame:
    """The entries of Table 3 that follow from others: the value in use, and the value derived."""
    water_mol = 1.37e9 * 1e15 * 1.027 / 18
    alkalinity_gtc = alkalinity_for_gtc(PREINDUSTRIAL_PH, carbonate.TABLE_3)
    return tables.derived_table(carbonate.constants_at(0.0), water_mol, alkalinity_gtc)


def table_4() -> pd.DataFrame:
    """Initial conditions: BEAM's as we compute them, DICE's, and the change in BEAM's."""
    full, acidity_only = (runs.equilibrium_ocean(beam) for beam in (BEAM, BEAM_NO_TEMP))
    today = runs.present_day(runs.beam_ocean(FOSSIL_HISTORY))
    return tables.stocks_table(full, acidity_only, today)


def a2plus_readings() -> pd.DataFrame:
    """What the choice of a starting point does to the A2+ results."""
    columns = {}
    for reading in (FULL_HISTORY, FOSSIL_HISTORY, PRESENT_DAY):
        beam, ocean = a2plus("beam", reading), runs.beam_ocean(reading)
        gap = runs.gap_from_dice2007(reading)
        columns[reading] = {
            "Emissions in all (GtC)": runs.emissions_gtc(reading).sum(),
            "BEAM's CO2 in 2000 (ppm)": beam["co2_ppm"][2000],
            "BEAM's CO2 in 2200 (ppm)": beam["co2_ppm"][2200],
            "A in 2200": ocean["a"][2200],
            "1/B in 2200": ocean["storage"][2200],
            "A·B in 2200": ocean["ab"][2200],
            "BEAM's warming in 3500 (°C)": beam["warming_c"][3500],
            "BEAM less DICE 2007, warming in 2300 (°C)": gap["warming_c"][2300],
            "BEAM less DICE 2007, warming in 3500 (°C)": gap["warming_c"][3500],
            "BEAM less DICE 2007, CO2 in 3500 (ppm)": gap["co2_ppm"][3500],
        }
    return pd.DataFrame(columns).rename_axis("quantity").reset_index()
