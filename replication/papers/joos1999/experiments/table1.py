"""Table 1 under any reading, and where it parts from the printed one."""

import pandas as pd

from replication.base.errors import InputError
from replication.base.progress import track
from replication.economy.ramsey import RamseyParameters
from replication.ledger import beside_published
from replication.papers.joos1999.experiments.paths import (
    CASES,
    CYCLES,
    ONE_BOX,
    PULSE_RESPONSE,
    RATES_PCT,
    Runs,
    difference_pct,
    four_runs,
)
from replication.papers.joos1999.readings import HEADLINE

YEARS = (1990, 2030, 2070, 2100)
QUANTITIES = ("consumption", "abatement")
DELTA = "delta"
#: The one-box consumption cells at 3% that repeat the pulse-response cells at 0%.
REPEATED_YEARS = (2030, 2070, 2100)
PERIODS_YR = (10, 5, 2, 1)
YEARLY = HEADLINE.with_symbols({"dt": 1})
_UNITS = {"consumption": "trillion $/yr", "abatement": "fraction"}


def cell_id(quantity: str, column: str, rate_pct: int, year: int) -> str:
    """A cell's id in the ledger."""
    return f"t1-{rate_pct}pct-{year}-{quantity}-{column}"


def cells(reading: RamseyParameters = HEADLINE) -> pd.DataFrame:
    """The 48 computed cells, indexed by id."""
    return cells_of(four_runs(reading))


def cells_of(runs: Runs) -> pd.DataFrame:
    """The same cells, read off any four runs."""
    rows = {}
    for rate_pct in RATES_PCT:
        for quantity in QUANTITIES:
            columns = {cycle: runs[cycle, rate_pct][quantity] for cycle in CYCLES}
            columns[DELTA] = difference_pct(runs, quantity, rate_pct)
            for column, values in columns.items():
                unit = "%" if column == DELTA else _UNITS[quantity]
                for year in YEARS:
                    row = rate_pct, year, quantity, column, unit, values[year]
                    rows[cell_id(quantity, column, rate_pct, year)] = row
    names = ["discount_rate_pct", "year", "quantity", "column", "unit", "computed"]
    return pd.DataFrame.from_dict(rows, orient="index", columns=names)


def beside_printed(reading: RamseyParameters = HEADLINE) -> pd.DataFrame:
    """The cells with their printed values, which are text so as to keep their digits."""
    return beside_published("joos1999", cells(reading))


def table_1() -> pd.DataFrame:
    """Table 1 under the headline reading, one cell to a row."""
    return beside_printed().reset_index(drop=True)


def consumption_and_abatement(solved: Runs) -> pd.DataFrame:
    """Read the paper's Table 1 off its four optimal paths.

    Parameters
    ----------
    solved
        What ``optimal_path`` returned, by the name of the carbon model (``hilda`` and
        ``nordhaus1991``) and the discount rate in percent a year (3 and 0).

    Returns
    -------
    DataFrame
        A row for each cell: ``discount_rate_pct``, ``year``, ``quantity``, ``column``, ``unit``,
        ``computed``, and ``published`` as text.

    Raises
    ------
    InputError
        If one of the four paths is missing, or lacks one of the table's years.
    """
    for cycle, rate_pct in CASES:
        run = solved.get((cycle, rate_pct))
        if run is None or not set(YEARS) <= set(run["year"]):
            raise InputError(f"Table 1 needs {cycle} at {rate_pct}%, in the years {YEARS}.")
    runs = {case: solved[case].set_index("year") for case in CASES}
    return beside_published("joos1999", cells_of(runs)).reset_index(drop=True)


def cell_claims(table: pd.DataFrame) -> dict[str, list[str]]:
    """The claim that each row of ``table_1`` tests."""
    keys = table[["quantity", "column", "discount_rate_pct", "year"]]
    return {"computed": [cell_id(*key) for key in keys.itertuples(index=False)]}


def level_errors(reading: RamseyParameters) -> pd.DataFrame:
    """The levels but the three repeated: ``error`` in consumption (%) or abatement (points)."""
    repeated = [cell_id("consumption", ONE_BOX, 3, year) for year in REPEATED_YEARS]
    levels = beside_printed(reading).drop(repeated).query("column != @DELTA")
    computed, printed = levels["computed"], levels["published"].astype(float)
    unit = printed.where(levels["quantity"] == "consumption", 1.0)
    return levels.assign(error=100 * (computed - printed) / unit)


def abatement_residuals() -> pd.DataFrame:
    """Printed over computed abatement, with the span that rounding to two decimals leaves.

    The printed Delta has four digits, and so fixes ``ocean_over_box``, the ratio of the two
    cycles' residuals, far more closely than the levels do.
    """
    table = beside_printed().query("quantity == 'abatement'").astype({"published": float})
    case = ["discount_rate_pct", "year"]
    delta = table.query("column == @DELTA").set_index(case)
    alike = ((100 - delta["computed"]) / (100 - delta["published"])).rename("ocean_over_box")
    levels = table.query("column != @DELTA").rename(columns={"column": "cycle"})
    residuals = levels[["cycle", *case]].assign(
        printed_over_computed=levels["published"] / levels["computed"],
        rounding=0.005 / levels["computed"],
    )
    return residuals.join(alike, on=case).reset_index(drop=True)


def repeated_cells() -> pd.DataFrame:
    """The three consumption figures that are printed twice, against both of their columns."""
    table = beside_printed()
    rows = []
    for year in REPEATED_YEARS:
        row: dict[str, float] = {"year": year}
        for cycle, rate_pct in (PULSE_RESPONSE, 0), (ONE_BOX, 3):
            cell = cell_id("consumption", cycle, rate_pct, year)
            printed, computed = float(table["published"][cell]), table["computed"][cell]
            row[f"{cycle}_{rate_pct}pct_printed_trillion_usd"] = printed
            row[f"{cycle}_{rate_pct}pct_computed_trillion_usd"] = computed
            row[f"{cycle}_{rate_pct}pct_error_pct"] = 100 * (computed / printed - 1)
        rows.append(row)
    return pd.DataFrame(rows)


def consumption_by_period_length() -> pd.DataFrame:
    """Table 1's six consumption cells for 1990, as the economy's period is shortened."""
    table = beside_printed().query("year == 1990 and quantity == 'consumption'")
    table = table[["discount_rate_pct", "column", "unit", "published"]].copy()
    for period_yr in track(PERIODS_YR, "Period lengths"):
        reading = HEADLINE.with_symbols({"dt": period_yr})
        table[f"period_{period_yr}_yr"] = cells(reading)["computed"]
    return table.reset_index(drop=True)
