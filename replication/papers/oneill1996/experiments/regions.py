"""Who owns the excess: Figure 9, and the same accounts carried forward to the latest data."""

import numpy as np
import pandas as pd

from replication import datasets
from replication.base.units import Array
from replication.carbon import advance
from replication.carbon.attribution import attribute_excess
from replication.carbon.cycles.balanced import AIR
from replication.papers.oneill1996.experiments.history import (
    clearing_gtc,
    inverse_run,
    net_of_regrowth,
)
from replication.papers.oneill1996.experiments.remembering import remembered
from replication.papers.oneill1996.readings import HEADLINE_WORLD, TODAYS_WORLD, World

# The text does not name its nine regions. These are our grouping of the data's 26.
DEVELOPED = {
    "North America": ["USA", "CAN"],
    "Western Europe": ["WEU"],
    "Eastern Europe, former USSR": ["CEU", "RUS", "UKR", "STAN"],
    "Japan, Oceania": ["JAP", "OCE"],
}
DEVELOPING = {
    "China": ["CHN"],
    "Other Asia": ["INDIA", "INDO", "KOR", "SEAS", "RSAS"],
    "Middle East": ["ME", "TUR"],
    "Africa": ["NAF", "EAF", "WAF", "SAF", "RSAF"],
    "Latin America": ["MEX", "RCAM", "BRA", "RSAM"],
}
LAND_USE, UNALLOCATED, EARLIER = "Land use", "Fossil, no region", "All before 1950"
TRACKED_FROM = 1950


def _by_source(world_totals: pd.DataFrame) -> pd.DataFrame:
    """Split global emissions. Bunker fuels and the gap between two inventories have no region."""
    regional = datasets.regional_fossil_emissions_gtc().reindex(world_totals.index, fill_value=0.0)
    sources = pd.DataFrame(
        {name: regional[codes].sum(axis=1) for name, codes in (DEVELOPED | DEVELOPING).items()}
    )
    sources[UNALLOCATED] = world_totals["fossil_gtc"] - sources.sum(axis=1)
    sources[LAND_USE] = world_totals["land_use_gtc"]
    return sources


def tracked_emissions_gtc(world: World = HEADLINE_WORLD) -> pd.DataFrame:
    """The paper's sources, 1765-1989. Regrowth is credited to the clearing that allowed it.

    Parameters
    ----------
    world
        The carbon model and its past, which decide land use.

    Returns
    -------
    pandas.DataFrame
        GtC by year. The columns are the fossil fuel of nine regions, ``Fossil, no region``
        and ``Land use``, all since 1950, and ``All before 1950``.
    """
    everything = _by_source(inverse_run(world))
    is_tracked = everything.index >= TRACKED_FROM
    tracked = everything.mul(is_tracked, axis="index")
    tracked[LAND_USE] = net_of_regrowth(world, len(tracked)) @ (clearing_gtc(world) * is_tracked)
    tracked[EARLIER] = everything.sum(axis=1) - tracked.sum(axis=1)
    return tracked


@remembered
def shares_in_1990_percent(world: World) -> "pd.Series[float]":
    """Each source's share of the excess at the start of 1990."""
    parts_ppm = attribute_excess(world.cycle, tracked_emissions_gtc(world))
    return 100 * parts_ppm / parts_ppm.sum()


def early_clearing_percent() -> float:
    """The share of the excess of 1990 that is owed to land use before 1950."""
    past = inverse_run(HEADLINE_WORLD)
    early_gtc = past["land_use_gtc"] * (past.index < TRACKED_FROM)
    rest_gtc = past["fossil_gtc"] + past["land_use_gtc"] - early_gtc
    sources = pd.DataFrame({"early": early_gtc, "rest": rest_gtc})
    parts_ppm = attribute_excess(HEADLINE_WORLD.cycle, sources)
    return float(100 * parts_ppm["early"] / parts_ppm.sum())


def paper_groups_percent(world: World) -> dict[str, float]:
    """The groups of sources for which the text gives a share."""
    return grouped_percent(shares_in_1990_percent(world))


def grouped_percent(shares: "pd.Series[float]") -> dict[str, float]:
    """Those groups from each source's share. As in the paper, the developed world has the rest."""
    developing_fossil = shares[[*DEVELOPING]].sum()
    return {
        "since-1950": 100 - shares[EARLIER],
        "developed-fossil": shares[[*DEVELOPED]].sum(),
        "developing-fossil": developing_fossil,
        "land-use": shares[LAND_USE],
        "earlier": shares[EARLIER],
        "developing": developing_fossil + shares[LAND_USE],
        "developed": 100 - developing_fossil - shares[LAND_USE],
    }


