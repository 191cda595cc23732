"""Lay solved runs out as the tables behind the figures. The notebooks and the export share them."""

from collections.abc import Mapping

import pandas as pd

from replication.base.errors import InputError
from replication.economy.tahvonen import Programme, uncontrolled

PATH_COLUMNS = ["t", "emissions_gtc", "concentration_ppm", "warming_c", "tax_usd_per_tc"]
WITH_LAND_USE = "refit, with land use"


def stacked(paths: Mapping[str, pd.DataFrame], name: str) -> pd.DataFrame:
    """One path under another, with their keys in a first column of this name."""
    return pd.concat(paths, names=[name]).reset_index(level=0).reset_index(drop=True)


def welfare_gain_percent(programme: Programme) -> float:
    """W of eq. 1 against that of uncontrolled emissions."""
    return 100 * (programme.welfare / uncontrolled(programme.problem).welfare - 1)


def cost_reduction_percent(programme: Programme) -> "pd.Series[float]":
    """Each year's fall in abatement plus damage cost, against uncontrolled damage."""
    return 100 * (1 - programme.annual_cost / uncontrolled(programme.problem).annual_cost)


def observed_table(
    observed: pd.DataFrame,
    *,
    printed: pd.DataFrame,
    climate_model: pd.DataFrame,
    ours: pd.DataFrame,
    with_land_use: pd.DataFrame,
) -> pd.DataFrame:
    """The data of Figure 1: the record, and four runs of eqs. 8 and 9.

    Parameters
    ----------
    observed
        Rows of ``observations``.
    printed
        The ``climate_response`` with the constants that the paper fitted to observations.
    climate_model
        The same with those that it fitted to a climate model.
    ours
        The same with our fit.
    with_land_use
        The same with our fit to emissions that include land use.

    Returns
    -------
    DataFrame
        ``series``, ``year``, ``fossil_gtc``, ``concentration_ppm`` and ``warming_c``.
    """
    series = {
        "observed": observed[["fossil_gtc", "concentration_ppm", "warming_c"]],
        "printed": printed,
        "printed, GCM": climate_model,
        "refit": ours,
        WITH_LAND_USE: with_land_use,
    }
    return pd.concat(series, names=["series"]).reset_index()


def projection_table(
    emissions_gtc: Mapping[str, "pd.Series[float]"], responses: Mapping[str, pd.DataFrame]
) -> pd.DataFrame:
    """The data of Figure 2: each scenario, and the climate's response in its years.

    Parameters
    ----------
    emissions_gtc
        Each scenario's emissions by year, in GtC, under its name.
    responses
        Its ``climate_response``, under the same name. It may start earlier.

    Returns
    -------
    DataFrame
        ``scenario``, ``year``, ``emissions_gtc``, ``concentration_ppm``, ``warming_c`` and
        ``warming_c_per_decade``.
    """
    runs = {
        name: emissions_gtc[name]
        .to_frame("emissions_gtc")
        .join(run.assign(warming_c_per_decade=10 * run["warming_c"].diff()))
        for name, run in responses.items()
    }
    return pd.concat(runs, names=["scenario"]).reset_index()


def pricing_table(by_damage: Mapping[float, Programme]) -> pd.DataFrame:
    """The data of Figure 3: a path for each whole percent of damage, and a gain for every level.

    Parameters
    ----------
    by_damage
        Each ``optimum`` under its damage gamma, in percent of output.

    Returns
    -------
    DataFrame
        ``gamma_percent``, ``t``, ``emissions_gtc``, ``concentration_ppm``, ``warming_c``,
        ``tax_usd_per_tc`` and ``cost_reduction_percent``. The rows without a time are the
        curve of panel (e), and have ``welfare_gain_percent`` instead.
    """
    paths = [
        best.path[PATH_COLUMNS]
        .assign(cost_reduction_percent=cost_reduction_percent(best), gamma_percent=percent)
        .loc[best.path["t"] % 1 == 0]
        for percent, best in by_damage.items()
        if percent % 1 == 0
    ]
    gains = [welfare_gain_percent(best) for best in by_damage.values()]
    paths.append(pd.DataFrame({"gamma_percent": list(by_damage), "welfare_gain_percent": gains}))
    columns = ["gamma_percent", *PATH_COLUMNS, "cost_reduction_percent", "welfare_gain_percent"]
    return pd.concat(paths, ignore_index=True).reindex(columns=columns)


