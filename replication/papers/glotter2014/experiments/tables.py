"""Lay out what a notebook has solved as the data of the paper's figures and tables."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from replication.base.units import Array
from replication.carbon import carbonate
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP, OCEAN_MOL, Beam, BeamParameters
from replication.climate import TwoLayerModel
from replication.economy.dice.calibration import DICE2007, DICE2010, PERIOD_YEARS
from replication.papers.glotter2014.experiments import runs

NO_UPTAKE = "cumulative emissions"
DECADAL, ANNUAL, CMIP5 = "DICE 2007, by decades", "DICE 2007, annual", "CMIP5 mean, two layers"
TRANSFERS = {
    "phi12": "air to upper",
    "phi21": "upper to air",
    "phi23": "upper to lower",
    "phi32": "lower to upper",
}
_DECADES = range(1800, runs.LAST_YEAR + 1, PERIOD_YEARS)


def _by_decade(paths: Mapping[str, pd.DataFrame], columns: list[str]) -> pd.DataFrame:
    curves = {name: path[columns].reindex(_DECADES) for name, path in paths.items()}
    return pd.concat(curves, names=["series", "year"]).reset_index()


def climate_table(
    paths: Mapping[str, pd.DataFrame], emissions_gtc: "pd.Series[float]"
) -> pd.DataFrame:
    """Figure 1: each run's CO2 and warming, and the CO2 if none had left the air.

    Parameters
    ----------
    paths
        Runs from ``run_from_equilibrium``, by the name of the carbon model.
    emissions_gtc
        The GtC emitted in each year of those runs.

    Returns
    -------
    DataFrame
        ``series``, ``year``, ``anomaly_ppm`` and ``warming_c``, by decade from 1800 to 4000.
    """
    total_ppm = [emissions_gtc.loc[: year - 1].sum() / BEAM.gtc_per_ppm for year in _DECADES]
    total = pd.DataFrame({"series": NO_UPTAKE, "year": _DECADES, "anomaly_ppm": total_ppm})
    return pd.concat([_by_decade(paths, ["anomaly_ppm", "warming_c"]), total], ignore_index=True)


def anomaly_table(paths: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Figure 3: each run's CO2 above the pre-industrial level.

    Parameters
    ----------
    paths
        Runs from ``run_from_equilibrium``, by the name of the carbon model.

    Returns
    -------
    DataFrame
        ``series``, ``year`` and ``anomaly_ppm``, by decade from 1800 to 4000.
    """
    return _by_decade(paths, ["anomaly_ppm"])


def species_table(
    ph: Array, co2_umol_kg: Array, bicarbonate_umol_kg: Array, carbonate_umol_kg: Array
) -> pd.DataFrame:
    """Figure 2: the three forms of dissolved carbon, and the storage factor (eq. 8).

    Parameters
    ----------
    ph
        The values of pH.
    co2_umol_kg
        Dissolved CO2 at each, in µmol/kg.
    bicarbonate_umol_kg
        Bicarbonate at each, in µmol/kg.
    carbonate_umol_kg
        Carbonate at each, in µmol/kg.

    Returns
    -------
    DataFrame
        A column named after each argument, and ``storage_factor``.
    """
    return pd.DataFrame(
        {
            "ph": np.round(ph, 2),
            "co2_umol_kg": co2_umol_kg,
            "bicarbonate_umol_kg": bicarbonate_umol_kg,
            "carbonate_umol_kg": carbonate_umol_kg,
            "storage_factor": (co2_umol_kg + bicarbonate_umol_kg + carbonate_umol_kg) / co2_umol_kg,
        }
    )


def annual_warming_c(model: TwoLayerModel, co2_ppm: Array) -> Array:
    """Surface warming in each year of a path of CO2 that starts in equilibrium."""
    layers_c, warming_c = np.zeros((2, 1)), [0.0]
    for forcing_w_m2 in model.forcing_w_m2(co2_ppm[1:], co2_ppm[0]):
        layers_c = model.step(layers_c, forcing_w_m2)
        warming_c.append(layers_c[0, 0])
    return np.array(warming_c)