def excess_by_source() -> pd.DataFrame:
    """Figure 9: each source's excess CO2 at the start of each year."""
    sources = tracked_emissions_gtc()
    cohorts = HEADLINE_WORLD.cycle.cohorts(sources.sum(axis=1).to_numpy())
    return source_table(sources, cohorts.follow(sources.to_numpy()))


def source_table(sources: pd.DataFrame, owned_ppm: Array) -> pd.DataFrame:
    """Figure 9's data.

    Parameters
    ----------
    sources
        Emissions in GtC by year and source, as ``tracked_emissions_gtc`` gives them.
    owned_ppm
        The excess that each source owns at the end of each of those years, in ppm.

    Returns
    -------
    pandas.DataFrame
        ``year, source, excess_ppm, share_percent``, at the start of each year from 1950.
    """
    parts = pd.DataFrame(owned_ppm, sources.index + 1, sources.columns)
    table = parts.loc[TRACKED_FROM:].melt(
        ignore_index=False, var_name="source", value_name="excess_ppm"
    )
    total_ppm = table.groupby("year")["excess_ppm"].transform("sum")
    return table.assign(share_percent=100 * table["excess_ppm"] / total_ppm).reset_index()


@remembered
def emissions_to_date_gtc() -> pd.DataFrame:
    """Every source for every year from 1765 to the last of the regional data.

    The inventory of the paper's day stops before that, so these accounts use today's.
    """
    last_year = int(datasets.regional_fossil_emissions_gtc().index[-1])
    return _by_source(inverse_run(TODAYS_WORLD, last_year))


def _three_rules(sources: pd.DataFrame) -> pd.DataFrame:
    cycle, total_gtc = TODAYS_WORLD.cycle, sources.sum(axis=1).to_numpy()[:, None]
    without = advance(cycle, np.hstack([total_gtc - sources.to_numpy(), total_gtc])).co2_ppm[-1]
    parts_ppm = attribute_excess(cycle, sources)
    return pd.DataFrame(
        {
            "excess_ppm": parts_ppm,
            "convolution_percent": 100 * parts_ppm / parts_ppm.sum(),
            "cumulative_percent": 100 * sources.sum() / total_gtc.sum(),
            "leave_one_out_percent": 100 * (without[-1] - without[:-1]) / parts_ppm.sum(),
            "mean_emission_year": sources.mul(sources.index, axis="index").sum() / sources.sum(),
        }
    ).rename_axis("source")


@remembered
def shares_to_date() -> pd.DataFrame:
    """The excess at the end of the latest year, divided by three rules."""
    return _three_rules(emissions_to_date_gtc()).reset_index()


def shares_over_time() -> pd.DataFrame:
    """The convolution and cumulative shares of three groups, at the end of each year from 1950."""
    sources = emissions_to_date_gtc()
    groups = pd.DataFrame(
        {
            "Developed, fossil": sources[[*DEVELOPED]].sum(axis=1),
            "Developing, fossil": sources[[*DEVELOPING]].sum(axis=1),
            LAND_USE: sources[LAND_USE],
        }
    )
    total_gtc = sources.sum(axis=1)
    owned = TODAYS_WORLD.cycle.cohorts(total_gtc.to_numpy()).follow(
        np.column_stack([groups, total_gtc])
    )
    frames = [
        pd.DataFrame(
            {
                "group": name,
                "convolution_percent": 100 * owned[:, column] / owned[:, -1],
                "cumulative_percent": 100 * groups[name].cumsum() / total_gtc.cumsum(),
            }
        ).loc[TRACKED_FROM:]
        for column, name in enumerate(groups)
    ]
    return pd.concat(frames).reset_index()


def weights_by_vintage() -> pd.DataFrame:
    """What each rule charges, at the end of the latest year, for a tonne of each earlier year."""
    network, total = TODAYS_WORLD.cycle.network, emissions_to_date_gtc().sum(axis=1)
    total_gtc, pulse_gtc = total.to_numpy(), 1e-3
    pulsed = total_gtc[:, None] + pulse_gtc * np.eye(len(total), len(total) + 1)
    air_gtc = network.run(pulsed)[-1, AIR]
    weights = {
        "convolution": network.cohorts(total_gtc).final_weights(),
        "cumulative": air_gtc[-1] / total_gtc.sum(),
        "impulse": (air_gtc[:-1] - air_gtc[-1]) / pulse_gtc,
    }
    table = pd.DataFrame(weights, index=total.index)
    return table.melt(
        ignore_index=False, var_name="rule", value_name="airborne_fraction"
    ).reset_index()
