"""The data of Figures 1-4 and Tables 1-4."""

import numpy as np
import pandas as pd

from replication.base.units import Array
from replication.carbon import carbonate
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP, OCEAN_MOL
from replication.climate import TwoLayerModel
from replication.economy.dice.calibration import DICE2007, DICE2010, PERIOD_YEARS
from replication.economy.dice.temperature import ANNUAL_2007
from replication.papers.glotter2014.experiments import runs
from replication.papers.glotter2014.experiments.runs import a2plus
from replication.papers.glotter2014.readings import FOSSIL_HISTORY, FULL_HISTORY, PRESENT_DAY

NO_UPTAKE = "cumulative emissions"
DECADAL, ANNUAL, CMIP5 = "DICE 2007, by decades", "DICE 2007, annual", "CMIP5 mean, two layers"
TRANSFERS = {
    "phi12": "air to upper",
    "phi21": "upper to air",
    "phi23": "upper to lower",
    "phi32": "lower to upper",
}
FIGURE_2_CARBON_UMOL_KG = 2100.0
PREINDUSTRIAL_PH = 8.29


def _curves(names: tuple[str, ...], columns: list[str]) -> pd.DataFrame:
    decades = range(1800, runs.LAST_YEAR + 1, PERIOD_YEARS)
    curves = {name: a2plus(name, FULL_HISTORY)[columns].reindex(decades) for name in names}
    return pd.concat(curves, names=["series", "year"]).reset_index()


def figure_1() -> pd.DataFrame:
    """CO2 and temperature anomalies under A2+, with cumulative emissions."""
    curves = _curves(("beam", "dice2007", "dice2010"), ["anomaly_ppm", "warming_c"])
    years = curves["year"].unique()
    total_ppm = runs.cumulative_ppm(FULL_HISTORY)[years].array
    total = {"series": NO_UPTAKE, "year": years, "anomaly_ppm": total_ppm}
    return pd.concat([curves, pd.DataFrame(total)], ignore_index=True)


def figure_2() -> pd.DataFrame:
    """The three carbon species and the storage factor against pH, at 10 °C."""
    ph = np.linspace(4, 11, 141).round(2)
    constants = carbonate.constants_at(0.0)
    bicarbonate, carbonate_ion = carbonate.species_per_co2(10**-ph, constants)
    storage = carbonate.storage_factor(10**-ph, constants)
    co2_umol_kg = FIGURE_2_CARBON_UMOL_KG / storage
    return pd.DataFrame(
        {
            "ph": ph,
            "co2_umol_kg": co2_umol_kg,
            "bicarbonate_umol_kg": bicarbonate * co2_umol_kg,
            "carbonate_umol_kg": carbonate_ion * co2_umol_kg,
            "storage_factor": storage,
        }
    )


def figure_3() -> pd.DataFrame:
    """The CO2 anomaly under A2+ in all five cycles."""
    names = ("beam", "beam-no-temp", "bolin-eriksson", "dice2007", "dice2010")
    return _curves(names, ["anomaly_ppm"])


def _annual_warming_c(model: TwoLayerModel, co2_ppm: Array) -> Array:
    layers_c, warming_c = np.zeros((2, 1)), [0.0]
    for forcing_w_m2 in model.forcing_w_m2(co2_ppm[1:], BEAM.preindustrial_ppm):
        layers_c = model.step(layers_c, forcing_w_m2)
        warming_c.append(layers_c[0, 0])
    return np.array(warming_c)


def figure_4(history: str = FULL_HISTORY) -> pd.DataFrame:
    """Three temperature models, each driven by BEAM's CO2 under A2+."""
    path = a2plus("beam", runs.from_equilibrium(history))["co2_ppm"]
    co2_ppm, decades = path.to_numpy(), slice(None, None, PERIOD_YEARS)
    decadal_c = runs.decadal_warming_c(co2_ppm[decades][1:], co2_ppm[0], np.zeros((2, 1)))
    warming_c = {
        DECADAL: np.append(0.0, decadal_c),
        ANNUAL: _annual_warming_c(ANNUAL_2007, co2_ppm)[decades],
        CMIP5: _annual_warming_c(TwoLayerModel(), co2_ppm)[decades],
    }
    wide = pd.DataFrame(warming_c, path.index[decades]).reset_index()
    return wide.melt("year", var_name="series", value_name="warming_c")