def warming_table(co2_ppm: "pd.Series[float]", decadal_c: Array, annual_c: Array) -> pd.DataFrame:
    """Figure 4: both forms of DICE's temperature model, beside the default ``TwoLayerModel``.

    Parameters
    ----------
    co2_ppm
        CO2 by year, from equilibrium.
    decadal_c
        Warming in every tenth of those years, from the decadal form of eqs 17-19, in °C.
    annual_c
        Warming in each of those years, from the annual form, in °C.

    Returns
    -------
    DataFrame
        ``year``, ``series`` and ``warming_c``, by decade.
    """
    decades = slice(None, None, PERIOD_YEARS)
    cmip5_c = annual_warming_c(TwoLayerModel(), np.asarray(co2_ppm, float))
    warming_c = {DECADAL: decadal_c, ANNUAL: annual_c[decades], CMIP5: cmip5_c[decades]}
    wide = pd.DataFrame(warming_c, co2_ppm.index[decades].rename("year")).reset_index()
    return wide.melt("year", var_name="series", value_name="warming_c")


def beam_timescales_yr(air_per_upper: float, given: BeamParameters = BEAM.parameters) -> Array:
    """The inverses of BEAM's four transfer coefficients, given A B."""
    air_sea, mixing = given.air_sea_per_yr, given.mixing_per_yr
    return 1 / np.array([air_sea, air_sea * air_per_upper, mixing, mixing / given.volume_ratio])


def timescales_table(
    beam: Beam, in_1800: "pd.Series[float]", today: "pd.Series[float]", in_2200: "pd.Series[float]"
) -> pd.DataFrame:
    """Table 1: the years that each exchange takes in DICE and BEAM, and BEAM's chemistry.

    Parameters
    ----------
    beam
        The ``Beam`` that was run.
    in_1800
        Its row of ``ocean_by_year`` for 1800.
    today
        Its ``present_day``.
    in_2200
        Its row for 2200.

    Returns
    -------
    DataFrame
        ``quantity``, ``dice2007``, ``dice2010``, ``beam_1800``, ``beam_present_day`` and
        ``beam_2200``.
    """
    columns = {
        model.name: np.append(PERIOD_YEARS / np.array(model.cycle.coefficients), [np.nan] * 3)
        for model in (DICE2007, DICE2010)
    }
    oceans = {"beam_1800": in_1800, "beam_present_day": today, "beam_2200": in_2200}
    for name, ocean in oceans.items():
        chemistry = ocean[["a", "storage", "ab"]].to_numpy()
        columns[name] = np.append(beam_timescales_yr(chemistry[-1], beam.parameters), chemistry)
    quantities = [f"{name} (years)" for name in TRANSFERS.values()] + ["A", "1/B", "A·B"]
    return pd.DataFrame({"quantity": quantities, **columns})


def constants_table(solubility: Array, k1: Array, k2: Array) -> pd.DataFrame:
    """Table 2: the constants that depend on temperature, each at 10, 12 and 15 °C.

    Parameters
    ----------
    solubility
        1/A, from eqs 11 and 14.
    k1
        The first dissociation constant (eq. 15), in mol/kg.
    k2
        The second (eq. 16), in mol/kg.

    Returns
    -------
    DataFrame
        ``constant``, ``at_10_c``, ``at_12_c``, ``at_15_c`` and ``change_percent``.
    """
    values = np.array([solubility, k1, k2])
    table = pd.DataFrame(values, columns=["at_10_c", "at_12_c", "at_15_c"])
    table.insert(0, "constant", ["1/A", "k1 (mol/kg)", "k2 (mol/kg)"])
    return table.assign(change_percent=100 * (values[:, 2] / values[:, 0] - 1))


