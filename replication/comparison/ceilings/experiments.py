"""The budgets and taxes that the chapter reports, for every cycle and fit."""

from functools import cache

import pandas as pd

from replication import datasets
from replication.base.errors import SolverError
from replication.carbon import CarbonCycle, cycle_names
from replication.comparison.bench.scoring import passing_cycles
from replication.comparison.ceilings.approach import HORIZON_YR, PASSED_ANYWAY, present
from replication.comparison.ceilings.budgets import budget
from replication.comparison.ceilings.taxes import least_cost_tax
from replication.comparison.ensemble import complex_models
from replication.comparison.formula import REFERENCE
from replication.comparison.names import BUNDLED, COMPLEX, groups

MAIN_C = 2.0


def horizons_yr() -> list[int]:
    """The horizons that we try. The first ends in 2100."""
    return [2100 - present().year, 100, HORIZON_YR, 500, 1000]


def _cycles() -> list[str | CarbonCycle]:
    return [*cycle_names(), *complex_models()]


def complete(table: pd.DataFrame, column: str) -> pd.DataFrame:
    """The same table, if a row is empty only where the ceiling cannot be kept."""
    failed = table[table[column].isna() & ~table["note"].str.contains(PASSED_ANYWAY, regex=False)]
    for row in failed.to_dict("records"):
        raise SolverError(f"{column} could not be computed for {row['cycle']}. {row['note']}")
    return table


@cache
def _budgets(
    warming_c: float | None, co2_ppm: float | None, sensitivity_c: float | None, horizon_yr: int
) -> pd.DataFrame:
    table = budget(
        _cycles(), warming_c=warming_c, co2_ppm=co2_ppm, climate_sensitivity_c=sensitivity_c,
        horizon_yr=horizon_yr,
    )  # fmt: skip
    kinds = [BUNDLED if name in cycle_names() else COMPLEX for name in table["cycle"]]
    table = complete(table, "budget_gtc")
    table = table.assign(kind=kinds, group=groups(table["cycle"], passing_cycles()))
    first = ["ceiling", "cycle", "kind"]
    return table[first + [column for column in table if column not in first]]


def warming_budgets(
    warming_c: float = MAIN_C, sensitivity_c: float | None = None, horizon_yr: int = HORIZON_YR
) -> pd.DataFrame:
    """Every cycle's and fit's budget under one ceiling on warming, with its kind and group."""
    return _budgets(warming_c, None, sensitivity_c, horizon_yr).copy()


def budgets() -> pd.DataFrame:
    """The carbon left under three ceilings."""
    by_ppm = _budgets(None, 550.0, None, HORIZON_YR)
    return pd.concat([warming_budgets(1.5), warming_budgets(), by_ppm], ignore_index=True)


def budget_by_horizon() -> pd.DataFrame:
    """The carbon left under 2 °C, if the ceiling must hold for each of several horizons."""
    return pd.concat([warming_budgets(horizon_yr=h) for h in horizons_yr()], ignore_index=True)


def two_degrees() -> pd.DataFrame:
    """The budget and the least-cost tax for 2 °C."""
    left = warming_budgets()
    taxes = complete(least_cost_tax(_cycles(), warming_c=MAIN_C), "tax_usd_per_tco2")
    return left[["cycle", "kind", "budget_gtc"]].merge(taxes).assign(group=left["group"])


def assessed() -> pd.DataFrame:
    """The mean cycle's budget beside the assessed one, in GtCO2 from 2025.

    The middle column lowers our ceiling by as much as the assessed warming of 2024 exceeds ours.
    """
    rows = []
    for row in datasets.read_table("parameters/assessed_budgets.csv").to_dict("records"):
        head_start_c = row["warming_in_2024_c"] - present().warming_c
        ours, lowered = (
            complete(budget(REFERENCE, warming_c=level_c), "budget_gtc")["budget_gtco2"].item()
            for level_c in (row["ceiling_c"], row["ceiling_c"] - head_start_c)
        )
        rows.append(
            (row["ceiling_c"], ours, lowered, row["budget_gtco2"], row["warming_in_2024_c"])
        )
    columns = ["co2_alone_gtco2", "from_assessed_warming_gtco2", "assessed_gtco2"]
    return pd.DataFrame(rows, columns=["ceiling_c", *columns, "assessed_warming_in_2024_c"])