def beam_timescales_yr(air_per_upper: float) -> Array:
    """The inverses of BEAM's four transfer coefficients, given A B."""
    given = BEAM.parameters
    air_sea, mixing = given.air_sea_per_yr, given.mixing_per_yr
    return 1 / np.array([air_sea, air_sea * air_per_upper, mixing, mixing / given.volume_ratio])


def table_1(history: str = FULL_HISTORY) -> pd.DataFrame:
    """Exchange timescales of DICE and BEAM, and BEAM's chemical coefficients."""
    columns = {
        model.name: np.append(PERIOD_YEARS / np.array(model.cycle.coefficients), [np.nan] * 3)
        for model in (DICE2007, DICE2010)
    }
    oceans = {
        "beam_1800": runs.ocean_in(1800, history),
        "beam_present_day": runs.present_day(runs.beam_ocean(history)),
        "beam_2200": runs.ocean_in(2200, history),
    }
    for name, ocean in oceans.items():
        chemistry = ocean[["a", "storage", "ab"]].to_numpy()
        columns[name] = np.append(beam_timescales_yr(chemistry[-1]), chemistry)
    quantities = [f"{name} (years)" for name in TRANSFERS.values()] + ["A", "1/B", "A·B"]
    return pd.DataFrame({"quantity": quantities, **columns})


def table_2() -> pd.DataFrame:
    """Solubility and the dissociation constants at three temperatures."""
    constants = carbonate.constants_at(np.array([0.0, 2.0, 5.0]))
    values = np.array([1 / BEAM.partition(constants), constants.k1, constants.k2])
    table = pd.DataFrame(values, columns=["at_10_c", "at_12_c", "at_15_c"])
    table.insert(0, "constant", ["1/A", "k1 (mol/kg)", "k2 (mol/kg)"])
    return table.assign(change_percent=100 * (values[:, 2] / values[:, 0] - 1))


def alkalinity_for_gtc(ph: float, constants: carbonate.Constants) -> float:
    """The alkalinity that puts the pre-industrial ocean in equilibrium at that pH (eq. 9)."""
    co2_gtc = BEAM.preindustrial_state()[0, 0] / BEAM.partition(constants)
    return float(carbonate.alkalinity_gtc(co2_gtc, 10**-ph, constants))


def table_3() -> pd.DataFrame:
    """The entries of Table 3 that follow from others: the value in use, and the value derived."""
    used, derived, given = carbonate.TABLE_3, carbonate.constants_at(0.0), BEAM_NO_TEMP.parameters
    ocean_mol = 1.37e9 * 1e15 * 1.027 / 18
    upper_ocean_kg = OCEAN_MOL / (given.volume_ratio + 1) * 18 / 1000
    alkalinity_umol_kg = given.alkalinity_gtc * 1e15 / 12 / upper_ocean_kg * 1e6
    rows = [
        ("kH", used.henry, derived.henry, "eq. 14 at 10 °C"),
        ("k1 (mol/kg)", used.k1, derived.k1, "eq. 15 at 10 °C"),
        ("k2 (mol/kg)", used.k2, derived.k2, "eq. 16 at 10 °C"),
        ("OM (mol)", OCEAN_MOL, ocean_mol, "the ocean's volume"),
        ("Alk (GtC)", given.alkalinity_gtc, alkalinity_for_gtc(PREINDUSTRIAL_PH, used), "pH 8.29"),
        ("Alk (µmol/kg)", np.nan, alkalinity_umol_kg, "Alk, per kg of upper ocean"),
    ]
    return pd.DataFrame(rows, columns=["parameter", "in_beam_no_temp", "derived", "derived_from"])


def table_4() -> pd.DataFrame:
    """Initial conditions: BEAM's as we compute them, DICE's, and the change in BEAM's."""
    columns = ["air_gtc", "upper_gtc", "lower_gtc", "ph"]
    rows = {
        f"{beam.name}, pre-industrial": runs.equilibrium_ocean(beam)[columns]
        for beam in (BEAM, BEAM_NO_TEMP)
    }
    rows["beam, present-day"] = runs.present_day(runs.beam_ocean(FOSSIL_HISTORY))[columns]
    for model in (DICE2007, DICE2010):
        rows[f"{model.name}, present-day"] = pd.Series(model.initial_stocks_gtc, columns[:3])
    rows["beam, change"] = rows["beam, present-day"] - rows["beam, pre-industrial"]
    table = pd.DataFrame(rows).T[columns]
    table.insert(0, "co2_ppm", table["air_gtc"] / BEAM.gtc_per_ppm)
    return table.rename_axis("state").reset_index()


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