def derived_table(
    constants: carbonate.Constants, water_mol: float, alkalinity_gtc: float
) -> pd.DataFrame:
    """Table 3: the parameters that follow from others, beside the printed values that we use.

    Parameters
    ----------
    constants
        ``BEAM.constants`` at 10 °C.
    water_mol
        The moles of water in the ocean, from its volume.
    alkalinity_gtc
        The alkalinity that gives the pre-industrial pH (eq. 9), in GtC.

    Returns
    -------
    DataFrame
        ``parameter``, ``in_beam_no_temp``, ``derived`` and ``derived_from``. The last row converts
        the printed alkalinity to µmol/kg.
    """
    used, given = carbonate.TABLE_3, BEAM_NO_TEMP.parameters
    upper_ocean_kg = OCEAN_MOL / (given.volume_ratio + 1) * 18 / 1000
    alkalinity_umol_kg = given.alkalinity_gtc * 1e15 / 12 / upper_ocean_kg * 1e6
    rows = [
        ("kH", used.henry, constants.henry, "eq. 14 at 10 °C"),
        ("k1 (mol/kg)", used.k1, constants.k1, "eq. 15 at 10 °C"),
        ("k2 (mol/kg)", used.k2, constants.k2, "eq. 16 at 10 °C"),
        ("OM (mol)", OCEAN_MOL, water_mol, "the ocean's volume"),
        ("Alk (GtC)", given.alkalinity_gtc, alkalinity_gtc, "pH 8.29"),
        ("Alk (µmol/kg)", np.nan, alkalinity_umol_kg, "Alk, per kg of upper ocean"),
    ]
    return pd.DataFrame(rows, columns=["parameter", "in_beam_no_temp", "derived", "derived_from"])


def stocks_table(
    start: "pd.Series[float]", acidity_only_start: "pd.Series[float]", today: "pd.Series[float]"
) -> pd.DataFrame:
    """Table 4: BEAM's starting stocks, those that DICE is given, and the change in BEAM's.

    Parameters
    ----------
    start
        The first row of ``ocean_by_year`` for ``BEAM``.
    acidity_only_start
        The same for ``BEAM_NO_TEMP``.
    today
        The ``present_day`` of ``BEAM``.

    Returns
    -------
    DataFrame
        ``state``, ``co2_ppm``, ``air_gtc``, ``upper_gtc``, ``lower_gtc`` and ``ph``.
    """
    columns = ["air_gtc", "upper_gtc", "lower_gtc", "ph"]
    rows = {
        "beam, pre-industrial": start[columns],
        "beam-no-temp, pre-industrial": acidity_only_start[columns],
        "beam, present-day": today[columns],
    }
    for model in (DICE2007, DICE2010):
        rows[f"{model.name}, present-day"] = pd.Series(model.initial_stocks_gtc, columns[:3])
    rows["beam, change"] = today[columns] - start[columns]
    table = pd.DataFrame(rows).T[columns]
    table.insert(0, "co2_ppm", table["air_gtc"] / BEAM.gtc_per_ppm)
    return table.rename_axis("state").reset_index()


def baselines_table(
    own: Mapping[int, pd.DataFrame], with_beam: Mapping[int, pd.DataFrame]
) -> pd.DataFrame:
    """CO2 and warming in each DICE economy, with its own carbon model and with BEAM.

    Parameters
    ----------
    own
        Tables from ``dice.run``, by vintage, such as 2007.
    with_beam
        The same with ``BEAM_NO_TEMP``.

    Returns
    -------
    DataFrame
        ``economy``, ``cycle``, ``year``, ``co2_ppm`` and ``warming_c``.
    """
    paths = {}
    for vintage, path in own.items():
        economy = f"dice{vintage}"
        paths[economy, economy] = path
        paths[economy, BEAM_NO_TEMP.name] = with_beam[vintage]
    return pd.concat(paths, names=["economy", "cycle"])[["co2_ppm", "warming_c"]].reset_index()