def target_table(by_target: Mapping[float, Programme]) -> pd.DataFrame:
    """The data of Figure 4: the yearly path for each target.

    Parameters
    ----------
    by_target
        Each ``optimum`` under its target, in °C.

    Returns
    -------
    DataFrame
        ``target``, ``t``, ``emissions_gtc``, ``concentration_ppm``, ``warming_c`` and
        ``tax_usd_per_tc``.
    """
    paths = {f"{target:g} °C": best.annual[PATH_COLUMNS] for target, best in by_target.items()}
    return stacked(paths, "target")


def ceiling_table(by_ceiling: Mapping[float, Programme]) -> pd.DataFrame:
    """The data of Figure 5: the warming that each ceiling on CO2 allows, and that reached.

    Parameters
    ----------
    by_ceiling
        Each ``optimum`` under its ceiling, in ppm above pre-industrial.

    Returns
    -------
    DataFrame
        ``ceiling_ppm``, ``ceiling_c`` (eq. 12), the final ``warming_c``, and ``regime``.
    """
    rows = [
        (ppm, ppm * best.problem.equilibrium_c_per_ppm, best.end[1], best.regime)
        for ppm, best in by_ceiling.items()
    ]
    return pd.DataFrame(rows, columns=["ceiling_ppm", "ceiling_c", "warming_c", "regime"])


def delay_table(
    *, target: Mapping[float, Programme], priced: Mapping[float, Programme]
) -> pd.DataFrame:
    """The data of Figure 6: what each delay adds to the cost of starting at once.

    Parameters
    ----------
    target
        Each ``optimum`` with a target, under its delay in years.
    priced
        The same when damage is priced.

    Returns
    -------
    DataFrame
        ``strategy``, ``delay_yr``, ``extra_cost_percent`` and ``extra_cost_trillion``.

    Raises
    ------
    InputError
        If either lacks the delay of zero, against which the others are measured.
    """
    rows = []
    for name, by_delay in {"target-oriented": target, "cost-oriented": priced}.items():
        if 0 not in by_delay:
            raise InputError("The delays must include 0, against which the others are measured.")
        costs = {years: best.cost for years, best in by_delay.items()}
        rows += [(name, yr, 100 * (c / costs[0] - 1), c - costs[0]) for yr, c in costs.items()]
    columns = ["strategy", "delay_yr", "extra_cost_percent", "extra_cost_trillion"]
    return pd.DataFrame(rows, columns=columns)


def equilibrium_table(by_damage: Mapping[float, Programme]) -> pd.DataFrame:
    """The data of Figure 7: final warming, and where it would settle with the final CO2.

    Parameters
    ----------
    by_damage
        Each ``optimum`` under its damage gamma, in percent of output.

    Returns
    -------
    DataFrame
        ``gamma_percent``, ``warming_c`` and ``equilibrium_c``.
    """
    rows = [
        (percent, best.end[1], best.end[1] + best.potential_warming_c)
        for percent, best in by_damage.items()
    ]
    return pd.DataFrame(rows, columns=["gamma_percent", "warming_c", "equilibrium_c"])


def carbon_model_table(
    *, priced: Mapping[str, pd.DataFrame], target: Mapping[str, pd.DataFrame]
) -> pd.DataFrame:
    """Both strategies' paths with each carbon model, in one table.

    Parameters
    ----------
    priced
        Each ``optimal_path`` when damage is priced, under its carbon model's name.
    target
        The same with a target.

    Returns
    -------
    DataFrame
        ``strategy``, ``cycle``, ``t``, ``emissions_gtc``, ``concentration_ppm``, ``warming_c``
        and ``tax_usd_per_tc``.
    """
    paths = [
        path.assign(strategy=name, cycle=cycle)
        for name, by_cycle in {"cost-oriented": priced, "target-oriented": target}.items()
        for cycle, path in by_cycle.items()
    ]
    return pd.concat(paths)[["strategy", "cycle", *PATH_COLUMNS]]
