"""How the chapter's tables are laid out."""

import pandas as pd

from replication.exhibits import plotting
from replication.exhibits.layouts import headed, like_printed, marked
from replication.papers.joos1999.experiments import paths, table1
from replication.papers.joos1999.experiments.paths import ONE_BOX, PULSE_RESPONSE

_HEADINGS = {PULSE_RESPONSE: "ocean", ONE_BOX: "box", table1.DELTA: "Δ (%)"}
# One digit more than is printed, without which abatement in 1990 would belie its Δ.
_FORMATS = {"abatement": ".3f", "consumption": ".1f"}


def show_table_1(data: pd.DataFrame) -> pd.DataFrame:
    """Abatement above consumption, so that the paper's result fits on a phone."""
    rows = []
    for quantity, level_format in _FORMATS.items():
        cases = data[data["quantity"] == quantity].groupby(
            ["discount_rate_pct", "year"], sort=False
        )
        for (rate_pct, year), cells in cases:
            row = {"case": f"{quantity.capitalize()} at {rate_pct}%, {year}"}
            for column, cell in cells.groupby("column", sort=False):
                number_format = "" if column == table1.DELTA else level_format
                (row[_HEADINGS[str(column)]],) = marked(cell, "computed", number_format)
            rows.append(row)
    return pd.DataFrame(rows).set_index("case")


def show_starts(data: pd.DataFrame) -> pd.DataFrame:
    return headed(
        start="start in 1990",
        widest_gap_0pct_pct=("gap at 0% discounting (%)", ".1f"),
        widest_gap_3pct_pct=("gap at 3% discounting (%)", ".1f"),
    )(data)


def show_fitted(data: pd.DataFrame) -> pd.DataFrame:
    rows = []
    cases = data.groupby(["discount_rate_pct", "column", "year"], sort=False)
    for _, cells in cases:
        row = {}
        for cell in cells.to_dict("records"):
            row["case"] = (
                f"{_HEADINGS[cell['column']]} {cell['discount_rate_pct']}%, {cell['year']}"
            )
            symbol = cell["quantity"][0]
            row[f"{symbol}, printed"] = cell["published"]
            for reading in "headline", "fitted":
                row[f"{symbol}, {reading}"] = like_printed(cell[reading], cell["published"])
        rows.append(row)
    return pd.DataFrame(rows)


def _named(data: pd.DataFrame, column: str) -> pd.DataFrame:
    return data.assign(**{column: data[column].map(plotting.display_name)})


_SCORES = {
    "capital_1990_trillion_usd": ("K(1990)", ".1f"),
    "omega_ppm": ("Ω", ".0f"),
    "consumption_rms_error_pct": ("error in c (%)", ".1f"),
    "abatement_rms_error_points": ("error in a (points)", ".1f"),
}


def show_scores(data: pd.DataFrame) -> pd.DataFrame:
    advice = {f"{c}_abatement_1990": (f"a(1990), {_HEADINGS[c]}", ".3f") for c in paths.CYCLES}
    return headed(variant="variant", **_SCORES, **advice)(_named(data, "variant"))


def show_held_out(data: pd.DataFrame) -> pd.DataFrame:
    shown = headed(calibrated="calibrated", **_SCORES)(data)
    for quantity in table1.QUANTITIES:
        passes, cells = (data[f"{quantity}_{count}"].astype(str) for count in ("passes", "cells"))
        shown[f"{quantity[0]}, cells passing"] = passes + " of " + cells
    return shown.replace({"Omega": "Ω", "K0": "K(1990)"})


def show_repeated(data: pd.DataFrame) -> pd.DataFrame:
    columns = {}
    for case, heading in ("hilda_0pct", "ocean 0%"), ("nordhaus1991_3pct", "box 3%"):
        for kind in "printed", "computed":
            columns[f"{case}_{kind}_trillion_usd"] = f"{heading} {kind}", ".1f"
        columns[f"{case}_error_pct"] = f"{heading} error (%)", "+.1f"
    return headed(year=("year", "d"), **columns)(data)


def show_periods(data: pd.DataFrame) -> pd.DataFrame:
    periods = {f"period_{n}_yr": (f"{n}-year periods", ".2f") for n in table1.PERIODS_YR}
    display = headed(discount_rate_pct="rate (%)", column="column", published="printed", **periods)
    return display(data.replace({"column": _HEADINGS}))


def show_verification(data: pd.DataFrame) -> pd.DataFrame:
    return headed(
        cycle="cycle",
        discount_rate_pct="rate (%)",
        first_order_gap=("first-order gap", ".0e"),
        second_start_gap=("between starts", ".0e"),
    )(_named(data, "cycle"))
