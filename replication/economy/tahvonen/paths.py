"""The model's two tables: the optimal path, and the climate under given emissions."""

import numpy as np
import pandas as pd

from replication.base.errors import InputError
from replication.carbon import CarbonCycle, get_cycle
from replication.carbon.stepping import as_path
from replication.economy.tahvonen.any_cycle import numerical_path
from replication.economy.tahvonen.closed_form import integrate_stocks, optimum
from replication.economy.tahvonen.problem import Problem, Quadrature


def optimal_path(problem: Problem, cycle: str | CarbonCycle | None = None) -> pd.DataFrame:
    """The best path of emissions, with the paper's carbon cycle (eq. 8) or with another.

    Parameters
    ----------
    problem
        The parameters. They also choose the strategy: priced damage, a target, or both.
    cycle
        A carbon cycle or its name, solved numerically. None gives the paper's closed form.

    Returns
    -------
    DataFrame
        A row for each ``t`` = 0, 1, ..., t1 years after 1990, with ``emissions_gtc`` (a
        year), ``concentration_ppm`` and ``warming_c`` (both above pre-industrial),
        ``tax_usd_per_tc``, ``abatement`` (the share of uncontrolled emissions avoided) and
        ``shadow_price_usd_per_tc``. Money is in 1990 dollars. The tax equals the shadow price
        except during a delay and at a bound on emissions.

    Raises
    ------
    InputError
        If the target cannot be met or the cycle is unknown. With a cycle, also if beta,
        sigma, G1 or G2 is set, or if damage is priced and delta - r is under 0.001.
    SolverError
        If the search does not settle, or a tonne's damage has no finite sum.
    """
    return optimum(problem).annual if cycle is None else numerical_path(problem, get_cycle(cycle))


def climate_response(problem: Problem, emissions_gtc: "pd.Series[float]") -> pd.DataFrame:
    """CO2 and warming under given emissions, by eqs. 8 and 9.

    Parameters
    ----------
    problem
        Gives the climate constants, and the state C0, T0 at the start of the first year.
    emissions_gtc
        Each year's emissions in GtC, as a Series indexed by consecutive years.

    Returns
    -------
    DataFrame
        ``concentration_ppm`` and ``warming_c`` above pre-industrial in the middle of each
        year, with the index of the emissions.

    Raises
    ------
    InputError
        If the emissions are not finite numbers, or their years are not consecutive.
    """
    annual_gtc = as_path(emissions_gtc, "Emissions")
    if not isinstance(emissions_gtc, pd.Series) or not (
        pd.api.types.is_numeric_dtype(emissions_gtc.index)
        and (np.diff(emissions_gtc.index) == 1).all()
    ):
        raise InputError("Emissions must be a pandas Series indexed by consecutive years.")
    grid = Quadrature.over(len(annual_gtc), 0.0)
    stocks = integrate_stocks(problem, grid, annual_gtc[grid.nodes.astype(int)])
    columns = ["concentration_ppm", "warming_c"]
    return pd.DataFrame(stocks.T[grid.edges % 1 == 0.5], emissions_gtc.index, columns)
