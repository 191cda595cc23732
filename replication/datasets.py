"""Read the bundled data. ``data/datapackage.json`` gives each file's source and licence."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from replication.base.errors import unknown_name

__all__ = [
    "historical_co2_ppm",
    "historical_emissions",
    "observed_temperature_c",
    "provenance",
    "regional_fossil_emissions_gtc",
    "scenario",
    "scenario_names",
]

# A wheel carries the data inside the package; a checkout keeps it beside the package.
_PACKAGE = Path(__file__).resolve().parent
DATA_FOLDER = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent / "data"
#: The historical records are those of one source up to this year, and of others after it.
LAST_RCMIP_YEAR = 2014
_recorders: list[set[str]] = []


@cache
def _read(relative_path: str, index: str | None) -> pd.DataFrame:
    return pd.read_csv(DATA_FOLDER / relative_path, index_col=index)


def read_table(relative_path: str, index: str | None = None) -> pd.DataFrame:
    """Read one CSV file under ``data/``. The caller may change the copy it gets."""
    for paths in _recorders:
        paths.add(relative_path)
    return _read(relative_path, index).copy()


@contextmanager
def recording_reads() -> Iterator[set[str]]:
    """Collect the paths of the data files read inside the block."""
    _recorders.append(set())
    try:
        yield _recorders[-1]
    finally:
        _recorders.pop()


def historical_emissions(land_use: str = "rcmip") -> pd.DataFrame:
    """Global emissions by year, 1750-2024.

    Up to 2014 they are RCMIP's, and from 2015 those of the Global Carbon Budget 2025. Neither is
    adjusted to meet the other. Fossil emissions agree where they overlap, but the Budget puts land
    use higher, so that it steps up by 0.7 GtC in 2015.

    Parameters
    ----------
    land_use
        ``rcmip``, or ``gcb2025`` for the Budget's estimate from 1850, where it begins.

    Returns
    -------
    DataFrame
        ``fossil_gtc, land_use_gtc, total_gtc``, indexed by year.

    Raises
    ------
    InputError
        If the estimate is unknown.
    """
    first_years = {"rcmip": LAST_RCMIP_YEAR + 1, "gcb2025": 1850}
    if land_use not in first_years:
        raise unknown_name("estimate of land use", str(land_use), first_years)
    table = read_table("observations/emissions.csv", "year")
    fossil = read_table("observations/fossil_gcb2025.csv", "year").loc[LAST_RCMIP_YEAR + 1 :]
    land = read_table("observations/land_use_gcb2025.csv", "year").loc[first_years[land_use] :]
    newer = pd.concat([table[["fossil_gtc"]], fossil]).join(land, how="right")
    newer["total_gtc"] = newer["fossil_gtc"] + newer["land_use_gtc"]
    return pd.concat([table.loc[: newer.index[0] - 1], newer])


def historical_co2_ppm() -> "pd.Series[float]":
    """Global annual mean CO2 by year, 1750-2025.

    Up to 2014 it is RCMIP's, and from 2015 NOAA's, unadjusted. In 2014 NOAA's is 0.2 ppm lower.

    Returns
    -------
    Series
        CO2 in ppm, indexed by year.
    """
    newer = read_table("observations/co2_noaa.csv", "year").loc[LAST_RCMIP_YEAR + 1 :]
    return pd.concat([read_table("observations/co2.csv", "year"), newer])["co2_ppm"]


def observed_temperature_c(record: str = "gistemp") -> "pd.Series[float]":
    """Global temperature anomaly by year.

    Parameters
    ----------
    record
        ``gistemp`` is annual, 1880-2023, against 1951-80. ``hadcrut4`` is smoothed, 1850-2013,
        against 1850.

    Returns
    -------
    Series
        The anomaly in °C, indexed by year.

    Raises
    ------
    InputError
        If the record is unknown.
    """
    records = ("gistemp", "hadcrut4")
    if record not in records:
        raise unknown_name("temperature record", record, records)
    return read_table(f"observations/temperature_{record}.csv", "year")["anomaly_c"]


def regional_fossil_emissions_gtc() -> pd.DataFrame:
    """Fossil emissions by region and year, 1800-2023, without bunkers.

    Returns
    -------
    DataFrame
        GtC, with one column for each IMAGE region, indexed by year.
    """
    return read_table("observations/regional_fossil_emissions.csv", "year")


def scenario_names() -> list[str]:
    """List the bundled emission scenarios.

    Returns
    -------
    list of str
        Names for ``scenario`` and ``run_scenario``.

    Examples
    --------
    >>> import replication
    >>> "ssp245" in replication.scenario_names()
    True
    """
    return sorted(path.stem for path in (DATA_FOLDER / "scenarios").glob("*.csv"))


def scenario(name: str) -> pd.DataFrame:
    """A bundled scenario for every year it covers, linear between the years it gives.

    Parameters
    ----------
    name
        One of ``scenario_names()``.

    Returns
    -------
    DataFrame
        ``total_gtc``, indexed by year. The RCPs and SSPs add ``fossil_gtc``, ``land_use_gtc`` and
        the published ``co2_ppm``.

    Raises
    ------
    InputError
        If the name is unknown.
    """
    if name not in scenario_names():
        raise unknown_name("scenario", name, scenario_names())
    given = read_table(f"scenarios/{name}.csv", "year")
    years = pd.RangeIndex(given.index[0], given.index[-1] + 1, name="year")
    return given.reindex(years).interpolate(limit_area="inside")


def provenance() -> list[dict[str, Any]]:
    """Say where each bundled data file comes from.

    Returns
    -------
    list of dict
        Each file's ``path``, sources, citation, licence, units and checksum.
    """
    package = json.loads((DATA_FOLDER / "datapackage.json").read_text(encoding="utf-8"))
    return list(package["resources"])
